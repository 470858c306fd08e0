"""What the text of a cell looks like: a number, a time, a missing value or a word."""

from __future__ import annotations

import datetime
import re

_LONGEST_CELL = 60
"""Longer text is a remark, on which the patterns for marks and units need not be tried."""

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

_QUANTITY = re.compile(
    rf"([+−-]?(?:[0-9][0-9.,{SPACERS}]*?|[.,][0-9]+)(?:[eE][+−-]?[0-9]+)?)\s*"
    rf"((?![eE][+−-]?[0-9])[^0-9.,+−{SPACERS}-].{{0,19}})"
)
_SINGLE_UNIT = (
    r"(?:[nuµμmcdhkMG]?(?:m|g|s|l|L|A|V|W|Wh|J|N|Nm|Pa|bar[ag]?|Hz|mol|rad|Ω|Ω|[oO]hm|S|T)"
    r"|[CFK]|[°º˚℃℉] ?[CFK]?|[%％‰] ?(?:RH|rH)?|h|t"
    r"|(?i:deg(?:rees?)? ?[cfk]?|celsius|kelvin|percent|pct|min|sec|hr|rpm|psi[ag]?|atm|torr|mmHg"
    r"|[cm]mH2O|pp[mb]|[gl]pm|slm|sccm|cfm|mph|ft|in|lbs?|gal|hp|dB|lux|lx|pH|kw|kpa|bar|v|w))"
    r"(?:\^?-?[23]|[²³])?"
)
_UNIT = re.compile(rf"{_SINGLE_UNIT}(?:[/·*]{_SINGLE_UNIT})*|(?:1?/{_SINGLE_UNIT})")


def is_missing(cell: str) -> bool:
    return _MISSING.fullmatch(cell) is not None or is_bad_reading(cell)


def is_bad_reading(cell: str) -> bool:
    """Whether this is what a historian writes in place of a value.

    >>> [is_bad_reading(cell) for cell in ("Bad", "I/O Timeout", "Comm Fail", "about 3")]
    [True, True, True, False]
    """
    return len(cell) < _LONGEST_CELL and _BAD_READING.fullmatch(cell) is not None


def is_duration(cell: str) -> bool:
    return _DURATION.fullmatch(cell) is not None


def is_stamp(cell: str) -> bool:
    return STAMP.fullmatch(cell) is not None


def is_number(cell: str) -> bool:
    return any(number.fullmatch(cell) for number in NUMBER.values())


def is_unit(text: str) -> bool:
    """Whether this is one of the units that plants are commonly logged in."""
    return _UNIT.fullmatch(text) is not None


def split_unit(cell: str) -> tuple[str, str] | None:
    """The number that a cell starts with and the text after it, if it has both.

    >>> split_unit("1 200,5 m3/h"), split_unit("1e-3%"), split_unit("1e-3")
    (('1 200,5', 'm3/h'), ('1e-3', '%'), None)
    """
    found = _QUANTITY.fullmatch(cell) if len(cell) < _LONGEST_CELL else None
    return (found[1], found[2]) if found and is_number(found[1]) else None


def is_quantity(cell: str) -> bool:
    """Whether this is a number with a unit."""
    return (parts := split_unit(cell)) is not None and is_unit(parts[1])


def is_value(cell: str) -> bool:
    """Whether this is a number, with or without a unit, or a time.

    >>> [is_value(cell) for cell in ("1.234,5", "2024-03-01 12:00", "5 %", "T1", "NaN")]
    [True, True, True, False, False]
    """
    return is_number(cell) or is_stamp(cell) or is_duration(cell) or is_quantity(cell)


def is_word(cell: str) -> bool:
    """Whether this could name a column. A mark for a bad reading could, as ``Fault`` does."""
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
