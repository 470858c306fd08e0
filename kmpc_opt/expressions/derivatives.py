"""The partial derivatives of each operation, and the chain rule on formulas."""

from __future__ import annotations

from collections.abc import Mapping

from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.parser import parse

_SMOOTH = {
    "neg": ["-1"],
    "add": ["1", "1"],
    "sub": ["1", "-1"],
    "mul": ["b", "a"],
    "div": ["1/b", "-f/b"],
    "pow": ["b*a^(b - 1)", "f*log(a)"],
    "sqrt": ["0.5*a^-0.5"],
    "hypot": ["a/f", "b/f"],
    "exp": ["f"],
    "log": ["1/a"],
    "log10": ["1/(a*log(10))"],
    "log2": ["1/(a*log(2))"],
    "sin": ["cos(a)"],
    "cos": ["-sin(a)"],
    "tan": ["1 + f^2"],
    "asin": ["(1 - a^2)^-0.5"],
    "acos": ["-(1 - a^2)^-0.5"],
    "atan": ["1/(1 + a^2)"],
    "sinh": ["cosh(a)"],
    "cosh": ["sinh(a)"],
    "tanh": ["1 - f^2"],
}
_BETWEEN_JUMPS = {
    "sign": ["0"],
    "floor": ["0"],
    "ceil": ["0"],
    "mod": ["1", "-floor(a/b)"],
    "atan2": ["b/(a^2 + b^2)", "-a/(a^2 + b^2)"],
}

PARTIALS: dict[str, list[Expression]] = {
    kind: [parse(text, kind, ["a", "b", "f"]) for text in texts]
    for kind, texts in (_SMOOTH | _BETWEEN_JUMPS).items()
}
"""For f = operation(a, b), the derivative in each argument, wherever f does not jump.

It leaves out abs, min and max, whose slopes at a kink are a set of values and not a formula.
"""


class NotSmoothError(Exception):
    """A moving value passes through an operation that has a kink or a jump."""


def derivatives(graph: Graph, places: list[int], seeds: Mapping[int, int]) -> list[int]:
    """Forward-mode differentiation: the rate of each place, if the signals move as in ``seeds``.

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
        if kind not in _SMOOTH:
            raise NotSmoothError(kind)
        if kind == "pow" and graph.value(parts[1]) == 0:
            continue
        known = {"a": parts[0], "b": parts[-1], "f": place}
        terms = []
        for part, formula in zip(parts, PARTIALS[kind], strict=True):
            if part in rates:
                slope = substituted(graph, formula, known)
                plain = slope == graph.one
                terms.append(rates[part] if plain else graph.apply("mul", slope, rates[part]))
        if (rate := graph.total((term, 1.0) for term in terms)) != zero:
            rates[place] = rate
    return [rates.get(place, zero) for place in places]


def substituted(graph: Graph, partial: Expression, known: Mapping[str, int]) -> int:
    """Copy one of ``PARTIALS`` into the graph, with these steps for its a, b and f."""
    return graph.include(partial, lambda name, _: known[name])[0]
