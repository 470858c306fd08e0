"""Resampled logs as one table, from which windows are cut that span no gap and no two runs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.logs.records import Records

TRAINING, CALIBRATION = 0.7, 0.85
"""Where, as shares of each run, training ends and calibration ends. The rest is the test."""


@dataclass(frozen=True, eq=False)
class Series:
    """``before`` and ``after`` count each row's neighbours within its segment.

    ``place`` runs from 0 to 1 through each run, and decides what a row is used for.
    """

    values: Array
    before: np.ndarray
    after: np.ndarray
    place: Array
    phases: int
    times: Array
    runs: np.ndarray

    @classmethod
    def of(cls, records: Records, inputs: slice) -> Series:
        segments = records.segments
        lengths = np.array([len(segment.times) for segment in segments])
        before = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - lengths, lengths)
        values = np.vstack([segment.values for segment in segments])
        times = np.concatenate([segment.times for segment in segments])
        runs, place = (
            np.repeat([segment.run for segment in segments], lengths),
            np.zeros(len(times)),
        )
        for run in np.unique(runs):
            rows = np.flatnonzero(runs == run)
            place[rows[np.argsort(times[rows], kind="stable")]] = np.arange(len(rows)) / len(rows)
        # The end of each run is held out, unless that is where an input does most of its moving.
        spread = values[:, inputs].std(axis=0) + 1e-300
        places = [(place + shift) % 1 for shift in (0.0, 0.35, 0.7)]
        kept = [(values[p < TRAINING, inputs].std(axis=0) / spread).min() for p in places]
        place = places[0 if kept[0] >= 0.5 else int(np.argmax(kept))]
        phases = 1 + max(segment.phase for segment in segments)
        after = np.repeat(lengths, lengths) - 1 - before
        return cls(values, before, after, place, phases, times, runs)

    def starts(self, past: int, future: int) -> np.ndarray:
        """The rows with that many rows before and after them."""
        return np.flatnonzero((self.before >= past) & (self.after >= future))

    def window(self, rows: np.ndarray, offsets: np.ndarray | list[int]) -> Array:
        """(rows, offsets, columns)."""
        return self.values[rows[:, None] + np.asarray(offsets, dtype=int)]


def spread_out(rows: np.ndarray, most: int) -> np.ndarray:
    return rows if len(rows) <= most else rows[np.linspace(0, len(rows) - 1, most).astype(int)]
