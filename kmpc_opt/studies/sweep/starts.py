"""The starts from which a design has a plan, outlined along rays from the set-point."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.errors import InputError
from kmpc_opt.studies.bisection import last_feasible

_MOST_PLANES = 6
"""A figure has room for this many panels."""
_HALVINGS = 9
"""An edge is found to 1/512 of the way to it, which is finer than a drawn line."""
_RAYS_A_SIDE = 4
"""The first outline has this many points towards each side of the region."""
_REFINEMENTS = 4
"""The gap between two of those points is halved up to this many times."""
_STRAIGHT = 0.005
"""An outline is refined where it bends by more than this share of the region."""

Feasible = Callable[[Array], bool]


def feasible_starts(design: Design) -> dict[str, Any]:
    """An outline in each plane of states, with the other states at their set-points.

    The plant has rested at the start, under the steady input. One state has an interval.
    With no terminal set there is no set-point, and the problem's start takes its place.
    """
    frame = design.model.frame
    planner = design.with_fixed_multipliers().controller().planner
    is_steady = design.problem.spec.controller.terminal
    centre = frame.centre[: frame.n] if is_steady else initial_state(design.problem, design.model)
    box = frame.admissible[: frame.n]

    def feasible(states: list[int], values: Array) -> bool:
        x = centre.copy()
        x[states] = values
        try:
            return planner.feasible(x)
        except InputError:  # The lifting is not finite there.
            return False

    slices = [
        {
            "states": [frame.states[i] for i in states],
            "region": box[states],
            "setpoint": centre[states],
            "outline": outline(functools.partial(feasible, states), centre[states], box[states]),
        }
        for states in planes(frame.n)
    ]
    return {"scale": design.scale, "slices": slices}


def planes(n: int) -> list[list[int]]:
    """Every pair of a few states. Many states go two by two.

    >>> planes(1), planes(3), planes(5)
    ([[0]], [[0, 1], [0, 2], [1, 2]], [[0, 1], [2, 3], [3, 4]])
    """
    pairs = [list(pair) for pair in itertools.combinations(range(n), min(n, 2))]
    if len(pairs) > _MOST_PLANES:
        pairs = [[min(i, n - 2), min(i, n - 2) + 1] for i in range(0, n, 2)]
    return pairs[:_MOST_PLANES]


def outline(feasible: Feasible, centre: Array, box: Array) -> Array:
    """Feasible points at the edge of a set that is star-shaped about ``centre``, in their order."""

    def edge(target: Array) -> Array:
        return last_feasible(feasible, centre, target, _HALVINGS)

    if len(centre) == 1:
        return np.array([edge(end) for end in box.T])
    width = box[:, 1] - box[:, 0]

    def between(first: tuple[Array, Array], last: tuple[Array, Array], depth: int) -> list[Array]:
        """The edge between two rays, each given as its target and its point on the edge."""
        target = (first[0] + last[0]) / 2
        middle = target, edge(target)
        chord = (last[1] - first[1]) / width
        offset = (middle[1] - first[1]) / width
        bend = abs(chord[0] * offset[1] - chord[1] * offset[0])
        if depth == 1 or bend <= _STRAIGHT * np.hypot(*chord):
            return [middle[1]]
        return [*between(first, middle, depth - 1), middle[1], *between(middle, last, depth - 1)]

    corners = np.column_stack([box[0, [0, 1, 1, 0, 0]], box[1, [0, 0, 1, 1, 0]]])
    sides = [
        np.linspace(a, b, _RAYS_A_SIDE, endpoint=False) for a, b in itertools.pairwise(corners)
    ]
    rays = [(target, edge(target)) for target in np.vstack(sides)]
    return np.array(
        [
            point
            for first, last in itertools.pairwise([*rays, rays[0]])
            for point in (first[1], *between(first, last, _REFINEMENTS))
        ]
    )
