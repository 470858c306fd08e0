"""Harshly driven runs of the continuous plant, on which a scheme's error is measured."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.problem.continuous.features import Feature
from kmpc_opt.problem.continuous.flow import Flow
from kmpc_opt.problem.continuous.rough_time import EARLY_STEPS
from kmpc_opt.problem.rates import TIME, Rates

TOLERANCE = 3e-7
"""Of the integrator. It is far below any error that matters to a tube."""

_RUNS = 400
"""They are integrated side by side, so up to this many take little longer than one."""
_STEPS = 10
"""The length of a run with no state delay, which starts afresh at each step."""
_STEPS_PAST_DELAYS = 30
"""A run with a state delay lasts twice that delay, so that its past is its own, and this long."""
_MOST_KEPT = 20_000
"""The steps on which each scheme is tried."""
_LONGEST_HOLD = 20
"""The calmest run changes an input about once in this many steps."""
_ON_FACES = 0.3
_NEAR_MIDDLE = 0.3
"""The shares of the points that lie on faces of a box, and that are drawn towards its middle."""
_AT_AN_END = 0.7
"""The chance that a coordinate of a point on a face is at one of its ends."""
_FINEST = 1e-7
"""Runs come as near to the set-point as this share of each range."""
_DRAWN_IN = 0.7
"""The chance that a signal of such a run is near its set-point. The others are anywhere."""
_LEADERS = 24
"""A local search sets out from the runs with this many of the worst steps."""
_NUDGES = 1e-3, 0.5
"""It moves a state by between these shares of a step's move, and a signal of its range."""


@dataclass(frozen=True, eq=False)
class Script:
    """What some runs are given. Each array ends in the run, and then the signal.

    ``first`` is each run's step count at its start. A run starts at ``starts[0]``, and at step k
    starts again at ``starts[k]`` if it must. ``held`` has the inputs and the disturbances of the
    steps that the first one reads, and of all later ones.
    """

    first: Array
    starts: Array
    held: Array

    @classmethod
    def anywhere(cls, rates: Rates, rng: np.random.Generator, more: int = 0) -> Script:
        """Runs from all over the region. Half start at step 0."""
        delays = rates.delays(rates.states)
        count = 2 * math.ceil(delays[-1]) + (more or _STEPS_PAST_DELAYS) if delays else _STEPS
        first = rng.integers(EARLY_STEPS, size=_RUNS) * (rng.random(_RUNS) < 0.5)
        held = _held_signals(rates, _early_steps(rates) + count, rng)
        starts = np.array([points_in(rates.region, _RUNS, rng) for _ in range(count + 1)])
        return cls(1.0 * first, starts[:-1], held)

    @classmethod
    def aimed(
        cls,
        rates: Rates,
        features: Sequence[Feature],
        moments: Sequence[float],
        movement: Array,
        rng: np.random.Generator,
    ) -> Script:
        """Runs at all scales about the set-point, and within a step's ``movement`` of each feature.

        They start at any time within a step, and half of them near one of the ``moments``.
        """
        script = cls.anywhere(rates, rng, _STEPS)
        first = script.first
        if moments:
            first[::2] = (
                rng.choice(moments, _RUNS)[::2] - len(script.starts) * rng.random(_RUNS)[::2]
            )
        first[:] = np.maximum(first, 0) + rng.random(_RUNS)
        n = rates.n
        low, high = np.array(rates.ends).T
        reach = np.r_[2 * movement, high[n:] - low[n:]]
        target = np.arange(_RUNS) // 2 % (len(features) + 1)
        for number, feature in enumerate(features):
            runs = np.flatnonzero(target == number)
            centres = rng.choice(feature.centres, len(runs))
            for name, centre, size in zip(feature.names, centres.T, feature.size, strict=True):
                if name == TIME[0]:
                    first[runs] = centre
                    continue
                i = rates.names.index(name)
                values = script.starts[..., i] if i < n else script.held[..., i - n]
                shape: tuple[int, ...] = len(values), len(runs)
                spread = _any_scale(min(size, reach[i]), reach[i], shape, rng)
                spread = np.where(rng.random(shape) < 0.5, spread, reach[i])
                values[:, runs] = centre + spread * rng.uniform(-1, 1, shape)

        runs = np.flatnonzero(target == len(features))
        for values, centre in ((script.starts, rates.centre[:n]), (script.held, rates.centre[n:])):
            # A run keeps one scale for its inputs, and draws a new one for each start.
            draws = len(values) if values is script.starts else 1
            scales = _any_scale(_FINEST, 1.0, (draws, len(runs), 1), rng)
            scales = np.where(rng.random((draws, len(runs), len(centre))) < _DRAWN_IN, scales, 1.0)
            values[:, runs] = centre + scales * (values[:, runs] - centre)
        return script.clipped(rates)

    def nudged(self, rates: Rates, movement: Array, rng: np.random.Generator) -> Script:
        """Many copies of these runs, each with some of its numbers moved a little."""
        runs = np.arange(_RUNS) % len(self.first)
        sizes = _any_scale(*_NUDGES, (_RUNS, 1), rng)

        def moved(values: Array, unit: Array | float) -> Array:
            moves = rng.normal(size=values.shape) * (rng.random(values.shape) < 0.5)
            return values + sizes * unit * moves

        return Script(
            first=np.abs(moved(self.first[runs, None], 1.0)[:, 0]),
            starts=moved(self.starts[:, runs], movement),
            held=moved(self.held[:, runs], np.ptp(rates.ends[rates.n :], axis=1)),
        ).clipped(rates)

    def clipped(self, rates: Rates) -> Script:
        held = np.clip(self.held, *np.array(rates.ends[rates.n :]).T)
        return Script(self.first, np.clip(self.starts, *rates.region), held)


