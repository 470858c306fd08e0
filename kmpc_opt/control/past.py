"""The past before a start: what ``reset`` was given, and what is assumed in place of the rest."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.blueprint import Model
from kmpc_opt.control.measurements import past_rows
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem

_LAST_EXACT_STEP = 2**53
"""Beyond this, a step count is no longer exact as a floating-point number."""


@dataclass(frozen=True, eq=False)
class Past:
    """Rows of states and of inputs, oldest first, or None; and the step count at the start."""

    states: Array | None
    inputs: Array | None
    k: int

    @classmethod
    def given(cls, frame: Frame, lags: tuple[int, int], history: Any, inputs: Any, k: Any) -> Past:
        """From the arguments of ``reset``. ``lags`` are the problem's ``depths``."""
        whole = isinstance(k, int | np.integer) and not isinstance(k, bool)
        if not (whole and 0 <= k < _LAST_EXACT_STEP):
            raise InputError(f"k is {k!r}. Give the plant's step count, a whole number from 0.")
        tau, delta = lags
        return cls(
            past_rows(history, "history", tau, frame.states),
            past_rows(inputs, "inputs", delta, frame.inputs),
            int(k),
        )

    def ending_in(
        self, problem: Problem, frame: Frame, lags: tuple[int, int], x: Array, applied: Array | None
    ) -> tuple[Array, Array]:
        """The states up to the first measurement x, and the inputs up to the one ``applied``."""
        tau, delta = lags
        states = np.tile(x, (tau + 1, 1))
        inputs = np.tile(input_before(problem, frame, x), (delta, 1))
        if self.states is not None:
            states[:-1] = self.states
        if self.inputs is not None:
            inputs[:] = self.inputs
        if applied is not None:
            inputs[-1:] = applied
        return states, inputs


def depths(problem: Problem, model: Model) -> tuple[int, int]:
    """How many past states and inputs the model, the outputs and the cost read."""
    states = model.frame.states
    uses = problem.outputs.uses | (objective.uses if (objective := problem.objective) else set())
    return (
        max([model.system.tau, *(lag for name, lag in uses if name in states)]),
        max([model.system.delta, *(lag for name, lag in uses if name not in states)]),
    )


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
