import re

import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.problem.problem import bundled_models

PENDULUM = bundled_models()["pendulum"].read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("controller.horizn", 5, "controller.horizn: unknown key.*horizon"),
        ("horizon", 5, "horizon: unknown key.*controller.horizon"),
        ("controler.horizon", 5, "controler: unknown key.*controller"),
        ("states.x1.limit", [0, 1], "states.x1.limit: unknown key.*limits"),
        ("states.x3.initial", 0.0, "unknown name 'x3'"),
        ("plant.x1", "x1 + thetta", "plant.x1: unknown name 'thetta'"),
        ("plant.x3", "0", "plant.x3: unknown state"),
        ("inputs.u.limits", [5, -5], "inputs.u.limits.*reversed"),
        ("inputs.u.limits", [-5, np.nan], "inputs.u.limits.*NaN"),
        ("inputs.u.limits", [-5, np.inf], "inputs.u.region"),
        ("states.x1.initial", 2.0, "states.x1.initial = 2 lies outside the region"),
        ("states.x1.initial", np.nan, "states.x1.initial.*finite"),
        ("states.x1.region", [7, 8], "outside limits"),
        ("disturbances.w.bound", -1, "disturbances.w.bound"),
        ("disturbances.w.signal", "u", "signal: unknown name 'u'"),
        ("controller.kind", "mpc", "r-kmpc"),
        ("controller.horizon", 10**6, "limit of 500"),
        ("controller.horizon", 2.5, "integer"),
        ("controller.scale", "big", "controller.scale.*auto"),
        ("model.state_delays", [3], "read off the equations"),
        ("sample_time", 0, "sample_time"),
        ("format", 2, "newer"),
    ],
)
def test_bad_keys_name_the_file_and_the_cause(key, value, message):
    with pytest.raises(InputError, match=f"pendulum.toml: .*{message}"):
        load_problem("pendulum", {key: value})


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("lifting.observables", ["sin(x2)", "2*sin(x2) - x1"], "dependent.*x1, sin"),
        ("lifting.observables", ["3"], "dependent.*constant"),
        ("lifting.observables", ["log(x2)"], r"log\(x2\) is not finite"),
        ("lifting.polynomial", 100, "limit is 200"),
        ("lifting", {"observables": ["x1", "x2^2"], "include_state": False}, "cannot be recovered"),
        ("states.x1.setpoint", 0.5, "no equilibrium.*x2 still moves"),
        ("plant.x2", "sqrt(x2)", "x2.*not finite"),
    ],
)
def test_faults_that_only_samples_show(key, value, message):
    with pytest.raises(InputError, match=message):
        synthesize(load_problem("pendulum", {key: value}))


def test_a_setpoint_beyond_the_input_says_what_it_would_take():
    changes = {"states.x2.setpoint": 1.0, "inputs.u.limits": [-2, 2]}
    with pytest.raises(InputError, match=f"no admissible input.*u = {-4.9 * np.sin(1):.3f}"):
        synthesize(load_problem("pendulum", changes))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "my plant.toml"
    path.write_text(f"# 20 °C\n{PENDULUM}", encoding=encoding, newline=newline)
    assert load_problem(path).spec == load_problem("pendulum").spec


def test_broken_toml_names_the_line(tmp_path):
    path = tmp_path / "plant.toml"
    path.write_text("seed = 1\nsample_time = 0,1\n")
    with pytest.raises(InputError, match=f"{re.escape(str(path))}.*line 2"):
        load_problem(path)


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(InputError, match=r"pendulm: no such.*pendulum"):
        load_problem("pendulm")
    path = tmp_path / "huge.toml"
    path.write_text("#" * 1_000_001)
    with pytest.raises(InputError, match="limit"):
        load_problem(path)


def test_delays_are_read_off_the_equations():
    plant = load_problem("pendulum", {"plant.x2": "x2 + x1[-5] + u[-3]"}).plant
    assert (plant.state_lags, plant.input_lags) == ((0, 2, 5), (0, 3))


def test_varying_a_problem_leaves_the_original():
    first = load_problem("pendulum")
    second = load_problem(first, {"states.x1.region": (-2, np.float64(2))})
    assert first.spec.states["x1"].region == [-1.5, 1.5]
    assert second.spec.states["x1"].region == [-2, 2]
    assert second.spec.plant == first.spec.plant
