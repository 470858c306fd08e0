"""Formulas x⁺ = Θ Φ fitted on samples of a plant, or on logs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.edmd import least_squares, reading_all
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples, evaluate
from kmpc_opt.koopman.steady.centre import settle
from kmpc_opt.koopman.steady.choice import Margins
from kmpc_opt.koopman.steady.conditions import Conditions, at_rest
from kmpc_opt.koopman.terms.dictionary import Dictionary, Signal, Term, product
from kmpc_opt.koopman.terms.selection import Budget, select
from kmpc_opt.problem.problem import Problem

_SELECTED_ON = 1500
"""Terms are selected on this many samples, since each trial is a least-squares fit."""
_FITTED_ON = 60_000
"""The chosen terms are then fitted on up to this many."""
_PROBES = 100
"""The samples on which a plant is asked whether a signal moves a state."""
_SPARING = Budget(most=4, factors=3, penalty=1.3, patience=2)
"""A few clearly useful terms, for a model whose richer fit leaves no room for a tube."""


@dataclass(frozen=True, eq=False)
class Regression:
    """Row i of Θ weighs the terms ``rows[i]``, of which the first is the constant."""

    dictionary: Dictionary
    rows: tuple[list[Term], ...]

    @classmethod
    def linear(cls, dictionary: Dictionary) -> Regression:
        reads = _signals_read(dictionary.evidence)
        return cls(
            dictionary, tuple([(), *((dictionary.scaled(s),) for s in row)] for row in reads)
        )

    @property
    def names(self) -> tuple[str, ...]:
        """Of the terms that are not single signals."""
        evidence = self.dictionary.evidence
        signals = evidence.test[:1].named(evidence.frame, evidence.lags).keys() - {("k", 0)}
        plain = {(), *((self.dictionary.scaled(signal),) for signal in signals)}
        terms = (term for row in self.rows for term in row if term not in plain)
        return tuple(dict.fromkeys(map(self.dictionary.text, terms)))

    def enriched(self, sparingly: bool = False) -> Regression:
        """With the nonlinear terms that lower each state's error on the calibration samples."""
        dictionary = self.dictionary
        evidence = self.dictionary.evidence
        exact = evidence.sampler is not None
        signals = _signals_read(evidence)
        training = _training(evidence).thinned(_SELECTED_ON * (1 if exact else 3))
        samples = training + evidence.calibration.thinned(_SELECTED_ON)
        table = _Table(dictionary, samples)
        rows = []
        budget = _budget(evidence)
        budget = _SPARING if sparingly else budget
        for y, fixed, read in zip(samples.following.T, self.rows, signals, strict=True):
            own = dictionary.own(read, {*read, ("k", 0)} if exact else set(table.values))
            own, standard, factors = map(table.finite, (own, *dictionary.standard(read, exact)))
            offered = own, standard, partial(self._following, factors)
            rows.append(fixed + select(table, y, len(training), fixed, offered, budget))
        return Regression(dictionary, tuple(rows))

    def _following(self, factors: list[Term], term: Term) -> list[Term]:
        return self.dictionary.beside(term) + [product(term, factor) for factor in factors]

    def predictor(self) -> Callable[[Samples], Array]:
        """The next scaled states, with Θ fitted on the training samples."""
        evidence = self.dictionary.evidence
        frame = evidence.frame
        formulas = self._formulas(_training(evidence))
        return lambda at: frame.scale_states(evaluate(formulas, at.named(frame, evidence.lags)))

    def settled(
        self, problem: Problem, margins: Margins | None = None
    ) -> tuple[Expression, Frame, tuple[str, ...]]:
        """Formulas under which the set-point is exactly steady, the frame about it, and notes.

        A sampled plant has its own steady state. That of logs is found to within their noise.
        With no terminal set the centre need not be steady, so the formulas are fitted freely.
        """
        evidence = self.dictionary.evidence
        frame = evidence.frame
        n = evidence.frame.n
        notes: tuple[str, ...] = ()
        if evidence.sampler is None:
            samples = (evidence.training + evidence.calibration).thinned(_FITTED_ON)
            free = self._formulas(samples)
            predicted = frame.scale_states(evaluate(free, samples.named(frame, evidence.lags)))
            noise = (samples.following - predicted).std(axis=0)
            movement = np.abs(samples.following - samples.x[:, 0]).max(axis=0)
            tolerance = (0.5 * noise + 1e-3 * movement) * frame.unit[:n]

            def drift(points: Array) -> Array:
                return at_rest(free, evidence.frame.names, points) - points[:, :n]

            frame, notes = settle(Conditions(problem, frame, drift, tolerance), margins)
        steady = frame.centre if problem.spec.controller.terminal else None
        return self._formulas(_training(evidence), steady), frame, notes

    def _formulas(self, samples: Samples, steady: Array | None = None) -> Expression:
        """In the user's units. The constant term of each row is fitted, or set by ``steady``."""
        dictionary = self.dictionary
        graph = self.dictionary.graph
        frame = dictionary.evidence.frame
        samples = samples.thinned(_FITTED_ON)
        results = []
        table = _Table(dictionary, samples)
        following = frame.unscale_states(samples.following)
        for i, terms in enumerate(self.rows):
            X = table(terms)
            y = following[:, i]
            places = [*map(dictionary.place, terms)]
            if steady is None:
                origin = X.mean(axis=0)
                level = y.mean()
            else:
                origin = at_rest(graph.expression(places), frame.names, steady[None])[0]
                level = steady[i]
            theta = least_squares(X - origin, y[:, None] - level)[0]
            theta[0] = level - theta @ origin
            results.append(graph.total(zip(places, theta, strict=True)))
        return graph.expression(results)


