"""One step of the continuous plant as formulas in the sampled history.

The rates are split as x' = A x + G. On each sub-step, every stage solves that exactly with G
replaced by the polynomial through some earlier stages. So a linear plant is exact however stiff,
and an equilibrium stays one.
"""

from __future__ import annotations

import bisect
import functools
import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.problem.rates import TIME, Rates

STAGES = ((0.5, (0,)), (0.5, (0, 1)), (1.0, (0, 2)), (1.0, (0, 2, 3)))
"""Each stage's time within its sub-step, and the stages that it reads. The start is stage 0."""
TIMES = (0.0, *(time for time, _ in STAGES))

_GAUSS = 0.5 - 12**-0.5, 0.5 + 12**-0.5
"""The two Gauss-Legendre nodes of a stretch, at which a bent past reads the equations."""
_NEGLIGIBLE = 1e-15
"""A weight this small, between states in their own ranges, is the exponential's rounding."""
_AT_A_SAMPLE = 1e-9
"""A time within this share of a step from a sample reads that sample alone."""
_LENGTH_DIGITS = 15
_TIME_DIGITS = 12
"""Lengths and times that agree to so many digits share their matrices."""
_MOST_STEPS_ACROSS = 1e4
"""A range that the other states need more steps than this to cross may stand for no limit."""

Vector = list[int]
"""The place of each state in a graph."""


@dataclass(frozen=True, eq=False)
class Scheme:
    """``mesh`` holds the ends of the sub-steps, and with them all of ``rates.breaks``.

    Between two samples a delayed state follows x' = decay · x + a constant, which is a straight
    line for no ``decay``. Each of the ``bends`` puts the equations, along the curve so far, in the
    constant's place. With ``clipped``, nonlinear terms see no state outside the region.
    """

    rates: Rates
    A: Array
    mesh: tuple[float, ...]
    decay: Array
    bends: int = 0
    clipped: bool = False

    @functools.cached_property
    def formulas(self) -> Expression:
        return _Builder(self).step()

    def stages(self, length: float) -> list[tuple[Array, Array]]:
        """For each stage, the matrix of the sub-step's start, and that of each G which it reads."""
        width = _driven_widths(self.A, self.rates.width)
        found = []
        for time, reads in STAGES:
            nodes = [length * TIMES[j] for j in reads]
            parts = solution(self.A * width / width[:, None], length * time, nodes)
            parts[np.abs(parts) < _NEGLIGIBLE] = 0.0
            parts *= width[:, None] / width
            found.append((parts[0], parts[1:]))
        return found


def _driven_widths(A: Array, width: Array) -> Array:
    """The states' ranges, cut down so that no coupling in A looks like rounding beside them."""
    coupling = np.abs(A - np.diag(A.diagonal()))
    for _ in width:
        driven = _MOST_STEPS_ACROSS * (coupling * width).max(axis=1)
        width = np.where(driven > 0, np.minimum(width, driven), width)
    return width


def solution(A: Array, time: float, nodes: list[float]) -> Array:
    """The matrices of x(0) and of each G(node) in x(time), if G is the polynomial through those."""
    n = len(A)
    count = len(nodes)
    system = np.eye(n * (count + 1), k=n)
    system[:n, :n] = A * time
    phi = scipy.linalg.expm(system)[:n].reshape(n, count + 1, n).swapaxes(0, 1)
    factorials = np.array([math.factorial(power) for power in range(count)])
    lagrange = np.linalg.inv(np.vander(nodes, increasing=True))
    moments = phi[1:] * (factorials * time ** np.arange(1, count + 1))[:, None, None]
    return np.concatenate([phi[:1], np.einsum("pj,pab->jab", lagrange, moments)])


def linear_part(rates: Rates) -> Array:
    """The weights of the present states in those terms that are linear in them."""
    graph = Graph()
    forms = [graph.linear(place) for place in graph.include(rates.formulas)]
    return np.array([[form.get(graph.signal(x), 0.0) for x in rates.states] for form in forms])


def forcing(rates: Rates, A: Array) -> Expression:
    """G, in which terms that cancel are gone."""
    graph = Graph()
    rows = []
    for place, row in zip(graph.include(rates.formulas), A, strict=True):
        terms = zip(map(graph.signal, rates.states), -row, strict=True)
        rows.append(_sum(graph, [*graph.linear(place).items(), *terms]))
    return graph.expression(rows)


def _sum(graph: Graph, terms: Iterable[tuple[int, float]]) -> int:
    merged: dict[int, float] = {}
    for place, weight in terms:
        if graph.value(place) != 0:
            merged[place] = merged.get(place, 0.0) + float(weight)
    return graph.total(merged.items())


def curved(formulas: Expression) -> set[tuple[str, int]]:
    """The signals that a nonlinear term reads."""
    graph = Graph()
    terms = {term for place in graph.include(formulas) for term in graph.linear(place)}
    return set(graph.expression(t for t in terms if graph.steps[t][0] not in LEAVES).uses)


