"""EDMD, and the refits that can make its model fit for a tube.

Least squares may predict a nonlinear observable from itself: a slow mode that no input reaches,
in which the residual piles up. The refits predict those rows from the linear regressors alone.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.covering import Cover
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel, lift
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples

FITS = ("least-squares", "linear-rows", "minimax-rows", "blended")
Lags = tuple[tuple[int, ...], tuple[int, ...]]


def regressors(lifting: Lifting, samples: Samples) -> Array:
    """The rows (Ψ(x) at each lag, u at each lag, w_o)."""
    parts = lift(lifting, samples.x), samples.u, samples.w
    return np.hstack([part.reshape(len(samples), -1) for part in parts])


def least_squares(X: Array, Y: Array) -> Array:
    """Θ that minimises ‖Y - X Θᵀ‖. A regressor that is always zero gets no weight."""
    size = np.abs(X).max(axis=0)
    size[size == 0] = np.inf
    return np.linalg.lstsq(X / size, Y, rcond=1e-10)[0].T / size


def fit_model(
    frame: Frame, lifting: Lifting, lags: Lags, fit: str, samples: Samples, extremes: Samples
) -> KoopmanModel:
    """One candidate from ``FITS``. The last two are minimax, and also cover ``extremes``."""
    n, size = frame.n, lifting.size
    X, Y = regressors(lifting, samples), lift(lifting, samples.following)
    theta = least_squares(X, Y)
    states, signals = size * len(lags[0]), size * len(lags[0]) + frame.m * len(lags[1])
    column = np.arange(X.shape[1])
    if fit != "least-squares":
        linear = (column >= states) | (column % size < n)
        theta[n:] = 0
        theta[n:, linear] = least_squares(X[:, linear], Y[:, n:])
    if fit in ("minimax-rows", "blended"):
        X, Y = regressors(lifting, extremes), lift(lifting, extremes.following)
        free = linear & (column < signals)
        for i in range(n, size):
            theta[i, free] += _minimax(X[:, free], Y[:, i] - X @ theta[i])
    theta[np.abs(theta) < 1e-10] = 0
    A, B, D = np.split(theta, [states, signals], axis=1)
    A = A.reshape(size, -1, size).swapaxes(0, 1)
    B = B.reshape(size, -1, frame.m).swapaxes(0, 1)
    return KoopmanModel(frame, lifting, DelayedSystem(*lags, A, B), D, fit)


def _minimax(X: Array, y: Array) -> Array:
    """θ that minimises max |y - X θ|. A small price on |θ| settles the many ties."""
    ones = np.ones((len(y), 1))
    G = np.block([[ones, X, -X], [ones, -X, X]])
    solution = Cover(np.r_[1.0, np.full(2 * X.shape[1], 0.05)], G, np.r_[y, -y]).solve()
    raised, lowered = np.split(solution[1:], 2)
    return raised - lowered
