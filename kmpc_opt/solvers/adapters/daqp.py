"""DAQP: a dense dual active-set method, warm-started from the last active set.

A singular Hessian is left to DAQP's proximal iterations, which converge to the true optimum.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, typed_options
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_MOST_ENTRIES = 50_000_000
_SETTINGS = {"primal_tol": 1e-9}
RETRIES = ({"eps_prox": 1e-3},)
_STATUS = {
    1: Status.optimal,
    -1: Status.infeasible,
    -3: Status.unbounded,
    -4: Status.limit,
    -6: Status.infeasible,
    -7: Status.limit,
}


class Daqp(Adapter):
    def __init__(self, program: Program, options: Options) -> None:
        import daqp

        if program.n * len(program.lower) > _MOST_ENTRIES:
            raise SolverError(
                f"This problem, with {program.n} variables and {program.A.shape[0]} rows, is too "
                "large for daqp's dense matrices. Use the solver piqp."
            )
        self._new = daqp.Model
        self._H = program.H.toarray()
        self._A = program.A.toarray()
        self._model: Any = None
        probe = daqp.Model()
        probe.setup(np.eye(1), np.zeros(1), np.eye(1), np.ones(1))
        self._settings = _SETTINGS | typed_options("daqp", options, probe.settings)

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        if self._model is None:
            self._model = self._new()
            self._model.settings = self._settings
            flag, _ = self._model.setup(self._H, f, self._A, upper, lower)
        else:
            flag = self._model.update(None, f, None, upper, lower)
        if flag < 0:
            return _STATUS.get(flag, Status.error), None, None
        x, _, flag, info = self._model.solve()
        return _STATUS.get(flag, Status.error), x, info["lam"]

    def reset(self) -> None:
        self._model = None
