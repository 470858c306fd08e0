"""Steady states, against solutions by hand and against a linear program."""

import numpy as np
import pytest
import scipy.optimize

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.koopman.evidence.operating_point import operating_point
from kmpc_opt.koopman.stages import identification_inputs
from kmpc_opt.problem import problem as problem_module


def tables(states, inputs, equations, table="dynamics", **more):
    return {"sample_time": 0.1, "states": states, "inputs": inputs, table: equations, **more}


def within(low, high, **keys):
    return {"limits": [low, high], **keys}


def free(low, high, **keys):
    return within(low, high, setpoint="auto", **keys)


def found(source, changes=None, margins=None):
    problem = load_problem(source, changes) if changes or isinstance(source, dict) else source
    frame, notes = operating_point(problem, problem.true_plant, np.random.default_rng(0), margins)
    return dict(zip(frame.names, frame.centre.tolist(), strict=True)), notes


def steady(*request, **keywords):
    return found(*request, **keywords)[0]


# A → B → C in a stirred tank. B peaks at a middling flow, so each level below that has two flows.
SERIES = tables(
    {"a": free(0, 1), "b": within(0, 1, setpoint=0.2)},
    {"F": within(0, 30)},
    {"a": "F*(1 - a) - 2*a", "b": "2*a - (F + 1)*b"},
)
SHARED = tables(
    {"x": within(0, 4, setpoint=1.0)},
    {"u": within(0, 4, weight=0, move_weight=1), "v": within(0, 4, weight=0, move_weight=3)},
    {"x": "-3*x^2 + u + v"},
)
# The profit has two peaks in x, near -1 and 1, and the one near 1 is the higher.
TWO_PEAKS = tables(
    {"x": free(-2, 2, initial=-1.0)},
    {"u": within(-9, 9)},
    {"x": "-x^3 + u"},
    controller={"objective": "(x^2 - 1)^2 - 0.1*x"},
)


def test_differential_equations_are_neither_integrated_nor_unrolled(monkeypatch):
    monkeypatch.setattr(problem_module, "from_dynamics", None)
    point = steady(SERIES)
    a, b, F = point.values()
    assert (b, F * (1 - a) - 2 * a, 2 * a - (F + 1) * b) == pytest.approx((0.2, 0, 0), abs=1e-12)


def test_the_branch_that_keeps_an_outputs_limit_is_taken():
    small, large = sorted(np.roots([1, -7, 2]))  # 2F = 0.2 (F + 1)(F + 2)
    for limits, flow in (([0, 2], small), ([2, 100], large)):
        for soft in ({}, {"soft": 1.0}):
            output = {"expression": "2*F", "limits": limits, **soft}
            assert steady(SERIES, {"outputs.y": output})["F"] == pytest.approx(flow)


def test_a_linear_controller_has_the_same_steady_state():
    problem = load_problem(
        tables({"x": within(0, 4, setpoint=2.0)}, {"u": within(0, 3)}, {"x": "u - sqrt(x + 1)"})
    )
    frame, _ = operating_point(problem, problem.plant, np.random.default_rng(0))
    assert frame.centre == pytest.approx([2, np.sqrt(3)], rel=1e-12)


@pytest.mark.parametrize("fast", [1, 1e3, 1e6])
@pytest.mark.parametrize("limit", [2, 1e9])
def test_four_digits_are_enough_and_a_fast_mode_hides_no_drift(fast, limit):
    def pair(setpoint):
        states = {name: within(-limit, limit, setpoint=setpoint) for name in "ab"}
        rates = {"a": f"{fast}*(b - a) + u - a^2", "b": f"{fast}*(a - b)"}
        return tables(states, {"u": within(0, 1, setpoint=0.5)}, rates)

    assert steady(pair(0.7071))["a"] == 0.7071
    with pytest.raises(InputError, match=r"(?s)no equilibrium.*controller.terminal = false"):
        steady(pair(0.74))


@pytest.mark.parametrize(
    ("rate", "limits", "expected", "accuracy"),
    [
        ("-x(t - 0.25)^2 + u(t - 0.3)", (0, 9), 4, 1e-12),
        ("-x^2 + u + sin(2*pi*t/0.1) + cos(t)", (0, 9), 4, 0.01),
        ("-x^2 + u", (0, 1e9), 4, 1e-12),
        ("-x^2 + u^3", (-1e12, 1e12), 4 ** (1 / 3), 1e-9),
        ("-x + log(u)", (1e-3, 1e9), np.exp(2), 1e-9),
    ],
)
@pytest.mark.parametrize("keys", [{}, {"move_weight": 1.0}])
def test_delays_time_and_ranges_that_stand_for_no_limit(rate, limits, expected, accuracy, keys):
    problem = tables({"x": within(0, 5, setpoint=2.0)}, {"u": within(*limits, **keys)}, {"x": rate})
    assert steady(problem)["u"] == pytest.approx(expected, rel=accuracy)


