"""Make a program smaller without changing its solutions, and keep the way back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.compiling.elimination import eliminate_sparse
from kmpc_opt.solvers.program import TOLERANCE, Indices, Products, Program, no_indices
from kmpc_opt.solvers.tuning import TUNING

_NOISE = 1e-14
"""A coefficient this small, relative to the terms that made it, is only rounding."""


@dataclass(frozen=True)
class Reduction:
    """A smaller program in z = (x, p, 1), where x is the ``kept`` variables of the original.

    The original's z is ``T z``. Its rows without variables demand ``guards (p, 1) ≤ 0``. Its row k
    is ``sign[k]`` times a row of the smaller program, plus a constant. The lower and upper bound of
    the smaller program's row i come from the original's rows ``source[0, i]`` and ``source[1, i]``.
    """

    program: Program
    kept: Indices
    T: sparse.csr_array
    guards: Array
    source: Indices
    sign: Array

    def original_duals(self, y: Array) -> Array:
        """d(optimal value)/d(active bound) of the original's rows, from the multipliers y."""
        active = np.where(y > 0, self.source[1], self.source[0])
        known = active >= 0
        return self.sign * np.bincount(active[known], -y[known], len(self.sign))

    def reduced_multipliers(self, duals: Array) -> Array:
        """The inverse of ``original_duals``."""
        y = np.r_[-duals * self.sign, 0.0]  # A bound without a source has the index -1.
        return np.minimum(y[self.source[0]], 0.0) + np.maximum(y[self.source[1]], 0.0)


def reduce_program(program: Program, condense: bool, keep: Sequence[int] = ()) -> Reduction:
    """Drop unused variables, merge equal and mirrored rows, and if asked eliminate equalities.

    The variables ``keep`` stay variables of the smaller program.
    """
    kept, T = _substitution(program, condense, np.array(keep, dtype=np.intp))
    n = len(kept)
    Q = _times(_times(program.Q, T).T.tocsr(), T)
    C = _times(program.C, T)
    shift = C[:, [-1]].toarray().ravel()
    C.data[C.indices == C.shape[1] - 1] = 0.0
    C.eliminate_zeros()
    C.sort_indices()
    lower = program.lower - shift
    upper = program.upper - shift
    impossible = (lower == np.inf) | (upper == -np.inf)
    lower[impossible], upper[impossible] = 1.0, -1.0

    bilinear = np.zeros(len(lower), dtype=bool)
    bilinear[program.products.row] = True
    has_variables = (np.diff(C[:, :n].indptr) > 0) | bilinear
    rows = np.flatnonzero(has_variables & (np.isfinite(lower) | np.isfinite(upper)) | bilinear)
    merged, target, sign = _merge(C, rows, bilinear, n)
    low, high, source = _tightest(lower, upper, rows, target, sign, merged.shape[0])

    guards = _guards(C[~has_variables][:, n:], lower[~has_variables], upper[~has_variables])
    crossed = low > high
    if (low - high > TOLERANCE).any():
        guards = np.vstack([guards, np.eye(guards.shape[1])[-1] * (low - high).max()])
    low[crossed] = high[crossed] = (low[crossed] + high[crossed]) / 2

    new = np.zeros(program.n, dtype=np.intp)
    new[kept] = np.arange(n)
    old = program.products
    products = Products(target[old.row], new[old.left], new[old.right], old.weight)
    smaller = Program(n, (Q + Q.T) / 2, merged, low, high, products, new[program.integer])
    return Reduction(smaller, kept, T, guards, source, sign)


