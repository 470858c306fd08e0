"""Neither the user's units nor a huge number for an open limit changes a verdict or an input."""

import copy
import re

import numpy as np
import plants
import pytest
from mathematics.plants import KINDS, RandomPlant
from mathematics.units import outcome, random_units

from kmpc_opt import load_problem, synthesize

HUGE = (2e6, 1e20, 1e300)


def random_problem(plant, kind):
    tables = plant.problem(kind)
    tables["controller"]["tube_weight"] = 0.1
    for state in tables["states"].values():
        state.update(initial=0.5, weight=1.0)
    for signal in tables["inputs"].values():
        signal["weight"] = 0.3
    return tables


def small_problem(states, inputs, plant, kind="reach", bound=0.005):
    tables = plants.problem(states, inputs, plant, disturbances={"w": {"bound": bound}})
    tables["controller"].update(kind=kind, tube_weight=0.1)
    return {**tables, "model": {"samples": 300}}


def signal(low, high, **keys):
    return {"limits": [low, high], "weight": 1.0, **keys}


def assert_same(found, expected, tolerance=1e-5):
    assert found.verdict == expected.verdict
    assert found.inputs == pytest.approx(expected.inputs, abs=tolerance)
    assert not re.search(r"\b(inf|nan)\b", found.message)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("plant", [RandomPlant(20, bend=0.02), RandomPlant(21, 1, 2, (0, 1))])
def test_other_units_give_the_same_controller(plant, kind):
    tables = random_problem(plant, kind)
    expected = outcome(tables)
    assert expected.verdict[:2] == (True, "proved")
    # Two inputs hold one state, so only the user can say which steady inputs are meant.
    for item in tables["inputs"].values():
        item["setpoint"] = 0.0
    units = random_units(tables, np.random.default_rng(plant.seed))
    assert_same(outcome(tables, units), expected)


@pytest.mark.parametrize("factor", [1e-9, 1e9])
def test_other_units_give_the_same_refusal(factor):
    tables = small_problem({"x": signal(-1, 1)}, {"u": signal(-5, 5)}, {"x": "u + w"}, bound=2.0)
    expected = outcome(tables)
    found = outcome(tables, dict.fromkeys("xuw", (factor, 0.0)))
    assert expected.verdict == ("InfeasibleError", "x", "upper", "the disturbance w")
    assert_same(found, expected)
    assert found.message.count("\n") == expected.message.count("\n")


def test_an_offset_does_not_change_the_choice_among_steady_inputs():
    states = {"x": signal(-1, 2, setpoint=0.5), "y": signal(-2, 3, setpoint="auto")}
    inputs = {"u": signal(-1, 2), "v": signal(-1, 1)}
    plant = {"x": "0.8*x + 0.1*y + 0.2*u + 0.1*v + w", "y": "0.7*y + 0.2*u + 0.02*x^2"}
    tables = small_problem(states, inputs, plant)
    assert_same(outcome(tables, dict.fromkeys("xyuv", (1.0, 273.15))), outcome(tables))


@pytest.mark.parametrize("kind", KINDS)
def test_beside_a_region_a_huge_limit_is_an_open_one(kind):
    def with_upper_limits(limit):
        tables = random_problem(RandomPlant(22, 1), kind)
        for item in (tables["states"] | tables["inputs"]).values():
            item["region"] = copy.copy(item["limits"])
            item["limits"][1] = limit
        return outcome(tables)

    expected = with_upper_limits(np.inf)
    assert expected.verdict[0] is True
    assert_same(with_upper_limits(1e300), expected, 0.0)


FAR_LIMITS = {
    "one side of a state": lambda far: (
        {"x": signal(0, far, setpoint=0.5, initial=1.0)},
        {"u": signal(-1, 1)},
        {"x": "0.9*x + 0.1*u + w"},
    ),
    "one side of an input": lambda far: (
        {"x": signal(0, 2, setpoint=1.0, initial=0.5)},
        {"u": signal(0, far)},
        {"x": "0.9*x + 0.1*u + w"},
    ),
    "both sides of an input": lambda far: (
        {"x": signal(-1, 1, initial=0.5)},
        {"u": signal(-far, far)},
        {"x": "1.1*x + 0.5*u + w"},
    ),
    "both sides of two states": lambda far: (
        {"p": signal(-far, far, initial=1.0), "v": signal(-far, far)},
        {"u": signal(-1, 1)},
        {"p": "p + 0.3*v", "v": "0.9*v - 0.1*p + 0.3*u + w"},
    ),
    "a state whose set-point is found": lambda far: (
        {"x": signal(0, 2, setpoint=1.0, initial=0.5), "y": signal(0, far, setpoint="auto")},
        {"u": signal(0, 3)},
        {"x": "0.9*x + 0.1*u + w", "y": "0.5*y + x"},
    ),
}


@pytest.mark.parametrize("case", FAR_LIMITS)
def test_a_huge_limit_gives_the_inputs_of_one_that_just_does_not_bind(case):
    expected = outcome(small_problem(*FAR_LIMITS[case](8.0)))
    assert expected.verdict[:2] == (True, "proved")
    for far in HUGE:
        assert_same(outcome(small_problem(*FAR_LIMITS[case](far))), expected)
    tables = small_problem(*FAR_LIMITS[case](1e20))
    assert_same(outcome(tables, random_units(tables, np.random.default_rng(1))), expected)


@pytest.mark.parametrize("kind", ["r-kmpc", "a-kmpc"])
@pytest.mark.parametrize("case", ["one side of a state", "both sides of an input"])
def test_the_papers_controllers_do_not_depend_on_the_huge_number(case, kind):
    first, last = (outcome(small_problem(*FAR_LIMITS[case](far), kind)) for far in HUGE[::2])
    assert first.verdict[:2] == (True, "proved")
    assert_same(last, first)


def test_a_chosen_region_is_named_and_keeps_the_near_limit():
    design = synthesize(load_problem(small_problem(*FAR_LIMITS["one side of a state"](1e20))))
    assert design.model.frame.admissible[0] == pytest.approx([0, 5.5])
    assert any("[0, 5.5]" in note and "states.x.region" in note for note in design.notes)


def test_a_slow_or_weakly_coupled_state_keeps_its_range():
    states = {"x": signal(-1, 1), "y": signal(-1, 1)}
    tables = small_problem(states, {"u": signal(-1, 1)}, {"x": "u + w", "y": "0.5*y + 1e-9*x"})
    assert np.abs(synthesize(load_problem(tables)).model.frame.admissible) == pytest.approx(1)


@pytest.mark.parametrize("far", HUGE)
def test_a_huge_range_with_no_hint_of_the_real_one_asks_for_a_region(far):
    tables = small_problem({"x": {"limits": [-far, far]}}, {"u": signal(-1, 1)}, {"x": "x + u/9"})
    found = outcome(tables)
    assert "Give states.x.region" in found.message.splitlines()[0]
    assert not re.search(r"\b(inf|nan)\b", found.message)
