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
        self._tracks = spec.tracks
        self._limited = blueprint.limited
        names = blueprint.names
        self._tracked = [names.index(name) for name in spec.tracked]
        stated = {name: item.setpoint for name, item in spec.signals.items()}
        stated |= {name: item.aim for name, item in spec.outputs.items()}
        is_free = np.array([stated.get(name) == "auto" for name in names])
        self._has_setpoint = np.isin(np.arange(len(names)), self._tracked) & ~is_free

        # With an objective or no terminal set, the cost aims at the stated values, steady or not.
        cost = blueprint.stage_cost
        self._aims_as_stated = blueprint.is_economic or not blueprint.has_terminal_set
        self._aims = blueprint.by_entry(cost.aims, 0.0)[None]
        self._is_stated = blueprint.by_entry(~is_free, 0.0) > 0
        self._prices_outputs = bool(cost.weights[len(self._frame.names) :].any())
        self._no_slope = np.zeros(blueprint.tape.size)

        # A measured disturbance that stays needs another steady input, just as a load does.
        moves = spec.tracks or any(item.measured for item in spec.disturbances.values())
        if not blueprint.has_terminal_set:
            moves = not blueprint.is_economic and bool(cost.weights[is_free].any())
        self._targets = SteadyTargets(blueprint) if moves else None

    def set_reference(self, memory: Memory, given: Array | None) -> None:
        """Move the references on by a step, put new ones in their place, and find the goal."""
        asked = memory.asked
        if asked is not None and len(asked) > 1:
            asked = asked[1:]
        elif given is None:
            return
        named = None
        if given is not None:
            new = self._scaled(given)
            named = ~np.isnan(new[0])
            if asked is not None:
                steps = np.arange(max(len(new), len(asked)))
                old, new = (table[np.minimum(steps, len(table) - 1)] for table in (asked, new))
                new = np.where(named, new, old)
            asked = new
        assert asked is not None
        memory.asked = asked

        last = asked[min(self._blueprint.horizon, len(asked) - 1)]
        before = memory.reference
        held = before.held
        if named is not None:
            # Those that are named go before those that were held, if the inputs cannot hold all.
            held = named | held if (named | held).sum() <= self._frame.m else named
        reference = Reference(np.where(np.isnan(last), before.values, last), held)
        if not reference.same_as(before):
            if self._targets is not None and self._blueprint.has_terminal_set:
                memory.goal = self._targets.nearest(reference, memory.terminal)
            memory.reference = reference
            memory.share = 1.0

    def problem(self, memory: Memory, terminal: TerminalIngredients) -> StepProblem:
        """The problem of steering into that terminal set.

        Its cost aims at the steady state under the estimated load and the measured disturbances.
        Its tube ignores that estimate, and covers the load by its bound.
        """
        blueprint = self._blueprint
        steady = terminal.steady
        signals = self._lasting(memory.expected)
        has_moved = memory.load.any() or signals.any()
        values = terminal.rest[self._limited]
        if not blueprint.has_terminal_set:
            values = memory.reference.values
            has_moved = has_moved or memory.asked is not None
        if self._targets is not None and has_moved:
            is_new = terminal is not memory.terminal
            held = memory.reference.held if memory.reference.held.any() else self._has_setpoint
            loaded = self._targets.steady_state(
                Reference(values, held),
                steady if is_new else memory.target,
                load=memory.load,
                signals=signals,
                most_qps=_TUNING.newton_steps_under_load if is_new else 1,
            )
            steady = steady if loaded is None else loaded
        objective = self._objective(memory, terminal, steady, signals)
        return StepProblem(memory.initial, objective, terminal)

    def without_load(self, memory: Memory, problem: StepProblem) -> StepProblem | None:
        """The same problem, expecting only what is known; or None if it expects no more.

        Near a limit, a plan that answers a load may have no room left in case the load turns.
        """
        objective = problem.objective
        known = problem.initial.signals
        if not objective.load.any() and np.array_equal(objective.signals, known):
            return None
        plain = self._objective(memory, problem.terminal, problem.terminal.steady, None)
        return replace(problem, objective=plain._replace(signals=known, load=0 * objective.load))

    def head_for(self, memory: Memory, problem: StepProblem) -> None:
        """Make that problem's target the present one."""
        memory.terminal = problem.terminal
        memory.target = problem.objective.steady[self._blueprint.signal_entries]
        memory.aim = memory.target
        if not (self._blueprint.is_economic and self._blueprint.has_terminal_set):
            memory.aim = problem.objective.target[0, self._blueprint.signal_entries]

    def first_plan(self, memory: Memory, any_will_do: bool) -> tuple[StepProblem, Outcome]:
        """The search of a first step. If the goal is too far, nearer targets are tried."""
        optimiser = self._optimiser
        problem, found = self._from_cold(memory, memory.goal, any_will_do)
        can_move = self._tracks and self._blueprint.has_terminal_set
        if found.best is None and can_move and self._targets and not found.solver_failed:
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

    def _objective(
        self, memory: Memory, terminal: TerminalIngredients, steady: Array, signals: Array | None
    ) -> Objective:
        """The cost of a plan that is to end at these steady states and inputs."""
        blueprint = self._blueprint
        slots = blueprint.at_rest(steady, signals)
        rest = np.concatenate((slots, terminal.rest[len(slots) :]))
        if self._prices_outputs and self._targets is not None and steady is not terminal.steady:
            rest = self._targets.entries_at(steady, signals)
        target = rest[None]
        if memory.asked is not None and len(memory.asked) > 1 and self._targets is not None:
            target = self._targets_ahead(memory, terminal, rest)
        slope = self._no_slope
        if self._aims_as_stated:
            target = np.where(self._is_stated, self._aims, target)
            target = self._with_references(memory, target)
        if terminal.departures is not None:
            gradient = blueprint.prices.linear[0] + 2 * blueprint.stage_weights * (
                rest - target[-1]
            )
            slope = gradient @ terminal.departures
        return Objective(
            prices=blueprint.prices,
            target=target,
            steady=slots,
            terminal=terminal.cost,
            terminal_slope=slope,
            signals=memory.expected,
            load=memory.load,
        )

    def _with_references(self, memory: Memory, target: Array) -> Array:
        """Those targets by stage, with each reference in its entry's place."""
        if memory.asked is None:
            return target
        asked = memory.asked[: self._blueprint.horizon + 1]
        target = target[np.minimum(np.arange(len(asked)), len(target) - 1)]
        target[:, self._limited] = np.where(np.isnan(asked), target[:, self._limited], asked)
        return target

    def _targets_ahead(self, memory: Memory, terminal: TerminalIngredients, rest: Array) -> Array:
        """By stage, the steady state for the reference that is seen there. The last is ``rest``."""
        assert memory.asked is not None and self._targets is not None
        reference = memory.reference
        asked = memory.asked[: self._blueprint.horizon + 1]
        rows = np.where(np.isnan(asked), reference.values, asked) * reference.held
        # The load moves each of them about as it moves the last.
        shift = rest - terminal.rest if self._blueprint.has_terminal_set else 0.0
        known: dict[bytes, Array] = {}
        target = np.tile(rest, (len(rows), 1))
        guess = rest[self._blueprint.signal_entries]
        for l in np.flatnonzero((rows != rows[-1]).any(axis=1))[::-1]:
            key = rows[l].tobytes() + reference.held.tobytes()
            entries = known.get(key, memory.steady_ahead.get(key))
            if entries is None:
                steady = self._targets.steady_state(Reference(rows[l], reference.held), guess)
                entries = self._targets.entries_at(guess if steady is None else steady)
            known[key] = entries
            guess = entries[self._blueprint.signal_entries]
            target[l] = entries + shift
        memory.steady_ahead = known
        return target

    def _scaled(self, given: Array) -> Array:
        """References in the user's units as a table by limited entry."""
        blueprint = self._blueprint
        table = np.full((len(given), len(self._limited)), np.nan)
        table[:, self._tracked] = given
        constraints = blueprint.constraints
        ends = np.array([constraints.lower, constraints.upper])[:, self._limited]
        low, high = np.where(np.isfinite(ends), ends, [[-1.0], [1.0]])
        farthest = _TUNING.farthest_reference
        return np.clip((table - blueprint.centre) / blueprint.unit, low - farthest, high + farthest)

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
