"""Plants that people bring, against the Riccati law and the true optimum."""

import contextlib

import numpy as np
import pyomo.environ as pyo
import pytest
import scipy.linalg
from plants import SATURATING, SCALAR, move, problem, state

import kmpc_opt
from kmpc_opt import InfeasibleError, InputError, load_problem, simulate, synthesize
from kmpc_opt.studies.paper.optimum import true_optimum

U = {"u": {"limits": [-1, 1], "weight": 1}}


def designed_for(states, inputs, plant, **tables):
    tables.setdefault("controller", {})
    return synthesize(load_problem(problem(states, inputs, plant, **tables)))


def riccati_cost(a, b, start):
    """J counts the states from step 1."""
    return (scipy.linalg.solve_discrete_are([[a]], [[b]], [[1]], [[1]]).item() - 1) * start**2


@pytest.mark.parametrize("limit", [2, 1e6, 1e9, 1e20])
def test_a_huge_limit_is_no_limit(limit):
    result = simulate(designed_for({"x": state(limit, 1.0)}, U, {"x": "x + 0.1*u"}))
    assert result.guaranteed and riccati_cost(1, 0.1, 1) == pytest.approx(result.J, rel=1e-4)


def test_a_set_point_near_one_end_of_a_huge_range():
    x = {"limits": [0, 1e6], "initial": 1.0, "setpoint": 0.5, "weight": 1}
    result = simulate(designed_for({"x": x}, U, {"x": "0.9*x + 0.1*u"}))
    assert result.guaranteed and riccati_cost(0.9, 0.1, 0.5) == pytest.approx(result.J, rel=1e-4)


def test_names_that_look_alike_are_two_states():
    states = {"ϕ": state(2, 1.0), "φ": state(2, 0.0)}
    result = simulate(designed_for(states, U, {"ϕ": "0.9*ϕ + 0.1*u", "φ": "0.5*φ"}))
    assert riccati_cost(0.9, 0.1, 1) == pytest.approx(result.J, rel=1e-4)


def test_a_very_short_sample_time_gives_the_riccati_input():
    states, inputs = {"p": state(1, 0.5), "v": state(2, 0.0)}, {"a": move(5)}
    design = designed_for(states, inputs, {"p": "p + 1e-4*v", "v": "v + 1e-4*a"})
    assert design.guaranteed and design.settles is None
    assert design.controller().step([0.5, 0]).u[0] == pytest.approx(-0.5 / np.sqrt(0.1), rel=1e-3)


TANK = {"h": {"limits": [0, 2], "initial": 0.2, "setpoint": 1, "weight": 1}}
FILL = {"q": {"limits": [0, 1], "weight": 1}}


def test_a_tank_that_can_only_fill():
    result = simulate(designed_for(TANK, FILL, {"h": "h + 0.1*q"}))
    assert result.guaranteed and riccati_cost(1, 0.1, 0.8) == pytest.approx(result.J, rel=1e-4)


def test_such_a_tank_under_a_disturbance_is_refused_with_a_mend():
    with pytest.raises(InfeasibleError, match=r"(?s)q lies on the lower limit.*off its limit"):
        designed_for(TANK, FILL, {"h": "h + 0.1*q + w"}, bound=0.01)


def test_a_heater_that_rests_at_off():
    T = {"T": {"limits": [10, 30], "initial": 15, "setpoint": 20, "weight": 1}}
    design = designed_for(T, FILL, {"T": "T + 0.1*(20 - T) + q + w"}, bound=0.1)
    result = simulate(design)
    assert result.guaranteed and design.steady_input == {"q": 0}
    assert 1 - 1e-12 <= result.inputs[0, 0] <= 1


def test_two_inputs_that_fight_get_a_note_and_a_key_to_choose():
    T = {"T": {"limits": [10, 30], "initial": 25, "setpoint": 20, "weight": 1}}
    inputs = {"heat": {"limits": [0, 1], "weight": 1}, "cool": {"limits": [0, 1], "weight": 1}}
    plant = {"T": "T + 0.1*(20 - T) + heat - cool"}
    assert "inputs.heat.setpoint" in " ".join(designed_for(T, inputs, plant).notes)
    inputs["heat"]["setpoint"] = 0
    design = designed_for(T, inputs, plant)
    assert design.steady_input == {"heat": 0, "cool": 0} and "setpoint" not in " ".join(
        design.notes
    )
    assert simulate(design).inputs[[0, -1]] == pytest.approx(np.array([[0, 1], [0, 0]]), abs=1e-6)


