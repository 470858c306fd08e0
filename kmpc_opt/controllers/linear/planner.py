"""The online part on a lifted linear model: lift, solve, check, and fall back if that failed."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Planner
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.diagnosis import infeasible_start
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.instance import LinearInstance
from kmpc_opt.controllers.linear.plan import PlanReader
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Solution, Status, open_session


class LinearPlanner(Planner):
    instance: LinearInstance

    def __init__(
        self,
        design: Design,
        instance: LinearInstance,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> None:
        frame = design.model.frame
        self._design, self.instance = design, instance
        self.session = open_session(
            instance.model, instance.parameters, solver, options, multipliers=instance.multipliers
        )
        self._applied = self.session.reader(list(instance.model.applied_input.values()))
        self._plans = PlanReader(instance, self.session, frame)
        self._histories = History(design.model)
        self._centre, self._unit = frame.centre[frame.n :], frame.unit[frame.n :]
        self._low, self._high = frame.admissible[frame.n :].T.copy()

    def reset(self) -> None:
        self.session.reset()

    def start(self, states: Array, inputs: Array) -> Decision:
        history = self._histories.starting(states[-1], states[:-1], inputs)
        solution = self.session.solve(self.instance.values(history))
        if solution.status is Status.optimal:
            return self._act(history, solution)
        if start_is_feasible(self._design.blueprint, history):
            raise SolverError(
                f"{self.session.solver} ended with the status '{solution.status}' on the first "
                "step, which has a solution. Check its options, or use another solver."
            )
        raise infeasible_start(self._design, history)

    def step(self, x: Array) -> Decision:
        history = self._histories.following(self._history, x, self._input)
        return self._act(history, self.session.solve(self.instance.values(history)))

    def feasible(self, x: Array) -> bool:
        self.session.reset()
        values = self.instance.values(self._histories.starting(x))
        return self.session.solve(values).status is Status.optimal

    def _act(self, history: Array, solution: Solution) -> Decision:
        if solution.status is Status.optimal:
            self._plan, self._age, status = solution, 0, "optimal"
            scaled = self._applied(solution)
        else:
            self._age, status = self._age + 1, "fallback"
            scaled = self._fallback(history)
        u = np.minimum(np.maximum(scaled * self._unit + self._centre, self._low), self._high)
        self._history, self._input = history, (u - self._centre) / self._unit
        return Decision(u, status, solution, history, partial(self._plans.plan, solution))

    def _fallback(self, history: Array) -> Array:
        """The last plan, shifted, with its feedback. Past its end that is the linear law."""
        gain, offsets = self._design.blueprint.gain, self._plans.offsets(self._plan)
        with np.errstate(all="ignore"):
            feedback = np.nan_to_num(gain @ history[: gain.shape[1]], posinf=1e6, neginf=-1e6)
        return feedback + offsets[self._age] if self._age < len(offsets) else feedback
