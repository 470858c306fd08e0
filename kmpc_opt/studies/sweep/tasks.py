"""The pieces of work in a sweep, and the order and sharing that let them reuse design stages."""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from kmpc_opt.koopman.stages import identification_inputs
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.registry import CONTROLLERS, kind_of
from kmpc_opt.studies.sweep.grid import KIND, SCALE, Grid, Point

CEILING = 1000.0
"""The search for the largest feasible scale goes no higher."""

Record = dict[str, Any]
"""What a task found, as plain data. Its ``status`` is "ok", or else it has a ``reason``."""
Job = Literal["point", "boundary", "starts"]


@dataclass(frozen=True)
class Task:
    """A closed loop, a search for the largest feasible scale, or a map of the feasible starts."""

    job: Job
    point: Point
    problem: Problem
    steps: int

    @property
    def controller(self) -> str:
        return self.problem.spec.controller.kind

    @property
    def name(self) -> str:
        whose = "" if self.job == "point" else f"-{self.controller}"
        return f"{self.job}-{self.point.number}{whose}"


def failure(status: str, reason: str) -> Record:
    return {"status": status, "reason": reason}


def point_tasks(grid: Grid) -> list[Task]:
    return [Task("point", p, p.problem, grid.steps) for p in grid.points if p.problem]


def figure_tasks(grid: Grid) -> list[Task]:
    """The searches behind the figures of feasible starts and of the largest feasible scale.

    Every controller is tried at the grid's reference point. Those that the grid uses are also tried
    along its first key other than the scale and the controller.
    """

    def task(job: Job, point: Point, kind: str) -> Task:
        assert point.problem is not None
        # What is feasible does not depend on how the steps are solved.
        changes: dict[str, Any] = {"controller.solver": None, "controller.solver_options": {}}
        changes |= {KIND: kind} | ({SCALE: CEILING} if job == "boundary" else {})
        return Task(job, point, load_problem(point.problem, changes), grid.steps)

    boundaries: dict[tuple[str, tuple[int, ...]], Point] = {}
    along = grid.others[:1]
    candidates = [(kind, grid.reference) for kind in CONTROLLERS] + [
        (kind_of(point.problem.spec.controller.kind).name, point)
        for point in grid.points
        if point.problem and grid.departures(point) == along
    ]
    for kind, point in candidates:
        boundaries.setdefault((kind, tuple(point.place[i] for i in along)), point)
    return [task("starts", grid.reference, kind) for kind in CONTROLLERS] + [
        task("boundary", point, kind) for (kind, _), point in boundaries.items()
    ]


def in_order_of_reuse(tasks: Iterable[Task]) -> list[Task]:
    """Tasks with one model stand together, and among them those with one controller.

    A controller that only the figures need comes after all rows.
    """
    groups: dict[Any, dict[str, list[Task]]] = {}
    for task in tasks:
        model = groups.setdefault(identification_inputs(task.problem), {})
        model.setdefault(task.controller, []).append(task)
    ordered = [group for model in groups.values() for group in model.values()]
    ordered.sort(key=lambda group: all(task.job != "point" for task in group))
    return [task for group in ordered for task in group]


class Backlog:
    """Hands each worker a run of neighbouring tasks. An idle one takes half of the longest run."""

    def __init__(self, tasks: Iterable[Task]) -> None:
        self._runs: dict[Hashable, deque[Task]] = {}
        self._unclaimed = deque(tasks)

    def __bool__(self) -> bool:
        return bool(self._unclaimed) or any(self._runs.values())

    def take(self, worker: Hashable) -> Task:
        own = self._runs.setdefault(worker, deque())
        own += self._unclaimed
        self._unclaimed.clear()
        if not own:
            longest = max(self._runs.values(), key=len)
            own.extendleft([longest.pop() for _ in range((len(longest) + 1) // 2)])
        return own.popleft()
