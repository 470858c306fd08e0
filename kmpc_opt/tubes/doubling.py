"""Sums over all powers of a matrix, by doubling.

The powers of a plant of high order grow far before they fall, and plain doubling then loses the
digits. Each function here takes a slower way in that case alone.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.tubes.riccati import doubled_cost, doubled_gain

_SAFE_TO_SQUARE = 100.0
_MOST_SINGLE_STEPS = 2**16


def twice_as_far(F: Array, moved: Array, power: Array, steps: int) -> tuple[Array, Array]:
    """From [E, F E, …, Fʲ⁻¹ E] and Fʲ with j = ``steps``, the same for 2j."""
    if np.abs(power).max() <= _SAFE_TO_SQUARE or steps > _MOST_SINGLE_STEPS:
        return np.hstack([moved, power @ moved]), power @ power
    blocks = [moved]
    last = moved[:, -(moved.shape[1] // steps) :]
    for _ in range(steps):
        last = F @ last
        power = F @ power
        blocks.append(last)
    return np.hstack(blocks), power


def lyapunov_root(F: Array, C: Array) -> Array:
    """The triangular root of P = Fᵀ P F + Cᵀ C. Forming P loses it for a plant of high order."""
    root: Any = C
    power = F
    for doublings in range(60):
        root = np.linalg.qr(np.vstack([root, root @ power]), mode="r")
        _, power = twice_as_far(F, F[:, :0], power, 2**doublings)
        if np.abs(power).max() < 1e-10:
            break
    for _ in range(40):  # Single steps mend what doubling lost.
        if np.linalg.norm(root @ F @ np.linalg.inv(root), 2) <= 1:
            break
        for _ in range(25):
            root = np.linalg.qr(np.vstack([C, root @ F]), mode="r")
    return np.ascontiguousarray(root)


@np.errstate(all="ignore")
def lyapunov(F: Array, Q: Array) -> Array:
    """P = Fᵀ P F + Q. The plain basis comes before Schur's, since it keeps P's exact zeros."""
    P = doubled_cost(F, Q)
    if np.abs(F.T @ P @ F - P + Q).max() <= 1e-9 * np.abs(P).max() < np.inf:
        return P
    T, U = scipy.linalg.schur(F)
    P = U @ doubled_cost(T, U.T @ Q @ U) @ U.T
    return np.asarray((P + P.T) / 2)


def riccati_gain(A: Array, B: Array, Q: Array, R: Array) -> Array | None:
    """The LQR gain, found in a Schur basis if the plain one gives none that is stable."""
    gain = doubled_gain(A, B, Q, R)
    if gain is not None and spectral_radius(A + B @ gain) < 1:
        return gain
    T, U = scipy.linalg.schur(A)
    gain = doubled_gain(T, U.T @ B, U.T @ Q @ U, R)
    return None if gain is None else gain @ U.T
