"""Dates and times of day, as seconds."""

from __future__ import annotations

import re
from datetime import datetime

import numpy as np
import pandas as pd

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import STAMP, is_duration, is_missing
from kmpc_opt.logs.columns.table import Column

_HOUR = 3600.0
_DAY = 86_400.0
_NAMED_MONTHS = ("%d %b %Y", "%d %b %y", "%d %B %Y", "%b %d %Y", "%B %d %Y")
_DATE_ORDERS = {  # Dates with points are never month first, nor those with slashes year first.
    ".": ("%Y %m %d", "%d %m %Y", "%d %m %y"),
    "/": ("%Y %m %d", "%d %m %Y", "%d %m %y", "%m %d %Y", "%m %d %y"),
    "-": ("%Y %m %d", "%d %m %Y", "%d %m %y", "%m %d %Y", "%m %d %y", "%y %m %d"),
}
_NOT_A_TIME = (
    "is not a date or time like the others. Correct it, or set date_format in [data], "
    'such as "%d/%m/%Y %H:%M:%S".'
)


def elapsed(moments: pd.Index | np.ndarray) -> Array:
    """Seconds since the earliest of some date-times or durations, with NaN for a missing one."""
    series = pd.Series(moments)
    return (series - series.min()).dt.total_seconds().to_numpy(dtype=float)


def read_stamps(column: Column, date_format: str | None) -> Array:
    """Seconds since the earliest row, with NaN where the cell is missing."""
    cells = column.cells.tolist()
    if date_format:
        return _read_formatted(column, cells, date_format)
    if re.match(r"\d{4}-\d\d-\d\d", next(cell for cell in cells if not is_missing(cell))):
        seconds = elapsed(_parse(cells, "ISO8601"))
        if _first_unread(cells, seconds) is None:
            return seconds
    return _read_free_form(column, cells)


def read_durations(column: Column) -> Array:
    """Seconds, from cells that carry their unit, such as ``5 s`` or ``0 days 00:00:05``."""
    cells = column.cells.tolist()
    for row, cell in enumerate(cells):
        if re.match(r"[1-9]\d{0,2},\d{3}\D", cell):
            raise column.error(row, "may have decimals or thousands. Write it without the comma.")
    plain = [re.sub(r"\s", " ", c).replace(",", ".") if is_duration(c) else "" for c in cells]
    seconds = pd.to_timedelta(plain, errors="coerce").total_seconds().to_numpy(dtype=float)
    if (unread := _first_unread(cells, seconds)) is not None:
        raise column.error(unread, "is not a time with a unit, like the others. Correct it.")
    return seconds


def _parse(cells: list[str], date_format: str) -> pd.DatetimeIndex:
    return pd.to_datetime(cells, format=date_format, utc=True, errors="coerce")


def _first_unread(cells: list[str], seconds: Array) -> int | None:
    return next(
        (int(i) for i in np.flatnonzero(np.isnan(seconds)) if not is_missing(cells[i])), None
    )


def _read_formatted(column: Column, cells: list[str], date_format: str) -> Array:
    try:
        moments = _parse(cells, date_format)
    except (ValueError, re.error) as error:
        raise InputError(f"date_format {date_format!r} in [data] is not valid: {error}") from error
    if moments.isna().all() and "-" in cells[0]:  # A workbook's own dates have no written form.
        moments = _parse(cells, "ISO8601")
    seconds = elapsed(moments)
    if (row := _first_unread(cells, seconds)) is not None:
        raise column.error(row, f"does not match date_format {date_format!r}. Correct either.")
    if re.search("%[djxc]", date_format):
        return seconds
    return _unwrapped(seconds, _DAY if re.search("%[HIX]", date_format) else _HOUR)


def _read_free_form(column: Column, cells: list[str]) -> Array:
    seconds = np.full(len(cells), np.nan)
    dates = np.zeros(len(cells), dtype=int)
    first_rows: dict[str | None, int] = {}
    label = f"{column.name} {column.unit}".lower()
    period = _DAY
    for row, cell in enumerate(cells):
        if not (stamp := STAMP.fullmatch(cell)):
            if is_missing(cell):
                continue
            raise column.error(row, _NOT_A_TIME)
        date, hour, minute, second, fraction, half, offset = stamp.groups()
        dates[row] = first_rows.setdefault(date, row)
        if not (date or second or half or "h:mm" in label):
            if not (fraction or "m:ss" in label):
                raise column.error(
                    row,
                    "may be hours and minutes, or minutes and seconds. "
                    'Set date_format = "%H:%M" or "%M:%S" in [data].',
                )
            hour, minute, second, period = "0", hour, minute, _HOUR
        hours = int(hour) % 12 + 12 * (half in "pP") if half else int(hour or 0)
        time = 3600.0 * hours + 60 * int(minute or 0) + int(second or 0)
        if fraction:
            time += float("." + fraction[1:])
        seconds[row] = time - _offset(offset) if offset else time
    if list(first_rows) == [None]:
        seconds = _unwrapped(seconds, period)
    elif None in first_rows:
        raise column.error(first_rows[None], "has no date, unlike the others. Correct it.")
    else:
        seconds += _DAY * _days(column, {row: str(date) for date, row in first_rows.items()})[dates]
    return np.round(seconds - np.nanmin(seconds), 9)


def _offset(text: str) -> int:
    """The seconds by which a zone such as ``+05:30`` is ahead of UTC."""
    digits = text[1:].replace(":", "")
    return int(text[0] + "1") * (3600 * int(digits[:2]) + 60 * int(digits[2:] or 0))


def _unwrapped(seconds: Array, period: float) -> Array:
    """A clock without dates starts again at midnight, or one without hours on the hour."""
    known = ~np.isnan(seconds)
    if known.any() and np.ptp(seconds[known]) < period:
        seconds = seconds.copy()
        seconds[known] = np.unwrap(seconds[known], period=period)
    return seconds - np.nanmin(seconds)


def _days(column: Column, dates: dict[int, str]) -> Array:
    """The day number at each row where a new date appears.

    Day and month may come in either order, as long as it makes no difference to the time
    between rows, or only one order gives real dates.
    """
    first = next(iter(dates.values()))
    orders = next((_DATE_ORDERS[mark] for mark in _DATE_ORDERS if mark in first), ())
    readings: dict[str, list[int]] = {order: [] for order in (*orders, *_NAMED_MONTHS)}
    for row, date in dates.items():
        spaced = " ".join(re.findall(r"\d+|[A-Za-z]+", date))
        for order in list(readings):
            try:
                readings[order].append(datetime.strptime(spaced, order).toordinal())
            except ValueError:
                del readings[order]
        if not readings:
            raise column.error(row, _NOT_A_TIME)
    numbers = np.array(list(readings.values()))
    numbers -= numbers[:, :1]
    if (numbers != numbers[0]).any():
        raise column.error(
            next(iter(dates)),
            "may have the day or the month first. Set date_format in [data], "
            'such as "%d/%m/%Y %H:%M:%S" or "%m/%d/%Y %H:%M:%S".',
        )
    days = np.zeros(len(column.cells))
    days[list(dates)] = numbers[0]
    return days
