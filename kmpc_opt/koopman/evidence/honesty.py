"""Whether the held-out stretch of a log can vouch for the error bounds. Each doubt is a check."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.koopman.evidence.windows import CALIBRATION, TRAINING, Series
from kmpc_opt.koopman.fitting.edmd import least_squares, regressors
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples

_FEWEST_TESTED = 59
"""The fewest steps that can show, at 95 % confidence, a miss rate below 5 %."""
_AT_REST = 0.1
"""A signal is at rest below this share of its spread in the whole log."""
_STILL = 0.01
"""The same for all inputs together, in the later half of the test stretch."""
_BLOCKS = 20
"""The stretches of time that the test for drift takes as independent."""
_CLEAR_SHIFT = 4.5
"""A drift is clear from this many standard errors. Several shapes are tried, so 3 is too few."""
_SHARE_OF_RANGE = 0.05
"""A drift is large if it moves a steady state by this share of its range."""


def check_length(tested: int) -> Check:
    """Whether the test stretch has enough steps to show anything."""
    detail = f"the test stretch of the logs has {tested} steps"
    if tested < _FEWEST_TESTED:
        detail += (
            f", too short to tell whether the bounds hold ({_FEWEST_TESTED} take a log of about "
            f"{round(_FEWEST_TESTED / (1 - CALIBRATION), -2):.0f} steps)"
        )
    return Check("held_out_long_enough", tested >= _FEWEST_TESTED, detail)


def check_movement(series: Series, tested: np.ndarray, frame: Frame) -> Check:
    """Each signal must move in the ``tested`` rows, and some input in their later half too."""
    shares = zip(frame.names, _movement(series, tested), strict=False)
    resting = [name for name, share in shares if share < _AT_REST]
    late = tested[series.place[tested] >= np.median(series.place[tested])]
    if not resting and _movement(series, late)[frame.n : frame.n + frame.m].max() < _STILL:
        resting = list(frame.inputs)
    detail = "every signal moves in the test stretch of the logs"
    if resting:
        detail = (
            f"the test stretch of the logs is at rest in {', '.join(resting)}, so it does not try "
            "the bounds (cut the log where it stops moving)"
        )
    return Check("held_out_moves", not resting, detail)


def _movement(series: Series, rows: np.ndarray) -> Array:
    """Each column's spread within a run, as a share of its spread in all of the logs."""
    runs = np.where(series.pooled[rows], 0, series.runs[rows] + 1)
    counts = np.maximum(np.bincount(runs), 1)
    moves = [part - (np.bincount(runs, part) / counts)[runs] for part in series.values[rows].T]
    return np.std(moves, axis=1) / (series.values.std(axis=0) + 1e-300)


def check_drift(frame: Frame, lifting: Lifting, samples: Samples, progress: Array) -> Check:
    """Whether a trend, a late step, or a trend in an input's gain helps to explain the next states.

    A shift counts if it is clear, with errors summed in blocks of time, and if it is large: beside
    the residual, or in the steady state that it leads to. More lags can hide a drift from the
    residual, but not from this.
    """
    X = np.column_stack([regressors(lifting, samples), np.ones(len(samples))])
    Y = samples.following
    steps = [progress >= start for start in (0.5, TRAINING, CALIBRATION)]
    gains = (progress[:, None] - 0.5) * samples.u.mean(axis=1)
    shapes = np.column_stack([progress, *steps, gains])
    theta = least_squares(X, np.hstack([Y, shapes]))
    misfit, shapes = np.hsplit(np.hstack([Y, shapes]) - X @ theta.T, [frame.n])
    lags = samples.x.shape[1]
    A = theta[: frame.n, : lifting.size * lags].reshape(frame.n, lags, -1).sum(axis=1)
    settling = np.abs(np.linalg.pinv(np.eye(frame.n) - A[:, : frame.n]))
    reach = (settling / (frame.upper - frame.lower)[: frame.n, None]).max(axis=0)
    blocks = np.argsort(np.argsort(progress, kind="stable")) * _BLOCKS // len(progress)

    def spread(terms: Array) -> Array:
        """Of their sum, where only the blocks are independent."""
        return np.array([np.linalg.norm(np.bincount(blocks, column)) for column in terms.T])

    drifting = np.zeros(frame.n, dtype=bool)
    for shape in shapes.T:
        size = shape @ shape + 1e-12
        shift = shape @ misfit / size
        left = misfit - np.outer(shape, shift)
        error = np.maximum(spread(left) * np.sqrt(size / len(left)), spread(left * shape[:, None]))
        clear = np.abs(shift) > np.maximum(_CLEAR_SHIFT * error / size, 1e-6)
        large = (np.abs(shift) > left.std(axis=0)) | (np.abs(shift) * reach > _SHARE_OF_RANGE)
        drifting |= clear & large
    names = ", ".join(np.array(frame.states)[drifting])
    detail = "the logs show no drift"
    if names:
        detail = (
            f"the logs drift in {names}: the same inputs lead elsewhere late than early, and that "
            "may go on (log the cause as a disturbance)"
        )
    return Check("no_drift", not names, detail)
