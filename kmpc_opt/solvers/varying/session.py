"""Fills a pattern in for one set of parameters, condenses it, solves it, and checks the answer."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pyomo.environ as pyo
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Answer, Options
from kmpc_opt.solvers.adapters.dense import DenseDaqp
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import TOLERANCE, Program
from kmpc_opt.solvers.registry import find
from kmpc_opt.solvers.session import open_session
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.varying.pattern import NoPattern, Pattern, Reading, read_pattern, variables_of

_LARGEST = 1e30
"""Larger parameters could overflow, since the data holds their products."""
_MATRIX_PRODUCT_SPEED = 16
"""A dense matrix product does about this many multiplications in the time of a sparse one."""
_LARGE_WORKSPACE = 5_000_000
"""From this many numbers in T on, a workspace is worth the time to allocate it again."""


@dataclass(slots=True, eq=False)
class VaryingSolution:
    """``values`` go by variable.

    ``multipliers`` holds each condensed row's multiplier, and the bounds that gave its ends.
    """

    status: str
    objective: float = math.nan
    values: Array | None = None
    multipliers: tuple[Array, np.ndarray] | None = None


class _Workspace(NamedTuple):
    """The arrays that ``_condense`` fills, in the order of its arguments."""

    entries: Array
    T: Array
    QT: Array
    A: Array
    ends: Array
    source: np.ndarray
    line: Array


class VaryingSession:
    """Like ``Session``, for a model whose ``parameters`` may multiply its variables.

    A model that has no pattern, as with integer variables, is compiled afresh for each solve.
    The ``reading`` of a session on an identical model saves reading this one.
    """

    def __init__(
        self,
        model: pyo.ConcreteModel,
        parameters: Sequence[Any],
        solver: str | None = None,
        options: Options | None = None,
        reading: Reading | None = None,
    ) -> None:
        self._model = model
        self._parameters = parameters
        self._named = solver
        self._options = options or {}
        self._solver = find(solver or DenseDaqp.name)
        self.solver = self._solver.name
        self._dense = DenseDaqp(self._options) if self.solver == DenseDaqp.name else None
        self.reading = reading
        with modelling():
            with contextlib.suppress(NoPattern):
                self.reading = reading or read_pattern(model, parameters)
            self._variables = variables_of(model, parameters)
            self._constraints = list(model.component_data_objects(pyo.Constraint, active=True))
        self._column = {id(v): j for j, v in enumerate(self._variables)}
        if self.reading is None:
            return
        pattern = self.reading.pattern
        self._z = np.ones(len(pattern.free) + 1)
        self._p = np.ones(len(parameters) + 1)
        self._free_and_one = np.r_[pattern.free, len(self._variables)]
        self._shape_of_T = len(self._variables) + 1, len(self._z)
        in_definitions = pattern.start[len(pattern.defined)]
        self._sweeps_back = _MATRIX_PRODUCT_SPEED * in_definitions < math.prod(self._shape_of_T)

    @cached_property
    def _workspace(self) -> _Workspace:
        assert self.reading is not None
        pattern = self.reading.pattern
        size = len(pattern.free)
        T = np.zeros(self._shape_of_T)
        T[self._free_and_one, np.arange(size + 1)] = 1.0
        return _Workspace(
            entries=np.zeros(pattern.start[-1] + len(pattern.owner)),
            T=T,
            QT=np.zeros(self._shape_of_T),
            A=np.zeros((pattern.distinct, size)),
            ends=np.zeros((3, pattern.distinct)),
            source=np.zeros((2, pattern.distinct), dtype=np.int64),
            line=np.zeros(size + 1),
        )

    def release(self) -> None:
        """Free a large workspace until the next solve, so that another session has its room."""
        if self.reading is not None and math.prod(self._shape_of_T) >= _LARGE_WORKSPACE:
            vars(self).pop("_workspace", None)

    def solve(self, p: Array) -> VaryingSolution:
        """Solve at the parameters p. A failure is a status. No solve depends on an earlier one."""
        if not np.abs(p).max(initial=0.0) < _LARGEST:
            return VaryingSolution(Status.error)
        if self.reading is None:
            return self._solve_afresh(p)
        self._p[:-1] = p
        pattern = self.reading.pattern
        entries, T, QT, _, (lower, upper, _), source, _ = workspace = self._workspace
        if not _condense(pattern, self._p, *workspace):
            return VaryingSolution(Status.infeasible)
        if self._sweeps_back:
            _sweep_back(pattern, entries, QT)
            Q = QT[self._free_and_one]
        else:
            Q = T.T.dot(QT)
        Q = Q + Q.T
        if not abs(Q.sum()) < 1e100:
            return VaryingSolution(Status.error)
        status, x, y = self._solve_dense(Q, lower, upper)
        if x is None:
            return VaryingSolution(status)
        z = self._z
        z[:-1] = x
        multipliers = None if y is None else (y, source.copy())
        return VaryingSolution(status, float(z.dot(Q).dot(z)) / 2, T.dot(z), multipliers)

    def reader(self, variables: Sequence[Any]) -> Callable[[VaryingSolution], Array]:
        """A function that gives these unfixed variables' values in an optimal solution."""
        columns = np.array([self._column[id(variable)] for variable in variables])
        return lambda solution: solution.values[columns]  # type: ignore[index]

    def duals(self, solution: VaryingSolution, constraints: Sequence[Any]) -> Array:
        """d(optimal value)/d(bound) of each one-sided inequality, as ``Session.duals``."""
        if solution.multipliers is None:
            raise SolverError(f"{self.solver} gave no duals for this problem. Use another solver.")
        assert self.reading is not None
        (y, source) = solution.multipliers
        sign = self.reading.sign
        duals = np.bincount(np.where(y > 0, source[1], source[0]), -y, len(sign)) * sign
        return duals[[self._bound[id(constraint)] for constraint in constraints]]

    @cached_property
    def _bound(self) -> dict[int, int]:
        """The pattern's bound for each constraint, by its id."""
        assert self.reading is not None
        return {id(self._constraints[k]): b for k, b in self.reading.bound.items()}

    def _solve_dense(self, Q: Array, lower: Array, upper: Array) -> Answer:
        """The status, and if the solution is optimal and keeps every row, x and its multipliers."""
        A = self._workspace.A
        n = len(Q) - 1
        if self._dense is not None:
            status, x, y = self._dense.solve(Q[:n, :n], Q[n, :n], A, lower, upper)
            if x is not None:
                values = A @ x
                if np.maximum(lower - values, values - upper).max(initial=0.0) <= TOLERANCE:
                    return status, x, y
            elif status in (Status.infeasible, Status.limit):
                return status, None, None
        # Other solvers' tolerances are absolute, so the Hessian gets a diagonal of ones.
        unit = np.r_[1 / np.sqrt(np.where(Q.diagonal() > 0, Q.diagonal(), 1.0))[:n], 1.0]
        C = np.pad(np.vstack([np.eye(n), A * unit[:n]]), ((0, 0), (0, 1)))
        ends = np.r_[np.full(n, -np.inf), lower], np.r_[np.full(n, np.inf), upper]
        program = Program(n, sparse.csr_array(Q * np.outer(unit, unit)), sparse.csr_array(C), *ends)
        engine = Engine(program, self._solver, self._options)
        solution = engine.solve(np.zeros(0))
        if solution.status is not Status.optimal:
            return solution.status, None, None
        y = None if solution.y is None else -engine.reduction.original_duals(solution.y)[n:]
        return solution.status, (engine.reduction.T @ solution.z * unit)[:n], y

    def _solve_afresh(self, p: Array) -> VaryingSolution:
        for parameter, value in zip(self._parameters, p.tolist(), strict=True):
            parameter.fix(value)
        session = open_session(self._model, [], self._named, self._options, once=True)
        solution = session.solve(np.zeros(0))
        self.solver = session.solver
        if solution.status is not Status.optimal:
            return VaryingSolution(solution.status)
        values = session.reader(self._variables)(solution)
        return VaryingSolution(solution.status, solution.objective, values)


