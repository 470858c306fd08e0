"""Choose a solver for a program, or say why the one that was named is unfit."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.compiling.reduction import MOST_CONDENSED
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import Solver, able, find

# Past these sizes an interior-point method is as fast as a warm active set, and far faster cold.
_MOST_COSTLY_VARIABLES = 800
_MOST_COSTLY_ENTRIES = 1_000_000
# Past these, the dense matrices take too long to make.
_MOST_ENTRIES = 20_000_000
_MOST_EQUALITIES = 2500
# In its worst step an active set goes through its dense matrix about twice for each active row.
# It is twice as slow as an interior point once rows times entries are this many times the nonzeros.
_DENSE_PER_SPARSE = 6500
_LEAST_MULTIPLIER = 1e-6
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
    """Whether the dense program that is left once the equalities are eliminated is small.

    Its time goes by the active rows, and at most as many are active as there are variables that
    the cost depends on. The others only have to be somewhere feasible.
    """
    has_variables = np.diff(program.A.indptr) > 0
    equal = (program.lower == program.upper)[program.n :]
    E = program.A[has_variables & equal]
    inequalities = int((has_variables & ~equal).sum())
    free = program.n - E.shape[0]
    equalities = E.shape[0]
    # The cost depends on whatever a chain of equalities ties to one of its own variables.
    _, group = connected_components(sparse.block_array([[None, E.T], [E, None]]), directed=False)
    tied = np.isin(group, group[: program.n][~program.costless])
    costly = int(tied[: program.n].sum() - tied[program.n :].sum())
    if (
        costly > _MOST_COSTLY_VARIABLES
        or costly * inequalities > _MOST_COSTLY_ENTRIES
        or free * (free + inequalities) > _MOST_ENTRIES
        or equalities > _MOST_EQUALITIES
        or program.n > MOST_CONDENSED
    ):
        return False
    affordable = _DENSE_PER_SPARSE * (program.A.nnz + program.H.nnz) / max(free * inequalities, 1)
    # Away from rest, about twice as many rows are active.
    return costly <= affordable or 2 * _active_at_rest(program) <= affordable


def _active_at_rest(program: Program) -> int:
    """The inequalities that hold the optimum back when every parameter is zero."""
    engine = Engine(program, find("piqp"), {})
    y = engine.solve(np.zeros(program.C.shape[1] - program.n - 1)).y
    ranged = engine.program.lower < engine.program.upper
    return 0 if y is None else int((np.abs(y[ranged]) > _LEAST_MULTIPLIER).sum())
