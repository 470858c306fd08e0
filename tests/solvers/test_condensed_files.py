"""Condensed files of small models, whose answers are known."""

import numpy as np
import pyomo.environ as pyo
import pytest
from solvers.foreign_tools import highs_alone

from kmpc_opt import solve
from kmpc_opt.instances.condensed import Optimum, write_condensed

both_formats = pytest.mark.parametrize("name", ["a.lp", "a.mps"])


def chain(measured):
    """The least u² + x² with x = measured + u is at u = -measured / 2."""
    model = pyo.ConcreteModel()
    model.measured, model.u, model.x = pyo.Var(), pyo.Var(), pyo.Var()
    model.measured.fix(measured)
    model.dynamics = pyo.Constraint(expr=model.x == model.measured + model.u)
    model.region = pyo.Constraint(expr=model.measured <= 1)
    model.cost = pyo.Objective(expr=model.u**2 + model.x**2)
    return model


@both_formats
@pytest.mark.parametrize(("highest", "u"), [(None, -0.5), (0.25, -0.75)])
def test_the_bounds_of_an_eliminated_variable_hold(tmp_path, name, highest, u):
    model = chain(1.0)
    model.x.setub(highest)
    cost = u**2 + (1 + u) ** 2
    file = write_condensed(model, tmp_path / name, [model.u], Optimum(cost, np.array([u])))
    objective, values = highs_alone(tmp_path / name, method=None)
    assert (file.variables, file.suits_highs) == ({"u": "u"}, True)
    assert objective == pytest.approx(cost)
    assert file.units["u"]["offset"] + file.units["u"]["scale"] * values["u"] == pytest.approx(u)


@both_formats
def test_an_infeasible_problem_stays_so(tmp_path, name):
    model = chain(2.0)
    write_condensed(model, tmp_path / name, [model.u], None)
    assert solve(tmp_path / name).status == "infeasible"


def test_an_optimum_that_highs_does_not_find_is_not_claimed(tmp_path):
    model = chain(1.0)
    wrong = Optimum(0.5, np.array([-0.4]))
    assert write_condensed(model, tmp_path / "a.lp", [model.u], wrong).suits_highs is False