@pytest.mark.parametrize("name", ["levitator", "chemostat", "pendulum", "reactor"])
def test_the_cost_is_within_a_percent_of_the_true_optimum(designed, name):
    pytest.importorskip("casadi")
    design = designed(name, "relift")
    result = simulate(design)
    assert result.guaranteed and design.evidence == "proved" and design.settles
    assert 0.999 < result.J / true_optimum(result).J < 1.01 and not result.tube_exits


WELL = problem(
    {"p": state(2, 1.3), "v": state(2, 0.0)},
    {"u": move(5)},
    {"p": "p + 0.1*v", "v": "v + 0.1*(p - p^3 - 0.4*v + u[-1]) + w"},
    ["p^3"],
    bound=0.004,
    controller={"horizon": 20},
)


def test_a_loop_that_rests_elsewhere_says_so_and_is_not_the_default(designed):
    stuck = designed(WELL, "reach")
    assert stuck.settles is False and "does not settle" in stuck.notes[-1]
    assert abs(simulate(stuck, 300).states[-1, 0]) > 0.1
    chosen = designed(WELL)
    assert chosen.kind == "relift" and chosen.settles and "does not settle" in chosen.notes[0]


def test_the_default_is_reach_where_that_does_as_well(designed):
    assert designed(SCALAR).kind == "reach" and "2 %" in designed(SCALAR).notes[0]
    assert designed(SATURATING, None, {"inputs.u.rate": 2.0}).kind == "relift"


def test_a_horizon_that_is_too_short_is_named_with_its_stage():
    states, plant = {"x": state(2, 0.95)}, {"x": "1.1*x + 0.1*u"}
    controller = {"kind": "relift", "horizon": 5}
    assert designed_for(states, U, plant, controller=controller | {"horizon": 30}).guaranteed
    with pytest.raises(InfeasibleError, match=r"(?s)at stage \d+.*horizon is too short") as caught:
        designed_for(states, U, plant, controller=controller)
    assert caught.value.details["stage"] >= 5 and caught.value.details["limit"] == "u"


def test_a_start_that_no_input_can_save_is_named(designed):
    with pytest.raises(InfeasibleError, match=r"(?s)upper limit of x2.*at stage.*start nearer"):
        designed("pendulum", "relift").controller().step([1.4, 1.19])


def test_a_term_in_k_must_be_bounded_but_may_sit_inside_a_sine():
    x, controller = {"x": state(2, 1.0)}, {"kind": "relift"}
    with pytest.raises((InfeasibleError, InputError), match=r"term in k|equilibrium"):
        designed_for(x, U, {"x": "0.5*x + u + 1e-9*k*x"}, controller=controller)
    design = designed_for(x, U, {"x": "0.5*x + u + 0.1*x*sin(x + 0.3*k)"}, controller=controller)
    assert simulate(design).guaranteed


def test_a_narrow_spike_is_refused_or_avoided():
    spike = "0.9*exp(-((x - 0.7)/0.0002)^2 - ((y - 0.3)/0.0002)^2)"
    plant, states = (
        {"x": f"0.8*x + 0.1*y + {spike}", "y": "0.9*y + 0.2*u"},
        {"x": state(1, 0.7), "y": state(1, 0.3)},
    )
    with pytest.raises(InfeasibleError, match="upper limit of x"):
        designed_for(states, U, plant)
    states["x"]["initial"] = 0.9
    assert simulate(designed_for(states, U, plant)).guaranteed


@pytest.mark.parametrize("solver", ["piqp", "highs", "ipopt"])
def test_other_solvers_give_the_same_loop(designed, solver):
    pytest.importorskip({"ipopt": "casadi"}.get(solver, "numpy"))
    design = designed("chemostat", "relift")
    ours, theirs = simulate(design, 8), simulate(design, 8, solver=solver)
    assert theirs.solver == solver and not theirs.fallbacks
    assert theirs.inputs == pytest.approx(ours.inputs, abs=2e-3)


