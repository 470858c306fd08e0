"""The run-time integrator and its error bound, against integrators that share no code with it."""

import functools

import numpy as np
import pytest
from relift.random_equations import KINDS, RandomEquations
from scipy.linalg import expm

from kmpc_opt import load_problem, simulate, synthesize
from kmpc_opt.controllers.relift.gain_search import GainSearch
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.continuous.invariance import kept_limits
from kmpc_opt.runtime import exponential

OTHER_INTEGRATOR = 2e-8
"""The error of the integrator that the tubes are tested on."""
CASES = [(kind, seed) for kind in KINDS for seed in range(2)]


@functools.cache
def designed(kind, seed):
    equations = RandomEquations(kind, seed)
    problem = equations.problem(terminal=False)
    if kind != "shaped":
        return equations, synthesize(problem)
    shaped = next(source for source in sources_of(problem, Stages()) if source.model.shaped)
    return equations, GainSearch(problem, shaped).design_at(1.0)


def past_the_tube(kind, seed, with_error=True):
    """How far the true states leave the first policy's tube, as the disturbance bangs about."""
    equations, design = designed(kind, seed)
    controller = design.controller()
    assert controller.step(equations.start).safe_steps == 6
    memory, optimiser = controller._state.memory, controller.planner._optimiser
    if not with_error:
        optimiser._flow[1] = 0  # With no address, the pass that bounds the error is left out.
        optimiser._stage.width[:] = 0
    centre, radius = optimiser.tube(memory.initial, memory.terminal, memory.policy, 7)[:, :, :3]
    frame, (gains, offsets) = design.model.frame, memory.policy
    slots = design.blueprint.lowered.slots[: gains.shape[2]]
    worst = -np.inf
    for pushes in ([0] * 6, [1] * 6, equations.rng.integers(2, size=6)):
        step, rows = equations.run(), [np.r_[frame.scale_states(equations.start), 0]]
        for l, push in enumerate(pushes):
            past = [np.r_[rows[0][:3], 0]] * 6 + rows
            history = [past[-1 - lag][i] if i < 4 else 0 for i, lag in slots]
            rows[-1][3:] = offsets[l] + gains[l] @ history
            x = step(frame.unscale_inputs(rows[-1][3:])[0], equations.ends[push])
            rows.append(np.r_[frame.scale_states(x), 0])
        worst = max(worst, (np.abs(np.array(rows)[:, :3] - centre) - radius).max())
    return worst, radius.max()


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_another_integrator_stays_in_a_narrow_tube(kind, seed):
    excess, radius = past_the_tube(kind, seed)
    assert designed(kind, seed)[1].evidence == "proved"
    assert excess <= OTHER_INTEGRATOR and radius < 0.05


@pytest.mark.parametrize("kind", KINDS)
def test_it_leaves_a_tube_without_the_error_of_the_integrator(kind):
    assert past_the_tube(kind, 0, with_error=False)[0] > 10 * OTHER_INTEGRATOR


