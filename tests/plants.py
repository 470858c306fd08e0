"""Small problems that no bundled model resembles, as ``load_problem`` takes them."""

import numpy as np

from kmpc_opt import registry

LINEAR_KINDS = tuple(name for name, kind in registry.KINDS.items() if not kind.any_key)
"""The controllers that plan on one lifted linear model."""


def problem(states, inputs, plant, observables=(), bound=None, **tables):
    if bound is not None:
        tables["disturbances"] = {"w": {"bound": bound, "signal": f"uniform(-{bound}, {bound})"}}
    tables.setdefault("lifting", {"observables": list(observables)})
    tables.setdefault("controller", {"horizon": 10})
    return {"sample_time": 0.1, "states": states, "inputs": inputs, "plant": plant, **tables}


def state(limit, initial, **keys):
    return {"limits": [-limit, limit], "initial": initial, "weight": 1.0, **keys}


def move(limit):
    return {"limits": [-limit, limit], "weight": 0.1}


SCALAR = problem(
    {"x": state(5, 3.0)}, {"u": move(2)}, {"x": "0.9*x + 0.3*x[-3] + 0.5*u + w"}, bound=0.05
)
SATURATING = problem(
    {"x": state(2, 1.5)},
    {"u": move(3)},
    {"x": "0.8*x + 0.2*tanh(x[-4]) + 0.3*u + w"},
    ["tanh(x)"],
    bound=0.02,
)
NO_DELAY = problem(
    {"p": state(10, -5.0), "v": state(2, 0.0)},
    {"u": move(1)},
    {"p": "p + v + 0.5*u", "v": "v + u + w"},
    bound=0.05,
)
DEAD_TIME = problem(
    {"p": state(10, -1.0), "v": state(2, 0.0)},
    {"u": move(2)},
    {"p": "p + 0.1*v", "v": "v + 0.1*u[-4] + w"},
    bound=0.005,
)
FOUR_STATES = problem(
    {"a": state(2, 1.0), "b": state(2, -1.0), "c": state(2, 0.5), "d": state(2, 0.0)},
    {"u": move(2), "v": move(2)},
    {
        "a": "0.7*a + 0.1*b + 0.05*sin(c[-2]) + 0.3*u + w",
        "b": "0.8*b + 0.1*a[-2]",
        "c": "0.9*c + 0.1*d + 0.3*v",
        "d": "0.6*d + 0.1*a*b + w",
    },
    bound=0.01,
)
HARVEST = problem(
    {"N": {"limits": [0.2, np.inf], "region": [0.1, 1.5], "initial": 0.5, "setpoint": 0.8}},
    {"h": {"limits": [0, 0.4]}},
    {"N": "N + 0.3*N*(1 - N[-2]) - h*N + w"},
    bound=0.003,
    controller={"horizon": 20},
)


def logged_run(rows=1500, delay=3, seed=0):
    """T⁺ = 0.9 T + 2 + 0.05 q[-delay] plus noise, which stands at 40 for q = 40."""
    rng = np.random.default_rng(seed)
    q = np.repeat(rng.uniform(0, 100, rows // 15 + 1), 15)[:rows]
    T = np.full(rows, 30.0)
    for k in range(rows - 1):
        T[k + 1] = 0.9 * T[k] + 2 + 0.05 * q[max(k - delay, 0)] + rng.uniform(-0.03, 0.03)
    return {"time": 2.0 * np.arange(rows), "T": T, "q": q}


def logged(arrays, **tables):
    return {
        "sample_time": 2.0,
        "data": {"arrays": arrays, "time": "time"},
        "states": {"T": {"limits": [25, 55], "initial": 30, "setpoint": 40}},
        "inputs": {"q": {"limits": [0, 100]}},
        "model": {"state_delays": [], "input_delay": 3},
        **tables,
    }
