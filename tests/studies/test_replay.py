import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import kmpc_opt
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.studies.verify.campaign import TACTICS, Adversary, verify
from kmpc_opt.studies.verify.replay import load_run, replay, save_run

DATA = Path(__file__).parent / "data"
CART, VERSION_1 = str(DATA / "cart.toml"), DATA / "worst_run_v1.json"
LOOP, VERSION_3 = str(DATA / "loop.toml"), DATA / "worst_run_v3.json"


def replayed(design, path, runs=2, steps=15):
    worst = verify(design, runs, steps, 0).worst
    save_run(worst, path)
    return worst, replay(design, load_run(path), path)


def test_the_printed_command_breaks_the_same_limit_again(kmpc):
    found = kmpc("verify", CART, "--scale", 0.1, "--runs", 6, "--steps", 20, "--out", "out")
    assert found.code == 5
    command = "kmpc verify out/worst_design.npz --replay out/worst_run.json"
    assert command in found.out
    worst = json.loads(Path("out/verification.json").read_text())["worst_run"]
    again = kmpc(*command.split()[1:], "--json")
    assert (again.code, again.json["reproduced"]) == (5, True)
    assert again.json["violations"] == worst["violations"] > 0

    safe = kmpc("verify", CART, "--scale", 0.05, "--replay", "out/worst_run.json")
    assert "differs" in safe.out and "scale was 0.1, and is 0.05" in safe.out


@pytest.mark.parametrize("kind", CONTROLLERS)
def test_a_replay_is_exact_from_the_design_and_from_its_file(designed, tmp_path, kind):
    design, path = designed("pendulum", kind), tmp_path / "run.json"
    worst, again = replayed(design, path)
    assert np.array_equal(again.result.states, worst.result.states)
    design.save(tmp_path / "design.npz")
    assert (
        replay(kmpc_opt.load_design(tmp_path / "design.npz"), load_run(path), path).difference == 0
    )


def test_a_problem_without_disturbances_replays(designed, tmp_path):
    design = designed(CART, "reach", {"disturbances": {}, "plant.v": "0.8*v + 0.5*u"})
    assert replayed(design, tmp_path / "run.json")[1].difference == 0


def test_a_run_that_diverged_replays_to_the_same_end(designed, tmp_path):
    design = designed(CART, "reach")
    problem = kmpc_opt.load_problem(design.problem, {"plant.p": "p + 0.5*v + sqrt(2.5 - k)"})
    worst, again = replayed(replace(design, problem=problem), tmp_path / "run.json")
    assert worst.result.diverged and again.result.diverged
    assert (len(again.result.inputs), again.difference) == (3, 0)


def test_version_1_still_replays(kmpc):
    saved = json.loads(VERSION_1.read_text())
    ran = kmpc("verify", CART, "--scale", 0.1, "--replay", VERSION_1, "--json")
    assert saved["format"] == 1
    assert (ran.code, ran.json["steps"]) == (5, saved["steps"])
    assert ran.json["difference"] < 1e-3


def test_a_run_with_every_tactic_replays_exactly(designed, tmp_path):
    adversary = Adversary(designed(LOOP), 0)
    path = tmp_path / "run.json"
    for index in range(3):
        trial = adversary.hostile_run(index, 30, tuple({name for row in TACTICS for name in row}))
        save_run(trial, path)
        saved = load_run(path)
        again = replay(trial.result.design, saved, path)
        assert (saved.format, again.difference) == (3, 0)
        assert again.judgement.counts == trial.judgement.counts
        assert again.result.step_doubts == trial.result.step_doubts


@pytest.mark.parametrize(("problem", "version"), [(CART, 1), (LOOP, 2)])
def test_a_run_is_written_in_the_oldest_version_that_holds_it(designed, tmp_path, problem, version):
    path = tmp_path / "run.json"
    assert replayed(designed(problem), path, runs=1)[1].difference == 0
    assert load_run(path).format == version


def test_version_3_still_replays(designed):
    saved = load_run(VERSION_3)
    again = replay(designed(LOOP), saved, VERSION_3)
    calls = [exchange.call for exchange in again.result._exchanges]
    assert (saved.format, len(calls)) == (3, saved.steps)
    assert [k for k, call in enumerate(calls) if call.measurement is None] == saved.lost != []
    assert [k for k, call in enumerate(calls) if call.restart] == saved.restarts != []
    assert [None if call.wanted is None else call.wanted[0] for call in calls] == saved.wanted["u"]
    told = [list(call.keywords.get("signals", {}).get("d", [])) for call in calls]
    assert told == saved.signals["d"]
    applied = {k: u for k, u in enumerate(saved.applied["u"]) if u is not None}
    assert again.result.inputs[list(applied), 0].tolist() == list(applied.values()) != []


def edited(**changes):
    return json.dumps(json.loads(VERSION_1.read_text()) | changes)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read"),
        ("", "not valid JSON"),
        ("[1]", "not a saved run"),
        ({"format": 5}, "version 5 is newer"),
        ({"steps": 7}, "do not all hold 7 steps"),
        ({"disturbances": {"w": [float("nan")]}}, "disturbances.w.0"),
        ({"disturbances": {}}, "its disturbances are ()"),
        ({"format": 3, "lost": [0]}, "distinct steps from 1"),
        ({"format": 3, "lost": [2], "restarts": [2]}, "distinct steps from 1"),
        ({"format": 3, "wanted": {"u": [0.0]}}, "do not all hold"),
    ],
)
def test_a_bad_file_is_named(kmpc, designed, content, message):
    designed(CART, "reach").save("cart.npz")
    if content is not None:
        Path("run.json").write_text(content if isinstance(content, str) else edited(**content))
    ran = kmpc("verify", "cart.npz", "--replay", "run.json")
    assert ran.code == 2
    assert "run.json" in ran.err and message in ran.err


def test_flags_that_a_replay_would_ignore_are_refused(kmpc):
    ran = kmpc("verify", CART, "--replay", VERSION_1, "--seed", 0)
    assert ran.code == 2 and "--seed" in ran.err
