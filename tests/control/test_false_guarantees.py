"""Inputs at the edges of the guarantee: each either keeps its limits, or says that it may not."""

import copy
import functools
import itertools
import math
import sys
from dataclasses import replace

import numpy as np
import pytest
from loops import TANK, Loop, scalar, tank

from kmpc_opt import InfeasibleError, InputError
from kmpc_opt.registry import CONTROLLERS

W = {"w": {"bound": 0.001}}


def pushed(design, plant, wanted, steps=40, start=0.0, **keywords):
    """The filter's loop. It passes only if every step is guaranteed."""
    loop = Loop(design, lambda x, u, k: plant(x[-1], u[-1], k), [start])
    loop.run(steps, wanted=[wanted], **keywords)
    assert all(step.guaranteed and step.safe_steps == math.inf for step in loop.steps)
    return loop.states[:, 0]


def diode(expression, limits):
    x = {"limits": [0, 2], "setpoint": 0.6}
    outputs = {"y": {"expression": expression, "limits": limits}}
    return scalar("0.8*x + 0.2*u + w", x, {"limits": [0, 3]}, disturbances=W, outputs=outputs)


@pytest.mark.parametrize("limits", [[-1, 1], [-np.inf, 1], [-1e20, 1]])
def test_an_output_keeps_limits_that_are_tiny_beside_its_range(designed, limits):
    design = designed(diode("1e-12*exp(x/0.026)", limits))
    x = pushed(design, lambda x, u, k: 0.8 * x + 0.2 * u + 0.001, 1.0, start=0.6)
    assert 0.5 < 1e-12 * np.exp(x.max() / 0.026) <= 1


def test_so_does_one_that_an_earlier_release_saved_with_a_huge_unit(designed):
    design = designed(diode("1e-12*exp(x/0.026)", [-1, 1]))
    outputs = design.blueprint.outputs
    factor = 2.6e21 / outputs.unit
    huge = replace(
        outputs,
        unit=outputs.unit * factor,
        lower=outputs.lower / factor,
        upper=outputs.upper / factor,
    )
    design = replace(design, blueprint=replace(design.blueprint, outputs=huge))
    x = pushed(design, lambda x, u, k: 0.8 * x + 0.2 * u + 0.001, 1.0, 10, start=0.6)
    assert 1e-12 * np.exp(x.max() / 0.026) <= 1


@pytest.mark.parametrize("length", ["hypot(x, y)", "sqrt(x^2 + y^2)", "(x^2 + y^2)^0.5"])
def test_a_root_sees_an_argument_however_small(designed, length):
    state = {"limits": [-6e-8, 6e-8]}
    problem = {
        "sample_time": 1,
        "states": {"x": state, "y": state},
        "inputs": {"u": {"limits": [-1, 1]}, "v": {"limits": [-1, 1]}},
        "outputs": {"r": {"expression": length, "limits": [-1, 3e-8]}},
        "plant": {"x": "0.5*x + 5e-8*u", "y": "0.5*y + 5e-8*v"},
        "controller": {"tracking": True},
    }
    loop = Loop(designed(problem), lambda x, u, k: 0.5 * x[-1] + 5e-8 * u[-1], [0, 0])
    loop.run(30, reference={"x": 5e-8, "y": 5e-8})
    assert all(step.guaranteed for step in loop.steps)
    assert 2.5e-8 < np.hypot(*loop.states.T).max() <= 3e-8


MEASURED = scalar("0.8*x + 0.5*u + w", disturbances={"w": {"bound": 0.2, "measured": True}})


@pytest.mark.parametrize("later", [None, {}])
def test_a_signal_that_is_left_out_counts_by_its_bound(designed, later):
    x = pushed(
        designed(MEASURED),
        lambda x, u, k: 0.8 * x + 0.5 * u + 0.2 * (k == 9),
        2.0,
        signals=lambda k: later if k else {"w": [0.0] * 20},
    )
    assert 0.99 < x.max() <= 1


def test_a_preview_that_is_cut_short_counts_by_its_bound_too(designed):
    """The input acts two steps late, so it must allow for what the preview no longer shows."""
    design = designed(MEASURED, None, {"plant.x": "0.8*x + 0.5*u[-2] + 0.3*w"})
    loop = Loop(design, lambda x, u, k: 0.8 * x[-1] + 0.5 * u[-3] + 0.06 * (k >= 9), [0.0])
    loop.run(20, wanted=[2.0], signals=lambda k: {"w": [0.2 * (k >= 9)] * (1 if k else 20)})
    assert all(step.guaranteed for step in loop.steps[3:]) and 0.95 < loop.states.max() <= 1
    assert "not as the last plan had taken it" in loop.steps[1].doubts[0]


