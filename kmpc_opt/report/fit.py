"""A fitted model as a summary and as figures."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from kmpc_opt.files import write_json
from kmpc_opt.koopman.evidence.recording import AHEAD
from kmpc_opt.report.figures import LIMIT, PALETTE, literal, panels, save, shared_legend
from kmpc_opt.report.layout import labelled
from kmpc_opt.report.text import describe_model
from kmpc_opt.studies.facts import describe_misses, describe_operating_point, model_facts
from kmpc_opt.studies.fit import FitStudy

_MOST_PANELS = 8
"""A figure with more panels than this no longer fits a page."""
_MOST_DOTS = 3000
"""More residuals than this only blacken a panel, and make its file large."""
_ORANGE, _BLUE = PALETTE[:2]


def fit_facts(study: FitStudy) -> dict[str, Any]:
    return {
        **model_facts(study.problem, study.model, study.structure, study.bounds),
        "errors": study.errors,
        "poles": np.column_stack([study.poles.real, study.poles.imag]),
        "matrices": study.model.matrices(),
        "lipschitz": study.lipschitz,
        "checks": {check.name: check.passed for check in study.checks},
        "notes": study.notes,
    }


def fit_text(study: FitStudy) -> str:
    bounds = study.bounds
    rows = [
        ("Model", describe_model(study.problem, study.model, study.structure)),
        describe_operating_point(study.problem, study.model.frame),
        ("Poles", "largest magnitudes " + ", ".join(f"{abs(p):.4f}" for p in study.poles[:4])),
    ]
    for name, error in study.errors.items():
        bound = "" if study.has_local_bound else f", under a bound of {error['bound']:.3g}"
        text = (
            f"{name}: one step ahead {error['one_step_rms']:.3g} rms and "
            f"{error['one_step_max']:.3g} at worst{bound}; "
            f"up to {AHEAD} steps ahead {error['multi_step_rms']:.3g} rms"
        )
        rows.append(("Held-out error", text))
    misses = (
        f"as fitted they missed {100 * bounds.uncalibrated_miss_rate:.2g} % of the held-out "
        f"samples; once inflated they {describe_misses(bounds)}, and were raised to cover those"
    )
    exact = "rounding alone, as the model holds the plant's own equations"
    if study.has_local_bound:
        exact = "found along each plan's tube, as the model integrates the plant's own equations"
    rows.append(("Error bounds", exact if bounds.evidence == "proved" else misses))
    rows += [("Failed check", check.detail) for check in study.checks if not check.passed]
    return labelled(study.problem.source, rows + [("Note", note) for note in study.notes])


def write_fit(study: FitStudy, folder: Path) -> list[Path]:
    write_json(folder / "fit.json", fit_facts(study))
    figures = {"prediction": _prediction, "residuals": _residuals, "poles": _poles}
    drawn = [path for name, draw in figures.items() for path in save(draw(study), folder / name)]
    return [folder / "fit.json", *drawn]


def _prediction(study: FitStudy) -> Figure:
    names = study.model.frame.states[:_MOST_PANELS]
    figure, axes = panels(len(names), share_x=True)
    for i, (axis, name) in enumerate(zip(axes, names, strict=True)):
        axis.plot(study.measured[:, i], "k.-", lw=0.8, ms=4, label="measured")
        axis.plot(study.one_step[:, i], color=_BLUE, lw=1.2, label="one step ahead")
        axis.plot(
            study.ahead[:, i], "--", color=_ORANGE, lw=1.2, label=f"up to {AHEAD} steps ahead"
        )
        axis.set_ylabel(literal(name))
    axes[-1].set_xlabel("held-out step")
    figure.suptitle("Prediction of what the model was not fitted on")
    shared_legend(figure)
    return figure


def _residuals(study: FitStudy) -> Figure:
    model = study.model
    bounds = study.bounds
    samples = study.held_out.thinned(_MOST_DOTS)
    unit = np.ones(model.system.size)
    unit[: model.frame.n] = model.frame.unit[: model.frame.n]
    residuals = model.residuals(samples)[:, : len(unit)] * unit
    phi = bounds.envelope(samples.z) * unit
    names = model.names[: min(len(unit), _MOST_PANELS)]
    figure, axes = panels(len(names), share_x=True)
    for i, (axis, name) in enumerate(zip(axes, names, strict=True)):
        order = np.argsort(phi[:, i], kind="stable")
        axis.plot(residuals[order, i], ".", color=_BLUE, ms=2.5, rasterized=True, label="residual")
        for sign in () if study.has_local_bound else (1, -1):
            if bounds.envelope.slopes.any():
                axis.plot(
                    sign * phi[order, i], color=_ORANGE, lw=1.2, label="state-dependent bound"
                )
            axis.axhline(
                sign * bounds.box[i] * unit[i], color=LIMIT, lw=1.2, label="constant bound"
            )
        axis.set_ylabel(literal(name) + " (scaled)" * (i >= model.frame.n))
    axes[-1].set_xlabel(
        "held-out sample" + ", in the order of its bound" * bool(bounds.envelope.slopes.any())
    )
    figure.suptitle("One-step residuals against their bounds")
    shared_legend(figure)
    return figure


def _poles(study: FitStudy) -> Figure:
    figure, (axis,) = panels(1)
    figure.set_size_inches(4.8, 4.8)
    circle = np.exp(1j * np.linspace(0, 2 * np.pi, 200))
    axis.plot(circle.real, circle.imag, color="grey", lw=1)
    axis.plot(study.poles.real, study.poles.imag, "x", color=_BLUE, ms=8, mew=1.6)
    axis.set(aspect="equal", xlabel="real part", ylabel="imaginary part")
    figure.suptitle("Poles of the model, with its delays")
    return figure
