"""The Hessian of the economic objective along a plan, in compiled code."""

from __future__ import annotations

import math

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel
from kmpc_opt.runtime.rollout import Objective, set_signals
from kmpc_opt.runtime.tape import Stage, Tape, differentiate, evaluate
from kmpc_opt.runtime.tuning import TUNING

_STEP = TUNING.sqp.difference_step


@kernel
def objective_hessians(
    tape: Tape, stage: Stage, objective: Objective, plan: Array, bent: np.ndarray, hessians: Array
) -> None:
    """Fill ``hessians`` by stage, along the ``bent`` slots, from differences of the gradient."""
    slots = tape.size + tape.m
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    for l in range(len(hessians)):
        for s in range(slots):
            stage.value[s] = plan[l, s]
        set_signals(tape, stage.value, objective.signals, l)
        for a in range(len(bent)):
            for b in range(len(bent)):
                hessians[l, a, b] = 0.0
            for side in (-1.0, 1.0):
                stage.value[bent[a]] = plan[l, bent[a]] + side * _STEP
                evaluate(tape, stage)
                differentiate(tape, stage)
                for r in range(tape.n, tape.rows):
                    factor = objective.prices.linear[l, slots + r - tape.n] * side / (2 * _STEP)
                    for g in range(starts[r], starts[r + 1] if factor != 0 else 0):
                        for b in range(len(bent)):
                            if tape.gradient_place[g] == bent[b]:
                                hessians[l, a, b] += factor * stage.gradient[g]
            stage.value[bent[a]] = plan[l, bent[a]]
            for b in range(len(bent)):
                if not math.isfinite(hessians[l, a, b]):
                    hessians[l, a, b] = 0.0
