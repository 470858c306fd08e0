"""Shrinks a lifting to the observables, or the few blends of them, that the next state depends on.

Each observable has a residual of its own, and a box adds them all up, though they mostly cancel in
the blend that the state reads. As a coordinate of its own, that blend has one small residual. An
observable that no state reads adds nothing but its residual.
"""

from __future__ import annotations

import itertools

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.edmd import least_squares, regressors
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.fitting.model import lift
from kmpc_opt.koopman.samples import Samples

_NEGLIGIBLE = 0.01
"""A blend is dropped if it moves the state by less than this share of the strongest."""
_IDLE = 0.02
"""The share by which idle observables may lower the squared error of a state's prediction."""


def blended(lifting: Lifting, samples: Samples) -> Lifting:
    """The state, then the principal components of the nonlinear part of its prediction."""
    frame = lifting.observables.frame
    size = lifting.size
    n = frame.n
    lags = samples.x.shape[1]
    X = regressors(lifting, samples)
    following = lift(lifting, samples.following)[:, :n]
    theta = least_squares(X, following)
    s = X[:, :size]
    nonlinear = np.hstack([-least_squares(s[:, :n], s[:, n:]), np.eye(size - n)])
    read = theta[:, : size * lags].reshape(n * lags, size)[:, n:] @ nonlinear
    _, strengths, directions = np.linalg.svd(s @ read.T, full_matrices=False)
    # A blend that moves the state less than the fit's own error is noise.
    floor = max(_NEGLIGIBLE * strengths[0], float(np.linalg.norm(following - X @ theta.T, 2)))
    rows = directions[: max(1, int((strengths > floor).sum()))] @ read
    peaks = np.abs(s @ rows.T).max(axis=0)
    rows = rows[peaks > 1e-9] / peaks[peaks > 1e-9, None]
    names = lifting.names[:n] + tuple(f"blend{i + 1}" for i in range(len(rows)))
    return _reduced(lifting, s, np.vstack([np.eye(n, size), rows]), names)


def pruned(lifting: Lifting, samples: Samples) -> Lifting:
    """The state, and the observables without which some state is predicted clearly worse."""
    n = lifting.observables.frame.n
    size = lifting.size
    lags = samples.x.shape[1]
    X = regressors(lifting, samples)
    following = lift(lifting, samples.following)[:, :n]
    column = np.arange(X.shape[1])
    owner = np.where(column < size * lags, column % size, 0)
    # The triangular factor has the same least-squares errors, on far fewer rows.
    short, target = np.hsplit(np.linalg.qr(np.hstack([X, following]), mode="r"), [X.shape[1]])

    def errors(kept: np.ndarray) -> Array:
        part = short[:, kept[owner]]
        return ((target - part @ least_squares(part, target).T) ** 2).sum(axis=0)

    kept = np.ones(size, dtype=bool)
    # A regressor explains about one sample's worth of the error by chance.
    by_chance = 3 * (size - n) * lags / len(X)
    allowed = (1 + _IDLE + by_chance) * errors(kept) + 1e-18 * len(X)
    for i in reversed(range(n, size)):
        kept[i] = False
        kept[i] = (errors(kept) > allowed).any()
    names = tuple(itertools.compress(lifting.names, kept))
    return _reduced(lifting, X[:, :size], np.eye(size)[kept], names)


def _reduced(lifting: Lifting, s: Array, keep: Array, names: tuple[str, ...]) -> Lifting:
    """The lifting keep · s, from which Ψ is estimated on the samples ``s``."""
    inverse = lifting.inverse @ least_squares(s @ keep.T, s)
    return Lifting(lifting.observables, lifting.origin, keep @ lifting.basis, inverse, names)
