"""The ranges of the disturbances, which need not be symmetric."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.problem.schema import Spec


def disturbance_ends(spec: Spec) -> Array:
    """A row of (least, greatest) for each disturbance."""
    return np.reshape([item.ends for item in spec.disturbances.values()], (-1, 2))


def between(ends: Array, shares: Array) -> Array:
    """Rows of shares from -1 to 1, as values from the least to the greatest of each range."""
    low, high = ends.T
    return np.clip((low + high) / 2 + shares * ((high - low) / 2), low, high)
