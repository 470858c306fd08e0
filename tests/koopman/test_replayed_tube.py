"""model.bound = "replayed", against closed forms and against fresh runs of the logged plant."""

import json
from pathlib import Path

import numpy as np
import pytest
import scipy.signal
import scipy.stats

from kmpc_opt import InfeasibleError, InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.koopman.bounding.ordered import OrderedResiduals
from kmpc_opt.tubes.replay import replay

LIMIT = 0.5
KINDS = ["reach", "relift"]


def run(choose, steps, seed):
    """A lag behind a hidden one and a dead time, under coloured noise and a noisy sensor."""
    rng = np.random.default_rng(seed)
    load = scipy.signal.lfilter([1], [1, -0.8], rng.normal(0, 0.01, steps))
    x = hidden = last = 0.0
    y, u = rng.normal(0, 0.003, steps), np.zeros(steps)
    for k in range(steps):
        y[k] += x
        u[k] = choose(k, y[k])
        x, hidden, last = 0.85 * x + 0.15 * hidden + load[k], 0.6 * hidden + 0.4 * last, u[k]
    return y, u


STEPS = np.repeat(np.random.default_rng(0).uniform(-1, 1, 1000), 12)
Y, U = run(lambda k, _: STEPS[k], 10_000, 1)


def problem(kind, y=Y, **changes):
    tables = {
        "sample_time": 1,
        "data": {"arrays": {"y": y, "u": U[: len(y)]}},
        "states": {"y": {"limits": [-0.9, LIMIT], "initial": -0.1, "weight": 1}},
        "inputs": {"u": {"limits": [-1, 1], "weight": 0.1}},
        "model": {"state_delays": "auto", "input_delay": "auto", "max_delay": 6},
        "controller": {"kind": kind},
    }
    keys = {key.replace("__", "."): value for key, value in changes.items()}
    return load_problem(tables, {"model.bound": "replayed", **keys})


def scalar_tube(values, pole, asked=0.99):
    tested = np.arange(len(values)) >= 0.85 * len(values)
    one = np.ones((1, 1))
    tube = replay(OrderedResiduals(values[:, None], tested, 1), pole * one, one, one, asked, 20)
    sums = np.r_[0, np.cumsum(pole ** np.arange(20)), 1 / (1 - pole)]
    return tube, tube.margins[:, 0] + tube.box[0] * sums


@pytest.mark.parametrize("asked", [0.9, 0.99])
def test_white_noise_gives_the_normal_quantile_at_each_stage(asked):
    tube, widths = scalar_tube(np.random.default_rng(0).normal(size=50_000), 0.8, asked)
    spread = np.sqrt((1 - 0.64 ** np.r_[:21, np.inf]) / 0.36)
    expected = scipy.stats.norm.ppf((1 + asked) / 2) * spread
    assert (widths >= 0.985 * expected).all() and (widths <= 1.08 * expected).all()
    assert tube.coverage(np.ones(1)) == pytest.approx(asked, abs=0.012)


def test_the_order_of_the_residuals_counts():
    rng = np.random.default_rng(0)
    slow = scipy.signal.lfilter([1], [1, -0.95], rng.normal(size=20_000))
    assert scalar_tube(slow, 0.8)[1][-1] > 2 * scalar_tube(rng.permutation(slow), 0.8)[1][-1]


def test_short_records_are_widened_to_their_coverage():
    rng, spread, held = np.random.default_rng(0), np.sqrt(1 / (1 - 0.9**2)), []
    for _ in range(60):
        width = scalar_tube(rng.normal(size=150), 0.9)[1][-1]
        held.append(1 - 2 * scipy.stats.norm.sf(width / spread))
    assert np.mean(held) >= 0.98


@pytest.mark.parametrize("kind", KINDS)
def test_it_keeps_a_binding_limit_in_half_the_room(kind):
    design, worst = (synthesize(problem(kind, model__bound=b)) for b in ("replayed", "auto"))
    assert (design.evidence, worst.evidence, worst.coverage) == ("replayed", "measured", None)
    assert not design.guaranteed and design.coverage == pytest.approx(0.99, abs=0.01)
    assert all(design.tube_shares[name] <= worst.tube_shares[name] / 2 for name in "yu")

    nearest = LIMIT * (1 - 1.03 * design.tube_shares["y"])
    controller = synthesize(problem(kind, states__y__setpoint=nearest)).controller()
    y = run(lambda _, x: controller.step([x]).u[0], 2500, 2)[0]
    assert (y <= LIMIT).mean() >= 0.98 and y.max() > 0.95 * LIMIT


