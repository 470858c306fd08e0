"""r-KMPC: a tube of fixed cross-section Z around a nominal plan whose history is free.

minimise    Σ_l ‖ŝ_l‖²_Q + ‖û_l‖²_R  +  ‖ŝ_N‖²_P + Σ_j ‖ŝ_{N-j}‖²_S
subject to  nominal_dynamics   ŝ_{l+1} = A ŝ_l + A_d ŝ_{l-τ} + B û_l
            initial_tube       s_{-j} - ŝ_{-j} ∈ Z,  j = 0 ... τ
            state_limit        C ŝ_l ∈ X ⊖ C Z ⊖ V
            input_limit        û_l ∈ U ⊖ K Z ⊖ K_d Z
            terminal_set       (ŝ_N, ..., ŝ_{N-τ}) ∈ S_f
"""

from __future__ import annotations

from typing import Any

import pyomo.environ as pyo

from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.linear.blocks import Builder
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.instance import Instance


def build(blueprint: Blueprint) -> Instance:
    tube, terminal = blueprint.tube, blueprint.terminal
    assert tube is not None and terminal is not None
    b = Builder(blueprint, free_history=True)
    m, tau = b.model, b.system.tau
    radius = (blueprint.extent + blueprint.uncertainty.output).tolist()

    def span(l: int, i: int) -> tuple[Any, float]:
        return b.nominal(l, i), radius[i]

    m.initial_tube = constraints(
        {
            (l, p): pyo.inequality(-q, b.error(l, h), q)
            for l in range(-tau, 1)
            for p, (h, q) in enumerate(zip(tube.H, tube.q.tolist(), strict=True))
        }
    )
    b.declare_stage_limits(-tau, span)
    b.declare_terminal_set([0.0] * len(terminal.g))
    return b.finish(b.nominal_cost(), span)
