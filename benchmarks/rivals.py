"""What a step is measured against: CasADi's Fatrop on the true plant, with no tube."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import casadi
import numpy as np

from kmpc_opt import Design, KmpcError
from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import OPERATIONS, Expression
from kmpc_opt.koopman.cost import signal_weights

Law = Callable[[Array], Array]
"""From the measured state to the input."""

_NAMED = {"abs": casadi.fabs, "min": casadi.fmin, "max": casadi.fmax, "mod": casadi.fmod}


def fatrop_law(design: Design) -> Law:
    """Nominal nonlinear MPC with the design's horizon, weights and limits.

    The stages are declared in order, the solver is made a function once, and each solve starts
    from the last solution. Only the delayed signals that the plant reads join its state.
    """
    spec, frame, plant = design.problem.spec, design.model.frame, design.problem.plant
    if plant is None or plant.equations is None:
        raise KmpcError("Fatrop needs the plant's equations")
    n, m, N, names = frame.n, frame.m, spec.controller.horizon, frame.names
    depth = {
        name: max([0, *(lag for key, lag in plant.equations.uses if key == name)]) for name in names
    }
    older = [(name, lag + 1) for name in names for lag in range(depth[name])]
    slots = [(name, 0) for name in frame.states] + older + [(name, 0) for name in frame.inputs]
    z, k = casadi.SX.sym("z", len(slots)), casadi.SX.sym("k")
    values = {slot: z[s] for s, slot in enumerate(slots)} | {("k", 0): k}
    values |= {(name, 0): casadi.SX(0) for name in frame.disturbances}
    aged = [slots.index((name, lag - 1)) for name, lag in older]
    following = [*_symbolic(plant.equations, values), *(z[s] for s in aged)]
    advance = casadi.Function("advance", [z, k], [casadi.vertcat(*following)])

    opti, weights, cost = casadi.Opti(), signal_weights(spec, frame), 0
    low, high = np.array([signal.limits for signal in spec.signals.values()]).T
    states, inputs = [], []
    for stage in range(N + 1):
        states.append(opti.variable(len(following)))
        inputs += [opti.variable(m)] if stage < N else []
    start, now = opti.parameter(len(following)), opti.parameter()
    for stage, x in enumerate(states):
        if stage < N:
            opti.subject_to(
                states[stage + 1] == advance(casadi.vertcat(x, inputs[stage]), now + stage)
            )
            opti.subject_to(opti.bounded(low[n:], inputs[stage], high[n:]))
            cost += casadi.dot(weights[n:], (inputs[stage] - frame.centre[n:]) ** 2)
        opti.subject_to(opti.bounded(low[:n], x[:n], high[:n]) if stage else x == start)
        cost += casadi.dot(weights[:n], (x[:n] - frame.centre[:n]) ** 2)
    opti.minimize(cost)
    settings = {"print_level": 0, "tol": 1e-6, "mu_init": 1e-3}
    opti.solver(
        "fatrop",
        {"structure_detection": "auto", "expand": True, "print_time": False, "fatrop": settings},
    )
    solve = opti.to_function("solve", [start, now, opti.x], [inputs[0], opti.x])

    last = frame.centre[[names.index(name) for name, _ in slots]]
    guess: Any = None
    count = 0

    def law(x: Array) -> Array:
        nonlocal last, guess, count
        if not count:
            last[: len(following)] = [
                x[names.index(name)] if name in frame.states else last[s]
                for s, (name, _) in enumerate(slots[:-m])
            ]
            guess = np.tile(last, N + 1)[:-m]
        history = np.concatenate((x, last[aged]))
        u, guess = solve(history, count, guess)
        last, count = np.concatenate((history, u.full().ravel())), count + 1
        return last[-m:]

    return law


def _symbolic(formulas: Expression, values: dict[Any, Any]) -> list[Any]:
    found: list[Any] = []
    for kind, *parts in formulas.steps:
        if kind in ("signal", "number"):
            found.append(values[tuple(parts)] if kind == "signal" else casadi.SX(parts[0]))
        else:
            function = _NAMED.get(kind) or getattr(casadi, kind, None) or OPERATIONS[kind]
            found.append(function(*(found[part] for part in parts)))
    return [found[place] for place in formulas.results]
