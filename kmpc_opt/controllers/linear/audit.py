"""Checks a finished blueprint from its matrices alone. The guarantee needs every check to pass."""

from __future__ import annotations

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.sets import terminal_limits, terminal_noise
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.tubes import lmis, riccati
from kmpc_opt.tubes.response import signal_rows


def audit(blueprint: Blueprint) -> tuple[Check, ...]:
    radius = spectral_radius(blueprint.model.system.closed_loop(blueprint.gain))
    checks = [
        Check(
            "stacked_loop_stable", radius < 1, f"the linear law's spectral radius is {radius:.4f}"
        ),
        _cost(blueprint),
    ]
    if blueprint.tube is not None:
        checks.append(_tube(blueprint))
    return (*checks, *_terminal(blueprint))


def _cost(blueprint: Blueprint) -> Check:
    parts = blueprint.model.system, blueprint.gain, *blueprint.weights.total()
    if blueprint.kind == "reach":
        holds = riccati.lyapunov_holds(*parts, blueprint.terminal_cost)
        return Check("terminal_cost", holds, "the Lyapunov equation on the stacked history")
    name = "Π" if blueprint.kind == "r-kmpc" else "Π̄"
    holds = lmis.pi_holds(*parts, blueprint.terminal_cost)
    return Check("krasovskii_decrease", holds, f"{name} ≺ 0, by its eigenvalues")


def _tube(blueprint: Blueprint) -> Check:
    """A-KMPC meets W̄ online, by its choice of γ. Offline its Z need only contract."""
    assert blueprint.tube is not None
    F = blueprint.model.system.split(blueprint.gain)[1]
    fixed = blueprint.kind == "r-kmpc"
    holds = blueprint.tube.invariant(F, blueprint.uncertainty.times(float(fixed)).support)
    inclusion = "F Z ⊕ F_d Z ⊕ W̄ ⊆ Z" if fixed else "F Z ⊕ F_d Z ⊆ Z"
    return Check("tube_inclusion", holds, f"{inclusion}, on {2 * len(blueprint.tube.q)} facets")


def _terminal(blueprint: Blueprint) -> list[Check]:
    terminal, model = blueprint.terminal, blueprint.model
    assert terminal is not None
    Phi, limits = model.system.closed_loop(blueprint.gain), terminal_limits(blueprint)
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
        sets, signals = blueprint.uncertainty, [i for i, _ in model.channels]
        extent = np.maximum(terminal.support(rows), terminal.support(-rows))
        extent += (sets.factors * sets.output)[signals]
        needed = sets.envelope(np.where(sets.envelope.channels_read, extent, 0))
        covered = bool((needed <= blueprint.terminal_bound + 1e-8).all())
        checks.append(Check("terminal_bound", covered, "φ stays under the terminal set's bound"))
    return checks
