"""relift's costs and goals, against optima that are worked out without it."""

import functools
import math

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy.optimize import minimize

from kmpc_opt import load_design, load_problem, simulate, synthesize
from kmpc_opt.solvers import Status

N = 6
AHEAD = [0.2, 0.2, 0.5, 0.9, 0.9, 0.4, 0.4]
EVERYTHING = {
    "sample_time": 1,
    "states": {
        "a": {"limits": [-1, 0.3], "region": [-3, 3], "soft": 0.7, "setpoint": 0.1, "weight": 0.2},
        "b": {"limits": [-3, 3], "initial": 0.1, "weight": 0},
    },
    "inputs": {"u": {"limits": [-1, 1], "setpoint": 0.1, "weight": 0.05, "move_weight": 0.3}},
    "outputs": {"y": {"expression": "a + 2*b", "weight": 4}},
    "plant": {"a": "0.7*a + 0.6*u + 0.1*sin(b)", "b": "0.8*b + 0.3*a + 0.1*u[-1]"},
    "controller": {"horizon": N, "terminal": False, "objective": "0.2*cos(k)*u + exp(b) - b"},
}


def by_hand(inputs):
    """The cost of EVERYTHING's plan, and the parts that two of its terms have in it."""
    a, b, last = 0.1, 0.1, 0.1
    total, moves, soft = 0.0, 0.0, 0.0
    for k, u in enumerate([*inputs, None]):
        total += 0.2 * (a - 0.1) ** 2 + 4 * (a + 2 * b - AHEAD[k]) ** 2 + math.exp(b) - b
        soft += 0.7 * max(a - 0.3, 0)
        if u is not None:
            total += 0.05 * (u - 0.1) ** 2 + 0.2 * math.cos(k) * u
            moves += 0.3 * (u - last) ** 2
            a, b, last = 0.7 * a + 0.6 * u + 0.1 * math.sin(b), 0.8 * b + 0.3 * a + 0.1 * last, u
    return total + moves + soft, moves, soft


@functools.cache
def everything():
    return synthesize(load_problem(EVERYTHING))


def test_a_plan_with_every_term_is_the_optimum_of_the_stated_cost():
    controller = everything().controller()
    step = controller.step([0.1, 0.1], reference={"y": AHEAD})
    planned = step.plan.nominal[:-1, 2]
    best = minimize(lambda u: by_hand(u)[0], np.zeros(N), method="Powell", tol=1e-12)
    cost, _, soft = by_hand(planned)
    assert soft > 1e-3 and best.fun - 1e-4 <= cost <= best.fun + 1e-6
    assert step.cost == pytest.approx(cost, rel=1e-6)
    # The compiled roll-out must price a plan as the Pyomo model does.
    controller.reset()
    filtered = controller.filter([0.1, 0.1], [0.9], reference={"y": AHEAD})
    assert filtered.cost == pytest.approx(by_hand(filtered.plan.nominal[:-1, 2])[0], rel=1e-12)


def test_the_terms_and_the_slacks_are_named_parts_of_the_model():
    design = synthesize(load_problem(EVERYTHING, {"outputs.y.setpoint": 1.5}))
    model = design.pyomo([0.1, 0.1])
    names = ["state_cost", "input_cost", "move_cost", "output_cost", "economic_cost", "soft_cost"]
    assert all(model.component(name).expr.is_potentially_variable() for name in names)
    assert list(model.soft_slack) == [(stage, "a") for stage in range(1, N + 1)]
    for variable in model.component_data_objects(pyo.Var):
        variable.value = variable.value if variable.fixed else 0.25
    parts = (*names, "terminal_cost", "damping_cost")
    assert sum(pyo.value(model.component(name)) for name in parts) == pytest.approx(model.cost())
    passed = design.model.frame.unit[0] * sum(map(pyo.value, model.soft_slack.values()))
    assert pyo.value(model.soft_cost) == pytest.approx(0.7 * passed)


def test_a_saved_design_keeps_every_term(tmp_path):
    everything().save(tmp_path / "design.npz")
    runs = [simulate(design, 8) for design in (everything(), load_design(tmp_path / "design.npz"))]
    assert np.array_equal(runs[0].inputs, runs[1].inputs) and runs[0].J == runs[1].J


