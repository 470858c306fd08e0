"""Lower the variables that cost nothing and have a lower bound, while every row stays kept."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.program import Program, fastest
from kmpc_opt.solvers.tuning import TUNING


class Lowering:
    """Each sweep shares a row's slack out among the variables whose fall would use it up.

    Where each row holds up one such variable, as in a chain of bounds on bounds, the sweeps tend
    to the least values. A variable that is in an equality or a bilinear row does not move.
    """

    def __init__(self, program: Program) -> None:
        n = program.n
        movable = program.costless & np.isfinite(program.lower[:n])
        movable[np.r_[program.products.left, program.products.right, program.integer]] = False
        movable[abs(program.C[program.products.row][:, :n]).sum(axis=0) > 0] = False
        self._columns = np.flatnonzero(movable)
        # Write the rows as G z ≥ g, and keep only those that bound a movable variable from below.
        G = sparse.vstack([program.C, -program.C], "csr")
        g = np.r_[program.lower, -program.upper]
        holding = np.isfinite(g) & ((G[:, self._columns] > 0).sum(axis=1) > 0)
        self._G = G[holding]
        self._g = g[holding]
        moving = self._G[:, self._columns]
        self._moving = fastest(moving)
        holds = sparse.csc_array(moving.multiply(moving > 0))
        holds.eliminate_zeros()
        self._rows = holds.indices
        self._starts = holds.indptr[:-1]
        self._shares = 1 / (holds.data * np.bincount(self._rows)[self._rows])

    def __call__(self, z: Array) -> Array:
        if not len(self._columns):
            return z
        slack = self._G @ z - self._g
        fall = np.zeros(len(self._columns))
        for _ in range(TUNING.most_lowering_sweeps):
            allowed = np.maximum(slack[self._rows], 0.0) * self._shares
            step = np.minimum.reduceat(allowed, self._starts)
            if not step.max() > TUNING.least_lowering_step:
                break
            slack -= self._moving.dot(step)
            fall += step
        lowered = z.copy()
        lowered[self._columns] -= fall
        return lowered
