"""When a log earns a guarantee, and which model it is given."""

import numpy as np
import pytest
import scipy.signal

from kmpc_opt import InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.koopman.bounding.misses import chance_of_misses
from kmpc_opt.koopman.identify import identify

ROWS = 1000
TIME = np.arange(ROWS) / ROWS
AUTO = {"state_delays": "auto", "input_delay": "auto", "max_delay": 10}


def steps(seed=0, hold=10):
    return np.repeat(np.random.default_rng(seed).uniform(-1, 1, ROWS), hold)[:ROWS]


def through(u, gains=(0.1,), poles=(0.9,), delay=0):
    return scipy.signal.lfilter([0] * (delay + 1) + list(gains), np.poly(poles), u)


def noise(size, seed=1):
    return np.random.default_rng(seed).normal(0, size, ROWS)


def logged(states, inputs, model, **controller):
    return load_problem(
        {
            "sample_time": 1,
            "data": {"arrays": states | inputs},
            "states": {name: {"initial": 0.1} for name in states},
            "inputs": {name: {} for name in inputs},
            "model": model,
            "controller": {"kind": "reach", **controller},
        }
    )


def doubts(y, u, model):
    design = synthesize(logged({"y": y}, {"u": u}, model))
    failed = [check.name for check in design.checks if not check.passed]
    assert design.guaranteed == (not failed)
    return failed


@pytest.mark.parametrize("model", [{}, AUTO])
class TestDoubts:
    @pytest.mark.parametrize("seed", range(3))
    def test_a_long_stationary_log_has_none(self, model, seed):
        u, coloured = steps(seed), through(noise(0.03, seed), poles=(0.9, 0.7))
        assert doubts(through(u) + coloured + noise(0.003, 9), u, model) == []

    def test_a_short_log(self, model):
        u = steps()[:200]
        assert doubts(through(u) + noise(0.003)[:200], u, model) == ["held_out_long_enough"]

    @pytest.mark.parametrize("end", [0.6, 0.85, 0.9])
    def test_a_log_that_ends_at_rest(self, model, end):
        u = np.where(end > TIME, steps(), 0.3)
        assert doubts(through(u) + noise(0.003), u, model) == ["held_out_moves"]

    @pytest.mark.parametrize(("offset", "gain"), [(0.1, 0), (-0.3, 0), (0, 0.3)])
    def test_a_log_that_drifts(self, model, offset, gain):
        y = through(steps() * (1 + gain * TIME)) + offset * TIME + noise(0.005)
        assert "no_drift" in doubts(y, steps(), model)

    def test_a_log_that_grows_noisier(self, model):
        y = through(steps()) + noise(0.003) * np.where(TIME > 0.86, 3, 1)
        assert doubts(y, steps(), model) == ["held_out_covered"]


def test_runs_that_each_end_at_rest_do_not_pass_for_movement():
    inputs = [np.where(TIME < 0.6, steps(seed), level) for seed, level in enumerate((-0.5, 0.5))]
    runs = [{"y": through(u) + noise(0.003), "u": u} for u in inputs]
    problem = load_problem(logged({"y": []}, {"u": []}, {}), {"data.arrays": runs})
    assert [check.name for check in identify(problem).checks if not check.passed] == [
        "held_out_moves"
    ]


def test_the_bundled_log_is_guaranteed():
    assert synthesize(load_problem("heater")).guaranteed


def test_the_chance_of_misses_is_that_of_random_draws():
    draws = np.random.default_rng(0).random((20_000, 50, 2))
    misses = (draws[:, 40:] > draws[:, :40].max(axis=1, keepdims=True)).any(axis=2).sum(axis=1)
    for count in (0, 1, 2, 3):
        assert chance_of_misses(count, 10, 40, 2) == pytest.approx(
            (misses >= count).mean(), abs=0.01
        )


def test_an_unmeasured_state_lives_in_the_history():
    y = through(steps(), (0.02, 0.01), (0.9, 0.7), delay=3)
    found = identify(logged({"y": y}, {"u": steps()}, AUTO))
    assert found.evidence.reads == (((0, 0), (0, 1), (1, 3), (1, 4)),)
    matrices = found.fits[0].model.matrices()
    terms = np.hstack([matrices[name] for name in ("A", "A_d", "B")])[0]
    assert terms == pytest.approx([1.6, -0.63, 0.02, 0.01])


def test_each_path_gets_its_own_dead_time(tmp_path):
    u, v = steps(0), steps(1, hold=7)
    top = through(u, delay=1) + through(v, (-0.05,), delay=3) + through(noise(0.01))
    bottom = through(0.4 * u, poles=(0.8,), delay=7) + through(v, poles=(0.8,))
    states = {"top": top, "bottom": bottom + through(noise(0.01, 2), poles=(0.8,))}
    problem = logged(states, {"u": u, "v": v}, AUTO)
    assert identify(problem).evidence.reads == (((0, 0), (2, 1), (3, 3)), ((1, 0), (2, 7), (3, 0)))
    equations = {
        "top": "0.9*top + 0.1*u[-1] - 0.05*v[-3]",
        "bottom": "0.8*bottom + 0.04*u[-7] + 0.1*v",
    }
    synthesize(load_problem(problem, {"plant": equations})).save(tmp_path / "design.npz")
    design = load_design(tmp_path / "design.npz")
    assert np.count_nonzero(design.model.system.B) == 4
    result = simulate(design, 60)
    assert result.guaranteed and np.abs(result.states[-1]).max() < 0.01


def test_the_papers_controllers_get_one_state_delay():
    y = through(steps(), (0.05, 0.05), (0.5, 0.3)) + noise(0.001)
    model = {"state_delays": "auto", "max_delay": 5}
    evidence = identify(logged({"y": y}, {"u": steps()}, model, kind="r-kmpc")).evidence
    assert evidence.chosen is None and len(evidence.lags[0]) <= 2


def test_the_plain_model_serves_where_the_richer_one_leaves_no_room():
    rng = np.random.default_rng(1)
    u = np.repeat(rng.uniform(-1, 1, 134), 15)[:2000]
    rng.random(182)
    y = through(u, (-0.1, 0.14), (0.8, 0.8)) + rng.normal(0, 0.02, (4, 2000))[3]
    problem = logged({"y": y}, {"u": u}, AUTO | {"max_delay": 20}, horizon=30)
    assert identify(problem).evidence.chosen is not None
    design = synthesize(problem)
    assert len(design.model.system.input_lags) == 1 and "leaves less room" in design.notes[-1]


def test_input_delay_takes_a_list():
    y = through(steps(), (0.06, 0, 0.04), delay=1)
    problem = logged({"y": y}, {"u": steps()}, {"input_delay": [3, 1]})
    assert synthesize(problem).model.matrices()["B"][0] == pytest.approx([0.06, 0.04])
    tables = {
        "sample_time": 1,
        "states": {"y": {"limits": [-1, 1]}},
        "inputs": {"u": {"limits": [-1, 1]}},
        "model": {"input_delay": [1, 3], "samples": 300},
        "plant": lambda x, u, w, k: 0.9 * x[0] + 0.06 * u[-1] + 0.04 * u[-3],
    }
    assert identify(load_problem(tables)).fits[0].model.matrices()["B"][0] == pytest.approx(
        [0.06, 0.04]
    )
    with pytest.raises(InputError, match="differs from the delays"):
        load_problem(tables | {"plant": {"y": "0.9*y + u[-1]"}})
    with pytest.raises(InputError, match="input_delay"):
        load_problem(tables, {"model.input_delay": []})
