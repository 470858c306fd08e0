"""Splits a loop into its slow modes, which can be sped up, and the rest.

A convex set that Ψ = I + c (Φ - I) keeps under the noise c w is kept by Φ under w, since
Φ ξ + w is a mean of ξ and Ψ ξ + c w. Ψ turns c times as fast, so its set has far fewer rows.
"""

from __future__ import annotations

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array

_DAMPING_LOST = 0.05
"""The share of a pole's damping that speeding it up may cost, which bounds c."""
_LEAST_SPEED_UP = 2.0
"""A mode that allows a smaller c than this counts as fast."""
_SPREAD = 30.0
"""So does one whose c is this many times below the slowest mode's: the slow modes share one c."""


def slow_modes(Phi: Array) -> tuple[Array, float] | None:
    """The projector on the slowest modes, along the others, and their c. None if none is slow."""

    def speed_up(pole: complex) -> float:
        return _DAMPING_LOST * 2 * (1 - pole.real) / max(abs(1 - pole) ** 2, 1e-300)

    factors = np.array([speed_up(pole) for pole in np.linalg.eigvals(Phi)])
    least = max(_LEAST_SPEED_UP, factors.max() / _SPREAD)
    if factors.max() <= least:
        return None
    S, U, count = scipy.linalg.schur(Phi, sort=lambda re, im: speed_up(complex(re, im)) > least)
    rows = np.eye(count, len(Phi))
    if count < len(Phi):
        slow = slice(count)
        fast = slice(count, None)
        rows[:, fast] = scipy.linalg.solve_sylvester(S[slow, slow], -S[fast, fast], S[slow, fast])
    return U[:, :count] @ rows @ U.T, float(factors[factors > least].min())
