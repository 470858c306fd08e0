"""Chooses the tube's weight ε, and how long its centre is free, on the undisturbed closed loop.

A high weight leaves the motion to the nominal plan, which is costly where the model is poor.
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
from kmpc_opt.controllers.a_kmpc.model import coefficients_per_stage
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.errors import KmpcError
from kmpc_opt.progress import bar, log
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.world import World


def tuned_blueprint(design: Design[Blueprint]) -> Blueprint:
    """The blueprint at the highest weight that costs little, or at the user's."""
    blueprint = design.blueprint
    weight = design.problem.spec.controller.tube_weight
    assert blueprint.tube is not None
    system = blueprint.model.system
    size = blueprint.horizon * coefficients_per_stage(system, len(blueprint.tube.q))
    if size > TUNING.most_tried_coefficients:
        weight = TUNING.tube_weights[-1] if weight == "auto" else weight
        return replace(blueprint, tube_weight=weight)
    few = TUNING.free_centre_stages
    can_shorten = blueprint.horizon - system.tau >= 2 * few
    if weight != "auto" and not can_shorten:
        return replace(blueprint, tube_weight=weight)
    log.info("Trying the tube's weight on the closed loop")
    convex = design.with_fixed_multipliers()
    start = _start(design)
    with bar("Trying the tube's weight", " runs") as advance:

        @functools.cache
        def cost(weight: float, stages: int | None = None) -> float:
            advance()
            trial = replace(blueprint, tube_weight=weight, centre_stages=stages)
            return _loop_cost(replace(convex, blueprint=trial), start)

        if weight == "auto":
            weight = _highest_cheap(cost)
        shorten = can_shorten and cost(weight, few) < TUNING.little_dearer * cost(weight)
    return replace(blueprint, tube_weight=weight, centre_stages=few if shorten else None)


def _highest_cheap(cost: Callable[[float], float]) -> float:
    """Lower the weight until it does as well as the lowest, and lowering it gains little more."""
    lowest = TUNING.tube_weights[-1]
    for weight, lower in itertools.pairwise(TUNING.tube_weights):
        to_match = min(cost(lower), cost(lowest))
        if cost(weight) <= TUNING.little_dearer * to_match and cost(weight) < np.inf:
            return weight
    return lowest


def _start(design: Design[Blueprint]) -> Array:
    """The problem's start, or else a farther one that has a plan."""
    frame = design.model.frame
    own = initial_state(design.problem, design.model)
    room = frame.room[: frame.n]
    if (np.abs(frame.scale_states(own)) >= TUNING.trial_starts[-1] * room).any():
        return own
    probes = (frame.unscale_states(share * room) for share in TUNING.trial_starts)
    starting = History(design.model).starting
    return next((x for x in probes if start_is_feasible(design.blueprint, starting(x))), own)


def _loop_cost(design: Design[Blueprint], start: Array) -> float:
    """J under the default solver, raised for a wide tube, or infinity if anything went wrong."""
    world = World.of(design)
    calm = np.zeros(len(world.names))
    try:
        result = closed_loop(
            Controller(design, None, {}), world, start, lambda _: calm, TUNING.trial_steps
        )
    except KmpcError:
        return np.inf
    if result.violations or result.fallbacks:
        return np.inf
    frame = design.model.frame
    widest = np.nanmax(result.upper - result.lower, axis=0) / (frame.unit * frame.room)
    return result.J * TUNING.halving_worth ** float(np.log2(max(widest.max(), TUNING.thin_tube)))
