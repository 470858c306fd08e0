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
"""A search for a start gives up after this many tries."""
_HALVINGS = 12
"""An edge is found to 1/4096 of the way to it, which is well within any tube."""
_RETREAT = 0.95
"""Each retreat from a start that has no plan keeps this share of its distance."""
_PINNED = 0.25
"""The chance that a further state also lies on the boundary, so that corners are tried too."""


class Starts:
    """Each start has always stood where it is, as in ``simulate``."""

    def __init__(self, design: Design) -> None:
        frame = design.model.frame
        # Feasibility is a cold solve by the controller's own solver, so its first step will agree.
        self._controller = design.controller()
        self.feasible = self._controller.planner.feasible
        self._low, self._high = frame.admissible[: frame.n].T
        self.stated = initial_state(design.problem, design.model)
        setpoint = frame.centre[: frame.n]
        is_steady = design.problem.spec.controller.terminal
        self._anchor = setpoint if is_steady and self.feasible(setpoint) else self.stated

    def under(self, script: Script, x: Array) -> Array:
        """x, or a start a little further in, if what is known ahead leaves x with no plan."""
        spec = self._controller.design.problem.spec
        for _ in range(_DRAWS if script.signals else 0):
            self._controller.reset()
            with contextlib.suppress(InfeasibleError):
                if self._controller.step(x, **script.keywords(spec, 0, x)).status == "optimal":
                    break
            x = self._anchor + _RETREAT * (x - self._anchor)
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
        pinned = rng.random(len(outer)) < _PINNED
        pinned[rng.integers(len(outer))] = True
        outer[pinned] = np.where(rng.random(len(outer)) < 0.5, self._low, self._high)[pinned]
        return last_feasible(self.feasible, self._anchor, outer, _HALVINGS)
