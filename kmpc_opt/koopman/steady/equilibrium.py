"""The plain search for a steady state: zero if that is one, and else the one nearest mid-range."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import scipy.optimize

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.steady.conditions import Conditions
from kmpc_opt.koopman.steady.exact import confirmed

_GAPS = (0.2, 0.1, 0.05, 0.02)
"""The shares of its range by which a steady value is kept off its limits, if it can be."""
_STARTS = (0.5, 0.25, 0.75, 0.05, 0.95)
"""Where the searches start, as shares of each free range."""
_EXACT = 1e-9
"""A drift below this share of its tolerance is rounding."""
_SLIDES = 12
"""Steps along a curved family of steady states, each of which gains about a digit."""

Misfit = Callable[[Array], Array]
"""``Conditions.misfit`` of a single point."""


def first_found(conditions: Conditions) -> Array | None:
    """A steady state within the signals' ranges. The outputs' limits are not looked at."""
    guess = conditions.guess
    free = conditions.free
    low, high = guess.admissible.T

    def misfit(point: Array) -> Array:
        return conditions.misfit(point[None])[0]

    def with_room(point: Array) -> Array:
        """A point on a limit leaves no room for a tube. Noisy logs allow others near it."""
        if (np.minimum(point - low, high - point) > 1e-6 * (high - low))[free].all():
            return point
        middle = np.where(free, (low + high) / 2, point)
        inside = (least_misfit(conditions, middle, free, -gap) for gap in _GAPS)
        return next((trial for trial in inside if confirmed(conditions, trial) is not None), point)

    zero = np.where(free & (low < 0) & (high > 0), 0.0, guess.centre)
    if np.abs(misfit(zero)).max() < _EXACT:
        return confirmed(conditions, zero)
    for share in _STARTS:
        start = np.where(free, low + share * (high - low), guess.centre)
        found = least_misfit(conditions, start, free, 0.0)
        if np.abs(misfit(found)).max() <= 1:
            found = _nearest_steady(with_room(found), start, free, misfit, guess)
            found = _polished(found, free, misfit, guess)
            return confirmed(conditions, found) if conditions.exact else found
    # As a share of a huge range, a value has too few digits. Newton's steps do not use shares.
    near_zero = _polished(zero, free, misfit, guess)
    return confirmed(conditions, near_zero) if np.abs(misfit(near_zero)).max() <= _EXACT else None


def least_misfit(conditions: Conditions, start: Array, movable: np.ndarray, reach: float) -> Array:
    """The ``movable`` signals may pass their limits by ``reach`` times their range."""
    low, high = conditions.guess.admissible.T

    def point(shares: Array) -> Array:
        moved = start.copy()
        moved[movable] = low[movable] + shares * (high - low)[movable]
        return moved

    if not movable.any():
        return start
    shares = ((start - low) / (high - low))[movable]
    # The faint pull towards the start picks one steady input where several would do.
    result = scipy.optimize.least_squares(
        lambda trial: np.r_[conditions.misfit(point(trial)[None])[0], 1e-4 * (trial - shares)],
        shares,
        bounds=(-reach, 1 + reach),
        xtol=1e-14,
        ftol=1e-14,
        gtol=1e-14,
    )
    return point(result.x)


def _nearest_steady(
    point: Array, start: Array, free: np.ndarray, misfit: Misfit, frame: Frame
) -> Array:
    """Where a whole family of steady states would do, slide along it to the one nearest ``start``.

    The search stops anywhere near that one, at a place that rounding and so the units decide.
    """
    if free.sum() <= frame.n:
        return point
    low, high = frame.admissible.T
    width = (high - low)[free]
    trial = point.copy()
    for _ in range(_SLIDES):
        slopes = _slopes(misfit, trial, free, frame) * width
        pull = (start - trial)[free] / width
        back = np.linalg.lstsq(slopes, misfit(trial) + slopes @ pull, rcond=1e-7)[0]
        trial[free] += (pull - back) * width
        if (np.minimum(trial - low, high - trial)[free] < _GAPS[-1] * width).any():
            return point
    as_steady = np.abs(misfit(trial)).max() <= np.abs(misfit(point)).max() + 1e-3
    return trial if as_steady else point


def _polished(point: Array, free: np.ndarray, misfit: Misfit, frame: Frame) -> Array:
    """Newton's steps take out what the pull left, and a value that is all but on a limit lands."""
    low, high = frame.admissible.T
    unit = frame.unit[free]
    for _ in range(3 * int(free.any())):
        slopes = _slopes(misfit, point, free, frame) * unit
        trial = point.copy()
        trial[free] -= np.linalg.lstsq(slopes, misfit(point), rcond=1e-7)[0] * unit
        trial = np.clip(trial, low, high)
        small = np.abs((trial - point) / frame.unit).max() < 0.1
        if small and np.abs(misfit(trial)).max() < np.abs(misfit(point)).max():
            point = trial
    for end in (low, high):
        trial = np.where(free & (np.abs(point - end) < 1e-5 * (high - low)), end, point)
        point = (
            trial if np.abs(misfit(trial)).max() <= np.abs(misfit(point)).max() + _EXACT else point
        )
    return point


def _slopes(function: Misfit, point: Array, free: np.ndarray, frame: Frame) -> Array:
    """By differences, each taken towards the middle of the range."""
    size = 1e-6 * np.minimum(frame.unit, 100 * np.maximum(np.abs(point), 1.0))
    steps = np.where(point < frame.admissible.mean(axis=1), size, -size)
    columns = [
        (function(point + step) - function(point)) / step.sum() for step in np.diag(steps)[free]
    ]
    return np.nan_to_num(np.column_stack(columns))