def test_inputs_are_nearest_to_mid_range_in_the_move_weights():
    point, notes = found(SHARED)
    # The least (u - 2)² + 3(v - 2)² with u + v = 3.
    assert (point["u"], point["v"]) == pytest.approx((1.25, 1.75), abs=1e-5) and not notes
    assert (
        "work against each other"
        in found(SHARED, {"inputs.u.weight": 1, "inputs.v.weight": 1})[1][0]
    )


def test_room_to_the_limits_comes_before_mid_range():
    point = steady(SHARED, {"states.x.setpoint": 0.6, "inputs.v.move_weight": 1e4})
    assert point["u"] + point["v"] == pytest.approx(1.08) and point["u"] > 0.15


def test_margins_are_kept_or_refused():
    assert steady(SHARED, margins={"u": (1.5, 0.0)})["u"] == pytest.approx(1.5)
    with pytest.raises(InputError, match="no steady state leaves room"):
        steady(SHARED, margins={"u": (1.9, 0.0), "v": (1.9, 0.0)})


@pytest.mark.parametrize("table", ["dynamics", "plant", "callable"])
def test_an_outputs_setpoint_is_held(table):
    rate = {"dynamics": {"x": "u - x^3"}, "plant": {"x": "x + 0.1*(u - x^3)"}}.get(table)
    problem = tables({"x": free(-2, 2)}, {"u": within(-9, 9)}, rate, table if rate else "plant")
    problem["plant" if not rate else table] = rate or (
        lambda x, u, w, k: x[0] + 0.1 * (u[0] - x[0] ** 3)
    )
    point = steady(problem, {"outputs.y": {"expression": "exp(x)", "setpoint": 3.0}})
    assert (point["x"], point["u"]) == pytest.approx((np.log(3), np.log(3) ** 3))


def test_the_cheapest_of_several_optima_is_taken_until_margins_make_it_dearer():
    problem = load_problem(TWO_PEAKS)
    low, _, high = sorted(np.roots([4, 0, -4, -0.1]))
    assert steady(problem)["x"] == pytest.approx(high, abs=1e-6)
    assert steady(problem, margins={"x": (0.0, 1.05)})["x"] == pytest.approx(0.95)
    assert steady(problem, margins={"x": (0.0, 1.5)})["x"] == pytest.approx(low, abs=1e-6)


def test_by_default_the_cheapest_keeps_a_fiftieth_of_each_range_from_hard_limits_alone():
    assert steady(TWO_PEAKS, {"controller.objective": "-x"})["x"] == pytest.approx(1.92)
    soft = {"controller.objective": "-x", "states.x.soft": 5}
    assert steady(TWO_PEAKS, soft)["x"] == pytest.approx(2)
    output = {"controller.objective": "-x", "outputs.y": {"expression": "u", "limits": [-1, 1]}}
    assert steady(TWO_PEAKS, output)["u"] == pytest.approx(0.96)


@pytest.mark.parametrize(
    ("state", "limits", "rate", "objective"),
    [
        (free(0, 1e9, initial=1.0), (0, 1e9), "u - x^2", "u - 4*x"),
        (free(-1e9, 1e9), (-1e9, 1e9), "u - x^3", "(x - 2)^2"),
        (free(0, 5), (0, 1e9), "sqrt(u) - x", "u - 4*x"),
    ],
)
def test_the_cheapest_is_found_in_ranges_that_stand_for_no_limit(state, limits, rate, objective):
    problem = tables({"x": state}, {"u": within(*limits)}, {"x": rate})
    assert steady(problem, {"controller.objective": objective})["x"] == pytest.approx(2, abs=1e-4)


