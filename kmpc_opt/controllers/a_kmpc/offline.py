"""A-KMPC's offline part: its weights, the shape of its tube, and its terminal set."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.a_kmpc.model import build, coefficients_per_stage
from kmpc_opt.controllers.a_kmpc.tube_weight import tuned_blueprint
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline.sets import limits_on_history, with_terminal
from kmpc_opt.controllers.linear.offline.size import too_many_coefficients
from kmpc_opt.controllers.linear.paper import PaperScheme, decrease_check, inclusion_check
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.koopman.cost import signal_weights
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube, find_tube, thin
from kmpc_opt.tubes.weights import Weights


class AKmpc(PaperScheme):
    """The paper's adaptive controller, which is a homothetic tube MPC."""

    name = "a-kmpc"
    # The tube's cost would draw an undisturbed loop towards the middle of a one-sided range.
    symmetric = True
    quantities: ClassVar[Mapping[str, str]] = {
        **PaperScheme.quantities,
        "tube_centre": "r[stage, row]",
        "tube_size": "γ[stage]",
        "tube_tail": "θ",
        "terminal_scale": "a",
        "multiplier": "Λ[facet, row of H_w]",
    }

    def least_coefficients(self, system: DelayedSystem) -> int:
        """Z has at least one pair of facets for each observable."""
        return super().least_coefficients(system) + coefficients_per_stage(system, system.size)

    def weights(self, problem: Problem, model: KoopmanModel) -> Weights:
        """The usual weights, and the paper's q_s and q_u terms on the tube's centre."""
        plain = super().weights(problem, model)
        spec = problem.spec
        frame = model.frame
        B = model.system.B[0]
        on_states = (signal_weights(spec, frame) * frame.unit**2)[: frame.n]
        q_s = spec.controller.q_s
        q_u = spec.controller.q_u
        magnitude = np.r_[q_s * on_states / plain.unit, q_u * np.diag(B.T @ plain.Q @ B)]
        return replace(plain, magnitude=magnitude)

    def tube(self, candidate: Candidate) -> Tube | None:
        sets = candidate.constant_set
        varying = bool(candidate.bounds.envelope.slopes.any())
        usage = candidate.least_usage
        key = (candidate.fit, candidate.gain, sets.generators, sets.box, varying, usage)
        tube = candidate.stages.get("shape", key, lambda: _shape(candidate)) or candidate.tube
        if tube is not None:
            _check_size(candidate, tube)
        return tube

    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """It ends in a multiple of the nominal loop's maximal admissible set under the full limits.

        Z is sized so that γ = 1 just fills the nearest limit, which scales the QP well.
        """
        room = blueprint.model.frame.room
        if blueprint.tube is None or room.min() <= 0:
            return None
        tube = blueprint.tube.times(1 / (blueprint.extent / room).max())
        weight = blueprint.tube_weight or TUNING.tube_weights[-1]
        blueprint = replace(blueprint, tube=tube, tube_weight=weight)
        return with_terminal(blueprint, self.terminal_limits(blueprint))

    def terminal_limits(self, blueprint: Blueprint) -> TerminalSet:
        return limits_on_history(blueprint, 0.0)

    def checks(self, blueprint: Blueprint) -> list[Check]:
        """It meets W̄ online, by its choice of γ. Offline its Z need only contract."""
        return [decrease_check(blueprint, "Π̄"), inclusion_check(blueprint, False)]

    def certify(self, candidate: Candidate) -> None:
        """Π̃ speaks of the linear law, which A-KMPC departs from even near the set-point."""

    def tuned(self, design: Design[Blueprint], stages: Stages) -> Design[Blueprint]:
        inputs = (design.blueprint, design.problem.spec.controller.tube_weight)
        blueprint = stages.get("tuning", inputs, lambda: tuned_blueprint(design))
        return replace(design, blueprint=blueprint)

    def build(self, blueprint: Blueprint, free_multipliers: bool) -> LinearInstance:
        return build(blueprint, free_multipliers)


def _check_size(candidate: Candidate, tube: Tube) -> None:
    """Only now is it known how many facets the online problem must carry."""
    model = candidate.fit.model
    horizon = candidate.spec.controller.horizon
    per_stage = coefficients_per_stage(model.system, len(tube.q))
    if horizon * per_stage > TUNING.most_coefficients:
        raise too_many_coefficients(model.lifting.observables.problem.source, horizon, per_stage)


def _shape(candidate: Candidate) -> Tube | None:
    """The shape of the cross-section Z, whose size γ is chosen online.

    Z is scaled as a whole, and γ shrinks only as fast as every facet's noise allows. So Z is shaped
    for a residual that is small enough for it to fit, with some noise along every direction.
    """
    K, F = candidate.fit.model.system.split(candidate.gain)
    sets = candidate.constant_set
    tight = candidate.least_usage > TUNING.roomy_usage
    if tight and candidate.bounds.envelope.slopes.any():
        sets = replace(sets, box=sets.box * TUNING.roomy_usage / candidate.least_usage)
    share = TUNING.tight_noise_floor if tight else TUNING.roomy_noise_floor
    floor = share * sets.support(np.eye(len(F))).max()

    def noise(H: Array) -> Array:
        return np.maximum(sets.support(H), floor * np.linalg.norm(H, axis=1))

    tube = find_tube(F, K, noise, candidate.size)
    return tube and thin(tube, F, noise, candidate.size)
