"""The reachable tube: the plan starts at the measured history, and each limit is tightened by
exactly what the residuals of the stages before it can add up to.

    minimise    Σ_l ‖ŝ_l‖²_Q + ‖û_l‖²_R  +  ‖ξ̂_N‖²_P
    subject to  nominal_dynamics          ξ̂_{l+1} = 𝐀 ξ̂_l + 𝐁 û_l,  ξ̂_0 = ξ
                tube_growth               radius_l = Σ_{j<l} |Y Φ^{l-1-j} E| b_j + the like for w_o
                state_limit, input_limit  (C ŝ_l, û_l) ± radius_l lies in X and U
                magnitude_bound           z̄_l ≥ |(C ŝ_l, û_l)| + radius_l
                residual_envelope         b_l = φ(z̄_l)
                terminal_set              G ξ̂_N + Σ_{j<N} |G Φ^{N-1-j} E| b_j + ... ≤ g
"""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import constraints, dot
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.blocks import Builder
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.tubes.stacked_loop import residual_responses, signal_rows


def build(blueprint: Blueprint) -> LinearInstance:
    terminal = blueprint.terminal
    sets = blueprint.uncertainty
    assert terminal is not None
    b = Builder(blueprint, free_history=False)
    m = b.model
    N = b.N
    n = b.frame.n
    m.tube_radius = pyo.Var([(l, i) for l in range(1, N + 1) for i in b.signals if l < N or i < n])

    def span(l: int, i: int) -> tuple[Any, Any]:
        return b.nominal(l, i), m.tube_radius[l, i] if l else float(sets.output[i])

    b.declare_residual_bounds(list(range(N)), span)
    responses = residual_responses(b.system, blueprint.gain, N)
    varying = sets.envelope.rows_varying
    bounds = [m.residual_bound[l, i] for l in range(N) for i in b.rows if varying[i]]

    def tightening(row: Array, l: int) -> Any:
        """The most that the residuals of stages 0 to l - 1 can move row · ξ_l."""
        G = (row @ responses[:l])[::-1]
        steady = np.abs(G[:, ~varying]) @ sets.envelope.offset[~varying]
        constant = (steady + sets.disturbance_support(G)).sum()
        return dot(np.abs(G[:, varying]).ravel(), bounds, constant)

    Y = signal_rows(n, blueprint.gain)
    m.tube_growth = constraints(
        {
            (l, i): radius == tightening(Y[i], l) + float(sets.margin(l)[i])
            for (l, i), radius in m.tube_radius.items()
        }
    )
    b.declare_stage_limits(1, span)
    b.declare_terminal_set([tightening(row, N) for row in terminal.G])
    return b.finish(b.nominal_cost(), span)
