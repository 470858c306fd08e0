"""The feasible starts of all controllers, overlaid."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.report.figures import COLOURS, LIMIT, by_controller, panels
from kmpc_opt.report.sweep import axes
from kmpc_opt.report.sweep.summary import missing_text
from kmpc_opt.studies.sweep.grid import KIND, SCALE
from kmpc_opt.studies.sweep.study import Study

_WIDTHS = by_controller([2.6, 1.9, 1.3, 1.8])
"""The lines differ in width, so that outlines which coincide all stay in sight."""


def starts_drawing(study: Study) -> axes.Drawing:
    grid = study.grid
    problem = study.grid.reference.problem
    assert problem is not None
    records = {task.controller: record for task, record in study.finished("starts")}
    mapped = {kind: record["slices"] for kind, record in records.items() if "slices" in record}
    views: list[Any] = next(iter(mapped.values()), [])
    states = problem.spec.states
    is_steady = problem.spec.controller.terminal
    count = max(len(views), 1)
    columns = count if count <= 3 else math.ceil(count / 2)
    figure, drawn = panels(math.ceil(count / columns), columns)
    if count == 1:
        figure.set_figheight(5.6 if len(states) > 1 and views else 3.0)
    for spare in drawn[count:]:
        spare.remove()
    for number, (panel, view) in enumerate(zip(drawn, views, strict=False)):
        outlines = {kind: np.array(slices[number]["outline"]) for kind, slices in mapped.items()}
        initial = [states[name].initial for name in view["states"]]
        start = [at if x is None else x for x, at in zip(initial, view["setpoint"], strict=True)]
        points = {"k+": view["setpoint"], "k*": start} if is_steady else {"k*": start}
        (_plane if len(states) > 1 else _line)(panel, view, outlines, points)
    if not views:
        drawn[0].set_axis_off()
        drawn[0].text(0.5, 0.5, "No controller has a design here.", ha="center")

    handles: list[Artist] = []
    for kind, record in records.items():
        lack = missing_text(record, "no design")
        text = f"{kind}, scale {record['scale']:g}" if kind in mapped else f"{kind}: {lack}"
        line = axes.LINES[kind] if kind in mapped else ""
        handles.append(axes.sign(text, "", color=COLOURS[kind], ls=line, lw=_WIDTHS[kind]))
    if views:
        handles += [
            axes.sign("limits and region", "", color=LIMIT, ls=":"),
            *[axes.sign("set-point", "+", color="black", ms=9)] * is_steady,
            axes.sign("start" + ", projected" * (len(states) > 2), "*", color="black", ms=9),
        ]
    keys = [i for i, axis in enumerate(grid.axes) if axis.key not in (KIND, SCALE)]
    where = grid.label(grid.reference, keys)
    axes.finish(figure, grid, "feasible starts" + f" at {where}" * bool(where), handles)

    origin = "set-point" if is_steady else "start"
    caption = (
        "The states at which a plan exists, if the plant has rested there. Each edge is found by "
        f"bisection along rays from the {origin}."
    )
    caption += f" In each plane the other states are at their {origin}s." * (len(states) > 2)
    # Controllers that refuse the problem for one reason share a sentence.
    left_out: dict[str, list[str]] = {}
    for kind, record in records.items():
        if kind not in mapped:
            reason = record["reason"].replace(f"{problem.source}: {kind} ", "it ").rstrip(".")
            left_out.setdefault(reason, []).append(kind)
    for reason, kinds in left_out.items():
        caption += f" {' or '.join(kinds)} is not drawn: {reason}."
    return axes.Drawing(figure, "Feasible starts", caption)


def _plane(panel: Axes, view: Any, outlines: dict[str, Any], points: dict[str, Any]) -> None:
    for kind, outline in outlines.items():
        x, y = np.vstack([outline, outline[:1]]).T
        panel.fill(x, y, color=COLOURS[kind], alpha=0.08, lw=0)
        panel.plot(x, y, color=COLOURS[kind], ls=axes.LINES[kind], lw=_WIDTHS[kind])
    (left, right), (bottom, top) = view["region"]
    size = right - left, top - bottom
    panel.add_patch(Rectangle((left, bottom), *size, fill=False, ec=LIMIT, ls=":", zorder=3))
    for mark, point in points.items():
        panel.plot(*point, mark, ms=9)
    panel.set_xlabel(axes.label(view["states"][0]))
    panel.set_ylabel(axes.label(view["states"][1]))


def _line(panel: Axes, view: Any, outlines: dict[str, Any], points: dict[str, Any]) -> None:
    """A plant with one state gets a bar for each controller."""
    for kind, (low, high) in outlines.items():
        panel.barh(CONTROLLERS.index(kind), high - low, 0.5, low, color=COLOURS[kind], alpha=0.6)
    for end in view["region"][0]:
        panel.axvline(end, color=LIMIT, ls=":")
    rows = [CONTROLLERS.index(kind) for kind in outlines]
    for mark, point in points.items():
        panel.plot(point * len(rows), rows, mark, ms=9)
    panel.set_yticks(range(len(CONTROLLERS)), CONTROLLERS)
    panel.set_ylim(len(CONTROLLERS) - 0.5, -0.5)
    panel.use_sticky_edges = False
    panel.autoscale(axis="x")
    panel.set_xlabel(axes.label(view["states"][0]))
