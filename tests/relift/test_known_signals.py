"""Terms in time, narrow features and given pasts, on plants that are simulated here."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from kmpc_opt import load_problem, synthesize


def designed(step, states, limit, table, equations, **more):
    tables = {"sample_time": step, "states": states, "inputs": {"u": {"limits": [-limit, limit]}}}
    design = synthesize(load_problem(tables | {table: equations} | more))
    assert design.guaranteed and design.evidence == "proved"
    return design


def test_a_jump_in_time_between_two_samples_is_foreseen():
    rate = "-0.5*x + u - 0.25*(1 + sign(t - 75.55))"
    controller = designed(1, {"x": {"limits": [-1, 1]}}, 3, "dynamics", {"x": rate}).controller()
    controller.reset(k=60)
    x, path = 0.0, []
    for k in range(60, 85):
        step = controller.filter([x], [-3])
        assert step.guaranteed
        before = min(max(75.55 - k, 0), 1)
        for length, force in ((before, step.u[0]), (1 - before, step.u[0] - 0.5)):
            x = 2 * force + (x - 2 * force) * math.exp(-0.5 * length)
        path.append(x)
    assert min(path) >= -1 and max(path[3:]) < -0.99


def test_a_feature_that_is_narrow_beside_the_region_is_met():
    states = {"p": {"limits": [-1000, 1000]}, "v": {"limits": [-1, 1]}}
    dynamics = {"p": "v", "v": "-v - 2*tanh(8*p) + u"}
    controller = designed(0.5, states, 6, "dynamics", dynamics).controller()
    for start in (-1.3, -1.0, -0.85):
        controller.reset()
        x = [start, 0.0]
        for _ in range(6):
            step = controller.filter(x, [6])

            def rate(_, y, u=step.u[0]):
                return y[1], -y[1] - 2 * math.tanh(8 * y[0]) + u

            x = solve_ivp(rate, (0, 0.5), x, rtol=1e-10, atol=1e-12).y[:, -1]
            assert step.guaranteed and 0.99 < x[1] <= 1


@pytest.mark.parametrize("delay", [0, 3])
def test_the_terminal_law_cancels_a_known_term(delay):
    states = {"x": {"limits": [-1, 1], "setpoint": 0.8, "initial": -0.3}}
    plant = {"x": f"0.9*x + 0.5*u[-{delay}] + 0.3*sin(2*pi*k/24) + w"}
    design = designed(1, states, 3, "plant", plant, disturbances={"w": {"bound": 0.01}})
    controller = design.controller()
    controller.reset(k=7)
    controller.step([-0.3])

    # The first policy alone must keep the limit for good, long after its horizon and its preview.
    gains, offsets = controller._state.memory.policy
    frame, lowered = design.model.frame, design.blueprint.lowered
    xs, us = [-0.3], [design.steady_input["u"]] * delay
    for l, k in enumerate(range(7, 407)):
        past = {
            0: frame.scale_states(np.array(xs))[::-1],
            1: frame.scale_inputs(np.r_[us, 0])[::-1],
        }
        history = [
            past[i][lag] if i in past else lowered.time_terms(np.array([k - lag]))[0, 0]
            for i, lag in lowered.slots[:-1]
        ]
        row = min(l, len(gains) - 1)
        us.append(frame.unscale_inputs(offsets[row] + gains[row] @ history)[0])
        xs.append(0.9 * xs[-1] + 0.5 * us[-1 - delay] + 0.3 * math.sin(2 * math.pi * k / 24) + 0.01)
    assert max(xs) <= 1 and min(xs[30:]) > 0.7 and np.abs(us).max() <= 3


def test_the_path_between_given_samples_is_bounded_or_else_in_doubt():
    dynamics = {"x": "-x + 0.9*tanh(x(t - 1)) + u"}
    controller = designed(0.5, {"x": {"limits": [-1, 1]}}, 1, "dynamics", dynamics).controller()
    controller.reset(history=[[0.0], [0.1]])
    moved = controller.step([0.2]).plan
    controller.reset()
    rested = controller.step([0.2]).plan
    assert (moved.upper - moved.lower)[1, 0] > 0.1 > 0.01 > (rested.upper - rested.lower)[1, 0]

    # A strong input that switches within a step could have taken the path anywhere.
    dynamics = {"x": "-x + 0.9*tanh(x(t - 1)) + u(t - 0.25)"}
    states = {"x": {"limits": [-0.2, 0.2]}}
    controller = designed(0.5, states, 4, "dynamics", dynamics).controller()
    controller.reset(history=[[0.0], [1e-9]])
    steps = [controller.step([0.0]) for _ in range(8)]
    assert "path between the samples" in steps[0].doubts[-1]
    assert not steps[0].guaranteed and steps[-1].guaranteed


def test_equal_samples_do_not_prove_that_the_past_stood_still():
    """x has the period of the sampling, so every reading of it is the same."""
    tables = {
        "sample_time": 1,
        "states": {"x": {"limits": [-1, 1]}, "y": {"limits": [-2, 2]}},
        "inputs": {"u": {"limits": [-1, 1], "setpoint": 0}},
        "dynamics": {"x": "2*sin(2*pi*t) - x", "y": "x(t - 1) - y + u"},
        "controller": {"terminal": False, "horizon": 2},
    }
    controller = synthesize(load_problem(tables)).controller()

    def x(t):
        return 2 * (math.sin(2 * math.pi * t) - 2 * math.pi * math.cos(2 * math.pi * t)) / size

    size = 1 + 4 * math.pi**2
    controller.reset(history=[[x(0), 0]], k=25)
    step = controller.filter([x(0), 0], [0])
    true = solve_ivp(lambda t, y: x(t) - y, (0, 1), [0.0], rtol=1e-9).y[0, -1]
    assert not step.safe_steps or step.plan.lower[1, 1] <= true <= step.plan.upper[1, 1]


@pytest.mark.parametrize("delay", [0.66667, 0.6666667, 2 / 3])
def test_a_delay_next_to_a_knot_keeps_its_bend(delay):
    tables = {
        "sample_time": 2,
        "states": {"x": {"limits": [-2, 2]}, "y": {"limits": [-2, 2]}},
        "inputs": {"u": {"limits": [-1, 1], "setpoint": 0}},
        "dynamics": {"x": "10*(u - x)", "y": f"x(t - {delay}) - y"},
        "controller": {"terminal": False, "horizon": 1},
    }
    plan = synthesize(load_problem(tables)).controller().filter([0, 0], [1]).plan
    since = 2 - delay
    exact = 1 - (10 * math.exp(-since) - math.exp(-10 * since)) / 9
    assert plan.lower[1, 1] <= exact <= plan.upper[1, 1]


def test_a_plant_at_rest_keeps_its_certificate_whatever_its_bends_do():
    tables = {
        "sample_time": 1,
        "states": {name: {"limits": [-1, 1], "noise": 0.004} for name in "ab"},
        "inputs": {"u": {"limits": [-1, 1], "setpoint": 0}},
        "dynamics": {
            "a": "-a + u(t - 0.3) - 0.36*tanh(2*b(t - 1))",
            "b": "-200*b + 160*a - 0.23*b(t - 1)",
        },
        "controller": {"terminal": False, "horizon": 5},
    }
    controller = synthesize(load_problem(tables)).controller()
    assert all(controller.step([0, 0]).safe_steps == 5 for _ in range(30))
