"""A closed-loop run as a table and as figures."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from kmpc_opt.arrays import Array
from kmpc_opt.files import write_csv, write_json
from kmpc_opt.registry import KINDS
from kmpc_opt.report.figures import COLOURS, LIMIT, SOFT_LIMIT, literal, panels, save, shared_legend
from kmpc_opt.simulation.result import Result, written_steps
from kmpc_opt.studies.facts import run_facts

_LOOKS: dict[str, dict[str, Any]] = {
    "measured": {"color": "0.45", "ls": "", "marker": ".", "ms": 2.5},
    "reference": {"color": "black", "ls": ":", "lw": 1.4, "drawstyle": "steps-post"},
    "target": {"color": "0.45", "ls": "-.", "lw": 0.9, "drawstyle": "steps-post"},
}
_SETPOINT_LOOK: dict[str, Any] = {"color": "0.45", "ls": "-.", "lw": 0.9, "label": "set-point"}


def write_run(result: Result, folder: Path) -> list[Path]:
    frame = result.design.model.frame
    write_trajectory(result, folder / "trajectory.csv")
    write_json(folder / "summary.json", run_facts(result))
    return [
        folder / "trajectory.csv",
        folder / "summary.json",
        *save(tube_figure(result, frame.states), folder / "states"),
        *save(tube_figure(result, frame.inputs), folder / "inputs"),
        *(save(outputs_figure(result), folder / "outputs") if _drawn_outputs(result) else ()),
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
    safe_steps = [*map(written_steps, result.safe_steps), None]
    for k, row in enumerate(rows):
        row += [None if np.isnan(column[k]) else float(column[k]) for column in more.values()]
        row.append(safe_steps[k])
    write_csv(path, [*header, "status", *more, "safe_steps"], rows)


def _loop_columns(result: Result) -> dict[str, Array]:
    """The outputs and rates; and the measurements, references and targets that the run has."""
    spec = result.design.problem.spec
    has_targets = spec.tracks and spec.controller.terminal
    asked = result._asked[:-1]
    parts: dict[str, tuple[Array, Any]] = {
        "measured": (result.measurements, [state.noise for state in spec.states.values()]),
        "reference": (asked, (~np.isnan(asked)).any(axis=0)),
        "target": (result.targets, [has_targets] * len(spec.states)),
    }
    return dict(zip(spec.output_limits, result.outputs.T, strict=True)) | {
        f"{name}_{part}": np.append(column, np.nan)
        for part, (table, shown) in parts.items()
        for name, column, is_shown in zip(spec.tracked, table.T, shown, strict=False)
        if is_shown
    }


def _drawn_outputs(result: Result) -> list[str]:
    """Each output, and each rate that is limited."""
    spec = result.design.problem.spec
    limits = spec.output_limits.items()
    return [name for name, ends in limits if name in spec.outputs or np.isfinite(ends).any()]


def outputs_figure(result: Result) -> Figure:
    """Each output and limited rate, with its limits and what was asked of it."""
    design = result.design
    spec = design.problem.spec
    names = _drawn_outputs(result)
    columns = _loop_columns(result)
    figure, axes = panels(len(names), share_x=True)
    time = np.arange(len(result.states)) * spec.sample_time
    stage = result._cost.stage
    for axis, name in zip(axes, names, strict=True):
        style = "steps-post" if stage.reads_input[stage.names.index(name)] else "default"
        colour = COLOURS[design.kind]
        axis.plot(time, columns[name], color=colour, drawstyle=style, lw=1.6, label="real")
        for end in filter(np.isfinite, spec.output_limits[name]):
            axis.axhline(end, color=LIMIT, lw=1.2, label="limit")
        if name in spec.outputs:
            _draw_goals(axis, result, name, time)
        axis.set_ylabel(literal(name))
        axis.margins(x=0)
    axes[-1].set_xlabel("time")
    kinds = dict.fromkeys("outputs" if name in spec.outputs else "rates" for name in names)
    figure.suptitle(literal(f"{Path(design.problem.source).stem}: {' and '.join(kinds)}"))
    shared_legend(figure)
    return figure


def tube_figure(result: Result, names: Sequence[str], title: str | None = None) -> Figure:
    """The real and nominal values of these signals, inside their tube and limits.

    With no terminal set, a last panel under the states shows each step's ``safe_steps``.
    """
    design = result.design
    has_states = not design.problem.spec.states.keys().isdisjoint(names)
    shows_promise = has_states and not design.problem.spec.controller.terminal
    figure, axes = panels(len(names) + shows_promise, share_x=True)
    for axis, name in zip(axes, names, strict=False):
        _draw_signal(axis, result, name)
    if shows_promise:
        _draw_safe_steps(axes[-1], result)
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
    if not held:
        _draw_goals(axis, result, name, time)
    for status, marker in (("fallback", "x"), ("recovery", "+")):
        if held and len(steps := np.flatnonzero(np.array(result.status) == status)):
            axis.plot(time[steps], result.signals[steps, i], marker, color=LIMIT, label=status)
    axis.set_ylabel(literal(name))
    axis.margins(x=0)


def _draw_goals(axis: Axes, result: Result, name: str, time: Array) -> None:
    """What was measured and asked of a state or an output, and its soft limits."""
    item = result.design.problem.spec.tracked[name]
    for end in filter(np.isfinite, item.limits if item.soft else ()):
        axis.axhline(end, color=SOFT_LIMIT, lw=1.2, ls="--", label="soft limit")
    columns = _loop_columns(result)
    drawn = [part for part in _LOOKS if f"{name}_{part}" in columns]
    for part in drawn:
        axis.plot(time, columns[f"{name}_{part}"], label=part, **_LOOKS[part])
    setpoints = result._cost.setpoints
    if name in setpoints and not {"reference", "target"} & set(drawn):
        axis.axhline(setpoints[name], **_SETPOINT_LOOK)


def _draw_safe_steps(axis: Axes, result: Result) -> None:
    design = result.design
    time = np.arange(len(result.states)) * design.problem.spec.sample_time
    axis.stairs(result.safe_steps, time, baseline=None, color=COLOURS[design.kind], lw=1.6)
    axis.set_ylim(np.array([-0.08, 1.08]) * design.blueprint.horizon)
    axis.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    axis.set_ylabel("safe steps")
    axis.margins(x=0)
