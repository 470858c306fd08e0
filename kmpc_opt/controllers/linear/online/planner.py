"""The online part on a lifted linear model: lift, solve, check, and fall back if that failed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Planner, Request
from kmpc_opt.control.design import Design
from kmpc_opt.control.models import CUSTOMISED_FALLBACK, customised_start, nearest_input
from kmpc_opt.control.step import Deferred
from kmpc_opt.controllers.linear.diagnosis import infeasible_start
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.online.grown_tube import GrownTube
from kmpc_opt.controllers.linear.online.plan import PlanReader
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Solution, Status, open_session

_NEARNESS = 1e3
"""The filter multiplies the distance to the wanted input by this, and divides the usual cost."""
_MOST_FOR_ACTIVE_SET = 100
"""With more variables than this, daqp is slow on a plan that is pushed against its limits."""
_FARTHEST = 3.0
"""A wanted input is cut off at this scaled size, where the solver still has its digits."""

_OTHER_INPUT = "the plant got another input than the one returned, and no plan was found since"
_GROWN = "after a lost sample, the grown tube no longer fits the limits"
_NO_PLAN = "no plan exists from this state, and the last one may no longer keep the limits"


@dataclass(eq=False, slots=True)
class Memory:
    """The last step, in scaled units. The policy is u = gain · ξ + offsets()[age], then gain · ξ.

    ``blur`` bounds the error in ξ while that holds a prediction. ``doubts`` are the policy's.
    """

    history: Array
    blur: Array | None
    input: Array
    offsets: Deferred[Array]
    age: int
    doubts: tuple[str, ...]


class LinearPlanner(Planner):
    instance: LinearInstance
    memory: Memory | None

    def __init__(
        self,
        design: Design,
        instance: LinearInstance,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> None:
        frame = design.model.frame
        self._design = design
        self.instance = instance
        self._options = options
        self._is_chosen = solver is not None or bool(options)
        self._readers: list[PlanReader] = []
        self._usual = self._compile(instance.parameters, solver)
        self.session = self._usual.session
        self._histories = History(design.model)
        self._centre, self._unit = frame.centre[frame.n :], frame.unit[frame.n :]
        self._low, self._high = frame.admissible[frame.n :].T.copy()

    def reset(self) -> None:
        self.memory = None
        for reader in self._readers:
            reader.session.reset()

    def start(self, states: Array, inputs: Array, request: Request) -> Decision:
        history = self._histories.starting(states[-1], states[:-1], inputs)
        decision, offsets = self._solve(history, request.wanted)
        if decision.status == "optimal":
            return self._keep(decision, None, offsets, 0)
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

    def step(self, request: Request) -> Decision:
        last = self.memory
        assert last is not None
        u = last.input
        doubts = last.doubts
        blur = last.blur
        if request.applied is not None:
            u = self._scaled(request.applied)
            doubts = doubts if np.array_equal(u, last.input) else (_OTHER_INPUT,)

        if request.x is None:
            history = self._histories.predicted(last.history, u)
            blur = self._grown.blur_after_loss(last.history, blur, u)
            decision = Decision(u, "predicted", None, history, _no_plan)
        else:
            history = self._histories.following(last.history, request.x, u)
            blur = blur if blur is None else self._grown.blur_after_sample(blur)
            decision, offsets = self._solve(history, request.wanted)
            if decision.status == "optimal":
                if blur is None or self._grown.fits(history, blur, offsets()):
                    return self._keep(decision, blur, offsets, 0)
                if doubts:  # Otherwise the last policy is proved safe, and this one is not.
                    decision.doubts = (_GROWN,)
                    return self._keep(decision, blur, offsets, 0)
        decision.doubts = doubts
        return self._go_on(decision, blur, last)

    def feasible(self, x: Array) -> bool:
        self.session.reset()
        values = self.instance.values(self._histories.resting(self._design.problem, x))
        return self.session.solve(values).status is Status.optimal

    def _solve(self, history: Array, wanted: Array | None) -> tuple[Decision, Deferred[Array]]:
        """The new plan's decision, whose status is "fallback" if there is none, and its offsets."""
        values = self.instance.values(history)
        reader = self._usual
        if wanted is None:
            solution = reader.session.solve(values)
            return self._read(reader, solution, history)

        (pinned, nearest) = self._filters
        scaled = self._scaled(wanted)
        if (self._low <= wanted).all() and (wanted <= self._high).all():
            solution = pinned.session.solve(np.concatenate((values, scaled)))
            if solution.status is Status.optimal:
                decision, offsets = self._read(pinned, solution, history)
                decision.u = wanted.copy()
                return decision, offsets
        scaled = np.clip(scaled, -_FARTHEST, _FARTHEST)
        solution = nearest.session.solve(np.concatenate((values, scaled)))
        decision, offsets = self._read(nearest, solution, history)
        miss = nearest.applied(solution) - scaled
        decision.cost = _NEARNESS * (solution.objective - _NEARNESS * float(miss @ miss))
        return decision, offsets

    def _read(
        self, reader: PlanReader, solution: Solution, history: Array
    ) -> tuple[Decision, Deferred[Array]]:
        u = self._unscaled(reader.applied(solution))
        plan = Deferred(reader.plan, solution)
        status = "optimal" if solution.status is Status.optimal else "fallback"
        return Decision(u, status, solution, history, plan), Deferred(reader.offsets, solution)

    def _go_on(self, decision: Decision, blur: Array | None, last: Memory) -> Decision:
        """The last plan, shifted, with its feedback. Past its end that is the linear law."""
        history = decision.data
        gain = self._design.blueprint.gain
        age = last.age + 1
        offsets = last.offsets()[age:]
        lost = decision.status == "predicted"
        with np.errstate(all="ignore"):
            feedback = np.nan_to_num(gain @ history[: gain.shape[1]], posinf=1e6, neginf=-1e6)
        decision.u = self._unscaled(feedback + offsets[0] if len(offsets) else feedback)
        decision.status = "predicted" if lost else "fallback"

        # Within the error bounds, the model as designed always has a plan.
        surprise = not (lost or self.instance.customised or blur is not None) and (
            decision.solution.status is Status.infeasible
        )
        if (lost or surprise) and _OTHER_INPUT not in decision.doubts:
            fits = self._grown.fits(history, blur, offsets)
            decision.doubts = () if fits else (_GROWN if lost else _NO_PLAN,)
        self._keep(decision, blur, last.offsets, age)
        if self.instance.customised:
            decision.doubts = (*decision.doubts, CUSTOMISED_FALLBACK)
        return decision

    def _keep(
        self, decision: Decision, blur: Array | None, offsets: Deferred[Array], age: int
    ) -> Decision:
        scaled = self._scaled(decision.u)
        self.memory = Memory(decision.data, blur, scaled, offsets, age, decision.doubts)
        return decision

    def _scaled(self, u: Array) -> Array:
        return (u - self._centre) / self._unit

    def _unscaled(self, u: Array) -> Array:
        return np.minimum(np.maximum(u * self._unit + self._centre, self._low), self._high)

    def _compile(self, parameters: list[Any], solver: str | None) -> PlanReader:
        model = self.instance.model
        multipliers = self.instance.multipliers
        session = open_session(model, parameters, solver, self._options, multipliers=multipliers)
        self._readers.append(PlanReader(self.instance, session, self._design.model.frame))
        return self._readers[-1]

    @cached_property
    def _filters(self) -> tuple[PlanReader, PlanReader]:
        """The model with its input given, and with its input drawn to a wanted one."""
        instance = self.instance
        solver = self.session.solver
        given = [*instance.parameters, *instance.model.applied_input.values()]
        pinned = self._compile(given, solver)
        if solver == "daqp" and not self._is_chosen and self.session.size[0] > _MOST_FOR_ACTIVE_SET:
            solver = "piqp"
        with nearest_input(instance, _NEARNESS) as parameters:
            return pinned, self._compile(parameters, solver)

    @cached_property
    def _grown(self) -> GrownTube:
        return GrownTube(self._design.blueprint)


def _no_plan() -> Any:
    return None
