"""[transfer] against step responses in closed form."""

import numpy as np
import pytest

from kmpc_opt import InfeasibleError, InputError, load_design, load_problem, simulate, synthesize

COLUMN = [[(12.8, 1, 16.7), (-18.9, 3, 21)], [(6.6, 7, 10.9), (-19.4, 3, 14.4)]]


def problem(text, step=0.5, y=None, w=0.05, **controller):
    return load_problem(
        {
            "sample_time": step,
            "states": {"y": {"limits": [-2, 2], **(y or {})}},
            "inputs": {"u": {"limits": [-2, 2]}},
            "disturbances": {"w": {"bound": w}},
            "transfer": {"y": text},
            "controller": {"kind": "relift", **controller},
        }
    )


def step_response(plant, n, u, w, count):
    y, u = [np.zeros(n)], np.array(u, dtype=float)
    for k in range(count):
        states = np.array([[y[max(k - lag, 0)] for lag in plant.state_lags]])
        inputs = np.array([[u * (lag <= k) for lag in plant.input_lags]])
        y.append(plant.advance(states, inputs, np.array([w]), [k])[0] + plant.echo([w] * k))
    return np.array(y)


def column_steps(times):
    """By time, output and input."""
    rows = [[K * -np.expm1(-np.maximum(times - d, 0) / T) for K, d, T in row] for row in COLUMN]
    return np.moveaxis(rows, 2, 0)


@pytest.mark.parametrize("step", [1.0, 0.4, 2.5])
def test_the_column_has_its_closed_form_step_responses(step):
    plant = load_problem("wood_berry", {"sample_time": step}).plant
    wanted = column_steps(step * np.arange(201))
    for j, u in enumerate(np.eye(2)):
        assert np.abs(step_response(plant, 2, u, [0.0], 200) - wanted[:, :, j]).max() < 1e-9


@pytest.mark.parametrize(
    ("text", "delay", "response"),
    [
        ("1/(2*s + 1)^3", 0.7, lambda t: 1 - np.exp(-t / 2) * (1 + t / 2 + t**2 / 8)),
        ("2/(s^2 + 2*s + 2)", 0, lambda t: 1 - np.exp(-t) * (np.cos(t) + np.sin(t))),
        ("1/(s*(s + 1))", 1.2, lambda t: t - 1 + np.exp(-t)),
        ("s^-2", 0.1, lambda t: t**2 / 2),
        ("(1 - s)/(s + 1)", 0.3, lambda t: 1 - 2 * np.exp(-t)),
        ("(1 - s)/(s + 1)", 1.0, lambda t: 1 - 2 * np.exp(-t)),
        ("3", 0.75, lambda t: 3 + 0 * t),
        ("(1/(s - 0.1) + 1/(1e-4*s + 1))", 0, lambda t: 10 * np.expm1(0.1 * t) + 1),
    ],
)
@pytest.mark.parametrize("signal", ["u", "w"])
def test_any_path_has_its_closed_form(text, delay, response, signal):
    plant = problem(f"{text}*exp(-{delay}*s)*{signal} + 0*u").plant
    since = 0.5 * np.arange(41) - delay
    wanted = np.where(since > 0, response(np.maximum(since, 0)), 0)
    assert np.abs(step_response(plant, 1, [1], [1.0], 40)[:, 0] - wanted).max() < 1e-9


def test_a_pole_that_paths_share_counts_once():
    plant = problem("u/(s*(3*s + 1)) + exp(-s)*w/(s^2 + s/3) + (s + 2)/(s + 2)*u").plant
    assert plant.state_lags == (0, 1)


def test_the_column_follows_both_set_points_on_its_closed_form(tmp_path):
    synthesize(load_problem("wood_berry", {"disturbances.w.bound": 0.2})).save(tmp_path / "d.npz")
    design = load_design(tmp_path / "d.npz")
    controller, inputs, y = design.controller(), [], np.zeros(2)
    pulses = np.diff(column_steps(np.arange(201.0)), axis=0)
    for k in range(200):
        step = controller.step(y, reference={"top": 1.0, "bottom": -0.5})
        assert step.guaranteed and step.status == "optimal"
        inputs.append(step.u)
        y = np.einsum("kij,kj->i", pulses[: k + 1], inputs[::-1]) + np.array([0.2 * (k > 20), 0])
    assert y == pytest.approx([1, -0.5], abs=1e-4)
    assert design.tube_shares["top"] < 0.11  # The bound alone takes 0.1.


