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
