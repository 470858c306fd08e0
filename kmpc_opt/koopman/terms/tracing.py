"""The formulas of a callable, found by calling it on symbols and then checked on samples."""

from __future__ import annotations

import contextlib
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.samples import Samples, evaluate
from kmpc_opt.koopman.terms.symbols import Symbol, for_symbols, place_of

_MOST_STEPS = 20_000
"""A longer formula would make each control step too slow."""
_ROUNDING = 1e-12
"""Traced formulas must match the callable to this share of its largest value."""


def trace_plant(function: Callable[..., Any], evidence: Evidence) -> Expression | None:
    """None unless the formulas give the plant's own value on every held-out sample."""
    frame = evidence.frame
    samples = evidence.calibration + evidence.test

    def arguments(graph: Graph) -> tuple[Any, ...]:
        x, u = map(_past, (graph, graph), (frame.states, frame.inputs), evidence.lags)
        return x, u, _past(graph, frame.disturbances, (0,))[0], Symbol(graph, graph.signal("k"))

    following = frame.unscale_states(samples.following)
    least = np.abs(frame.admissible).max(axis=1)
    return _traced(function, arguments, evidence, samples, following, least[: frame.n])


def trace_lifting(
    function: Callable[..., Any], evidence: Evidence, samples: Samples, values: Array
) -> Expression | None:
    """The same for a lifting, which has those ``values`` at the samples' present states."""

    def arguments(graph: Graph) -> tuple[Any, ...]:
        return (_past(graph, evidence.frame.states, (0,))[0],)

    return _traced(function, arguments, evidence, samples, values, np.zeros(values.shape[1]))


def _traced(
    function: Callable[..., Any],
    arguments: Callable[[Graph], tuple[Any, ...]],
    evidence: Evidence,
    samples: Samples,
    expected: Array,
    least_size: Array,
) -> Expression | None:
    tolerance = _ROUNDING * np.maximum(np.abs(expected).max(axis=0), least_size)
    values = samples.named(evidence.frame, evidence.lags)
    for prepare in (lambda plain: plain, _prepared):
        # Whatever a function raises on symbols means only that it cannot be traced.
        with contextlib.suppress(Exception), warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            graph = Graph()
            results = np.ravel(np.array(prepare(function)(*arguments(graph)), dtype=object))
            formulas = graph.expression([place_of(graph, result) for result in results])
            if len(results) == expected.shape[1] and len(formulas.steps) <= _MOST_STEPS:
                errors = np.abs(evaluate(formulas, values) - expected)
                if (errors <= tolerance).all():
                    return formulas
    return None


def _prepared(function: Any) -> Callable[..., Any]:
    copy = for_symbols(function)
    return for_symbols(function.__call__) if copy is function else copy


def _past(graph: Graph, names: tuple[str, ...], lags: tuple[int, ...]) -> np.ndarray:
    table = np.full((max(lags) + 1, len(names)), np.nan, dtype=object)
    for lag in lags:
        table[-lag] = [Symbol(graph, graph.signal(name, lag)) for name in names]
    return table
