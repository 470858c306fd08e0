"""The region: the box of states and inputs in which a model's error bounds hold."""

from __future__ import annotations

from operator import le

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import Certificate
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.schema import Spec
from kmpc_opt.problem.validation import check_inside
from kmpc_opt.solvers.program import TOLERANCE


class Region:
    """Judges readings and inputs in the user's units. A reading may be off by its noise."""

    def __init__(self, spec: Spec, frame: Frame, system: DelayedSystem) -> None:
        self._frame = frame
        noise = np.r_[[state.noise for state in spec.states.values()], np.zeros(frame.m)]
        self._with_noise = frame.admissible + np.outer(noise, [-1, 1])
        # A solver's answer may pass a limit by its tolerance, and the state then follows.
        forgiven = np.outer([-1, 1], TOLERANCE * frame.unit)
        widest = self._with_noise.T + forgiven
        narrowest = frame.admissible.T + np.outer([1, -1], noise) + forgiven
        self._maybe_inside = widest[:, : frame.n].tolist()
        self._surely_inside = narrowest[:, : frame.n].tolist()
        self._inputs = widest[:, frame.n :].tolist()
        # A continuous plant also reads its path between samples, which older values have shaped.
        shaping = system.tau if spec.is_differential else 0
        self._longest_state_lag = system.tau + shaping
        self._longest_input_lag = system.delta + shaping

    def report_state(self, certificate: Certificate, x: Array, lag: int = 0) -> None:
        """Raise a doubt for as long as the model reads x, if that state may have lain outside."""
        steps = self._longest_state_lag + 1 - lag
        if steps <= 0 or _within(x, *self._surely_inside):
            return
        if not _within(x, *self._maybe_inside):
            certificate.left_region(steps)
        elif not certificate.covers_present:
            certificate.left_region(steps, surely=False)

    def report_lost_sample(self, certificate: Certificate) -> None:
        """The same for a state that was not seen."""
        if not certificate.covers_prediction:
            certificate.left_region(self._longest_state_lag + 1, surely=False)

    def report_input(self, certificate: Certificate, u: Array, lag: int = 1) -> None:
        """The same for an input that the plant got so many steps ago."""
        if not _within(u, *self._inputs):
            # Even an input that the model reads only at once spoils the prediction made from it.
            certificate.left_region(max(self._longest_input_lag + 1 - lag, 0))

    def check_start(self, states: Array, inputs: Array) -> None:
        """Refuse a start whose rows of states, oldest first, or of inputs lie outside."""
        frame = self._frame
        ends = dict(zip(frame.names, self._with_noise, strict=True))
        tables = (
            ("the start", frame.states, states[-1:]),
            ("history", frame.states, states[:-1]),
            ("inputs", frame.inputs, inputs),
        )
        for label, names, table in tables:
            for row in table:
                for name, value in zip(names, row, strict=True):
                    check_inside(f"In {label}, {name}", value, ends[name], "region")


def _within(values: Array, low: list[float], high: list[float]) -> bool:
    numbers = values.tolist()  # A few numbers are compared sooner without NumPy.
    return all(map(le, low, numbers)) and all(map(le, numbers, high))
