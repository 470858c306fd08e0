"""DAQP: a dense dual active-set method, warm-started from the last active set.

A singular Hessian is left to DAQP's proximal iterations, which converge to the true optimum.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, typed_options
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_MOST_ENTRIES = 50_000_000
_LEAST_PIVOT = 1e-4
_SETTINGS = {"primal_tol": 1e-9}
RETRIES = ({"eps_prox": 1e-3},)
_STATUS = {
    -1: Status.infeasible,
    -3: Status.unbounded,
    -4: Status.limit,
    -6: Status.infeasible,
    -7: Status.limit,
}


class Daqp(Adapter):
    """DAQP sees variables w, where x = W w. Its simple bounds are those of the first of them."""

    def __init__(self, program: Program, options: Options) -> None:
        import daqp

        n, rows = program.n, len(program.lower)
        if n * rows > _MOST_ENTRIES:
            raise SolverError(
                f"This problem, with {n} variables and {rows - n} rows, is too "
                "large for daqp's dense matrices. Use the solver piqp."
            )
        self._new = daqp.Model
        self._H = program.H.toarray()
        flat = self._H.diagonal() == 0
        self._W = _whitening(self._H, flat)
        if self._W is None:
            self._A = program.A.toarray()
        else:
            general = np.isfinite(program.lower) | np.isfinite(program.upper)
            general[:n] &= ~flat
            self._rows = np.r_[np.flatnonzero(flat), np.flatnonzero(general)]
            self._A = program.C[general][:, :n] @ self._W
            self._H = np.diag(np.sort(~flat).astype(float))
        probe = daqp.Model()
        probe.setup(np.eye(1), np.zeros(1), np.eye(1), np.ones(1))
        self._settings = _SETTINGS | typed_options("daqp", options, probe.settings)
        self.reset()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        W, size = self._W, len(lower)
        if W is not None:
            f, lower, upper = f.dot(W), lower.take(self._rows), upper.take(self._rows)
        if self._model is None:
            self._model = self._new()
            self._model.settings = self._settings
            flag, _ = self._model.setup(self._H, f, self._A, upper, lower)
        else:
            flag = self._model.update(None, f, None, upper, lower)
        if flag >= 0:
            x, _, flag, info = self._model.solve()
        if flag != 1:
            return _STATUS.get(flag, Status.error), None, None
        if W is None:
            return Status.optimal, x, info["lam"]
        return Status.optimal, W.dot(x), np.bincount(self._rows, info["lam"], size)

    def reset(self) -> None:
        self._model: Any = None


def _whitening(H: Array, flat: np.ndarray) -> Array | None:
    """W with Wᵀ H W = diag(0, I), which puts the ``flat`` variables first; or None if of no use.

    Given a diagonal Hessian DAQP is up to twice as fast, and its proximal iterations more exact.
    """
    if flat.all() or not flat.any():
        return None
    try:
        root = linalg.cholesky(H[np.ix_(~flat, ~flat)])
    except linalg.LinAlgError:
        return None
    if root.diagonal().min() < _LEAST_PIVOT * root.diagonal().max():
        return None
    W, count = np.zeros(H.shape), flat.sum()
    W[flat, np.arange(count)] = 1.0
    W[~flat, count:] = linalg.solve_triangular(root, np.eye(len(root)))
    return W
