"""One output's transfer functions under a zero-order hold.

Its paths get one denominator, so that  a(q) y⁺ = Σ b(q) signal,  where q delays by a step. The
output is sampled just before the signals take their new values.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np
import scipy.linalg
from numpy.polynomial import polynomial

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.problem.continuous import rational
from kmpc_opt.problem.continuous.rational import CONSTANT, Paths, Polynomial, Ratio
from kmpc_opt.size_limits import MAX_DELAY, MAX_ORDER

_NEGLIGIBLE = 1e-15
_LEAST_DECAY = 1e-7
"""Rounding builds up in an output to at most the inverse of Π (1 - |pole|) times itself."""


@dataclass(frozen=True, eq=False)
class Output:
    """The unit of time in its ``paths`` is the step."""

    paths: Paths

    @property
    def signals(self) -> set[str]:
        return {str(signal) for signal, _ in self.paths}

    @property
    def shaped(self) -> set[str]:
        """The signals that do more than add to it."""
        return {str(name) for (name, delay), ratio in self.paths.items() if delay or ratio.order}

    @cached_property
    def denominator(self) -> Polynomial:
        common = np.array([Fraction(1)])
        for ratio in self.paths.values():
            if len(common) <= MAX_ORDER + 1:
                common = rational.common_multiple(common, ratio.denominator)
        return common

    @cached_property
    def poles(self) -> np.ndarray:
        return held_poles(self.denominator)

    @property
    def forgets(self) -> bool:
        """Whether it is stable, and firmly enough that rounding stays small."""
        return bool(np.prod(np.maximum(1 - np.abs(self.poles), 0.0)) > _LEAST_DECAY)

    @cached_property
    def a(self) -> Array:
        a = np.atleast_1d(np.poly(self.poles)).real
        return np.trim_zeros(a * (np.abs(a) > _NEGLIGIBLE), "b")

    @cached_property
    def b(self) -> dict[tuple[str, int], float]:
        """By signal and steps ago."""
        weights = dict[tuple[str, int], float]()
        count = len(self.denominator)
        for (signal, delay), ratio in self.paths.items():
            b = np.convolve(self.a, _pulse_response(ratio, float(delay % 1), count))[:count]
            if delay % 1 == 0 and len(ratio.numerator) < len(ratio.denominator):
                b = b[:-1]
            for j in np.flatnonzero(~(np.abs(b) <= _NEGLIGIBLE * np.abs(b).max())).tolist():
                key = str(signal), 0 if signal == CONSTANT else math.floor(delay) + j
                weights[key] = weights.get(key, 0.0) + b[j]
        return weights

    def gain(self, signal: str) -> float:
        """The steady gain, or for an output that integrates, the weight in what it integrates."""
        common = self.denominator
        gains = (
            rational.quotient(common, ratio.denominator)[0] * ratio.numerator[0]
            for (name, _), ratio in self.paths.items()
            if name == signal
        )
        return float(sum(gains) / next(c for c in common if c))


def held_poles(denominator: Polynomial) -> np.ndarray:
    return np.exp(polynomial.polyroots(denominator.astype(float)))


@functools.lru_cache(maxsize=256)
def sampled(formula: Expression, sample_time: float, where: str) -> Output:
    """``where`` starts every error message."""
    output = Output(
        _in_steps(rational.paths_of(formula, where), rational.exact(sample_time), where)
    )
    if len(output.denominator) > MAX_ORDER + 1:
        raise InputError(
            f"{where}: its paths together are past the limit of order {MAX_ORDER}. Simplify it."
        )
    try:
        with np.errstate(over="raise", invalid="raise", under="ignore"):
            finite = np.isfinite([*output.a, *output.b.values()]).all()
    except (ArithmeticError, np.linalg.LinAlgError):
        finite = np.False_
    if not finite:
        raise InputError(f"{where}: it overflows within one step. Use a shorter sample_time.")
    if (longest := max((lag for _, lag in output.b), default=0)) > MAX_DELAY:
        raise InputError(
            f"{where}: a dead time reaches {longest} steps back, past the limit of {MAX_DELAY}. "
            "Use a longer sample_time."
        )
    return output


def _in_steps(paths: Paths, step: Fraction, where: str) -> Paths:
    """With the sample time as the unit of time."""

    def scaled(coefficients: Polynomial) -> Polynomial:
        return np.array([c / step**power for power, c in enumerate(coefficients)])

    for (signal, delay), ratio in paths.items():
        path = f"{where}: the path from {signal or 'a constant'}"
        if delay < 0:
            raise InputError(
                f"{path} has a negative dead time, {float(delay):g}, so it would read the future. "
                f"A dead time of {float(-delay):g} is exp({float(delay):g}*s)."
            )
        if len(ratio.numerator) > len(ratio.denominator):
            raise InputError(
                f"{path} is improper: its numerator has degree {len(ratio.numerator) - 1}, and its "
                f"denominator {len(ratio.denominator) - 1}. Add a lag, such as 1/(0.1*s + 1)."
            )
    return {
        (signal, delay / step): Ratio.of(scaled(ratio.numerator), scaled(ratio.denominator))
        for (signal, delay), ratio in paths.items()
    }


def transition(denominator: Polynomial, time: float) -> Array:
    """exp(A time) in the controllable canonical form, with the held signal as one more state."""
    order = len(denominator) - 1
    system = np.eye(order + 1, k=1)
    system[order - 1, :order] = -denominator[:-1].astype(float)
    system, (scale, _) = scipy.linalg.matrix_balance(system, permute=False, separate=True)
    return scale[:, None] * scipy.linalg.expm(system * time) / scale


def _pulse_response(ratio: Ratio, late: float, count: int) -> Array:
    """The first samples after a pulse one step long, which arrives ``late`` within its step."""
    direct, rest = (p.astype(float) for p in polynomial.polydiv(ratio.numerator, ratio.denominator))
    order = len(ratio.denominator) - 1
    response = np.zeros(count)
    if order:
        whole, part = (transition(ratio.denominator, time) for time in (1, 1 - late))
        response[0], x = rest @ part[: len(rest), -1], part[:-1, :-1] @ whole[:-1, -1]
        for j in range(1, count):
            response[j], x = rest @ x[: len(rest)], whole[:-1, :-1] @ x
    response[0] += direct[0]
    return response
