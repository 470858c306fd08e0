"""First guesses, from a log, at the sample time, the limits and an operating point."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import scipy.special

from kmpc_opt.arrays import Array
from kmpc_opt.logs.records import Segment

_FEWEST_SAMPLES = 50
"""The sample time is never so long that the log has fewer samples than this."""
_STATE_CHANGE = 0.25
"""How far a state may move in one sample, in standard deviations of that state."""
_INPUT_CHANGE = 0.75
"""The same for an input, which may jump. Beyond this, averaging over a sample blurs its steps."""

_OWN_LAGS = 3
"""The order of the autoregression to which the F-test adds the inputs."""
_LONGEST_DEAD_TIME = 20
"""The F-test tries the inputs at up to this many lags, as ``model.max_delay`` does by default."""
_ROWS_PER_UNKNOWN = 8
"""A short log gets fewer lags, so that the regression has this many rows for each."""
_MOST_TESTED_ROWS = 20_000
"""More rows of a segment than this would only make the F-test slow."""
_NO_EFFECT = 0.01
_CLEAR_EFFECT = 1e-6
"""These are the p-values above which the inputs seem idle, and below which they clearly act."""

_INPUT_LAGS = 3
"""The rough ARX model for the steady states reads the inputs at this many lags."""
_INPUT_SHIFTS = (0.0, -0.1, 0.1, -0.2, 0.2, -0.4, 0.4)
"""The steady inputs that are tried, in standard deviations from their mean."""
_EDGE = 0.1
"""A steady state must lie this share of each state's range inside the data."""
_LEAST_MOVE = 0.05
"""The least share of some state's range by which the start is off the set-point."""
_USUAL_MOVE = 0.15
"""The share of the range by which it is off where the ARX model offers no start."""
_START_QUANTILES = (0.02, 0.98)
"""That start stays between these quantiles of the log, where the model has data."""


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

    It is an F-test for Granger causality. It names none unless the inputs clearly move another.
    """
    own = [segment.values for segment in segments if segment.phase == 0]
    inputs = own[0].shape[1] - count if own else 0
    lags = min(
        _LONGEST_DEAD_TIME, max(map(len, own), default=0) // (_ROWS_PER_UNKNOWN * max(inputs, 1))
    )
    if count < 2 or lags < _OWN_LAGS:
        return []
    view = np.lib.stride_tricks.sliding_window_view
    windows = np.concatenate(
        [view(v[:_MOST_TESTED_ROWS], lags + 1, axis=0) for v in own if len(v) > lags]
    )
    windows = (windows - windows.mean(axis=0)) / (windows.std(axis=0) + 1e-300)
    past_inputs = windows[:, count:, :-1].reshape(len(windows), -1)
    p_values = []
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
        p_values.append(scipy.special.fdtrc(added, free, ratio))
    if min(p_values) >= _CLEAR_EFFECT:
        return []
    return [i for i, p_value in enumerate(p_values) if p_value > _NO_EFFECT]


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

    Both are steady states of a rough ARX model, the set-point near the median. Where the model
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
        margin = _EDGE * np.ptp(states, axis=0)
        low = states.min(axis=0) + margin
        high = states.max(axis=0) - margin
        steady = [
            centre[:count] + spread[:count] * (settle @ (fit[-1] + shift * fit[count:-1].sum(0)))
            for shift in _INPUT_SHIFTS
        ]
        if inside := [point for point in steady if np.all((low < point) & (point < high))]:
            target = min(inside, key=lambda point: np.abs((point - start) / spread[:count]).max())
            start = max(inside, key=lambda point: np.abs((point - target) / spread[:count]).max())
    if (np.abs(start - target) < _LEAST_MOVE * np.ptp(states, axis=0)).all():
        along = np.linalg.eigh(np.atleast_2d(np.corrcoef(states.T)))[1][:, -1]
        move = _USUAL_MOVE * np.ptp(states, axis=0) * along / np.abs(along).max()
        middle = (states.min(axis=0) + states.max(axis=0)) / 2
        start = target + (move if along @ ((middle - target) / spread[:count]) > 0 else -move)
        start = np.clip(start, *np.quantile(states, _START_QUANTILES, axis=0))

    return start, target


def decimals(span: float) -> int:
    """The decimals that resolve a signal's range to three figures."""
    return 2 - math.floor(math.log10(span))
