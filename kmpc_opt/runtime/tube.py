"""A policy's tube and its certificate, as compiled code.

The error about the tube's centre is G · [-1, 1]^columns, where G has a row for each entry.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.rollout import Policy, apply_policy, set_signals, shift
from kmpc_opt.runtime.tape import Point, Terms, bound_errors, differentiate, evaluate

SAFE, BREAKS, OPEN = range(3)
"""The tube keeps every limit for good; breaks one; or was not seen to end safely."""

_MOST_LINEAR_STEPS = 200_000
_ZERO: Any = np.int64(0)
_ONE: Any = np.int64(1)
_YES: Any = np.True_
"""For each literal that a routine is passed, Numba would compile it again."""
STATE_ROUNDING = 2e-10
"""A state may start on its limit, and stay there with the tube that rounding gives it."""
_ROUNDING = 1e-12
"""An input that was clipped to its limit comes out of the policy again only to within this."""


class Hazards(NamedTuple):
    """The limits of each entry, and the bounds on each row's residual and each slot's noise.

    ``factors`` multiply a tube's half-width where it meets a limit. ``steered`` marks the entries
    that the present input moves: the others are beyond help at stage 0. ``margins`` widen a
    replayed tube, by stage and entry, and their last row holds from there on.
    ``rates`` marks the inputs' moves, of which the first counts from the remembered input.
    """

    lower: Array
    upper: Array
    factors: Array
    steered: np.ndarray
    residual: Array
    noise: Array
    margins: Array
    rates: np.ndarray


class Outlook(NamedTuple):
    """What is known now: ξ to within ``blur``, and the signals by stage to within ``spread``."""

    start: Array
    blur: Array
    signals: Array
    spread: Array


class End(NamedTuple):
    """The linear law about a steady state, and a box in which it holds the plant for good.

    ``target``, ``box``, ``reach`` and each row of ``sums`` go by entry. sums[j] is what j steps of
    disturbances add up to, and its last row what all do. ``root`` is the Cholesky factor of P, and
    ``reach`` is how far ‖ξ - target‖_P ≤ 1 extends. ``gradient`` is the terms' at the target.
    """

    target: Array
    gain: Array
    gradient: Array
    root: Array
    reach: Array
    sums: Array
    box: Array
    rho: float


class Room(NamedTuple):
    """Four matrices G, two of one column, and a row. When G is full, old columns are boxed."""

    generators: Array
    points: Array
    blur: Array


def new_room(t: Terms) -> Room:
    entries = t.size + t.m + t.rows - t.n
    columns = 4 * t.size + 64 * (t.rows + t.m + len(t.apart))
    return Room(np.zeros((4, entries, columns)), np.zeros((2, entries, 1)), np.zeros(t.channels))


@routine
def _combine(G: Array, row: int, weight: float, other: Array, source: int, count: int) -> None:
    target = G[row]
    added = other[source]
    for c in range(count):
        target[c] += weight * added[c]


@routine
def _clear(G: Array, row: int, count: int) -> None:
    target = G[row]
    for c in range(count):
        target[c] = 0.0


@routine
def _extent(G: Array, row: int, count: int) -> float:
    total = 0.0
    entries = G[row]
    for c in range(count):
        total += abs(entries[c])
    return total


@routine
def _new_column(G: Array, column: int, row: int, value: float) -> int:
    for e in range(len(G)):
        G[e, column] = 0.0
    G[row, column] = value
    return column + 1


@routine
def _feed_back(t: Terms, gain: Array, G: Array, count: int, acts: bool) -> None:
    for j in range(t.m):
        _clear(G, t.size + j, count)
        for s in range(t.size if acts else 0):
            if gain[j, s] != 0:
                _combine(G, t.size + j, gain[j, s], G, s, count)


@routine
def _advance(t: Terms, gradient: Array, G: Array, H: Array, count: int) -> None:
    """H gets the next ξ and the present outputs, to first order."""
    both = t.size + t.m
    node = len(t.operation) - t.rows
    for r in range(t.rows):
        row = r if r < t.n else both + r - t.n
        _clear(H, row, count)
        for g in range(t.first[node + r], t.first[node + r + 1]):
            if t.reads[g] < both:
                _combine(H, row, gradient[g], G, t.reads[g], count)
    for s in range(t.n, t.size):
        _clear(H, s, count)
        if t.source[s] < both:
            _combine(H, s, 1.0, G, t.source[s], count)


@routine
def _disturb(t: Terms, p: Point, residual: Array, H: Array, count: int) -> int:
    """Add a column for each place that is kept apart, and one for the rest of each row."""
    both = t.size + t.m
    node = len(t.operation) - t.rows
    first = count
    for _ in range(len(t.apart)):
        count = _new_column(H, count, _ZERO, 0.0)
    for s in range(t.own, t.size):
        if t.source[s] >= both:
            H[s, first + t.column[t.source[s]]] = p.width[t.source[s]]
    for r in range(t.rows):
        row = r if r < t.n else both + r - t.n
        rest = residual[r]
        for g in range(t.first[node + r], t.first[node + r + 1]):
            place = t.reads[g]
            if t.column[place] >= 0:
                H[row, first + t.column[place]] = p.gradient[g] * p.width[place]
            elif place >= both:
                rest += abs(p.gradient[g]) * p.width[place]
        if rest != 0:
            count = _new_column(H, count, row, rest)
    return count


@routine
def _box_oldest(t: Terms, G: Array, count: int) -> int:
    old = count // 2
    for s in range(t.size):
        width = _extent(G, s, old)
        _clear(G, s, t.size)
        G[s, s] = width
        for c in range(old, count):
            G[s, t.size + c - old] = G[s, c]
    return t.size + count - old


@routine
def _norms(t: Terms, root: Array, G: Array, H: Array, count: int) -> float:
    """Σ ‖column‖_P. It uses two rows of H."""
    _clear(H, _ZERO, count)
    for a in range(t.size):
        _clear(H, _ONE, count)
        for s in range(a, t.size):
            _combine(H, _ONE, root[a, s], G, s, count)
        for c in range(count):
            H[0, c] += H[1, c] * H[1, c]
    total = 0.0
    for c in range(count):
        total += math.sqrt(H[0, c])
    return total


@routine
def _ends_safely(
    t: Terms, hazards: Hazards, end: End, G: Array, H: Array, count: int, centre: Array
) -> bool:
    """Whether the linear law keeps this tube in the end's box until its norm is at most ρ.

    ``centre`` holds two more matrices, of which one column is used. Once the generators are small
    they are dropped, and the norm that they had stands in for them.
    """
    both = t.size + t.m
    z = centre[0]
    following = centre[1]
    small = 0.0
    for j in range(_MOST_LINEAR_STEPS):
        if j % 4 == 0:
            norms = _norms(t, end.root, G, H, count)
            if norms + small + _norms(t, end.root, z, following, _ONE) <= end.rho:
                return True
            if count and norms <= end.rho / 4:
                small = norms
                count = _ZERO
        _feed_back(t, end.gain, G, count, _YES)
        _feed_back(t, end.gain, z, _ONE, _YES)
        _advance(t, end.gradient, G, H, count)
        _advance(t, end.gradient, z, following, _ONE)
        for e in range(len(G)):
            at = z[e, 0] if e < both else following[e, 0]
            width = _extent(G if e < both else H, e, count) + small * end.reach[e]
            width += end.sums[min(j, len(end.sums) - 1), e]
            value = end.target[e] + at
            taken = hazards.factors[e] * width
            inside = hazards.lower[e] <= value - taken and value + taken <= hazards.upper[e]
            if not (inside and abs(at) + width <= end.box[e]):
                return False
        G, H, z, following = H, G, following, z
    return False


@kernel
def trace(
    t: Terms,
    p: Point,
    hazards: Hazards,
    outlook: Outlook,
    policy: Policy,
    end: End,
    tail: int,
    space: Room,
    centre: Array,
    radius: Array,
) -> tuple[int, int, int, float]:
    """Fill the tube's ``centre`` and ``radius`` by stage, and go on for at most ``tail`` more.

    Returns the verdict; and for a broken limit its stage, its entry and the value reached there.
    """
    size = t.size
    both = t.size + t.m
    rows = len(p.v) - t.rows
    N = len(centre) - 1
    room, point, blur = space
    G = room[0]
    H = room[1]
    entries = room.shape[1]
    count = _ZERO
    worst = 0.0
    found = (OPEN, 0, 0, 0.0)
    for s in range(size):
        p.v[s], blur[s] = outlook.start[s], outlook.blur[s]
        if blur[s] > 0:
            count = _new_column(G, count, s, blur[s])
    attempt = max(N + 1, len(policy.gains) - 1)  # only the policy's last row is the end's law
    for l in range(N + 1 + tail):
        if l > N and worst > 0:
            break
        if l == attempt:
            attempt = l + 2 + (l - N) // 4
            sharp = True
            for s in range(size):
                sharp &= blur[s] <= hazards.noise[s]
                point[0, s, 0] = p.v[s] - end.target[s]
                _clear(room[2], s, count)
                _combine(room[2], s, 1.0, G, s, count)
            if sharp and _ends_safely(t, hazards, end, room[2], room[3], count, point):
                return SAFE, l, 0, 0.0
        if count + t.rows + t.m + len(t.apart) > room.shape[2]:
            count = _box_oldest(t, G, count)

        # The first input is a known number. Later ones feed the error back, and the sensor's too.
        gain = policy.gains[min(l, len(policy.gains) - 1)]
        apply_policy(t, p, policy, l)
        _feed_back(t, gain, G, count, l > 0)
        for j in range(t.m if l else 0):
            jitter = 0.0
            for s in range(size):
                jitter += abs(gain[j, s]) * blur[s]
            if jitter != 0:
                count = _new_column(G, count, size + j, jitter)
        margins = hazards.margins[min(l, len(hazards.margins) - 1)]
        for s in range(both):
            p.width[s] = _extent(G, s, count) + margins[s]
        set_signals(t, p.v, outlook.signals, l)
        set_signals(t, p.width, outlook.spread, l)
        evaluate(t, p)
        differentiate(t, p)
        bound_errors(t, p)
        _advance(t, p.gradient, G, H, count)
        count = _disturb(t, p, hazards.residual, H, count)

        for e in range(entries):
            value = p.v[e] if e < both else p.v[rows + t.n + e - both]
            width = p.width[e] if e < both else _extent(H, e, count) + margins[e]
            if l == 0 and hazards.rates[e]:
                width = 0.0
            if l <= N:
                centre[l, e] = value
                radius[l, e] = width
            if l or hazards.steered[e]:
                high, low = value + hazards.factors[e] * width, value - hazards.factors[e] * width
                over, under = high - hazards.upper[e], hazards.lower[e] - low
                excess = max(over, under) if math.isfinite(high) else math.inf
                allowed = STATE_ROUNDING if e < t.n else _ROUNDING
                if excess > max(worst, allowed) and (worst == 0 or (l < N and excess < math.inf)):
                    worst = excess
                    found = (BREAKS, l, e, high if over > under else low)
        shift(t, p.v)
        shift(t, blur)
        for s in range(t.own, size):
            if t.source[s] >= both:
                blur[s] = hazards.noise[s]
        for i in range(t.n):
            p.v[i], blur[i] = p.v[rows + i], hazards.noise[i]
        G, H = H, G
    return found
