"""The solvers on the three controllers."""

import dataclasses
import functools
import sys

import numpy as np
import pyomo.environ as pyo
import pytest
from plants import LINEAR_KINDS
from solvers.solver_models import SCALAR_PLANT, plain_pyomo_optimum, runnable, violation

import kmpc_opt
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.variant import formulate
from kmpc_opt.solvers import Status, open_session

every_kind = pytest.mark.parametrize("kind", LINEAR_KINDS)


def with_horizon(design, horizon):
    """No set of a design depends on the horizon."""
    blueprint = dataclasses.replace(design.blueprint, horizon=horizon)
    return dataclasses.replace(design, blueprint=blueprint)


def with_free_multipliers(design):
    problem = kmpc_opt.load_problem(design.problem, {"controller.multipliers": "free"})
    return dataclasses.replace(design, problem=problem)


@pytest.fixture(scope="module", params=LINEAR_KINDS)
def quiet_loop(request, designed):
    """quiet_loop(solver) is 300 steps with no disturbance, at a horizon that keeps them quick."""
    design = with_horizon(designed("pendulum", request.param), 4)
    run = functools.partial(kmpc_opt.simulate, initial=[-0.5, 0.5], disturbances=np.zeros(300))
    return functools.cache(lambda solver: run(design, 300, solver=solver))


@pytest.mark.parametrize("solver", runnable("qp"))
def test_a_loop_that_converges_to_zero_costs_the_same(quiet_loop, solver):
    result, other = quiet_loop(solver), quiet_loop("piqp" if solver == "daqp" else "daqp")
    assert (result.solver, set(result.status)) == (solver, {"optimal"})
    assert np.abs(result.states[-1]).max() < 1e-3
    assert pytest.approx(other.J, abs=1e-3) == result.J


@pytest.mark.parametrize(("kind", "horizon"), [("r-kmpc", 110), ("a-kmpc", 15), ("reach", 40)])
def test_daqp_leaves_out_far_rows_only_while_they_hold(designed, kind, horizon):
    design = with_horizon(designed("pendulum", kind), horizon)
    instance = formulate(design.blueprint)
    daqp, piqp = (open_session(instance.model, instance.parameters, s) for s in ("daqp", "piqp"))
    relaxed, statuses = [], set()
    for state in ([0.0, 0.0], [-1.0, 1.0], [0.3, 0.1], [2.5, 3.0], [0.6, -0.8]):
        for k in range(3):
            p = instance.values(
                History(design.model).starting(np.add(state, -1e-5 * k), None, None)
            )
            ours, theirs = daqp.solve(p), piqp.solve(p)
            assert ours.status is theirs.status
            assert ours.objective == pytest.approx(theirs.objective, abs=1e-6, nan_ok=True)
            assert ours.residual < 1e-8 or ours.status is Status.infeasible
            relaxed.append(not daqp._engine.adapter._kept.all())
            statuses.add(ours.status)
    assert any(relaxed)
    assert statuses == {Status.optimal, Status.infeasible}


@every_kind
def test_the_default_solver_takes_a_long_horizon(designed, kind):
    design = designed("pendulum", kind)
    long, usual = (kmpc_opt.simulate(d, 4) for d in (with_horizon(design, 100), design))
    assert long.solver in ("daqp", "piqp")
    assert set(long.status) == {"optimal"}
    assert pytest.approx(usual.J, rel=0.05) == long.J


def test_a_controller_names_the_solver_of_its_last_step(designed):
    """A-KMPC's cold start is long, and from the interior point's optimum its next step is short."""
    design = with_horizon(designed("pendulum", "a-kmpc"), 70)
    named = kmpc_opt.simulate(design, 3, solver="piqp")
    controller = design.controller()
    solvers = []
    for x, u in zip(named.states, named.inputs, strict=False):
        assert controller.step(x).u == pytest.approx(u, abs=1e-4)
        solvers.append(controller.solver)
    assert solvers == ["piqp", "daqp", "daqp"]


def test_the_tube_of_reach_is_the_least_whatever_came_before(designed):
    """HiGHS finds the least tube of the same plan, as an LP."""
    design = with_horizon(designed("pendulum", "reach"), 40)
    instance = formulate(design.blueprint)
    model, session = instance.model, open_session(instance.model, instance.parameters)
    for state in ([-1.0, 1.0], [0.3, -0.2]):
        history = History(design.model).starting(np.array(state), None, None)
        solution = session.solve(instance.values(history))
    lowered = session.lowered(solution)
    assert lowered.objective == solution.objective
    assert violation(model, session, lowered) <= 1e-8
    radii = list(model.tube_radius.values())
    ours, loose = (session.reader(radii)(found) for found in (lowered, solution))
    for variable in (*instance.parameters, *model.nominal_input.values()):
        variable.fix()
    model.cost.expr = sum(radii)
    pyo.SolverFactory("highs").solve(model)
    assert ours == pytest.approx([radius.value for radius in radii], abs=1e-6)
    assert loose.sum() > 1.1 * ours.sum()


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
