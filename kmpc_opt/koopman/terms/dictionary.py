"""The terms that Φ may hold: the user's own, and standard ones of what a state reads."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.lifting import observables_of
from kmpc_opt.koopman.terms.tracing import trace_lifting
from kmpc_opt.problem.problem import Problem, load_problem

Signal = tuple[str, int]
Term = tuple[int, ...]
"""A product of factors, each given by its place in the dictionary's graph."""

UNTRACED = (
    "lifting.function is not plain arithmetic, so it cannot be planned on. Standard terms stand in."
)
_MOST_TERMS = 2500
"""The most standard terms on offer to one state, which bounds the time to select among them."""
_WIDEST_ANGLE = 30.0
"""A signal that goes beyond this is not taken for an angle in radians."""
_NARROWEST_CURVE = 0.3
"""Over a narrower range than this, a sine cannot be told from a polynomial."""


class Dictionary:
    """Powers are of the signals less their set-points, so that they depend on no unit."""

    def __init__(self, problem: Problem, evidence: Evidence) -> None:
        self.graph = Graph()
        self.evidence = evidence
        frame = evidence.frame
        self.texts: dict[int, str] = {}
        self._kinked: dict[int, tuple[Signal, float, float]] = {}
        self.notes: tuple[str, ...] = ()
        ranges = zip(frame.centre, frame.unit, *frame.admissible.T, strict=True)
        self._ranges = dict(zip(frame.names, ranges, strict=True)) | {
            name: (0.0, unit, -unit, unit)
            for name, unit in zip(frame.disturbances, frame.disturbance_unit, strict=True)
        }
        self._own = list(self._users(problem))

    def text(self, term: Term) -> str:
        powers = ((self.texts[place], term.count(place)) for place in dict.fromkeys(term))
        return "*".join(text + f"^{power}" * (power > 1) for text, power in powers)

    def place(self, term: Term) -> int:
        found = self.graph.one
        for factor in dict.fromkeys(term):
            power = term.count(factor)
            part = self._of("pow", factor, float(power)) if power > 1 else factor
            found = part if found == self.graph.one else self._of("mul", found, part)
        return found

    def scaled(self, signal: Signal) -> int:
        centre, unit = self._ranges[signal[0]][:2]
        place = self._of("div", self._of("sub", self.graph.signal(*signal), centre), unit)
        return self._named(place, _text(signal))

    def own(self, signals: Sequence[Signal], known: set[Signal]) -> list[Term]:
        """The user's terms of ``known`` signals. Those of the present states go at each delay."""
        states = self.evidence.frame.states
        found = list[Term]()
        lags = sorted({0, *(lag for name, lag in signals if name in states)})
        for text, formula in self._own:
            present = all(name in states and not lag for name, lag in formula.uses)
            for shift in lags if present else [0]:
                if {(name, lag + shift) for name, lag in formula.uses} <= known:
                    (place,) = self.graph.include(formula, partial(self._earlier, shift))
                    found.append((self._named(place, f"({text})[-{shift}]" if shift else text),))
        return found

    def standard(self, signals: Sequence[Signal], exact: bool) -> tuple[list[Term], list[Term]]:
        """The terms to start from, and those by which a chosen term may be multiplied.

        Only ``exact`` samples, which have no noise, can place a kink or tell high powers apart.
        """
        linear: list[Term] = [(self.scaled(signal),) for signal in signals]
        curves = [term for signal in signals for term in self._curves(signal, exact)]
        terms = itertools.chain(
            curves,
            itertools.starmap(product, itertools.combinations(linear, 2)),
            (term for signal in signals if exact for term in self._kinks(signal)),
            self._differences(signals) if exact else (),
            itertools.starmap(product, itertools.product(linear, curves)),
        )
        return list(itertools.islice(terms, _MOST_TERMS)), linear + curves if exact else linear

    def _curves(self, signal: Signal, exact: bool) -> Iterator[Term]:
        low, high = self._ranges[signal[0]][2:]
        value = self.graph.signal(*signal)
        scaled = self.scaled(signal)
        text = _text(signal)
        yield from ((scaled,) * power for power in range(2, 6 if exact else 4))
        angle = high - low > _NARROWEST_CURVE and max(-low, high) < _WIDEST_ANGLE
        defined = {
            **dict.fromkeys(("sin", "cos"), angle and (exact or low < 0)),
            **dict.fromkeys(("tanh", "exp"), angle and low <= 0 <= high and high - low < 12),
            "abs": low < 0 < high,
            "sqrt": low >= 0,
            "log": low > 0 and exact,
        }
        for name in filter(defined.get, defined):
            yield (self._named(self._of(name, value), f"{name}({text})"),)
        if low > 0 and exact:
            yield (self._named(self._of("pow", value, -1.0), f"{text}^-1"),)

    def _kinks(self, signal: Signal) -> Iterator[Term]:
        """At round numbers, where people put their saturations and dead zones."""
        low, high = self._ranges[signal[0]][2:]
        step = 10.0 ** math.floor(math.log10((high - low) / 5))
        step /= 2 if high - low < 20 * step else 1
        return self._knots(signal, low, high, step)

    def _knots(self, signal: Signal, low: float, high: float, step: float) -> Iterator[Term]:
        for count in range(math.floor(low / step) + 1, math.ceil(high / step)):
            knot = float(f"{count * step:.12g}")
            place = self._of("max", self.graph.signal(*signal), knot)
            self._kinked[place] = signal, knot, step
            yield (self._named(place, f"max({_text(signal)}, {knot:g})"),)

    def beside(self, term: Term) -> list[Term]:
        """For a kink, those around it that have one more digit."""
        if len(term) > 1 or term[0] not in self._kinked:
            return []
        signal, knot, step = self._kinked[term[0]]
        finer = 10.0 ** math.floor(math.log10(step / 2))
        return list(self._knots(signal, knot - 2 * step, knot + 2 * step, finer))

    def _differences(self, signals: Sequence[Signal]) -> Iterator[Term]:
        """Springs and pipes act on the difference of two states."""
        states = [signal for signal in signals if signal[0] in self.evidence.frame.states]
        for a, b in itertools.combinations(states, 2):
            text = f"({_text(a)} - {_text(b)})"
            gap = self._named(self._of("sub", self.graph.signal(*a), self.graph.signal(*b)), text)
            yield (gap,) * 3
            if max(np.abs([self._ranges[name][2:] for name, _ in (a, b)]).flat) < _WIDEST_ANGLE:
                yield (self._named(self._of("sin", gap), f"sin{text}"),)

    def _users(self, problem: Problem) -> Iterator[tuple[str, Expression]]:
        spec = problem.spec.lifting
        frame = self.evidence.frame
        graph = self.graph
        yield from zip(spec.observables, problem.observables, strict=True)
        bare = {"lifting.observables": [], "lifting.include_state": True}
        given = observables_of(load_problem(problem, bare), frame)
        scaled = [self.scaled((name, 0)) for name in frame.states]
        for powers in given.exponents:
            term = tuple(np.repeat(scaled, powers.astype(int)).tolist())
            yield self.text(term), graph.expression([self.place(term)])
        for i, centre in enumerate(given.centres):
            gaps = (self._of("sub", place, at) for place, at in zip(scaled, centre, strict=True))
            total = graph.total((self._of("pow", gap, 2.0), -(spec.rbf_width**-2)) for gap in gaps)
            yield f"rbf{i + 1}", graph.expression([self._of("exp", total)])
        if spec.function is not None:
            samples = self.evidence.training.thinned(500)
            alone = replace(given, exponents=given.exponents[:0], centres=given.centres[:0])
            values = alone(frame.unscale_states(samples.x[:, 0]))[:, frame.n :]
            traced = trace_lifting(spec.function, self.evidence, samples, values)
            self.notes = () if traced else (UNTRACED,)
            for i, place in enumerate(graph.include(traced) if traced else ()):
                yield f"function[{i}]", graph.expression([place])

    def _earlier(self, shift: int, name: str, lag: int) -> int:
        return self.graph.signal(name, lag + shift)

    def _of(self, operation: str, *arguments: int | float) -> int:
        """A float among the arguments is a number, and an int is a place."""
        places = (
            self.graph.number(item) if isinstance(item, float) else item for item in arguments
        )
        return self.graph.apply(operation, *places)

    def _named(self, place: int, text: str) -> int:
        self.texts.setdefault(place, text)
        return place


def product(first: Term, second: Term) -> Term:
    return tuple(sorted(first + second))


def _text(signal: Signal) -> str:
    return signal[0] + f"[-{signal[1]}]" * bool(signal[1])
