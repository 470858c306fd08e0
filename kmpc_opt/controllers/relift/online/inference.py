"""Reads disturbances off the measurements, for the outputs of transfer functions that allow it.

On such an output the remembered history is an exact run of the model under the values that were
read, even where a prediction stands in for a lost sample. So it has no estimation error. In its
place, the next few values that are read may pass their bounds, by what makes up for the prediction.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.model.lowering import Point
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.tube import InitialSet

_NEGLIGIBLE = 1e-14
"""A generator this small is rounding alone."""


class Inference:
    """An *error* here holds generators of the true ξ less the remembered one."""

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        tape = blueprint.tape
        self._n = tape.n
        first_time_term = blueprint.inputs.stop + len(blueprint.disturbance_bound)
        known = range(tape.first_past_disturbance, tape.first_unknown)
        self.newest = [s for s in known if tape.size <= tape.source[s] < first_time_term]
        """The slots that each measurement fills in."""
        self.is_used = bool(self.newest)
        self.disturbances = tape.source[self.newest] - tape.size - tape.m
        """The disturbance that each of them holds."""

        slopes = Point(blueprint.lowered).expand().jacobian()
        copies = np.eye(tape.channels)[tape.source[tape.n :]]
        step = np.vstack([slopes[: tape.n, : tape.channels], copies])
        self._A = step[:, : tape.size]
        entering = step[:, tape.source[self.newest]]
        self.bound = blueprint.disturbance_bound[self.disturbances]
        self._unseen = entering * self.bound
        self.effect = entering[: tape.n]
        """Of those disturbances on the next states."""
        self.cause = np.linalg.pinv(self.effect)

        disturbed_states = np.flatnonzero(self.effect.any(axis=1))
        self._outputs = np.isin(blueprint.signal_of_slot[: tape.size], disturbed_states)
        self.exact = self._outputs.copy()
        """Marks the slots with no estimation error."""
        self.exact[known.start : known.stop] = True

    def checks(self) -> tuple[Check, ...]:
        """Whether an error in the values that were read dies out. If not, rounding alone grows."""
        if not self.is_used:
            return ()
        radius = spectral_radius(self._corrected(np.eye(len(self._A))))
        detail = f"the recursion that reads the disturbances has the spectral radius {radius:.4f}"
        return () if radius < 1 else (Check("inference_stable", False, detail),)

    def after_loss(self, error: Array | None) -> Array:
        if error is None:
            return self._unseen
        return np.hstack([self._still_felt(self._A @ error), self._unseen])

    def after_sample(self, error: Array) -> Array | None:
        """None once the last prediction has left the history. What is read is then true again."""
        error = self._still_felt(self._corrected(error))
        return error if error.size else None

    def widened(self, initial: InitialSet, error: Array | None) -> InitialSet:
        """With the bounds on the values that will be read, if the next samples arrive."""
        extra = []
        while error is not None:
            extra.append(np.abs(self.cause @ self._A[: self._n] @ error).sum(axis=1))
            error = self.after_sample(error)
        usual = initial.signal_error
        stages = np.arange(max(len(extra) + 1, len(usual)))
        signal_error = usual[np.minimum(stages, len(usual) - 1)]
        signal_error[: len(extra), self.disturbances] += extra
        return initial._replace(signal_error=signal_error)

    def _corrected(self, error: Array) -> Array:
        """The error one sample later: the values that are read take on that of the states."""
        error = self._A @ error
        error[self.newest] = -self.cause @ error[: self._n]
        error[: self._n] = 0.0
        return error

    def _still_felt(self, error: Array) -> Array:
        """The generators that still move an output's history."""
        return error[:, (np.abs(error[self._outputs]) > _NEGLIGIBLE).any(axis=0)]
