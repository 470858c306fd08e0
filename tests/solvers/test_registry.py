"""Finding solvers, and what they say and print."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from solvers.solver_models import parameters, tracking, tube

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers import open_session, registry, require, survey
from kmpc_opt.solvers.sdp import require_sdp


def test_survey():
    lines = {line.name: line for line in survey()}
    assert set(lines) == {"daqp", "piqp", "highs", "ipopt", "gurobi", "mosek", "cvxopt", "qics"}
    for name in ("daqp", "piqp", "highs", "cvxopt", "qics"):
        assert lines[name].licensed
        assert lines[name].version


def test_unknown_names_get_a_suggestion():
    with pytest.raises(SolverError, match="Did you mean 'gurobi'"):
        require("guroby")
    with pytest.raises(SolverError, match="no QP solver 'qics'"):
        require("qics")
    with pytest.raises(SolverError, match="no QP solver 'ls'"):
        require("ls")
    with pytest.raises(SolverError, match="Did you mean 'qics'"):
        require_sdp("quics")


@pytest.mark.parametrize("name", ["gurobi", "mosek", "ipopt"])
def test_a_missing_solver_gives_the_install_command(monkeypatch, name):
    monkeypatch.setattr(registry, "find_spec", lambda package: None)
    with pytest.raises(SolverError, match=rf'pip install "\.\[{name}\]"'):
        require(name)
    assert not any(line.installed for line in survey())


def test_a_solver_without_a_licence_says_so():
    for line in survey():
        if line.installed and not line.licensed:
            with pytest.raises(SolverError, match="licence"):
                require(line.name)


def test_gurobi_past_its_free_size():
    pytest.importorskip("gurobipy")
    model = tracking(210)
    try:
        open_session(model, parameters(model), "gurobi")
    except SolverError as error:
        assert "free licence" in str(error)
    else:
        pytest.skip("this licence has no size limit")


@pytest.mark.parametrize("name", ["gurobi_direct", "gurobi_persistent", "appsi_gurobi"])
def test_other_names_that_pyomo_knows(name):
    pytest.importorskip("gurobipy")
    model = tube(3)
    generic, direct = (open_session(model, parameters(model), s) for s in (name, "daqp"))
    for p in np.array([[2.0, 0.3], [-1.0, 0.5]]):
        assert generic.solve(p).objective == pytest.approx(direct.solve(p).objective, abs=1e-5)
    assert generic.solve(np.array([0.0, 3.0])).status == "infeasible"


def test_a_pyomo_solver_that_is_unfit_or_absent(monkeypatch):
    model = tracking()
    with pytest.raises(SolverError, match="appsi_highs"):
        open_session(model, parameters(model), "appsi_highs").solve(np.ones(2))
    monkeypatch.setenv("PATH", "")
    with pytest.raises(SolverError, match="couenne"):
        require("couenne")


SCRIPT = """
import sys
import numpy as np
from kmpc_opt.solvers import open_session, survey
assert not {"daqp", "piqp", "highspy", "gurobipy", "mosek", "casadi", "picos"} & set(sys.modules)
from solver_models import parameters, tracking
logs = {"piqp": {"verbose": True}, "highs": {"output_flag": True}, "ipopt": {"print_level": 5},
        "gurobi": {"OutputFlag": 1}}
model = tracking(2)
for line in survey():
    if line.licensed and "qp" in line.solves:
        for options in (None, logs.get(line.name)):
            session = open_session(model, parameters(model), line.name, options)
            assert session.solve(np.array([1.0, 0.0])).status == "optimal"
"""


def test_imports_are_lazy_and_nothing_reaches_standard_output():
    run = subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=Path(__file__).parent, capture_output=True, text=True
    )
    assert (run.returncode, run.stdout) == (0, ""), run.stderr
    assert "HiPO" in run.stderr
