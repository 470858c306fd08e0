"""Choose a solver for a program, or say why the one that was named is unfit."""

from __future__ import annotations

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters import piqp
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import Solver, able, find
from kmpc_opt.solvers.tuning import TUNING
from kmpc_opt.solvers.work import ActiveSetWork

_DESCRIPTIONS = {
    "bilinear": "is bilinear or nonconvex",
    "milp": "has integer variables",
    "miqp": "has integer variables and a quadratic objective",
}


def choose(
    program: Program, name: str | None, options: Options, *, once: bool, other_mend: str = ""
) -> Solver:
    """The named solver if it is fit for the program. Without a name, the one to begin with.

    ``once`` is whether the program is solved only once, so that a warm start is of no use.
    """
    needs = program.needs
    solver = find(name or _default(program, options, once))
    if lacking := sorted(needs - set(solver.solves)):
        raise SolverError(
            f"The problem {' and '.join(_DESCRIPTIONS[need] for need in lacking)}, which "
            f"{solver.name} cannot solve. Use the solver {' or '.join(able(*needs))}{other_mend}."
        )
    return solver


def _default(program: Program, options: Options, once: bool) -> str:
    needs = program.needs
    if needs != {"qp"}:
        return next(name for name in ("highs", "ipopt", "gurobi") if name in able(*needs))
    work = ActiveSetWork.once_condensed(program)
    entries = work.variables * (work.variables + work.rows)
    if program.n > TUNING.most_variables_to_condense or entries > TUNING.most_dense_entries:
        return "piqp"
    if options:
        return "piqp" if options.keys() <= piqp.option_defaults().keys() else "daqp"
    return "piqp" if once and work.cold_solve() > TUNING.most_work_of_one_dense_solve else "daqp"
