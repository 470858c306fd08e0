"""Text logs: CSV, TSV and columns separated by spaces."""

from __future__ import annotations

import csv
import itertools
import re
from collections.abc import Callable, Collection, Iterator
from functools import partial
from pathlib import Path

from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import DATE, is_value
from kmpc_opt.logs.columns.table import Table
from kmpc_opt.logs.formats.layout import HEAD_ROWS, Layout, Row, find_layout, make_table
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.logs.text import TextFile

_DELIMITERS = "\t;,|"
_LONGEST_LINE = 1_000_000
"""A longer line is no row of a log, and splitting it would take much memory."""
_PLAIN_NUMBERS = re.compile(r"[0-9eE.,+\- \t]*")
_UNIT = r"(?:\s[(\[][^)\]]*[)\]])?"
_SPACED_CELLS = (
    re.compile(rf'"[^"]*"|\S+{_UNIT}'),
    re.compile(rf'"[^"]*"|(?:{DATE}) \d+:\S+(?: [AP]M)?|\S+{_UNIT}', re.IGNORECASE),
    re.compile(r"\S+(?: \S+)*"),
)
"""The ways to split a line at spaces.

A cell is a word with its unit; or that, or a date with its time; or all text up to two spaces.
"""

_Rows = Callable[[], Iterator[Row]]


def read_delimited(path: Path, spec: DataSpec, wanted: Collection[str]) -> Table:
    file = TextFile(path, spec.encoding, wanted)
    head = next(file.blocks())
    declared = re.match(r'"?sep=([^\w"\n])', head, re.IGNORECASE)
    given = spec.delimiter or (declared[1] if declared else None)
    candidates: list[tuple[str, _Rows]] = []
    for delimiter in given or _DELIMITERS + " ":
        if delimiter == " ":
            candidates += [(" ", partial(_spaced_rows, file, cell)) for cell in _SPACED_CELLS]
        elif delimiter in head:
            candidates.append((delimiter, partial(_csv_rows, file, delimiter)))
    readings = []
    errors = []
    for delimiter, rows in candidates:
        try:
            if layout := find_layout(rows(), wanted):
                readings.append((delimiter, layout, rows))
        except InputError as error:
            errors.append(error)
    if errors and not any(layout.fits for _, layout, _ in readings):
        raise errors[-1]
    if not readings:
        raise InputError(
            f"{path}: has no rows of numbers in its first {HEAD_ROWS} lines. A log has a header "
            "and then a row for each sample; if this one does, set delimiter in [data]."
        )
    delimiter, layout, rows = max(readings, key=lambda reading: _merit(*reading[:2]))
    return make_table(str(path), layout, rows, delimiter=delimiter, line_count=file.line_count)


def _merit(delimiter: str, layout: Layout) -> tuple[bool, bool, float]:
    """A header that fits counts most, then a visible delimiter, then cells that are values."""
    rows = [[cell for cell in cells if cell] for _, cells in layout.data[:50]]
    purity = sum(sum(map(is_value, cells)) ** 2 / len(cells) for cells in rows) / len(rows)
    return layout.fits, layout.fits and delimiter != " ", purity


def _lines(file: TextFile) -> Iterator[str]:
    count = 0
    unfinished = ""
    for block in file.blocks():
        *lines, unfinished = (unfinished + block).split("\n")
        yield from lines
        count += len(lines)
        if len(unfinished) > _LONGEST_LINE:
            raise InputError(
                f"{file.path}, line {count + 1}: is too long. Put each sample on its own line."
            )
    if unfinished:
        yield unfinished


def _csv_rows(file: TextFile, delimiter: str) -> Iterator[Row]:
    lenient, strict = (
        csv.reader((), delimiter=delimiter, skipinitialspace=True, strict=flag).dialect
        for flag in (False, True)
    )
    lines = _lines(file)
    number = 0
    for line in lines:
        number += 1
        if '"' not in line or line.startswith("#"):
            yield number, line.split(delimiter)
            continue
        if line.count('"') % 2:  # A cell may run on to the next line, if it is quoted strictly.
            reader = csv.reader((part + "\n" for part in itertools.chain([line], lines)), strict)
        else:
            reader = csv.reader((line,), lenient)
        try:
            yield number, next(reader)
        except csv.Error as error:
            raise InputError(
                f"{file.path}, line {number}: a quotation mark is not closed. Close or remove it."
            ) from error
        number += reader.line_num - 1


def _spaced_rows(file: TextFile, cell: re.Pattern[str]) -> Iterator[Row]:
    for number, line in enumerate(_lines(file), start=1):
        if _PLAIN_NUMBERS.fullmatch(line):
            yield number, line.split()
            continue
        comment = re.match(r"\s*(#+|%+|//)\s+", line)
        cells = [item.strip('"') for item in cell.findall(line, comment.end() if comment else 0)]
        if comment and cells:
            cells[0] = "# " + cells[0]
        yield number, cells
