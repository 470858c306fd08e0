"""Exported files, as the solvers' own readers see them."""

import re

import numpy as np
import pyomo.environ as pyo
import pytest
from solvers.foreign_tools import highs_alone, highs_reading, ipopt_alone
from solvers.solver_models import fixed_at, parameters, runnable, tube

from kmpc_opt.errors import InputError, SolverError
from kmpc_opt.instances.solving import solve
from kmpc_opt.instances.writing import write_instance
from kmpc_opt.solvers import open_session

P = np.array([2.0, 0.7])
both_formats = pytest.mark.parametrize("suffix", [".lp", ".mps"])


def awkward(free=False):
    """A tube model with names, rows and variables that trip up writers and readers."""
    m = tube(3, free=free)
    m.name = "modèle\nfin"
    m.end, m.inflow, m.e1, m.idle = (pyo.Var(bounds=(-3, -1)) for _ in range(4))
    m.past = pyo.Var([-1, 1, "m1", "débit θ", "温度", "a b", "a_b", "x" * 300])
    m.st = pyo.Constraint(expr=(-5.5, m.end + m.inflow + m.e1, -4))
    m.region = pyo.Constraint(expr=m.p[0] <= 4)
    m.only_squared = pyo.Var()
    m.cost.expr += m.end + m.inflow + 2 * m.e1 + m.only_squared**2 + m.p[0] * m.p[1]
    m.cost.expr += sum((x - k) ** 2 for k, x in enumerate(m.past.values())) + m.u[0] * m.x[1, 0] / 5
    return fixed_at(m, P)


@pytest.fixture(scope="module")
def optimum():
    model = awkward()
    return open_session(model, parameters(model), "piqp").solve(P).objective


def exported(tmp_path, suffix, free=False):
    path = tmp_path / f"step{suffix}"
    return path, write_instance(awkward(free), path)


@both_formats
def test_highs_alone_finds_the_same_optimum_and_names(tmp_path, suffix, optimum):
    path, names = exported(tmp_path, suffix)
    assert highs_alone(path)[0] == pytest.approx(optimum, abs=1e-6)
    lp = highs_reading(path).getLp()
    assert [name for name in lp.col_names_ if name != "Constant"] == list(names["variables"])
    assert lp.row_names_ == list(names["constraints"])
    assert names["constraints"]["tube_inclusion_2_1"] == "tube_inclusion[2,1]"
    assert names["variables"]["past_m1"] == "past[-1]"
    assert all(re.fullmatch(r"[A-Za-z]\w{0,200}", name, re.ASCII) for name in lp.col_names_)


@both_formats
@pytest.mark.parametrize("free", [False, True])
def test_gurobi_reads_the_file(tmp_path, suffix, free, optimum):
    gurobipy = pytest.importorskip("gurobipy")
    model = gurobipy.read(str(exported(tmp_path, suffix, free)[0]))
    model.Params.Threads, model.Params.MIPGap = 1, 1e-7
    model.optimize()
    assert model.ObjVal == pytest.approx(optimum, abs=1e-5)


@both_formats
def test_mosek_reads_the_file(tmp_path, suffix, optimum):
    mosek = pytest.importorskip("mosek")
    path, _ = exported(tmp_path, suffix)
    values = solve(path, "piqp").values
    task = mosek.Task()
    task.readdata(str(path))
    x = [values[task.getvarname(j)] for j in range(task.getnumvar())]
    task.putxx(mosek.soltype.itr, x)
    assert task.getprimalobj(mosek.soltype.itr) == pytest.approx(optimum, abs=1e-6)


@pytest.mark.parametrize("free", [False, True])
def test_ipopt_reads_the_nl_file(tmp_path, free, optimum):
    path, names = exported(tmp_path, ".nl", free)
    objective, values = ipopt_alone(path)
    assert objective == pytest.approx(optimum, abs=1e-5)
    assert list(values) == list(names["variables"])
    assert values["past_debit_theta"] == pytest.approx(3.0)
    assert path.with_suffix(".row").read_text().split() == [*names["constraints"], "objective"]


@both_formats
@pytest.mark.parametrize("solver", runnable("qp"))
def test_every_solver_solves_every_format(tmp_path, suffix, solver, optimum):
    result = solve(exported(tmp_path, suffix)[0], solver)
    assert (result.status, result.solver) == ("optimal", solver)
    assert result.objective == pytest.approx(optimum, abs=1e-6)
    assert result.values["past_debit_theta"] == pytest.approx(3.0, abs=1e-5)


@both_formats
@pytest.mark.parametrize("solver", runnable("bilinear"))
def test_bilinear_files(tmp_path, suffix, solver, optimum):
    path, _ = exported(tmp_path, suffix, free=True)
    assert solve(path, solver).objective == pytest.approx(optimum, abs=1e-5)
    with pytest.raises(SolverError, match="bilinear"):
        solve(path, "highs")


@both_formats
def test_a_broken_row_without_variables_stays_in_the_file(tmp_path, suffix):
    path = tmp_path / f"step{suffix}"
    write_instance(fixed_at(awkward(), [5.0, 0.0]), path)
    assert solve(path).status == "infeasible"


def test_an_unknown_suffix_writes_nothing(tmp_path):
    with pytest.raises(InputError, match=r"\.lp, \.mps or \.nl"):
        write_instance(awkward(), tmp_path / "step.txt")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
def test_scip_reads_the_file_and_finds_the_same_optimum(tmp_path, suffix):
    scip = pytest.importorskip("pyscipopt").Model()
    path = exported(tmp_path, suffix)[0]
    scip.hideOutput()
    scip.readProblem(str(path))
    scip.setParam("limits/absgap", 1e-4)
    scip.optimize()
    assert scip.getObjVal() == pytest.approx(solve(path).objective, abs=1e-3)
