"""Finds the terms in t that no sub-steps can follow, and makes each an unknown of bounded range.

Such a *rough* term jumps, has a kink, or changes within a small part of a step. No trial run can be
relied on to meet that moment, so interval arithmetic looks at all of time instead.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.derivatives import NotSmoothError, derivatives
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.problem.rates import TIME, Rates

EARLY_STEPS = 1000
"""Trial runs start within this many steps, and a rough term's stand-in is its mean over them."""

_LAST_STEP = 2.0**53
"""No controller counts further."""
_CELL_GROWTH = 1.01
"""After the early steps, each cell of time ends this many times as late as the one before."""
_QUICKEST = 8.0
"""A term is rough if it may cross its range this many times in a step. Runs could step over it."""
_LATEST_TRIAL = 1e7
"""Later than this, t has too few digits left within a step for a trial run."""
_UNBOUNDED = 1e3
"""A term that grows this many times over after ``_LATEST_TRIAL`` grows without bound."""
_NEAR_END = 0.01
"""A term within this share of its range from an end has reached that end."""
_MOST_HALVINGS = 30
_MOST_CELLS = 5000
"""The cells that are halved at once, to sharpen a range. It is safe however soon that stops."""
_SLICES = 512
_SLICED_STEPS = 32
"""A pulse's area is summed over that many slices of a step, for this many steps at a time."""
_QUICKEST_WAVE = 4 * np.pi
"""In trial runs an unknown swings up to twice a step, which can excite a mode that rest cannot."""


@dataclass(frozen=True, eq=False)
class TimeSplit:
    """The rates in two forms, which are the same if no term is rough.

    ``calm`` has a constant for each rough term, and the scheme follows it. ``bounded`` has one more
    disturbance for each, which may move at any time. Over any one step, its distance from that
    constant adds up to no more than its entry in ``areas``.

    ``moments`` holds the steps at which the other terms in t first reach their ends and their
    steepest. If one of those ``grows``, it has no ends.
    """

    calm: Rates
    bounded: Rates
    moments: tuple[float, ...] = ()
    grows: bool = False
    areas: tuple[float, ...] = ()

    @property
    def unknowns(self) -> tuple[str, ...]:
        return self.bounded.disturbances[len(self.calm.disturbances) :]

    @functools.cached_property
    def driven(self) -> Rates:
        """Each unknown is a wave over its range, whose speed and phase are held disturbances."""
        calm = self.calm
        if not self.unknowns:
            return calm
        graph = Graph()
        ends = dict(zip(self.bounded.names, self.bounded.ends, strict=True))

        def signal(name: str, delay: int) -> int:
            if name not in self.unknowns:
                return graph.signal(name, delay)
            low, high = ends[name]
            turned = graph.apply("mul", graph.signal(f"{name} speed"), graph.signal(*TIME))
            wave = graph.apply("cos", graph.apply("add", turned, graph.signal(f"{name} phase")))
            return graph.total([(graph.one, (high + low) / 2), (wave, (high - low) / 2)])

        formulas = graph.expression(graph.include(self.bounded.formulas, signal))
        waves = {f"{name} speed": (0.0, _QUICKEST_WAVE) for name in self.unknowns}
        waves |= {f"{name} phase": (0.0, np.pi) for name in self.unknowns}
        return _with_disturbances(calm, formulas, waves, [0.0] * len(waves))


def split_time(rates: Rates) -> TimeSplit:
    """It raises InputError for a rough term that has no bound."""
    if TIME not in rates.formulas.uses:
        return TimeSplit(rates, rates)
    with np.errstate(all="ignore"):
        return _Splitter(rates).split()


