import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import kmpc_opt
from kmpc_opt.registry import CONTROLLERS
from kmpc_opt.studies.verify.campaign import verify
from kmpc_opt.studies.verify.replay import load_run, replay, save_run

DATA = Path(__file__).parent / "data"
CART, VERSION_1 = str(DATA / "cart.toml"), DATA / "worst_run_v1.json"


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


def edited(**changes):
    return json.dumps(json.loads(VERSION_1.read_text()) | changes)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "cannot be read"),
        ("", "not valid JSON"),
        ("[1]", "not a saved run"),
        ({"format": 3}, "version 3 is newer"),
        ({"steps": 7}, "do not all hold 7 steps"),
        ({"disturbances": {"w": [float("nan")]}}, "disturbances.w.0"),
        ({"disturbances": {}}, "its disturbances are ()"),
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
