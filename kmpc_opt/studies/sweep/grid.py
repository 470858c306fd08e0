"""The grid of a sweep: its keys, and the problem at each of its points."""

from __future__ import annotations

import functools
import hashlib
import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.logs.text import read_bytes
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.problem.schema import ControllerSpec, Spec

MAX_POINTS = 10_000
"""Every point is checked before the first one runs, and this many take a few seconds."""
KIND = "controller.kind"
SCALE = "controller.scale"
SHORT_FORMS = {
    "scale": SCALE,
    "controller": KIND,
    "solver": "controller.solver",
    "horizon": "controller.horizon",
    "q_s": "controller.q_s",
}


@dataclass(frozen=True)
class Axis:
    """``name`` and ``texts`` are as the user typed them, ``key`` and ``values`` as they count."""

    name: str
    key: str
    texts: tuple[str, ...]
    values: tuple[Any, ...]

    @classmethod
    def of(cls, name: str, texts: Sequence[str], values: Sequence[Any]) -> Axis:
        key = SHORT_FORMS.get(name, name)
        if key == KIND:
            values = [value.lower() if isinstance(value, str) else value for value in values]
        for i, value in enumerate(values[:MAX_POINTS]):
            if values.index(value) < i:
                raise InputError(f"--vary {name}: {texts[i]} stands twice. Give each value once.")
        return cls(name, key, tuple(texts), tuple(values))

    def cell(self, i: int) -> Any:
        """A value for a table: numbers and text as they are, and anything else as it was typed."""
        value = self.values[i]
        plain = isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value))
        return value if plain else self.texts[i]

    def ranks(self, own: Any) -> dict[int, int]:
        """Each value's rank in nearness to ``own``. A scale of "auto" aims at 1."""

        def distance(i: int) -> tuple[bool, float]:
            a, b = (1 if self.key == SCALE and x == "auto" else x for x in (self.cell(i), own))
            numbers = isinstance(a, int | float) and isinstance(b, int | float)
            return self.values[i] != own, abs(a - b) if numbers else math.inf

        return {i: rank for rank, i in enumerate(sorted(range(len(self.values)), key=distance))}


@dataclass(frozen=True)
class Point:
    """``place`` indexes each axis. Where the values make no problem, ``fault`` says why."""

    number: int
    place: tuple[int, ...]
    problem: Problem | None
    fault: str = ""


@dataclass(frozen=True)
class Grid:
    """``logs`` holds a digest of each log that some point reads, under its name in the problem."""

    base: Problem
    axes: tuple[Axis, ...]
    steps: int
    points: tuple[Point, ...]
    logs: dict[str, str]

    @classmethod
    def of(cls, base: Problem, axes: Sequence[Axis], steps: int) -> Grid:
        """Check every point. What is wrong at all of them, as an unknown key is, is an error."""
        _check_axes(base, axes)
        digest = functools.cache(_digest)
        points = []
        logs = dict[str, str]()
        for number, place in enumerate(itertools.product(*(range(len(a.values)) for a in axes))):
            changes = {axis.key: axis.values[i] for axis, i in zip(axes, place, strict=True)}
            try:
                # In this order a table is set before any key inside it.
                problem = load_problem(base, dict(sorted(changes.items())))
                logs |= {name: digest(base.folder / name) for name in log_names(problem)}
                points.append(Point(number, place, problem))
            except InputError as error:
                points.append(Point(number, place, None, str(error)))
        if all(point.problem is None for point in points):
            raise InputError(points[0].fault)
        return cls(base, tuple(axes), steps, tuple(points), logs)

    def position(self, key: str) -> int | None:
        """Which axis varies this key."""
        return next((i for i, axis in enumerate(self.axes) if axis.key == key), None)

    def label(self, point: Point, positions: Sequence[int] | None = None) -> str:
        chosen = range(len(self.axes)) if positions is None else positions
        return ", ".join(
            f"{self.axes[i].name} = {self.axes[i].texts[point.place[i]]}" for i in chosen
        )

    @functools.cached_property
    def others(self) -> list[int]:
        """The axes with several values, apart from the scale and the controller."""
        return [
            i
            for i, axis in enumerate(self.axes)
            if axis.key not in (KIND, SCALE) and len(axis.values) > 1
        ]

    @functools.cached_property
    def reference(self) -> Point:
        """The valid point nearest to the problem's own values."""
        tables = self.base.spec.model_dump()
        ranks = [axis.ranks(_look_up(tables, axis.key)) for axis in self.axes]
        return min(
            (point for point in self.points if point.problem),
            key=lambda point: sum(rank[i] for rank, i in zip(ranks, point.place, strict=True)),
        )

    def departures(self, point: Point) -> list[int]:
        """Those of ``others`` on which a point differs from the reference."""
        return [i for i in self.others if point.place[i] != self.reference.place[i]]


def log_names(problem: Problem) -> list[str]:
    return problem.spec.data.files if problem.spec.data else []


def _digest(path: Path) -> str:
    return hashlib.sha256(read_bytes(path)).hexdigest()


def _look_up(tables: Any, key: str) -> Any:
    for part in key.split("."):
        tables = tables.get(part) if isinstance(tables, dict) else None
    return tables


def _check_axes(base: Problem, axes: Sequence[Axis]) -> None:
    keys = [axis.key for axis in axes]
    for axis in axes:
        table, _, rest = axis.key.partition(".")
        if keys.count(axis.key) > 1:
            raise InputError(f"--vary {axis.name}: {axis.key} is varied twice. Give it one list.")
        if table not in Spec.model_fields:
            hint = suggest(table, [*SHORT_FORMS, *Spec.model_fields])
            if axis.name in ControllerSpec.model_fields:
                hint = f"Did you mean 'controller.{axis.name}'?"
            raise InputError(f"--vary {axis.name}: unknown key. {hint}")
        # A new constant or definition is valid, but nothing would read it.
        known = getattr(base.spec, table)
        if table in ("constants", "definitions") and rest and rest not in known:
            raise InputError(f"--vary {axis.name}: unknown {table[:-1]}. {suggest(rest, known)}")
    count = math.prod(len(axis.values) for axis in axes)
    if count > MAX_POINTS:
        raise InputError(
            f"The grid has {count} points, and the limit is {MAX_POINTS}. Vary fewer values."
        )