def tank(changes=None):
    tables = {
        "sample_time": 1,
        "states": {"x": {"limits": [0, 10], "initial": 2, "weight": 0}},
        "inputs": {"u": {"limits": [0, 3], "weight": 0, "move_weight": 0.01}},
        "disturbances": {"w": {"bound": 0.1}},
        "plant": {"x": "0.8*x + u + w"},
        "controller": {"horizon": 8},
    }
    return synthesize(load_problem(tables, changes))


@pytest.mark.parametrize(
    ("objective", "x", "u"),
    [("2*u^2 - x", 6.25, 1.25), ("-x", 9.9, 1.98), ("-x*(3 - u)", 7.5, 1.5)],
    ids=["convex", "on a limit", "not convex"],
)
def test_an_objective_leads_to_the_best_steady_state_that_is_safe(objective, x, u):
    design = tank({"controller.objective": objective, "inputs.u.move_weight": 2.0})
    assert design.guaranteed and design.settles
    assert design.setpoint["x"] == pytest.approx(x, abs=0.12)
    for w in (0.1, 0.0, -0.1):
        run = simulate(design, 60, disturbances=np.full((60, 1), w))
        assert run.guaranteed and not run.violations and not run.fallbacks
        if not w:
            assert [run.states[-1, 0], run.inputs[-1, 0]] == pytest.approx([x, u], abs=0.11)


def test_a_batch_gets_the_best_temperatures_though_its_cost_has_no_curvature():
    """The published best yield of this batch, A → B → C, is 0.6108 if T is never held."""
    tables = {
        "sample_time": 0.05,
        "states": {
            "A": {"limits": [0, 1.1], "initial": 1, "weight": 0},
            "B": {"limits": [0, 1], "initial": 0, "weight": 0},
        },
        "inputs": {"T": {"limits": [298, 398], "weight": 0}},
        "definitions": {"made": "4000*exp(-2500/T)*A^2"},
        "dynamics": {"A": "-made", "B": "made - 620000*exp(-5000/T)*B"},
        "controller": {"objective": "-B*max(1 - abs(k - 20), 0)", "terminal": False},
    }
    run = simulate(synthesize(load_problem(tables)), 20)
    assert run.states[-1, 1] == pytest.approx(0.6108, rel=2e-3)


def test_safe_steps_count_down_and_then_the_controller_steers_back():
    design = tank({"controller.terminal": False, "controller.objective": "-x"})
    controller = design.controller()
    first = controller.step([2.0])
    assert not design.guaranteed and not first.guaranteed and first.safe_steps == 8
    assert first.doubts == design.doubts and "terminal" in first.doubts[0]

    # A store that fills faster than it can be drained has no safe plan for long.
    filling = {"plant.x": "x + 0.3 + 0.1*u + w", "controller.objective": "u"}
    controller = tank({"controller.terminal": False} | filling).controller()
    x, promised, seen = 2.0, 0, []
    for k in range(26):
        step = controller.step([x])
        promised = max(promised, k + step.safe_steps)
        seen.append((step.safe_steps, step.status))
        x += 0.3 + 0.1 * step.u[0] + 0.1
        assert x <= 10 + 1e-9 or k >= promised
    steps = [count for count, _ in seen]
    last = max(k for k, count in enumerate(steps) if count == 8)
    assert steps[last : last + 9] == [8, 7, 6, 5, 4, 3, 2, 1, 0] and x > 10
    assert seen[-1] == (0, "recovery")


def test_a_slight_surprise_does_not_cancel_what_was_promised():
    pulse = {"plant.x": "x + u - 1 - 20*max(1 - abs(k - 10), 0)", "states.x.weight": 1}
    goal = {"controller.terminal": False, "states.x.setpoint": 5, "inputs.u.setpoint": 1}
    controller = tank(pulse | goal | {"controller.horizon": 6}).controller()
    x, steps = 2.0, []
    for _ in range(10):
        step = controller.step([x])
        steps.append(step.safe_steps)
        x += step.u[0] - 1 + 1e-8
        assert x <= 10
    assert steps == [6, 6, 6, 6, 6, 5, 4, 3, 2, 1]


