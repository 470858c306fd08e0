"""The model as a tape of operations, with its values, gradients and remainders in compiled code.

One vector of *places* holds a stage. It starts with the *channels*: the stacked history ξ, the
inputs, the disturbances and the terms in k. Then comes one place for each node of the tape. A node
is a weighted sum of earlier places, or an operation on one or two of them. The last nodes are the
*rows*: the next states, and then the limited outputs.

The remainder comes from affine arithmetic. Write each nonlinear node as its tangent plus a local
error. The whole tape is then linear in the channels and in those errors, with no approximation.
So a node's gradient has an entry for each channel and for each nonlinear node that it depends on,
and the bounds on the local errors give the remainder of each row.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine
from kmpc_opt.runtime.operations import (
    ATAN2,
    FLOOR,
    FLOW,
    HYPOT,
    MAX,
    PRODUCT,
    QUOTIENT,
    ROOT,
    SIGN,
    SUM,
    polar_error,
    slope_of,
    tangent_error,
    value_of,
)
from kmpc_opt.runtime.rounding import CANCELLATION, ROUNDING


class Tape(NamedTuple):
    """A model in flat arrays, on scaled signals."""

    n: int
    """The number of states, which fill the first slots of ξ."""
    m: int
    """The number of inputs, which follow ξ among the channels."""
    size: int
    """The number of slots in ξ."""
    first_past_disturbance: int
    """From this slot on, ξ holds earlier disturbances.

    The tube follows them, so that a disturbance which enters at several lags can cancel itself.
    """
    first_unknown: int
    """From this slot on, no measurement gives those disturbances away, so no policy reads them."""
    channels: int
    rows: int
    source: np.ndarray
    """For each delayed slot, the channel that is copied into it as a step passes."""

    operation: np.ndarray
    constant: Array
    """For each node, the constant of a sum or the exponent of a power."""
    argument_start: np.ndarray
    argument: np.ndarray
    """Node i reads the places ``argument[argument_start[i]:argument_start[i + 1]]``."""
    weight: Array
    """The weight of each argument of a sum, and the typical size of any other argument."""
    cancellation: Array
    """For each sum, the share of its terms below which it is taken for zero."""
    gradient_start: np.ndarray
    gradient_place: np.ndarray
    """The places along which each node has a gradient, in rising order, laid out likewise."""

    shared: np.ndarray
    """The places whose uncertainty enters several rows as one generator.

    They are the disturbances, the terms in k, and some nodes. All others are boxed row by row.
    """
    shared_index: np.ndarray
    """For each place, its position in ``shared``, or -1."""


class Stage(NamedTuple):
    """The workspace in which a tape is evaluated at one point."""

    value: Array
    """By place."""
    slope: Array
    """Of each node along each of its arguments."""
    gradient: Array
    """Laid out as ``Tape.gradient_place``."""
    width: Array
    """The half-widths of the channels, and then the bounds on the nodes' local errors."""
    scratch: Array
    """By place. It is zero between calls."""


def new_stage(tape: Tape) -> Stage:
    value, width, scratch = np.zeros((3, tape.channels + len(tape.operation)))
    return Stage(value, tape.weight.copy(), np.zeros(len(tape.gradient_place)), width, scratch)


@routine
def evaluate(tape: Tape, stage: Stage) -> None:
    """Fill in the nodes' values and slopes, from the channels' values."""
    values = stage.value
    slope = stage.slope
    for node in range(len(tape.operation)):
        first = tape.argument_start[node]
        operation = tape.operation[node]
        if operation == FLOW:
            continue
        if operation == SUM:
            value = tape.constant[node]
            terms = abs(value)
            for edge in range(first, tape.argument_start[node + 1]):
                term = tape.weight[edge] * values[tape.argument[edge]]
                value += term
                terms += abs(term)
            if abs(value) < tape.cancellation[node] * terms:
                value = 0.0
        elif operation == PRODUCT:
            a, b = values[tape.argument[first]], values[tape.argument[first + 1]]
            value = a * b
            slope[first] = b
            slope[first + 1] = a
        elif operation == QUOTIENT:
            a, b = values[tape.argument[first]], values[tape.argument[first + 1]]
            value = a / b
            slope[first] = 1 / b
            slope[first + 1] = -value * slope[first]
        elif operation == MAX:
            a, b = values[tape.argument[first]], values[tape.argument[first + 1]]
            value = a if a > b else b
            # On the kink the mean slope halves the error, so rounding must not tip a tie.
            tied = abs(a - b) <= ROUNDING * tape.weight[first]
            slope[first] = 0.5 if tied else 1.0 if a > b else 0.0
            slope[first + 1] = 1 - slope[first]
        elif operation in (HYPOT, ATAN2):
            a, b = values[tape.argument[first]], values[tape.argument[first + 1]]
            length = math.hypot(a, b)
            inverse = 1 / length if length > 0 else 0.0
            value = length if operation == HYPOT else math.atan2(a, b)
            slope[first] = a * inverse if operation == HYPOT else b * inverse * inverse
            slope[first + 1] = b * inverse if operation == HYPOT else -a * inverse * inverse
        else:
            a = values[tape.argument[first]]
            value = value_of(operation, a, tape.constant[node])
            slope[first] = slope_of(operation, a, tape.constant[node], value, tape.weight[first])
        values[tape.channels + node] = value


