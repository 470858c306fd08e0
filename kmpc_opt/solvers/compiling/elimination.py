"""Solve linear equalities for some of their variables, without losing digits."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.program import Indices
from kmpc_opt.solvers.tuning import TUNING


def eliminate(E: Array, R: Array, weight: Array) -> tuple[Indices, Indices, Array]:
    """Solve E x + R w = 0 as x[basic] = T (x[free], w). Returns basic, free and T.

    Variables of large ``weight`` are the likelier to be basic. LU is tried first, because it is
    fast. With unstable dynamics it may eliminate every state, so that T grows like a power of the
    dynamics. Then, or when the rows are dependent, QR with column pivoting chooses instead.
    Dependent rows are left out: they hold only w once T is substituted, for the caller to check.
    """
    size = np.abs(E).max(axis=1, keepdims=True)
    E = E / size
    R = R / size
    return _by_lu(E, R, weight) or _by_qr(E, R, weight)


def _by_lu(E: Array, R: Array, weight: Array) -> tuple[Indices, Indices, Array] | None:
    m, n = E.shape
    if m > n:
        return None
    position, L, U = linalg.lu((E * weight).T, p_indices=True, check_finite=False)
    if np.abs(np.diag(U)).min() < 1 / TUNING.largest_growth**2:
        return None
    order = np.argsort(position)
    basic = order[:m]
    free = order[m:]
    right = np.hstack([L[m:].T / weight[free], linalg.solve_triangular(U, R, trans="T")])
    T = linalg.solve_triangular(L[:m], right, trans="T", lower=True, check_finite=False)
    if not np.abs(T).max() < TUNING.largest_growth:
        return None
    return basic, free, -weight[basic, None] * T


def _by_qr(E: Array, R: Array, weight: Array) -> tuple[Indices, Indices, Array]:
    rotated, U, order = linalg.qr_multiply(E * weight, R.T, pivoting=True)
    rank = int((np.abs(np.diag(U)) > TUNING.rank_tolerance).sum())
    basic = order[:rank]
    free = order[rank:]
    right = np.hstack([U[:rank, rank:] / weight[free], rotated.T[:rank]])
    return basic, free, -weight[basic, None] * linalg.solve_triangular(U[:rank, :rank], right)
