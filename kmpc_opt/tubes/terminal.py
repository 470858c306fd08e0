"""Terminal sets on the stacked history: the maximal admissible set of the linear law."""

from __future__ import annotations

import contextlib
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.progress import bar
from kmpc_opt.solvers.linear import LinearProgram
from kmpc_opt.tubes.slow_modes import slow_modes
from kmpc_opt.tubes.tube import Support

MOST_ROWS = 4000
"""A set that is still open after this many rows would make each step too slow."""
_FEW_ROWS = 1000
"""With slow modes, the exact set gets this many rows before they are sped up."""
_FAST_SHARES = (0.1, 0.3, 0.6)
"""The shares of each limit that are offered to the fast modes, until one is enough."""
_CUTS = 1e-9
"""A row cuts a set if the set passes it by more than this, which is the LPs' own tolerance."""
_SLOW_SIZE = 50
"""From a history of this size on, a terminal set takes long enough to show its progress."""
TOLERANCE = 1e-7
"""How far a checked set may pass a row: a tenth of what every tube allows for rounding."""
FAR = 100.0
"""No limit sees some directions of ξ. The LPs stop this far out, where real values are near 1."""


@dataclass(frozen=True, eq=False)
class TerminalSet:
    """{ξ : G ξ ≤ g}. Row i stems from the limit ``owner[i]`` = (signal, side), with side ±1.

    ``factor[i]`` multiplies every tightening of that row.
    """

    G: Array
    g: Array
    owner: np.ndarray
    factor: Array

    def support(self, rows: Array) -> Array:
        """The largest value of each row on the set."""
        program = LinearProgram(self.G.shape[1], -FAR, FAR)
        program.add_rows(self.G, -np.inf, self.g)
        reached = np.empty(len(rows))
        with _counter(self.G.shape[1]) as advance:
            for i, row in enumerate(rows):
                reached[i] = program.maximise(row)
                advance()
        return reached

    def intersection(self, other: TerminalSet) -> TerminalSet:
        return TerminalSet(
            G=np.vstack([self.G, other.G]),
            g=np.concatenate([self.g, other.g]),
            owner=np.vstack([self.owner, other.owner]),
            factor=np.concatenate([self.factor, other.factor]),
        )

    def invariant(self, Phi: Array, noise: Support) -> bool:
        """Whether Φ ξ + w stays in the set, for every ξ in it and every w."""
        reached = self.support(self.G @ Phi) + self.factor * noise(self.G)
        return bool((reached <= self.g + TOLERANCE).all())


def maximal_admissible_set(limits: TerminalSet, Phi: Array, noise: Support) -> TerminalSet | None:
    """All ξ from which ξ⁺ = Φ ξ + w keeps ``limits`` for ever, or an invariant set a little smaller
    where slow modes would take thousands of rows.

    None means that the set is empty, or still open after ``MOST_ROWS`` rows.
    """
    if (slow := slow_modes(Phi)) is None:
        return _admissible(limits, Phi, noise, MOST_ROWS)
    return _admissible(limits, Phi, noise, _FEW_ROWS) or _sped_up(limits, Phi, noise, *slow)


def _sped_up(
    limits: TerminalSet, Phi: Array, noise: Support, slow: Array, c: float
) -> TerminalSet | None:
    """The slow modes and the others each keep a share of every limit."""
    I = np.eye(len(Phi))

    def part(modes: Array, share: float, speed: float) -> TerminalSet | None:
        own = replace(limits, G=limits.G @ modes, g=share * limits.g)
        step = (I + speed * (Phi - I)) @ modes
        return _admissible(own, step, lambda rows: speed * noise(rows), MOST_ROWS)

    if np.allclose(slow, I):
        return part(I, 1.0, c)
    for share in _FAST_SHARES:
        if (fast := part(I - slow, share, 1.0)) is not None:
            rest = part(slow, 1 - share, c)
            return rest and rest.intersection(fast)
    return None


def _admissible(limits: TerminalSet, Phi: Array, noise: Support, most: int) -> TerminalSet | None:
    """Gilbert and Tan's iteration, one row at a time, with at ``most`` so many rows.

    A row that cuts the set is added, and the same limit one step later joins the queue.
    """
    queue = deque(zip(limits.G, limits.g, range(len(limits.g)), strict=True))
    program = LinearProgram(len(Phi), -FAR, FAR)
    found: list[tuple[Array, float, int]] = []
    with _counter(len(Phi)) as advance:
        while queue:
            row, offset, origin = queue.popleft()
            if offset < 0 or len(found) >= most:
                return None
            advance()
            if program.maximise(row) > offset + _CUTS:
                program.add_rows(row[None], -np.inf, offset)
                found.append((row, offset, origin))
                tightened = offset - limits.factor[origin] * float(noise(row))
                queue.append((row @ Phi, tightened, origin))
        if not found:
            return TerminalSet(limits.G[:0], limits.g[:0], limits.owner[:0], limits.factor[:0])
        G, g, origins = (np.array(part) for part in zip(*found, strict=True))
        # A row is redundant if the others still keep it once it has been eased.
        kept = np.ones(len(g), dtype=bool)
        for i in range(len(g)):
            advance()
            program.set_row(i, -np.inf, g[i] + 1)
            kept[i] = program.maximise(G[i]) > g[i] + _CUTS
            program.set_row(i, -np.inf, g[i] if kept[i] else np.inf)
    return TerminalSet(G[kept], g[kept], limits.owner[origins[kept]], limits.factor[origins[kept]])


def _counter(size: int) -> contextlib.AbstractContextManager[Callable[[], object]]:
    """Counts the LPs on a bar, where a history of that size makes them slow."""
    if size < _SLOW_SIZE:
        return contextlib.nullcontext(lambda: None)
    return bar("Working on the terminal set", " rows")


def two_sided(
    Y: Array, signals: np.ndarray, lower: Array, upper: Array, factor: Array
) -> TerminalSet:
    """lower ≤ Y ξ ≤ upper, where row i of Y is a value of the signal ``signals[i]``."""
    owner = np.column_stack([np.tile(signals, 2), np.repeat([1, -1], len(signals))])
    g = np.r_[upper[signals], -lower[signals]]
    return TerminalSet(np.vstack([Y, -Y]), g, owner, np.tile(factor[signals], 2))
