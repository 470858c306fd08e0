"""Finding the table among a file's rows: titles, header, units, data and footer."""

from __future__ import annotations

import array
import itertools
import re
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import is_bad_reading, is_missing, is_quantity, is_value, is_word
from kmpc_opt.logs.columns.table import TEXT, Body, Column, Table, check_value_count, matches

Row = tuple[int, list[str]]
"""A line number and the cells on that line."""

HEAD_ROWS = 500
"""The layout is judged on this many rows, among which the data must start."""
_FOOTER_ROWS = 50
"""Text in this many last rows is a footer. Any earlier it is an error, as data may follow it."""
_CHUNK_ROWS = 250
"""So few rows stay in the processor's cache, and are freed before the garbage collector runs."""
_COMMENT_MARKS = ("#", "%", "//")
_UNITS_ROW_CELL = re.compile(
    r"[(\[].*[)\]]|.*[°℃/].*|%|[nuµm]?s|secs?|(milli)?seconds?|min|minutes?|h|hours?|hh:mm.*"
    r"|deg ?[cf]?|celsius|kelvin|percent|[km]?(pa|bar|w|v)|psi|rpm|units?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class Layout:
    """Where the table is. Without a header, ``header`` is None and ``names`` are made up."""

    header: Row | None
    names: list[str]
    units: list[str]
    numeric: list[int]
    """The positions of the columns that hold numbers or times."""
    data: list[Row]
    """The first rows of data."""

    @property
    def fits(self) -> bool:
        """Whether there is a header with as many cells as the rows below it mostly have."""
        widths = Counter(len(_trimmed(cells)) for _, cells in self.data)
        return self.header is not None and 1 < widths.most_common(1)[0][0] <= len(self.names)


def find_layout(rows: Iterable[Row], wanted: Collection[str]) -> Layout | None:
    """The layout that the first rows show, or None if they hold no numbers."""
    filled = ((line, [cell.strip() for cell in cells]) for line, cells in rows)
    head = list(itertools.islice((row for row in filled if any(row[1])), HEAD_ROWS))
    numeric = _numeric_columns([cells for _, cells in head if not is_comment(cells)])
    start = _first_data_row([cells for _, cells in head], numeric)
    if start is None:
        return None
    position = _header_position(head[:start], numeric, wanted)
    if position is None:
        width = max(len(_trimmed(cells)) for _, cells in head[start : start + 10])
        names = [f"column {i + 1}" for i in range(width)]
        return Layout(None, names, [""] * width, numeric, head[start:])
    names = [" ".join(cell.split()) for cell in _trimmed(_uncommented(head[position][1]))]
    first = position + 1
    while first < start and _is_subheading(head[first][1], numeric):
        first += 1
    subheadings = [_uncommented(cells) for _, cells in head[position + 1 : first]]
    units = next(filter(_is_units, subheadings), [])
    return Layout(head[position], names, _padded(units, len(names)), numeric, head[first:])


def make_table(
    source: str,
    layout: Layout,
    rows: Callable[[], Iterator[Row]],
    *,
    delimiter: str | None = None,
    line_count: int = 0,
) -> Table:
    """The table of a text file with this ``delimiter``, or without one of a worksheet."""
    width = len(layout.names)
    preview = [_padded(cells, width) for _, cells in layout.data if not is_comment(cells)]
    advice = ""
    if layout.header is None:
        advice = "The file has no header, so its columns are numbered."
    elif delimiter and not "".join(layout.names).isascii():
        advice = 'If the names look garbled, set encoding in [data], such as "cp1250".'
    row_count = max(line_count - layout.data[0][0] + 1, 0)

    def load(positions: Sequence[int]) -> Body:
        check_value_count(source, row_count, len(positions))
        return _BodyReader(layout, source, delimiter, positions).read(rows())

    return Table(
        source=source,
        header_place=f"{source}, {_noun(delimiter)} {layout.header[0]}"
        if layout.header
        else source,
        names=layout.names,
        preview=[[cells[i].strip() for cells in preview] for i in range(width)],
        load=load,
        semicolons=delimiter == ";",
        advice=advice,
        row_count=row_count,
    )


def is_comment(cells: Sequence[str]) -> bool:
    first = cells[0].lstrip()
    return first.startswith(_COMMENT_MARKS) and not is_missing(first.rstrip())


def _noun(delimiter: str | None) -> str:
    return "line" if delimiter else "row"


def _uncommented(cells: list[str]) -> list[str]:
    if not is_comment(cells) or cells[0] in _COMMENT_MARKS:  # A column may be called "#".
        return cells
    return [cells[0].lstrip("#%/ "), *cells[1:]]


def _trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]


def _padded(cells: list[str], width: int) -> list[str]:
    return (cells + [""] * width)[:width]


def _pick(cells: list[str], positions: list[int]) -> list[str]:
    return [cells[i].strip() if i < len(cells) else "" for i in positions]


