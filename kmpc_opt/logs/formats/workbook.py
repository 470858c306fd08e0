"""Excel workbooks (xlsx)."""

from __future__ import annotations

import contextlib
import io
import warnings
from collections.abc import Collection, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import openpyxl

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.logs.columns.cells import as_text
from kmpc_opt.logs.columns.table import Table, matches
from kmpc_opt.logs.formats.layout import Row, find_layout, make_table
from kmpc_opt.logs.text import read_bytes


def read_workbook(path: Path, sheet: str | None, wanted: Collection[str]) -> Table:
    """The named sheet, or else the one visible sheet that has the wanted columns."""
    data = io.BytesIO(read_bytes(path))
    with _reading(path):
        sheets = openpyxl.load_workbook(data, read_only=True, data_only=True).worksheets
    titles = [each.title for each in sheets]
    if sheet is None:
        chosen = [each for each in sheets if each.sheet_state == "visible"]
    elif not (chosen := [sheets[i] for i in matches(sheet, titles)]):
        raise InputError(f"{path}: there is no sheet {sheet!r}. {suggest(sheet, titles)}")
    tables = {}
    for each in chosen:
        rows = partial(_rows, path, each)
        if layout := find_layout(rows(), wanted):
            tables[each.title] = make_table(f"{path}, sheet {each.title!r}", layout, rows)
    if not tables:
        raise InputError(
            f"{path}: has no sheet with rows of numbers. A log has a header and then a row for "
            "each sample, with each value in a cell of its own."
        )
    found = {
        title: sum(bool(matches(name, table.names)) for name in wanted)
        for title, table in tables.items()
    }
    best = [title for title in tables if found[title] == max(found.values())]
    if len(best) > 1:
        raise InputError(
            f"{path}: the log could be on sheet {' or '.join(map(repr, best))}. "
            "Set sheet in [data], or save that sheet as a file of its own."
        )
    return tables[best[0]]


@contextlib.contextmanager
def _reading(path: Path) -> Iterator[None]:
    """openpyxl warns of styles that it skips, and fails in many ways on a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Exception as error:
        raise InputError(
            f"{path}: the workbook is damaged ({error}). Save it again, as xlsx or CSV."
        ) from error


def _rows(path: Path, sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # Some programs record a wrong size, which would cut the table.
    rows = enumerate(sheet.iter_rows(values_only=True), start=1)
    while True:
        with _reading(path):
            row = next(rows, None)
        if row is None:
            return
        yield row[0], [as_text(value) for value in row[1]]
