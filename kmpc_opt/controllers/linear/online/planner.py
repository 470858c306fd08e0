"""A step on a lifted linear model: lift, solve the QP, or else fall back on the last plan."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import Certificate, Doubt
from kmpc_opt.control.contract import Decision, Planner, Request
from kmpc_opt.control.design import Design
from kmpc_opt.control.pyomo_models import customised_start, nearest_input
from kmpc_opt.control.step import Deferred
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.diagnosis import infeasible_start
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.online.grown_tube import GrownTube
from kmpc_opt.controllers.linear.online.plan import PlanReader
from kmpc_opt.controllers.linear.online.prediction import Prediction
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Solution, Status, open_session

_NEARNESS = 1e3
"""The filter multiplies the distance to the wanted input by this, and divides the usual cost."""
_FARTHEST = 3.0
"""A wanted input is cut off at this scaled size, where the solver still has its digits."""
_SATURATED = 1e6
"""This stands in for a feedback that has overflowed. It is clipped to the limit in any case."""


@dataclass(frozen=True, eq=False, slots=True)
class Memory:
    """The last step, in scaled units."""

    history: Array
    error: Array | None
    """The bound on the history's estimation error, while it holds a prediction."""
    u: Array
    offsets: Deferred[Array]
    age: int
    """The policy is u = gain · ξ + offsets()[age], and past the last offset gain · ξ."""