def jumps_outside(x, u, w, k):
    return 0.5 * x[0] + 0.2 * x[-2] + 0.5 * u[-1] + (1.0 if abs(x[-2][0]) > 1.1 else 0.0)


@pytest.mark.parametrize(
    ("past", "doubted"),
    [
        ({"history": [[1.5], [1.2]]}, 2),
        ({"history": [[1.5], [0.2]]}, 1),
        ({"history": [[0.9], [0.2]], "inputs": [[2.1]]}, 1),
        ({"history": [[0.9], [0.2]]}, 0),
    ],
)
def test_a_past_outside_the_region_is_doubted_while_the_model_reads_it(designed, past, doubted):
    delays = {"state_delays": [2], "input_delay": 1}
    controller = designed(
        scalar(jumps_outside, model=delays, controller={"recover": True})
    ).controller()
    controller.reset(**past)
    found = [any("region" in doubt for doubt in controller.step([-0.5]).doubts) for _ in range(4)]
    assert found == [k < doubted for k in range(4)]


@pytest.mark.parametrize("kind", ["reach", "relift"])
@pytest.mark.parametrize("lost", [(1,), (1, 2, 3)])
def test_an_unseen_state_outside_the_region_is_not_forgotten(designed, kind, lost):
    """The plant follows its equations only in the region, which another input makes it leave."""
    design = designed(scalar("0.3*x + 0.2*x[-2] + 0.5*u", u={"limits": [-3, 3]}, kind=kind))
    controller, x, promised = design.controller(), [0.0] * 3, []
    for k in range(14):
        seen = None if k in lost else [x[-1]]
        step = controller.filter(seen, [3.0 * (k > 2)], applied=[3.0] if k == 1 else None)
        u = step.u[0] if k else 3.0
        x.append(0.3 * x[-1] + 0.2 * x[-3] + 0.5 * u + 2 * max(x[-3] - 1, 0))
        promised.append(step.guaranteed)
        assert not (k and step.guaranteed) or max(x[-2:]) <= 1 + 1e-6, k
    assert not any(promised[1:4])


def test_a_certificate_from_outside_the_region_covers_no_later_reading(designed):
    problem = scalar("0.5*x + 0.5*u", {"noise": 0.05}, {"limits": [-3, 3]})
    controller, x = designed(problem).controller(), [0.0]
    for k, error in enumerate([0, 0.05, -0.05, -0.05]):
        step = controller.filter([x[-1] + error], [3.0], applied=[3.0] if k == 1 else None)
        assert x[-1] <= 1 or not step.guaranteed
        x.append(0.5 * x[-1] + 0.5 * (step.u[0] if k else 3.0) + 0.18 * max(x[-1] - 1, 0))
    assert x[2] > 1


def test_the_angle_of_a_rounded_zero_is_not_trusted(designed):
    problem = scalar(
        {"a": "0.5*a + 0.5*u", "b": "0.5*b + 0.5*v", "x": "0.5*x + 0.2*atan2(b, a) + r"}
    )
    problem["states"] |= {
        "a": {"limits": [-1, 1], "setpoint": 0.9},
        "b": {"limits": [-1, 1], "setpoint": 0.41},
    }
    problem["inputs"] = {name: {"limits": [-3, 3]} for name in "uvr"}
    controller = designed(problem).controller()
    with pytest.raises(InfeasibleError, match="limit of x"):
        controller.filter([0, 0, 0], [1, 1, -3])
    assert controller.filter([0, 0.01, 0.01], [1, 1, -3]).guaranteed


def test_a_steep_root_of_a_rounded_zero_stays_in_the_tube(designed):
    problem = scalar({"c": "0.5*c + 0.5*v", "x": "0.5*x + 0.2*(c^0.2 - 1) + 0.5*u"})
    problem["states"]["c"] = {"limits": [0, 2], "setpoint": 1}
    problem["inputs"]["v"] = {"limits": [0, 2]}
    for c in (1e-16, 1e-15, 1e-13):
        step = designed(problem).controller().filter([0.9, c], [2, 1])
        assert step.guaranteed and 0.99 < 0.45 + 0.2 * (c**0.2 - 1) + 0.5 * step.u[0] <= 1


