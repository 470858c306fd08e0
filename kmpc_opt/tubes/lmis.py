"""The paper's LMIs Π, Π̄ and Π̃, declared in PICOS.

Π̄ is Π under ``Weights.total()``. With no delay the blocks for s_{-τ} are left out. Each LMI is
built, solved and checked in separate steps, and no matrix is used before its eigenvalues agree.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import picos
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.problem.schema import Spec
from kmpc_opt.solvers import Status
from kmpc_opt.solvers.sdp import solve_sdp

_USABLE = (Status.optimal, Status.inaccurate)
"""An inaccurate solution may do, since each one is checked by its eigenvalues."""
_MARGINS = (1e-5, 1e-3)
"""How negative Π is asked to be. The second is tried if the solver's rounding eats the first."""
_CERTIFICATE_MARGIN = 1e-3
"""How negative Π̃ is asked to be. Nothing is gained by a tight P there."""
_MOST_FOR_CVXOPT = 7
"""The most observables for which CVXOPT is the faster solver."""
_ROUNDING = 1e-12
"""An eigenvalue below this share of the largest has no certain sign."""


@dataclass(frozen=True)
class Lmi:
    """A PICOS problem, with a name for each of its constraints in order."""

    problem: picos.Problem
    names: tuple[str, ...]

    @classmethod
    def minimising(cls, objective: Any, **constraints: Any) -> Lmi:
        problem = picos.Problem()
        problem.set_objective("min", objective)
        for constraint in constraints.values():
            problem.add_constraint(constraint)
        return cls(problem, tuple(constraints))

    def solve(self, solver: str) -> dict[str, Array] | None:
        """The variables by name, unchecked."""
        if solve_sdp(self.problem, solver) not in _USABLE:
            return None
        values = {name: np.array(v.np2d, dtype=float) for name, v in self.problem.variables.items()}
        return values if all(np.isfinite(value).all() for value in values.values()) else None


def chosen_solver(spec: Spec, size: int) -> str:
    """CVXOPT starts at once, and QICS is far faster on large blocks."""
    return spec.controller.lmi_solver or ("cvxopt" if size <= _MOST_FOR_CVXOPT else "qics")


def gain_lmi(system: DelayedSystem, Q: Array, R: Array, K_d: Array | None = None) -> Lmi:
    """Π ⪯ 0 in X = P⁻¹, Y = K X, Y_d = K_d X and S̃ = X S X, at the least trace of P.

    A given ``K_d`` is kept, and K alone is sought.
    """
    n = system.size
    m = system.m
    A, B, I = (picos.Constant(matrix) for matrix in (system.A[0], system.B[0], np.eye(n)))
    root_Q, root_R = (picos.Constant(np.linalg.cholesky(weight).T) for weight in (Q, R))
    X = picos.SymmetricVariable("X", n)
    P_bound = picos.SymmetricVariable("P_bound", n)
    Y = picos.RealVariable("Y", (m, n))
    storage = X
    successor = (A * X + B * Y) // (root_Q * X) // (root_R * Y)
    if system.tau:
        S = picos.SymmetricVariable("S_tilde", n)
        Y_d = picos.RealVariable("Y_d", (m, n)) if K_d is None else picos.Constant(K_d) * X
        delayed = (picos.Constant(system.A[1]) * X + B * Y_d) // (0 * I) // (root_R * Y_d)
        storage = _diagonal(X - S, S)
        successor = successor & delayed
    # By a Schur complement, Π ⪯ 0 says that storage ⪰ successorᵀ · inverse_weights⁻¹ · successor.
    inverse_weights = _diagonal(X, picos.Constant(np.eye(n + m)))
    schur_form = picos.block([[storage, successor.T], [successor, inverse_weights]])
    return Lmi.minimising(
        picos.trace(P_bound),
        krasovskii_decrease=schur_form >> 0,
        trace_bound=picos.block([[P_bound, I], [I, X]]) >> 0,
    )


def find_gain(
    system: DelayedSystem, Q: Array, R: Array, K_d: Array | None, solver: str
) -> Array | None:
    """The gain that ``gain_lmi`` gives, or None if the solver found no solution."""
    values = gain_lmi(system, Q, R, K_d).solve(solver)
    return None if values is None else read_gain(system, values, K_d)


def read_gain(system: DelayedSystem, values: dict[str, Array], K_d: Array | None) -> Array:
    """The gain on the stacked history, from a solution of ``gain_lmi``."""
    P = np.linalg.pinv(values["X"], hermitian=True)
    gain = np.zeros((system.m, system.stacked_size))
    gain[:, system.state_slot(0)] = values["Y"] @ P
    if system.tau:
        gain[:, system.state_slot(system.tau)] = values["Y_d"] @ P if K_d is None else K_d
    return gain


def pi(system: DelayedSystem, gain: Array, Q: Array, R: Array, P: Any, S: Any) -> Any:
    """The paper's Π(P, S), for arrays or for PICOS variables."""
    K, F = system.split(gain)
    now = np.eye(system.size, F.shape[1])
    old = np.eye(system.size, F.shape[1], system.size)
    matrix = _congruent(F, P) - _congruent(now, P) + (now.T @ Q @ now + K.T @ R @ K)
    return matrix + _congruent(now, S) - _congruent(old, S) if system.tau else matrix


