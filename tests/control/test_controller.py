import numpy as np
import pandas as pd
import plants
import pytest

from kmpc_opt import InfeasibleError, InputError, simulate
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.solvers import Status

KINDS = CONTROLLERS


@pytest.mark.parametrize("kind", KINDS)
def test_a_rejected_measurement_leaves_the_history_intact(designed, kind):
    design = designed("pendulum", kind)
    result, controller = simulate(design, 6), design.controller()
    faults = [
        ([1.0], r"shape \(1,\)"),
        ([[1.0, 2.0], [3.0, 4.0]], r"shape \(2, 2\)"),
        ([np.nan, 0.0], "NaN"),
        ([np.inf, -np.inf], "not finite"),
        (["a", "b"], "real numbers"),
        ([None, 0.0], "real numbers"),
    ]
    for x, u, (bad, message) in zip(result.states, result.inputs, faults, strict=False):
        with pytest.raises(InputError, match=message):
            controller.step(bad)
        assert controller.step(x).u == pytest.approx(u, abs=1e-9)


def test_the_callers_array_is_not_kept(designed):
    design = designed("pendulum", "reach")
    result, controller, buffer = simulate(design, 5), design.controller(), np.zeros(2)
    for x, u in zip(result.states, result.inputs, strict=False):
        buffer[:] = x
        step = controller.step(buffer)
        assert step.u == pytest.approx(u, abs=1e-9)
        step.u[:] = 99


@pytest.mark.parametrize("problem", ["pendulum", plants.DEAD_TIME], ids=["states", "inputs"])
def test_a_given_history_continues_a_run(designed, problem):
    design = designed(problem, "reach")
    result, controller = simulate(design, 12), design.controller()
    past = pd.DataFrame(result.states[:8], columns=list(design.setpoint))
    controller.reset(past.iloc[:, ::-1], result.inputs[:8])
    assert controller.step(result.states[8]).u == pytest.approx(result.inputs[8], abs=1e-6)
    controller.reset()
    assert controller.step(result.states[8]).u != pytest.approx(result.inputs[8], abs=1e-3)


def test_a_bad_history_or_start_is_refused(designed):
    controller = designed("pendulum", "reach").controller()
    with pytest.raises(InputError, match="at least 2 row"):
        controller.reset([[0.0, 0.0]])
    with pytest.raises(InputError, match="NaN"):
        controller.reset([[0.0, 0.0], [np.nan, 0.0]])
    with pytest.raises(InputError, match="x2 = 2 lies outside the region"):
        controller.step([0.0, 2.0])
    with pytest.raises(InfeasibleError, match="no feasible start"):
        controller.step([1.5, 1.2])
    assert controller.step([0.1, 0.1]).status == "optimal"


@pytest.mark.parametrize("kind", KINDS)
def test_the_fallback_keeps_the_limits_and_then_solving_resumes(designed, kind, monkeypatch):
    design = designed("pendulum", kind)
    controller, states = design.controller(), [np.array([-1.0, 1.0])] * 3
    plan = controller.step(states[0]).plan
    controller.reset()
    solve = controller.planner.session.solve

    def failing(p):
        solution = solve(p)
        solution.status = Status.inaccurate
        return solution

    for k in range(41):
        monkeypatch.setattr(controller.planner.session, "solve", failing if 0 < k < 40 else solve)
        step, (x1, x2), w = controller.step(states[-1]), states[-1], 0.01 * (-1) ** (k // 7)
        assert step.status == ("fallback" if 0 < k < 40 else "optimal")
        if k < 20:
            signals = np.r_[x1, x2, step.u]
            assert np.all((plan.lower[k] - 1e-6 <= signals) & (signals <= plan.upper[k] + 1e-6))
        pull = 0.49 * np.sin(states[-3][1]) + 0.1 * step.u[0]
        states.append(np.array([x1 + pull + w, x2 + 0.1 * x1 + w]))
    assert np.abs(states[-1]).max() < 0.2


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("wild", [3.0, 1e13, 1e300])
def test_a_wild_measurement_gets_an_admissible_input(designed, kind, wild):
    controller = designed("pendulum", kind).controller()
    controller.step([0.1, 0.1])
    step = controller.step([wild, wild])
    assert (step.status, step.plan, step.cost) == ("fallback", None, None)
    assert abs(step.u[0]) <= 5
    assert [controller.step([0.0, 0.0]).status for _ in range(4)][-1] == "optimal"


@pytest.mark.parametrize("labelled", [dict, pd.Series])
def test_a_labelled_measurement_is_read_by_name(designed, labelled):
    design = designed("pendulum", "reach")
    u = design.controller().step(labelled({"x2": 0.5, "x1": -0.2})).u
    assert u == pytest.approx(design.controller().step([-0.2, 0.5]).u)
    result = simulate(design, 1, initial=labelled({"x2": 0.5, "x1": -0.2}))
    assert result.states[0].tolist() == [-0.2, 0.5]


@pytest.mark.parametrize("keys", [{"seed": -1}, {"seed": "a"}, {"solver": 3}, {"steps": 0}])
def test_bad_arguments_are_the_packages_own_errors(designed, keys):
    with pytest.raises(InputError, match=next(iter(keys))):
        simulate(designed("pendulum", "reach"), **keys)
