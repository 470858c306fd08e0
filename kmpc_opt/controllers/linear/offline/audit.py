"""The checks that every linear blueprint must pass, from its matrices alone."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.offline.sets import terminal_noise
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.tubes.stacked_loop import lyapunov_holds, signal_rows
from kmpc_opt.tubes.terminal import TOLERANCE, TerminalSet

_BOUND_TOLERANCE = 1e-8
"""A hundredth of the allowance for rounding that every bound on the residual holds."""


def stability(blueprint: Blueprint) -> Check:
    radius = spectral_radius(blueprint.model.system.closed_loop(blueprint.gain))
    detail = f"the linear law's spectral radius is {radius:.4f}"
    return Check("stacked_loop_stable", radius < 1, detail)


def cost_check(blueprint: Blueprint, P: Array) -> Check:
    """Whether P is the user's cost of the linear law, with its moves."""
    holds = lyapunov_holds(blueprint.model.system, blueprint.gain, P, *blueprint.weights.stated())
    return Check("terminal_cost", holds, "the Lyapunov equation on the stacked history")


def terminal_checks(blueprint: Blueprint) -> list[Check]:
    """The terminal set is invariant and within the limits, and its residual bound holds on it."""
    terminal = blueprint.terminal
    assert terminal is not None
    Phi = blueprint.model.system.closed_loop(blueprint.gain)
    limits = variant_of(blueprint).terminal_limits(blueprint)
    inside = (limits.g >= 0).all() and (terminal.support(limits.G) <= limits.g + TOLERANCE).all()
    checks = [
        Check(
            "terminal_invariance",
            terminal.invariant(Phi, terminal_noise(blueprint)),
            f"the linear law keeps the terminal set, on {len(terminal.g)} rows",
        ),
        Check("terminal_limits", bool(inside), "the terminal set lies within the limits"),
    ]
    if blueprint.terminal_bound is not None:
        needed = _largest_residual(blueprint, terminal)
        covered = bool((needed <= blueprint.terminal_bound + _BOUND_TOLERANCE).all())
        checks.append(Check("terminal_bound", covered, "φ stays under the terminal set's bound"))
    return checks


def _largest_residual(blueprint: Blueprint, terminal: TerminalSet) -> Array:
    """φ at the largest magnitude that each signal it reads can have on the terminal set."""
    model = blueprint.model
    sets = blueprint.uncertainty
    now = signal_rows(model.frame.n, blueprint.gain)
    rows = np.array([model.delayed_row(i, lag) if lag else now[i] for i, lag in model.channels])
    signals = [i for i, _ in model.channels]
    extent = np.maximum(terminal.support(rows), terminal.support(-rows))
    extent += (sets.factors * sets.output)[signals]
    return sets.envelope(np.where(sets.envelope.channels_read, extent, 0))
