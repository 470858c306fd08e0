"""What compiling does to a model, and the check that follows every solve."""

import dataclasses

import numpy as np
import pyomo.environ as pyo
import pytest
from scipy import sparse
from solvers.solver_models import fixed_at, parameters, tracking, tube, violation

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import Status, open_session
from kmpc_opt.solvers.adapters import highs
from kmpc_opt.solvers.adapters.daqp import Daqp
from kmpc_opt.solvers.compiling.elimination import eliminate, eliminate_sparse
from kmpc_opt.solvers.registry import SOLVERS

both_forms = pytest.mark.parametrize("solver", ["daqp", "piqp"])


def test_dynamics_go_and_mirrored_rows_merge():
    model = tracking(8)
    session = open_session(model, parameters(model))
    assert (session.solver, session.size) == ("daqp", (8, 8))


def test_the_model_is_left_as_it_was():
    model = fixed_at(tracking(), [1.0, 0.5])
    model.p[1].unfix()
    session = open_session(model, parameters(model))
    assert session.solve(np.zeros(2)).objective == pytest.approx(3.0)
    assert [(v.fixed, v.value) for v in parameters(model)] == [(True, 1.0), (False, 0.5)]
    assert model.u[0].value is None


@both_forms
def test_reader_gives_parameters_and_fixed_and_unused_variables(solver):
    model = tracking()
    model.idle, model.given = pyo.Var(bounds=(2, 4)), pyo.Var(initialize=7.0)
    model.given.fix()
    session = open_session(model, parameters(model), solver)
    solution = session.solve(np.array([0.3, -0.2]))
    read = session.reader([model.p[1], model.x[0, 0], model.idle, model.given])
    assert read(solution) == pytest.approx([-0.2, 0.3, 2.0, 7.0])
    assert session.reader([])(solution).shape == (0,)


@both_forms
def test_rows_without_variables_are_checked(solver):
    model = tracking()
    model.region = pyo.Constraint(expr=model.p[0] <= 1)
    session = open_session(model, parameters(model), solver)
    nearly = session.solve(np.array([1 + 5e-7, 0.0]))
    assert (nearly.status, nearly.residual) == (Status.optimal, pytest.approx(5e-7))
    assert session.solve(np.array([1 + 2e-6, 0.0])).status is Status.infeasible

    model = tube()
    model.multiplier[0, 0].fix(5.0)
    assert open_session(model, parameters(model), solver).solve(np.zeros(2)).status == "infeasible"


@both_forms
def test_crossed_limits_are_infeasible(solver):
    model = tracking()
    model.too_much = pyo.Constraint(expr=model.u[3] >= 2.5)
    assert open_session(model, parameters(model), solver).solve(np.zeros(2)).status == "infeasible"


@both_forms
def test_dependent_equalities(solver):
    model = tracking()
    model.again = pyo.Constraint(expr=model.x[0, 0] + 2 * model.x[0, 1] == 1)
    session = open_session(model, parameters(model), solver)
    solution = session.solve(np.array([0.5, 0.25]))
    assert solution.status is Status.optimal
    assert violation(model, session, solution) <= 1e-8
    assert session.solve(np.array([0.5, 0.5])).status is Status.infeasible


def test_a_model_that_its_equalities_decide():
    model = tracking(2)
    model.u.fix(0.0)
    session = open_session(model, parameters(model), "daqp")
    assert session.size == (0, 0)
    assert session.solve(np.array([1.0, 0.0])).objective == pytest.approx(6.0)


@pytest.mark.parametrize("rank", [6, 4])
def test_elimination_solves_the_equalities(rank):
    rng = np.random.default_rng(1)
    rows = rng.normal(size=(6, rank)) @ rng.normal(size=(rank, 13))
    E, R = rows[:, :10], rows[:, 10:]
    basic, free, T = eliminate(E, R, rng.uniform(0.1, 1, 10))
    assert len(basic) == rank
    assert np.abs(E[:, basic] @ T + np.c_[E[:, free], R]).max() < 1e-12


@pytest.mark.parametrize("error", [1e-4, 1e13, np.nan, np.inf])
def test_a_solver_that_lies_is_caught(monkeypatch, error):
    class Liar(Daqp):
        def solve(self, *data):
            status, x, y = super().solve(*data)
            return status, x - error, y

    monkeypatch.setitem(SOLVERS, "daqp", dataclasses.replace(SOLVERS["daqp"], adapter=Liar))
    model = tracking()
    solution = open_session(model, parameters(model), "daqp").solve(np.array([3.0, 0.0]))
    assert solution.status is Status.inaccurate
    assert solution.residual > 1e-6


def test_highs_looks_for_infeasibility_when_its_method_gives_up(monkeypatch):
    monkeypatch.setattr(highs, "_STATUS", {})
    model = tracking()
    session = open_session(model, parameters(model), "highs")
    assert session.solve(np.array([0.0, 3.0])).status is Status.infeasible
    assert session.solve(np.array([1.0, 0.0])).status is Status.error


def test_models_that_are_no_convex_qp_are_refused():
    model = tracking()
    model.cost.expr -= 5 * model.u[0] ** 2
    with pytest.raises(SolverError, match="nonconvex"):
        open_session(model, parameters(model), "daqp")
    model.wave = pyo.Constraint(expr=pyo.sin(model.u[0]) <= 0.5)
    with pytest.raises(SolverError, match="wave"):
        open_session(model, parameters(model))


def test_definitions_that_are_set_aside_still_solve_the_equalities():
    """Each of three groups of rows reads the variables of the group before it."""
    random = np.random.default_rng(0)
    size = 200

    def some():
        return sparse.csr_array(
            random.normal(size=(size, size)) * (random.random((size, size)) < 0.02)
        )

    one = sparse.eye_array(size)
    blocks = [
        [some(), one, None, None],
        [some(), some(), 2 * one, None],
        [None, None, some(), -one],
    ]
    E = sparse.block_array(blocks, format="csr")
    R = random.normal(size=(3 * size, 2))
    definable = np.arange(4 * size) >= 2 * size
    basic, free, T = eliminate_sparse(E, R, np.ones(4 * size), definable)
    assert set(np.flatnonzero(definable)) <= set(basic)
    assert sorted([*basic, *free]) == list(range(4 * size))
    given = random.normal(size=len(free) + 2)
    x = np.zeros(4 * size)
    x[free] = given[:-2]
    x[basic] = T @ given
    assert np.abs(E @ x + R @ given[-2:]).max() < 1e-10
