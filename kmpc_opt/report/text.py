"""Summaries for the terminal."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

from kmpc_opt.report.layout import Rows, labelled
from kmpc_opt.simulation.cost import SIGNAL_TERMS
from kmpc_opt.studies.facts import describe_operating_point, guarantee, listing

if TYPE_CHECKING:
    from kmpc_opt.control.blueprint import Model
    from kmpc_opt.control.design import Design
    from kmpc_opt.koopman.structure import Structure
    from kmpc_opt.problem.problem import Problem
    from kmpc_opt.simulation.result import Result

_CERTIFICATE = {
    True: "certified: with no disturbance the plant converges to the set-point",
    False: "not certified: convergence is proved only to a tube about the set-point",
}


def duration(seconds: float) -> str:
    return f"{seconds * 1e6:.0f} µs" if seconds < 1e-3 else f"{seconds * 1e3:.3g} ms"


def describe_model(problem: Problem, model: Model, structure: Structure) -> str:
    """The structure is that at the steady state, and is left out if there is none."""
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
        + f"; {', '.join(traits)}" * problem.spec.controller.terminal
    )


def design_text(design: Design) -> str:
    rows = [*_design_rows(design), ("Guarantee", guarantee(design, design.doubts))]
    return labelled(_title(design), rows + [("Note", note) for note in design.notes])


def run_text(result: Result) -> str:
    design = result.design
    facts = result.summary()
    kept = f"BROKEN at {result.violations} step(s)" if result.violations else "kept"
    rows = [
        ("Cost", _cost(result)),
        ("Limits", kept + smallest_margins(result.margins)),
        *_soft_limit_rows(result),
        *_certified_rows(result),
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
            f"between samples, past a limit: {listing(peaks, '.6g')}. The limits are promised at "
            "the samples alone; narrow them, or use a shorter sample_time."
        )
        rows.insert(2, ("Peaks", between))
    if result.world.is_model:
        stand_in = "There is no [plant]: this simulates the fitted model, with held-out residuals."
        rows.append(("Note", stand_in))
    return labelled(_title(design), rows + [("Note", note) for note in design.notes])


def smallest_margins(margins: Mapping[str, float]) -> str:
    """The end of a sentence about limits. A signal with no limits is left out."""
    finite = {name: margin for name, margin in margins.items() if math.isfinite(margin)}
    return f"; smallest margins: {listing(finite, between=' ')}" if finite else ""


def _cost(result: Result) -> str:
    terms = result.cost_terms
    if tuple(terms) == SIGNAL_TERMS:
        return f"J = {result.J:.5g} (Jx = {result.Jx:.5g}, Ju = {result.Ju:.5g})"
    parts = {term: cost for term, cost in terms.items() if cost or term not in SIGNAL_TERMS}
    return f"J = {result.J:.5g} ({listing(parts, '.5g')})"


def _soft_limit_rows(result: Result) -> Rows:
    if not result.soft_margins:
        return []
    steps = result.soft_violations
    passed = f"passed at {steps} step(s), which is no violation" if steps else "kept"
    return [("Soft limits", passed + smallest_margins(result.soft_margins))]


def _certified_rows(result: Result) -> Rows:
    """With no terminal set, how far ahead the steps promised the limits."""
    if result.design.problem.spec.controller.terminal:
        return []
    safe = result.safe_steps
    horizon = result.design.blueprint.horizon
    text = (
        f"the limits, for {horizon} steps ahead in {(safe >= horizon).sum()} of {len(safe)} steps"
    )
    if len(fewer := safe[(safe > 0) & (safe < horizon)]):
        text += f"; for fewer in {len(fewer)}, down to {fewer.min():g}"
    if uncertified := (safe == 0).sum():
        text += f"; NOT AT ALL in {uncertified}"
    return [("Certified", text)]


def _tube(design: Design) -> str:
    frame = design.model.frame
    if not design.problem.spec.controller.terminal:
        widths = dict(zip(frame.names, (design.tube_size * frame.unit).tolist(), strict=True))
        return f"at its widest in the first plan: {listing(widths, '.2g', ' ±')}"
    takes = (
        "takes"
        if design.tightened_limits
        else "would take, in the long run and at the constant bound,"
    )
    return f"{takes} this share of each limit: {listing(design.tube_shares, '.0%', ' ')}"


def _title(design: Design) -> str:
    blueprint = design.blueprint
    return (
        f"{design.problem.source}: {blueprint.kind}, horizon {blueprint.horizon}, "
        f"scale {design.scale:g}"
    )


def _design_rows(design: Design) -> Rows:
    effort = f", found with R times {design.gain_effort:g}" * (design.gain_effort != 1)
    rows = [
        describe_operating_point(design.problem, design.model.frame),
        ("Model", describe_model(design.problem, design.model, design.structure)),
        ("Gain", design.gain_method + effort),
        ("Tube", _tube(design)),
    ]
    if design.tightened_limits is not None:
        ends = design.tightened_limits.items()
        rows.append(("Tightened", ", ".join(f"{name} [{a:.4g}, {b:.4g}]" for name, (a, b) in ends)))
    if design.certified is not None:
        rows.append(("Convergence", _CERTIFICATE[design.certified]))
    return rows
