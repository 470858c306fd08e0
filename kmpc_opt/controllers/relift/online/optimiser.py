"""The three moves of the search for a policy: solve a QP, roll its policy out, and certify that."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.candidate import Candidate, SolvedQp, StepProblem
from kmpc_opt.controllers.relift.qp import ReliftInstance, softened
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.runtime.curvature import objective_hessians
from kmpc_opt.runtime.model import Integrator
from kmpc_opt.runtime.riccati import sweep
from kmpc_opt.runtime.rollout import Objective, Policy, roll_out
from kmpc_opt.runtime.rounding import AT_THE_START
from kmpc_opt.runtime.tape import new_stage
from kmpc_opt.runtime.tightening import back_off
from kmpc_opt.runtime.tube import (
    BREAKS,
    SAFE,
    UNDECIDED,
    InitialSet,
    Verdict,
    new_workspace,
    propagate_tube,
)
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.varying import VaryingSession

_FADE = np.linspace(1, 0, TUNING.terminal.load_fade, endpoint=False)[:, None]
_SIGNS = np.array([-1.0, 1.0])[:, None, None]
"""Turns the lower and the upper side alike into an upper bound."""
_UNDEFINED = 1e6
"""The violation that an undefined value in a plan counts as."""


class Optimiser:
    """It serves any blueprint with the same model, weights, limits and horizon."""

    def __init__(
        self,
        blueprint: ReliftBlueprint,
        instance: ReliftInstance,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> None:
        N = blueprint.horizon
        self.blueprint = blueprint
        self.instance = instance
        self._solver = solver
        self._options = options
        self.session = self._compile("hard")
        self._last_session = self.session
        self._read = self.session.reader(list(instance.model.correction.values()))
        self._tape = tape = blueprint.tape
        self._has_terminal_set = blueprint.has_terminal_set

        self.limits = np.repeat(blueprint.effective_limits[:, None], N + 1, axis=1)
        """By side, stage and entry."""
        lower, upper = blueprint.limits
        self._stated_limits = blueprint.by_entry(lower, -np.inf), blueprint.by_entry(upper, np.inf)
        self._counted = blueprint.in_plan.astype(float)
        self._least_damping = _least_damping(blueprint)
        self._least_back_off = _least_back_off(blueprint)
        self._no_loss_margin = np.zeros(self.limits.shape[2])

        self._stage = new_stage(tape)
        recorded = TUNING.integrator.recorded_plans * (N + 1)
        self._integrator = Integrator(blueprint.lowered.equations, self._stage, recorded)
        self._flow = self._integrator.flow
        self._tube_workspace = new_workspace(tape)
        self._sweep_workspace = np.zeros((3, tape.size + tape.m, tape.size + tape.m))
        self._curvature = np.zeros((N, tape.m))
        self._data, self._parameters = instance.blank()
        self._hessians = np.zeros(self._parameters["objective_root"][..., :-1].shape)

    def begin_step(self) -> None:
        """Forget the steps that were integrated, so that this one depends on no earlier one."""
        self._integrator.forget()

    @cached_property
    def soft_session(self) -> VaryingSession:
        """The QP with slacks on the limits of states and outputs."""
        with modelling(), softened(self.instance, self.blueprint):
            return self._compile("soft")

    def _compile(self, limits: str) -> VaryingSession:
        """A session on the model as it stands. Unless customised, it is read once for a design."""
        instance = self.instance
        readings = {} if instance.customised else self.blueprint.qp_readings
        session = VaryingSession(
            instance.model, instance.parameters, self._solver, self._options, readings.get(limits)
        )
        readings[limits] = session.reading
        return session

    def solve_qp(
        self,
        problem: StepProblem,
        about: Candidate,
        *,
        back_off_factor: float = 1.0,
        damping: float = 0.0,
        terminal_factor: float = 1.0,
        soft: bool = False,
    ) -> SolvedQp:
        """Linearise along a candidate's plan, tighten the limits by its tube, and solve the QP.

        ``back_off_factor`` multiplies the extra back-off, and 0 leaves the tube out altogether.
        ``damping`` shortens the step. A ``terminal_factor`` above 1 draws the plan's end in harder.
        """
        policy = self._linearise(problem, about.plan)
        limits = self._tighten(problem, policy, about.plan, back_off_factor)

        parameters = self._parameters
        terminal_weight = problem.objective.terminal
        terminal_weight = terminal_weight + (terminal_factor - 1) * problem.terminal.set_cost
        parameters["terminal_weight"][:] = terminal_weight
        curvatures = np.minimum(self._curvature, TUNING.sqp.most_curvature)
        parameters["damping"][:] = damping * curvatures + self._least_damping
        pull = 0.0
        if problem.wanted is not None:
            curvature = min(self._curvature[0].max(), TUNING.safety_filter.most_curvature)
            pull = TUNING.safety_filter.pull * curvature
        parameters["pull"][:] = pull
        parameters["wanted"][:] = 0.0 if problem.wanted is None else problem.wanted
        least, most = TUNING.sqp.penalised_costs
        cost = min(terminal_factor * abs(about.cost), most) + pull + least
        parameters["penalty"][:] = TUNING.sqp.slack_penalty * cost if soft else 0.0

        session = self.soft_session if soft else self.session
        if session is not self._last_session:
            self._last_session.release()
            self._last_session = session
        solution = session.solve(self._data)
        return SolvedQp(policy, limits, solution, self._data.copy(), damping, curvatures)

    def roll_out(
        self, problem: StepProblem, policy: Policy, limits: Array | None = None
    ) -> Candidate:
        """Run a copy of the policy on the nonlinear model, with inputs clipped to ``limits``."""
        policy = Policy(policy.gains, policy.offsets.copy())
        plan = np.empty(self.limits.shape[1:])
        limits = self.limits if limits is None else limits
        history = problem.initial.history
        model = self._tape, self._stage, self._flow
        cost = roll_out(*model, problem.objective, policy, history, limits, plan)
        if not self._has_terminal_set:
            # With no terminal law, the next step's first guess is that the last input stays.
            policy.offsets[-1] = plan[-2, self.blueprint.inputs]
        return Candidate(policy, plan, cost)

    def take_step(self, problem: StepProblem, qp: SolvedQp, length: float = 1.0) -> Candidate:
        """Roll out the policy that has that share of the QP's corrections."""
        corrections = self._read(qp.solution).reshape(-1, self._tape.m)
        offsets = qp.policy.offsets.copy()
        offsets[: len(corrections)] += length * corrections
        policy = Policy(qp.policy.gains, offsets)
        candidate = self.roll_out(problem, policy, qp.limits if length == 1 else None)
        candidate.qp = qp
        return candidate

    def fitting_damping(self, candidate: Candidate) -> float:
        """The damping under which its QP would have foreseen the cost of this full step."""
        qp = candidate.qp
        assert qp is not None
        damped = float(qp.curvature.ravel() @ self._read(qp.solution) ** 2)
        surprise = candidate.cost - qp.solution.objective
        if not (damped > TUNING.sqp.negligible and surprise < np.inf):
            return qp.damping
        return max(qp.damping + surprise / damped, 0.0)

    def certify(self, problem: StepProblem, candidate: Candidate, steps: int = 0) -> Candidate:
        """Give the candidate its tube and its verdict.

        With no terminal set, a verdict holds up to its stage: the horizon, or else ``steps``.
        """
        tail = TUNING.terminal.longest_tail if problem.terminal.exists else 0
        stages = steps + 1 if steps else len(candidate.plan)
        verdict, candidate.tube = self._propagate(
            problem.initial, problem.terminal, candidate.policy, stages, tail
        )
        if self._has_terminal_set:
            is_late = verdict.outcome == BREAKS and verdict.stage >= stages - 1
            candidate.fails_past_horizon = is_late or verdict.outcome == UNDECIDED
        elif verdict.outcome == UNDECIDED:
            verdict = Verdict(SAFE, stages - 1)
        candidate.verdict = verdict
        return candidate

    def tube(
        self, initial: InitialSet, terminal: TerminalIngredients, policy: Policy, stages: int
    ) -> Array:
        """The centre and the radius of a policy's tube, each by stage and entry."""
        return self._propagate(initial, terminal, policy, stages, 0)[1]

    def violation(self, candidate: Candidate, limits: Array | None = None) -> float:
        """The sum over the limits of how far the plan passes each."""
        limits = self.limits if limits is None else limits
        with np.errstate(invalid="ignore"):
            past = np.maximum(_SIGNS * (candidate.plan - limits), 0.0) * self._counted
        return float(np.nan_to_num(past, nan=_UNDEFINED).max(axis=1).sum())

    def outside_now(self, terminal: TerminalIngredients, tube: Array, surely: bool) -> int | None:
        """An entry beyond the input's help that breaks its limit now: ``surely``, or perhaps."""
        constraints = terminal.constraints
        centre, radius = tube[:, 0]
        # A limit that the plant keeps by itself holds only for a state that starts within it.
        lower, upper = self._stated_limits
        past = np.maximum(lower - centre, centre - upper)
        past += -radius if surely else radius
        past -= AT_THE_START * constraints.resolution
        past[constraints.steered] = 0.0
        return int(past.argmax()) if past.max() > 0 else None

    def _propagate(
        self,
        initial: InitialSet,
        terminal: TerminalIngredients,
        policy: Policy,
        stages: int,
        tail: int,
    ) -> tuple[Verdict, Array]:
        tube = np.empty((2, stages, self.limits.shape[2]))
        verdict = propagate_tube(
            self._tape,
            self._stage,
            self._flow,
            terminal.constraints,
            terminal.error_bounds,
            initial,
            policy,
            terminal.set,
            tail,
            self._tube_workspace,
            tube[0],
            tube[1],
        )
        return Verdict(*verdict), tube

    def _linearise(self, problem: StepProblem, plan: Array) -> Policy:
        """Fill in the QP's model and feedback. Returns the LQR policy that follows the plan."""
        tape = self._tape
        parameters = self._parameters
        terminal = problem.terminal
        N = len(plan) - 1
        policy = self._terminal_policy(problem, N)
        sweep(
            tape,
            self._stage,
            self._flow,
            problem.objective,
            terminal.gain_weights,
            terminal.gain_cost,
            plan,
            policy,
            parameters["slope"],
            parameters["drift"],
            self._curvature,
            self._sweep_workspace,
        )
        parameters["measured"][:] = problem.initial.history
        objective = problem.objective
        target = objective.target[:, self.blueprint.limited]
        parameters["target"][:] = target[-1]
        parameters["target"][: len(target) - 1] = target[:-1]
        parameters["end_target"][:] = objective.steady[: tape.size]
        if self.blueprint.is_economic:
            parameters["terminal_slope"][:] = objective.terminal_slope
            self._set_curvature(objective, plan)
        parameters["gain"][:] = policy.gains[:N]
        parameters["offset"][:] = policy.offsets[:N]
        if tape.first_past_disturbance < tape.size:
            # The QP has no variables for earlier disturbances, so their part moves into its data.
            earlier = slice(tape.first_past_disturbance, tape.size)
            feedback = policy.gains[:N, :, earlier] @ plan[:N, earlier, None]
            parameters["offset"] += feedback[..., 0]
            parameters["end_target"][earlier] -= plan[-1, earlier]
        return policy

    def _set_curvature(self, objective: Objective, plan: Array) -> None:
        """Give the QP the convex part of the objective's Hessian along the plan, by its root."""
        bent = self.blueprint.bent_slots
        if not len(bent):
            return
        objective_hessians(self._tape, self._stage, objective, plan, bent, self._hessians)
        root = self._parameters["objective_root"]
        if not self._hessians.any():
            root[:] = 0.0
            return
        values, vectors = np.linalg.eigh(self._hessians)
        root[..., :-1] = np.sqrt(np.maximum(values, 0.0) / 2)[..., None] * vectors.swapaxes(1, 2)
        root[..., -1] = -(root[..., :-1] @ plan[: len(root), bent, None])[..., 0]

    def _terminal_policy(self, problem: StepProblem, N: int) -> Policy:
        """A policy whose rows past the horizon are final. The others are for a sweep to fill.

        The plan answers the estimated load, and the terminal law does not. Under a rate limit the
        input cannot jump from one to the other, so that answer fades out.
        """
        terminal = problem.terminal
        if self.blueprint.has_rate_limits:
            answer = terminal.offset(problem.objective.steady) - terminal.offset(terminal.rest)
            if answer.any() and self._has_terminal_set:
                policy = terminal.policy(N + len(_FADE))
                policy.offsets[N:-1] += _FADE * answer
                return policy
        return terminal.policy(N)

    def _tighten(self, problem: StepProblem, policy: Policy, plan: Array, factor: float) -> Array:
        """Fill in the QP's back-offs. Returns the tightened limits."""
        terminal = problem.terminal
        inputs = self.blueprint.inputs
        # With a factor of 0 the tube is not used, and any array of its shape will do.
        tube = self.tube(problem.initial, terminal, policy, len(plan)) if factor else self.limits
        amounts, tightened = np.empty((2, *self.limits.shape))
        back_off(
            self.limits,
            plan,
            tube,
            terminal.constraints.factors,
            float(factor),
            self._least_back_off,
            self._no_loss_margin if problem.loss_margin is None else problem.loss_margin,
            self._tape.n,
            amounts,
            tightened,
        )
        if problem.pinned and problem.wanted is not None:
            tightened[:, 0, inputs] = problem.wanted
            amounts[:, 0, inputs] = _SIGNS[:, 0] * (self.limits[:, 0, inputs] - problem.wanted)
        self._parameters["back_off"][:] = amounts[:, :, self.blueprint.limited]
        return tightened


def _least_damping(blueprint: ReliftBlueprint) -> Array:
    """By input. It is zero for one whose value or moves have a weight."""
    cost = blueprint.stage_cost
    weights = dict(zip(cost.names, cost.weights, strict=True))
    inputs = blueprint.model.frame.inputs
    is_priced = [weights[name] or weights.get(f"{name} rate") for name in inputs]
    return np.where(np.array(is_priced, dtype=bool), 0.0, TUNING.sqp.least_curvature)


def _least_back_off(blueprint: ReliftBlueprint) -> Array:
    """By stage and entry, the room that even a plan with no tube needs for its linearisation.

    Inputs need none, since a roll-out clips them.
    """
    tuning = TUNING.tightening
    room = blueprint.by_entry(blueprint.room, np.inf)
    stages = np.minimum(np.arange(blueprint.horizon + 1), tuning.growing_stages)
    least = (tuning.least + tuning.least_per_stage * stages)[:, None]
    least = least * np.clip(room, 0.0, tuning.tight_room) / tuning.tight_room
    least[:, blueprint.inputs] = 0.0
    return least
