"""A whole linear controller: the shared search, audit and planner around one ``LinearVariant``."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, ClassVar

from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline import audit
from kmpc_opt.controllers.linear.offline.search import first_design, search
from kmpc_opt.controllers.linear.offline.size import worth_unrolling
from kmpc_opt.controllers.linear.online.planner import LinearPlanner
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant, formulate
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.fitting.lifting import Lifting, Observables
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube
from kmpc_opt.tubes.uncertainty import Uncertainty
from kmpc_opt.tubes.weights import Weights


class LinearScheme(LinearVariant):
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

    def design(self, problem: Problem, stages: Stages) -> Design[Blueprint]:
        return self.tuned(search(self, problem, stages), stages)

    def attempt(self, problem: Problem, stages: Stages, thorough: bool) -> Design[Blueprint] | None:
        if not worth_unrolling(problem, thorough):
            return None
        if thorough and (problem.spec.controller.scale == "auto" or problem.spec.data is not None):
            return self.design(problem, stages)
        return first_design(self, problem, stages, None if thorough else TUNING.likely_candidates)

    def audit(self, blueprint: Blueprint) -> tuple[Check, ...]:
        own = self.checks(blueprint)
        if blueprint.applied_cost is not None:
            own.append(audit.cost_check(blueprint, blueprint.applied_cost))
        return audit.stability(blueprint), *own, *audit.terminal_checks(blueprint)

    def instance(self, design: Design[Blueprint]) -> LinearInstance:
        return formulate(design.blueprint, design.problem.spec.controller.multipliers)

    def planner(
        self,
        design: Design[Blueprint],
        instance: Any,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> LinearPlanner:
        return LinearPlanner(design, instance, solver, options)

    def tuned(self, design: Design[Blueprint], stages: Stages) -> Design[Blueprint]:
        """The design with whatever is best chosen by running its closed loop."""
        return design
