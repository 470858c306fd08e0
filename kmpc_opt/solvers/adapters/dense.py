"""DAQP on dense matrices that are new at every solve, with no set-up of ours around it."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy import linalg

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.adapters.base import Answer, Options
from kmpc_opt.solvers.adapters.daqp import cholesky_root, settings_for, status_of
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.tuning import TUNING


class DenseDaqp:
    """Minimises ½ xᵀ H x + fᵀ x subject to lower ≤ A x ≤ upper, where x = 0 is a fair guess.

    Setting a row up costs more than checking it. So a large program starts with the rows that
    are near their bounds at 0, and takes in others as its optimum comes near them.
    """

    name = "daqp"

    def __init__(self, options: Options) -> None:
        import daqp

        self._solve = daqp.solve
        self._settings = settings_for(options)

    def solve(self, H: Array, f: Array, A: Array, lower: Array, upper: Array) -> Answer:
        H = np.ascontiguousarray(H)
        f = np.ascontiguousarray(f)
        is_large = len(H) >= TUNING.least_variables_to_factor
        root = cholesky_root(H, np.zeros(len(H), dtype=bool)) if is_large else None
        solve = partial(self._plain, H, f) if root is None else partial(self._factored, root, f)
        if A.size >= TUNING.least_varying_entries_to_screen:
            kept = np.maximum(lower, -upper) > -TUNING.near_bound
            kept[0] = True
            for _ in range(TUNING.screening_rounds):
                status, x, some = solve(A[kept], lower[kept], upper[kept])
                if x is None:
                    return status, None, None
                values = A @ x
                excess = np.maximum(lower - values, values - upper)
                if not (excess[~kept] > 0).any():
                    y = np.zeros(len(A))
                    y[kept] = some
                    return status, x, y
                kept |= excess > -TUNING.near_bound
        return solve(A, lower, upper)

    def _factored(self, root: Array, f: Array, A: Array, lower: Array, upper: Array) -> Answer:
        """Solve for v = root · x, whose Hessian is the identity, so DAQP need not factor it."""
        f, rows = (
            linalg.solve_triangular(root, b, trans="T", check_finite=False) for b in (f, A.T)
        )
        status, v, y = self._plain(np.eye(len(f)), f, np.ascontiguousarray(rows.T), lower, upper)
        return status, None if v is None else linalg.solve_triangular(root, v), y

    def _plain(self, H: Array, f: Array, A: Array, lower: Array, upper: Array) -> Answer:
        x, _, flag, info = self._solve(H, f, A, upper, lower, **self._settings)
        status = status_of(flag, self._settings)
        return (status, x, info["lam"]) if status is Status.optimal else (status, None, None)
