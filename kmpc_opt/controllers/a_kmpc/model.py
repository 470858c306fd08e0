"""A-KMPC: the tube r_l ⊕ γ_l Z, with Z = {H_e e ≤ 1}, follows the state-dependent bound b_l.

    minimise    r-KMPC's cost + Σ_l q_s ‖C(ŝ_l + r_l)‖² + q_u ‖û_l + K r_l + K_d r_{l-τ}‖²
                    + ε Σ_l (‖r_l‖² + γ_l² + γ_f²) + ε θ² μ² / (1 - μ²)
    subject to  nominal_dynamics         as in r-KMPC
                initial_tube             H_e (s_{-j} - ŝ_{-j} - r_{-j}) ≤ γ_{-j}
                tube_inclusion           H_e (F r_l + F_d r_{l-τ} - r_{l+1}) + γ_l f + γ_{l-τ} f_d
                                             + Λ (b_l, b_l) + w̃_o ≤ γ_{l+1}
                multiplier_stationarity  Λ H_w = H_e,  with H_w = (I, -I)
                multiplier_sign          Λ ≥ 0
                state_limit, input_limit the tube lies in X and U
                magnitude_bound          z̄_l ≥ the tube's magnitudes
                residual_envelope        b_l = φ(z̄_l)
                terminal_centre          r_l = 0,       for l = M ... N,  where M ≤ N - τ
                terminal_size            γ_l ≤ γ_f,     for l = N - τ ... N
                tail_bound               μ^(N - l) γ_l ≤ θ,  for those l
                terminal_set             (ŝ_N, ..., ŝ_{N-τ}) ∈ a S_f,  where S_f just fits X and U
                terminal_limit           a S_f ⊕ γ_f Z lies in X and U
                terminal_inclusion       γ_f (f + f_d) + Λ (b_f, b_f) + w̃_o ≤ γ_f

The q_s and q_u terms are the paper's ‖s̄ - γ ẽ‖² and its like for ū, at the least s̄ and ū. With no
residual γ shrinks by μ a step, so the θ term is the price of the tube after the horizon.
"""

from __future__ import annotations

from typing import Any

import numpy as np
import pyomo.environ as pyo
from scipy.optimize import brentq

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import constraints, dot, product, quadratic
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.blocks import Builder
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.tubes.terminal import FAR

_LEAST_TERMINAL_SCALE = 2 / FAR
"""S_f is checked within a box, and a S_f within a times that box, which must hold real plans."""

LEAST_CENTRE = _LEAST_TERMINAL_SCALE / 2
"""φ takes a smaller centre as this large. A priced kink at zero would pin every stage there at
rest, under more active rows than variables, among which an active-set solver cycles.
"""

_SLOWEST = 1 - 1e-9

FINAL = "final"
"""The stage that stands for all time after the horizon."""


