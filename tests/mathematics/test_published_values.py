"""Values from the literature, through the toolkit's own functions."""

import numpy as np
import pytest
from mathematics.plants import scalar_system

import kmpc_opt
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.identify import identify
from kmpc_opt.koopman.structure import analyse, spectral_radius
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.tube import find_tube
from kmpc_opt.tubes.uncertainty import Uncertainty


def test_the_minimal_invariant_set_of_rakovic_2005():
    system = DelayedSystem((0,), (0,), np.array([[[1.0, 1], [0, 1]]]), np.ones((1, 2, 1)))
    gain, box, published = np.array([[-1.17, -1.03]]), np.ones(2), np.array([1.2987, 2.5974])
    sets = Uncertainty(np.zeros((2, 0)), box, Envelope.constant(box, 3), np.zeros(3), np.ones(3))
    assert tube_by_source(2, system, gain, sets).sum(axis=1)[:2] == pytest.approx(
        published, abs=1e-4
    )

    K, F = system.split(gain)
    tube = find_tube(F, K, sets.support, lambda tube: tube.support(np.eye(2)).sum())
    assert tube.invariant(F, sets.support)
    assert (published - 1e-4 <= tube.support(np.eye(2))).all()
    assert (tube.support(np.eye(2)) <= 1.03 * published).all()


@pytest.mark.parametrize("tau", [1, 2, 5, 20])
def test_the_stability_range_of_levin_and_may(tau):
    edge = 2 * np.cos(tau * np.pi / (2 * tau + 1))
    for share, stable in ((-0.001, False), (0.001, True), (0.999, True), (1.001, False)):
        system = scalar_system(1.0, -share * edge, tau, B=0.0)
        assert (spectral_radius(system.stacked[0]) < 1) == stable
        assert analyse(system, 1).stabilisable == stable


def test_bruntons_slow_manifold_is_fitted_exactly():
    def plant(x, u, w, k):
        """Four Runge-Kutta steps."""

        def slope(x):
            return np.array([-0.1 * x[0], x[1] - x[0] ** 2 + u[0][0]])

        state, h = x[0], 0.025
        for _ in range(4):
            a = slope(state)
            b = slope(state + h / 2 * a)
            c = slope(state + h / 2 * b)
            state = state + h / 6 * (a + 2 * b + 2 * c + slope(state + h * c))
        return state

    problem = {
        "sample_time": 0.1,
        "states": {"x1": {"limits": [-1, 2]}, "x2": {"limits": [-3, 3]}},
        "inputs": {"u": {"limits": [-5, 5]}},
        "plant": plant,
        "lifting": {"observables": ["x1^2"]},
        "model": {"samples": 200, "fit": "least-squares"},
    }
    fit = identify(kmpc_opt.load_problem(problem)).fits[0]
    matrices = fit.model.matrices()
    A = [[0.99004983, 0, 0], [0, 1.10517092, -0.10414354], [0, 0, 0.98019867]]
    assert matrices["A"] == pytest.approx(np.array(A), abs=2e-8)
    assert matrices["B"].ravel() == pytest.approx([0, 0.10517092, 0], abs=2e-8)
    assert matrices["C"] == pytest.approx(np.eye(2, 3))
    assert fit.structure.stabilisable
    assert not fit.structure.controllable
    assert fit.structure.fixed_radius == pytest.approx(0.99004983, abs=1e-6)
