"""Cost, violations, the tube and the residuals, against the scale or else another varied key."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator, PercentFormatter

from kmpc_opt.report.figures import COLOURS, panels
from kmpc_opt.report.sweep import axes
from kmpc_opt.studies.sweep.grid import KIND, SCALE, Grid, Point
from kmpc_opt.studies.sweep.study import Study
from kmpc_opt.studies.sweep.tasks import Record

_QUANTITIES: dict[str, Callable[[dict[str, Any]], Any]] = {
    "cost J": lambda run: run["J"],
    "steps that break a limit": lambda run: run["violations"],
    "tube's largest share of a limit": lambda run: max(
        share or 0.0 for share in run["tube_shares"].values()
    ),
    "residuals within the scaled bound": lambda run: run["residual_coverage"],
}
_MOST_CURVES = 12
"""There are this many styles of line and mark to tell curves apart."""
_ROW = 0.035
"""Each curve's row of infeasible points takes this share of the panel's height."""
_FLAT = 1e-3
"""Costs that differ by less than this share are not magnified to fill their panel."""
_STYLES = list(zip(("-", "--", ":", "-.") * 3, "os^Dv<>phP*H", strict=True))

Curve = list[tuple[float, Point, Record]]


def cost_drawing(study: Study) -> axes.Drawing:
    grid = study.grid
    along = _along(study.grid)
    axis = grid.axes[along]
    curves = _curves(study, along)
    rest = [i for i, other in enumerate(grid.axes) if i != along and len(other.values) > 1]
    shown = _nearest(grid, curves, rest)
    numeric = axis.key == SCALE or axes.is_numeric(axis)
    figure, four = panels(2, 2)
    handles: list[Artist] = []
    for row, (curve, style) in enumerate(zip(shown, _styles(grid, shown, rest), strict=True)):
        style |= {"ms": 5, "lw": 1.4} | ({} if numeric else {"ls": ""})
        shift = 0.0 if numeric else 0.5 * ((row + 0.5) / len(shown) - 0.5)
        _draw(four, [(x + shift, point, record) for x, point, record in curve], style, row)
        text = _name(grid, curve[0][1], rest)
        handles += [Line2D([], [], label=text, **style)] * bool(text)

    everything = [entry for curve in shown for entry in curve]
    runs = [record["run"] for _, _, record in everything if "run" in record]
    for panel, name in zip(four, _QUANTITIES, strict=True):
        panel.set_ylabel(name)
        if panel is not four[0]:
            panel.sharex(four[0])
        panel.ticklabel_format(axis="y", useOffset=False)
        if axis.key == SCALE:
            panel.set_xlabel("scale")
            axes.spread(panel, "x", (x for x, _, _ in everything))
        else:
            axes.lay_out(panel, axis, (x for x, _, _ in everything))
    _fit_ranges(four, runs, len(shown) if len(runs) < len(everything) else 0)
    handles += [axes.sign("guaranteed", "o"), axes.sign("not guaranteed", "o", mfc="white")]
    handles += [axes.sign("not feasible", "x")] * (len(runs) < len(everything))
    fixed = [i for i, other in enumerate(grid.axes) if i != along and len(other.values) == 1]
    axes.finish(figure, grid, grid.label(grid.reference, fixed), handles)

    caption = (
        f"Closed loops of {grid.steps} steps. The tube's share is that of the way from the "
        "set-point to the nearer limit, under the constant bound."
    )
    if study.lacks_terminal_set:
        caption += " With no terminal set it is the first plan's share of half the range."
    if len(shown) < len(curves):
        caption += f" Of {len(curves)} curves, the {len(shown)} nearest the problem's own values."
    return axes.Drawing(figure, f"Cost and violations against {axis.name}", caption)


def _along(grid: Grid) -> int:
    """The key for the x axis. The scale goes first, then keys with numbers, the controller last."""

    def merit(i: int) -> tuple[bool, ...]:
        axis = grid.axes[i]
        return len(axis.values) > 1, axis.key == SCALE, axes.is_numeric(axis), axis.key != KIND

    return max(range(len(grid.axes)), key=merit)


def _curves(study: Study, along: int) -> list[Curve]:
    """The valid points that differ only along one axis. A scale of "auto" stands where it fell."""
    axis = study.grid.axes[along]
    curves = dict[tuple[int, ...], Curve]()
    places = axes.positions(axis)
    for task, record in study.finished("point"):
        place = task.point.place
        x: Any = places[place[along]]
        if axis.key == SCALE:
            x = record.get("run", {}).get("scale", task.problem.spec.controller.scale)
        if x != "auto":
            others = place[:along] + place[along + 1 :]
            curves.setdefault(others, []).append((x, task.point, record))
    return [sorted(curve, key=lambda entry: entry[0]) for curve in curves.values()]


def _nearest(grid: Grid, curves: list[Curve], rest: list[int]) -> list[Curve]:
    distances = [len(set(grid.departures(curve[0][1])) & set(rest)) for curve in curves]
    return [curves[i] for i in sorted(np.argsort(distances, kind="stable")[:_MOST_CURVES])]


def _kind(point: Point) -> str:
    assert point.problem is not None
    return point.problem.spec.controller.kind


def _controller_on_x(grid: Grid, rest: list[int]) -> bool:
    kind = grid.position(KIND)
    return kind is not None and kind not in rest and len(grid.axes[kind].values) > 1


def _name(grid: Grid, point: Point, rest: list[int]) -> str:
    others = grid.label(point, [i for i in rest if i != grid.position(KIND)])
    parts = "" if _controller_on_x(grid, rest) else _kind(point), others
    return axes.label(", ".join(filter(None, parts)), 100)


def _styles(grid: Grid, curves: list[Curve], rest: list[int]) -> list[dict[str, Any]]:
    """Colour tells controllers apart. With one controller it is free for the other keys."""
    kind = grid.position(KIND)
    points = [curve[0][1] for curve in curves]
    settings = [tuple(point.place[i] for i in rest if i != kind) for point in points]
    distinct = list(dict.fromkeys(settings))
    styles = []
    for point, setting in zip(points, settings, strict=True):
        name = _kind(point)
        n = distinct.index(setting)
        colour: Any = COLOURS[name]
        line, marker = _STYLES[n]
        if len(distinct) == 1:
            line = axes.LINES[name]
            marker = axes.MARKERS[name]
        elif kind not in rest:
            colour = colormaps["viridis"](0.75 * n / (len(distinct) - 1))
        if _controller_on_x(grid, rest):
            colour = axes.GREY
            marker = "o"
        styles.append({"color": colour, "ls": line, "marker": marker})
    return styles


def _draw(four: list[Axes], curve: Curve, style: dict[str, Any], row: int) -> None:
    x = np.array([entry[0] for entry in curve])
    runs = [entry[2].get("run") for entry in curve]
    sure = np.array([bool(run and run["guaranteed"]) for run in runs])
    for panel, read in zip(four, _QUANTITIES.values(), strict=True):
        y = np.array([read(run) if run else None for run in runs], dtype=float)
        panel.plot(x, y, **style, mfc="white")
        panel.plot(x[sure], y[sure], **style)[0].set_linestyle("")
    failed = x[[run is None for run in runs]]
    top = np.full(len(failed), 1 - _ROW * (row + 1))
    four[0].plot(failed, top, "x", color=style["color"], transform=four[0].get_xaxis_transform())


def _fit_ranges(four: list[Axes], runs: list[dict[str, Any]], rows_of_crosses: int) -> None:
    cost, violations, share, coverage = four
    costs = [run["J"] for run in runs if run["J"] is not None]
    axes.spread(cost, "y", costs)
    if costs and np.ptp(costs) < (least_span := _FLAT * np.abs(costs).max()):
        cost.set_ylim(min(costs) - least_span, max(costs) + least_span)
    if not costs:
        cost.set_yticks([])
        cost.text(0.5, 0.4, "No point is feasible.", ha="center", transform=cost.transAxes)
    if rows_of_crosses:
        # The crosses have no cost, so they stand in a band of their own.
        edge = 1 - _ROW * (rows_of_crosses + 1)
        cost.add_artist(Rectangle((0, edge), 1, 1, fc="0.93", zorder=1.6, transform=cost.transAxes))
        scale = cost.yaxis.get_transform()
        bottom, top = cost.get_ylim()
        cost.set_yticks([tick for tick in cost.get_yticks() if bottom <= tick <= top])
        low, high = scale.transform(np.array([bottom, top]))
        high = low + (high - low) / edge
        cost.set_ylim(*scale.inverted().transform(np.array([low, high])))
    most = max([1, *(run["violations"] for run in runs)])
    violations.set_ylim(-0.05 * most, 1.05 * most)
    violations.yaxis.set_major_locator(MaxNLocator(integer=True))
    share.set_ylim(0, max(1.05 * share.get_ylim()[1], 0.01))
    coverage.set_ylim(-0.04, 1.04)
    for panel in (share, coverage):
        panel.yaxis.set_major_formatter(PercentFormatter(1))
