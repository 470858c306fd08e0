"""Solve linear equalities for some of their variables, without losing digits."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy import linalg, sparse

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.program import Indices
from kmpc_opt.solvers.tuning import TUNING


def eliminate_sparse(
    E: sparse.csr_array, R: Array, weight: Array, definable: NDArray[np.bool_]
) -> tuple[Indices, Indices, Array]:
    """As ``eliminate``, but in a large system the definitions are first set aside.

    A definition is a row with a ``definable`` variable that no other row holds. It is solved for
    that variable by substitution, so only the other rows need a dense factorisation.
    """
    m, n = E.shape
    layers = _definitions(E, definable) if m > TUNING.most_dense_equalities else []
    core = np.ones(m, dtype=bool)
    for rows, _ in layers:
        core[rows] = False
    if not (layers and core.any()):
        return eliminate(E.toarray(), R, weight)

    held = np.flatnonzero(abs(E[core]).sum(axis=0))
    core_basic, core_free, T = eliminate(E[core][:, held].toarray(), R[core], weight[held])
    basic = np.concatenate([held[core_basic], *(columns for _, columns in layers)])
    free = np.setdiff1d(np.arange(n), basic)
    given = np.arange(len(free), len(free) + R.shape[1])
    # Row j of Z gives x[j] from (x[free], w). It is zero until x[j] has been solved for.
    Z = np.zeros((n, len(free) + len(given)))
    Z[free, np.arange(len(free))] = 1.0
    Z[np.ix_(held[core_basic], np.r_[np.searchsorted(free, held[core_free]), given])] = T
    for rows, columns in reversed(layers):
        others = E[rows] @ Z
        others[:, given] += R[rows]
        Z[columns] = -others / E[rows, columns][:, None]
    return basic, free, Z[basic]


def _definitions(
    E: sparse.csr_array, definable: NDArray[np.bool_]
) -> list[tuple[Indices, Indices]]:
    """Layers of rows, and the variables that they define in terms of later layers and the rest."""
    entries = abs(E).tocoo()
    row, column = entries.row.astype(np.intp), entries.col.astype(np.intp)
    largest = entries.max(axis=1).toarray().ravel()
    can_pivot = definable[column] & (entries.data * TUNING.largest_growth > largest[row])
    remains = np.ones(E.shape[0], dtype=bool)
    layers: list[tuple[np.ndarray, np.ndarray]] = []
    while len(layers) < TUNING.most_layers_of_definitions:
        alone = np.bincount(column[remains[row]], minlength=E.shape[1]) == 1
        pivots = np.flatnonzero(can_pivot & remains[row] & alone[column])
        if not len(pivots):
            break
        rows, first = np.unique(row[pivots], return_index=True)
        layers.append((rows, column[pivots[first]]))
        remains[rows] = False
    return layers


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
