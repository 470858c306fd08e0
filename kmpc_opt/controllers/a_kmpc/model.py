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
residual γ shrinks by μ a step, so the θ term is the cost of the tube after the horizon.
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
"""φ takes a smaller centre as this large. With a kink at zero, every stage at rest would have
more active rows than variables, among which an active-set solver cycles.
"""

_FASTEST = 0.5
_SLOWEST = 1 - 1e-9
"""The range of μ. A smaller one would make μ^-τ huge, and 1 would make the θ term infinite."""

FINAL = "final"
"""The stage that stands for all time after the horizon."""


def build(blueprint: Blueprint, free_multipliers: bool = False) -> LinearInstance:
    tube = _AdaptiveTube(blueprint)
    # A design that was saved without a tube weight keeps the model that it had.
    least = 0.0 if blueprint.tube_weight is None else LEAST_CENTRE
    tube.declare_residual_bounds([*range(tube.N), FINAL], tube.span, least)
    _declare_multipliers(tube.model, tube.H_e, free_multipliers)
    tube.declare_initial_tube()
    tube.declare_tube_inclusion()
    tube.declare_stage_limits(0, tube.span)
    tube.declare_terminal_constraints()
    weight = blueprint.tube_weight or TUNING.first_tube_weight
    cost = tube.declare_cost(centre_cost=tube.centre_cost())
    tube_cost = weight * tube.declare_tube_cost()
    cost += tube.declare_parts(tube_cost=tube_cost)
    tube.tie_break += tube_cost
    multipliers = list(tube.model.multiplier.values()) if free_multipliers else ()
    return tube.finish(cost, tube.span, multipliers)


