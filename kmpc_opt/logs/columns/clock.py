"""Finding a log's clock, and reading it in seconds."""

from __future__ import annotations

import re
from collections.abc import Collection

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import is_duration, is_missing, is_stamp, is_value
from kmpc_opt.logs.columns.numeric import NumberReader
from kmpc_opt.logs.columns.stamps import elapsed, read_durations, read_stamps
from kmpc_opt.logs.columns.table import TEXT, Column, Table, without_unit
from kmpc_opt.logs.spec import DataSpec

_UNITS = {  # The seconds in each unit, and how headers spell it.
    "ns": (1e-9, "ns|nanos|nanoseconds?"),
    "us": (1e-6, "[uµμ]s|usecs?|micros|microseconds?"),
    "ms": (1e-3, "ms|msecs?|millis|milliseconds?"),
    "s": (1.0, "s|secs?|seconds?|sek|sekunden"),
    "min": (60.0, "mins?|minutes?|minuten"),
    "h": (3600.0, "h|hrs?|hours?|std|stunden"),
    "d": (86_400.0, "d|days?"),
}
_CLOCK_WORD = re.compile(
    r"(date|elapsed|run|unix|epoch|sim|log)?time(stamp)?|tout|date|stamp|elapsed|epoch|clock"
    r"|(uhr)?zeit(stempel)?|temps|tiempo|tempo|tijd|tid|czas|время|时间|時間|시간"
    r"|millis|micros|(milli)?seconds|secs?|minutes|hours"
)
_COMPACT_STAMP = re.compile(r"(19|20)\d\d[01]\d[0-3]\d[0-2]\d[0-5]\d[0-5]\d")


def find_clock(table: Table, taken: Collection[int] = ()) -> int | None:
    """The first column that holds times of day, or else that has a clock's name and moves."""
    named = None
    for i, (name, preview) in enumerate(zip(table.names, table.preview, strict=True)):
        cells = [cell for cell in preview if not is_missing(cell)]
        if i in taken or len(set(cells)) < 2:
            continue
        if 2 * sum(is_stamp(cell) and ":" in cell for cell in cells) >= len(cells):
            return i
        called = is_clock_name(name) and any(is_value(c) or ":" in c for c in cells)
        if named is None and (called or (i == 0 and all(map(is_duration, cells)))):
            named = i
    return named


def read_clock(column: Column, spec: DataSpec, numbers: NumberReader) -> Array:
    """Seconds, with NaN where missing. A clock of dates or times counts from its earliest row."""
    if column.cells.dtype.kind in "mM":
        return elapsed(column.cells)
    if column.cells.dtype == TEXT:
        first = next((cell for cell in column.cells if not is_missing(cell)), "")
        if _COMPACT_STAMP.fullmatch(first):
            return read_stamps(column, spec.date_format or "%Y%m%d%H%M%S")
        if not spec.date_format and any(map(is_duration, column.cells[:10].tolist())):
            return read_durations(column)
        if first and (spec.date_format or is_stamp(first) or ":" in first):
            return read_stamps(column, spec.date_format)
    counts = numbers(column, units=False)
    return counts * seconds_in(spec.time_unit or stated_unit(column) or "s")


def seconds_in(unit: str) -> float:
    return _UNITS[unit][0]


def name_words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower())


def _unit_of(word: str) -> str | None:
    return next((unit for unit, (_, form) in _UNITS.items() if re.fullmatch(form, word)), None)


def is_clock_name(name: str) -> bool:
    """
    >>> [is_clock_name(name) for name in ("Time (sec)", "t_ms", "T", "t1", "Dead time")]
    [True, True, False, False, False]
    """
    if small_t := re.fullmatch(r"t(?:[\W_]+([^\W\d]+)\W*)?", name):
        return small_t[1] is None or _unit_of(small_t[1]) is not None
    words = name_words(without_unit(name))
    rest = [word for word in words if not _CLOCK_WORD.fullmatch(word)]
    return len(rest) < len(words) and all(
        _unit_of(word) or word in ("in", "utc", "local", "unix", "run") for word in rest
    )


def stated_unit(column: Column) -> str | None:
    for label in (column.unit, column.name):
        words = name_words(label)
        if words and (unit := _unit_of(words[-1])):
            return unit
    bracketed = column.name.removeprefix(without_unit(column.name))
    stated = (column.unit or bracketed).strip(" ()[]{}（）［］-")
    if stated and stated.lower() not in ("utc", "unix", "epoch"):
        raise InputError(
            f"{column.where(0)}: the unit {stated!r} of the clock {column.name!r} is unknown. "
            f"Set time_unit in [data] to one of {', '.join(_UNITS)}."
        )
    return None
