"""A gain and a terminal cost on the stacked history, for any delays."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem


def riccati_gain(system: DelayedSystem, Q: Array, R: Array) -> Array | None:
    """The LQR gain on the history, where Q weighs the present state."""
    return doubled_gain(*system.stacked, _on_history(system, Q), R)


def doubled_gain(A: Array, B: Array, Q: Array, R: Array) -> Array | None:
    """The LQR gain, by the doubling iteration: Schur methods can fail on a delay's zero poles."""
    step = A
    G = B @ np.linalg.solve(R, B.T)
    P = Q
    with np.errstate(all="ignore"):
        for _ in range(40):
            try:
                solved = np.linalg.solve(np.eye(len(A)) + G @ P, np.hstack([step, G]))
            except np.linalg.LinAlgError:
                return None
            by_step, by_G = np.hsplit(solved, 2)
            change = step.T @ P @ by_step
            step, G, P = step @ by_step, G + step @ by_G @ step.T, P + (change + change.T) / 2
            if not np.isfinite(P).all():
                return None
            if np.abs(change).max() <= 1e-13 * np.abs(P).max():
                return -np.linalg.solve(R + B.T @ P @ B, B.T @ P @ A)
    return None


def cost_to_go(system: DelayedSystem, gain: Array, Q: Array, R: Array) -> Array:
    """P = Φᵀ P Φ + Q + Kᵀ R K, the exact cost of a stabilising linear law."""
    return doubled_cost(system.closed_loop(gain), _on_history(system, Q) + gain.T @ R @ gain)


def doubled_cost(F: Array, Q: Array) -> Array:
    """P = Fᵀ P F + Q, for a stable F."""
    power = F
    P = Q
    for _ in range(60):
        P = P + power.T @ P @ power
        power = power @ power
        if np.abs(power).max() < 1e-10:
            break
    return (P + P.T) / 2


def lyapunov_holds(system: DelayedSystem, gain: Array, Q: Array, R: Array, P: Array) -> bool:
    Phi = system.closed_loop(gain)
    excess = Phi.T @ P @ Phi - P + _on_history(system, Q) + gain.T @ R @ gain
    return bool(np.abs(excess).max() <= 1e-8 * np.abs(P).max())


def _on_history(system: DelayedSystem, Q: Array) -> Array:
    return np.pad(Q, (0, system.stacked_size - system.size))
