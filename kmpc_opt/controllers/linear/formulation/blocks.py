"""The parts that the linear controllers share. Stage 0 is now, and negative stages are the past."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import Terms, constraints, dot, product, quadratic
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.tuning import TUNING

SIDES = {1: "upper", -1: "lower"}

Span = Callable[[Any, int], tuple[Any, Any]]
"""The (centre, radius) of a signal's tube at a stage."""


class Builder:
    """Declares the measurements, the nominal model and the control law on a new Pyomo model."""

    def __init__(self, blueprint: Blueprint, free_history: bool) -> None:
        self.blueprint = blueprint
        self.N = blueprint.horizon
        self.frame = blueprint.model.frame
        self.system = blueprint.model.system
        self.rows = range(self.system.size)
        self.signals = range(self.frame.n + self.frame.m)
        self.model = m = pyo.ConcreteModel(name=blueprint.kind.replace("-", "_"))
        self._free_history = free_history
        self._limit_rows: dict[tuple[str, str], list[Any]] = {}
        self._measured: dict[tuple[int, int, int], Any] = {}
        tau = self.system.tau
        inputs = range(self.frame.m)

        m.measured_state = pyo.Var(range(0, -tau - 1, -1), self.rows)
        m.measured_input = pyo.Var(range(-1, -self.system.delta - 1, -1), inputs)
        m.nominal_state = pyo.Var(range(-tau if free_history else 1, self.N + 1), self.rows)
        m.nominal_input = pyo.Var(range(self.N), inputs)
        m.applied_input = pyo.Var(inputs)
        # Zero in control. A diagnosis frees it to learn how far each limit would have to give.
        m.overdraft = pyo.Var(self.frame.names, list(SIDES.values()), initialize=0.0)
        m.overdraft.fix()
        self.measured = [*m.measured_state.values(), *m.measured_input.values()]

        step = np.hstack([*self.system.A, *self.system.B])
        dynamics = {}
        for l in range(self.N):
            states = [s for lag in self.system.state_lags for s in self.state(l - lag)]
            moves = [u for lag in self.system.input_lags for u in self.input(l - lag)]
            for i, following in enumerate(product(step, states + moves)):
                dynamics[l, i] = m.nominal_state[l + 1, i] == following
        m.nominal_dynamics = constraints(dynamics)
        feedback = product(blueprint.gain, self.measured)
        offset = self.offset(0)
        m.control_law = constraints(
            {j: m.applied_input[j] == feedback[j] + offset[j] for j in inputs}
        )

    def state(self, l: int) -> list[Any]:
        """ŝ at a stage. Unless the history is free, the past is the measured one."""
        free = l > 0 or self._free_history
        return [
            (self.model.nominal_state if free else self.model.measured_state)[l, i]
            for i in self.rows
        ]

    def input(self, l: int) -> list[Any]:
        table = self.model.nominal_input if l >= 0 else self.model.measured_input
        return [table[l, j] for j in range(self.frame.m)]

    def stacked(self, l: int) -> list[Any]:
        states = [s for lag in range(self.system.tau + 1) for s in self.state(l - lag)]
        return states + [u for lag in range(self.system.delta) for u in self.input(l - 1 - lag)]

    def nominal(self, l: int, i: int) -> Any:
        """Signal i of (C ŝ, û)."""
        return self.state(l)[i] if i < self.frame.n else self.input(l)[i - self.frame.n]

    def offset(self, l: int) -> list[Any]:
        """û - K ξ̂, so that the input is K ξ plus this."""
        feedback = product(self.blueprint.gain, self.stacked(l))
        return [u - f for u, f in zip(self.input(l), feedback, strict=True)]

    def error(self, l: int, row: Array) -> Any:
        """row · (s - ŝ), at a stage that has been measured."""
        measured = [self.model.measured_state[l, i] for i in self.rows]
        return dot(np.r_[row, -row], measured + self.state(l))

    def ends(self, i: int) -> list[tuple[int, float]]:
        """Each side of a signal's range, with its distance from the set-point."""
        return [(1, float(self.frame.upper[i])), (-1, -float(self.frame.lower[i]))]

    def declare_stage_limits(self, first: int, span: Span) -> None:
        """The tube keeps the state limits from stage ``first``, and the input limits from 0."""
        n = self.frame.n
        factors = self.blueprint.uncertainty.factors.tolist()
        groups = ("state_limit", first, self.signals[:n]), ("input_limit", 0, self.signals[n:])
        for name, start, signals in groups:
            rows = {}
            for l, i in itertools.product(range(start, self.N), signals):
                centre, radius = span(l, i)
                for sign, end in self.ends(i):
                    rows[l, i, sign] = sign * centre + factors[i] * radius, end
            self.declare_limit_rows(name, rows)

    def declare_terminal_set(self, radii: Terms) -> None:
        """G ξ̂_N + radii ≤ g."""
        terminal = self.blueprint.terminal
        end = self.stacked(self.N)
        assert terminal is not None
        rows = {
            (r, i, sign): (
                dot(terminal.G[r], end) + float(terminal.factor[r]) * radii[r],
                terminal.g[r],
            )
            for r, (i, sign) in enumerate(terminal.owner.tolist())
        }
        self.declare_limit_rows("terminal_set", rows)

    def declare_limit_rows(self, name: str, rows: dict[Any, tuple[Any, float]]) -> None:
        """body ≤ end for each (label, signal, sign), indexed by the name of the limit it keeps."""
        named = {}
        for (label, i, sign), (body, end) in rows.items():
            limit = self.frame.names[i], SIDES[sign]
            named[label, *limit] = body - self.model.overdraft[limit] <= float(end)
        component = constraints(named)
        self.model.add_component(name, component)
        for key in named:
            self._limit_rows.setdefault(key[1:], []).append(component[key])

    def declare_residual_bounds(self, stages: list[Any], span: Span, least: float = 0.0) -> None:
        """residual_bound[l] = φ(z̄_l), where magnitude[l, signal, k] ≥ max(z̄ - knot_k, 0).

        At knot 0 that variable is the paper's s̄ or ū. Only the hinges that φ uses are declared,
        and those of measured signals are parameters. A stage that is no number has no lags.
        A centre within ``least`` of zero counts as that far from it.
        """
        m = self.model
        phi = self.blueprint.uncertainty.envelope
        channels = self.blueprint.model.channels
        used = np.argwhere(phi.slopes.any(axis=0)).tolist()

        def hinge(l: Any, channel: int, k: int) -> tuple[Any, int, int]:
            i, lag = channels[channel]
            return (l - lag if isinstance(l, int) else l), i, k

        keys = list(dict.fromkeys(hinge(l, c, k) for l in stages for c, k in used))
        known = [
            key for key in keys if isinstance(key[0], int) and key[0] < (key[1] < self.frame.n)
        ]
        m.measured_magnitude = pyo.Var(known)
        self._measured = dict(m.measured_magnitude.items())
        m.magnitude = pyo.Var([key for key in keys if key not in self._measured], bounds=(0, None))
        rows = {}
        lowest: dict[tuple[Any, int], Any] = {}
        for l, i, k in sorted(m.magnitude, key=lambda key: key[2]):
            excess = m.magnitude[l, i, k]
            knot = float(phi.knots[k])
            if (l, i) in lowest:
                rows[l, i, k, "knot"] = excess + knot >= lowest[l, i]
                continue
            lowest[l, i], (centre, radius) = excess + knot, span(l, i)
            for sign, side in SIDES.items():
                rows[l, i, k, side] = excess + knot >= sign * centre + radius
            if least:
                rows[l, i, k, "least"] = excess + knot >= least + radius
        m.magnitude_bound = constraints(rows)

        m.residual_bound = pyo.Var(stages, self.rows)
        variables = {**self._measured, **m.magnitude}
        slopes = phi.slopes[:, phi.slopes.any(axis=0)]
        m.residual_envelope = constraints(
            {
                (l, i): m.residual_bound[l, i]
                == dot(slopes[i], [variables[hinge(l, c, k)] for c, k in used], phi.offset[i])
                for l in stages
                for i in self.rows
            }
        )

    def nominal_cost(self) -> Any:
        """The stage costs and the terminal cost of the nominal plan."""
        Q, R = self.blueprint.weights.Q, self.blueprint.weights.R
        past = range(-self.system.tau, 0) if self._free_history else ()
        return (
            sum(quadratic(Q, self.state(l)) + quadratic(R, self.input(l)) for l in range(self.N))
            + quadratic(self.blueprint.terminal_cost, self.stacked(self.N))
            + sum(quadratic(TUNING.history_weight * Q, self.state(l)) for l in past)
        )

    def finish(self, cost: Any, span: Span, multipliers: Terms = ()) -> LinearInstance:
        self.model.cost = pyo.Objective(expr=cost)
        system = self.system
        n = self.frame.n
        sources = [
            system.stacked_size - l * n + i if i < n else system.input_slot(-l).start + i - n
            for l, i, _ in self._measured
        ]
        knots = self.blueprint.uncertainty.envelope.knots[[k for _, _, k in self._measured]]

        def table(entry: Callable[[int, int], Any]) -> list[list[Any]]:
            stages = range(self.N + 1)
            return [
                [entry(l, i) for i in (self.signals if l < self.N else range(n))] for l in stages
            ]

        plan = {
            "nominal": table(self.nominal),
            "centre": table(lambda l, i: span(l, i)[0]),
            "radius": table(lambda l, i: span(l, i)[1]),
            "offset": [self.offset(l) for l in range(self.N)],
        }
        parameters = [*self.measured, *self._measured.values()]
        now = [self.model.measured_state[0, i] for i in range(n)]
        signals = [[*now, *self.model.applied_input.values()], *plan["centre"][1:]]
        shared = self.model, parameters, self._limit_rows, list(multipliers), signals
        return LinearInstance(*shared, np.array(sources, dtype=int), knots, plan)
