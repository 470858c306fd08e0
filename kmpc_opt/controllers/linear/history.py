"""The measured past as one vector h: the stacked history ξ, then the states, newest first."""

from __future__ import annotations

import math

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.past import input_before
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.problem.problem import Problem

_RUNAWAY = 1e6
"""An unstable model's predictions stop at this scaled size, so that they stay finite."""


class History:
    """Builds and shifts such vectors. It holds none, so a rejected measurement changes nothing."""

    def __init__(self, model: KoopmanModel) -> None:
        self._model = model
        frame = model.frame
        system = model.system
        self._centre = frame.centre[: frame.n]
        self._unit = frame.unit[: frame.n]
        self._lifted = system.state_slot(0)
        self._states = slice(system.stacked_size, system.stacked_size + frame.n)
        self._input = system.input_slot(1) if system.delta else None
        # A shift fills each entry from the one a step newer, which lies one stride before it.
        strides = np.concatenate(
            [
                np.full(system.size * (system.tau + 1), system.size),
                np.full(frame.m * system.delta, frame.m),
                np.full(frame.n * (system.tau + 1), frame.n),
            ]
        )
        self._shift = np.maximum(np.arange(len(strides)) - strides, 0)

    def following(self, history: Array, x: Array, u: Array) -> Array:
        """The history after the scaled input u was applied and the state x was measured."""
        shifted = history[self._shift]
        shifted[self._lifted] = self._lift(x)
        shifted[self._states] = (x - self._centre) / self._unit
        if self._input is not None:
            shifted[self._input] = u
        return shifted

    def predicted(self, history: Array, u: Array) -> Array:
        """The same without a measurement, for which the model's prediction stands in."""
        A, B = self._model.system.stacked
        shifted = history[self._shift]
        with np.errstate(all="ignore"):
            prediction = np.nan_to_num(A @ history[: len(A)] + B @ u)
        shifted[: len(A)] = np.clip(prediction, -_RUNAWAY, _RUNAWAY)
        shifted[self._states] = shifted[: len(self._centre)]
        return shifted

    def starting(self, x: Array, past: Array | None = None, inputs: Array | None = None) -> Array:
        """The history that ends in x. With no ``past``, x has always stood there."""
        frame = self._model.frame
        system = self._model.system
        states = np.tile(x, (system.tau + 1, 1))
        if past is not None:
            states[1:] = past[::-1]
        moves = np.zeros((system.delta, frame.m)) if inputs is None else frame.scale_inputs(inputs)
        lifted = [self._lift(state) for state in states]
        return np.concatenate([*lifted, moves[::-1].ravel(), frame.scale_states(states).ravel()])

    def resting(self, problem: Problem, x: Array) -> Array:
        """The history of a start at x, of which no more is known."""
        before = input_before(problem, self._model.frame, x)
        return self.starting(x, None, np.tile(before, (self._model.system.delta, 1)))

    def _lift(self, x: Array) -> Array:
        s = self._model.lifting(x)
        if not math.isfinite(sum(s.tolist())):
            raise InputError(
                f"The lifting is not finite at the measurement "
                f"{describe_point(self._model.frame.states, x)}. It was not used; check the sensor."
            )
        return s
