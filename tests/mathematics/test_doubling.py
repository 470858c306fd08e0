"""Sums over the powers of a repeated lag, which grow far before they fall."""

import math

import numpy as np
import pytest
import scipy.linalg

from kmpc_opt.tubes.lyapunov import lyapunov, lyapunov_root, twice_as_far
from kmpc_opt.tubes.reachable import plain_sum, reachable_sums

POLE = 7 / 8
"""Its polynomial's coefficients are exact in binary, so the closed forms hold for the matrix."""


def lags(order):
    return scipy.linalg.companion(np.poly([POLE] * order))


def response(order, count):
    """Of 1 / (1 - POLE / z)^order to an impulse."""
    return np.array([math.comb(k + order - 1, k) * POLE**k for k in range(count)])


@pytest.mark.parametrize("order", [2, 5, 7])
def test_the_response_has_its_closed_form(order):
    F = power = lags(order)
    moved = np.eye(order, 1)
    for doublings in range(9):
        moved, power = twice_as_far(F, moved, power, 2**doublings)
    exact = response(order, 512)
    assert moved[0] == pytest.approx(exact, abs=1e-7 * exact.max())


@pytest.mark.parametrize("order", [2, 5, 7])
def test_the_cost_is_the_sum_of_the_squared_response(order):
    P = lyapunov(lags(order), np.diag(np.eye(order)[0]))
    assert P[0, 0] == pytest.approx((response(order, 1000) ** 2).sum(), rel=1e-3)


@pytest.mark.parametrize("order", [2, 5, 7])
def test_both_reachable_sums_give_the_steady_gain_of_a_positive_response(order):
    F = lags(order)
    E = np.eye(order, 1)
    C = np.eye(order)
    root = lyapunov_root(F, C)
    inverse = np.linalg.inv(root)
    sums = reachable_sums(F, E, C, root, inverse, np.linalg.norm(inverse, axis=1))[:, 0, 0]
    steady_gain = (1 - POLE) ** -order
    assert plain_sum(F, E, C)[0, 0] == pytest.approx(steady_gain, rel=1e-6)
    assert sums[10] == pytest.approx(response(order, 10).sum())
    assert 1 - 1e-6 <= sums[-1] / steady_gain <= 1.01
