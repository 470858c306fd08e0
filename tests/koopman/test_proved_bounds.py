"""Proved bounds against brute force, and plants with features that no sample meets."""

from dataclasses import replace

import numpy as np
import pytest
from plants import SATURATING, move, problem, state

from kmpc_opt import InfeasibleError, load_design, load_problem, simulate, synthesize
from kmpc_opt.koopman.bounding import proof
from kmpc_opt.koopman.bounding.bounds import knots_for
from kmpc_opt.koopman.identify import identify
from kmpc_opt.studies.facts import design_facts

LINEAR = ["r-kmpc", "a-kmpc", "reach"]


def pair(term, observables=(), **tables):
    """x⁺ = 0.8x + 0.1y + term, from the start (0.7, 0.3)."""
    states = {"x": state(1, 0.7), "y": state(1, 0.3)}
    plant = {"x": f"0.8*x + 0.1*y + {term}", "y": "0.9*y + 0.2*u + w"}
    tables.setdefault("model", {"samples": 1000})
    return problem(states, {"u": move(1)}, plant, observables, bound=0.01, **tables)


def spike(width, height=0.9, **at):
    """A name such as x_2 stands for x[-2]."""
    names = [f"{name[0]}[-{name[2:]}]" if "_" in name else name for name in at]
    squares = (f"(({name} - {at})/{width})^2" for name, at in zip(names, at.values(), strict=True))
    return f"{height}*exp(-{' - '.join(squares)})"


def worst_scale(fit, bounds, points):
    return bounds.least_scales(fit.model, fit.evidence.sampler.at(points)).max()


def brute_force(fit, bounds):
    """The worst of many points, many on faces and at knots, and of climbs from the worst."""
    sampler, rng = fit.evidence.sampler, np.random.default_rng(5)
    samples = sampler.mixed(30_000, rng)
    points = np.column_stack([samples.z, samples.w, rng.integers(0, 10**6, len(samples))])
    points[::2, -1] %= 200
    points[::3, :-1] = np.clip(np.round(4 * points[::3, :-1]) / 4, sampler.lower[:-1], 1)
    points[:, :-1] = np.minimum(points[:, :-1], sampler.upper[:-1])

    def scales(trial):
        return bounds.least_scales(fit.model, trial)

    samples = sampler.at(points)
    return max(scales(samples).max(), scales(sampler.climb(samples, scales, rng)).max())


ORDINARY = {
    "delay": pair("0.1*sin(2*y[-2])*x", ["sin(2*y)"]),
    "monomials": pair("0.1*(1 - x)*y", lifting={"polynomial": 2}),
    "gaussians": pair("0.1*tanh(3*x)", lifting={"rbf": 2}),
    "no state": pair("0.05*x*u", lifting={"observables": ["sinh(x)", "y"], "include_state": False}),
    "kinks": pair("0.1*abs(x - y) + 0.1*clip(3*u, -1, 1) - 0.1*hypot(x, y)"),
    "jumps": pair("0.02*sign(y)*abs(x) + 0.01*floor(3*u + 0.5)"),
    "root": pair("0.1*sqrt(x + 1) - 0.1", ["sqrt(x + 1)"]),
    "edge": pair("0.1*sqrt(x + 1)*u", ["sqrt(y + 1)"]),
    "waves": pair("0.05*(sin(0.3*k)*x + cos(0.3*k)*y + sin(0.6*k + y)*x*w)"),
    "transient": pair("0.1*exp(-k/50)*x*y + 0.05*(floor(k/50) % 2)*u*x"),
}


@pytest.mark.parametrize("name", ORDINARY)
def test_bounds_that_are_too_low_are_raised_to_what_brute_force_finds(name):
    fit = identify(load_problem(ORDINARY[name], {"model.fit": "least-squares"})).fits[0]
    measured = fit.varying_bounds
    low = replace(
        measured,
        box=np.maximum(0.8 * measured.box, 1e-6),
        envelope=measured.envelope.times(0.8, 2e-7),
        output=0.8 * measured.output,
    )
    bounds = proof.prove(low, fit.model, fit.evidence, knots_for(fit.spec, fit.evidence))
    assert bounds.evidence == "proved"
    assert 0.97 < brute_force(fit, bounds) <= 1
    assert (bounds.box <= 1.01 * measured.box).all()


@pytest.mark.parametrize("kind", LINEAR)
@pytest.mark.parametrize("name", ["pendulum", "reactor"])
def test_the_paper_s_plants_are_proved(designed, name, kind):
    design = designed(name, kind)
    facts = design_facts(design)
    assert design.evidence == facts["evidence"] == "proved"
    assert not design.notes and "not proved" not in facts["guarantee"]
    assert design.blueprint.uncertainty.box == pytest.approx(design.scale * design.bounds.box)


def test_an_ordinary_bound_hardly_grows():
    for fit in identify(load_problem(SATURATING)).fits[:2]:
        measured, proved, z = fit.varying_bounds, fit.proved(True), fit.evidence.test.z
        assert proved.evidence == "proved" and fit.proved(True) is proved
        assert (measured.box <= proved.box).all() and (proved.box <= 1.01 * measured.box).all()
        assert (measured.envelope(z) <= proved.envelope(z)).all()
        assert (proved.envelope(z).mean(axis=0) <= 1.01 * measured.envelope(z).mean(axis=0)).all()


