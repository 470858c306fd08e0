"""The last guard on an input: its limits and rates hold here, whatever else has failed."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.schema import Spec

_SAME_INPUT = 1e-13
"""Scaling a filter's wanted input there and back changes it by less than this."""


class Actuator:
    def __init__(self, spec: Spec, frame: Frame) -> None:
        self._centre, self._unit = frame.centre[frame.n :], frame.unit[frame.n :]
        self._low, self._high = frame.admissible[frame.n :].T.copy()
        moves = np.array([item.moves or (-np.inf, np.inf) for item in spec.inputs.values()])
        self._moves = moves.T if np.isfinite(moves).any() else None

    def scaled(self, u: Array) -> Array:
        return (u - self._centre) / self._unit

    def command(self, planned: Array, last: Array, wanted: Array | None) -> Array:
        """The input in the user's units, from the scaled ``planned`` and ``last`` ones."""
        u: Array = np.where(np.isnan(planned), last, planned) * self._unit + self._centre
        if wanted is not None and np.abs((u - wanted) / self._unit).max() < _SAME_INPUT:
            u = wanted
        if self._moves is not None:
            least, most = last * self._unit + self._centre + self._moves
            u = np.minimum(np.maximum(u, least), most)
        return np.minimum(np.maximum(u, self._low), self._high)
