import tomllib

import numpy as np
import pandas as pd
import pytest
import scipy.signal

from kmpc_opt.errors import InputError
from kmpc_opt.logs.records import load_records
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.starter.draft import starter_problem


@pytest.fixture
def frame():
    """A slow, noisy lag from a to b, which settles at b = 20 + 0.5 a."""
    rng = np.random.default_rng(0)
    a = np.repeat(rng.uniform(0, 100, 20).round(), 150)
    b = 20 + scipy.signal.lfilter([0, 0.005], [1, -0.99], a) + rng.normal(0, 0.05, len(a))
    rows = np.arange(len(a))
    extra = {"row": rows, "Set point": a / 2, "spare": 0, "note": "ok"}
    return pd.DataFrame({"Time (ms)": 500 * rows, "a": a, "b": b} | extra)


def columns(table):
    return [signal["column"] for signal in table.values()]


def test_the_guesses(frame, tmp_path):
    frame.to_csv(tmp_path / "log.csv", index=False)
    text = starter_problem(tmp_path / "log.csv", tmp_path / "problems" / "new.toml")
    problem = tomllib.loads(text)
    assert problem["data"] == {"files": ["../log.csv"], "time": "Time (ms)"}
    assert problem["sample_time"] == 10
    assert (columns(problem["states"]), columns(problem["inputs"])) == (["b"], ["a"])
    state = problem["states"]["b"]
    assert state["limits"] == pytest.approx([frame.b.min(), frame.b.max()], abs=0.11)
    assert state["setpoint"] == pytest.approx(frame.b.median(), abs=2)
    assert state["limits"][0] < state["initial"] < state["limits"][1]
    assert state["initial"] != state["setpoint"]
    for remark in (
        '"row": a counter',
        '"Set point": a set-point',
        '"spare": never',
        '"note": text',
    ):
        assert f"#   {remark}" in text


def test_what_is_given_is_kept(frame, tmp_path):
    frame.drop(columns="Time (ms)").to_csv(tmp_path / "log.csv", index=False)
    problem = tomllib.loads(
        starter_problem(tmp_path / "log.csv", states=["A", "b"], inputs=["row"], sample_time=3)
    )
    assert (problem["sample_time"], problem["data"]["time"]) == (3, False)
    assert (columns(problem["states"]), columns(problem["inputs"])) == (["a", "b"], ["row"])
    assert problem["states"]["b"]["setpoint"] == "auto"


def test_names_stay_text(frame, tmp_path):
    odd = {"a": 'in "x" \\ {y} z', "b": "1]\n[plant]\x7f", "spare": "a\nseed = 1"}
    np.savez(tmp_path / "log.npz", **frame.drop(columns="note").rename(columns=odd))
    problem = tomllib.loads(starter_problem(tmp_path / "log.npz", tmp_path / "new.toml"))
    assert list(problem) == ["sample_time", "data", "states", "inputs", "model", "controller"]
    signals = problem["states"] | problem["inputs"]
    assert all(name.isidentifier() for name in signals)
    assert columns(signals) == [odd["b"], odd["a"]]
    named = {name: signal["column"] for name, signal in signals.items()}
    assert load_records(DataSpec(**problem["data"]), tmp_path, named, [], 5.0).rows == len(frame)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"inputs": ["spare"]}, "'spare' never varies"),
        ({"inputs": ["a"], "states": ["a"]}, "named twice"),
        ({"sample_time": -1}, "positive"),
    ],
)
def test_wrong_choices(frame, tmp_path, options, message):
    frame[:400].to_csv(tmp_path / "log.csv", index=False)
    with pytest.raises(InputError, match=message):
        starter_problem(tmp_path / "log.csv", **options)


def test_the_recorded_logs(real_logs):
    sine = tomllib.loads(starter_problem(real_logs / "nd_tclab_sine.csv"))
    assert sine["sample_time"] == 10
    assert (list(sine["states"]), list(sine["inputs"])) == (["T1", "T2"], ["Q1"])
    steps = tomllib.loads(starter_problem(real_logs / "apm_tclab_steps.txt"))
    assert list(steps["states"]) == ["Temperature_1", "Temperature_2"]
    assert list(steps["inputs"]) == ["Heater_1", "Heater_2"]
    with pytest.raises(InputError, match="'Q1': never varies"):
        starter_problem(real_logs / "nd_tclab_step.csv")
