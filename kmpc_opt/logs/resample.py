"""Putting rows with any clock on an even grid, without inventing samples across a gap."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kmpc_opt.arrays import Array

_LATE = 1.5
"""A row that comes this many usual steps after the last one has a hole before it."""
_ON_GRID = 1e-3
"""The share of a tick within which a row counts as being on it."""
_END_SLACK = 0.1
"""The share of a tick by which jitter may put the last row before the last grid point."""


@dataclass(frozen=True)
class Grid:
    """Ticks at about the log's own rate. Every ``phases``-th one makes a sequence of samples."""

    sample_time: float
    step: float
    """The usual time between the log's rows."""
    max_gap: float | None

    @property
    def phases(self) -> int:
        return max(1, round(self.sample_time / self.step))

    @property
    def tick(self) -> float:
        return self.sample_time / self.phases

    @property
    def longest_step(self) -> float:
        """A longer time between two rows is a gap."""
        return self.max_gap or max(_LATE * self.step, self.sample_time / 2)

    def breaks(self, times: Array) -> NDArray[np.intp]:
        """The rows that come after a gap or a reset of the clock."""
        steps = np.diff(times)
        return np.flatnonzero((steps < 0) | (steps > self.longest_step * (1 + 1e-9))) + 1

    def sample(
        self, times: Array, values: Array, held: NDArray[np.bool_]
    ) -> Iterator[tuple[int, Array, Array]]:
        """The phase, times and values of every unbroken sequence of two samples or more."""
        for start, end in itertools.pairwise([0, *self.breaks(times), len(times)]):
            if times[end - 1] - times[start] >= self.sample_time - _END_SLACK * self.tick:
                yield from self._sample_stretch(times[start:end], values[start:end], held)

    def _sample_stretch(
        self, times: Array, values: Array, held: NDArray[np.bool_]
    ) -> Iterator[tuple[int, Array, Array]]:
        rows = (times - times[0]) / self.tick
        rows = np.where(np.abs(rows - np.round(rows)) < _ON_GRID, np.round(rows), rows)
        ticks = np.arange(np.floor(rows[-1] + _END_SLACK) + 1)
        samples = np.column_stack(
            [
                _averaged(ticks, rows, signal, self.phases)
                if is_held
                else np.interp(ticks, rows, signal)
                for signal, is_held in zip(values.T, held, strict=True)
            ]
        )
        clock = times[0] + ticks * self.tick
        unseen = self._in_holes(ticks, rows)
        for phase in range(min(self.phases, len(ticks) - self.phases)):
            every = slice(phase, None, self.phases)
            cuts = [-1, *np.flatnonzero(unseen[every]), len(unseen[every])]
            for cut, end in itertools.pairwise(cuts):
                if end - cut > 2:
                    yield phase, clock[every][cut + 1 : end], samples[every][cut + 1 : end].copy()

    def _in_holes(self, ticks: Array, rows: Array) -> NDArray[np.bool_]:
        """The ticks that have no row near them, unless ``max_gap`` allows bridging."""
        if self.max_gap:
            return np.zeros(len(ticks), dtype=bool)
        after = np.clip(np.searchsorted(rows, ticks), 1, len(rows) - 1)
        distance = np.minimum(ticks - rows[after - 1], rows[after] - ticks)
        return distance * self.tick > _LATE / 2 * self.step


def _averaged(ticks: Array, rows: Array, signal: Array, width: int) -> Array:
    """The mean over ``width`` ticks from each tick, of a signal that is held from row to row.

    >>> _averaged(np.arange(3.0), np.array([0.0, 1.5, 2.0]), np.array([0.0, 8.0, 8.0]), 2)
    array([2., 6., 8.])
    """
    knots = np.append(rows, rows[-1] + 1)  # The last value is held for one more tick.
    ends = np.minimum(ticks + width, knots[-1])
    centre = signal.mean()
    integral = np.append(0.0, np.cumsum((signal - centre) * np.diff(knots)))
    area = np.interp(ends, knots, integral) - np.interp(ticks, knots, integral)
    mean = np.clip(centre + area / (ends - ticks), signal.min(), signal.max())
    # Where the signal does not move, its value is kept free of rounding.
    changes = np.append(0, np.cumsum(np.diff(signal) != 0))
    first = np.searchsorted(rows, ticks, side="right") - 1
    last = np.searchsorted(rows, ends, side="left") - 1
    return np.where(changes[first] == changes[last], signal[first], mean)