class Trials:
    """``following`` holds the true next states of the steps that count, and ``inside`` marks
    those that end in the region. ``restless`` names the state that leaves it most often, and
    ``movement`` is each state's largest move in a step within it.

    A run that leaves the region starts again inside it. A step counts only if neither the path
    that it reads, nor the path which that one read, left the region.
    """

    def __init__(self, rates: Rates, script: Script, rng: np.random.Generator) -> None:
        self.rates = rates
        self._script = script
        self._early = _early_steps(rates)
        self._states, following = self._run()
        delays = rates.delays(rates.states)
        lags = {rounded(delay) for delay in delays for rounded in (math.floor, math.ceil)}
        lags |= {a + b for a in lags for b in lags}
        stayed = self.within(following)
        counts = np.ones_like(stayed)
        for lag in lags - {0}:
            counts[lag:] &= stayed[:-lag]
        self._steps, self._runs = rng.permutation(np.argwhere(counts))[:_MOST_KEPT].T
        self.following = following[self._steps, self._runs]
        self.inside = self.within(self.following)
        moves = np.abs(self.following - self._states[self._steps, self._runs])[self.inside]
        outside = (following < rates.region[0]) | ~(following <= rates.region[1])
        self.restless = rates.states[int(outside.sum(axis=(0, 1)).argmax())]
        self.movement: Array = moves.max(axis=0, initial=0.0)

    def _run(self) -> tuple[Array, Array]:
        """The states before each step of each run, and after it."""
        rates = self.rates
        script = self._script
        m = len(rates.inputs)
        has_past = bool(rates.delays(rates.states))
        past = list(script.held[: max(self._early, 1), :, :m])
        flow = Flow(rates, script.starts[0], past, script.first, tolerance=TOLERANCE, fenced=True)
        states, following = np.empty((2, *script.starts.shape))
        for k, signals in enumerate(script.held[self._early :]):
            again = ~(self.within(flow.x) & has_past)
            flow.x[again] = script.starts[k, again]
            states[k] = flow.x
            following[k] = flow.step(signals[:, :m], signals[:, m:])
        return states, following

    def within(self, x: Array) -> np.ndarray:
        low, high = self.rates.region
        return ((low <= x) & (x <= high)).all(axis=-1)

    def errors(self, formulas: Expression) -> Array:
        """By step and state. A step that leaves the region by both accounts has none."""
        rates = self.rates
        values = {("k", 0): self._steps + self._script.first[self._runs]}
        for name, lag in formulas.uses - values.keys():
            i = rates.names.index(name)
            table, early = (self._states, 0) if i < rates.n else (self._script.held, self._early)
            steps = np.maximum(self._steps + early - lag, 0)
            values[name, lag] = table[steps, self._runs, i if i < rates.n else i - rates.n]
        predicted = formulas.table(values, len(self._steps))
        errors = np.abs(predicted - self.following)
        errors[np.isnan(errors)] = np.inf
        errors[~(self.inside | self.within(predicted))] = 0.0
        return errors

    def error(self, formulas: Expression) -> Array:
        """Each state's worst."""
        return self.errors(formulas).max(axis=0, initial=0.0)

    def worst_runs(self, formulas: Expression) -> Script:
        """The runs with each state's worst errors. With no state delay, each is that step alone."""
        script = self._script
        order = np.argsort(-self.errors(formulas), axis=0, kind="stable")
        worst = np.unique(order[: math.ceil(_LEADERS / self.rates.n)])
        steps = self._steps[worst]
        runs = self._runs[worst]
        if self.rates.delays(self.rates.states):
            count = steps.max() + 1
            held = script.held[: self._early + count, runs]
            return Script(script.first[runs], script.starts[:count, runs], held)
        held = script.held[steps + np.arange(self._early + 1)[:, None], runs]
        return Script(script.first[runs] + steps, script.starts[steps, runs][None], held)


