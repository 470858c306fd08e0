import json
import shutil
from pathlib import Path

import pytest
from sweep.sweep_cases import QUICK, SCALAR, STORED, contents, table, untimed, write_logged_problem

from kmpc_opt.studies.sweep.bench import Bench

GRID = ("--vary", "scale=1,50", "--out", "out", *QUICK)


@pytest.fixture
def stored(kmpc):
    """A study in format 1, written by `kmpc sweep scalar.toml` with GRID."""
    return Path(shutil.copytree(STORED / "version-1", "out"))


def refused(kmpc, message, *words):
    before = contents("out")
    ran = kmpc("sweep", *words)
    assert (ran.code, message in ran.err) == (2, True), ran.err
    assert contents("out") == before


def test_a_version_1_study_resumes(kmpc, stored):
    before = contents(stored)
    ran = kmpc("sweep", SCALAR, *GRID, "--json")
    assert (ran.json["resumed"], ran.json["feasible"]) == (2, 1)
    record = json.loads((stored / "records" / "point-0.json").read_text("utf-8"))["record"]
    assert float(table(stored)[0]["step_time_median_s"]) == record["run"]["step_time_median_s"]
    assert before.items() <= contents(stored).items()


def test_comments_and_the_place_of_the_problem_do_not_count(kmpc, stored):
    Path("moved.toml").write_text("# a remark\n" + SCALAR.read_text())
    assert kmpc("sweep", "moved.toml", *GRID, "--json").json["resumed"] == 2


def test_ctrl_c_keeps_finished_rows_and_a_rerun_does_the_rest(kmpc, monkeypatch):
    words, calls, call = ("sweep", SCALAR, "--vary", "scale=1,2,3", *QUICK), [], Bench.__call__

    def interrupted(bench, task):
        calls.append(task.point.number)
        if len(calls) == 3:
            raise KeyboardInterrupt
        return call(bench, task)

    monkeypatch.setattr(Bench, "__call__", interrupted)
    assert kmpc(*words, "--out", "out").code == 130
    first = table("out")
    assert kmpc(*words, "--out", "out").code == 0
    assert calls == [0, 1, 2, 2] and table("out")[:2] == first
    kmpc(*words, "--out", "whole")
    assert untimed(table("out")) == untimed(table("whole"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--steps", "11"), "--steps is 10 there, and 11 here"),
        (("--vary", "seed=1"), "--vary is scale=[1, 50] there"),
        (("--set", "plant.x=x + u + w"), "plant.x is '1.1*x + u + w' there"),
        (("--solver", "piqp"), "controller.solver is not given there"),
    ],
)
def test_another_study_is_not_overwritten(kmpc, stored, words, message):
    refused(kmpc, message, SCALAR, *GRID, *words)


def test_other_data_make_another_study(kmpc, tmp_path):
    problem = write_logged_problem(tmp_path)
    assert kmpc("sweep", problem, *GRID).code == 0
    with (tmp_path / "logs" / "run.csv").open("a") as log:
        log.write("\n0,0")
    refused(kmpc, "logs/run.csv", problem, *GRID)


@pytest.mark.parametrize(
    "name", ["results.csv", "report.html", "cost.pdf", "records", "study.json"]
)
def test_a_foreign_file_in_the_way_is_kept(kmpc, name):
    Path("out").mkdir()
    Path("out", name).write_text('{"mine": 1}')
    refused(kmpc, name, SCALAR, *GRID)


def test_other_files_may_share_the_folder(kmpc):
    Path("out").mkdir()
    Path("out/notes.txt").write_text("mine")
    assert kmpc("sweep", SCALAR, *GRID).code == 0
    ran = kmpc("sweep", SCALAR, *GRID, "--out", "out/notes.txt")
    assert ran.code == 2 and Path("out/notes.txt").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("study.json", lambda text: text.replace('"format": 1', '"format": 2'), "newer"),
        ("study.json", lambda text: text[:200], "damaged"),
        ("study.json", lambda text: text.replace("0.05", "0.06"), "damaged"),
        ("study.json", lambda text: "[]", "damaged"),
        ("records/point-0.json", lambda text: "", "point-0.json: is damaged"),
        ("records/point-0.json", lambda text: text.replace("true", "false"), "damaged"),
    ],
)
def test_a_newer_or_damaged_study_is_refused(kmpc, stored, name, change, message):
    (stored / name).write_text(change((stored / name).read_text()))
    refused(kmpc, message, SCALAR, *GRID)
