"""A closed-loop run as a table and as figures."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kmpc_opt.control.result import Result
from kmpc_opt.files import write_csv, write_json
from kmpc_opt.registry import KINDS
from kmpc_opt.report.figures import COLOURS, LIMIT, literal, panels, save, shared_legend
from kmpc_opt.studies.facts import run_facts


def write_run(result: Result, folder: Path) -> list[Path]:
    frame = result.design.model.frame
    write_trajectory(result, folder / "trajectory.csv")
    write_json(folder / "summary.json", run_facts(result))
    return [
        folder / "trajectory.csv",
        folder / "summary.json",
        *save(tube_figure(result, frame.states), folder / "states"),
        *save(tube_figure(result, frame.inputs), folder / "inputs"),
    ]


def write_trajectory(result: Result, path: Path) -> None:
    """A row for each step from 0 to T. The last has a state, and no input."""
    names, steps = result.design.model.frame.names, np.arange(len(result.states))
    header = ["k", "time", *names, *result.world.names]
    header += [f"{name}_{part}" for part in ("nominal", "lower", "upper") for name in names]
    disturbances = np.pad(result.disturbances, ((0, 1), (0, 0)), constant_values=np.nan)
    time = np.round(steps * result.design.problem.spec.sample_time, 12)
    numbers = np.column_stack(
        [time, result.signals, disturbances, result.nominal, result.lower, result.upper]
    )
    rows = [
        [k, *(None if np.isnan(value) else value for value in row), status]
        for k, (row, status) in enumerate(
            zip(numbers.tolist(), [*result.status, None], strict=True)
        )
    ]
    write_csv(path, [*header, "status"], rows)


def tube_figure(result: Result, names: Sequence[str], title: str | None = None) -> Figure:
    """The real and nominal values of these signals, inside their tube and limits."""
    design = result.design
    figure, axes = panels(len(names), share_x=True)
    for axis, name in zip(axes, names, strict=True):
        _draw_signal(axis, result, name)
    axes[-1].set_xlabel("time (s)")
    default = f"{Path(design.problem.source).stem}: {design.kind} at scale {design.scale:g}"
    figure.suptitle(literal(title or default))
    shared_legend(figure)
    return figure


def _draw_signal(axis: Axes, result: Result, name: str) -> None:
    spec, frame = result.design.problem.spec, result.design.model.frame
    i, colour = frame.names.index(name), COLOURS[result.design.kind]
    time, held = np.arange(len(result.states)) * spec.sample_time, i >= frame.n
    style = "steps-post" if held else "default"
    tube = result.lower[:, i], result.upper[:, i]
    axis.fill_between(
        time, *tube, step="post" if held else None, color=colour, alpha=0.25, lw=0, label="tube"
    )
    if KINDS[result.design.kind].replans_tube and (plan := result.first_plan):
        # This tube starts afresh at each measurement, so only a whole plan shows it grow.
        for edge in (plan.lower[: len(time), i], plan.upper[: len(time), i]):
            label = "first plan's tube"
            axis.plot(time[: len(edge)], edge, color=colour, drawstyle=style, lw=0.6, label=label)
    axis.plot(time, result.signals[:, i], color=colour, drawstyle=style, lw=1.6, label="real")
    axis.plot(time, result.nominal[:, i], "k--", drawstyle=style, lw=0.9, label="nominal")
    for end in frame.admissible[i]:
        if end in spec.signals[name].limits:
            axis.axhline(end, color=LIMIT, lw=1.2, label="limit")
        else:
            axis.axhline(end, color=LIMIT, lw=1.2, ls=":", label="edge of the region")
    failed = np.flatnonzero(np.array(result.status) == "fallback")
    if held and len(failed):
        axis.plot(time[failed], result.signals[failed, i], "x", color=LIMIT, label="fallback")
    axis.set_ylabel(literal(name))
    axis.margins(x=0)
