"""The reference governor: turns a reference into steady targets that a certified policy reaches."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.candidate import StepProblem
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.sqp import Outcome, cold_start, converge
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference, SteadyTargets
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.rollout import Objective
from kmpc_opt.runtime.tuning import TUNING

_TUNING = TUNING.governor


class Governor:
    """Unless the problem tracks references, the goal is always the design's set-point."""

    def __init__(self, spec: Spec, blueprint: ReliftBlueprint, optimiser: Optimiser) -> None:
        self._blueprint = blueprint
        self._optimiser = optimiser
        self._frame = blueprint.model.frame
        self._n = self._frame.n
        self._tracks = spec.tracks
        # A measured disturbance that stays needs another steady input, just as a load does.
        measures = any(item.measured for item in spec.disturbances.values())
        self._targets = SteadyTargets(blueprint) if spec.tracks or measures else None
        self._has_setpoint = np.array([item.setpoint != "auto" for item in spec.states.values()])

    def set_reference(self, memory: Memory, asked: Array | None) -> None:
        """Find the goal for new set-points, which hold NaN for a state that is not named."""
        if asked is None or self._targets is None:
            return
        frame = self._frame
        old = memory.reference
        named = ~np.isnan(asked)
        # The states that are named go before those that were held, if the inputs cannot hold all.
        held = named | old.held if (named | old.held).sum() <= frame.m else named
        low = frame.lower[: self._n] - _TUNING.farthest_reference
        high = frame.upper[: self._n] + _TUNING.farthest_reference
        values = np.clip(frame.scale_states(asked), low, high)
        new = Reference(np.where(named, values, old.values), held)
        if not new.same_as(old):
            memory.goal = self._targets.nearest(new, memory.terminal)
            memory.reference = new
            memory.share = 1.0

    def problem(self, memory: Memory, terminal: TerminalIngredients) -> StepProblem:
        """The problem of steering into that terminal set.

        Its cost aims at the steady state under the estimated load and the measured disturbances.
        Its tube ignores that estimate, and covers the load by its bound.
        """
        blueprint = self._blueprint
        steady = terminal.steady
        signals = self._lasting(memory.expected)
        if self._targets is not None and (memory.load.any() or signals.any()):
            is_new = terminal is not memory.terminal
            held = memory.reference.held if memory.reference.held.any() else self._has_setpoint
            loaded = self._targets.steady_state(
                Reference(steady[: self._n], held),
                steady if is_new else memory.target,
                load=memory.load,
                signals=signals,
                most_qps=_TUNING.newton_steps_under_load if is_new else 1,
            )
            steady = steady if loaded is None else loaded
        objective = Objective(
            target=blueprint.at_rest(steady, signals),
            weights=blueprint.stage_weights,
            terminal=terminal.cost,
            signals=memory.expected,
            load=memory.load,
        )
        return StepProblem(memory.initial, objective, terminal)

    def without_load(self, problem: StepProblem) -> StepProblem | None:
        """The same problem, expecting only what is known; or None if it expects no more.

        Near a limit, a plan that answers a load may have no room left in case the load turns.
        """
        objective = problem.objective
        known = problem.initial.signals
        if not objective.load.any() and np.array_equal(objective.signals, known):
            return None
        target = self._blueprint.at_rest(problem.terminal.steady)
        plain = objective._replace(target=target, signals=known, load=0 * objective.load)
        return replace(problem, objective=plain)

    def head_for(self, memory: Memory, problem: StepProblem) -> None:
        """Make that problem's target the present one."""
        memory.terminal = problem.terminal
        memory.target = problem.objective.target[self._blueprint.signal_entries]

    def first_plan(self, memory: Memory, any_will_do: bool) -> tuple[StepProblem, Outcome]:
        """The search of a first step. If the goal is too far, nearer targets are tried."""
        optimiser = self._optimiser
        problem, found = self._from_cold(self.problem(memory, memory.goal), any_will_do)
        if found.best is None and self._tracks and self._targets and not found.solver_failed:
            start = Reference(memory.initial.history[: self._n], memory.reference.held)
            here = self._targets.nearest(start, memory.goal)
            for share in _TUNING.first_step_shares:
                terminal = self._targets.part_way(here, self._goal(memory), share) or here
                nearer, again = self._from_cold(self.problem(memory, terminal), any_will_do)
                if again.best:
                    problem = nearer
                    found = again
                    break
        if found.best:
            # A certificate starts at the next stage, so the start itself needs a look of its own.
            found.outside = optimiser.outside_now(problem.terminal, found.best.tube, surely=True)
            if found.outside is not None:
                found.last = found.best
                found.best = None
        self.head_for(memory, problem)
        return problem, found

    def advance_target(self, memory: Memory) -> Outcome | None:
        """A certified policy to the goal, or to a target part of the way there."""
        if memory.goal is memory.terminal or self._targets is None:
            return None
        optimiser = self._optimiser
        for _ in range(_TUNING.tries_per_step):
            share = memory.share
            terminal: TerminalIngredients | None = memory.goal
            if share < 1:
                terminal = self._targets.part_way(memory.terminal, self._goal(memory), share)
            if terminal is not None:
                problem = self.problem(memory, terminal)
                guess = optimiser.roll_out(problem, memory.policy)
                most_qps = TUNING.sqp.qps_for_new_target
                found = converge(optimiser, problem, guess, most_qps, any_will_do=True)
                if found.best:
                    self.head_for(memory, problem)
                    memory.share = min(2 * share, 1.0)
                    return found
            memory.share = share / 2 if share > _TUNING.least_share else 1.0
        return None

    def _from_cold(self, problem: StepProblem, any_will_do: bool) -> tuple[StepProblem, Outcome]:
        """A cold start on that problem, or else on the one that expects no load."""
        found = cold_start(self._optimiser, problem, any_will_do)
        if found.best is None and (plain := self.without_load(problem)):
            return plain, cold_start(self._optimiser, plain, any_will_do)
        return problem, found

    def _lasting(self, expected: Array) -> Array:
        """The signals that a steady target is made for: each disturbance's mean over the horizon.

        One target serves all stages, so it must not chase a preview that swings. The terms in k are
        taken at the middle of their range.
        """
        last = expected[-1]
        if len(expected) == 1:
            return last
        N = self._blueprint.horizon
        count = len(self._blueprint.disturbance_bound)
        return np.r_[last[:count] + (expected[:N] - last)[:, :count].sum(axis=0) / N, last[count:]]

    def _goal(self, memory: Memory) -> Reference:
        return Reference(memory.goal.steady[: self._n], memory.reference.held)
