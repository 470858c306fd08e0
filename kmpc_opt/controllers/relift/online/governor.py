"""The reference governor: turns a reference into steady targets that a certified policy reaches."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.aims import Aims
from kmpc_opt.controllers.relift.online.candidate import StepProblem
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.sqp import Outcome, cold_start, converge
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.tuning import TUNING

_TUNING = TUNING.governor


class Governor:
    """Unless the problem tracks references, the goal is always the design's set-point."""

    def __init__(self, spec: Spec, blueprint: ReliftBlueprint, optimiser: Optimiser) -> None:
        self._blueprint = blueprint
        self._optimiser = optimiser
        self._limited = blueprint.limited
        self._inputs = blueprint.tape.m
        self._can_move = spec.tracks and blueprint.has_terminal_set
        self._aims = Aims(spec, blueprint)
        self._targets = self._aims.steady_targets

    def set_reference(self, memory: Memory, given: Array | None) -> None:
        """Move the references on by a step, put new ones in their place, and find the goal."""
        asked, named = self._aims.references(memory.asked, given)
        if asked is None or asked is memory.asked:
            return
        memory.asked = asked
        if self._targets is None:
            return
        before = memory.reference
        held = before.held
        if named is not None:
            # Those that are named go before those that were held, if the inputs cannot hold all.
            held = named | held if (named | held).sum() <= self._inputs else named
        last = asked[min(self._blueprint.horizon, len(asked) - 1)]
        reference = Reference(np.where(np.isnan(last), before.values, last), held)
        if not reference.same_as(before):
            if self._blueprint.has_terminal_set:
                memory.goal = self._targets.nearest(reference, memory.terminal)
            memory.reference = reference
            memory.share = 1.0

    def problem(self, memory: Memory, terminal: TerminalIngredients) -> StepProblem:
        """The problem of steering into that terminal set.

        Its cost aims at the steady state under the estimated load and the measured disturbances.
        Its tube ignores that estimate, and covers the load by its bound.
        """
        steady = terminal.steady
        signals = self._lasting(memory.expected)
        is_open_ended = not self._blueprint.has_terminal_set
        if self._targets is not None and (
            memory.load.any() or signals.any() or (is_open_ended and memory.asked is not None)
        ):
            is_new = terminal is not memory.terminal
            values = memory.reference.values if is_open_ended else terminal.rest[self._limited]
            held = memory.reference.held if memory.reference.held.any() else self._aims.has_setpoint
            loaded = self._targets.steady_state(
                Reference(values, held),
                steady if is_new else memory.target,
                load=memory.load,
                signals=signals,
                most_qps=_TUNING.newton_steps_under_load if is_new else 1,
            )
            steady = steady if loaded is None else loaded
        objective = self._aims.objective(memory, terminal, steady, signals)
        return StepProblem(memory.initial, objective, terminal)

    def without_load(self, memory: Memory, problem: StepProblem) -> StepProblem | None:
        """The same problem, expecting only what is known; or None if it expects no more.

        Near a limit, a plan that answers a load may have no room left in case the load turns.
        """
        objective = problem.objective
        known = problem.initial.signals
        if not objective.load.any() and np.array_equal(objective.signals, known):
            return None
        plain = self._aims.objective(memory, problem.terminal, problem.terminal.steady, None)
        return replace(problem, objective=plain._replace(signals=known, load=0 * objective.load))

    def head_for(self, memory: Memory, problem: StepProblem) -> None:
        """Make that problem's target the present one."""
        memory.terminal = problem.terminal
        memory.target = problem.objective.steady[self._blueprint.signal_entries]
        memory.aim = memory.target
        if memory.asked is not None or not self._blueprint.has_terminal_set:
            memory.aim = problem.objective.target[0, self._blueprint.signal_entries]

    def first_plan(self, memory: Memory, any_will_do: bool) -> tuple[StepProblem, Outcome]:
        """The search of a first step. If the goal is too far, nearer targets are tried."""
        optimiser = self._optimiser
        problem, found = self._from_cold(memory, memory.goal, any_will_do)
        if found.best is None and self._can_move and self._targets and not found.solver_failed:
            start = Reference(
                np.nan_to_num(found.last.plan[0, self._limited]), memory.reference.held
            )
            here = self._targets.nearest(start, memory.goal)
            for share in _TUNING.first_step_shares:
                terminal = self._targets.part_way(here, self._goal(memory), share) or here
                nearer, again = self._from_cold(memory, terminal, any_will_do)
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

    def _from_cold(
        self, memory: Memory, terminal: TerminalIngredients, any_will_do: bool
    ) -> tuple[StepProblem, Outcome]:
        """A cold start towards that terminal set, or else one that expects no load."""
        problem = self.problem(memory, terminal)
        found = cold_start(self._optimiser, problem, any_will_do)
        if found.best is None and (plain := self.without_load(memory, problem)):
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
        mean = last[:count] + (expected[:N] - last)[:, :count].sum(axis=0) / N
        return np.concatenate((mean, last[count:]))

    def _goal(self, memory: Memory) -> Reference:
        return Reference(memory.goal.rest[self._limited], memory.reference.held)
