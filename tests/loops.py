"""A closed loop as a user would write it, on a plant that is plain Python."""

import numpy as np


class Loop:
    """``plant(x, u, k)`` takes the lists of all states and inputs so far, newest last."""

    def __init__(self, design, plant, start):
        self.controller, self.plant = design.controller(), plant
        self.x, self.u = (
            [np.array(start, dtype=float)] * 6,
            [np.array([*design.steady_input.values()])] * 6,
        )
        self.steps = []

    def run(self, count, seen=lambda k, x: x, wanted=None, **keywords):
        """Keywords that are functions are called with the step, and others passed once."""
        for i in range(count):
            k = len(self.steps)
            given = {
                key: item(k) if callable(item) else item
                for key, item in keywords.items()
                if callable(item) or not i
            }
            if wanted is None:
                step = self.controller.step(seen(k, self.x[-1]), **given)
            else:
                step = self.controller.filter(seen(k, self.x[-1]), wanted, **given)
            self.steps.append(step)
            self.u = [*self.u, step.u]
            self.x = [*self.x, np.array(self.plant(self.x, self.u, k))]
        return self

    @property
    def states(self):
        return np.array(self.x[5:])

    @property
    def inputs(self):
        return np.array(self.u[5:])


def scalar(equation, x=None, u=None, kind="relift", **tables):
    """A problem with one state x within ±1, and one input u within ±2."""
    return {
        "sample_time": 1,
        "states": {"x": {"limits": [-1, 1], **(x or {})}},
        "inputs": {"u": {"limits": [-2, 2], **(u or {})}},
        "plant": {"x": equation} if isinstance(equation, str) else equation,
        **tables,
        "model": {"samples": 400, **tables.get("model", {})},
        "controller": {"kind": kind, **tables.get("controller", {})},
    }


TANK = {
    "sample_time": 1.0,
    "states": {"level": {"limits": [0.2, 2], "setpoint": 1, "noise": 0.001}},
    "inputs": {"pump": {"limits": [0, 5], "rate": 0.2}},
    "disturbances": {"inflow": {"bound": 0.3, "measured": True}, "leak": {"bound": 0.1}},
    "plant": {"level": "level + 0.05*(pump[-2] + inflow - leak - 2*sqrt(level))"},
    "controller": {"offset_free": True, "recover": True},
}


def tank(x, u, k):
    """``TANK`` with a leak, and no inflow."""
    return x[-1] + 0.05 * (u[-3] - 0.08 - 2 * np.sqrt(x[-1]))
