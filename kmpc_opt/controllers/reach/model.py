"""The reachable tube: the plan starts at the measured history, and each limit is tightened by
exactly what the residuals of the stages before it can add up to.

    minimise    Σ_l ‖ŝ_l‖²_Q + ‖û_l‖²_R + ‖û_l - û_{l-1}‖²_M  +  ‖ξ̂_N‖²_P
    subject to  nominal_dynamics          ξ̂_{l+1} = 𝐀 ξ̂_l + 𝐁 û_l,  ξ̂_0 = ξ
                tube_growth               radius_l = Σ_{j<l} |Y Φ^{l-1-j} E| b_j + the like for w_o
                state_limit, input_limit  (C ŝ_l, û_l) ± radius_l lies in X and U
                magnitude_bound           z̄_l ≥ |(C ŝ_l, û_l)| + radius_l
                residual_envelope         b_l = φ(z̄_l)
                terminal_set              G ξ̂_N + Σ_{j<N} |G Φ^{N-1-j} E| b_j + ... ≤ g

One-sided disturbances add drift_l = Σ_{j<l} Y Φ^j E · (the centre of W̄) to the centre (C ŝ_l, û_l).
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
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.tubes.stacked_loop import residual_responses, signal_rows


def build(blueprint: Blueprint) -> LinearInstance:
    terminal = blueprint.terminal
    assert terminal is not None
    sets = blueprint.uncertainty
    builder = Builder(blueprint, free_history=False)
    m = builder.model
    N = builder.N
    n = builder.frame.n
    m.tube_radius = pyo.Var(
        [(l, i) for l in range(1, N + 1) for i in builder.signals if l < N or i < n]
    )

    responses = residual_responses(builder.system, blueprint.gain, N)
    of_signals = [row @ responses for row in signal_rows(n, blueprint.gain)]

    def drift(l: int, i: int) -> float:
        return float(sets.centre_along(of_signals[i][:l]).sum())

    def span(l: int, i: int) -> tuple[Any, Any]:
        radius = m.tube_radius[l, i] if l else float(sets.output[i])
        return builder.nominal(l, i) + drift(l, i), radius

    builder.declare_residual_bounds(list(range(N)), span)
    varying = sets.envelope.rows_varying
    bounds = [m.residual_bound[l, i] for l in range(N) for i in builder.rows if varying[i]]

    def tightening(response: Array, l: int) -> Any:
        """The most that the residuals of stages 0 to l - 1 can move a row off its centre."""
        by_stage = response[:l][::-1]
        weights = np.abs(by_stage[:, varying])
        faded = weights * (weights < TUNING.negligible_response)
        fixed = np.abs(by_stage[:, ~varying]) @ sets.envelope.offset[~varying]
        constant = (fixed + faded @ sets.box[varying] + sets.disturbance_support(by_stage)).sum()
        return dot((weights - faded).ravel(), bounds, constant)

    m.tube_growth = constraints(
        {
            (l, i): radius == tightening(of_signals[i], l) + float(sets.margin(l)[i])
            for (l, i), radius in m.tube_radius.items()
        }
    )
    builder.declare_stage_limits(1, span, drift)
    of_rows = (row @ responses for row in terminal.G)
    builder.declare_terminal_set(
        [tightening(response, N) + float(sets.centre_along(response).sum()) for response in of_rows]
    )
    return builder.finish(builder.declare_cost(), span)


def coefficients_by_row(blueprint: Blueprint) -> Array:
    """About how many coefficients each row of w adds to the model, if its bound is a variable.

    They grow as the square of the horizon, for as long as the response to that row has not faded.
    """
    system = blueprint.model.system
    N = blueprint.horizon
    Y = signal_rows(blueprint.model.frame.n, blueprint.gain)
    responses = residual_responses(system, blueprint.gain, N)
    alive = np.abs(Y @ responses) >= TUNING.negligible_response
    in_radii = np.arange(N, 0, -1) @ alive.sum(axis=1)
    terminal_rows = 2 * system.stacked_size
    return np.asarray(in_radii + terminal_rows * alive.any(axis=1).sum(axis=0))
