"""The uncertainty sets at a given scale."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes.replay import ReplayedTube


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """W̄ = centre ⊕ generators · [-1, 1]^d ⊕ [-box, box], and V = [-output, output].

    W̄ holds zero. Its ``centre`` is None, which stands for zero, unless a disturbance is one-sided.
    ``output`` is padded with a zero for each input. ``factors`` holds the back-off factor by
    which each signal's tightening is multiplied. A replayed tube adds ``margins``, by stage.
    """

    generators: Array
    box: Array
    envelope: Envelope
    output: Array
    factors: Array
    margins: Array | None = None
    centre: Array | None = None

    @classmethod
    def of(
        cls, spec: Spec, model: KoopmanModel, bounds: Bounds, symmetric: bool = False
    ) -> Uncertainty:
        """The sets at scale 1, with each disturbance's own scale applied.

        If ``symmetric``, a one-sided disturbance counts as reaching its bound on both sides.
        """
        frame = model.frame
        controller = spec.controller
        scales = np.array([disturbance.scale for disturbance in spec.disturbances.values()])
        factors = np.repeat([controller.state_scale, controller.input_scale], [frame.n, frame.m])
        output = np.r_[bounds.output, np.zeros(frame.m)]
        generators = model.D * scales
        centre = None
        if frame.disturbance_limits is not None and not symmetric:
            low, high = frame.disturbance_limits.T / frame.disturbance_unit
            centre = generators @ (high + low) / 2
            generators = generators * (high - low) / 2
        return cls(generators, bounds.box, bounds.envelope, output, factors, centre=centre)

    def times(self, scale: float) -> Uncertainty:
        """The same sets at ``scale`` times their size."""
        return replace(
            self,
            generators=scale * self.generators,
            box=scale * self.box,
            envelope=self.envelope.times(scale),
            output=scale * self.output,
            margins=None if self.margins is None else scale * self.margins,
            centre=None if self.centre is None else scale * self.centre,
        )

    def margin(self, stage: int = -1) -> Array:
        """What each signal's tube takes beyond the sum of the residuals; by default, for good."""
        if self.margins is None:
            return self.output
        return self.output + self.margins[min(stage, len(self.margins) - 1)]

    def replayed(self, tube: ReplayedTube) -> Uncertainty:
        """With a replayed tube's small box and margins in place of the worst-case bound."""
        envelope = Envelope.constant(tube.box, self.envelope.slopes.shape[1])
        return replace(self, box=tube.box, envelope=envelope, margins=tube.margins)

    def disturbance_support(self, H: Array) -> Array:
        """The support of D Ŵ_o about its centre, along each row of H."""
        return np.abs(H @ self.generators).sum(axis=-1)

    def support(self, H: Array) -> Array:
        """The support of W̄ about its centre, along each row of H."""
        return np.abs(H) @ self.box + self.disturbance_support(H)

    def centre_along(self, H: Array) -> Array:
        """What the centre adds to either support."""
        return np.zeros(H.shape[:-1]) if self.centre is None else H @ self.centre