NARROW = {
    "states": (spike(2e-4, x=0.7, y=0.3), [0.7, 0.3, 0, 0, 0]),
    "narrower": (spike(1e-9, x=0.7, y=0.3), [0.7, 0.3, 0, 0, 0]),
    "one point": ("0.9*(1 - abs(sign(x - 0.7)))", [0.7, 0.3, 0, 0, 0]),
    "ridge": (spike(1e-7, x=0.7) + "*cos(y - 0.3)", [0.7, 0.3, 0, 0, 0]),
    "input": (spike(1e-5, u=-0.37, x=0.7), [0.7, 0.3, -0.37, 0, 0]),
    "delayed": (spike(1e-5, x_3=0.7, y=0.3), [0, 0.3, 0.7, 0, 0, 0, 0]),
    "disturbance": (spike(1e-8, w=0.0031), [0, 0, 0, 0.31, 0]),
    "late step": (spike(0.01, k=123456), [0, 0, 0, 0, 123456]),
    "step and state": (spike(1e-4, k=2500, x=0.7), [0.7, 0, 0, 0, 2500]),
    "beside others": (spike(1e-5, x=0.7, y=0.3) + " + 0.05*sin(x*y + u)", [0.7, 0.3, 0, 0, 0]),
}


@pytest.mark.parametrize("name", NARROW)
def test_a_feature_that_the_samples_miss_is_covered(name):
    term, point = NARROW[name]
    [fit], points = identify(load_problem(pair(term))).fits, np.array([point], dtype=float)
    assert worst_scale(fit, fit.varying_bounds, points) > 5
    for varying in (False, True):
        bounds = fit.proved(varying)
        assert bounds.evidence == "proved" and bounds.box[0] < 1
        assert 0.9 < worst_scale(fit, bounds, points) <= 1


@pytest.mark.parametrize("kind", LINEAR)
def test_the_narrow_plant_is_refused(designed, kind):
    with pytest.raises(InfeasibleError, match="limit of x"):
        designed(pair(NARROW["states"][0]), kind)


@pytest.mark.parametrize("kind", LINEAR)
def test_a_low_narrow_feature_is_controlled_within_its_bound(designed, kind):
    design = designed(pair(spike(2e-4, 0.05, x=0.7, y=0.3)), kind)
    result = simulate(design, 20)
    assert design.evidence == "proved" and result.guaranteed and not result.violations
    assert result.residual_scales[0] > 0.9


def test_a_feature_gets_hinges_only_in_the_signals_that_place_it():
    [far], [late] = (
        identify(load_problem(pair(NARROW[x][0]))).fits for x in ("ridge", "late step")
    )
    phi = far.proved(True).envelope
    assert phi.offset[0] < 1e-5 and phi.channels_read.tolist() == [True, False, False]
    assert not late.proved(True).envelope.slopes.any()


def test_a_spent_budget_keeps_what_was_found_and_says_measured(monkeypatch):
    monkeypatch.setattr(proof, "BUDGET", 2_000_000)
    zero = "sin(x + u)^2 + cos(x + u)^2 - 1"  # no enclosure is tight enough to show it
    tables = pair(zero, controller={"kind": "reach", "horizon": 10})
    design = synthesize(load_problem(tables))
    assert design.evidence == "measured" and "ran out of boxes" in design.notes[0]
    assert "measured, not proved" in design_facts(design)["guarantee"]
    tables["plant"]["y"] += " + " + spike(1e-5, y=0.3)
    monkeypatch.setattr(proof, "BUDGET", 10_000_000)
    bounds = identify(load_problem(tables)).fits[0].proved(False)
    assert bounds.evidence == "measured" and bounds.box[1] == pytest.approx(0.9, rel=0.01)


def test_a_plant_that_may_be_undefined_is_searched_all_the_same():
    hole = "0.01*sqrt(abs(y - 0.3) - 1e-8) - 0.0054772 + "
    bounds = identify(load_problem(pair(hole + spike(1e-5, x=0.7, y=-0.3)))).fits[0].proved(False)
    assert bounds.evidence == "measured" and bounds.box[0] > 0.9


def test_a_plant_that_drifts_for_ever_is_only_measured(designed):
    design = designed(pair("1e-6*k*x"), "reach")
    assert design.evidence == "measured" and "k < 1000" in design.notes[-1]


def test_callables_are_only_measured(designed):
    def plant(x, u, w, k):
        return 0.8 * x[0] + 0.3 * u[0] + w

    few = {"model.samples": 300}
    assert designed({**SATURATING, "plant": plant}, "reach", few).evidence == "measured"
    lifted = {**SATURATING, "lifting": {"function": np.tanh}}
    assert designed(lifted, "reach", few).evidence == "measured"


TANK = problem(
    {"h": {"limits": [0.01, 2], "initial": 1.5, "setpoint": 1.0}},
    {"q": {"limits": [0, 2]}},
    {"h": "h + 0.2*(q - sqrt(h)) + w"},
    ["sqrt(h)", "h^2"],
    bound=0.005,
)


@pytest.mark.parametrize("kind", LINEAR)
def test_an_observable_need_be_finite_only_inside_the_region(designed, kind, tmp_path):
    designed(TANK, kind).save(tmp_path / "tank.npz")
    design = load_design(tmp_path / "tank.npz")
    psi = design.model.lifting.observables
    assert psi(np.array([[0.25], [-1.0]])) == pytest.approx(
        np.array([[0.25, 0.5, 0.0625], [-1, 0.1, 1]])
    )
    assert design.evidence == "proved" and simulate(design, 30).guaranteed
