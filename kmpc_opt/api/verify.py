"""``kmpc verify`` as a function."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kmpc_opt.api import given
from kmpc_opt.api.findings import Findings, wrote
from kmpc_opt.errors import InputError
from kmpc_opt.progress import bars

RUNS = 100
STEPS = 100


def verify(
    design: given.Source,
    *,
    runs: int | None = None,
    steps: int | None = None,
    seed: int | None = None,
    out: str | Path | None = None,
    replay: str | Path | None = None,
    quiet: bool = True,
    **flags: Any,
) -> Findings:
    """Try to break the guarantee, by default in 100 runs of 100 steps. Or ``replay`` one."""
    folder = None if out is None else given.writable_folder(out)
    counts = {
        name: given.count(name, value, least)
        for name, value, least in (("runs", runs, 1), ("steps", steps, 1), ("seed", seed, 0))
        if value is not None
    }
    with bars(not quiet):
        if replay is None:
            return _campaign(design, flags, counts, folder)
        for name in counts:
            raise InputError(f"--{name} has no effect on a saved run. Drop it, or drop --replay.")
        return _replay(design, flags, given.path_of("replay", replay), folder)


def _campaign(
    source: given.Source, flags: Mapping[str, Any], counts: dict[str, int], folder: Path | None
) -> Findings:
    design = given.design_of(source, flags)
    from kmpc_opt.report.verify import verify_facts, verify_text, write_verification
    from kmpc_opt.studies.verify import campaign

    defaults = {"runs": RUNS, "steps": STEPS, "seed": design.problem.spec.seed}
    found = campaign.verify(design, **defaults | counts)
    files = [] if folder is None else write_verification(found, folder)
    told = wrote(verify_facts(found), verify_text(found, folder), files)
    return Findings(*told, found.steps_with["violations"] > 0)


def _replay(
    source: given.Source, flags: Mapping[str, Any], path: Path, folder: Path | None
) -> Findings:
    from kmpc_opt.report.trajectory import write_run
    from kmpc_opt.report.verify import replay_facts, replay_text
    from kmpc_opt.studies.verify.replay import load_run, replay

    saved = load_run(path)
    again = replay(given.design_of(source, flags), saved, path)
    facts = replay_facts(again)
    files = [] if folder is None else write_run(again.result, folder)
    return Findings(*wrote(facts, replay_text(again), files), facts["violations"] > 0)