NOISY = scalar("0.9*x + 0.5*u", {"noise": 0.05})


@pytest.mark.parametrize(("reading", "sure"), [(1.045, False), (-0.96, False), (0.94, True)])
def test_a_first_reading_near_a_limit_runs_with_a_doubt(designed, reading, sure):
    controller = designed(NOISY).controller()
    step = controller.step([reading])
    assert step.status == "optimal" and step.guaranteed == sure
    assert step.safe_steps == (math.inf if sure else 0)
    assert controller.step([0.9 * reading + 0.5 * step.u[0]]).guaranteed


def test_so_does_one_near_an_outputs_limit(designed):
    design = designed(NOISY, None, {"outputs.square": {"expression": "x^2", "limits": [-1, 0.49]}})
    assert not design.controller().step([0.72]).guaranteed
    assert design.controller().step([0.6]).guaranteed
    with pytest.raises(InfeasibleError, match="square"):
        design.controller().step([0.8])


def test_an_earlier_certificate_covers_such_a_reading(designed):
    loop = Loop(designed(NOISY), lambda x, u, k: 0.9 * x[-1] + 0.5 * u[-1], [0.0])
    loop.run(20, lambda k, x: x + 0.05, wanted=[2.0])
    assert all(step.guaranteed for step in loop.steps) and loop.states.max() + 0.1 > 1


def test_a_stuck_sensor_is_doubted(designed):
    loop = Loop(designed(TANK), tank, [1.0])
    loop.run(
        150,
        lambda k, x: np.minimum(x, 1.2),
        reference={"level": 1.5},
        signals=lambda k: {"inflow": 0},
    )
    first = next(k for k, step in enumerate(loop.steps) if not step.guaranteed)
    assert loop.states[first, 0] < 1.25 and loop.states.max() > 2
    assert all("outside the tube" in " ".join(step.doubts) for step in loop.steps[first:])


@pytest.mark.parametrize("kind", CONTROLLERS)
def test_a_reading_outside_the_promised_tube_is_doubted_by_every_controller(designed, kind):
    controller = designed("pendulum", kind).controller()
    plan = controller.step([-0.5, 0.5]).plan
    predicted = np.array(
        [-0.5 + 0.49 * np.sin(0.5) + 0.1 * copy.copy(controller)._state.u[0], 0.45]
    )
    for w in (-0.01, 0.01):
        assert copy.copy(controller).step(predicted + w).guaranteed
    for i, (edge, side) in enumerate([(plan.lower, -1), (plan.upper, 1)]):
        reading = predicted.copy()
        reading[i] = edge[1, i] + side * 1e-4
        assert "outside the tube" in " ".join(copy.copy(controller).step(reading).doubts)


def interrupted(call, after, within="kmpc_opt"):
    """Press Ctrl-C after that many lines of those files. Returns the lines run, if it was not."""
    lines = 0

    def trace(frame, event, _):
        nonlocal lines
        if within not in frame.f_code.co_filename:
            return None
        lines += event == "line"
        if lines == after:
            raise KeyboardInterrupt
        return trace

    usual = sys.gettrace()
    sys.settrace(trace)
    try:
        call()
    except KeyboardInterrupt:
        return None
    finally:
        sys.settrace(usual)
    return lines


@pytest.mark.parametrize("kind", ["reach", "relift"])
def test_an_interrupted_step_leaves_the_controller_as_it_was(designed, kind):
    problem, first, second = (
        ("pendulum", [-1.0, 1.0], [-0.7, 0.9]) if kind == "reach" else (TANK, [0.5], [0.53])
    )
    controller = designed(problem, kind).controller()

    def second_step(after):
        controller.reset()
        controller.step(first)
        return interrupted(lambda: controller.step(second), after)

    second_step(-1)  # Some values are worked out only at their first use.
    lines = second_step(-1)
    expected = controller._state.u
    for after in [*range(1, lines, 23), *range(lines - 25, lines + 1)]:
        assert second_step(after) is None
        assert controller.step(second).u == pytest.approx(expected, abs=1e-7), after


