"""The Pyomo model of a linear controller, with what is needed to fill it in and to read it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Instance


@dataclass(frozen=True, eq=False)
class LinearInstance(Instance):
    """A step's data is its history h: the stacked history ξ, then the scaled states, newest first.

    The parameters are ξ, and then max(|h[sources]| - knots, 0). ``plan`` holds expressions by
    stage and signal (states, then inputs), under the keys nominal, centre and radius: the tube is
    centre ± radius. Its ``offset`` holds c in u = gain · ξ + c.

    Where moves are priced, ``tie_break`` is a cost of ordinary size on the variables that the
    applied inputs leave free.
    """

    sources: np.ndarray
    knots: Array
    plan: dict[str, list[list[Any]]]
    tie_break: Any

    def values(self, data: Array) -> Array:
        if not len(self.sources):
            return data[: len(self.parameters)]
        stacked = data[: len(self.parameters) - len(self.sources)]
        return np.concatenate((stacked, np.maximum(abs(data[self.sources]) - self.knots, 0.0)))
