"""The paper's Assumption 1 on Ψ, checked on samples of the region.

``build_lifting`` has already refused dependent observables and shifted Ψ to vanish at the
set-point, which is Assumption 2.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame, describe_point

_POINTS = 200
"""The points, or pairs of points, of the region on which Ψ is tried."""


def check_lifting(lifting: Lifting, frame: Frame, rng: np.random.Generator) -> tuple[Check, ...]:
    """The checks that Ψ has a Jacobian of full rank, and is Lipschitz."""
    ends = frame.admissible[: frame.n]
    first, second = rng.uniform(ends[:, 0], ends[:, 1], size=(2, _POINTS, frame.n))
    # Segments that end on a corner or at the set-point meet a kink that lies just there.
    first[:20] = np.where(rng.random((20, frame.n)) < 0.5, ends[:, 0], ends[:, 1])
    first[20:30] = frame.centre[: frame.n]
    return _full_rank(lifting, frame, first), _lipschitz(lifting, frame, first, second)


def _full_rank(lifting: Lifting, frame: Frame, points: Array) -> Check:
    ends = frame.admissible[: frame.n]
    slopes = []
    for i, step in enumerate(np.diag(1e-6 * frame.unit[: frame.n])):
        ahead = np.minimum(points + step, ends[:, 1])
        behind = np.maximum(points - step, ends[:, 0])
        distance = (ahead - behind)[:, [i]] / frame.unit[i]
        slopes.append((lifting(ahead) - lifting(behind)) / distance)
    least = np.linalg.svd(np.nan_to_num(np.stack(slopes, axis=2)), compute_uv=False)[:, -1]
    if least.min() < 1e-6:
        raise InputError(
            f"{lifting.observables.problem.source}: lifting: the Jacobian of the observables loses "
            f"rank at {describe_point(frame.states, points[least.argmin()])}, so the state cannot "
            "be recovered there. Add observables, or set lifting.include_state = true."
        )
    return Check("lifting_rank", True, f"the Jacobian of Ψ has rank {frame.n} on all samples")


def _lipschitz(lifting: Lifting, frame: Frame, first: Array, second: Array) -> Check:
    """Halve segments towards their steeper half. The slope of a Lipschitz Ψ levels off."""
    slopes = []
    for _ in range(30):
        middle = (first + second) / 2
        left, right = (np.abs(lifting(end) - lifting(middle)) for end in (first, second))
        steeper = (left.max(axis=1) > right.max(axis=1))[:, None]
        first, second = np.where(steeper, first, middle), np.where(steeper, middle, second)
        length = np.linalg.norm((second - first) / frame.unit[: frame.n], axis=1)
        slopes.append((np.maximum(left, right) / np.maximum(length, 1e-14)[:, None]).max(axis=0))
    growing = ~(slopes[-1] <= 10 * np.maximum(slopes[14], 1.0))
    if growing.any():
        name = lifting.names[int(growing.argmax())]
        return Check("lifting_lipschitz", False, f"the observable {name} is not Lipschitz")
    return Check("lifting_lipschitz", True, f"Ψ has slopes up to {slopes[-1].max():.3g}, scaled")
