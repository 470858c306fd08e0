"""[dynamics] against integrators and closed forms that share no code with it."""

import math
import pickle

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.linalg import expm

from kmpc_opt import InputError, load_design, load_problem, simulate, synthesize
from kmpc_opt.expressions.derivatives import derivatives
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.expressions.parser import parse


def problem(step, states, limits, dynamics, **more):
    states = {
        name: dict(zip(("limits", "initial", "setpoint"), keys, strict=False))
        for name, keys in states.items()
    }
    tables = {"states": states, "inputs": {"u": {"limits": limits}}, "dynamics": dynamics}
    return load_problem({"sample_time": step, "controller": {"kind": "relift"}, **tables, **more})


class Steps:
    """The method of steps for x' = f(x, x(t - delay), u(t - late)): RK4 on a grid that holds both,
    with a cubic for the middle of each past cell.
    """

    def __init__(self, f, step, delay, late, x, u, cells=60):
        self.f, self.size, self.cells = f, step / cells, cells
        self.back, self.late = (round(time / self.size) for time in (delay, late))
        assert np.allclose([self.back * self.size, self.late * self.size], [delay, late])
        self.x, self.past, self.inputs = x, [(x, x, x)] * self.back, [u] * self.late

    def step(self, held):
        f, h = self.f, self.size
        for _ in range(self.cells):
            self.inputs.append(held)
            x, u, (first, middle, last) = self.x, self.inputs[-1 - self.late], self.past[-self.back]
            a = f(x, first, u)
            b = f(x + h / 2 * a, middle, u)
            c = f(x + h / 2 * b, middle, u)
            self.x = x + h / 6 * (a + 2 * b + 2 * c + f(x + h * c, last, u))
            self.past.append((x, (x + self.x) / 2 + h / 8 * (a - f(self.x, last, u)), self.x))
        return self.x


DELAYED = {
    "Mackey-Glass": (
        (1.2, {"x": ([0.3, 1.4], 0.5, 1.0)}, [-0.15, 0.15]),
        "0.2*x(t - 17)/(1 + x(t - 17)^10) - 0.1*x + u(t - 0.5)",
        (lambda x, old, u: 0.2 * old / (1 + old**10) - 0.1 * x + u, 17, 0.5),
    ),
    "logistic": (
        (0.15, {"x": ([0.1, 1.6], 0.4, 1.0)}, [-1, 1]),
        "1.8*x*(1 - x(t - 1)) + u",
        (lambda x, old, u: 1.8 * x * (1 - old) + u, 1, 0),
    ),
    "harvested, with a delay inside the step": (
        (0.3, {"x": ([0.1, 1.6], 0.4, 0.8)}, [0, 1]),
        "1.8*x*(1 - x(t - 0.1)) - u*x",
        (lambda x, old, u: 1.8 * x * (1 - old) - u * x, 0.1, 0),
    ),
}


@pytest.mark.parametrize("name", DELAYED)
def test_delay_equations_are_controlled_on_another_integrator(name):
    (step, states, limits), text, (f, delay, late) = DELAYED[name]
    design = synthesize(problem(step, states, limits, {"x": text}))
    assert design.guaranteed
    (low, high), start, setpoint = states["x"]
    plant = Steps(f, step, delay, late, start, design.steady_input["u"])
    controller, path = design.controller(), [start]
    for _ in range(70):
        [u] = controller.step([path[-1]]).u
        assert limits[0] <= u <= limits[1]
        path.append(plant.step(u))
    assert low <= min(path) and max(path) <= high
    assert path[-1] == pytest.approx(setpoint, abs=2e-3)

    run = simulate(design, 70)
    plant = Steps(f, step, delay, late, start, design.steady_input["u"])
    assert run.states[1:, 0] == pytest.approx([plant.step(u) for [u] in run.inputs], abs=1e-7)
    assert run.guaranteed