@routine
def differentiate(tape: Tape, stage: Stage) -> None:
    """Fill in the nodes' gradients by the chain rule, once they have been evaluated."""
    total = stage.scratch
    for node in range(len(tape.operation)):
        for edge in range(tape.argument_start[node], tape.argument_start[node + 1]):
            inner = tape.argument[edge] - tape.channels
            if inner < 0:
                total[tape.argument[edge]] += stage.slope[edge]
            else:
                for g in range(tape.gradient_start[inner], tape.gradient_start[inner + 1]):
                    total[tape.gradient_place[g]] += stage.slope[edge] * stage.gradient[g]
        if tape.operation[node] != SUM:
            total[tape.channels + node] = 1.0
        for g in range(tape.gradient_start[node], tape.gradient_start[node + 1]):
            stage.gradient[g] = total[tape.gradient_place[g]]
            total[tape.gradient_place[g]] = 0.0


@routine
def _radius(tape: Tape, stage: Stage, place: int) -> float:
    """How far the value at that place can move."""
    node = place - tape.channels
    if node < 0:
        return stage.width[place]
    total = 0.0
    for g in range(tape.gradient_start[node], tape.gradient_start[node + 1]):
        total += abs(stage.gradient[g]) * stage.width[tape.gradient_place[g]]
    return total


@routine
def _magnitude(tape: Tape, edge: int, value: float) -> float:
    """The size of the numbers from which an argument was computed. Its rounding goes by that."""
    node = tape.argument[edge] - tape.channels
    offset = abs(tape.constant[node]) if node >= 0 and tape.operation[node] == SUM else 0.0
    return tape.weight[edge] + abs(value) + offset


@routine
def bound_errors(tape: Tape, stage: Stage) -> None:
    """Fill in the bounds on the nodes' local errors, from the channels' half-widths."""
    for node in range(len(tape.operation)):
        operation = tape.operation[node]
        if operation in (SUM, FLOW):
            continue
        place = tape.channels + node
        edge = tape.argument_start[node]
        first, last = tape.argument[edge], tape.argument[tape.argument_start[node + 1] - 1]
        if operation == PRODUCT:
            error = _radius(tape, stage, first) * _radius(tape, stage, last)
        elif operation == QUOTIENT:
            # The error of a/b is -δb/(b + δb) times its tangent's change, in which much cancels.
            radius = _radius(tape, stage, last)
            clearance = abs(stage.value[last]) - radius
            stage.width[place] = 0.0
            error = radius / clearance * _radius(tape, stage, place) if clearance > 0 else math.inf
        elif operation == MAX:
            gap = abs(stage.value[first] - stage.value[last])
            radius = _radius(tape, stage, first) + _radius(tape, stage, last)
            tied = stage.slope[edge] == 0.5
            error = radius / 2 if tied else 0.0 if radius <= gap else radius - gap
        elif operation in (HYPOT, ATAN2):
            a, b = stage.value[first], stage.value[last]
            radii = _radius(tape, stage, first), _radius(tape, stage, last)
            error = polar_error(operation, a, b, radii[0], radii[1])
            if operation == ATAN2:
                # Near the origin, the rounding of the arguments turns the angle.
                size = _magnitude(tape, edge, a) + _magnitude(tape, edge + 1, b)
                turn = CANCELLATION * size / math.hypot(a, b)
                error += min(2 * turn, 2 * math.pi) if turn > ROUNDING else 0.0
        else:
            a = stage.value[first]
            power = tape.constant[node]
            typical = tape.weight[edge]
            radius = _radius(tape, stage, first)
            if operation in (SIGN, FLOOR):
                # The plant may round its argument to the other side of a jump.
                radius += ROUNDING * _magnitude(tape, edge, a)
            elif operation == ROOT and 0 < power < 0.5 and a <= ROUNDING * typical:
                # A root steeper than the square root makes a visible value of a rounded zero.
                radius += 2 * CANCELLATION * _magnitude(tape, edge, a)
            error = tangent_error(
                operation,
                a,
                power,
                stage.value[place],
                stage.slope[edge],
                radius,
                typical,
            )
        stage.width[place] = error


def jacobian(tape: Tape, stage: Stage) -> Array:
    """The rows' gradients as a dense matrix, with a column for each place."""
    starts = tape.gradient_start[-tape.rows - 1 :]
    matrix = np.zeros((tape.rows, len(stage.value)))
    rows = np.repeat(np.arange(tape.rows), np.diff(starts))
    matrix[rows, tape.gradient_place[starts[0] :]] = stage.gradient[starts[0] :]
    return matrix


def places_read(tape: Tape) -> list[np.ndarray]:
    """For each node, the channels and nonlinear nodes that it depends on. The rows come last."""
    return np.split(tape.gradient_place, tape.gradient_start[1:-1])
