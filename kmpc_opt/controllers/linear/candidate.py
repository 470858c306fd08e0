"""A candidate design: one fitted model under one feedback gain and one kind of error bound."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import (
    NO_ROOM,
    against_nearer_limit,
    tube_drift,
    tube_extent,
)
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes.replay import ReplayedTube, replay
from kmpc_opt.tubes.stacked_loop import cost_to_go, residual_columns, signal_rows, tube_by_source
from kmpc_opt.tubes.tube import Tube, find_tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights


@dataclass(frozen=True, eq=False)
class Candidate:
    """``method`` says how the gain was found, and ``effort`` with which factor on R.

    Its error bound is the state-dependent φ if ``varying``, with twice the knots if ``refined``.
    It is as measured on samples, or else, if ``final``, as raised by the proof.
    If ``symmetric``, it covers a one-sided disturbance up to its bound on both sides.
    """

    spec: Spec
    fit: Fit
    weights: Weights
    gain: Array
    method: str
    effort: float
    stages: Stages
    varying: bool
    symmetric: bool
    refined: bool = False
    final: bool = False

    @property
    def bounds(self) -> Bounds:
        return self._bounds(self.varying)

    @cached_property
    def proved(self) -> Candidate:
        """The same on the bounds that a design is built on. Measured ones only rank and screen."""
        return replace(self, final=True)

    @property
    def refinable(self) -> bool:
        return self.varying and not self.refined and self.fit.refinable

    def under_each_bound(self) -> Iterator[Candidate]:
        """Itself, then with more knots, then under the constant bound, which φ can exceed.

        A gain that is not the user's own is a sign of little room, so there more knots come first.
        """
        both = [self, replace(self, refined=True)] if self.refinable else [self]
        yield from both if self.effort == 1 else reversed(both)
        # Even a φ that was measured as constant may differ, since the proof can give it a hinge.
        if self.spec.model.bound == "auto" and self.varying:
            yield replace(self, varying=False)

    @property
    def uncertainty(self) -> Uncertainty:
        """The uncertainty sets at scale 1, under its own bound."""
        return self._uncertainty(self.bounds)

    @cached_property
    def constant_set(self) -> Uncertainty:
        """The same under the constant bound."""
        return self._uncertainty(self._bounds(varying=False))

    @cached_property
    def replayed(self) -> ReplayedTube | None:
        """The tube that the logs' residuals give under this gain, if the problem asks for it."""
        if self.spec.model.bound != "replayed":
            return None
        model = self.fit.model
        coverage = self.spec.model.coverage
        horizon = self.spec.controller.horizon
        F = model.system.closed_loop(self.gain)
        E = residual_columns(model.system)
        C = signal_rows(model.frame.n, self.gain)
        return self.stages.get(
            "replay",
            (self.fit, self.gain, coverage, horizon),
            lambda: replay(self.fit.ordered_residuals, F, E, C, coverage, horizon),
        )

    @property
    def cost_of_law(self) -> Array:
        """What the user's cost comes to under this gain for ever, as a weight on the history."""
        system = self.fit.model.system
        weights = self.weights.stated()
        return self.stages.get(
            "cost_to_go",
            (self.fit, self.gain, *weights),
            lambda: cost_to_go(system, self.gain, *weights),
        )

    @cached_property
    def least_tightening(self) -> Array:
        """What the reachable tube takes of each signal at scale 1, under the constant bound.

        No other tube takes less.
        """
        model = self.fit.model
        sets = self.constant_set
        extent = tube_by_source(model.frame.n, model.system, self.gain, sets).sum(axis=1)
        return self._tightening(extent + sets.margin())

    @property
    def least_usage(self) -> float:
        """The greatest share of any signal's room that the reachable tube takes."""
        return float(self.shares_of_room(self.least_tightening).max())

    @cached_property
    def tube(self) -> Tube | None:
        """The invariant cross-section Z at scale 1, or None if none was found."""
        sets = self.constant_set
        K, F = self.fit.model.system.split(self.gain)
        return self.stages.get(
            "tube",
            (self.fit, self.gain, sets.generators, sets.box),
            lambda: find_tube(F, K, sets.support, self.size),
        )

    @cached_property
    def tube_tightening(self) -> Array:
        """What Z takes of each signal. It is infinite where there is no Z."""
        sets = self.constant_set
        if self.tube is None:
            return np.full(len(sets.output), np.inf)
        return self._tightening(tube_extent(self.tube, self.fit.model, self.gain) + sets.output)

    def size(self, tube: Tube) -> float:
        """The measure by which cross-sections are compared: the worst share plus the mean one."""
        taken = self.shares_of_room(tube_extent(tube, self.fit.model, self.gain))
        return float(taken.max() + taken.mean())

    def shares_of_room(self, tightening: Array) -> Array:
        """Each signal's tightening, over the distance from its set-point to its nearer limit."""
        return tightening / np.maximum(self.fit.model.frame.room, NO_ROOM)

    def _tightening(self, radius: Array) -> Array:
        """What a settled tube of that radius takes of the way to each signal's nearer limit."""
        model = self.fit.model
        sets = self.constant_set
        drift = tube_drift(model, self.gain, sets)
        return sets.factors * against_nearer_limit(model.frame, radius, drift)

    def _bounds(self, varying: bool) -> Bounds:
        fit = self.fit.refined if varying and self.refined else self.fit
        if self.final:
            return fit.proved(varying)
        return fit.varying_bounds if varying else fit.constant_bounds

    def _uncertainty(self, bounds: Bounds) -> Uncertainty:
        sets = Uncertainty.of(self.spec, self.fit.model, bounds, self.symmetric)
        return sets.replayed(self.replayed) if self.replayed else sets
