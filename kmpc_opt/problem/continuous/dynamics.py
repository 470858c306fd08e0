"""``[dynamics]`` as difference equations: the cheapest scheme that is accurate, with its error."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.problem.continuous.flow import Flow
from kmpc_opt.problem.continuous.proof import proved_error
from kmpc_opt.problem.continuous.scheme import Scheme, forcing, linear_part
from kmpc_opt.problem.continuous.trials import TOLERANCE, Trials, anywhere
from kmpc_opt.problem.plant import Discretisation, Plant, from_formulas
from kmpc_opt.problem.rates import TIME, Rates, distinct_times
from kmpc_opt.problem.schema import Spec
from kmpc_opt.size_limits import MAX_DELAY

_ACCURATE = 1e-4
_NOTICEABLE = 2e-3
_TOLERABLE = 1e-2
"""Errors, as shares of a state's size. Below the first, times the sub-steps, none is added. Above
the second a delayed state is worth a better curve. Above the third, a proved bound gives way to a
smaller measured one.
"""
_SETTLED = 0.05
"""Above this, sub-steps that gain nothing may only be too long as yet."""
_SAFETY = 2.0
"""The measured bound is this many times the worst error that was seen."""
_COUNTS = 1, 2, 3, 4, 6, 8, 12, 16, 24, 32
_FEWEST_STEPS = 100
_STIFF = 8.0
_MOST_COUPLED = 8
"""With more states than this, the exponential's dense rows cost more than sub-steps do."""


def from_dynamics(spec: Spec, source: str) -> Plant:
    rates = Rates.of(spec, source)
    check_finite(rates, source)
    try:
        formulas, found = _discretised(rates)
    except InputError as error:
        raise InputError(f"{source}: {error}") from None

    return replace(from_formulas(spec, formulas), discretisation=found, run=_runner(rates))


def integrated(spec: Spec, source: str) -> Plant:
    """The plant by its rates alone, unless it has exact difference equations."""
    rates = Rates.of(spec, source)
    if _is_linear(rates):
        return from_dynamics(spec, source)
    state_lags = rates.lags(rates.states)
    input_lags = rates.lags(rates.inputs)

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        samples = _at_every_lag(x, state_lags)
        *earlier, present = _at_every_lag(u, input_lags)[::-1]
        flow = Flow(rates, samples[0], earlier, k, tolerance=TOLERANCE, samples=samples)
        return flow.step(present, w)

    return Plant(state_lags, input_lags, advance, run=_runner(rates), rates=rates)


def check_finite(rates: Rates, source: str) -> None:
    """Refuse rates that are not finite somewhere in the region."""
    points = anywhere(rates, rates.formulas, 500)
    for row, i in np.argwhere(~np.isfinite(rates(points, 500)))[:1]:
        near = ", ".join(f"{x} = {points[x, 0][row]:.5g}" for x in rates.states)
        raise InputError(
            f"{source}: dynamics.{rates.states[i]} is not finite (NaN or infinite) near {near}. "
            "Mend the equation, or narrow the region."
        )


def _at_every_lag(values: Array, lags: tuple[int, ...]) -> Array:
    """By lag and point, from values by point and listed lag. A lag that is not read is filled."""
    return values.swapaxes(0, 1)[np.searchsorted(lags, np.arange(lags[-1] + 1))]


def _runner(rates: Rates) -> Callable[..., Callable[[Array, Array], Array]]:
    def run(
        x: Array, u: Array, watch: Callable[[Array], None] | None = None
    ) -> Callable[[Array, Array], Array]:
        flow = Flow(rates, x[None], [u[None]], watch=watch)
        return lambda u, w: flow.step(u[None], w[None])[0]

    return run


def _is_linear(rates: Rates) -> bool:
    """Whether the rates are linear in the present states, and read no earlier state and no time."""
    rest = forcing(rates, linear_part(rates))
    return not any(name in (*rates.states, TIME[0]) for name, _ in rest.uses)


@functools.lru_cache(maxsize=16)
def _discretised(rates: Rates) -> tuple[Expression, Discretisation]:
    points = anywhere(rates, rates.formulas, 500)
    plain = Scheme(rates, linear_part(rates), rates.breaks, np.zeros(rates.n))
    if _is_linear(rates):
        return plain.formulas, Discretisation(np.zeros(rates.n), True)

    plain = replace(plain, clipped=_undefined_nearby(rates))
    search = _Search(plain, points)
    scheme, error = straight = search.best(plain)
    if rates.delays(rates.states):
        deep = max(rates.delays(rates.names)) + max(rates.delays(rates.states)) + 2 > MAX_DELAY
        for bends in range(1 if deep else 3):
            if search.share(error) <= _NOTICEABLE:
                break
            other, less = search.best(replace(plain, decay=search.decay, bends=bends))
            if search.score(less) < 0.6 * search.score(error):
                scheme = other
                error = less
    measured = _SAFETY * error + 10 * TOLERANCE * search.size
    if not np.isfinite(measured).all():
        raise InputError(
            "[dynamics] moves too fast in part of the region to be followed over one step. Use a "
            "shorter sample_time, or narrow the region."
        )
    allowed = np.maximum(_TOLERABLE * search.size, 1.5 * measured)
    proved = search.proved(straight[0]) if (straight[1] <= allowed).all() else None
    if proved is not None and (proved[1] <= allowed).all():
        return proved[0].formulas, Discretisation(proved[1], True)
    return scheme.formulas, Discretisation(measured, False, TIME in rates.formulas.uses)