def build(blueprint: Blueprint, free_multipliers: bool = False) -> LinearInstance:
    tube = blueprint.tube
    terminal = blueprint.terminal
    sets = blueprint.uncertainty
    assert tube is not None and terminal is not None
    b = Builder(blueprint, free_history=True)
    m = b.model
    N = b.N
    n = b.frame.n
    lags = b.system.state_lags
    tau = b.system.tau
    K, F = b.system.split(blueprint.gain)
    H_e = np.vstack([tube.H, -tube.H]) / np.tile(tube.q, 2)[:, None]
    facets = range(len(H_e))
    stages = range(-tau, N + 1)
    last = range(N - tau, N + 1)
    centred = min(blueprint.centre_stages or N, N - tau)

    def supports(rows: Array) -> Array:
        """Z's support along each row, with a column for each lag."""
        return np.column_stack([tube.support(block) for block in np.hsplit(rows, len(lags))])

    H_F = H_e @ F
    f = supports(H_e @ F)
    w_o = sets.disturbance_support(H_e)
    on_input = supports(K)

    m.tube_centre = pyo.Var(stages, b.rows)
    m.tube_size = pyo.Var([*stages, FINAL], bounds=(0, None))
    m.terminal_scale = pyo.Var(bounds=(_LEAST_TERMINAL_SCALE, None))
    r = {l: [m.tube_centre[l, i] for i in b.rows] for l in stages}
    gamma = m.tube_size

    def centres(l: int) -> list[Any]:
        return [entry for lag in lags for entry in r[l - lag]]

    def sizes(l: int) -> list[Any]:
        return [gamma[l - lag] for lag in lags]

    def span(l: Any, i: int) -> tuple[Any, Any]:
        radius = float(blueprint.extent[i]) * gamma[l] + float(sets.output[i])
        if l == FINAL:
            return m.terminal_scale, radius
        if i < n:
            return b.nominal(l, i) + r[l][i], radius
        return b.nominal(l, i) + dot(K[i - n], centres(l)), dot(on_input[i - n], sizes(l))

    least = 0.0 if blueprint.tube_weight is None else LEAST_CENTRE
    b.declare_residual_bounds([*range(N), FINAL], span, least)
    _declare_multipliers(m, H_e, free_multipliers)

    def residual(l: Any, p: int) -> Any:
        """Λ b_w + w̃_o, which bounds the support of W̄ at that stage."""
        bound = [m.residual_bound[l, i] for i in b.rows] * 2
        return sum(m.multiplier[p, j] * entry for j, entry in enumerate(bound)) + float(w_o[p])

    m.initial_tube = constraints(
        {
            (l, p): b.error(l, H_e[p]) - dot(H_e[p], r[l]) <= gamma[l]
            for l in range(-tau, 1)
            for p in facets
        }
    )
    m.tube_inclusion = constraints(
        {
            (l, p): dot(H_F[p], centres(l))
            - dot(H_e[p], r[l + 1])
            + dot(f[p], sizes(l))
            + residual(l, p)
            <= gamma[l + 1]
            for l in range(N)
            # With no centre in it, a row is the same as that of the opposite facet.
            for p in (facets if l - tau < centred else range(len(tube.q)))
        }
    )
    b.declare_stage_limits(0, span)

    m.terminal_centre = constraints(
        {(l, i): r[l][i] == 0 for l in range(centred, N + 1) for i in b.rows}
    )
    m.terminal_size = constraints({l: gamma[l] <= gamma[FINAL] for l in last})
    ending = product(terminal.G, b.stacked(N))
    m.terminal_set = constraints(
        {p: ending[p] <= g * m.terminal_scale for p, g in enumerate(terminal.g.tolist())}
    )
    m.terminal_inclusion = constraints(
        {p: float(f[p].sum()) * gamma[FINAL] + residual(FINAL, p) <= gamma[FINAL] for p in facets}
    )
    b.declare_limit_rows(
        "terminal_limit",
        {
            (FINAL, i, sign): (
                end * m.terminal_scale + float(sets.factors[i]) * span(FINAL, i)[1],
                end,
            )
            for i in b.signals
            for sign, end in b.ends(i)
        },
    )

    on_magnitudes = np.diag(blueprint.weights.magnitude)
    price = sum(entry**2 for l in stages for entry in r[l]) + len(stages) * gamma[FINAL] ** 2
    if blueprint.tube_weight is None:
        price += sum((gamma[l] - gamma[FINAL]) ** 2 for l in stages)
    else:
        mu = _shrinking(f, lags)
        m.tube_tail = pyo.Var()
        m.tail_bound = constraints({l: mu ** (N - l) * gamma[l] <= m.tube_tail for l in last})
        price += sum(gamma[l] ** 2 for l in stages) + mu**2 / (1 - mu**2) * m.tube_tail**2
    cost = (
        b.nominal_cost()
        + sum(quadratic(on_magnitudes, [span(l, i)[0] for i in b.signals]) for l in range(N))
        + (blueprint.tube_weight or TUNING.first_tube_weight) * price
    )
    return b.finish(cost, span, list(m.multiplier.values()) if free_multipliers else ())


def coefficients_per_stage(system: DelayedSystem, directions: int) -> int:
    """About how many a stage has, for a Z with that many pairs of facets. Most are in Λ b_w."""
    return 2 * directions * system.size * (len(system.state_lags) + 3)


def _shrinking(f: Array, lags: tuple[int, ...]) -> float:
    """The least μ ≥ ½ with f + f_d / μ^τ ≤ μ on each facet. It is below 1, since Z contracts."""

    def excess(mu: float) -> float:
        return float((f @ mu ** -np.array(lags, dtype=float)).max()) - mu

    if excess(_SLOWEST) >= 0:
        return _SLOWEST
    return 0.5 if excess(0.5) <= 0 else brentq(excess, 0.5, _SLOWEST)


def _declare_multipliers(m: pyo.ConcreteModel, H_e: Array, free: bool) -> None:
    """Λ starts at the dual optimum, which for a box is [H_e⁺ H_e⁻] whatever its size."""
    facets = range(len(H_e))
    size = H_e.shape[1]
    optimum = np.hstack([np.maximum(H_e, 0), np.maximum(-H_e, 0)])
    m.multiplier = pyo.Var(facets, range(2 * size), initialize=lambda _, p, j: float(optimum[p, j]))
    m.multiplier_sign = constraints({key: entry >= 0 for key, entry in m.multiplier.items()})
    m.multiplier_stationarity = constraints(
        {
            (p, i): m.multiplier[p, i] - m.multiplier[p, size + i] == float(H_e[p, i])
            for p in facets
            for i in range(size)
        }
    )
    if not free:
        m.multiplier.fix()