@pytest.mark.parametrize(
    ("step", "proved"), [(0.05, True), (0.1, True), (0.45, False)], ids=["short", "whole", "long"]
)
def test_the_bound_covers_runs_that_bang_between_the_limits(step, proved):
    text = "-x + 1.2*tanh(x(t - 0.6)) + u(t - 0.03)"
    plant = problem(step, {"x": ([-2, 2],)}, [-1, 1], {"x": text}).plant
    assert plant.proved == proved
    rng, worst = np.random.default_rng(5), 0.0
    for hold in (1, 2, 5, 13):
        x, u = [rng.uniform(-2, 2)], [0.0]
        true = Steps(
            lambda x, old, u: -x + 1.2 * math.tanh(old) + u, step, 0.6, 0.03, x[0], 0.0, 30
        )
        for k in range(80):
            u.append(u[-1] if k % hold else rng.choice([-1.0, 1.0]))
            pairs = (x, plant.state_lags), (u, plant.input_lags)
            past = [np.array([[[v[max(len(v) - 1 - j, 0)]] for j in lags]]) for v, lags in pairs]
            predicted = plant.advance(*past, np.zeros((1, 0)), np.array([k]))[0, 0]
            x.append(true.step(u[-1]))
            worst = max(worst, abs(x[-1] - predicted))
    assert worst <= plant.discretisation.error[0] <= 30 * worst


@pytest.mark.parametrize(
    ("texts", "f", "proved"),
    [
        (
            ("z", "9.8*sin(x) + u + 0.3*cos(2*t)"),
            lambda t, x, z, u: [z, 9.8 * math.sin(x) + u + 0.3 * math.cos(2 * t)],
            True,
        ),
        (
            ("-x^3 + z", "-1000*(z - u - sin(x))"),
            lambda t, x, z, u: [z - x**3, -1000 * (z - u - math.sin(x))],
            False,
        ),
        (("z", "u - z*abs(z)"), lambda t, x, z, u: [z, u - z * abs(z)], False),
    ],
    ids=["timed", "stiff", "kinked"],
)
def test_one_step_from_anywhere_keeps_the_bound(texts, f, proved):
    states = {"x": ([-2, 2],), "z": ([-3, 3],)}
    plant = problem(0.1, states, [-2, 2], dict(zip(states, texts, strict=True))).plant
    error, rng = plant.discretisation.error, np.random.default_rng(2)
    assert plant.proved == proved and (error < 0.02).all()
    for k in range(12):
        x, u = rng.uniform(-1, 1, 2) * [1.8, 2.5], rng.uniform(-2, 2, 1)
        rate, span = lambda t, y, u=u: f(t, *y, *u), (0.1 * k, 0.1 * k + 0.1)
        true = solve_ivp(rate, span, x, "Radau", rtol=1e-8, atol=1e-10).y[:, -1]
        model = plant.advance(x[None, None], u[None, None], np.zeros((1, 0)), np.array([k]))[0]
        assert (np.abs(model - true) <= error).all()
        if not k:
            assert plant.run(x, u)(u, np.zeros(0)) == pytest.approx(true, abs=1e-7)


def test_a_stiff_linear_plant_is_exact():
    dynamics = {"x": "-x + z", "z": "-1e5*(z - u(t - 0.13))"}
    plant = problem(0.1, {"x": ([-2, 2],), "z": ([-3, 3],)}, [-2, 2], dynamics).plant
    assert plant.proved and not plant.discretisation.error.any() and plant.input_lags == (1, 2)
    system = np.array([[-1, 1, 0], [0, -1e5, 1e5], [0, 0, 0]])
    true = expm(0.07 * system) @ np.r_[(expm(0.03 * system) @ [1, -1, 0.5])[:2], 2]
    model = plant.advance(np.array([[[1, -1]]]), np.array([[[2], [0.5]]]), np.zeros((1, 0)), [0])
    assert model[0] == pytest.approx(true[:2], abs=1e-10)


