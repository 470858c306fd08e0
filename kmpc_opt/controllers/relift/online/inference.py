"""Reads disturbances off the measurements, for the outputs of transfer functions that allow it.

On such an output the remembered history is an exact run of the model under the values that were
read, even where a prediction stands in for a lost sample. So it has no blur. In its place, the
next few values that are read may pass their bounds, by what makes up for the prediction's error.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.runtime.tape import expand, jacobian, new_point
from kmpc_opt.runtime.tube import Outlook

_NEGLIGIBLE = 1e-14


class Inference:
    """``newest`` lists the slots that are read, ``kinds`` their disturbances, and ``exact`` marks
    the slots with no blur. An *error* holds generators of the true ξ less the remembered one.
    """

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        t = blueprint.lowered.terms
        slots = blueprint.owners[: blueprint.lowered.terms.size]
        self.newest = [s for s in range(t.own, t.seen) if t.source[s] >= t.size]
        self.kinds = t.source[self.newest] - t.size - t.m
        expand(t, point := new_point(t))
        step = np.vstack(
            [jacobian(t, point)[: t.n, : t.channels], np.eye(t.channels)[t.source[t.n :]]]
        )
        self._n = t.n
        self._A = step[:, : t.size]
        entering = step[:, t.source[self.newest]]
        self.effect = entering[: t.n]
        self._unseen = entering * blueprint.spread[self.kinds]
        self.cause = np.linalg.pinv(self.effect)
        self._outputs = np.isin(slots, np.flatnonzero(self.effect.any(axis=1)))
        self.exact = self._outputs.copy()
        self.exact[t.own : t.seen] = True

    def after_loss(self, error: Array | None) -> Array:
        if error is None:
            return self._unseen
        return np.hstack([self._felt(self._A @ error), self._unseen])

    def after_sample(self, error: Array) -> Array | None:
        """None once the last prediction has left the history. What is read is then true again."""
        error = self._A @ error
        error[self.newest] = -self.cause @ error[: self._n]
        error[: self._n] = 0.0
        error = self._felt(error)
        return error if error.size else None

    def widened(self, outlook: Outlook, error: Array | None) -> Outlook:
        """With the bounds on the values that will be read, if the next samples arrive."""
        extra = []
        while error is not None:
            extra.append(np.abs(self.cause @ self._A[: self._n] @ error).sum(axis=1))
            error = self.after_sample(error)
        stages = np.arange(max(len(extra) + 1, len(outlook.spread)))
        spread = outlook.spread[np.minimum(stages, len(outlook.spread) - 1)]
        spread[: len(extra), self.kinds] += extra
        return outlook._replace(spread=spread)

    def _felt(self, error: Array) -> Array:
        """The generators that still move an output's history."""
        return error[:, (np.abs(error[self._outputs]) > _NEGLIGIBLE).any(axis=0)]
