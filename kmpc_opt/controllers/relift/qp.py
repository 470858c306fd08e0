"""relift's QP, along a plan whose slopes, gains and back-offs are parameters.

minimise    Σ_l (state_cost + input_cost + move_cost + output_cost + economic_cost + soft_cost)
                + terminal_cost + damping_cost
subject to  nominal_dynamics   x_{l+1} = A_l ξ_l + B_l u_l + drift_l
            policy             u_l = K_l ξ_l + offset_l + c_l
            output_tangent     y_l = C_l ξ_l + D_l u_l + drift_l,    for each y that has a price
            state_limit        x_l + back_off_l ∈ X,    l = 1 ... N
            input_limit        u_l + back_off_l ∈ U,    l = 0 ... N - 1
            output_limit       the same for the tangent of each output and rate
            soft_limit         a soft limit is passed by at most soft_slack_l

The stage's terms are those of ``koopman/cost.py``. ``damping_cost`` holds all that only steers the
search: the damping of c, the objective's curvature, and a filter's pull on the first input.
"""

from __future__ import annotations

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Instance
from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.qp_cost import SIDES, CostBuilder
from kmpc_opt.runtime.tape import places_read

QUANTITIES = {
    "nominal_state": "x[stage, state]",
    "nominal_input": "u[stage, input]",
    "applied_input": "u[input], the input to apply now",
    "correction": "c[stage, input], the change to the policy's offset",
    "end_error": "the stacked history at the last stage, less its target",
    "nominal_output": "y[stage, name], an output or a move that has a price",
    "soft_slack": "[stage, name], how far a soft limit is passed",
    "bent": "[stage, direction], the plan's change along which the objective curves upwards",
    "departure": "the first input, less the one that a filter was given",
}


@dataclass(frozen=True, eq=False)
class ReliftInstance(Instance):
    """``shapes`` holds the shape of each group of parameters, in their order."""

    shapes: dict[str, tuple[int, ...]]

    def blank(self) -> tuple[Array, dict[str, Array]]:
        """An array for a step's data, and a view of each group in it."""
        data = np.zeros(len(self.parameters))
        parts = np.split(data, np.cumsum([np.prod(shape) for shape in self.shapes.values()]))
        pairs = zip(self.shapes.items(), parts, strict=False)
        return data, {name: part.reshape(shape) for (name, shape), part in pairs}


def declare(model: pyo.ConcreteModel, shapes: dict[str, tuple[int, ...]]) -> list[Any]:
    """Add a group of parameters for each name, and list them all in the order of a flat array."""
    for name, shape in shapes.items():
        model.add_component(name, pyo.Var(*map(range, shape)))
    return [entry for name in shapes for entry in model.component(name).values()]


def build(blueprint: ReliftBlueprint) -> ReliftInstance:
    return _Builder(blueprint).instance()


