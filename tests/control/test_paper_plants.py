"""The costs on the paper's plants. The optima are those of the true plant, which none can beat."""

import numpy as np
import pytest

from kmpc_opt import InfeasibleError, simulate
from kmpc_opt.studies.facts import design_facts

FULL_REGION = {"states.x1.region": [-6.2832, 6.2832], "states.x2.region": [-3.1416, 3.1416]}
WIDE = {"states.x1.region": [-2, 2], "states.x2.region": [-2, 2]}


def calm_run(design):
    return simulate(design, disturbances=np.zeros(100))


def widths(result):
    """The tube's greatest width along each signal, and its width at the end."""
    width = result.upper - result.lower
    return np.nanmax(width, axis=0), width[-2]


def assert_sound(result):
    assert result.guaranteed, result.doubts
    assert (result.violations, result.fallbacks, result.tube_exits) == (0, 0, 0)


@pytest.mark.parametrize(("kind", "most"), [("r-kmpc", 17.5), ("a-kmpc", 17.3), ("reach", 17.3)])
def test_pendulum(designed, kind, most):
    design = designed("pendulum", kind)
    disturbed, calm = simulate(design), calm_run(design)
    assert_sound(disturbed)
    assert_sound(calm)
    assert disturbed.disturbances[:, 0] == pytest.approx(0.01 * np.sin(10 * np.arange(100)))
    assert most >= disturbed.J
    assert 16.93 <= calm.J <= most


def test_the_adaptive_tube_carries_only_the_error(designed):
    adaptive = designed("pendulum")
    fixed, _ = widths(calm_run(designed("pendulum", "r-kmpc")))
    for result in (calm_run(adaptive), simulate(adaptive)):
        widest, at_rest = widths(result)
        assert (widest <= 1.5 * fixed).all() and (at_rest < fixed / 3).all()
    assert design_facts(adaptive)["tube_weight"] == adaptive.blueprint.tube_weight


def test_a_given_price_is_kept_and_a_low_one_widens_the_tube(designed):
    cheap = designed("pendulum", overrides={"controller.tube_weight": 0.002})
    assert design_facts(cheap)["tube_weight"] == 0.002
    assert (widths(calm_run(cheap))[0] > 2 * widths(calm_run(designed("pendulum")))[0]).all()


@pytest.mark.parametrize("start", [{}, {"states.x1.initial": 0, "states.x2.initial": 0}])
def test_a_poor_nominal_model_gets_a_low_price(designed, start):
    design = designed("pendulum", "a-kmpc", {**FULL_REGION, **start})
    dear = designed("pendulum", "a-kmpc", {**FULL_REGION, "controller.tube_weight": 1})
    result = simulate(design, initial=[-1, 1], disturbances=np.zeros(100))
    assert result.J <= (20 if start else 17.35) < 25 < calm_run(dear).J


def test_the_run_follows_the_papers_equations(designed):
    result = simulate(designed("pendulum", "reach"), 30)
    (x1, x2), u, w = result.states.T, result.inputs[:, 0], result.disturbances[:, 0]
    late = np.r_[x2[0], x2[0], x2[:-3]]
    assert x1[1:] == pytest.approx(x1[:-1] + 0.49 * np.sin(late) + 0.1 * u + w)
    assert x2[1:] == pytest.approx(x2[:-1] + 0.1 * x1[:-1] + w)
    Jx, Ju = (x1[1:] ** 2 + x2[1:] ** 2).sum(), (u**2).sum()
    assert (result.Jx, result.Ju, result.J) == pytest.approx((Jx, Ju, Jx + 0.1 * Ju))


def test_reach_under_five_times_the_disturbance(designed):
    larger = {"disturbances.w.bound": 0.05, "disturbances.w.signal": "0.05*sin(10*k)"}
    result = simulate(designed("pendulum", "reach", larger))
    assert_sound(result)
    assert 16.67 <= result.J <= 17.6


def test_only_the_adaptive_tube_fits_the_full_limits(designed):
    assert_sound(simulate(designed("pendulum", "a-kmpc", FULL_REGION)))
    assert designed("pendulum", "a-kmpc", {**FULL_REGION, "controller.scale": 1.2}).guaranteed
    with pytest.raises(InfeasibleError, match="limit of u") as caught:
        designed("pendulum", "r-kmpc", FULL_REGION)
    assert 0 < caught.value.details["largest_feasible_scale"] < 1


def test_a_kmpc_is_guaranteed_on_the_reactor_without_its_idle_observables(designed):
    design = designed("reactor", None, WIDE)
    assert (design.kind, design.blueprint.horizon) == ("a-kmpc", 11)
    assert (design.model.frame.admissible[:2] == [-2, 2]).all()
    assert (design.model.fit, design.model.lifting.names) == ("pruned", ("x1", "x2"))
    result = calm_run(design)
    assert_sound(result)
    assert 4.46 <= result.J <= 4.52
    widest, at_rest = widths(result)
    assert (at_rest[:2] < widest[:2] / 3).all()


@pytest.mark.parametrize("kind", ["r-kmpc", "a-kmpc"])
def test_reactor_at_a_reduced_scale(designed, kind):
    result = simulate(designed("reactor", kind, {"controller.scale": 0.4}))
    assert 4.46 <= result.J <= 4.60
    assert not result.guaranteed
    assert "scale is 0.4" in result.doubts[0]


@pytest.mark.parametrize("sampling", [{}, {"model.seed": 2}, {"model.seed": 4}], ids=str)
def test_reach_keeps_its_guarantee_on_the_reactor(designed, sampling):
    """The usual terminal set leaves this start a costly plan, or none, as the samples fall."""
    result = simulate(designed("reactor", "reach", sampling))
    assert_sound(result)
    assert 4.46 <= result.J <= 4.55


def test_a_kmpc_copes_with_a_flat_uncertainty_set(designed):
    calm = {"disturbances.w.bound": 0, "disturbances.w.signal": "0"}
    assert simulate(designed("pendulum", "a-kmpc", calm)).J <= 17.5
