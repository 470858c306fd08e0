"""relift's model from callables and from logs."""

import functools
import json
import math
from math import exp
from pathlib import Path

import numpy as np
import pytest

from kmpc_opt import InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.koopman.stages import Stages


def of_callable(plant, **tables):
    return load_problem(
        {
            "sample_time": 0.1,
            "states": {
                "a": {"limits": [-2, 2], "initial": 1.2},
                "b": {"limits": [-3, 3], "setpoint": "auto"},
            },
            "inputs": {"u": {"limits": [-4, 4]}},
            "disturbances": {"w": {"bound": 0.002, "signal": "0.002*sin(k)"}},
            "plant": plant,
            "model": {"state_delays": [2], "samples": 1000},
            "controller": {"kind": "relift"},
            **tables,
        }
    )


def swing(force):
    def plant(x, u, w, k):
        a, b = x[0]
        return [a + 0.1 * b, b + 0.1 * (force(a, x[-2][1], u[0][0]) - 0.2 * b) + w[0]]

    return plant


def with_arrays(x, u, w, k):
    following = np.zeros(2)
    following[:] = np.array([[1, 0.1], [0, 0.9]]) @ x[0] + 0.1 * np.sin(x[-2])
    following[1] += float(np.clip(u[0], -3, 3)[0]) / 10 + w[0] + 0.01 * np.cos(k)
    return following


class Rig:
    def __call__(self, x, u, w, k):
        return np.array([x[0, 0] + 0.1 * x[0, 1], max(math.tanh(x[-2, 1]), -0.5) + u[0, 0]])


def branching(a, b, u):
    return 2 * math.sin(a) - 0.1 * b * abs(b) + (3 if u > 3 else u) * (1 + 0.2 * a)


TRACEABLE = [
    swing(lambda a, b, u: np.sin(a) - b**3 / 9 + np.maximum(u, -3)),
    swing(lambda a, b, u: 2 * math.sin(a) + exp(-a * a) * b + u),
    functools.partial(with_arrays),
    Rig(),
]


def source(problem):
    return next(sources_of(problem, Stages()))


def error_on_fresh_points(found, plant):
    model, rng = found.model, np.random.default_rng(7)
    x, u, w = (rng.uniform(-1, 1, (300, *shape)) for shape in ((3, 2), (1, 1), (1,)))
    x, u, k = x * [2, 3], 4 * u, np.arange(300)
    true = model.frame.scale_states(np.array(list(map(plant, x, u, 0.002 * w, k))))
    scaled = model.frame.scale_states(x[:, [0, -2]]), model.frame.scale_inputs(u), w
    return np.abs(model.predict_states(*scaled, 1.0 * k) - true).max(axis=0)


@pytest.mark.parametrize("plant", TRACEABLE)
def test_arithmetic_is_traced(plant):
    found = source(of_callable(plant))
    assert (found.model.fit, found.bounds.evidence) == ("traced", "measured")
    assert error_on_fresh_points(found, plant).max() < 1e-14


def test_a_trace_that_differs_from_the_plant_is_dropped():
    plant = swing(lambda a, b, u: u + (a**3 if isinstance(a, float) else a))
    assert source(of_callable(plant)).model.names == ("a", "b", "a^3")


@pytest.mark.parametrize(
    ("force", "most"),
    [
        (branching, 1e-5),
        (lambda a, b, u: u + math.erf(a) / (2 + math.cos(a + b)), 2e-3),
        (lambda a, b, u: math.sin(a) + (u if u < 0.37 else 0.3 * u + 0.259), 1e-5),
    ],
)
def test_a_plant_that_cannot_be_traced_is_fitted_and_controlled(force, most, tmp_path):
    found = source(problem := of_callable(swing(force)))
    assert found.model.fit == "sparse" and found.bounds.box.max() < most
    assert (error_on_fresh_points(found, swing(force)) <= found.bounds.box).all()
    design = synthesize(problem)
    result = simulate(design, 80)
    assert result.guaranteed and result.violations == 0 and abs(result.states[-1, 0]) < 0.02
    design.save(tmp_path / "design.npz")
    step = load_design(tmp_path / "design.npz").controller().step(result.states[0])
    assert step.u == pytest.approx(result.inputs[0])


def test_a_jump_that_no_term_follows_is_left_to_the_residual():
    plant = swing(lambda a, b, u: u + math.sin(a) - (0.2 if b > 0 else -0.2 if b < 0 else 0))
    result = simulate(synthesize(of_callable(plant)), 80)
    assert result.guaranteed and result.violations == 0 and abs(result.states[-1, 0]) < 0.2


