"""Everything that an MPC model is written from, and the sets of each controller."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights


@dataclass(frozen=True, eq=False)
class Blueprint:
    """All in scaled units. ``gain`` and ``terminal_cost`` act on the stacked history.

    r-KMPC has a ``tube`` and a ``terminal`` set, and A-KMPC scales both of its own online. The
    reachable tube has a ``terminal`` set alone, which holds for residuals up to ``terminal_bound``.
    A-KMPC's tube has the weight ``tube_weight``, and a free centre before ``centre_stages``.
    Designs saved without these two keep the cost that they had, and a centre free throughout.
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

    @cached_property
    def extent(self) -> Array:
        """How far Z reaches along each state and input."""
        assert self.tube is not None
        return tube_extent(self.tube, self.model, self.gain)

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
