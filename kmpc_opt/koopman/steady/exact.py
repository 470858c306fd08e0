"""Steady states of differential equations, whose rates vanish to rounding.

A tolerance on each rate would not do. In a stiff plant it would have to be wide enough for the fast
terms, and would then hide a slow drift. So the test is whether a true equilibrium lies within four
digits of the set-points.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.steady.conditions import FOUR_DIGITS, Conditions, OfPoints, at_rest, over_time
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.rates import Rates

SWING_SHARE = 0.2
"""Where the plant reads the time, it may drift by this share of how far it swings with time."""

_ROUNDING = 1e-11
"""A rate below this share of the terms that it is the sum of is rounding."""
_WIDEST_LEEWAY = 0.01
"""However large a set-point is, it may be off by at most this share of its range."""
_NEWTON_STEPS = 12
_RANK = 1e-12
"""Smaller singular values, beside the largest, are taken for zero."""


def of_rates(problem: Problem, guess: Frame, rates: Rates) -> Conditions:
    """Delays make no difference at rest, and the rates need vanish only on average over time."""
    drift = partial(at_rest, rates.formulas, guess.names)
    unscaled = Conditions(problem, guess, drift, np.ones(guess.n), exact=True)
    count = len(guess.names)
    low, high = unscaled.usual.T
    points = low + spread_points(7, count) * (high - low)
    slopes = unscaled.slopes(drift, points, np.ones(count, dtype=bool))
    movement = np.median(np.abs(slopes) @ (high - low) / 2, axis=0)
    movement = np.where(movement > 0, movement, _ROUNDING * (high - low)[: guess.n])
    with np.errstate(all="ignore"):
        in_time = over_time(rates.formulas, guess.names, (low + high)[None] / 2)[0]
        swing = SWING_SHARE * np.nan_to_num(in_time.std(axis=0), posinf=0.0)
    tolerance = FOUR_DIGITS * movement + swing
    return replace(unscaled, tolerance=tolerance, swing=swing, costly=len(in_time) > 1)


def confirmed(conditions: Conditions, point: Array) -> Array | None:
    """The point with its free values made exact, or None if it is no steady state."""
    if not conditions.exact:
        return point if np.abs(conditions.misfit(point[None])).max() <= 1 else None
    free = conditions.free
    widths = conditions.widths[: len(free)]
    found = _newton(conditions, point, np.where(free, widths, 0.0), conditions.misfit)
    if _is_steady(conditions, found):
        return found
    leeway = _leeway(conditions, point)
    # Newton's steps are least in these sizes, so the free signals move before the set-points do.
    sizes = np.where(free, widths, leeway)
    found = _newton(conditions, point, sizes, conditions.misfit)
    if not _is_steady(conditions, found):
        found = _newton(
            conditions,
            found,
            sizes,
            lambda at: conditions.misfit(at)[:, : len(conditions.tolerance)],
        )
    if _is_steady(conditions, found) and (np.abs(found - point) <= leeway)[~free].all():
        return np.where(free, found, point)
    return None


def _newton(conditions: Conditions, point: Array, sizes: Array, misfit: OfPoints) -> Array:
    """The best point that Newton's steps reach within the limits. A size of 0 fixes a signal."""
    low, high = np.where(
        conditions.free, conditions.limits[: len(point)].T, conditions.guess.admissible.T
    )
    sizes = sizes.copy()
    best = point
    missed = misfit(point[None])[0]
    least = np.linalg.norm(missed)
    for _ in range(_NEWTON_STEPS):
        moved = sizes > 0
        if not (moved.any() and least):
            break
        slopes = conditions.slopes(misfit, point[None], moved)[0] * sizes[moved]
        step = np.zeros(len(point))
        step[moved] = -np.linalg.lstsq(slopes, missed, rcond=_RANK)[0] * sizes[moved]
        sizes[(point + step < low) | (point + step > high)] = 0.0
        point = np.clip(point + step, low, high)
        missed = misfit(point[None])[0]
        if np.linalg.norm(missed) < least:
            best = point
            least = np.linalg.norm(missed)
        elif np.array_equal(moved, sizes > 0):
            break
    return best


def _is_steady(conditions: Conditions, point: Array) -> bool:
    n = conditions.guess.n
    slopes = conditions.slopes(conditions.drift, point[None], np.ones(len(point), dtype=bool))[0]
    terms = np.abs(slopes) @ (np.abs(point) + FOUR_DIGITS * _sizes(conditions))
    misses = np.abs(conditions.misses(point[None])[0])
    allowed = np.r_[_ROUNDING * terms + conditions.swing, conditions.tolerances[n:]]
    return bool((misses <= allowed).all())


def _sizes(conditions: Conditions) -> Array:
    """Half of each signal's range, unless its set-point and start show that it is far smaller."""
    half = conditions.widths[: len(conditions.free)] / 2
    own = conditions.own_size
    return np.where(own > 0, np.minimum(half, own / _WIDEST_LEEWAY), half)


def _leeway(conditions: Conditions, point: Array) -> Array:
    """How far each set-point may lie from the equilibrium: its fourth digit, or its range's."""
    n = conditions.guess.n
    sizes = _sizes(conditions)
    leeway = np.minimum(FOUR_DIGITS * np.maximum(np.abs(point), sizes), _WIDEST_LEEWAY * sizes)
    # A set-point of zero does not show whether its range stands for no limit. Its rate does.
    slopes = np.abs(conditions.slopes(conditions.drift, point[None], sizes > 0)[0])
    np.fill_diagonal(slopes, 0.0)
    moved = slopes @ sizes
    unsized = np.flatnonzero((conditions.own_size[:n] == 0) & (moved > 0))
    leeway[unsized] = np.minimum(leeway[unsized], _WIDEST_LEEWAY * moved[unsized])
    return leeway
