"""A sweep's findings, and the same as a table with a row for each point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from kmpc_opt.studies.sweep.grid import Grid, Point
from kmpc_opt.studies.sweep.tasks import Job, Record, Task, failure

_FIRST = (
    "feasible",
    "controller",
    "solver",
    "scale",
    "guaranteed",
    "J",
    "Jx",
    "Ju",
    "violations",
    "fallbacks",
    "step_time_median_s",
    "residual_coverage",
)
_LATER = ("soft_violations", "least_safe_steps")
"""A record that an earlier release stored lacks these, and has empty cells for them."""
_BY_NAME = ("margins", "tube_shares", "soft_margins", "cost_terms")
"""Each entry of these tables also has a column of its own."""
_OF_FAILURES = ("status", "reason", "largest_feasible_scale")


@dataclass(frozen=True)
class Study:
    """``records`` holds the finished tasks by name. ``resumed`` names those of an earlier run."""

    grid: Grid
    tasks: tuple[Task, ...]
    records: dict[str, Record]
    resumed: frozenset[str]

    def finished(self, job: Job) -> list[tuple[Task, Record]]:
        done = (task for task in self.tasks if task.job == job and task.name in self.records)
        return [(task, self.records[task.name]) for task in done]

    def outcomes(self) -> list[tuple[Point, Record]]:
        """The finished and the invalid points, in the order of the grid."""
        records = {task.point.number: record for task, record in self.finished("point")}
        return [
            (point, records[point.number] if point.problem else failure("invalid", point.fault))
            for point in self.grid.points
            if point.number in records or not point.problem
        ]

    @property
    def signal_names(self) -> list[str]:
        """The states and inputs of all the points. Each has a share that the tube takes."""
        problems = (point.problem for point in self.grid.points if point.problem)
        return list(dict.fromkeys(name for item in problems for name in item.spec.signals))

    @property
    def limited_names(self) -> list[str]:
        """The states, inputs, outputs and rates of all the points. Each has a margin."""
        problems = (point.problem for point in self.grid.points if point.problem)
        outputs = (name for item in problems for name in item.spec.output_limits)
        return list(dict.fromkeys([*self.signal_names, *outputs]))

    @property
    def has_soft_limits(self) -> bool:
        specs = (point.problem.spec for point in self.grid.points if point.problem)
        return any(item.soft for spec in specs for item in spec.tracked.values())

    @property
    def lacks_terminal_set(self) -> bool:
        """Whether some point has none, so that its ``safe_steps`` say what it promises."""
        specs = (point.problem.spec for point in self.grid.points if point.problem)
        return not all(spec.controller.terminal for spec in specs)

    def rows(self) -> list[dict[str, Any]]:
        """A row for each point. A result with the name of a varied key ends in ``_used``."""
        axes = self.grid.axes
        outcomes = self.outcomes()
        results = [_results(point, record) for point, record in outcomes]
        by_signal = [f"margins.{name}" for name in self.limited_names]
        by_signal += [f"tube_shares.{name}" for name in self.signal_names]
        found = (key for result in results for key in result)
        keys = dict.fromkeys([*_FIRST, *by_signal, *_OF_FAILURES, *found, *_LATER])
        taken = {axis.name for axis in axes}
        return [
            {axis.name: axis.cell(i) for axis, i in zip(axes, point.place, strict=True)}
            | {key + "_used" * (key in taken): result.get(key) for key in keys}
            for (point, _), result in zip(outcomes, results, strict=True)
        ]


def _results(point: Point, record: Record) -> dict[str, Any]:
    run = record.get("run", {})
    return {
        "feasible": record["status"] == "ok",
        "controller": point.problem.spec.controller.kind if point.problem else None,
        **{key: record.get(key) for key in _OF_FAILURES},
        **{f"{key}.{name}": x for key in _BY_NAME for name, x in run.get(key, {}).items()},
        **run,
    }
