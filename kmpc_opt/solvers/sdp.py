"""Solve a PICOS problem with a named solver, or write it in a standard format."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any

import numpy as np

from kmpc_opt.errors import SolverError, suggest
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.registry import SOLVERS, able
from kmpc_opt.solvers.status import Status

if TYPE_CHECKING:
    import picos


def require_sdp(name: str) -> None:
    """Raise SolverError if this LMI solver is unknown, missing or unlicensed."""
    if name not in able("sdp"):
        raise SolverError(f"There is no LMI solver {name!r}. {suggest(name, able('sdp'))}")
    if fault := SOLVERS[name].fault():
        raise SolverError(fault)


def solve_sdp(problem: picos.Problem, solver: str, options: Options | None = None) -> Status:
    """Solve, and give the variables their values if the solver returned a point."""
    import picos

    require_sdp(solver)
    settings: dict[str, Any] = {
        "primals": None,
        "duals": None,
        "max_iterations": 200,
        **(options or {}),
    }
    try:
        with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
            solution = problem.solve(solver=solver, **settings)
    except (ArithmeticError, ValueError, np.linalg.LinAlgError, picos.SolutionFailure):
        return Status.error
    if solution.problemStatus in ("infeasible", "unbounded"):
        return Status(solution.problemStatus)
    if solution.claimedStatus == "optimal":
        return Status.optimal
    return Status.inaccurate if all(v.valued for v in problem.variables.values()) else Status.error
