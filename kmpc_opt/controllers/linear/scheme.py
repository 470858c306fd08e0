"""The part of a scheme that all linear controllers share, and the points at which they differ."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, ClassVar

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.contract import Scheme
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.formulate import formulate
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline import audit
from kmpc_opt.controllers.linear.offline.candidates import Candidate
from kmpc_opt.controllers.linear.offline.search import first_design, search, with_wide_range
from kmpc_opt.controllers.linear.online.planner import LinearPlanner
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.fitting.lifting import Lifting, Observables
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights, scaled_weights

_LIKELY = 4
"""The two best fits, each under both of its bounds."""


class LinearScheme(Scheme):
    parts = (
        *(KoopmanModel, DelayedSystem, Frame, Lifting, Observables, Bounds, Envelope, Structure),
        *(Blueprint, Weights, Uncertainty, Tube, TerminalSet),
    )
    quantities: ClassVar[Mapping[str, str]] = {
        "nominal_state": "ŝ[stage, row]; rows as in lifted_state",
        "nominal_input": "û[stage, input]",
        "applied_input": "u[input], the input to apply now",
        "magnitude": "max(z̄ - knot, 0) [stage, signal, knot]",
        "residual_bound": "b[stage, row]",
    }
    varying: ClassVar[bool] = True
    """Whether it can use the state-dependent bound φ."""

    def design(self, problem: Problem, stages: Stages) -> Design:
        try:
            return self.tuned(search(self, problem, stages), stages)
        except InfeasibleError as error:
            raise with_wide_range(problem, error, stages) from None

    def attempt(self, problem: Problem, stages: Stages, thorough: bool) -> Design | None:
        if thorough and (problem.spec.controller.scale == "auto" or problem.spec.data is not None):
            return self.design(problem, stages)
        return first_design(self, problem, stages, None if thorough else _LIKELY)

    def audit(self, blueprint: Blueprint) -> tuple[Check, ...]:
        own = self.checks(blueprint)
        return audit.stability(blueprint), *own, *audit.terminal_checks(blueprint)

    def instance(self, design: Design) -> LinearInstance:
        return formulate(design.blueprint, design.problem.spec.controller.multipliers)

    def planner(
        self, design: Design, instance: Any, solver: str | None, options: Mapping[str, Any]
    ) -> LinearPlanner:
        return LinearPlanner(design, instance, solver, options)

    def weights(self, spec: Spec, model: KoopmanModel) -> Weights:
        return scaled_weights(spec, model)

    def reserve(self, spec: Spec) -> float:
        """The share of each limit that the tube must leave to the nominal plan."""
        return 0.0

    def rescaled(self, blueprint: Blueprint, factor: float, reserve: float) -> Blueprint | None:
        """The same controller for uncertainty sets that are ``factor`` times as large."""
        return self.complete(replace(blueprint, uncertainty=blueprint.uncertainty.times(factor)))

    def alternative(self, blueprint: Blueprint) -> Blueprint | None:
        """The same with another terminal set, which may suit the start better."""
        return None

    def usable(self, problem: Problem, fits: tuple[Fit, ...]) -> tuple[Fit, ...]:
        """The fits that it can take. If there are none, InfeasibleError says why."""
        return fits

    def tube(self, candidate: Candidate) -> Tube | None:
        """The cross-section Z at scale 1, if it has one."""
        return None

    def certify(self, candidate: Candidate) -> bool | None:
        """Whether the plant itself converges, or None where that is not asked."""
        return None

    def tuned(self, design: Design, stages: Stages) -> Design:
        """The design with what is best chosen on its closed loop."""
        return design

    @abstractmethod
    def tightening(self, candidate: Candidate) -> Array:
        """What its tube takes of each signal at scale 1, under the constant bound."""

    @abstractmethod
    def terminal_cost(self, candidate: Candidate) -> Array | None: ...

    @abstractmethod
    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """The blueprint with its terminal set, or None if its sets leave no room."""

    @abstractmethod
    def terminal_limits(self, blueprint: Blueprint) -> TerminalSet:
        """The limits that the linear law must keep, as rows on the stacked history."""

    @abstractmethod
    def checks(self, blueprint: Blueprint) -> list[Check]:
        """The checks of its terminal cost and its tube."""

    @abstractmethod
    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> Exception:
        """Why no gain and tube were found. ``stabilised`` tells whether a gain was."""

    @abstractmethod
    def build(self, blueprint: Blueprint, free_multipliers: bool) -> LinearInstance: ...
