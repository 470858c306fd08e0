"""Checks the end of every policy from the blueprint's numbers, by plain sums and eigenvalues."""

from __future__ import annotations

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.controllers.relift.terminal.linearisation import Tangent
from kmpc_opt.koopman.structure import spectral_radius

_SUMMED = 2000


def audit(blueprint: ReliftBlueprint, ending: Ending | None) -> tuple[Check, ...]:
    if ending is None:
        return (Check("stacked_loop_stable", False, "no linear law is stable at the set-point"),)
    tangent = Tangent(blueprint, ending.steady, ending.fine)
    end = ending.end
    F, E, C, G = tangent.loop(end.gain)
    radius = spectral_radius(F)
    shrink = np.linalg.norm(end.root @ F @ np.linalg.inv(end.root), 2)
    total = np.abs(G)
    moved = E
    for _ in range(_SUMMED):
        total = total + np.abs(C @ moved)
        moved = F @ moved
    sums = total @ tangent.sources(end.gain, np.where(np.isfinite(end.box), end.box, 0.0))
    covered = (sums <= end.sums[-1] * (1 + 1e-9)).all()
    boxed = (end.sums[-1] + end.rho * end.reach <= end.box).all()
    taken = ending.hazards.factors * end.sums[-1] + end.rho * end.reach
    return (
        Check(
            "stacked_loop_stable", radius < 1, f"the linear law's spectral radius is {radius:.4f}"
        ),
        Check(
            "terminal_invariance",
            bool(ending.holds and shrink <= 1 + 1e-12 and boxed),
            "the linear law keeps the end's box",
        ),
        Check("terminal_bound", bool(covered), "the box allows for the remainder on itself"),
        Check("terminal_cost", _falls(tangent, ending), "the Lyapunov inequality of P"),
        Check(
            "terminal_limits", bool((taken <= ending.room).all()), "that box lies within the limits"
        ),
    )


def _falls(tangent: Tangent, ending: Ending) -> bool:
    """Whether the terminal cost pays for a stage of the linear law."""
    gain = ending.end.gain
    P = ending.terminal
    F = tangent.A + tangent.B @ gain
    signals = np.vstack([np.eye(len(P)), gain])
    stage = signals.T * tangent.blueprint.stage_weights @ signals
    return bool(np.linalg.eigvalsh(F.T @ P @ F - P + stage).max() <= 1e-6 * np.abs(P).max())
