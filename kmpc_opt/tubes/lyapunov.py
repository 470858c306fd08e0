"""The discrete Lyapunov equation P = Fᵀ P F + Q, solved by doubling.

P is the sum of (Fʲ)ᵀ Q Fʲ over all j, and each squaring of F doubles the number of terms summed.
The powers of a plant of high order grow far before they fall, and squaring them then loses the
digits. Each function here takes a slower way in that case alone.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array

_MOST_DOUBLINGS = 60
"""2⁶⁰ terms outlast every pole that double precision can tell from 1."""
_DIED_OUT = 1e-10
"""Once a power of F is this small, the remaining terms are below the rounding of the sum."""
_ACCURATE = 1e-9
"""The residual of the equation, relative to P, up to which the plain basis is good enough."""
_SAFE_TO_SQUARE = 100.0
"""Squaring a power with entries up to this size loses at most four digits."""
_MOST_SINGLE_STEPS = 2**16
"""Beyond this many steps, multiplying by F one step at a time is too slow."""
_REPAIR_ROUNDS = 40
_STEPS_PER_REPAIR = 25
"""A root that doubling left inexact gets single steps, with one check for each round of them."""


@np.errstate(all="ignore")
def lyapunov(F: Array, Q: Array) -> Array:
    """P = Fᵀ P F + Q, for a stable F.

    The plain basis is tried before a Schur basis, since it keeps the exact zeros of P.
    """
    P = _sum_by_doubling(F, Q)
    if np.abs(F.T @ P @ F - P + Q).max() <= _ACCURATE * np.abs(P).max() < np.inf:
        return P
    T, U = scipy.linalg.schur(F)
    P = U @ _sum_by_doubling(T, U.T @ Q @ U) @ U.T
    return np.asarray((P + P.T) / 2)


def lyapunov_root(F: Array, C: Array) -> Array:
    """The triangular L with Lᵀ L = P, for Q = Cᵀ C. F does not lengthen a vector in the norm |L·|.

    L is summed directly, because forming P squares its condition number.
    """
    root: Any = C
    power = F
    for doublings in range(_MOST_DOUBLINGS):
        root = np.linalg.qr(np.vstack([root, root @ power]), mode="r")
        _, power = twice_as_far(F, F[:, :0], power, 2**doublings)
        if np.abs(power).max() < _DIED_OUT:
            break
    for _ in range(_REPAIR_ROUNDS):
        if np.linalg.norm(root @ F @ np.linalg.inv(root), 2) <= 1:
            break
        for _ in range(_STEPS_PER_REPAIR):
            root = np.linalg.qr(np.vstack([C, root @ F]), mode="r")
    return np.ascontiguousarray(root)


def twice_as_far(F: Array, moved: Array, power: Array, steps: int) -> tuple[Array, Array]:
    """From ``moved`` = [E, F E, …, Fʲ⁻¹ E] and ``power`` = Fʲ with j = ``steps``, both for 2j."""
    if np.abs(power).max() <= _SAFE_TO_SQUARE or steps > _MOST_SINGLE_STEPS:
        return np.hstack([moved, power @ moved]), power @ power
    blocks = [moved]
    last = moved[:, -(moved.shape[1] // steps) :]
    for _ in range(steps):
        last = F @ last
        power = F @ power
        blocks.append(last)
    return np.hstack(blocks), power


def _sum_by_doubling(F: Array, Q: Array) -> Array:
    power = F
    P = Q
    for _ in range(_MOST_DOUBLINGS):
        P = P + power.T @ P @ power
        power = power @ power
        if np.abs(power).max() < _DIED_OUT:
            break
    return (P + P.T) / 2
