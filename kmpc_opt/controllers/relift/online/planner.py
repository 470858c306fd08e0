"""One step of relift, from the measurement to the input.

The planner holds one certified policy, and trades it for another only if that is certified too. So
no failure of the optimiser can break a limit. ``ReliftPlanner.step`` is the whole algorithm.
"""

from __future__ import annotations

import copy
import math
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import Certificate, Doubt
from kmpc_opt.control.contract import Decision, Plan, Planner, Request
from kmpc_opt.control.past import input_before, input_errors
from kmpc_opt.control.pyomo_models import customised_start
from kmpc_opt.control.step import Deferred
from kmpc_opt.controllers.relift import diagnosis, qp
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.actuator import Actuator
from kmpc_opt.controllers.relift.online.candidate import Candidate, StepProblem
from kmpc_opt.controllers.relift.online.estimator import Estimator
from kmpc_opt.controllers.relift.online.governor import Governor
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.safety_filter import nearest_safe
from kmpc_opt.controllers.relift.online.sqp import (
    Outcome,
    cold_start,
    converge,
    real_time_iteration,
)
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.errors import KmpcError, SolverError
from kmpc_opt.problem.problem import Problem
from kmpc_opt.runtime.rounding import UNCLIPPED
from kmpc_opt.runtime.tube import BREAKS, Verdict
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.modelling import modelling

_TUNING = TUNING.sqp


