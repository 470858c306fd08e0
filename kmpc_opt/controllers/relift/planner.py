"""relift online: holds one certified policy, and trades it for another only if that is too."""

from __future__ import annotations

import copy
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Plan, Planner, Request
from kmpc_opt.control.step import Deferred
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.diagnosis import no_plan
from kmpc_opt.controllers.relift.ending import Ending
from kmpc_opt.controllers.relift.knowledge import Knowledge
from kmpc_opt.controllers.relift.nominal import Aim, Policy
from kmpc_opt.controllers.relift.optimiser import Optimiser, Situation, Trial
from kmpc_opt.controllers.relift.search import Outcome, converge, from_scratch, nearest_safe, refine
from kmpc_opt.controllers.relift.targets import Reference, Targets
from kmpc_opt.controllers.relift.tube import Outlook
from kmpc_opt.errors import SolverError
from kmpc_opt.problem.problem import Problem
from kmpc_opt.solvers import Status

_LOAD_GAIN = 0.2
"""The share of each step's surprise that joins the estimate of the load."""
_LEAST_SHARE = 2.0**-8
_FROM_SCRATCH_EVERY = 8
_UNCERTIFIED = "no certified plan covers this step"


@dataclass(eq=False, slots=True)
class Memory:
    """The last step, in scaled units. ``sound`` is whether its policy's certificate stood.

    The policy ends in ``ending``, and is on its way to ``goal``, of which it last won ``share``.
    ``steady`` is the target under the estimated ``load``.
    """

    k: int
    outlook: Outlook
    forecast: Array
    reference: Reference
    goal: Ending
    ending: Ending
    steady: Array
    load: Array
    policy: Policy
    u: Array
    sound: bool = False
    lost: bool = False
    share: float = 1.0
    damping: float = 0.0
    urgency: float = 1.0
    adrift: int = 0


