"""Checks the terminal ingredients from their numbers alone, by plain sums and eigenvalues."""

from __future__ import annotations

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.linearisation import Linearisation
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.rounding import ROUNDING
from kmpc_opt.tubes.reachable import plain_sum

_SUMMED_TERMS = 2000
"""The terms of the reachable sum that are added up again, one by one."""
_SUM_TOLERANCE = 1e-9
"""Two ways of adding so many terms may differ by this share."""
_LYAPUNOV_TOLERANCE = 1e-6
"""The share of the terminal cost by which its Lyapunov inequality may be missed."""


def audit(blueprint: ReliftBlueprint, terminal: TerminalIngredients | None) -> tuple[Check, ...]:
    if not blueprint.has_terminal_set:
        return ()
    if terminal is None:
        return (Check("stacked_loop_stable", False, "no linear law is stable at the set-point"),)
    centre = terminal.set.target[blueprint.signal_entries]
    linear = Linearisation(blueprint, centre, terminal.fine, centred=True)
    at_rest = Linearisation(blueprint, terminal.steady) if blueprint.signal_centre.any() else linear
    _, gain, _, root, extent, sums, box, level = terminal.set
    F, E, C, G = linear.loop(gain)
    radius = spectral_radius(F)

    contracts = np.linalg.norm(root @ F @ np.linalg.inv(root), 2) <= 1 + ROUNDING
    invariant = terminal.exists and contracts and (sums[-1] + level * extent <= box).all()

    sources = linear.sources(gain, np.where(np.isfinite(box), box, 0.0))
    summed_again = (np.abs(G) + plain_sum(F, E, C, _SUMMED_TERMS)) @ sources
    covered = (summed_again <= sums[-1] * (1 + _SUM_TOLERANCE)).all()

    fits = (terminal.constraints.factors * sums[-1] + level * extent <= terminal.room).all()
    return (
        Check(
            "stacked_loop_stable", radius < 1, f"the linear law's spectral radius is {radius:.4f}"
        ),
        Check("terminal_invariance", bool(invariant), "the linear law keeps the terminal box"),
        Check("terminal_bound", bool(covered), "the box allows for the remainder on itself"),
        Check("terminal_cost", _cost_falls(at_rest, terminal), "the Lyapunov inequality of P"),
        Check("terminal_limits", bool(fits), "that box lies within the limits"),
    )


def _cost_falls(linear: Linearisation, terminal: TerminalIngredients) -> bool:
    """Whether the terminal cost pays for a stage of the linear law."""
    gain = terminal.set.gain
    P = terminal.cost
    F = linear.A + linear.B @ gain
    signals = np.vstack([np.eye(len(P)), gain])
    stage = signals.T @ linear.weight_matrix(linear.blueprint.stage_weights) @ signals
    excess = np.linalg.eigvalsh(F.T @ P @ F - P + stage).max()
    return bool(excess <= _LYAPUNOV_TOLERANCE * np.abs(P).max())
