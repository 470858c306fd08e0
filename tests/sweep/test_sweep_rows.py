import json
from pathlib import Path

import numpy as np
import pytest
from sweep.sweep_cases import QUICK, SCALAR, grid_of, table, untimed

import kmpc_opt
from kmpc_opt.studies.sweep import bench
from kmpc_opt.studies.sweep.tasks import Backlog, in_order_of_reuse, point_tasks


def sweep(kmpc, *words):
    ran = kmpc("sweep", SCALAR, "--out", "out", "--json", *QUICK, *words)
    assert ran.code == 0, ran.err
    return ran.json["rows"]


def test_a_row_holds_what_run_reports(kmpc):
    rows = sweep(kmpc, "--vary", "controller.horizon=3,4", "--vary", "seed=1,2")
    assert [(row["controller.horizon"], row["seed"]) for row in rows] == [
        (3, 1),
        (3, 2),
        (4, 1),
        (4, 2),
    ]
    changes = "--set", "controller.horizon=4", "--set", "seed=2"
    (alone,) = untimed([kmpc("run", SCALAR, "--steps", 10, "--json", *changes).json])
    assert {key: rows[3][key] for key in alone} == alone
    assert rows[2]["J"] != rows[3]["J"]
    written = table("out")[3]
    assert list(written)[:3] == ["controller.horizon", "seed", "feasible"]
    assert float(written["J"]) == alone["J"]
    assert float(written["margins.u"]) == alone["margins"]["u"]
    assert float(written["tube_shares.x"]) == alone["tube_shares"]["x"]
    assert json.loads(written["final_state"]) == alone["final_state"]


def test_margin_and_coverage_are_those_of_the_trajectory(kmpc):
    changes = {"plant.x": "0.9*x + 0.03*x^2 + u", "disturbances": {}, "model.bound": "constant"}
    sets = [f"--set={key}={value}" for key, value in changes.items()]
    (row,) = sweep(kmpc, "--vary", "scale=0.03", *sets)
    design = kmpc_opt.synthesize(
        kmpc_opt.load_problem(SCALAR, changes | {"controller.scale": 0.03})
    )
    result, model = kmpc_opt.simulate(design, 10), design.model.matrices()
    x, u = result.states[:, 0], result.inputs[:, 0]
    assert row["margins.x"] == pytest.approx(min(x.min() + 1, 2 - x.max()))
    residuals = x[1:] - model["A"].item() * x[:-1] - model["B"].item() * u
    bound = 0.03 * design.bounds.box[0] * design.model.frame.unit[0]
    assert row["residual_coverage"] == pytest.approx(np.mean(abs(residuals) <= bound))
    assert 0 < row["residual_coverage"] < 1


def test_each_separate_scale_acts_on_its_own_part(kmpc):
    keys = "controller.state_scale", "controller.input_scale", "disturbances.w.scale"
    rows = sweep(kmpc, "--vary", *(f"{key}=1,0.5" for key in keys))
    for row in rows:
        state, move, disturbance = (row[key] for key in keys)
        for name, factor in (("x", state * disturbance), ("u", move * disturbance)):
            column = f"tube_shares.{name}"
            assert row[column] == pytest.approx(factor * rows[0][column], rel=1e-3)
    assert [row["guaranteed"] for row in rows] == [True] + [False] * 7


def test_a_varied_column_holds_what_was_typed(kmpc):
    sweep(kmpc, "--vary", "scale=auto,0.5", "controller=R-KMPC", "states.x.region=[-inf, 1.8]")
    auto, half = table("out")
    assert (auto["scale"], auto["scale_used"], half["scale"]) == ("auto", "1.0", "0.5")
    assert (auto["controller"], auto["states.x.region"]) == ("r-kmpc", "[-inf, 1.8]")
    assert json.loads(auto["region"])["x"] == [-1, 1.8]


