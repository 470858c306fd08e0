"""How a residual spreads to the limited signals under the linear law."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.tubes.uncertainty import Uncertainty

_LONGEST = 20_000


def signal_rows(n: int, gain: Array) -> Array:
    """Y in (C s, u) = Y ξ, under u = gain · ξ."""
    return np.vstack([np.eye(n, gain.shape[1]), gain])


def spread(system: DelayedSystem, gain: Array, count: int | None = None) -> Array:
    """Φ^t E for t = 0, 1, ...: the stacked error t steps after a unit residual in each row.

    With no ``count`` the sequence runs until it has died out.
    """
    Phi = system.closed_loop(gain)
    G = [np.eye(system.stacked_size, system.size)]
    while len(G) < (count or _LONGEST) and (count or np.abs(G[-1]).max() > 1e-9):
        G.append(Phi @ G[-1])
    return np.array(G)


def shares(n: int, system: DelayedSystem, gain: Array, uncertainty: Uncertainty) -> Array:
    """Σ_t |Y Φ^t E| for each signal, split by source: each row's residual, then each disturbance.

    A row's sum is the least that any tube takes of that signal's limit under the constant bound.
    """
    G = signal_rows(n, gain) @ spread(system, gain)
    by_residual = np.abs(G).sum(axis=0) * uncertainty.box
    return np.hstack([by_residual, np.abs(G @ uncertainty.generators).sum(axis=0)])
