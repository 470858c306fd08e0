"""``kmpc sweep`` as a function."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kmpc_opt.api import given
from kmpc_opt.api.findings import SweepFindings, wrote
from kmpc_opt.errors import InputError
from kmpc_opt.progress import bars

if TYPE_CHECKING:
    from kmpc_opt.studies.sweep.grid import Axis


def sweep(
    problem: given.Source,
    vary: Mapping[str, Collection[Any]] | list[Axis],
    *,
    out: str | Path | None = None,
    steps: int = 100,
    jobs: int = 1,
    scheduler: str | None = None,
    no_report: bool = False,
    quiet: bool = True,
    **flags: Any,
) -> SweepFindings:
    """Run the problem at every point of a grid. ``vary`` maps each key to its values.

    Without ``out`` nothing is written or resumed, and there is no report.
    """
    steps = given.count("steps", steps, 1)
    jobs = given.count("jobs", jobs, 1)
    folder = None if out is None else given.writable_folder(out)
    if scheduler is not None and (jobs > 1 or not isinstance(scheduler, str)):
        raise InputError("scheduler takes a Dask cluster's address, and the place of jobs.")
    from kmpc_opt.studies.sweep.grid import Grid

    axes = _axes(vary)
    grid = Grid.of(given.problem_of(problem, flags), axes, steps)

    from kmpc_opt.report.sweep.summary import OUTPUTS, TABLE, sweep_facts, sweep_text, write_table
    from kmpc_opt.studies.sweep.run import run_study

    with bars(not quiet):
        study = run_study(
            grid,
            folder,
            OUTPUTS,
            lambda study: write_table(study, folder) if folder else None,
            figures=folder is not None and not no_report,
            jobs=jobs,
            scheduler=scheduler,
        )
    files = [] if folder is None else [folder / TABLE]
    if folder is not None and not no_report:
        from kmpc_opt.report.sweep.page import write_report

        files += write_report(study, folder)
    return SweepFindings(*wrote(sweep_facts(study), sweep_text(study), files))


def _axes(vary: Any) -> list[Axis]:
    """The command passes its own axes, which keep each value as it was typed."""
    from kmpc_opt.problem.problem import native
    from kmpc_opt.studies.sweep.grid import MAX_POINTS, Axis

    if isinstance(vary, list) and vary and all(isinstance(axis, Axis) for axis in vary):
        return vary
    if not (isinstance(vary, Mapping) and vary and all(isinstance(key, str) for key in vary)):
        raise InputError('vary maps each key to a list of values: {"controller.scale": [0.5, 1]}.')
    axes = []
    for name, values in vary.items():
        listed = isinstance(values, Collection) and getattr(values, "ndim", 1) > 0
        if not listed or isinstance(values, str | bytes | Mapping | set | frozenset):
            raise InputError(f"vary: {name} has {values!r:.60}. Give a list of values.")
        if not 0 < len(values) <= MAX_POINTS:
            raise InputError(f"vary: {name} has {len(values)} values. Give 1 to {MAX_POINTS}.")
        plain = native(list(values))
        axes.append(Axis.of(name, [str(value) for value in plain], plain))
    return axes
