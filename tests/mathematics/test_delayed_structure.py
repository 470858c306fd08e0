"""Controllability, observability and stabilisability, against the stacked system's own tests."""

import numpy as np
import pytest
from mathematics.plants import next_history, random_system

from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.structure import analyse, responses

LAGS = [((0,), (0,)), ((0, 2), (0,)), ((0, 1, 3), (0,)), ((0, 1), (2,)), ((0,), (0, 1))]


def stacked_by_simulation(system):
    size, rest = system.stacked_size, np.zeros(system.m)
    A = [next_history(system, unit, rest) for unit in np.eye(size)]
    B = [next_history(system, np.zeros(size), unit) for unit in np.eye(system.m)]
    return np.transpose(A), np.transpose(B)


def sparse_system(rng, lags):
    """Most couplings are absent, so that every answer occurs."""
    dense = random_system(rng, 3, *lags)
    A = 1.6 * dense.A * (rng.random(dense.A.shape) < 0.45)
    return DelayedSystem(*lags, A, dense.B * (rng.random(dense.B.shape) < 0.5))


@pytest.mark.parametrize("lags", LAGS, ids=str)
def test_the_stacked_matrices_step_the_delay_equation(lags):
    system = random_system(np.random.default_rng(0), 2, *lags, m=2)
    A, B = stacked_by_simulation(system)
    assert system.stacked[0] == pytest.approx(A)
    assert system.stacked[1] == pytest.approx(B)
    for k, G in enumerate(responses(system, 9)):
        assert np.linalg.matrix_power(A, k)[:2, :2] == pytest.approx(G)


@pytest.mark.parametrize("lags", LAGS, ids=str)
def test_the_answers_agree_with_the_tests_of_kalman_and_hautus(lags):
    rng, answers = np.random.default_rng(1), []
    for _ in range(80):
        system = sparse_system(rng, lags)
        A, B = stacked_by_simulation(system)
        powers = [np.linalg.matrix_power(A, k) for k in range(len(A))]
        reached = np.hstack([(power @ B)[:3] for power in powers])
        seen = np.vstack([power[:1, :3] for power in powers])
        pencils = [
            np.hstack([A - pole * np.eye(len(A)), B])
            for pole in np.linalg.eigvals(A)
            if abs(pole) >= 1
        ]
        expected = (
            np.linalg.matrix_rank(reached) == 3,
            np.linalg.matrix_rank(seen) == 3,
            all(np.linalg.matrix_rank(pencil, tol=1e-10) == len(A) for pencil in pencils),
        )
        found = analyse(system, 1)
        assert (found.controllable, found.observable, found.stabilisable) == expected
        answers.append(expected)
    assert np.any(answers, axis=0).all()
    assert not np.all(answers, axis=0).any()


@pytest.mark.parametrize(("pole", "stabilisable"), [(0.9, True), (1.1, False)])
def test_a_mode_that_no_input_reaches_is_found_in_any_basis_and_past_a_long_delay(
    pole, stabilisable
):
    T = np.linalg.qr(np.random.default_rng(2).normal(size=(2, 2)))[0]
    A = np.array([[[1.05, 0.3], [0, pole]], [[0.2, 0.1], [0, 0]]])
    found = analyse(DelayedSystem((0, 20), (0,), T @ A @ T.T, (T @ [[1.0], [0]])[None]), 2)
    assert not found.controllable
    assert found.stabilisable == stabilisable
    assert found.fixed_radius == pytest.approx(pole)
