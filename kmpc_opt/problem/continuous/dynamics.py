"""``[dynamics]`` as a plant: by its rates alone, or unrolled into difference equations."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.problem.continuous.flow import Flow
from kmpc_opt.problem.continuous.scheme import forcing, linear_part
from kmpc_opt.problem.continuous.search import best_scheme, least_operations, plain_scheme
from kmpc_opt.problem.continuous.trials import TOLERANCE, anywhere
from kmpc_opt.problem.plant import Discretisation, Plant, from_formulas
from kmpc_opt.problem.rates import TIME, Rates
from kmpc_opt.problem.schema import Spec
from kmpc_opt.registry import GENERAL

_KINKED = frozenset(("abs", "min", "max", "hypot", "sqrt", "sign", "floor", "ceil", "mod"))
_FEW_OPERATIONS = 250
"""About the coarsest scheme of three states with a few nonlinear terms."""
_CHECKED_POINTS = 500
"""The rates must be finite at this many points, which include faces and corners of the region."""


def from_dynamics(spec: Spec, source: str) -> Plant:
    """The plant as difference equations, with one bound on their error for the whole region."""
    rates = Rates.of(spec, source)
    check_finite(rates, source)
    try:
        formulas, found = _discretised(rates)
    except InputError as error:
        other = f" Or try the controller {GENERAL}, which needs no one bound for the whole region."
        has_delay = rates.delays(rates.states)
        raise InputError(f"{source}: {error}{'' if has_delay else other}") from None
    return replace(from_formulas(spec, formulas), discretisation=found, run=_runner(rates))


def integrated(spec: Spec, source: str) -> Plant:
    """The plant by its rates alone, unless it has exact difference equations."""
    rates = Rates.of(spec, source)
    if _is_linear(rates):
        return from_dynamics(spec, source)
    state_lags = rates.lags(rates.states)
    input_lags = rates.lags(rates.inputs)

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        samples = _at_every_lag(x, state_lags)
        *earlier, present = _at_every_lag(u, input_lags)[::-1]
        flow = Flow(rates, samples[0], earlier, k, tolerance=TOLERANCE, samples=samples)
        return flow.step(present, w)

    return Plant(state_lags, input_lags, advance, run=_runner(rates), rates=rates)


def check_finite(rates: Rates, source: str) -> None:
    """Refuse rates that are not finite somewhere in the region."""
    points = anywhere(rates, rates.formulas, _CHECKED_POINTS)
    for row, i in np.argwhere(~np.isfinite(rates(points, _CHECKED_POINTS)))[:1]:
        near = ", ".join(f"{x} = {points[x, 0][row]:.5g}" for x in rates.states)
        raise InputError(
            f"{source}: dynamics.{rates.states[i]} is not finite (NaN or infinite) near {near}. "
            "Mend the equation, or narrow the region."
        )


def has_kinks(rates: Rates) -> bool:
    return any(step[0] in _KINKED for step in rates.formulas.steps)


def is_cheap_to_unroll(rates: Rates) -> bool:
    """Whether the search for a scheme takes only seconds, so that it can be tried on a chance."""
    return least_operations(rates) <= _FEW_OPERATIONS


def _at_every_lag(values: Array, lags: tuple[int, ...]) -> Array:
    """By lag and point, from values by point and listed lag. A lag that is not read is filled."""
    return values.swapaxes(0, 1)[np.searchsorted(lags, np.arange(lags[-1] + 1))]


def _runner(rates: Rates) -> Callable[..., Callable[[Array, Array], Array]]:
    def run(
        x: Array, u: Array, watch: Callable[[Array], None] | None = None
    ) -> Callable[[Array, Array], Array]:
        flow = Flow(rates, x[None], [u[None]], watch=watch)
        return lambda u, w: flow.step(u[None], w[None])[0]

    return run


def _is_linear(rates: Rates) -> bool:
    """Whether the rates are linear in the present states, and read no earlier state and no time."""
    rest = forcing(rates, linear_part(rates))
    return not any(name in (*rates.states, TIME[0]) for name, _ in rest.uses)


@functools.lru_cache(maxsize=16)
def _discretised(rates: Rates) -> tuple[Expression, Discretisation]:
    if _is_linear(rates):
        return plain_scheme(rates).formulas, Discretisation(np.zeros(rates.n), True)
    scheme, found = best_scheme(rates)
    return scheme.formulas, found
