"""Runs a design's undisturbed loop, to see whether it reaches its set-point, and at what cost."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.errors import KmpcError
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.progress import log, pacer
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.world import World

_LONGEST = 600
_STAY = 15
"""Steps that the loop must stay near the set-point."""
_MOST_WORK = 1.5e11
"""The multiplications that all steps together may take, which is under a minute."""


@dataclass(frozen=True, eq=False)
class Rehearsed:
    """A design that says whether it settles, and its loop's J."""

    design: Design
    cost: float


def rehearse(design: Design) -> Rehearsed:
    """Near is within 1 % of the start's distance, or 0.1 % of the ranges.

    Where a step is much work the run is cut short, and may leave it open whether the loop settles.
    """
    steps = min(int(_MOST_WORK / max(design.scheme.step_work(design), 1.0)), _LONGEST)
    if steps < _STAY:
        return Rehearsed(design, np.inf)
    log.info("Running the loop with no disturbance, to see whether it settles")
    frame = design.model.frame
    world = World.of(design)
    start = initial_state(design.problem, design.model)
    calm = np.zeros(len(world.names))
    near = max(0.01 * np.abs(frame.scale_states(start)).max(), 1e-3)
    stayed = [0]
    counter = itertools.count(1)
    report = pacer()

    def arrived(x: Array) -> bool:
        report("Running the loop with no disturbance: step %d of at most %d", next(counter), steps)
        stayed[0] = stayed[0] + 1 if np.abs(frame.scale_states(x)).max() <= near else 0
        return stayed[0] >= _STAY

    try:
        controller = Controller(design.with_fixed_multipliers(), None, {})
        run = closed_loop(controller, world, start, lambda _: calm, steps, until=arrived)
    except KmpcError:  # the user's own run will say why
        return Rehearsed(design, np.inf)
    if stayed[0] >= _STAY:
        return Rehearsed(replace(design, settles=True), run.J)
    if steps < _LONGEST and not run.diverged:
        return Rehearsed(design, run.J)
    fate = "diverges" if run.diverged else _fate(frame.scale_states(run.states), near)
    if fate is None:
        return Rehearsed(design, run.J)
    note = (
        f"Warning: the loop does not settle at the set-point. With no disturbance it {fate}, and "
        f"is at {describe_point(frame.states, run.states[-1])} after {len(run.inputs)} steps."
    )
    return Rehearsed(replace(design, settles=False, notes=(*design.notes, note)), run.J)


def _fate(x: Array, near: float) -> str | None:
    """None for a loop that may only be slow."""
    earlier, later = np.array_split(x, 4)[2:]
    before, moved = (np.abs(part[-1] - part[0]).max() for part in (earlier, later))
    path = np.abs(np.diff(later, axis=0)).max(axis=1).sum()
    if path > 3 * moved + near:
        return "keeps swinging" if np.abs(later).max() >= 0.98 * np.abs(earlier).max() else None
    # If it is slowing down, the way still to go is a geometric sum.
    to_go = moved * moved / (before - moved) if moved < 0.9 * before else np.inf
    stuck = np.abs(x[-1]).max() - (0.0 if moved < 1e-9 else to_go) > near
    return "comes to rest elsewhere" if stuck else None
