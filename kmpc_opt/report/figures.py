"""What all figures share. They are drawn without pyplot, so no screen or global state is used."""

from __future__ import annotations

import itertools
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kmpc_opt.files import atomic_path
from kmpc_opt.registry import AUTO, CONTROLLERS


def by_controller(styles: Iterable[Any]) -> dict[str, Any]:
    return dict(zip((*CONTROLLERS, AUTO), itertools.cycle(styles)))


PALETTE = ("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00")
"""Colours that colour-blind readers can tell apart."""
COLOURS = by_controller(PALETTE)
LIMIT = "#B00020"
SOFT_LIMIT = "#B8860B"
_LEGEND_COLUMNS = 5
_LEGEND_LETTERS = 45
"""A row of labels with more letters than this is wider than a figure, so it loses a column."""


def panels(rows: int, columns: int = 1, share_x: bool = False) -> tuple[Figure, list[Axes]]:
    """A figure, and its axes row by row."""
    size = (7.0 if columns == 1 else 4.6 * columns), 0.9 + (2.0 if share_x else 3.0) * rows
    figure = Figure(figsize=size, layout="constrained")
    axes = list(figure.subplots(rows, columns, sharex=share_x, squeeze=False).flat)
    for axis in axes:
        axis.grid(alpha=0.25)
        axis.spines[["top", "right"]].set_visible(False)
    return figure, axes


def literal(text: str) -> str:
    """A user's text, kept from being read as mathematics."""
    return text.replace("$", r"\$")


def shared_legend(figure: Figure) -> None:
    """One legend under the figure, with each label once."""
    entries: dict[str, Artist] = {}
    for axis in figure.axes:
        handles, labels = axis.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    longest = sorted(map(len, entries))[-_LEGEND_COLUMNS:]
    columns = _LEGEND_COLUMNS - (sum(longest) > _LEGEND_LETTERS)
    figure.legend(
        [*entries.values()], [*entries], loc="outside lower center", ncols=columns, frameon=False
    )


def save(figure: Figure, stem: Path, suffixes: tuple[str, ...] = (".png", ".pdf")) -> list[Path]:
    paths = [stem.with_name(stem.name + suffix) for suffix in suffixes]
    for path in paths:
        with atomic_path(path) as scratch, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")
            with rc_context({"pdf.fonttype": 42}):  # Journals refuse the default Type 3 fonts.
                figure.savefig(scratch, dpi=150)
    return paths
