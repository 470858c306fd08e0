"""The limits and the residual for which a blueprint's terminal set is built."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.tubes.stacked_loop import signal_rows
from kmpc_opt.tubes.terminal import TerminalSet, maximal_admissible_set, two_sided
from kmpc_opt.tubes.tube import Support


def limits_on_history(
    blueprint: Blueprint, margin: Array | float, rho: float = 1.0, drift: Array | float = 0.0
) -> TerminalSet:
    """The region shrunk by ρ and less ``drift`` ± ``margin``, as rows on the stacked history.

    φ also reads delayed signals, so those must lie in it as well.
    """
    frame = blueprint.model.frame
    read = blueprint.uncertainty.envelope.channels_read
    Y = signal_rows(frame.n, blueprint.gain)
    signals = np.arange(frame.n + frame.m)
    for (i, lag), used in zip(blueprint.model.channels, read, strict=True):
        if used and lag:
            Y = np.vstack([Y, blueprint.model.delayed_row(i, lag)])
            signals = np.r_[signals, i]
    lower = np.maximum(frame.lower, -rho) - drift
    upper = np.minimum(frame.upper, rho) - drift
    return two_sided(Y, signals, lower + margin, upper - margin, terminal_factors(blueprint))


def terminal_factors(blueprint: Blueprint) -> Array:
    """The terminal rows' back-off factors. The proof needs them equal, if they are safe."""
    factors = blueprint.uncertainty.factors
    return np.full_like(factors, factors.max()) if factors.min() >= 1 else factors


def terminal_noise(blueprint: Blueprint) -> Support:
    """The support of one step's residual along rows on the stacked history."""
    sets = blueprint.residual_set
    size = blueprint.model.system.size
    return lambda rows: sets.support(rows[..., :size]) + sets.centre_along(rows[..., :size])


def with_terminal(blueprint: Blueprint, limits: TerminalSet) -> Blueprint | None:
    """The blueprint with the maximal admissible set of those limits, or None if it is empty."""
    Phi = blueprint.model.system.closed_loop(blueprint.gain)
    terminal = maximal_admissible_set(limits, Phi, terminal_noise(blueprint))
    return None if terminal is None else replace(blueprint, terminal=terminal)
