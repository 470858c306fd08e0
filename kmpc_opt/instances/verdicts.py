"""Solve a program from someone else's file, whose numbers may be of any size.

Solvers work to fixed tolerances, so on such numbers any of their verdicts can be false. Each is
checked, and after a failed check the same solver runs again on the problem in better units.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.instances.units import Units
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.program import TOLERANCE, Program
from kmpc_opt.solvers.registry import Solver, find
from kmpc_opt.solvers.status import Status

_ROUNDING = 1e-10
"""This share of the size of a row's terms is put down to rounding."""
_LEAST_DESCENT = 1e-9
"""A ray proves a problem unbounded only if the scaled cost falls at least this fast along it."""


def solve_once(program: Program, solver: Solver, options: Options) -> tuple[Status, Array | None]:
    """The status of a program without parameters, and the solver's point if it gave one."""
    fitted = Units.fitted(program)
    try:
        first = _attempt(program, solver, options, Units.ones(program), fitted)
    except SolverError:  # Unless it was the numbers that the solver refused, this is raised again.
        first = Status.error, None
    # No check can show that a nonconvex program is unbounded, so that verdict is asked for twice.
    doubted = first[0] is Status.unbounded and "bilinear" in program.needs
    stopped = first[0] is Status.limit and (bool(options) or bool(program.needs - {"lp", "qp"}))
    if stopped or (_is_verdict(first[0]) and not doubted):
        return first
    second = _attempt(
        program, solver, solver.scaled_limits(options, 1 / fitted.cost), fitted, fitted
    )
    if _is_verdict(second[0]):
        return second
    if first[0] is Status.inaccurate and solver.strict:
        third = _attempt(program, solver, {**solver.strict, **options}, Units.ones(program), fitted)
        if third[0] is Status.optimal:
            return third
    return first


def _is_verdict(status: Status) -> bool:
    return status in (Status.optimal, Status.infeasible, Status.unbounded)


def _attempt(
    program: Program, solver: Solver, options: Options, units: Units, fitted: Units
) -> tuple[Status, Array | None]:
    status, x = _Checked(program, solver, options, units, fitted).answer()
    if status in (Status.infeasible, Status.unbounded) and _is_refuted(status, program, fitted):
        return Status.inaccurate, None
    return status, x


class _Checked(Engine):
    """Solves in ``units``. Its checks are of the original, where ``fitted`` says what is small."""

    def __init__(
        self, program: Program, solver: Solver, options: Options, units: Units, fitted: Units
    ) -> None:
        super().__init__(units.scaled(program), solver, options)
        self._original = program
        self._units = units
        self._fitted = fitted

    def answer(self) -> tuple[Status, Array | None]:
        solution = self.solve(np.zeros(0))
        if not solution.residual < math.inf:
            return solution.status, None
        x = solution.z[:-1]
        broken = solution.status is Status.optimal and not self._residual(x) <= TOLERANCE
        return Status.inaccurate if broken else solution.status, self._restored(x)

    def _restored(self, x: Array) -> Array:
        return (self.reduction.T @ np.r_[x, 1.0])[:-1] * self._units.rows[: self._original.n]

    def _residual(self, x: Array) -> float:
        """The largest violation, each as a share of the size at which its row is judged."""
        if not np.abs(x).max(initial=0.0) < 1e100:
            return math.inf
        program = self._original
        z = np.r_[self._restored(x), 1.0]
        bilinear = program.products.values(z, len(program.lower))
        values = program.C @ z + bilinear
        terms = abs(program.C) @ np.abs(z) + np.abs(bilinear)
        size = np.minimum(1.0, np.maximum(terms, self._fitted.rows))
        size = np.maximum(size, terms * _ROUNDING / TOLERANCE)
        excess = np.maximum(program.lower - values, values - program.upper) / size
        whole = z[program.integer]
        return float(np.r_[excess, np.abs(whole - whole.round())].max(initial=0.0))

    def _is_optimal(self, x: Array, y: Array | None) -> bool:
        """Whether the multipliers show that the objective is within the tolerance of its least."""
        program = self.program
        n = len(x)
        if y is None or program.needs - {"lp", "qp"}:
            return True
        C = program.C[:, :n]
        lower = self._lower
        upper = self._upper
        values = C @ x
        slack = np.abs(np.where(y > 0, upper - values, values - lower))
        y = np.where(np.isfinite(slack), y, 0.0)
        gap = np.abs(y) @ np.where(y != 0, slack, 0.0)
        # The slope that the multipliers leave may be followed for as far as the variable is large.
        slope = program.H @ x + self._f + C.T @ y
        unit = (self._fitted.rows / self._units.rows)[self.reduction.kept]
        distance = np.abs(np.where(slope > 0, x - lower[:n], upper[:n] - x))
        gap += np.abs(slope) @ np.minimum(distance, np.maximum(np.abs(x), unit))
        size = max(
            abs(program.objective(np.r_[x, 1.0])), min(1.0, self._fitted.cost) / self._units.cost
        )
        terms = np.abs(x) @ (abs(program.H) @ np.abs(x) + np.abs(self._f))
        return bool(gap <= TOLERANCE * size + _ROUNDING * terms)


def _is_refuted(status: Status, program: Program, fitted: Units) -> bool:
    """Whether HiGHS finds a point of an "infeasible" program, or an "unbounded" one has no ray."""
    if program.products or not program.is_convex:
        return False
    n = program.n
    judge = find("highs")
    try:
        if status is Status.unbounded:
            scaled = fitted.scaled(program)
            return Engine(_rays(scaled), judge, {}).solve(np.zeros(0)).objective > -_LEAST_DESCENT
        if len(program.integer):  # That search could take as long as the first.
            return False
        rows = replace(program, Q=sparse.csr_array((n + 1, n + 1)))
        return _Checked(rows, judge, {}, fitted, fitted).answer()[0] is Status.optimal
    except SolverError:
        return False


def _rays(program: Program) -> Program:
    """The steepest descent along a direction in the unit box that no row and no curvature stops."""
    n = program.n
    curved = program.H[np.flatnonzero(np.diff(program.H.indptr))]
    flat = np.zeros(curved.shape[0])
    open_end = np.r_[np.ones(n), np.full(len(program.lower) - n, np.inf)]
    slope = program.Q[:n, [n]]
    return Program(
        n,
        sparse.block_array([[None, slope], [slope.T, None]], format="csr"),
        sparse.vstack([program.C, sparse.hstack([curved, flat[:, None]])], format="csr"),
        np.r_[np.where(np.isfinite(program.lower), 0.0, -open_end), flat],
        np.r_[np.where(np.isfinite(program.upper), 0.0, open_end), flat],
    )