def test_an_interrupt_while_the_filter_is_compiled_does_no_harm(designed):
    design = designed(scalar("0.9*x + 0.5*u", kind="reach", controller={"horizon": 3}))
    expected = design.controller().filter([0.5], [2.0]).u
    for after in itertools.count(1):
        controller = design.controller()
        call = functools.partial(controller.filter, [0.5], [2.0])
        if interrupted(call, after, "pyomo_models") is not None:
            break
        assert call().u == pytest.approx(expected, abs=1e-6)
    assert after > 8


SEASONAL = scalar("0.8*x + 0.5*u + 0.2*sin(2*pi*k/24)")


@pytest.mark.parametrize("restart", [7, 31])
def test_a_restart_keeps_the_plants_step_count(designed, restart):
    def plant(x, u, k):
        return 0.8 * x[-1] + 0.5 * u[-1] + 0.2 * np.sin(2 * np.pi * k / 24)

    loop = Loop(designed(SEASONAL), plant, [0.0]).run(restart, wanted=[2.0])
    loop.controller.reset(k=restart)
    loop.run(30, wanted=[2.0])
    assert all(step.guaranteed for step in loop.steps) and 0.99 < loop.states.max() <= 1 + 1e-9


@pytest.mark.parametrize("k", [-1, 1.5, "3", None, True])
def test_a_step_count_is_a_whole_number(designed, k):
    with pytest.raises(InputError, match="step count"):
        designed(SEASONAL).controller().reset(k=k)


LATE = scalar(
    "0.9*x + 0.1*u[-4]", {"limits": [0.7, 2], "setpoint": 1.5, "initial": 0.8}, {"limits": [0, 3]}
)
FLOWING = {key: value for key, value in scalar("", disturbances=W).items() if key != "plant"}


@pytest.mark.parametrize(
    ("problem", "kind", "named", "left_out"),
    [
        (LATE, "relift", ["4 steps", "u = 1.5", "reset(inputs=", "x exactly"], "reset(k="),
        (LATE, "reach", ["4 steps", "u = 1.5", "reset(inputs="], "reset(history="),
        ("pendulum", "r-kmpc", ["2 steps", "reset(history="], "reset(inputs="),
        (SEASONAL, "relift", ["reset(k="], "between samples"),
        (MEASURED, "relift", ["preview of w", "exact"], "reset("),
        (NOISY, "relift", [], "exactly"),
        (
            FLOWING | {"dynamics": {"x": "u + w"}},
            "relift",
            ["disturbances stay constant", "between them"],
            "at rest",
        ),
        (
            FLOWING | {"transfer": {"x": "u/(5*s + 1)^2 + w"}},
            "relift",
            ["at rest", "No disturbance acted", "between them"],
            "reset(k=",
        ),
    ],
)
def test_the_assumptions_name_what_a_user_could_break_unawares(
    designed, kmpc, problem, kind, named, left_out
):
    design = designed(problem, kind)
    design.save("design.npz")
    facts = kmpc("run", "design.npz", "--steps", 1, "--json").json
    assert facts["assumptions"] == design.assumptions
    for text in (" ".join(design.assumptions), facts["guarantee"]):
        assert [words for words in named if words not in text] == [] and left_out not in text


def test_a_disturbance_that_is_read_by_an_unstable_recursion_withholds_the_guarantee(designed):
    problem = FLOWING | {"transfer": {"x": "u/(5*s + 1)^5 + w", "z": "v/(2*s + 1) + w"}}
    problem["states"] = {name: {"limits": [-1, 1]} for name in "xz"}
    problem["inputs"] = {name: {"limits": [-3, 3]} for name in "uv"}
    assert "inference_stable failed" in " ".join(designed(problem).doubts)


def test_a_first_move_from_a_guessed_input_is_named_with_its_mend(designed):
    changes = {"states.x.noise": 0.02, "states.x.setpoint": 0.3, "inputs.u.rate": 0.1}
    design = designed(FLOWING | {"transfer": {"x": "0.3*u/(5*s + 1)"}}, None, changes)
    assert "may pass its rate" in " ".join(design.assumptions)
    controller = design.controller()
    controller.reset(inputs=[[0.0]])
    step = controller.step([0.02])
    assert step.guaranteed and step.u[0] == pytest.approx(0.1, abs=1e-4)


def test_the_real_inputs_before_a_start_change_the_verdict(designed):
    controller = designed(LATE).controller()
    controller.reset(inputs=[[0.0]] * 4)
    with pytest.raises(InfeasibleError, match="lower limit of x"):
        controller.step([0.8])
