"""Transitions in scaled units, and drawing them from a plant."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.deadline import check_deadline
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression, Values
from kmpc_opt.koopman.frame import Frame, describe_point
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import ModelSpec
from kmpc_opt.size_limits import MAX_OBSERVABLES, MAX_SAMPLE_BYTES

STEPS_SAMPLED = 1000
"""A plant that reads k is sampled over this many steps."""

# The measured peak memory of a design, for each of model.samples. Six times that many transitions
# are drawn, and bounding the error makes several passing copies of them.
_BYTES_PER_NUMBER = 120
_BYTES_PER_HINGE = 64
_BYTES_PER_OBSERVABLE = 100
_BYTES_PER_FACTOR = 8
_BYTES_TO_DRAW = 100
"""For each number of a sample, the part of that peak which drawing them takes."""


@dataclass(frozen=True, eq=False)
class Samples:
    """M transitions: x is (M, state lags, n), u is (M, input lags, m), and w is (M, d)."""

    x: Array
    u: Array
    w: Array
    k: Array
    following: Array

    def __len__(self) -> int:
        return len(self.k)

    def __getitem__(self, rows: slice | np.ndarray) -> Samples:
        return Samples(*(part[rows] for part in vars(self).values()))

    def __add__(self, other: Samples) -> Samples:
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Samples(*(np.concatenate(pair) for pair in pairs))

    def thinned(self, most: int) -> Samples:
        """At most that many rows, spread over all of them."""
        if len(self) <= most:
            return self
        return self[np.sort(np.random.default_rng(0).choice(len(self), most, replace=False))]

    @property
    def z(self) -> Array:
        """The states at each lag and then the inputs at each lag, one row a sample."""
        return np.hstack([self.x.reshape(len(self), -1), self.u.reshape(len(self), -1)])

    def named(self, frame: Frame, lags: Sequence[tuple[int, ...]]) -> dict[tuple[str, int], Array]:
        """Each (signal, steps ago) in the user's units, as formulas read them."""
        values = {("k", 0): self.k}
        for names, own, table in (
            (frame.states, lags[0], frame.unscale_states(self.x)),
            (frame.inputs, lags[1], frame.unscale_inputs(self.u)),
            (frame.disturbances, (0,), frame.unscale_disturbances(self.w)[:, None]),
        ):
            for a, lag in enumerate(own):
                values |= {(name, lag): table[:, a, i] for i, name in enumerate(names)}
        return values

    def moved(self, old: Frame, new: Frame) -> Samples:
        """The same transitions, scaled by another frame."""
        x, following = (new.scale_states(old.unscale_states(x)) for x in (self.x, self.following))
        return Samples(x, new.scale_inputs(old.unscale_inputs(self.u)), self.w, self.k, following)


def evaluate(formulas: Expression, values: Values) -> Array:
    """A column for each formula, and a row for each value of k."""
    return formulas.table(values, len(values["k", 0]))


