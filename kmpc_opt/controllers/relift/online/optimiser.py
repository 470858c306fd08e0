"""One move of the search for a policy: linearise, back the limits off, solve, roll out, certify."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.qp import ReliftInstance, softened
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.runtime.rollout import Aim, Policy, roll_out, sweep
from kmpc_opt.runtime.tape import new_point
from kmpc_opt.runtime.tightening import back_off
from kmpc_opt.runtime.tube import OPEN, SAFE, Outlook, new_room, trace
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.varying import VaryingSession, VaryingSolution

LONGEST_TAIL = 3000
"""Steps past the horizon within which a tube must be seen to end safely."""

_FADE = np.linspace(1, 0, 16, endpoint=False)[:, None]
"""A plan answers the load, and its end does not. Under a rate limit that answer fades out."""
_PENALTY = 1e3
_SIGNS = np.array([-1.0, 1.0])[:, None, None]


@dataclass(frozen=True, eq=False, slots=True)
class Situation:
    """A step's problem. A filter's input is ``wanted`` if ``pinned``, and else near it.

    ``guard`` is room to leave on each entry, beyond the tube, for samples that may be lost.
    """

    outlook: Outlook
    aim: Aim
    ending: Ending
    wanted: Array | None = None
    pinned: bool = False
    guard: Array | None = None


@dataclass(eq=False, slots=True)
class Proposal:
    """A QP about a plan. ``policy`` follows that plan, and ``ends`` are the backed-off limits."""

    policy: Policy
    ends: Array
    solution: VaryingSolution
    data: Array


@dataclass(eq=False, slots=True)
class Trial:
    """A policy with its plan and price. Once it is examined it has a ``verdict`` and a tube."""

    policy: Policy
    plan: Array
    price: float
    proposal: Proposal | None = None
    verdict: tuple[int, int, int, float] = (OPEN, 0, 0, 0.0)
    tube: Array = field(default_factory=lambda: np.zeros(0))

    @property
    def certified(self) -> bool:
        return self.verdict[0] == SAFE

    @property
    def ends_badly(self) -> bool:
        """Whether it is the tail alone, past the horizon, that failed."""
        return not self.certified and (
            self.verdict[0] == OPEN or self.verdict[1] >= len(self.plan) - 1
        )


class Optimiser:
    """It serves any blueprint with the same model, weights, limits and horizon."""

    def __init__(
        self,
        blueprint: ReliftBlueprint,
        instance: ReliftInstance,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> None:
        self.instance = instance
        self._blueprint = blueprint
        self._settings = (solver, options)
        self.session = VaryingSession(instance.model, instance.parameters, solver, options)
        self._t = t = blueprint.lowered.terms
        self._point = new_point(t)
        self._room = new_room(t)
        self._data, self._groups = instance.blank()
        self._read = self.session.reader(list(instance.model.correction.values()))
        self._squares = np.zeros((3, t.size + t.m, t.size + t.m))
        self._curvature = np.zeros((blueprint.horizon, t.m))
        self._rates = bool(blueprint.outputs.hard.any())
        self.kinked = blueprint.lowered.kinked
        self.nonlinear = bool(blueprint.lowered.curved.any())
        self._inputs = slice(t.size, t.size + t.m)
        N = blueprint.horizon

        hazards = blueprint.hazards
        self.limits = np.repeat(blueprint.useful[:, None], N + 1, axis=1)
        self._counted = np.ones(self.limits.shape[1:])
        self._counted[0, ~hazards.steered] = self._counted[N, t.n :] = 0
        self._no_guard = np.zeros(len(hazards.lower))
        # A plan with no tube still needs a hair's room for what its tangent misses. Inputs are
        # clipped instead.
        room = np.clip(10 * np.minimum(hazards.upper, -hazards.lower), 0.0, 1.0)
        self._floor = (2e-6 + 1e-4 * np.minimum(np.arange(N + 1), 10))[:, None] * room
        self._floor[:, self._inputs] = 0.0

    @cached_property
    def soft_session(self) -> VaryingSession:
        instance = self.instance
        with modelling(), softened(instance, self._blueprint):
            return VaryingSession(instance.model, instance.parameters, *self._settings)

    def follow(self, at: Situation, policy: Policy, ends: Array | None = None) -> Trial:
        """Roll a copy of the policy out, with its inputs within ``ends``."""
        policy = Policy(policy.gains, policy.offsets.copy())
        plan = np.empty(self._floor.shape)
        ends = self.limits if ends is None else ends
        price = roll_out(self._t, self._point, at.aim, policy, at.outlook.start, ends, plan)
        return Trial(policy, plan, price)

    def take(self, at: Situation, proposal: Proposal, share: float = 1.0) -> Trial:
        """Roll out that share of an optimal proposal."""
        gains, offsets = proposal.policy
        offsets = offsets.copy()
        moves = self._read(proposal.solution).reshape(-1, self._t.m)
        offsets[: len(moves)] += share * moves
        trial = self.follow(at, Policy(gains, offsets), proposal.ends if share == 1 else None)
        trial.proposal = proposal
        return trial

    def examine(self, at: Situation, trial: Trial) -> Trial:
        """Give the trial its tube and its verdict."""
        tail = LONGEST_TAIL if at.ending.holds else 0
        trial.verdict, trial.tube = self.tube(
            at.outlook, at.ending, trial.policy, len(trial.plan), tail
        )
        return trial

    def tube(
        self, outlook: Outlook, ending: Ending, policy: Policy, stages: int, tail: int = 0
    ) -> tuple[Any, Array]:
        """The verdict, and the tube's centre and radius for that many stages."""
        tube = np.empty((2, stages, self.limits.shape[2]))
        parts = ending.hazards, outlook, policy, ending.end, tail, self._room
        return trace(self._t, self._point, *parts, tube[0], tube[1]), tube

    def outside_now(self, ending: Ending, trial: Trial, seen: bool) -> int | None:
        """An entry beyond the input's help that may break its limit now.

        A state that is ``seen`` counts only if even its noise cannot explain that.
        """
        hazards = ending.hazards
        (centre, radius) = trial.tube[:, 0]
        past = np.maximum(hazards.lower - centre, centre - hazards.upper) + radius
        past[: self._t.n] -= 2 * seen * radius[: self._t.n]
        past[hazards.steered] = 0.0
        return int(past.argmax()) if past.max() > 1e-9 else None

    def excess(self, trial: Trial, ends: Array) -> float:
        """The sum over the limits of how far the plan passes each."""
        past = np.maximum(_SIGNS * (trial.plan - ends), 0.0) * self._counted
        return float(np.nan_to_num(past, nan=1e6).max(axis=1).sum())

    def propose(
        self,
        at: Situation,
        about: Trial,
        *,
        caution: float = 1.0,
        damping: float = 0.0,
        urgency: float = 1.0,
        soft: bool = False,
    ) -> Proposal:
        """The QP about a plan. ``caution`` multiplies the margins, and 0 leaves the tube out.

        ``damping`` holds the policy back, and ``urgency`` above 1 presses the plan's end home.
        """
        groups = self._groups
        ending = at.ending
        plan = about.plan
        N = len(plan) - 1
        policy = self._blank_policy(at, N)
        outputs = groups["slope"], groups["drift"], self._curvature, self._squares
        sweep(self._t, self._point, at.aim, ending.law, ending.law_cost, plan, policy, *outputs)
        tube = self.tube(at.outlook, ending, policy, len(plan))[1] if caution else self.limits
        amounts, ends = np.empty((2, *self.limits.shape))
        margins = float(caution), self._floor, self._no_guard if at.guard is None else at.guard
        back_off(
            self.limits, plan, tube, ending.hazards.factors, *margins, self._t.n, amounts, ends
        )
        if at.pinned and at.wanted is not None:
            ends[:, 0, self._inputs] = at.wanted
            amounts[:, 0, self._inputs] = _SIGNS[:, 0] * (
                self.limits[:, 0, self._inputs] - at.wanted
            )
        groups["back_off"][:] = amounts[:, :, self._blueprint.limited]
        groups["measured"][:], groups["target"][:] = at.outlook.start, at.aim.target
        groups["gain"][:], groups["offset"][:] = policy.gains[:N], policy.offsets[:N]
        if (earlier := slice(self._t.own, self._t.size)).start < earlier.stop:
            groups["offset"] += (policy.gains[:N, :, earlier] @ plan[:N, earlier, None])[..., 0]
            groups["target"][earlier] -= plan[-1, earlier]
        groups["terminal_weight"][:] = at.aim.terminal + (urgency - 1) * ending.pressure
        groups["damping"][:] = damping * np.minimum(self._curvature, 1e12)
        pull = 0.0 if at.wanted is None else 1e4 * np.minimum(self._curvature[0], 1e4).max()
        groups["wanted"][:] = 0.0 if at.wanted is None else at.wanted
        groups["pull"][:] = pull
        groups["penalty"][:] = _PENALTY * (min(urgency * about.price, 1e6) + pull + 1e-3) * soft
        solution = (self.soft_session if soft else self.session).solve(self._data)
        return Proposal(policy, ends, solution, self._data.copy())

    def _blank_policy(self, at: Situation, N: int) -> Policy:
        """Its rows past the horizon are final, and the others are for a sweep to fill."""
        ending = at.ending
        if (
            self._rates
            and (fade := ending.offset(at.aim.target) - ending.offset(ending.end.target)).any()
        ):
            policy = ending.policy(N + len(_FADE))
            policy.offsets[N:-1] += _FADE * fade
            return policy
        return ending.policy(N)