def test_lost_samples_use_up_a_promise_that_has_no_terminal_set():
    changes = {"states.x.initial": 5, "plant.x": "x + u - 1.5 + 15*w", "controller.horizon": 4}
    controller = tank(changes | {"controller.terminal": False}).controller()
    steps = [controller.step(x).safe_steps for x in ([5.0], *[None] * 5)]
    assert steps[0] == 4 and steps[-1] == 0


def test_a_failing_solver_never_extends_the_promise_unchecked():
    design = tank({"controller.terminal": False, "controller.objective": "-x"})
    controller = design.controller()
    x, promised = 2.0, 0
    for k in range(30):
        if k == 3:
            solve = controller.planner.session.solve

            def failing(data, solve=solve):
                solution = solve(data)
                solution.status, solution.values = Status.error, None
                return solution

            controller.planner.session.solve = failing
        step = controller.step([x])
        promised = max(promised, k + step.safe_steps)
        x = 0.8 * x + step.u[0] + 0.1
        assert x <= 10 + 1e-9 or k >= promised
    assert promised >= 10


def test_a_one_sided_disturbance_takes_room_on_its_own_side_alone():
    near_limit = {"states.x.setpoint": 9.95, "states.x.weight": 1, "controller.kind": "relift"}
    design = tank(near_limit | {"disturbances.w": {"limits": [-0.5, 0]}})
    assert design.guaranteed and design.tube_shares["x"] < 1
    assert "-0.5 ≤ w ≤ 0" in " ".join(design.assumptions)
    pushes = np.random.default_rng(0).choice([-0.5, 0], (60, 1))
    assert not simulate(design, 60, disturbances=pushes).violations
    calm = simulate(design, 40, disturbances=np.zeros((40, 1)))
    assert calm.guaranteed and calm.states[-1, 0] == pytest.approx(9.95, abs=1e-4)


def test_an_output_is_held_without_offset_under_a_one_sided_load():
    changes = {
        "outputs": {"y": {"expression": "x^2/10", "setpoint": 2.5}},
        "disturbances.w": {"limits": [0, 0.4], "signal": 0.3},
        "controller.offset_free": ["y"],
    }
    design = tank(changes)
    assert design.setpoint["x"] == pytest.approx(5)
    run = simulate(design, 90)
    assert run.guaranteed and run.states[-1, 0] == pytest.approx(5, abs=1e-4)


@pytest.mark.parametrize("terminal", [True, False])
def test_a_reference_that_is_seen_ahead_is_met_on_time(terminal):
    changes = {
        "states.x": {"limits": [0, 10], "initial": 2, "setpoint": 2, "weight": 1},
        "inputs.u": {"limits": [0, 3], "weight": 0.01},
        "plant.x": "0.8*x + u[-3] + w",
        "controller.terminal": terminal,
        "controller.tracking": True,
    }
    controller = tank(changes).controller()
    x, inputs, path = 2.0, [0.4] * 3, []
    for k in range(24):
        # The preview is given once, and the controller moves it on by itself.
        step = controller.step([x], reference={"x": [2] * 12 + [3.5]} if k == 0 else None)
        assert step.safe_steps >= 8
        path.append(x)
        inputs.append(step.u[0])
        x = 0.8 * x + inputs[-4]
    assert path[:12] == pytest.approx([2] * 12, abs=0.03)
    assert path[12:] == pytest.approx([3.5] * 12, abs=0.03) and x == pytest.approx(3.5, abs=1e-4)


def test_a_soft_limit_is_kept_where_it_can_be_and_the_region_always():
    state = {"limits": [0, 6], "region": [0, 8], "soft": 1e3, "initial": 7.5, "setpoint": 6}
    design = tank({"states.x": state | {"weight": 1}, "controller.tracking": True})
    run = simulate(design, 20, disturbances=np.zeros((20, 1)))
    assert run.guaranteed and not run.violations and run.states[1:, 0].max() <= 6 + 1e-6
    controller, x = design.controller(), 7.5
    for _ in range(10):
        x = 0.8 * x + controller.filter([x], [3.0]).u[0] + 0.1
        assert x <= 8
    assert x > 7.9
