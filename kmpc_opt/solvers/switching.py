"""The default QP solver: an active set, with an interior-point method for where that is slow.

A warm active-set method (DAQP, on the condensed QP) usually needs a few iterations, and is then
many times faster than an interior-point method (PIQP, on the sparse QP). But where many rows
change at once, its work has no useful bound, while the interior point's hardly varies.

So the active set runs on a budget of a few interior-point solves. When it uses that up, the
interior point solves the step, and the next few. Then the active set is tried again, from the
rows that were active at the interior point's last optimum. All work is counted and none is timed,
so the same solves after a ``reset`` switch at the same places.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.sparse.csgraph import structural_rank

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.adapters.daqp import Daqp
from kmpc_opt.solvers.engine import Engine, Solution
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.registry import find
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.tuning import TUNING
from kmpc_opt.solvers.work import ActiveSetWork, Meter, interior_point_iteration

_CONCLUSIVE = (Status.optimal, Status.infeasible, Status.unbounded)


def default_engine(program: Program) -> Engine | SwitchingEngine:
    """For a convex QP that is solved again and again, and is small enough to be condensed."""
    work = ActiveSetWork.once_condensed(program)
    if work.cold_solve() <= TUNING.negligible_work:
        return Engine(program, find("daqp"), {})

    interior = _MeteredInteriorPoint(program)
    # Condensing a long horizon takes seconds, so first see whether it could be of any use.
    if work.warm_start(work.variables) > TUNING.most_warm_start_at_rest * interior.work:
        at_rest = interior.solve(np.zeros(program.C.shape[1] - program.n - 1))
        if at_rest.status is Status.optimal:
            active = _independent_active_rows(at_rest)
            if work.warm_start(active) > TUNING.most_warm_start_at_rest * interior.work:
                interior.reset()
                return interior.engine
    return SwitchingEngine(Engine(program, find("daqp"), {}), interior)


class _MeteredInteriorPoint:
    """PIQP's engine. ``work`` is the mean of its recent solves, with their retries."""

    def __init__(self, program: Program) -> None:
        self.engine = Engine(program, find("piqp"), {})
        self._iterations = Meter()
        self.engine.attach(self._iterations)
        self._iteration_work = interior_point_iteration(self.engine.program)
        self.reset()

    def reset(self) -> None:
        self.engine.reset()
        self.work = TUNING.expected_interior_iterations * self._iteration_work
        self._solves = 0

    def solve(self, p: Array) -> Solution:
        self._iterations.spent = 0.0
        solution = self.engine.solve(p)
        if work := self._iterations.spent * self._iteration_work:
            self._solves += 1
            self.work += (work - self.work) / min(self._solves, TUNING.longest_pause)
        return solution


