"""The prices of a run's limits as text, plain data and files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from kmpc_opt.files import write_csv, write_json
from kmpc_opt.report.figures import COLOURS, SOFT_LIMIT, literal, panels, save, shared_legend
from kmpc_opt.report.layout import labelled, table
from kmpc_opt.simulation.result import Result
from kmpc_opt.studies.sensitivity import LimitPrices, held_back

_PARTS = ("price", "terminal", "tube_cost")
_KEY = [
    (
        "price",
        "what one step's optimal cost gains for each unit by which the limit is tightened, in that "
        "signal's own unit: at the first step, at its peak, and on average",
    ),
    ("terminal", "the share of the price that comes through the terminal condition"),
    ("tube cost", "the price times what the tube takes off the limit, at its peak"),
]
_HELD_BACK = (
    "The last target falls short of the reference of {}. A price holds the target fixed, so it "
    "leaves out that a tighter limit may move the target too. Sweep the limit to see that in J."
)


def sensitivity_facts(result: Result, limits: Sequence[LimitPrices]) -> dict[str, Any]:
    return result.summary() | {
        "priced_steps": int(np.isfinite(limits[0].price).sum()),
        "limits": [_limit_facts(limit) for limit in limits],
    }


def sensitivity_text(result: Result, limits: Sequence[LimitPrices]) -> str:
    facts = sensitivity_facts(result, limits)
    design = result.design
    header = ["signal", "side", "at", "binds", "first price", "peak", "at step", "mean", "terminal"]
    rows = [
        [
            limit.signal,
            limit.side,
            f"{limit.value:.4g}" + " (region)" * limit.is_region + " (soft)" * limit.is_soft,
            f"{limit.binding_steps} step(s)",
            *(row[key] for key in ("first_price", "peak_price", "peak_step", "mean_price")),
            None if row["terminal_share"] is None else f"{row['terminal_share']:.0%}",
            row["peak_tube_cost"],
        ]
        for limit, row in zip(limits, facts["limits"], strict=True)
    ]
    notes = list(_KEY)
    skipped = facts["steps"] - facts["priced_steps"]
    short = held_back(result)
    if not any(limit.binding_steps for limit in limits):
        nothing = "No limit binds in this run, so tightening one a little costs nothing."
        notes = [("Note", "No limit binds in a plan." if skipped or short else nothing)]
    if short:
        notes.append(("Note", _HELD_BACK.format(", ".join(short))))
    if skipped:
        notes.append(("Note", f"{skipped} step(s) had no optimal plan, and so no price."))
    if result.violations:
        notes.append(("Note", f"A limit was BROKEN at {result.violations} step(s)."))
    if result.world.is_model:
        notes.append(("Note", "There is no [plant]: the run simulates the fitted model."))
    title = (
        f"{design.problem.source}: prices of the limits under {design.kind} at scale "
        f"{design.scale:g}, over {facts['steps']} steps with J = {result.J:.5g}"
    )
    return f"{title}\n{table([*header, 'tube cost'], rows)}\n{labelled('', notes)}"


def write_sensitivity(result: Result, limits: Sequence[LimitPrices], folder: Path) -> list[Path]:
    paths = [folder / "sensitivity.json", folder / "prices.csv"]
    write_json(paths[0], sensitivity_facts(result, limits))
    rows = [
        [k, limit.signal, limit.side, *(None if np.isnan(x) else x for x in values), limit.is_soft]
        for limit in limits
        for k, values in enumerate(zip(*(getattr(limit, part) for part in _PARTS), strict=True))
    ]
    write_csv(paths[1], ["k", "signal", "side", *_PARTS, "is_soft"], rows)
    return paths + save(_figure(result, limits), folder / "prices")


def _limit_facts(limit: LimitPrices) -> dict[str, Any]:
    known = limit.price[np.isfinite(limit.price)]
    total = float(known.sum())
    first_is_known = np.isfinite(limit.price[:1]).any()
    return {
        "signal": limit.signal,
        "side": limit.side,
        "value": limit.value,
        "is_region": limit.is_region,
        "is_soft": limit.is_soft,
        "binding_steps": limit.binding_steps,
        "first_price": float(limit.price[0]) if first_is_known else None,
        "peak_price": float(known.max(initial=0.0)),
        "peak_step": int(np.nanargmax(limit.price)) if total else None,
        "mean_price": total / max(len(known), 1),
        "terminal_share": float(np.nansum(limit.terminal)) / total if total else None,
        "peak_tube_cost": float(np.nanmax(limit.tube_cost, initial=0.0)),
        "prices": limit.price,
    }


def _figure(result: Result, limits: Sequence[LimitPrices]) -> Figure:
    """A panel for each signal whose limits bind, since each has a unit of its own."""
    design = result.design
    binding = dict.fromkeys(limit.signal for limit in limits if limit.binding_steps)
    names = list(binding) or list(design.model.frame.inputs)
    figure, axes = panels(len(names), share_x=True)
    time = np.arange(len(result.inputs)) * design.problem.spec.sample_time
    styles = {"upper": (COLOURS[design.kind], "-", "^"), "lower": ("black", "--", "v")}
    for axis, name in zip(axes, names, strict=True):
        for limit in (limit for limit in limits if limit.signal == name):
            colour, line, marker = styles[limit.side]
            colour = SOFT_LIMIT if limit.is_soft else colour
            axis.plot(
                time,
                limit.price,
                markevery=list(limit.price > 0),
                label=f"{limit.side}{' soft' * limit.is_soft} limit",
                color=colour,
                ls=line,
                lw=1.2,
                marker=marker,
                ms=4,
            )
        axis.set_ylabel(literal(f"cost per unit of {name}"))
    axes[-1].set_xlabel("time")
    source = Path(design.problem.source).stem
    figure.suptitle(
        literal(f"{source}: price of tightening, {design.kind} at scale {design.scale:g}")
    )
    shared_legend(figure)
    return figure
