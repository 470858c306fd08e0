"""The plant that generates samples and plays the real one in simulations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.problem.entries import formulas_of
from kmpc_opt.problem.pasts import UndeclaredDelayError, pasts, probe
from kmpc_opt.problem.rates import Rates
from kmpc_opt.problem.schema import Spec

_RANK_TOLERANCE = 1e-9
"""A combination of inputs whose scaled steady gain is below this has no steady effect."""
_PROBED_POINTS = 8
"""A callable is checked for undeclared delays at about this many points of a batch."""

PATH_POINTS = 64
"""A continuous plant's path over one step is given at its start, and at this many even times."""


@dataclass(frozen=True, eq=False)
class Discretisation:
    """For each state, a bound on the local truncation error of a sampled continuous plant.

    The bound is either ``proved`` or measured. It is ``timed`` if it was measured on a plant that
    grows without bound in t, and so covers only the times that were tried. If some terms in t are
    ``rough``, the equations leave them out, and the bound covers all that they can do.
    """

    error: Array
    proved: bool
    timed: bool = False
    rough: bool = False


@dataclass(frozen=True, eq=False)
class Lump:
    """A lumped disturbance: all that disturbs one state, as a single signal within ±1.

    The next measurement reveals its value. It enters the state through the filter ``weights``,
    one for each lag, and ``shares`` says how much of its size each disturbance accounts for.
    """

    state: int
    weights: Array
    shares: Array


@dataclass(frozen=True, eq=False)
class Plant:
    """x⁺ = advance(x, u, w, k), for M points at once and in the user's units.

    x is (M, state lags, n), u is (M, input lags, m), w is (M, d) and k is (M,).
    ``equations``, where they are known, hold a formula for each state in the signals, the
    disturbances and k.

    The true next state may differ from that in two ways. Past disturbances may still act, as the
    moving-average part of an ARMAX model does: ``echoes[j]`` multiplies those of j + 1 steps ago.
    And the equations may be a ``discretisation``. Then ``run(x, u)`` starts the continuous plant
    after a constant past, and returns a function from u and w to its next state.

    The ``inferred`` disturbances can be read off the next measurement: each is all that disturbs
    some stable outputs, and only adds to those. ``lumps`` may stand in for the others.

    A linear plant may give its ``balance``, a matrix whose product with (x, u, 1) is zero at rest.

    A continuous plant also gives its path over each step, as rows of states. ``run(x, u, watch)``
    passes each one to ``watch``. Exact equations have ``path(x, u)`` in its place, which starts a
    function from u, w and the next state to the path.

    A plant that has ``rates`` has no ``equations``. Its ``advance`` integrates those rates, with
    each delayed state on the straight line between its samples.
    """

    state_lags: tuple[int, ...]
    input_lags: tuple[int, ...]
    advance: Callable[[Array, Array, Array, Array], Array]
    equations: Expression | None = None
    echoes: Array | None = None
    inferred: tuple[str, ...] = ()
    lumps: tuple[Lump, ...] = ()
    discretisation: Discretisation | None = None
    run: Callable[..., Callable[[Array, Array], Array]] | None = None
    balance: Array | None = None
    path: Callable[[Array, Array], Callable[[Array, Array, Array], Array]] | None = None
    rates: Rates | None = None

    def echo(self, w: Sequence[Array] | Array) -> Array | float:
        """What these rows of disturbances, oldest first, add to the step after them."""
        if self.echoes is None or not len(w):
            return 0.0
        recent = np.array(w[-len(self.echoes) :])[::-1]
        return np.einsum("jid,jd->i", self.echoes[: len(recent)], recent)

    def unseen(self, bounds: Array) -> Array | float:
        """For each state, the most that past disturbances and the discretisation error add."""
        error = 0.0 if self.discretisation is None else self.discretisation.error
        return error if self.echoes is None else error + np.abs(self.echoes).sum(axis=0) @ bounds

    def holding(self, x: Array, steady: Array, ends: Array) -> Array:
        """The inputs within their ``ends`` that come nearest to keeping x at rest.

        Without a ``balance``, and as far as that leaves a choice, they are the ``steady`` ones.
        """
        if self.balance is None:
            return steady
        return np.clip(steady - _excess(self.balance, ends) @ np.r_[x, steady, 1.0], *ends.T)

    def holding_error(self, noise: Array, ends: Array) -> Array:
        """How far those inputs may be off, if x is known only to within ``noise``."""
        if self.balance is None:
            return np.zeros(len(ends))
        return np.minimum(
            np.abs(_excess(self.balance, ends)[:, : len(noise)]) @ noise, np.ptp(ends, 1)
        )

    @property
    def proved(self) -> bool:
        return self.discretisation is None or self.discretisation.proved


def _excess(balance: Array, ends: Array) -> Array:
    """The matrix that maps (x, u, 1) to the least-squares correction of u towards equilibrium."""
    width = ends[:, 1] - ends[:, 0]
    gains = balance[:, len(balance) : -1] * width
    sizes = (np.abs(gains).max(axis=1) + ~gains.any(axis=1))[:, None]
    return (
        width[:, None] * np.linalg.lstsq(gains / sizes, balance / sizes, rcond=_RANK_TOLERANCE)[0]
    )


def lags_of(delays: Iterable[int]) -> tuple[int, ...]:
    """The state lags, which always hold the present."""
    return tuple(sorted({0, *delays}))


def input_lags_of(delay: int | list[int]) -> tuple[int, ...]:
    return tuple(sorted(set(delay))) if isinstance(delay, list) else (delay,)


def from_equations(spec: Spec, source: str) -> Plant:
    graph = Graph()
    table = "plant" if spec.state_space is None else "state_space"
    rows = [graph.include(formula)[0] for formula in formulas_of(spec, table, source).values()]
    return from_formulas(spec, graph.expression(rows))


def from_formulas(spec: Spec, equations: Expression) -> Plant:
    uses = equations.uses
    state_lags = lags_of(lag for name, lag in uses if name in spec.states)
    input_lags = tuple(sorted({lag for name, lag in uses if name in spec.inputs})) or (0,)

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        values = {("k", 0): k} | {(name, 0): w[:, i] for i, name in enumerate(spec.disturbances)}
        for table, lags, array in ((spec.states, state_lags, x), (spec.inputs, input_lags, u)):
            for a, lag in enumerate(lags):
                values |= {(name, lag): array[:, a, i] for i, name in enumerate(table)}
        return equations.table(values, len(k))

    return Plant(state_lags, input_lags, advance, equations)


def from_callable(function: Callable[..., Any], spec: Spec, source: str) -> Plant:
    """Wrap ``function(x, u, w, k)``, in which x[0] is the state now and x[-2] two steps ago."""
    state_delays = spec.model.state_delays
    input_delay = spec.model.input_delay
    if state_delays == "auto" or input_delay == "auto":
        raise InputError(
            f"{source}: delays cannot be read off a callable. Give model.state_delays and "
            "model.input_delay as numbers."
        )
    state_lags = lags_of(state_delays or [])
    input_lags = input_lags_of(input_delay or 0)

    probed = 0

    def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
        nonlocal probed
        tables = pasts(x, state_lags, "x"), pasts(u, input_lags, "u")
        points = list(zip(*tables, w, map(int, k), strict=True))
        try:
            rows = [function(*point) for point in points]
            if len(points) > probed:  # A loop of single steps then pays for this only once.
                for i in range(0, len(points), max(len(points) // _PROBED_POINTS, 1)):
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
