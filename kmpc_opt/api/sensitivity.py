"""``kmpc sensitivity`` as a function."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from kmpc_opt.api import given
from kmpc_opt.api.findings import Findings, wrote
from kmpc_opt.progress import bars, log


def sensitivity(
    design: given.Source,
    *,
    steps: int = 100,
    out: str | Path | None = None,
    quiet: bool = True,
    **flags: Any,
) -> Findings:
    """The price of tightening each limit, from the duals along a closed loop."""
    steps = given.count("steps", steps, 1)
    folder = None if out is None else given.writable_folder(out)
    with bars(not quiet):
        made = given.design_of(design, flags)
    from kmpc_opt.report import sensitivity as report
    from kmpc_opt.simulation.closed_loop import simulate
    from kmpc_opt.studies.sensitivity import limit_prices

    log.info("Reading the duals of %d steps in closed loop", steps)
    result = simulate(made, steps)
    found = result, limit_prices(result)
    files = [] if folder is None else report.write_sensitivity(*found, folder)
    told = wrote(report.sensitivity_facts(*found), report.sensitivity_text(*found), files)
    return Findings(*told, result.violations > 0)
