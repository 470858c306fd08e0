"""When a signal counts as past one of its limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array

ROUNDING = 1e-9
"""The share of the way from the set-point to a limit by which rounding may pass that limit."""
_LAST_DIGITS = 1e-14
"""A few units in the last place of the limit itself, which no computation can resolve."""
_OUTWARDS = np.array([-1.0, 1.0])


@dataclass(frozen=True, eq=False)
class Limits:
    """``ends`` has a row of (low, high) for each signal, and ``distances`` one from its set-point.

    Each end is judged on the scale of its own distance. So no tolerance depends on the signal's
    unit, on the other end, or on values that the limits exclude.
    """

    ends: Array
    distances: Array

    @classmethod
    def about(cls, ends: Array, setpoints: Array, start: Array) -> Limits:
        """Where a set-point lies on a limit or beyond it, the distance is that of the ``start``."""
        inside, at_start = (
            np.nan_to_num(_OUTWARDS * (ends - point[:, None]), nan=0.0, posinf=0.0).clip(min=0.0)
            for point in (setpoints, start)
        )
        return cls(ends, np.where(inside > 0, inside, at_start))

    def margins(self, values: Array) -> Array:
        """The distance from each value to its nearer limit, which is negative outside."""
        return np.minimum(values - self.ends[:, 0], self.ends[:, 1] - values)

    def passed(self, values: Array, share: float = ROUNDING) -> np.ndarray:
        """Whether each value lies outside by more than that share of the limit's distance."""
        tolerances = share * self.distances + _LAST_DIGITS * np.abs(self.ends)
        low, high = (self.ends + _OUTWARDS * tolerances).T
        return (values < low) | (values > high)
