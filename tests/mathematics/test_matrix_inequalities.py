"""Π, Π̄, Π̃ and the Riccati gain, against simulation, eigenvalues and closed forms."""

import numpy as np
import pytest
import scipy.linalg
from mathematics.plants import (
    LINEAR,
    design_for,
    next_history,
    random_system,
    scalar_problem,
    scalar_system,
)

import kmpc_opt
from kmpc_opt.tubes import lmis, stacked_loop

SOLVER, ONE = "cvxopt", np.eye(1)
Q, R = np.array([[2.0, 0.5], [0.5, 1.0]]), np.array([[0.3, 0.1], [0.1, 0.2]])


def lmi_gain(system, Q, R, K_d=None):
    values = lmis.gain_lmi(system, Q, R, K_d).solve(SOLVER)
    return lmis.read_gain(system, values, K_d), np.linalg.inv(values["X"])


def decrease(system, gain, Q, R, cost, history, w=0.0):
    """V(ξ⁺) - V(ξ) + the stage cost, by one step of the delay equation."""
    s, u = history[: system.size], gain @ history
    following = next_history(system, history, u, w)
    return following @ cost @ following - history @ cost @ history + s @ Q @ s + u @ R @ u


def test_pi_and_pi_tilde_are_the_decrease_of_the_krasovskii_functional():
    rng = np.random.default_rng(0)
    system, gain = random_system(rng, 2, (0, 2), m=2), rng.normal(size=(2, 6)) * [1, 1, 0, 0, 1, 1]
    P, S, M = (root @ root.T for root in (rng.normal(size=(k, k)) for k in (2, 2, 4)))
    cost, pi = scipy.linalg.block_diag(P, S, S), lmis.pi(system, gain, Q, R, P, S)
    tilde = lmis.pi_tilde(system, gain, Q, R, M, P, S, 0.7)
    for history, w in zip(rng.normal(size=(30, 6)), rng.normal(size=(30, 2)), strict=True):
        zeta = history[[0, 1, 4, 5]]
        assert zeta @ pi @ zeta == pytest.approx(decrease(system, gain, Q, R, cost, history))
        disturbed = decrease(system, gain, Q, R, cost, history, w) + 0.7 * (zeta @ M @ zeta - w @ w)
        assert np.r_[zeta, w] @ tilde @ np.r_[zeta, w] == pytest.approx(disturbed)


def test_with_no_delay_the_lmi_gives_the_lqr():
    system = random_system(np.random.default_rng(1), 2, (0,), m=2)
    A, B = system.A[0], system.B[0]
    P = scipy.linalg.solve_discrete_are(A, B, Q, R)
    gain, found = lmi_gain(system, Q, R)
    assert found == pytest.approx(P, rel=1e-4)
    assert gain == pytest.approx(-np.linalg.solve(R + B.T @ P @ B, B.T @ P @ A), abs=2e-3)
    assert lmis.terminal_cost(system, gain, Q, R, SOLVER) == pytest.approx(P, abs=1e-3)


@pytest.mark.parametrize("cancelling", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_the_terminal_cost_falls_on_the_stacked_history_and_bounds_the_optimum(seed, cancelling):
    system = random_system(np.random.default_rng(seed), 2, (0, 3), m=2)
    K_d = -np.linalg.solve(system.B[0], system.A[1]) if cancelling else None
    gain, _ = lmi_gain(system, Q, R, K_d)
    cost, (A, B) = lmis.terminal_cost(system, gain, Q, R, SOLVER), system.stacked
    Phi, on_history = A + B @ gain, np.pad(Q, (0, 6))
    excess = Phi.T @ cost @ Phi - cost + on_history + gain.T @ R @ gain
    assert np.linalg.eigvalsh(excess).max() <= 1e-9
    assert np.linalg.eigvalsh(cost - scipy.linalg.solve_discrete_are(A, B, on_history, R))[0] > 0
    assert (np.abs(Phi[:2, 6:]).max() < 1e-9) == cancelling


@pytest.mark.parametrize(("F", "F_d"), [(0.5, 0.45), (0.5, -0.45), (0.5, 0.55), (0.5, -0.55)])
def test_a_scalar_pi_has_a_solution_exactly_when_the_gains_sum_below_one(F, F_d):
    cost = lmis.terminal_cost(scalar_system(F, F_d, 2), np.zeros((1, 3)), ONE, ONE, SOLVER)
    assert (cost is not None) == (abs(F) + abs(F_d) < 1)


@pytest.mark.parametrize(("L", "certified"), [(0.28, True), (0.32, False)])
def test_a_scalar_pi_tilde_certifies_up_to_the_small_gain_limit(L, certified):
    """|F| + |F_d| + L < 1 is exact: the residual w = L·s makes any larger L unstable."""
    system, gain = scalar_system(0.5, 0.2, 2), np.zeros((1, 3))
    M = lmis.residual_sector(system, gain, {"L_s": L, "L_sd": 0.0, "L_u": 0.0})
    assert lmis.certify(system, gain, ONE, ONE, M, SOLVER) == certified


@pytest.mark.parametrize(
    ("term", "converges"),
    [("0.05*x[-1]^2", True), ("0.02*sin(k)", False), ("0.0002*sign(x)", False)],
)
def test_pi_tilde_certifies_a_plant_that_converges_and_declines_one_that_does_not(term, converges):
    design = kmpc_opt.synthesize(scalar_problem(f"0.9*x + 0.1*x[-1] + 0.5*u + {term}"))
    states = kmpc_opt.simulate(design, 60, initial=[0.5]).states
    assert design.guaranteed
    assert design.certified == converges == (np.abs(states[-10:]).max() < 1e-6)


def test_pi_bar_pays_for_the_magnitude_terms():
    blueprint = design_for(LINEAR, "a-kmpc").blueprint
    system, weights, gain = blueprint.model.system, blueprint.weights, blueprint.gain
    A, B = system.stacked
    Phi, cost, Y = A + B @ gain, blueprint.terminal_cost, np.vstack([np.eye(2, len(A)), gain])
    stage = np.pad(weights.Q, (0, len(A) - 2)) + gain.T @ weights.R @ gain
    excess = Phi.T @ cost @ Phi - cost + stage + Y.T @ np.diag(weights.magnitude) @ Y
    assert weights.magnitude.min() > 0
    assert np.linalg.eigvalsh(excess).max() <= 1e-9
    assert not lmis.pi_holds(
        system,
        gain,
        *weights.total(),
        lmis.terminal_cost(system, gain, weights.Q, weights.R, SOLVER),
    )


@pytest.mark.parametrize("lags", [((0, 2), (0,)), ((0, 1, 3), (2,)), ((0,), (0, 3))], ids=str)
def test_the_riccati_gain_and_its_cost_agree_with_scipy(lags):
    system = random_system(np.random.default_rng(2), 2, *lags, m=2)
    A, B = system.stacked
    P = scipy.linalg.solve_discrete_are(A, B, np.pad(Q, (0, len(A) - 2)), R)
    gain = stacked_loop.stacked_gain(system, Q, R)
    assert gain == pytest.approx(-np.linalg.solve(R + B.T @ P @ B, B.T @ P @ A), abs=1e-8)
    assert stacked_loop.cost_to_go(system, gain, Q, R) == pytest.approx(P, abs=1e-8)


def test_an_unstable_mode_that_no_input_reaches_has_no_riccati_gain():
    assert stacked_loop.stacked_gain(scalar_system(1.2, 0.1, 2, B=0.0), ONE, ONE) is None
