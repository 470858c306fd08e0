"""The model x⁺ = Θ Φ as flat arrays, and its values, slopes and remainders as compiled code.

One vector v holds a stage: the stacked history ξ, the input, the disturbances and the terms in k,
which together are the *channels*, and then one value for each node. A node is a weighted sum of
earlier values, a product, quotient or maximum of two, or a function of one.
The last nodes are the *rows*: the next
states, and then the limited outputs.

Write each nonlinear node as its tangent plus a local error. The whole graph is then linear in the
channels and in those errors, exactly. So a node's gradient has an entry for each channel and for
each nonlinear node that it depends on, and the bounds on the local errors give the remainder.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel, routine

SUM, PRODUCT, POWER, ROOT, EXP, LOG, SIN, TAN, SINH, COSH, TANH, ASIN, ATAN = range(13)
ABS, MAX, SIGN, FLOOR, QUOTIENT = range(13, 18)
"""POWER has a whole exponent, and ROOT any other. PRODUCT, QUOTIENT and MAX take two."""

_TINY = 1e-12
_STEEPEST = 1e-2
"""At zero a root has no slope, so it takes the one that it has here."""


class Terms(NamedTuple):
    """ξ has ``size`` slots: the n states, and then older signals, each copied from its ``source``.

    The slots from ``own`` on are earlier disturbances. The tube follows them, so that one which
    enters at several lags can cancel itself. From ``seen`` on, no policy can know them.

    Node i reads ``argument[start[i]:start[i + 1]]``. ``constant`` is a sum's constant, or an
    exponent. Its gradient has the entries ``reads[first[i]:first[i + 1]]``, in rising order.

    ``apart`` lists the places of v whose uncertainty keeps its direction across the rows: the
    disturbances, the terms in k, and some nodes. ``column`` finds a place in that list, or is -1.
    """

    n: int
    m: int
    size: int
    own: int
    seen: int
    channels: int
    rows: int
    source: np.ndarray
    operation: np.ndarray
    constant: Array
    start: np.ndarray
    argument: np.ndarray
    weight: Array
    first: np.ndarray
    reads: np.ndarray
    apart: np.ndarray
    column: np.ndarray


class Point(NamedTuple):
    """Room for one stage: v, the slope along each argument, and the nodes' gradients.

    ``width`` holds the channels' half-widths, and then the bounds on the nodes' local errors.
    """

    v: Array
    slope: Array
    gradient: Array
    width: Array
    work: Array


def new_point(t: Terms) -> Point:
    v, width, work = np.zeros((3, t.channels + len(t.operation)))
    return Point(v, t.weight.copy(), np.zeros(len(t.reads)), width, work)


@routine
def _value(operation: int, a: float, power: float) -> float:
    if operation == POWER:
        return a * a if power == 2 else math.pow(a, power)
    if operation == ROOT:
        a = 0.0 if a < 1e-14 else a  # scaling leaves that much of a zero, and a root magnifies it
        return math.sqrt(a) if power == 0.5 else math.pow(a, power)
    if operation == EXP:
        return math.exp(a)
    if operation == LOG:
        return math.log(max(a, 1e-300))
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
def _slope(operation: int, a: float, power: float, value: float) -> float:
    if operation == POWER:
        return power * (a if power == 2 else math.pow(a, power - 1))
    if operation == ROOT:
        return power * (value / a if a > _TINY else math.pow(_STEEPEST, power - 1) * (power < 1))
    if operation == EXP:
        return value
    if operation == LOG:
        return 1 / max(a, _TINY)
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
        return 1 / math.sqrt(max(1 - a * a, _TINY))
    if operation == ATAN:
        return 1 / (1 + a * a)
    return np.sign(a) if operation == ABS else 0.0


@routine
def _local_error(
    operation: int, a: float, power: float, value: float, slope: float, reach: float
) -> float:
    """The most that the function leaves its tangent at a, within ``reach`` of a.

    Apart from the sine, each is convex, concave, a staircase, or odd with one inflection. So the
    error peaks at an end, or at -a, where the slope is the same again.
    """
    outside = a <= 0 if operation == LOG else a < -_TINY if operation == ROOT else False
    if outside or (operation == ASIN and abs(a) > 1 + _TINY) or not math.isfinite(value):
        return math.inf
    if reach == 0:
        return 0.0
    if operation == SIN:
        return min(reach * reach * min(0.5, abs(value) / 2 + reach / 6), 2 + reach)
    low, high = a - reach, a + reach
    if not reach < math.inf:
        return math.inf
    if operation in (POWER, ROOT) and power < 0 and low <= 0 and (operation == ROOT or high >= 0):
        return math.inf
    if operation == LOG and low <= _TINY:
        return math.inf
    if operation == TAN and np.floor(low / math.pi + 0.5) != np.floor(high / math.pi + 0.5):
        return math.inf
    if operation == ASIN:
        if 1 - a * a <= _TINY:
            return math.inf
        low, high = max(low, -1.0), min(high, 1.0)
    inner = -a
    if operation == ROOT:
        # The plant is defined wherever its signals keep their limits, so no root sees less than 0.
        low = max(low, 0.0)
        inner = _STEEPEST
    worst = 0.0
    for point in (low, high, inner):
        if low <= point <= high:
            worst = max(worst, abs(_value(operation, point, power) - value - slope * (point - a)))
    return worst


@routine
def evaluate(t: Terms, p: Point) -> None:
    """The nodes' values and slopes, from the channels in p.v."""
    v = p.v
    for i in range(len(t.operation)):
        e = t.start[i]
        operation = t.operation[i]
        if operation == SUM:
            value = t.constant[i]
            for edge in range(e, t.start[i + 1]):
                value += t.weight[edge] * v[t.argument[edge]]
        elif operation == PRODUCT:
            p.slope[e], p.slope[e + 1] = v[t.argument[e + 1]], v[t.argument[e]]
            value = p.slope[e] * p.slope[e + 1]
        elif operation == QUOTIENT:
            p.slope[e] = 1 / v[t.argument[e + 1]]
            value = v[t.argument[e]] / v[t.argument[e + 1]]
            p.slope[e + 1] = -value * p.slope[e]
        elif operation == MAX:
            a, b = v[t.argument[e]], v[t.argument[e + 1]]
            p.slope[e] = (1 + np.sign(a - b)) / 2
            p.slope[e + 1], value = 1 - p.slope[e], a if a > b else b
        else:
            value = _value(operation, v[t.argument[e]], t.constant[i])
            p.slope[e] = _slope(operation, v[t.argument[e]], t.constant[i], value)
        v[t.channels + i] = value


