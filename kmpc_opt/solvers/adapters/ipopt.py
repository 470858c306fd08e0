"""IPOPT, as CasADi's wheel bundles it: an interior-point method that finds local optima."""

from __future__ import annotations

import contextlib
from typing import Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options
from kmpc_opt.solvers.adapters.quiet import silenced
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_SETTINGS = {
    "print_level": 0,
    "sb": "yes",
    "option_file_name": "",
    "tol": 1e-9,
    "constr_viol_tol": 1e-8,
    "acceptable_tol": 1e-7,
    "acceptable_constr_viol_tol": 1e-7,
    "bound_relax_factor": 1e-10,
    "diverging_iterates_tol": 1e10,
    "max_iter": 1000,
}
_LINEAR_ROWS = {
    "hessian_constant": "yes",
    "jac_c_constant": "yes",
    "jac_d_constant": "yes",
    "mu_strategy": "adaptive",
    "min_refinement_steps": 0,
    "mumps_pivot_order": 0,
    "mumps_permuting_scaling": 0,
    "mumps_scaling": 0,
}
_CAREFUL = {"mu_strategy": "monotone", "min_refinement_steps": 1, "mumps_scaling": 77}
RETRIES = (_CAREFUL, _CAREFUL | {"bound_relax_factor": 0.0, "acceptable_iter": 0})
_STATUS = {
    "Solve_Succeeded": Status.optimal,
    "Solved_To_Acceptable_Level": Status.optimal,
    "Feasible_Point_Found": Status.optimal,  # Of a problem with no freedom left.
    "Search_Direction_Becomes_Too_Small": Status.inaccurate,
    "Infeasible_Problem_Detected": Status.infeasible,
    "Diverging_Iterates": Status.unbounded,
    "User_Requested_Stop": Status.limit,
    "Maximum_Iterations_Exceeded": Status.limit,
    "Maximum_CpuTime_Exceeded": Status.limit,
    "Maximum_WallTime_Exceeded": Status.limit,
}


class Ipopt(Adapter):
    @modelling()  # CasADi's symbols are not safe to build in several threads either.
    def __init__(self, program: Program, options: Options) -> None:
        import casadi

        def matrix(M: Any) -> Any:
            return casadi.DM(sparse.csc_matrix(M))

        n = program.n
        products = program.products
        x = casadi.MX.sym("x", n)
        f = casadi.MX.sym("f", n)
        rows = matrix(program.A) @ x
        if products:
            places = (products.row - n, np.arange(len(products)))
            sums = sparse.coo_array((products.weight, places), (rows.numel(), len(products)))
            rows += matrix(sums) @ (x[products.left.tolist()] * x[products.right.tolist()])
        cost = casadi.bilin(matrix(program.H), x, x) / 2 + casadi.dot(f, x)
        nlp = {"x": x, "p": f, "f": cost, "g": casadi.densify(rows)}

        settings: dict[str, Any] = _SETTINGS | ({} if products else _LINEAR_ROWS)
        for key, value in options.items():
            settings[key] = _checked(key, value)
        self._solver = _nlpsol(nlp, settings)

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        n = len(f)
        bounds = {"lbx": lower[:n], "ubx": upper[:n], "lbg": lower[n:], "ubg": upper[n:]}
        result = self._solver(x0=0 if start is None else start, p=f, **bounds)
        status = _STATUS.get(self._solver.stats()["return_status"], Status.error)
        x, on_bounds, on_rows = (result[key].full().ravel() for key in ("x", "lam_x", "lam_g"))
        return status, x, np.r_[on_bounds, on_rows]

    def reset(self) -> None:
        """Every solve starts afresh."""


def _nlpsol(nlp: dict[str, Any], settings: Options) -> Any:
    import casadi

    quiet = {"print_time": False, "show_eval_warnings": False, "calc_lam_p": False}
    return casadi.nlpsol("program", "ipopt", nlp, {"ipopt": dict(settings), **quiet})


def _checked(key: str, value: Any) -> Any:
    """The value in the form that IPOPT takes, found by trying it on a problem of one variable."""
    forms = [("yes" if value else "no") if isinstance(value, bool) else value]
    if isinstance(value, str) and value.lstrip("+-.")[:1].isdigit():
        with contextlib.suppress(ValueError):
            forms.insert(0, float(value))
    for form in forms:
        if not _is_mangled(key, form) and _tried(key, form)[0]:
            return form
    raise SolverError(
        f"ipopt has no option {key!r}, or does not take {value!r} for it. "
        "See the options in ipopt's manual."
    )


def _is_mangled(key: str, value: Any) -> bool:
    """CasADi cuts any number down to a C integer, where that is the option's type."""
    if not isinstance(value, int | float) or (abs(value) < 2**31 and value == int(value)):
        return False
    return value != value or "is_int()" in _tried(key, "?")[1]


def _tried(key: str, value: Any) -> tuple[bool, str]:
    """Whether IPOPT runs with this option, and CasADi's error if there was one."""
    import casadi

    x = casadi.MX.sym("x")
    try:
        with silenced():
            probe = _nlpsol({"x": x, "f": x**2}, _SETTINGS | {key: value})
            probe(x0=1)
    except RuntimeError as error:
        return False, str(error)
    return probe.stats()["return_status"] != "Invalid_Option", ""
