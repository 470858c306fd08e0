"""The candidate designs: each model fit under each feedback gain, ranked by their tightening."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounds import Bounds
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.problem.schema import Spec
from kmpc_opt.progress import log
from kmpc_opt.synthesis import lmis, riccati
from kmpc_opt.synthesis.blueprint import Blueprint, tube_extent
from kmpc_opt.synthesis.response import shares
from kmpc_opt.synthesis.sets import rescaled
from kmpc_opt.synthesis.stages import Stages
from kmpc_opt.synthesis.tube import Tube, find_tube, thin
from kmpc_opt.synthesis.uncertainty import Uncertainty
from kmpc_opt.synthesis.weights import Weights, scaled_weights

EFFORTS = (1.0, 3.0, 10.0, 100.0, 0.1)
"""Factors on R for the gain alone: the user's own, then gentler gains, then a firmer one."""

MOST_LMI_SIZE = 24
"""Past this many observables an LMI takes minutes."""

_CLEARLY_LESS = 0.85
_HOPELESS = 3.0
_SHAPE_FLOOR = 0.02
_QUICK_LMI_SIZE = 7
_RICCATI, _FREE, CANCELLING = "Riccati", "LMI", "LMI with K_d = -B⁺A_d"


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
        inputs = self.fit, self.gain, self.constant_set.generators, self.spec.controller.kind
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
        if self.terminal_cost is None:
            return None
        tube = None if controller.kind == "reach" else self.tube
        if controller.kind == "a-kmpc":
            inputs = self.fit, self.gain, self.constant_set.generators
            tube = self.stages.get("thinned_tube", inputs, self._thin)
        sets = Uncertainty.of(self.spec, model, self.bounds)
        parts = model, self.weights, self.gain, self.terminal_cost, sets, tube
        bare = Blueprint(controller.kind, controller.horizon, *parts)
        return rescaled(bare, scale, controller.reserve)

    def _noise(self, H: Array) -> Array:
        """A-KMPC scales Z as a whole. On a facet with no noise to spare, γ could never shrink."""
        sets = self.constant_set
        if self.spec.controller.kind == "r-kmpc":
            return sets.support(H)
        widest = sets.support(np.eye(H.shape[1])).max()
        return np.maximum(sets.support(H), _SHAPE_FLOOR * widest * np.linalg.norm(H, axis=1))

    def _size(self, tube: Tube) -> float:
        room = np.maximum(self.fit.model.frame.room, 1e-9)
        taken = tube_extent(tube, self.fit.model, self.gain) / room
        return float(taken.max() + taken.mean())

    def _find_tube(self) -> Tube | None:
        K, F = self.fit.model.system.split(self.gain)
        return find_tube(F, K, self._noise, self._size)

    def _thin(self) -> Tube:
        assert self.tube is not None
        F = self.fit.model.system.split(self.gain)[1]
        return thin(self.tube, F, self._noise, self._size)


def lmi_solver(spec: Spec, size: int) -> str:
    return spec.controller.lmi_solver or lmis.default_solver(size)


def with_gains(spec: Spec, fits: tuple[Fit, ...], effort: float, stages: Stages) -> list[Candidate]:
    """Every fit under every gain that stabilises its stacked model, the plainest first."""
    log.info("Finding feedback gains%s", "" if effort == 1 else f" with R times {effort:g}")
    methods = [_FREE, CANCELLING] if fits[0].model.system.tau else [_FREE]
    if spec.controller.kind == "reach":
        methods = [_RICCATI]
    return [
        candidate
        for fit in fits
        if fit.structure.stabilisable
        for candidate in _gains(spec, fit, methods, effort, stages)
    ]


def worth_an_lmi(spec: Spec, fits: tuple[Fit, ...], stages: Stages) -> tuple[Fit, ...]:
    """The fits that promise most under a Riccati gain, which costs nothing beside an LMI."""
    usages = {
        candidate.fit: candidate.least_usage
        for fit in fits
        if fit.structure.stabilisable
        for candidate in _gains(spec, fit, [_RICCATI], 1.0, stages)
    }
    best = min(usages.values(), default=0.0)
    return tuple(
        fit
        for fit, usage in usages.items()
        if _near(usage, best * (_HOPELESS if fit.model.system.size <= _QUICK_LMI_SIZE else 1))
    )


def shortlist(candidates: list[Candidate]) -> list[Candidate]:
    """The best two. A later fit goes ahead only if it clearly needs less tightening."""
    hopeful: list[Candidate] = []
    for candidate in sorted(candidates, key=lambda item: item.least_usage):
        # Finding a tube is slow, so none is sought that could not make the list.
        usages = sorted(item.usage for item in hopeful) + [np.inf] * 2
        if _near(candidate.least_usage, min(_HOPELESS * usages[0], usages[1])):
            hopeful += [candidate] * bool(np.isfinite(candidate.usage))
    fits = [item.fit for item in candidates]
    left = sorted(hopeful, key=lambda item: (fits.index(item.fit), item.usage))
    order: list[Candidate] = []
    while left and len(order) < 2:
        least = min(item.usage for item in left)
        order.append(next(item for item in left if _near(item.usage, least)))
        left.remove(order[-1])
    return [item for item in order if _near(item.usage, _HOPELESS * order[0].usage)]


def _near(usage: float, least: float) -> bool:
    return _CLEARLY_LESS * usage <= least + 0.01


def _gains(
    spec: Spec, fit: Fit, methods: list[str], effort: float, stages: Stages
) -> Iterator[Candidate]:
    system, weights = fit.model.system, scaled_weights(spec, fit.model)
    Q, R = weights.total()
    R, solver = effort * R, lmi_solver(spec, system.size)
    varying = spec.controller.kind != "r-kmpc"

    def find(method: str) -> Array | None:
        if method == _RICCATI:
            return riccati.riccati_gain(system, Q, R)
        K_d = -np.linalg.pinv(system.B[0], 1e-8) @ system.A[1] if method == CANCELLING else None
        values = lmis.gain_lmi(system, Q, R, K_d).solve(solver)
        return None if values is None else lmis.read_gain(system, values, K_d)

    for method in methods:
        gain = stages.get("gain", (fit, Q, R, method, solver), lambda: find(method))  # noqa: B023
        if gain is None:
            continue
        gain = np.where(np.abs(gain) > 1e-6 * np.abs(gain).max(), gain, 0.0)
        if spectral_radius(system.closed_loop(gain)) < 1 - 1e-6:
            yield Candidate(spec, fit, weights, gain, method, effort, stages, varying)
