"""Small MPC-like Pyomo models, and other helpers of the solver tests."""

import numpy as np
import pyomo.environ as pyo
import pytest

from kmpc_opt.solvers import survey

DOUBLE_INTEGRATOR = np.array([[1.0, 0.2], [0.0, 1.0]])
B = np.array([0.02, 0.2])
SCALAR_PLANT = """
sample_time = 1.0
states.x = { limits = [-1, 1], initial = 0.8 }
inputs.u = { limits = [-1, 1], weight = 0.1 }
disturbances.w = { bound = 0.01, signal = "0.01*sin(k)" }
plant.x = "0.9*x + 0.2*sin(x[-1]) + 0.5*u + w"
controller = { kind = "a-kmpc", horizon = 5 }
"""


def tracking(N=8, A=DOUBLE_INTEGRATOR, limit=2.0):
    """Plain MPC: a positive definite QP once the dynamics are eliminated."""
    m = pyo.ConcreteModel()
    m.p = pyo.Var(range(2))
    m.x = pyo.Var(range(N + 1), range(2))
    m.u = pyo.Var(range(N), bounds=(-limit, limit))
    m.start = pyo.Constraint(range(2), rule=lambda m, i: m.x[0, i] == m.p[i])
    m.dynamics = pyo.Constraint(
        range(N),
        range(2),
        rule=lambda m, k, i: (
            m.x[k + 1, i] == A[i, 0] * m.x[k, 0] + A[i, 1] * m.x[k, 1] + B[i] * m.u[k]
        ),
    )
    m.speed = pyo.Constraint(range(N + 1), [-1, 1], rule=lambda m, k, s: s * m.x[k, 1] <= 1.0)
    states = sum(x**2 for x in m.x.values())
    m.cost = pyo.Objective(expr=3.0 + states + 0.1 * sum(u**2 for u in m.u.values()))
    return m


def tube(N=5, facets=6, free=False):
    """Tube MPC with scalings and hinges that cost nothing. ``free`` unfixes its multipliers."""
    m = tracking(N)
    m.start.deactivate()
    angles = 2 * np.pi * np.arange(facets) / facets
    H = np.c_[np.cos(angles), np.sin(angles)].round(12)
    faces, stages = range(facets), range(N)
    m.gamma = pyo.Var(range(N + 1), bounds=(0, None))
    m.hinge = pyo.Var(stages, range(2), bounds=(0, None))
    m.b = pyo.Var(stages)
    m.multiplier = pyo.Var(faces, range(2), bounds=(0, None))
    for i in faces:
        m.multiplier[i, 0].value = max(H[i, 1], 0.0)
        m.multiplier[i, 1].value = max(-H[i, 1], 0.0)
    if not free:
        m.multiplier.fix()
    m.stationarity = pyo.Constraint(
        faces, rule=lambda m, i: m.multiplier[i, 0] - m.multiplier[i, 1] == H[i, 1]
    )
    m.contains = pyo.Constraint(
        faces,
        rule=lambda m, i: sum(H[i, j] * (m.p[j] - m.x[0, j]) for j in range(2)) <= 0.1 * m.gamma[0],
    )
    m.magnitude = pyo.Constraint(
        stages,
        range(2),
        [-1, 1],
        rule=lambda m, k, j, s: s * m.x[k, 1] + 0.1 * m.gamma[k] - 0.3 * j <= m.hinge[k, j],
    )
    m.bound = pyo.Constraint(
        stages, rule=lambda m, k: m.b[k] == 0.01 + 0.1 * m.hinge[k, 0] + 0.3 * m.hinge[k, 1]
    )
    m.tube_inclusion = pyo.Constraint(
        stages,
        faces,
        rule=lambda m, k, i: (
            (0.5 + 0.2 * abs(H[i, 0])) * m.gamma[k]
            + (m.multiplier[i, 0] + m.multiplier[i, 1]) * m.b[k]
            <= m.gamma[k + 1]
        ),
    )
    m.tightened = pyo.Constraint(
        range(N + 1), [-1, 1], rule=lambda m, k, s: s * m.x[k, 1] + 0.1 * m.gamma[k] <= 0.8
    )
    m.terminal = pyo.Constraint(expr=m.gamma[N] <= 0.6)
    return m


def parameters(model):
    return list(model.p.values())


def fixed_at(model, p):
    for variable, value in zip(parameters(model), p, strict=True):
        variable.fix(float(value))
    return model


def violation(model, session, solution):
    """Load a solution into the model, and let Pyomo say how far it breaks any row or bound."""
    variables = list(model.component_data_objects(pyo.Var))
    worst = 0.0
    for variable, value in zip(variables, session.reader(variables)(solution), strict=True):
        variable.set_value(value, skip_validation=True)
        low, high = variable.bounds
        worst = max(worst, 0 if low is None else low - value, 0 if high is None else value - high)
    rows = model.component_data_objects(pyo.Constraint, active=True)
    return max(worst, *(-row.slack() for row in rows))


def plain_pyomo_optimum(model):
    solver = pyo.SolverFactory("highs")
    solver.solve(model, options={"solver": "hipo"})
    return pyo.value(model.cost)


def runnable(*needs):
    """A test parameter for each solver with these capabilities, skipped where it cannot run."""
    return [
        pytest.param(
            line.name, marks=pytest.mark.skipif(not line.licensed, reason=line.note), id=line.name
        )
        for line in survey()
        if set(needs) <= set(line.solves)
    ]
