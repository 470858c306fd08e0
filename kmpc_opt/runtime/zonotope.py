"""Operations on a zonotope of errors, in compiled code.

The zonotope is G · [-1, 1]^count. G has a row for each entry, and its first ``count`` columns are
the generators.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine
from kmpc_opt.runtime.tape import Stage, Tape

# Numba compiles a routine again for each literal that it is passed, so these stand in for literals.
ZERO: Any = np.int64(0)
ONE: Any = np.int64(1)
YES: Any = np.True_


@routine
def add_row(G: Array, row: int, weight: float, other: Array, source: int, count: int) -> None:
    """G[row] += weight · other[source]."""
    target = G[row]
    added = other[source]
    for c in range(count):
        target[c] += weight * added[c]


@routine
def clear_row(G: Array, row: int, count: int) -> None:
    target = G[row]
    for c in range(count):
        target[c] = 0.0


@routine
def half_width(G: Array, row: int, count: int) -> float:
    """How far the zonotope reaches along one entry."""
    entries = G[row]
    total = 0.0
    for c in range(count):
        total += abs(entries[c])
    return total


@routine
def add_generator(G: Array, count: int, row: int, size: float) -> int:
    """Append a generator along one entry, and return the new count."""
    for entry in range(len(G)):
        G[entry, count] = 0.0
    G[row, count] = size
    return count + 1


@routine
def feed_back(tape: Tape, gain: Array, G: Array, count: int, acts: bool) -> None:
    """Set the inputs' rows to the gain times the history's, or to zero if no feedback ``acts``."""
    for j in range(tape.m):
        clear_row(G, tape.size + j, count)
        for s in range(tape.size if acts else 0):
            if gain[j, s] != 0:
                add_row(G, tape.size + j, gain[j, s], G, s, count)


@routine
def propagate(tape: Tape, gradient: Array, G: Array, H: Array, count: int) -> None:
    """Map G through the linearised model. H gets the next history and the present outputs."""
    slots = tape.size + tape.m
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    for r in range(tape.rows):
        entry = r if r < tape.n else slots + r - tape.n
        clear_row(H, entry, count)
        for g in range(starts[r], starts[r + 1]):
            if tape.gradient_place[g] < slots:
                add_row(H, entry, gradient[g], G, tape.gradient_place[g], count)
    for s in range(tape.n, tape.size):
        clear_row(H, s, count)
        if tape.source[s] < slots:
            add_row(H, s, 1.0, G, tape.source[s], count)


@routine
def add_disturbances(tape: Tape, stage: Stage, residual: Array, H: Array, count: int) -> int:
    """Append one stage's disturbances, remainders and residuals, and return the new count.

    Each shared place gets a generator, and each row one more for all the rest.
    """
    slots = tape.size + tape.m
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    first = count
    for _ in range(len(tape.shared)):
        count = add_generator(H, count, ZERO, 0.0)
    for s in range(tape.first_past_disturbance, tape.size):
        if tape.source[s] >= slots:
            H[s, first + tape.shared_index[tape.source[s]]] = stage.width[tape.source[s]]
    for r in range(tape.rows):
        entry = r if r < tape.n else slots + r - tape.n
        rest = residual[r]
        for g in range(starts[r], starts[r + 1]):
            place = tape.gradient_place[g]
            if tape.shared_index[place] >= 0:
                H[entry, first + tape.shared_index[place]] = stage.gradient[g] * stage.width[place]
            elif place >= slots:
                rest += abs(stage.gradient[g]) * stage.width[place]
        if rest != 0:
            count = add_generator(H, count, entry, rest)
    return count


@routine
def reduce_order(tape: Tape, G: Array, count: int) -> int:
    """Replace the older half of the generators by the box that holds them. Returns the count."""
    old = count // 2
    for s in range(tape.size):
        width = half_width(G, s, old)
        clear_row(G, s, tape.size)
        G[s, s] = width
        for c in range(old, count):
            G[s, tape.size + c - old] = G[s, c]
    return tape.size + count - old


@routine
def sum_of_norms(tape: Tape, root: Array, G: Array, scratch: Array, count: int) -> float:
    """Σ ‖root · generator‖, for an upper triangular ``root``. It uses two rows of ``scratch``."""
    clear_row(scratch, ZERO, count)
    for a in range(tape.size):
        clear_row(scratch, ONE, count)
        for s in range(a, tape.size):
            add_row(scratch, ONE, root[a, s], G, s, count)
        for c in range(count):
            scratch[0, c] += scratch[1, c] * scratch[1, c]
    total = 0.0
    for c in range(count):
        total += math.sqrt(scratch[0, c])
    return total
