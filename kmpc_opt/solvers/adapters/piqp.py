"""PIQP: a sparse proximal interior-point method, which keeps its symbolic factorisation."""

from __future__ import annotations

import contextlib
from typing import Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, bad_value, typed_options
from kmpc_opt.solvers.adapters.quiet import printf_to_standard_error
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_SETTINGS = {"eps_abs": 1e-8, "eps_rel": 1e-10, "max_iter": 100}
# The duality gap is a sum over the rows, and so is the rounding below which it cannot fall.
_GAP_PER_ROW = 5e-11
_CAREFUL = {"iterative_refinement_always_enabled": True, "tau": 0.9, "max_iter": 500}
RETRIES = (_CAREFUL | {"eps_abs": 1e-7, "eps_duality_gap_abs": 1e-6},)
_STATUS = {
    "PIQP_SOLVED": Status.optimal,
    "PIQP_MAX_ITER_REACHED": Status.limit,
    "PIQP_PRIMAL_INFEASIBLE": Status.infeasible,
    "PIQP_DUAL_INFEASIBLE": Status.unbounded,
}


class Piqp(Adapter):
    """Its meter counts in iterations, which all take the same work."""

    def __init__(self, program: Program, options: Options) -> None:
        import piqp

        n = self._n = program.n
        equal = (program.lower == program.upper)[n:]
        self._equal = n + np.flatnonzero(equal)
        self._ranged = n + np.flatnonzero(~equal)
        self._matrices = {
            "P": sparse.csc_matrix(program.H),
            "A": sparse.csc_matrix(program.A[equal]),
            "G": sparse.csc_matrix(program.A[~equal]),
        }
        self._new = piqp.SparseSolver
        self._solver: Any = None
        gap = {"eps_duality_gap_abs": _GAP_PER_ROW * len(program.lower)}
        self._settings = _SETTINGS | gap | _checked(options)
        verbose = self._settings.get("verbose")
        self._logging = printf_to_standard_error if verbose else contextlib.nullcontext

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        n = self._n
        equal = self._equal
        ranged = self._ranged
        vectors = {"c": f, "b": upper[equal], "h_l": lower[ranged], "h_u": upper[ranged]}
        if self._solver is None:
            self._solver = self._new()
            for key, value in self._settings.items():
                setattr(self._solver.settings, key, value)
            self._solver.setup(**self._matrices, **vectors, x_l=lower[:n], x_u=upper[:n])
        else:
            self._solver.update(**vectors)
        with self._logging():
            status = _STATUS.get(self._solver.solve().name, Status.error)
        result = self._solver.result
        if self.meter is not None:
            self.meter.spent += result.info.iter + 1  # One more is for its starting point.
        y = np.empty(len(lower))
        y[:n] = result.z_bu - result.z_bl
        y[equal] = result.y
        y[ranged] = result.z_u - result.z_l
        return status, np.array(result.x), y

    def reset(self) -> None:
        self._solver = None


def option_defaults() -> dict[str, Any]:
    import piqp

    probe = piqp.SparseSolver()
    names = [name for name in dir(probe.settings) if not name.startswith("_")]
    return {name: getattr(probe.settings, name) for name in names}


def _checked(options: Options) -> dict[str, Any]:
    """PIQP says only that some setting is invalid, so each is tried alone on one variable."""
    import piqp

    typed = typed_options("piqp", options, option_defaults())
    for key in typed.keys() - {"verbose"}:
        probe = piqp.SparseSolver()
        try:
            setattr(probe.settings, key, typed[key])
        except TypeError:
            raise bad_value("piqp", key, options[key]) from None
        probe.setup(sparse.csc_matrix(np.eye(1)), np.zeros(1))
        if probe.solve().name in ("PIQP_INVALID_SETTINGS", "PIQP_UNSOLVED"):
            raise bad_value("piqp", key, options[key])
    return typed