@pytest.mark.parametrize(
    "text",
    [
        "exp(-0.7*s)/(8*s + 1)^2*u + w",
        "0.5*exp(-0.7*s)/s*u + w",
        "(u + w)/(3*s + 1) + w/(s + 1)*exp(-s)",
        "exp(-0.7*s)/(8*s + 1)^2*u + 2*exp(-2.4*s)/(5*s + 1)*w",
        "1/(8*s + 1)^2*u + (1 + 1/(15*s + 1))*w",
    ],
    ids=["read off the output", "integrating", "through paths", "lumped", "lumped at the output"],
)
def test_a_binding_limit_holds_under_extreme_disturbances(text):
    design = synthesize(problem(text, y={"limits": [-2, 0.5], "reference": "0.6"}))
    rng = np.random.default_rng(1)
    for hold in (1, 4, 25):
        w = 0.05 * np.repeat(rng.choice([-1.0, 1.0], 100), hold)[:100, None]
        run = simulate(design, 100, disturbances=w)
        assert run.guaranteed and not run.violations and not run.tube_exits
        assert run.states.max() > 0.3


def test_the_column_rejects_its_feed_flow(tmp_path):
    tables = load_problem("wood_berry").tables()
    tables["transfer"]["top"] += " + 3.8*exp(-8.1*s)/(14.9*s + 1)*feed"
    tables["transfer"]["bottom"] += " + 4.9*exp(-3.4*s)/(13.2*s + 1)*feed"
    tables["disturbances"]["feed"] = {"bound": 0.1, "signal": "0.1"}
    synthesize(load_problem(tables)).save(tmp_path / "d.npz")
    run = simulate(load_design(tmp_path / "d.npz"), 200)
    assert run.guaranteed and not run.fallbacks and not run.tube_exits
    assert run.states[-1] == pytest.approx([1, -0.5], abs=1e-3)


@pytest.mark.parametrize("kind", ["relift", "reach"])
@pytest.mark.parametrize("start", [0.0, -0.5])
def test_the_plant_rests_at_its_start_until_the_dead_time_is_over(kind, start):
    given = problem(
        "2*exp(-1.6*s)/(3*s + 1)*(u - 0.1) + w + 0.3",
        y={"initial": start, "setpoint": 1},
        kind=kind,
    )
    design = synthesize(given)
    assert design.steady_input["u"] == pytest.approx(0.45)
    w = np.r_[np.zeros(4), 0.05 * (-1.0) ** np.arange(16), np.zeros(30)][:, None]
    run = simulate(design, 50, disturbances=w)
    assert run.states[:4, 0] == pytest.approx(start) and run.states[4, 0] > start + 0.01
    assert run.guaranteed and not run.tube_exits and run.states[-1, 0] == pytest.approx(1, abs=0.01)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_an_order_beyond_double_precision_is_refused_plainly():
    with pytest.raises(InfeasibleError, match=r"order is too high(.|\n)*longer sample_time"):
        synthesize(problem("2/(5*s + 1)^14*u", y={"initial": 0, "setpoint": 1}))


@pytest.mark.parametrize("order", [5, 6, 7])
def test_a_slow_plant_of_high_order_finds_its_steady_input(order):
    design = synthesize(problem(f"2/(5*s + 1)^{order}*u", y={"initial": 0, "setpoint": 1}))
    assert design.guaranteed and design.steady_input["u"] == pytest.approx(0.5, abs=1e-6)
    with pytest.raises(InputError, match="equilibrium only at u = 10"):
        synthesize(problem("0.1/(5*s + 1)^6*u", y={"setpoint": 1}))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(s^2 + 1)/(s + 1)*u", r"transfer\.y: the path from u is improper"),
        ("u/(s + 1) + s*w", "the path from w is improper"),
        ("exp(2*s)/(s + 1)*u", r"negative dead time, -2.*exp\(-2\*s\)"),
        ("u*w/(s + 1)", "a product or a power of signals is not linear"),
        ("u^2/(s + 1)", "not linear"),
        ("tanh(u)/(s + 1)", r"tanh\(\) is not linear"),
        ("1/(s + u)", "multiplies no signal"),
        ("w/u", "a division by a signal"),
        ("1/(s + 1)", "reads no input"),
        ("u/(s + 1) + 1/(s + 2)", "multiplies no signal"),
        ("u/sqrt(s)", "no rational function"),
        ("u/s^0.5", "whole exponent"),
        ("exp(-s^2)*u", "a number times s"),
        ("u/(s + exp(-s))", "a dead time stands in a sum"),
        ("u/(s - s)", "divides by zero"),
        ("(u - y)/s", "reads the output y"),
        ("exp(-500*s)*u", "past the limit of 200"),
        ("u/(s + 1)^20/(s + 2)^20", "limit of order 30"),
        ("u/(s - 1e4)", "overflows"),
    ],
)
def test_a_slip_is_named(text, message):
    with pytest.raises(InputError, match=message):
        problem(text)


