"""First guesses, from a log, at the sample time, the limits and an operating point."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import scipy.special

from kmpc_opt.arrays import Array
from kmpc_opt.logs.records import Segment

_FEWEST_SAMPLES = 50
_STATE_CHANGE = 0.25
"""How far a state may move in one sample, in standard deviations of that state."""
_INPUT_CHANGE = 0.75
_INPUT_LAGS = 3
_OWN_LAGS = 3
_LONGEST_DEAD_TIME = 20
_LEAST_MOVE = 0.05
"""The least share of some state's range by which the start is off the set-point."""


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


def unmoved_states(segments: Sequence[Segment], count: int) -> list[int]:
    """Those of the first ``count`` signals that the inputs do not help to predict.

    It is an F-test, and speaks only if the inputs clearly move another of them.
    """
    own = [segment.values for segment in segments if segment.phase == 0]
    inputs = own[0].shape[1] - count if own else 0
    lags = min(_LONGEST_DEAD_TIME, max(map(len, own), default=0) // (8 * max(inputs, 1)))
    if count < 2 or lags < _OWN_LAGS:
        return []
    view = np.lib.stride_tricks.sliding_window_view
    windows = np.concatenate([view(v[:20_000], lags + 1, axis=0) for v in own if len(v) > lags])
    windows = (windows - windows.mean(axis=0)) / (windows.std(axis=0) + 1e-300)
    past_inputs = windows[:, count:, :-1].reshape(len(windows), -1)
    chances = []
    for i in range(count):
        y = windows[:, i, -1]
        alone = windows[:, i, -1 - _OWN_LAGS : -1]
        without, left = (
            np.sum((y - X @ np.linalg.lstsq(X, y)[0]) ** 2) + 1e-16 * len(y)
            for X in (alone, np.hstack([alone, past_inputs]))
        )
        added = past_inputs.shape[1]
        free = len(y) - past_inputs.shape[1] - _OWN_LAGS - 1
        ratio = max(without / left - 1, 0) * free / added
        chances.append(scipy.special.fdtrc(added, free, ratio))
    return [i for i, chance in enumerate(chances) if chance > 0.01 and min(chances) < 1e-6]


def covered(values: Array) -> tuple[float, float]:
    """The range of a signal, rounded inwards.

    >>> covered(np.array([22.23, 70.54]))
    (22.3, 70.5)
    """
    digits = decimals(float(np.ptp(values)))
    low = math.ceil(round(values.min() * 10.0**digits, 6)) / 10.0**digits
    high = math.floor(round(values.max() * 10.0**digits, 6)) / 10.0**digits
    return round(low, digits), round(high, digits)


def operating_points(segments: Sequence[Segment], count: int) -> tuple[Array, Array]:
    """A start and a set-point for the first ``count`` signals, which are the states.

    Both are steady states of a rough linear model, the set-point near the median. Where the model
    has none well inside the data, as for an integrator, the set-point is the median of the log,
    and the start lies off it in the direction in which the states mostly move.
    """
    values = np.vstack([segment.values for segment in segments])
    centre = values.mean(axis=0)
    spread = values.std(axis=0)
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
    if (np.abs(start - target) < _LEAST_MOVE * np.ptp(states, axis=0)).all():
        along = np.linalg.eigh(np.atleast_2d(np.corrcoef(states.T)))[1][:, -1]
        move = 0.15 * np.ptp(states, axis=0) * along / np.abs(along).max()
        middle = (states.min(axis=0) + states.max(axis=0)) / 2
        start = target + (move if along @ ((middle - target) / spread[:count]) > 0 else -move)
        start = np.clip(start, *np.quantile(states, [0.02, 0.98], axis=0))

    return start, target


def decimals(span: float) -> int:
    """The decimals that resolve a signal's range to three figures."""
    return 2 - math.floor(math.log10(span))
