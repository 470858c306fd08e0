"""Multiplies formulas out, so that terms which are written differently can cancel."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterable

from kmpc_opt.expressions.graph import LEAVES, Graph

Monomial = tuple[tuple[int, int], ...]
"""Pairs of a step and its whole power."""
Polynomial = dict[Monomial, float]

_MOST_TERMS = 200
"""A step with more terms than this stays unopened, since products of sums grow fast."""
_MOST_POWER = 8
"""Higher powers are not multiplied out."""


class Expander:
    """Writes steps as polynomials in the signals and in the functions that it cannot open.

    >>> from kmpc_opt.expressions.parser import parse
    >>> graph = Graph()
    >>> [place] = graph.include(parse("(1 - x^2)*y + y*x*x", "", ["x", "y"]))
    >>> Expander(graph).linear({place: 2.0}) == {graph.signal("y"): 2.0}
    True
    """

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._polynomials: dict[int, Polynomial] = {}
        self._functions: dict[tuple[object, ...], int] = {}

    def linear(self, form: dict[int, float]) -> dict[int, float]:
        """The same sum as ``form``, like ``Graph.linear``, with a step for each monomial."""
        self._expand(list(form))
        total = _sum((self._polynomials[place], weight) for place, weight in form.items())
        return {self._step(monomial): weight for monomial, weight in total.items()}

    def _step(self, monomial: Monomial) -> int:
        graph = self._graph
        factors = [graph.apply("pow", x, graph.number(p)) if p != 1 else x for x, p in monomial]
        return functools.reduce(functools.partial(graph.apply, "mul"), factors or [graph.one])

    def _expand(self, places: list[int]) -> None:
        needed = set()
        while places:
            place = places.pop()
            if place not in needed and place not in self._polynomials:
                needed.add(place)
                kind, *parts = self._graph.steps[place]
                places += [] if kind in LEAVES else parts
        for place in sorted(needed):
            found = self._opened(place)
            if found is None or len(found) > _MOST_TERMS:
                found = {((place, 1),): 1.0}
            self._polynomials[place] = found

    def _opened(self, place: int) -> Polynomial | None:
        graph = self._graph
        kind, *parts = graph.steps[place]
        if kind in LEAVES:
            return _sum([({(): 1.0}, parts[0])]) if kind == "number" else None
        a, b = self._polynomials[parts[0]], self._polynomials[parts[-1]]
        power = {"sqrt": 0.5, "pow": graph.value(parts[-1])}.get(kind)
        if kind in ("neg", "add", "sub"):
            return _sum([(a, kind != "neg"), (b, 1.0 if kind == "add" else -1.0)])
        if kind == "mul":
            return _product(a, b) if len(a) * len(b) <= 4 * _MOST_TERMS else None
        if kind == "div":
            return _product(a, self._power(parts[1], -1.0))
        if power is not None:
            return self._power(parts[0], power)
        key = kind, frozenset(a.items()), frozenset(b.items())
        return {((self._functions.setdefault(key, place), 1),): 1.0}

    def _power(self, base: int, power: float) -> Polynomial:
        graph = self._graph
        a = self._polynomials[base]
        whole = power.is_integer() and abs(power) <= _MOST_POWER
        if whole and power >= 0 and len(a) ** power <= 4 * _MOST_TERMS:
            return functools.reduce(_product, [a] * int(power), {(): 1.0})
        factor = 1.0
        if len(a) == 1 and abs(power) <= _MOST_POWER:
            [(monomial, weight)] = a.items()
            if whole and 1e-30 < abs(weight) < 1e30:
                return {tuple((x, p * int(power)) for x, p in monomial): weight**power}
            if 1e-30 < weight < 1e30:
                a = {monomial: 1.0}
                base = self._step(monomial)
                factor = weight**power
        place = graph.apply("pow", base, graph.number(power))
        return {((self._functions.setdefault((power, frozenset(a.items())), place), 1),): factor}


def _sum(terms: Iterable[tuple[Polynomial, float]]) -> Polynomial:
    total: Polynomial = {}
    for polynomial, factor in terms:
        for monomial, weight in polynomial.items():
            total[monomial] = total.get(monomial, 0.0) + factor * weight
    return {monomial: weight for monomial, weight in total.items() if weight}


def _product(a: Polynomial, b: Polynomial) -> Polynomial:
    def merged(first: Monomial, second: Monomial) -> Monomial:
        powers = Counter(dict(first))
        powers.update(dict(second))
        return tuple(sorted(pair for pair in powers.items() if pair[1]))

    return _sum(({merged(x, y): u}, v) for x, u in a.items() for y, v in b.items())
