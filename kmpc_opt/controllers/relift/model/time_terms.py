"""Takes the terms that read k alone out of formulas.

A plan knows such terms at every stage. The terminal set knows only their range.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import LEAVES, Expression, Graph
from kmpc_opt.expressions.intervals import enclose

_LEAST_UNIT = 1e-300
"""A term that never varies still needs a unit to be divided by."""


_SAMPLED_STEPS = np.arange(1000)
"""A term with no bound is scaled by its size on these steps."""


@dataclass(frozen=True, eq=False)
class TimeTerms:
    """The terms that read k alone, scaled so that each stays within its ``bound`` for all k ≥ 0.

    That bound is 1, or infinite.
    """

    formulas: Expression
    centre: Array
    unit: Array
    bound: Array

    @classmethod
    def of(cls, formulas: Expression) -> TimeTerms:
        ends = np.array(enclose(formulas, {("k", 0): (0.0, np.inf)}), dtype=float).reshape(-1, 2)
        is_bounded = np.isfinite(ends).all(axis=1)
        if not is_bounded.all():
            values = formulas.table({("k", 0): 1.0 * _SAMPLED_STEPS}, len(_SAMPLED_STEPS))
            size = np.abs(np.nan_to_num(values, posinf=0.0, neginf=0.0)).max(axis=0)
            ends[~is_bounded] = np.outer(size, [-1, 1])[~is_bounded]
        unit = np.maximum(np.diff(ends)[:, 0] / 2, _LEAST_UNIT)
        return cls(formulas, ends.mean(axis=1), unit, np.where(is_bounded, 1.0, np.inf))

    def __len__(self) -> int:
        return len(self.unit)

    def __call__(self, steps: np.ndarray) -> Array:
        """A row for each of these steps."""
        with np.errstate(all="ignore"):
            values = self.formulas.table({("k", 0): 1.0 * steps}, len(steps))
            return (values - self.centre) / self.unit

    def ahead(self, steps: float) -> TimeTerms:
        """The same terms, so many steps later."""
        graph = Graph()
        later = graph.total([(graph.signal("k"), 1.0), (graph.one, steps)])
        return replace(
            self, formulas=graph.expression(graph.include(self.formulas, lambda *_: later))
        )

    def followed_by(self, other: TimeTerms) -> TimeTerms:
        graph = Graph()
        return TimeTerms(
            graph.expression(graph.include(self.formulas) + graph.include(other.formulas)),
            np.r_[self.centre, other.centre],
            np.r_[self.unit, other.unit],
            np.r_[self.bound, other.bound],
        )


def split_time(formulas: Expression) -> tuple[Expression, TimeTerms]:
    """The formulas with the signal ("k", j) for their j-th term in k alone, and those terms."""
    splitter = _Splitter()
    steps: list[_Step] = []
    for kind, *parts in formulas.steps:
        steps.append(
            splitter.leaf(kind, *parts)
            if kind in LEAVES
            else splitter.apply(kind, *(steps[part] for part in parts))
        )
    rest = splitter.graph.expression([splitter.whole(steps[result]) for result in formulas.results])
    used = sorted(place for name, place in rest.uses if name == "k")
    final = Graph()
    timed = splitter.timed_graph.expression(used)
    results = final.include(
        rest, lambda name, j: final.signal(name, used.index(j) if name == "k" else j)
    )
    return final.expression(results), TimeTerms.of(timed)


_Step = tuple[int | None, int | None]
"""A sum of a part that reads signals and a part that does not, by their places in two graphs."""


class _Splitter:
    """Copies formulas into two graphs: one of the signals, and one of k alone."""

    def __init__(self) -> None:
        self.graph = Graph()
        self.timed_graph = Graph()

    def leaf(self, kind: str, *parts: Any) -> _Step:
        if kind == "number":
            return None, self.timed_graph.number(*parts)
        return (
            (None, self.timed_graph.signal("k"))
            if parts[0] == "k"
            else (self.graph.signal(*parts), None)
        )

    def whole(self, step: _Step) -> int:
        """The step in the graph of the signals."""
        own, timed = step
        if timed is not None:
            value = self.timed_graph.value(timed)
            timed = self.graph.signal("k", timed) if value is None else self.graph.number(value)
        return self.graph.total((part, 1.0) for part in (own, timed) if part is not None)

    def apply(self, kind: str, *steps: _Step) -> _Step:
        graph = self.graph
        timed_graph = self.timed_graph
        own, timed = steps[0]
        others: list[Any] = [step[1] for step in steps]
        if all(step[0] is None for step in steps):
            return None, timed_graph.apply(kind, *others)
        if kind in ("add", "sub", "neg"):
            signs = {"add": (1, 1), "sub": (1, -1), "neg": (-1,)}[kind]
            return self._sum(*zip(steps, signs, strict=True))
        if kind == "mul" and own is None:
            return self.apply(kind, *steps[::-1])
        if kind in ("mul", "div") and steps[1][0] is None:
            factor = (
                others[1] if kind == "mul" else timed_graph.apply("div", timed_graph.one, others[1])
            )
            if (value := timed_graph.value(factor)) is not None:
                return self._sum((steps[0], value))
            kind = "mul"
            steps = (steps[0], (None, factor))
        if (
            kind in ("sin", "cos")
            and own is not None
            and timed is not None
            and timed_graph.value(timed) is None
        ):
            # In sin(x + k) the term k has no bound, but sin(k) and cos(k) have.
            first, second = ("sin", "cos") if kind == "sin" else ("cos", "sin")
            halves = [
                self.apply("mul", (graph.apply(f, own), None), (None, timed_graph.apply(g, timed)))
                for f, g in ((first, "cos"), (second, "sin"))
            ]
            return self.apply("add" if kind == "sin" else "sub", *halves)
        return graph.apply(kind, *map(self.whole, steps)), None

    def _sum(self, *terms: tuple[_Step, float]) -> _Step:
        sides = [
            [(part, weight) for step, weight in terms if (part := step[i]) is not None]
            for i in (0, 1)
        ]
        return self.graph.total(sides[0]), self.timed_graph.total(sides[1]) if sides[1] else None
