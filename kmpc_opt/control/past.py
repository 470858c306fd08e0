"""The inputs before a start, where none are given."""

from __future__ import annotations

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem


def input_before(problem: Problem, frame: Frame, x: Array) -> Array:
    """The steady input, except that transfer functions rest at x under the input that holds it."""
    steady = frame.centre[frame.n :]
    if problem.spec.transfer is None or (plant := problem.plant) is None:
        return steady
    return plant.holding(x, steady, frame.admissible[frame.n :])
