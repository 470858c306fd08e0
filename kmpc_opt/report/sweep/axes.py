"""What a sweep's figures share: a varied key along the x axis, and the marks of its points."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FixedLocator, FuncFormatter, LogLocator, NullFormatter

from kmpc_opt.report.figures import by_controller, literal
from kmpc_opt.studies.sweep.grid import Axis, Grid

GREY = "#555555"
MARKERS = by_controller("so^D")
LINES = by_controller(["--", "-", "-.", ":"])
"""With these the controllers can be told apart in print without colour."""
_WIDE = 30
"""An axis is logarithmic if its largest value is this many times its smallest."""
_FINELY_TICKED = {"x": 100, "y": 1000}
"""Up to this ratio of its ends, a logarithmic axis has room for labels at 2 and 5 too."""
_MOST_TICKS = 12
"""More labels than this would overlap."""


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    title: str
    caption: str


def is_numeric(axis: Axis) -> bool:
    """Whether a line may join its values. Seeds are numbers, but nothing lies between two."""
    numbers = all(type(axis.cell(i)) in (int, float) for i in range(len(axis.values)))
    return numbers and axis.key not in ("seed", "model.seed")


def positions(axis: Axis) -> list[float]:
    return list(axis.values if is_numeric(axis) else range(len(axis.values)))


def lay_out(panel: Axes, axis: Axis, drawn: Iterable[float]) -> None:
    """Make the x axis that of a varied key. Of its numbers, only those that are drawn count."""
    panel.set_xlabel(literal(axis.name))
    places = positions(axis)
    labels = [label(text, 24) for text in axis.texts]
    if is_numeric(axis):
        places = sorted(filter(set(drawn).__contains__, places))
        spread(panel, "x", places)
        if all(isinstance(place, int) for place in places) and 0 < len(places) <= _MOST_TICKS:
            panel.set_xticks(places)
        return
    every = 1 + (len(places) - 1) // _MOST_TICKS
    crowded = max(map(len, labels)) * len(labels[::every]) > 45
    slant: dict[str, Any] = {"rotation": 30, "ha": "right"} if crowded else {}
    panel.set_xticks(places[::every], labels[::every], **slant)
    panel.set_xlim(-0.5, len(places) - 0.5)


def spread(panel: Axes, which: str, values: Iterable[float]) -> None:
    """Values that span orders of magnitude get a logarithmic axis, which is linear near zero."""
    values = [float(value) for value in values]
    positive = [value for value in values if value > 0]
    if not positive or min(values) < 0 or max(positive) < _WIDE * min(positive):
        return
    set_scale = getattr(panel, f"set_{which}scale")
    axis = getattr(panel, f"{which}axis")
    if min(values) > 0:
        set_scale("log")
    else:
        set_scale("symlog", linthresh=min(positive), linscale=0.4)
    if max(positive) <= _FINELY_TICKED[which] * min(positive):
        round_ones = LogLocator(subs=(1, 2, 5)).tick_values(min(positive), max(positive))
        ticks = [tick for tick in round_ones if min(values) > 0 or tick >= min(positive)]
        axis.set_major_locator(FixedLocator([0.0] * (min(values) == 0) + ticks))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())


def label(text: str, width: int = 60) -> str:
    """A user's text, short enough for a figure."""
    text = " ".join(text.split())
    return literal(text if len(text) <= width else text[: width - 1] + "…")


def sign(text: str, marker: str, **style: Any) -> Line2D:
    """A legend entry that explains a mark."""
    return Line2D([], [], label=text, marker=marker, **{"color": GREY, "ls": "", **style})


def finish(figure: Figure, grid: Grid, where: str, handles: list[Artist]) -> None:
    """The title, and a legend with as many columns as fit."""
    title = f"{Path(grid.base.source).stem}{': ' * bool(where)}{where}"
    width, height = figure.get_size_inches()
    figure.suptitle(textwrap.fill(label(title, 200), int(10 * width)))
    widest = max(len(str(handle.get_label())) for handle in handles)
    columns = max(1, min(len(handles), int(width / (0.7 + 0.08 * widest))))
    figure.set_size_inches(width, height + 0.22 * ((len(handles) - 1) // columns))
    figure.legend(handles=handles, loc="outside lower center", ncols=columns, frameon=False)
