"""Three ways to choose disturbances, none of which passes a stated bound or limit.

Where the model stands in for the plant, its residual is one more choice. It is always a row of
the held-out residuals, since nothing else is known of how the real plant departs from the model.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.simulation.world import Moment, Policy, World

_LONGEST_MEAN_HOLD = 100
"""The slowest switching between extremes, in steps. It is as long as a default run."""
_TIE_BREAK = 1e-3
"""The weight of the distance from the set-point, which is small so that it only settles ties."""
_INNER_VALUES = 3
"""The greedy choice tries this many random values besides the two extremes."""


def switching_chance(rng: np.random.Generator) -> float:
    """One run's chance of a switch at each step. It ranges from certain to hardly ever."""
    return _LONGEST_MEAN_HOLD ** -rng.random()


class Disturbances:
    def __init__(self, design: Design, world: World) -> None:
        self._frame = frame = design.model.frame
        self._ends = world.ends[: len(frame.disturbances)]
        self._width = len(world.names)
        self._residuals = np.zeros((1, 0))
        # Each group of columns is chosen apart from the others, from among its own extreme rows.
        self._extremes = [(slice(i, i + 1), ends[:, None]) for i, ends in enumerate(self._ends)]
        if world.is_model:
            self._residuals = rows = design.held_out_residuals * frame.unit[: frame.n]
            outermost = np.unique([rows.argmin(axis=0), rows.argmax(axis=0)])
            self._extremes.append((slice(len(self._ends), None), rows[outermost]))

    def random(self, rng: np.random.Generator) -> Policy:
        """Uniform within each range. Residuals come in their own order, from a random point on."""
        first = rng.integers(len(self._residuals))
        count = len(self._residuals)
        return lambda moment: np.r_[
            rng.uniform(*self._ends.T), self._residuals[(first + moment.k) % count]
        ]

    def extreme(self, rng: np.random.Generator) -> Policy:
        """Always at an extreme, and switching at random."""
        chance = switching_chance(rng)
        w = np.zeros(self._width)

        def policy(moment: Moment) -> Array:
            for columns, rows in self._extremes:
                if moment.k == 0 or rng.random() < chance:
                    w[columns] = rng.choice(rows)
            return w.copy()

        return policy

    def greedy(self, rng: np.random.Generator) -> Policy:
        """Sees the input, and takes the next state as near to an edge of the region as it can.

        It settles one group after another, so the work grows with their number and not with the
        number of corners. Values between the extremes are tried too, as a plant need not be
        monotone in a disturbance.
        """

        def policy(moment: Moment) -> Array:
            w = np.zeros(self._width)
            for columns, rows in self._extremes:
                if columns.start < len(self._ends):
                    rows = np.vstack([rows, rng.uniform(rows[0], rows[1], (_INNER_VALUES, 1))])
                trials = np.tile(w, (len(rows), 1))
                trials[:, columns] = rows
                w = trials[self._nearness(moment.outcomes(trials)).argmax()]
            return w

        return policy

    def _nearness(self, states: Array) -> Array:
        """Nearness to the nearest edge. Where that ties, distance from the set-point decides."""
        frame = self._frame
        with np.errstate(all="ignore"):
            x = frame.scale_states(states)
            past = frame.past_edge(x).max(axis=1)
            return np.nan_to_num(past + _TIE_BREAK * np.linalg.norm(x, axis=1), nan=np.inf)
