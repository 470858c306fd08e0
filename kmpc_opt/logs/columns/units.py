"""Units that are typed in the cells of a column, as in ``0.5%`` or ``21.3 °C``.

No unit is converted. A cell is read as the number that it shows, if the column has one unit.
"""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace

from kmpc_opt.logs.columns.cells import is_unit, split_unit
from kmpc_opt.logs.columns.table import Column, without_unit


def stated_in_header(column: Column) -> str:
    """The unit in the units row, or in brackets after the name. It is empty if there is none."""
    stated = column.unit or column.name.removeprefix(without_unit(column.name))
    if not stated and (last := re.search(r"(?: in | / |, |[ _])(\S+)$|(%)$", column.name)):
        # "Tank A" is a name, while "Heater %" and "flow_L/min" end in a unit.
        word = last[1] or last[2]
        stated = word if is_unit(word) and not (len(word) == 1 and word.isalpha()) else ""
    return stated.strip(" ()[]{}（）［］")


def without_units(column: Column, rows: Iterable[int], bare: int | None) -> tuple[Column, str]:
    """The column with the unit cut off the cells in these rows, and that unit.

    ``bare`` is the first row with a number and no unit, if there is one. A cell that ends in
    anything but a unit is left as it is.
    """
    stated = stated_in_header(column)
    cells = column.cells.copy()
    first: int | None = None
    unit = ""
    for row in rows:
        number, own = split_unit(cells[row]) or ("", "")
        as_stated = bool(own) and _plain(own) == _plain(stated)
        if not (as_stated or is_unit(own)):
            continue
        if not as_stated and is_unit(stated):
            raise column.error(
                row, f"is not in {stated}, as the header says. Convert it, or correct the header."
            )
        if first is None:
            first = row
            unit = own
        if _plain(own) != _plain(unit):
            raise column.error(
                row,
                f"has another unit than {column.cells[first]!r} above it. Write all of the column "
                "in one unit.",
            )
        if bare is not None and not as_stated:
            raise column.error(
                row,
                f"has a unit, and {column.cells[bare]!r} in {column.line(bare)} has none. If both "
                f"are in {own}, say so in the header, as in '{without_unit(column.name)} ({own})'.",
            )
        cells[row] = number
    return replace(column, cells=cells), unit


@functools.lru_cache(maxsize=256)
def _plain(unit: str) -> str:
    """One spelling for each unit. Case counts only in the first letter, as in mW and MW.

    >>> {_plain(unit) for unit in ("°C", "degC", "℃", "deg C", "Celsius")}
    {'C'}
    """
    unit = unicodedata.normalize("NFKC", unit.replace("º", "°").replace("˚", "°"))
    unit = re.sub(r"[\s^]", "", unit).replace("μ", "u")
    unit = re.sub(r"(?i)per ?cent|pct", "%", re.sub(r"(?i)^deg(rees?)?", "°", unit))
    if scale := re.fullmatch(r"(?i)°?(c|f|k|celsius|fahrenheit|kelvin)", unit):
        return scale[1][0].upper()
    return unit[0] + unit[1:].lower() if unit[:1] in ("m", "M") else unit.lower()
