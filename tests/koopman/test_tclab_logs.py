"""Recordings of the Temperature Control Lab, which are not ours to ship. See docs/source.md."""

import os
from pathlib import Path

import pytest

from kmpc_opt import InfeasibleError, InputError, load_problem, simulate, synthesize

LOGS = Path(os.environ.get("KMPC_TCLAB_LOGS", Path(__file__).parents[3] / "shared" / "logs"))
pytestmark = pytest.mark.skipif(not (LOGS / "tclab.toml").is_file(), reason="no TCLab recordings")
SINE, STEP = "nd_tclab_sine.csv", "nd_tclab_step.csv"
TWO_HEATERS = {
    "data.files": ["apm_tclab_steps.txt"],
    "states": {
        "T1": {"column": "Temperature 1", "initial": 40, "setpoint": 45},
        "T2": {"column": "Temperature 2", "initial": 32, "setpoint": 35},
    },
    "inputs": {f"Q{i}": {"limits": [0, 100], "column": f"Heater {i}"} for i in (1, 2)},
}


def design_for(changes):
    return synthesize(load_problem(LOGS / "tclab.toml", changes))


@pytest.mark.parametrize("files", [[SINE], [SINE, STEP]])
def test_the_heater_reaches_fifty_degrees(files):
    design = design_for({"data.files": files})
    result = simulate(design)
    assert (result.violations, result.fallbacks) == (0, 0)
    assert result.states[-30:, 0].mean() == pytest.approx(50, abs=1)
    assert 33 <= design.steady_input["heater"] <= 37


def test_the_step_log_alone_is_refused():
    with pytest.raises(InputError, match=r"Q1.*never varies"):
        design_for({"data.files": [STEP]})


def test_two_heaters_get_a_diagnosis_and_a_scale():
    with pytest.raises(InfeasibleError) as caught:
        design_for(TWO_HEATERS)
    scale = caught.value.details["largest_feasible_scale"]
    assert simulate(design_for({**TWO_HEATERS, "controller.scale": scale}), 5).design.scale == scale


@pytest.mark.parametrize("kind", ["reach", "relift"])
@pytest.mark.parametrize("changes", [{}, {"data.files": [SINE, STEP]}, TWO_HEATERS])
def test_a_replayed_tube_fits(changes, kind):
    design = design_for({**changes, "model.bound": "replayed", "controller.kind": kind})
    assert design.scale == 1 and 0.8 < design.coverage <= 1 and not design.guaranteed
    assert simulate(design).violations == 0