def logged(following, noise, lifting=None, rows=1500):
    rng = np.random.default_rng(0)
    u, y = np.repeat(rng.uniform(-1, 1, rows), 8)[:rows], np.zeros(rows)
    for k in range(rows - 1):
        pasts = (np.r_[0, 0, 0, signal[: k + 1]] for signal in (y, u))
        y[k + 1] = following(*pasts, k) + rng.uniform(-noise, noise)
    return {
        "sample_time": 1,
        "data": {"arrays": {"y": y, "u": u}},
        "states": {"y": {"initial": -0.3, "setpoint": 0.4}},
        "inputs": {"u": {}},
        "lifting": lifting or {},
        "controller": {"kind": "relift"},
    }


def bilinear(y, u, k):
    return 0.8 * y[-1] + 0.2 * u[-1] * (1 + 0.5 * y[-1])


@pytest.mark.parametrize("rows", [100, 1500])
def test_a_linear_log_gets_no_other_terms(rows):
    tables = logged(lambda y, u, k: 0.7 * y[-1] + 0.3 * u[-1], 0.05, {"polynomial": 3}, rows)
    assert source(load_problem(tables)).model.names == ("y",)


def test_a_bilinear_log_gets_its_product_and_its_steady_state():
    design = synthesize(load_problem(logged(bilinear, 0.002)))
    assert design.model.names == ("y", "y*u") and design.guaranteed
    assert design.steady_input["u"] == pytest.approx(0.4 / 1.2, abs=0.002)
    assert 0.002 <= design.bounds.box[0] * design.model.frame.unit[0] < 0.003
    rest = np.zeros((1, 1, 1))
    assert abs(design.model.predict_states(rest, rest, np.zeros((1, 0)))) < 1e-12


def test_a_curved_input_is_found_behind_its_dead_time():
    tables = logged(lambda y, u, k: 0.8 * y[-1] + 0.2 * u[-4] + 0.15 * u[-4] ** 2, 0.002)
    tables["model"] = {"state_delays": "auto", "input_delay": "auto", "max_delay": 6}
    found = source(load_problem(tables))
    assert "u[-3]^2" in found.model.names
    assert found.bounds.box[0] * found.model.frame.unit[0] < 0.003


def test_observables_may_read_inputs_delays_and_the_step(kmpc):
    terms = ["atan(5*u[-2])*y[-1]", "sin(0.3*k)"]

    def following(y, u, k):
        return 0.6 * y[-1] + 0.4 * u[-1] + 0.05 * (np.arctan(5 * u[-3]) * y[-2] + np.sin(0.3 * k))

    tables = logged(following, 0.001, {"observables": terms})
    design = synthesize(load_problem(tables))
    assert set(design.model.names) == {"y", *terms}
    assert design.bounds.box[0] * design.model.frame.unit[0] < 0.002
    assert simulate(design, 30).residuals_beyond_bound == 0

    np.savez("log.npz", **tables["data"]["arrays"])
    text = 'sample_time = 1\ndata.files = "log.npz"\nstates.y = {}\ninputs.u = {}\n'
    Path("log.toml").write_text(f"{text}lifting.observables = {terms}", encoding="utf-8")
    errors = json.loads(kmpc("fit", "log.toml", "--json", "--out", "fit").out)["errors"]["y"]
    assert errors["multi_step_rms"] < 0.002 and Path("fit/residuals.png").is_file()


@pytest.mark.parametrize("traceable", [True, False])
def test_a_callable_lifting_is_not_needed_once_saved(traceable, tmp_path):
    def lifting(x):
        return [math.atan(6 * x[0]) if traceable or x[0] > -9 else 0.0]

    def following(y, u, k):
        return 0.7 * y[-1] + 0.4 * u[-1] - 0.1 * math.atan(6 * y[-1])

    design = synthesize(load_problem(logged(following, 0.001, {"function": lifting})))
    assert ("function[0]" in design.model.names) == traceable
    assert any("not plain arithmetic" in note for note in design.notes) != traceable
    design.save(tmp_path / "design.npz")
    loaded = load_design(tmp_path / "design.npz")
    assert loaded.controller().step([0.1]).u == pytest.approx(design.controller().step([0.1]).u)


def test_a_plant_beside_the_logs_adds_its_unlogged_disturbance():
    tables = logged(bilinear, 0.001)
    tables["plant"] = {"y": "0.8*y + 0.2*u*(1 + 0.5*y) + w"}
    tables["disturbances"] = {"w": {"bound": 0.01, "signal": "0.01"}}
    design = synthesize(load_problem(tables))
    assert design.evidence == "measured"
    assert design.model.matrices()["D"] == pytest.approx(1, abs=0.01)
    assert simulate(design, 40).guaranteed


def test_a_start_beyond_the_logs_is_refused_at_every_design():
    stages, problem = Stages(), load_problem(logged(bilinear, 0.002))
    synthesize(problem, stages)
    with pytest.raises(InputError, match="region that the logs cover"):
        synthesize(load_problem(problem, {"states.y.initial": 9}), stages)
