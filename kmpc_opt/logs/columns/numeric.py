"""Columns of cells as numbers, with the decimal mark that the file itself shows."""

from __future__ import annotations

import itertools
import re
import sys
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.logs.columns.cells import NUMBER, SPACERS, is_missing, split_unit
from kmpc_opt.logs.columns.table import TEXT, Column
from kmpc_opt.logs.columns.units import stated_in_header, without_units

_SWITCH = {"false": 0.0, "true": 1.0, "off": 0.0, "on": 1.0}
_TO_PYTHON = {
    ".": str.maketrans("−", "-", "," + SPACERS),
    ",": str.maketrans("−,", "-.", "." + SPACERS),
}
_TO_SHAPE = str.maketrans("012345678\1", "9999999990")
_SCIENTIFIC = re.compile(r"[+-]?\d+\.\d+[eE][+-]?\d+")
_CHUNK_CELLS = 100_000
"""Cells become Python strings this many at a time, as those take several times the memory."""
_SET_DECIMAL = 'Set decimal = "." or decimal = "," in [data].'


def is_switch(cell: str) -> bool:
    return cell.lower() in _SWITCH


class NumberReader:
    """Reads the columns of one file. Where a column leaves the mark open, the others settle it."""

    def __init__(self, columns: Iterable[Column], decimal: str | None, semicolons: bool) -> None:
        self._shaped = {id(column): _Shaped(column) for column in columns}
        self._decimal = decimal
        self._semicolons = semicolons
        self.notes: list[str] = []

    def __call__(self, column: Column, units: bool = True) -> Array:
        """The numbers of one of the columns, with NaN where one is missing or not finite.

        With ``units``, a number may be followed by the column's unit.
        """
        shaped = self._shaped[id(column)]
        cells = column.cells
        if cells.dtype.kind in "biuf":
            values = cells.astype(float)
        elif cells.dtype != TEXT:
            raise column.error(0, "is not a real number. Choose another column.")
        elif all(map(is_switch, shaped.readings)):
            values = np.array([_SWITCH.get(cell.lower(), np.nan) for cell in cells.tolist()])
        else:
            if units and shaped.suffixed:
                shaped = self._without_units(shaped)
            values = shaped.convert(self._decimal or self._decimal_mark(shaped))
        return np.where(np.isfinite(values), values, np.nan)

    def _without_units(self, shaped: _Shaped) -> _Shaped:
        rows = (row for row, shape in enumerate(shaped.shapes) if shape in shaped.suffixed)
        bare = next((shaped.row(shape) for shape, marks in shaped.readings.items() if marks), None)
        column, unit = without_units(shaped.column, rows, bare)
        if unit and not stated_in_header(column):
            self.notes.append(f"read {column.name!r} in {unit}, so that 50 {unit} is 50.")
        return _Shaped(column)

    def _decimal_mark(self, shaped: _Shaped) -> str:
        column = shaped.column
        if len(shaped.marks) == 2:
            first, second = map(shaped.row, shaped.marks.values())
            raise column.error(
                second,
                f"has another decimal mark than {column.cells[first]!r} above it. "
                "Write all of the column in one way.",
            )
        if shaped.marks:
            return next(iter(shaped.marks))
        doubtful = [
            shape
            for shape, marks in shaped.readings.items()
            if len(marks) == 2 and ("," in shape or "." in shape)
        ]
        if not doubtful:
            return "."
        shown = {mark for other in self._shaped.values() for mark in other.marks}
        if len(shown) == 1:
            return shown.pop()
        crosses_thousand = "999" in shaped.readings and "9.999" in doubtful  # 998, then 1.002
        if self._semicolons or crosses_thousand or any("," in shape for shape in doubtful):
            raise column.error(
                shaped.row(doubtful[0]), f"may have decimals or thousands. {_SET_DECIMAL}"
            )
        return "."


def _marks_of(shape: str) -> list[str]:
    return [mark for mark, number in NUMBER.items() if number.fullmatch(shape)]


class _Shaped:
    """A column, judged by the shapes of its cells.

    The shape of ``-22.75`` is ``-99.99``. A million cells have a few dozen shapes, so each
    pattern is tried a few dozen times.
    """

    def __init__(self, column: Column) -> None:
        self.column = column

    @cached_property
    def shapes(self) -> list[str]:
        if self.column.cells.dtype != TEXT:
            return []
        shapes: list[str] = []
        for start in range(0, len(self.column.cells), _CHUNK_CELLS):
            joined = "\0" + "\0".join(self.column.cells[start : start + _CHUNK_CELLS].tolist())
            # A leading zero is kept, as 0,125 has no thousands.
            for before in "\0+-−":
                joined = joined.replace(before + "0", before + "\1")
            shapes += map(sys.intern, joined.translate(_TO_SHAPE).split("\0")[1:])
        return shapes

    @cached_property
    def readings(self) -> dict[str, list[str]]:
        """The decimal marks that make a number of each shape, in order of first appearance."""
        shapes = dict.fromkeys(self.shapes)
        return {shape: _marks_of(shape) for shape in shapes if not is_missing(shape)}

    @cached_property
    def suffixed(self) -> dict[str, str]:
        """The shapes in which text follows a number, each with the shape of that number."""
        unread = (shape for shape, marks in self.readings.items() if not marks)
        return {shape: parts[0] for shape in unread if (parts := split_unit(shape))}

    @cached_property
    def marks(self) -> dict[str, str]:
        """Each decimal mark that some cell can only be read with, and that cell's shape."""
        found: dict[str, str] = {}
        for shape, marks in self.readings.items():
            number = self.suffixed.get(shape, shape)
            if shape in self.suffixed:
                marks = _marks_of(number)
            if len(marks) == 1 and not _SCIENTIFIC.fullmatch(number):
                found.setdefault(marks[0], shape)
        return found

    def row(self, shape: str) -> int:
        return self.shapes.index(shape)

    def convert(self, decimal: str) -> Array:
        spellings = {}
        for shape, marks in self.readings.items():
            mark = "." if _SCIENTIFIC.fullmatch(shape) else decimal
            if mark not in marks:
                complaint = (
                    f"does not have the decimal mark {decimal!r}. {_SET_DECIMAL}"
                    if marks
                    else "is not a number. Correct it, or empty the cell to leave the row out."
                )
                if any(sign.isdigit() and not sign.isascii() for sign in shape):
                    complaint = "has full-width or other special digits. Type it with 0 to 9."
                raise self.column.error(self.row(shape), complaint)
            spellings[shape] = mark
        values = np.full(len(self.shapes), np.nan)
        for mark in set(spellings.values()):
            alike = {shape for shape in spellings if spellings[shape] == mark}
            for start in range(0, len(values), _CHUNK_CELLS):
                chunk = slice(start, start + _CHUNK_CELLS)
                rows = list(map(alike.__contains__, self.shapes[chunk]))
                joined = "\0".join(itertools.compress(self.column.cells[chunk].tolist(), rows))
                numbers = joined.translate(_TO_PYTHON[mark]).split("\0") if joined else ()
                values[chunk][np.array(rows)] = np.fromiter(map(float, numbers), float)
        return values
