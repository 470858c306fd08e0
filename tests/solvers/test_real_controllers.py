"""The solvers on the three controllers."""

import dataclasses
import sys

import numpy as np
import pyomo.environ as pyo
import pytest
from solvers.solver_models import KINDS, SCALAR_PLANT, plain_pyomo_optimum, runnable, violation

import kmpc_opt
from kmpc_opt.control.history import History
from kmpc_opt.mpc.formulate import formulate
from kmpc_opt.solvers import Status, open_session

every_kind = pytest.mark.parametrize("kind", KINDS)


def with_horizon(design, horizon):
    """No set of a design depends on the horizon."""
    blueprint = dataclasses.replace(design.blueprint, horizon=horizon)
    return dataclasses.replace(design, blueprint=blueprint)


def with_free_multipliers(design):
    problem = kmpc_opt.load_problem(design.problem, {"controller.multipliers": "free"})
    return dataclasses.replace(design, problem=problem)


@every_kind
@pytest.mark.parametrize("solver", [s for s in runnable("qp") if s.id != "daqp"])
def test_a_loop_that_converges_to_zero_costs_the_same(designed, kind, solver):
    design = with_horizon(designed("pendulum", kind), 5)
    theirs, default = (
        kmpc_opt.simulate(design, 300, solver=name, initial=[-0.5, 0.5], disturbances=np.zeros(300))
        for name in (solver, None)
    )
    assert (theirs.solver, default.solver) == (solver, "daqp")
    for result in (theirs, default):
        assert set(result.status) == {"optimal"}
        assert np.abs(result.states[-1]).max() < 1e-3
    assert pytest.approx(default.J, abs=1e-3) == theirs.J


@every_kind
@pytest.mark.parametrize("horizon", [40, 100])
def test_the_default_solver_takes_a_long_horizon(designed, kind, horizon):
    design = designed("pendulum", kind)
    long, usual = (kmpc_opt.simulate(d, 4) for d in (with_horizon(design, horizon), design))
    assert long.solver == ("piqp" if (kind, horizon) == ("a-kmpc", 100) else "daqp")
    assert set(long.status) == {"optimal"}
    assert pytest.approx(usual.J, rel=0.05) == long.J


@every_kind
def test_the_compiled_problem_agrees_with_the_pyomo_model(designed, kind):
    design = with_horizon(designed("pendulum", kind), 6)
    instance = formulate(design.blueprint)
    session = open_session(instance.model, instance.parameters)
    random = np.random.default_rng(0)
    for _ in range(4):
        states = random.uniform(-0.4, 0.4, 2) + random.uniform(-0.05, 0.05, (3, 2))
        history = History(design.model).starting(states[-1], states[:-1], None)
        solution = session.solve(instance.values(history))
        assert solution.status is Status.optimal
        assert violation(instance.model, session, solution) <= 1e-7
        assert solution.objective == pytest.approx(pyo.value(instance.model.cost), abs=1e-9)
        plain = formulate(design.blueprint)
        plain.fix(history)
        assert solution.objective == pytest.approx(plain_pyomo_optimum(plain.model), abs=1e-6)


@every_kind
def test_a_step_never_enters_pyomo(designed, kind):
    controller, files = designed("pendulum", kind).controller(), set()
    controller.step([-1.0, 1.0])
    sys.setprofile(lambda frame, *_: files.add(frame.f_code.co_filename))
    try:
        status = controller.step([-0.9, 0.9]).status
    finally:
        sys.setprofile(None)
    assert status == "optimal"
    assert any(name.endswith("engine.py") for name in files)
    assert not [name for name in files if "pyomo" in name]


def test_ipopt_frees_the_multipliers_of_the_pendulum(designed):
    pytest.importorskip("casadi")
    design = with_horizon(designed("pendulum", "a-kmpc"), 10)
    free = with_free_multipliers(design).controller()
    step, fixed = free.step([-1.0, 1.0]), design.controller().step([-1.0, 1.0])
    assert free.solver == "ipopt"
    assert step.cost == pytest.approx(fixed.cost, abs=1e-5)


@pytest.mark.parametrize("solver", runnable("bilinear"))
def test_free_multipliers_within_the_free_size_of_gurobi(tmp_path, solver):
    (tmp_path / "scalar.toml").write_text(SCALAR_PLANT)
    design = kmpc_opt.synthesize(kmpc_opt.load_problem(tmp_path / "scalar.toml"))
    free = kmpc_opt.simulate(with_free_multipliers(design), 5, solver=solver)
    assert free.costs == pytest.approx(kmpc_opt.simulate(design, 5).costs, abs=1e-5)
