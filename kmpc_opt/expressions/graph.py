"""Formulas as an expression graph: a list of steps, in which a repeated term is one step."""

from __future__ import annotations

import functools
import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array

Values = Mapping[Any, Any]
"""Maps (name, steps ago) to a number or an array, and RANDOM to a generator."""

Node = tuple[Any, ...]
"""("number", value), ("signal", name, steps ago), ("random", count), or an operation's name with
the places of its arguments, which are earlier steps."""

RANDOM = "random"
LEAVES = ("number", "signal", RANDOM)

_MOST_HELD_VALUES = 20_000_000
"""Evaluating keeps each step's value at each point, so long formulas take their points in parts."""

_UNARY = "sin cos tan sinh cosh tanh asin acos atan exp log log10 log2 sqrt abs sign floor ceil"
FUNCTIONS: dict[str, Callable[..., Any]] = {name: getattr(np, name) for name in _UNARY.split()}
"""The functions of one argument."""
OPERATIONS: dict[str, Callable[..., Any]] = {
    **FUNCTIONS,
    "neg": operator.neg,
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "mod": operator.mod,
    "pow": operator.pow,
    "atan2": np.arctan2,
    "hypot": np.hypot,
    "min": np.minimum,
    "max": np.maximum,
}
_LONGEST_TERM = 80
"""The description of a term is cut to this many characters."""
_SIGNS = {"neg": "-", "add": " + ", "sub": " - ", "mul": "*", "div": "/", "pow": "^"}
_LOOSER = dict.fromkeys(_SIGNS, ("add", "sub")) | dict.fromkeys(
    ("div", "pow"), ("add", "sub", "mul", "div", "neg")
)
"""For each operator, the operations that need brackets when they are its arguments."""


