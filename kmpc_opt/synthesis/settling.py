"""Runs a design's undisturbed loop, to see whether it reaches its set-point, and at what cost."""

from __future__ import annotations

import itertools
from collections import deque
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.errors import KmpcError
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.progress import log, pacer
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.world import World

_LONGEST = 600
"""The most steps of a rehearsal. A slower loop leaves it open whether it settles."""
_NEAR_SHARE_OF_START = 0.01
_NEAR_SHARE_OF_RANGE = 1e-3
"""The loop is near the set-point within the larger of these shares."""
_SWINGING_PATH = 3.0
"""A loop swings if its path is this many times as long as the way that it has come."""
_UNDAMPED = 0.98
"""Its swing is not dying out if it keeps this share over a quarter of the run."""
_SLOWING = 0.9
"""A loop is slowing down if it moves less than this share of the quarter before."""
_AT_REST = 1e-9
"""A loop that moves less than this in a quarter of the run has stopped."""
_STILL = 0.01
"""Under an objective, a loop that moves by less than this share of "near" is at rest, anywhere."""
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
    """Run the undisturbed loop until it has stayed near the set-point.

    Where a step is much work the run is cut short, and may leave it open whether the loop settles.
    """
    steps = min(int(_MOST_WORK / max(design.scheme.step_work(design), 1.0)), _LONGEST)
    if steps < _STAY or not design.problem.spec.controller.terminal:
        return Rehearsed(design, np.inf)
    log.info("Running the loop with no disturbance, to see whether it settles")
    frame = design.model.frame
    world = World.of(design)
    start = initial_state(design.problem, design.model)
    calm = np.zeros(len(world.names))
    near = max(_NEAR_SHARE_OF_START * np.abs(frame.scale_states(start)).max(), _NEAR_SHARE_OF_RANGE)
    has_objective = design.problem.spec.controller.objective is not None
    stayed = [0]
    recent = deque([start], maxlen=_STAY)
    counter = itertools.count(1)
    report = pacer()

    def arrived(x: Array) -> bool:
        report("Running the loop with no disturbance: step %d of at most %d", next(counter), steps)
        stayed[0] = stayed[0] + 1 if np.abs(frame.scale_states(x)).max() <= near else 0
        recent.append(x)
        moves = (
            np.ptp(frame.scale_states(np.array(recent)), axis=0).max() if has_objective else np.inf
        )
        return stayed[0] >= _STAY or (len(recent) == _STAY and moves <= _STILL * near)

    try:
        controller = Controller(design.with_fixed_multipliers(), None, {})
        run = closed_loop(controller, world, start, lambda _: calm, steps, until=arrived)
    except KmpcError:  # the user's own run will say why
        return Rehearsed(design, np.inf)
    if stayed[0] >= _STAY or (has_objective and _does_as_well(run, near)):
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


def _does_as_well(run: Result, near: float) -> bool:
    """Whether the end of the run costs no more than rest near the steady state would.

    A plan may come nearer to a limit than a steady state that is safe for good, or gain by a cycle.
    """
    design = run.design
    frame = design.model.frame
    outputs = Outputs.of(design.problem, frame)
    cost = StageCost.of(design.problem, frame, outputs)
    at_rest = np.r_[frame.centre, outputs.centre]
    steady = sum(cost.priced(i, value, cost.aims[i]) for i, value in enumerate(at_rest))
    steps = len(run.inputs) // 4 if len(run.inputs) == _LONGEST else _STAY - 1
    return not run.diverged and run._mean_cost_of_last(steps) <= steady + near * design.cost_unit


def _fate(x: Array, near: float) -> str | None:
    """None for a loop that may only be slow."""
    earlier, later = np.array_split(x, 4)[2:]
    before, moved = (np.abs(part[-1] - part[0]).max() for part in (earlier, later))
    path = np.abs(np.diff(later, axis=0)).max(axis=1).sum()
    if path > _SWINGING_PATH * moved + near:
        is_undamped = np.abs(later).max() >= _UNDAMPED * np.abs(earlier).max()
        return "keeps swinging" if is_undamped else None
    # If it is slowing down, the way still to go is a geometric sum.
    to_go = moved * moved / (before - moved) if moved < _SLOWING * before else np.inf
    stuck = np.abs(x[-1]).max() - (0.0 if moved < _AT_REST else to_go) > near
    return "comes to rest elsewhere" if stuck else None
