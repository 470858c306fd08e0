"""Naming solvers on the command line."""

import dataclasses

import pytest
from solvers.solver_models import SCALAR_PLANT, runnable

from kmpc_opt.solvers import registry
from kmpc_opt.tubes import lmis


@pytest.fixture
def scalar(tmp_path):
    (tmp_path / "scalar.toml").write_text(SCALAR_PLANT)
    return "scalar.toml"


def refusal(ran):
    assert (ran.code, ran.out) == (4, "")
    assert "Traceback" not in ran.err
    return ran.err


def test_the_list_of_solvers(kmpc):
    listed = {line["name"]: line for line in kmpc("solvers", "--json").json["solvers"]}
    assert listed["daqp"]["licensed"]
    assert "bilinear" in listed["ipopt"]["solves"]
    assert all(name in kmpc("solvers").out for name in ("highs", "qics"))


@pytest.mark.parametrize("solver", runnable("qp"))
def test_the_named_solver_is_the_one_that_runs(kmpc, scalar, solver):
    ran = kmpc("run", scalar, "--controller", "reach", "--steps", 2, "--solver", solver, "--json")
    assert (ran.code, ran.json["solver"], ran.json["fallbacks"]) == (0, solver, 0)


@pytest.mark.parametrize("solver", runnable("sdp"))
def test_the_named_lmi_solver_is_the_one_that_runs(kmpc, scalar, monkeypatch, solver):
    used, solve = set(), lmis.solve_sdp
    monkeypatch.setattr(lmis, "solve_sdp", lambda lmi, name: used.add(name) or solve(lmi, name))
    ran = kmpc("run", scalar, "--steps", 2, "--lmi-solver", solver, "--json")
    assert (ran.code, ran.json["guaranteed"], used) == (0, True, {solver})


@pytest.mark.parametrize("flag", ["--solver", "--lmi-solver"])
@pytest.mark.parametrize(
    ("change", "mend"),
    [
        ({"package": "no_such_package"}, 'pip install ".[mosek]"'),
        ({"package": "numpy", "licence_fault": lambda: "Renew the licence."}, "Renew the licence."),
    ],
)
def test_a_solver_that_is_missing_or_unlicensed(kmpc, scalar, monkeypatch, flag, change, mend):
    changed = dataclasses.replace(registry.SOLVERS["mosek"], **change)
    monkeypatch.setitem(registry.SOLVERS, "mosek", changed)
    assert mend in refusal(kmpc("run", scalar, flag, "mosek"))


def test_mosek_without_its_licence(kmpc, scalar):
    pytest.importorskip("mosek")
    if registry.SOLVERS["mosek"].fault() is None:
        pytest.skip("MOSEK is licensed here")
    assert "MOSEKLM_LICENSE_FILE" in refusal(kmpc("run", scalar, "--solver", "mosek"))


def test_a_model_past_the_free_size_of_gurobi(kmpc, scalar):
    pytest.importorskip("gurobipy")
    long = "--controller", "r-kmpc", "--set", "controller.horizon=210"
    ran = kmpc("run", scalar, *long, "--steps", 1, "--solver", "gurobi")
    if ran.code == 0:
        pytest.skip("this licence has no size limit")
    assert "Use another solver or a smaller problem" in refusal(ran)


@pytest.mark.parametrize("solver", ["daqp", "piqp", "highs"])
def test_a_bilinear_model_sent_to_a_qp_solver(kmpc, scalar, solver):
    message = refusal(
        kmpc("run", scalar, "--solver", solver, "--set", "controller.multipliers=free")
    )
    assert 'ipopt or gurobi, or set controller.multipliers = "fixed"' in message


def test_options_reach_the_solver(kmpc, scalar):
    run = (
        "run",
        scalar,
        "--controller",
        "reach",
        "--steps",
        2,
        "--solver",
        "piqp",
        "--solver-option",
    )
    assert "'limit' on the first step" in refusal(kmpc(*run, "max_iter=1"))
    assert "Did you mean 'max_iter'" in refusal(kmpc(*run, "max_itr=1"))
    logged = kmpc(*run, "verbose=true", "--json")
    assert logged.json["solver"] == "piqp"
    assert "duality_gap" in logged.err