@kernel
def _condense(
    pattern: Pattern,
    p: Array,
    entries: Array,
    T: Array,
    QT: Array,
    A: Array,
    ends: Array,
    source: np.ndarray,
    line: Array,
) -> bool:
    """Condense the QP at the parameters p, into the arrays that are passed in.

    Afterwards (variables, 1) = T (free, 1), the rows are ends[0] ≤ A · free ≤ ends[1], and QT is
    the objective's matrix times T.

    ``source`` gets the bound that gives each end. False means that two bounds contradict.
    ``line`` and ends[2] are workspace.
    """
    size = A.shape[1]
    defined = len(pattern.defined)
    rows = pattern.distinct
    for e in range(len(entries)):
        entries[e] = 0.0
    for k in range(len(pattern.entry)):
        entries[pattern.entry[k]] += pattern.weight[k] * p[pattern.left[k]] * p[pattern.right[k]]
    constants = ends[2]
    for k in range(len(pattern.start) - 1):
        row = k - defined
        into = T[pattern.defined[k]] if row < 0 else line if row < rows else QT[row - rows]
        for c in range(size + 1):
            into[c] = 0.0
        for e in range(pattern.start[k], pattern.start[k + 1]):
            weight = entries[e]
            added = T[pattern.column[e]]
            for c in range(size + 1 if weight != 0 else 0):
                into[c] += weight * added[c]
        if 0 <= row < rows:
            for c in range(size):
                A[row, c] = line[c]
            constants[row], ends[0, row], ends[1, row] = line[size], -math.inf, math.inf
    for b in range(len(pattern.owner)):
        row = pattern.owner[b]
        constant = constants[row] + entries[pattern.start[-1] + b]
        if pattern.lower[b] - constant > ends[0, row]:
            ends[0, row] = pattern.lower[b] - constant
            source[0, row] = b
        if pattern.upper[b] - constant < ends[1, row]:
            ends[1, row] = pattern.upper[b] - constant
            source[1, row] = b
    for row in range(rows):
        if ends[0, row] > ends[1, row] + 1e-12:
            return False
        ends[0, row] = min(ends[0, row], ends[1, row])
    return True


@kernel
def _sweep_back(pattern: Pattern, entries: Array, QT: Array) -> None:
    """Multiply QT by Tᵀ in place. The product is left in the rows of the free variables and the 1.

    Each definition, the last first, hands its row back to the variables that it reads. For an MPC
    problem that takes time in the square of the horizon, where a matrix product takes its cube.
    """
    for k in range(len(pattern.defined) - 1, -1, -1):
        added = QT[pattern.defined[k]]
        for e in range(pattern.start[k], pattern.start[k + 1]):
            weight = entries[e]
            into = QT[pattern.column[e]]
            for c in range(len(into) if weight != 0 else 0):
                into[c] += weight * added[c]
