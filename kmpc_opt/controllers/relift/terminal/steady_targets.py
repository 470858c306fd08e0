"""The steady state nearest to a reference, by sequential QPs.

minimise    Σ_i priority_i · (y_i - reference_i)²,    for y = (x, u)
subject to  steady_state   x = the model's tangent at the last y, under the load
            steady_limit   each state, input and output keeps its limits, less a margin
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.qp import declare
from kmpc_opt.controllers.relift.terminal.ingredients import Ending, ending_at
from kmpc_opt.runtime.tape import expand, jacobian, new_point
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.varying import VaryingSession

_FAINT = 1e-8
"""The priority that keeps a free signal near the design's set-point."""
_EFFORTS = (0.1, 10.0)
_LONGEST_MOVE = 0.3
_SPARE = 0.005
"""The room that a target leaves beyond its settled tube, for plans to arrive in."""


@dataclass(frozen=True, eq=False)
class Reference:
    """Scaled values for the states, of which the ``held`` ones count."""

    values: Array
    held: np.ndarray

    def same_as(self, other: Reference) -> bool:
        return bool(
            (self.held == other.held).all() and (self.values == other.values)[self.held].all()
        )


class Targets:
    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        t = blueprint.lowered.terms
        self._t = t
        self._point = new_point(t)
        size = t.n + t.m
        self._limits = np.array(blueprint.hazards[:2])[:, blueprint.limited]
        self._by_signal = np.eye(size + len(blueprint.spread), size)[blueprint.owners]
        signals = range(size)
        shapes = {"slope": (t.rows, size), "drift": (t.rows,)}
        shapes |= {"reference": (size,), "priority": (size,), "margin": self._limits.shape}
        with modelling():
            m = pyo.ConcreteModel(name="steady_target")
            parameters = declare(m, shapes)
            m.steady = pyo.Var(signals)
            m.miss = pyo.Var(signals)
            rows = [
                sum(m.slope[r, i] * m.steady[i] for i in signals) + m.drift[r]
                for r in range(t.rows)
            ]
            m.target_error = constraints(
                {i: m.steady[i] == m.reference[i] + m.miss[i] for i in signals}
            )
            m.steady_state = constraints({i: rows[i] - m.steady[i] == 0 for i in range(t.n)})
            m.steady_limit = constraints(
                {
                    (a, i): sign * value + m.margin[a, i] <= sign * float(self._limits[a, i])
                    for i, value in enumerate([*m.steady.values(), *rows[t.n :]])
                    for a, sign in enumerate((-1, 1))
                    if np.isfinite(self._limits[a, i])
                }
            )
            m.cost = pyo.Objective(expr=sum(m.priority[i] * m.miss[i] ** 2 for i in signals))
            self._session = VaryingSession(m, parameters)
        self._read = self._session.reader(list(m.steady.values()))
        weights = blueprint.weights.Q.diagonal()
        self._priority = np.maximum(weights / (weights.max() or 1.0), 1e-2)

    def steady(
        self,
        reference: Reference,
        guess: Array,
        *,
        margin: Array | None = None,
        load: Array | float = 0.0,
        signals: Array | float = 0.0,
        moves: int = 40,
    ) -> Array | None:
        """The states and inputs after at most that many moves, or None if a QP has no solution."""
        t = self._t
        point = self._point
        both = len(self._by_signal)
        wanted = np.zeros(len(guess))
        priority = np.full(len(guess), _FAINT)
        wanted[: t.n] = reference.values * reference.held
        priority[: t.n][reference.held] = self._priority[reference.held]
        fixed = wanted, priority, np.zeros(self._limits.size) if margin is None else margin.ravel()
        point.v[both : t.channels] = signals
        for _ in range(moves):
            point.v[:both] = self._blueprint.at_rest(guess, point.v[both : t.channels])
            expand(t, point)
            slope = jacobian(t, point)[:, :both] @ self._by_signal
            drift = point.v[-t.rows :] - slope @ guess
            drift[: t.n] += load
            solution = self._session.solve(np.concatenate((slope.ravel(), drift, *fixed)))
            if solution.values is None:
                return None
            move = self._read(solution) - guess
            length = np.abs(move).max()
            guess = guess + move * min(1.0, _LONGEST_MOVE / max(length, 1e-300))
            if length < 1e-7:
                break
        return guess

    def ending(self, reference: Reference, near: Ending) -> Ending | None:
        """The nearest steady state whose settled tube fits, sought from one that does."""
        limited = self._blueprint.limited
        guess = near.steady
        found = near
        # The margins never rule out the steady state that is known to be safe.
        most = np.abs(self._limits - near.end.target[limited])
        margin = np.zeros_like(most)
        for _ in range(4):
            taken = (found.hazards.factors * found.settled)[limited]
            margin = np.fmin(np.fmax(margin, 1.1 * taken + _SPARE), most)
            steady = self.steady(reference, guess, margin=margin)
            ending = None if steady is None else self._ending_at(steady)
            if ending is None or ending.holds:
                return ending
            guess = ending.steady
            found = ending
        return None

    def _ending_at(self, steady: Array) -> Ending | None:
        """Under the design's weights, or else with a firmer or gentler gain that holds there."""
        usual = ending_at(self._blueprint, steady)
        if usual is None or usual.holds:
            return usual
        others = (ending_at(self._blueprint, steady, effort) for effort in _EFFORTS)
        return next((other for other in others if other and other.holds), usual)

    def part_way(self, start: Ending, goal: Reference, share: float) -> Ending | None:
        values = start.steady[: self._t.n]
        return self.ending(Reference(values + share * (goal.values - values), goal.held), start)

    def nearest(self, reference: Reference, near: Ending) -> Ending:
        """As ``ending``, but where that fails, as far along the way as one is found."""
        share = 1.0
        for _ in range(16):
            found = self.part_way(near, reference, share)
            if found is not None and share == 1:
                return found
            near, share = (near, share / 2) if found is None else (found, min(2 * share, 1.0))
        return near
