"""The linear-quadratic regulator (LQR): its gain, and the weights under which gains are tried."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.structure import spectral_radius

_MOST_DOUBLINGS = 40
"""Each doubles the horizon of the Riccati recursion. No gain exists if 2⁴⁰ steps do not settle."""
_CONVERGED = 1e-13
"""A change of P, relative to P, that is no more than rounding."""


@dataclass(frozen=True)
class Efforts:
    """Factors on the input weight R, in the order in which they are tried.

    They shape the tube's feedback gain alone, and the cost keeps the user's R. A factor above 1
    gives a gentler gain, which takes less of the inputs' limits. One below 1 gives a firmer gain,
    which takes less of the states' limits.
    """

    lifted: tuple[float, ...] = (2.0, 3.0, 10.0, 100.0, 0.1)
    """For a lifted linear model, once the user's own R has failed. Each may cost an LMI."""
    own_weights: tuple[float, ...] = (1.0, 3.0, 10.0, 0.1, 100.0, 0.01, 1e4)
    """For a model that is linearised online, under the user's weights. Each is cheap to try."""
    by_room: tuple[float, ...] = (1.0, 3.0, 10.0, 0.1, 100.0)
    """The same under weights that go by each signal's room, which are balanced to begin with."""
    new_target: tuple[float, ...] = (0.1, 10.0)
    """At a new steady state where the design's weights fail. These are tried within a step."""


EFFORTS = Efforts()


def riccati_gain(A: Array, B: Array, Q: Array, R: Array) -> Array | None:
    """The LQR gain K in u = K x, or None if the Riccati recursion does not converge.

    It is found in a Schur basis if the plain basis gives no gain that is stable.
    """
    gain = _gain_by_doubling(A, B, Q, R)
    if gain is not None and spectral_radius(A + B @ gain) < 1:
        return gain
    T, U = scipy.linalg.schur(A)
    gain = _gain_by_doubling(T, U.T @ B, U.T @ Q @ U, R)
    return None if gain is None else gain @ U.T


@np.errstate(all="ignore")
def _gain_by_doubling(A: Array, B: Array, Q: Array, R: Array) -> Array | None:
    """The structured doubling algorithm. SciPy's solver can fail on the zero poles of a delay."""
    step = A
    G = B @ np.linalg.solve(R, B.T)
    P = Q
    for _ in range(_MOST_DOUBLINGS):
        try:
            solved = np.linalg.solve(np.eye(len(A)) + G @ P, np.hstack([step, G]))
        except np.linalg.LinAlgError:
            return None
        by_step, by_G = np.hsplit(solved, 2)
        change = step.T @ P @ by_step
        P = P + (change + change.T) / 2
        G = G + step @ by_G @ step.T
        step = step @ by_step
        if not np.isfinite(P).all():
            return None
        if np.abs(change).max() <= _CONVERGED * np.abs(P).max():
            gain = -np.linalg.solve(R + B.T @ P @ B, B.T @ P @ A)
            return gain if np.isfinite(gain).all() else None
    return None
