"""A sweep's figures as files, and one HTML page that needs no other file."""

from __future__ import annotations

import base64
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2

from kmpc_opt.files import write_text
from kmpc_opt.progress import log
from kmpc_opt.report.figures import save
from kmpc_opt.report.sweep.boundary import boundary_drawing
from kmpc_opt.report.sweep.cost import cost_drawing
from kmpc_opt.report.sweep.starts import starts_drawing
from kmpc_opt.report.sweep.summary import (
    FIGURES,
    PAGE,
    SUFFIXES,
    count_text,
    further_columns,
    headline,
)
from kmpc_opt.studies.sweep.settings import settings
from kmpc_opt.studies.sweep.study import Study
from kmpc_opt.version import __version__

_EVIDENCE = {
    "proved": "proved from the equations",
    "measured": "measured, not proved",
    "replayed": "replayed from the logs for a stated coverage, which gives no guarantee",
}
"""What the error bounds rest on, by a design's ``evidence``."""


def write_report(study: Study, folder: Path) -> list[Path]:
    log.info("Drawing the figures")
    paths = [folder / PAGE]
    figures = []
    for name, draw in zip(FIGURES, (cost_drawing, boundary_drawing, starts_drawing), strict=True):
        drawing = draw(study)
        paths += save(drawing.figure, folder / name, SUFFIXES)
        image = base64.b64encode((folder / f"{name}.svg").read_bytes()).decode()
        figures.append({"title": drawing.title, "caption": drawing.caption, "image": image})
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["number"] = _number
    environment.filters["count_text"] = count_text
    environment.filters["evidence"] = _evidence
    template = resources.files(__package__).joinpath("report.html.jinja").read_text("utf-8")
    outcomes = study.outcomes()
    runs = [record["run"] for _, record in outcomes if "run" in record]
    page = environment.from_string(template).render(
        grid=study.grid,
        headline=headline(study),
        figures=figures,
        outcomes=outcomes,
        further=further_columns(study),
        lacks_terminal_set=study.lacks_terminal_set,
        limited=_with_values(study.limited_names, runs, "margins"),
        signals=_with_values(study.signal_names, runs, "tube_shares"),
        evidence={kind: _EVIDENCE[kind] for kind in map(_evidence, runs)},
        on_model=any(run["simulated"] == "model" for run in runs),
        notes=list(dict.fromkeys(note for run in runs for note in run["notes"])),
        settings=settings(study.grid.base),
        version=__version__,
    )
    write_text(folder / PAGE, page)
    return paths


def _with_values(names: list[str], runs: list[dict[str, Any]], key: str) -> list[str]:
    """Leaves out a column that no run fills, as that of the margins of a signal with no limits."""
    return [name for name in names if any(run[key].get(name) is not None for run in runs)] or names


def _evidence(run: dict[str, Any]) -> str:
    """A record of the first release has no such key, since all of its bounds were measured."""
    return run.get("evidence", "measured")


def _number(value: Any, form: str = ".4g") -> str:
    return "–" if value is None else format(value, form)
