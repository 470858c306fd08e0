"""The edge of a set of feasible starts, along a ray."""

from __future__ import annotations

from collections.abc import Callable

from kmpc_opt.arrays import Array


def last_feasible(
    feasible: Callable[[Array], bool], inside: Array, target: Array, halvings: int
) -> Array:
    """The target, or else the last feasible point that bisection finds on the way to it."""
    if feasible(target):
        return target
    for _ in range(halvings):
        middle = (inside + target) / 2
        inside, target = (middle, target) if feasible(middle) else (inside, middle)
    return inside
