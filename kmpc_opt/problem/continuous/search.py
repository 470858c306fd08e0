"""Chooses the unrolled scheme with the fewest sub-steps that is accurate, and bounds its error.

The bound is proved where that is sharp enough. Otherwise it is measured on runs from anywhere, on
runs aimed at the sharp features, and on a local search from the worst steps of both.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.problem.continuous.features import sharp_features
from kmpc_opt.problem.continuous.proof import proved_error, proved_roughness
from kmpc_opt.problem.continuous.rough_time import EARLY_STEPS, TimeSplit, split_time
from kmpc_opt.problem.continuous.scheme import Scheme, linear_part
from kmpc_opt.problem.continuous.trials import TOLERANCE, Script, Trials, anywhere
from kmpc_opt.problem.plant import Discretisation
from kmpc_opt.problem.rates import TIME, Rates, distinct_times
from kmpc_opt.progress import log
from kmpc_opt.size_limits import MAX_DELAY

# Errors are judged as shares of a state's *size*.
_MOVES_IN_A_SIZE = 5
"""The size is a state's half-range, or this many of its largest moves in a step if that is less."""
_LEAST_SIZE = 1e-4
"""It is at least this share of the range, for a state that hardly moves."""
_ACCURATE = 1e-4
"""Below this error, times the count of sub-steps, no sub-step is added."""
_NOTICEABLE = 2e-3
"""Above this, a delayed state is worth a better curve, and a proof is worth more sub-steps."""
_TOLERABLE = 1e-2
"""Above this, a proved bound gives way to a clearly smaller measured one."""
_SETTLED = 0.05
"""Above this, sub-steps that gain nothing may only be too long as yet."""
_CLEARLY_LARGER = 1.5
"""Errors that differ by less than this factor count as equal."""
_BEND_GAIN = 0.6
"""A bent curve doubles the history, so it must cut the error to this share."""
_FINER_GAIN = 0.8
"""Twice the sub-steps must cut a proved bound to this share."""

# The measured bound.
_SAFETY = 2.0
"""It is this many times the worst error that was seen."""
_INTEGRATOR_ERROR = 10 * TOLERANCE
"""It also allows this share of the size for the error of the runs themselves."""
_FEWEST_STEPS = 100
"""The trial steps that must end in the region for a measurement to mean anything."""
_MOST_ROUNDS = 8
_MOST_ROUNDS_WITH_DELAY = 3
"""Of the local search. With a state delay each round repeats whole runs, and takes far longer."""
_STILL_RISING = 1.1
"""It goes on for as long as a round raises some state's error by this factor."""

# The schemes that are tried.
_COUNTS = 1, 2, 3, 4, 6, 8, 12, 16, 24, 32
"""Of sub-steps in a step."""
_MOST_OPERATIONS = 3000
"""No finer scheme is tried after one this long, since bounding its residual would take minutes."""
_STALLED = 3
"""The search ends once this many times the sub-steps have gained nothing."""
_MOST_TO_REFINE = 3
"""A scheme of more sub-steps than this is not made finer for a proof's sake."""
_MOST_BENDS = 2
"""A third bend gains little, since the past's own past is a straight line."""
_STIFF = 8.0
"""A plant is stiff if its fastest mode has this many time constants in a step."""
_USUAL_SHARE = 0.9
"""That mode is taken at the set-point, or at this quantile of the region if it is faster there."""
_STIFF_SHARES = 0.8, 1.0
"""A stiff plant's linear part is also taken at these quantiles of the region, by damping."""
_GRADES = 1, 3, 9
"""Short sub-steps end this many of the fastest time constants after a break."""
_MOST_COUPLED = 8
"""With more states than this, the exponential's dense rows cost more than sub-steps do."""
_POINTS = 500
_SCHEME_POINTS = 2000
"""At so many points the rates are looked at, and a scheme is checked for wild values."""
_WILD = 100
"""A next state this many ranges away is the scheme's own instability."""
_NEARBY = 0.02
"""A stage may stray from the region by about this share of its width."""
_DIFFERENCE = 1e-6
"""The step of a finite difference, as a share of the range."""

