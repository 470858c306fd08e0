"""First guesses at a log's timing: its clock, the unit of a bare number, and the usual step."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.logs.columns.cells import NUMBER, is_missing
from kmpc_opt.logs.columns.clock import find_clock, is_clock_name, seconds_in, stated_unit
from kmpc_opt.logs.columns.numeric import NumberReader
from kmpc_opt.logs.columns.table import Table
from kmpc_opt.logs.spec import DataSpec, TimeUnit

_SINCE_1970 = (6e8, 4e9)
"""The years from 1989 to 2096, in seconds of Unix time."""
_FINE_UNITS: tuple[TimeUnit, ...] = ("ms", "us", "ns")
_DAY_NUMBERS = ((30_000, 70_000), (720_000, 760_000), (2_440_000, 2_480_000))
"""The present decades, as spreadsheets, MATLAB and astronomers count the days."""
_ROUND_STEPS = np.outer([1e-3, 1e-2, 0.1, 1, 60, 3600], [1, 2, 2.5, 3, 4, 5, 6, 10, 12, 15, 20, 30])
"""The steps, in seconds, to which people set a logger."""
_ROUND_WITHIN = 0.005
"""A step within this share of a round one was meant to be that."""
_USUAL_WITHIN = 0.25
"""A step that is further than this share from the median is a gap or a burst."""
_JITTER = 1e-4
"""A clock whose steps vary by more than this share was read off, and not computed."""
_MOST_ROUNDING = 0.03
"""The step of such a clock is rounded to two figures, if that moves it by less than this share."""


def guess_clock(table: Table, taken: Collection[int]) -> int | None:
    """The obvious clock, or else a moving column with a clock's name or with seconds since 1970."""
    if (obvious := find_clock(table, taken)) is not None:
        return obvious
    for i, (name, cells) in enumerate(zip(table.names, table.preview, strict=True)):
        if i in taken or len({cell for cell in cells if not is_missing(cell)}) < 2:
            continue
        counts = [float(cell) for cell in cells if cell.replace(".", "", 1).isdecimal()]
        rising = len(counts) == len(cells) and (np.diff(counts) > 0).all()
        if is_clock_name(name) or (rising and _epoch_unit(counts[0], ("s", *_FINE_UNITS))):
            return i
    return None


def guess_unit(table: Table, clock: int, spec: DataSpec) -> tuple[TimeUnit | None, list[str]]:
    """The unit of a clock of bare numbers, where they look like dates, and what to say of it."""
    cells = [cell for cell in table.preview[clock] if not is_missing(cell)]
    bare = cells and any(number.fullmatch(cells[0]) for number in NUMBER.values())
    if spec.time_unit or spec.date_format or not bare:
        return spec.time_unit, []
    (column,) = table.load([clock]).columns
    if stated_unit(column):
        return None, []
    values = NumberReader([column], spec.decimal, table.semicolons)(column)
    values = values[np.isfinite(values)]
    if len(np.unique(values)) < 2:
        return None, []
    level = float(np.median(values))
    step = usual_step(values)
    taken = f"Took {column.name!r} as"
    if unit := _epoch_unit(level, _FINE_UNITS):
        return unit, [f"{taken} {unit} since 1970. If it is not, give --time-unit."]
    if step > 1 or not any(low < level < high for low, high in _DAY_NUMBERS):
        return None, []
    as_days = _is_round(step * seconds_in("d"))
    as_seconds = _is_round(step)
    if as_days and not as_seconds:
        return "d", [f"{taken} days, as spreadsheets count dates. If it is not, give --time-unit."]
    if as_seconds:
        return None, [
            f"{taken} seconds. If it counts days, as spreadsheets do, give --time-unit d."
        ]
    raise column.error(
        0, "may count seconds, or days as spreadsheets do. Set time_unit in [data] to s or d."
    )


def usual_step(times: Array) -> float:
    """The mean of the steps that are no gap, which a clock's rounding does not bias."""
    steps = np.abs(np.diff(times))
    middle = np.quantile(steps[steps > 0], 0.5, method="lower")
    return float(steps[np.abs(steps - middle) <= _USUAL_WITHIN * middle].mean())


def intended_step(times: Array) -> float:
    """A jittery step of 1.002 s was meant to be 1 s; an exact one of 0.125 s stays as it is.

    >>> intended_step(np.array([0, 1.01, 2.0, 3.02])), intended_step(0.125 * np.arange(4))
    (1.0, 0.125)
    """
    step = usual_step(times)
    jittery = np.median(np.abs(np.diff(times) - step)) > _JITTER * step
    short = float(f"{step:.2g}")
    if jittery and abs(short - step) < _MOST_ROUNDING * step:
        return short
    return float(f"{step:.3g}" if jittery else f"{step:.4g}")


def _epoch_unit(level: float, units: tuple[TimeUnit, ...]) -> TimeUnit | None:
    low, high = _SINCE_1970
    return next((unit for unit in units if low < level * seconds_in(unit) < high), None)


def _is_round(seconds: float) -> bool:
    return bool((np.abs(_ROUND_STEPS / seconds - 1) < _ROUND_WITHIN).any())
