"""A log as named columns of raw cells, whatever its file format."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.size_limits import MAX_LOG_VALUES

TEXT = np.dtypes.StringDType()
_BRACKETED_UNIT = re.compile(r"[(\[{（［][^(\[{（［]*[)\]}）］]\s*$")


@dataclass(frozen=True)
class Column:
    """The cells of one column: stripped text, or the numbers or times of a typed format."""

    name: str
    unit: str
    """What a units row says, if there is one."""
    cells: np.ndarray
    source: str
    lines: NDArray[np.int64]
    noun: str = "row"
    """What the file calls the numbers in ``lines``."""

    def line(self, row: int) -> str:
        return f"{self.noun} {self.lines[row]}"

    def where(self, row: int) -> str:
        return f"{self.source}, {self.line(row)}"

    def error(self, row: int, complaint: str) -> InputError:
        """An error that gives the address and text of a cell, and then the complaint."""
        cell = str(self.cells[row])
        shown = cell if len(cell) <= 40 else cell[:40] + "..."
        return InputError(f"{self.where(row)}: {shown!r} in column {self.name!r} {complaint}")


@dataclass(frozen=True)
class Body:
    columns: list[Column]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    """A header. ``load`` reads the columns at the given positions, and no others."""

    source: str
    header_place: str
    names: list[str]
    preview: list[list[str]]
    """The first cells of each column."""
    load: Callable[[Sequence[int]], Body]
    semicolons: bool = False
    """Whether the file comes from a place where a point may separate thousands."""
    advice: str = ""
    """What else to say when a column is not found."""
    row_count: int = 0
    """About how many rows there are, or 0 if that is not known until they are read."""

    def find(self, wanted: str) -> int:
        """The position of the one column that goes by this name."""
        found = matches(wanted, self.names)
        if len(found) == 1:
            return found[0]
        if found:
            listed = " and ".join(f"{self.names[i]!r} (column {i + 1})" for i in found[:4])
            raise InputError(
                f"{self.header_place}: {wanted!r} could be {listed}. "
                "Give the full name, or rename one of them in the file."
            )
        known = suggest(wanted, [name for name in self.names if name])
        raise InputError(
            f"{self.header_place}: there is no column {wanted!r}. {known} {self.advice}".rstrip()
        )


def check_value_count(source: str, rows: int, columns: int, how_to_name: str = "") -> None:
    """Refuse more rows than a design could hold in memory."""
    if rows * columns > MAX_LOG_VALUES:
        raise InputError(
            f"{source}: {rows:,} rows of {columns} used columns are past the limit of "
            f"{MAX_LOG_VALUES:,} values. Keep at most {MAX_LOG_VALUES // columns:,} rows, by "
            "logging a shorter time or less often, or name fewer columns{how_to_name}."
        )


def matches(wanted: str, names: Sequence[str]) -> list[int]:
    """The positions of the names that are closest to being ``wanted``.

    >>> matches("temperature 1", ["Time", " Temperature 1 (degC)", "Temperature 10"])
    [1]
    >>> matches("T", ["t", "T"])
    [1]
    """
    spellings: tuple[Callable[[str], str], ...] = (str.strip, without_unit, _field)
    for fold in (str, _fold):
        for spelling in spellings:
            target = fold(wanted.strip())
            found = [i for i, name in enumerate(names) if fold(spelling(name)) == target]
            if found and target:
                return found
    return []


def without_unit(name: str) -> str:
    """
    >>> without_unit("Heater 1 (%)")
    'Heater 1'
    """
    return _BRACKETED_UNIT.sub("", name).strip()


def _field(name: str) -> str:
    """The last part of a name such as ``log.T1``, which is a field of a MATLAB struct."""
    return name.rpartition(".")[2]


def _fold(name: str) -> str:
    return re.sub(r"[\s_\u200b\ufeff]+", "", unicodedata.normalize("NFKC", name).casefold())