def test_a_root_at_the_edge_of_its_region_and_a_free_set_point():
    states = {"x": ([0, 2], 0.0, 1.0), "z": ([0, 2], 0.3, "auto")}
    dynamics = {"x": "u - 0.04*sqrt(x)", "z": "0.04*sqrt(x) - 0.05*sqrt(z)"}
    design = synthesize(problem(5.0, states, [0, 0.1], dynamics))
    assert design.setpoint["z"] == pytest.approx(0.64, abs=1e-6)
    run = simulate(design, 40)
    assert run.guaranteed and run.states[-1] == pytest.approx([1, 0.64], abs=0.01)


@pytest.mark.parametrize("kind", ["relift", "reach"])
def test_each_bound_holds_the_error_and_a_design_travels(kind, tmp_path):
    dynamics = {"x": "-x + 0.8*x(t - 0.7) + u"}
    given = problem(0.5, {"x": ([-1, 1], 0.9)}, [-1, 1], dynamics, controller={"kind": kind})
    design = synthesize(given)
    run = simulate(design, 12)
    assert run.guaranteed and not run.residuals_beyond_bound
    if kind == "relift":
        assert design.evidence == "proved" and design.bounds.box[0] < 1e-10
    else:
        assert design.bounds.box[0] >= given.plant.discretisation.error[0] > 1e-5
        assert design.evidence == ("proved" if given.plant.proved else "measured")
        assert run.residual_scales.max() > 0.005
    design.save(tmp_path / "design.npz")
    for copy in (load_design(tmp_path / "design.npz"), pickle.loads(pickle.dumps(run)).design):
        assert simulate(copy, 12).states == pytest.approx(run.states)


@pytest.mark.parametrize(
    "text",
    [
        "sin(x)*cos(x)/tan(x) - asin(x)*acos(x)^atan(x)",
        "sinh(x)*cosh(x) + tanh(-x)*exp(x)*sqrt(x)",
        "log(x)*log2(x)*log10(x) + hypot(x, x^3)",
    ],
)
def test_derivatives_match_differences(text):
    formula, graph = parse(text, "", ["x"]), Graph()
    slope = derivatives(graph, graph.include(formula), {graph.signal("x"): graph.one})
    above, below = (formula.evaluate({("x", 0): 0.4 + move}) for move in (1e-6, -1e-6))
    found = graph.expression(slope).evaluate({("x", 0): 0.4})
    assert found == pytest.approx((above - below) / 2e-6, rel=1e-7)


@pytest.mark.parametrize(
    ("text", "more", "message"),
    [
        ("x(t + 1) + u", {}, r"dynamics\.x: x\(t \+ 1\) lies in the future"),
        ("x(t - x) + u", {}, "a delay is a constant"),
        ("x(1 - x) + u", {}, r"A product is written x\*"),
        ("x[-1] + u", {}, r"write x\(t - 1\.5\)"),
        ("x(t - 100) + u", {}, "1000 steps, past the limit of 200"),
        ("w(t - 1) + u", {"disturbances": {"w": {"bound": 1}}}, "w cannot be delayed"),
        ("log(x) + u", {}, r"dynamics\.x is not finite"),
        ("u", {"constants": {"t": 1}}, r"constants\.t: in \[dynamics\], t is the time"),
        ("u", {"plant": {"x": "u"}}, r"\[plant\] and \[dynamics\] both give the plant"),
        ("u", {"plant": lambda x, u, w, k: u[0]}, "both give the plant"),
    ],
)
def test_a_slip_is_named(text, more, message):
    with pytest.raises(InputError, match=message):
        synthesize(problem(0.1, {"x": ([-1, 1],)}, [-1, 1], {"x": text}, **more))


def test_the_guarantee_waits_for_the_path_that_an_excursion_shaped():
    given = problem(0.25, {"x": ([-1, 1], 0.0, 0.0)}, [-3, 3], {"x": "-x + 0.1*sin(x(t - 1)) + u"})
    controller = synthesize(given).controller()
    steps = [controller.step([1.1 * (k == 1)]) for k in range(13)]
    # The stretch that step 9 reads ends at step 6, and began under the sample of step 1.
    assert [step.guaranteed for step in steps] == [True] + [False] * 9 + [True] * 3
