"""A candidate design: one model fit under one feedback gain, with its tube and its sets."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint, tube_extent
from kmpc_opt.controllers.linear.sets import rescaled
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes import lmis, riccati
from kmpc_opt.tubes.response import shares
from kmpc_opt.tubes.tube import Tube, find_tube, thin
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights

_ROOMY = 0.5
_ROOMY_FLOOR, _TIGHT_FLOOR = 0.02, 1e-3


@dataclass(frozen=True, eq=False)
class Candidate:
    spec: Spec
    fit: Fit
    weights: Weights
    gain: Array
    method: str
    effort: float
    stages: Stages
    varying: bool

    @property
    def bounds(self) -> Bounds:
        return self.fit.varying_bounds if self.varying else self.fit.constant_bounds

    @cached_property
    def variants(self) -> tuple[Candidate, ...]:
        """Itself, then the same under the constant bound, which a convex φ can exceed far out."""
        if self.spec.model.bound == "auto" and self.bounds.envelope.slopes.any():
            return self, replace(self, varying=False)
        return (self,)

    @cached_property
    def constant_set(self) -> Uncertainty:
        return Uncertainty.of(self.spec, self.fit.model, self.fit.constant_bounds)

    @cached_property
    def tube(self) -> Tube | None:
        """Z at scale 1."""
        inputs = self.fit, self.gain, self.constant_set.generators
        return self.stages.get("tube", inputs, self._find_tube)

    @cached_property
    def least_tightening(self) -> Array:
        """What the reachable tube takes of each signal at scale 1, under the constant bound.

        No other tube takes less.
        """
        model, sets = self.fit.model, self.constant_set
        extent = shares(model.frame.n, model.system, self.gain, sets).sum(axis=1)
        return sets.factors * (extent + sets.output)

    @cached_property
    def tightening(self) -> Array:
        """The same for this controller's own tube."""
        sets = self.constant_set
        if self.spec.controller.kind == "reach":
            return self.least_tightening
        if self.tube is None:
            return np.full(len(sets.output), np.inf)
        return sets.factors * (tube_extent(self.tube, self.fit.model, self.gain) + sets.output)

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
        system, (Q, R) = self.fit.model.system, self.weights.total()
        if self.spec.controller.kind == "reach":
            return riccati.cost_to_go(system, self.gain, Q, R)
        solver = lmi_solver(self.spec, system.size)
        return self.stages.get(
            "terminal_cost",
            (self.fit, self.gain, Q, R, solver),
            lambda: lmis.terminal_cost(system, self.gain, Q, R, solver),
        )

    def blueprint(self, scale: float) -> Blueprint | None:
        """The controller's sets at that scale, or None if they leave no room."""
        controller, model = self.spec.controller, self.fit.model
        constant = not self.bounds.envelope.slopes.any()
        if (constant and scale * self.least_usage >= 1) or self.terminal_cost is None:
            return None
        tube = None if controller.kind == "reach" else self.tube
        if controller.kind == "a-kmpc":
            inputs = self.fit, self.gain, self.constant_set.generators, self.varying
            tube = self.stages.get("shape", (*inputs, self.least_usage), self._find_shape) or tube
        sets = Uncertainty.of(self.spec, model, self.bounds)
        parts = model, self.weights, self.gain, self.terminal_cost, sets, tube
        bare = Blueprint(controller.kind, controller.horizon, *parts)
        return rescaled(bare, scale, controller.reserve)

    def _size(self, tube: Tube) -> float:
        room = np.maximum(self.fit.model.frame.room, 1e-9)
        taken = tube_extent(tube, self.fit.model, self.gain) / room
        return float(taken.max() + taken.mean())

    def _find_tube(self) -> Tube | None:
        K, F = self.fit.model.system.split(self.gain)
        return find_tube(F, K, self.constant_set.support, self._size)

    def _find_shape(self) -> Tube | None:
        """A-KMPC scales Z as a whole, and γ shrinks only as fast as every facet's noise allows.

        So the shape is that for a residual small enough for Z to fit, with some noise everywhere.
        """
        K, F = self.fit.model.system.split(self.gain)
        sets, tight = self.constant_set, self.least_usage > _ROOMY
        if tight and self.bounds.envelope.slopes.any():
            sets = replace(sets, box=sets.box * _ROOMY / self.least_usage)
        floor = (_TIGHT_FLOOR if tight else _ROOMY_FLOOR) * sets.support(np.eye(len(F))).max()

        def noise(H: Array) -> Array:
            return np.maximum(sets.support(H), floor * np.linalg.norm(H, axis=1))

        tube = find_tube(F, K, noise, self._size)
        return tube and thin(tube, F, noise, self._size)


def lmi_solver(spec: Spec, size: int) -> str:
    return spec.controller.lmi_solver or lmis.default_solver(size)
