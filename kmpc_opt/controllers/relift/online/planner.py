"""relift online: holds one certified policy, and trades it for another only if that is too."""

from __future__ import annotations

import copy
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Plan, Planner, Request
from kmpc_opt.control.models import CUSTOMISED_FALLBACK, customised_start
from kmpc_opt.control.past import input_before, input_errors
from kmpc_opt.control.step import Deferred
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.diagnosis import no_plan
from kmpc_opt.controllers.relift.online.estimator import Observer
from kmpc_opt.controllers.relift.online.governor import Course
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser, Situation, Trial
from kmpc_opt.controllers.relift.online.sqp import (
    Outcome,
    converge,
    from_scratch,
    nearest_safe,
    refine,
)
from kmpc_opt.controllers.relift.qp import build
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.errors import SolverError
from kmpc_opt.problem.problem import Problem
from kmpc_opt.solvers import Status
from kmpc_opt.solvers.modelling import modelling

_FROM_SCRATCH_EVERY = 8
_UNCERTIFIED: tuple[str, ...] = ("no certified plan was at hand",)


class ReliftPlanner(Planner):
    memory: Memory | None

    def __init__(
        self, problem: Problem, blueprint: ReliftBlueprint, home: Ending, optimiser: Optimiser
    ) -> None:
        spec = problem.spec
        frame = blueprint.model.frame
        t = blueprint.lowered.terms
        self._problem = problem
        self._blueprint = blueprint
        self._home = home
        self._frame = frame
        self._optimiser = optimiser
        self._course = Course(blueprint, optimiser, spec.tracks)
        self._observer = Observer(blueprint, optimiser, bool(spec.controller.offset_free))
        self.instance = optimiser.instance
        self.session = optimiser.session
        self.memory = None
        self._recovers = spec.controller.recover
        self._inputs = slice(t.size, t.size + t.m)
        if self._recovers:
            _ = optimiser.soft_session  # compiled now, and not when it is needed at once
        self._units = frame.unit
        self._centre = frame.centre[t.n :]
        self._unit = frame.unit[t.n :]
        self._low, self._high = frame.admissible[t.n :].T.copy()
        rates = np.array([item.moves or (-np.inf, np.inf) for item in spec.inputs.values()])
        self._rates = rates.T if np.isfinite(rates).any() else None

    def reset(self) -> None:
        self.memory = None

    def feasible(self, x: Array) -> bool:
        return self.probe(x)[1].best is not None

    def probe(self, x: Array) -> tuple[Situation, Outcome]:
        """The search for any certified policy, for a plant that has always stood at x."""
        before = input_before(self._problem, self._frame, x)
        memory = self._begin(x[None], before[None], Request(x))
        return self._course.first(memory, True)

    def start(self, states: Array, inputs: Array, request: Request) -> Decision:
        memory = self._begin(states, inputs, request)
        self._course.ask(memory, request.reference)
        at, found = self._course.first(memory, False)
        if found.asked and found.solver_failed and not found.best:
            raise SolverError(
                f"{self.session.solver} ended with the status '{found.asked.solution.status}' on "
                "the first step. Check its options, or use another solver."
            )
        if not (found.best or self._recovers):
            if self.instance.customised and self._has_plain_plan(states, inputs, request):
                raise customised_start()
            raise no_plan(self._problem, self._blueprint, self._optimiser, at, found)
        if found.best and request.wanted is not None:
            nearer = self._filtered(at, request.wanted, found.best)
            found = nearer if nearer.best else found
        return self._decide(memory, request, found, found.last, steered=True)

    def step(self, request: Request) -> Decision:
        assert self.memory is not None
        memory = copy.copy(self.memory)
        self._observer.advance(memory, request)
        self._course.ask(memory, request.reference)
        if (found := self._course.move(memory)) and found.best:
            if request.wanted is None:
                return self._decide(memory, request, found, found.best)
            memory.policy = found.best.policy
            memory.sound = True

        at = self._course.situation(memory, memory.ending)
        self._course.head_for(memory, at)
        going_on = self._optimiser.follow(at, memory.policy)
        # A certificate is that of the policy as it stands, and not of one that had to be clipped.
        memory.sound &= bool(
            np.abs(going_on.policy.offsets[0] - memory.policy.offsets[0]).max() < 1e-11
        )
        if request.wanted is None:
            found = self._improved(memory, at, going_on)
            if not (found.best or found.solver_failed) and (plain := self._course.unloaded(at)):
                found = self._improved(memory, plain, self._optimiser.follow(plain, memory.policy))
        else:
            found = self._filtered(at, request.wanted, going_on)
        if not (found.best or memory.sound):
            found = self._rescued(memory, at, going_on, found)
            if not found.best and self._optimiser.examine(at, going_on).certified:
                memory.policy = going_on.policy
                memory.sound = True
            elif self._recovers or memory.guard is not None:
                if not found.best and memory.guard is not None and self._cannot_fit(going_on):
                    found.last = going_on
                return self._decide(memory, request, found, found.last, steered=True)
        return self._decide(memory, request, found, going_on)

    def _begin(self, states: Array, inputs: Array, request: Request) -> Memory:
        errors = input_errors(self._problem, self._frame, states[-1], inputs)
        return self._observer.begin(states, inputs, errors, request, self._home)

    def _cannot_fit(self, trial: Trial) -> bool:
        """Whether its plan keeps the limits, but its tube is wider than some range.

        To make room for that only kicks the plant.
        """
        low, high = limits = self._optimiser.limits
        wide = (2 * trial.tube[1] > high - low).any()
        return bool(wide) and self._optimiser.excess(trial, limits) < 1e-9

    def _has_plain_plan(self, states: Array, inputs: Array, request: Request) -> bool:
        with modelling():
            plain = Optimiser(self._blueprint, build(self._blueprint), None, {})
        memory = self._begin(states, inputs, request)
        return Course(self._blueprint, plain, False).first(memory, True)[1].best is not None

    def _improved(self, memory: Memory, at: Situation, going_on: Trial) -> Outcome:
        """A new policy may cost more than going on by half of what the states cost now.

        There is no such test where the price is not the aim, or going on is not safe.
        """
        if memory.guard is not None:
            guarded = refine(self._optimiser, replace(at, guard=memory.guard), Outcome(going_on))
            if guarded.best:
                return guarded
        ceiling = np.inf
        if memory.sound and not self.instance.customised:
            error = (at.outlook.start - at.aim.target[: self._inputs.start])[: self._frame.n]
            ceiling = (
                going_on.price * (1 + 1e-6)
                + float(at.aim.weights[: len(error)] @ error**2) / 2
                + 1e-9
            )
        found = Outcome(going_on, damping=memory.damping, urgency=memory.urgency)
        return refine(self._optimiser, at, found, ceiling)

    def _filtered(self, at: Situation, wanted: Array, guess: Trial) -> Outcome:
        at = replace(at, wanted=(wanted - self._centre) / self._unit)
        return nearest_safe(self._optimiser, at, guess, self._inputs)

    def _rescued(self, memory: Memory, at: Situation, going_on: Trial, quick: Outcome) -> Outcome:
        """With the old certificate void, a plan is worth a longer search."""
        if quick.solver_failed:
            return quick
        optimiser = self._optimiser
        found = converge(optimiser, at, going_on, most=15)
        if not found.best and memory.adrift % _FROM_SCRATCH_EVERY == 0:
            again = from_scratch(optimiser, at)
            excess = [optimiser.excess(one.last, optimiser.limits) for one in (again, found)]
            return again if again.best or excess[0] < excess[1] else found
        return found

    def _decide(
        self, memory: Memory, request: Request, found: Outcome, other: Trial, steered: bool = False
    ) -> Decision:
        """Adopt the certified policy, or else apply ``other``, which is new if ``steered``."""
        trial = found.best or other
        if found.best or steered:
            memory.policy = trial.policy
            memory.sound = found.best is not None
        memory.foreseen = trial.tube[:, 1] if found.best else None
        memory.adrift = 0 if memory.sound else memory.adrift + 1
        memory.damping = found.damping / 4 if found.damping > 0.02 else 0.0
        memory.urgency = max(found.urgency / 3, 1.0)
        u = self._input(trial.plan[0, self._inputs], memory.u, request.wanted)
        memory.u = (u - self._centre) / self._unit
        self.memory = memory

        asked = trial.proposal if found.best else found.asked
        assert asked is not None
        solution = asked.solution
        status = "optimal"
        doubts = () if memory.sound else _UNCERTIFIED
        doubts += self._observer.doubts(memory, trial)
        if not found.best:
            doubts += (CUSTOMISED_FALLBACK,) * self.instance.customised
            status = "recovery" if steered and self._recovers else "fallback"
            if solution.status is Status.optimal:
                dearer = memory.sound and found.last is other
                solution = replace(solution, status="dearer" if dearer else "uncertified")
        return Decision(
            u,
            "predicted" if request.x is None else status,
            solution,
            asked.data,
            Deferred(self._plan, trial),
            doubts,
            memory.steady * self._units + self._frame.centre,
            None if request.wanted is None else trial.price,
        )

    def _input(self, scaled: Array, last: Array, wanted: Array | None) -> Array:
        """In the user's units. The limits and rates hold here, whatever else has failed."""
        u: Array = np.where(scaled == scaled, scaled, last) * self._unit + self._centre
        if wanted is not None and np.abs((u - wanted) / self._unit).max() < 1e-13:
            u = wanted
        if self._rates is not None:
            least, most = last * self._unit + self._centre + self._rates
            u = np.minimum(np.maximum(u, least), most)
        return np.minimum(np.maximum(u, self._low), self._high)

    def _plan(self, trial: Trial) -> Plan:
        frame = self._frame
        nominal, centre, radius = (
            part[:, self._blueprint.limited[: len(frame.names)]] * self._units
            for part in (trial.plan, *trial.tube)
        )
        nominal[-1, frame.n :] = centre[-1, frame.n :] = np.nan
        centre += frame.centre
        return Plan(nominal + frame.centre, centre - radius, centre + radius)
