"""The tube's cross-section Z = {e : |H e| ≤ q}, with F Z ⊕ F_d Z ⊕ W̄ ⊆ Z, and no vertices.

For fixed directions H the least offsets solve q = h_q(H F) + h_q(H F_d) + support_W̄(H), where h_q
is the support function of Z. The duals of the support LPs give a matrix M ≥ 0 with
h_p(H F) + h_p(H F_d) ≤ M p for every p, and equality at p = q. So p = (I - M)⁻¹ support_W̄(H) is
invariant as soon as M is stable, and repeating the step (policy iteration) reaches the least q.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.solvers.linear import LinearProgram

Support = Callable[[Array], Array]
"""The support of a symmetric set along each row of a matrix."""

_MOST_DIRECTIONS = 160
"""Beside the unit vectors. Each direction costs an LP in every iteration, and rows in the QP."""
_MOST_SINGLY = 60
"""Up to this many facets, each is tried for removal on its own."""
_SLACK = 1e-6
"""The share of each offset by which the inclusion holds strictly."""
_CLOSE_ENOUGH = 1.03
"""A tube this many times as large is preferred if it has fewer facets."""
_DIRECTION_SETS = ((2, 0.99), (5, 0.99), (10, 0.995), (20, 0.998), (60, 0.9995))
"""Each set's highest power of F, and the cosine from which two directions count as one."""
_VANISHED = 1e-7
"""A direction that F shrinks to this length is rounding, and is dropped."""
_MOST_ITERATIONS = 50
"""Policy iteration ends in a few steps. This only guards against cycling by rounding."""
_STABLE = 1 - 1e-6
"""M counts as stable below this spectral radius."""
_PROGRESS = 1e-4
"""An unstable M is given up once its spectral radius falls by less than this share."""
_DISCOUNTED = 0.999
"""The spectral radius to which an unstable M is scaled down."""
_CONVERGED = 1e-7
"""A relative change of the offsets that is below the slack which they get anyway."""
_CUTS = 1e-9
"""A facet is kept if Z would pass it by more than this share, which is the LPs' tolerance."""


