"""The error bounds against closed forms, and their miss rate on fresh samples."""

from dataclasses import replace

import numpy as np
import pytest
import scipy.stats
from mathematics.plants import scalar_problem

import kmpc_opt
from kmpc_opt.koopman.bounding.bounds import FLOOR, calibrate
from kmpc_opt.koopman.identify import identify
from kmpc_opt.koopman.samples import Samples

KNOTS = np.arange(4) / 4


def plant(x, old, u):
    return 0.8 * x + 0.2 * np.sin(2 * old) + 0.5 * u + 0.1 * x * u


@pytest.fixture(scope="module")
def fit():
    equation = "0.8*x + 0.2*sin(2*x[-2]) + 0.5*u + 0.1*x*u"
    return identify(scalar_problem(equation, model={"samples": 1000})).fits[0]


def fresh(count, seed):
    """Uniform samples of ``plant``. With limits of ±1 its units are the scaled ones."""
    z = np.random.default_rng(seed).uniform(-1, 1, (count, 3))
    parts = z[:, :2, None], z[:, 2:, None], np.zeros((count, 0)), np.zeros(count)
    return Samples(*parts, plant(*z.T)[:, None])


def residual(fit, z):
    matrices = fit.model.matrices()
    return np.abs(plant(*z.T) - z @ [matrices[name].item() for name in ("A", "A_d", "B")])


def test_the_bounds_cover_a_dense_grid_and_the_box_is_only_its_margin_too_large(fit):
    z = np.stack(np.meshgrid(*[np.linspace(-1, 1, 41)] * 3), axis=-1).reshape(-1, 3)
    real, phi = residual(fit, z), fit.varying_bounds.envelope(z)[:, 0]
    assert fit.constant_bounds.box == pytest.approx([1.02 * real.max()], rel=2e-3)
    assert (real <= phi).all()
    assert fit.varying_bounds.envelope(np.zeros(3)) < 0.2 * fit.constant_bounds.box


@pytest.mark.parametrize("seed", range(3))
def test_a_models_last_digits_do_not_steer_the_search_for_its_envelope(fit, seed):
    system = fit.model.system
    nudged = replace(fit.model, system=replace(system, A=system.A * (1 + 1e-15)))
    one, other = (
        calibrate(model, fit.evidence, KNOTS, 0.02, seed).envelope for model in (fit.model, nudged)
    )
    assert one.offset == pytest.approx(other.offset, abs=1e-9)
    assert one.slopes == pytest.approx(other.slopes, abs=1e-9)


def test_the_envelope_is_convex_and_grows_with_each_magnitude(fit):
    phi, (a, b) = fit.varying_bounds.envelope, np.random.default_rng(0).normal(size=(2, 500, 3))
    assert (phi((a + b) / 2) <= (phi(a) + phi(b)) / 2 + 1e-12).all()
    assert (phi(a) <= phi(np.abs(a) + np.abs(b))).all()


def test_the_lipschitz_constants_cover_fresh_samples(fit):
    z, L = fresh(50_000, 1).z, fit.lipschitz
    bound = np.abs(z) @ [L["L_s"], L["L_sd"], L["L_u"]]
    assert 0.9 < (residual(fit, z) / bound).max() <= 1


@pytest.mark.parametrize("knots", [KNOTS[:0], KNOTS], ids=["box", "envelope"])
def test_the_stated_miss_rate_bounds_the_real_one_when_no_search_helps(fit, knots):
    z, rates = fresh(20_000, 2).z, []
    for seed in range(10, 50, 3):
        covering, calibration, test = (fresh(100, seed + part) for part in range(3))
        parts = {"covering": covering, "calibration": calibration, "test": test}
        bounds = calibrate(fit.model, replace(fit.evidence, sampler=None, **parts), knots, 0.0, 0)
        for seen in parts.values():
            assert (residual(fit, seen.z) <= bounds.envelope(seen.z)[:, 0]).all()
        missed = residual(fit, z) > np.minimum(bounds.envelope(z)[:, 0], bounds.box)
        rates.append([missed.mean(), bounds.miss_rate, bounds.miss_rate_bound])
    real, counted, stated = np.transpose(rates)
    assert (real <= stated).all()
    assert real.mean() > 0
    assert counted.mean() > real.mean() / 2