def test_under_an_objective_a_setpoint_is_an_aim():
    changes = {"controller.objective": "u", "states.x.setpoint": 1.0, "states.x.weight": 3}
    # The least x³ + 3(x - 1)² has x² + 2x - 2 = 0.
    assert steady(TWO_PEAKS, changes)["x"] == pytest.approx(np.sqrt(3) - 1, abs=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_cheapest_agrees_with_a_linear_program_in_any_units(seed):
    rng = np.random.default_rng(seed)
    A = rng.normal(size=(3, 3)) - 3 * np.eye(3)
    B = 2 * rng.normal(size=(3, 2))
    prices = rng.normal(size=5)
    best = scipy.optimize.linprog(
        prices, A_eq=np.hstack([A, B]), b_eq=[0] * 3, bounds=(-0.96, 0.96)
    )
    for units in (np.ones(5), 10.0 ** rng.integers(-6, 7, 5)):
        ranges = [free(-unit, unit) for unit in units.tolist()]

        def formula(row, units=units):
            return " + ".join(f"({v})*{name}" for v, name in zip(row / units, "abcuv", strict=True))

        rows = np.hstack([A, B]) * units[:3, None]
        problem = tables(
            dict(zip("abc", ranges[:3], strict=True)),
            dict(zip("uv", ranges[3:], strict=True)),
            dict(zip("abc", map(formula, rows), strict=True)),
            controller={"objective": formula(prices)},
        )
        assert list(steady(problem).values()) / units == pytest.approx(best.x, abs=1e-6)


def test_with_no_terminal_set_the_centre_needs_no_steady_state():
    states = {
        "aimed": within(0, 4, setpoint=3.0, weight=1),
        "unused": within(1, 4, setpoint=9.0, weight=0, initial=2.0),
        "started": free(-1, 4, weight=0, initial=0.0),
        "unstarted": free(-1, 4, weight=0),
    }
    inputs = {"u": within(1, 2, weight=0, move_weight=1)}
    problem = tables(states, inputs, dict.fromkeys(states, "u^2"), controller={"terminal": False})
    point, notes = found(problem)
    assert list(point.values()) == [3, 4, 1.5, 0, 1.5] and not notes
    point, notes = found(problem, {"inputs.u.weight": 1})
    assert point["u"] == 1.5 and "inputs.u.setpoint" in notes[0]
    rates = {**dict.fromkeys(states, "0"), "aimed": "u^2 - aimed", "unused": "2 - unused"}
    point, notes = found(problem, {"inputs.u.weight": 1, "dynamics": rates})
    assert (point["u"], point["unused"]) == pytest.approx((np.sqrt(3), 4)) and not notes


def test_such_a_centre_avoids_a_pole():
    states = {"x": free(-1, 1, weight=0, initial=0.5), "y": within(-1, 1, weight=1)}
    inputs = {"u": within(-1, 1, weight=0, move_weight=1)}
    problem = tables(states, inputs, {"x": "u", "y": "1/x"}, controller={"terminal": False})
    point = steady(problem)
    assert 0 < abs(point["x"]) <= 0.1 and point["y"] == point["u"] == 0


def test_a_model_from_logs_holds_an_outputs_setpoint():
    rng = np.random.default_rng(0)
    u = rng.uniform(0, 2, 120).repeat(5)
    x = np.zeros(len(u))
    for k in range(len(u) - 1):
        x[k + 1] = 0.8 * x[k] + 0.4 * u[k] + 1e-3 * rng.uniform(-1, 1)
    problem = {
        "sample_time": 1,
        "states": {"x": {"setpoint": "auto", "initial": 2.0}},
        "inputs": {"u": {}},
        "outputs": {"y": {"expression": "x^2", "setpoint": 5.0}},
        "data": {"arrays": [{"x": x, "u": u}]},
        "model": {"state_delays": [], "input_delay": 0},
    }
    centre = synthesize(load_problem(problem)).model.frame.centre
    assert centre == pytest.approx([np.sqrt(5), np.sqrt(5) / 2], rel=1e-3)


def test_a_model_is_shared_unless_its_steady_state_may_differ():
    def is_shared(source, changes):
        return identification_inputs(load_problem(source)) == identification_inputs(
            load_problem(source, changes)
        )

    assert is_shared(SERIES, {"states.b.weight": 5, "inputs.F.weight": 2, "states.b.initial": 0.1})
    assert is_shared(SHARED, {"inputs.u.move_weight": 2, "inputs.v.move_weight": 6})
    assert not is_shared(SHARED, {"inputs.u.move_weight": 2})
    assert not is_shared(SERIES, {"controller.terminal": False})
    assert not is_shared(SERIES, {"outputs.y": {"expression": "F", "limits": [0, 1]}})
    assert not is_shared(TWO_PEAKS, {"controller.objective": "x"})
    assert not is_shared(TWO_PEAKS, {"states.x.weight": 2})
    limited = load_problem(SERIES, {"outputs.y": {"expression": "b^2", "limits": [0, 1]}})
    assert is_shared(limited, {"outputs.y.limits": [0, 2]})
