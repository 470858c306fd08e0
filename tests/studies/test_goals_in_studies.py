"""Verification, sweeps, prices and exports of problems with costs and goals beyond a set-point."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import highspy
import numpy as np
import pytest

import kmpc_opt
from kmpc_opt.control.controller import Controller
from kmpc_opt.simulation.closed_loop import closed_loop
from kmpc_opt.simulation.script import Script
from kmpc_opt.simulation.world import World
from kmpc_opt.studies.sensitivity import held_back
from kmpc_opt.studies.verify.campaign import Adversary
from kmpc_opt.studies.verify.judgement import Judgement
from kmpc_opt.studies.verify.replay import load_run, replay, save_run
from kmpc_opt.studies.verify.scripts import FILTER, PREVIEWS

DATA = Path(__file__).parent / "data"
STORE, CRANE = (str(DATA / f"{name}.toml") for name in ("store", "crane"))
OVERFLOWING = {
    "sample_time": 1.0,
    "states": {"x": {"limits": [0, 1], "initial": 0.1, "weight": 0}},
    "inputs": {"u": {"limits": [0.1, 0.2], "setpoint": 0.1, "weight": 1}},
    "disturbances": {"w": {"limits": [0, 0.01]}},
    "plant": {"x": "x + u + w"},
    "controller": {"horizon": 3, "terminal": False},
}
"""No input keeps this tank from overflowing in the end."""


@pytest.mark.parametrize("measured", [False, True])
def test_the_adversary_reaches_both_ends_of_a_one_sided_disturbance_and_no_more(designed, measured):
    changes = {"disturbances.leak.measured": True} if measured else {}
    adversary = Adversary(designed(STORE, None, changes), 0)
    tactics = [(), (), (), (PREVIEWS,), (PREVIEWS,)]
    leaks = np.vstack(
        [adversary.hostile_run(i, 12, own).disturbances for i, own in enumerate(tactics)]
    )
    assert (leaks.min(), leaks.max()) == (-0.1, 0.0)


def test_a_limit_that_breaks_after_the_promise_ran_out_is_reported_and_no_fault(designed):
    found = kmpc_opt.verify(designed(OVERFLOWING), runs=2, steps=14)
    facts = found.summary()
    assert not found.limit_broken and facts["violations"] == 0 < facts["lapsed_violations"]
    assert len(facts["doubts"]) == 1 and "safe_steps had run out" in " ".join(str(found).split())


def test_a_limit_that_breaks_within_a_promise_is_a_fault_though_its_step_had_doubts(designed):
    """A shock at step 1 throws the state near its limit. That step's promise covers step 3."""
    design = designed(OVERFLOWING)

    def shock(moment):
        return np.array([0.55 * (moment.k == 1)])

    run = closed_loop(design.controller(), World.of(design), [0.1], shock, 7, Script())
    judgement = Judgement.of(run, Script())
    assert run.safe_steps.tolist() == [3, 3, 0, 0, 0, 0, 0]
    assert np.flatnonzero(run.states > 1).tolist() == [4, 5, 6, 7]
    assert (judgement.counts["limit_violations"], judgement.lapsed_violations) == (1, 3)


def test_the_filter_shows_a_controller_that_promises_too_much(designed, monkeypatch):
    def violations():
        runs = (Adversary(designed(STORE), 0).hostile_run(i, 30, (FILTER,)) for i in (0, 1))
        return sum(run.judgement.counts["violations"] for run in runs)

    assert violations() == 0
    real = Controller.filter

    def lenient(self, x, u, **keywords):
        step = real(self, x, u, **keywords)
        return replace(step, u=np.clip(step.u + 0.2 * (u - step.u), 0, 2))

    monkeypatch.setattr(Controller, "filter", lenient)
    assert violations() > 0


@pytest.mark.parametrize("tactics", [(), (PREVIEWS,)])
def test_previews_of_an_outputs_reference_move_and_replay_exactly(designed, tmp_path, tactics):
    design = designed(CRANE)
    trial = Adversary(design, 0).hostile_run(1, 30, tactics)
    told = [keywords["reference"]["hook"] for _, keywords in trial.result.given[1:]]
    assert len(set(np.concatenate(told))) > 1
    assert ({len(values) for values in told} == {5}) == (not tactics)
    assert not any(trial.judgement.counts[key] for key in ("violations", "tube_exits"))

    path = tmp_path / "run.json"
    save_run(trial, path)
    saved = load_run(path)
    assert (saved.format, replay(design, saved, path).difference) == (4, 0)


