"""The outputs of ``[transfer]`` between two samples, under a zero-order hold.

An output of order n is a forced response to the held signals, plus a free response that n + 1
samples settle. So at each time within a step it is a fixed linear function of its last n + 1
samples and of the recent signals. Nothing is integrated, and so rounding cannot build up.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.polynomial import polynomial

from kmpc_opt.arrays import Array
from kmpc_opt.problem.continuous.holding import Output, transition
from kmpc_opt.problem.continuous.rational import CONSTANT, Polynomial, Ratio
from kmpc_opt.problem.plant import PATH_POINTS


@dataclass(frozen=True, eq=False)
class _Term:
    """``weights`` go by time within the step, and by the rows of a history from ``lag`` on."""

    output: int
    column: int
    lag: int
    weights: Array


class Intersample:
    """Follows a plant that has rested at x under u. ``signals`` names the inputs and disturbances.

    Its history has the newest row first: the outputs at the end of a step, the signals held during
    that step, and a 1 for the constant terms.
    """

    def __init__(
        self, outputs: Sequence[Output], signals: Sequence[str], x: Array, u: Array
    ) -> None:
        self._n = len(outputs)
        columns = {name: self._n + j for j, name in enumerate([*signals, CONSTANT])}
        self._terms = []
        for i, output in enumerate(outputs):
            on_samples = _free_weights(output.denominator)
            self._terms.append(_Term(i, i, 0, on_samples))
            for (signal, delay), ratio in output.paths.items():
                weights = _forced_weights(ratio, delay % 1, on_samples)
                self._terms.append(_Term(i, columns[str(signal)], math.floor(delay), weights))
        depth = max(term.lag + term.weights.shape[1] for term in self._terms)
        at_rest = np.r_[x, u, np.zeros(len(signals) - len(u)), 1.0]
        self._history = np.tile(at_rest, (depth, 1))

    def __call__(self, u: Array, w: Array, following: Array) -> Array:
        """The path over the next step, which ends at the sample ``following``."""
        path = np.zeros((PATH_POINTS + 1, self._n))
        path[0] = self._history[0, : self._n]
        self._history = np.vstack([np.concatenate((following, u, w, [1.0])), self._history[:-1]])
        for term in self._terms:
            rows = self._history[term.lag : term.lag + term.weights.shape[1], term.column]
            path[1:, term.output] += term.weights @ rows
        path[-1] = following
        return path


def _on_grid(denominator: Polynomial, first: float, count: int) -> Array:
    """The transition matrices at ``count`` times, which are one point of a path apart."""
    matrices = [transition(denominator, first)]
    onwards = transition(denominator, 1 / PATH_POINTS)
    for _ in range(count - 1):
        matrices.append(onwards @ matrices[-1])
    return np.array(matrices)


def _free_weights(denominator: Polynomial) -> Array:
    """The weights on the last n + 1 samples, newest first, that interpolate every free response."""
    order = len(denominator) - 1
    if not order:
        return np.zeros((PATH_POINTS, 1))
    responses = _on_grid(denominator, 0.0, order * PATH_POINTS + 1)[:, 0, :order]
    responses = responses / np.abs(responses).max(axis=0)
    samples = responses[::-PATH_POINTS]
    return np.linalg.lstsq(samples.T, responses[-PATH_POINTS:].T)[0].T


def _forced_weights(ratio: Ratio, late: Fraction, on_samples: Array) -> Array:
    """The weights on a signal's recent values, which arrive ``late`` within their steps.

    They are its pulse response, less the part that the weights on the samples give already.
    """
    direct, rest = (p.astype(float) for p in polynomial.polydiv(ratio.numerator, ratio.denominator))
    lags = on_samples.shape[1] + 1
    # The step response at the points 1, 2, ... of the grid. It is zero until the step has arrived.
    waiting = math.floor(late * PATH_POINTS)
    step = np.zeros(lags * PATH_POINTS)
    step[waiting:] = direct[0]
    if ratio.order:
        first = float(Fraction(waiting + 1, PATH_POINTS) - late)
        moved = _on_grid(ratio.denominator, first, len(step) - waiting)
        step[waiting:] += moved[:, : len(rest), -1] @ rest
    pulse = np.diff(step.reshape(lags, PATH_POINTS), axis=0, prepend=0.0).T
    at_samples = pulse[-1]
    return pulse - [np.convolve(weights, at_samples)[:lags] for weights in on_samples]
