"""Terms that keep swinging as k grows. No splitting of k settles them, so they become variables."""

from __future__ import annotations

import math

from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import Interval, enclose

STEP = ("k", 0)
"""The step count k, as formulas read it."""

_WAVES = ("sin", "cos")
_MOST_HARMONIC = 12
"""Waves share an angle up to this ratio of their rates. Beyond it, splitting the angle is slow."""


def without_periods(equations: Expression) -> tuple[Expression, dict[tuple[str, int], Interval]]:
    """The equations with a new variable for each such term, and the ends of those variables.

    Whatever the equations give at some k, the new ones give at some value of the variables.
    Waves whose rates are multiples of one rate share an angle, which keeps them in step.
    """
    graph = Graph()
    results = graph.include(equations)
    k = graph.signal(*STEP)
    steps = list(graph.steps)
    rates = {
        place: graph.linear(step[1])[k]
        for place, step in enumerate(steps)
        if step[0] in _WAVES and k in graph.linear(step[1])
    }
    bases = {place: _base(rate, list(rates.values())) for place, rate in rates.items()}
    boxes: dict[tuple[str, int], Interval] = {}

    def variable(name: str, ends: Interval) -> int:
        boxes[name, -1] = ends  # no signal has that lag
        return graph.signal(name, -1)

    new: list[int] = []
    for place, (kind, *parts) in enumerate(steps):
        shared = place in bases and list(bases.values()).count(bases[place]) > 1
        if kind in LEAVES:
            new.append(place)
        elif not shared and (ends := _swing(graph, place)):
            new.append(variable(f"term {place}", ends))
        elif place in bases:
            angle = variable(f"angle {bases[place]!r}", (0.0, 2 * math.pi + 1e-12))
            rest = [(new[i], weight) for i, weight in graph.linear(parts[0]).items() if i != k]
            turns = round(rates[place] / bases[place])
            new.append(graph.apply(kind, graph.total([(angle, turns), *rest])))
        else:
            new.append(graph.apply(kind, *(new[part] for part in parts)))
    return graph.expression(new[place] for place in results), boxes


def _base(rate: float, rates: list[float]) -> float:
    """The least of the rates of which this one is a small whole multiple."""
    return next(
        base
        for base in sorted(map(abs, rates))
        if abs(rate) <= _MOST_HARMONIC * base
        and math.isclose(rate, round(rate / base) * base, rel_tol=1e-15)
    )


def _swing(graph: Graph, place: int) -> Interval | None:
    """The range of a step that reads k alone and never settles."""
    kind, *parts = graph.steps[place]
    alternates = kind == "pow" and graph.value(parts[0]) == -1
    if not (alternates or kind in (*_WAVES, "mod")):
        return None
    formula = graph.expression([place, parts[alternates]])
    if formula.uses != {STEP}:
        return None
    own, argument = enclose(formula, {STEP: (0.0, math.inf)})
    swings = math.isinf(argument[1] - argument[0]) and math.isfinite(own[1] - own[0])
    return own if swings else None
