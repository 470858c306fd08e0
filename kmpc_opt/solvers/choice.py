"""Choose a solver for a program, or say why the one that was named is unfit."""

from __future__ import annotations

import numpy as np

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import Solver, able, find

# Past these sizes an interior-point method is as fast as a warm active set, and far faster cold.
_MOST_DENSE_VARIABLES = 800
_MOST_DENSE_ENTRIES = 1_000_000
_MOST_DENSE_EQUALITIES = 2500
_DESCRIPTIONS = {
    "bilinear": "is bilinear or nonconvex",
    "milp": "has integer variables",
    "miqp": "has integer variables and a quadratic objective",
}


def choose(program: Program, name: str | None, other_mend: str = "") -> Solver:
    """The named solver if it is fit for the program; without a name, the fastest reliable one."""
    needs = program.needs
    solver = find(name or _default(program))
    if lacking := sorted(needs - set(solver.solves)):
        raise SolverError(
            f"The problem {' and '.join(_DESCRIPTIONS[need] for need in lacking)}, which "
            f"{solver.name} cannot solve. Use the solver {' or '.join(able(*needs))}{other_mend}."
        )
    return solver


def _default(program: Program) -> str:
    needs = program.needs
    if needs != {"qp"}:
        return next(name for name in ("highs", "ipopt", "gurobi") if name in able(*needs))
    return "daqp" if _is_small(program) else "piqp"


def _is_small(program: Program) -> bool:
    """Whether the dense program that is left once the equalities are eliminated is small."""
    has_variables = np.diff(program.A.indptr) > 0
    equal = (program.lower == program.upper)[program.n :]
    equalities, inequalities = (int((has_variables & rows).sum()) for rows in (equal, ~equal))
    free = program.n - equalities
    return (
        free <= _MOST_DENSE_VARIABLES
        and free * inequalities <= _MOST_DENSE_ENTRIES
        and equalities <= _MOST_DENSE_EQUALITIES
    )