# Before any trial run.
_FIRST_COUNT = 4
_PROMISING = 0.02
"""A proof promises well if, with that many sub-steps, it gives under this share of each range."""


class _Tried(NamedTuple):
    score: float
    scheme: Scheme
    error: Array


def plain_scheme(rates: Rates) -> Scheme:
    """One sub-step between breaks, which is exact for a linear plant."""
    return Scheme(rates, linear_part(rates), rates.breaks, np.zeros(rates.n))


def least_operations(rates: Rates) -> int:
    """About how long the formulas of the shortest scheme are."""
    return len(_first_scheme(rates).formulas.steps)


def promises_a_proof(rates: Rates) -> bool:
    """Whether some scheme is likely to have a proved error. It needs no trial run."""
    split = split_time(rates)
    scheme = replace(_first_scheme(split.calm), mesh=_mesh(rates, _FIRST_COUNT))
    error = proved_error(scheme, split)
    return error is not None and bool((error <= _PROMISING * rates.width).all())


def _first_scheme(rates: Rates) -> Scheme:
    slopes = _jacobians(rates)
    A = _linear_parts(linear_part(rates), slopes, _stiffness(slopes) > _STIFF)[0]
    return replace(plain_scheme(rates), A=A)


def best_scheme(rates: Rates) -> tuple[Scheme, Discretisation]:
    """It raises InputError where the error has no bound."""
    log.info("Unrolling [dynamics] into difference equations")
    split = split_time(rates)
    search = _Search(split)
    straight, best = search.straight_and_best()
    bound = search.measured_bound(best.error)
    is_rough = bool(split.unknowns)
    proved = search.proved(straight.scheme) if search.worth_taking(straight.error, bound) else None
    if proved is None or not search.worth_taking(proved.error, bound):
        log.info("Measuring the error of those equations")
        best = search.under_harsher_trials(best)
        bound = search.measured_bound(best.error) + search.roughness
        if is_rough:
            bound = np.minimum(bound, search.measured_bound(search.driven_error(best)))
        if proved is None or not search.worth_taking(proved.error, bound):
            _check_bound(rates, bound, is_rough)
            return best.scheme, Discretisation(bound, False, split.grows, is_rough)
    return proved.scheme, Discretisation(proved.error, True, rough=is_rough)


def _check_bound(rates: Rates, bound: Array, is_rough: bool) -> None:
    if not (bound < rates.width).all():
        on_time = " Its terms in t that jump or are brief may count at their full height."
        raise InputError(
            f"dynamics.{rates.states[int(np.argmax(bound / rates.width))]} moves too fast in part "
            "of the region to be followed over one step: the error may exceed its whole range. Use "
            "a shorter sample_time, or narrow the region." + on_time * is_rough
        )


