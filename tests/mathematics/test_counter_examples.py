"""Where the paper fails as printed, and what the toolkit gives there instead."""

import numpy as np
import pytest
from mathematics.plants import next_history, scalar_system
from scipy.optimize import linprog

from kmpc_opt.koopman.structure import analyse, responses, spectral_radius
from kmpc_opt.tubes import lmis
from kmpc_opt.tubes.stacked_loop import residual_responses
from kmpc_opt.tubes.terminal import maximal_admissible_set, two_sided
from kmpc_opt.tubes.tube import Tube, least_offsets

NO_GAIN, ONE = np.zeros((1, 3)), np.eye(1)


def unit_noise(H):
    return np.abs(H).sum(axis=-1)


def test_the_printed_tube_is_not_invariant():
    system, F = scalar_system(0.5, -0.4, 2), np.array([[0.5, -0.4]])
    printed = least_offsets(ONE, F.sum(axis=1, keepdims=True), unit_noise)
    assert printed.q == pytest.approx([1.111], abs=1e-3)
    assert not printed.invariant(F, unit_noise)

    error = np.zeros(3)
    for response in residual_responses(system, NO_GAIN, 400)[::-1, 0, 0]:
        error = next_history(system, error, 0.0, np.sign(response))
    assert error[0] == pytest.approx(3.378, abs=1e-3)

    mended = least_offsets(ONE, F, unit_noise)
    assert mended.invariant(F, unit_noise)
    assert mended.q == pytest.approx([1 / (1 - 0.5 - 0.4)], rel=1e-4)


def test_a_stable_sum_of_the_gains_does_not_make_a_stable_loop():
    system = scalar_system(1.0, -0.7, 2)
    assert spectral_radius(system.A.sum(axis=0)) == pytest.approx(0.3)
    assert spectral_radius(system.closed_loop(NO_GAIN)) == pytest.approx(1.037, abs=1e-3)
    assert lmis.terminal_cost(system, NO_GAIN, ONE, ONE, "cvxopt") is None
    assert not analyse(scalar_system(1.0, -0.7, 2, B=0.0), 1).stabilisable


def test_gains_of_opposite_sign_do_not_cancel_in_the_input_tightening():
    tube, K = Tube(ONE, np.array([2.0])), np.array([[-0.5, 0.5]])
    assert tube.support(K.sum(axis=1, keepdims=True)) == pytest.approx([0.0])
    assert tube.support(K) == pytest.approx([K[0] @ [-2.0, 2.0]])


def test_the_printed_terminal_set_is_not_invariant():
    system = scalar_system(0.9, -0.4, 1)
    Phi, ones = system.closed_loop(np.zeros((1, 2))), np.ones(1)
    assert spectral_radius(Phi) < 1
    assert abs(system.A.sum()) < 1, "so the printed condition takes [-1, 1] for each entry"
    printed = two_sided(np.eye(2), np.zeros(2, int), -ones, ones, ones)

    def no_noise(rows):
        return 0 * unit_noise(rows)

    assert not printed.invariant(Phi, no_noise)
    mended = maximal_admissible_set(printed, Phi, no_noise)
    for row, end in zip(mended.G, mended.g, strict=True):
        assert -linprog(-row @ Phi, mended.G, mended.g, bounds=(None, None)).fun <= end + 1e-9


def test_the_response_to_the_first_state_follows_the_recursion_for_g():
    system, history = scalar_system(0.5, 0.3, 2), np.array([1.0, 0.0, 0.0])
    for _ in range(3):
        history = next_history(system, history, 0.0)
    assert responses(system, 4)[3].item() == pytest.approx(history[0]) == pytest.approx(0.425)


def test_the_printed_rank_tests_would_pass_any_model():
    """Their first block is G_0 = I, which has full rank on its own."""
    system = scalar_system(0.5, 0.3, 2, B=0.0)
    assert np.linalg.matrix_rank(responses(system, 1)[0]) == system.size
    assert not analyse(system, 1).controllable


def test_the_printed_lipschitz_matrices_do_not_bound_the_residual():
    system, gain = scalar_system(0.5, 0.3, 2), np.array([[-2.0, 0.0, 1.0]])
    L = {"L_s": 0.5, "L_sd": 0.5, "L_u": 0.5}
    zeta = np.random.default_rng(0).normal(size=(2000, 2))
    largest = (0.5 * np.abs(zeta).sum(axis=1) + 0.5 * np.abs(zeta @ [-2.0, 1.0])) ** 2
    printed = zeta**2 @ [0.5 + 0.5 * 2.0**2, 0.5 + 0.5 * 1.0**2]
    mended = ((zeta @ lmis.residual_sector(system, gain, L)) * zeta).sum(axis=1)
    assert (largest / printed).max() > 1.5
    assert 0.99 < (largest / mended).max() <= 1 + 1e-12