class _Splitter:
    """A *term* is a step of the graph that is not a weighted sum of other steps."""

    def __init__(self, rates: Rates) -> None:
        self.rates = rates
        self.graph = Graph()
        self.rows = self.graph.include(rates.formulas)
        count = int(np.log(_LAST_STEP / EARLY_STEPS) / np.log(_CELL_GROWTH))
        late: Array = np.geomspace(EARLY_STEPS, _LAST_STEP, count).round()
        edges: Array = np.r_[np.arange(EARLY_STEPS), late]
        self.cells = edges[:-1], edges[1:]
        self.moments: list[float] = []
        self.rough: set[int] = set()
        self.unknowns: dict[int, str] = {}

    def split(self) -> TimeSplit:
        graph = self.graph
        rates = self.rates
        for place in graph.needed(self.rows):
            if self._is_term(place) and self._is_rough(place):
                self.rough.add(place)
        if not self.rough:
            return TimeSplit(rates, rates, tuple(self.moments), self._any_grows(self.rows))
        rebuilt = functools.cache(lambda place: self._rebuilt(place, rebuilt))
        rows = list(map(rebuilt, self.rows))
        formulas = graph.expression(rows)
        ends = {name: self._range(place) for place, name in self.unknowns.items()}
        for state, row in zip(rates.states, rows, strict=True):
            read = [ends[name] for name, _ in graph.expression([row]).uses if name in ends]
            if not np.isfinite(read).all():
                raise InputError(
                    f"dynamics.{state} has a term in t that jumps, has a kink or changes quickly, "
                    "and that has no bound over all time. Bound it with min and max."
                )
        means = [float(np.clip(self._mean(p), *ends[name])) for p, name in self.unknowns.items()]
        stand_ins = dict(zip(ends, map(graph.number, means), strict=True))
        calm = graph.include(formulas, lambda *key: stand_ins.get(key[0], graph.signal(*key)))
        return TimeSplit(
            calm=replace(rates, formulas=graph.expression(calm)),
            bounded=_with_disturbances(rates, formulas, ends, means),
            moments=tuple(self.moments),
            grows=self._any_grows(calm),
            areas=tuple(map(self._area, self.unknowns, means)),
        )

    def _is_term(self, place: int) -> bool:
        return self.graph.steps[place][0] not in LEAVES and place in self.graph.linear(place)

    def _is_rough(self, place: int) -> bool:
        """One that also reads signals can be rough only if t runs on inside it, as in sin(t*x)."""
        graph = self.graph
        uses = graph.expression([place]).uses
        arguments = list(graph.steps[place][1:])
        if TIME not in uses or not (uses == {TIME} or self._any_grows(arguments)):
            return False
        if any(term in self.rough for part in arguments for term in graph.linear(part)):
            return True
        try:
            by_time, *by_signal = (
                derivatives(graph, [place], {graph.signal(*key): graph.one})[0]
                for key in (TIME, *sorted(uses - {TIME}))
            )
        except NotSmoothError:
            return True
        low, high = self._over(place, self.cells)
        slope = np.abs(self._over(by_time, self.cells)).max(axis=0)
        width = high.max() - low.min()
        if not (np.isfinite(width) and slope.max() <= _QUICKEST * width):
            return True
        if self._any_grows([place]):
            return False
        telling = (
            low <= low.min() + _NEAR_END * width,
            high >= high.max() - _NEAR_END * width,
            slope >= slope.max() / 2,
        )
        moments = [float(self.cells[1][cells.argmax()]) for cells in telling]
        if max(moments) > _LATEST_TRIAL or self._any_grows(by_signal):
            return True
        self.moments += moments
        return False

    def _any_grows(self, places: list[int]) -> bool:
        early = self.cells[1] <= _LATEST_TRIAL
        timed = (place for place in places if TIME in self.graph.expression([place]).uses)
        sizes = (np.abs(self._over(place, self.cells)).max(axis=0) for place in timed)
        return not all(size.max() <= _UNBOUNDED * size[early].max() < np.inf for size in sizes)

    def _over(self, place: int, cells: tuple[Array, Array]) -> Array:
        """The step's lower and upper end in each cell of time, with the signals anywhere."""
        formula = self.graph.expression([place])
        ranges = dict(zip(self.rates.names, self.rates.ends, strict=True))
        boxes = {key: ranges[key[0]] for key in formula.uses - {TIME}}
        return np.array(enclose(formula, {**boxes, TIME: cells})[0])

    def _at_rest(self, place: int, times: Array) -> Array:
        formula = self.graph.expression([place])
        centre = dict(zip(self.rates.names, map(np.float64, self.rates.centre), strict=True))
        values = {key: centre[key[0]] for key in formula.uses - {TIME}}
        return formula.table({**values, TIME: times}, len(times))[:, 0]

    def _mean(self, place: int) -> float:
        """Over times that fall on no grid, so that a train of pulses is not met in step."""
        times = np.random.default_rng(0).uniform(0, 1, 8 * EARLY_STEPS)
        times = (times + np.arange(len(times))) * EARLY_STEPS / len(times)
        return float(self._at_rest(place, times).mean())

    def _range(self, place: int) -> tuple[float, float]:
        """Cells are halved for as long as their ends lie well past all values that were met."""
        if self._any_grows([place]):
            return -np.inf, np.inf
        start, end = self.cells
        least, most = np.inf, -np.inf
        for halvings in range(_MOST_HALVINGS + 1):
            low, high = self._over(place, (start, end))
            middle = (start + end) / 2
            met = self._at_rest(place, middle)
            least = min(least, met.min())
            most = max(most, met.max())
            slack = _NEAR_END * (most - least)
            loose = (low < least - slack) | (high > most + slack)
            loose &= loose.sum() <= _MOST_CELLS and halvings < _MOST_HALVINGS
            least = low[~loose].min(initial=least)
            most = high[~loose].max(initial=most)
            if not loose.any():
                break
            start, end = np.r_[start[loose], middle[loose]], np.r_[middle[loose], end[loose]]
        return float(least), float(most)

    def _area(self, place: int, mean: float) -> float:
        """A bound on ∫|term - mean| over any step, which for a brief pulse is far below its height.

        The highest cells are halved down to single steps, and those are cut into slices.
        """

        def heights(start: Array, end: Array) -> Array:
            return np.abs(self._over(place, (start, end)) - mean).max(axis=0)

        start, end = self.cells
        area = 0.0
        for _ in range(_MOST_HALVINGS):
            single = np.flatnonzero(end - start == 1)
            sliced = single[np.argsort(-heights(start, end)[single])[:_SLICED_STEPS]]
            edges = start[sliced, None] + np.linspace(0, 1, _SLICES + 1)
            area = heights(edges[:, :-1], edges[:, 1:]).mean(axis=1).max(initial=area)
            higher = heights(start, end) > area
            higher[sliced] = False
            start, end = start[higher], end[higher]
            if not 0 < len(start) <= _MOST_CELLS:
                break
            middle = np.ceil((start + end) / 2)
            halved = middle < end
            start, end = np.r_[start, middle[halved]], np.r_[middle, end[halved]]
        return float(heights(start, end).max(initial=area))

    def _rebuilt(self, place: int, rebuilt: Callable[[int], int]) -> int:
        """The step with an unknown for its rough terms. Those of one sum share one unknown."""
        graph = self.graph
        kind, *parts = graph.steps[place]
        if kind in LEAVES:
            return place
        if self._is_term(place) and place not in self.rough:
            return graph.apply(kind, *map(rebuilt, parts))
        form = graph.linear(place)
        terms = [(rebuilt(term), weight) for term, weight in form.items() if term not in self.rough]
        if rough := [(term, weight) for term, weight in form.items() if term in self.rough]:
            # No signal can have this name.
            name = self.unknowns.setdefault(graph.total(rough), f"\n{len(self.unknowns)}")
            terms.append((graph.signal(name), 1.0))
        return graph.total(terms)


def _with_disturbances(
    rates: Rates, formulas: Expression, ends: dict[str, tuple[float, float]], centre: list[float]
) -> Rates:
    return replace(
        rates,
        formulas=formulas,
        disturbances=(*rates.disturbances, *ends),
        ends=(*rates.ends, *ends.values()),
        centre=(*rates.centre, *centre),
    )
