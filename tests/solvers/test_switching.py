"""The default QP solver, which switches between daqp and piqp by the work that each does."""

import numpy as np
import pyomo.environ as pyo
import pytest
from solvers.solver_models import parameters, tracking

from kmpc_opt.solvers import Status, open_session

SIZE = 400
CALM, PRESSED = -1.0, 1.0
FLOORS = [CALM, CALM, PRESSED, 1.01, 1.02, 1.03, CALM, CALM, *[PRESSED, CALM] * 3]


def held_up():
    """Above a floor of 0 every row is active, and below it none is."""
    model = pyo.ConcreteModel()
    model.floor = pyo.Var()
    model.x = pyo.Var(range(SIZE + 1))
    model.held = pyo.Constraint(
        range(SIZE), rule=lambda m, k: m.x[k] + 0.5 * m.x[k + 1] >= m.floor - 0.01
    )
    model.cost = pyo.Objective(expr=sum(x**2 for x in model.x.values()))
    return model


def run(session, floors):
    """Each solution, and the solver that gave it."""
    return [(session.solve(np.array([floor])), session.solver) for floor in floors]


def test_a_jump_in_the_active_set_goes_to_the_interior_point_and_then_back():
    model = held_up()
    model.x.setub(5.0)
    solvers = [
        name for _, name in run(open_session(model, [model.floor]), [*FLOORS[:3], CALM, CALM])
    ]
    assert solvers[:3] == ["daqp", "daqp", "piqp"]
    assert solvers[-1] == "daqp"


def test_values_and_duals_are_right_whichever_solver_gave_them():
    """They are read after all the solves, and held to the optimality conditions."""
    model = held_up()
    session = open_session(model, [model.floor])
    read = session.reader(list(model.x.values()))
    found = run(session, FLOORS)
    assert {name for _, name in found} == {"daqp", "piqp"}
    A = np.eye(SIZE, SIZE + 1) + 0.5 * np.eye(SIZE, SIZE + 1, 1)
    for floor, (solution, _) in zip(FLOORS, found, strict=True):
        prices = np.linalg.solve(A @ A.T / 2, np.full(SIZE, max(floor - 0.01, 0.0)))
        assert read(solution) == pytest.approx(A.T @ prices / 2, abs=1e-6)
        assert read(session.lowered(solution)) == pytest.approx(read(solution))
        duals = session.duals(solution, list(model.held.values()))
        assert np.abs(duals) == pytest.approx(prices, abs=1e-5)


def test_after_a_reset_the_solves_repeat_bit_for_bit():
    model = held_up()
    session = open_session(model, [model.floor])
    first = run(session, FLOORS)
    session.reset()
    for (one, name), (other, again) in zip(first, run(session, FLOORS), strict=True):
        assert name == again
        assert np.array_equal(one.z, other.z)


def test_an_infeasible_problem_is_found_so_after_a_switch():
    model = held_up()
    model.x.setub(1.0)
    found = run(open_session(model, [model.floor]), [CALM, PRESSED, 3.0, PRESSED])
    assert [solution.status is Status.infeasible for solution, _ in found] == [0, 0, 1, 0]
    assert found[-1][0].status is Status.optimal


@pytest.mark.parametrize(
    ("name", "options", "solver"),
    [
        ("daqp", {}, "daqp"),
        ("piqp", {}, "piqp"),
        (None, {"iter_limit": 5000}, "daqp"),
        (None, {"max_iter": 80}, "piqp"),
    ],
)
def test_a_solver_that_is_named_or_given_options_is_never_switched(name, options, solver):
    model = held_up()
    found = run(open_session(model, [model.floor], name, options), FLOORS[:4])
    assert {(solution.status, used) for solution, used in found} == {(Status.optimal, solver)}


def test_a_long_horizon_with_few_active_rows_stays_with_the_active_set():
    model = tracking(400)
    session = open_session(model, parameters(model))
    for k in range(4):
        assert session.solve(np.array([1.0, -0.1 * k])).status is Status.optimal
        assert session.solver == "daqp"
    assert open_session(model, parameters(model), once=True).solver == "piqp"


def test_no_dense_form_is_made_where_most_rows_are_active_even_at_rest():
    model = held_up()
    model.floor.fix(PRESSED)
    session = open_session(model, [])
    assert session.solver == "piqp"
