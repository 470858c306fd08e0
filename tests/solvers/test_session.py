"""The same tests on every QP solver that can run here."""

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy.linalg import solve_discrete_are
from solvers.solver_models import (
    DOUBLE_INTEGRATOR,
    B,
    fixed_at,
    parameters,
    plain_pyomo_optimum,
    runnable,
    tracking,
    tube,
    violation,
)

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Status, open_session

every_solver = pytest.mark.parametrize("solver", runnable("qp"))


def session_of(model, solver=None, options=None):
    return open_session(model, parameters(model), solver, options)


@every_solver
@pytest.mark.parametrize("build", [tracking, tube])
def test_compiled_problem_agrees_with_the_pyomo_model(solver, build):
    model = build()
    session = session_of(model, solver)
    assert session.solver == solver
    for p in np.random.default_rng(0).uniform(-1, 1, (4, 2)) * [3, 0.7]:
        solution = session.solve(p)
        assert solution.status is Status.optimal
        assert violation(model, session, solution) <= 1e-7
        assert solution.objective == pytest.approx(pyo.value(model.cost), abs=1e-9)
        expected = plain_pyomo_optimum(fixed_at(build(), p))
        assert solution.objective == pytest.approx(expected, abs=1e-6)


def closed_loop_cost(solver, steps):
    model = tube()
    session = session_of(model, solver)
    read = session.reader([model.u[0], model.x[0, 0], model.x[0, 1]])
    x, cost = np.array([2.0, 0.3]), 0.0
    for _ in range(steps):
        solution = session.solve(x)
        assert solution.status is Status.optimal
        plan = read(solution)
        u = plan[0] - np.array([1.0, 2.0]) @ (x - plan[1:])
        x = DOUBLE_INTEGRATOR @ x + B * u
        cost += x @ x + 0.1 * u**2
    return cost


@every_solver
def test_closed_loops_cost_the_same(solver):
    assert closed_loop_cost(solver, 30) == pytest.approx(closed_loop_cost("piqp", 30), abs=1e-4)


@every_solver
def test_states_that_vanish_or_rest_on_a_limit(solver):
    session = session_of(tube(), solver)
    for exponent in (4, 8, 12, 30, 150, 300, 320):
        solution = session.solve(np.array([1.0, -0.5]) * 10.0**-exponent)
        assert solution.status is Status.optimal
        assert solution.objective == pytest.approx(3.0, abs=1e-6)
    on_limit = np.array([1.63, -1.0 - 1e-12])
    assert session_of(tracking(30), solver).solve(on_limit).status is Status.optimal


@pytest.mark.parametrize("solver", ["daqp", "piqp"])
@pytest.mark.parametrize("A", [[[0.9, 0.5], [0.5, 0.9]], [[2.0, 1.0], [0.0, 1.5]]])
def test_unstable_dynamics_over_a_long_horizon_give_the_riccati_cost(solver, A):
    A, p = np.array(A), np.array([0.02, -0.01])
    model = tracking(150, A, limit=50.0)
    session = session_of(model, solver)
    solution = session.solve(p)
    P = solve_discrete_are(A, B[:, None], np.eye(2), np.array([[0.1]]))
    assert solution.objective == pytest.approx(3.0 + p @ P @ p, abs=1e-8)
    assert violation(model, session, solution) <= 1e-9


@every_solver
def test_infeasibility_is_a_status_and_the_session_recovers(solver):
    model = tube()
    session = session_of(model, solver)
    good = np.array([1.0, 0.2])
    before = session.solve(good).objective
    failed = session.solve(np.array([0.0, 3.0]))
    assert failed.status is Status.infeasible
    assert np.isnan(failed.objective)
    assert session.solve(np.array([np.nan, 0.0])).status is Status.error
    assert session.solve(good).objective == pytest.approx(before, abs=1e-7)
    with pytest.raises(SolverError, match="infeasible"):
        session.duals(failed, [model.terminal])


@every_solver
def test_reset_repeats_exactly_and_old_solutions_keep_their_values(solver):
    model = tube()
    session = session_of(model, solver)
    read = session.reader([*model.u.values(), *model.gamma.values()])
    states = np.array([[2.0, 0.3], [-1.0, 0.6], [0.1, 0.0]])
    solutions = [session.solve(p) for p in states]
    session.reset()
    for p, old in zip(states, solutions, strict=True):
        assert np.array_equal(read(session.solve(p)), read(old))


def projection():
    """The point nearest p under rows that get merged, mirrored or turned into bounds."""
    m = pyo.ConcreteModel()
    m.p, m.x, m.copy = pyo.Var(range(3)), pyo.Var(range(3)), pyo.Var()
    m.tie = pyo.Constraint(expr=m.copy == m.x[0] + 1)
    m.row = pyo.ConstraintList()
    m.row.add(m.copy <= 2)
    m.row.add(m.x[0] <= 5)
    m.row.add(-m.x[0] <= 1)
    m.row.add((-2, 2 * m.x[1], 4))
    m.row.add(m.x[2] - m.p[0] <= 1)
    m.row.add(m.p[0] - m.x[2] <= 1)
    m.cost = pyo.Objective(expr=sum((m.x[i] - m.p[i]) ** 2 for i in range(3)))
    return m


