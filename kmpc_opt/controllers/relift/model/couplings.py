"""The nonlinear terms that several rates share, such as the rate of a reaction.

An error in such a term moves the states in one direction only. In a stiff plant, fast modes often
undo that at once, which no bound on each rate alone could show.
"""

from __future__ import annotations

from collections import Counter

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph

Factors = tuple[tuple[int, int], ...]
"""The steps that a term is a product of, each with its exponent."""


def split_couplings(rates: Expression) -> tuple[Expression, Array]:
    """Write the rates as rest + weights · terms. Returns the formulas, and the weights.

    The formulas are the rest of each rate, the terms, and the rates; or with no such terms, the
    rates alone.
    """
    graph = Graph()
    forms = [graph.linear(place) for place in graph.include(rates)]
    products = {
        place: _as_product(graph, place)
        for form in forms
        for place in form
        if graph.steps[place][0] not in LEAVES
    }
    readers = Counter(
        factors for form in forms for factors in {products[p][1] for p in form if p in products}
    )
    # Terms that differ only by a number or by the order of their factors are one.
    terms = {factors: place for place, (_, factors) in products.items() if readers[factors] > 1}
    columns = list(terms)
    weights = np.zeros((len(forms), len(terms)))
    if not terms:
        return rates, weights

    rests = []
    for row, form in zip(weights, forms, strict=True):
        own = []
        for place, weight in form.items():
            number, factors = products.get(place, (1.0, ()))
            if factors in terms:
                row[columns.index(factors)] += weight * number / products[terms[factors]][0]
            else:
                own.append((place, weight))
        rests.append(graph.total(own))
    whole = [
        graph.total([(rest, 1.0), *zip(terms.values(), row.tolist(), strict=True)])
        for rest, row in zip(rests, weights, strict=True)
    ]
    return graph.expression([*rests, *terms.values(), *whole]), weights


def _as_product(graph: Graph, place: int) -> tuple[float, Factors]:
    """The step as a number times its other factors."""
    number = 1.0
    factors: Counter[tuple[int, int]] = Counter()
    waiting = [(place, 1)]
    for _ in graph.steps:  # Nested products could otherwise unfold without end.
        if not waiting:
            break
        step, exponent = waiting.pop()
        kind, *parts = graph.steps[step]
        if kind == "number" and parts[0]:
            number *= parts[0] ** exponent
        elif kind == "neg":
            number = -number
            waiting.append((parts[0], exponent))
        elif kind in ("mul", "div"):
            waiting += [(parts[0], exponent), (parts[1], exponent if kind == "mul" else -exponent)]
        else:
            factors[step, exponent] += 1
    if waiting or not 0 < abs(number) < np.inf:
        return 1.0, ((place, 1),)
    return number, tuple(sorted(factors.elements()))
