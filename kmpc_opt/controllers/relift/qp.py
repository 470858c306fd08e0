"""relift's QP, along a plan whose slopes, gains and back-offs are parameters.

minimise    Σ_l ‖x_l - x°‖²_Q + ‖u_l - u°‖²_R + ‖ξ_N - ξ°‖²_P
                + Σ_l damping_l · c_l² + pull · ‖u_0 - wanted‖²
subject to  nominal_dynamics   x_{l+1} = A_l ξ_l + B_l u_l + drift_l
            policy             u_l = K_l ξ_l + offset_l + c_l
            state_limit        x_l + back_off_l ∈ X,    l = 1 ... N
            input_limit        u_l + back_off_l ∈ U,    l = 0 ... N - 1
            output_limit       the same for the tangent of each output and rate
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

SIDES = {"lower": -1, "upper": 1}
QUANTITIES = {
    "nominal_state": "x[stage, state]",
    "nominal_input": "u[stage, input]",
    "applied_input": "u[input], the input to apply now",
    "correction": "c[stage, input], the change to the policy's offset",
    "end_error": "the stacked history at the last stage, less its target",
    "departure": "the first input, less the one that a filter was given",
}


@dataclass(frozen=True, eq=False)
class ReliftInstance(Instance):
    """``shapes`` holds the shape of each group of parameters, in their order."""

    shapes: dict[str, tuple[int, ...]]

    def blank(self) -> tuple[Array, dict[str, Array]]:
        """Room for a step's data, and a view of each group in it."""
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
    t = blueprint.lowered.terms
    N = blueprint.horizon
    names = blueprint.names
    slots = blueprint.lowered.slots
    states = range(t.n)
    inputs = range(t.m)
    read = [t.reads[a:b].tolist() for a, b in itertools.pairwise(t.first[-t.rows - 1 :])]
    number = itertools.count()
    pattern = [[(next(number), s) for s in row if s < len(slots)] for row in read]
    m = pyo.ConcreteModel(name=blueprint.kind)
    shapes: dict[str, tuple[int, ...]] = {
        "measured": (t.size,),
        "slope": (N, next(number)),
        "drift": (N, t.rows),
        "gain": (N, t.m, t.size),
        "offset": (N, t.m),
        "back_off": (len(SIDES), N + 1, len(names)),
        "target": (len(slots),),
        "terminal_weight": (t.size, t.size),
        "damping": (N, t.m),
        "wanted": (t.m,),
        "pull": (1,),
        "penalty": (1,),
    }
    parameters = declare(m, shapes)
    m.nominal_state = pyo.Var(range(1, N + 1), states)
    m.nominal_input = pyo.Var(range(N), inputs)
    m.correction = pyo.Var(range(N), inputs)
    m.applied_input = pyo.Var(inputs)
    m.departure = pyo.Var(inputs)
    m.end_error = pyo.Var(range(t.size))
    # Zero in control. Recovery, and the search for a first plan, free it at a price.
    m.overdraft = pyo.Var(names, list(SIDES), initialize=0.0)
    m.overdraft.fix()
    place = {slot: s for s, slot in enumerate(slots)}

    def at(l: int, s: int) -> Any:
        """Slot s of (ξ, u) at stage l."""
        i, lag = slots[s]
        if t.own <= s < t.size:  # Earlier disturbances are in the drift, offset and target.
            return 0.0
        if l - lag < (i < t.n):
            return m.measured[place[i, lag - l]]
        return m.nominal_state[l - lag, i] if i < t.n else m.nominal_input[l - lag, i - t.n]

    def tangent(l: int, r: int) -> Any:
        return pyo.quicksum(m.slope[l, e] * at(l, s) for e, s in pattern[r]) + m.drift[l, r]

    def feedback(l: int, j: int) -> Any:
        return pyo.quicksum(m.gain[l, j, s] * at(l, s) for s in range(t.size)) + m.offset[l, j]

    m.nominal_dynamics = constraints(
        {(l, i): m.nominal_state[l + 1, i] == tangent(l, i) for l in range(N) for i in states}
    )
    m.policy = constraints(
        {key: u == feedback(*key) + m.correction[key] for key, u in m.nominal_input.items()}
    )
    m.control_law = constraints({j: m.applied_input[j] == m.nominal_input[0, j] for j in inputs})
    m.terminal_error = constraints({s: e == at(N, s) - m.target[s] for s, e in m.end_error.items()})
    m.filter_error = constraints(
        {j: m.departure[j] == m.applied_input[j] - m.wanted[j] for j in inputs}
    )

    groups: dict[str, dict[Any, Any]] = {"state_limit": {}, "input_limit": {}, "output_limit": {}}
    hazards = blueprint.hazards
    limits = blueprint.useful
    back_offs = {}
    for i, (name, e) in enumerate(zip(names, blueprint.limited.tolist(), strict=True)):
        rows = list(groups.values())[(e >= t.n) + (e >= len(slots))]
        for l in range(not hazards.steered[e], N + (e < t.n)):
            body = at(l, e) if e < len(slots) else tangent(l, e - len(slots) + t.n)
            for a, (side, sign) in enumerate(SIDES.items()):
                if np.isfinite(end := sign * float(limits[a, e])):
                    back_offs[l, name, side] = m.back_off[a, l, i]
                    taken = m.back_off[a, l, i] - m.overdraft[name, side]
                    rows[l, name, side] = sign * body + taken <= end
    limit_rows: dict[tuple[str, str], list[Any]] = {}
    for group, rows in groups.items():
        m.add_component(group, constraints(rows))
        for key in rows:
            limit_rows.setdefault(key[1:], []).append(m.component(group)[key])

    weighed = [(s, weight) for s, weight in enumerate(blueprint.stage_weights.tolist()) if weight]
    pairs = itertools.combinations_with_replacement(range(t.size), 2)
    m.cost = pyo.Objective(
        expr=pyo.quicksum(q * (at(l, s) - m.target[s]) ** 2 for l in range(N) for s, q in weighed)
        + pyo.quicksum(
            (1 + (a < b)) * m.terminal_weight[a, b] * m.end_error[a] * m.end_error[b]
            for a, b in pairs
        )
        + pyo.quicksum(m.damping[key] * c**2 for key, c in m.correction.items())
        + pyo.quicksum(m.pull[0] * gap**2 for gap in m.departure.values())
    )
    signals = [
        [at(l, i) for i in states] + [at(l, t.size + j) for j in inputs if l < N]
        for l in range(N + 1)
    ]
    signals[0][t.n :] = m.applied_input.values()
    units = dict(zip(blueprint.outputs.names, blueprint.outputs.unit.tolist(), strict=True))
    return ReliftInstance(
        m, parameters, limit_rows, [], signals, shapes, output_units=units, back_offs=back_offs
    )


@contextlib.contextmanager
def softened(instance: ReliftInstance, blueprint: ReliftBlueprint) -> Iterator[None]:
    """Meanwhile the limits of states and outputs may be overdrawn, under an exact penalty."""
    m = instance.model
    frame = blueprint.model.frame
    outputs = blueprint.outputs
    soft = {*frame.states, *itertools.compress(outputs.names, ~outputs.hard)}
    freed = [m.overdraft[key] for key in instance.limit_rows if key[0] in soft]
    usual = m.cost.expr
    m.cost.set_value(usual + sum(m.penalty[0] * (amount + amount**2) for amount in freed))
    for amount in freed:
        amount.unfix()
        amount.setlb(0.0)
    try:
        yield
    finally:
        m.cost.set_value(usual)
        for amount in freed:
            amount.fix(0.0)
            amount.setlb(None)
