"""A formula's gradient over boxes, for the mean-value form f(z) ∈ f(c) + gradient · (z - c)."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.derivatives import PARTIALS, substituted
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import (
    RULES,
    Boxes,
    Interval,
    absolute,
    add,
    enclose_steps,
    multiply,
    negative,
    on_cut,
    unbounded_where,
)

_STEEP = 16.0
"""A step is held once its slope misjudges it by this many times its whole range."""
_UNDERFLOW = 1e-290
"""Intervals are widened by less than this where a product may underflow, which is no real width."""
_LARGEST_BLAME = 1e100
"""Infinite widths count as this in sharing out the blame, so that their products stay finite."""


@dataclass(frozen=True, eq=False)
class Slopes:
    """Tables have a row for each variable and a column for each box.

    A step that jumps or is very steep is ``held``: it counts as any number in its range, with no
    slope. ``blame`` shares out the width that this adds, and ``smooth`` marks the variables that no
    held step reads.
    """

    range: Interval
    undefined: Any
    gradient: tuple[Array, Array]
    held: dict[int, tuple[Any, Interval]]
    blame: Array
    smooth: np.ndarray


def slopes(formula: Expression, keys: list[tuple[str, int]], low: Array, high: Array) -> Slopes:
    """One pass forwards for the ranges, and one backwards for the chain rule."""
    boxes = {key: (low[i], high[i]) for i, key in enumerate(keys)}
    ranges, doubts = enclose_steps(formula, boxes)
    steps = formula.steps
    result = formula.results[0]
    gradient = np.zeros((2, *low.shape))
    blame = np.zeros(low.shape)
    smooth = np.ones(low.shape, dtype=bool)
    adjoints: dict[int, Interval] = {result: (1.0, 1.0)}
    blamed: dict[int, Any] = {}
    rough: dict[int, Any] = {}
    held = {}
    for place in reversed(range(len(steps))):
        kind, *parts = steps[place]
        if kind == "signal":
            i = keys.index((parts[0], parts[1]))
            gradient[0, i], gradient[1, i] = adjoints[place]
            blame[i] = blamed.get(place, 0.0)
            smooth[i] = ~np.asarray(rough.get(place, False))
        if kind in LEAVES:
            continue
        own = ranges[place]
        adjoint = adjoints[place]
        arguments = [ranges[part] for part in parts]
        partials = [
            (part, _partial(kind, index, own, arguments))
            for index, part in enumerate(parts)
            if steps[part][0] != "number"
        ]
        hold = _too_steep(kind, own, [(ranges[part], slope) for part, slope in partials])
        if np.any(hold):
            held[place] = hold, own
            width = _finite(absolute(adjoint)[1]) * _finite(own[1] - own[0])
            blamed[place] = blamed.get(place, 0.0) + hold * width
            rough[place] = rough.get(place, False) | hold
        if place in blamed:
            moves = [
                _finite(absolute(slope)[1]) * _finite(ranges[part][1] - ranges[part][0])
                for part, slope in partials
            ]
            for (part, _), move in zip(partials, moves, strict=True):
                share = move / (sum(moves) + _UNDERFLOW)
                blamed[part] = blamed.get(part, 0.0) + share * blamed[place]
                rough[part] = rough.get(part, False) | rough[place]
        for part, slope in partials:
            if place in held:
                slope = np.where(hold, 0.0, slope[0]), np.where(hold, 0.0, slope[1])
            term = _times(adjoint, slope)
            adjoints[part] = add(adjoints[part], term) if part in adjoints else term
    return Slopes(ranges[result], doubts[result], (gradient[0], gradient[1]), held, blame, smooth)


def _finite(value: Any) -> Any:
    return np.fmin(value, _LARGEST_BLAME)


def _times(a: Interval, b: Interval) -> Interval:
    """The product, which is exact if a factor is 1 or -1."""
    for first, second in ((a, b), (b, a)):
        if isinstance(first[0], float) and first[0] == first[1] and abs(first[0]) == 1:
            return second if first[0] == 1 else negative(second)
    return multiply(a, b)


def _too_steep(kind: str, own: Interval, partials: list[tuple[Interval, Interval]]) -> Any:
    if kind in ("neg", "add", "sub", "mul", "abs", "min", "max"):
        return False
    error = sum((slope[1] - slope[0]) * (x[1] - x[0]) for x, slope in partials)
    endless = functools.reduce(np.logical_or, [np.isinf(absolute(s)[1]) for _, s in partials])
    return endless | (error > _STEEP * (own[1] - own[0]) + _UNDERFLOW)


def _partial(kind: str, index: int, own: Interval, arguments: list[Interval]) -> Interval:
    """The range of a step's slope in one argument. It is unbounded where the step may jump."""
    a, b = arguments[0], arguments[-1]
    if kind == "abs":
        return np.where(a[0] >= 0, 1.0, -1.0), np.where(a[1] < 0, -1.0, 1.0)
    if kind in ("min", "max"):
        return (
            _slope_of_maximum(a, b) if (kind == "max") == (index == 0) else _slope_of_maximum(b, a)
        )
    formula = PARTIALS[kind][index]
    if kind == "pow" and np.ndim(b[0]) == 0 and b[0] == b[1] and b[0] % 1 == 0 and index == 0:
        formula = _slope_of_whole_power(float(b[0]))
    slope = _enclosed(formula, {("a", 0): a, ("b", 0): b, ("f", 0): own})
    if kind == "hypot":  # Its slope stays within ±1 even at the origin, where the formula is 0/0.
        return np.maximum(slope[0], -1.0), np.minimum(slope[1], 1.0)
    if kind in ("sign", "floor", "ceil"):
        return unbounded_where(own[0] != own[1], slope)
    if kind == "mod":
        turns = RULES["floor"](RULES["div"](a, b))
        return unbounded_where(turns[0] != turns[1], slope)
    return unbounded_where(on_cut(a, b), slope) if kind == "atan2" else slope


def _slope_of_maximum(a: Interval, b: Interval) -> Interval:
    """The slope of max(a, b) in a."""
    return 1.0 * (a[0] > b[1]), 1.0 * (a[1] >= b[0])


@functools.cache
def _slope_of_whole_power(exponent: float) -> Expression:
    """The exponent goes in as a number. As an interval, b - 1 would be rounded, and not whole."""
    graph = Graph()
    known = {"a": graph.signal("a"), "b": graph.number(exponent)}
    return graph.expression([substituted(graph, PARTIALS["pow"][0], known)])


def _enclosed(formula: Expression, boxes: Boxes) -> Interval:
    """The formula's range. Most slopes are a number or an argument, and need no arithmetic."""
    kind, *parts = formula.steps[-1]
    if kind == "number":
        return parts[0], parts[0]
    if kind == "signal":
        return boxes[parts[0], 0]
    ranges, undefined = enclose_steps(formula, boxes)
    return unbounded_where(undefined[-1], ranges[-1])