class LinearPlanner(Planner[Memory]):
    instance: LinearInstance

    def __init__(
        self,
        design: Design[Blueprint],
        instance: LinearInstance,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> None:
        frame = design.model.frame
        self._design = design
        self.instance = instance
        self._options = options
        self._cost = instance.model.cost.expr
        self._M = design.blueprint.weights.M
        self._solver = solver
        self._readers: list[PlanReader] = []
        self._usual = self._compile(instance.parameters)
        self.session = self._usual.session
        self._histories = History(design.model)
        self._prediction = Prediction(design.blueprint)
        self._centre, self._unit = frame.centre[frame.n :], frame.unit[frame.n :]
        self._low, self._high = frame.admissible[frame.n :].T.copy()

    def reset(self) -> None:
        for reader in self._readers:
            reader.session.reset()

    def start(
        self, states: Array, inputs: Array, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        history = self._histories.starting(states[-1], states[:-1], inputs)
        decision, offsets = self._solve(history, request.wanted, certificate)
        if decision.status == "optimal":
            certificate.renew()
            return self._remember(decision, None, offsets, 0)
        status = decision.solution.status
        if not start_is_feasible(self._design.blueprint, history):
            raise infeasible_start(self._design, history)
        if self.instance.customised and status is Status.infeasible:
            raise customised_start()
        raise SolverError(
            f"{self.session.solver} ended with the status '{status}' on the first step, which has "
            f"a solution{' without customize' * self.instance.customised}. Check its options, or "
            "use another solver."
        )

    def step(
        self, memory: Memory, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        u = memory.u if request.applied is None else self._scaled(request.applied)

        # With no sample, the model's prediction stands in, and the last policy goes on.
        if request.x is None:
            history = self._histories.predicted(memory.history, u)
            predicted = Decision(u, "predicted", None, history, _no_plan, certificate)
            error_now = self._grown.error_after_loss(memory.history, memory.error, u)
            return self._fall_back(predicted, error_now, memory)

        history = self._histories.following(memory.history, request.x, u)
        if not self._prediction.explains(memory.history, memory.error, u, history):
            certificate.reading_outside_tube()
        error = None if memory.error is None else self._grown.error_after_sample(memory.error)
        decision, offsets = self._solve(history, request.wanted, certificate)

        # A feasible plan is its own certificate, unless the history still holds a prediction.
        if decision.status == "optimal":
            if error is None or self._grown.fits(history, error, offsets()):
                certificate.renew()
                return self._remember(decision, error, offsets, 0)
            if not certificate.holds:
                certificate.give_up(Doubt.LOST_SAMPLE)
                return self._remember(decision, error, offsets, 0)
        return self._fall_back(decision, error, memory)

    def feasible(self, x: Array) -> bool:
        self.session.reset()
        values = self.instance.values(self._histories.resting(self._design.problem, x))
        return self.session.solve(values).status is Status.optimal

    def _solve(
        self, history: Array, wanted: Array | None, certificate: Certificate
    ) -> tuple[Decision, Deferred[Array]]:
        """The new plan's decision, whose status is "fallback" if there is none, and its offsets."""
        values = self.instance.values(history)

        def read(reader: PlanReader, solution: Solution) -> tuple[Decision, Deferred[Array]]:
            u = self._unscaled(reader.applied(solution))
            status = "optimal" if solution.status is Status.optimal else "fallback"
            plan = Deferred(reader.plan, solution)
            decision = Decision(u, status, solution, history, plan, certificate)
            return decision, Deferred(reader.offsets, solution)

        if wanted is None:
            return read(self._usual, self._usual.session.solve(values))

        # The filter passes the wanted input itself if some plan starts with it.
        pinned, nearest = self._filters
        scaled = self._scaled(wanted)
        if (self._low <= wanted).all() and (wanted <= self._high).all():
            solution = pinned.session.solve(np.concatenate((values, scaled)))
            if solution.status is Status.optimal:
                decision, offsets = read(pinned, solution)
                decision.u = wanted.copy()
                return decision, offsets
        scaled = np.clip(scaled, -_FARTHEST, _FARTHEST)
        solution = nearest.session.solve(np.concatenate((values, scaled)))
        decision, offsets = read(nearest, solution)
        if self._M is None:
            miss = nearest.applied(solution) - scaled
            decision.cost = _NEARNESS * (solution.objective - _NEARNESS * float(miss @ miss))
        else:
            decision.cost = self._cost_of_filtered(solution)
        return decision, offsets

    def _fall_back(
        self, decision: Decision, error: Array | None, last: Memory
    ) -> tuple[Decision, Memory]:
        """Apply the last plan, shifted, with its feedback. Past its end that is the linear law."""
        certificate = decision.certificate
        history = decision.data
        gain = self._design.blueprint.gain
        age = last.age + 1
        offsets = last.offsets()[age:]
        with np.errstate(all="ignore"):
            feedback = gain @ history[: gain.shape[1]]
        feedback = np.nan_to_num(feedback, posinf=_SATURATED, neginf=-_SATURATED)
        decision.u = self._unscaled(feedback + offsets[0] if len(offsets) else feedback)

        lost = decision.status == "predicted"
        decision.status = "predicted" if lost else "fallback"
        # Within the error bounds the model as designed always has a plan, so a bound was broken.
        as_designed = not (lost or self.instance.customised or error is not None)
        contradicted = as_designed and decision.solution.status is Status.infeasible
        if contradicted:
            certificate.void(Doubt.NO_PLAN)
        worth_testing = (lost or contradicted) and not certificate.is_voided_by(Doubt.OTHER_INPUT)
        if worth_testing and self._grown.fits(history, error, offsets):
            certificate.renew()
        if self.instance.customised:
            certificate.note(Doubt.CUSTOMISED_FALLBACK)
        return self._remember(decision, error, last.offsets, age)

    def _remember(
        self, decision: Decision, error: Array | None, offsets: Deferred[Array], age: int
    ) -> tuple[Decision, Memory]:
        return decision, Memory(decision.data, error, self._scaled(decision.u), offsets, age)

    def _scaled(self, u: Array) -> Array:
        return (u - self._centre) / self._unit

    def _unscaled(self, u: Array) -> Array:
        return np.minimum(np.maximum(u * self._unit + self._centre, self._low), self._high)

    def _compile(self, parameters: list[Any]) -> PlanReader:
        model = self.instance.model
        multipliers = self.instance.multipliers
        session = open_session(
            model, parameters, self._solver, self._options, multipliers=multipliers
        )
        self._readers.append(PlanReader(self.instance, session, self._design.model.frame))
        return self._readers[-1]

    @cached_property
    def _filters(self) -> tuple[PlanReader, PlanReader]:
        """The model with its input given, and with its input drawn to a wanted one."""
        instance = self.instance
        usual = self._cost
        if self._M is not None:
            # A high price on moves must neither hold the input back from the nearest safe one,
            # nor leave the solver with weights of too many sizes.
            usual = usual / max(float(self._M.max()), 1.0) + instance.tie_break
        with nearest_input(instance, usual, _NEARNESS) as parameters:
            nearest = self._compile(parameters)
        instance.model.cost.set_value(self._cost)
        given = [*instance.parameters, *instance.model.applied_input.values()]
        return self._compile(given), nearest

    @cached_property
    def _cost_of_filtered(self) -> Callable[[Solution], float]:
        return self._filters[1].quadratic_reader(self._cost)

    @cached_property
    def _grown(self) -> GrownTube:
        return GrownTube(self._design.blueprint)


def _no_plan() -> Any:
    return None
