"""First guesses, from a log, at the sample time, the limits and an operating point."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.logs.records import Segment

_FEWEST_SAMPLES = 50
_STATE_CHANGE = 0.25
"""How far a state may move in one sample, in standard deviations of that state."""
_INPUT_CHANGE = 0.75
_INPUT_LAGS = 3


def choose_multiple(states: Array, inputs: Array) -> int:
    """How many rows should make one sample: the most at which little happens within a sample."""

    def change(values: Array, lag: int) -> Array:
        return np.mean((values[lag:] - values[:-lag]) ** 2, axis=0)

    noise = change(states, 1)
    best = 1
    for multiple in (digit * 10**power for power in range(7) for digit in (1, 2, 5)):
        if (
            multiple * _FEWEST_SAMPLES > len(states)
            or np.any(change(states, multiple) - noise > _STATE_CHANGE**2 * states.var(axis=0))
            or np.any(change(inputs, multiple) > _INPUT_CHANGE**2 * inputs.var(axis=0))
        ):
            break
        best = multiple
    return best


def covered(values: Array) -> tuple[float, float]:
    """The range of a signal, rounded inwards.

    >>> covered(np.array([22.23, 70.54]))
    (22.3, 70.5)
    """
    digits = _digits(values)
    low = math.ceil(round(values.min() * 10.0**digits, 6)) / 10.0**digits
    high = math.floor(round(values.max() * 10.0**digits, 6)) / 10.0**digits
    return round(low, digits), round(high, digits)


def operating_points(segments: Sequence[Segment], count: int) -> tuple[list[float], list[float]]:
    """A start and a set-point for the first ``count`` signals, which are the states.

    Both are steady states of a rough linear model, the set-point near the median. Where the model
    has none well inside the data, as for an integrator, both are the median of the log.
    """
    values = np.vstack([segment.values for segment in segments])
    centre, spread = values.mean(axis=0), values.std(axis=0)
    states = values[:, :count]
    start = target = np.median(states, axis=0)
    rows = [
        np.lib.stride_tricks.sliding_window_view(
            (segment.values - centre) / spread, _INPUT_LAGS + 1, axis=0
        )
        for segment in segments
        if len(segment.values) > _INPUT_LAGS
    ]
    if rows:
        windows = np.concatenate(rows)
        size = len(windows)
        regressors = np.column_stack(
            [windows[:, :count, -2], windows[:, count:, :-1].reshape(size, -1), np.ones(size)]
        )
        fit = np.linalg.lstsq(regressors, windows[:, :count, -1])[0]
        settle = np.linalg.pinv(np.eye(count) - fit[:count].T)
        margin = 0.1 * np.ptp(states, axis=0)
        low, high = states.min(axis=0) + margin, states.max(axis=0) - margin
        steady = [
            centre[:count] + spread[:count] * (settle @ (fit[-1] + shift * fit[count:-1].sum(0)))
            for shift in (0.0, -0.1, 0.1, -0.2, 0.2, -0.4, 0.4)
        ]
        if inside := [point for point in steady if np.all((low < point) & (point < high))]:
            target = min(inside, key=lambda point: np.abs((point - start) / spread[:count]).max())
            start = max(inside, key=lambda point: np.abs((point - target) / spread[:count]).max())

    def rounded(point: Array) -> list[float]:
        return [round(float(x), _digits(signal)) for x, signal in zip(point, states.T, strict=True)]

    return rounded(start), rounded(target)


def _digits(values: Array) -> int:
    """The decimals that resolve a signal's range to three figures."""
    return 2 - math.floor(math.log10(np.ptp(values)))
