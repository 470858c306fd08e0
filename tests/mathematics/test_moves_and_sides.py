"""The linear controllers under a price on moves and one-sided disturbances, on plain plants."""

import functools

import numpy as np
import pyomo.environ as pyo
import pytest
from loops import Loop, scalar
from mathematics.plants import KINDS, RandomPlant, design_for
from scipy.linalg import solve_discrete_are

from kmpc_opt import InfeasibleError, load_design, load_problem, simulate, synthesize

A = np.array([[1, 0.1], [0, 0.95]])
B = np.array([[0.005], [0.1]])
Q = np.diag([1.0, 0.1])
OFF_CENTRE = ["r-kmpc", "reach"]


@functools.cache
def cart(kind, weight, move_weight):
    """Its limits are far from the start, and it is given by its matrices."""
    tables = {
        "sample_time": 1,
        "states": {
            "p": {"limits": [-5, 5], "initial": 0.3, "weight": Q[0, 0]},
            "v": {"limits": [-2, 2], "weight": Q[1, 1]},
        },
        "inputs": {"u": {"limits": [-9, 9], "weight": weight, "move_weight": move_weight}},
        "disturbances": {"w": {"bound": 0.01}},
        "state_space": {"A": A, "B": B, "E": [[0], [1]]},
        "model": {"samples": 300},
        "controller": {"kind": kind, "horizon": 8, "tube_weight": 0.01},
    }
    return synthesize(load_problem(tables))


def regulator(weight, move_weight):
    """The LQR's cost and its gain on (x, u₋₁), from the model whose input is the move."""
    F = np.block([[A, B], [0, 0, 1]])
    G = np.r_[B, [[1]]]
    cross = np.array([[0], [0], [weight]])
    R = np.array([[weight + move_weight]])
    P = solve_discrete_are(F, G, np.diag([*Q.diagonal(), weight]), R, s=cross)
    return P, [0, 0, 1] - np.linalg.solve(R + G.T @ P @ G, G.T @ P @ F + cross.T)[0]


@pytest.mark.parametrize("kind", KINDS)
def test_the_loop_costs_what_the_regulator_with_the_last_input_as_a_state_does(kind):
    weights = 0.0, 20.0
    design = cart(kind, *weights)
    assert design.guaranteed and design.settles
    loop = Loop(design, lambda x, u, k: A @ x[-1] + B @ u[-1], [0.3, 0])
    loop.run(150, applied=[0.4])
    u = np.r_[0.4, loop.inputs[1:, 0]]
    cost = ((loop.states @ Q) * loop.states).sum() + np.dot(
        weights, [u[1:] @ u[1:], np.diff(u) @ np.diff(u)]
    )
    start = np.array([0.3, 0, 0.4])
    least = start @ regulator(*weights)[0] @ start
    assert least * (1 - 1e-6) <= cost <= least * (1.0001 if kind == "reach" else 1.01)


def test_the_first_move_counts_from_the_input_before_the_start():
    design = cart("reach", 0.1, 1.0)
    P, gain = regulator(0.1, 1.0)
    controller = design.controller()
    assert controller.step([0.3, 0]).u == pytest.approx(gain @ [0.3, 0, 0], abs=1e-6)
    step = controller.step([0.3, 0], applied=[2.0])
    assert step.u == pytest.approx(gain @ [0.3, 0, 2], abs=1e-6)
    assert step.cost == pytest.approx([0.3, 0, 2] @ P @ [0.3, 0, 2], rel=1e-6)
    controller.reset(inputs=[[-1.0]])
    assert controller.step([0.3, 0]).u == pytest.approx(gain @ [0.3, 0, -1], abs=1e-6)


@pytest.mark.parametrize("kind", KINDS)
def test_the_moves_are_a_named_part_of_the_model_and_are_saved(kind, tmp_path):
    design = cart(kind, 0.0, 20.0)
    model = design.pyomo([0.3, 0])
    pyo.SolverFactory("highs").solve(model)
    parts = [model.state_cost, model.input_cost, model.move_cost, model.terminal_cost]
    parts += [model.nominal_cost] if kind != "reach" else []
    parts += [model.tube_cost] if kind == "a-kmpc" else []
    assert pyo.value(model.input_cost) == 0 < pyo.value(model.move_cost)
    assert sum(map(pyo.value, parts)) == pytest.approx(pyo.value(model.cost))
    design.save(tmp_path / "design.npz")
    saved = load_design(tmp_path / "design.npz")
    assert np.array_equal(simulate(saved, 5).inputs, simulate(design, 5).inputs)


