"""What a run counts as past a limit, at the samples and between them."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

import kmpc_opt
from kmpc_opt.problem.plant import PATH_POINTS
from kmpc_opt.report.text import run_text
from kmpc_opt.simulation.limits import Limits


def design_of(**tables):
    return kmpc_opt.synthesize(kmpc_opt.load_problem({"sample_time": 1.0, **tables}))


@pytest.mark.parametrize("unit", [1e-12, 1.0, 1e12])
@pytest.mark.parametrize("far_end", [2.0, 1e20, np.inf])
def test_a_tolerance_follows_neither_the_unit_nor_the_far_limit(unit, far_end):
    setpoint = unit * np.array([0.6])
    limits = Limits.about(unit * np.array([[0.0, far_end]]), setpoint, setpoint)
    assert limits.passed(unit * np.array([[-1e-7], [-1e-11]])).ravel().tolist() == [True, False]


def test_a_huge_output_at_one_step_does_not_forgive_a_small_excess_at_another():
    design = design_of(
        states={"x": {"limits": [-1, 1]}},
        inputs={"u": {"limits": [-1, 1]}},
        plant={"x": "0.5*x + u"},
        outputs={"y": {"expression": "x^3", "limits": [-0.5, 0.5]}},
    )
    run = kmpc_opt.simulate(design, 2)
    assert replace(run, states=np.array([[0.0], [0.8], [1e6]])).violations == 2


@pytest.fixture(scope="module")
def braking():
    """A mass that is too fast to stop short of its limit, but is back inside at the next sample."""
    return design_of(
        states={"x": {"limits": [-1, 1], "initial": 0.9}, "v": {"limits": [-5, 5], "initial": 1.5}},
        inputs={"u": {"limits": [-4, 4]}},
        dynamics={"x": "v", "v": "u"},
        outputs={
            "twice": {"expression": "2*x", "limits": [-2.2, 2.2]},
            "late": {"expression": "x[-1]", "limits": [-1.01, 1.01]},
        },
    )


def test_a_peak_between_samples_is_reported_and_is_no_violation(braking):
    run = kmpc_opt.simulate(braking, 10)
    peak = 0.9 - 1.5**2 / (2 * run.inputs[0, 0])
    expected = {"x": peak, "twice": 2 * peak}
    assert run.summary()["peaks_between_samples"] == pytest.approx(expected, abs=1e-3)
    assert peak > 1.15 and run.violations == 0 and run.guaranteed
    assert "between samples, past a limit: x = 1.2" in run_text(run)


def test_a_run_that_stays_inside_has_no_peak(braking):
    run = kmpc_opt.simulate(braking, 10, initial=[1.0, 0.0])
    assert run.peaks_between_samples == {} and "Peaks" not in run_text(run)


def test_a_transfer_function_that_rings_between_samples_has_a_peak():
    design = design_of(
        states={"y": {"limits": [-1, 1], "initial": 0.0, "setpoint": 0.9}},
        inputs={"u": {"limits": [-2, 2]}},
        transfer={"y": "25*u/(s^2 + 3*s + 25)"},
    )
    run = kmpc_opt.simulate(design, 10)
    overshoot = np.exp(-0.3 * np.pi / np.sqrt(1 - 0.3**2))
    expected = run.inputs[0, 0] * (1 + overshoot)
    assert run.peaks_between_samples == pytest.approx({"y": expected}, abs=1e-3)
    assert run.violations == 0


@pytest.mark.parametrize(
    ("text", "numerator", "denominator", "delay"),
    [
        ("(1 - 2*s)*exp(-2.25*s)/(s^2 + 0.4*s + 4)", [-2, 1], [1, 0.4, 4], 2.25),
        ("1/(5*s + 1)^5", [1], (np.poly1d([5, 1]) ** 5).c, 0),
        ("exp(-0.5*s)/s^2", [1], [1, 0, 0], 0.5),
        ("1/((s - 0.3)*(0.02*s + 1))", [1], np.polymul([1, -0.3], [0.02, 1]), 0),
        ("(3*s + 1)*exp(-s)/(s + 1)", [3, 1], [1, 1], 1),
    ],
)
def test_the_path_of_a_transfer_function_is_that_of_scipy(text, numerator, denominator, delay):
    tables = {
        "sample_time": 1.0,
        "states": {"y": {"limits": [-1, 1]}},
        "inputs": {"u": {"limits": [-1, 1]}},
        "disturbances": {"w": {"bound": 1.0}},
        "transfer": {"y": f"{text}*u + w"},
    }
    u, w = np.random.default_rng(0).uniform(-1, 1, (2, 14))
    held = np.r_[np.zeros(int(delay * PATH_POINTS)), np.repeat(u, PATH_POINTS), 0.0]
    A, B, C, D, _ = signal.cont2discrete(signal.tf2ss(numerator, denominator), 1 / PATH_POINTS)
    # An output is read just before the input changes.
    smooth = signal.dlsim((A, B, C, 0 * D, 1), held)[1][1:, 0]
    true = (smooth + D[0, 0] * held[:-1])[: len(u) * PATH_POINTS].reshape(len(u), -1) + w[:, None]
    follow = kmpc_opt.load_problem(tables).plant.path(np.zeros(1), np.zeros(1))
    found = [follow(u[[k]], w[[k]], true[k, -1:])[1:, 0] for k in range(len(u))]
    assert np.array(found) == pytest.approx(true, abs=1e-8)