@routine
def differentiate(t: Terms, p: Point) -> None:
    """The nodes' gradients, once they have been evaluated."""
    for i in range(len(t.operation)):
        for e in range(t.start[i], t.start[i + 1]):
            node = t.argument[e] - t.channels
            if node < 0:
                p.work[t.argument[e]] += p.slope[e]
            else:
                for g in range(t.first[node], t.first[node + 1]):
                    p.work[t.reads[g]] += p.slope[e] * p.gradient[g]
        if t.operation[i] != SUM:
            p.work[t.channels + i] = 1.0
        for g in range(t.first[i], t.first[i + 1]):
            p.gradient[g] = p.work[t.reads[g]]
            p.work[t.reads[g]] = 0.0


@routine
def _reach(t: Terms, p: Point, place: int) -> float:
    """How far the value at that place of v can move."""
    node = place - t.channels
    if node < 0:
        return p.width[place]
    total = 0.0
    for g in range(t.first[node], t.first[node + 1]):
        total += abs(p.gradient[g]) * p.width[t.reads[g]]
    return total


@routine
def bound_errors(t: Terms, p: Point) -> None:
    """The bounds on the local errors, from the channels' half-widths in p.width."""
    for i in range(len(t.operation)):
        e = t.start[i]
        operation = t.operation[i]
        own = t.channels + i
        if operation == PRODUCT:
            p.width[own] = _reach(t, p, t.argument[e]) * _reach(t, p, t.argument[e + 1])
        elif operation == QUOTIENT:
            # The error of a/b is -δb/(b + δb) times its tangent's change, in which much cancels.
            reach = _reach(t, p, t.argument[e + 1])
            p.width[own] = 0.0
            left = abs(p.v[t.argument[e + 1]]) - reach
            p.width[own] = reach / left * _reach(t, p, own) if left > 0 else math.inf
        elif operation == MAX:
            gap = abs(p.v[t.argument[e]] - p.v[t.argument[e + 1]])
            reach = _reach(t, p, t.argument[e]) + _reach(t, p, t.argument[e + 1])
            p.width[own] = reach / 2 if gap == 0 else 0.0 if reach <= gap else reach - gap
        elif operation != SUM:
            a = p.v[t.argument[e]]
            reach = _reach(t, p, t.argument[e])
            if operation in (SIGN, FLOOR):  # the plant may round to the other side of a jump
                node = t.argument[e] - t.channels
                reach += _TINY * (1 + abs(a) + (abs(t.constant[node]) if node >= 0 else 0.0))
            p.width[own] = _local_error(operation, a, t.constant[i], p.v[own], p.slope[e], reach)


@kernel
def expand(t: Terms, p: Point) -> None:
    """All three, at the channels in p.v and for the half-widths in p.width."""
    evaluate(t, p)
    differentiate(t, p)
    bound_errors(t, p)


def jacobian(t: Terms, p: Point) -> Array:
    """The rows' gradients as a dense matrix, with a column for each place of v."""
    first = t.first[-t.rows - 1 :]
    matrix = np.zeros((t.rows, len(p.v)))
    rows = np.repeat(np.arange(t.rows), np.diff(first))
    matrix[rows, t.reads[first[0] :]] = p.gradient[first[0] :]
    return matrix
