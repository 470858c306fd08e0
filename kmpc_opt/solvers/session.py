"""A Pyomo model, compiled once and then solved for one measurement after another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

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
from kmpc_opt.solvers.program import fastest
from kmpc_opt.solvers.registry import Solver
from kmpc_opt.solvers.status import Status

_BILINEAR_GAP = 1e-5


def open_session(
    model: pyo.ConcreteModel,
    parameters: Sequence[VarData],
    solver: str | None = None,
    options: Options | None = None,
    *,
    multipliers: Sequence[VarData] = (),
) -> Session:
    """Compile ``model``, in which the variables ``parameters`` stand for measurements.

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
    extraction = extract(model, parameters)
    mend = ', or set controller.multipliers = "fixed"' if multipliers else ""
    chosen = choose(extraction.program, solver, mend)
    if not (extraction.program.products and multipliers):
        return Session(extraction, chosen, options or {})
    fixed = extract(model, parameters, frozen=multipliers)
    convex = Session(fixed, choose(fixed.program, None), {})
    return _BilinearSession(extraction, chosen, options or {}, convex)


class Session:
    """A compiled model and its warm solver. ``size`` is (variables, rows) after compiling."""

    def __init__(self, extraction: Extraction, solver: Solver, options: Options) -> None:
        self._extraction = extraction
        self._engine = Engine(extraction.program, solver, options)
        self.solver = solver.name
        self.size: tuple[int, int] = (self._engine.program.n, self._engine.program.A.shape[0])

    def solve(self, p: Array) -> Solution:
        """Solve at the parameters p. A failure is a status, and the next solve starts cold."""
        return self._engine.solve(p)

    def reset(self) -> None:
        """Drop the warm start, so that the solves which follow repeat exactly."""
        self._engine.reset()

    def reader(self, variables: Sequence[VarData]) -> Callable[[Solution], Array]:
        """A function that gives these variables' values in any solution of this session."""
        keys = [id(variable) for variable in variables]
        T = self._engine.reduction.T
        column = self._extraction.column
        # A fixed variable is a multiple of the 1 that ends z.
        columns = [column.get(key, T.shape[0] - 1) for key in keys]
        weights = [1.0 if key in column else self._extraction.constant[key] for key in keys]
        entries = np.array(weights, dtype=float), (np.arange(len(keys)), np.array(columns, int))
        M = fastest(sparse.csr_array(entries, (len(keys), T.shape[0])) @ T)
        return lambda solution: M.dot(solution.z)

    def lowered(self, solution: Solution) -> Solution:
        """The same optimum, with the bounds that cost nothing as low as the rows let them be.

        Such variables are not unique, and a solver leaves them anywhere.
        """
        return replace(solution, z=self._lowering(solution.z))

    @cached_property
    def _lowering(self) -> Lowering:
        return Lowering(self._engine.program)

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
        return self._engine.reduction.original_duals(solution.y)[rows]


class _BilinearSession(Session):
    """Starts from the optimum at fixed multipliers, and must do as well as that."""

    def __init__(
        self, extraction: Extraction, solver: Solver, options: Options, convex: Session
    ) -> None:
        super().__init__(extraction, solver, options)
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
