"""Which steady state is taken: the cheapest, or else one with room and mid-range inputs."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.steady.conditions import Conditions, OfPoints, at_rest
from kmpc_opt.koopman.steady.search import Search

Margins = Mapping[str, tuple[float, float]]
"""By name, how far a steady value must stay from its lower and from its upper hard limit."""

_DEFAULT_MARGINS = 0.02, 0.002, 0.0
"""As shares of the range, for the cheapest steady state. The first that leaves any is taken."""
_OF_OPEN_RANGE = 0.01
"""Those margins shrink by this where the range stands for no limit, and its size is a guess."""
_AMPLE_ROOM = 0.05
"""More room to a limit than this share of the range is of no further worth."""
_NO_ROOM = 10.0
"""The price of lying on a limit, where that of all inputs lying at their ends is 1."""
_FAINT = 1e-3
"""The weight of what should only break a tie."""
_TIE = 1e-8
"""Prices of order 1 that differ by less than this are equal."""
_SLID = 6
"""This many of the best steady states that were found are slid to their local optimum."""
_REWEIGHINGS = 8
"""Default weights go by the steady state, so the two are found in turn, at most this often."""

_MEMORY = Stages()


def preferred(
    conditions: Conditions, margins: Margins, near: Mapping[str, float] | None = None
) -> Array | None:
    """Where the set-points are held, every steady state costs the same.

    ``near`` gives values that free signals or outputs should come near, if they can with room.
    """
    search = Search(conditions, _ends(conditions, margins, 0.0))
    price = partial(_awkwardness, conditions, near=near)
    found = _ranked(search.steady_states(search.starts()), price)[:_SLID]
    return next(iter(_ranked([search.cheapest_from(at, price) for at in found], price)), None)


def cheapest(conditions: Conditions, margins: Margins) -> Array | None:
    """The steady state of least stage cost that keeps the margins.

    The local optima under the default margins are remembered, and other margins start from those.
    """
    inputs = conditions.problem, conditions.guess.admissible, conditions.tolerance
    optima = _MEMORY.get("steady states", inputs, partial(_optima, conditions, {}, []))
    if margins and optima:
        optima = _optima(conditions, margins, optima)
    return optima[0] if optima else None


def stage_cost(conditions: Conditions, centre: Array) -> tuple[StageCost, Outputs]:
    """With the default weights that the frame about this centre gives."""
    frame = Frame.of(conditions.problem.spec, centre, conditions.guess.admissible)
    outputs = Outputs.of(conditions.problem, frame)
    return StageCost.of(conditions.problem, frame, outputs), outputs


def _optima(conditions: Conditions, margins: Margins, earlier: list[Array]) -> list[Array]:
    """As ``_local_optima``, with a closer look where a range may stand for no limit."""
    optima = _local_optima(conditions, margins, earlier)
    if optima and (zoomed := conditions.zoomed_on(optima[0])):
        starts = [*optima, *Search(zoomed, zoomed.limits).starts()]
        return _local_optima(zoomed, margins, starts) or optima
    return optima


def _local_optima(conditions: Conditions, margins: Margins, earlier: list[Array]) -> list[Array]:
    """The best comes first. ``earlier`` holds the optima under other margins."""
    for share in _DEFAULT_MARGINS:
        search = Search(conditions, _ends(conditions, margins, share))
        found = search.steady_states(np.array(earlier)) if earlier else []
        if found := found or search.steady_states(search.starts()):
            break
    else:
        return []
    awkwardness = partial(_awkwardness, conditions)
    centre = found[0] if earlier else _ranked(found, awkwardness)[0]
    cost = _cost_at_rest(conditions, centre, found)

    def tie_broken(points: Array) -> Array:
        return cost(points) + _FAINT * awkwardness(points)

    found = search.distinct([search.cheapest_from(at, tie_broken, roughly=True) for at in found])
    found = found if earlier else _ranked(found, tie_broken)[:_SLID]
    for _ in range(_REWEIGHINGS):
        found = search.distinct([search.cheapest_from(at, cost) for at in found])
        # An earlier optimum keeps its place in a tie.
        found = _ranked(found if earlier else _ranked(found, awkwardness), cost)[:_SLID]
        before, after = (stage_cost(conditions, at)[0].weights for at in (centre, found[0]))
        if np.isclose(before, after, atol=0)[_stated(conditions, len(before))].all():
            break
        centre = found[0]
        cost = _cost_at_rest(conditions, centre, found)
    return found


def _ranked(points: list[Array], price: OfPoints) -> list[Array]:
    """The cheapest first. Rounding settles no tie, so the order is the same in any units."""
    if not points:
        return []
    prices = np.nan_to_num(price(np.array(points)), nan=np.inf)
    prices[prices <= prices.min() + _TIE] = prices.min()
    return [points[i] for i in np.argsort(prices, kind="stable")]


def _stated(conditions: Conditions, count: int) -> np.ndarray:
    """Marks the quantities whose aim is a number. Any other aim is the steady value itself."""
    spec = conditions.problem.spec
    aims = [item.setpoint for item in spec.signals.values()]
    aims += [item.aim for item in spec.outputs.values()]
    return np.array([aim != "auto" for aim in aims] + [False] * (count - len(aims)))


def _cost_at_rest(conditions: Conditions, centre: Array, typical: list[Array]) -> OfPoints:
    """The stage cost less that at the centre, over how much it varies about ``typical`` points."""
    cost, outputs = stage_cost(conditions, centre)
    stated = _stated(conditions, len(cost.names))

    def total(points: Array) -> Array:
        values = np.hstack([points, at_rest(outputs.formulas, conditions.guess.names, points)]).T
        with np.errstate(all="ignore"):
            terms = (
                cost.priced(i, value, cost.aims[i] if stated[i] else value)
                for i, value in enumerate(values)
            )
            return sum(terms, np.zeros(len(points)))

    widths = conditions.widths[: len(centre)]
    moves = np.vstack([np.diag(widths), -np.diag(widths)]) * _AMPLE_ROOM
    changes = [
        np.abs(total(np.clip(at + moves, *conditions.guess.admissible.T)) - total(at[None]))
        for at in typical
    ]
    size = np.median(np.nan_to_num(changes, posinf=0.0).max(axis=1)) / _AMPLE_ROOM or 1.0
    level = total(centre[None])
    return lambda points: (total(points) - level) / size


def _awkwardness(
    conditions: Conditions, points: Array, near: Mapping[str, float] | None = None
) -> Array:
    """A price on lacking room to the limits, on inputs far from mid-range, and faintly on states.

    Before the first step a loop often has its inputs at mid-range, and each move from there costs.
    """
    spec = conditions.problem.spec
    n = conditions.guess.n
    low, high = conditions.limits.T
    values = conditions.quantities(points)
    with np.errstate(all="ignore"):
        room = np.minimum(values - low, high - values) / conditions.widths
        lacking = (np.maximum(1 - room / _AMPLE_ROOM, 0.0) ** 2).sum(axis=1)

    half = conditions.widths[: points.shape[1]] / 2
    on_moves = np.array([item.move_weight for item in spec.inputs.values()]) * half[n:] ** 2
    on_inputs = np.where(on_moves > 0, on_moves, _FAINT * on_moves.max() or 1.0)
    weights = np.r_[np.full(n, _FAINT / n), on_inputs / on_inputs.sum()]
    middle = conditions.usual.mean(axis=1)
    home = np.where(np.isnan(conditions.start), middle, conditions.anchor)
    off_home = ((points - home) / half) ** 2 @ weights
    if not near:
        return _NO_ROOM * lacking + off_home
    named = [[*spec.signals, *spec.outputs].index(name) for name in near]
    errors = (values[:, named] - list(near.values())) / conditions.widths[named]
    return _NO_ROOM * lacking + _FAINT * off_home + (errors**2).sum(axis=1)


def _ends(conditions: Conditions, margins: Margins, share: float) -> Array:
    """The limits, less the margins. A name with no margin keeps that share of its range."""
    spec = conditions.problem.spec
    hard = np.array([*conditions.guess.admissible, *(o.hard_limits for o in spec.outputs.values())])
    sizes = conditions.widths.copy()
    is_open = (conditions.usual != conditions.limits[: len(conditions.free)]).any(axis=1)
    sizes[np.flatnonzero(is_open)] *= _OF_OPEN_RANGE
    names = zip(spec.signals | spec.outputs, sizes, strict=True)
    below, above = np.array([margins.get(name, (share * size,) * 2) for name, size in names]).T
    low, high = conditions.limits.T
    with np.errstate(invalid="ignore"):
        return np.column_stack(
            [np.fmax(low, hard[:, 0] + below), np.fmin(high, hard[:, 1] - above)]
        )
