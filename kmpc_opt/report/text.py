"""Summaries for the terminal."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from kmpc_opt.studies.facts import guarantee, listing

if TYPE_CHECKING:
    from kmpc_opt.control.blueprint import Model
    from kmpc_opt.control.design import Design
    from kmpc_opt.koopman.structure import Structure
    from kmpc_opt.simulation.result import Result

Rows = list[tuple[str, str]]
_CERTIFICATE = {
    True: "certified: with no disturbance the plant converges to the set-point",
    False: "not certified: convergence is proved only to a tube about the set-point",
}


def labelled(title: str, rows: Sequence[tuple[str, str]]) -> str:
    """A title, and under it each text wrapped beside its label."""
    width = 4 + max((len(label) for label, _ in rows), default=0)
    lines = [
        textwrap.fill(
            text,
            100,
            initial_indent=f"  {label}".ljust(width),
            subsequent_indent=" " * width,
            break_long_words=False,
            break_on_hyphens=False,
        )
        for label, text in rows
    ]
    return "\n".join([title, *lines])


def table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Aligned columns. Floats get four digits, and None is a dash."""

    def cell(value: Any) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return "-" if value is None else f"{value:.4g}" if isinstance(value, float) else str(value)

    cells = [[cell(value) for value in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def duration(seconds: float) -> str:
    return f"{seconds * 1e6:.0f} µs" if seconds < 1e-3 else f"{seconds * 1e3:.3g} ms"


def describe_model(model: Model, structure: Structure) -> str:
    system = model.system
    delays = [
        f"{kind} delay{'s' * (len(given) > 1)} {' '.join(given)}"
        for kind, lags in (("state", system.state_lags), ("input", system.input_lags))
        if (given := [str(lag) for lag in lags if lag])
    ]
    traits = [
        "not " * (not getattr(structure, trait)) + trait
        for trait in ("controllable", "observable", "stabilisable")
    ]
    terms = model.names[system.size :]
    fitted = f" with the terms {', '.join(terms[:6])}" + " and more" * bool(terms[6:])
    return (
        f"{len(model.names)} observable(s), {', '.join(delays) or 'no delay'}, {model.fit} fit"
        + fitted * (model.fit == "sparse")
        + "; "
        + ", ".join(traits)
    )


def design_text(design: Design) -> str:
    rows = [*_design_rows(design), ("Guarantee", guarantee(design, design.doubts))]
    return labelled(_title(design), rows + [("Note", note) for note in design.notes])


def run_text(result: Result) -> str:
    design = result.design
    facts = result.summary()
    kept = f"BROKEN at {result.violations} step(s)" if result.violations else "kept"
    rows = [
        ("Cost", f"J = {result.J:.5g} (Jx = {result.Jx:.5g}, Ju = {result.Ju:.5g})"),
        ("Limits", f"{kept}; smallest margins: {listing(result.margins, between=' ')}"),
        ("End state", listing(facts["final_state"]) + "; then it diverged" * result.diverged),
        (
            "Steps",
            f"{facts['steps']} with {result.solver}, median {duration(facts['step_time_median_s'])}"
            f"; {result.fallbacks} fallback(s)"
            + f", {facts['recoveries']} in recovery"
            * bool(facts["recoveries"]),
        ),
        *_design_rows(design),
        ("Guarantee", guarantee(design, result.doubts)),
    ]
    if peaks := result.peaks_between_samples:
        between = (
            f"between samples, past a limit: {listing(peaks)}. The limits are promised at the "
            "samples alone; narrow them, or use a shorter sample_time."
        )
        rows.insert(2, ("Peaks", between))
    if result.world.is_model:
        stand_in = "There is no [plant]: this simulates the fitted model, with held-out residuals."
        rows.append(("Note", stand_in))
    return labelled(_title(design), rows + [("Note", note) for note in design.notes])


def _title(design: Design) -> str:
    blueprint = design.blueprint
    return (
        f"{design.problem.source}: {blueprint.kind}, horizon {blueprint.horizon}, "
        f"scale {design.scale:g}"
    )


def _design_rows(design: Design) -> Rows:
    effort = f", found with R times {design.gain_effort:g}" * (design.gain_effort != 1)
    takes = (
        "takes"
        if design.tightened_limits
        else "would take, in the long run and at the constant bound,"
    )
    rows = [
        ("Set-point", f"{listing(design.setpoint)}; steady input {listing(design.steady_input)}"),
        ("Model", describe_model(design.model, design.structure)),
        ("Gain", design.gain_method + effort),
        ("Tube", f"{takes} this share of each limit: {listing(design.tube_shares, '.0%', ' ')}"),
    ]
    if design.tightened_limits is not None:
        ends = design.tightened_limits.items()
        rows.append(("Tightened", ", ".join(f"{name} [{a:.4g}, {b:.4g}]" for name, (a, b) in ends)))
    if design.certified is not None:
        rows.append(("Convergence", _CERTIFICATE[design.certified]))
    return rows
