"""The steady input that holds the set-point, and any set-point left to ``"auto"``."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import scipy.linalg
import scipy.optimize

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import Frame, describe_point
from kmpc_opt.problem.problem import Problem

_GAPS = (0.2, 0.1, 0.05, 0.02)
"""The shares of its range by which a steady value is kept off its limits, if it can be."""
_STARTS = (0.5, 0.25, 0.75, 0.05, 0.95)
"""Where the searches start, as shares of each free range."""
_EXACT = 1e-9
"""A drift below this share of its tolerance is rounding."""
_UNDEFINED = 1e12
"""The misfit where the plant is not finite, which turns a search away from there."""
_SAFE_TO_SQUARE = 1e50
"""A larger misfit would overflow inside the least-squares solver."""
_SLIDES = 12
"""Steps along a curved family of steady states, each of which gains about a digit."""

Drift = Callable[[Array], Array]
"""x⁺ - x in the user's units, when the states and inputs have long stood at the given values."""


def provisional_frame(problem: Problem, admissible: Array) -> Frame:
    """A frame centred on the set-points that are given, and mid-range elsewhere."""
    centre = admissible.mean(axis=1)
    for i, signal in enumerate(problem.spec.signals.values()):
        if signal.setpoint != "auto":
            centre[i] = signal.setpoint
    return Frame.of(problem.spec, centre, admissible)


def settle(problem: Problem, guess: Frame, drift: Drift, tolerance: Array) -> Frame:
    """The frame centred on an equilibrium: each state drifts by at most ``tolerance`` a step."""
    spec = problem.spec
    low, high = guess.admissible.T
    free = np.array([signal.setpoint == "auto" for signal in spec.signals.values()])

    def misfit(point: Array) -> Array:
        with np.errstate(over="ignore"):
            ratio = drift(point) / tolerance
        ratio = np.nan_to_num(ratio, nan=_UNDEFINED, posinf=_UNDEFINED, neginf=-_UNDEFINED)
        return np.clip(ratio, -_SAFE_TO_SQUARE, _SAFE_TO_SQUARE)

    def search(start: Array, movable: np.ndarray, reach: float) -> Array:
        def point(shares: Array) -> Array:
            moved = start.copy()
            moved[movable] = low[movable] + shares * (high - low)[movable]
            return moved

        if not movable.any():
            return start
        shares = ((start - low) / (high - low))[movable]
        # The faint pull towards the start picks one steady input where several would do.
        result = scipy.optimize.least_squares(
            lambda trial: np.r_[misfit(point(trial)), 1e-4 * (trial - shares)],
            shares,
            bounds=(-reach, 1 + reach),
            xtol=1e-14,
            ftol=1e-14,
            gtol=1e-14,
        )
        return point(result.x)

    def with_room(point: Array) -> Array:
        """A point on a limit leaves no room for a tube. Noisy logs allow others near it."""
        if (np.minimum(point - low, high - point) > 1e-6 * (high - low))[free].all():
            return point
        inside = (search(np.where(free, (low + high) / 2, point), free, -gap) for gap in _GAPS)
        return next((trial for trial in inside if np.abs(misfit(trial)).max() <= 1), point)

    zero = np.where(free & (low < 0) & (high > 0), 0.0, guess.centre)
    if np.abs(misfit(zero)).max() < _EXACT:
        return Frame.of(spec, zero, guess.admissible)
    for share in _STARTS:
        start = np.where(free, low + share * (high - low), guess.centre)
        found = search(start, free, 0.0)
        if np.abs(misfit(found)).max() <= 1:
            found = _nearest_steady(with_room(found), start, free, misfit, guess)
            return Frame.of(spec, _polished(found, free, misfit, guess), guess.admissible)
    # As a share of a huge range, a value has too few digits. Newton's steps do not use shares.
    near_zero = _polished(zero, free, misfit, guess)
    if np.abs(misfit(near_zero)).max() <= _EXACT:
        return Frame.of(spec, near_zero, guess.admissible)

    wanted = describe_point(guess.states, found[: guess.n])
    beyond = search(guess.centre, free, 1e3)
    outside = np.flatnonzero((beyond < low) | (beyond > high))
    if np.abs(misfit(beyond)).max() <= 1 and len(outside):
        i = outside[0]
        raise InputError(
            f"{problem.source}: no admissible input can hold the set-point {wanted}: it is an "
            f"equilibrium only at {guess.names[i]} = {beyond[i]:.5g}, outside its limits and "
            f"region [{low[i]:.5g}, {high[i]:.5g}]. Change the setpoint, or widen them."
        )
    worst = int(np.abs(misfit(found)).argmax())
    nearest = search(found, np.ones_like(free), 0.0)
    moves = drift(found)[worst]
    fault = f"still moves by {moves:.3g} a step" if np.isfinite(moves) else "is undefined there"
    hint = ""
    if np.abs(misfit(nearest)).max() <= 1:
        hint = f" An equilibrium nearby is {describe_point(guess.names, nearest)}."
    raise InputError(
        f"{problem.source}: the set-point {wanted} is no equilibrium, and no admissible input can "
        f"hold it: {guess.states[worst]} {fault}.{hint} "
        'Change the setpoint of a state, or write setpoint = "auto" to have it found.'
    )


def ambiguity(problem: Problem, frame: Frame, drift: Drift) -> tuple[str, ...]:
    """A note, if other steady inputs hold the same states, and the one chosen is not zero."""
    items = problem.spec.signals.values()
    free = np.array([i >= frame.n and item.setpoint == "auto" for i, item in enumerate(items)])
    if free.sum() < 2 or not frame.centre[free].any():
        return ()
    slopes = _slopes(lambda point: drift(point) / frame.unit[: frame.n], frame.centre, free, frame)
    idle = scipy.linalg.null_space(slopes * frame.unit[free], rcond=1e-6)
    tied = np.flatnonzero(free)[np.abs(idle).max(axis=1, initial=0.0) > 1e-3]
    if len(tied) < 2:
        return ()
    names = [frame.names[i] for i in tied]
    taken = describe_point(names, frame.centre[tied])
    return (
        f"Several steady inputs hold the set-point, and {taken} was taken, so they may work "
        f"against each other for good. To choose, give inputs.{names[0]}.setpoint.",
    )


def _nearest_steady(
    point: Array, start: Array, free: np.ndarray, misfit: Drift, frame: Frame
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


def _polished(point: Array, free: np.ndarray, misfit: Drift, frame: Frame) -> Array:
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


def _slopes(function: Drift, point: Array, free: np.ndarray, frame: Frame) -> Array:
    """By differences, each taken towards the middle of the range."""
    size = 1e-6 * np.minimum(frame.unit, 100 * np.maximum(np.abs(point), 1.0))
    steps = np.where(point < frame.admissible.mean(axis=1), size, -size)
    columns = [
        (function(point + step) - function(point)) / step.sum() for step in np.diag(steps)[free]
    ]
    return np.nan_to_num(np.column_stack(columns))