def pi_tilde(
    system: DelayedSystem, gain: Array, Q: Array, R: Array, M: Array, P: Any, S: Any, gamma: Any
) -> Any:
    """The paper's Π̃ on (ζ, w), where ‖w‖² ≤ ζᵀ M ζ."""
    F = system.split(gain)[1]
    size = F.shape[1]
    zeta = np.eye(size, size + system.size)
    w = np.eye(system.size, size + system.size, size)
    cross = _congruent(F @ zeta + w, P) - _congruent(F @ zeta, P)
    sector = zeta.T @ M @ zeta - w.T @ w
    return _congruent(zeta, pi(system, gain, Q, R, P, S)) + cross + gamma * sector


def cost_lmi(
    system: DelayedSystem, gain: Array, Q: Array, R: Array, margin: float = _MARGINS[0]
) -> Lmi:
    """Π(P, S) ⪯ -margin · I for a given gain, at the least trace of the terminal cost."""
    P, S, trace = _functional(system)
    matrix = pi(system, gain, Q, R, P, S)
    return Lmi.minimising(
        trace,
        krasovskii_decrease=matrix << -margin * np.eye(matrix.shape[0]),
        cost_positive=P >> margin * np.eye(system.size),
    )


def certificate_lmi(system: DelayedSystem, gain: Array, Q: Array, R: Array, M: Array) -> Lmi:
    """Π̃(P, S, γ) ≺ 0: under the linear law and no disturbance, the plant itself converges."""
    P, S, trace = _functional(system)
    gamma = picos.RealVariable("gamma")
    matrix = pi_tilde(system, gain, Q, R, M, P, S, gamma)
    return Lmi.minimising(
        trace + gamma,
        robust_decrease=matrix << -_CERTIFICATE_MARGIN * np.eye(matrix.shape[0]),
        cost_positive=P >> _CERTIFICATE_MARGIN * np.eye(system.size),
    )


def terminal_cost(
    system: DelayedSystem, gain: Array, Q: Array, R: Array, solver: str
) -> Array | None:
    """diag(P, S, ..., S) on the stacked history, verified, or None if none was found."""
    for margin in _MARGINS:
        values = cost_lmi(system, gain, Q, R, margin).solve(solver)
        if values is None:
            return None
        cost = scipy.linalg.block_diag(values["P"], *[values.get("S")] * system.tau)
        cost = np.pad(cost, (0, system.stacked_size - len(cost)))
        if pi_holds(system, gain, Q, R, cost):
            return cost
    return None


def pi_holds(system: DelayedSystem, gain: Array, Q: Array, R: Array, cost: Array) -> bool:
    """Whether Π ≺ 0 and P, S ≻ 0 for a terminal cost diag(P, S, ..., S), by eigenvalues."""
    now = system.state_slot(0)
    old = system.state_slot(system.tau)
    decrease = pi(system, gain, Q, R, cost[now, now], cost[old, old])
    return _negative_definite(decrease) and _negative_definite(-cost[: old.stop, : old.stop])


def residual_sector(system: DelayedSystem, gain: Array, lipschitz: dict[str, float]) -> Array:
    """M in ‖w‖² ≤ ζᵀ M ζ, from the Lipschitz constants by the Cauchy-Schwarz inequality."""
    K = system.split(gain)[0]
    on_states = [lipschitz["L_s"], lipschitz["L_sd"]][: len(system.state_lags)]
    total = sum(on_states) + lipschitz["L_u"]
    return total * (np.diag(np.repeat(on_states, system.size)) + lipschitz["L_u"] * K.T @ K)


def certify(system: DelayedSystem, gain: Array, Q: Array, R: Array, M: Array, solver: str) -> bool:
    """Whether Π̃ ≺ 0 has a solution that its eigenvalues confirm."""
    values = certificate_lmi(system, gain, Q, R, M).solve(solver)
    if values is None:
        return False
    P = values["P"]
    S = values.get("S", values["P"])
    gamma = values["gamma"].item()
    return all(map(_negative_definite, (pi_tilde(system, gain, Q, R, M, P, S, gamma), -P, -S)))


def _functional(system: DelayedSystem) -> tuple[Any, Any, Any]:
    """The variables P and S of the Lyapunov-Krasovskii functional, and its trace."""
    P = picos.SymmetricVariable("P", system.size)
    if not system.tau:
        return P, None, picos.trace(P)
    S = picos.SymmetricVariable("S", system.size)
    return P, S, picos.trace(P) + system.tau * picos.trace(S)


def _congruent(T: Array, matrix: Any) -> Any:
    """Tᵀ · matrix · T, for an array or a PICOS expression."""
    if isinstance(matrix, np.ndarray):
        return T.T @ matrix @ T
    return picos.Constant(T.T) * matrix * picos.Constant(T)


def _diagonal(first: Any, second: Any) -> Any:
    zero = picos.Constant(np.zeros((first.shape[0], second.shape[1])))
    return picos.block([[first, zero], [zero.T, second]])


def _negative_definite(matrix: Array) -> bool:
    """Definite, by more than rounding could explain."""
    values = np.linalg.eigvalsh((matrix + matrix.T) / 2)
    return bool(values[-1] < -_ROUNDING * np.abs(values).max())
