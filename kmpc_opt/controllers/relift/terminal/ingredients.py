"""The terminal ingredients at a steady state: a linear law, a terminal cost and a terminal set."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.terminal.linearisation import NO_FEEDBACK, Linearisation
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.rounding import ON_LIMIT
from kmpc_opt.runtime.terminal import Constraints, TerminalSet
from kmpc_opt.runtime.tube import ErrorBounds
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.tubes.lyapunov import lyapunov_root
from kmpc_opt.tubes.reachable import reachable_sums

_NOT_UNSTABLE = 1 + 1e-6
"""Rounding moves the poles of a chain of integrators up to about here."""


@dataclass(frozen=True, eq=False)
class TerminalIngredients:
    """How a policy ends, if it heads for this steady state."""

    steady: Array
    """The states and inputs."""
    rest: Array
    """The entries there."""
    set: TerminalSet
    """Under one-sided disturbances it lies about another point of the same linear law."""
    constraints: Constraints
    error_bounds: ErrorBounds
    cost: Array
    """The matrix of the terminal cost."""
    departures: Array | None
    """Under an objective, this matrix times the stage cost's gradient is the terminal cost's."""
    gain_weights: Array
    gain_cost: Array
    """The weights of the linear law, and its cost-to-go under them, for each Riccati sweep."""
    settled: Array
    """The half-width of each entry's tube in the long run."""
    fine: bool
    """Whether the remainder had to be bounded on a grid of small boxes."""

    @property
    def exists(self) -> bool:
        """False if the settled tube does not fit, or grows without end. No policy can end here."""
        return self.set.level > 0

    @property
    def room(self) -> Array:
        return _room(self.constraints, self.set.target)

    @property
    def tightening(self) -> Array:
        """What the settled tube takes of each entry's room."""
        return self.constraints.factors * self.settled

    @property
    def margins(self) -> Array:
        """How far that tube reaches below and above ``rest``."""
        return self.tightening + np.outer([-1, 1], self.set.target - self.rest)

    @property
    def tube_size(self) -> Array:
        """As ``tightening``, but a lopsided tube counts by the side that has less to spare."""
        if np.array_equal(self.set.target, self.rest):
            return self.tightening
        rooms = np.array([self.rest - self.constraints.lower, self.constraints.upper - self.rest])
        with np.errstate(all="ignore"):
            return np.nan_to_num((self.margins / rooms).max(axis=0) * rooms.min(axis=0))

    @cached_property
    def set_cost(self) -> Array:
        """A cost that draws a plan's end into the terminal set, of the terminal cost's size."""
        P = self.set.root.T @ self.set.root
        return P * (self.cost.trace() / P.trace())

    def offset(self, target: Array) -> Array:
        """The offset of the linear law about this (ξ, u)."""
        m, size = self.set.gain.shape
        return target[size : size + m] - self.set.gain @ target[:size]

    def policy(self, horizon: int) -> Policy:
        """The linear law at every stage."""
        gains = self.set.gain[None].repeat(horizon + 1, axis=0)
        offsets = self.offset(self.set.target)[None].repeat(horizon + 1, axis=0)
        return Policy(gains, offsets)


_AT_SETPOINT: WeakKeyDictionary[ReliftBlueprint, TerminalIngredients | None] = WeakKeyDictionary()
"""A design and its controllers share them, since their time goes by the history's cube."""


def at_setpoint(blueprint: ReliftBlueprint) -> TerminalIngredients | None:
    if blueprint not in _AT_SETPOINT:
        steady = np.zeros(len(blueprint.signal_entries))
        make = at_steady_state if blueprint.has_terminal_set else _open_end
        _AT_SETPOINT[blueprint] = make(blueprint, steady)
    return _AT_SETPOINT[blueprint]


def _open_end(blueprint: ReliftBlueprint, centre: Array) -> TerminalIngredients:
    """What stands in where no terminal set is wanted: no law, no cost and an empty set."""
    tape = blueprint.tape
    weights = blueprint.gain_weights_by_entry
    zeros = np.zeros(len(weights))
    empty = TerminalSet(
        target=zeros,
        gain=np.zeros((tape.m, tape.size)),
        gradient=np.zeros(len(tape.gradient_place)),
        root=np.eye(tape.size),
        extent=zeros,
        sums=zeros[None],
        box=zeros,
        level=0.0,
    )
    return TerminalIngredients(
        steady=centre,
        rest=zeros,
        set=empty,
        constraints=blueprint.constraints,
        error_bounds=blueprint.error_bounds,
        cost=np.zeros((tape.size, tape.size)),
        departures=None,
        gain_weights=weights,
        gain_cost=np.diag(weights[: tape.size]),
        settled=zeros,
        fine=False,
    )


