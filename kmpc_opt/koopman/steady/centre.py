"""The centre of the frame, for plants of every kind and for models fitted to logs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.koopman.cost import signal_weights
from kmpc_opt.koopman.frame import Frame, describe_point
from kmpc_opt.koopman.stages import chooses_steady_state
from kmpc_opt.koopman.steady import equilibrium
from kmpc_opt.koopman.steady.choice import Margins, cheapest, preferred, stage_cost
from kmpc_opt.koopman.steady.conditions import FOUR_DIGITS, Conditions, at_rest
from kmpc_opt.koopman.steady.refusal import no_steady_state
from kmpc_opt.problem.problem import load_problem
from kmpc_opt.refusals.mends import setpoint_key
from kmpc_opt.refusals.refusal import NoSteadyStateError

_LEAST_ROOM = 0.02
"""With less room than this share of a range, a steady state is worth a search for a better one."""
_NUDGES = 0.05, 0.25, 0.5
"""The shares of its range by which a centre is moved off a place where the plant is undefined."""


def settle(conditions: Conditions, margins: Margins | None = None) -> tuple[Frame, tuple[str, ...]]:
    """The frame about the steady state, and notes on how that was chosen."""
    spec = conditions.problem.spec
    if not spec.controller.terminal:
        centre, notes = _without_terminal_set(conditions)
        return Frame.of(spec, centre, conditions.guess.admissible), notes
    point = _steady_state(conditions, margins or {})
    if point is None:
        raise NoSteadyStateError(
            conditions.problem, partial(no_steady_state, conditions, bool(margins))
        )
    frame = Frame.of(spec, point, conditions.guess.admissible)
    return frame, () if conditions.economic else _ambiguity(conditions, frame)


def _steady_state(conditions: Conditions, margins: Margins) -> Array | None:
    if conditions.economic:
        return cheapest(conditions, margins)
    has_preference = bool(margins) or chooses_steady_state(conditions.problem.spec)
    first = None if has_preference else equilibrium.first_found(conditions)
    if first is not None and _has_room(conditions, first):
        return first
    best = preferred(conditions, margins)
    if best is not None or margins:
        return best
    # If only an output's limit is in the way, the controller's own diagnosis says by how much.
    return equilibrium.first_found(conditions) if has_preference else first


def _has_room(conditions: Conditions, point: Array) -> bool:
    """The outputs must be off their limits. In a family of exact equilibria, so must the rest."""
    low, high = conditions.limits.T
    values = conditions.quantities(point[None])[0]
    room = np.minimum(values - low, high - values)
    free = np.flatnonzero(conditions.free)
    is_family = conditions.exact and len(free) > conditions.guess.n
    is_cramped = point[free].any() and (room < _LEAST_ROOM * conditions.widths)[free].any()
    return bool((room[len(point) :] > 0).all() and not (is_family and is_cramped))


def _without_terminal_set(conditions: Conditions) -> tuple[Array, tuple[str, ...]]:
    """A steady state is sought only to give an aim to an "auto" signal that has a weight."""
    problem = conditions.problem
    spec = problem.spec
    weights = signal_weights(spec, conditions.guess)
    centre = conditions.guess.centre.copy()
    for i, (name, signal) in enumerate(spec.signals.items()):
        low, high = conditions.guess.admissible[i]
        if signal.setpoint != "auto" and not weights[i]:
            centre[i] = np.clip(signal.setpoint, low, high)
        elif signal.setpoint == "auto" and name in spec.states and low <= 0 <= high:
            centre[i] = 0.0 if spec.states[name].initial is None else centre[i]
    centre = _where_finite(conditions, centre)

    aims = {name: signal.setpoint for name, signal in spec.signals.items()}
    aims |= {name: item.aim for name, item in spec.outputs.items()}
    weighted = dict(zip(aims, stage_cost(conditions, centre)[0].weights > 0, strict=False))
    keys = {name: setpoint_key(problem, name) for name in aims}
    aimless = [name for name, aim in aims.items() if aim == "auto" and weighted[name]]
    if not aimless:
        return centre, ()
    point = _steady_state(conditions, {})
    unused = {keys[name]: "auto" for name in aims if aims[name] != "auto" and not weighted[name]}
    if point is None and unused:
        point = _steady_state(replace(conditions, problem=load_problem(problem, unused)), {})
    if point is not None:
        return _where_finite(conditions, np.where(conditions.free, point, centre)), ()
    values = dict(zip(aims, conditions.quantities(centre[None])[0], strict=True))
    taken = describe_point(aimless, np.array([values[name] for name in aimless]))
    note = (
        f"No steady state holds the set-points, so the cost draws towards {taken}. To choose, "
        f"give {keys[aimless[0]]}, or a weight of 0."
    )
    return centre, (note,)


def _where_finite(conditions: Conditions, centre: Array) -> Array:
    """The centre, or else the first point near it at which the plant and the outputs are finite."""
    problem = conditions.problem
    formulas = [problem.outputs, *filter(None, [problem.objective])]

    def is_finite(point: Array) -> bool:
        values = [at_rest(item, conditions.guess.names, point[None]) for item in formulas]
        return bool(np.isfinite(np.hstack([conditions.drift(point[None]), *values])).all())

    if is_finite(centre):
        return centre
    return next(filter(is_finite, _nearby(conditions, centre)), centre)


def _nearby(conditions: Conditions, centre: Array) -> Iterator[Array]:
    """First one signal moves, and then all. A state that starts at the centre moves last."""
    signals = conditions.problem.spec.signals.values()
    order = np.argsort([getattr(item, "initial", 0.0) is None for item in signals], kind="stable")
    low, high = conditions.usual.T
    inwards = np.where(centre <= (low + high) / 2, 1, -1) * (high - low)
    alone = np.diag(inwards)[order]
    together = (2 * spread_points(2 * len(centre), len(centre)) - 1) * inwards
    for share in _NUDGES:
        yield from np.clip(
            centre + share * np.vstack([alone, -alone, inwards, together]), low, high
        )


def _ambiguity(conditions: Conditions, frame: Frame) -> tuple[str, ...]:
    """A note, if other steady inputs hold the same states, and the cost draws to those chosen."""
    weighted = np.array([item.weight != 0 for item in conditions.problem.spec.signals.values()])
    free = conditions.free & weighted & (np.arange(len(weighted)) >= frame.n)
    if free.sum() < 2 or not frame.centre[free].any():
        return ()
    slopes = conditions.slopes(conditions.misses, frame.centre[None], free)[0] * frame.unit[free]
    sizes = np.r_[frame.unit[: frame.n], conditions.tolerances[frame.n :] / FOUR_DIGITS]
    idle = scipy.linalg.null_space(slopes / sizes[:, None], rcond=1e-6)
    tied = np.flatnonzero(free)[np.abs(idle).max(axis=1, initial=0.0) > 1e-3]
    if len(tied) < 2:
        return ()
    names = [frame.names[i] for i in tied]
    taken = describe_point(names, frame.centre[tied])
    return (
        f"Several steady inputs hold the set-point, and {taken} was taken, so they may work "
        f"against each other for good. To choose, give inputs.{names[0]}.setpoint.",
    )