@pytest.mark.parametrize("kind", KINDS)
def test_a_high_price_on_moves_takes_no_design_away_and_does_not_bend_the_filter(kind):
    def design(**keys):
        tables = scalar("0.98*x + 0.5*u + w", u=keys, kind=kind, disturbances={"w": {"bound": 0.6}})
        return synthesize(load_problem(tables, {"controller.tube_weight": 0.01}))

    plain = design()
    priced = design(move_weight=1e6)
    assert priced.guaranteed
    nearest = [each.controller().filter([0.0], [2.0]).u for each in (plain, priced)]
    assert nearest[1] == pytest.approx(nearest[0], abs=5e-3)


def test_the_filter_of_a_kmpc_always_finds_its_plan_and_prices_it():
    moves = 5.0
    design = design_for(RandomPlant(21, bend=0.03, moves=moves), "a-kmpc")
    controller = design.controller()
    for x in np.random.default_rng(0).uniform(-0.5, 0.5, (6, 2)):
        controller.reset()
        step = controller.filter(x, [-5.0])
        assert step.status == "optimal" and step.cost >= moves * step.u[0] ** 2


def pushed(kind, equation="0.8*x + 0.5*u + w", **keys):
    """The disturbance only raises x, whose lower limit is too near for one on both sides."""
    x = {"limits": [-0.05, 1], "initial": 0.5}
    tables = scalar(equation, x, keys, kind, disturbances={"w": {"limits": [0, 0.3]}})
    return load_problem(tables)


@pytest.mark.parametrize("kind", OFF_CENTRE)
@pytest.mark.parametrize("wanted", [None, [2.0], [-2.0]])
def test_a_one_sided_disturbance_takes_room_on_its_own_side_alone(kind, wanted):
    design = synthesize(pushed(kind, move_weight=0.1))
    assert design.guaranteed and design.settles
    w = np.repeat([0, 0.3, 0, 0.3, 0], [12, 12, 1, 1, 14])
    loop = Loop(design, lambda x, u, k: 0.8 * x[-1] + 0.5 * u[-1] + w[k], [0.5])
    loop.run(len(w), wanted=wanted)
    assert all(step.guaranteed and step.status == "optimal" for step in loop.steps)
    assert loop.states.min() >= -0.05 - 1e-6 and loop.states.max() <= 1 + 1e-6
    if wanted is None:
        assert abs(loop.states[-1]) < 1e-3


@pytest.mark.parametrize("kind", OFF_CENTRE)
def test_a_disturbance_on_the_other_side_raises_a_doubt(kind):
    loop = Loop(synthesize(pushed(kind)), lambda x, u, k: 0.8 * x[-1] + 0.5 * u[-1] - 0.02, [0.5])
    assert [step.guaranteed for step in loop.run(2).steps] == [True, False]


def test_a_refusal_names_the_side_that_the_disturbance_pushes_to():
    with pytest.raises(InfeasibleError) as refusal:
        synthesize(
            load_problem(pushed("reach"), {"states.x.limits": [-0.05, 0.2], "states.x.initial": 0})
        )
    details = refusal.value.details
    assert (details["limit"], details["side"]) == ("x", "upper") and 0.3 <= details["tube"] < 0.4


def test_a_symmetric_tube_says_that_it_covers_both_sides():
    with pytest.raises(InfeasibleError, match=r"covers w in ±0\.3"):
        synthesize(pushed("a-kmpc"))
    wide = load_problem(pushed("a-kmpc"), {"states.x.limits": [-1, 1]})
    assert any("covers w in ±0.3" in note for note in synthesize(wide).notes)


@pytest.mark.parametrize("kind", KINDS)
def test_the_plant_is_never_evaluated_past_the_limits_of_a_disturbance(kind):
    tables = scalar("0.8*x + 0.5*u + 0.1*root", kind=kind, disturbances={"w": {"limits": [0, 0.7]}})
    tables["definitions"] = {"root": "sqrt(w)"}
    design = synthesize(load_problem(tables, {"controller.tube_weight": 0.01}))
    assert design.guaranteed and design.evidence == "proved"
