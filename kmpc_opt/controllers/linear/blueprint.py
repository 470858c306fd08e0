"""Everything that an MPC model is written from, and the sets of each controller."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.tubes.stacked_loop import settled_centre, signal_rows
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights

NO_ROOM = 1e-9
"""Stands in for a room of zero, so that a share of it is huge and still finite."""


@dataclass(frozen=True, eq=False)
class Blueprint:
    """All in scaled units. ``gain`` and ``terminal_cost`` act on the stacked history.

    r-KMPC has a ``tube`` and a ``terminal`` set, and A-KMPC scales both of its own online. The
    reachable tube has a ``terminal`` set alone, which holds for residuals up to ``terminal_bound``.
    A-KMPC's tube has the weight ``tube_weight``, and a free centre before ``centre_stages``.
    Designs saved without these two keep the cost that they had, and a centre free throughout.
    Where moves are priced, ``applied_cost`` is the terminal cost of the path that the applied
    inputs give, for the two controllers whose nominal plan is another one.
    """

    kind: str
    horizon: int
    model: KoopmanModel
    weights: Weights
    gain: Array
    terminal_cost: Array
    uncertainty: Uncertainty
    tube: Tube | None = None
    terminal: TerminalSet | None = None
    terminal_bound: Array | None = None
    tube_weight: float | None = None
    centre_stages: int | None = None
    applied_cost: Array | None = None

    @cached_property
    def extent(self) -> Array:
        """How far Z reaches from its centre, along each state and input."""
        assert self.tube is not None
        return tube_extent(self.tube, self.model, self.gain)

    @cached_property
    def drift(self) -> Array:
        """The centre of the settled tube along each state and input."""
        return tube_drift(self.model, self.gain, self.uncertainty)

    @property
    def residual_set(self) -> Uncertainty:
        """The uncertainty against which the terminal set is invariant."""
        if self.terminal_bound is None:
            return self.uncertainty.times(0.0)
        return replace(self.uncertainty, box=self.terminal_bound)


def tube_extent(tube: Tube, model: KoopmanModel, gain: Array) -> Array:
    """The half-widths of C Z along each state, and then of K Z ⊕ K_d Z along each input."""
    C = np.eye(model.frame.n, model.system.size)
    return np.r_[tube.support(C), tube.support(model.system.split(gain)[0])]


def tube_drift(model: KoopmanModel, gain: Array, sets: Uncertainty) -> Array:
    """Y ξ∞: how far one-sided disturbances move the settled tube along each state and input."""
    return signal_rows(model.frame.n, gain) @ settled_centre(model.system, gain, sets)


def against_nearer_limit(
    frame: Frame, radius: Array, drift: Array, rho: Array | float = np.inf
) -> Array:
    """The radius of a centred tube that is as hard to fit as the tube ``drift`` ± ``radius``.

    It takes the same share of the way to the nearer limit as that one does on its worse side.
    Limits farther away than ρ count as ρ.
    """
    if not drift.any():
        return radius
    above = np.clip(frame.upper, NO_ROOM, rho)
    below = np.clip(-frame.lower, NO_ROOM, rho)
    share = np.maximum((radius + drift) / above, (radius - drift) / below)
    return share * np.minimum(above, below)


def on_each_side(frame: Frame, nearer: Array, drift: Array) -> Array:
    """How far a tube reaches up and down, in two rows. This undoes ``against_nearer_limit``."""
    if not drift.any():
        return np.array([nearer, nearer])
    share = nearer / frame.room
    radius = np.minimum(share * frame.upper - drift, -share * frame.lower + drift)
    return np.array([radius + drift, radius - drift])
