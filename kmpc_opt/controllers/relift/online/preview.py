"""What the controller knows at a step: its history, how sharply, and the signals ahead."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.runtime.tube import Outlook

_CLOCK_TAIL = 200
"""Steps past the horizon for which terms in k are worked out. Later, their range counts."""


class Knowledge:
    """A *forecast* has a row for each step from now, and NaN for an unknown disturbance."""

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        self._frame = blueprint.model.frame
        self._clock = blueprint.lowered.clock
        self._spread = blueprint.signal_spread[None]
        self._count, self._nothing = len(blueprint.spread), np.zeros_like(self._spread)
        self.no_forecast = np.zeros((0, self._count))

    def history(self, states: Array, inputs: Array) -> Array:
        """ξ from rows in user's units, oldest first. The oldest of each fills the rest."""
        frame = self._frame
        t = self._blueprint.lowered.terms
        x = frame.scale_states(states)[::-1]
        u = frame.scale_inputs(inputs)[::-1] if len(inputs) else np.zeros((1, frame.m))
        return np.array(
            [
                x[min(lag, len(x) - 1), i] if i < frame.n else u[min(lag, len(u)) - 1, i - frame.n]
                for i, lag in self._blueprint.lowered.slots[: t.own]
            ]
            + [0.0] * (t.size - t.own)
        )

    def forecast(self, last: Array, given: Array | None) -> tuple[Array, bool]:
        """The last forecast, one step on and under newer values; and whether they agree with it."""
        if given is None:
            return last[1:], True
        given = given / self._frame.disturbance_unit
        old = last[1:]
        if lumps := self._count - given.shape[1]:
            given = np.pad(given, ((0, 0), (0, lumps)), constant_values=np.nan)
        merged = np.full((max(len(given), len(old)), self._count), np.nan)
        merged[: len(old)] = old
        before = merged[: len(given)]
        allowed = np.where(np.isnan(before), self._blueprint.spread, 0.0) + 1e-9
        agrees = not (np.abs(given - np.nan_to_num(before)) > allowed).any()
        np.copyto(before, given, where=~np.isnan(given))
        return merged, agrees

    def outlook(self, start: Array, blur: Array, k: int, forecast: Array) -> tuple[Outlook, Array]:
        """With the signals that a plan expects: a measured one keeps its last known value."""
        timed = len(self._clock.unit)
        d = self._count
        if not (timed or len(forecast)):
            return Outlook(start, blur, self._nothing, self._spread), self._nothing
        rows = max(len(forecast), (self._blueprint.horizon + _CLOCK_TAIL) * bool(timed))
        signals = np.zeros((rows + 1, d + timed))
        spread = np.repeat(self._spread, rows + 1, axis=0)
        if timed:
            signals[:-1, d:] = self._clock(np.arange(k, k + rows))
            spread[:-1, d:] = 0.0
        expected = signals.copy()
        for i, count in enumerate((~np.isnan(forecast)).sum(axis=0).tolist()):
            if count:
                signals[:count, i] = expected[:count, i] = forecast[:count, i]
                spread[:count, i], expected[count:, i] = 0.0, forecast[count - 1, i]
        return Outlook(start, blur, signals, spread), expected
