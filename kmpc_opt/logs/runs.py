"""One log as complete rows of numbers, in the order of time."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import is_bad_reading
from kmpc_opt.logs.columns.clock import find_clock, read_clock
from kmpc_opt.logs.columns.numeric import NumberReader
from kmpc_opt.logs.columns.table import Column, Table
from kmpc_opt.logs.spec import DataSpec

_MOST_RESETS = 0.2
"""If the clock goes back at more than this share of the rows, they are shuffled."""
_MOST_REPEATS = 0.25
"""If more than this share of the time stamps come again with other values, the clock is coarse."""
_FEW = 2
"""So few resets or repeats are accepted however short the log is."""


@dataclass(frozen=True)
class Run:
    """A row of ``values`` for each time. Of the ``rows`` that were read, ``dropped`` had gaps."""

    source: str
    values: Array
    times: Array
    """Seconds, which go back only where the clock was reset; without a clock, row numbers."""
    clock: str | None
    rows: int
    dropped: int
    notes: tuple[str, ...]

    @property
    def step(self) -> float:
        """The usual time between rows."""
        steps = np.diff(self.times)
        return float(np.quantile(steps[steps > 0], 0.5, method="lower")) if self.clock else 1.0


def read_run(table: Table, spec: DataSpec, names: Sequence[str], held: Collection[int] = ()) -> Run:
    """Read the columns with these names, and the clock.

    A log of two rows is a snapshot pair. Its second row may lack the ``held`` signals, which are
    the inputs and disturbances, since no step follows it.
    """
    positions = [table.find(name) for name in names]
    if spec.time is None:
        timed = find_clock(table, positions)
    else:
        timed = None if spec.time is False else table.find(spec.time)
    if timed in positions and names[positions.index(timed)] != spec.time:
        raise InputError(
            f"{table.header_place}: {names[positions.index(timed)]!r} only matches the clock, "
            f"{spec.time!r}. Check the name of the column."
        )
    body = table.load(positions if timed is None else [*positions, timed])
    numbers = NumberReader(body.columns, spec.decimal, table.semicolons)
    values = np.column_stack([numbers(column) for column in body.columns[: len(positions)]])
    notes = [*body.notes, *numbers.notes]
    rows = len(values)
    for i in held if rows == 2 else ():
        values[-1, i] = values[-2 if np.isnan(values[-1, i]) else -1, i]
    clock = None if timed is None else body.columns[-1]
    times = np.arange(rows, dtype=float) if clock is None else read_clock(clock, spec, numbers)

    missing = np.isnan(np.column_stack([values, times]))
    incomplete = missing.any(axis=1)
    kept = np.flatnonzero(~incomplete)
    if len(kept) < 2:
        worst = int(missing.sum(axis=0).argmax())
        empty = f"; {body.columns[worst].name!r} is missing in {missing[:, worst].sum()}"
        raise InputError(
            f"{table.source}: {len(kept)} of {rows} rows have a value in every column that is "
            f"used{empty if missing.any() else ''}. Check the columns, or give a longer log."
        )
    if dropped := rows - len(kept):
        cells = (str(cell) for column in body.columns for cell in column.cells[incomplete][:1000])
        marked = next((f" or marks such as {cell!r}" for cell in cells if is_bad_reading(cell)), "")
        notes.append(
            f"left out {counted(dropped, 'row')} with missing values{marked}, "
            f"the first at {body.columns[0].line(int(incomplete.argmax()))}."
        )
    if clock is not None:
        kept, remarks = _in_order(clock, times, values, kept)
        if spec.time is None:
            remarks.insert(0, f"took {clock.name!r} as the clock.")
        notes += remarks
    name = None if clock is None else clock.name
    return Run(table.source, values[kept], times[kept], name, rows, dropped, tuple(notes))


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "gap"), counted(1200, "row")
    ('1 gap', '1,200 rows')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _in_order(
    clock: Column, times: Array, values: Array, kept: NDArray[np.intp]
) -> tuple[NDArray[np.intp], list[str]]:
    """The rows to keep, oldest first and one for each time stamp, and what was done to them."""
    remarks = []
    steps = np.diff(times[kept])
    if np.sum(steps < 0) > np.sum(steps > 0):
        kept = kept[::-1]
        steps = -steps[::-1]
        remarks.append("the newest row comes first, so the order was reversed.")
    back = np.flatnonzero(steps < 0)
    if len(back) > max(_FEW, _MOST_RESETS * len(steps)):
        raise clock.error(
            kept[back[0] + 1],
            f"is the first of {len(back)} times that are out of order. "
            "Sort the rows by time, or name another column as time in [data].",
        )
    repeated = np.flatnonzero(steps == 0)
    differing = repeated[(values[kept[repeated]] != values[kept[repeated + 1]]).any(axis=1)]
    allowed = max(_FEW, _MOST_REPEATS * (len(kept) - len(repeated)))
    if len(repeated) == len(steps) or len(differing) > allowed:
        raise clock.error(
            kept[repeated[0] + 1],
            f"is the first of {len(repeated)} times that repeat, so this clock is too coarse. Save "
            "it with more digits, or set time = false in [data] if rows are one sample_time apart.",
        )
    if len(repeated):
        kept = np.delete(kept, repeated)
        remarks.append(f"{counted(len(repeated), 'time stamp')} came again; kept the later row.")
    return kept, remarks
