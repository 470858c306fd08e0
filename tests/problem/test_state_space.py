"""Plants as matrices, and as the systems of SciPy and python-control, against their simulations."""

import numpy as np
import pytest
from scipy import signal

from kmpc_opt import InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.registry import CONTROLLERS

STEP = 0.2
A = np.array([[0.0, 1.0], [-2.0, -0.7]])
B = np.array([[0.0, 0.3], [1.0, -0.5]])
E = np.array([[0.1], [1.0]])
C = np.array([[2.0, -1.0]])
HELD = signal.cont2discrete((A, np.hstack([B, E]), np.eye(2), np.zeros((2, 3))), STEP)
SIGNALS = np.random.default_rng(0).uniform(-1, 1, (25, 3))


def python_control():
    """Where it is not installed, the folder tests/control would answer to its name."""
    pytest.importorskip("control.statesp")
    return pytest.importorskip("control")


def tables(states="pv", inputs="ab", disturbances="w", **others):
    return {
        "sample_time": STEP,
        "states": {name: {"limits": [-9, 9], "initial": 1} for name in states},
        "inputs": {name: {"limits": [-9, 9]} for name in inputs},
        "disturbances": {name: {"bound": 0.01} for name in disturbances},
        "controller": {"horizon": 10},
        **others,
    }


def response(problem, signals):
    """The states from rest, under these rows of inputs and then disturbances."""
    plant = problem.plant
    n, m = len(problem.spec.states), len(problem.spec.inputs)
    states = [np.zeros(n)] * (max(plant.state_lags) + 1)
    inputs = [np.zeros(m)] * max(plant.input_lags)
    for k, row in enumerate(signals):
        inputs.append(row[:m])
        x = np.array([[states[-1 - lag] for lag in plant.state_lags]])
        u = np.array([[inputs[-1 - lag] for lag in plant.input_lags]])
        following = plant.advance(x, u, row[None, m:], np.array([k]))[0]
        states.append(following + plant.echo(signals[:k, m:]))
    return np.array(states[-len(signals) - 1 : -1])


@pytest.mark.parametrize(
    ("continuous", "delay", "quarters"),
    [(False, 0, [0, 0]), (False, [2, 0], [8, 0]), (True, 0.4, [8, 8]), (True, [0.05, 0.3], [1, 6])],
)
def test_matrices_and_delays_match_scipy(continuous, delay, quarters):
    a, b = (A, np.hstack([B, E])) if continuous else HELD[:2]
    own = {"A": a, "B": b[:, :2], "E": b[:, 2], "continuous": continuous, "input_delay": delay}
    fine = np.repeat(SIGNALS, 4, axis=0)
    for i, count in enumerate(quarters):
        fine[:, i] = np.r_[np.zeros(count), fine[:, i]][: len(fine)]
    system = A, np.hstack([B, E]), np.eye(2), np.zeros((2, 3))
    expected = signal.lsim(system, fine, np.arange(len(fine)) * STEP / 4, interp=False)[1][::4]
    found = response(load_problem(tables(state_space=own)), SIGNALS)
    np.testing.assert_allclose(found, expected, atol=1e-10)


