"""The inputs before a start, where none are given."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem


def input_before(problem: Problem, frame: Frame, x: Array) -> Array:
    """The steady input, except that transfer functions rest at x under the input that holds it."""
    steady = frame.centre[frame.n :]
    if problem.spec.transfer is None or (plant := problem.plant) is None:
        return steady
    return plant.holding(x, steady, frame.admissible[frame.n :])


def input_errors(problem: Problem, frame: Frame, x: Array, inputs: Array) -> Array:
    """How far each past input may be off. Only one that ``input_before`` read off a noisy x is."""
    noise = np.array([state.noise for state in problem.spec.states.values()])
    if problem.spec.transfer is None or not noise.any() or (plant := problem.plant) is None:
        return np.zeros_like(inputs)
    guessed = (inputs == input_before(problem, frame, x)).all(axis=1)
    return np.outer(guessed, plant.holding_error(noise, frame.admissible[frame.n :]))
