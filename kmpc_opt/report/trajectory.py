"""A closed-loop run as a table and as figures."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kmpc_opt.arrays import Array
from kmpc_opt.files import write_csv, write_json
from kmpc_opt.registry import KINDS
from kmpc_opt.report.figures import COLOURS, LIMIT, literal, panels, save, shared_legend
from kmpc_opt.simulation.result import Result
from kmpc_opt.studies.facts import run_facts

_LOOKS: dict[str, dict[str, Any]] = {
    "measured": {"color": "0.45", "ls": "", "marker": ".", "ms": 2.5},
    "reference": {"color": "black", "ls": ":", "lw": 1.4, "drawstyle": "steps-post"},
    "target": {"color": "0.45", "ls": "-.", "lw": 0.9, "drawstyle": "steps-post"},
}


def write_run(result: Result, folder: Path) -> list[Path]:
    frame = result.design.model.frame
    write_trajectory(result, folder / "trajectory.csv")
    write_json(folder / "summary.json", run_facts(result))
    return [
        folder / "trajectory.csv",
        folder / "summary.json",
        *save(tube_figure(result, frame.states), folder / "states"),
        *save(tube_figure(result, frame.inputs), folder / "inputs"),
        *(save(outputs_figure(result), folder / "outputs") if result.outputs.size else ()),
    ]


def write_trajectory(result: Result, path: Path) -> None:
    """A row for each step from 0 to T. The last has a state, and no input."""
    names = result.design.model.frame.names
    steps = np.arange(len(result.states))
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
    more = _loop_columns(result)
    for k, row in enumerate(rows):
        row += [None if np.isnan(column[k]) else float(column[k]) for column in more.values()]
    write_csv(path, [*header, "status", *more], rows)


def _loop_columns(result: Result) -> dict[str, Array]:
    """The outputs and rates; and the measurements, references and targets that the run has."""
    spec = result.design.problem.spec
    states = result.design.model.frame.states
    parts: dict[str, tuple[Array, Any]] = {
        "measured": (result.measurements, [state.noise for state in spec.states.values()]),
        "reference": (result.references, (~np.isnan(result.references)).any(axis=0)),
        "target": (result.targets, [spec.tracks] * len(states)),
    }
    return dict(zip(spec.output_limits, result.outputs.T, strict=True)) | {
        f"{name}_{part}": np.append(table[:, i], np.nan)
        for part, (table, shown) in parts.items()
        for i, name in enumerate(states)
        if shown[i]
    }


def outputs_figure(result: Result) -> Figure:
    """Each output and limited rate, between its limits."""
    design = result.design
    limits = result.design.problem.spec.output_limits
    figure, axes = panels(len(limits), share_x=True)
    time = np.arange(len(result.states)) * design.problem.spec.sample_time
    for axis, (name, ends), values in zip(axes, limits.items(), result.outputs.T, strict=True):
        axis.plot(
            time, values, color=COLOURS[design.kind], drawstyle="steps-post", lw=1.6, label="real"
        )
        for end in filter(np.isfinite, ends):
            axis.axhline(end, color=LIMIT, lw=1.2, label="limit")
        axis.set_ylabel(literal(name))
        axis.margins(x=0)
    axes[-1].set_xlabel("time")
    figure.suptitle(literal(f"{Path(design.problem.source).stem}: outputs and rates"))
    shared_legend(figure)
    return figure


def tube_figure(result: Result, names: Sequence[str], title: str | None = None) -> Figure:
    """The real and nominal values of these signals, inside their tube and limits."""
    design = result.design
    figure, axes = panels(len(names), share_x=True)
    for axis, name in zip(axes, names, strict=True):
        _draw_signal(axis, result, name)
    axes[-1].set_xlabel("time")
    default = f"{Path(design.problem.source).stem}: {design.kind} at scale {design.scale:g}"
    figure.suptitle(literal(title or default))
    shared_legend(figure)
    return figure


def _draw_signal(axis: Axes, result: Result, name: str) -> None:
    spec = result.design.problem.spec
    frame = result.design.model.frame
    i = frame.names.index(name)
    colour = COLOURS[result.design.kind]
    time = np.arange(len(result.states)) * spec.sample_time
    held = i >= frame.n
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
    more = _loop_columns(result)
    for part, look in _LOOKS.items():
        if not held and f"{name}_{part}" in more:
            axis.plot(time, more[f"{name}_{part}"], label=part, **look)
    for status, marker in (("fallback", "x"), ("recovery", "+")):
        if held and len(steps := np.flatnonzero(np.array(result.status) == status)):
            axis.plot(time[steps], result.signals[steps, i], marker, color=LIMIT, label=status)
    axis.set_ylabel(literal(name))
    axis.margins(x=0)