class _Builder:
    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        self._tape = blueprint.tape
        self._slots = blueprint.lowered.slots
        self._slot_of = {slot: s for s, slot in enumerate(self._slots)}
        self._model = pyo.ConcreteModel(name=blueprint.kind)
        # Only the slopes that can differ from zero are parameters. Each row lists (number, slot).
        numbers = itertools.count()
        self._slopes = [
            [(next(numbers), s) for s in places.tolist() if s < len(self._slots)]
            for places in places_read(self._tape)[-self._tape.rows :]
        ]

    def instance(self) -> ReliftInstance:
        blueprint = self._blueprint
        tape = self._tape
        N = blueprint.horizon
        m = self._model
        # With no terminal set, the outputs of stage N count too.
        tangents = N if blueprint.has_terminal_set else N + 1
        bent = len(blueprint.bent_slots)
        shapes: dict[str, tuple[int, ...]] = {
            "measured": (tape.size,),
            "slope": (tangents, sum(map(len, self._slopes))),
            "drift": (tangents, tape.rows),
            "gain": (N, tape.m, tape.size),
            "offset": (N, tape.m),
            "back_off": (len(SIDES), N + 1, len(blueprint.names)),
            "target": (N + 1, len(blueprint.names)),
            "end_target": (tape.size,),
            "terminal_weight": (tape.size, tape.size),
            "terminal_slope": (tape.size * blueprint.is_economic,),
            "objective_root": (tangents, bent, bent + 1),
            "damping": (N, tape.m),
            "wanted": (tape.m,),
            "pull": (1,),
            "penalty": (1,),
        }
        parameters = declare(m, shapes)
        self._add_variables()
        # Looking a variable up in Pyomo is slow, and each is read many times.
        self._stages = [
            [self._slot(l, s) for s in range(len(self._slots) if l < N else tape.size)]
            for l in range(N + 1)
        ]
        self._add_dynamics()
        limit_rows, back_offs = self._add_limits()
        CostBuilder(blueprint, m, self._stages, self._entry).add_cost(tangents)

        signals = [stage[: tape.n] for stage in self._stages]
        signals[0] += m.applied_input.values()
        for l in range(1, N):
            signals[l] += [m.nominal_input[l, j] for j in range(tape.m)]
        units = dict(zip(blueprint.outputs.names, blueprint.outputs.unit.tolist(), strict=True))
        return ReliftInstance(
            m, parameters, limit_rows, [], signals, shapes, output_units=units, back_offs=back_offs
        )

    def _add_variables(self) -> None:
        m = self._model
        N = self._blueprint.horizon
        inputs = range(self._tape.m)
        m.nominal_state = pyo.Var(range(1, N + 1), range(self._tape.n))
        m.nominal_input = pyo.Var(range(N), inputs)
        m.correction = pyo.Var(range(N), inputs)
        m.applied_input = pyo.Var(inputs)
        m.departure = pyo.Var(inputs)
        m.end_error = pyo.Var(range(self._tape.size))
        # These slacks are zero in control. Recovery and the search for a first plan free them.
        m.overdraft = pyo.Var(self._blueprint.names, list(SIDES), initialize=0.0)
        m.overdraft.fix()

    def _add_dynamics(self) -> None:
        m = self._model
        N = self._blueprint.horizon
        inputs = range(self._tape.m)
        m.nominal_dynamics = constraints(
            {(l - 1, i): x == self._row(l - 1, i) for (l, i), x in m.nominal_state.items()}
        )
        m.policy = constraints(
            {
                key: u == self._feedback(*key) + m.correction[key]
                for key, u in m.nominal_input.items()
            }
        )
        m.control_law = constraints(
            {j: m.applied_input[j] == m.nominal_input[0, j] for j in inputs}
        )
        m.terminal_error = constraints(
            {s: error == self._stages[N][s] - m.end_target[s] for s, error in m.end_error.items()}
        )
        m.filter_error = constraints(
            {j: m.departure[j] == m.applied_input[j] - m.wanted[j] for j in inputs}
        )

    def _add_limits(self) -> tuple[dict[tuple[str, str], list[Any]], dict[Any, Any]]:
        """Returns the rows of each (signal, side), and the back-off of each row."""
        blueprint = self._blueprint
        m = self._model
        n = self._tape.n
        first_output = len(self._slots)
        groups: dict[str, dict[Any, Any]] = {
            "state_limit": {},
            "input_limit": {},
            "output_limit": {},
        }
        back_offs = {}
        for i, (name, e) in enumerate(
            zip(blueprint.names, blueprint.limited.tolist(), strict=True)
        ):
            group = (
                "state_limit" if e < n else "input_limit" if e < first_output else "output_limit"
            )
            for l in np.flatnonzero(blueprint.in_plan[:, e]).tolist():
                value = self._entry(l, e)
                for a, (side, sign) in enumerate(SIDES.items()):
                    if np.isfinite(limit := sign * float(blueprint.effective_limits[a, e])):
                        back_offs[l, name, side] = m.back_off[a, l, i]
                        taken = m.back_off[a, l, i] - m.overdraft[name, side]
                        groups[group][l, name, side] = sign * value + taken <= limit
        limit_rows: dict[tuple[str, str], list[Any]] = {}
        for group, rows in groups.items():
            m.add_component(group, constraints(rows))
            for key in rows:
                limit_rows.setdefault(key[1:], []).append(m.component(group)[key])
        return limit_rows, back_offs

    def _entry(self, l: int, e: int) -> Any:
        """A slot at stage l, or the tangent of an output."""
        first_output = len(self._slots)
        if e < first_output:
            return self._stages[l][e]
        return self._row(l, e - first_output + self._tape.n)

    def _slot(self, l: int, s: int) -> Any:
        """Slot s of (ξ, u) at stage l."""
        m = self._model
        tape = self._tape
        signal, lag = self._slots[s]
        if tape.first_past_disturbance <= s < tape.size:
            return 0.0  # Earlier disturbances are part of the drift, the offset and the target.
        is_state = signal < tape.n
        if l - lag < (1 if is_state else 0):
            return m.measured[self._slot_of[signal, lag - l]]
        if is_state:
            return m.nominal_state[l - lag, signal]
        return m.nominal_input[l - lag, signal - tape.n]

    def _row(self, l: int, r: int) -> Any:
        """The tangent of a next state, or of an output, at stage l."""
        m = self._model
        terms = (m.slope[l, number] * self._stages[l][s] for number, s in self._slopes[r])
        return pyo.quicksum(terms) + m.drift[l, r]

    def _feedback(self, l: int, j: int) -> Any:
        m = self._model
        terms = (m.gain[l, j, s] * self._stages[l][s] for s in range(self._tape.size))
        return pyo.quicksum(terms) + m.offset[l, j]


@contextlib.contextmanager
def softened(instance: ReliftInstance, blueprint: ReliftBlueprint) -> Iterator[None]:
    """Meanwhile the limits of states and outputs have slacks, under an exact penalty."""
    m = instance.model
    outputs = blueprint.outputs
    soft = {*blueprint.model.frame.states, *itertools.compress(outputs.names, ~outputs.is_rate)}
    slacks = [m.overdraft[name, side] for name, side in instance.limit_rows if name in soft]
    usual = m.cost.expr
    try:
        m.cost.set_value(usual + sum(m.penalty[0] * (slack + slack**2) for slack in slacks))
        for slack in slacks:
            slack.unfix()
            slack.setlb(0.0)
        yield
    finally:
        m.cost.set_value(usual)
        for slack in slacks:
            slack.fix(0.0)
            slack.setlb(None)
