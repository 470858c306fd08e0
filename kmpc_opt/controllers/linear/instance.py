"""A controller's Pyomo model, with what is needed to fill it in and to read it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array


@dataclass(frozen=True, eq=False)
class Instance:
    """``parameters`` are the model's variables that stand for measurements.

    They are the stacked history ξ, and then max(|h[sources]| - knots, 0), where h is ξ followed
    by the scaled states, newest first. ``plan`` holds expressions by stage and signal (states,
    then inputs), under the keys nominal, centre and radius: the tube is centre ± radius. Its
    ``offset`` holds c in u = gain · ξ + c. ``limit_rows`` lists the constraints that stem from
    each (signal, side).
    """

    model: pyo.ConcreteModel
    parameters: list[Any]
    sources: np.ndarray
    knots: Array
    plan: dict[str, list[list[Any]]]
    limit_rows: dict[tuple[str, str], list[Any]]
    multipliers: list[Any]

    def values(self, history: Array) -> Array:
        """The parameters' values for a history h."""
        if not len(self.sources):
            return history[: len(self.parameters)]
        stacked = history[: len(self.parameters) - len(self.sources)]
        return np.concatenate((stacked, np.maximum(abs(history[self.sources]) - self.knots, 0.0)))

    def fix(self, history: Array) -> None:
        """Make the model an ordinary one, at this history."""
        for parameter, value in zip(self.parameters, self.values(history), strict=True):
            parameter.fix(float(value))
