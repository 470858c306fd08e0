"""The box in which the model and its error bounds place the next reading.

Every linear controller's tube holds this box at its next stage. So a reading outside it proves that
some assumption of the guarantee is broken.
"""

from __future__ import annotations

from operator import le

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import READING_TOLERANCE
from kmpc_opt.controllers.linear.blueprint import Blueprint


class Prediction:
    """It works on the vectors of ``History``, in scaled units.

    This runs at every step, so all that it reads is put in one vector: (history, input, reading).
    """

    def __init__(self, blueprint: Blueprint) -> None:
        model = blueprint.model
        system = model.system
        sets = blueprint.uncertainty
        n = model.frame.n
        stacked = system.stacked_size
        past_states = n * (system.tau + 1)
        A, B = system.stacked
        self._reading = slice(stacked, stacked + n)
        self._innovation = np.hstack([-A[:n], np.zeros((n, past_states)), -B[:n], np.eye(n)])
        self._centre = None if sets.centre is None else sets.centre[:n]
        self._growth = np.abs(A[:n])

        # The box's radius is what the disturbances take, plus the bound φ on the residual.
        disturbances = np.abs(sets.generators[:n]).sum(axis=1)
        apart_from_residual = disturbances + sets.margin(1)[:n] + READING_TOLERANCE
        self._widest = apart_from_residual + sets.box[:n]
        self._narrowest = np.minimum(apart_from_residual + sets.envelope.offset[:n], self._widest)
        self._surely_inside = self._narrowest.tolist()

        def place(signal: int, lag: int) -> int:
            if signal < n:
                return stacked + lag * n + signal
            first = system.input_slot(lag).start if lag else stacked + past_states
            return first + signal - n

        channels, knots = np.nonzero(sets.envelope.slopes[:n].any(axis=0))
        self._hinge_places = np.array([place(*model.channels[i]) for i in channels], dtype=int)
        self._knots = sets.envelope.knots[knots]
        self._slopes = sets.envelope.slopes[:n, channels, knots]

    def explains(self, last: Array, error: Array | None, u: Array, following: Array) -> bool:
        """Whether the newest reading in ``following`` can come of the ``last`` history under u.

        ``error`` bounds that of the last history, if it holds a prediction.
        """
        values = np.concatenate((last, u, following[self._reading]))
        missed = self._innovation.dot(values)
        if self._centre is not None:
            missed -= self._centre
        innovation = list(map(abs, missed.tolist()))
        if all(map(le, innovation, self._surely_inside)):
            return True
        if error is None:
            hinges = np.maximum(abs(values[self._hinge_places]) - self._knots, 0.0)
            radius = np.minimum(self._narrowest + self._slopes.dot(hinges), self._widest)
        else:
            radius = self._widest + self._growth @ error
        return all(map(le, innovation, radius.tolist()))
