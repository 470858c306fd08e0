"""Chooses the tube's price, and how long its centre is free, on the undisturbed closed loop.

A high price makes the nominal plan carry the motion, which is dear where the nominal model is poor.
The guarantee holds under every choice.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.errors import KmpcError
from kmpc_opt.progress import log
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.world import World

WEIGHTS = (1.0, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001)
_HALVING = 1.02
"""The factor on the loop's cost that a tube of half the width is worth."""
_LITTLE = 1.005

_THIN = 0.05
"""Below this share of the room, a narrower tube is worth nothing more."""

_FEW_STAGES = 4
_STEPS = 60
_PROBES = (0.5, 0.25, 0.1)
"""Shares of the way from the set-point to the limits. A start nearer than the last shows little."""


def tuned(design: Design) -> Blueprint:
    """The blueprint at the highest price that costs little, or at the user's."""
    blueprint = design.blueprint
    weight = design.problem.spec.controller.tube_weight
    can_shorten = blueprint.horizon - design.model.system.tau >= 2 * _FEW_STAGES
    if weight != "auto" and not can_shorten:
        return replace(blueprint, tube_weight=weight)
    log.info("Trying the tube's price on the closed loop")
    convex = design.with_fixed_multipliers()
    start = _start(design)

    @functools.cache
    def cost(weight: float, stages: int | None = None) -> float:
        trial = replace(blueprint, tube_weight=weight, centre_stages=stages)
        return _loop_cost(replace(convex, blueprint=trial), start)

    if weight == "auto":
        weight = highest_cheap(cost)
    # The centre's variables take most of a step's time, and its early ones do most of its work.
    shorten = can_shorten and cost(weight, _FEW_STAGES) < _LITTLE * cost(weight)
    return replace(blueprint, tube_weight=weight, centre_stages=_FEW_STAGES if shorten else None)


def highest_cheap(cost: Callable[[float], float]) -> float:
    """Lower the price until it does as well as the lowest, and lowering it gains little more."""
    lowest = WEIGHTS[-1]
    for weight, lower in itertools.pairwise(WEIGHTS):
        if cost(weight) <= _LITTLE * min(cost(lower), cost(lowest)) and cost(weight) < np.inf:
            return weight
    return lowest


def _start(design: Design) -> Array:
    """The problem's start, or else a farther one that has a plan."""
    frame = design.model.frame
    own = initial_state(design.problem, design.model)
    room = frame.room[: frame.n]
    if (np.abs(frame.scale_states(own)) >= _PROBES[-1] * room).any():
        return own
    probes = (frame.unscale_states(share * room) for share in _PROBES)
    starting = History(design.model).starting
    return next((x for x in probes if start_is_feasible(design.blueprint, starting(x))), own)


def _loop_cost(design: Design, start: Array) -> float:
    """J under the default solver, raised for a wide tube, or infinity if anything went wrong."""
    world = World.of(design)
    calm = np.zeros(len(world.names))
    try:
        result = closed_loop(Controller(design, None, {}), world, start, lambda _: calm, _STEPS)
    except KmpcError:
        return np.inf
    if result.violations or result.fallbacks:
        return np.inf
    frame = design.model.frame
    widest = np.nanmax(result.upper - result.lower, axis=0) / (frame.unit * frame.room)
    return result.J * _HALVING ** float(np.log2(max(widest.max(), _THIN)))
