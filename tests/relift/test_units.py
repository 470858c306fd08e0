"""relift's verdicts and inputs depend neither on units, nor on how an open limit is written."""

import numpy as np
import pytest
from loops import scalar
from mathematics.units import converted
from relift.random_plants import designed as random_design

from kmpc_opt import load_problem, simulate, synthesize

STEPS = 25


def in_other_units(problem, factors):
    """The same problem, in which each named signal reads that many times as much."""
    return converted(problem, {name: (factor, 0.0) for name, factor in factors.items()})


def run(design, factors=None):
    """The verdicts and the inputs of a disturbed loop, in the first units."""
    spec = design.problem.spec
    bounds = np.array([item.bound for item in spec.disturbances.values()])
    luck = np.random.default_rng(0).choice([-1.0, 1.0], (STEPS, len(bounds)))
    result = simulate(design, STEPS, disturbances=luck * bounds)
    verdicts = design.guaranteed, design.evidence, result.doubts, result.status, result.violations
    return verdicts, result.inputs / [factors[name] if factors else 1 for name in spec.inputs]


def assert_same_in_other_units(design, problem, seed):
    names = [
        name
        for table in ("states", "inputs", "disturbances", "outputs")
        for name in problem.get(table, {})
    ]
    powers = np.random.default_rng(seed).uniform(-10, 10, len(names))
    # Two seeds in three put all signals at one extreme, where no signal can lean on another.
    powers = [powers, 9 + powers / 10, -9 + powers / 10][seed % 3]
    factors = dict(zip(names, (10**powers).tolist(), strict=True))
    other = synthesize(load_problem(in_other_units(problem, factors)))
    (verdicts, inputs), (other_verdicts, other_inputs) = run(design), run(other, factors)
    assert verdicts[0] and other_verdicts == verdicts
    assert other_inputs == pytest.approx(inputs, abs=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_random_plants_do_the_same_in_any_units(seed):
    plant, design = random_design(seed)
    assert_same_in_other_units(design, plant.problem(), seed)


W = {"w": {"bound": 0.01}}
SPECIAL_AT_ZERO = {
    "root": scalar(
        "x + 0.2*(u - sqrt(x)) + w",
        {"limits": [0, 2], "initial": 0, "setpoint": 1},
        {"limits": [0, 2]},
        disturbances=W,
    ),
    "logarithm": scalar(
        "x + 0.2*(u - log(x)) + w",
        {"limits": [0.01, 3], "initial": 0.1, "setpoint": 1},
        disturbances=W,
    ),
    "sign": scalar(
        "0.9*x + 0.2*u - 0.02*sign(x) + w", {"initial": -0.8, "setpoint": 0.5}, disturbances=W
    ),
    "at rest": scalar("0.9*x + 0.2*u + 0.1*sin(x) + w", disturbances=W),
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", SPECIAL_AT_ZERO)
def test_so_do_functions_whose_arguments_carry_the_units(designed, name, seed):
    problem = SPECIAL_AT_ZERO[name]
    assert_same_in_other_units(designed(problem), problem, seed)


@pytest.mark.parametrize("huge", [1e9, 1e20, 1e300])
@pytest.mark.parametrize("seed", range(2))
def test_a_huge_number_does_the_same_as_an_open_limit(designed, seed, huge):
    def with_open_sides(far):
        problem = random_design(seed)[0].problem()
        problem["outputs"]["y"]["limits"][0] = -far
        problem["outputs"]["free"] = {"expression": "x0*x1 - x1[-1]*x0", "limits": [-far, far]}
        problem["inputs"]["u0"]["rate"] = [far, problem["inputs"]["u0"]["rate"]]
        for keys in (*problem["states"].values(), *problem["inputs"].values()):
            keys["region"], keys["limits"] = keys["limits"], [-far, far]
        return run(designed(problem))

    (verdicts, inputs), (other_verdicts, other_inputs) = (
        with_open_sides(np.inf),
        with_open_sides(huge),
    )
    assert verdicts[0] and other_verdicts == verdicts
    assert other_inputs == pytest.approx(inputs, abs=1e-6)


@pytest.mark.parametrize("unit", [1e-8, 1.0, 1e6])
@pytest.mark.parametrize("weights", [{"weight": 1.0}, {}])
def test_a_limit_holds_beside_a_huge_one_with_no_region(unit, weights):
    x = {"limits": [-1e20, 1], "initial": 0.5, **weights}
    problem = in_other_units(
        scalar("0.8*x + 0.5*u + w", x, disturbances=W), {"x": unit, "u": 1.0, "w": 1.0}
    )
    controller, states = synthesize(load_problem(problem)).controller(), [0.5]
    for _ in range(10):
        step = controller.filter([unit * states[-1]], [2.0])
        assert step.guaranteed
        states.append(0.8 * states[-1] + 0.5 * step.u[0] + 0.01)
    assert 0.9 < max(states) <= 1


@pytest.mark.parametrize("huge", [1e9, 1e20])
def test_so_it_does_behind_a_differential_equation(designed, huge):
    problem = {
        "sample_time": 0.1,
        "states": {"a": {"limits": [-1, 1], "reference": "-0.9"}, "b": {"limits": [-0.2, huge]}},
        "inputs": {"u": {"limits": [-2, 2]}},
        "dynamics": {"a": "-a + u", "b": "-b + a"},
    }
    result = simulate(designed(problem), 60)
    assert result.guaranteed and -0.2 <= result.states[:, 1].min() < -0.18


@pytest.mark.parametrize("factor", [1e-9, 1.0, 1e9])
def test_a_set_point_of_four_digits_is_taken_in_any_units(factor):
    problem = scalar("0.5*x + 0.5*u + 0.0002", {"initial": 0.5}, {"setpoint": 0.0})
    other = in_other_units(problem, {"x": factor, "u": 1.0})
    assert synthesize(load_problem(other)).guaranteed


@pytest.mark.parametrize(
    ("far", "unit", "offset", "strongest", "input_unit"),
    [
        (1e10, 1e-6, 0, 2, 1),
        (1e9, 1, 101325, 2, 1),
        (1e20, 1, 0, 1e9, 1e-6),
        (1e20, 1, 0, 1e200, 1),
    ],
)
def test_so_it_does_with_an_offset_and_a_huge_input(far, unit, offset, strongest, input_unit):
    x = {"limits": [offset - far * unit, offset + unit], "setpoint": offset}
    u = {"limits": [-strongest * input_unit, strongest * input_unit]}
    equation = f"{offset} + 0.8*(x - {offset}) + {0.5 * unit / input_unit}*u + {unit}*w"
    controller = synthesize(load_problem(scalar(equation, x, u, disturbances=W))).controller()
    states = [0.0]
    for _ in range(10):
        step = controller.filter([offset + unit * states[-1]], [2 * input_unit])
        assert step.guaranteed
        states.append(0.8 * states[-1] + 0.5 * step.u[0] / input_unit + 0.01)
    assert 0.9 < max(states) <= 1