class ReliftPlanner(Planner[Memory]):
    def __init__(
        self,
        problem: Problem,
        blueprint: ReliftBlueprint,
        setpoint: TerminalIngredients,
        optimiser: Optimiser,
    ) -> None:
        spec = problem.spec
        self.instance = optimiser.instance
        self.session = optimiser.session
        self._problem = problem
        self._blueprint = blueprint
        self._setpoint = setpoint
        self._optimiser = optimiser
        self._frame = blueprint.model.frame
        self._unit = self._frame.unit
        self._estimator = Estimator(blueprint, optimiser, bool(spec.controller.offset_free))
        self._governor = Governor(spec, blueprint, optimiser)
        self._tracking_weights = blueprint.stage_weights * ~blueprint.constraints.steered
        self._actuator = Actuator(spec, self._frame)
        self._recovers = spec.controller.recover
        self._is_open_ended = not blueprint.has_terminal_set
        # When the horizon of the last certified policy has run out, there is only recovery left.
        self._recovers_later = self._recovers or self._is_open_ended
        if self._recovers_later:
            # Compile the recovery's QP now, since there is no time for that when it is needed.
            _ = optimiser.soft_session

    def step(
        self, memory: Memory, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        optimiser = self._optimiser
        optimiser.begin_step()
        memory = copy.copy(memory)

        # 1. Take in the measurement, and shift the policy by one stage.
        self._estimator.update(memory, request, certificate)

        # 2. If the reference has moved, move the target as far as a certified policy can follow.
        self._governor.set_reference(memory, request.reference)
        moved = self._governor.advance_target(memory)
        if moved and moved.best:
            self._adopt(memory, moved.best, certificate)
            if request.wanted is None:
                return self._decide(memory, request, certificate, moved, moved.best)
        problem = self._governor.problem(memory, memory.terminal)
        self._governor.head_for(memory, problem)

        # 3. Roll the policy in hand out from the measurement. This is the shifted candidate.
        shifted = optimiser.roll_out(problem, memory.policy)
        if not np.abs(shifted.policy.offsets[0] - memory.policy.offsets[0]).max() < UNCLIPPED:
            certificate.void(Doubt.CLIPPED)

        # 4. Look for a better certified policy. With no lasting certificate, look for longer.
        is_safe_for_good = certificate.holds and not self._is_open_ended
        if request.wanted is None:
            found = self._improve(memory, problem, shifted, certificate)
        else:
            wanted = self._actuator.scaled(request.wanted)
            found = nearest_safe(optimiser, problem, shifted, wanted)
        if not (found.best or is_safe_for_good or found.solver_failed):
            found = self._search_longer(problem, shifted, certificate)

        # 5. Adopt that policy, or else go on with the old one, or else steer back to the limits.
        if found.best:
            self._adopt(memory, found.best, certificate)
            return self._decide(memory, request, certificate, found, found.best)
        if not is_safe_for_good and optimiser.certify(problem, shifted).certified:
            self._adopt(memory, shifted, certificate)
        elif self._is_open_ended and not certificate.holds:
            self._renew_for_the_rest(problem, shifted, memory, certificate)
        if certificate.holds or not (self._recovers_later or memory.loss_margin is not None):
            return self._decide(memory, request, certificate, found, shifted)
        if memory.loss_margin is not None and self._no_tube_can_fit(shifted):
            found.last = shifted
        return self._steer_back(memory, request, certificate, found)

    def start(
        self, states: Array, inputs: Array, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        memory = self._begin(states, inputs, request)
        self._governor.set_reference(memory, request.reference)
        problem, found = self._governor.first_plan(memory, any_will_do=False)
        if found.best is None:
            if found.solver_failed:
                raise self._refusal(memory, problem, found)
            if in_doubt := self._start_in_doubt(memory, request, certificate):
                return in_doubt
            if self._recovers:
                return self._steer_back(memory, request, certificate, found)
            raise self._refusal(self._begin(states, inputs, request), problem, found)
        found, best = self._filter_first(problem, found, request.wanted)
        self._adopt(memory, best, certificate)
        return self._decide(memory, request, certificate, found, best)

    def reset(self) -> None:
        """No solve depends on an earlier one, so there is nothing to forget."""

    def feasible(self, x: Array) -> bool:
        return self.probe(x)[1].best is not None

    def probe(self, x: Array, any_will_do: bool = True) -> tuple[StepProblem, Outcome]:
        """The search for a certified policy, for a plant that has always stood at x."""
        before = input_before(self._problem, self._frame, x)
        memory = self._begin(x[None], before[None], Request(x))
        return self._governor.first_plan(memory, any_will_do)

    def explain(self, problem: StepProblem, found: Outcome) -> diagnosis.Refusal:
        """Why a first step's search ended with no certified policy."""
        last = self._optimiser.certify(problem, found.last)
        centre = last.tube[0]
        verdict = last.verdict
        if found.outside is not None:
            verdict = Verdict(BREAKS, 0, found.outside, centre[0, found.outside])
        return diagnosis.no_plan(self._problem, self._blueprint, problem.terminal, verdict, centre)

    def _begin(self, states: Array, inputs: Array, request: Request) -> Memory:
        self._optimiser.begin_step()
        errors = input_errors(self._problem, self._frame, states[-1], inputs)
        return self._estimator.begin(states, inputs, errors, request, self._setpoint)

    def _filter_first(
        self, problem: StepProblem, found: Outcome, wanted: Array | None
    ) -> tuple[Outcome, Candidate]:
        """A first step's certified policy, moved towards a filter's wanted input if it can be."""
        assert found.best is not None
        if wanted is not None:
            scaled = self._actuator.scaled(wanted)
            filtered = nearest_safe(self._optimiser, problem, found.best, scaled)
            if filtered.best:
                return filtered, filtered.best
        return found, found.best

    def _start_in_doubt(
        self, memory: Memory, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory] | None:
        """A first step for only the likely part of what the start may be.

        That is the part of a noisy reading's box within the limits, and a past that ran straight
        between its samples. The truth may lie in the other part, so the policy gets no certificate.
        """
        memory = copy.copy(memory)
        whole = memory.initial
        is_cut = self._estimator.assume_inside_limits(memory)
        is_straightened = self._estimator.assume_straight_past(memory)
        if not (is_cut or is_straightened):
            return None
        problem, found = self._governor.first_plan(memory, any_will_do=False)
        if found.best is None:
            return None
        found, best = self._filter_first(problem, found, request.wanted)
        memory.policy = best.policy
        if is_straightened:
            certificate.void(Doubt.UNKNOWN_PATH)
        decision, memory = self._decide(memory, request, certificate, found, best)
        memory.initial = whole
        memory.next_tube = None
        return decision, memory

    def _refusal(self, memory: Memory, problem: StepProblem, found: Outcome) -> KmpcError:
        """Why a first step has no plan."""
        blueprint = self._blueprint
        if found.last_qp and found.solver_failed:
            return SolverError(
                f"{self.session.solver} ended with the status '{found.last_qp.solution.status}' on "
                "the first step. Check its options, or use another solver."
            )
        if self.instance.customised:
            with modelling():
                plain = Optimiser(blueprint, qp.build(blueprint), None, {})
            governor = Governor(self._problem.spec, blueprint, plain)
            if governor.first_plan(memory, any_will_do=True)[1].best:
                return customised_start()
        return self.explain(problem, found).error(self._problem)

    def _improve(
        self, memory: Memory, problem: StepProblem, shifted: Candidate, certificate: Certificate
    ) -> Outcome:
        """A few QPs from the shifted candidate: first with the estimated load, and then without."""
        found = self._iterate(memory, problem, shifted, certificate)
        if found.best or found.solver_failed:
            return found
        if plain := self._governor.without_load(memory, problem):
            shifted = self._optimiser.roll_out(plain, memory.policy)
            found = self._iterate(memory, plain, shifted, certificate)
        return found

    def _iterate(
        self, memory: Memory, problem: StepProblem, shifted: Candidate, certificate: Certificate
    ) -> Outcome:
        if memory.loss_margin is not None:
            wary = replace(problem, loss_margin=memory.loss_margin)
            found = real_time_iteration(self._optimiser, wary, Outcome(shifted))
            if found.best:
                return found
        # The cost must fall from step to step, for the loop to converge. That is not asked where
        # the shifted candidate is not safe, or where the user has changed the objective.
        most_cost = np.inf
        if certificate.holds and not self.instance.customised:
            error = shifted.plan[0] - problem.objective.target[0]
            tracking_cost = float(self._tracking_weights @ error**2)
            most_cost = shifted.cost + abs(shifted.cost) * _TUNING.cost_tolerance
            most_cost = most_cost + _TUNING.allowed_rise * tracking_cost + _TUNING.negligible
        warm = Outcome(shifted, damping=memory.damping, terminal_factor=memory.terminal_factor)
        return real_time_iteration(self._optimiser, problem, warm, most_cost)

    def _search_longer(
        self, problem: StepProblem, shifted: Candidate, certificate: Certificate
    ) -> Outcome:
        """SQP to convergence from the shifted candidate, and now and then from cold as well."""
        optimiser = self._optimiser
        found = converge(optimiser, problem, shifted, _TUNING.qps_without_certificate)
        if not found.best and certificate.steps_without % _TUNING.cold_start_every == 0:
            cold = cold_start(optimiser, problem)
            if cold.best or optimiser.violation(cold.last) < optimiser.violation(found.last):
                return cold
        return found

    def _no_tube_can_fit(self, candidate: Candidate) -> bool:
        """Whether its plan keeps the limits, but its tube is wider than some signal's whole range.

        To make room for such a tube would only kick the plant.
        """
        low, high = self._optimiser.limits
        too_wide = (2 * candidate.tube[1] > high - low).any()
        return bool(too_wide) and self._optimiser.violation(candidate) < _TUNING.negligible

    def _adopt(self, memory: Memory, candidate: Candidate, certificate: Certificate) -> None:
        """The one way in which a policy gets a certificate."""
        assert candidate.certified
        memory.policy = candidate.policy
        certificate.renew(candidate.verdict.stage if self._is_open_ended else math.inf)

    def _renew_for_the_rest(
        self, problem: StepProblem, shifted: Candidate, memory: Memory, certificate: Certificate
    ) -> None:
        """With no terminal set, prove the old policy again for the steps that it had promised."""
        steps = int(certificate.steps_left)
        shorter = copy.copy(shifted)
        if steps and self._optimiser.certify(problem, shorter, steps).certified:
            self._adopt(memory, shorter, certificate)

    def _steer_back(
        self, memory: Memory, request: Request, certificate: Certificate, found: Outcome
    ) -> tuple[Decision, Memory]:
        """With no certified policy, take the one that passes the limits least."""
        memory.policy = found.last.policy
        certificate.give_up(Doubt.NO_PLAN)
        decision, memory = self._decide(memory, request, certificate, found, found.last)
        if self._recovers_later and request.x is not None:
            decision.status = "recovery"
        return decision, memory

    def _decide(
        self,
        memory: Memory,
        request: Request,
        certificate: Certificate,
        found: Outcome,
        applied: Candidate,
    ) -> tuple[Decision, Memory]:
        """Apply that candidate's first input, and sum the step up."""
        is_new = found.best is not None
        u = self._actuator.command(
            applied.plan[0, self._blueprint.inputs], memory.u, request.wanted
        )
        memory.u = self._actuator.scaled(u)
        memory.next_tube = applied.tube[:, 1] if is_new else None
        still_damped = found.damping > _TUNING.least_damping
        memory.damping = found.damping / _TUNING.damping_growth if still_damped else 0.0
        if self._blueprint.is_economic:
            memory.damping = found.damping
        memory.terminal_factor = max(found.terminal_factor / _TUNING.terminal_decay, 1.0)

        if not certificate.holds:
            certificate.void(Doubt.NO_PLAN)
        self._estimator.note_doubts(memory, applied.tube, certificate)
        if self.instance.customised and not is_new:
            certificate.note(Doubt.CUSTOMISED_FALLBACK)

        solved = applied.qp if is_new else found.last_qp
        assert solved is not None
        solution = solved.solution
        if solved.is_optimal and not is_new:
            dearer = certificate.holds and found.last is applied
            solution = replace(solution, status="dearer" if dearer else "uncertified")
        decision = Decision(
            u=u,
            status="predicted" if request.x is None else "optimal" if is_new else "fallback",
            solution=solution,
            data=solved.data,
            plan=Deferred(self._plan, applied),
            certificate=certificate,
            target=memory.aim * self._unit + self._frame.centre,
            cost=None if request.wanted is None else applied.cost,
        )
        return decision, memory

    def _plan(self, candidate: Candidate) -> Plan:
        """The candidate's plan and tube in the user's units."""
        frame = self._frame
        nominal, centre, radius = (
            part[:, self._blueprint.signal_entries] * self._unit
            for part in (candidate.plan, *candidate.tube)
        )
        nominal[-1, frame.n :] = centre[-1, frame.n :] = np.nan
        centre += frame.centre
        ends = np.array([centre - radius, centre + radius])
        if (kept := self._blueprint.model.kept_limits) is not None:
            # A path that starts within such a limit stays there.
            low, high = frame.admissible[: frame.n].T
            states = ends[..., : frame.n]
            starts_within = (low <= centre[0, : frame.n]).all() & (
                centre[0, : frame.n] <= high
            ).all()
            low, high = np.where(kept & starts_within, [low, high], [[-np.inf], [np.inf]])
            states[:, 1:] = np.clip(states[:, 1:], low, high)
        return Plan(nominal + frame.centre, *ends)