class _AdaptiveTube(Builder):
    """Adds the tube r_l ⊕ γ_l Z to the shared blocks. The symbols are the module's."""

    def __init__(self, blueprint: Blueprint) -> None:
        super().__init__(blueprint, free_history=True)
        Z = blueprint.tube
        assert Z is not None
        tau = self.system.tau
        self.lags = self.system.state_lags
        self.stages = range(-tau, self.N + 1)
        self.last_stages = range(self.N - tau, self.N + 1)
        self.M = min(blueprint.centre_stages or self.N, self.N - tau)

        def supports(rows: Array) -> Array:
            """Z's support along each row, with a column for each lag."""
            return np.column_stack([Z.support(part) for part in np.hsplit(rows, len(self.lags))])

        self.K, F = self.system.split(blueprint.gain)
        self.H_e = np.vstack([Z.H, -Z.H]) / np.tile(Z.q, 2)[:, None]
        self.facets = range(len(self.H_e))
        self.H_F = self.H_e @ F
        self.f = supports(self.H_F)
        self.w_o = blueprint.uncertainty.disturbance_support(self.H_e)
        self.input_extent = supports(self.K)

        m = self.model
        m.tube_centre = pyo.Var(self.stages, self.rows)
        m.tube_size = pyo.Var([*self.stages, FINAL], bounds=(0, None))
        m.terminal_scale = pyo.Var(bounds=(_LEAST_TERMINAL_SCALE, None))
        self.r = {l: [m.tube_centre[l, i] for i in self.rows] for l in self.stages}
        self.gamma = m.tube_size

    def span(self, l: Any, i: int) -> tuple[Any, Any]:
        """The centre and the radius of the tube along a signal."""
        output = float(self.blueprint.uncertainty.output[i])
        radius = float(self.blueprint.extent[i]) * self.gamma[l] + output
        if l == FINAL:
            return self.model.terminal_scale, radius
        if i < self.frame.n:
            return self.nominal(l, i) + self.r[l][i], radius
        j = i - self.frame.n
        centre = self.nominal(l, i) + dot(self.K[j], self._centres(l))
        return centre, dot(self.input_extent[j], self._sizes(l))

    def declare_initial_tube(self) -> None:
        """Each measured error lies in its tube."""
        H_e = self.H_e
        self.model.initial_tube = constraints(
            {
                (l, p): self.error(l, H_e[p]) - dot(H_e[p], self.r[l]) <= self.gamma[l]
                for l in range(-self.system.tau, 1)
                for p in self.facets
            }
        )

    def declare_tube_inclusion(self) -> None:
        """The paper's Proposition 2: each tube holds the image of the earlier ones, plus W̄."""
        rows = {}
        for l in range(self.N):
            # With no centre in it, a row is the same as that of the opposite facet.
            has_centre = l - self.system.tau < self.M
            for p in self.facets if has_centre else range(len(self.facets) // 2):
                shift = dot(self.H_F[p], self._centres(l)) - dot(self.H_e[p], self.r[l + 1])
                image = shift + dot(self.f[p], self._sizes(l))
                rows[l, p] = image + self._residual(l, p) <= self.gamma[l + 1]
        self.model.tube_inclusion = constraints(rows)

    def declare_terminal_constraints(self) -> None:
        """The plan ends in a S_f, under a centred tube γ_f Z that is invariant and fits."""
        m = self.model
        terminal = self.blueprint.terminal
        assert terminal is not None
        a = m.terminal_scale
        gamma_f = self.gamma[FINAL]
        m.terminal_centre = constraints(
            {(l, i): self.r[l][i] == 0 for l in range(self.M, self.N + 1) for i in self.rows}
        )
        m.terminal_size = constraints({l: self.gamma[l] <= gamma_f for l in self.last_stages})
        reached = product(terminal.G, self.plan.stacked(self.N))
        m.terminal_set = constraints(
            {p: reached[p] <= g * a for p, g in enumerate(terminal.g.tolist())}
        )
        m.terminal_inclusion = constraints(
            {
                p: float(self.f[p].sum()) * gamma_f + self._residual(FINAL, p) <= gamma_f
                for p in self.facets
            }
        )
        factors = self.blueprint.uncertainty.factors.tolist()
        limits = {
            (FINAL, i, sign): (end * a + factors[i] * self.span(FINAL, i)[1], end)
            for i in self.signals
            for sign, end in self.ends(i)
        }
        self.declare_limit_rows("terminal_limit", limits)

    def centre_cost(self) -> Any:
        """The q_s and q_u terms."""
        weights = np.diag(self.blueprint.weights.magnitude)
        centres = ([self.span(l, i)[0] for i in self.signals] for l in range(self.N))
        return sum(quadratic(weights, centre) for centre in centres)

    def declare_tube_cost(self) -> Any:
        """What ε multiplies. It declares θ, which stands for the tube after the horizon."""
        m = self.model
        gamma = self.gamma
        stages = self.stages
        cost = sum(entry**2 for l in stages for entry in self.r[l])
        cost += len(stages) * gamma[FINAL] ** 2
        if self.blueprint.tube_weight is None:
            return cost + sum((gamma[l] - gamma[FINAL]) ** 2 for l in stages)
        mu = _shrink_rate(self.f, self.lags)
        m.tube_tail = pyo.Var()
        m.tail_bound = constraints(
            {l: mu ** (self.N - l) * gamma[l] <= m.tube_tail for l in self.last_stages}
        )
        return cost + sum(gamma[l] ** 2 for l in stages) + mu**2 / (1 - mu**2) * m.tube_tail**2

    def _centres(self, l: int) -> list[Any]:
        """(r_l, r_{l-τ})."""
        return [entry for lag in self.lags for entry in self.r[l - lag]]

    def _sizes(self, l: int) -> list[Any]:
        """(γ_l, γ_{l-τ})."""
        return [self.gamma[l - lag] for lag in self.lags]

    def _residual(self, l: Any, p: int) -> Any:
        """Λ b_w + w̃_o, which bounds the support of W̄ along a facet at that stage."""
        m = self.model
        b_w = [m.residual_bound[l, i] for i in self.rows] * 2
        return sum(m.multiplier[p, j] * entry for j, entry in enumerate(b_w)) + float(self.w_o[p])


def coefficients_per_stage(system: DelayedSystem, directions: int) -> int:
    """About how many a stage has, for a Z with that many pairs of facets. Most are in Λ b_w."""
    return 2 * directions * system.size * (len(system.state_lags) + 3)


def _shrink_rate(f: Array, lags: tuple[int, ...]) -> float:
    """The least μ ≥ ½ with f + f_d / μ^τ ≤ μ on each facet. It is below 1, since Z contracts."""

    def excess(mu: float) -> float:
        return float((f @ mu ** -np.array(lags, dtype=float)).max()) - mu

    if excess(_SLOWEST) >= 0:
        return _SLOWEST
    return _FASTEST if excess(_FASTEST) <= 0 else brentq(excess, _FASTEST, _SLOWEST)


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
