"""The checks that every linear blueprint must pass, from its matrices alone."""

from __future__ import annotations

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.offline.sets import terminal_noise
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.tubes.stacked_loop import signal_rows


def stability(blueprint: Blueprint) -> Check:
    radius = spectral_radius(blueprint.model.system.closed_loop(blueprint.gain))
    detail = f"the linear law's spectral radius is {radius:.4f}"
    return Check("stacked_loop_stable", radius < 1, detail)


def terminal_checks(blueprint: Blueprint) -> list[Check]:
    terminal = blueprint.terminal
    model = blueprint.model
    assert terminal is not None
    Phi = model.system.closed_loop(blueprint.gain)
    limits = variant_of(blueprint).terminal_limits(blueprint)
    inside = (limits.g >= 0).all() and (terminal.support(limits.G) <= limits.g + 1e-7).all()
    checks = [
        Check(
            "terminal_invariance",
            terminal.invariant(Phi, terminal_noise(blueprint)),
            f"the linear law keeps the terminal set, on {len(terminal.g)} rows",
        ),
        Check("terminal_limits", bool(inside), "the terminal set lies within the limits"),
    ]
    if blueprint.terminal_bound is not None:
        now = signal_rows(model.frame.n, blueprint.gain)
        rows = np.array([model.delayed_row(i, lag) if lag else now[i] for i, lag in model.channels])
        sets = blueprint.uncertainty
        signals = [i for i, _ in model.channels]
        extent = np.maximum(terminal.support(rows), terminal.support(-rows))
        extent += (sets.factors * sets.output)[signals]
        needed = sets.envelope(np.where(sets.envelope.channels_read, extent, 0))
        covered = bool((needed <= blueprint.terminal_bound + 1e-8).all())
        checks.append(Check("terminal_bound", covered, "φ stays under the terminal set's bound"))
    return checks
