"""Interval arithmetic on formulas, rounded outwards and for many boxes at once."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from kmpc_opt.expressions.graph import LEAVES, Expression

Interval = tuple[Any, Any]
"""(low, high), each a number or an array. An infinite end means that the side is unbounded."""

Boxes = Mapping[tuple[str, int], Interval]

_ROUNDING = 2.0**-48
"""At least 16 units in the last place. NumPy's functions are off by at most 4."""
_TINY = 1e-300
"""An end that may have underflowed to zero is widened by this much."""
_HUGE = 1e308
"""A lower end that overflowed is still at least this, and an upper end at most its negative."""
_PHASE_ROUNDING = 1e-14
"""More than the rounding of a phase, in periods, so that no crest or pole is missed."""
_KEEPS_WHOLE = ("neg", "abs", "add", "sub", "mul", "mod", "min", "max")


def enclose(expression: Expression, boxes: Boxes) -> list[Interval]:
    """Each formula's range, with every (name, steps ago) in its box and k a whole number.

    It is (-inf, inf) where the formula may be undefined somewhere in the box.

    >>> from kmpc_opt.expressions.parser import parse
    >>> [(low, high)] = enclose(parse("floor(k/50) % 2", "", ["k"]), {("k", 0): (0, np.inf)})
    >>> float(low), float(high)
    (0.0, 1.0)
    """
    ranges, undefined = enclose_steps(expression, boxes)
    shape = np.broadcast_shapes(*(np.shape(end) for box in boxes.values() for end in box))
    return [
        unbounded_where(np.broadcast_to(undefined[place], shape), ranges[place])
        for place in expression.results
    ]


def enclose_steps(
    expression: Expression, boxes: Boxes, held: Mapping[int, tuple[Any, Interval]] | None = None
) -> tuple[list[Interval], list[Any]]:
    """Each step's range where it is defined, and the boxes in which it may not be.

    ``held`` maps a step to a mask of boxes, and the range that the step is to take in those.
    """
    ranges: list[Interval] = []
    undefined: list[Any] = []
    whole = _whole_steps(expression)
    with np.errstate(all="ignore"):
        for place, (kind, *parts) in enumerate(expression.steps):
            if kind in LEAVES:
                ends = boxes[parts[0], parts[1]] if kind == "signal" else (0, 1)
                ends = (parts[0], parts[0]) if kind == "number" else ends
                low, high = np.asarray(ends[0], float), np.asarray(ends[1], float)
                outside_domain = not np.isfinite(low) if kind == "number" else False
            else:
                arguments = [ranges[part] for part in parts]
                outside_domain = functools.reduce(
                    np.logical_or, [undefined[part] for part in parts]
                )
                if kind == "pow":
                    (low, high), outside = power(arguments[0], arguments[1], whole[parts[1]])
                    outside_domain = outside_domain | outside
                elif kind == "mul" and parts[0] == parts[1]:
                    low, high = square(arguments[0])
                else:
                    low, high = RULES[kind](*arguments)
                    outside_domain = (
                        outside_domain | _OUTSIDE[kind](*arguments)
                        if kind in _OUTSIDE
                        else outside_domain
                    )
                if kind == "mod" and whole[place]:
                    divisor = arguments[1]
                    low = np.maximum(low, np.minimum(divisor[0] + 1, 0))
                    high = np.minimum(high, np.maximum(divisor[1] - 1, 0))
            if whole[place]:
                low, high = np.ceil(low), np.floor(high)
            if held and place in held:
                mask, given = held[place]
                low, high = np.where(mask, given[0], low), np.where(mask, given[1], high)
            ranges.append((low, high))
            undefined.append(outside_domain)
    return ranges, undefined


def _whole_steps(expression: Expression) -> list[bool]:
    """Which steps take only whole values."""
    whole: list[bool] = []
    for kind, *parts in expression.steps:
        if kind == "number":
            whole.append(float(parts[0]).is_integer())
        elif kind in _KEEPS_WHOLE:
            whole.append(all(whole[part] for part in parts))
        else:
            whole.append(kind in ("floor", "ceil", "sign") or parts == ["k", 0])
    return whole


