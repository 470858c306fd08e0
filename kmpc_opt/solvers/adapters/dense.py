"""DAQP on dense matrices that are new at every solve, with no set-up of ours around it."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.adapters.base import Answer, Options
from kmpc_opt.solvers.adapters.daqp import settings_for, status_of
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
        if A.size >= TUNING.least_varying_entries_to_screen:
            kept = np.maximum(lower, -upper) > -TUNING.near_bound
            kept[0] = True
            for _ in range(TUNING.screening_rounds):
                status, x, some = self._whole(H, f, A[kept], lower[kept], upper[kept])
                if x is None:
                    return status, None, None
                values = A @ x
                excess = np.maximum(lower - values, values - upper)
                if not (excess[~kept] > 0).any():
                    y = np.zeros(len(A))
                    y[kept] = some
                    return status, x, y
                kept |= excess > -TUNING.near_bound
        return self._whole(H, f, A, lower, upper)

    def _whole(self, H: Array, f: Array, A: Array, lower: Array, upper: Array) -> Answer:
        x, _, flag, info = self._solve(H, f, A, upper, lower, **self._settings)
        status = status_of(flag, self._settings)
        return (status, x, info["lam"]) if status is Status.optimal else (status, None, None)