class _Search:
    """Schemes are compared on ``trials`` of the calm rates, which are all that they can follow."""

    def __init__(self, split: TimeSplit) -> None:
        self.split = split
        self.rates = rates = split.calm
        self.rng = np.random.default_rng(0)
        self.plain = replace(plain_scheme(rates), clipped=_undefined_nearby(rates))
        first = Trials(rates, Script.anywhere(rates, self.rng), self.rng)
        if first.inside.sum() < _FEWEST_STEPS:
            raise InputError(
                f"dynamics.{first.restless} leaves its region within one step from nearly "
                "everywhere. Use a shorter sample_time, or give a narrower region to the signals "
                "that move it."
            )
        self.trials = [first]
        self.movement = first.movement
        width = rates.width
        self.size = np.clip(_MOVES_IN_A_SIZE * first.movement, _LEAST_SIZE * width, width / 2)
        slopes = _jacobians(rates)
        self.decay = np.minimum(slopes[0].diagonal(), 0.0)
        self.stiffness = _stiffness(slopes)
        self.linear_parts = _linear_parts(self.plain.A, slopes, self.stiffness > _STIFF)

    def share(self, error: Array) -> float:
        return float((error / self.size).max())

    def measured_bound(self, worst: Array) -> Array:
        return _SAFETY * worst + _INTEGRATOR_ERROR * self.size

    def worth_taking(self, bound: Array, measured: Array) -> bool:
        """Whether a bound is small, or not clearly larger than the measured one."""
        allowed = np.maximum(_TOLERABLE * self.size, _CLEARLY_LARGER * measured)
        return bool((bound <= allowed).all())

    def straight_and_best(self) -> tuple[_Tried, _Tried]:
        """The best scheme that draws delayed states as straight lines, and the best of all."""
        rates = self.rates
        best = straight = self._fewest_sub_steps(self.plain)
        if not (delays := rates.delays(rates.states)):
            return straight, best
        too_deep = max(rates.delays(rates.names)) + max(delays) + 2 > MAX_DELAY
        for bends in range(1 if too_deep else _MOST_BENDS + 1):
            if self.share(best.error) <= _NOTICEABLE:
                break
            bent = self._fewest_sub_steps(replace(self.plain, decay=self.decay, bends=bends))
            if bent.score < _BEND_GAIN * best.score:
                best = bent
        return straight, best

    def proved(self, scheme: Scheme) -> _Tried | None:
        """A proof is less sharp than a measurement, and may be worth a few more sub-steps."""
        error = proved_error(scheme, self.split)
        if error is None:
            return None
        while (
            self.share(error) > _NOTICEABLE and (count := len(scheme.mesh) - 1) <= _MOST_TO_REFINE
        ):
            finer = replace(scheme, mesh=_mesh(self.rates, 2 * count))
            less = proved_error(finer, self.split)
            if less is None or self.share(less) > _FINER_GAIN * self.share(error):
                break
            scheme = finer
            error = less
        return _Tried(self._score(error), scheme, error)

    @cached_property
    def roughness(self) -> Array:
        """A proved bound on what the rough terms in t add, which is infinite if there is none."""
        error = proved_roughness(self.split) if self.split.unknowns else np.zeros(self.rates.n)
        return np.full(self.rates.n, np.inf) if error is None else error

    def under_harsher_trials(self, best: _Tried) -> _Tried:
        """With the worst error that can be found. If that is a surprise, with another scheme."""
        self.trials.append(self._aimed_trials(self.rates))
        harsher = self._tried(best.scheme)
        if harsher.score > _CLEARLY_LARGER * best.score:
            harsher = self.straight_and_best()[1]
        worst = [self._climb(harsher.scheme, trials) for trials in self.trials]
        return harsher._replace(error=np.max(worst, axis=0))

    def driven_error(self, best: _Tried) -> Array:
        """Its worst error with each rough term in t swinging over its whole range."""
        rates = self.split.driven
        both = Trials(rates, Script.anywhere(rates, self.rng), self.rng), self._aimed_trials(rates)
        return np.max([best.error, *(self._climb(best.scheme, trials) for trials in both)], axis=0)

    def _aimed_trials(self, rates: Rates) -> Trials:
        moments = self.split.moments
        features = sharp_features(self.split.calm, max((EARLY_STEPS, *moments)))
        script = Script.aimed(rates, features, moments, self.movement, self.rng)
        return Trials(rates, script, self.rng)

    def _climb(self, scheme: Scheme, trials: Trials) -> Array:
        """The worst error of a local search, which keeps varying the worst runs so far."""
        rates = trials.rates
        formulas = scheme.formulas
        worst = trials.error(formulas)
        for _ in range(_MOST_ROUNDS_WITH_DELAY if rates.delays(rates.states) else _MOST_ROUNDS):
            script = trials.worst_runs(formulas).nudged(rates, self.movement, self.rng)
            trials = Trials(rates, script, self.rng)
            before = worst
            worst = np.maximum(worst, trials.error(formulas))
            if (worst <= _STILL_RISING * before + TOLERANCE * self.size).all():
                break
        return worst

    def _fewest_sub_steps(self, base: Scheme) -> _Tried:
        """The scheme of fewest sub-steps that is accurate, or nearly as good as any."""
        found: list[_Tried] = []
        is_stiff = self.stiffness > _STIFF
        layers = [[], [grade / self.stiffness for grade in _GRADES]] if is_stiff else [[]]
        meshes = {_mesh(self.rates, count, layer) for count in _COUNTS for layer in layers}
        for mesh in sorted(meshes, key=lambda mesh: (len(mesh), mesh)):
            each = (self._tried(replace(base, A=A, mesh=mesh)) for A in self.linear_parts)
            found.append(last := min(each, key=lambda tried: tried.score))
            least = min(tried.score for tried in found)
            modest = next(tried for tried in found if tried.score <= _CLEARLY_LARGER * least)
            count = len(mesh) - 1
            # Graded meshes come between the even ones, so a stiff plant gets two more tries.
            stalled = count > _STALLED * (len(modest.scheme.mesh) - 1) + 2 * is_stiff
            accurate = self.share(last.error) <= _ACCURATE * count
            too_long = len(last.scheme.formulas.steps) > _MOST_OPERATIONS
            if accurate or too_long or (stalled and least < _SETTLED):
                break
        return modest

    def _tried(self, scheme: Scheme) -> _Tried:
        """It is clipped if it would be undefined, or wildly off, anywhere in the region."""
        rates = self.rates
        points = anywhere(rates, scheme.formulas, _SCHEME_POINTS)
        following = scheme.formulas.table(points, _SCHEME_POINTS)
        if not (np.abs(following - rates.region.mean(axis=0)) < _WILD * rates.width).all():
            scheme = replace(scheme, clipped=True)
        error = np.max([trials.error(scheme.formulas) for trials in self.trials], axis=0)
        return _Tried(self._score(error), scheme, error)

    def _score(self, error: Array) -> float:
        return float(np.maximum(error / self.size, _ACCURATE / self.rates.n).sum())


