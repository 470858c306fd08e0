"""An optimisation problem as matrices, the form that every adapter is given."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from kmpc_opt.arrays import Array

Indices = NDArray[np.intp]

TOLERANCE = 1e-6
"""The largest violation of a row or bound that an optimal solution may have."""


def no_indices() -> Indices:
    return np.zeros(0, dtype=np.intp)


@dataclass(frozen=True)
class Products:
    """Bilinear terms: row ``row[t]`` holds ``weight[t] * x[left[t]] * x[right[t]]``."""

    row: Indices = field(default_factory=no_indices)
    left: Indices = field(default_factory=no_indices)
    right: Indices = field(default_factory=no_indices)
    weight: Array = field(default_factory=lambda: np.zeros(0))

    @classmethod
    def from_terms(cls, terms: list[tuple[int, int, int, float]]) -> Products:
        """From tuples (row, left, right, weight)."""
        table = np.array(terms, dtype=float).reshape(-1, 4)
        row, left, right = table[:, :3].T.astype(np.intp)
        return cls(row, left, right, table[:, 3])

    def __len__(self) -> int:
        return len(self.row)

    def values(self, x: Array, rows: int) -> Array:
        """Each row's sum of terms at x."""
        terms = self.weight * x[self.left] * x[self.right]
        return np.bincount(self.row, terms, rows).astype(float)

    def by_row(self) -> dict[int, list[tuple[int, int, float]]]:
        """The terms (left, right, weight) of each row that has any."""
        rows: dict[int, list[tuple[int, int, float]]] = {}
        for k, i, j, weight in zip(self.row, self.left, self.right, self.weight, strict=True):
            rows.setdefault(int(k), []).append((int(i), int(j), float(weight)))
        return rows


@dataclass(frozen=True)
class Program:
    """With n variables x, parameters p and z = (x, p, 1):

        minimise    ½ zᵀ Q z
        subject to  lower ≤ C z + products(x) ≤ upper,   x[integer] whole numbers.

    The first n rows of C are the identity on x, so they are the variables' bounds. The last
    column of C is zero. At a given p this is: minimise ½ xᵀ H x + fᵀ x + constant, with rows A x.
    """

    n: int
    Q: sparse.csr_array
    C: sparse.csr_array
    lower: Array
    upper: Array
    products: Products = field(default_factory=Products)
    integer: Indices = field(default_factory=no_indices)

    @cached_property
    def H(self) -> sparse.csr_array:
        return self.Q[: self.n, : self.n]

    @cached_property
    def A(self) -> sparse.csr_array:
        return self.C[self.n :, : self.n]

    @property
    def constant(self) -> float:
        """The objective's term that holds neither a variable nor a parameter."""
        return float(self.Q[-1, -1]) / 2

    @cached_property
    def costless(self) -> NDArray[np.bool_]:
        """Which variables the objective does not hold."""
        return np.asarray(abs(self.Q[: self.n]).sum(axis=1) == 0)

    @cached_property
    def is_convex(self) -> bool:
        """Whether H is positive semidefinite, up to rounding."""
        if not self.H.nnz:
            return True
        shifted = self.H + 1e-9 * abs(self.H).max() * sparse.eye_array(self.n)
        try:
            factors = splu(sparse.csc_array(shifted), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0)
        except RuntimeError:
            return False
        symmetric = np.array_equal(factors.perm_r, factors.perm_c)
        return symmetric and bool((factors.U.diagonal() > 0).all())

    @property
    def needs(self) -> set[str]:
        """The capabilities that a solver must have to take this program."""
        needs = {"qp" if self.H.nnz else "lp"}
        if self.products or not self.is_convex:
            needs.add("bilinear")
        if len(self.integer):
            needs.add("miqp" if self.H.nnz else "milp")
        return needs

    def objective(self, z: Array) -> float:
        return 0.5 * float(z @ (self.Q @ z))


def fastest(M: sparse.csr_array) -> sparse.csr_array | Array:
    """M in the form that multiplies a vector sooner."""
    # A sparse product's call costs about 20,000 dense entries, and each of its own entries five.
    return M if 20_000 + 5 * M.nnz < M.shape[0] * M.shape[1] else M.toarray()