def _budget(evidence: Evidence) -> Budget:
    """On a short log, some term of the many will help by chance, so each must help much."""
    if evidence.recording is None:
        return Budget(most=24, factors=7, penalty=1.04, patience=5)
    steps = (evidence.recording.part == 1).sum() / evidence.recording.phases
    return Budget(most=6, factors=3, penalty=1.01 + 10 / min(steps, _SELECTED_ON), patience=2)


def _training(evidence: Evidence) -> Samples:
    """A plant's covering samples add the corners, where a fit errs most, and the set-point."""
    return evidence.training + evidence.covering if evidence.sampler else evidence.training


def _signals_read(evidence: Evidence) -> list[list[Signal]]:
    """By state. A plant is asked which signals move it."""
    frame = evidence.frame
    sampler = evidence.sampler
    disturbances = [(name, 0) for name in frame.disturbances]
    if sampler is None:
        return [[(frame.names[i], lag) for i, lag in row] + disturbances for row in evidence.reads]
    columns = reading_all(evidence.lags, frame.n, frame.m)[0]
    signals = [(frame.names[i], lag) for i, lag in columns] + disturbances
    probe = evidence.training[:_PROBES]
    points = np.column_stack([probe.z, probe.w, probe.k])
    moved = []
    for j in range(len(signals)):
        other = points.copy()
        other[:, j] = np.roll(points[:, j], 1)
        moved.append((sampler.at(other).following != probe.following).any(axis=0))
    return [[signals[j] for j in np.flatnonzero(row)] for row in np.transpose(moved)]


class _Table:
    """The values of terms on samples."""

    def __init__(self, dictionary: Dictionary, samples: Samples) -> None:
        self.dictionary = dictionary
        self.count = len(samples)
        self.values = samples.named(dictionary.evidence.frame, dictionary.evidence.lags)
        self.factors: dict[int, Array] = {}

    def __call__(self, terms: Sequence[Term]) -> Array:
        self._learn(terms)
        table = np.ones((len(terms), self.count))
        for row, term in zip(table, terms, strict=True):
            for place in term:
                row *= self.factors[place]
        return table.T

    def finite(self, terms: list[Term]) -> list[Term]:
        """Those that are finite on all of the evidence, which may reach beyond these samples."""
        evidence = self.dictionary.evidence
        places = sorted({p for term in terms for p in term})
        parts = evidence.covering, evidence.calibration, evidence.test
        ends = [part[np.r_[part.z.argmin(axis=0), part.z.argmax(axis=0)]] for part in parts]
        values = sum(ends[1:], ends[0]).named(evidence.frame, evidence.lags)
        self._learn(terms)
        found = evaluate(self.dictionary.graph.expression(places), values).T
        sizes = (np.r_[row, self.factors[p]] for p, row in zip(places, found, strict=True))
        good = {p for p, row in zip(places, sizes, strict=True) if np.abs(row).max() < 1e30}
        return [term for term in terms if good.issuperset(term)]

    def _learn(self, terms: Sequence[Term]) -> None:
        if new := sorted({place for term in terms for place in term} - self.factors.keys()):
            found = evaluate(self.dictionary.graph.expression(new), self.values)
            self.factors.update(zip(new, np.ascontiguousarray(found.T), strict=True))
