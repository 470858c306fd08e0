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

FITS = ("least-squares", "linear-rows", "minimax-rows", "blended", "pruned")
"""The candidate fits, from the plainest on. docs/method.md describes each."""
Lags = tuple[tuple[int, ...], tuple[int, ...]]
"""The delays at which the states are read, and those of the inputs."""
Reads = tuple[tuple[tuple[int, int], ...], ...]
"""For each state, the (signal, lag) pairs that it reads. Signals count the states, then inputs."""

_ROUNDING = 1e-10
"""A scaled coefficient below this is zeroed. The error bounds cover what it stood for."""
_TIE_BREAK = 0.05
"""The weight of ‖θ‖₁ in a minimax fit, beside a weight of 1 on the worst residual."""


def reading_all(lags: Lags, n: int, m: int) -> Reads:
    """Each state reads every column of ``Samples.z``, in that order."""
    states = [(i, lag) for lag in lags[0] for i in range(n)]
    return ((*states, *((n + j, lag) for lag in lags[1] for j in range(m))),) * n


def regressors(lifting: Lifting, samples: Samples) -> Array:
    """The rows (Ψ(x) at each lag, u at each lag, w_o)."""
    parts = lift(lifting, samples.x), samples.u, samples.w
    return np.hstack([part.reshape(len(samples), -1) for part in parts])


def least_squares(X: Array, Y: Array) -> Array:
    """Θ that minimises ‖Y - X Θᵀ‖. A regressor that is always zero gets no weight."""
    size = np.abs(X).max(axis=0)
    size[size == 0] = np.inf
    return np.linalg.lstsq(X / size, Y, rcond=1e-10)[0].T / size


def columns_read(reads: Reads, lags: Lags, size: int, m: int, width: int) -> np.ndarray:
    """For each row of Θ, the regressors that it may use. Those after the inputs are open to all.

    A state reads the other observables at each lag at which it reads a state, and they read what
    any state does.
    """
    n = len(reads)
    inputs = size * len(lags[0])
    used = np.tile(np.arange(width) >= inputs + m * len(lags[1]), (size, 1))
    for row, pairs in enumerate(reads):
        for signal, lag in pairs:
            if signal < n:
                first = size * lags[0].index(lag)
                used[row, [first + signal, *range(first + n, first + size)]] = True
            else:
                used[row, inputs + m * lags[1].index(lag) + signal - n] = True
    used[n:] = used[:n].any(axis=0)
    return used


def sparse_least_squares(X: Array, Y: Array, used: np.ndarray) -> Array:
    """The same with Θ zero wherever ``used`` is false."""
    theta = np.zeros(used.shape)
    for columns in np.unique(used, axis=0):
        rows = (used == columns).all(axis=1)
        theta[np.ix_(rows, columns)] = least_squares(X[:, columns], Y[:, rows])
    return theta


def fit_model(
    frame: Frame,
    lifting: Lifting,
    lags: Lags,
    fit: str,
    samples: Samples,
    extremes: Samples,
    reads: Reads | None = None,
) -> KoopmanModel:
    """One candidate from ``FITS``. The last three are minimax, and also cover ``extremes``."""
    n = frame.n
    size = lifting.size
    X = regressors(lifting, samples)
    Y = lift(lifting, samples.following)
    reads = reads or reading_all(lags, n, frame.m)
    used = columns_read(reads, lags, size, frame.m, X.shape[1])
    theta = sparse_least_squares(X, Y, used)
    states = size * len(lags[0])
    signals = size * len(lags[0]) + frame.m * len(lags[1])
    column = np.arange(X.shape[1])
    if fit != "least-squares":
        linear = ((column >= states) | (column % size < n)) & used[-1]
        theta[n:] = 0
        theta[n:, linear] = least_squares(X[:, linear], Y[:, n:])
    if fit in FITS[2:]:
        X = regressors(lifting, extremes)
        Y = lift(lifting, extremes.following)
        free = linear & (column < signals)
        for i in range(n, size):
            theta[i, free] += _minimax(X[:, free], Y[:, i] - X @ theta[i])
    theta[np.abs(theta) < _ROUNDING] = 0
    A, B, D = np.split(theta, [states, signals], axis=1)
    A = A.reshape(size, -1, size).swapaxes(0, 1)
    B = B.reshape(size, -1, frame.m).swapaxes(0, 1)
    return KoopmanModel(frame, lifting, DelayedSystem(*lags, A, B), D, fit)


def _minimax(X: Array, y: Array) -> Array:
    """θ that minimises max |y - X θ|. A small penalty on |θ| settles the many ties."""
    ones = np.ones((len(y), 1))
    G = np.block([[ones, X, -X], [ones, -X, X]])
    solution = Cover(np.r_[1.0, np.full(2 * X.shape[1], _TIE_BREAK)], G, np.r_[y, -y]).solve()
    raised, lowered = np.split(solution[1:], 2)
    return raised - lowered
