"""The Pyomo blocks that the linear controllers share. Each equation is one named constraint.

Stage 0 is now, and negative stages are the past. A *signal* is a state or an input, counted in that
order, and a *row* is an entry of the lifted state.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import Terms, constraints, dot, product, quadratic
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.formulation.path import Path
from kmpc_opt.controllers.linear.tuning import TUNING

SIDES = {1: "upper", -1: "lower"}

Span = Callable[[Any, int], tuple[Any, Any]]
"""The (centre, radius) of a signal's tube at a stage."""


class Hinge(NamedTuple):
    """The term max(z̄ - knot, 0) of φ, for one signal at one stage."""

    stage: Any
    signal: int
    knot: int


class Builder:
    """Declares the measurements, the nominal model and the control law on a new Pyomo model.

    With a ``free_history`` the nominal states up to stage 0 are variables, as in the paper.
    Otherwise the plan starts at the measured history. ``plan`` holds ŝ and û.
    """

    def __init__(self, blueprint: Blueprint, free_history: bool) -> None:
        self.blueprint = blueprint
        self.N = blueprint.horizon
        self.frame = blueprint.model.frame
        self.system = blueprint.model.system
        self.rows = range(self.system.size)
        self.signals = range(self.frame.n + self.frame.m)
        self.model = pyo.ConcreteModel(name=blueprint.kind.replace("-", "_"))
        self.tie_break: Any = 0.0
        self._free_history = free_history
        self._limit_rows: dict[tuple[str, str], list[Any]] = {}
        self._measured_hinges: dict[Any, Any] = {}
        self._declare_variables()
        m = self.model
        self.measured = [*m.measured_state.values(), *m.measured_input.values()]
        self.plan = Path(self.system, self.N, m, m.nominal_state, m.nominal_input)
        m.nominal_dynamics = self.plan.dynamics()
        self._declare_control_law()

    def _declare_variables(self) -> None:
        """The measured ones are the model's parameters, which each step fills in."""
        m = self.model
        tau = self.system.tau
        inputs = range(self.frame.m)
        m.measured_state = pyo.Var(range(0, -tau - 1, -1), self.rows)
        m.measured_input = pyo.Var(range(-1, -self.system.delta - 1, -1), inputs)
        m.nominal_state = pyo.Var(range(-tau if self._free_history else 1, self.N + 1), self.rows)
        m.nominal_input = pyo.Var(range(self.N), inputs)
        m.applied_input = pyo.Var(inputs)
        # The slack on each limit is fixed at zero. A diagnosis frees it to see what must give.
        m.overdraft = pyo.Var(self.frame.names, list(SIDES.values()), initialize=0.0)
        m.overdraft.fix()

    def _declare_control_law(self) -> None:
        """u = û_0 + K (ξ - ξ̂_0)."""
        m = self.model
        feedback = product(self.blueprint.gain, self.measured)
        offset = self.offset(0)
        m.control_law = constraints(
            {j: u == feedback[j] + offset[j] for j, u in m.applied_input.items()}
        )

    def nominal(self, l: int, i: int) -> Any:
        """Signal i of (C ŝ, û)."""
        return self.plan.state(l)[i] if i < self.frame.n else self.plan.input(l)[i - self.frame.n]

    def offset(self, l: int) -> list[Any]:
        """û - K ξ̂, so that the input is K ξ plus this."""
        feedback = product(self.blueprint.gain, self.plan.stacked(l))
        return [u - f for u, f in zip(self.plan.input(l), feedback, strict=True)]

    def error(self, l: int, row: Array) -> Any:
        """row · (s - ŝ), at a stage that has been measured."""
        measured = [self.model.measured_state[l, i] for i in self.rows]
        return dot(np.r_[row, -row], measured + self.plan.state(l))

    def ends(self, i: int) -> list[tuple[int, float]]:
        """Each side of a signal's range, with its distance from the set-point."""
        return [(1, float(self.frame.upper[i])), (-1, -float(self.frame.lower[i]))]

    def declare_stage_limits(
        self, first: int, span: Span, drift: Callable[[int, int], float] | None = None
    ) -> None:
        """The tube keeps the state limits from stage ``first``, and the input limits from 0.

        ``drift`` is the part of its centre that one-sided disturbances cause. That is a tightening
        as the radius is, and so the back-off factors multiply both.
        """
        n = self.frame.n
        factors = self.blueprint.uncertainty.factors.tolist()

        def rows(start: int, signals: range) -> dict[Any, tuple[Any, float]]:
            found = {}
            for l, i in itertools.product(range(start, self.N), signals):
                centre, radius = span(l, i)
                if drift is not None:
                    centre = centre + (factors[i] - 1) * drift(l, i)
                for sign, end in self.ends(i):
                    found[l, i, sign] = (sign * centre + factors[i] * radius, end)
            return found

        self.declare_limit_rows("state_limit", rows(first, self.signals[:n]))
        self.declare_limit_rows("input_limit", rows(0, self.signals[n:]))

    def declare_terminal_set(self, radii: Terms) -> None:
        """G ξ̂_N + radii ≤ g."""
        terminal = self.blueprint.terminal
        assert terminal is not None
        end = self.plan.stacked(self.N)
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
            limit = (self.frame.names[i], SIDES[sign])
            named[label, *limit] = body - self.model.overdraft[limit] <= float(end)
        component = constraints(named)
        self.model.add_component(name, component)
        for key in named:
            self._limit_rows.setdefault(key[1:], []).append(component[key])

    def declare_residual_bounds(self, stages: list[Any], span: Span, least: float = 0.0) -> None:
        """residual_bound[l] = φ(z̄_l), where magnitude[l, signal, k] ≥ max(z̄ - knot_k, 0).

        At knot 0 that variable is the paper's s̄ or ū. Only the hinges that φ uses are declared,
        and those of measured signals are parameters. A stage that is not a number stands for all
        later time, and so has no lags. A centre within ``least`` of zero counts as that large.
        """
        m = self.model
        phi = self.blueprint.uncertainty.envelope
        channels = self.blueprint.model.channels
        used = np.argwhere(phi.slopes.any(axis=0)).tolist()

        def hinge(l: Any, channel: int, k: int) -> Hinge:
            i, lag = channels[channel]
            return Hinge(l - lag if isinstance(l, int) else l, i, k)

        hinges = list(dict.fromkeys(hinge(l, c, k) for l in stages for c, k in used))
        m.measured_magnitude = pyo.Var([tuple(h) for h in hinges if self._is_measured(h)])
        m.magnitude = pyo.Var(
            [tuple(h) for h in hinges if not self._is_measured(h)], bounds=(0, None)
        )
        self._measured_hinges = dict(m.measured_magnitude.items())
        self._declare_magnitude_bound(span, least)

        m.residual_bound = pyo.Var(stages, self.rows)
        variables = {**self._measured_hinges, **m.magnitude}
        slopes = phi.slopes[:, phi.slopes.any(axis=0)]
        m.residual_envelope = constraints(
            {
                (l, i): m.residual_bound[l, i]
                == dot(slopes[i], [variables[hinge(l, c, k)] for c, k in used], phi.offset[i])
                for l in stages
                for i in self.rows
            }
        )

    def _is_measured(self, hinge: Hinge) -> bool:
        """The states are known up to stage 0, and the inputs up to the stage before."""
        last_known = 0 if hinge.signal < self.frame.n else -1
        return isinstance(hinge.stage, int) and hinge.stage <= last_known

    def _declare_magnitude_bound(self, span: Span, least: float) -> None:
        """A signal's lowest hinge bounds its tube, and its higher hinges follow from that one."""
        m = self.model
        knots = self.blueprint.uncertainty.envelope.knots
        rows = {}
        lowest: dict[tuple[Any, int], Any] = {}
        for l, i, k in sorted(m.magnitude, key=lambda key: key[2]):
            size = m.magnitude[l, i, k] + float(knots[k])
            if (l, i) in lowest:
                rows[l, i, k, "knot"] = size >= lowest[l, i]
                continue
            lowest[l, i] = size
            centre, radius = span(l, i)
            for sign, side in SIDES.items():
                rows[l, i, k, side] = size >= sign * centre + radius
            if least:
                rows[l, i, k, "least"] = size >= least + radius
        m.magnitude_bound = constraints(rows)

    def declare_cost(self, **paid_for: Any) -> Any:
        """The plan's cost, as named parts. The terminal cost also covers those ``paid_for``.

        With a free history the applied input is not the nominal one, and it is the applied one's
        moves that are priced. The named parts are then those of the *expected* path, which the
        plan gives if no residual acts. The nominal plan's own cost is left a small share.
        """
        blueprint = self.blueprint
        Q = blueprint.weights.Q
        stated = blueprint.weights.stated()
        history = {}
        if self._free_history and self.system.tau:
            past = map(self.plan.state, range(-self.system.tau, 0))
            history["history_cost"] = sum(quadratic(TUNING.history_weight * Q, s) for s in past)
        if blueprint.applied_cost is None:
            parts = self.plan.costs(blueprint.terminal_cost, *stated)
            return self.declare_parts(**parts, **history, **paid_for)
        nominal = self.plan.costs(blueprint.terminal_cost, Q, blueprint.weights.R) | paid_for
        self.tie_break += sum((nominal | history).values())
        return self.declare_parts(
            **self._declare_expected_path().costs(blueprint.applied_cost, *stated),
            **history,
            nominal_cost=TUNING.nominal_share * sum(nominal.values()),
        )

    def declare_parts(self, **parts: Any) -> Any:
        """Declare each part of the cost as an Expression, and return their sum."""
        for name, part in parts.items():
            self.model.add_component(name, pyo.Expression(expr=part))
        return sum(map(self.model.component, parts))

    def _declare_expected_path(self) -> Path:
        """It starts at the measured history, and follows u_l = K ξ_l + the plan's offset."""
        m = self.model
        m.expected_state = pyo.Var(range(1, self.N + 1), self.rows)
        m.expected_input = pyo.Var(range(self.N), range(self.frame.m))
        path = Path(self.system, self.N, m, m.expected_state, m.expected_input)
        m.expected_dynamics = path.dynamics()
        law = {}
        for l in range(self.N):
            feedback = product(self.blueprint.gain, path.stacked(l))
            for j, offset in enumerate(self.offset(l)):
                law[l, j] = m.expected_input[l, j] == feedback[j] + offset
        m.expected_law = constraints(law)
        return path

    def finish(self, cost: Any, span: Span, multipliers: Terms = ()) -> LinearInstance:
        """Declare the objective, and gather what a step needs to fill in and read the model."""
        self.model.cost = pyo.Objective(expr=cost)
        n = self.frame.n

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
        now = [self.model.measured_state[0, i] for i in range(n)]
        hinges = [Hinge(*key) for key in self._measured_hinges]
        return LinearInstance(
            model=self.model,
            parameters=[*self.measured, *self._measured_hinges.values()],
            limit_rows=self._limit_rows,
            multipliers=list(multipliers),
            signals=[[*now, *self.model.applied_input.values()], *plan["centre"][1:]],
            sources=np.array([self._place_in_history(hinge) for hinge in hinges], dtype=int),
            knots=self.blueprint.uncertainty.envelope.knots[[hinge.knot for hinge in hinges]],
            plan=plan,
            tie_break=self.tie_break,
        )

    def _place_in_history(self, hinge: Hinge) -> int:
        """Where a step's data holds the measured signal that a hinge reads."""
        n = self.frame.n
        age = -hinge.stage
        if hinge.signal < n:
            return self.system.stacked_size + age * n + hinge.signal
        return self.system.input_slot(age).start + hinge.signal - n