class _Search:
    """``size`` is each state's half-range, or five times its largest move in a step if less."""

    def __init__(self, plain: Scheme, points: dict[tuple[str, int], Array]) -> None:
        self.rates = rates = plain.rates
        self.trials = Trials(rates)
        if self.trials.inside.sum() < _FEWEST_STEPS:
            raise InputError(
                f"dynamics.{self.trials.restless} leaves its region within one step from nearly "
                "everywhere. Use a shorter sample_time, or give a narrower region to the signals "
                "that move it."
            )
        self.size = np.clip(5 * self.trials.movement, 1e-4 * rates.width, rates.width / 2)
        slopes = _jacobians(rates, points)
        radii = np.abs(np.linalg.eigvals(slopes)).max(axis=1)
        self.decay = np.minimum(slopes[0].diagonal(), 0.0)
        self.stiffness = float(max(radii[0], np.quantile(radii, 0.9)))
        self.splits = [0 * plain.A]
        if rates.n <= _MOST_COUPLED or self.stiffness > _STIFF:
            self.splits = [plain.A, slopes[0]]
        if self.stiffness > _STIFF:
            order = np.argsort(-np.einsum("pii->p", slopes))
            self.splits += [slopes[order[int(share * (len(order) - 1))]] for share in (0.8, 1)]
        self.splits = list({A.tobytes(): A for A in self.splits}.values())

    def share(self, error: Array) -> float:
        return float((error / self.size).max())

    def score(self, error: Array) -> float:
        return float(np.maximum(error / self.size, _ACCURATE / self.rates.n).sum())

    def mesh(self, count: int, graded: bool = False) -> tuple[float, ...]:
        """A ``graded`` one has short sub-steps after each break, while the fast modes die away."""
        times: list[float] = []
        for start, end in itertools.pairwise(self.rates.breaks):
            layer = [start + 3**power / self.stiffness for power in range(3 * graded)]
            even = np.linspace(start, end, math.ceil(count * (end - start) - 1e-9) + 1).tolist()
            times += even + [time for time in layer if time < (start + even[1]) / 2]
        return distinct_times(times)

    def best(self, base: Scheme) -> tuple[Scheme, Array]:
        """The scheme of fewest sub-steps that is accurate, or nearly as good as any."""
        found: list[tuple[float, Scheme, Array]] = []
        gradings = (False, True)[: 1 + (self.stiffness > _STIFF)]
        meshes = {self.mesh(count, graded) for count in _COUNTS for graded in gradings}
        for mesh in sorted(meshes, key=lambda mesh: (len(mesh), mesh)):
            trials = [self.measured(replace(base, A=A, mesh=mesh)) for A in self.splits]
            found.append(min(trials, key=lambda trial: trial[0]))
            least = min(score for score, _, _ in found)
            modest = next(trial for trial in found if trial[0] <= 1.5 * least)
            accurate = self.share(found[-1][2]) <= _ACCURATE * (len(mesh) - 1)
            stalled = len(mesh) > 3 * len(modest[1].mesh) + 2 * len(gradings) - 4
            if (stalled and least < _SETTLED) or accurate:
                break
        return modest[1:]

    def measured(self, scheme: Scheme) -> tuple[float, Scheme, Array]:
        """It is clipped if it would be undefined, or wildly off, anywhere in the region."""
        rates = self.rates
        following = scheme.formulas.table(anywhere(rates, scheme.formulas, 2000), 2000)
        if not (np.abs(following - rates.region.mean(axis=0)) < 100 * rates.width).all():
            scheme = replace(scheme, clipped=True)
        error = self.trials.error(scheme.formulas)
        return self.score(error), scheme, error

    def proved(self, scheme: Scheme) -> tuple[Scheme, Array] | None:
        """A proof is less sharp than a measurement, and may be worth a few more sub-steps."""
        error = proved_error(scheme)
        if error is None:
            return None
        while self.share(error) > _NOTICEABLE and len(scheme.mesh) <= 4:
            finer = replace(scheme, mesh=self.mesh(2 * len(scheme.mesh) - 2))
            less = proved_error(finer)
            if less is None or self.share(less) > 0.8 * self.share(error):
                break
            scheme = finer
            error = less
        return scheme, error


def _undefined_nearby(rates: Rates) -> bool:
    """Whether a stage that strays a little from the region may meet, say, a negative root."""
    wider = rates.region + np.outer([-0.02, 0.02], rates.width)
    rates = replace(rates, ends=(*map(tuple, wider.T), *rates.ends[rates.n :]))
    return not np.isfinite(rates(anywhere(rates, rates.formulas, 500), 500)).all()


def _jacobians(rates: Rates, points: dict[tuple[str, int], Array]) -> Array:
    """By differences: at the centre, and then at each point. Any matrix would be sound as A."""
    centre = dict(zip(rates.names, rates.centre, strict=True))
    values = {key: np.r_[centre.get(key[0], 0.0), row] for key, row in points.items()}
    count = len(values[TIME])
    columns = []
    for name, (low, high) in zip(rates.states, rates.ends, strict=False):
        x = values[name, 0]
        step = 1e-6 * (high - low)
        above = np.minimum(x + step, high)
        below = np.maximum(x - step, low)
        up, down = (rates(values | {(name, 0): moved}, count) for moved in (above, below))
        columns.append((up - down) / (above - below)[:, None])
    slopes = np.nan_to_num(np.stack(columns, axis=2), posinf=0, neginf=0)
    exact = linear_part(rates)
    return np.where(np.isclose(slopes, exact, rtol=1e-6, atol=0), exact, slopes)
