"""The operations of a tape: each function's value, its slope, and the error of its tangent."""

from __future__ import annotations

import math

import numpy as np

from kmpc_opt.compiled import routine
from kmpc_opt.runtime.rounding import ROUNDING

SUM, PRODUCT, POWER, ROOT, EXP, LOG, SIN, TAN, SINH, COSH, TANH, ASIN, ATAN = range(13)
ABS, MAX, SIGN, FLOOR, QUOTIENT, HYPOT, ATAN2 = range(13, 20)
"""POWER has a whole exponent, and ROOT any other.

PRODUCT, QUOTIENT, MAX, HYPOT and ATAN2 take two arguments.
"""
FLOW = 20
"""A state after one step of a differential equation. The integrator fills such a node in."""

_STEEPEST = 1e-2
"""At zero a root has no slope, so it takes that at this share of a typical argument."""
_SMALLEST = 1e-300


@routine
def value_of(operation: int, a: float, power: float) -> float:
    """A function of one argument. Outside its domain it takes the value at the domain's edge."""
    if operation == POWER:
        return a * a if power == 2 else math.pow(a, power)
    if operation == ROOT:
        a = max(a, 0.0)
        return math.sqrt(a) if power == 0.5 else math.pow(a, power)
    if operation == EXP:
        return math.exp(a)
    if operation == LOG:
        return math.log(max(a, _SMALLEST))
    if operation == SIN:
        return math.sin(a)
    if operation == TAN:
        return math.tan(a)
    if operation == SINH:
        return math.sinh(a)
    if operation == COSH:
        return math.cosh(a)
    if operation == TANH:
        return math.tanh(a)
    if operation == ASIN:
        return math.asin(min(max(a, -1.0), 1.0))
    if operation == ATAN:
        return math.atan(a)
    if operation == ABS:
        return abs(a)
    return np.sign(a) if operation == SIGN else np.floor(a)


@routine
def slope_of(operation: int, a: float, power: float, value: float, typical: float) -> float:
    """The derivative, or a finite stand-in where it has none. ``tangent_error`` covers either.

    ``typical`` is the argument's usual size, by which "near zero" is judged in any units.
    """
    if operation == POWER:
        return power * (a if power == 2 else math.pow(a, power - 1))
    if operation == ROOT:
        at_zero = math.pow(_STEEPEST * typical, power - 1) if power < 1 else 0.0
        return power * (value / a if a > ROUNDING * typical else at_zero)
    if operation == EXP:
        return value
    if operation == LOG:
        return 1 / max(a, ROUNDING * typical)
    if operation == SIN:
        return math.cos(a)
    if operation == TAN:
        return 1 + value * value
    if operation == SINH:
        return math.cosh(a)
    if operation == COSH:
        return math.sinh(a)
    if operation == TANH:
        return 1 - value * value
    if operation == ASIN:
        return 1 / math.sqrt(max(1 - a * a, ROUNDING))
    if operation == ATAN:
        return 1 / (1 + a * a)
    return np.sign(a) if operation == ABS and abs(a) > ROUNDING * typical else 0.0


@routine
def tangent_error(
    operation: int,
    a: float,
    power: float,
    value: float,
    slope: float,
    radius: float,
    typical: float,
) -> float:
    """The most that the function leaves its tangent at a, within ``radius`` of a.

    Apart from the sine, each function is convex, concave, a staircase, or odd with one inflection.
    So the error peaks at an end of the interval, or where the slope is the same again.
    It is infinite on an interval that holds a pole.
    """
    outside = (
        a <= 0
        if operation == LOG
        else a + radius < -ROUNDING * typical
        if operation == ROOT
        else False
    )
    if outside or (operation == ASIN and abs(a) > 1 + ROUNDING) or not math.isfinite(value):
        return math.inf
    if radius == 0:
        return 0.0
    if operation == SIN:
        # These are Taylor's remainders of the second and the third order, and the sine's range.
        return min(radius * radius * min(0.5, abs(value) / 2 + radius / 6), 2 + radius)
    low, high = a - radius, a + radius
    if not radius < math.inf:
        return math.inf
    if operation in (POWER, ROOT) and power < 0 and low <= 0 and (operation == ROOT or high >= 0):
        return math.inf
    if operation == LOG and low <= ROUNDING * typical:
        return math.inf
    if operation == TAN and np.floor(low / math.pi + 0.5) != np.floor(high / math.pi + 0.5):
        return math.inf
    if operation == ASIN:
        if 1 - a * a <= ROUNDING:
            return math.inf
        low, high = max(low, -1.0), min(high, 1.0)
    same_slope = -a
    if operation == ROOT:
        # The plant is defined wherever its signals keep their limits, so no root sees less than 0.
        low = max(low, 0.0)
        same_slope = _STEEPEST * typical
    worst = 0.0
    for point in (low, high, same_slope):
        if low <= point <= high:
            worst = max(worst, abs(value_of(operation, point, power) - value - slope * (point - a)))
    return worst


@routine
def polar_error(operation: int, a: float, b: float, a_radius: float, b_radius: float) -> float:
    """The same for hypot(a, b) or atan2(a, b), on a box about (a, b).

    At the distance r from the origin their Hessians have the norms 1/r and 1/r².
    """
    move = math.hypot(a_radius, b_radius)
    length = math.hypot(a, b)
    if not (move < math.inf and length < math.inf):
        return math.inf
    nearest = math.hypot(max(abs(a) - a_radius, 0.0), max(abs(b) - b_radius, 0.0))
    if operation == HYPOT:
        # Neither the function nor its tangent moves by more than the point does.
        most = 2 * move if length > 0 else move
        return min(most, move / nearest * move / 2) if nearest > 0 else most
    most = 2 * math.pi + (move / length if length > 0 else 0.0)
    # The angle jumps by a whole turn where a changes its sign while b is negative.
    may_jump = abs(a) <= a_radius + ROUNDING * length and b <= b_radius
    return most if may_jump else min(most, (move / nearest) ** 2 / 2)