@pytest.mark.parametrize(
    "keys", [{"inputs.reflux.rate": 0.02}, {"states.top.noise": 0.005}], ids=["rate", "noise"]
)
def test_the_column_takes_the_keys_of_a_real_loop(keys):
    run = simulate(synthesize(load_problem("wood_berry", {"states.top.initial": 0.5, **keys})), 120)
    assert run.guaranteed and not run.violations and not run.tube_exits
    assert run.states[-1] == pytest.approx([1, -0.5], abs=0.05)


@pytest.mark.parametrize("rate", [None, 0.05])
def test_noise_on_the_first_sample_blurs_the_inputs_that_held_the_plant(rate):
    given = problem("exp(-6*s)/(2*s + 1)*u", 1.0, {"limits": [-2, 1], "noise": 0.1})
    design = synthesize(load_problem(given, {"inputs.u.rate": rate} if rate else {}))
    controller, y, pole = design.controller(), 0.5, np.exp(-0.5)
    inputs = [y] * 6
    for _ in range(12):
        step = controller.filter([y - 0.1], [2.0])
        inputs.append(step.u[0])
        y = pole * y + (1 - pole) * inputs[-7]
        assert step.guaranteed and y <= min(step.plan.upper[1, 0], 1) + 1e-9
    assert y > (0.5 if rate else 0.7)


def test_lost_samples_keep_the_guarantee_where_disturbances_are_read():
    design = synthesize(
        problem("u/(6*s + 1)^2 + 4*w/(3*s + 1)", 1.0, {"limits": [-2, 0.5], "reference": "0.3"})
    )
    controller, rng, times = design.controller(), np.random.default_rng(2), np.arange(121.0)
    pulses = np.diff([1 - np.exp(-times / 6) * (1 + times / 6), 4 - 4 * np.exp(-times / 3)]).T
    y, held = 0.0, []
    for k in range(120):
        lost = k > 20 and k % 5 < 2
        step = controller.step(None if lost else [y], reference={"y": 0.3})
        held.append([step.u[0], 0.05 * rng.choice([-1, 1]) if k > 60 else 0.05])
        y = float((pulses[: k + 1] * held[::-1]).sum())
        assert step.guaranteed and y <= 0.5 and (y > 0.2 or not 20 < k < 60)
        assert lost or step.plan.lower[1, 0] - 1e-9 <= y <= step.plan.upper[1, 0] + 1e-9


def test_the_load_does_not_magnify_noise_on_a_plant_of_high_order():
    given = problem("u/(8*s + 1)^3", 2.0, {"noise": 0.004, "setpoint": 1}, w=0.0, offset_free=True)
    run = simulate(synthesize(given), 200)
    assert np.ptp(run.targets[100:, 1]) < 0.02


def test_a_tube_that_cannot_fit_after_a_loss_does_not_kick_the_plant():
    y = {"noise": 0.005, "reference": "2"}
    given = problem("exp(-0.7*s)/(s^2 + 0.2*s + 1)*u + w", 0.2, y, w=0.02)
    design = synthesize(load_problem(given, {"inputs.u.limits": [-3, 3]}))
    controller, inputs, seen = design.controller(), [], [0.0]
    times, turn = np.maximum(0.2 * np.arange(101) - 0.7, 0), 0.99**0.5
    steps = 1 - np.exp(-times / 10) * (np.cos(turn * times) + np.sin(turn * times) / (10 * turn))
    for k in range(100):
        lost = k > 40 and k % 10 == 0
        inputs.append(controller.step(None if lost else seen[-1:], reference={"y": 2}).u[0])
        seen.append(np.diff(steps)[: k + 1] @ inputs[::-1])
    assert np.ptp(seen[50:]) < 0.2 and 1 < seen[-1] < 2
