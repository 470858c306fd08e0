"""Set-points, loads, rates, noise, lost samples and recovery, on plants written out again here."""

import csv
import json

import numpy as np
import pytest
from loops import Loop
from plants import LINEAR_KINDS

import kmpc_opt
from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.studies.verify.replay import load_run, replay

START, TRACKING = [-1.0, 1.0], {"controller.tracking": True}


def pendulum(w=lambda k: 0.0, gain=1.0, load=0.0):
    def plant(x, u, k):
        (speed, angle), pull = x[-1], 0.49 * np.sin(x[-3][1])
        return speed + pull + 0.1 * (gain * u[-1][0] + load) + w(k), angle + 0.1 * speed + w(k)

    return plant


def chemostat(x, u, k):
    def growth(s):
        return 0.53 * s / (0.12 + s + 0.45 * s**2)

    (biomass, substrate), (dilution,) = x[-1], u[-1]
    fed = dilution * (4.05 - substrate) - 2.5 * biomass * growth(substrate)
    return biomass + 0.25 * biomass * (growth(x[-5][1]) - dilution), substrate + 0.25 * fed


def inside(loop):
    return (np.abs(loop.states) <= [1.5, 1.2]).all() and np.abs(loop.inputs).max() <= 5


def test_set_points_across_the_range_are_reached_with_no_new_design(designed):
    loop = Loop(designed("pendulum", "auto", TRACKING), pendulum(), START)
    for angle in (0.9, -0.9, 0.3):
        loop.run(120, reference={"x2": angle})
        assert loop.x[-1] == pytest.approx([0, angle], abs=1e-3)
        assert loop.steps[-1].target["x2"] == pytest.approx(angle, abs=1e-6)
        assert loop.u[-1][0] == pytest.approx(-4.9 * np.sin(angle), abs=1e-2)
    assert inside(loop) and all(step.guaranteed for step in loop.steps)


@pytest.mark.parametrize("asked", [3.0, 1e12])
def test_a_set_point_out_of_reach_leads_to_a_safe_steady_state_near_the_limit(designed, asked):
    loop = Loop(designed("pendulum", "auto", TRACKING), pendulum(lambda k: 0.01), START)
    loop.run(150, reference={"x2": asked})
    assert 0.95 < loop.steps[-1].target["x2"] < 1.2 and inside(loop)


def test_an_unstable_plant_is_moved_far_and_held_with_no_offset(designed):
    loop = Loop(
        designed("chemostat", None, {"controller.offset_free": True}), chemostat, [0.3, 3.2]
    )
    for substrate in (1.5, 0.3, 2.8):
        loop.run(250, reference={"substrate": substrate})
        assert loop.x[-1][1] == pytest.approx(substrate, abs=1e-3)
    assert all(step.guaranteed for step in loop.steps)


@pytest.mark.parametrize("offset_free", [False, ["x2"]])
def test_a_constant_load_leaves_an_offset_only_without_the_key(designed, offset_free):
    changes = {"plant.x1": "x1 + 0.49*sin(x2[-2]) + 0.1*(u + d)", "plant.x2": "x2 + 0.1*x1"}
    changes |= {"disturbances": {"d": {"bound": 0.5}}, "controller.offset_free": offset_free}
    changes |= {"states.x1.initial": 0.0, "states.x2.initial": 0.2}
    loop = Loop(designed("pendulum", "relift", changes), pendulum(load=0.5), [0, 0.2]).run(200)
    assert abs(loop.x[-1][1]) < 1e-4 if offset_free else abs(loop.x[-1][1]) > 0.05


@pytest.mark.parametrize("gain", [0.8, 1.2])
def test_a_wrong_gain_leaves_no_offset(designed, gain):
    changes = {"plant.x1": "x1 + 0.49*sin(x2[-2]) + 0.1*(1 + g)*u", "plant.x2": "x2 + 0.1*x1"}
    changes |= {"disturbances": {"g": {"bound": 0.2}}, "controller.offset_free": ["x2"]}
    loop = Loop(designed("pendulum", "auto", changes), pendulum(gain=gain), START)
    loop.run(250, reference={"x2": 0.25})
    assert loop.x[-1][1] == pytest.approx(0.25, abs=1e-4) and inside(loop)


