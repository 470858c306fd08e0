"""The curve that a delayed state is taken to follow between two samples.

Any curve is sound, since the integrator bounds how far the true path leaves it. The chord needs the
least history. But a stiff state gets most of the way at once, and an input that switches within the
step puts a kink in the path. A shaped curve follows both, as ẋ = decay · x + gain · u + a constant.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

Source = tuple[str, int]
"""A signal and its lag."""

_STIFF = 2.0
"""A state that decays at less than this rate a step is near enough to its chord."""
_CORNERS = 0.7, 2.0
"""A stiffer one's curve has corners this many time constants after each jump in its rate."""


@dataclass(frozen=True)
class Curve:
    """``gains`` holds the slope of the state's rate along each (input, delay) that switches."""

    state: str
    decay: float = 0.0
    gains: tuple[tuple[str, float, float], ...] = ()

    @property
    def corners(self) -> list[float]:
        """The times within a step between which it is straight."""
        jumps = [delay % 1 for _, delay, _ in self.gains]
        times = {0.0, *jumps, 1.0}
        if self.decay < -_STIFF:
            times |= {jump - count / self.decay for jump in (0, *jumps) for count in _CORNERS}
        return sorted(time for time in times if time <= 1)

    def at(self, time: float, lag: int) -> dict[Source, float]:
        """Its value as weights on samples, that far into the step which began ``lag`` steps ago."""
        corners = self.corners

        def between(values: list[float]) -> float:
            return float(np.interp(time, corners, values))

        shares = [self._rise(corner) / self._rise(1.0) for corner in corners]
        weights = {(self.state, lag): 1 - between(shares), (self.state, lag - 1): between(shares)}
        for name, delay, gain in self.gains:
            jump = delay % 1
            rises = [self._rise(corner - jump) for corner in corners]
            move = gain * (between(rises) - between(shares) * rises[-1])
            for source, sign in ((lag + math.floor(delay), 1), (lag + math.ceil(delay), -1)):
                weights[name, source] = weights.get((name, source), 0.0) + sign * move
        return weights

    def _rise(self, time: float) -> float:
        """The state's answer to a unit step in its rate, so long after it."""
        time = max(time, 0.0)
        return math.expm1(self.decay * time) / self.decay if self.decay < -_STIFF else time
