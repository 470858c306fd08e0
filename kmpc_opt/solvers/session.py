"""A Pyomo model, compiled once and then solved for one measurement after another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.constraint import ConstraintData
from pyomo.core.base.var import VarData
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.choice import choose
from kmpc_opt.solvers.compiling.extraction import Extraction, extract
from kmpc_opt.solvers.compiling.lowering import Lowering
from kmpc_opt.solvers.engine import Engine, Solution
from kmpc_opt.solvers.program import Program, fastest
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.switching import SwitchingEngine, default_engine

_BILINEAR_GAP = 1e-5
"""How far, relatively, a bilinear optimum may lie above the convex one that it started from."""


def open_session(
    model: pyo.ConcreteModel,
    parameters: Sequence[VarData],
    solver: str | None = None,
    options: Options | None = None,
    *,
    multipliers: Sequence[VarData] = (),
    once: bool = False,
) -> Session:
    """Compile ``model``, in which the variables ``parameters`` stand for measurements.

    With no ``solver`` and no ``options``, a convex QP gets the default of ``switching.py``.
    ``once`` says that it will be solved only once, so that no time is spent on warm starts.

    ``multipliers`` are unfixed variables that multiply others. They hold values at which the rest
    is a convex QP, whose solution starts the bilinear solve. The model is left as it was found,
    and later changes to it do not reach the session.

    >>> model = pyo.ConcreteModel()
    >>> model.p, model.x = pyo.Var(), pyo.Var(bounds=(-1, 1))
    >>> model.cost = pyo.Objective(expr=(model.x - model.p) ** 2)
    >>> session = open_session(model, [model.p])
    >>> solution = session.solve(np.array([3.0]))
    >>> print(solution.status, round(solution.objective, 6), session.reader([model.x])(solution))
    optimal 4.0 [1.]
    """
    options = options or {}
    extraction = extract(model, parameters)
    mend = ', or set controller.multipliers = "fixed"' if multipliers else ""
    engine = _engine_for(extraction.program, solver, options, once, mend)
    if not (extraction.program.products and multipliers):
        return Session(extraction, engine)
    fixed = extract(model, parameters, frozen=multipliers)
    convex = Session(fixed, _engine_for(fixed.program, None, {}, once))
    assert isinstance(engine, Engine)
    return _BilinearSession(extraction, engine, convex)


def _engine_for(
    program: Program, name: str | None, options: Options, once: bool, mend: str = ""
) -> Engine | SwitchingEngine:
    """A name, and options, which belong to one solver, each rule out switching."""
    chosen = choose(program, name, options, once=once, other_mend=mend)
    if chosen.name == "daqp" and not (name or options or once):
        return default_engine(program)
    return Engine(program, chosen, options)


class Session:
    """A compiled model and its warm solver. ``size`` is (variables, rows) after compiling."""

    def __init__(self, extraction: Extraction, engine: Engine | SwitchingEngine) -> None:
        self._extraction = extraction
        self._engine = engine
        # Each solver has its own reduction, and a solution's program tells whose it is.
        self._reductions = {id(one.program): one.reduction for one in engine.engines}
        self._lowerings: dict[int, Lowering] = {}
        first = engine.engines[0].program
        self.size: tuple[int, int] = (first.n, first.A.shape[0])

    @property
    def solver(self) -> str:
        """The solver that gave the last solution, or before any, the one that will begin."""
        return self._engine.solver

    def solve(self, p: Array) -> Solution:
        """Solve at the parameters p. A failure is a status, and the next solve starts cold."""
        return self._engine.solve(p)

    def reset(self) -> None:
        """Drop the warm start, so that the solves which follow repeat exactly."""
        self._engine.reset()

    def reader(self, variables: Sequence[VarData]) -> Callable[[Solution], Array]:
        """A function that gives these variables' values in any solution of this session."""
        keys = [id(variable) for variable in variables]
        width = self._extraction.program.C.shape[1]
        column = self._extraction.column
        # A fixed variable is a multiple of the 1 that ends z.
        columns = [column.get(key, width - 1) for key in keys]
        weights = [1.0 if key in column else self._extraction.constant[key] for key in keys]
        entries = np.array(weights, dtype=float), (np.arange(len(keys)), np.array(columns, int))
        picked = sparse.csr_array(entries, (len(keys), width))
        matrices = {key: fastest(picked @ form.T) for key, form in self._reductions.items()}
        return lambda solution: matrices[id(solution.program)].dot(solution.z)

    def lowered(self, solution: Solution) -> Solution:
        """The same optimum, with the bounds that cost nothing as low as the rows let them be.

        Such variables are not unique, and a solver leaves them anywhere.
        """
        key = id(solution.program)
        if key not in self._lowerings:
            self._lowerings[key] = Lowering(solution.program)
        return replace(solution, z=self._lowerings[key](solution.z))

    def duals(self, solution: Solution, constraints: Sequence[ConstraintData]) -> Array:
        """d(optimal value)/d(active bound) of each inequality, as Pyomo holds its body and bounds.

        That is negative at an active upper bound, positive at a lower one, and otherwise zero.
        """
        if solution.status is not Status.optimal:
            raise SolverError(f"There are no duals, because the status is {solution.status}.")
        if solution.y is None:
            raise SolverError(f"{self.solver} gave no duals for this problem. Use another solver.")
        for constraint in constraints:
            if constraint.equality or id(constraint) not in self._extraction.row:
                raise SolverError(f"{constraint.name} is not an active inequality: it has no dual.")
        rows = [self._extraction.row[id(constraint)] for constraint in constraints]
        return self._reductions[id(solution.program)].original_duals(solution.y)[rows]


class _BilinearSession(Session):
    """Starts from the optimum at fixed multipliers, and must do as well as that."""

    _engine: Engine

    def __init__(self, extraction: Extraction, engine: Engine, convex: Session) -> None:
        super().__init__(extraction, engine)
        self._convex = convex
        self._start = convex.reader([extraction.variables[j] for j in self._engine.reduction.kept])

    def solve(self, p: Array) -> Solution:
        fixed = self._convex.solve(p)
        if fixed.status is not Status.optimal:
            return self._engine.solve(p)
        solution = self._engine.solve(p, self._start(fixed))
        allowed = fixed.objective + _BILINEAR_GAP * max(1.0, abs(fixed.objective))
        if solution.status is Status.optimal and solution.objective > allowed:
            solution.status = Status.inaccurate
        return solution

    def reset(self) -> None:
        super().reset()
        self._convex.reset()
