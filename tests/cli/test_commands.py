import csv
import subprocess
import sys
from pathlib import Path

import pandas as pd
import plants
import pytest

from kmpc_opt.cli import COMMANDS

SCALAR = """
sample_time = 0.1
states.x = { limits = [-5, 5], initial = 3, weight = 1 }
inputs.u = { limits = [-2, 2], weight = 0.1 }
disturbances.w = { bound = 0.05, signal = "0.05*sin(k)" }
plant.x = "0.9*x + 0.3*x[-3] + 0.5*u + w"
"""


@pytest.fixture
def scalar(kmpc):
    Path("plant.toml").write_text(SCALAR)
    return "plant.toml"


def test_run_prints_one_json_object_and_its_progress_elsewhere(kmpc, scalar):
    ran = kmpc("run", scalar, "--json", "--steps", 20, "--controller", "r-kmpc", "--solver", "piqp")
    facts = ran.json
    assert ran.code == 0 and "Fitting" in ran.err
    assert (facts["controller"], facts["solver"], facts["scale"]) == ("r-kmpc", "piqp", 1)
    assert (facts["guaranteed"], facts["violations"], facts["fallbacks"]) == (True, 0, 0)
    assert facts["J"] == pytest.approx(facts["Jx"] + 0.1 * facts["Ju"])
    assert facts["step_time_median_s"] > 0


def test_run_writes_the_trajectory_and_figures(kmpc, scalar):
    facts = kmpc("run", scalar, "--steps", 20, "--out", "a/b", "--json").json
    assert {Path(name).name for name in facts["files"]} >= {"states.png", "inputs.pdf"}
    assert all(Path(name).stat().st_size for name in facts["files"])
    table = pd.read_csv("a/b/trajectory.csv")
    assert (table["x"][1:] ** 2).sum() == pytest.approx(facts["Jx"])
    assert (table["u"] ** 2).sum() == pytest.approx(facts["Ju"])


def test_names_stay_text_in_the_csv_and_the_figures(kmpc):
    run = plants.logged_run()
    pd.DataFrame(run).to_csv("log.csv", index=False)
    Path("plant.toml").write_text(
        'sample_time = 2\ndata.files = "log.csv"\nmodel.input_delay = 3\n'
        """states.'=1+$\\x{$' = { column = "T", setpoint = 40 }\ninputs.'a,"b' = { column = "q" }"""
    )
    assert kmpc("run", "plant.toml", "--steps", 5, "--out", ".").code == 0
    with Path("trajectory.csv").open(newline="", encoding="utf-8-sig") as stream:
        header = next(csv.reader(stream))
    assert 'a,"b' in header and not any(cell.startswith("=") for cell in header)


def test_the_summary_says_what_the_guarantee_rests_on(kmpc, scalar):
    text = " ".join(kmpc("run", scalar, "--quiet").out.split())
    assert "J = " in text and "share of each limit" in text and "are proved there" in text
    assert "not guaranteed" in kmpc("run", scalar, "--scale", "0.5").out


def test_design_saves_what_run_takes(kmpc, scalar):
    facts = kmpc("design", scalar, "--controller", "r-kmpc", "-o", "d.npz", "--json").json
    low, high = facts["tightened_limits"]["u"]
    assert facts["guaranteed"] and -2 < low < 0 < high < 2
    direct = kmpc("run", scalar, "--controller", "r-kmpc", "--json").json
    assert kmpc("run", "d.npz", "--json").json["J"] == pytest.approx(direct["J"])
    assert kmpc("design", scalar, "-o", scalar).code == 2 and Path(scalar).read_text() == SCALAR
    refused = kmpc("run", "d.npz", "--scale", 0.5)
    assert refused.code == 2 and "settled in a saved design" in refused.err


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["--set", "controller.horizn=3"], 2, "horizon"),
        (["--set", "controller.horizon"], 2, "KEY=VALUE"),
        (["--steps", "0"], 2, "--steps"),
        (["--scale", "-1"], 2, "controller.scale"),
        (["--out", "plant.toml"], 2, "plant.toml"),
        (["--scale", "100"], 3, "largest feasible scale"),
        (["--solver", "no-such-solver"], 4, "no-such-solver"),
    ],
)
def test_expected_failures_have_their_exit_codes(kmpc, scalar, words, code, message):
    ran = kmpc("run", scalar, "--json", *words)
    assert ran.code == ran.json["exit_code"] == code
    assert message in ran.err and "Traceback" not in ran.err


def test_a_broken_limit_is_exit_code_5(kmpc, scalar):
    ran = kmpc("run", scalar, "--set", "disturbances.w.signal=3", "--json", "--steps", 400)
    assert ran.code == 5 and ran.json["violations"] > 0 and not ran.json["guaranteed"]


def test_from_a_log_to_a_closed_loop(kmpc):
    pd.DataFrame(plants.logged_run()).to_csv("rig.csv", index=False, sep=";", decimal=",")
    assert kmpc("init", "rig.csv", "--sample-time", 2).code == 0
    assert kmpc("init", "rig.csv").code == 2
    assert "kmpc init rig.csv" in kmpc("run", "rig.csv").err
    fit = kmpc("fit", "rig.toml", "--out", "fit", "--json").json
    assert fit["input_delay"] == 3 and Path("fit/residuals.png").is_file()
    ran = kmpc("run", "rig.toml")
    assert ran.code == 0 and "simulates the fitted model" in ran.out


def test_help_loads_no_numerical_library():
    script = (
        "import sys\nfrom kmpc_opt.cli import main\n"
        "try: main(['--help'])\n"
        "finally: assert not {'numpy', 'pyomo', 'pydantic'} & set(sys.modules)"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ran.returncode == 0, ran.stderr
    assert all(command in ran.stdout for command in COMMANDS)
