"""The exact solution of a linear system over one sub-step, with bounds on its path.

The system is ẋ = M y. The vector y starts with x, and its other entries stand still. A is the part
of M that multiplies x. Over a sub-step of length h, three matrices are wanted:

    change      = ∫ e^{As} M ds,      so that x(h) = x(0) + change · y(0)
    variation   ≥ ∫ |e^{As} M| ds,    so that no x travels farther than variation · |y(0)|
    response    ≥ ∫ |e^{As}| ds,      so that a force within ±η moves x by at most response · η

They come from Taylor's series on a short interval, which is then doubled until it is h. So a stiff
system costs only a few more doublings.
"""

from __future__ import annotations

import math

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine

CHANGE, VARIATION, RESPONSE = range(3)

_SHORT = 0.25
"""The series is summed where ‖A‖ times the interval is at most this."""
_MOST_TERMS = 14
"""On such an interval, the terms after these are below rounding."""
_LAST_TERM = 1e-16
"""The series ends earlier at a term that is this share of the first."""
_LARGEST_NORM = 1e18
"""A faster system has no digits left."""


@routine
def solve_linear(M: Array, length: float, solution: Array, scratch: Array) -> bool:
    """Fill ``solution`` with the three matrices, each shaped like M. False if M is not finite.

    ``scratch`` holds three more such matrices.
    """
    rows, columns = M.shape
    norm = 0.0
    largest = 0.0
    for i in range(rows):
        total = 0.0
        for j in range(columns):
            total += abs(M[i, j]) if j < rows else 0.0
            largest += abs(M[i, j])
        norm = max(norm, total)
    if not (norm < _LARGEST_NORM and math.isfinite(largest)):
        return False
    doublings = 0
    while norm * length > _SHORT:
        length /= 2
        doublings += 1
    _sum_series(M, length, solution, scratch)
    for _ in range(doublings):
        _double(M, solution, scratch)
    return True


@routine
def _sum_series(M: Array, length: float, solution: Array, scratch: Array) -> None:
    """Term k of the change is Aᵏ M hᵏ⁺¹ / (k + 1)!. The bounds add up the terms' magnitudes."""
    rows, columns = M.shape
    term, following = scratch[0], scratch[1]
    first = 0.0
    for i in range(rows):
        for j in range(columns):
            term[i, j] = length * M[i, j]
            solution[CHANGE, i, j] = solution[VARIATION, i, j] = 0.0
            solution[RESPONSE, i, j] = length if i == j else 0.0
            first += abs(term[i, j])
    for k in range(_MOST_TERMS):
        factor = length / (k + 2)
        size = 0.0
        for i in range(rows):
            for j in range(columns):
                magnitude = abs(term[i, j])
                solution[CHANGE, i, j] += term[i, j]
                solution[VARIATION, i, j] += magnitude
                solution[RESPONSE, i, j] += factor * magnitude
                size += magnitude
                following[i, j] = 0.0
        if size <= _LAST_TERM * first:
            break
        for i in range(rows):
            for a in range(rows):
                weight = factor * M[i, a]
                if weight != 0:
                    for j in range(columns):
                        following[i, j] += weight * term[a, j]
        term, following = following, term


@routine
def _double(M: Array, solution: Array, scratch: Array) -> None:
    """From an interval to one twice as long. The second half is the first, after E = e^{Ah}."""
    rows, columns = M.shape
    change, variation, response = solution[CHANGE], solution[VARIATION], solution[RESPONSE]
    speed, more_change, more_response = scratch[0], scratch[1], scratch[2]
    for i in range(rows):
        for j in range(columns):
            speed[i, j] = M[i, j]
            more_change[i, j] = more_response[i, j] = 0.0
        for a in range(rows):
            weight = M[i, a]
            if weight != 0:
                for j in range(columns):
                    speed[i, j] += weight * change[a, j]
            weight = change[i, a] + (1.0 if a == i else 0.0)
            if weight != 0:
                for j in range(columns):
                    more_change[i, j] += weight * change[a, j]
                    more_response[i, j] += abs(weight) * response[a, j]
    # The speed is E M, from which the fast modes have died away.
    for i in range(rows):
        for a in range(rows):
            weight = response[i, a]
            if weight != 0:
                for j in range(columns):
                    variation[i, j] += weight * abs(speed[a, j])
    for i in range(rows):
        for j in range(columns):
            change[i, j] += more_change[i, j]
            response[i, j] += more_response[i, j]