def test_a_quadratic_constraint_from_customize_is_obeyed(designed):
    def curved(model):
        model.cap = pyo.Constraint(expr=model.u[0, "u"] ** 2 <= 4)

    pytest.importorskip("casadi")
    design = designed("pendulum", "relift", {"controller.horizon": 10, "states.x2.initial": 0.5})
    assert design.controller().step([0.3, 0.4]).u[0] < -2.1
    assert design.controller(customize=curved).step([0.3, 0.4]).u[0] == pytest.approx(-2, abs=1e-4)


def test_a_sweep_reports_the_controller_that_was_built():
    rows = kmpc_opt.sweep(load_problem(SCALAR), vary={"inputs.u.rate": [1.5, 3.0]}, steps=10).rows
    assert [row["controller"] for row in rows] == ["relift"] * 2 and rows[0]["J"] > rows[1]["J"]


RELIFT = {"kind": "relift"}


def test_one_sided_feedback_is_not_trusted_on_an_unstable_plant():
    x = {"x": {"limits": [0, 2], "initial": 1.0, "setpoint": 1.1}}
    with pytest.raises(InfeasibleError):
        designed_for(x, FILL, {"x": "1.2*x - 0.22 + q"}, controller=RELIFT)


@pytest.mark.parametrize(
    ("equation", "x"),
    [
        ("0.5*x + 2*sign(x) - 1.65 + u", {"limits": [-0.05, 1.9], "initial": 0, "setpoint": 0.7}),
        ("0.5*x + min(exp(120*(x - 0.6)), 1) + 0.2*u", state(1, 0.95)),
        (
            "0.5*x + 0.4*(-1)^floor(x) - 0.15 + 0.1*u",
            {"limits": [0, 2], "initial": 1.1, "setpoint": 0.5},
        ),
    ],
)
def test_jumps_and_huge_terms_are_refused_or_safe(equation, x):
    with contextlib.suppress(InfeasibleError):
        result = simulate(designed_for({"x": x}, U, {"x": equation}, controller=RELIFT), 20)
        assert not (result.violations and result.design.guaranteed)


def test_a_start_outside_an_outputs_limit_is_refused_and_a_later_one_doubted():
    outputs = {"square": {"expression": "x^2", "limits": [-1, 0.5]}}
    with pytest.raises(InfeasibleError, match=r"square.*at stage 0"):
        designed_for({"x": state(1, 0.9)}, U, {"x": "0.5*x + u"}, outputs=outputs)
    controller = designed_for(
        {"x": state(1, 0.1)}, U, {"x": "0.5*x + u"}, outputs=outputs
    ).controller()
    assert controller.step([0.1]).guaranteed and not controller.step(None, applied=[0.9]).guaranteed


def test_an_actuator_that_saturates_costs_no_more_than_a_limit():
    states = {"p": state(5, 2.0), "v": state(3, 0.0)}

    def cost(limit, push):
        plant = {"p": "p + 0.1*v", "v": f"v + 0.1*({push} - 0.2*sin(p))"}
        return simulate(
            designed_for(states, {"u": move(limit)}, plant, controller=RELIFT | {"horizon": 30})
        ).J

    assert cost(5, "clip(u, -1, 1)") == pytest.approx(cost(1, "u"), rel=1e-3)


def test_a_tank_may_start_empty():
    h = {"limits": [0, 2], "initial": 0, "weight": 1}
    states = {"a": h | {"setpoint": "auto"}, "b": h | {"setpoint": 1}}
    plant = {"a": "a + 0.1*(q - 0.5*sqrt(a))", "b": "b + 0.05*(sqrt(a) - sqrt(b))"}
    assert simulate(designed_for(states, FILL, plant, controller=RELIFT)).guaranteed


@pytest.mark.parametrize("term", ["x/(k + 2)", "0.1*x*sin(0.1*(x + k))", "0.1*x*cos(k/7 - x)"])
def test_a_bounded_term_may_hold_k_itself(term):
    result = simulate(
        designed_for({"x": state(2, 1.0)}, U, {"x": f"0.4*x + u + {term}"}, controller=RELIFT), 30
    )
    assert result.guaranteed and not result.tube_exits
