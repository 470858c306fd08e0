"""From the ``[data]`` table to evenly spaced samples."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.table import Table, check_value_count
from kmpc_opt.logs.formats.detection import read_table
from kmpc_opt.logs.formats.variables import read_arrays
from kmpc_opt.logs.resample import Grid
from kmpc_opt.logs.runs import Run, counted, read_run
from kmpc_opt.logs.spec import DataSpec

_SLOWEST = 1.1
"""The longest usual step of a log, in sample times. A logger's loop often runs a little late."""
_MOST_SAMPLES_PER_ROW = 20
"""Resampling that makes more samples than this from each row would be mostly invention."""
_MOST_ALIKE = 3
"""A remark on more logs than this is given once, with a count."""


@dataclass(frozen=True)
class Segment:
    """An unbroken sequence of samples, one ``sample_time`` apart."""

    values: Array
    """A row for each sample and a column for each signal."""
    times: Array
    """Seconds on the run's clock."""
    run: int
    phase: int
    """Which of the interleaved sequences of a faster log this is. They overlap in time."""


@dataclass(frozen=True)
class Records:
    segments: tuple[Segment, ...]
    rows: int
    """The rows of data that were read, with those left out."""
    dropped: int
    """The rows left out for missing values."""
    notes: tuple[str, ...]


def load_records(
    spec: DataSpec,
    base: Path,
    columns: Mapping[str, str],
    held: Collection[str],
    sample_time: float,
) -> Records:
    """Read every run and resample it.

    ``columns`` maps each signal to its column. A signal in ``held`` is averaged over the sample
    time that follows each grid point, and any other is interpolated at the grid point.

    >>> log = {"t": [0, 1, 2, 3, 4], "x": [10, 11, 12, 13, 14], "u": [0, 2, 4, 4, 4]}
    >>> records = load_records(DataSpec(arrays=log), Path(), {"x": "x", "u": "u"}, ["u"], 2.0)
    >>> [segment.values.tolist() for segment in records.segments]
    [[[10.0, 1.0], [12.0, 4.0], [14.0, 4.0]], [[11.0, 3.0], [13.0, 4.0]]]
    """
    names = list(columns.values())
    is_held = np.array([signal in held for signal in columns])
    segments: list[Segment] = []
    said: list[tuple[str, str]] = []
    rows = dropped = 0
    width = 0  # The first log checks its own size, and shows whether there is a clock.
    for index, table in enumerate(_tables(spec, base, names)):
        together = f"{table.source} and the logs before it"
        check_value_count(together, rows + table.row_count, width)
        run = read_run(table, spec, names, np.flatnonzero(is_held).tolist())
        width = len(names) + bool(run.clock)
        check_value_count(together, rows + run.rows, width)
        found, remarks = resample_run(run, index, is_held, sample_time, spec.max_gap)
        segments += found
        said += [(run.source, remark) for remark in (*run.notes, *remarks)]
        rows += run.rows
        dropped += run.dropped
    notes = _merged(said)
    # An error gives a file's whole path; a summary reads better with the path as it was written.
    for file in spec.files:
        notes = [note.replace(str(base / file), file, 1) for note in notes]
    return Records(tuple(segments), rows, dropped, tuple(notes))


def resample_run(
    run: Run, index: int, held: NDArray[np.bool_], sample_time: float, max_gap: float | None
) -> tuple[list[Segment], list[str]]:
    """The segments of one run, and remarks on how they were made."""
    grid = Grid(sample_time, run.step if run.clock else sample_time, max_gap)
    if not run.clock:
        run = replace(run, times=run.times * sample_time)
    _check_rate(run, grid)
    segments = [
        Segment(values, times, index, phase)
        for phase, times, values in grid.sample(run.times, run.values, held)
    ]
    if not segments:
        raise InputError(
            f"{run.source}: no stretch without a gap lasts one sample_time of {sample_time:g} s; "
            f"the log spans {np.ptp(run.times):g} s with rows {grid.step:g} s apart. Check "
            'sample_time, or set max_gap or time_unit ("d" for spreadsheet dates) in [data].'
        )
    return segments, _remarks(run, grid)


def _merged(said: list[tuple[str, str]]) -> list[str]:
    """A note for each (source, remark), but one alone for a remark that many logs earn.

    >>> _merged([(f"{day}.csv", f"left out {day} rows.") for day in range(2, 7)])
    ['2.csv: left out 2 rows. Likewise in 4 more logs.']
    """
    kinds: dict[str, list[tuple[str, str]]] = {}
    for source, remark in said:
        kind = re.sub(r"'.*'|\d[\d.,e+-]*|s\b", "", remark)
        kinds.setdefault(kind, []).append((source, remark))
    notes = []
    for alike in kinds.values():
        lines = [f"{source}: {remark}" for source, remark in alike]
        if len(lines) > _MOST_ALIKE:
            lines = [f"{lines[0]} Likewise in {counted(len(lines) - 1, 'more log')}."]
        notes += lines
    return notes


def _tables(spec: DataSpec, base: Path, names: Sequence[str]) -> Iterator[Table]:
    if not spec.files and not spec.arrays:
        raise InputError('[data] names no log. Give files = ["log.csv"], or arrays in Python.')
    wanted = [*names, spec.time] if spec.time else names
    for file in spec.files:
        yield read_table(base / file, spec, wanted)
    for index, run in enumerate(spec.arrays or ()):
        yield read_arrays(f"arrays[{index}]", run)


def _check_rate(run: Run, grid: Grid) -> None:
    if grid.step > _SLOWEST * grid.sample_time:
        raise InputError(
            f"{run.source}: by the clock {run.clock!r}, rows are {grid.step:.4g} s apart, which is "
            f"slower than sample_time = {grid.sample_time:g}. Raise sample_time to {grid.step:.4g} "
            "or more, or set time_unit in [data] if the clock is not in seconds."
        )
    steps = np.diff(run.times)
    bridged = steps[(steps > 0) & (steps <= grid.longest_step)].sum()
    if bridged / grid.tick > _MOST_SAMPLES_PER_ROW * len(run.times):
        raise InputError(
            f"{run.source}: the rows come in bursts, {grid.step:.4g} s apart, and nearly all of "
            f"the time between them would be interpolated. Set max_gap in [data] below "
            f"{grid.longest_step:g}, or give an evenly sampled log."
        )


def _remarks(run: Run, grid: Grid) -> list[str]:
    remarks = []
    steps = np.diff(run.times)
    breaks = grid.breaks(run.times) - 1
    resets = int(np.sum(steps[breaks] < 0))
    if gaps := len(breaks) - resets:
        remarks.append(
            f"split at {counted(gaps, 'gap')} of more than {grid.longest_step:.4g} s "
            f"(the longest is {steps.max():.4g} s)."
        )
    if resets:
        remarks.append(f"split at {counted(resets, 'reset')} of the clock.")
    if not run.clock:
        remarks.append(f"has no clock; rows are taken as {grid.sample_time:g} s apart.")
    elif not np.allclose(np.delete(steps, breaks), grid.sample_time, rtol=1e-3, atol=0):
        phases = f", in {grid.phases} phases" if grid.phases > 1 else ""
        remarks.append(f"resampled from about {grid.step:.3g} s to {grid.sample_time:g} s{phases}.")
    return remarks
