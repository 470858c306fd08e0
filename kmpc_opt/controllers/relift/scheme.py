"""relift as a ``Scheme``, through which the rest of the package reaches it."""

from __future__ import annotations

import gc
from collections.abc import Mapping
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.assumptions import Assumption
from kmpc_opt.control.design import Design, Scheme
from kmpc_opt.controllers.relift import offline, qp
from kmpc_opt.controllers.relift.blueprint import KIND, ReliftBlueprint
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel
from kmpc_opt.controllers.relift.model.sampling import along_samples
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.planner import ReliftPlanner
from kmpc_opt.controllers.relift.size import Size
from kmpc_opt.controllers.relift.terminal.audit import audit
from kmpc_opt.controllers.relift.terminal.ingredients import at_setpoint
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure
from kmpc_opt.problem.problem import Problem
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.tubes.weights import Weights

_SIMULATED = 1e-8
"""A simulation of a differential equation is right to within this, in scaled units."""


class Relift(Scheme[ReliftBlueprint]):
    name = KIND
    parts = (
        *(ReliftedModel, Expression, DelayedSystem, Frame, Bounds, Envelope, Structure),
        *(ReliftBlueprint, Weights, Outputs, StageCost),
    )
    quantities = qp.QUANTITIES
    always_feasible = False

    def design(self, problem: Problem, stages: Stages) -> Design[ReliftBlueprint]:
        return offline.design(problem, stages)

    def audit(self, blueprint: ReliftBlueprint) -> tuple[Check, ...]:
        return audit(blueprint, at_setpoint(blueprint))

    def assumptions(self, design: Design[ReliftBlueprint]) -> tuple[Assumption, ...]:
        common = super().assumptions(design)
        if not len(design.blueprint.lowered.time_terms):
            return common
        sentence = (
            "The plant's step count k is 0 at the start; otherwise give it with reset(k=...)."
        )
        return (*common, Assumption(sentence, easily_missed=True))

    def residual_scales(self, design: Design[ReliftBlueprint], samples: Samples) -> Array:
        model = design.blueprint.model
        if not model.integrated:
            return super().residual_scales(design, samples)
        lags = model.system.state_lags, model.system.input_lags
        predicted, error = along_samples(model.lowered, lags, samples)
        shares = np.abs(samples.following - predicted) / (error + design.bounds.box + _SIMULATED)
        # The design's scale does not shrink the integrator's own bound.
        return min(design.scale, 1.0) * shares.max(axis=1)

    def step_work(self, design: Design[ReliftBlueprint]) -> float:
        return Size.of(design.blueprint).step_work

    def instance(self, design: Design[ReliftBlueprint]) -> qp.ReliftInstance:
        if Size.of(design.blueprint).memory > TUNING.size.worth_collecting:
            # The search's own model may still wait for the garbage collector, and two may not fit.
            gc.collect()
        return qp.build(design.blueprint)

    def planner(
        self,
        design: Design[ReliftBlueprint],
        instance: Any,
        solver: str | None,
        options: Mapping[str, Any],
    ) -> ReliftPlanner:
        blueprint = design.blueprint
        terminal = at_setpoint(blueprint)
        assert terminal is not None  # No design is made without them.
        optimiser = Optimiser(blueprint, instance, solver, options)
        return ReliftPlanner(design.problem, blueprint, terminal, optimiser)
