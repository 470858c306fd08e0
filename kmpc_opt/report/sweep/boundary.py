"""The largest feasible scale of each controller, with the grid's points on either side of it."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.transforms import ScaledTranslation

from kmpc_opt.registry import CONTROLLERS, kind_of
from kmpc_opt.report.figures import COLOURS, panels
from kmpc_opt.report.sweep import axes
from kmpc_opt.report.sweep.summary import NOT_APPLICABLE, largest_scale_text
from kmpc_opt.studies.sweep.grid import Axis
from kmpc_opt.studies.sweep.study import Study
from kmpc_opt.studies.sweep.tasks import Task

_MOST_LABELS = 8
"""With more marks than this, their labels would overlap."""
_APART = 5 / 72
"""The controllers' marks stand this many inches from each other."""


def boundary_drawing(study: Study) -> axes.Drawing:
    grid = study.grid
    figure, (panel,) = panels(1)
    figure.set_figheight(4.6)
    by_controller = Axis("controller", "", CONTROLLERS, CONTROLLERS)
    axis = grid.axes[grid.others[0]] if grid.others else by_controller
    handles: list[Artist] = [
        _draw(panel, study, axis, number) for number in range(len(CONTROLLERS))
    ]
    marks = np.vstack([line.get_xydata() for line in panel.lines])
    panel.axhline(1, color=axes.GREY, lw=1, ls=":")
    panel.set_ylabel("scale")
    panel.margins(0.1)
    axes.lay_out(panel, axis, marks[:, 0].tolist())
    axes.spread(panel, "y", [1, *marks[np.isfinite(marks[:, 1]), 1]])
    if panel.get_yscale() != "log":
        panel.set_ylim(bottom=0)
    handles += [
        axes.sign("feasible point", ".", color="black"),
        axes.sign("infeasible point", "x", color="black"),
        axes.sign("least scale for a guarantee", "", ls=":", lw=1),
    ]
    where = grid.label(grid.reference, grid.others[1:])
    axes.finish(figure, grid, "largest feasible scale" + f" at {where}" * bool(where), handles)
    caption = (
        "The largest scale at which a design exists and the problem's start has a plan, found by "
        "bisection to within about 10 %."
    )
    return axes.Drawing(figure, "Feasibility boundary", caption)


def _draw(panel: Axes, study: Study, axis: Axis, number: int) -> Artist:
    """One controller's boundary and points. Returns its entry in the legend."""
    grid = study.grid
    kind = CONTROLLERS[number]
    places = axes.positions(axis)
    along = grid.others[:1]

    def x_of(task: Task) -> float:
        return places[task.point.place[along[0]]] if along else number

    aside = ScaledTranslation(
        _APART * (number - (len(CONTROLLERS) - 1) / 2) * len(along), 0, panel.figure.dpi_scale_trans
    )
    style: dict[str, Any] = {"color": COLOURS[kind], "transform": panel.transData + aside}
    found = {
        x_of(task): record for task, record in study.finished("boundary") if task.controller == kind
    }
    largest = {x: record.get("largest_feasible_scale") or 0.0 for x, record in found.items()}
    for task, record in study.finished("point"):
        scale = record.get("run", {}).get("scale", task.problem.spec.controller.scale)
        built = record.get("run", {}).get("controller", kind_of(task.controller).name)
        on_view = built == kind and set(grid.departures(task.point)) <= set(along)
        if on_view and scale != "auto" and record["status"] in ("ok", "infeasible"):
            x = x_of(task)
            feasible = record["status"] == "ok"
            panel.plot(x, scale, "." if feasible else "x", zorder=3, clip_on=False, **style)
            panel.update_datalim([(x, scale)])
            # The search stops short of the boundary, so a feasible point may lie beyond its answer.
            if feasible and scale > largest.get(x, scale):
                largest[x] = scale
                found[x] = {"largest_feasible_scale": scale}

    xs = sorted(largest)
    ys = [largest[x] or np.nan for x in xs]
    line = axes.LINES[kind] if axes.is_numeric(axis) else ""
    panel.plot(xs, ys, ls=line, marker=axes.MARKERS[kind], ms=7, **style)
    panel.update_datalim([(x, largest[x] or 1) for x in xs])
    if not along:
        panel.bar(xs, ys, 0.3, color=COLOURS[kind], alpha=0.15)
    labelled = len(xs) <= _MOST_LABELS and (any(largest.values()) or not along)
    for x in xs if labelled else ():
        words: dict[str, Any] = {"color": COLOURS[kind], "size": 9, "textcoords": "offset points"}
        if not largest[x]:
            words |= {"xycoords": panel.get_xaxis_transform() + aside, "rotation": 90}
            panel.annotate(largest_scale_text(found[x]), (x, 0), (-4, 8), **words)
        elif not along:
            panel.annotate(largest_scale_text(found[x]), (x, largest[x]), (8, 3), **words)
    refused = all(record.get("status") == "invalid" for record in found.values())
    lack = NOT_APPLICABLE if refused else "no scale found"
    text = kind if any(largest.values()) else f"{kind}: {lack}"
    return axes.sign(text, axes.MARKERS[kind], color=COLOURS[kind], ls=line)
