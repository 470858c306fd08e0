"""Harshly driven runs of the continuous plant, on which a scheme's error is measured."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.problem.continuous.flow import Flow
from kmpc_opt.problem.rates import TIME, Rates

_RUNS = 400
_LATEST_START = 1000
_MOST_KEPT = 20_000
TOLERANCE = 3e-7


class Trials:
    """``following`` holds the true next states of the steps that count, and ``inside`` marks
    those that end in the region. ``restless`` names the state that leaves it most often.

    A run that leaves the region starts again inside it. A step counts only if neither the path
    that it reads, nor the path which that one read, left the region.
    """

    def __init__(self, rates: Rates) -> None:
        self._rates = rates
        rng = np.random.default_rng(0)
        delays = rates.delays(rates.states)
        m = len(rates.inputs)
        count = 2 * math.ceil(delays[-1]) + 30 if delays else 10
        self._early = math.ceil(max(rates.delays(rates.inputs), default=0))
        self._first = rng.integers(_LATEST_START, size=_RUNS) * (rng.random(_RUNS) < 0.5)
        self._held = held = _held_signals(rates, self._early + count, rng)
        x = points_in(rates.region, _RUNS, rng)
        past = list(held[: max(self._early, 1), :, :m])
        flow = Flow(rates, x, past, 1.0 * self._first, tolerance=TOLERANCE, fenced=True)
        self._states, following = np.empty((2, count, _RUNS, rates.n))
        for k, signals in enumerate(held[self._early :]):
            self._states[k] = flow.x
            following[k] = flow.step(signals[:, :m], signals[:, m:])
            again = ~self.within(following[k]) if delays else np.ones(_RUNS, dtype=bool)
            flow.x[again] = points_in(rates.region, _RUNS, rng)[again]
        lags = {rounded(delay) for delay in delays for rounded in (math.floor, math.ceil)}
        lags |= {a + b for a in lags for b in lags}
        stayed = self.within(following)
        counts = np.ones((count, _RUNS), dtype=bool)
        for lag in lags - {0}:
            counts[lag:] &= stayed[:-lag]
        self._steps, self._runs = rng.permutation(np.argwhere(counts))[:_MOST_KEPT].T
        self.following = following[self._steps, self._runs]
        self.inside = self.within(self.following)
        moves = np.abs(self.following - self._states[self._steps, self._runs])[self.inside]
        outside = (following < rates.region[0]) | ~(following <= rates.region[1])
        self.restless = rates.states[int(outside.sum(axis=(0, 1)).argmax())]
        self.movement: Array = moves.max(axis=0, initial=0.0)

    def within(self, x: Array) -> np.ndarray:
        low, high = self._rates.region
        return ((low <= x) & (x <= high)).all(axis=-1)

    def error(self, formulas: Expression) -> Array:
        """Each state's worst, over the steps that end in the region by either account."""
        rates = self._rates
        values = {("k", 0): 1.0 * (self._steps + self._first[self._runs])}
        for name, lag in formulas.uses - values.keys():
            i = rates.names.index(name)
            table, early = (self._states, 0) if i < rates.n else (self._held, self._early)
            steps = np.maximum(self._steps + early - lag, 0)
            values[name, lag] = table[steps, self._runs, i if i < rates.n else i - rates.n]
        predicted = formulas.table(values, len(self._steps))
        errors = np.abs(predicted - self.following)[self.inside | self.within(predicted)]
        return np.where(np.isnan(errors), np.inf, errors).max(axis=0, initial=0.0)


def points_in(ends: Array, count: int, rng: np.random.Generator) -> Array:
    """Uniform points, points on faces and corners, and points nearer to the middle."""
    shape = (count, ends.shape[1])
    kind = rng.random((count, 1))
    shares = rng.uniform(-1, 1, shape)
    shares = np.where((kind < 0.3) & (rng.random(shape) < 0.7), np.sign(shares), shares)
    shares *= np.where(kind > 0.7, rng.random((count, 1)), 1.0)
    return np.clip(ends.mean(axis=0) + shares * (ends[1] - ends[0]) / 2, *ends)


def anywhere(rates: Rates, formulas: Expression, count: int) -> dict[Any, Array]:
    """Values for what the formulas read, each drawn from its range regardless of the others."""
    ranges = dict(zip(rates.names, rates.ends, strict=True))
    keys = sorted(formulas.uses | {(name, 0) for name in rates.states} | {TIME})
    ends = np.array([ranges.get(name, (0, _LATEST_START)) for name, _ in keys], dtype=float).T
    return dict(zip(keys, points_in(ends, count, np.random.default_rng(1)).T, strict=True))


def _held_signals(rates: Rates, count: int, rng: np.random.Generator) -> Array:
    """Inputs and disturbances by step and run. Runs differ in how long a value is held."""
    ends = np.array(rates.ends[rates.n :]).T
    shape = (_RUNS, ends.shape[1])
    chance = 20 ** -(rng.random((_RUNS, 1)) ** 2)
    extreme = rng.random((_RUNS, 1)) < 0.5
    rows = list[Array]()
    for _ in range(count):
        limits = np.where(rng.random(shape) < 0.5, *ends)
        fresh = np.where(extreme, limits, points_in(ends, _RUNS, rng))
        rows.append(np.where(rng.random(shape) < chance, fresh, rows[-1]) if rows else fresh)
    return np.array(rows)
