"""The unrolled scheme's bound, at jumps in t and at features that are narrow beside the region."""

import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.progress import log
from kmpc_opt.registry import KINDS

NUMPY = {name: getattr(np, name) for name in ("sin", "exp", "tanh", "sign", "sqrt")}


def problem(step, states, limit, dynamics, kind="reach"):
    """``states`` holds the half-range and the start of each."""
    return load_problem(
        {
            "sample_time": step,
            "states": {
                x: {"limits": [-end, end], "initial": at} for x, (end, at) in states.items()
            },
            "inputs": {"u": {"limits": [-limit, limit]}},
            "dynamics": dynamics,
            "model": {"samples": 400},
            "controller": {"kind": kind},
        }
    )


def wide(force):
    """A mass whose range is 4000 times as wide as a step can take it."""
    return problem(0.5, {"p": (1000, -1.0), "v": (1, 0.0)}, 6, {"p": "v", "v": force})


def midpoint_rule(f, x, t, step, cells=400):
    """Fixed cells, so that it steps over nothing that is wider than one of them."""
    size = step / cells
    for start in size * np.arange(cells):
        half = x + size / 2 * np.array(f(t + start, *x))
        x = x + size * np.array(f(t + start + size / 2, *half))
    return x


@pytest.mark.parametrize(
    ("force", "place", "time", "proved"),
    [
        ("-2*tanh(8*(p - 412.3))", 412.3, 0, False),
        ("exp(-(10*(p + 77))**2)", -77, 0, False),
        ("-p/sqrt(p**2 + 0.003)", 0, 0, False),
        ("-tanh(8*p)*(1 + tanh((t - 9000)/50))", 0, 9500, False),
        ("5*exp(-((t - 4000.1)/0.01)**2)", 0, 4000, True),
        ("4*(sign(t - 900.1) - sign(t - 900.12)) - sin(p)", 0, 900, True),
        ("0.5*sign(t - 75.2 - p)", 0, 75, True),
        ("0.2*sign(t - 5000.2) - v*abs(v)", 0, 5000, False),
    ],
)
def test_the_bound_holds_where_runs_from_anywhere_never_come(force, place, time, proved):
    plant = wide(f"u - v + {force}").plant
    assert plant.proved == proved
    rng = np.random.default_rng(0)
    x = rng.uniform(-1, 1, (2, 500)) + np.array([[place], [0]])
    u = rng.uniform(-4, 4, 500)
    k = np.full(500, 2.0 * time)

    def f(t, p, v):
        return v, u - v + eval(force, NUMPY, {"t": t, "p": p, "v": v})

    true = midpoint_rule(f, x, time, 0.5).T
    model = plant.advance(x.T[:, None], u[:, None, None], np.zeros((500, 0)), k)
    worst = np.abs(model - true)[np.abs(true[:, 1]) <= 1].max(axis=0)
    bound = plant.discretisation.error
    # A proof can be exact, and the midpoint rule is not.
    assert (worst <= 1.0001 * bound).all() and (bound <= 20 * worst).all()


def test_a_jump_between_two_samples_breaks_no_limit():
    rate = "-0.5*x + u - 0.25*(1 + sign(t - 7.55))"
    design = synthesize(problem(0.1, {"x": (1, 0.0)}, 3, {"x": rate}, "r-kmpc"))
    assert design.evidence == "proved" and any("jump" in note for note in design.notes)
    controller = design.controller()
    x = np.zeros(1)
    for k in range(85):
        step = controller.filter(x, [-3.0 if k < 80 else 3.0])
        [u] = step.u
        x = midpoint_rule(lambda t, x, u=u: [eval(rate, NUMPY, locals())], x, 0.1 * k, 0.1, 20)
        assert step.guaranteed and abs(x[0]) <= 1
        assert x[0] < -0.9 or not 20 < k < 80, "the filter never let it near the limit"


def test_a_jump_in_t_is_covered_under_a_state_delay_too():
    rate = "-x + 0.3*tanh(x(t - 0.4)) + u + 0.4*sign(t - 300.03)"
    plant = problem(0.2, {"x": (1, 0.0)}, 1, {"x": rate}).plant
    path = np.zeros(201)
    worst = 0.0
    for k in range(1497, 1505):
        samples = path[::-100]
        x = np.array([samples[lag] for lag in plant.state_lags])[None, :, None]
        model = plant.advance(x, np.full((1, 1, 1), 0.2), np.zeros((1, 0)), np.array([k]))
        for t in 0.2 * k + 0.002 * np.arange(0.5, 100):
            slope = -path[-1] + 0.3 * np.tanh(path[-201]) + 0.2 + 0.4 * np.sign(t - 300.03)
            path = np.r_[path, path[-1] + 0.002 * slope]
        worst = max(worst, abs(path[-1] - model[0, 0]))
    assert worst <= plant.discretisation.error[0] <= 1.5 * worst


def test_a_sharp_force_at_the_set_point_of_a_wide_region_breaks_no_limit():
    controller = synthesize(wide("-v - 0.3*tanh(8*p) + u")).controller()
    for start in np.linspace(-1.2, -0.8, 3):
        controller.reset()
        x = np.array([start, 0.0])
        for _ in range(6):
            step = controller.filter(x, [6.0])
            x = midpoint_rule(
                lambda t, p, v, u=step.u[0]: [v, u - v - 0.3 * np.tanh(8 * p)], x, 0, 0.5, 100
            )
            assert step.guaranteed and abs(x[1]) <= 1


@pytest.mark.parametrize(
    ("force", "message"),
    [
        ("0.001*floor(t)", r"dynamics\.v has a term in t .* no bound over all time"),
        ("3*sign(t - 900.1) - v*abs(v)", r"dynamics\.v moves too fast in part of the region"),
    ],
)
def test_what_has_no_bound_is_refused_by_name(force, message):
    with pytest.raises(InputError, match=f"{message}.* relift"):
        synthesize(wide(f"u - v + {force}"))


def test_a_quick_attempt_runs_no_trial_where_no_proof_is_to_be_had(caplog):
    def attempt(rate):
        caplog.clear()
        with caplog.at_level("INFO", log.name):
            given = problem(0.1, {"x": (1, 0.5)}, 3, {"x": rate})
            return KINDS["reach"].scheme.attempt(given, Stages(), thorough=False)

    assert attempt("u - 0.7*x^3").evidence == "proved" and "Unrolling" in caplog.text
    assert attempt("u - 0.7*x*abs(x)") is None and "Unrolling" not in caplog.text