def test_failures_are_rows_with_reasons(kmpc):
    sweep(kmpc, "--vary", "scale=1,50,-1", "--vary", "solver=daqp,nonesuch")
    rows = table("out")
    assert [row["feasible"] for row in rows] == ["true"] + ["false"] * 5
    assert [row["status"] for row in rows[:5]] == [
        "ok",
        "solver",
        "infeasible",
        "solver",
        "invalid",
    ]
    assert "nonesuch" in rows[1]["reason"] and "controller.scale" in rows[4]["reason"]
    assert "overdrawn" in rows[2]["reason"] and rows[2]["J"] == ""
    # No input can hold the state against a disturbance larger than itself.
    assert 1 < float(rows[2]["largest_feasible_scale"]) < 0.5 / 0.05


def test_an_unforeseen_error_costs_one_row_and_is_tried_again(kmpc, monkeypatch):
    def troubled(design, steps):
        if design.scale == 2:
            raise np.linalg.LinAlgError("singular")
        return kmpc_opt.simulate(design, steps)

    with monkeypatch.context() as patch:
        patch.setattr(bench, "simulate", troubled)
        rows = sweep(kmpc, "--vary", "scale=2,1")
    assert [row["reason"] for row in rows] == ["LinAlgError: singular", None]
    assert all(row["feasible"] for row in sweep(kmpc, "--vary", "scale=2,1"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("horizen=1,2", "Did you mean 'horizon'?"),
        ("q_u=1,2", "Did you mean 'controller.q_u'?"),
        ("controller.horizen=1,2", "Did you mean 'horizon'?"),
        ("scale=1 states.y.weight=1,2", "unknown name 'y'"),
        ("disturbances.w.bond=1", "Did you mean 'bound'?"),
        ("constants.g=1,2", "unknown constant"),
        ("scale=1 controller.scale=2", "varied twice"),
        ("scale=1,1.0", "stands twice"),
        ("scale=1,,2", "a value is empty"),
        ("scale", "KEY=VALUE"),
        ("states.x.region=[-1,1", "brackets"),
        ("horizon=0,-1", "controller.horizon"),
        ("seed={0} horizon={0}".format(",".join(map(str, range(101)))), "limit is 10000"),
        ("scale=1 --jobs 0", "--jobs"),
    ],
    ids=lambda value: value[:25],
)
def test_bad_input_is_refused_before_any_work(kmpc, words, message):
    ran = kmpc("sweep", SCALAR, "--out", "out", "--vary", *words.split())
    assert (ran.code, message in ran.err) == (2, True), ran.err
    assert not Path("out").exists()


def test_a_solver_that_every_point_needs_is_checked_first(kmpc):
    ran = kmpc("sweep", SCALAR, "--out", "out", "--vary", "scale=1,2", "--solver", "nonesuch")
    assert ran.code == 4 and not Path("out").exists()


def test_stages_are_reused_and_no_result_changes():
    bound = {"disturbances.w.bound": [0.05, 0.06]}
    tasks = point_tasks(grid_of(scale=[1, 0.5], controller=["a-kmpc", "reach"], **bound))
    shared = bench.Bench({})
    records = {task.name: shared(task)["run"] for task in in_order_of_reuse(tasks)}
    assert shared.stages.computed["identification"] == 2
    gains = 0
    for task in tasks:
        fresh = bench.Bench({})
        assert untimed([fresh(task)["run"]]) == untimed([records[task.name]])
        gains += fresh.stages.computed["gain"]
    assert 0 < shared.stages.computed["gain"] <= gains / 2


def test_many_models_are_each_fitted_once_whatever_the_order_of_the_keys(kmpc, monkeypatch):
    from kmpc_opt.controllers.linear.offline import search

    fitted, identify = [], search.identify
    monkeypatch.setattr(search, "identify", lambda problem: fitted.append(1) or identify(problem))
    assert len(sweep(kmpc, "--vary", "scale=1,2", "seed=1,2,3,4,5,6")) == 12
    assert len(fitted) == 6


def test_workers_get_neighbouring_tasks_and_none_is_lost():
    backlog = Backlog(range(8))
    assert [backlog.take(worker) for worker in "ababaaaa"] == [0, 4, 1, 5, 2, 3, 7, 6]
    assert not backlog
