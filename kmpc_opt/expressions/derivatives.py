"""Derivatives of formulas, as formulas."""

from __future__ import annotations

from collections.abc import Mapping

from kmpc_opt.expressions.graph import LEAVES, Graph
from kmpc_opt.expressions.parser import parse

_PARTIALS = {
    kind: [parse(text, kind, ["a", "b", "f"]) for text in texts.split(", ")]
    for kind, texts in {
        **{"neg": "-1", "add": "1, 1", "sub": "1, -1", "mul": "b, a", "div": "1/b, -f/b"},
        **{"sin": "cos(a)", "cos": "-sin(a)", "tan": "1 + f^2", "atan": "1/(1 + a^2)"},
        **{"asin": "(1 - a^2)^-0.5", "acos": "-(1 - a^2)^-0.5", "sqrt": "0.5*a^-0.5"},
        **{"sinh": "cosh(a)", "cosh": "sinh(a)", "tanh": "1 - f^2", "exp": "f"},
        **{"log": "1/a", "log10": "1/(a*log(10))", "log2": "1/(a*log(2))"},
        **{"pow": "b*a^(b - 1), f*log(a)", "hypot": "a/f, b/f"},
    }.items()
}
"""By each argument, of f = operation(a, b)."""


class NotSmoothError(Exception):
    """A moving value passes through an operation that has a kink or a jump."""


def derivatives(graph: Graph, places: list[int], seeds: Mapping[int, int]) -> list[int]:
    """The rate of each place, when each signal among ``seeds`` moves at the rate given there.

    >>> graph = Graph()
    >>> cube = graph.apply("pow", x := graph.signal("x"), graph.number(3))
    >>> float(graph.expression(derivatives(graph, [cube], {x: graph.one})).evaluate({("x", 0): 2}))
    12.0
    """
    zero = graph.number(0.0)
    rates = {place: rate for place, rate in seeds.items() if rate != zero}
    for place in graph.needed(places):
        kind, *parts = graph.steps[place]
        if kind in LEAVES or not any(part in rates for part in parts):
            continue
        if kind not in _PARTIALS:
            raise NotSmoothError(kind)
        if kind == "pow" and graph.value(parts[1]) == 0:
            continue
        known = {"a": parts[0], "b": parts[-1], "f": place}
        terms = []
        for part, formula in zip(parts, _PARTIALS[kind], strict=True):
            if part in rates:
                [slope] = graph.include(formula, lambda name, _, known=known: known[name])  # type: ignore[misc]
                plain = slope == graph.one
                terms.append(rates[part] if plain else graph.apply("mul", slope, rates[part]))
        if (rate := graph.total((term, 1.0) for term in terms)) != zero:
            rates[place] = rate
    return [rates.get(place, zero) for place in places]