@pytest.mark.parametrize(
    ("shape", "own", "expected"),
    [
        (("x", "u", ""), {"A": 1, "B": 2}, [2]),
        (("x", "ab", ""), {"A": [1], "B": [2, 3]}, [5]),
        (("pv", "u", ""), {"A": ((1, 0), (0, 1)), "B": np.array([2, 3])}, [2, 3]),
    ],
)
def test_a_number_or_a_flat_list_is_a_matrix(shape, own, expected):
    problem = load_problem(tables(*shape, state_space=own))
    assert response(problem, np.ones((2, len(shape[1]))))[1].tolist() == expected


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"A": [[1, 0, 0], [0, 1, 0]]}, r"A should be 2 by 2.*\(p, v\), but it is 2 by 3"),
        ({"A": [[1, 0], [1]]}, "A should be 2 by 2.*from 1 to 2 numbers"),
        ({"A": []}, "A should be 2 by 2"),
        ({"A": [[1, 0], [0, np.nan]]}, "A: .*finite"),
        ({"A": "[1 0; 0 1]"}, r"A: .*list of rows"),
        ({"B": [1, 2]}, r"B should be 2 by 2.*\(a, b\)"),
        ({"E": [[1, 2]]}, "E should be 2 by 1.*Transpose"),
        ({"E": None}, "E is missing, so w would disturb nothing"),
        ({"C": [[1, 0]]}, r"C: unknown key.*\[outputs\]"),
        ({"input_delay": 1.5}, "input_delay: 1.5 is no whole number"),
        ({"input_delay": [1]}, "input_delay has 1 number.*a, b"),
        ({"input_delay": 41, "continuous": True}, "input_delay: a delay of 205 steps"),
        ({"input_delay": -1}, "input_delay: should be greater"),
    ],
)
def test_a_faulty_matrix_is_named(changes, message):
    with pytest.raises(InputError, match=rf"state_space\.{message}"):
        load_problem(tables(state_space={"A": A, "B": B, "E": E} | changes))


@pytest.mark.parametrize("kind", CONTROLLERS)
def test_each_controller_treats_it_as_the_same_dynamics(kind):
    own = {"A": [[-1]], "B": [[2]], "E": [[1]], "continuous": True}
    first, second = (
        synthesize(load_problem(tables("x", "u", **plant), {"controller.kind": kind}))
        for plant in ({"state_space": own}, {"dynamics": {"x": "-x + 2*u + w"}})
    )
    assert first.guaranteed
    assert first.assumptions == second.assumptions
    np.testing.assert_allclose(simulate(first, 5).states, simulate(second, 5).states, atol=1e-9)


@pytest.mark.parametrize(
    "system",
    [
        signal.lti([-1, 2], [1, 1.5, 2]),
        signal.lti([[0, 1], [1, 3]], [2, 3, 1]),
        signal.lti([-3], [-1 + 2j, -1 - 2j, 0], 1e-3),
        signal.dlti([0.5, -0.1], [2, -1.2, 0.3, 0, 0], dt=STEP),
        signal.dlti([0.2], [0.9, 0.5], 3),
        signal.lti(A, B[:, :1], np.eye(2), np.zeros((2, 1))),
        signal.dlti(HELD[0], HELD[1][:, :1], np.eye(2), np.zeros((2, 1)), dt=STEP),
    ],
    ids=lambda system: type(system).__name__,
)
def test_a_system_of_scipy_matches_its_own_simulation(system):
    u = SIGNALS[:, :1]
    if system.dt is None:
        expected = signal.lsim(system, u, np.arange(len(u)) * STEP, interp=False)[1]
    else:
        expected = signal.dlsim(system, u)[1]
    expected = expected.reshape(len(u), -1)
    problem = load_problem(tables("yz"[: expected.shape[1]], "u", "", plant=system))
    np.testing.assert_allclose(response(problem, u), expected, atol=1e-10)


@pytest.mark.parametrize("form", ["ss", "tf"])
@pytest.mark.parametrize("dt", [0, STEP])
def test_a_system_of_python_control_matches_its_own_simulation(form, dt):
    control = python_control()
    if form == "ss":
        system = control.ss(A / 3, np.hstack([B, E]), np.eye(2), 0, dt)
    else:
        numerators = [[[2], [1, -0.5], [0]], [[0], [0.3], [1]]]
        denominators = [[[2, 0.6], [1, 0.8, 0.15], [1]], [[1], [1, 0.2], [1, 0.2]]]
        system = control.tf(numerators, denominators, dt)
    expected = np.zeros((len(SIGNALS), 2))
    for i, j in np.ndindex(2, 3):
        path = system[i, j] if dt else control.sample_system(control.ss(system[i, j]), STEP)
        if form == "ss" or any(numerators[i][j]):
            expected[:, i] += control.forced_response(path, U=SIGNALS[:, j]).outputs
    found = response(load_problem(tables(plant=system)), SIGNALS)
    np.testing.assert_allclose(found, expected, atol=1e-10)


