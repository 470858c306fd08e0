import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
import pytest

import kmpc_opt
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.report.paper import paper_facts, paper_text, write_paper
from kmpc_opt.studies.paper import optimum
from kmpc_opt.studies.paper.cases import CASES
from kmpc_opt.studies.paper.tables import reproduce

KINDS = CONTROLLERS


@pytest.fixture(scope="module")
def pendulum():
    return reproduce(["pendulum"], KINDS, {})


@pytest.fixture(scope="module")
def reactor():
    return reproduce(["reactor"], ["a-kmpc", "reach", "relift"], {})


@pytest.mark.parametrize("case", CASES)
def test_the_published_costs_add_up_under_the_papers_weights(case):
    for costs in case.published.values():
        assert costs.Jx + 0.1 * costs.Ju == pytest.approx(costs.J, abs=0.011)


def test_one_rule_makes_every_row(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pendulum").write_text("a file of the user's")
    specs = [case.problem({}).spec for case in CASES]
    assert [spec.disturbances["w"].bound for spec in specs] == [0.01] * 3 + [0.05] + [0.01] * 4
    for rows in (specs[:4], specs[4:]):
        assert len({repr(spec.model_dump(exclude={"disturbances", "plant"})) for spec in rows}) == 1


def test_every_pendulum_cost_is_below_the_papers(pendulum):
    rows = paper_facts(pendulum)["costs"]
    assert len(rows) == 4 * len(KINDS)
    for row in rows:
        assert (row["scale"], row["violations"], row["fallbacks"]) == (1, 0, 0)
        assert row["guaranteed"] and row["below_paper"]
        assert row["paper_J"] is None or row["J"] < row["paper_J"]


def test_reach_is_below_both_of_the_papers_in_all_eight_rows(pendulum, reactor):
    rows = [row for row in pendulum.costs + reactor.costs if row.kind == "reach"]
    assert [row.case for row in rows] == list(CASES)
    for row in rows:
        assert min(row.case.r_kmpc.J, row.case.a_kmpc.J) > row.result.J
        assert not row.result.violations


def test_a_kmpc_is_below_the_papers_in_all_eight_rows(pendulum, reactor):
    rows = [row for row in pendulum.costs + reactor.costs if row.kind == "a-kmpc"]
    assert [row.case for row in rows] == list(CASES)
    for row in rows:
        assert row.case.a_kmpc.J > row.result.J
        assert not (row.result.violations or row.result.fallbacks)


def test_relift_is_guaranteed_in_all_eight_rows_and_near_the_optimum(pendulum, reactor):
    pytest.importorskip("casadi")
    rows = [row for row in pendulum.costs + reactor.costs if row.kind == "relift"]
    assert [row.case for row in rows] == list(CASES) and all(row.result.guaranteed for row in rows)
    optima = pendulum.optima | reactor.optima
    assert all(rows[i].result.J < 1.01 * optima[CASES[i]].J for i in (0, 4, 5))


def test_a_row_below_scale_one_is_not_called_guaranteed(reactor):
    for row in paper_facts(reactor)["costs"]:
        assert row["guaranteed"] == (not row["doubts"])
        assert row["scale"] == 1 or not row["guaranteed"]


def test_the_optimum_matches_reference_values_and_no_controller_beats_it(pendulum, reactor):
    pytest.importorskip("casadi")
    optima = pendulum.optima | reactor.optima
    found = [optima[CASES[i]].J for i in (0, 3, 4, 5)]
    assert found == pytest.approx([16.934, 16.677, 4.468, 5.771], abs=1e-3)
    for row in pendulum.costs + reactor.costs:
        assert optima[row.case].J <= row.result.J


def test_a_closed_loop_satisfies_the_declared_plant_at_its_own_cost(pendulum, reactor):
    for row in (pendulum.costs[-1], reactor.costs[3], reactor.costs[5]):
        model = optimum.declare(row.result)
        assert np.abs([equation.slack() for equation in model.plant.values()]).max() < 1e-12
        assert pyo.value(model.J) == pytest.approx(row.result.J)


def test_an_unfinished_ipopt_solve_is_not_reported_as_the_optimum(pendulum, monkeypatch):
    pytest.importorskip("casadi")
    monkeypatch.setitem(optimum._IPOPT, "max_iter", 1)
    with pytest.raises(kmpc_opt.SolverError, match="Maximum_Iterations"):
        optimum.true_optimum(pendulum.costs[0].result)


def test_the_timing_table_has_each_controller_at_each_horizon(pendulum):
    rows = paper_facts(pendulum)["timings"]
    assert [(row["controller"], row["horizon"]) for row in rows] == [
        (kind, horizon) for kind in KINDS for horizon in (5, 8, 10)
    ]
    assert rows[5]["paper_mean_ms"] == 19.67 and rows[5]["mean_ms"] > 0
    assert "19.67" in paper_text(pendulum)


def test_the_tables_and_figures_are_written(pendulum, reactor, tmp_path):
    rows = pendulum.costs[:5] + reactor.costs
    paths = write_paper(replace(pendulum, costs=rows), tmp_path)
    assert {path.stem for path in paths if path.suffix == ".pdf" and path.stat().st_size} == {
        "pendulum_r-kmpc_inputs",
        "pendulum_r-kmpc_states",
        "reactor_a-kmpc_states",
        "reactor_reach_states",
        "reactor_relift_states",
    }
    with (tmp_path / "costs.csv").open() as stream:
        costs = [float(row["J"]) for row in csv.DictReader(stream)]
    assert costs == [row.result.J for row in rows]


def test_the_command_without_ipopt_leaves_out_the_optimum_and_says_so(kmpc, monkeypatch):
    def missing(name):
        raise kmpc_opt.SolverError(f"{name} is not installed.")

    monkeypatch.setattr(optimum, "require", missing)
    ran = kmpc("paper", "--plant", "pendulum", "--controller", "reach", "--scale", 0.5, "--json")
    assert ran.code == 0 and not list(Path().iterdir())
    assert [(row["scale"], row["optimum_J"]) for row in ran.json["costs"]] == [(0.5, None)] * 4
    assert ran.json["notes"] == ["The optimum is left out: ipopt is not installed."]


def test_an_infeasible_row_keeps_its_place_and_gives_its_reason(kmpc, monkeypatch):
    def refuse(problem, stages):
        raise kmpc_opt.InfeasibleError("u is overdrawn")

    monkeypatch.setattr("kmpc_opt.studies.paper.tables.synthesize", refuse)
    ran = kmpc("paper", "--out", "out")
    assert ran.code == 0 and "infeasible (21.97)" in ran.out and "in 0 of 4 rows" in ran.out
    assert Path("out/costs.csv").read_text().count("u is overdrawn") == 8 * len(KINDS)


def test_a_bad_scale_is_refused(kmpc):
    ran = kmpc("paper", "--scale", "large")
    assert ran.code == 2 and "scale" in ran.err
