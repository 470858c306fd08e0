import numpy as np
import picos
import pyomo.environ as pyo
import pytest

from kmpc_opt import InfeasibleError, InputError
from kmpc_opt.registry import CONTROLLERS, KINDS

START = [-1.0, 1.0]


@pytest.fixture(params=CONTROLLERS)
def design(request, designed):
    return designed("pendulum", request.param)


def solved(model):
    pyo.assert_optimal_termination(pyo.SolverFactory("highs").solve(model))
    return model


def centres(step):
    return (step.plan.lower + step.plan.upper) / 2


def test_plain_highs_finds_the_steps_cost_and_input(design):
    step, model = design.controller().step(START), solved(design.pyomo(START))
    assert pyo.value(model.cost) == pytest.approx(step.cost, rel=1e-5)
    assert pyo.value(model.u[0, "u"]) == pytest.approx(step.u[0], abs=1e-3)
    assert [pyo.value(model.x[0, name]) for name in ("x1", "x2")] == pytest.approx(START)
    assert pyo.value(model.x[3, "x1"]) == pytest.approx(centres(step)[3, 0], abs=1e-3)


@pytest.mark.parametrize("offset", [0.0, 1e-4, 0.05])
def test_the_model_is_in_the_users_units_also_near_rest(designed, offset):
    design = designed("tanks")
    x = {name: value + offset for name, value in design.setpoint.items()}
    step, model = design.controller().step(x), solved(design.pyomo(x))
    assert pyo.value(model.cost) == pytest.approx(step.cost, abs=1e-6)
    inputs = [pyo.value(model.u[0, name]) for name in design.steady_input]
    assert inputs == pytest.approx(step.u, abs=1e-4)


def test_added_constraints_are_obeyed(design):
    free = design.controller().step([-0.3, 0.3])
    floor, later = free.u[0] + 0.2, centres(free)[3, 0] + 0.02

    def customize(model):
        model.now = pyo.Constraint(expr=model.u[0, "u"] >= floor)
        model.later = pyo.Constraint(expr=model.x[3, "x1"] >= later)

    step = design.controller(customize=customize).step([-0.3, 0.3])
    assert step.u[0] >= floor - 1e-6 and centres(step)[3, 0] >= later - 1e-6
    assert step.cost > free.cost and step.guaranteed


@pytest.mark.parametrize("replaced", [False, True])
def test_new_variables_and_costs_mean_the_same_as_in_plain_pyomo(designed, replaced):
    def customize(model):
        model.slack = pyo.Var(bounds=(0, None))
        model.soft = pyo.Constraint(expr=model.u[0, "u"] >= -2 - model.slack)
        cost = model.cost.expr + 3 * model.slack**2
        if replaced:
            model.cost.deactivate()
            model.mine = pyo.Objective(expr=cost)
        else:
            model.cost.expr = cost

    design = designed("pendulum", "reach")
    step, model = design.controller(customize=customize).step(START), design.pyomo(START)
    customize(model)
    solved(model)
    assert pyo.value(model.slack) > 0.01
    assert step.cost == pytest.approx(pyo.value(model.mine if replaced else model.cost))
    assert step.u[0] == pytest.approx(pyo.value(model.u[0, "u"]), abs=1e-4)


@pytest.mark.parametrize("kind", CONTROLLERS)
def test_a_customised_fallback_is_doubted(designed, kind):
    def customize(model):
        model.stay = pyo.Constraint(expr=model.x[0, "x2"] <= 0.1)

    controller = designed("pendulum", kind).controller(customize=customize)
    with pytest.raises(InfeasibleError, match="customize"):
        controller.step([0.0, 0.2])
    assert controller.step([0.1, 0.099]).guaranteed
    step = controller.step([0.0, 0.109])
    assert step.status == "fallback" and "customize" in step.doubts[-1]


@pytest.mark.parametrize(
    "ease",
    [
        lambda model: model.state_limit.deactivate(),
        lambda model: model.del_component("terminal_set"),
        lambda model: model.overdraft.fix(0.1),
    ],
)
def test_an_eased_model_is_not_guaranteed(designed, ease):
    step = designed("pendulum", "reach").controller(customize=ease).step(START)
    assert not step.guaranteed and "the proof needs" in step.doubts[0]


@pytest.mark.parametrize("customize", [3, lambda model: model.cost.deactivate()])
def test_a_bad_customize_is_refused(designed, customize):
    with pytest.raises(InputError, match="customize"):
        designed("pendulum", "reach").controller(customize=customize)


def test_the_lmis_can_be_solved(design):
    problems = design.lmis()
    assert bool(problems) == KINDS[design.kind].by_lmi
    assert all(isinstance(problem, picos.Problem) for problem in problems.values())
    if problems:
        problems["cost"].solve(solver="qics")
        assert np.isfinite(problems["cost"].value)