def _numeric_columns(rows: list[list[str]]) -> list[int]:
    """The columns with more values than words, in the rows that are past any titles."""
    valued = [cells for cells in rows if any(map(is_value, cells))]
    votes: Counter[int] = Counter()
    for cells in valued[len(valued) // 3 :][-100:]:
        for i, cell in enumerate(cells):
            votes[i] += 1 if is_value(cell) else 0 if is_missing(cell) else -1
    return sorted(i for i, count in votes.items() if count > 0)


def _first_data_row(rows: list[list[str]], numeric: list[int]) -> int | None:
    """A row such as "5V, 12V" is a header if the row below it has no units."""
    for i, (cells, below) in enumerate(itertools.pairwise([*rows, *rows[-1:]])):
        named = any(map(is_quantity, cells)) and not any(map(is_quantity, below))
        if _is_data(cells, numeric) and not named:
            return i
    return None


def _is_data(cells: list[str], numeric: list[int]) -> bool:
    picked = _pick(cells, numeric)
    mostly_values = 2 * sum(map(is_value, picked)) > len(picked)
    return mostly_values and not is_word(picked[0]) and not is_comment(cells)


def _is_subheading(cells: list[str], numeric: list[int]) -> bool:
    picked = [cell for cell in _pick(cells, numeric) if not is_bad_reading(cell)]
    return is_comment(cells) or sum(map(is_word, picked)) > sum(map(is_value, picked))


def _is_units(cells: list[str]) -> bool:
    words = [cell for cell in cells if is_word(cell)]
    return 2 * sum(_UNITS_ROW_CELL.fullmatch(word) is not None for word in words) >= len(words) > 0


def _header_position(above: list[Row], numeric: list[int], wanted: Collection[str]) -> int | None:
    """The row with most of the wanted names; failing that, the last that is all names."""
    ranks = []
    for position, (_, cells) in enumerate(above):
        names = _uncommented(cells)
        words = sum(map(is_word, _pick(names, numeric)))
        quantities = sum(map(is_quantity, _pick(names, numeric)))
        found = sum(bool(matches(name, names)) for name in wanted)
        # One column may go unnamed, as the index of a DataFrame does.
        enough = max(len(numeric) - 1, min(len(numeric), 2))
        full = words >= enough
        if words + quantities >= enough or (found and len(_trimmed(names)) > 1):
            ranks.append((found, full, not _is_units(names), not is_comment(cells), position))
    return max(ranks)[-1] if ranks else None


class _BodyReader:
    """One pass over the data rows, which keeps the cells at the given positions."""

    def __init__(
        self, layout: Layout, source: str, delimiter: str | None, positions: Sequence[int]
    ) -> None:
        self.layout = layout
        self.source = source
        self.delimiter = delimiter
        self.noun = _noun(delimiter)
        self.positions = positions
        self.width = len(layout.names)
        self.notes: list[str] = []

    def read(self, rows: Iterator[Row]) -> Body:
        lines = array.array("q")
        chunks: list[list[np.ndarray]] = [[] for _ in self.positions]
        data = self._without_footer(self._without_asides(rows))
        while chunk := list(itertools.islice(data, _CHUNK_ROWS)):
            lines.extend(line for line, _ in chunk)
            check_value_count(self.source, len(lines), len(self.positions))
            even = [row[1] if len(row[1]) == self.width else self._evened(row) for row in chunk]
            for parts, i in zip(chunks, self.positions, strict=True):
                parts.append(np.array([cells[i].strip() for cells in even], dtype=TEXT))
        numbers = np.array(lines)
        names = self.layout.names
        units = self.layout.units
        columns = [
            Column(names[i], units[i], np.concatenate(parts), self.source, numbers, self.noun)
            for parts, i in zip(chunks, self.positions, strict=True)
        ]
        return Body(columns, tuple(self.notes))

    def _without_asides(self, rows: Iterator[Row]) -> Iterator[Row]:
        """Leave out blank rows, comments, and the headings where they come again."""
        start = self.layout.data[0][0]
        headings = set()
        for line, cells in rows:
            if line < start or not cells or not cells[0][:1].isdigit():
                key = tuple(cell.strip().lstrip("\ufeff") for cell in _trimmed(cells))
                if line < start:
                    headings.add(key)
                if not key or key in headings or is_comment(cells):
                    continue
            yield line, cells

    def _without_footer(self, rows: Iterator[Row]) -> Iterator[Row]:
        tail: deque[Row] = deque()
        for row in rows:
            tail.append(row)
            if len(tail) > _FOOTER_ROWS:
                yield tail.popleft()
        footer = None
        while len(tail) > 1 and self._is_footer(tail[-1][1]):
            footer = tail.pop()[0]
        if footer:
            self.notes.append(f"skipped a footer, from {self.noun} {footer}.")
        if self.delimiter and len(tail[-1][1]) <= self.layout.numeric[-1]:
            # The logger was stopped in mid-line, so even the last cell that is there may be cut.
            tail[-1] = (tail[-1][0], [""] * self.width)
        yield from tail

    def _is_footer(self, cells: list[str]) -> bool:
        picked = [c for c in _pick(cells, self.layout.numeric) if c and not is_bad_reading(c)]
        return is_word(picked[0] if picked else cells[0].strip())

    def _evened(self, row: Row) -> list[str]:
        """A row with too few or too many cells will do if only remarks at its end are affected."""
        line, cells = row
        if len(cells) > self.width and not any(cells[self.width :]):
            return cells
        last = self.layout.numeric[-1]
        short = len(cells) <= last and len(cells) < self.width
        long = len(_trimmed(cells)) > self.width and (
            last >= self.width - 1 or is_value(cells[last + 1].strip())
        )
        if self.delimiter and (short or long):
            raise InputError(
                f"{self.source}, line {line}: has {len(cells)} cells, not {self.width}, "
                f"separated by {self.delimiter!r}. Correct or delete the line, or set "
                "delimiter in [data]."
            )
        return _padded(cells, self.width)
