"""Disturbances in logs. What the samples do not show of one, no bound on the residual covers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.koopman.fitting.edmd import least_squares
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Sampler, Samples
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem

_NEAR = 0.1
"""A logged disturbance must come within this share of its bound of zero."""
_FAR = 0.5
"""It must also reach this share of its bound, since its effect is extrapolated from there."""
_WORST_STEPS = 100
"""The log's worst steps, on each side, that are combined with each peak of the effect."""


def check_logged(problem: Problem, covered: Array) -> tuple[Check, ...]:
    """Whether each logged disturbance reaches from zero to a fair share of its bound."""
    items = zip(problem.spec.disturbances.items(), covered, strict=True)
    seen = {
        name: max(-low, high) >= _FAR * item.bound and max(low, -high) <= _NEAR * item.bound
        for (name, item), (low, high) in items
        if item.column
    }
    unseen = ", ".join(name for name in seen if not seen[name])
    detail = f"{unseen} does not range" if unseen else "each disturbance ranges"
    check = Check(
        "disturbances_measured", not unseen, f"in the logs, {detail} from 0 to half of its bound"
    )
    return (check,) if seen else ()


def with_unlogged(
    problem: Problem, frame: Frame, training: Samples, calibration: Samples, test: Samples
) -> tuple[Samples, Samples, Samples, Samples]:
    """The training, covering, calibration and test samples, with the disturbances of no column.

    A log visits few of the histories that the region allows, so their effect is drawn from the
    plant over all of it, at all of the plant's own lags and steps k. Its peaks are then added to
    the log's worst steps, since the two may come together.
    """
    items = problem.spec.disturbances.values()
    plant = problem.plant
    unlogged = np.array([not item.column and item.bound > 0 for item in items], dtype=bool)
    if plant is None or not unlogged.any():
        return training, training, calibration, test
    sampler = Sampler(_effect_alone(plant, frame, unlogged), frame, problem.source)
    rng = np.random.default_rng(4)
    drawn = sampler.mixed(problem.spec.model.samples, rng)
    peaks = _peaks(sampler, drawn, rng)

    def disturbed(steps: Samples, effects: Samples) -> Samples:
        w = np.where(unlogged, effects.w, steps.w)
        return replace(steps, w=w, following=steps.following + effects.following)

    def at_their_worst(steps: Samples) -> Samples:
        order = np.argsort(_misfit(steps), axis=0)
        rows = np.unique(np.r_[order[:_WORST_STEPS], order[-_WORST_STEPS:]])
        each_step = steps[np.repeat(rows, len(peaks))]
        each_peak = peaks[np.tile(np.arange(len(peaks)), len(rows))]
        return disturbed(each_step, each_peak)

    # Each draw comes with its opposite, so that the two do not disturb the fit of the rest.
    opposite = sampler.at(
        np.column_stack([drawn.z, np.where(unlogged, -drawn.w, drawn.w), drawn.k])
    )
    draws = np.arange(len(training)) % len(drawn)
    fitted = disturbed(training, drawn[draws]) + disturbed(training, opposite[draws])
    # A tested step gets the peak on its own side, or the effect's bound would hide its miss.
    misfit = _misfit(test)
    sides = (np.hstack([misfit, -misfit]) / np.tile(misfit.std(axis=0) + 1e-300, 2)).argmax(axis=1)
    typical = disturbed(calibration, drawn[np.arange(len(calibration)) % len(drawn)])
    return (
        fitted,
        fitted + at_their_worst(training),
        typical + at_their_worst(calibration),
        disturbed(test, peaks[sides]),
    )


def _effect_alone(plant: Plant, frame: Frame, unlogged: np.ndarray) -> Plant:
    """A plant that leaves the set-point by just what these disturbances add to a step."""

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        effect = plant.advance(x, u, w, k) - plant.advance(x, u, np.where(unlogged, 0.0, w), k)
        if plant.echoes is not None:  # taken at their worst, on the side of the first effect
            sides = np.where(effect, np.sign(effect), np.sign(w @ unlogged)[:, None])
            effect += sides * (np.abs(w * unlogged) @ np.abs(plant.echoes).sum(axis=0).T)
        return frame.centre[: frame.n] + effect

    return replace(plant, advance=advance)


def _peaks(sampler: Sampler, drawn: Samples, rng: np.random.Generator) -> Samples:
    """Each state's highest effect beyond D w, then its lowest, and then the same of the whole."""
    D = least_squares(drawn.w, drawn.following)
    n = sampler.frame.n
    found = []
    for linear in (D, 0 * D):
        for direction in np.vstack([np.eye(n), -np.eye(n)]):

            def score(trial: Samples, D: Array = linear, direction: Array = direction) -> Array:
                return (trial.following - trial.w @ D.T) @ direction

            climbed = sampler.climb(drawn, score, rng)
            found.append(climbed[score(climbed).argsort()[-1:]])
    return sum(found[1:], found[0])


def _misfit(steps: Samples) -> Array:
    """The residuals of an affine fit on those steps."""
    X = np.column_stack([steps.z, steps.w, np.ones(len(steps))])
    return steps.following - X @ least_squares(X, steps.following).T
