"""The array type used throughout, and points that fill a box."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]


def spread_points(count: int, dimension: int) -> Array:
    """Rows in the unit cube. Multiples of square roots spread them with no random generator."""
    return np.outer(np.arange(1, count + 1), np.sqrt(np.arange(dimension) + 2.5)) % 1
