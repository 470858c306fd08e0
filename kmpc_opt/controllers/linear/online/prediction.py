"""The box in which the model and its error bounds place the next reading.

Every linear controller's tube holds this box at its next stage. So a reading outside it proves that
some assumption of the guarantee is broken.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import READING_TOLERANCE
from kmpc_opt.controllers.linear.blueprint import Blueprint


class Prediction:
    """It works on the vectors of ``History``, in scaled units."""

    def __init__(self, blueprint: Blueprint) -> None:
        model = blueprint.model
        system = model.system
        sets = blueprint.uncertainty
        n = model.frame.n
        A, B = system.stacked
        self._A, self._B = A[:n], B[:n]
        self._stacked = system.stacked_size
        self._states = slice(self._stacked, self._stacked + n)
        self._envelope = sets.envelope
        self._box = sets.box[:n]
        disturbances = np.abs(sets.generators[:n]).sum(axis=1)
        self._apart_from_residual = disturbances + sets.margin(1)[:n] + READING_TOLERANCE
        self._narrowest = self._apart_from_residual + np.minimum(
            sets.envelope.offset[:n], self._box
        )

        def place(signal: int, lag: int) -> int:
            """Of a channel of the bound φ, in the history followed by the present input."""
            if signal < n:
                return self._stacked + lag * n + signal
            first = system.input_slot(lag).start if lag else self._stacked + n * (system.tau + 1)
            return first + signal - n

        self._channels = [place(*channel) for channel in model.channels]

    def explains(self, last: Array, error: Array | None, u: Array, following: Array) -> bool:
        """Whether the newest reading in ``following`` can come of the ``last`` history under u.

        ``error`` bounds that of the last history, if it holds a prediction.
        """
        centre = self._A @ last[: self._stacked] + self._B @ u
        innovation = np.abs(following[self._states] - centre)
        if (innovation <= self._narrowest).all():
            return True
        if error is None:
            varying = self._envelope(np.concatenate((last, u))[self._channels])
            residual = np.minimum(varying[: len(centre)], self._box)
        else:
            residual = self._box + np.abs(self._A) @ error
        return bool((innovation <= self._apart_from_residual + residual).all())