def test_a_rate_and_a_curved_limit_hold_where_they_bind(designed):
    energy = {"expression": "x1^2 + 0.3*sin(x2)*u", "limits": [-np.inf, 0.15]}
    changes = {"inputs.u.rate": [1.0, 0.6], "outputs.energy": energy}
    changes |= {"states.x1.initial": 0.0, "states.x2.initial": 0.4}
    changes |= {"disturbances.w.bound": 0.002}
    changes |= {"outputs.fall": {"expression": "x1^3 + x1", "limits": [-0.2, np.inf]}}
    loop = Loop(
        designed("pendulum", "auto", changes),
        pendulum(lambda k: 0.002 * (-1) ** (k // 6)),
        [0, 0.4],
    )
    moves, speed = np.diff(loop.run(80).inputs[:, 0]), loop.states[:, 0]
    assert -1 <= moves.min() < -0.999 and moves.max() <= 0.6
    assert -0.2 <= (speed**3 + speed).min() < -0.19


def test_limits_hold_for_the_true_state_under_a_sensor_that_hides_them(designed):
    changes = TRACKING | {"states.x1.noise": 0.01, "states.x2.noise": 0.01}
    changes |= {"states.x1.region": [-0.4, 0.4], "states.x1.initial": 0.0, "states.x2.initial": 0.5}
    loop = Loop(
        designed("pendulum", "auto", changes), pendulum(lambda k: 0.01 * (-1) ** (k // 9)), [0, 0.5]
    )
    for angle in (-2, 2):
        loop.run(80, lambda k, x: x - 0.01 * np.sign(x), reference={"x2": angle})
    assert 0.37 < np.abs(loop.states[:, 0]).max() <= 0.4 and inside(loop)
    assert all(step.guaranteed for step in loop.steps)


def test_limits_hold_with_two_of_five_samples_lost(designed):
    changes = TRACKING | {
        "states.x1.region": [-0.4, 0.4],
        "states.x1.initial": 0.0,
        "states.x2.initial": 0.5,
    }
    loop = Loop(designed("pendulum", "auto", changes), pendulum(lambda k: -0.01), [0, 0.5])
    loop.run(100, lambda k, x: None if k % 5 > 2 else x, reference={"x2": -2})
    assert 0.33 < np.abs(loop.states[:, 0]).max() <= 0.4 and inside(loop)
    assert [step.status for step in loop.steps].count("predicted") == 40


def test_recovery_brings_the_plant_back_within_the_inputs_limits_and_rates(designed):
    changes = {"controller.recover": True, "inputs.u.rate": 2.5, "states.x2.initial": 0.3}
    loop = Loop(designed("pendulum", "auto", changes), pendulum(), [-1, 0.3]).run(30)
    loop.x[-1] = np.array([-0.3, 1.5])
    kicked = loop.run(120).steps[30]
    assert kicked.status == "recovery" and not kicked.guaranteed and loop.steps[-1].guaranteed
    assert np.abs(loop.x[-1]).max() < 1e-3 and np.abs(loop.inputs).max() <= 5
    assert np.abs(np.diff(loop.inputs[:, 0])).max() <= 2.5 + 1e-12
    result = kmpc_opt.simulate(loop.controller.design, initial=[-0.3, 1.4])
    assert result.summary()["recoveries"] and "no certified plan" in " ".join(result.doubts)


def test_a_disturbance_seen_ahead_costs_less(designed):
    def cost(**keys):
        changes = {"disturbances.w": {"bound": 0.02, "signal": "0.02*sign(sin(0.2*k))", **keys}}
        result = kmpc_opt.simulate(
            designed(
                "pendulum", "relift", changes | {"states.x2.initial": 0.0, "states.x1.initial": 0.0}
            )
        )
        assert result.guaranteed
        return result.J

    assert cost(measured=True, preview=15) < 0.9 * cost()


def test_a_broken_promise_of_a_signal_voids_only_the_old_plan(designed):
    design = designed("pendulum", "auto", {"disturbances.w.measured": True})
    loop = Loop(design, pendulum(lambda k: 0.01), START)
    loop.run(40, signals=lambda k: {"w": [0.01, -0.01, -0.01]})
    assert inside(loop) and all(step.status == "optimal" for step in loop.steps)


@pytest.mark.parametrize(
    ("keywords", "named"),
    [
        ({"reference": {"x2": np.nan}}, "x2 is not finite"),
        ({"reference": {"X2": 0.1}}, "Did you mean 'x2'"),
        ({"reference": {"x2": "0.1"}}, "real numbers"),
        ({"reference": {"x2": [[0.1, 0.2]]}}, "real numbers"),
        ({"reference": 0.1}, "Pass a dict"),
        ({"reference": {"x2": 0.5}, "signals": {"w": [0.0, np.inf]}}, "w is not finite"),
        ({"signals": {"v": 0.0}}, "no measured disturbance"),
        ({"signals": {"w": []}}, "real numbers"),
    ],
)
def test_a_bad_reference_or_signal_leaves_the_controller_as_it_was(designed, keywords, named):
    design = designed("pendulum", "auto", TRACKING | {"disturbances.w.measured": True})
    controller, twin = design.controller(), design.controller()
    controller.step(START), twin.step(START)
    with pytest.raises(InputError, match=named):
        controller.step([-0.9, 0.9], **keywords)
    assert controller.step([-0.9, 0.9]).u == twin.step([-0.9, 0.9]).u


KEYS = {
    "controller.tracking": True,
    "controller.offset_free": ["x2"],
    "controller.recover": True,
    "states.x2.reference": "0.2*floor(k/15)",
    "states.x1.noise": 0.002,
    "inputs.u.rate": 4.5,
    "disturbances.w.measured": True,
    "outputs.energy": {"expression": "x1^2 + x2^2", "limits": [-1, 3]},
}


@pytest.mark.parametrize("kind", LINEAR_KINDS)
@pytest.mark.parametrize("key", KEYS)
def test_another_controller_refuses_a_key_by_name(kind, key):
    with pytest.raises(InputError, match=f"{kind} cannot honour {key}.*relift"):
        synthesize(load_problem("pendulum", {"controller.kind": kind, key: KEYS[key]}))


@pytest.mark.parametrize("held", [True, ["x1", "x2"], ["x3"]])
def test_states_to_hold_must_be_known_and_no_more_than_the_inputs(held):
    with pytest.raises(InputError, match="offset_free"):
        load_problem("pendulum", {"controller.offset_free": held})


def test_every_key_passes_through_the_commands(designed, kmpc, tmp_path):
    design = designed("pendulum", "auto", KEYS)
    design.save(tmp_path / "all.npz")
    ran = kmpc("run", "all.npz", "--steps", 40, "--out", "out", "--json")
    assert ran.json["guaranteed"] and ran.json["J"] == kmpc_opt.simulate(design, 40).J
    assert min(ran.json["margins"]["energy"], ran.json["margins"]["u rate"]) >= 0
    rows = list(csv.DictReader((tmp_path / "out/trajectory.csv").read_text().splitlines()))
    row = {key: float(value) for key, value in rows[35].items() if key != "status"}
    assert row["energy"] == pytest.approx(row["x1"] ** 2 + row["x2"] ** 2)
    assert row["x2_reference"] == 0.4 and 0 < abs(row["x1_measured"] - row["x1"]) <= 0.002
    assert (tmp_path / "out/outputs.png").exists()

    guide = kmpc("export", "all.npz", "--step", 20, "-o", "step.lp", "--json").json
    assert "output_limit" in (tmp_path / "step.lp").read_text()
    assert kmpc_opt.solve(tmp_path / "step.lp").objective == pytest.approx(
        guide["objective"], rel=1e-5
    )

    found = kmpc("verify", "all.npz", "--runs", 6, "--steps", 40, "--out", "worst", "--json")
    assert found.code == 0 and found.json["guaranteed"]
    saved = json.loads((tmp_path / "worst/worst_run.json").read_text())
    assert saved["format"] >= 2 and any(saved["noise"]["x1"]) and any(saved["references"]["x2"])
    again = kmpc("verify", "all.npz", "--replay", "worst/worst_run.json")
    assert again.code == 0
    path = tmp_path / "worst/worst_run.json"
    assert replay(design, load_run(path), path).difference < 1e-9


def test_a_tight_rate_does_not_stop_a_load_from_being_answered(designed):
    tank = {
        "sample_time": 1.0,
        "states": {"h": {"limits": [0.2, 2], "setpoint": 1}},
        "inputs": {"q": {"limits": [0, 5], "rate": 0.1}},
        "disturbances": {"leak": {"bound": 0.3, "signal": "0.3"}},
        "plant": {"h": "h + 0.05*(q[-2] - leak - 2*sqrt(h))"},
        "controller": {"offset_free": True},
    }
    result = kmpc_opt.simulate(designed(tank), 150)
    assert result.guaranteed and result.states[-1, 0] == pytest.approx(1, abs=1e-4)
