"""Choose a solver for a program, or say why the one that was named is unfit."""

from __future__ import annotations

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import Solver, able, find

_MOST_DENSE_VARIABLES = 500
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
    equalities = int((program.lower == program.upper).sum())
    small = program.n - equalities <= _MOST_DENSE_VARIABLES and equalities <= _MOST_DENSE_EQUALITIES
    return "daqp" if small else "piqp"
