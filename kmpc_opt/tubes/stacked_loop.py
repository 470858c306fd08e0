"""The loop ξ⁺ = Φ ξ + E w of a lifted model under u = K ξ, on its stacked history ξ.

The residual w enters the newest lifted state, and the limited signals are (C s, u) = Y ξ.
"""

from __future__ import annotations

import itertools

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.tubes.lyapunov import lyapunov
from kmpc_opt.tubes.reachable import impulse_response, plain_sum
from kmpc_opt.tubes.riccati import riccati_gain
from kmpc_opt.tubes.uncertainty import Uncertainty

_EQUATION_TOLERANCE = 1e-8
"""The residual of the Lyapunov equation, relative to P, that an audit puts down to rounding."""


def stacked_gain(system: DelayedSystem, Q: Array, R: Array, M: Array | None = None) -> Array | None:
    """The LQR gain on the stacked history, where Q weighs the present lifted state alone.

    M weighs the move u - u₋₁, for a history that holds u₋₁.
    """
    A, B = system.stacked
    if M is None:
        return riccati_gain(A, B, _on_history(system, Q), R)
    # With u = T ξ + v, the stage cost has no cross term between ξ and v.
    last = _last_input(system)
    T = np.linalg.solve(R + M, M @ last)
    on_history = _on_history(system, Q) + last.T @ M @ (last - T)
    gain = riccati_gain(A + B @ T, B, on_history, R + M)
    return None if gain is None else T + gain


def cost_to_go(
    system: DelayedSystem, gain: Array, Q: Array, R: Array, M: Array | None = None
) -> Array:
    """P = Φᵀ P Φ + the cost of a stage, which is the exact cost of a stabilising linear law."""
    return lyapunov(system.closed_loop(gain), _stage_cost(system, gain, Q, R, M))


def lyapunov_holds(
    system: DelayedSystem, gain: Array, P: Array, Q: Array, R: Array, M: Array | None = None
) -> bool:
    """Whether P is that cost."""
    Phi = system.closed_loop(gain)
    excess = Phi.T @ P @ Phi - P + _stage_cost(system, gain, Q, R, M)
    return bool(np.abs(excess).max() <= _EQUATION_TOLERANCE * np.abs(P).max())


def signal_rows(n: int, gain: Array) -> Array:
    """Y, for a plant with n states."""
    return np.vstack([np.eye(n, gain.shape[1]), gain])


def residual_columns(system: DelayedSystem) -> Array:
    """E."""
    return np.eye(system.stacked_size, system.size)


def residual_responses(system: DelayedSystem, gain: Array, count: int) -> Array:
    """Φᵗ E for t < ``count``: the stacked error t steps after a unit residual in each row."""
    responses = impulse_response(system.closed_loop(gain), residual_columns(system))
    return np.array(list(itertools.islice(responses, count)))


def tube_by_source(n: int, system: DelayedSystem, gain: Array, uncertainty: Uncertainty) -> Array:
    """The reachable sum of each signal, with a column for each row's residual and each disturbance.

    A row's total is the least half-width of any tube along that signal, under the constant bound.
    """
    E = residual_columns(system)
    sources = np.hstack([E, E @ uncertainty.generators])
    sums = plain_sum(system.closed_loop(gain), sources, signal_rows(n, gain))
    sums[:, : system.size] *= uncertainty.box
    return sums


def settled_centre(system: DelayedSystem, gain: Array, uncertainty: Uncertainty) -> Array:
    """ξ∞ = (I - Φ)⁻¹ E · centre: the error at which the centre of W̄ alone would hold the loop."""
    if uncertainty.centre is None:
        return np.zeros(system.stacked_size)
    pushed = residual_columns(system) @ uncertainty.centre
    return np.linalg.solve(np.eye(len(pushed)) - system.closed_loop(gain), pushed)


def _stage_cost(system: DelayedSystem, gain: Array, Q: Array, R: Array, M: Array | None) -> Array:
    """‖s‖²_Q + ‖u‖²_R + ‖u - u₋₁‖²_M under the linear law, as a weight on ξ."""
    cost = _on_history(system, Q) + gain.T @ R @ gain
    if M is None:
        return cost
    move = gain - _last_input(system)
    return cost + move.T @ M @ move


def _last_input(system: DelayedSystem) -> Array:
    """The rows that pick u₋₁ out of ξ."""
    return np.eye(system.m, system.stacked_size, system.input_slot(1).start)


def _on_history(system: DelayedSystem, Q: Array) -> Array:
    return np.pad(Q, (0, system.stacked_size - system.size))
