"""A sweep as ``results.csv``, as plain data and as text."""

from __future__ import annotations

import json
import textwrap
from pathlib import Path
from typing import Any

from kmpc_opt.files import write_csv
from kmpc_opt.report.layout import table
from kmpc_opt.studies.sweep.study import Study
from kmpc_opt.studies.sweep.tasks import CEILING, Record

TABLE = "results.csv"
PAGE = "report.html"
FIGURES = ("cost", "boundary", "starts")
SUFFIXES = (".png", ".pdf", ".svg")
OUTPUTS = (TABLE, PAGE, *(name + suffix for name in FIGURES for suffix in SUFFIXES))
NOT_APPLICABLE = "does not apply"
_PRINTED = ("guaranteed", "J", "violations")
_MOST_PRINTED = 40
"""The terminal shows this many points, and the table holds the rest."""


def write_table(study: Study, folder: Path) -> None:
    """Lists and tables within a row are written as JSON."""

    def cell(value: Any) -> Any:
        return json.dumps(value, ensure_ascii=False) if isinstance(value, list | dict) else value

    if rows := study.rows():
        write_csv(folder / TABLE, list(rows[0]), ([*map(cell, row.values())] for row in rows))


def sweep_facts(study: Study) -> dict[str, Any]:
    grid = study.grid
    rows = study.rows()
    return {
        "points": len(rows),
        "feasible": sum(row["feasible"] for row in rows),
        "resumed": _resumed(study),
        "rows": rows,
        "boundary": [
            {
                **{grid.axes[i].name: grid.axes[i].cell(task.point.place[i]) for i in grid.others},
                "controller": task.controller,
                "largest_feasible_scale": record.get("largest_feasible_scale"),
            }
            for task, record in study.finished("boundary")
        ],
    }


def headline(study: Study) -> str:
    runs = [record["run"] for _, record in study.outcomes() if "run" in record]
    # A sweep that an earlier release stored has no peaks.
    peaked = sum(bool(run.get("peaks_between_samples")) for run in runs)
    soft = sum(bool(run.get("soft_violations")) for run in runs)
    return (
        f"{len(study.grid.points)} point(s) of {study.grid.steps} steps: {len(runs)} feasible, "
        f"{sum(run['guaranteed'] for run in runs)} guaranteed, "
        f"{sum(run['violations'] > 0 for run in runs)} broke a limit"
        + (f", {peaked} passed one between samples" if peaked else "")
        + (f", {soft} passed a soft limit" if soft else "")
    )


def further_columns(study: Study) -> dict[str, str]:
    """The headings of the results that only some problems have, by their keys."""
    columns = {}
    if study.has_soft_limits:
        columns["soft_violations"] = "soft violations"
    if study.lacks_terminal_set:
        columns["least_safe_steps"] = "least safe steps"
    return columns


def count_text(count: int | None) -> str | None:
    """A record holds -1 for safe steps without end."""
    return None if count is None else "unlimited" if count < 0 else str(count)


def missing_text(record: Record, if_infeasible: str) -> str:
    """Why a search has no answer. It is "invalid" where the controller refuses a key or a delay."""
    reasons = {"infeasible": if_infeasible, "invalid": NOT_APPLICABLE}
    return reasons.get(record["status"], "unknown")


def largest_scale_text(record: Record) -> str:
    largest = record.get("largest_feasible_scale")
    if largest is None:
        return missing_text(record, "none")
    return f"{largest:g}" + " or more" * (largest >= CEILING)


def sweep_text(study: Study) -> str:
    grid = study.grid
    outcomes = study.outcomes()
    further = further_columns(study)
    rows = []
    for point, record in outcomes[:_MOST_PRINTED]:
        run = record.get("run", {})
        note = textwrap.shorten(record.get("reason", ""), 100)
        if run and point.problem and point.problem.spec.controller.scale == "auto":
            note = f"at scale {run['scale']:g}"
        values = [axis.texts[i] for axis, i in zip(grid.axes, point.place, strict=True)]
        counts = [count_text(run.get(key)) for key in further]
        rows.append([*values, bool(run), *map(run.get, _PRINTED), *counts, note])
    header = [*(axis.name for axis in grid.axes), "feasible", *_PRINTED, *further.values(), ""]
    resumed = f"; {_resumed(study)} from an earlier run" * bool(_resumed(study))
    lines = [f"{grid.base.source}: {headline(study)}{resumed}", table(header, rows)]
    if len(outcomes) > len(rows):
        lines.append(f"and {len(outcomes) - len(rows)} more in {TABLE}")
    if largest := [
        f"{task.controller} {largest_scale_text(record)}"
        for task, record in study.finished("boundary")
        if task.point == grid.reference
    ]:
        where = grid.label(grid.reference, grid.others)
        lines.append(f"Largest feasible scale{' at ' * bool(where)}{where}: {', '.join(largest)}")
    return "\n".join(lines)


def _resumed(study: Study) -> int:
    return sum(task.name in study.resumed for task, _ in study.finished("point"))
