"""The steady state nearest to a reference, by sequential QPs.

minimise    Σ_i priority_i · (y_i - reference_i)²,    for the states, inputs and outputs y
subject to  steady_state   x = the model's tangent at the last (x, u), under the load
            steady_limit   each state, input and output keeps its limits, less a margin
            soft_limit     and its soft limits
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.model.lowering import Point
from kmpc_opt.controllers.relift.qp import declare
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients, at_steady_state
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.varying import VaryingSession
from kmpc_opt.tubes.riccati import EFFORTS

_TUNING = TUNING.governor


@dataclass(frozen=True, eq=False)
class Reference:
    """Scaled values for the limited entries, of which the ``held`` ones count."""

    values: Array
    held: np.ndarray

    def same_as(self, other: Reference) -> bool:
        return bool(
            (self.held == other.held).all() and (self.values == other.values)[self.held].all()
        )


class SteadyTargets:
    """Finds steady states, and the terminal ingredients there."""

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        self._tape = tape = blueprint.tape
        self._point = Point(blueprint.lowered)
        self._limits = blueprint.limits
        # No plant should rest past a soft limit, though a tube may pass it.
        soft_limits = blueprint.stage_cost.soft_limits
        # At rest every slot of (ξ, u) holds its signal's value, and this matrix copies it there.
        signals = tape.n + tape.m
        all_signals = signals + len(blueprint.signal_bound)
        self._to_slots = np.eye(all_signals, signals)[blueprint.signal_of_slot]
        with modelling():
            model, parameters = _target_problem(tape.n, signals, self._limits, soft_limits)
            self._session = VaryingSession(model, parameters)
        self._read = self._session.reader(list(model.steady.values()))
        # Only the states and the outputs can be held, so the inputs' weights do not count here.
        weights = blueprint.stage_cost.weights * ~blueprint.stage_cost.is_effort
        self._priority = np.maximum(weights / (weights.max() or 1.0), _TUNING.least_priority)

    def steady_state(
        self,
        reference: Reference,
        guess: Array,
        *,
        margin: Array | None = None,
        load: Array | float = 0.0,
        signals: Array | float = 0.0,
        most_qps: int = _TUNING.newton_steps,
    ) -> Array | None:
        """The states and inputs that Newton's method comes to, or None if a QP has no solution."""
        tape = self._tape
        values = self._point.value
        slots = len(self._to_slots)
        wanted = reference.values * reference.held
        priority = self._priority * reference.held
        priority[: len(guess)] = np.maximum(priority[: len(guess)], _TUNING.free_priority)
        margins = np.zeros(self._limits.size) if margin is None else margin.ravel()
        values[slots : tape.channels] = signals
        for _ in range(most_qps):
            values[:slots] = self._blueprint.at_rest(guess, values[slots : tape.channels])
            slope = self._point.expand().jacobian()[:, :slots] @ self._to_slots
            drift = values[-tape.rows :] - slope @ guess
            drift[: tape.n] += load
            data = np.concatenate((slope.ravel(), drift, wanted, priority, margins))
            solution = self._session.solve(data)
            if solution.values is None:
                return None
            move = self._read(solution) - guess
            length = np.abs(move).max()
            if length > _TUNING.longest_newton_step:
                move = move * (_TUNING.longest_newton_step / length)
            guess = guess + move
            if length < _TUNING.converged:
                break
        return guess

    def entries_at(self, steady: Array, signals: Array | None = None) -> Array:
        """The entries after these states, inputs and other signals have long stood."""
        tape = self._tape
        values = self._point.value
        slots = len(self._to_slots)
        values[:slots] = self._blueprint.at_rest(steady, signals)
        values[slots : tape.channels] = 0.0 if signals is None else signals
        return np.concatenate((values[:slots], self._point.expand().rows[tape.n :]))

    def nearest(self, reference: Reference, known: TerminalIngredients) -> TerminalIngredients:
        """The safe steady state nearest to the reference, or else the farthest on the way there."""
        share = 1.0
        for _ in range(_TUNING.bisections):
            found = self.part_way(known, reference, share)
            if found is None:
                share /= 2
            elif share == 1:
                return found
            else:
                known = found
                share = min(2 * share, 1.0)
        return known

    def part_way(
        self, known: TerminalIngredients, goal: Reference, share: float
    ) -> TerminalIngredients | None:
        """The safe steady state for a reference at that share of the way from a known one."""
        limited = self._blueprint.limited
        start = known.rest[limited]
        reference = Reference(start + share * (goal.values - start), goal.held)
        # The margins never rule out the steady state that is known to be safe.
        most = np.abs(self._limits - start)
        margin = np.zeros_like(most)
        last = known
        for _ in range(_TUNING.margin_rounds):
            needed = _TUNING.tube_factor * last.margins[:, limited] + _TUNING.spare_room
            margin = np.fmin(np.fmax(margin, needed), most)
            steady = self.steady_state(reference, last.steady, margin=margin)
            found = None if steady is None else self._ingredients(steady)
            if found is None or found.exists:
                return found
            last = found
        return None

    def _ingredients(self, steady: Array) -> TerminalIngredients | None:
        """Under the design's weights, or else with a firmer or gentler gain whose tube fits."""
        usual = at_steady_state(self._blueprint, steady)
        if usual is None or usual.exists:
            return usual
        others = (at_steady_state(self._blueprint, steady, effort) for effort in EFFORTS.new_target)
        return next((other for other in others if other and other.exists), usual)


def _target_problem(n: int, count: int, limits: Array, soft_limits: Array) -> tuple[Any, list[Any]]:
    """The Pyomo model for ``count`` states and inputs, and its parameters."""
    signals = range(count)
    rows = n + limits.shape[1] - count
    m = pyo.ConcreteModel(name="steady_target")
    shapes = {
        "slope": (rows, count),
        "drift": (rows,),
        "reference": limits.shape[1:],
        "priority": limits.shape[1:],
        "margin": limits.shape,
    }
    parameters = declare(m, shapes)
    m.steady = pyo.Var(signals)
    m.miss = pyo.Var(range(limits.shape[1]))
    tangents = [sum(m.slope[r, i] * m.steady[i] for i in signals) + m.drift[r] for r in range(rows)]
    m.target_error = constraints({i: m.steady[i] == m.reference[i] + m.miss[i] for i in signals})
    m.output_error = constraints(
        {i: m.miss[i] == y - m.reference[i] for i, y in enumerate(tangents[n:], start=count)}
    )
    values = [*m.steady.values(), *tangents[n:]]
    m.steady_state = constraints({i: tangents[i] - m.steady[i] == 0 for i in range(n)})
    m.steady_limit = constraints(
        {
            (side, i): sign * value + m.margin[side, i] <= sign * float(limits[side, i])
            for i, value in enumerate(values)
            for side, sign in enumerate((-1, 1))
            if np.isfinite(limits[side, i])
        }
    )
    m.soft_limit = constraints(
        {
            (side, i): sign * value <= sign * float(soft_limits[side, i])
            for i, value in enumerate(values)
            for side, sign in enumerate((-1, 1))
            if np.isfinite(soft_limits[side, i])
        }
    )
    m.cost = pyo.Objective(expr=sum(m.priority[i] * miss**2 for i, miss in m.miss.items()))
    return m, parameters
