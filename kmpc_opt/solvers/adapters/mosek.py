"""MOSEK, through its Optimizer API."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, bad_value, unknown_option
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_SETTINGS = {
    "intpnt_qo_tol_pfeas": 1e-9,
    "intpnt_qo_tol_dfeas": 1e-9,
    "intpnt_qo_tol_rel_gap": 1e-9,
    "mio_tol_rel_gap": 1e-8,
}
_LIMITS = (
    *("trm_max_iterations", "trm_max_time", "trm_objective_range", "trm_user_callback"),
    *("trm_mio_num_branches", "trm_mio_num_relaxs", "trm_num_max_num_int_solutions"),
    *("trm_server_max_time", "trm_server_max_memory"),
)


def licence_fault() -> str | None:
    code = _refusal("pts")
    return code and (
        f"mosek has no valid licence (error {code}). Save one as "
        "~/mosek/mosek.lic, or set MOSEKLM_LICENSE_FILE to its path."
    )


def conic_licence_fault() -> str | None:
    code = _refusal("pton")
    return code and (
        f"mosek's licence lacks the feature PTON (error {code}), which an LMI needs. "
        "Use the LMI solver cvxopt or qics, or a licence with that feature."
    )


@functools.cache
def _refusal(feature: str) -> str | None:
    """The number of the error with which this feature of the licence is refused, if it is."""
    import mosek

    try:
        with mosek.Env() as env:
            env.checkoutlicense(getattr(mosek.feature, feature))
    except mosek.Error as error:
        return str(int(error.errno))
    return None


class Mosek(Adapter):
    def __init__(self, program: Program, options: Options) -> None:
        import mosek

        n, m = program.n, program.A.shape[0]
        task = self.task = mosek.Task()
        for key, value in (_SETTINGS | dict(options)).items():
            _set_parameter(task, key, value)
        task.appendvars(n)
        task.appendcons(m)
        task.putobjsense(mosek.objsense.minimize)
        A = program.A.tocoo()
        H = sparse.tril(program.H, format="coo")
        task.putaijlist(A.row.tolist(), A.col.tolist(), A.data.tolist())
        if H.nnz:
            task.putqobj(H.row.tolist(), H.col.tolist(), H.data.tolist())
        for j in program.integer.tolist():
            task.putvartype(j, mosek.variabletype.type_int)
        self._integer = len(program.integer) > 0
        self._keys = [_bound_key(*pair) for pair in zip(program.lower, program.upper, strict=True)]

    def load(self, f: Array, lower: Array, upper: Array) -> None:
        """Put the vectors in the task. MOSEK ignores a bound that its key calls infinite."""
        n = len(f)
        task = self.task
        low, high = (np.where(np.isfinite(bound), bound, 0.0).tolist() for bound in (lower, upper))
        task.putcslice(0, n, f.tolist())
        task.putvarboundslice(0, n, self._keys[:n], low[:n], high[:n])
        task.putconboundslice(0, len(low) - n, self._keys[n:], low[n:], high[n:])

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        import mosek

        self.load(f, lower, upper)
        try:
            ending = self.task.optimize()
        except mosek.Error as error:
            raise SolverError(f"mosek failed ({error}). Use another solver.") from error
        return self.answer(ending)

    def answer(self, ending: Any) -> Answer:
        """Read the task's solution, after a solve that ended with this response code."""
        import mosek

        task = self.task
        limited = ending in [getattr(mosek.rescode, name) for name in _LIMITS]
        stalled = Status.inaccurate if ending == mosek.rescode.trm_stall else Status.error
        failure = Status.limit if limited else stalled
        kinds = [mosek.soltype.itg] if self._integer else [mosek.soltype.bas, mosek.soltype.itr]
        kind = next((kind for kind in kinds if task.solutiondef(kind)), None)
        if kind is None:
            return failure, None, None
        if task.getsolsta(kind) == mosek.solsta.integer_optimal:
            return Status.optimal, np.array(task.getxx(kind)), None
        if task.getsolsta(kind) == mosek.solsta.optimal:
            on_bounds = np.subtract(task.getsux(kind), task.getslx(kind))
            on_rows = np.subtract(task.getsuc(kind), task.getslc(kind))
            return Status.optimal, np.array(task.getxx(kind)), np.r_[on_bounds, on_rows]
        verdicts = {
            mosek.prosta.prim_infeas: Status.infeasible,
            mosek.prosta.prim_and_dual_infeas: Status.infeasible,
            mosek.prosta.prim_infeas_or_unbounded: Status.unbounded,
            mosek.prosta.dual_infeas: Status.unbounded,
        }
        return verdicts.get(task.getprosta(kind), failure), None, None

    def reset(self) -> None:
        import mosek

        for kind in (mosek.soltype.bas, mosek.soltype.itr, mosek.soltype.itg):
            self.task.deletesolution(kind)


def _bound_key(low: float, high: float) -> Any:
    from mosek import boundkey

    if low == high:
        return boundkey.fx
    if np.isfinite(low):
        return boundkey.ra if np.isfinite(high) else boundkey.lo
    return boundkey.up if np.isfinite(high) else boundkey.fr


def _set_parameter(task: Any, key: str, value: Any) -> None:
    """Set a parameter that is named like ``MSK_IPAR_NUM_THREADS`` or like ``num_threads``."""
    import mosek

    families = {"DPAR": mosek.dparam, "IPAR": mosek.iparam, "SPAR": mosek.sparam}
    full = {
        name: f"MSK_{prefix}_{name.upper()}"
        for prefix, family in families.items()
        for name in vars(family)
        if isinstance(getattr(family, name), family)
    }
    name = full.get(key.lower(), key.upper())
    if name not in full.values():
        raise unknown_option("mosek", key, full)
    try:
        task.putparam(name, str(int(value) if isinstance(value, bool) else value))
    except mosek.Error:
        raise bad_value("mosek", key, value) from None
