"""Finds the poles that a problem's expressions have within the ranges of their signals.

Each operation that can have one has a *divisor*, which is zero there: b for a/b, x for log(x) or
x^-1, and cos(x) for tan(x). Interval arithmetic clears most at once. The range of any other is cut
up until only a point is left, so that an interval which is merely too wide is never reported.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.errors import InfeasibleError, InputError
from kmpc_opt.expressions.graph import Expression, Graph, describe_steps
from kmpc_opt.expressions.intervals import enclose_steps
from kmpc_opt.problem.entries import definition_formulas, formulas_of, objective_of, outputs_of
from kmpc_opt.problem.schema import Spec

Use = tuple[str, int]
Ranges = Mapping[str, tuple[float, float]]

_MOST_NAMED = 3
_MOST_SEARCHED = 30
"""More poles than the first number make no message clearer, and more searches are slow."""
_CUTS = 16
_ROUNDS = 10
"""Each signal's range is cut into this many parts, so many times: to 1e-12 of its width."""
_KEPT_BOXES = 32
_VANISHED = 1e-3
"""A divisor above this share of its usual size has jumped past zero, or has a pole of its own."""
_MARGIN = 0.01
"""The suggested region keeps this share of the range between itself and the pole."""
_SHOWN_DIGITS = 6


@dataclass(frozen=True)
class _Divisor:
    """The argument of a logarithm ``is_positive`` wherever that is defined."""

    formula: Expression
    is_positive: bool

    @property
    def uses(self) -> list[Use]:
        return sorted(self.formula.uses)

    def at(self, points: Array) -> Array:
        """Its value at each row, which has a column for each of ``uses``."""
        return self.formula.table(dict(zip(self.uses, points.T, strict=True)), len(points))[:, 0]

    def box(self, ranges: Ranges) -> Array:
        return np.array([ranges[name] for name, _ in self.uses], dtype=float).T

    def may_vanish(self, low: Array, high: Array) -> np.ndarray:
        """For each box from a row of ``low`` to one of ``high``, whether it may hold a zero."""
        boxes = {use: (low[:, i], high[:, i]) for i, use in enumerate(self.uses)}
        least, most = enclose_steps(self.formula, boxes)[0][self.formula.results[0]]
        return (least <= 0) & (most >= 0)

    def negligible(self, ranges: Ranges) -> float:
        low, high = self.box(ranges)
        sizes = np.abs(self.at(low + spread_points(_KEPT_BOXES, len(low)) * (high - low)))
        return _VANISHED * float(np.median(np.nan_to_num(sizes)))

    def zero(self, ranges: Ranges) -> Array | None:
        """A point at which it vanishes, by branch and bound on the most promising boxes."""
        low, high = self.box(ranges)[:, None]
        if not self.may_vanish(low, high).any():
            return None
        for i in list(range(len(self.uses))) * _ROUNDS:
            edges = np.linspace(low[:, i], high[:, i], _CUTS + 1, axis=1)
            low = np.repeat(low, _CUTS, axis=0)
            high = np.repeat(high, _CUTS, axis=0)
            low[:, i] = edges[:, :-1].ravel()
            high[:, i] = edges[:, 1:].ravel()
            kept = np.flatnonzero(self.may_vanish(low, high))
            if not len(kept):
                return None
            kept = kept[np.argsort(np.abs(self.at((low + high)[kept] / 2)))[:_KEPT_BOXES]]
            low = low[kept]
            high = high[kept]
        points = np.vstack([(low + high) / 2, low, high])
        sizes = np.nan_to_num(np.abs(self.at(points)), nan=np.inf)
        return points[sizes.argmin()] if sizes.min() <= self.negligible(ranges) else None


def poles(spec: Spec, source: str) -> list[str]:
    """For each pole, sentences that name its key, its expression, its signals and the mend."""
    return list(poles_with_regions(spec, source))


def poles_with_regions(spec: Spec, source: str) -> dict[str, dict[str, list[float]]]:
    """Maps the sentences on each pole to the key and the region that they suggest, if any.

    An expression that reads the clock is looked at for the start only.
    """
    formulas = {f"outputs.{name}.expression": f for name, f in outputs_of(spec, source).items()}
    for table in ("plant", "dynamics"):
        if getattr(spec, table) is not None:
            own = formulas_of(spec, table, source)
            formulas = {f"{table}.{name}": formula for name, formula in own.items()} | formulas
    if objective := objective_of(spec, source):
        formulas["controller.objective"] = objective
    ranges = {name: signal.admissible for name, signal in spec.signals.items()}
    ranges |= {name: item.ends for name, item in spec.disturbances.items()}

    graph = Graph()
    results = {key: graph.include(formula)[0] for key, formula in formulas.items()}
    suspects = _suspects(graph, ranges)
    found: dict[str, dict[str, list[float]]] = {}
    for place, divisor in list(suspects.items())[:_MOST_SEARCHED]:
        if len(found) < _MOST_NAMED and (point := divisor.zero(ranges)) is not None:
            text = describe_steps(graph.expression([place]))[-1]
            where = _location(divisor, point, ranges)
            key = _key_of(place, graph, results, spec, source)
            mend, region = _mend(divisor, where, ranges, spec)
            found[f"{key}: {text} has a pole at {_described(where, ranges)}. {mend}"] = region
    return found


def pole_warnings(spec: Spec, source: str) -> list[str]:
    return [f"Warning: {source}: {pole}" for pole in poles(spec, source)]