class Sampler:
    """Draws points (z, w, k) from the admissible box and asks the plant what follows."""

    def __init__(self, plant: Plant, frame: Frame, source: str) -> None:
        self.plant = plant
        self.frame = frame
        self.source = source
        lags = len(plant.state_lags), len(plant.input_lags)
        signals = [*range(frame.n)] * lags[0] + [*range(frame.n, frame.n + frame.m)] * lags[1]
        least, greatest = frame.disturbance_ends.T / frame.disturbance_unit
        self.lower = np.concatenate([frame.lower[signals], least, [0]])
        self.upper = np.concatenate([frame.upper[signals], greatest, [STEPS_SAMPLED - 1]])
        self.splits = [frame.n * lags[0], len(signals), len(signals) + len(least)]

    def uniform(self, count: int, rng: np.random.Generator) -> Samples:
        return self.at(rng.uniform(self.lower, self.upper, (count, len(self.lower))))

    def mixed(self, count: int, rng: np.random.Generator) -> Samples:
        """Uniform points, points on faces and corners, and points near the set-point."""
        points = rng.uniform(self.lower, self.upper, (count, len(self.lower)))
        kind = rng.random((count, 1))
        size = (count, len(self.lower) - 1)
        ends = np.where(rng.random(size) < 0.5, self.lower[:-1], self.upper[:-1])
        points[:, :-1] = np.where((kind < 0.2) & (rng.random(size) < 0.7), ends, points[:, :-1])
        shrink = np.where(kind > 0.6, 10 ** rng.uniform(-2, 0, (count, 1)), 1.0)
        points[:, : self.splits[1]] *= shrink
        points[:, self.splits[1] : -1] *= rng.random((count, 1)) < 0.8
        return self.at(points)

    def at(self, points: Array) -> Samples:
        check_deadline()
        """A disturbance that lies past its ends is moved to the nearer one."""
        frame = self.frame
        x, u, w, k = np.split(points, self.splits, axis=1)
        x, u = x.reshape(len(points), -1, frame.n), u.reshape(len(points), -1, frame.m)
        w = np.clip(w, self.lower[self.splits[1] : -1], self.upper[self.splits[1] : -1])
        given = frame.unscale_states(x), frame.unscale_inputs(u), frame.unscale_disturbances(w)
        steps = np.round(k[:, 0])
        following = self.plant.advance(*given, steps)
        for row, column in np.argwhere(~np.isfinite(following))[:1]:
            where = describe_point(frame.names, np.r_[given[0][row, 0], given[1][row, 0]])
            raise InputError(
                f"{self.source}: plant.{frame.states[column]} is not finite (NaN or infinite) "
                f"near {where}. Mend the equation, or narrow the region."
            )
        return Samples(x, u, w, steps, frame.scale_states(following))

    def climb(
        self, start: Samples, score: Callable[[Samples], Array], rng: np.random.Generator
    ) -> Samples:
        """Search uphill from the best of ``start``; returns the best point of each climber."""
        climbers = 24
        tries = 6
        best = start[highest(score(start), climbers)]
        points = np.column_stack([best.z, best.w, best.k])
        heights = _coarse(score(best))
        everyone = np.arange(len(points))
        for step in np.geomspace(0.4, 0.003, 30):
            shape = (tries, *points.shape)
            moves = rng.normal(size=shape) * (rng.random(shape) < 0.4) * (self.upper - self.lower)
            trials = np.clip(points + step * moves, self.lower, self.upper)
            scores = _coarse(score(self.at(trials.reshape(-1, points.shape[1])))).reshape(tries, -1)
            winner = scores.argmax(axis=0)
            better = scores[winner, everyone] > heights
            points[better] = trials[winner, everyone][better]
            heights = np.maximum(heights, scores[winner, everyone])
        return self.at(points)


def check_sample_count(problem: Problem, plant: Plant) -> None:
    """Refuse a ``model.samples`` with which fitting and bounding would outgrow the memory."""
    spec = problem.spec
    n = len(spec.states)
    lifting = spec.lifting
    regressors = n * len(plant.state_lags) + len(spec.inputs) * len(plant.input_lags)
    stored = regressors + len(spec.disturbances) + 1 + n
    monomials = max(math.comb(n + lifting.polynomial, n) - n - 1, 0)
    observables = min(len(lifting.observables) + lifting.rbf + monomials, MAX_OBSERVABLES)
    size = (
        _BYTES_PER_NUMBER * stored
        + _BYTES_PER_HINGE * regressors * spec.model.knots
        + (_BYTES_PER_OBSERVABLE + _BYTES_PER_FACTOR * n) * observables * len(plant.state_lags)
    )
    # The default count is allowed wherever it can be drawn, since relift bounds nothing on it.
    can_be_drawn = MAX_SAMPLE_BYTES // (_BYTES_TO_DRAW * stored) // 100 * 100
    most = max(MAX_SAMPLE_BYTES // size // 1000 * 1000, min(ModelSpec().samples, can_be_drawn))
    if spec.model.samples > most:
        raise InputError(
            f"{problem.source}: model.samples = {spec.model.samples} would take about "
            f"{size * spec.model.samples / 1e9:.1f} GB with these states, delays and observables, "
            f"and the limit is {MAX_SAMPLE_BYTES / 1e9:g} GB. Use at most {most}."
        )


def highest(scores: Array, count: int) -> np.ndarray:
    """The places of that many of the highest scores."""
    return np.argsort(-_coarse(scores), kind="stable")[:count]


def _coarse(scores: Array) -> Array:
    """Rounding must not settle a tie, or the bounds would depend on the user's units."""
    return scores.astype(np.float32)
