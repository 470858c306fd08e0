"""The linear programme behind every bound that must cover many samples."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.solvers.linear import LinearProgram

_BATCH = 25
"""The rows that are added at once. An LP has about as many that bind."""
_VIOLATED = 1e-7
"""A row counts as violated from this share of the largest h. Calibration covers the rest."""


class Cover:
    """Minimise cost·θ subject to G θ ≥ h and θ ≥ 0, where cost ≥ 0.

    Few of the many rows bind, so the most violated ones are added until none is left.
    """

    def __init__(self, cost: Array, G: Array, h: Array) -> None:
        self._size = max(float(h.max()), 1e-300)
        self._cost = cost
        self._G = G
        self._h = h / self._size
        self._program = LinearProgram(len(cost), least=0.0)
        self._added = np.zeros(len(h), dtype=bool)

    def allow(self, column: int, allowed: bool) -> None:
        """Hold one entry of θ at zero, or free it again."""
        self._program.set_column(column, 0.0, np.inf if allowed else 0.0)

    def solve(self) -> Array:
        while True:
            self._program.maximise(-self._cost)
            theta = np.maximum(self._program.point, 0)
            shortfall = np.where(self._added, 0.0, self._h - self._G @ theta)
            short = np.flatnonzero(shortfall > _VIOLATED)
            if not len(short):
                return theta * self._size
            worst = short[np.argsort(-shortfall[short])[:_BATCH]]
            self._added[worst] = True
            self._program.add_rows(self._G[worst], self._h[worst], np.inf)