def test_prices_match_designing_again_with_each_limit_moved():
    """With no disturbance there is no tube, whose gain would follow the limits."""
    calm = {"disturbances": {}, "plant.level": "level + heat - 1", "inputs.heat.rate": [-0.5, 0.5]}
    problem = kmpc_opt.load_problem(STORE, calm | {"states.level.region": [1.5, 4.2]})
    ends = {
        ("level", True): ("states.level.limits", [2, 4]),
        ("level", False): ("states.level.region", [1.5, 4.2]),
        ("heat", False): ("inputs.heat.limits", [0, 2]),
        ("heat rate", False): ("inputs.heat.rate", [-0.5, 0.5]),
    }
    limits = kmpc_opt.sensitivity(problem, steps=1).summary()["limits"]
    assert len(limits) == 8 and sum(limit["first_price"] > 0.01 for limit in limits) >= 3
    for limit in limits:
        key, stated = ends[limit["signal"], limit["is_soft"]]
        inwards = np.array([1e-4, 0] if limit["side"] == "lower" else [0, -1e-4])
        varied = (kmpc_opt.load_problem(problem, {key: stated + a * inwards}) for a in (1, -1))
        tight, loose = (kmpc_opt.synthesize(own).controller().step([3.0]).cost for own in varied)
        assert limit["first_price"] == pytest.approx((tight - loose) / 2e-4, rel=1e-2, abs=2e-3)


def test_a_note_names_an_output_whose_reference_a_limit_holds_back(designed):
    assert held_back(kmpc_opt.simulate(designed(CRANE), 12)) == []
    short = designed(CRANE, None, {"states.p.limits": [-2, 0.8]})
    assert held_back(kmpc_opt.simulate(short, 12)) == ["hook"]


@pytest.mark.parametrize(
    ("problem", "key", "values"),
    [
        (STORE, "inputs.heat.move_weight", [0.2, 2.0]),
        (STORE, "states.level.soft", [0.05, 5.0]),
        (STORE, "disturbances.leak.limits", [[-0.1, 0], [-0.2, 0.1]]),
        (CRANE, "outputs.hook.weight", [0.5, 0.01]),
        (CRANE, "controller.terminal", [True, False]),
    ],
)
def test_each_point_of_a_sweep_is_the_run_of_its_own_problem(designed, problem, key, values):
    first, last = kmpc_opt.sweep(problem, {key: values}, steps=8).rows
    alone = kmpc_opt.simulate(designed(problem, None, {key: values[1]}), 8).summary()
    assert first["J"] != last["J"]
    for result in ("J", "cost_terms", "soft_violations", "least_safe_steps"):
        assert last[result] == alone[result]


def test_a_report_shows_negative_costs_soft_limits_and_safe_steps(tmp_path):
    vary = {"inputs.heat.move_weight": [0.2, 0.4]}
    found = kmpc_opt.sweep(STORE, vary, steps=8, out=tmp_path)
    with (tmp_path / "results.csv").open() as stream:
        rows = list(csv.DictReader(stream))
    assert all(float(row["J"]) < 0 and row["least_safe_steps"] == "8" for row in rows)
    assert float(rows[0]["cost_terms.economic_cost"]) < 0
    page = (tmp_path / "report.html").read_text()
    assert "least safe steps" in page and "soft violations" in str(found)
    assert "<th>heat rate</th>" not in page


@pytest.mark.parametrize("problem", [STORE, CRANE])
@pytest.mark.parametrize(("suffix", "condensed"), [(".lp", False), (".mps", True)])
def test_highs_finds_a_steps_cost_and_input_in_its_file(
    designed, tmp_path, problem, suffix, condensed
):
    path = tmp_path / f"step{suffix}"
    kmpc_opt.export(designed(problem), path, step=3, condensed=condensed)
    guide = json.loads(Path(f"{path}.json").read_text())
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    if not condensed:
        highs.setOptionValue("solver", "hipo")
    highs.run()
    values = dict(zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True))
    (u,) = guide["inputs"].values()
    found = u["offset"] + u["scale"] * values[u["variable"]]
    assert found == pytest.approx(u["optimal_value"], abs=1e-3)
    assert highs.getObjectiveValue() == pytest.approx(guide["objective"], rel=1e-4, abs=1e-7)
    families = {name.partition("[")[0] for name in guide["variables"].values()}
    assert families <= set(guide["quantities"])
