"""The commands as public functions, and their progress bars."""

import csv
import io
import subprocess
import sys

import numpy as np
import pytest

import kmpc_opt
from kmpc_opt import InputError
from kmpc_opt.cli import main

TABLES = {
    "sample_time": 1,
    "states": {"x": {"limits": [-2, 2], "initial": 1}},
    "inputs": {"u": {"limits": [-1, 1]}},
}


@pytest.fixture
def design(designed):
    return designed("pendulum", "reach")


@pytest.fixture
def saved(design, tmp_path):
    design.save(tmp_path / "design.npz")
    return tmp_path / "design.npz"


@pytest.mark.parametrize(
    ("name", "keywords"),
    [
        ("export", {"out": "step.mps", "step": 2}),
        ("sensitivity", {"steps": 3}),
        ("verify", {"runs": 2, "steps": 5, "seed": 4, "solver": "piqp"}),
    ],
)
def test_a_summary_is_the_commands_json(kmpc, design, saved, name, keywords):
    flags = [word for key, value in keywords.items() for word in (f"--{key}", value)]
    printed = kmpc(name, saved, "--json", *flags).json
    summary = getattr(kmpc_opt, name)(design, **keywords).summary()
    timed = {"step_time_median_s": None}
    assert summary | timed == printed | timed
    assert callable(getattr(kmpc_opt, name)), "no submodule has taken the name"


def test_a_sweep_needs_no_folder_and_resumes_only_its_own_study(tmp_path, monkeypatch):
    def swept(gain, **keywords):
        problem = TABLES | {"plant": lambda x, u, w, k: gain * x[0] + u[0]}
        return kmpc_opt.sweep(problem, {"horizon": np.array([3, 4])}, steps=5, **keywords)

    monkeypatch.chdir(tmp_path)
    rows = swept(0.9).rows
    assert [row["horizon"] for row in rows] == [3, 4] and not list(tmp_path.iterdir())
    swept(0.9, out="study", no_report=True)
    with (tmp_path / "study/results.csv").open() as stream:
        table = list(csv.DictReader(stream))
    assert list(table[0]) == list(rows[0]) and float(table[1]["J"]) == rows[1]["J"]
    assert swept(0.9, out="study", no_report=True).summary()["resumed"] == 2
    with pytest.raises(InputError, match="another study"):
        swept(0.8, out="study")


def test_a_plain_script_can_sweep_a_lambda_in_processes(tmp_path):
    (tmp_path / "script.py").write_text(
        f"import kmpc_opt\nproblem = {TABLES} | dict(plant=lambda x, u, w, k: x[0] + u[0])\n"
        "rows = kmpc_opt.sweep(problem, {'horizon': [3]}, steps=2, jobs=2).rows\n"
        "print(rows[0]['status'])"
    )
    ran = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
    assert ran.stdout == "ok\n", ran.stderr


@pytest.mark.parametrize(
    ("name", "keywords", "named"),
    [
        ("export", {"out": 3}, "out"),
        ("export", {"out": "a.lp", "step": -1}, "step"),
        ("export", {"out": "a.cbf", "lmi": "pi"}, "lmi"),
        ("sensitivity", {"steps": 2.5}, "steps"),
        ("sensitivity", {"slover": "piqp"}, "'solver'"),
        ("sensitivity", {"scale": 2}, "settled"),
        ("verify", {"runs": 0}, "runs"),
        ("verify", {"set": ["seed=1"]}, "set"),
        ("verify", {"replay": "run.json", "seed": 0}, "seed"),
        ("sweep", {"vary": {}}, "vary"),
        ("sweep", {"vary": {"scale": 1}}, "scale"),
        ("sweep", {"vary": {"scale": []}}, "scale"),
        ("sweep", {"vary": {"scale": [1]}, "jobs": True}, "jobs"),
    ],
)
def test_a_bad_argument_is_named(design, name, keywords, named):
    with pytest.raises(InputError, match=named):
        getattr(kmpc_opt, name)(design, **keywords)


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize("stream", [Terminal, io.StringIO])
@pytest.mark.parametrize("quiet", [False, True])
def test_a_bar_is_drawn_on_a_terminal_between_whole_lines(saved, monkeypatch, stream, quiet):
    monkeypatch.setattr(sys, "stderr", screen := stream())
    main(["verify", str(saved), "--runs", "2", "--steps", "2", *["--quiet"] * quiet])
    assert ("Verifying" in screen.getvalue()) == (stream is Terminal and not quiet)
    lines = [line.rpartition("\r")[2] for line in screen.getvalue().split("\n")]
    assert all(line.startswith("[") for line in lines if line)


def test_the_library_draws_a_bar_only_if_asked(design, monkeypatch):
    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    kmpc_opt.verify(design, runs=1, steps=2)
    assert not screen.getvalue()
    kmpc_opt.sweep(TABLES | {"plant": {"x": "x + u"}}, {"horizon": [3]}, steps=2, quiet=False)
    assert "Sweeping" in screen.getvalue()
