import numpy as np
import plants
import pytest

from kmpc_opt import InfeasibleError, InputError, KmpcError, load_problem, simulate, synthesize
from kmpc_opt.koopman.stages import Stages


def design_for(arrays, changes=None):
    return synthesize(load_problem(plants.logged(arrays), changes))


def test_the_model_and_the_steady_input_are_recovered():
    design = design_for(plants.logged_run())
    matrices = design.model.matrices()
    assert (matrices["A"].item(), matrices["B"].item()) == pytest.approx((0.9, 0.05), rel=5e-3)
    assert design.steady_input["q"] == pytest.approx(40, abs=0.1)
    result = simulate(design, 60)
    assert result.summary()["simulated"] == "model"
    assert result.guaranteed and result.violations == 0
    assert result.states[-1, 0] == pytest.approx(40, abs=0.3)


@pytest.mark.parametrize("delay", [0, 2, 7])
def test_auto_finds_the_dead_time(delay):
    auto = {"model.input_delay": "auto", "model.state_delays": "auto"}
    system = design_for(plants.logged_run(delay=delay), auto).model.system
    assert (system.state_lags, system.input_lags) == ((0,), (delay,))


def test_kelvin_gives_what_celsius_gives():
    run = plants.logged_run()
    kelvin = {"states.T": {"limits": [298.15, 328.15], "initial": 303.15, "setpoint": 313.15}}
    first = simulate(design_for(run), 30)
    second = simulate(design_for({**run, "T": run["T"] + 273.15}, kelvin), 30)
    assert second.inputs == pytest.approx(first.inputs, abs=1e-4)


def test_no_sample_spans_two_runs():
    runs = [plants.logged_run(400, seed=seed) for seed in range(4)]
    assert min(abs(run["T"][-1] - 30) for run in runs[:-1]) > 1
    design = design_for(runs)
    assert design.bounds.box[0] * design.model.frame.unit[0] < 0.05


def test_a_late_change_of_the_plant_shows_as_misses_and_is_covered():
    run = plants.logged_run()
    run["T"][1350:] += np.random.default_rng(1).uniform(-0.1, 0.1, 150)
    design = design_for(run)
    assert design.bounds.miss_rate > 0.2
    assert design.bounds.box[0] * design.model.frame.unit[0] > 0.15


def test_a_design_from_logs_controls_the_true_plant():
    design = design_for(plants.logged_run(), {"plant": {"T": "0.9*T + 2 + 0.05*q[-3]"}})
    result = simulate(design, 60)
    assert result.summary()["simulated"] == "plant"
    assert result.guaranteed and result.tube_exits == 0
    assert result.states[-1, 0] == pytest.approx(40, abs=0.05)


def test_limits_beyond_the_data_get_a_warning_and_a_region_beyond_it_no_guarantee():
    wide = {"states.T.limits": [0, 100]}
    design = design_for(plants.logged_run(), wide)
    assert design.guaranteed and any("limits of T go beyond" in note for note in design.notes)
    assert not design_for(plants.logged_run(), {**wide, "states.T.region": [0, 100]}).guaranteed


@pytest.mark.parametrize(
    ("arrays", "changes", "message"),
    [
        ({**plants.logged_run(), "q": np.full(1500, 50.0)}, {}, "input q .* never varies"),
        (plants.logged_run(60), {"model.input_delay": 45}, "too few samples"),
        (plants.logged_run(), {"inputs.q.limits": [0, 30]}, r"no admissible input.*q = (39\.9|40)"),
        (plants.logged_run(), {"states.T.column": "Temp"}, "Temp"),
    ],
)
def test_refusals_give_the_reason(arrays, changes, message):
    with pytest.raises(InputError, match=message):
        design_for(arrays, changes)


def test_an_unlogged_disturbance_is_sampled_from_the_plant():
    changes = {
        "plant": {"T": "0.9*T + 2 + 0.05*q[-3] + 2*w"},
        "disturbances": {"w": {"bound": 0.1, "signal": "0.1*sign(sin(0.2*k))"}},
    }
    design = design_for(plants.logged_run(), changes)
    assert design.model.matrices()["D"].item() == pytest.approx(2, rel=0.02)
    result = simulate(design, 60)
    assert result.guaranteed and result.tube_exits == 0


@pytest.mark.parametrize("draught", [np.zeros(1500), 20 + np.sin(np.arange(1500))])
def test_a_disturbance_that_the_logs_do_not_cover_voids_the_guarantee(draught):
    run = {**plants.logged_run(), "draught": draught}
    design = design_for(run, {"disturbances": {"w": {"bound": 1, "column": "draught"}}})
    assert "w does not range from 0 to half of its bound" in design.doubts[0]


