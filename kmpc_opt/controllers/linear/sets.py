"""Completes a blueprint with the sets of its controller. None means that they leave no room."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.tubes.response import shares, signal_rows
from kmpc_opt.tubes.terminal import TerminalSet, maximal_admissible_set, two_sided
from kmpc_opt.tubes.tube import Support

_SHRINKINGS = np.r_[np.linspace(1, 0.1, 19), np.geomspace(0.08, 0.01, 5)]
_SPARE = 0.15
"""The share of each limit that the reachable tube's terminal set should have left over."""
_NEGLIGIBLE = 0.01


def _complete(blueprint: Blueprint, reserve: float) -> Blueprint | None:
    if blueprint.kind == "r-kmpc":
        return _with_fixed_tube(blueprint, reserve)
    return (_with_adaptive_tube if blueprint.kind == "a-kmpc" else _with_reach_terminal)(blueprint)


def rescaled(blueprint: Blueprint, factor: float, reserve: float) -> Blueprint | None:
    """The same controller for uncertainty sets that are ``factor`` times as large."""
    tube = blueprint.tube
    if tube is not None and blueprint.kind == "r-kmpc":
        tube = tube.times(factor)
    sets = blueprint.uncertainty.times(factor)
    return _complete(replace(blueprint, uncertainty=sets, tube=tube), reserve)


def _with_fixed_tube(blueprint: Blueprint, reserve: float) -> Blueprint | None:
    """r-KMPC ends in the maximal admissible set of the nominal loop, under the tightened limits.

    The share ``reserve`` of each limit must be left to the nominal plan.
    """
    if (blueprint.tightening >= (1 - reserve) * blueprint.model.frame.room).any():
        return None
    return _with_terminal(blueprint, terminal_limits(blueprint))


def _with_adaptive_tube(blueprint: Blueprint) -> Blueprint | None:
    """A-KMPC ends in a multiple of the nominal loop's maximal admissible set under the full limits.

    Its Z is sized so that γ = 1 just fills the nearest limit, which scales the QP well.
    """
    assert blueprint.tube is not None
    room = blueprint.model.frame.room
    if room.min() <= 0:
        return None
    blueprint = replace(blueprint, tube=blueprint.tube.times(1 / (blueprint.extent / room).max()))
    return _with_terminal(blueprint, terminal_limits(blueprint))


def _with_reach_terminal(blueprint: Blueprint) -> Blueprint | None:
    """The maximal robust admissible set for the region shrunk by ρ, and the bound φ(ρ · region)."""
    frame, system = blueprint.model.frame, blueprint.model.system
    unit_set = replace(blueprint.uncertainty, box=np.ones(system.size))
    gains, by_disturbance = np.hsplit(
        shares(frame.n, system, blueprint.gain, unit_set), [system.size]
    )
    blueprint = _without_idle_hinges(blueprint, gains)
    sets, channels = blueprint.uncertainty, len(blueprint.model.channels)
    bounds = np.array([sets.envelope(np.full(channels, rho)) for rho in _SHRINKINGS])
    taken = terminal_factors(blueprint) * (
        bounds @ gains.T + by_disturbance.sum(axis=1) + sets.output
    )
    spare = (1 - taken / np.clip(frame.room, 1e-12, _SHRINKINGS[:, None])).min(axis=1)
    if spare.max() < 0.005:
        return None
    chosen = int(np.argmax(spare >= min(_SPARE, spare.max())))
    blueprint = replace(blueprint, terminal_bound=bounds[chosen])
    return _with_terminal(blueprint, terminal_limits(blueprint, _SHRINKINGS[chosen]))


def terminal_limits(blueprint: Blueprint, rho: float = 1.0) -> TerminalSet:
    """The limits that the linear law must keep, as rows on the stacked history."""
    frame, sets = blueprint.model.frame, blueprint.uncertainty
    Y, signals = signal_rows(frame.n, blueprint.gain), np.arange(frame.n + frame.m)
    factor = terminal_factors(blueprint)
    if blueprint.kind == "r-kmpc":
        margin = blueprint.tightening
    else:
        margin = factor * sets.output * (blueprint.kind == "reach")
        # φ also reads delayed signals, so those must lie in the shrunk region as well.
        read = sets.envelope.channels_read
        for (i, lag), used in zip(blueprint.model.channels, read, strict=True):
            if used and lag:
                Y, signals = np.vstack([Y, blueprint.model.delayed_row(i, lag)]), np.r_[signals, i]
    lower, upper = np.maximum(frame.lower, -rho), np.minimum(frame.upper, rho)
    return two_sided(Y, signals, lower + margin, upper - margin, factor)


def terminal_factors(blueprint: Blueprint) -> Array:
    """The proof of feasibility needs one factor for all rows, so safe factors take the largest."""
    factors = blueprint.uncertainty.factors
    return np.full_like(factors, factors.max()) if factors.min() >= 1 else factors


def terminal_noise(blueprint: Blueprint) -> Support:
    """The support of one step's residual along rows on the stacked history."""
    sets, size = blueprint.residual_set, blueprint.model.system.size
    return lambda rows: sets.support(rows[..., :size])


def _with_terminal(blueprint: Blueprint, limits: TerminalSet) -> Blueprint | None:
    Phi = blueprint.model.system.closed_loop(blueprint.gain)
    terminal = maximal_admissible_set(limits, Phi, terminal_noise(blueprint))
    return None if terminal is None else replace(blueprint, terminal=terminal)


def _without_idle_hinges(blueprint: Blueprint, gains: Array) -> Blueprint:
    """Rows that barely reach any limit take their constant bound, which needs no variables."""
    sets, room = blueprint.uncertainty, np.maximum(blueprint.model.frame.room, 1e-12)
    taken = (gains * sets.box / room[:, None]).max(axis=0)
    order = np.argsort(taken)
    idle = np.zeros(len(taken), dtype=bool)
    idle[order] = np.cumsum(taken[order]) <= _NEGLIGIBLE
    phi = sets.envelope
    envelope = Envelope(
        np.where(idle, sets.box, phi.offset), phi.slopes * ~idle[:, None, None], phi.knots
    )
    return replace(blueprint, uncertainty=replace(sets, envelope=envelope))