def at_steady_state(
    blueprint: ReliftBlueprint, steady: Array, effort: float = 1.0
) -> TerminalIngredients | None:
    """None if no linear law is stable there. ``effort`` multiplies the weights of the inputs."""
    linear = Linearisation(blueprint, steady)
    constraints = blueprint.constraints
    weights = blueprint.gain_weights_by_entry.copy()
    weights[blueprint.inputs] *= effort

    # An input that rests on its limit gets no feedback, if the others can do without it. Its
    # feedback would be one-sided, which is never enough for an unstable plant.
    resting = np.zeros(len(weights), dtype=bool)
    resting[blueprint.inputs] = _room(constraints, linear.target)[blueprint.inputs] <= ON_LIMIT
    choices = [np.where(resting, NO_FEEDBACK, weights)]
    if resting.any():
        eased = 2 * ON_LIMIT * resting
        lower, upper = constraints.lower - eased, constraints.upper + eased
        constraints = constraints._replace(lower=lower, upper=upper)
        if spectral_radius(linear.A) <= _NOT_UNSTABLE:
            choices.append(weights)
    for weights in choices:
        if (gain := linear.gain(weights)) is not None:
            break
    else:
        return None

    with np.errstate(all="ignore"):
        cost = linear.cost_to_go(gain, _terminal_weights(blueprint))
        gain_cost = linear.cost_to_go(gain, weights)
        if not np.isfinite(cost + gain_cost).all():
            return None  # Rounding made the law seem stable.
        centred = _centred(linear, gain) if blueprint.signal_centre.any() else linear
        if centred is None:
            return None
        terminal_set, settled = _terminal_set(centred, gain, constraints)
        if not terminal_set.level and blueprint.lowered.bent_rows:
            centred.fine = True
            terminal_set, settled = _terminal_set(centred, gain, constraints)
    if blueprint.lowered.curved.any():
        cost *= TUNING.terminal.cost_inflation
    return TerminalIngredients(
        steady=steady,
        rest=linear.target,
        set=terminal_set,
        constraints=constraints,
        error_bounds=blueprint.error_bounds,
        cost=cost,
        departures=linear.sum_of_departures(gain) if blueprint.is_economic else None,
        gain_weights=weights,
        gain_cost=gain_cost,
        settled=settled,
        fine=centred.fine,
    )


def _terminal_weights(blueprint: ReliftBlueprint) -> Array:
    """The stage's weights. An objective may have none, and needs some to cover its curvature."""
    if not blueprint.is_economic:
        return blueprint.stage_weights
    extra = blueprint.gain_weights_by_entry
    return blueprint.stage_weights + TUNING.terminal.economic_weight * extra / extra.max()


def _centred(linear: Linearisation, gain: Array) -> Linearisation | None:
    """The model where the law rests under the middle of the disturbances, if it is stable."""
    blueprint = linear.blueprint
    steady = linear.steady
    for _ in range(TUNING.terminal.centring_steps):
        linear = Linearisation(blueprint, steady, centred=True)
        F, _, C, _ = linear.loop(gain)
        if not (np.isfinite(F).all() and spectral_radius(F) < 1):
            return None
        drift = np.pad(linear.drift, (0, len(F) - len(linear.drift)))
        steady = steady + (C @ np.linalg.solve(np.eye(len(F)) - F, drift))[blueprint.signal_entries]
    return linear


def _room(constraints: Constraints, target: Array) -> Array:
    """The distance of each entry from its nearer limit."""
    return np.minimum(constraints.upper - target, target - constraints.lower)


def _terminal_set(
    linear: Linearisation, gain: Array, constraints: Constraints
) -> tuple[TerminalSet, Array]:
    """The set of about the largest level that fits, and the tube that settles at level 0.

    The remainder depends on a box about the target. That box must hold the ellipsoid of that level
    plus the reachable sum of all disturbances, the remainder among them.
    """
    tuning = TUNING.terminal
    blueprint = linear.blueprint
    F, E, C, G = linear.loop(gain)
    room = _room(constraints, linear.target)
    root = lyapunov_root(F, C / np.clip(room, tuning.least_room, 1.0)[:, None])
    inverse = np.linalg.inv(root)
    extent = np.linalg.norm(C @ inverse, axis=1)
    responses = np.abs(G) + reachable_sums(F, E, C, root, inverse, extent)
    # Only the entries that a nonlinear node reads need to stay in the box.
    curved = np.zeros(len(C), dtype=bool)
    curved[: blueprint.inputs.stop] = blueprint.lowered.curved[: blueprint.inputs.stop]

    def summed(rows: Array, box: Array) -> Array:
        return rows @ linear.sources(gain, box) + blueprint.error_bounds.margins[-1]

    def fixed_point(level: float, sums: Array) -> tuple[Array, Array | None]:
        """The least reachable sum that its own box allows for, and that box if it fits."""
        for _ in range(tuning.box_iterations):
            box = tuning.box_growth * (sums + level * extent)
            sums = summed(responses[-1], box)
            if not (constraints.factors * sums + level * extent <= room).all():
                break
            if (sums + level * extent <= box)[curved].all():
                return sums, box
        return sums, None

    settled, least_box = fixed_point(0.0, summed(responses[-1], np.zeros(len(room))))
    left = np.where(extent > 0, (room - constraints.factors * settled) / extent, np.inf).min()
    level = first_level = float(tuning.first_level * left)
    box = None
    while least_box is not None and level > tuning.least_level * first_level:
        if (box := fixed_point(level, settled)[1]) is not None:
            break
        level *= tuning.level_shrink
    if box is None:
        level = 0.0
        box = np.zeros(len(room))
    terminal_set = TerminalSet(
        target=linear.target,
        gain=gain,
        gradient=linear.stage.gradient,
        root=root,
        extent=extent,
        sums=summed(responses, box),
        box=np.where(curved, box, np.inf),
        level=level,
    )
    return terminal_set, settled
