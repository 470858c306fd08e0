import tomllib
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.signal

from kmpc_opt import load_problem, simulate, synthesize
from kmpc_opt.cli.init import DATA_OPTIONS
from kmpc_opt.logs.spec import DataSpec

K = np.arange(150)
U = 37 * (K // 10) % 100
T = 20 + 10 * 0.9**K + scipy.signal.lfilter([0, 0.05], [1, -0.9], U)


def stamps(form):
    return [f"{datetime(2024, 3, 4, 23) + timedelta(minutes=int(k)):{form}}" for k in K]


@pytest.fixture
def init(kmpc):
    def run(columns, *flags, **saving):
        pd.DataFrame(columns).to_csv("log.csv", index=False, **saving)
        return kmpc("init", "log.csv", "--force", "--quiet", *flags)

    return run


def written():
    return tomllib.loads(Path("log.toml").read_text(encoding="utf-8"))


def assert_it_moves():
    design = synthesize(load_problem("log.toml"))
    result, ranges = simulate(design, 60), np.ptp(design.model.frame.admissible, axis=1)
    away = np.abs(result.states - list(design.setpoint.values())) / ranges[: design.model.frame.n]
    assert away[0].max() > 0.02 and away[-1].max() < away[0].max() / 2
    assert result.violations == 0


@pytest.mark.parametrize(
    ("clock", "step"),
    [
        (np.round(45355 + K / 1440, 8), 60),
        (np.round(45355 + K / 1440, 5), 60),
        (739315 + K / 86400, 1),
        (45355 + K / 2, 0.5),
        (1709593200000 + 1000 * K, 1),
        (1709593200 * 10**9 + 10**8 * K, 0.1),
        ([f"{5 * k} s" for k in K], 5),
        ([f"{k / 2}min" for k in K], 30),
        ([str(pd.Timedelta(seconds=2 * k)) for k in K], 2),
    ],
)
def test_the_clocks_unit_is_found(init, clock, step):
    ran = init({"time": clock, "T": T, "u": U})
    assert ran.code == 0 and "Warning" not in ran.out
    assert written()["sample_time"] == step


@pytest.mark.parametrize(
    ("clock", "flag", "value"),
    [
        (stamps("%d/%m/%Y %H:%M:%S"), "--date-format", "%d/%m/%Y %H:%M:%S"),
        (stamps("%H:%M"), "--date-format", "%H:%M"),
        (45355 + K * 60.4 / 86400 + 2e-5 * (K % 2), "--time-unit", "d"),
    ],
)
def test_a_doubt_about_the_clock_names_the_flag_that_settles_it(init, clock, flag, value):
    log = {"time": clock, "T": T, "u": U}
    assert (ran := init(log)).code == 2 and flag in ran.err
    assert init(log, flag, value).code == 0
    assert written()["sample_time"] == 60
    assert_it_moves()


def test_each_key_of_data_is_a_flag(init):
    assert set(DATA_OPTIONS) == set(DataSpec.model_fields) - {"files", "arrays"}
    flags = "--delimiter", ":", "--decimal", ",", "--time", "false", "--max-gap", 9
    assert init({"T": T, "u": U}, *flags, sep=":", decimal=",").code == 0
    options = {"time": False, "max_gap": 9, "decimal": ",", "delimiter": ":"}
    assert written()["data"] == {"files": ["log.csv"], **options}
    assert "--time-unit: should be 'ns'" in init({"T": T, "u": U}, "--time-unit", "years").err


@pytest.mark.parametrize(
    ("mark", "row"), [("Bad", 70), ("I/O Timeout", 0), ("Comm Fail", 149), ("No Data", 1)]
)
def test_a_bad_reading_is_missing_and_reported(init, mark, row):
    marked = [mark if k == row else value for k, value in enumerate(T)]
    second = scipy.signal.lfilter([0, 0.2], [1, -0.8], T - 30)
    ran = init({"T": marked, "y": second, "u": U, "time": K})
    assert list(written()["states"]) == ["T", "y"]
    assert f"left out 1 row with missing values or marks such as {mark!r}" in ran.out


def test_an_unreadable_column_is_not_dropped(init):
    ran = init({"time": K, "T": [*T[:9], "about 30", *T[10:]], "y": T**2, "u": U})
    assert ran.code == 2 and "line 11: 'about 30'" in ran.err


@pytest.mark.parametrize("header", [True, False])
def test_without_an_obvious_input_the_flag_is_named(init, header):
    ran = init({"time": K, "T": T, "z": np.sin(K / 9)}, header=header)
    assert ran.code == 2 and "--input" in ran.err


@pytest.mark.parametrize("plant", ["integrator", "slow integrator", "cart"])
def test_an_integrators_file_shows_a_move(init, plant):
    rng = np.random.default_rng(0)
    if plant == "cart":
        u, v, p = np.zeros((3, 600))
        for k, push in enumerate(np.repeat(rng.uniform(-1, 1, 60), 10)[:-1]):
            u[k] = push - p[k] - v[k]
            v[k + 1], p[k + 1] = v[k] + 0.1 * u[k], p[k] + 0.1 * v[k]
        states = {"v": v, "p": p}
    else:
        u = np.repeat(rng.uniform(-1, 1, 60), 10) + 0.6 * (plant != "integrator")
        states = {"h": np.r_[0, np.cumsum(0.1 * u)[:-1]] + rng.normal(0, 1e-4, 600)}
    assert init({"time": np.arange(600), **states, "u": u}, "--sample-time", 1).code == 0
    assert_it_moves()


@pytest.mark.parametrize("name", ["Ambient (degC)", "T2"])
def test_the_surroundings_are_no_state(init, name):
    rng = np.random.default_rng(0)
    room, u = 20 + np.cumsum(rng.normal(0, 0.02, 600)), np.repeat(rng.uniform(0, 100, 60), 10)
    heated = 20 + scipy.signal.lfilter([0, 0.1], [1, -0.9], u / 2 + room - 20)
    ran = init({"time": np.arange(600), name: room, "T1": heated, "heater": u})
    assert list(written()["states"]) == ["T1"] and f"Left out {name!r}" in ran.out
    assert_it_moves()


def test_a_file_that_cannot_run_is_written_with_the_reason(init):
    ran = init({"time": K[:15], "T": T[:15], "u": U[:15]})
    assert ran.code == 0 and "does not run yet" in ran.out and "too few samples" in ran.out
