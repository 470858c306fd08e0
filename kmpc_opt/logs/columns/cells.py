"""What the text of a cell looks like: a number, a time, a missing value or a word."""

from __future__ import annotations

import datetime
import re

_MISSING = re.compile(
    r"|-+|[–—?.]|n/?a|n\.a\.|<na>|nat|null|none|nil|missing|\\N|[+-]?(nan|inf|infinity)"
    r"|#(n/?a|nv|div/\d!|(value|ref|num|null|wert|zahl)!|name\?)",
    re.IGNORECASE,
)
_BAD_READING = re.compile(
    r"(\[-?\d+\] ?)?(bad[a-z _:/-]*|(no|not)[ _-]?(good )?(data|value|sample|result|connect)"
    r"[a-z ]*|(i/?o[ _-]?)?time[ _-]?out|((comms?|calc|sensor|device)[ _-]?)?fa(ult|il(ed|ure)?)"
    r"|(over|under|out of)[ _-]?(range|flow|load|serv(ice)?)|(scan|intf|unit) (off|shut|down)"
    r"|shutdown|pt created|configure|invalid( data)?|uncertain|questionable|off-?line|stale"
    r"|disconnected|arc off-?line|\?{2,}|\*{2,})",
    re.IGNORECASE,
)
SPACERS = " '’\u00a0\u2009\u202f"
"""Separators of thousands that are never a decimal mark."""


def _number(mark: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?:[{group}{SPACERS}]\d{{3}})+(?:[{mark}]\d*)?"
    plain = rf"(?:\d+(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+−-]?\d+)?"
    return re.compile(rf"[+−-]?(?:{grouped}|{plain})", re.ASCII)


NUMBER = {".": _number(".", ","), ",": _number(",", ".")}
"""A number, for each decimal mark."""

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
DATE = (
    r"\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?"
    rf"|\d\d?[-/ ]?{_MONTH}[-/ ]?\d\d(?:\d\d)?|{_MONTH} \d\d?,? \d{{4}}"
)
STAMP = re.compile(
    rf"(?=.)(?:(?:[a-z]+,? )?(?P<date>{DATE})(?:$|[T_]|,?\s+))?"
    r"(?:(?P<hour>\d{1,6}):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d|60))?(?P<fraction>[.,]\d+)?"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?\s*(?:z|[a-z]{2,3}[tc])?\s*(?P<offset>[+-]\d\d(?::?\d\d)?)?)?",
    re.IGNORECASE,
)
"""A date, a time of day, or both."""

_DURATION = re.compile(
    r"(?:\d+(?:[.,]\d+)?\s*(?:[nuµm]?s|(?:milli)?sec(?:ond)?s?|min(?:ute)?s?|h|hrs?|hours?|days?)"
    r"\s*)+(?:\d\d:\d\d:\d\d(?:\.\d+)?)?|P(?:\d+D)?T(?:[\d.]+[HMS])+"
)


def is_missing(cell: str) -> bool:
    return _MISSING.fullmatch(cell) is not None or is_bad_reading(cell)


def is_bad_reading(cell: str) -> bool:
    """Whether this is what a historian writes in place of a value.

    >>> [is_bad_reading(cell) for cell in ("Bad", "I/O Timeout", "Comm Fail", "about 3")]
    [True, True, True, False]
    """
    return len(cell) < 60 and _BAD_READING.fullmatch(cell) is not None


def is_duration(cell: str) -> bool:
    return _DURATION.fullmatch(cell) is not None


def is_stamp(cell: str) -> bool:
    return STAMP.fullmatch(cell) is not None


def is_value(cell: str) -> bool:
    """
    >>> [is_value(cell) for cell in ("1.234,5", "2024-03-01 12:00", "T1", "NaN")]
    [True, True, False, False]
    """
    is_number = any(number.fullmatch(cell) for number in NUMBER.values())
    return is_number or is_stamp(cell) or is_duration(cell)


def is_word(cell: str) -> bool:
    """A mark for a bad reading is one too, since a column may be called ``Fault``."""
    return not _MISSING.fullmatch(cell) and not is_value(cell)


def as_text(value: object) -> str:
    """A typed cell as text that reads back exactly, whatever decimal mark the text cells use."""
    if isinstance(value, float):
        return f"{value:.17e}"
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    if isinstance(value, bytes):
        value = value.decode(errors="replace")
    return "" if value is None else str(value).replace("\0", "").strip()