def outward(low: Any, high: Any) -> Interval:
    """Widen by more than any rounding. No end changes its sign, so sqrt(2*x) is fine at x = 0."""
    low, high = np.minimum(low, _HUGE), np.maximum(high, -_HUGE)
    below = np.abs(low)
    above = np.abs(high)
    return (
        low - np.maximum(_ROUNDING * below, np.minimum(below, _TINY)),
        high + np.maximum(_ROUNDING * above, np.minimum(above, _TINY)),
    )


def unbounded_where(mask: Any, a: Interval) -> Interval:
    return np.where(mask, -np.inf, a[0])[()], np.where(mask, np.inf, a[1])[()]


def _holds_zero(a: Interval) -> Any:
    return (a[0] <= 0) & (a[1] >= 0)


def _corners(function: Callable[..., Any], a: Interval, b: Interval) -> Interval:
    """For a function that is monotone in each argument. A corner such as 0 · inf is left out."""
    values = [function(x, y) for x in a for y in b]
    return outward(functools.reduce(np.fmin, values), functools.reduce(np.fmax, values))


def negative(a: Interval) -> Interval:
    return -a[1], -a[0]


def absolute(a: Interval) -> Interval:
    return np.maximum(np.maximum(a[0], -a[1]), 0.0), np.maximum(-a[0], a[1])


def add(a: Interval, b: Interval) -> Interval:
    return outward(a[0] + b[0], a[1] + b[1])


def subtract(a: Interval, b: Interval) -> Interval:
    return outward(a[0] - b[1], a[1] - b[0])


def multiply(a: Interval, b: Interval) -> Interval:
    if np.ndim(b[0]) == np.ndim(b[1]) == 0:
        a, b = b, a
    if np.ndim(a[0]) == np.ndim(a[1]) == 0 and a[0] == a[1] != 0:
        b = b if a[0] > 0 else negative(b)
        low, high = outward(abs(a[0]) * b[0], abs(a[0]) * b[1])
        falls = b[0] < 0
        rises = b[1] > 0
    else:
        low, high = _corners(np.multiply, a, b)
        falls = ((a[0] < 0) & (b[1] > 0)) | ((a[1] > 0) & (b[0] < 0))
        rises = ((a[0] < 0) & (b[0] < 0)) | ((a[1] > 0) & (b[1] > 0))
        if np.isnan(low).any():  # Zero times the whole real line is zero.
            low, high = np.where(np.isnan(low), 0.0, low), np.where(np.isnan(high), 0.0, high)
    return low - _TINY * falls, high + _TINY * rises  # A product may underflow to zero.


def reciprocal(a: Interval) -> Interval:
    return unbounded_where(_holds_zero(a), outward(1 / a[1], 1 / a[0]))


def square(a: Interval) -> Interval:
    low, high = absolute(a)
    return outward(low * low, high * high + _TINY)


def power(a: Interval, b: Interval, whole: Any = False) -> tuple[Interval, Any]:
    """a^b, and where it may be undefined. ``whole`` says that b takes only whole values."""
    fixed = b[0] == b[1]
    if np.ndim(fixed) == 0 and fixed and b[0] == 2:
        return square(a), False
    if np.ndim(fixed) == 0 and fixed and b[0] == 1:
        return a, False
    whole = whole | (fixed & (b[0] % 1 == 0))
    even = fixed & (b[0] % 2 == 0)
    odd = fixed & (b[0] % 2 == 1)

    def of_magnitude(base: Interval) -> Interval:
        base = np.maximum(base[0], 0.0) + 0.0, np.maximum(base[1], 0.0) + 0.0
        if np.ndim(fixed) == 0 and fixed:
            low, high = outward(*(end ** b[0] for end in (base if b[0] > 0 else base[::-1])))
        else:
            low, high = _corners(np.power, base, b)
        return low, high + _TINY

    low, high = of_magnitude(a)
    if np.any(left := whole & (a[0] < 0)):
        least, most = of_magnitude(negative(a))
        least, most = np.where(even, least, -most), np.where(odd, -least, most)
        both = a[1] >= 0
        low = np.where(left, np.where(both, np.minimum(low, least), least), low)
        high = np.where(left, np.where(both, np.maximum(high, most), most), high)
    return (low, high), ((a[0] < 0) & ~np.asarray(whole)) | (_holds_zero(a) & (b[0] < 0))


def _rising(function: Callable[..., Any], first: float = -np.inf, last: float = np.inf) -> Any:
    return lambda a: outward(*(function(np.minimum(np.maximum(end, first), last)) for end in a))