@pytest.mark.parametrize("solver", [*runnable("qp"), "appsi_ipopt", "gurobi_persistent"])
def test_duals_are_the_derivatives_of_the_optimum(solver):
    model = projection()
    try:
        session = session_of(model, solver)
    except SolverError as error:
        pytest.skip(str(error))
    rows = list(model.row.values())
    above = session.duals(session.solve(np.array([3.0, 5.0, 7.0])), rows)
    assert above == pytest.approx([-4, 0, 0, -3, -6, 0], abs=1e-5)
    below = session.solve(np.array([-2.0, -5.0, -7.0]))
    assert session.duals(below, rows) == pytest.approx([0, 0, -2, 4, 0, -8], abs=1e-5)
    with pytest.raises(SolverError, match="tie"):
        session.duals(below, [model.tie])


@pytest.mark.parametrize("solver", [*runnable("qp"), None])
def test_linear_programs(solver):
    m = pyo.ConcreteModel()
    m.p, m.x = pyo.Var(range(1)), pyo.Var(range(2), bounds=(0, None))
    m.budget = pyo.Constraint(expr=m.x[0] + 2 * m.x[1] <= m.p[0])
    m.cap = pyo.Constraint(expr=m.x[0] <= 2)
    m.cost = pyo.Objective(expr=-m.x[0] - m.x[1] + m.p[0])
    session = session_of(m, solver)
    assert session.solver == (solver or "highs")
    for p, optimum in ((4.0, 1.0), (6.0, 2.0)):
        solution = session.solve(np.array([p]))
        assert solution.objective == pytest.approx(optimum, abs=1e-7)
        assert session.duals(solution, [m.budget, m.cap]) == pytest.approx([-0.5, -0.5], abs=1e-6)
    m.budget.deactivate()
    assert session_of(m, solver).solve(np.ones(1)).status is Status.unbounded


@every_solver
def test_bad_options_are_named(solver):
    with pytest.raises(SolverError, match="no_such_option"):
        session_of(tracking(), solver, {"no_such_option": 1})
    key = ITERATION_LIMITS[solver]
    with pytest.raises(SolverError, match=key):
        session_of(tracking(), solver, {key: "many"})


ITERATION_LIMITS = {
    "daqp": "iter_limit",
    "piqp": "max_iter",
    "highs": "ipm_iteration_limit",
    "ipopt": "max_iter",
    "gurobi": "IterationLimit",
    "mosek": "intpnt_max_iterations",
}


@every_solver
@pytest.mark.parametrize("value", [1, "1"])
def test_options_reach_the_solver(solver, value):
    session = session_of(tube(), solver, {ITERATION_LIMITS[solver]: value})
    assert session.solve(np.array([2.0, 0.7])).status is Status.limit


@pytest.mark.parametrize("solver", runnable("bilinear"))
def test_free_multipliers_reach_the_fixed_optimum(solver):
    model = tube(3, free=True)
    multipliers = list(model.multiplier.values())
    session = open_session(model, parameters(model), solver, multipliers=multipliers)
    assert not any(variable.fixed for variable in multipliers)
    fixed = session_of(tube(3))
    for p in np.array([[2.0, 0.75], [1e-4, 0.0]]):
        solution = session.solve(p)
        assert solution.status is Status.optimal
        assert solution.objective == pytest.approx(fixed.solve(p).objective, abs=1e-5)
        assert violation(model, session, solution) <= 1e-6
    assert session.solve(np.array([0.0, 3.0])).status is Status.infeasible


@pytest.mark.parametrize("solver", runnable("bilinear"))
def test_a_multiplier_may_multiply_a_parameter(solver):
    m = pyo.ConcreteModel()
    m.p, m.x, m.weight = pyo.Var(range(1)), pyo.Var(), pyo.Var(bounds=(2, 5), initialize=3)
    m.row = pyo.Constraint(expr=m.weight * m.p[0] <= m.x)
    m.cost = pyo.Objective(expr=m.x**2)
    session = open_session(m, parameters(m), solver, multipliers=[m.weight])
    assert session.solve(np.array([1.5])).objective == pytest.approx(9.0, abs=1e-5)


@pytest.mark.parametrize("solver", ["daqp", "piqp", "highs"])
def test_a_qp_solver_refuses_a_bilinear_model(solver):
    model = tube(2, free=True)
    with pytest.raises(SolverError, match=r'ipopt or gurobi.*controller.multipliers = "fixed"'):
        open_session(model, parameters(model), solver, multipliers=list(model.multiplier.values()))
