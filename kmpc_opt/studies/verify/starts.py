"""Random states from which the controller has a plan."""

from __future__ import annotations

import contextlib

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.simulation.script import Script
from kmpc_opt.studies.bisection import last_feasible

_DRAWS = 20
_HALVINGS = 12


class Starts:
    """Each start has always stood where it is, as in ``simulate``."""

    def __init__(self, design: Design) -> None:
        frame = design.model.frame
        # A cold solve by the controller's own solver, so that its first step will agree.
        self._controller = design.controller()
        self.feasible = self._controller.planner.feasible
        self._low, self._high = frame.admissible[: frame.n].T
        self.stated = initial_state(design.problem, design.model)
        setpoint = frame.centre[: frame.n]
        self._anchor = setpoint if self.feasible(setpoint) else self.stated

    def under(self, script: Script, x: Array) -> Array:
        """x, or a start a little further in, if what is known ahead leaves x with no plan."""
        problem = self._controller.design.problem
        for _ in range(_DRAWS if script.ahead else 0):
            self._controller.reset()
            with contextlib.suppress(InfeasibleError):
                if self._controller.step(x, **script.keywords(problem, 0, x)).status == "optimal":
                    break
            x = self._anchor + 0.95 * (x - self._anchor)
        return x

    def inside(self, rng: np.random.Generator) -> Array:
        """Uniform over the feasible set, unless that is too small a part of the region to hit."""
        for _ in range(_DRAWS):
            if self.feasible(x := rng.uniform(self._low, self._high)):
                return x
        edge = self.edge(rng)
        x = self._anchor + rng.random() ** (1 / len(edge)) * (edge - self._anchor)
        return x if self.feasible(x) else edge

    def edge(self, rng: np.random.Generator) -> Array:
        """The last feasible point on the way to a random point on the region's boundary."""
        outer = rng.uniform(self._low, self._high)
        pinned = rng.random(len(outer)) < 0.25
        pinned[rng.integers(len(outer))] = True
        outer[pinned] = np.where(rng.random(len(outer)) < 0.5, self._low, self._high)[pinned]
        return last_feasible(self.feasible, self._anchor, outer, _HALVINGS)
