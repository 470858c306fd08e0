"""The convex state-dependent bound φ on the residual."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.covering import Cover

_PRUNING = 0.03
"""Each hinge costs step time, so hinges go until the mean bound has grown by this share."""
_HINGE_COST = 1e-4
"""Added to each hinge's mean, so that one which no sample reaches is not free."""


@dataclass(frozen=True, eq=False)
class Envelope:
    """|w_i| ≤ φ_i(z̄) = offset_i + Σ_jk slopes_ijk · max(z̄_j - knots_k, 0), with slopes ≥ 0."""

    offset: Array
    slopes: Array
    knots: Array

    @classmethod
    def constant(cls, offset: Array, channels: int) -> Envelope:
        return cls(offset, np.zeros((len(offset), channels, 0)), np.zeros(0))

    def __call__(self, z: Array) -> Array:
        """φ(|z|), for one point or a table of them."""
        return self.offset + hinges(z, self.knots) @ self.slopes.reshape(len(self.offset), -1).T

    @property
    def rows_varying(self) -> np.ndarray:
        return np.asarray(self.slopes.any(axis=(1, 2)))

    @property
    def channels_read(self) -> np.ndarray:
        return np.asarray(self.slopes.any(axis=(0, 2)))

    def times(self, factor: Array | float, plus: Array | float = 0.0) -> Envelope:
        """factor · φ + plus, row by row."""
        slopes = self.slopes * np.reshape(factor, (-1, 1, 1))
        return Envelope(self.offset * factor + plus, slopes, self.knots)


def hinges(z: Array, knots: Array) -> Array:
    """max(|z_j| - knot_k, 0), for each channel j and then each knot k."""
    return np.maximum(np.abs(z)[..., None] - knots, 0).reshape(*z.shape[:-1], -1)


def fit_row(z: Array, residual: Array, knots: Array, mean_of: Array) -> tuple[float, Array]:
    """The offset and slopes that cover ``residual`` with the least mean over ``mean_of``."""
    G = np.column_stack([np.ones(len(z)), hinges(z, knots)])
    cost = np.r_[1.0, hinges(mean_of, knots).mean(axis=0) + _HINGE_COST]
    cover = Cover(cost, G, residual)
    theta = cover.solve()
    allowed = (1 + _PRUNING) * (cost @ theta)
    for j in 1 + np.argsort((cost * theta)[1:]):
        cover.allow(j, False)
        trial = cover.solve() if theta[j] > 0 else theta
        if cost @ trial <= allowed:
            theta = trial
        else:
            cover.allow(j, True)
    return float(theta[0]), theta[1:].reshape(z.shape[1], len(knots))
