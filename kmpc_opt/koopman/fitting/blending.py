"""Shrinks a large lifting to the few blends of its observables that the next state depends on.

Each observable has a residual of its own, and a box adds them all up, though they mostly cancel in
the blend that the state reads. As a coordinate of its own, that blend has one small residual.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.koopman.fitting.edmd import least_squares, regressors
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.fitting.model import lift
from kmpc_opt.koopman.samples import Samples

_NEGLIGIBLE = 0.01


def blended(lifting: Lifting, samples: Samples) -> Lifting:
    """The state, then the principal components of the nonlinear part of its prediction."""
    frame, size = lifting.observables.frame, lifting.size
    n, lags = frame.n, samples.x.shape[1]
    X, following = regressors(lifting, samples), lift(lifting, samples.following)[:, :n]
    theta, s = least_squares(X, following), X[:, :size]
    nonlinear = np.hstack([-least_squares(s[:, :n], s[:, n:]), np.eye(size - n)])
    read = theta[:, : size * lags].reshape(n * lags, size)[:, n:] @ nonlinear
    _, strengths, directions = np.linalg.svd(s @ read.T, full_matrices=False)
    # A blend that moves the state less than the fit's own error is noise.
    floor = max(_NEGLIGIBLE * strengths[0], float(np.linalg.norm(following - X @ theta.T, 2)))
    rows = directions[: max(1, int((strengths > floor).sum()))] @ read
    peaks = np.abs(s @ rows.T).max(axis=0)
    rows = rows[peaks > 1e-9] / peaks[peaks > 1e-9, None]
    keep = np.vstack([np.eye(n, size), rows])
    inverse = lifting.inverse @ least_squares(s @ keep.T, s)
    names = lifting.names[:n] + tuple(f"blend{i + 1}" for i in range(len(rows)))
    return Lifting(lifting.observables, lifting.origin, keep @ lifting.basis, inverse, names)
