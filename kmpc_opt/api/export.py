"""``kmpc export`` as a function."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from kmpc_opt.api import given
from kmpc_opt.api.findings import Findings
from kmpc_opt.errors import InputError
from kmpc_opt.progress import bars

MPC = (".lp", ".mps", ".nl")
SDP = (".cbf", ".dat-s")
LMIS = ("gain", "cost", "certificate")


def export(
    design: given.Source,
    out: str | Path,
    *,
    step: int = 0,
    every: int | None = None,
    steps: int = 100,
    lmi: str | None = None,
    condensed: bool = False,
    quiet: bool = True,
    **flags: Any,
) -> Findings:
    """Write a step's MPC problem, or an LMI, in the format that the suffix of ``out`` names.

    With ``every``, each such step from ``step`` until ``steps`` gets a numbered file.
    ``condensed`` writes the same MPC problem with its equalities eliminated.
    """
    path = given.path_of("out", out)
    step = given.count("step", step, 0)
    stride = 1 if every is None else given.count("every", every, 1)
    chosen = range(step, given.count("steps", steps, 1), stride)
    suffix = path.suffix.lower()
    if suffix not in MPC + SDP:
        raise InputError(f"{path}: names no format. End it in one of {', '.join(MPC + SDP)}.")
    if lmi not in (None, *LMIS):
        raise InputError(f"lmi is {lmi!r:.60}. Give one of {', '.join(LMIS)}.")
    if lmi if suffix in MPC else every or step:
        raise InputError(
            f"{path}: --lmi goes with {' or '.join(SDP)}, and --step and --every go with "
            f"{', '.join(MPC)}. Change the suffix."
        )
    if not isinstance(condensed, bool):
        raise InputError(f"condensed is {condensed!r:.60}. Give True or False.")
    if condensed and suffix in SDP:
        raise InputError(
            f"{path}: --condensed goes with {', '.join(MPC)}, since it is for an MPC problem and "
            "not for an LMI. Change the suffix, or leave --condensed out."
        )
    if every and not chosen:
        raise InputError(f"--step {step} is past the last of --steps. Raise --steps.")
    with bars(not quiet):
        made = given.design_of(design, flags)
    from kmpc_opt.studies.export import export_lmi, export_steps, numbered

    if suffix in SDP:
        guides = [export_lmi(made, path, lmi or "gain")]
    else:
        guides = export_steps(made, numbered(path, chosen) if every else {step: path}, condensed)
    first = guides[0]
    optimum = first["objective"]
    value = "no optimum was found" if optimum is None else f"optimum {optimum:.9g}"
    text = f"Wrote {first['file']} ({value}) and its guide {first['guide']}"
    if guides[1:]:
        text += f", and {len(guides) - 1} more of each"
    text = "\n".join([text, *_notes(guides)])
    if not every:
        return Findings(first, text)
    listed = {key + "s": [guide[key] for guide in guides] for key in ("file", "objective")}
    return Findings(first | listed, text)


def _notes(guides: list[dict[str, Any]]) -> list[str]:
    """Each note once, with the files that it is about unless it is about them all."""
    files: dict[str, list[str]] = {}
    for guide in guides:
        if note := guide.get("note"):
            files.setdefault(note, []).append(guide["file"].name)
    return [
        note if len(names) == len(guides) else f"{', '.join(names)}: {note}"
        for note, names in files.items()
    ]
