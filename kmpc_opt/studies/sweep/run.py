"""Runs what is left of a study, and keeps each task's record as soon as it exists."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Callable, Generator, Iterable, Sequence
from pathlib import Path
from typing import Any

from kmpc_opt.progress import bar, log
from kmpc_opt.studies.sweep import cluster
from kmpc_opt.studies.sweep.grid import Grid
from kmpc_opt.studies.sweep.processes import in_processes
from kmpc_opt.studies.sweep.store import Store
from kmpc_opt.studies.sweep.study import Study
from kmpc_opt.studies.sweep.tasks import Record, Task, figure_tasks, in_order_of_reuse, point_tasks

_TRIED_AGAIN = ("solver", "error")
"""These failures may be the machine's, so a rerun does not take them as settled."""
_WORK_PER_SAVE = 20
"""A long table is saved less often, so that saving takes a small share of the time."""


def run_study(
    grid: Grid,
    folder: Path | None,
    outputs: Iterable[str],
    save: Callable[[Study], Any],
    *,
    figures: bool = True,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Study:
    """``save`` is called as the study grows, and once more however it ends.

    Without a ``folder`` nothing is kept or resumed.
    """
    tasks = (*point_tasks(grid), *(figure_tasks(grid) if figures else ()))
    with contextlib.ExitStack() as stack:
        if scheduler is None:
            _require_solvers(grid)
        client = None if scheduler is None else stack.enter_context(cluster.connected(scheduler))
        store = None if folder is None else Store(folder, grid, outputs)
        records = {
            task.name: record
            for task in tasks
            if store and (record := store.read(task.name)) and record["status"] not in _TRIED_AGAIN
        }
        study = Study(grid, tasks, records, frozenset(records))
        left = in_order_of_reuse(task for task in tasks if task.name not in records)
        log.info("%d point(s); %d of %d task(s) to do", len(grid.points), len(left), len(tasks))
        stack.callback(save, study)
        due = 0.0
        advance = stack.enter_context(bar("Sweeping", "task", len(left)))
        for task, record in stack.enter_context(contextlib.closing(_run(left, grid, jobs, client))):
            if store:
                store.write(task.name, record)
            records[task.name] = record
            advance()
            if task.job == "point" and (began := time.monotonic()) >= due:
                save(study)
                due = began + _WORK_PER_SAVE * (time.monotonic() - began)
            log.info("%d/%d %s", len(records), len(tasks), _announce(grid, task, record))
    return study


def _run(
    tasks: Sequence[Task], grid: Grid, jobs: int, client: Any
) -> Generator[tuple[Task, Record]]:
    logs = {name: grid.base.folder / name for name in grid.logs}
    if client is not None:
        return cluster.on_cluster(tasks, logs, client)
    if jobs > 1:
        return in_processes(tasks, logs, jobs)
    # This import is slow, and only a process that runs tasks needs it.
    from kmpc_opt.studies.sweep.bench import Bench

    bench = Bench(logs)
    return ((task, bench(task)) for task in tasks)


def _require_solvers(grid: Grid) -> None:
    """A solver that is not varied is needed at every point."""
    for key in ("solver", "lmi_solver"):
        name = getattr(grid.base.spec.controller, key)
        if name and grid.position(f"controller.{key}") is None:
            from kmpc_opt.solvers import require, sdp

            (require if key == "solver" else sdp.require_sdp)(name)


def _announce(grid: Grid, task: Task, record: Record) -> str:
    if task.job == "starts":
        return f"feasible starts of {task.controller}"
    if task.job == "boundary":
        where = grid.label(task.point, grid.others[:1])
        return f"largest feasible scale of {task.controller}{' at ' * bool(where)}{where}"
    cost = record.get("run", {}).get("J")
    return f"{grid.label(task.point)}: {record['status'] if cost is None else f'J = {cost:.5g}'}"