def _mesh(rates: Rates, count: int, layer: list[float] | None = None) -> tuple[float, ...]:
    """About that many sub-steps. Those of a ``layer`` follow each break, while fast modes die."""
    times: list[float] = []
    for start, end in itertools.pairwise(rates.breaks):
        # Rounding must not add a sub-step.
        even = np.linspace(start, end, math.ceil(count * (end - start) - 1e-9) + 1).tolist()
        times += even + [start + time for time in layer or () if time < (even[1] - start) / 2]
    return distinct_times(times)


def _stiffness(slopes: Array) -> float:
    """How many time constants of the fastest mode a step holds."""
    radii = np.abs(np.linalg.eigvals(slopes)).max(axis=1)
    return float(max(radii[0], np.quantile(radii, _USUAL_SHARE)))


def _linear_parts(exact: Array, slopes: Array, is_stiff: bool) -> list[Array]:
    """The matrices A to try. The scheme is sound with any, and the most accurate with the best."""
    parts = [exact, slopes[0]] if len(exact) <= _MOST_COUPLED or is_stiff else [0 * exact]
    if is_stiff:
        order = np.argsort(-np.einsum("pii->p", slopes))
        parts += [slopes[order[int(share * (len(order) - 1))]] for share in _STIFF_SHARES]
    return list({A.tobytes(): A for A in parts}.values())


def _undefined_nearby(rates: Rates) -> bool:
    """Whether a stage that strays a little from the region may meet, say, a negative root."""
    wider = rates.region + np.outer([-_NEARBY, _NEARBY], rates.width)
    rates = replace(rates, ends=(*map(tuple, wider.T), *rates.ends[rates.n :]))
    return not np.isfinite(rates(anywhere(rates, rates.formulas, _POINTS), _POINTS)).all()


def _jacobians(rates: Rates) -> Array:
    """By differences: at the centre, and then at points all over the region."""
    centre = dict(zip(rates.names, rates.centre, strict=True))
    points = anywhere(rates, rates.formulas, _POINTS)
    values = {key: np.r_[centre.get(key[0], 0.0), row] for key, row in points.items()}
    count = len(values[TIME])
    columns = []
    for name, (low, high) in zip(rates.states, rates.ends, strict=False):
        x = values[name, 0]
        step = _DIFFERENCE * (high - low)
        above = np.minimum(x + step, high)
        below = np.maximum(x - step, low)
        up, down = (rates(values | {(name, 0): moved}, count) for moved in (above, below))
        columns.append((up - down) / (above - below)[:, None])
    slopes = np.nan_to_num(np.stack(columns, axis=2), posinf=0, neginf=0)
    exact = linear_part(rates)
    return np.where(np.isclose(slopes, exact, rtol=_DIFFERENCE, atol=0), exact, slopes)
