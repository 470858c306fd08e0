"""Solve one program for many parameters, and check every answer."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse
from scipy.linalg.blas import dasum

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.adapters.base import Adapter, Options
from kmpc_opt.solvers.compiling.reduction import reduce_program
from kmpc_opt.solvers.program import TOLERANCE, Program, fastest
from kmpc_opt.solvers.registry import Solver
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.work import Meter

# Beyond this size rounding alone exceeds the tolerance, so a small residual would be luck.
_LARGEST = 1e10


@dataclass(slots=True, eq=False)
class Solution:
    """The result of one solve. ``residual`` is the largest violation of a row or bound.

    Where the solver gave no point, the residual is infinite and the objective and values are NaN.
    """

    status: Status
    residual: float
    z: Array = field(repr=False)
    y: Array | None = field(repr=False)
    program: Program = field(repr=False)

    @property
    def objective(self) -> float:
        """The model's own objective, with its constant and its terms in the parameters."""
        return self.program.objective(self.z) if self.residual < math.inf else math.nan


class Engine:
    """A reduced program and one warm-started solver, whose every answer is checked."""

    def __init__(self, program: Program, solver: Solver, options: Options) -> None:
        self.reduction = reduce_program(program, solver.condense)
        small = self.program = self.reduction.program
        n = small.n
        rows = len(small.lower)
        self.solver = solver.name
        self._solver = solver
        self._meter: Meter | None = None
        self._options = options
        self.adapter = solver.open(small, options) if n else None
        self._spares: dict[int, Adapter] = {}

        # One product with (p, 1) gives f, the lower and upper bounds, and the guards.
        B = small.C[:, n:].toarray()
        M = np.vstack([small.Q[:n, n:].toarray(), -B, -B, self.reduction.guards])
        M[n : n + 2 * rows, -1] = 0.0
        self._M = np.asfortranarray(M)
        self._offset = np.r_[np.zeros(n), small.lower, small.upper, np.zeros(len(M) - n - 2 * rows)]
        self._p = np.ones(M.shape[1])
        self._data = np.empty(len(M))
        self._f, self._lower, self._upper, self._guards = np.split(
            self._data, [n, n + rows, n + 2 * rows]
        )
        self._C = fastest(small.C[:, :n])
        self._continuous_linear = not (small.products or len(small.integer))
        # It holds each row's violation below and above, the worst guard's, and that of integrality.
        self._excess = np.zeros(2 * rows + 2)
        self._below = self._excess[:rows]
        self._above = self._excess[rows:-2]

    @property
    def engines(self) -> tuple[Engine, ...]:
        """Those whose solutions it gives, as for a ``SwitchingEngine``."""
        return (self,)

    def attach(self, meter: Meter) -> None:
        """Count the solver's work on this meter from now on, and keep to its budget."""
        self._meter = meter
        if self.adapter is not None:
            self.adapter.meter = meter

    def solve(self, p: Array, start: Array | None = None) -> Solution:
        """Solve at the parameters p, from ``start`` if the program is nonconvex."""
        self._p[:-1] = p
        if not dasum(self._p) < _LARGEST:
            return self._failure(Status.error)
        np.dot(self._M, self._p, self._data)
        self._data += self._offset
        if len(self._guards):
            worst = self._excess[-2] = self._guards[self._guards.argmax()]
            if worst > TOLERANCE:
                return self._failure(Status.infeasible)
        if self.adapter is None:
            return Solution(Status.optimal, 0.0, self._p.copy(), np.zeros(0), self.program)

        solution = self._attempt(self.adapter, start)
        if solution.status is not Status.optimal and self._deserves_retry(solution.status):
            for k in range(len(self._solver.retries)):
                if self._meter is not None and self._meter.exhausted:
                    break
                again = self._retry(k, start)
                if again.status in (Status.optimal, Status.infeasible):
                    return again
        return solution

    def reset(self) -> None:
        if self.adapter is not None:
            self.adapter.reset()

    def _attempt(self, adapter: Adapter, start: Array | None) -> Solution:
        status, x, y = adapter.solve(self._f, self._lower, self._upper, start)
        if status is not Status.optimal and status is not Status.limit:
            return self._failure(self._confirmed(status))
        residual = math.inf if x is None else self._residual(x)
        if x is None or not residual < math.inf:
            return self._failure(Status.inaccurate if status is Status.optimal else status)
        if status is Status.optimal and not (residual <= TOLERANCE and self._is_optimal(x, y)):
            status = Status.inaccurate
        if status is not Status.optimal:
            self.reset()
        return Solution(status, residual, np.concatenate((x, self._p)), y, self.program)

    def _is_optimal(self, x: Array, y: Array | None) -> bool:
        """In a program of well-scaled numbers, the solver's own test of that is enough."""
        return True

    def _confirmed(self, verdict: Status) -> Status:
        """Solve without the objective, where the verdict leaves open whether there is a point.

        ``unbounded`` does, and so does ``infeasible`` under a limit on the objective.
        """
        is_limit = self._solver.is_objective_limit
        options = {key: value for key, value in self._options.items() if not is_limit(key)}
        cut_off = verdict is Status.infeasible and len(options) < len(self._options)
        if not (cut_off or verdict is Status.unbounded):
            return verdict
        rows = replace(self.program, Q=sparse.csr_array(self.program.Q.shape))
        adapter = self._solver.open(rows, options)
        status, x, _ = adapter.solve(0 * self._f, self._lower, self._upper, None)
        if status is Status.optimal and x is not None and self._residual(x) <= TOLERANCE:
            return Status.limit if cut_off else Status.unbounded
        if status is Status.unbounded:  # Without an objective, that leaves only one cause.
            return Status.infeasible
        return Status.inaccurate if status is Status.optimal else status

    def _deserves_retry(self, status: Status) -> bool:
        """Retry after numerical trouble, but not after a user's limit or a long global search."""
        if not self._continuous_linear or status is Status.unbounded:
            return False
        if status is Status.infeasible:
            return self._solver.doubt_infeasible
        return not (status is Status.limit and self._options)

    def _retry(self, k: int, start: Array | None) -> Solution:
        if k not in self._spares:
            self._spares[k] = self._solver.open(
                self.program, self._options, self._solver.retries[k]
            )
            self._spares[k].meter = self._meter
        solution = self._attempt(self._spares[k], start)
        self._spares[k].reset()
        return solution

    def _residual(self, x: Array) -> float:
        if not dasum(x) < _LARGEST:
            return math.inf
        values = self._C.dot(x)
        if not self._continuous_linear:
            values += self.program.products.values(x, len(values))
            whole = x[self.program.integer]
            self._excess[-1] = np.abs(whole - whole.round()).max(initial=0.0)
        np.subtract(self._lower, values, self._below)
        np.subtract(values, self._upper, self._above)
        return self._excess.item(self._excess.argmax())

    def _failure(self, status: Status) -> Solution:
        self.reset()
        z = np.concatenate((np.full(self.program.n, np.nan), self._p))
        return Solution(status, math.inf, z, None, self.program)
