"""Loops that any plant has now and then: a bad start, a wild reading, a load that stays."""

import re

import numpy as np
import pytest
from loops import TANK, Loop, scalar, tank

from kmpc_opt import InfeasibleError, load_problem, simulate, synthesize


@pytest.mark.parametrize("start", [62, 60.2, 15])
def test_a_start_outside_the_limits_recovers(designed, start):
    x = {"limits": [20, 60], "initial": start, "setpoint": 40}
    problem = scalar(
        "x + (20 - x + 0.5*u)/60", x, {"limits": [0, 100]}, "auto", controller={"recover": True}
    )
    design = designed(problem)
    result = simulate(design, 300)
    assert design.guaranteed and "begins in recovery" in " ".join(design.notes)
    assert result.status[0] == "recovery" and set(result.status[10:]) == {"optimal"}
    assert result.states[-1, 0] == pytest.approx(40, abs=0.1)


EMPTY = {"limits": [0, 2], "initial": 0, "setpoint": 1, "noise": 0.005}


@pytest.mark.parametrize("reading", [0.0, -0.001, -0.005])
@pytest.mark.parametrize(
    "plant",
    [
        {"dynamics": {"x": "0.2*(u(t - 2) - 0.5*sqrt(x))"}},
        {"plant": {"x": "x + 0.02*(u[-2] - 0.5*sqrt(x))"}},
    ],
    ids=["fast", "slow"],
)
def test_an_empty_tank_is_filled_whatever_its_noise_reads(designed, plant, reading):
    problem = scalar("", EMPTY, {"limits": [0, 1]})
    del problem["plant"]
    step = designed(problem | plant).controller().step([reading])
    assert step.u[0] == pytest.approx(1, abs=0.02) and step.status == "optimal"


@pytest.mark.parametrize("wild", [-9999.0, 1e9, 0.3])
def test_one_wild_reading_is_soon_forgotten(designed, wild):
    loop = Loop(designed(TANK), tank, [1.0])
    loop.run(
        160,
        lambda k, x: [wild] if k == 100 else x,
        reference={"level": 1.5},
        signals=lambda k: {"inflow": 0},
    )
    assert not loop.steps[100].guaranteed and all(step.guaranteed for step in loop.steps[105:])
    assert np.abs(loop.states[100:] - 1.5).max() < 0.1 and abs(loop.x[-1][0] - 1.5) < 0.002


def test_so_it_is_behind_a_transfer_function(designed):
    problem = scalar(
        "",
        {"setpoint": 0.5},
        disturbances={"w": {"bound": 0.05}},
        controller={"recover": True, "offset_free": True},
    )
    del problem["plant"]
    design = designed(problem | {"transfer": {"x": "u/(2*s + 1) + w"}})
    pole = np.exp(-0.5)
    loop = Loop(
        design, lambda x, u, k: pole * (x[-1] - 0.03 * (k > 0)) + (1 - pole) * u[-1] + 0.03, [0.5]
    )
    loop.run(80, lambda k, x: [-9999.0] if k == 30 else x)
    assert loop.steps[-1].guaranteed and loop.x[-1][0] == pytest.approx(0.5, abs=1e-3)


@pytest.mark.parametrize("setpoint", [{"setpoint": 21}, {}])
def test_a_measured_disturbance_that_stays_leaves_no_offset(designed, setpoint):
    """With no written set-point the problem is the same, about zero."""
    offset = setpoint.get("setpoint", 0)
    problem = {
        "sample_time": 5,
        "states": {"T": {"limits": [offset - 11, offset + 9], **setpoint}},
        "inputs": {"heat": {"limits": [0, 10]}},
        "disturbances": {"out": {"bound": 5, "measured": True, "signal": "-4"}},
        "dynamics": {"T": f"({offset - 16} + out - T + 4*heat(t - 10))/120"},
    }
    result = simulate(designed(problem), 150)
    assert result.guaranteed and result.states[-1, 0] == pytest.approx(offset, abs=1e-3)
    assert result.inputs[-1, 0] == pytest.approx(5, abs=1e-2)


def test_a_first_step_takes_a_far_reference_and_a_preview_together(designed):
    changes = {"controller.recover": False, "controller.horizon": 15, "inputs.pump.rate": 0.4}
    changes["plant.level"] = "level + 0.1*(pump[-2] + inflow - leak - 2*sqrt(level))"
    controller = designed(TANK, None, changes).controller()
    assert controller.step(
        [1.0], reference={"level": 1.9}, signals={"inflow": [0.3] * 6}
    ).guaranteed


def heading(equation, bound=0.01, **keys):
    x = {"limits": [-3.1, 3.1], "initial": 1.5, "setpoint": 2} | keys
    w = {"w": {"bound": bound, "signal": "0.01*sign(sin(k/7))"}}
    return scalar(equation, x, {"limits": [-1, 1]}, disturbances=w)


@pytest.mark.parametrize("setpoint", [2, -3])
def test_an_angle_may_be_wrapped_by_atan2(designed, setpoint):
    turned = "x + 0.2*u + w"
    keys = {"setpoint": setpoint, "initial": 0.75 * setpoint}
    by_atan2, by_remainder = (
        simulate(designed(heading(equation, **keys)), 60)
        for equation in (f"atan2(sin({turned}), cos({turned}))", f"({turned} + pi) % (2*pi) - pi")
    )
    assert by_atan2.guaranteed and pytest.approx(by_remainder.J, rel=1e-3) == by_atan2.J


@pytest.mark.parametrize("wrap", ["atan2(sin({0}), cos({0}))", "2*atan(tan(({0})/2))"])
def test_a_wrapped_angle_takes_a_large_disturbance_and_noise(designed, wrap):
    design = designed(heading(wrap.format("x + 0.2*u + w"), 0.05, noise=0.05))
    unwrapped = designed(heading("x + 0.2*u + w", 0.05, noise=0.05))
    assert simulate(design, 30).guaranteed
    assert design.tube_shares == pytest.approx(unwrapped.tube_shares)


def test_a_kink_at_the_set_point_is_named_and_not_the_residual():
    with pytest.raises(InfeasibleError, match="a kink") as caught:
        synthesize(load_problem(scalar("0.5*x + abs(x) + 3*u", {"initial": 0.5})))
    assert "residual" not in str(caught.value)


@pytest.mark.parametrize(
    "problem",
    [
        scalar("0.5*x + u + 0.01/(w + 0.1) - 0.1", disturbances={"w": {"bound": 0.1 + 1e-9}}),
        scalar("0.9*x + 0.1*u + 40*x^2*w + w", disturbances={"w": {"bound": 0.09}}),
        scalar(
            "0.5*x + u",
            {"initial": 0.5},
            outputs={"y": {"expression": "1/(x - 0.5)", "limits": [-np.inf, np.inf]}},
        ),
        scalar(
            "0.5*x + u + w",
            disturbances={"w": {"bound": 0.3}},
            outputs={"y": {"expression": "log(x + 0.2)", "limits": [-np.inf, 3]}},
        ),
    ],
)
def test_no_refusal_speaks_of_inf_or_nan(problem):
    with pytest.raises(InfeasibleError) as caught:
        synthesize(load_problem(problem))
    assert not re.search(r"\b(inf|nan)\b", str(caught.value)), caught.value