@dataclass(frozen=True, eq=False)
class Tube:
    """The symmetric polytope {e : |H e| ≤ q}."""

    H: Array
    q: Array

    def times(self, factor: float) -> Tube:
        return Tube(self.H, factor * self.q)

    def support(self, rows: Array) -> Array:
        """max row·e over Z. A row of several blocks gives each block an e of its own."""
        return self.multipliers(rows) @ self.q

    def multipliers(self, rows: Array) -> Array:
        """For each row, the duals λ ≥ 0 of its support LP, with support = λ·q."""
        # Z at size 1, so that the solver's tolerances mean the same for any tube.
        program = LinearProgram(self.H.shape[1])
        q = self.q / (self.q.max() or 1.0)
        program.add_rows(self.H, -q, q)
        duals = np.zeros((len(rows), len(self.q)))
        for block in np.hsplit(rows, rows.shape[1] // self.H.shape[1]):
            for i in np.flatnonzero(np.abs(block).max(axis=1) > 0):
                bounded = np.isfinite(program.maximise(block[i]))
                duals[i] += program.prices if bounded else np.inf
        return duals

    def invariant(self, F: Array, noise: Support) -> bool:
        """Whether F Z ⊕ F_d Z ⊕ W̄ ⊆ Z, for F = [F F_d]."""
        return bool((self.support(self.H @ F) + noise(self.H) <= self.q).all())


def least_offsets(H: Array, F: Array, noise: Support, guess: Array | None = None) -> Tube | None:
    """The least invariant tube with the directions H, or None if they admit none."""
    if len(H) < H.shape[1] or np.linalg.matrix_rank(H) < H.shape[1]:
        return None
    w = noise(H)
    best = np.inf
    q = w if guess is None else guess
    for _ in range(_MOST_ITERATIONS):
        M = Tube(H, q).multipliers(H @ F)
        radius = spectral_radius(M) if np.isfinite(M).all() else np.inf
        if radius >= _STABLE and radius >= best * (1 - _PROGRESS):
            return None
        best = min(best, radius)
        # While M is unstable, discounting it turns q towards the shape that grows most slowly.
        discount = 1.0 if radius < _STABLE else _DISCOUNTED / radius
        last = q
        q = np.linalg.solve(np.eye(len(w)) - discount * M, w)
        if discount == 1 and np.allclose(q, last, rtol=_CONVERGED, atol=0):
            break
    if discount < 1:
        return None
    # Every facet gets some slack, so that the inclusion holds beyond rounding.
    return Tube(H, np.linalg.solve(np.eye(len(w)) - M, w + _SLACK * q))


def find_tube(F: Array, K: Array, noise: Support, size: Callable[[Tube], float]) -> Tube | None:
    """Add directions while that makes ``size`` clearly smaller, then drop the redundant ones."""
    best = None
    for H in _directions(F, K):
        tube = least_offsets(H, F, noise)
        if tube is None:
            continue
        if best is not None and size(best) <= _CLOSE_ENOUGH * size(tube):
            break
        best = tube
    return None if best is None else _without_redundant(best)


def thin(tube: Tube, F: Array, noise: Support, size: Callable[[Tube], float]) -> Tube:
    """Drop facets for as long as ``size`` barely grows. A-KMPC pays for each at every stage."""
    allowed = _CLOSE_ENOUGH * size(tube)

    def without(tube: Tube, dropped: np.ndarray) -> Tube | None:
        H = np.delete(tube.H, dropped, axis=0)
        q = np.delete(tube.q, dropped)
        trial = least_offsets(H, F, noise, q)
        return trial if trial is not None and size(trial) <= allowed else None

    # A trial takes an LP for each facet, so a large tube loses its least used ones in batches.
    batch = len(tube.q) // 4
    while len(tube.q) > _MOST_SINGLY / 2 and batch > 2:
        trial = without(tube, np.argsort(_use(tube, F), kind="stable")[:batch])
        tube = trial or tube
        batch = batch // 2 if trial is None else min(batch, len(trial.q) // 4)
    for i in reversed(range(len(tube.q) if len(tube.q) <= _MOST_SINGLY else 0)):
        tube = without(tube, np.array([i])) or tube
    return tube


def _use(tube: Tube, F: Array) -> Array:
    """How much of Z's own extents and of its image's rests on each facet."""
    parts = tube.multipliers(tube.H @ F) * tube.q / tube.q[:, None]
    extents = tube.multipliers(np.eye(len(F))) * tube.q
    return parts.sum(axis=0) + len(tube.q) * (extents.T / extents.sum(axis=1)).mean(axis=1)


def _directions(F: Array, K: Array) -> Iterator[Array]:
    """Ever richer sets: unit vectors and the rows of K, K_d and F_d, each times powers of F."""
    n = len(F)
    seeds = np.vstack([np.eye(n), K.reshape(-1, n), F[:, n:].reshape(-1, n)])
    for depth, likeness in _DIRECTION_SETS:
        H = np.eye(n)
        rows = seeds
        for _ in range(depth):
            lengths = np.linalg.norm(rows, axis=1)
            rows = rows[lengths > _VANISHED] / lengths[lengths > _VANISHED, None]
            for row in rows:
                if len(H) < _MOST_DIRECTIONS + n and np.abs(H @ row).max() < likeness:
                    H = np.vstack([H, row])
            rows = rows @ F[:, :n]
        yield H


def _without_redundant(tube: Tube) -> Tube:
    """The same set without the facets that the others imply."""
    program = LinearProgram(tube.H.shape[1])
    q = tube.q / tube.q.max()
    program.add_rows(tube.H, -q, q)
    kept = np.ones(len(q), dtype=bool)
    for i in reversed(range(len(q))):
        program.set_row(i, -2 * q[i], 2 * q[i])
        kept[i] = program.maximise(tube.H[i]) > q[i] * (1 + _CUTS)
        if kept[i]:
            program.set_row(i, -q[i], q[i])
    return Tube(tube.H[kept], tube.q[kept])
