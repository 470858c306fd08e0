"""What is known of the signals ahead: the measured disturbances, and the terms in k."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.runtime.rounding import SIGNAL_ROUNDING
from kmpc_opt.runtime.tube import InitialSet
from kmpc_opt.runtime.tuning import TUNING


class Previews:
    """A *preview* has a row for each step from now, and NaN for a disturbance that is not known."""

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._horizon = blueprint.horizon
        self._unit = blueprint.model.frame.disturbance_unit
        self._time_terms = blueprint.lowered.time_terms
        self._bound = blueprint.disturbance_bound
        self._signal_bound = blueprint.signal_bound[None]
        self._signal_centre = blueprint.signal_centre[None]
        self._centre = blueprint.signal_centre[: len(self._bound)]
        self._times = slice(len(self._bound), len(self._bound) + len(self._time_terms))
        self._ahead = TUNING.terminal.time_preview if blueprint.has_terminal_set else 1
        self._no_signals = np.zeros_like(self._signal_bound)
        self._nothing = np.zeros((0, len(self._bound)))

    def read(self, given: Array | None) -> Array:
        """A step's preview holds only what that step was given. All else counts by its bound."""
        if given is None:
            return self._nothing
        preview = np.full((len(given), len(self._bound)), np.nan)
        preview[:, : len(self._unit)] = given / self._unit
        return preview

    def confirms(self, last: Array, preview: Array) -> bool:
        """Whether a preview repeats all that the last one had promised, and keeps the bounds."""
        promised = last[1:]
        if not len(promised):
            return not self.beyond_bound(preview)
        if len(preview) < len(promised) or self.beyond_bound(preview):
            return False
        repeated = np.abs(preview[: len(promised)] - promised) <= SIGNAL_ROUNDING
        return bool((repeated | np.isnan(promised)).all())

    def beyond_bound(self, preview: Array) -> bool:
        allowed = self._bound + SIGNAL_ROUNDING
        return bool(len(preview) and (np.abs(preview - self._centre) > allowed).any())

    def initial_set(
        self, history: Array, error: Array, k: int, preview: Array
    ) -> tuple[InitialSet, Array]:
        """The initial set at step k, and the signals that a plan expects.

        The plan expects a measured disturbance to keep its last known value, and any other to be
        zero. A tube takes each that is not known at the middle of its range.
        """
        reads_time = len(self._time_terms) > 0
        if not (reads_time or len(preview)):
            initial = InitialSet(history, error, self._signal_centre, self._signal_bound)
            return initial, self._no_signals
        known_rows = len(preview)
        if reads_time:
            known_rows = max(known_rows, self._horizon + self._ahead)
        # One more row, in which nothing is known, holds for all later stages.
        signal_error = np.repeat(self._signal_bound, known_rows + 1, axis=0)
        expected = np.zeros_like(signal_error)
        if reads_time:
            expected[:-1, self._times] = self._time_terms(np.arange(k, k + known_rows))
            signal_error[:-1, self._times] = 0.0
        signals = expected + self._signal_centre
        for i, count in enumerate((~np.isnan(preview)).sum(axis=0).tolist()):
            if count:
                signals[:count, i] = expected[:count, i] = preview[:count, i]
                signal_error[:count, i] = 0.0
                expected[count:, i] = preview[count - 1, i]
        return InitialSet(history, error, signals, signal_error), expected
