"""A candidate design: one model fit under one feedback gain, with its tube and its sets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint, tube_extent
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes.replay import ReplayedTube, replay
from kmpc_opt.tubes.stacked_loop import signal_rows, tube_by_source
from kmpc_opt.tubes.tube import Tube, find_tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights

if TYPE_CHECKING:
    from kmpc_opt.controllers.linear.scheme import LinearScheme


@dataclass(frozen=True, eq=False)
class Candidate:
    scheme: LinearScheme
    spec: Spec
    fit: Fit
    weights: Weights
    gain: Array
    method: str
    effort: float
    stages: Stages
    varying: bool
    refined: bool = False
    final: bool = False

    @property
    def bounds(self) -> Bounds:
        return self._bounds(self.varying)

    def _bounds(self, varying: bool) -> Bounds:
        fit = self.fit.refined if varying and self.refined else self.fit
        if self.final:
            return fit.proved(varying)
        return fit.varying_bounds if varying else fit.constant_bounds

    @cached_property
    def proved(self) -> Candidate:
        """The same on the bounds that a design is built on. Measured ones only rank and screen."""
        return replace(self, final=True)

    @property
    def refinable(self) -> bool:
        return self.varying and not self.refined and self.fit.refinable

    def variants(self) -> Iterator[Candidate]:
        """Itself, then with more knots, then under the constant bound, which φ can exceed.

        A gain that is not the user's own is a sign of little room, so there more knots come first.
        """
        both = [self, replace(self, refined=True)] if self.refinable else [self]
        yield from both if self.effort == 1 else reversed(both)
        if self.spec.model.bound == "auto" and self.varying:  # a proof may give φ its first hinge
            yield replace(self, varying=False)

    @cached_property
    def constant_set(self) -> Uncertainty:
        return self._sets(self._bounds(False))

    def _sets(self, bounds: Bounds) -> Uncertainty:
        sets = Uncertainty.of(self.spec, self.fit.model, bounds)
        return sets.replayed(self.replayed) if self.replayed else sets

    @cached_property
    def replayed(self) -> ReplayedTube | None:
        if self.spec.model.bound != "replayed":
            return None
        model = self.fit.model
        asked = (self.spec.model.coverage, self.spec.controller.horizon)
        F = model.system.closed_loop(self.gain)
        E = np.eye(self.gain.shape[1], model.system.size)
        C = signal_rows(model.frame.n, self.gain)
        return self.stages.get(
            "replay",
            (self.fit, self.gain, *asked),
            lambda: replay(self.fit.ordered_residuals, F, E, C, *asked),
        )

    @cached_property
    def tube(self) -> Tube | None:
        """Z at scale 1."""
        inputs = self.fit, self.gain, self.constant_set.generators, self.constant_set.box
        return self.stages.get("tube", inputs, self._find_tube)

    @cached_property
    def least_tightening(self) -> Array:
        """What the reachable tube takes of each signal at scale 1, under the constant bound.

        No other tube takes less.
        """
        model = self.fit.model
        sets = self.constant_set
        extent = tube_by_source(model.frame.n, model.system, self.gain, sets).sum(axis=1)
        return sets.factors * (extent + sets.margin())

    @cached_property
    def tightening(self) -> Array:
        """The same for this controller's own tube."""
        return self.scheme.tightening(self)

    @property
    def usage(self) -> float:
        """The greatest share of any limit that the tube takes."""
        return self._share(self.tightening)

    @property
    def least_usage(self) -> float:
        return self._share(self.least_tightening)

    def _share(self, tightening: Array) -> float:
        return float((tightening / np.maximum(self.fit.model.frame.room, 1e-9)).max())

    @cached_property
    def terminal_cost(self) -> Array | None:
        return self.scheme.terminal_cost(self)

    def blueprint(self, scale: float) -> Blueprint | None:
        """The controller's sets at that scale, or None if they leave no room."""
        controller = self.spec.controller
        model = self.fit.model
        constant = not self.bounds.envelope.slopes.any()
        if (constant and scale * self.least_usage >= 1) or self.terminal_cost is None:
            return None
        sets = self._sets(self.bounds)
        parts = model, self.weights, self.gain, self.terminal_cost, sets, self.scheme.tube(self)
        bare = Blueprint(self.scheme.name, controller.horizon, *parts)
        return self.scheme.rescaled(bare, scale, self.scheme.reserve(self.spec))

    def size(self, tube: Tube) -> float:
        room = np.maximum(self.fit.model.frame.room, 1e-9)
        taken = tube_extent(tube, self.fit.model, self.gain) / room
        return float(taken.max() + taken.mean())

    def _find_tube(self) -> Tube | None:
        K, F = self.fit.model.system.split(self.gain)
        return find_tube(F, K, self.constant_set.support, self.size)
