"""Resampled logs as one table, from which windows are cut that span no gap and no two runs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from kmpc_opt.arrays import Array

if TYPE_CHECKING:  # Reading logs needs pandas, which is slow to import.
    from kmpc_opt.logs.records import Records

TRAINING = 0.7
CALIBRATION = 0.85
"""Where, as shares of each run, training ends and calibration ends. The rest is the test."""

_SHORT_RUN = 40
"""A run with fewer steps than this leaves a test stretch of only a few."""
_MANY_RUNS = 10
"""With this many short runs, whole runs are held out in place of their ends."""
_TOO_SHORT_TO_SPLIT = 8
"""A run with fewer steps than this is always pooled with its like."""


@dataclass(frozen=True, eq=False)
class Series:
    """``before`` and ``after`` count each row's neighbours within its segment.

    ``progress`` goes from 0 to 1 through each run, or through all the short ones, which are
    ``pooled``. ``place`` is the same, perhaps rotated, and decides what a row is used for.
    ``steps`` is k, which starts at 0 in each run.
    """

    values: Array
    before: np.ndarray
    after: np.ndarray
    place: Array
    phases: int
    times: Array
    runs: np.ndarray
    progress: Array
    pooled: np.ndarray
    steps: Array

    @classmethod
    def of(cls, records: Records, inputs: slice, sample_time: float) -> Series:
        segments = records.segments
        lengths = np.array([len(segment.times) for segment in segments])
        before = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - lengths, lengths)
        values = np.vstack([segment.values for segment in segments])
        times = np.concatenate([segment.times for segment in segments])
        runs = np.repeat([segment.run for segment in segments], lengths)
        phases = 1 + max(segment.phase for segment in segments)
        progress, pooled = _progress(runs, times, phases)
        # The end of each run is held out, unless that is where an input does most of its moving.
        spread = values[:, inputs].std(axis=0) + 1e-300
        places = [(progress + shift) % 1 for shift in (0.0, 0.35, 0.7)]
        kept = [(values[p < TRAINING, inputs].std(axis=0) / spread).min() for p in places]
        place = places[0 if kept[0] >= 0.5 else int(np.argmax(kept))]
        after = np.repeat(lengths, lengths) - 1 - before
        first = np.full(runs.max() + 1, np.inf)
        np.minimum.at(first, runs, times)
        steps = (times - first[runs]) / sample_time
        return cls(values, before, after, place, phases, times, runs, progress, pooled, steps)

    def starts(self, past: int, future: int) -> np.ndarray:
        """The rows with that many rows before and after them."""
        return np.flatnonzero((self.before >= past) & (self.after >= future))

    def window(self, rows: np.ndarray, offsets: np.ndarray | list[int]) -> Array:
        """The values at those offsets from each row, as (rows, offsets, columns)."""
        return self.values[rows[:, None] + np.asarray(offsets, dtype=int)]


def _progress(runs: np.ndarray, times: Array, phases: int) -> tuple[Array, np.ndarray]:
    """Short runs are laid end to end. If they are many, each is used or held out as a whole."""
    sizes = np.bincount(runs)
    rank = np.empty(len(runs))
    rank[np.lexsort((times, runs))] = np.arange(len(runs))
    rank -= (np.cumsum(sizes) - sizes)[runs]
    many = np.sum(sizes < _SHORT_RUN * phases) >= _MANY_RUNS
    short = sizes < (_SHORT_RUN if many else _TOO_SHORT_TO_SPLIT) * phases
    earlier = (np.cumsum(sizes * short) - sizes)[runs]
    end_to_end = (earlier + (0 if many else rank)) / max(sizes[short].sum(), 1)
    return np.where(short[runs], end_to_end, rank / sizes[runs]), short[runs]


def spread_out(rows: np.ndarray, most: int) -> np.ndarray:
    """At most that many of the rows, evenly spaced."""
    return rows if len(rows) <= most else rows[np.linspace(0, len(rows) - 1, most).astype(int)]
