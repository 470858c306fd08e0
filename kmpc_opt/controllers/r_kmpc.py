"""r-KMPC: a tube of fixed cross-section Z around a nominal plan whose history is free.

minimise    Σ_l ‖ŝ_l‖²_Q + ‖û_l‖²_R  +  ‖ŝ_N‖²_P + Σ_j ‖ŝ_{N-j}‖²_S
subject to  nominal_dynamics   ŝ_{l+1} = A ŝ_l + A_d ŝ_{l-τ} + B û_l
            control_law        u = û_0 + K (s - ŝ_0) + K_d (s_{-τ} - ŝ_{-τ})
            initial_tube       s_{-j} - ŝ_{-j} ∈ Z,  j = 0 ... τ
            state_limit        C ŝ_l ∈ X ⊖ C Z ⊖ V
            input_limit        û_l ∈ U ⊖ K Z ⊖ K_d Z
            terminal_set       (ŝ_N, ..., ŝ_{N-τ}) ∈ S_f

Z is symmetric about zero, or under one-sided disturbances about the error that their middle causes.
Where moves are priced, the cost is that of ``Builder.declare_cost``.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.linear.blueprint import Blueprint, against_nearer_limit
from kmpc_opt.controllers.linear.formulation.blocks import Builder
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline.sets import limits_on_history, with_terminal
from kmpc_opt.controllers.linear.paper import PaperScheme, decrease_check, inclusion_check
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes.stacked_loop import settled_centre
from kmpc_opt.tubes.terminal import TerminalSet


def build(blueprint: Blueprint) -> LinearInstance:
    tube = blueprint.tube
    terminal = blueprint.terminal
    assert tube is not None and terminal is not None
    builder = Builder(blueprint, free_history=True)
    m = builder.model
    tau = builder.system.tau
    radius = (blueprint.extent + blueprint.uncertainty.output).tolist()
    drift = blueprint.drift.tolist()
    centre = settled_centre(builder.system, blueprint.gain, blueprint.uncertainty)
    middles = (tube.H @ centre[builder.system.state_slot(0)]).tolist()

    def span(l: int, i: int) -> tuple[Any, float]:
        return builder.nominal(l, i) + drift[i], radius[i]

    m.initial_tube = constraints(
        {
            (l, p): pyo.inequality(middles[p] - q, builder.error(l, h), middles[p] + q)
            for l in range(-tau, 1)
            for p, (h, q) in enumerate(zip(tube.H, tube.q.tolist(), strict=True))
        }
    )
    builder.declare_stage_limits(-tau, span, lambda _, i: drift[i])
    builder.declare_terminal_set([0.0] * len(terminal.g))
    return builder.finish(builder.declare_cost(), span)


class RKmpc(PaperScheme):
    """The paper's robust controller, which is a rigid tube MPC."""

    name = "r-kmpc"
    varying = False

    def reserve(self, spec: Spec) -> float:
        return spec.controller.reserve

    def rescaled(self, blueprint: Blueprint, factor: float, reserve: float) -> Blueprint | None:
        tube = blueprint.tube
        if tube is None:
            return None
        sets = blueprint.uncertainty.times(factor)
        blueprint = replace(blueprint, uncertainty=sets, tube=tube.times(factor))
        frame = blueprint.model.frame
        taken = against_nearer_limit(frame, _tightening(blueprint), _drift(blueprint))
        if (taken >= (1 - reserve) * frame.room).any():
            return None
        return self.complete(blueprint)

    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """It ends in the maximal admissible set of the nominal loop, under the tightened limits."""
        return with_terminal(blueprint, self.terminal_limits(blueprint))

    def terminal_limits(self, blueprint: Blueprint) -> TerminalSet:
        return limits_on_history(blueprint, _tightening(blueprint), drift=_drift(blueprint))

    def tightened_limits(self, blueprint: Blueprint) -> Array:
        frame = blueprint.model.frame
        moved = frame.admissible - (_drift(blueprint) * frame.unit)[:, None]
        return moved + np.outer(_tightening(blueprint) * frame.unit, [1, -1])

    def checks(self, blueprint: Blueprint) -> list[Check]:
        return [decrease_check(blueprint, "Π"), inclusion_check(blueprint, True)]

    def build(self, blueprint: Blueprint, free_multipliers: bool) -> LinearInstance:
        return build(blueprint)


def _tightening(blueprint: Blueprint) -> Array:
    """What is taken off both ends of each signal's range: C Z ⊕ V, and K Z ⊕ K_d Z."""
    return blueprint.uncertainty.factors * (blueprint.extent + blueprint.uncertainty.output)


def _drift(blueprint: Blueprint) -> Array:
    """How far both of those ends then move down, as Z lies off centre."""
    return blueprint.uncertainty.factors * blueprint.drift


SCHEME = RKmpc()