class _Builder:
    """A *stretch* is the time from one sample to the next: 0 is this step's, and -1 the last."""

    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.rates = scheme.rates
        self.graph = Graph()
        self.curved = curved(self.rates.formulas)
        self.path: list[tuple[float, Vector]] = []
        self.past_forcing = forcing(self.rates, np.diag(scheme.decay))
        self.past: dict[tuple[int, float, int], Vector] = {}

    def step(self) -> Expression:
        graph = self.graph
        scheme = self.scheme
        G = forcing(self.rates, scheme.A)
        x = [graph.signal(name) for name in self.rates.states]
        stages = functools.cache(scheme.stages)
        for start, end in itertools.pairwise(scheme.mesh):
            self.path.append((start, x))
            stage = x
            values = []
            parts = zip(TIMES, STAGES, stages(round(end - start, _LENGTH_DIGITS)), strict=False)
            for time, (_, reads), (free, forced) in parts:
                at = start + time * (end - start)
                values.append(self.evaluate(G, 0, at, (start + end) / 2, stage))
                places = [*x, *(place for j in reads for place in values[j])]
                rows = np.hstack([free, *forced])
                stage = [_sum(graph, zip(places, row, strict=True)) for row in rows]
            x = stage
        return graph.expression(
            x if self.curved else [_sum(graph, graph.linear(p).items()) for p in x]
        )

    def evaluate(
        self, formulas: Expression, stretch: int, time: float, middle: float, x: Vector
    ) -> Vector:
        """At a time within a stretch, on the same side of each break as ``middle``."""
        graph = self.graph
        rates = self.rates

        def signal(name: str, delay: Any) -> int:
            back = math.floor(middle - delay)
            if (name, delay) == TIME:
                return graph.apply("add", graph.signal("k"), graph.number(stretch + time))
            if name in rates.inputs:
                return graph.signal(name, -stretch - back)
            if name in rates.disturbances:
                return graph.number(0.0) if stretch else graph.signal(name)
            i = rates.states.index(name)
            within = time - delay - back
            if not delay:
                place = x[i]
            elif stretch + back == 0:
                place = self.on_path(i, within, time, x)
            else:
                place = self.between(i, stretch + back, within, 0 if stretch else self.scheme.bends)
            computed = graph.steps[place][0] not in LEAVES
            if self.scheme.clipped and computed and (name, delay) in self.curved:
                low, high = map(graph.number, rates.region[:, i])
                return graph.apply("min", graph.apply("max", place, low), high)
            return place

        return graph.include(formulas, signal)

    def on_path(self, i: int, time: float, now: float, x: Vector) -> int:
        """A state earlier in this very step, between the points that are worked out so far."""
        path = self.path + [(now, x)] * (now > self.path[-1][0])
        j = min(max(bisect.bisect_left([at for at, _ in path], time), 1), len(path) - 1)
        early, old = path[j - 1]
        late, new = path[j]
        share = (time - early) / (late - early)
        return _sum(self.graph, [(old[i], 1 - share), (new[i], share)])

    def between(self, i: int, stretch: int, time: float, bends: int) -> int:
        """A state at a time within an earlier stretch."""
        graph = self.graph
        name = self.rates.states[i]
        decay = float(self.scheme.decay[i])
        old = graph.signal(name, -stretch)
        new = graph.signal(name, -stretch - 1)
        if not _AT_A_SAMPLE < time < 1 - _AT_A_SAMPLE:
            return old if time < 0.5 else new
        time = round(time, _TIME_DIGITS)
        share = math.expm1(decay * time) / math.expm1(decay) if decay else time
        terms = [(old, 1 - share), (new, share)]
        for start, end in itertools.pairwise(self.rates.breaks) if bends else ():
            nodes = tuple(start + node * (end - start) for node in _GAUSS)
            so_far, whole = (_forced(decay, start, end, nodes, until) for until in (time, 1.0))
            for node, weight in zip(nodes, so_far - share * whole, strict=True):
                if (key := (stretch, node, bends)) not in self.past:
                    x = [self.between(j, stretch, node, bends - 1) for j in range(self.rates.n)]
                    middle = (start + end) / 2
                    self.past[key] = self.evaluate(self.past_forcing, stretch, node, middle, x)
                terms.append((self.past[key][i], weight))
        return _sum(graph, terms)


@functools.lru_cache(maxsize=4096)
def _forced(
    decay: float, start: float, end: float, nodes: tuple[float, ...], until: float
) -> Array:
    """The weight of each G(node) in x(until), if x' = decay · x + G from ``start`` to ``end``."""
    length = max(min(end, until) - start, 0.0)
    weights = solution(np.array([[decay]]), length, [node - start for node in nodes])[1:, 0, 0]
    return weights * math.exp(decay * max(until - end, 0.0))