class ReliftPlanner(Planner):
    memory: Memory | None

    def __init__(
        self, problem: Problem, blueprint: ReliftBlueprint, home: Ending, optimiser: Optimiser
    ) -> None:
        self._problem, self._blueprint, self._home = problem, blueprint, home
        self._optimiser, self._knowledge = optimiser, Knowledge(blueprint)
        self.instance, self.session, self.memory = optimiser.instance, optimiser.session, None
        spec, frame, t = problem.spec, blueprint.model.frame, blueprint.lowered.terms
        self._recovers, self._estimates = spec.controller.recover, bool(spec.controller.offset_free)
        self._targets = Targets(blueprint) if spec.tracks else None
        if self._recovers:
            _ = optimiser.soft_session  # compiled now, and not when it is needed at once
        self._frame, self._n, self._inputs = frame, t.n, slice(t.size, t.size + t.m)
        self._centre, self._unit = np.split(frame.centre, [t.n]), np.split(frame.unit, [t.n])
        self._units = frame.unit
        self._low, self._high = frame.admissible[t.n :].T.copy()
        rates = np.array([item.moves or (-np.inf, np.inf) for item in spec.inputs.values()])
        self._rates = rates.T if np.isfinite(rates).any() else None
        self._no_gain = np.zeros((1, t.m, t.size))

    def reset(self) -> None:
        self.memory = None

    def feasible(self, x: Array) -> bool:
        return (
            self.first(x[None], np.zeros((0, self._frame.m)), Request(x), True)[2].best is not None
        )

    def start(self, states: Array, inputs: Array, request: Request) -> Decision:
        memory, at, found = self.first(states, inputs, request)
        if found.solver_failed and not found.best:
            assert found.asked is not None
            raise SolverError(
                f"{self.session.solver} ended with the status '{found.asked.solution.status}' on "
                "the first step. Check its options, or use another solver."
            )
        if not (found.best or self._recovers):
            raise no_plan(self._problem, self._blueprint, self._optimiser, at, found)
        if found.best and request.wanted is not None:
            at = replace(at, wanted=self._frame.scale_inputs(request.wanted))
            nearer = nearest_safe(self._optimiser, at, found.best, self._inputs)
            found = nearer if nearer.best else found
        return self._decide(memory, request, found, found.last, self._recovers)

    def first(
        self, states: Array, inputs: Array, request: Request, any_will_do: bool = False
    ) -> tuple[Memory, Situation, Outcome]:
        """The search of a first step. If the goal is too far, nearer targets are tried."""
        blueprint, knowledge, home = self._blueprint, self._knowledge, self._home
        forecast = knowledge.forecast(knowledge.no_forecast, request.signals)[0]
        start = knowledge.history(states, inputs)
        outlook, expected = knowledge.outlook(start, blueprint.hazards.noise, 0, forecast)
        u = self._frame.scale_inputs(inputs[-1]) if len(inputs) else np.zeros(self._frame.m)
        reference, law = (
            Reference(np.zeros(self._n), blueprint.held),
            home.policy(blueprint.horizon),
        )
        memory = Memory(
            0, outlook, forecast, reference, home, home, home.steady, 0 * start[: self._n], law, u
        )
        self._set_reference(memory, request)
        at = self._situation(memory, memory.goal, expected)
        found = from_scratch(self._optimiser, at, any_will_do)
        if found.best is None and self._targets is not None and not found.solver_failed:
            held = memory.reference.held
            here = self._targets.nearest(Reference(start[: self._n], held), memory.goal)
            for share in (0.5, 0.25, 0.0):
                goal = Reference(memory.goal.steady[: self._n], held)
                nearer = self._situation(
                    memory, self._targets.part_way(here, goal, share) or here, expected
                )
                if (again := from_scratch(self._optimiser, nearer, any_will_do)).best:
                    at, found = nearer, again
                    break
        self._head_for(memory, at)
        return memory, at, found

    def step(self, request: Request) -> Decision:
        assert self.memory is not None
        memory, optimiser = copy.copy(self.memory), self._optimiser
        expected = self._observe(memory, request)
        self._set_reference(memory, request)
        policy = memory.policy = memory.policy.shifted()
        wanted = None if request.wanted is None else self._frame.scale_inputs(request.wanted)
        if memory.goal is not memory.ending and (found := self._move_target(memory, expected)):
            if wanted is None:
                return self._decide(memory, request, found, found.last)
            memory.policy, memory.sound = (policy := (found.best or found.last).policy), True

        at = self._situation(memory, memory.ending, expected, wanted)
        self._head_for(memory, at)
        going_on = optimiser.follow(at, policy)
        if wanted is not None:
            found = nearest_safe(optimiser, at, going_on, self._inputs)
        else:
            found = Outcome(going_on, damping=memory.damping, urgency=memory.urgency)
            refine(optimiser, at, found, self._ceiling(at, going_on) if memory.sound else np.inf)
        if found.best or memory.sound:
            return self._decide(memory, request, found, going_on)

        # The old certificate is void, so a plan is worth a longer search.
        at, asked = replace(at, wanted=None), found.asked
        if not found.solver_failed:
            found = converge(optimiser, at, going_on, most=15)
            if not found.best and memory.adrift % _FROM_SCRATCH_EVERY == 0:
                again = from_scratch(optimiser, at)
                excess = [optimiser.excess(one.last, optimiser.limits) for one in (again, found)]
                found = again if again.best or excess[0] < excess[1] else found
        found.asked = found.asked or asked
        if not found.best and optimiser.examine(at, going_on).certified:
            memory.policy, memory.sound = going_on.policy, True
        steers_back = self._recovers and not memory.sound
        return self._decide(
            memory, request, found, found.last if steers_back else going_on, steers_back
        )

    def _observe(self, memory: Memory, request: Request) -> Array:
        """Move the memory on to this step. Returns the signals that a plan is to expect."""
        n, x, noise = self._n, request.x, self._blueprint.hazards.noise
        if request.applied is not None:
            applied = self._frame.scale_inputs(request.applied)
            memory.sound &= bool(np.abs(applied - memory.u).max() <= 1e-12)
            memory.u = applied
        held = Policy(self._no_gain, memory.u[None])
        tube = self._optimiser.tube(memory.outlook, memory.ending, held, 2)[1]
        start, blur = tube[:, 1, : len(noise)]
        if x is None:
            memory.sound = False
            if not np.isfinite(tube[:, 1, :n]).all():
                start[:n], blur[:n] = memory.outlook.start[:n], np.inf
            # The estimate follows the load, and its box still holds all that the tube did.
            start[:n] += memory.load
            blur[:n] += np.abs(memory.load)
        else:
            measured = (x - self._centre[0]) / self._unit[0]
            surprise, allowed = measured - start[:n], blur[:n] + noise[:n]
            memory.sound &= bool((np.abs(surprise) <= allowed + 1e-9).all())
            if self._estimates and not memory.lost and np.isfinite(surprise).all():
                # A kick is no load, so the estimate moves only so far at a time.
                most = np.fmax(2 * allowed, 0.01)
                memory.load = memory.load + _LOAD_GAIN * np.clip(
                    surprise - memory.load, -most, most
                )
            start[:n], blur[:n] = measured, noise[:n]
        memory.forecast, agrees = self._knowledge.forecast(memory.forecast, request.signals)
        memory.k, memory.lost, memory.sound = memory.k + 1, x is None, memory.sound and agrees
        memory.outlook, expected = self._knowledge.outlook(start, blur, memory.k, memory.forecast)
        return expected

    def _set_reference(self, memory: Memory, request: Request) -> None:
        """States that are named go before those that were held, if the inputs cannot hold all."""
        if request.reference is None or self._targets is None:
            return
        old, named = memory.reference, ~np.isnan(request.reference)
        held = named | old.held if (named | old.held).sum() <= self._frame.m else named
        new = Reference(
            np.where(named, self._frame.scale_states(request.reference), old.values), held
        )
        if not new.same_as(old):
            memory.goal = self._targets.nearest(new, memory.ending)
            memory.reference, memory.share = new, 1.0

    def _situation(
        self, memory: Memory, ending: Ending, expected: Array, wanted: Array | None = None
    ) -> Situation:
        """The cost aims at the steady state under the load, which the tube leaves to its bound."""
        blueprint, steady = self._blueprint, ending.steady
        if self._targets is not None and (memory.load.any() or expected[-1].any()):
            reference = Reference(steady[: self._n], memory.reference.held)
            guess, moves = (memory.steady, 1) if ending is memory.ending else (steady, 5)
            loaded = self._targets.steady(
                reference, guess, load=memory.load, signals=expected[-1], moves=moves
            )
            steady = steady if loaded is None else loaded
        aim = Aim(
            steady[blueprint.owners],
            blueprint.stage_weights,
            ending.terminal,
            expected,
            memory.load,
        )
        return Situation(memory.outlook, aim, ending, wanted)

    def _head_for(self, memory: Memory, at: Situation) -> None:
        memory.ending, target = at.ending, at.aim.target
        memory.steady = np.concatenate((target[: self._n], target[self._inputs]))

    def _move_target(self, memory: Memory, expected: Array) -> Outcome | None:
        """A certified plan to the goal, or else to a target on the way, which is halved in turn."""
        assert self._targets is not None
        goal = Reference(memory.goal.steady[: self._n], memory.reference.held)
        for _ in range(2):
            share = memory.share
            ending = (
                memory.goal if share == 1 else self._targets.part_way(memory.ending, goal, share)
            )
            if ending is not None:
                at, guess = (
                    self._situation(memory, ending, expected),
                    ending.policy(self._blueprint.horizon),
                )
                guess.gains[:-1], guess.offsets[:-1] = (part[:-1] for part in memory.policy)
                found = converge(self._optimiser, at, self._optimiser.follow(at, guess), 10, True)
                if found.best:
                    self._head_for(memory, at)
                    memory.share = min(2 * share, 1.0)
                    return found
            memory.share = share / 2 if share > _LEAST_SHARE else 1.0
        return None

    def _ceiling(self, at: Situation, going_on: Trial) -> float:
        """A new policy may cost more than going on by half of this stage, which is still a gain."""
        if self.instance.customised:
            return np.inf
        error = going_on.plan[0, : len(at.aim.target)] - at.aim.target
        return going_on.price * (1 + 1e-6) + float(at.aim.weights @ error**2) / 2 + 1e-9

    def _decide(
        self, memory: Memory, request: Request, found: Outcome, other: Trial, recovery: bool = False
    ) -> Decision:
        """Adopt the certified policy, or else go on with ``other``."""
        trial, last = found.best or other, memory.u * self._unit[1] + self._centre[1]
        if found.best or recovery:
            memory.policy, memory.sound = trial.policy, found.best is not None
        memory.adrift = 0 if memory.sound else memory.adrift + 1
        memory.damping = found.damping / 4 if found.damping > 0.02 else 0.0
        memory.urgency = max(found.urgency / 3, 1.0)
        scaled = trial.plan[0, self._inputs]
        u = np.nan_to_num(scaled) * self._unit[1] + self._centre[1]
        if (
            request.wanted is not None
            and np.abs((u - request.wanted) / self._unit[1]).max() < 1e-14
        ):
            u = request.wanted
        if self._rates is not None:
            u = np.minimum(np.maximum(u, last + self._rates[0]), last + self._rates[1])
        u = np.minimum(np.maximum(u, self._low), self._high)
        memory.u, self.memory = (u - self._centre[1]) / self._unit[1], memory

        asked = trial.proposal if found.best else found.asked
        assert asked is not None
        solution = asked.solution
        if not found.best and solution.status is Status.optimal:
            solution = replace(
                solution, status="uncertified" if found.last is not other else "dearer"
            )
        status = "optimal" if found.best else "recovery" if recovery else "fallback"
        cost = trial.price if request.wanted is not None else None
        return Decision(
            u,
            "predicted" if request.x is None else status,
            solution,
            asked.data,
            Deferred(self._plan, trial),
            () if memory.sound else (_UNCERTIFIED,),
            memory.steady * self._units + self._frame.centre,
            cost,
        )

    def _plan(self, trial: Trial) -> Plan:
        frame = self._frame
        nominal, centre, radius = (
            part[:, self._blueprint.limited[: len(frame.names)]] * frame.unit
            for part in (trial.plan, *trial.tube)
        )
        nominal[-1, self._n :] = centre[-1, self._n :] = np.nan
        centre += frame.centre
        return Plan(nominal + frame.centre, centre - radius, centre + radius)