def points_in(ends: Array, count: int, rng: np.random.Generator) -> Array:
    """Uniform points, points on faces and corners, and points nearer to the middle."""
    shape = (count, ends.shape[1])
    kind = rng.random((count, 1))
    shares = rng.uniform(-1, 1, shape)
    at_an_end = (kind < _ON_FACES) & (rng.random(shape) < _AT_AN_END)
    shares = np.where(at_an_end, np.sign(shares), shares)
    shares *= np.where(kind > 1 - _NEAR_MIDDLE, rng.random((count, 1)), 1.0)
    return np.clip(ends.mean(axis=0) + shares * (ends[1] - ends[0]) / 2, *ends)


def anywhere(rates: Rates, formulas: Expression, count: int) -> dict[Any, Array]:
    """Values for what the formulas read, each drawn from its range regardless of the others."""
    ranges = dict(zip(rates.names, rates.ends, strict=True))
    keys = sorted(formulas.uses | {(name, 0) for name in rates.states} | {TIME})
    ends = np.array([ranges.get(name, (0, EARLY_STEPS)) for name, _ in keys], dtype=float).T
    return dict(zip(keys, points_in(ends, count, np.random.default_rng(1)).T, strict=True))


def _early_steps(rates: Rates) -> int:
    """How many steps before its start a run reads the inputs of."""
    return math.ceil(max(rates.delays(rates.inputs), default=0))


def _any_scale(
    least: float, most: float, shape: tuple[int, ...], rng: np.random.Generator
) -> Array:
    """Sizes that are spread evenly over the decades between those two."""
    share = rng.random(shape)
    return least**share * most ** (1 - share)


def _held_signals(rates: Rates, count: int, rng: np.random.Generator) -> Array:
    """Inputs and disturbances by step and run. Runs differ in how long a value is held."""
    ends = np.array(rates.ends[rates.n :]).T
    shape = (_RUNS, ends.shape[1])
    chance = _LONGEST_HOLD ** -(rng.random((_RUNS, 1)) ** 2)
    extreme = rng.random((_RUNS, 1)) < 0.5
    rows = list[Array]()
    for _ in range(count):
        limits = np.where(rng.random(shape) < 0.5, *ends)
        fresh = np.where(extreme, limits, points_in(ends, _RUNS, rng))
        rows.append(np.where(rng.random(shape) < chance, fresh, rows[-1]) if rows else fresh)
    return np.array(rows)