def _substitution(
    program: Program, condense: bool, keep: Indices
) -> tuple[Indices, sparse.csr_array]:
    """The variables that stay, and the matrix T that gives the original's z from the smaller z."""
    n = program.n
    width = program.C.shape[1]
    pinned = np.zeros(n, dtype=bool)
    pinned[np.r_[program.products.left, program.products.right, program.integer]] = True
    used = pinned | (abs(program.A).sum(axis=0) + abs(program.Q[:n]).sum(axis=1) > 0)
    used |= ~(program.lower[:n] < program.upper[:n])
    used[keep] = True

    basic = no_indices()
    free = no_indices()
    given = np.r_[keep, n:width]  # The equalities are solved in terms of these, and never for them.
    solved: Array = np.zeros((0, len(given)))
    if condense and n <= TUNING.most_variables_to_condense:
        size = abs(program.C[:, :n])
        equal = (program.lower == program.upper) & np.isfinite(program.lower)
        solvable = used.copy()
        solvable[keep] = False
        equal &= (size @ solvable > 0) & (size @ pinned == 0)
        equal[program.products.row] = False
        if equal.any():
            involved = np.flatnonzero(size[equal].sum(axis=0) * solvable)
            rows = program.C[equal]
            R = rows[:, given].toarray()
            R[:, -1] = -program.lower[equal]
            bounded = np.isfinite(program.lower[involved]) | np.isfinite(program.upper[involved])
            weight = np.where(bounded, TUNING.bounded_weight, 1.0)
            definable = program.costless[involved] & ~bounded
            basic, free, solved = eliminate_sparse(rows[:, involved], R, weight, definable)
            basic = involved[basic]
            free = involved[free]

    kept = np.setdiff1d(np.flatnonzero(used), basic)
    unused = np.flatnonzero(~used)
    rest = np.arange(n, width)
    solved[np.abs(solved) < _NOISE] = 0.0
    i, j = np.nonzero(solved)
    targets = np.r_[kept, rest, unused, basic[i]]
    sources = np.r_[kept, rest, np.full(len(unused), width - 1), np.r_[free, given][j]]
    resting = np.clip(0.0, program.lower[unused], program.upper[unused])
    values = np.r_[np.ones(len(kept) + len(rest)), resting, solved[i, j]]
    return kept, sparse.csr_array((values, (targets, sources)), (width, width))[
        :, np.r_[kept, rest]
    ]


def _times(M: sparse.csr_array, T: sparse.csr_array) -> sparse.csr_array:
    """M T without the entries that are only rounding. Mirrored rows stay exactly mirrored."""
    if T.nnz <= T.shape[0]:
        return M @ T
    dense = T.toarray()
    blocks = []
    for first in range(0, M.shape[0], TUNING.dense_block):
        rows = M[first : first + TUNING.dense_block]
        product = rows @ dense
        product[np.abs(product) < _NOISE * abs(rows).sum(axis=1)[:, None]] = 0.0
        blocks.append(sparse.csr_array(product))
    return sparse.vstack(blocks, format="csr")


def _merge(
    C: sparse.csr_array, rows: Indices, apart: np.ndarray, n: int
) -> tuple[sparse.csr_array, Indices, Array]:
    """Merge those ``rows`` that are equal up to their sign, except the ones to be kept ``apart``.

    Returns the identity on x above the distinct rows, each row's place there, and its sign.
    """
    index = C.indices.astype(np.intp)
    one = np.ones(1).tobytes()
    place: dict[object, int] = {(np.intp(j).tobytes(), one): j for j in range(n)}
    target = np.zeros(C.shape[0], dtype=np.intp)
    sign = np.ones(C.shape[0])
    distinct = []
    for k in rows:
        span = slice(C.indptr[k], C.indptr[k + 1])
        if not apart[k] and C.data[span.start] < 0:
            sign[k] = -1.0
        key = k if apart[k] else (index[span].tobytes(), (sign[k] * C.data[span]).tobytes())
        if key not in place:
            place[key] = len(place)
            distinct.append(k)
        target[k] = place[key]
    below = (sparse.diags_array(sign) @ C)[np.array(distinct, dtype=np.intp)]
    merged = sparse.vstack([sparse.eye_array(n, C.shape[1]), below], format="csr")
    merged.sort_indices()
    return merged, target, sign


def _tightest(
    lower: Array, upper: Array, rows: Indices, target: Indices, sign: Array, size: int
) -> tuple[Array, Array, Indices]:
    """Each merged row's tightest lower and upper bound, and the rows that gave them."""
    low, high = np.full(size, -np.inf), np.full(size, np.inf)
    source = np.full((2, size), -1, dtype=np.intp)
    for k in rows:
        i = target[k]
        a, b = (lower[k], upper[k]) if sign[k] > 0 else (-upper[k], -lower[k])
        # On a tie a constraint wins over a variable's bound, since it has a name to report.
        if a >= low[i]:
            low[i] = a
            source[0, i] = k
        if b <= high[i]:
            high[i] = b
            source[1, i] = k
    return low, high, source


def _guards(B: sparse.csr_array, lower: Array, upper: Array) -> Array:
    """Write lower ≤ B (p, 1) ≤ upper as G (p, 1) ≤ 0, without the rows that always hold."""
    G = sparse.vstack([B, -B]).toarray()
    G[:, -1] = np.r_[-upper, lower]
    varies = np.abs(G[:, :-1]).max(axis=1, initial=0.0) > 1e3 * _NOISE
    return G[(varies & np.isfinite(G[:, -1])) | (G[:, -1] > TOLERANCE)]