@pytest.mark.parametrize("kind", ["smooth", "stiff", "delayed"])
def test_a_guaranteed_loop_keeps_each_promise_and_settles(kind):
    equations = RandomEquations(kind, 0)
    design = synthesize(equations.problem(horizon=12))
    assert design.guaranteed and design.settles and design.evidence == "proved"
    controller, advance, x = design.controller(), equations.run(), equations.start
    for k in range(25):
        step = controller.step(x)
        assert step.guaranteed
        x = advance(step.u[0], equations.ends[k // 4 % 2])
        assert (step.plan.lower[1, :3] - x <= OTHER_INTEGRATOR).all()
        assert (x - step.plan.upper[1, :3] <= OTHER_INTEGRATOR).all()


def test_a_kink_in_a_strongly_delayed_state_still_has_a_proof():
    tables = {
        "sample_time": 0.5,
        "states": {"x": {"limits": [-1, 1], "initial": 0.8}},
        "inputs": {"u": {"limits": [-4, 4]}},
        "disturbances": {"w": {"bound": 0.02, "signal": "0.02*sign(sin(k))"}},
        "dynamics": {"x": "-x + 1.3*x(t - 1) + u(t - 0.25) + w"},
        "controller": {"kind": "relift"},
    }
    design = synthesize(load_problem(tables))
    assert design.evidence == "proved" and design.model.shaped
    run = simulate(design, 25)
    assert run.guaranteed and not run.residuals_beyond_bound and abs(run.states[-1, 0]) < 0.03


def test_the_linear_solution_is_exact_and_its_bounds_hold(monkeypatch):
    # Only compiled code can call the compiled routines, so their source is run.
    for name in ("_sum_series", "_double"):
        monkeypatch.setattr(exponential, name, getattr(exponential, name).py_func)
    solved = exponential.solve_linear.py_func
    rng = np.random.default_rng(0)
    for speed in (0.01, 1, 30, 3000):
        modes = rng.normal(size=(3, 3))
        A = modes @ np.diag([-speed, -1, 0.3]) @ np.linalg.inv(modes)
        M = np.c_[A, rng.normal(size=(3, 2))]
        solution, scratch = np.zeros((2, 3, 3, 5))
        assert solved(M, 0.7, solution, scratch)
        change, variation, response = solution
        exact = expm(0.7 * np.r_[M, np.zeros((2, 5))])[:3] - np.eye(3, 5)
        assert change == pytest.approx(exact, abs=1e-9)
        times = np.r_[0, np.geomspace(1e-8, 0.7, 600)]
        flows = expm(A * times[:, None, None])
        for bound, rate in ((variation, flows @ M), (response[:, :3], flows)):
            assert (np.trapezoid(np.abs(rate), times, axis=0) <= 1.002 * bound).all()
    assert not solved(M * np.inf, 0.7, solution, scratch)


def one_step(text, x, u, step, k=0):
    """The bounds on the next state, where a filter passes the input u."""
    tables = {
        "sample_time": step,
        "states": {"x": {"limits": [-4, 4]}},
        "inputs": {"u": {"limits": [-1, 1], "setpoint": 0}},
        "dynamics": {"x": text},
        "controller": {"terminal": False, "horizon": 1},
    }
    controller = synthesize(load_problem(tables)).controller()
    controller.reset(k=k)
    plan = controller.filter([x], [u]).plan
    return plan.lower[1, 0], plan.upper[1, 0]


@pytest.mark.parametrize(
    ("text", "x", "k", "exact"),
    [
        ("x^2 + u", 0.5, 0, 1 / (1 / 0.5 - 1)),
        ("-1000*x^3 + u", 2.0, 0, (1 / 4 + 2000) ** -0.5),
        ("x*cos(t) + u", 1.0, 7, np.exp(np.sin(8) - np.sin(7))),
        ("u + 500*(sign(t - 3.4) - sign(t - 3.401))", 0.0, 3, 1.0),
        ("u + 100*exp(-(1000*(t - 0.3))^2)", 0.0, 0, np.pi**0.5 / 10),
        ("u - x(t - 0.5)", 1.0, 0, 0.125),
    ],
    ids=["blowing up", "stiff at first", "timed", "a pulse", "a spike", "a short delay"],
)
def test_closed_forms_lie_within_close_bounds(text, x, k, exact):
    low, high = one_step(text, x, 0.0, 1.0, k)
    assert low <= exact <= high and high - low < 0.05


def test_the_error_goes_by_where_the_tube_is_and_not_by_the_region():
    tables = {
        "sample_time": 0.1,
        "states": {"x": {"limits": [-1, 30], "initial": 1}},
        "inputs": {"u": {"limits": [-6, 6]}},
        "dynamics": {"x": "exp(x) - 1 + u"},
    }
    design = synthesize(load_problem(tables))
    run = simulate(design, 150)
    assert run.guaranteed and design.evidence == "proved"
    widths = (run.upper - run.lower)[1:, 0]
    assert widths[0] > 1e-6 and widths[-1] < 1e-9


def reaction(**changes):
    dynamics = {"A": "-20*exp(2*u)*A", "B": "20*exp(2*u)*A - 0.1*(1 + u)*B*(1 + w)"} | changes
    tables = {
        "sample_time": 1,
        "states": {
            "A": {"limits": [0, 1], "initial": 1, "weight": 0},
            "B": {"limits": [0, 1], "initial": 0, "setpoint": 0.2},
        },
        "inputs": {"u": {"limits": [-1, 1], "setpoint": 0}},
        "disturbances": {"w": {"bound": 0.1}},
        "dynamics": dynamics,
        "controller": {"terminal": False, "horizon": 5},
    }
    return load_problem(tables)


def test_a_reactant_may_be_used_up_though_its_limit_is_zero():
    run = simulate(synthesize(reaction()), 12)
    assert (run.safe_steps == 5).all() and not run.violations
    assert abs(run.states[-1, 0]) < 1e-12 and run.lower[:, 0].min() > -1e-11


@pytest.mark.parametrize(
    ("changes", "lower", "upper"),
    [
        ({}, [True, True], [True, False]),
        ({"A": "-sqrt(A)"}, [True, True], [True, False]),
        ({"A": "w - A"}, [False, False], [True, False]),
        ({"A": "-A(t - 1)"}, [False, False], [False, False]),
        ({"A": "-A*(1 - B)"}, [True, True], [False, False]),
        ({"A": "-sqrt(abs(A))"}, [False, False], [False, False]),
        ({"A": "-sign(A)^2"}, [False, False], [False, False]),
        ({"A": "-A/(A + B)"}, [False, False], [False, False]),
    ],
    ids=[
        "plain",
        "a root",
        "disturbed",
        "delayed",
        "past an open limit",
        "not unique",
        "jump",
        "0/0",
    ],
)
def test_only_limits_that_no_path_can_pass_are_left_to_the_plant(changes, lower, upper):
    assert kept_limits(reaction(**changes).true_plant.rates).tolist() == [lower, upper]


def test_such_a_limit_is_not_promised_of_a_state_that_was_pushed_past_it():
    tables = {
        "sample_time": 1,
        "states": {"x": {"limits": [0, 5], "setpoint": 1}},
        "inputs": {"u": {"limits": [0, 1]}},
        "disturbances": {"w": {"bound": 0.1, "measured": True}},
        "dynamics": {"x": "u - 0.2*x - 0.01*x^2 + 0.125 + w"},
    }
    design = synthesize(load_problem(tables))
    assert design.model.kept_limits[0, 0]
    controller = design.controller()
    assert controller.filter([1.0], [0], signals={"w": 0}).guaranteed
    controller.filter([0.924], [0], signals={"w": -1.5})
    # The state is now near -0.39, and nobody has seen it.
    assert not any(controller.filter(None, [0], signals={"w": 0}).safe_steps for _ in range(2))