@pytest.mark.parametrize("kind", KINDS)
def test_each_step_starts_with_the_same_tube(kind):
    controller = synthesize(problem(kind, Y[:2000], model__state_delays=[1, 3])).controller()
    widths = [(plan := controller.step([0.0]).plan).upper - plan.lower for _ in range(5)]
    assert widths[-1][:-1] == pytest.approx(widths[0][:-1]) and widths[0][1].min() > 0.01


@pytest.mark.parametrize("kind", KINDS)
def test_the_test_stretch_moves_the_coverage_and_not_the_tube(kind):
    rough = Y[:4000].copy()
    rough[3420:] = 0.8 * rough[3420:] + np.random.default_rng(3).normal(0, 0.03, 580)
    region = {"states__y__region": [-0.6, 0.6]}
    calm, late = (synthesize(problem(kind, y, **region)) for y in (Y[:4000], rough))
    assert late.tube_size == pytest.approx(calm.tube_size, rel=0.01)
    assert late.coverage < 0.9 < 0.97 < calm.coverage
    assert any("coverage falls short" in note for note in late.notes)
    assert not any("too short" in note for note in late.notes)


@pytest.mark.parametrize("kind", KINDS)
def test_a_short_log_warns_and_its_design_is_saved(kind, tmp_path):
    design = synthesize(problem(kind, Y[:200]))
    assert any("Warning: the log is too short" in note for note in design.notes)
    design.save(tmp_path / "design.npz")
    loaded = load_design(tmp_path / "design.npz")
    assert (loaded.coverage, loaded.evidence) == (design.coverage, "replayed")
    assert simulate(loaded, 5).inputs == pytest.approx(simulate(design, 5).inputs)


@pytest.mark.parametrize("kind", [*KINDS, "auto", "r-kmpc", "a-kmpc"])
def test_a_worst_case_that_does_not_fit_points_to_it(kind):
    keys = {"model__state_delays": [], "model__input_delay": 0, "states__y__setpoint": 0.3}
    with pytest.raises(InfeasibleError, match=r'model\.bound = "replayed"'):
        synthesize(problem(kind, Y[:1000], model__bound="auto", **keys))


@pytest.mark.parametrize("kind", KINDS)
def test_a_tube_that_does_not_fit_names_the_largest_coverage_that_does(kind):
    def near_the_limit(coverage):
        keys = {"model__state_delays": [1], "model__input_delay": 1, "controller__horizon": 8}
        keys |= {"states__y__setpoint": 0.4, "model__coverage": coverage}
        return synthesize(problem(kind, Y[:1000], **keys))

    with pytest.raises(InfeasibleError) as caught:
        near_the_limit(0.99)
    largest = caught.value.details["largest_feasible_coverage"]
    assert f"model.coverage = {largest:g}" in str(caught.value)
    assert "--scale" not in str(caught.value)
    assert near_the_limit(largest).scale == 1
    with pytest.raises(InfeasibleError):
        near_the_limit(round(largest + 0.01, 2))


def test_it_is_refused_where_it_cannot_be_honoured():
    for kind in ("r-kmpc", "a-kmpc"):
        with pytest.raises(InputError, match=rf'{kind} cannot honour.*"replayed".*reach or relift'):
            synthesize(problem(kind))
    with pytest.raises(InputError, match="on logs, and there are none"):
        load_problem("pendulum", {"model.bound": "replayed"})
    for coverage in (0, 1, 99):
        with pytest.raises(InputError, match=r"model\.coverage"):
            problem("reach", model__coverage=coverage)


def test_init_names_it_where_the_worst_case_does_not_fit(kmpc):
    spiky = Y[:1500] + 0.01 * np.random.default_rng(4).standard_t(2, 1500)
    table = np.column_stack([np.arange(1500), spiky, U[:1500]])
    np.savetxt("log.csv", table, delimiter=",", header="time,y,u", comments="")
    assert 'bound = "replayed"' in kmpc("init", "log.csv", "--sample-time", 1).out
    assert '\nbound = "replayed"' in Path("log.toml").read_text(encoding="utf-8")
    facts = json.loads(kmpc("run", "log.toml", "--json").out)
    assert (facts["evidence"], facts["guaranteed"], facts["scale"]) == ("replayed", False, 1)
    assert 0.95 < facts["coverage"] <= 1