def test_misses_are_counted_before_the_test_samples_raise_the_bound(fit):
    test = fresh(200, 3)
    test.following[:7] += 1.0
    bounds = calibrate(fit.model, replace(fit.evidence, test=test), KNOTS, 0.02, 0)
    assert (bounds.misses, bounds.tested) == (7, 200)
    assert bounds.least_scales(fit.model, test).max() <= 1


@pytest.mark.parametrize(("misses", "tested"), [(0, 300), (3, 1000), (40, 50), (50, 50)])
def test_the_confidence_bound_is_clopper_and_pearsons(fit, misses, tested):
    bounds = replace(fit.constant_bounds, misses=misses, tested=tested)
    interval = scipy.stats.binomtest(misses, tested, alternative="less").proportion_ci(0.95)
    assert bounds.miss_rate_bound == pytest.approx(interval.high)


def test_the_search_finds_a_peak_that_the_samples_only_graze():
    peak = "0.1*exp(-30*((x - 0.5)^2 + (x[-1] + 0.4)^2 + (u - 0.6)^2))"
    fit = identify(scalar_problem(f"0.5*x + 0.5*u + {peak}", model={"samples": 300})).fits[0]
    assert np.abs(fit.model.residuals(fit.evidence.covering)).max() < 0.08
    assert fit.constant_bounds.box == pytest.approx([0.1], rel=0.04)


def test_an_exact_model_keeps_the_floor_and_its_disturbance_stays_out_of_the_box():
    problem = scalar_problem("0.5*x + 0.5*u + 2*w", disturbances={"w": {"bound": 0.05}})
    fit = identify(problem).fits[0]
    assert fit.model.D.item() == pytest.approx(0.1)
    assert fit.varying_bounds.box == pytest.approx([FLOOR])
    assert not fit.varying_bounds.output.any()


def test_v_covers_the_state_that_the_lifting_leaves_out_up_to_one_step_beyond_the_region():
    lifting = {"observables": ["x + 0.05*x^3"], "include_state": False}
    fit = identify(scalar_problem("0.9*x + 0.3*u", lifting=lifting)).fits[0]
    x = np.linspace(-1.2, 1.2, 1001)
    v = np.abs(x - fit.model.matrices()["C"].item() * (x + 0.05 * x**3))
    assert fit.constant_bounds.output == pytest.approx([1.02 * v.max()], rel=1e-3)


def quiet_log(**disturbance):
    """A plant with a disturbance, and a log in which that stayed at zero."""
    u, x = np.random.default_rng(0).uniform(-1, 1, 600), np.zeros(600)
    for k in range(599):
        x[k + 1] = 0.5 * x[k] + 0.5 * u[k]
    return scalar_problem(
        "0.5*x + 0.5*u + w",
        "reach",
        model={"state_delays": [], "input_delay": 0},
        disturbances={"w": {"bound": 0.1, **disturbance}},
        data={"arrays": {"x": x, "u": u, "w": 0 * u}, "time": False},
    )


def test_a_disturbance_that_the_log_never_shows_voids_the_guarantee():
    design = kmpc_opt.synthesize(quiet_log(column="w"))
    assert [check.name for check in design.checks if not check.passed] == ["disturbances_measured"]
    assert not design.guaranteed


def test_a_disturbance_with_no_column_is_covered_through_the_plant():
    result = kmpc_opt.simulate(kmpc_opt.synthesize(quiet_log()), 10, disturbances=np.full(10, 0.1))
    assert result.guaranteed
    assert result.tube_exits == 0