@dataclass(frozen=True)
class Expression:
    """One or more formulas: ``results`` holds the place of each among the ``steps``."""

    steps: tuple[Node, ...]
    results: tuple[int, ...]

    @functools.cached_property
    def uses(self) -> frozenset[tuple[str, int]]:
        """Each (name, steps ago) that it reads."""
        return frozenset(step[1:] for step in self.steps if step[0] == "signal")

    def evaluate(self, values: Values) -> Any:
        """The first formula's value."""
        return self._run(values)[self.results[0]]

    def table(self, values: Values, count: int) -> Array:
        """A row for each of that many points, and a column for each formula. It never warns."""
        table = np.empty((count, len(self.results)))
        size = max(_MOST_HELD_VALUES // max(len(self.steps), 1), 1)
        for start in range(0, count, size):
            rows = slice(start, start + size)
            some = values
            if count > size:
                some = {key: v[rows] if np.size(v) == count else v for key, v in values.items()}
            with np.errstate(all="ignore"):
                found = self._run(some)
            for i, place in enumerate(self.results):
                table[rows, i] = found[place]
        return table

    def _run(self, values: Values) -> list[Any]:
        found: list[Any] = []
        for step in self.steps:
            kind = step[0]
            if kind == "signal":
                found.append(values[step[1:]])
            elif kind == "number":
                found.append(np.float64(step[1]))
            elif kind == RANDOM:
                found.append(values[RANDOM].random())
            elif len(step) == 2:
                found.append(OPERATIONS[kind](found[step[1]]))
            else:
                found.append(OPERATIONS[kind](found[step[1]], found[step[2]]))
        return found


class Graph:
    """Builds formulas, and folds constants. A step is known by its place, its index in ``steps``.

    >>> graph = Graph()
    >>> wave = graph.apply("sin", graph.signal("x"))
    >>> twice = graph.apply("add", wave, graph.apply("sin", graph.signal("x")))
    >>> graph.linear(twice) == {wave: 2.0}
    True
    """

    def __init__(self) -> None:
        self.steps: list[Node] = []
        self._places: dict[Node, int] = {}
        self._forms: list[dict[int, float]] = []
        self.one = self.number(1.0)

    def number(self, value: float) -> int:
        return self._place(("number", float(value)))

    def signal(self, name: str, lag: int = 0) -> int:
        return self._place(("signal", name, lag))

    def random(self) -> int:
        """A uniform draw from [0, 1), independent of every other."""
        return self._place((RANDOM, len(self.steps)))

    def apply(self, operation: str, *arguments: int) -> int:
        values = [self.value(place) for place in arguments]
        if None in values:
            return self._place((operation, *arguments))
        with np.errstate(all="ignore"):
            return self.number(OPERATIONS[operation](*map(np.float64, values)))

    def value(self, place: int) -> float | None:
        """The step's value, if it is a number."""
        step = self.steps[place]
        return step[1] if step[0] == "number" else None

    def total(self, terms: Iterable[tuple[int, float]]) -> int:
        """Σ weight · step, over pairs (place, weight)."""
        parts = [
            place if weight == 1 else self.apply("mul", self.number(weight), place)
            for place, weight in terms
            if weight
        ]
        add = functools.partial(self.apply, "add")
        return functools.reduce(add, parts) if parts else self.number(0.0)

    def include(
        self, expression: Expression, signal: Callable[[str, int], int] | None = None
    ) -> list[int]:
        """Copy its formulas in. ``signal`` gives the step that stands for a (name, steps ago)."""
        places: list[int] = []
        for kind, *parts in expression.steps:
            if kind == "signal":
                places.append((signal or self.signal)(*parts))
            elif kind in LEAVES:
                places.append(self.random() if kind == RANDOM else self.number(*parts))
            else:
                places.append(self.apply(kind, *(places[part] for part in parts)))
        return [places[result] for result in expression.results]

    def linear(self, place: int) -> dict[int, float]:
        """The step as a weighted sum of ``one``, signals and nonlinear steps, by their places."""
        while len(self._forms) <= place:
            self._forms.append(self._form(len(self._forms)))
        return self._forms[place]

    def clipped_to(self, name: str, results: Iterable[int]) -> tuple[float, float]:
        """The range outside which the signal, at any delay, moves none of these formulas."""
        ranges: dict[int, tuple[float, float]] = {}
        read = set(results)
        for place, (kind, *parts) in enumerate(self.steps):
            if kind == "signal" and parts[0] == name:
                ranges[place] = -np.inf, np.inf
            elif kind not in LEAVES and (mine := [part for part in parts if part in ranges]):
                edges = [edge for part in parts if (edge := self.value(part)) is not None]
                if kind in ("min", "max") and edges:
                    low, high = (OPERATIONS[kind](end, edges[0]) for end in ranges[mine[0]])
                    ranges[place] = float(low), float(high)
                else:
                    read.update(mine)
        ends = [end for place in read & ranges.keys() for end in ranges[place]]
        return min(ends, default=-np.inf), max(ends, default=np.inf)

    def needed(self, results: Iterable[int]) -> list[int]:
        """These places and all that they read, in order."""
        needed = set(results)
        for place in range(max(needed, default=-1), -1, -1):
            if place in needed and self.steps[place][0] not in LEAVES:
                needed.update(self.steps[place][1:])
        return sorted(needed)

    def expression(self, results: Iterable[int]) -> Expression:
        """These formulas, with only the steps that they need."""
        results = list(results)
        new = {place: i for i, place in enumerate(self.needed(results))}
        steps = (
            step if step[0] in LEAVES else (step[0], *(new[part] for part in step[1:]))
            for step in map(self.steps.__getitem__, new)
        )
        return Expression(tuple(steps), tuple(new[place] for place in results))

    def _place(self, step: Node) -> int:
        if step not in self._places:
            self._places[step] = len(self.steps)
            self.steps.append(step)
        return self._places[step]

    def _form(self, place: int) -> dict[int, float]:
        kind, *parts = self.steps[place]
        if kind == "number":
            return {self.one: parts[0]} if parts[0] else {}
        values = [] if kind in LEAVES else [self.value(part) for part in parts]
        match kind, values:
            case "neg", _:
                terms = [(parts[0], -1.0)]
            case "add" | "sub", _:
                terms = [(parts[0], 1.0), (parts[1], 1.0 if kind == "add" else -1.0)]
            case "mul", [float(factor), _]:
                terms = [(parts[1], factor)]
            case "mul", [_, float(factor)]:
                terms = [(parts[0], factor)]
            case "div", [_, float(divisor)] if divisor:
                terms = [(parts[0], 1 / divisor)]
            case _:
                return {place: 1.0}
        form: dict[int, float] = {}
        for part, factor in terms:
            for key, weight in self._forms[part].items():
                form[key] = form.get(key, 0.0) + factor * weight
        return {key: weight for key, weight in form.items() if weight}


def describe_terms(expression: Expression) -> tuple[str, ...]:
    """The nonlinear terms that the formulas are sums of, as text.

    >>> from kmpc_opt.expressions.parser import parse
    >>> describe_terms(parse("x + 2*sin(x[-2]) - x*(1 + u)", "", ["x", "u"], delayed=["x"]))
    ('sin(x[-2])', 'x*(1 + u)')
    """
    graph = Graph()
    forms = [graph.linear(place) for place in graph.include(expression)]
    texts = describe_steps(Expression(tuple(graph.steps), ()))
    terms = sorted(
        {place for form in forms for place in form if graph.steps[place][0] not in LEAVES}
    )
    return tuple(texts[place] for place in terms)


def describe_steps(expression: Expression) -> list[str]:
    """Each step as text."""
    steps = expression.steps
    texts: list[str] = []
    for kind, *parts in steps:
        if kind in LEAVES:
            text = (
                f"{parts[0]:g}"
                if kind != "signal"
                else parts[0] + f"[-{parts[1]}]" * bool(parts[1])
            )
        elif kind in _SIGNS:
            loose = [kind != "add" and steps[part][0] in _LOOSER[kind] for part in parts]
            inner = [
                f"({texts[p]})" if wrap else texts[p] for p, wrap in zip(parts, loose, strict=True)
            ]
            text = _SIGNS[kind].join([""] * (kind == "neg") + inner)
        else:
            text = f"{kind}({', '.join(texts[part] for part in parts)})"
        texts.append(text if len(text) <= _LONGEST_TERM else text[: _LONGEST_TERM - 1] + "…")
    return texts