def test_a_log_under_feedback_needs_movement_of_its_own():
    def design(dither):
        rng, T, q = np.random.default_rng(0), np.full(1001, 40.0), np.full(1001, 40.0)
        for k in range(1000):
            q[k] = 40 - 5 * (T[k] - 40) + dither * rng.normal()
            T[k + 1] = 0.9 * T[k] + 2 + 0.05 * q[k] + rng.uniform(-0.05, 0.05)
        changes = {"model.input_delay": 0, "states.T.initial": 40, "controller.scale": "auto"}
        return design_for({"time": 2.0 * np.arange(1001), "T": T, "q": q}, changes)

    with pytest.raises(InputError, match=r"q barely moves.*under feedback"):
        design(0.0)
    assert "inputs_excited failed" in " ".join(design(0.01).doubts)
    assert design(5.0).guaranteed


@pytest.mark.parametrize("stray", [0.0, -9999.0])
def test_a_stray_reading_is_located(stray, caplog):
    run = plants.logged_run()
    assert not any("jumps" in note for note in design_for(run).notes)
    run["T"][700] = stray
    with pytest.raises(KmpcError):
        design_for(run)
    assert f"T jumps to {stray:g} at 1400 s in log 1" in caplog.text


def test_a_delay_at_the_end_of_the_search_gets_a_warning():
    changes = {"model.input_delay": "auto", "model.max_delay": 3}
    assert "raise model.max_delay" in design_for(plants.logged_run(), changes).notes[-1]


def calm_log(effect, bound, **model):
    """A plant with an effect of w, and its log at w = 0, in which x moves slowly."""
    u, x = np.repeat(np.random.default_rng(0).uniform(-0.9, 0.9, 200), 4), np.zeros(800)
    for k in range(1, 799):
        x[k + 1] = 0.8 * x[k] + 0.1 * x[k - 1] + 0.4 * u[k]
    return load_problem(
        {
            "sample_time": 1,
            "states": {"x": {"limits": [-1, 1]}},
            "inputs": {"u": {"limits": [-0.9, 0.9]}},
            "disturbances": {"w": {"bound": bound}},
            "plant": {"x": f"0.8*x + 0.1*x[-1] + 0.4*u + {effect}"},
            "data": {"arrays": {"x": x, "u": u}},
            "model": model,
        }
    )


def test_an_effect_that_a_constant_history_hides_is_refused():
    with pytest.raises(InfeasibleError):
        synthesize(calm_log("w*(x - x[-1])", 0.5))


@pytest.mark.parametrize(
    ("effect", "peak"),
    [("w*(x - x[-1])", 2), ("w*(u - u[-4])", 1.8), ("w*x[-5]*x", 1), ("w*x*floor(k/900)", 1)],
)
def test_an_unlogged_effect_is_bounded_over_the_region_at_every_lag_and_step(effect, peak):
    design = synthesize(calm_log(effect, 0.02, state_delays=[1], input_delay=0))
    covered = design.bounds.box[0] + abs(design.model.D.item())
    assert 0.02 * peak <= covered <= 0.025 * peak


@pytest.mark.parametrize("starts", [(35, 54.9), (54.9, 35)])
def test_a_start_beyond_the_log_is_refused_whatever_was_designed_before(starts):
    run, stages = plants.logged_run(), Stages()
    tables = plants.logged({**run, "T": 40 + (run["T"] - 40) / 2})
    for start in starts:
        problem = load_problem(tables, {"states.T.initial": start})
        if start == 35:
            assert synthesize(problem, stages).guaranteed
        else:
            with pytest.raises(InputError, match=r"initial = 54\.9 .* that the logs cover"):
                synthesize(problem, stages)
    assert stages.computed["identification"] == 1


@pytest.mark.parametrize("delays", [{}, {"state_delays": "auto", "input_delay": "auto"}])
@pytest.mark.parametrize(("count", "rows"), [(200, 6), (200, 2), (8, 5)])
def test_short_runs_give_the_model_and_one_note(count, rows, delays):
    rng, runs = np.random.default_rng(0), []
    for _ in range(count):
        x, u = rng.uniform(-1, 1, (2, rows))
        for k in range(rows - 1):
            x[k + 1] = 0.9 * x[k] + 0.2 * u[k]
        runs.append({"x": x, "u": u})
    signals = {"states": {"x": {}}, "inputs": {"u": {}}, "model": delays}
    design = synthesize(load_problem({"sample_time": 1, "data": {"arrays": runs}, **signals}))
    matrices = design.model.matrices()
    assert (matrices["A"].item(), matrices["B"].item()) == pytest.approx((0.9, 0.2))
    assert len([note for note in design.notes if "arrays[" in note]) == 1


def test_delays_found_for_one_controller_are_not_kept_for_another():
    tables, stages = plants.logged(plants.logged_run(delay=0)), Stages()
    for kind in ("reach", "r-kmpc"):
        changes = {"model": {"state_delays": "auto"}, "controller.kind": kind}
        synthesize(load_problem(tables, changes), stages)
    assert stages.computed["identification"] == 2
