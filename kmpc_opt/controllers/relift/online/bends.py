"""Bounds on the path of a delayed state between samples, where no earlier tube gives them.

A slot of the history holds each step's bend as its error. A plant with no such path has no slots.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint


class Bends:
    """Each method changes the history's ``error`` in place."""

    def __init__(self, blueprint: ReliftBlueprint) -> None:
        self._blueprint = blueprint
        self._equations = equations = blueprint.lowered.equations
        states = {}
        if equations is not None:
            # A signal's number and its channel differ by the delayed slots.
            signals = equations.bend_channel - (blueprint.tape.size - blueprint.tape.n)
            states = dict(zip(signals.tolist(), equations.remembered.tolist(), strict=True))
        slots = blueprint.lowered.slots
        self._slots = [s for s, (signal, _) in enumerate(slots) if signal in states]
        self._states = [states[slots[s][0]] for s in self._slots]
        self._is_newest = np.array([slots[s][1] == 1 for s in self._slots])

    def begin(self, history: Array, error: Array, has_moved: bool) -> None:
        """Before a start. A plant that was not at rest may have taken any path in the region."""
        if self._slots:
            error[self._slots] = self._of_history(history, error, has_moved)

    def keep_finite(self, history: Array, error: Array) -> None:
        """Where a step had no bound, that of any path within the region takes its place."""
        if self._slots and not np.isfinite(bends := error[self._slots]).all():
            widest = self._of_history(history, error, has_moved=True)
            error[self._slots] = np.where(np.isfinite(bends), bends, widest)

    def widen_newest(self, error: Array, innovation: Array) -> None:
        """Whatever moved a state off its prediction may have done so at any time in the step."""
        if self._slots:
            error[self._slots] += np.where(self._is_newest, np.abs(innovation[self._states]), 0.0)

    def _of_history(self, history: Array, error: Array, has_moved: bool) -> Array:
        """A shaped curve leaves the chord by a share of how much the history varies."""
        blueprint = self._blueprint
        equations = self._equations
        assert equations is not None and blueprint.model.past_bend is not None
        n = blueprint.tape.n
        signals = blueprint.signal_of_slot[: len(history)]
        ranges = np.zeros(n + blueprint.tape.m)
        for i in np.unique(signals[signals < len(ranges)]):
            own = signals == i
            ranges[i] = (history + error)[own].max() - (history - error)[own].min()

        times = np.r_[0.0, equations.segment_end][:, None]
        of_states = np.abs(equations.curve[..., -1] - times).max(axis=0)
        of_inputs = np.abs(equations.curve[..., :-1]).sum(axis=2).max(axis=0)
        bends = np.zeros(n)
        with np.errstate(invalid="ignore"):
            off_chord = of_states * ranges[equations.remembered] + of_inputs * ranges[n:].max()
        bends[equations.remembered] = np.nan_to_num(off_chord, nan=np.inf, posinf=np.inf)
        if has_moved:
            bends += blueprint.model.past_bend
        return bends[self._states]
