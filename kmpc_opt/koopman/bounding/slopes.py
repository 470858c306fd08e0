"""A formula's gradient over boxes, for the mean-value form f(z) ∈ f(c) + gradient · (z - c)."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import LEAVES, Expression
from kmpc_opt.expressions.intervals import (
    RULES,
    Interval,
    absolute,
    add,
    enclose_steps,
    multiply,
    negative,
    on_cut,
    outward,
    power,
    reciprocal,
    square,
    subtract,
)

_ONE = (1.0, 1.0)
_MINUS_ONE = (-1.0, -1.0)
_STEEP = 16.0
"""A step is held once its slope misjudges it by this many times its whole range."""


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
    adjoints: dict[int, Interval] = {result: _ONE}
    blamed: dict[int, Any] = {}
    rough: dict[int, Any] = {}
    held = {}
    for place in reversed(range(len(steps))):
        kind, *parts = steps[place]
        if kind == "signal":
            i = keys.index((parts[0], parts[1]))
            gradient[0, i], gradient[1, i] = adjoints[place]
            blame[i], smooth[i] = blamed.get(place, 0.0), ~np.asarray(rough.get(place, False))
        if kind in LEAVES:
            continue
        own = ranges[place]
        adjoint = adjoints[place]
        arguments = [ranges[part] for part in parts]
        partials = [
            (part, partial(own, *arguments))
            for part, partial in zip(parts, _PARTIALS[kind], strict=True)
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
                share = move / (sum(moves) + 1e-300)
                blamed[part] = blamed.get(part, 0.0) + share * blamed[place]
                rough[part] = rough.get(part, False) | rough[place]
        for part, slope in partials:
            if place in held:
                slope = np.where(hold, 0.0, slope[0]), np.where(hold, 0.0, slope[1])
            term = _times(adjoint, slope)
            adjoints[part] = add(adjoints[part], term) if part in adjoints else term
    return Slopes(ranges[result], doubts[result], (gradient[0], gradient[1]), held, blame, smooth)


def _finite(value: Any) -> Any:
    return np.fmin(value, 1e100)


def _times(a: Interval, b: Interval) -> Interval:
    for first, second in ((a, b), (b, a)):
        if first is _ONE or first is _MINUS_ONE:
            return second if first is _ONE else negative(second)
    return multiply(a, b)


def _too_steep(kind: str, own: Interval, partials: list[tuple[Interval, Interval]]) -> Any:
    if kind in ("neg", "add", "sub", "mul", "abs", "min", "max"):
        return False
    error = sum((slope[1] - slope[0]) * (x[1] - x[0]) for x, slope in partials)
    endless = functools.reduce(np.logical_or, [np.isinf(absolute(s)[1]) for _, s in partials])
    return endless | (error > _STEEP * (own[1] - own[0]) + 1e-30)


def _unless(jumps: Any, slope: Interval) -> Interval:
    return np.where(jumps, -np.inf, slope[0]), np.where(jumps, np.inf, slope[1])


def _stairs(own: Interval, _: Interval) -> Interval:
    return _unless(own[0] != own[1], (0.0, 0.0))


def _chosen(a: Interval, b: Interval) -> Interval:
    """The slope of max(a, b) in a."""
    return 1.0 * (a[0] > b[1]), 1.0 * (a[1] >= b[0])


def _arc(_: Interval, a: Interval) -> Interval:
    return reciprocal(RULES["sqrt"](subtract(_ONE, square(a))))


def _logarithm(base: float) -> Callable[..., Interval]:
    return lambda _, a: reciprocal(multiply(outward(math.log(base), math.log(base)), a))


def _of_power(_: Interval, a: Interval, b: Interval) -> Interval:
    if np.ndim(b[0]) or b[0] % 1:
        return multiply(b, _unless(a[0] <= 0, power(a, subtract(b, _ONE))[0]))
    if b[0] == 2:
        return multiply(b, a)
    lower, outside = power(a, (b[0] - 1, b[0] - 1))
    return _unless(outside, multiply(b, lower))


def _of_modulo(a: Interval, b: Interval) -> tuple[Interval, Interval]:
    turns = RULES["floor"](RULES["div"](a, b))
    return _unless(turns[0] != turns[1], _ONE), _unless(turns[0] != turns[1], negative(turns))


def _of_angle(y: Interval, x: Interval, numerator: Interval) -> Interval:
    return _unless(on_cut(y, x), RULES["div"](numerator, add(square(x), square(y))))


def _of_length(own: Interval, side: Interval) -> Interval:
    low, high = RULES["div"](side, own)
    return np.maximum(low, -1.0), np.minimum(high, 1.0)


_PARTIALS: dict[str, tuple[Callable[..., Interval], ...]] = {
    "sin": (lambda _, a: RULES["cos"](a),),
    "cos": (lambda _, a: negative(RULES["sin"](a)),),
    "tan": (lambda own, _: add(_ONE, square(own)),),
    "sinh": (lambda _, a: RULES["cosh"](a),),
    "cosh": (lambda _, a: RULES["sinh"](a),),
    "tanh": (lambda _, a: square(reciprocal(RULES["cosh"](a))),),
    "asin": (_arc,),
    "acos": (lambda own, a: negative(_arc(own, a)),),
    "atan": (lambda _, a: reciprocal(add(_ONE, square(a))),),
    "exp": (lambda own, _: own,),
    "log": (lambda _, a: reciprocal(a),),
    "log10": (_logarithm(10),),
    "log2": (_logarithm(2),),
    "sqrt": (lambda own, _: reciprocal(add(own, own)),),
    "abs": (lambda _, a: (np.where(a[0] >= 0, 1.0, -1.0), np.where(a[1] < 0, -1.0, 1.0)),),
    **dict.fromkeys(("sign", "floor", "ceil"), (_stairs,)),
    "neg": (lambda *_: _MINUS_ONE,),
    "add": (lambda *_: _ONE, lambda *_: _ONE),
    "sub": (lambda *_: _ONE, lambda *_: _MINUS_ONE),
    "mul": (lambda _, a, b: b, lambda _, a, b: a),
    "div": (lambda _, a, b: reciprocal(b), lambda own, a, b: negative(RULES["div"](own, b))),
    "mod": (lambda _, a, b: _of_modulo(a, b)[0], lambda _, a, b: _of_modulo(a, b)[1]),
    "pow": (_of_power, lambda own, a, _: _unless(a[0] <= 0, multiply(own, RULES["log"](a)))),
    "atan2": (lambda _, y, x: _of_angle(y, x, x), lambda _, y, x: _of_angle(y, x, negative(y))),
    "hypot": (lambda own, a, b: _of_length(own, a), lambda own, a, b: _of_length(own, b)),
    "min": (lambda _, a, b: _chosen(b, a), lambda _, a, b: _chosen(a, b)),
    "max": (lambda _, a, b: _chosen(a, b), lambda _, a, b: _chosen(b, a)),
}
"""For each argument, its partial derivative from the ranges of the step and of its arguments."""
