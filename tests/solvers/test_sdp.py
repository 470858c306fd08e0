"""LMIs: solving them, and files that other tools read."""

import json

import numpy as np
import picos
import pytest
import qics
from scipy.linalg import solve_discrete_lyapunov
from solvers.solver_models import runnable

from kmpc_opt.errors import InputError, SolverError
from kmpc_opt.instances.writing import write_sdp
from kmpc_opt.solvers import Status
from kmpc_opt.solvers.sdp import solve_sdp

A = np.array([[0.5, 0.4], [-0.1, 0.7]])
LEAST_P = solve_discrete_lyapunov(A.T, np.eye(2))
every_solver = pytest.mark.parametrize("solver", runnable("sdp"))


def lyapunov(A=A):
    """Maximise 2 − tr P − y₀ − y₁, which leaves the Lyapunov solution and y = (1, 3)."""
    problem = picos.Problem()
    P, y = picos.SymmetricVariable("P", 2), picos.RealVariable("y", (1, 2), lower=1)
    problem.add_constraint(P - picos.Constant(A.T) * P * A >> np.eye(2)).name = "decrease"
    problem.add_constraint(P >> 0)
    problem.add_constraint(y[1] == 2 + y[0]).name = "tie"
    problem.set_objective("max", 2 - picos.trace(P) - picos.sum(y))
    return problem


OPTIMUM = 2 - np.trace(LEAST_P) - 4


@every_solver
def test_solves_and_loads_the_point(solver, capfd):
    problem = lyapunov()
    assert solve_sdp(problem, solver) is Status.optimal
    assert problem.variables["P"].np == pytest.approx(LEAST_P, abs=1e-5)
    assert capfd.readouterr().out == ""


@every_solver
def test_failures_are_statuses(solver):
    assert solve_sdp(lyapunov(2 * A), solver) is Status.infeasible
    assert solve_sdp(lyapunov(), solver, {"max_iterations": 1}) in (Status.inaccurate, Status.error)


def test_bad_options():
    with pytest.raises(SolverError, match="max_iterations"):
        solve_sdp(lyapunov(), "cvxopt", {"max_iteration": 3})
    with pytest.raises(SolverError, match="'many'"):
        solve_sdp(lyapunov(), "cvxopt", {"max_iterations": "many"})


def test_qics_reads_the_sdpa_file_and_finds_the_same_optimum(tmp_path):
    path = tmp_path / "lmi.dat-s"
    about = json.loads(json.dumps(write_sdp(lyapunov(), path)))
    # QICS takes the file's dual as its own problem.
    result = qics.Solver(qics.io.read_sdpa(str(path)), verbose=0).solve()
    objective = about["objective"]
    optimum = objective["factor"] * -result["p_obj"] + objective["offset"]
    assert optimum == pytest.approx(OPTIMUM, abs=1e-6)
    expected = {"P": LEAST_P, "y": np.array([[1.0, 3.0]])}
    for column in about["columns"]:
        entry = expected[column["variable"]][tuple(column["entry"])]
        assert result["y_opt"][column["index"] - 1, 0] == pytest.approx(entry, abs=1e-5)
    assert [b["name"] for b in about["blocks"]] == ["decrease", "block_1", "tie", "y_bounds"]


def test_mosek_reads_the_cbf_file_as_the_same_problem(tmp_path):
    mosek = pytest.importorskip("mosek")
    path = tmp_path / "lmi.cbf"
    about = write_sdp(lyapunov(), path)
    task = mosek.Task()
    task.readdata(str(path))
    values = {"P": np.array([[3.0, -1.0], [-1.0, 2.0]]), "y": np.array([[5.0, 11.0]])}
    x = np.array([values[c["variable"]][tuple(c["entry"])] for c in about["columns"]])
    assert task.getobjsense() == mosek.objsense.maximize
    assert np.dot(task.getc(), x) + task.getcfix() == pytest.approx(2 - 5 - 16)

    rows = np.array(task.getaccgvector())
    for i, j, value in zip(*task.getaccftrip(), strict=True):
        rows[i] += value * x[j]
    decrease = values["P"] - A.T @ values["P"] @ A - np.eye(2)
    packed = [[M[0, 0], np.sqrt(2) * M[1, 0], M[1, 1]] for M in (decrease, values["P"])]
    linear = [11 - 2 - 5, 5 - 1, 11 - 1]
    assert np.sort(np.abs(rows)) == pytest.approx(np.sort(np.abs([*np.ravel(packed), *linear])))


def test_what_cannot_be_written(tmp_path):
    problem = lyapunov()
    with pytest.raises(InputError, match=r"\.cbf"):
        write_sdp(problem, tmp_path / "lmi.lp")
    problem.add_constraint(abs(problem.variables["y"]) <= 9)
    with pytest.raises(SolverError, match="only LMIs"):
        write_sdp(problem, tmp_path / "lmi.cbf")
    assert not list(tmp_path.iterdir())
