"""The terminal test: whether the linear law keeps a tube within the limits for all time."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine
from kmpc_opt.runtime.tape import Tape
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.runtime.zonotope import ONE, YES, ZERO, feed_back, half_width, propagate, sum_of_norms

_MOST_STEPS = TUNING.zonotopes.most_terminal_steps
_NORM_EVERY = TUNING.zonotopes.norm_every
_SLOTS_PER_SKIPPED_NORM = TUNING.zonotopes.slots_per_skipped_norm
_DROPPED_SHARE = TUNING.zonotopes.dropped_share


class Constraints(NamedTuple):
    """The limits that a tube must keep. Each array goes by entry."""

    lower: Array
    upper: Array
    factors: Array
    """They multiply a tube's half-width where it meets a limit, as the user's scales ask."""
    resolution: Array
    """It multiplies what is forgiven as rounding. It is below 1 where a unit dwarfs the limits."""
    steered: np.ndarray
    """Marks the entries that the present input moves. At stage 0 the others are beyond help."""
    is_rate: np.ndarray
    """Marks the inputs' moves. The first move is exact, as it counts from the remembered input."""


class TerminalSet(NamedTuple):
    """The linear law about a steady state, and the set in which it holds the plant for good.

    The set is the ellipsoid ‖ξ - target‖_P ≤ level, plus all that disturbances can add.
    """

    target: Array
    """The entries at the steady state."""
    gain: Array
    gradient: Array
    """The tape's gradients at the steady state."""
    root: Array
    """The Cholesky factor of P."""
    extent: Array
    """How far the ellipsoid of level 1 reaches along each entry."""
    sums: Array
    """Row j is what j steps of disturbances add to each entry, and the last row what all do."""
    box: Array
    """The half-widths about the target within which those disturbances cover the remainder."""
    level: float


@routine
def enters_terminal_set(
    tape: Tape,
    constraints: Constraints,
    terminal: TerminalSet,
    G: Array,
    H: Array,
    count: int,
    centres: Array,
) -> bool:
    """Whether the linear law keeps a tube within the limits and the box, until it is in the set.

    The tube has the generators G, and its centre less the target is the one column of centres[0].
    Both are overwritten, and so are H and centres[1].
    """
    slots = tape.size + tape.m
    centre = centres[0]
    following = centres[1]
    # Once the generators are small they are dropped, and their norm stands in for them.
    dropped = 0.0
    norm_every = max(_NORM_EVERY, tape.size // _SLOTS_PER_SKIPPED_NORM)
    for j in range(_MOST_STEPS):
        if j % norm_every == 0:
            norms = sum_of_norms(tape, terminal.root, G, H, count)
            distance = sum_of_norms(tape, terminal.root, centre, following, ONE)
            if norms + dropped + distance <= terminal.level:
                return True
            if count and norms <= terminal.level * _DROPPED_SHARE:
                dropped = norms
                count = ZERO
        feed_back(tape, terminal.gain, G, count, YES)
        feed_back(tape, terminal.gain, centre, ONE, YES)
        propagate(tape, terminal.gradient, G, H, count)
        propagate(tape, terminal.gradient, centre, following, ONE)
        for e in range(len(G)):
            error = centre[e, 0] if e < slots else following[e, 0]
            width = half_width(G if e < slots else H, e, count) + dropped * terminal.extent[e]
            width += terminal.sums[min(j, len(terminal.sums) - 1), e]
            value = terminal.target[e] + error
            taken = constraints.factors[e] * width
            inside = constraints.lower[e] <= value - taken and value + taken <= constraints.upper[e]
            if not (inside and abs(error) + width <= terminal.box[e]):
                return False
        G, H = H, G
        centre, following = following, centre
    return False