@contextlib.contextmanager
def naming_poles(spec: Spec, source: str) -> Iterator[None]:
    """Adds the problem's poles to a refusal. They alone are none, as a tube may stay clear."""
    try:
        yield
    except (InputError, InfeasibleError) as error:
        new = [pole for pole in poles(spec, source) if pole not in str(error)]
        error.args = ("\n".join([str(error), *new]),)
        raise


def _suspects(graph: Graph, ranges: Ranges) -> dict[int, _Divisor]:
    """By an operation's place, each distinct divisor that may vanish within finite ranges."""
    found: dict[int, _Divisor] = {}
    seen = set()
    for place, (kind, *parts) in enumerate(list(graph.steps)):
        is_logarithm = kind.startswith("log")
        if kind == "div":
            inner = parts[1]
        elif is_logarithm or (kind == "pow" and (graph.value(parts[1]) or 0) < 0):
            inner = parts[0]
        elif kind == "tan":
            inner = graph.apply("cos", parts[0])
        else:
            continue
        if inner in seen or graph.value(inner) is not None:
            continue
        seen.add(inner)
        divisor = _Divisor(_at_start(graph.expression([inner]), ranges), is_logarithm)
        if divisor.uses and np.isfinite(box := divisor.box(ranges)).all():
            found |= {place: divisor} if divisor.may_vanish(*box[:, None]).any() else {}
    return found


def _at_start(formula: Expression, ranges: Ranges) -> Expression:
    """The formula with its clock, which has no range, at 0."""
    graph = Graph()

    def signal(name: str, lag: int) -> int:
        return graph.signal(name, lag) if name in ranges else graph.number(0.0)

    return graph.expression(graph.include(formula, signal))


def _key_of(place: int, graph: Graph, results: dict[str, int], spec: Spec, source: str) -> str:
    """The first key that holds the step, with the definition in which it was typed, if any."""
    key = next(key for key, result in results.items() if place in graph.needed([result]))
    for name, formula in definition_formulas(spec, source).items():
        if place in (needed := graph.needed(graph.include(formula))):
            is_used = needed[-1] in graph.needed([results[key]])
            if is_used:
                return f"definitions.{name}, which {key} uses"
    return key


def _location(divisor: _Divisor, point: Array, ranges: Ranges) -> dict[Use, float]:
    """The pole's coordinates, rounded, and without the signals that may take any value there."""
    found = {}
    for i, use in enumerate(divisor.uses):
        low, high = ranges[use[0]]
        moved = np.tile(point, (_CUTS, 1))
        moved[:, i] = np.linspace(low, high, _CUTS)
        matters = not (np.abs(divisor.at(moved)) <= divisor.negligible(ranges) * _VANISHED).all()
        if matters and high > low:
            found[use] = round(point[i], _SHOWN_DIGITS - math.floor(math.log10(high - low))) + 0.0
    return found or dict(zip(divisor.uses, point, strict=True))


def _described(where: dict[Use, float], ranges: Ranges) -> str:
    point = ", ".join(
        f"{name}{' (delayed)' * bool(lag)} = {value:g}" for (name, lag), value in where.items()
    )
    if len(where) > 1:
        return f"{point}, within their ranges"
    [((name, _), value)] = where.items()
    low, high = ranges[name]
    is_on_edge = f"{value:g}" in (f"{low:g}", f"{high:g}")
    return f"{point}, {'on the edge of' if is_on_edge else 'inside'} its range [{low:g}, {high:g}]"


def _mend(
    divisor: _Divisor, where: dict[Use, float], ranges: Ranges, spec: Spec
) -> tuple[str, dict[str, list[float]]]:
    """A region that has been found free of this pole, if narrowing one signal is enough."""
    for (name, _), value in where.items():
        if name not in spec.signals:
            continue
        given = {key: getattr(spec.signals[name], key, None) for key in ("setpoint", "initial")}
        points = {key: point for key, point in given.items() if isinstance(point, float)}
        for low, high in _regions(divisor, name, value, ranges, list(points.values())):
            key = f"{spec.table_of(name)}.{name}"
            outside = [what for what, point in points.items() if not low <= point <= high]
            also = f", and put its {' and '.join(outside)} within that" if outside else ""
            mend = f"Keep {name} away from it, as with {key}.region = [{low:g}, {high:g}]{also}."
            return mend, {f"{key}.region": [low, high]}
    names = " or ".join(dict.fromkeys(name for name, _ in where))
    return f"Narrow the range of {names} to leave it out, or rewrite the expression.", {}


def _regions(
    divisor: _Divisor, name: str, pole: float, ranges: Ranges, points: list[float]
) -> list[tuple[float, float]]:
    """The parts of a signal's range with no pole, first those that hold most of ``points``."""
    low, high = ranges[name]
    margin = _MARGIN * (high - low)
    digits = 1 - math.floor(math.log10(margin))
    pending = [(low, high, pole)]
    free = []
    for _ in range(_ROUNDS):
        if not pending:
            break
        start, end, cut = pending.pop(0)
        for part in (start, round(cut - margin, digits)), (round(cut + margin, digits), end):
            if part[0] >= part[1]:
                continue
            narrowed = {**ranges, name: part}
            if (point := divisor.zero(narrowed)) is not None:
                pending.append((*part, point[[use[0] for use in divisor.uses].index(name)]))
            elif not divisor.is_positive or divisor.at(divisor.box(narrowed))[0] > 0:
                free.append(part)
    return sorted(free, key=lambda p: (-sum(p[0] <= x <= p[1] for x in points), p[0] - p[1]))
