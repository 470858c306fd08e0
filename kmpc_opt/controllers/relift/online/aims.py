"""What each stage of a plan aims at: a steady state, a stated set-point, or a reference."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference, SteadyTargets
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.rollout import Objective
from kmpc_opt.runtime.tuning import TUNING


class Aims:
    """A plan aims at a steady state, so that it can come to rest.

    With an objective or no terminal set it aims at the stated values, whether they are steady or
    not. Only what is left to "auto" then follows the steady state.
    """

    def __init__(self, spec: Spec, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        self._limited = blueprint.limited
        names = blueprint.names
        cost = blueprint.stage_cost
        self._tracked = np.array([names.index(name) for name in spec.tracked])
        stated = {name: item.setpoint for name, item in spec.signals.items()}
        stated |= {name: item.aim for name, item in spec.outputs.items()}
        is_free = np.array([stated.get(name) == "auto" for name in names])
        self.has_setpoint = np.isin(np.arange(len(names)), self._tracked) & ~is_free
        """By limited entry."""

        self._as_stated = blueprint.is_economic or not blueprint.has_terminal_set
        self._stated = blueprint.by_entry(cost.aims, 0.0)[None]
        self._is_stated = blueprint.by_entry(~is_free, 0.0) > 0
        self._prices_outputs = bool(cost.weights[len(blueprint.signal_entries) :].any())
        self._no_slope = np.zeros(blueprint.tape.size)

        ends = np.where(np.isfinite(blueprint.limits), blueprint.limits, [[-1.0], [1.0]])
        self._lowest = ends[0] - TUNING.governor.farthest_reference
        self._highest = ends[1] + TUNING.governor.farthest_reference

        # A measured disturbance that stays needs another steady input, just as a load does.
        moves = spec.tracks or any(item.measured for item in spec.disturbances.values())
        if not blueprint.has_terminal_set:
            moves = not blueprint.is_economic and bool(cost.weights[is_free].any())
        self.steady_targets = SteadyTargets(blueprint) if moves else None
        """None if the steady state never moves, or nothing aims at it."""

    def references(
        self, asked: Array | None, given: Array | None
    ) -> tuple[Array | None, np.ndarray | None]:
        """The last step's table one step on, with the ``given`` ones; and which those are."""
        if asked is not None and len(asked) > 1:
            asked = asked[1:]
        if given is None:
            return asked, None
        blueprint = self._blueprint
        new = np.full((len(given), len(self._limited)), np.nan)
        new[:, self._tracked] = given
        new = (new - blueprint.centre) / blueprint.unit
        new = np.minimum(np.maximum(new, self._lowest), self._highest)
        named = ~np.isnan(new[0])
        if asked is not None and not np.isnan(asked[0, ~named]).all():
            steps = max(len(new), len(asked))
            new = np.where(named, _held_on(new, steps), _held_on(asked, steps))
        return new, named

    def objective(
        self, memory: Memory, terminal: TerminalIngredients, steady: Array, signals: Array | None
    ) -> Objective:
        """The cost of a plan that is to end at these steady states and inputs."""
        blueprint = self._blueprint
        rest = terminal.rest
        if steady is not terminal.steady and self._prices_outputs and self.steady_targets:
            rest = self.steady_targets.entries_at(steady, signals)
        elif (
            steady is not terminal.steady
            or blueprint.tape.first_past_disturbance < blueprint.tape.size
        ):
            rest = np.concatenate(
                (blueprint.at_rest(steady, signals), rest[blueprint.inputs.stop :])
            )

        target = rest[None]
        if memory.asked is not None and len(memory.asked) > 1 and self.steady_targets:
            target = self._targets_ahead(memory, terminal, rest)
        if self._as_stated:
            target = np.where(self._is_stated, self._stated, target)
        if self._as_stated and memory.asked is not None:
            asked = memory.asked[: blueprint.horizon + 1]
            target = _held_on(target, len(asked))
            target[:, self._limited] = np.where(np.isnan(asked), target[:, self._limited], asked)

        slope = self._no_slope
        if terminal.departures is not None:
            of_errors = 2 * blueprint.stage_weights * (rest - target[-1])
            slope = (blueprint.prices.linear[0] + of_errors) @ terminal.departures
        return Objective(
            blueprint.prices, target, rest, terminal.cost, slope, memory.expected, memory.load
        )

    def _targets_ahead(self, memory: Memory, terminal: TerminalIngredients, rest: Array) -> Array:
        """By stage, the steady state for the reference that is seen there. The last is ``rest``."""
        assert memory.asked is not None and self.steady_targets is not None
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
                steady = self.steady_targets.steady_state(Reference(rows[l], reference.held), guess)
                entries = self.steady_targets.entries_at(guess if steady is None else steady)
            known[key] = entries
            guess = entries[self._blueprint.signal_entries]
            target[l] = entries + shift
        memory.steady_ahead = known
        return target


def _held_on(table: Array, rows: int) -> Array:
    """A copy with that many rows, in which the last one holds on."""
    return table.take(np.arange(rows), axis=0, mode="clip")
