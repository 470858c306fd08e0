"""The paper's tables as text, plain data and files, and its figures."""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import Any

import numpy as np

from kmpc_opt.files import write_csv, write_json
from kmpc_opt.report.figures import save
from kmpc_opt.report.layout import labelled, table
from kmpc_opt.report.trajectory import tube_figure
from kmpc_opt.studies.paper.cases import PUBLISHED_MS, STEPS
from kmpc_opt.studies.paper.tables import Row, Tables

Facts = dict[str, Any]
_COSTS = ("J", "Ju", "Jx")
_FIGURES = {"pendulum": ("inputs", "states"), "reactor": ("states",)}


def paper_facts(tables: Tables) -> Facts:
    return {
        "steps": STEPS,
        "costs": [_cost_facts(row, tables) for row in tables.costs],
        "timings": [_timing_facts(row) for row in tables.timings],
        "violations": tables.violations,
        "notes": tables.notes,
    }


def paper_text(tables: Tables) -> str:
    facts = paper_facts(tables)
    parts = []
    for plant, group in itertools.groupby(facts["costs"], lambda row: row["plant"]):
        rows = list(group)
        region = ", ".join(f"{x} in [{a:g}, {b:g}]" for x, (a, b) in rows[0]["region"].items())
        title = f"{plant}: {STEPS} steps, horizon {rows[0]['horizon']}, region {region}"
        header = ["w", "bound", "controller", "scale", "guaranteed"]
        header += ["J (paper)", "Ju (paper)", "Jx (paper)", "optimal J"]
        parts.append(f"{title}\n{table(header, [_cost_cells(row) for row in rows])}")
    if timings := facts["timings"]:
        header = ["controller", "horizon", "scale", "guaranteed", "solver"]
        keys = [*header, "mean_ms", "median_ms", "paper_mean_ms"]
        cells = [[row[key] for key in keys] for row in timings]
        title = "pendulum: milliseconds for each step. The paper's are from another machine."
        parts.append(f"{title}\n{table([*header, 'mean', 'median', 'paper mean'], cells)}")
    return "\n\n".join([*parts, labelled("Summary", _summary(facts))])


def write_paper(tables: Tables, folder: Path) -> list[Path]:
    facts = paper_facts(tables)
    paths = [folder / "paper.json"]
    write_json(paths[0], facts)
    for name in ("costs", "timings"):
        if rows := [_flat(row) for row in facts[name]]:
            paths.append(folder / f"{name}.csv")
            write_csv(paths[-1], list(rows[0]), [list(row.values()) for row in rows])
    for row in tables.costs:
        if row.result is None or not row.case.drawn:
            continue
        design = row.result.design
        plant = row.case.plant
        title = f"{plant}, w = {row.case.signal}: {row.kind} at scale {design.scale:g}"
        for signals in _FIGURES[plant]:
            figure = tube_figure(row.result, getattr(design.model.frame, signals), title)
            paths += save(figure, folder / f"{plant}_{row.kind}_{signals}")
    return paths


def _row_facts(row: Row) -> Facts:
    spec = row.problem.spec
    run = row.result.summary() if row.result else {}
    return {
        "plant": row.case.plant,
        "disturbance": row.case.signal,
        "controller": row.kind,
        "bound": spec.disturbances["w"].bound,
        "region": {name: state.admissible for name, state in spec.states.items()},
        "horizon": row.horizon,
        "feasible": row.result is not None,
        **{key: run.get(key) for key in ("scale", "solver", "violations", "fallbacks")},
        "guaranteed": run.get("guaranteed", False),
        "doubts": run.get("doubts", [row.reason]),
    }


def _cost_facts(row: Row, tables: Tables) -> Facts:
    """The paper has no reach, so ``below_paper`` holds that against both of its controllers."""
    published = row.case.published.get(row.kind)
    sources = {"": row.result, "paper_": published, "optimum_": tables.optima.get(row.case)}
    costs = {
        prefix + key: getattr(source, key, None)
        for prefix, source in sources.items()
        for key in _COSTS
    }
    rival = published.J if published else min(item.J for item in row.case.published.values())
    below = row.result is not None and not row.result.diverged and rival > row.result.J
    return _row_facts(row) | costs | {"below_paper": below}


def _timing_facts(row: Row) -> Facts:
    return _row_facts(row) | {
        "mean_ms": row.result and 1e3 * float(np.mean(row.result.step_times)),
        "median_ms": row.result and 1e3 * float(np.median(row.result.step_times)),
        "paper_mean_ms": PUBLISHED_MS[row.horizon].get(row.kind),
    }


def _cost_cells(row: Facts) -> list[Any]:
    def beside(key: str) -> str:
        ours = "infeasible" if row[key] is None else f"{row[key]:.{3 if key == 'J' else 2}f}"
        return ours if row[f"paper_{key}"] is None else f"{ours} ({row[f'paper_{key}']:.2f})"

    settings = [row[key] for key in ("disturbance", "bound", "controller", "scale", "guaranteed")]
    optimum = row["optimum_J"] and f"{row['optimum_J']:.3f}"
    return [*settings, *map(beside, _COSTS), optimum]


def _flat(row: Facts) -> Facts:
    region = "; ".join(f"{name} {low:g} to {high:g}" for name, (low, high) in row["region"].items())
    return row | {"region": region, "doubts": "; ".join(row["doubts"])}


def _summary(facts: Facts) -> list[tuple[str, str]]:
    groups: dict[tuple[str, str], list[Facts]] = {}
    for row in facts["costs"]:
        groups.setdefault((row["plant"], row["controller"]), []).append(row)
    lines = []
    for (plant, kind), rows in groups.items():
        below, safe = (sum(row[key] for row in rows) for key in ("below_paper", "guaranteed"))
        rival = "both of the paper's" if rows[0]["paper_J"] is None else "the paper's"
        text = f"J is below {rival} in {below} of {len(rows)} rows; {safe} guaranteed"
        lines.append((f"{plant}, {kind}", text))
    everything = facts["costs"] + facts["timings"]
    kept = (
        f"BROKEN at {facts['violations']} step(s)" if facts["violations"] else "kept in every run"
    )
    lines.append(
        ("Limits", f"{kept}; {sum(row['fallbacks'] or 0 for row in everything)} fallback(s)")
    )
    if not all(row["feasible"] for row in everything):
        lines.append(("Note", "--json gives each infeasible row's diagnosis, under doubts."))
    return lines + [("Note", note) for note in facts["notes"]]