class SwitchingEngine:
    """Two ``engines`` for one program. ``solver`` names the one that gave the last answer."""

    def __init__(self, active_set: Engine, interior: _MeteredInteriorPoint) -> None:
        self.engines = (active_set, interior.engine)
        self._active_set = active_set
        self._interior = interior
        self._work = ActiveSetWork(active_set.program.n, active_set.program.A.shape[0])
        self._meter = Meter()
        active_set.attach(self._meter)
        self.reset()

    def reset(self) -> None:
        """Drop the warm starts, and all that was learnt of the two solvers' work."""
        self._active_set.reset()
        self._interior.reset()
        self.solver = self._active_set.solver
        self._first = True
        self._interior_leads = False
        self._turn = 0  # The solves since the lead last changed.
        self._pause = 0  # The length of the interior point's turn.
        self._excess = 0.0  # The active set's recent work beyond the interior point's.
        self._optimum: Solution | None = None  # The interior point's last, and its active rows.
        self._active = np.zeros(len(self._interior.engine.program.lower), dtype=bool)
        self._settled = False  # Whether those rows have all but stopped changing.

    def solve(self, p: Array) -> Solution:
        first = self._first
        self._first = False
        if self._interior_leads and self._trial_is_due():
            self._hand_to_active_set()
        if not self._interior_leads:
            if (solution := self._within_allowance(p, first)) is not None:
                return solution
            self._hand_to_interior_point(first)
        return self._by_interior_point(p)

    def _within_allowance(self, p: Array, first: bool) -> Solution | None:
        """The active set's answer, unless it used its allowance up or ran into trouble."""
        usual = self._interior.work
        allowance = max(TUNING.allowance * usual, TUNING.least_first_allowance if first else 0.0)
        solution = self._by_active_set(p, allowance - self._excess)
        if self._meter.exhausted or solution.status not in _CONCLUSIVE:
            return None
        self._turn += 1
        # This is a cumulative sum, so many slow solves end the turn as one very slow one does.
        if not first:
            self._excess = max(self._excess + self._meter.spent - usual, 0.0)
        return solution

    def _by_active_set(self, p: Array, budget: float) -> Solution:
        self._meter.spent = 0.0
        self._meter.budget = budget
        self._meter.exhausted = False
        self.solver = self._active_set.solver
        return self._active_set.solve(p)

    def _by_interior_point(self, p: Array) -> Solution:
        solution = self._interior.solve(p)
        self._turn += 1
        self._note_active_rows(solution)
        if solution.status not in _CONCLUSIVE:
            # An interior-point method can stall where the feasible set is empty or has no interior.
            rescued = self._by_active_set(p, TUNING.rescue_allowance * self._interior.work)
            if rescued.status in _CONCLUSIVE:
                return rescued
        self.solver = self._interior.engine.solver
        return solution

    def _note_active_rows(self, solution: Solution) -> None:
        """Each row that enters or leaves would cost the active set at least one iteration."""
        if solution.status is not Status.optimal:
            self._optimum = None
            self._settled = False
            return
        active = _active_rows(solution)
        changes = int(np.count_nonzero(active != self._active))
        self._optimum = solution
        self._active = active
        needed = self._work.iterations(changes, self._active_count())
        self._settled = needed <= TUNING.settled_share * self._interior.work

    def _active_count(self) -> int:
        return min(int(np.count_nonzero(self._active)), self._work.variables)

    def _trial_is_due(self) -> bool:
        """It is when the pause is over, or sooner if the active rows have settled."""
        if self._turn < (self._pause / TUNING.pause_growth if self._settled else self._pause):
            return False
        if self._optimum is None:
            return True
        warm_start = self._work.warm_start(self._active_count())
        return warm_start <= TUNING.most_warm_start * self._interior.work

    def _hand_to_interior_point(self, first: bool) -> None:
        """The pause grows with each short turn of the active set, so failed trials become rare.

        A slow ``first`` solve does not count, since it says little about warm ones.
        """
        if self._turn >= TUNING.longest_pause:
            self._pause = 1
        elif not first:
            self._pause = min(max(TUNING.pause_growth * self._pause, 1), TUNING.longest_pause)
        self._interior_leads = True
        self._turn = 0

    def _hand_to_active_set(self) -> None:
        """It starts from the interior point's last optimum, or cold if there is none."""
        self._interior_leads = False
        self._turn = 0
        self._excess = 0.0
        if (optimum := self._optimum) is None:
            return
        assert optimum.y is not None and isinstance(self._active_set.adapter, Daqp)
        sparse_form = self._interior.engine.reduction
        dense_form = self._active_set.reduction
        x = (sparse_form.T @ optimum.z)[dense_form.kept]
        y = dense_form.reduced_multipliers(sparse_form.original_duals(optimum.y * self._active))
        z = np.r_[x, optimum.z[optimum.program.n :]]
        self._active_set.adapter.start_from(x, y, _slack(dense_form.program, z))
        self._excess = self._work.choosing_rows(self._active_count())


def _active_rows(solution: Solution) -> NDArray[np.bool_]:
    """The inequalities whose multiplier exceeds their slack. An interior point zeroes neither."""
    program = solution.program
    assert solution.y is not None
    return (np.abs(solution.y) > _slack(program, solution.z)) & (program.lower < program.upper)


def _independent_active_rows(solution: Solution) -> int:
    """At most this many active rows are independent, by the places of their nonzeros alone."""
    program = solution.program
    equal = program.lower == program.upper
    rows = program.C[_active_rows(solution) | equal][:, : program.n]
    return max(int(structural_rank(rows)) - int(equal.sum()), 0) if rows.nnz else 0


def _slack(program: Program, z: Array) -> Array:
    values = program.C @ z
    return np.minimum(values - program.lower, program.upper - values)