def _passes(a: Interval, period: float, phase: float) -> Any:
    """Whether a may hold phase + a whole number of periods."""
    low, high = outward(a[0] / period, a[1] / period)
    return (
        np.floor(high - phase / period + _PHASE_ROUNDING) >= low - phase / period - _PHASE_ROUNDING
    )


def _wave(function: Callable[..., Any], crest: float, a: Interval) -> Interval:
    first, last = function(a[0]), function(a[1])
    low, high = outward(np.minimum(first, last), np.maximum(first, last))
    return (
        np.where(_passes(a, 2 * np.pi, crest - np.pi), -1.0, np.maximum(low, -1.0)),
        np.where(_passes(a, 2 * np.pi, crest), 1.0, np.minimum(high, 1.0)),
    )


def _tanh(a: Interval) -> Interval:
    low, high = outward(np.tanh(a[0]), np.tanh(a[1]))
    return np.maximum(low, -1.0), np.minimum(high, 1.0)


def _modulo(a: Interval, b: Interval) -> Interval:
    """The result has the divisor's sign, as in Python."""
    turns = RULES["floor"](RULES["div"](a, b))
    low, high = unbounded_where(turns[0] != turns[1], subtract(a, multiply(turns, b)))
    return np.maximum(low, np.minimum(b[0], 0.0)), np.minimum(high, np.maximum(b[1], 0.0))


def on_cut(y: Interval, x: Interval) -> Any:
    """Whether the box meets the half-line at which atan2 jumps."""
    return _holds_zero(y) & (x[0] <= 0)


def _atan2(y: Interval, x: Interval) -> Interval:
    low, high = _corners(np.arctan2, y, x)
    cut = on_cut(y, x)
    least, most = outward(-np.pi, np.pi)
    return np.where(cut, least, low - _TINY), np.where(cut, most, high + _TINY)


def _has_pole(a: Interval) -> Any:
    return _passes(a, np.pi, np.pi / 2)


RULES: dict[str, Callable[..., Interval]] = {
    **{name: _rising(getattr(np, name)) for name in ("sinh", "atan")},
    **{name: _rising(getattr(np, name), 0.0) for name in ("log", "log10", "log2", "sqrt")},
    "sin": functools.partial(_wave, np.sin, np.pi / 2),
    "cos": functools.partial(_wave, np.cos, 0.0),
    "tan": lambda a: unbounded_where(_has_pole(a), outward(np.tan(a[0]), np.tan(a[1]))),
    "cosh": lambda a: outward(*map(np.cosh, absolute(a))),
    "tanh": _tanh,
    "asin": _rising(np.asin, -1.0, 1.0),
    "acos": lambda a: _rising(np.acos, -1.0, 1.0)(a[::-1]),
    "exp": lambda a: outward(np.exp(a[0]), np.exp(a[1]) + _TINY),
    "abs": absolute,
    "sign": lambda a: (np.sign(a[0]), np.sign(a[1])),
    "floor": lambda a: (np.floor(a[0]), np.floor(a[1])),
    "ceil": lambda a: (np.ceil(a[0]), np.ceil(a[1])),
    "neg": negative,
    "add": add,
    "sub": subtract,
    "mul": multiply,
    "div": lambda a, b: multiply(a, reciprocal(b)),
    "mod": _modulo,
    "pow": lambda a, b: power(a, b)[0],
    "atan2": _atan2,
    "hypot": lambda a, b: outward(*map(np.hypot, absolute(a), absolute(b))),
    "min": lambda a, b: (np.minimum(a[0], b[0]), np.minimum(a[1], b[1])),
    "max": lambda a, b: (np.maximum(a[0], b[0]), np.maximum(a[1], b[1])),
}
"""Each operation's range over the part of its arguments on which it is defined."""

_OUTSIDE: dict[str, Callable[..., Any]] = {
    **dict.fromkeys(("log", "log10", "log2"), lambda a: a[0] <= 0),
    **dict.fromkeys(("asin", "acos"), lambda a: (a[0] < -1) | (a[1] > 1)),
    "div": lambda _, b: _holds_zero(b),
    "mod": lambda _, b: _holds_zero(b),
    "sqrt": lambda a: a[0] < 0,
    "tan": _has_pole,
}
"""For each operation that is not defined everywhere, whether a box may leave its domain."""
