"""The shifted plan of the feasibility proofs, written into a controller's Pyomo model."""

import functools

import numpy as np
import pyomo.environ as pyo
from mathematics.plants import next_history

from kmpc_opt.controllers.a_kmpc.model import LEAST_CENTRE


def table(variable, stages, width):
    return np.array([[variable[l, i].value for i in range(width)] for l in stages])


def write(variable, first, rows):
    for (l, i), value in np.ndenumerate(np.array(rows)):
        variable[first + l, i].value = float(value)


def shift(instance, blueprint, history, states):
    """Turn the plan that the model holds into the next step's candidate.

    ``history`` is the new stacked history, and ``states`` holds the new states, newest first.
    """
    m, system, K, N = instance.model, blueprint.model.system, blueprint.gain, blueprint.horizon
    tau, size = system.tau, system.size
    lifted, past_inputs = np.split(history, [size * (tau + 1)])
    past_inputs = past_inputs.reshape(-1, system.m)

    # Either plan goes on with its old offsets û - K ξ̂, and then with the linear law.
    moves = table(m.nominal_input, range(N), system.m)
    if blueprint.kind == "reach":
        old = [v.value for v in (*m.measured_state.values(), *m.measured_input.values())]
    else:
        old = table(m.nominal_state, range(0, -tau - 1, -1), size).ravel()
        old = np.r_[old, [v.value for v in m.measured_input.values()]]
    olds = [np.array(old)]
    for u in moves:
        olds.append(next_history(system, olds[-1], u))
    offsets = [*(u - K @ xi for u, xi in zip(moves[1:], olds[1:], strict=False)), 0.0]
    news, moves = [history if blueprint.kind == "reach" else olds[1]], []
    for offset in offsets:
        moves.append(K @ news[-1] + offset)
        news.append(next_history(system, news[-1], moves[-1]))

    write(m.measured_state, -tau, lifted.reshape(-1, size)[::-1])
    write(m.measured_input, -system.delta, past_inputs[::-1])
    write(m.nominal_state, 1, [xi[:size] for xi in news[1:]])
    write(m.nominal_input, 0, moves)
    for j, u in enumerate(K @ history + offsets[0]):
        m.applied_input[j].value = float(u)
    if blueprint.kind != "reach":
        write(m.nominal_state, -tau, news[0][: len(lifted)].reshape(-1, size)[::-1])
    if blueprint.applied_cost is not None:
        expected = history
        for l, offset in enumerate(offsets):
            u = K @ expected + offset
            expected = next_history(system, expected, u)
            write(m.expected_input, l, [u])
            write(m.expected_state, l + 1, [expected[:size]])
    if blueprint.kind == "a-kmpc":
        write(m.tube_centre, -tau, [*table(m.tube_centre, range(1 - tau, N + 1), size), [0] * size])
        mu, d = tail_constants(m, blueprint)
        m.tube_tail.value = mu * m.tube_tail.value + d
        sizes = [m.tube_size[l].value for l in range(1 - tau, N + 1)]
        for l, size in enumerate([*sizes, min(m.tube_size["final"].value, m.tube_tail.value)]):
            m.tube_size[l - tau].value = max(size, 0.0)
    if blueprint.kind != "r-kmpc":
        _least_bounds(instance, blueprint, states, past_inputs)


def tail_constants(model, blueprint):
    """A-KMPC's μ, from the roots of each facet's polynomial, and d for the plan in the model."""
    tube, system = blueprint.tube, blueprint.model.system
    b_f = table(model.residual_bound, ["final"], system.size)[0]
    d = (np.abs(tube.H) @ b_f + blueprint.uncertainty.disturbance_support(tube.H)) / tube.q
    return _shrinking(blueprint), d.max()


@functools.cache
def _shrinking(blueprint):
    tube, system = blueprint.tube, blueprint.model.system
    blocks = np.hsplit(tube.H @ system.split(blueprint.gain)[1], len(system.state_lags))
    f = np.zeros((len(tube.q), system.tau + 1))
    f[:, system.state_lags] = np.column_stack([tube.support(block) / tube.q for block in blocks])
    return max(0.5, *(np.abs(np.roots([1, *-row])).max() for row in f))


def _least_bounds(instance, blueprint, states, past_inputs):
    """Stage by stage: the radii, the least magnitudes z̄, and b = φ(z̄)."""
    m, model, sets = instance.model, blueprint.model, blueprint.uncertainty
    n, phi, bounds = model.frame.n, sets.envelope, []
    z = {(-l, i): abs(x) for (l, i), x in np.ndenumerate(states)}
    z |= {(-1 - l, n + j): abs(u) for (l, j), u in np.ndenumerate(past_inputs)}
    responses = signal_responses(blueprint, blueprint.horizon)
    least = LEAST_CENTRE if blueprint.kind == "a-kmpc" else 0.0
    for l in range(blueprint.horizon + 1):
        spans = zip(instance.plan["centre"][l], instance.plan["radius"][l], strict=True)
        for i, (centre, radius) in enumerate(spans):
            if blueprint.kind == "reach" and l:
                rows = responses[l - 1 :: -1, i]
                spread = (abs(rows) * bounds).sum() + abs(rows @ sets.generators).sum()
                radius.value = float(spread + sets.output[i])
            z.setdefault((l, i), max(abs(pyo.value(centre)), least) + pyo.value(radius))
        if l < blueprint.horizon:
            bounds.append(phi(np.array([z[l - lag, i] for i, lag in model.channels])))
    write(m.residual_bound, 0, bounds)
    for (l, i, k), hinge in (*m.magnitude.items(), *m.measured_magnitude.items()):
        if l != "final":
            hinge.value = max(float(z[l, i] - phi.knots[k]), 0.0)


def signal_responses(blueprint, count):
    """[t, signal, row]: the states and inputs t steps after a unit residual, by simulation."""
    system, K, n = blueprint.model.system, blueprint.gain, blueprint.model.frame.n
    errors, responses = np.eye(system.size, system.stacked_size), []
    for _ in range(count):
        responses.append(np.hstack([errors[:, :n], errors @ K.T]).T)
        errors = np.array([next_history(system, error, K @ error) for error in errors])
    return np.array(responses)


def excesses(model):
    """By how much the model's values break each of its constraints, by name."""
    worst = {}
    for component in model.component_objects(pyo.Constraint, active=True):
        for row in component.values():
            lower, body, upper = row.to_bounded_expression(evaluate_bounds=True)
            value = pyo.value(body)
            gaps = (0 if lower is None else lower - value), (0 if upper is None else value - upper)
            worst[component.name] = max(worst.get(component.name, 0.0), *gaps)
    bounded = [v for v in model.component_data_objects(pyo.Var) if v.lb is not None]
    return worst | {"bounds": max((v.lb - v.value for v in bounded), default=0.0)}
