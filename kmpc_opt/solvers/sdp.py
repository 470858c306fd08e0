"""Solve a PICOS problem with a named solver."""

from __future__ import annotations

import contextlib
import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from kmpc_opt.errors import SolverError, suggest
from kmpc_opt.solvers.adapters.base import Options, bad_value, unknown_option
from kmpc_opt.solvers.adapters.quiet import to_standard_error
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.registry import SOLVERS, able
from kmpc_opt.solvers.status import Status

if TYPE_CHECKING:
    import picos

# Left to itself PICOS raises for an infeasible problem, and allows a million iterations.
_SETTINGS = {"primals": None, "duals": None, "max_iterations": 200}


def require_sdp(name: str) -> None:
    """Raise SolverError if this LMI solver is unknown, missing or unlicensed."""
    if name not in able("sdp"):
        raise SolverError(f"There is no LMI solver {name!r}. {suggest(name, able('sdp'))}")
    if fault := SOLVERS[name].fault() or SOLVERS[name].lmi_licence_fault():
        raise SolverError(fault)


@modelling()  # PICOS hands its settings to CVXOPT in a global.
def solve_sdp(problem: picos.Problem, solver: str, options: Options | None = None) -> Status:
    """Solve under PICOS's ``options``, and load the point if the solver returned one.

    ``optimal`` is the solver's word, and ``inaccurate`` a point at which it stopped early. Either
    may miss definiteness by rounding, so the caller checks eigenvalues with its own margin.
    """
    import picos

    require_sdp(solver)
    if solver == "qics":
        from kmpc_opt.compiled import check_caches_of  # Numba is slow to import.

        check_caches_of("qics")
    settings = _SETTINGS | _checked(options or {}) | {"solver": solver}
    try:
        with (
            to_standard_error() if options else contextlib.nullcontext(),
            warnings.catch_warnings(action="ignore"),
            np.errstate(all="ignore"),
        ):
            solution = problem.solve(**settings)
    except (ArithmeticError, ValueError, picos.SolutionFailure):
        return Status.error
    if solution.problemStatus in ("infeasible", "unbounded"):
        return Status(solution.problemStatus)
    values = [solution.primals.get(variable) for variable in problem.variables.values()]
    if any(value is None or not np.isfinite(value).all() for value in values):
        return Status.error
    return Status.optimal if solution.claimedStatus == "optimal" else Status.inaccurate


def _checked(options: Options) -> dict[str, Any]:
    import picos
    from picos.modeling.options import OPTION_OBJS

    known = [option.name for option in OPTION_OBJS]
    for key, value in options.items():
        if key not in known:
            raise unknown_option("PICOS", key, known)
        try:
            picos.Options(**{key: value})
        except (TypeError, ValueError):
            raise bad_value("PICOS", key, value) from None
    return dict(options)