def test_C_and_D_give_the_outputs_and_a_saved_design_needs_no_object(tmp_path):
    outputs = {"own": {"expression": "p"}, "y": {"limits": [-8, 8]}}
    system = signal.lti(A, B, C, [[0.5, 0]])
    own = tables(plant=system, outputs=outputs, state_space={"input_delay": 0.3, "E": E})
    problem = load_problem(own)
    assert problem.output_formulas[1].evaluate({("p", 0): 1, ("v", 0): 10, ("a", 2): 100}) == 42
    design = synthesize(problem)
    design.save(tmp_path / "design.npz")
    assert simulate(load_design(tmp_path / "design.npz"), 5).J == simulate(design, 5).J


def test_an_unused_C_is_warned_of(caplog):
    load_problem(tables(disturbances="", plant=signal.lti(A, B, C, [[0, 0]])))
    assert "C and D are not used" in caplog.text


def test_a_system_in_an_override_replaces_the_plant():
    problem = load_problem(tables("x", "u", "", state_space={"A": 1, "B": 1, "input_delay": 1}))
    varied = load_problem(problem, {"plant": signal.dlti(0.5, 3, 1, 0)})
    assert response(varied, np.ones((4, 1)))[:, 0].tolist() == [0, 0, 3, 4.5]


@pytest.mark.parametrize(
    ("system", "others", "message"),
    [
        (signal.dlti([1], [1, -0.5], dt=0.1), {}, "dt is 0.1, and sample_time is 0.2"),
        (signal.dlti([1, 0], [1, -0.5]), {}, "u moves x within the same step"),
        (signal.lti([1, 0, 0], [1, 1]), {}, "improper"),
        (signal.lti([], [1j], 1), {}, "complex"),
        (signal.lti([[1], [2]], [1, 1]), {}, r"2 output.*\[states\] has 1"),
        (signal.lti([1], [1, 1]), {"disturbances": "w"}, "1 input.*ask for 2: u, w"),
        (signal.lti([1], [1, 1]), {"dynamics": {"x": "u"}}, "both give the plant"),
        (signal.lti(-1, 1, 5, 0), {}, "C and D are not used"),
        (signal.lti(-1, 1, 1, 0), {"state_space": {"A": 1}}, "both give the plant"),
        (signal.lti(-1, 1, 1, 0), {"outputs": {"y": {}, "z": {}}}, "1 output.*2 with no expr"),
        (signal.lti(A, B[:, :1], C, 0), {}, "2 state.*pass the transfer function"),
        (
            signal.lti(-1, [[1, 1]], 1, [[0, 1]]),
            {"disturbances": "w", "outputs": {"y": {}}},
            "D passes",
        ),
    ],
)
def test_a_system_that_does_not_fit_is_refused(system, others, message):
    with pytest.raises(InputError, match=message):
        load_problem(tables("x", "u", **{"disturbances": ""} | others, plant=system))


def test_what_only_python_control_can_get_wrong():
    control = python_control()
    for system, message in (
        (control.ss(A, np.hstack([B, E]), np.eye(2), 0, inputs=["b", "a", "w"]), "go by order"),
        (control.ss(A, np.hstack([B, E]), np.eye(2), 0, None), "continuous or discrete"),
        (control.nlsys(lambda t, x, u, p: -x, states=2, inputs=3), "neither matrices"),
        (control.tf([[[1]] * 3] * 2, [[[1, 0.5]] * 2 + [[1, 0.1]]] * 2, True), "earlier steps"),
    ):
        with pytest.raises(InputError, match=message):
            load_problem(tables(plant=system))
