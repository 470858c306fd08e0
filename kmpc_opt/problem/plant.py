"""The plant that generates samples and plays the real one in simulations."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError, suggest
from kmpc_opt.problem.expressions import parse
from kmpc_opt.problem.graph import Expression, Graph
from kmpc_opt.problem.pasts import UndeclaredDelayError, pasts, probe
from kmpc_opt.problem.schema import Spec


@dataclass(frozen=True)
class Plant:
    """x⁺ = advance(x, u, w, k), for M points at once and in the user's units.

    x is (M, state lags, n), u is (M, input lags, m), w is (M, d) and k is (M,).
    ``equations``, where they are known, hold a formula for each state in the signals, the
    disturbances and k.
    """

    state_lags: tuple[int, ...]
    input_lags: tuple[int, ...]
    advance: Callable[[Array, Array, Array, Array], Array]
    equations: Expression | None = None


def lags_of(delays: Iterable[int]) -> tuple[int, ...]:
    """The state lags, which always hold the present."""
    return tuple(sorted({0, *delays}))


def input_lags_of(delay: int | list[int]) -> tuple[int, ...]:
    return tuple(sorted(set(delay))) if isinstance(delay, list) else (delay,)


def from_equations(spec: Spec, source: str) -> Plant:
    texts = spec.plant or {}
    for name in texts:
        if name not in spec.states:
            raise InputError(f"{source}: plant.{name}: unknown state. {suggest(name, spec.states)}")
    for name in spec.states:
        if name not in texts:
            raise InputError(f"{source}: plant.{name} is missing. Give each state's next value.")
    names = [*spec.signals, *spec.disturbances, "k"]
    parsed = [
        parse(
            texts[name],
            f"{source}: plant.{name}",
            names,
            delayed=spec.signals,
            constants=spec.constants,
        )
        for name in spec.states
    ]
    graph = Graph()
    equations = graph.expression([graph.include(formula)[0] for formula in parsed])
    uses = equations.uses
    state_lags = lags_of(lag for name, lag in uses if name in spec.states)
    input_lags = tuple(sorted({lag for name, lag in uses if name in spec.inputs})) or (0,)

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        values = {("k", 0): k} | {(name, 0): w[:, i] for i, name in enumerate(spec.disturbances)}
        for table, lags, array in ((spec.states, state_lags, x), (spec.inputs, input_lags, u)):
            for a, lag in enumerate(lags):
                values |= {(name, lag): array[:, a, i] for i, name in enumerate(table)}
        following = np.empty((len(k), len(spec.states)))
        with np.errstate(all="ignore"):
            for i, column in enumerate(equations.evaluate_all(values)):
                following[:, i] = column
        return following

    return Plant(state_lags, input_lags, advance, equations)


def from_callable(function: Callable[..., Any], spec: Spec, source: str) -> Plant:
    """Wrap ``function(x, u, w, k)``, in which x[0] is the state now and x[-2] two steps ago."""
    state_delays, input_delay = spec.model.state_delays, spec.model.input_delay
    if state_delays == "auto" or input_delay == "auto":
        raise InputError(
            f"{source}: delays cannot be read off a callable. Give model.state_delays and "
            "model.input_delay as numbers."
        )
    state_lags, input_lags = lags_of(state_delays or []), input_lags_of(input_delay or 0)

    probed = 0

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        nonlocal probed
        tables = pasts(x, state_lags, "x"), pasts(u, input_lags, "u")
        points = list(zip(*tables, w, map(int, k), strict=True))
        try:
            rows = [function(*point) for point in points]
            if len(points) > probed:  # so that a loop of single steps pays for this only once
                for i in range(0, len(points), max(len(points) // 8, 1)):
                    probe(function, points[i], 0)
                    probe(function, points[i], 1)
                probed = len(points)
            return np.array(rows, dtype=float).reshape(len(k), len(spec.states))
        except UndeclaredDelayError as error:
            raise InputError(f"{source}: {error}") from None
        except (TypeError, ValueError, IndexError, ArithmeticError) as error:
            raise InputError(
                f"{source}: the plant failed ({error}). It is called as plant(x, u, w, k), with "
                "x[0] the state now and x[-j] a delay from model.state_delays, and returns "
                f"{len(spec.states)} number(s)."
            ) from error

    return Plant(state_lags, input_lags, advance)
