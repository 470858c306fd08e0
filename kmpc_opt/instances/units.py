"""Units for a program's variables, rows and objective, in which its numbers are near one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.program import Products, Program

_PASSES = 6
"""The fit is reweighted this often. Its result is rounded to powers of two, so a few suffice."""
# People write a huge bound for "none", so a variable's bounds count only where nothing else does.
_BOUND_WEIGHT = 0.05


@dataclass(frozen=True)
class Units:
    """Powers of two, which scale without rounding. The first n ``rows`` are the variables' own."""

    rows: Array
    cost: float

    @classmethod
    def ones(cls, program: Program) -> Units:
        return cls(np.ones(len(program.lower)), 1.0)

    @classmethod
    def fitted(cls, program: Program) -> Units:
        """Curtis and Reid's fit to the logarithms, reweighted so that stray numbers do not count.

        The program has no parameters. Integer variables keep their unit.
        """
        n = program.n
        m = len(program.lower)
        products = program.products
        A = program.A.tocoo()
        Q = sparse.triu(program.Q[:n], format="coo")
        # A number v gives log|v| + (left's unit) + (right's unit) − (row's unit) ≈ 0.
        # The unknown m is the objective's unit, and m + 1 stands for no unit.
        unknown = np.r_[np.arange(n), m + 1]
        unknown[program.integer] = m + 1
        bounded = np.r_[unknown[:n], n:m]
        groups: list[tuple[Any, ...]] = [
            (A.data, unknown[A.col], m + 1, A.row + n, 1.0),
            (Q.data, unknown[Q.row], unknown[Q.col], m, 1.0),
            (products.weight, unknown[products.left], unknown[products.right], products.row, 1.0),
            *(
                (side, m + 1, m + 1, bounded, np.where(np.arange(m) < n, _BOUND_WEIGHT, 1.0))
                for side in (program.lower, program.upper)
            ),
        ]
        table = np.hstack([np.broadcast_arrays(*group) for group in groups])
        table = table[:, np.isfinite(table[0]) & (table[0] != 0)]
        wanted = -np.log2(np.abs(table[0]))
        count = table.shape[1]
        places = np.tile(np.arange(count), 3), table[1:4].ravel().astype(np.intp)
        signs = np.repeat([1.0, 1.0, -1.0], count)
        M = sparse.csr_array((signs, places), (count, m + 2))[:, :-1]
        logs = np.zeros(m + 1)
        weight = np.sqrt(table[4])
        for _ in range(_PASSES if count else 0):
            logs = lsqr(sparse.diags_array(weight) @ M, weight * wanted, 1e-3, iter_lim=100)[0]
            weight = np.sqrt(table[4] / np.maximum(1.0, np.abs(M @ logs - wanted)))
        units = np.exp2(logs.round())
        return cls(units[:m], float(units[m]))

    def scaled(self, program: Program) -> Program:
        """The same problem in these units."""
        z = np.r_[self.rows[: program.n], 1.0]
        old = program.products
        columns = sparse.diags_array(z)
        rows = sparse.diags_array(1 / self.rows)
        weight = old.weight * z[old.left] * z[old.right] / self.rows[old.row]
        return Program(
            program.n,
            sparse.csr_array(columns @ program.Q @ columns / self.cost),
            sparse.csr_array(rows @ program.C @ columns),
            program.lower / self.rows,
            program.upper / self.rows,
            Products(old.row, old.left, old.right, weight),
            program.integer,
        )
