"""Labelled paragraphs and tables for the terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any

Rows = list[tuple[str, str]]


def labelled(title: str, rows: Sequence[tuple[str, str]]) -> str:
    """A title, and under it each text wrapped beside its label."""
    width = 4 + max((len(label) for label, _ in rows), default=0)
    lines = [
        textwrap.fill(
            text,
            100,
            initial_indent=f"  {label}".ljust(width),
            subsequent_indent=" " * width,
            break_long_words=False,
            break_on_hyphens=False,
        )
        for label, text in rows
    ]
    return "\n".join([title, *lines])


def table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Aligned columns. Floats get four digits, and None is a dash."""

    def cell(value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return "-" if value is None else f"{value:.4g}" if isinstance(value, float) else str(value)

    cells = [[cell(value) for value in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
