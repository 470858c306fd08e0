"""What a refusal lists under "What to try" gives a design when it is pasted."""

import logging
import pickle
import re
import tomllib

import numpy as np
import plants
import pytest

from kmpc_opt import InfeasibleError, InputError, KmpcError, deadline, load_problem, synthesize
from kmpc_opt.controllers.scales import largest_scale
from kmpc_opt.synthesis import advice, choice

pytestmark = pytest.mark.advice

U = {"u": plants.move(1)}
QUICK = {"model": {"samples": 400}}


def scalar(equation, state, bound=None, inputs=U, **tables):
    return plants.problem({"x": state}, inputs, {"x": equation}, bound=bound, **QUICK, **tables)


DISTURBED = scalar("0.9*x + 0.5*u + w", plants.state(1, 0.5), bound=0.8)
MOVING = plants.problem(
    {"p": plants.state(2, 0.0, setpoint=1.0), "v": plants.state(2, 0.0, setpoint=0.5)},
    U,
    {"p": "p + 0.1*v", "v": "v + 0.1*u"},
    **QUICK,
)
FAILURES = {
    "a large disturbance": (DISTURBED, {}, {"disturbances.w.bound", "controller.scale"}),
    "a large scale": (
        DISTURBED,
        {"controller.kind": "reach", "disturbances.w.bound": 0.1, "controller.scale": 8},
        {"disturbances.w.bound", "controller.scale", "inputs.u.limits"},
    ),
    "a one-sided disturbance": (
        DISTURBED,
        {"disturbances.w": {"limits": [-0.1, 0.9]}},
        {"disturbances.w.limits"},
    ),
    "a short horizon": (
        scalar("1.1*x + 0.1*u", plants.state(2, 0.9)),
        {"controller.horizon": 3},
        {"controller.horizon", "states.x.initial", "controller.recover"},
    ),
    "an input at its limit": (
        scalar("x + 0.1*u + w", plants.state(1, -0.5), 0.01, {"u": {"limits": [0, 1]}}),
        {},
        {"inputs.u.limits"},
    ),
    "a dead time": (
        scalar("0.5*x + u[-2]", plants.state(1, 0.5)),
        {"controller.kind": "r-kmpc"},
        {"controller.kind"},
    ),
    "no equilibrium": (MOVING, {}, {"states.v.setpoint", "controller.terminal"}),
    "a weak input": (
        scalar("0.5*x + u", plants.state(5, 0.0, setpoint=4.0)),
        {},
        {"inputs.u.limits", "states.x.setpoint"},
    ),
}


def refusal(tables, changes=None):
    with pytest.raises(KmpcError) as caught:
        synthesize(load_problem(tables, changes))
    return caught.value


def pasted(error):
    """The edits as a user would read them off the message."""
    lines = str(error).partition("What to try:\n")[2].splitlines()
    edits = [re.fullmatch(r"  - (.*?) \(.*\)", line)[1].split(" and ") for line in lines]
    pairs = [[text.split(" = ") for text in edit] for edit in edits]
    return [{key: tomllib.loads(f"v = {text}")["v"] for key, text in edit} for edit in pairs]


@pytest.mark.parametrize("name", FAILURES)
def test_each_edit_that_is_listed_gives_a_design(name):
    tables, changes, expected = FAILURES[name]
    error = refusal(tables, changes)
    assert pasted(error) == error.details["mends"]
    assert expected <= {key for edit in pasted(error) for key in edit}
    for edit in pasted(error):
        assert synthesize(load_problem(load_problem(tables, changes), edit)).blueprint


def test_an_edit_that_does_not_help_is_not_advised():
    error = refusal(scalar("1.5*x + 0*u", plants.state(1, 0.9)))
    assert error.details["mends"] == [] and "What to try" not in str(error)
    assert "No design came of trying: controller.terminal = false" in str(error)
    assert "Not tried:\n  - check that the inputs enter the plant" in str(error)


def test_the_errors_keep_their_types_and_hold_plain_data():
    for tables, kind in ((DISTURBED, InfeasibleError), (MOVING, InputError)):
        error = refusal(tables)
        copy = pickle.loads(pickle.dumps(error))
        assert type(error) is kind and (str(copy), copy.details) == (str(error), error.details)


def test_trials_show_progress_and_give_no_advice_of_their_own(caplog):
    with caplog.at_level(logging.INFO, "kmpc_opt"):
        refusal(DISTURBED)
    assert sum("largest feasible scale" in line for line in caplog.messages) == 1
    assert sum("trying disturbances.w.bound" in line for line in caplog.messages) >= 1


def test_a_study_tries_nothing_and_says_so(caplog):
    with advice.without_trials(), caplog.at_level(logging.INFO, "kmpc_opt"):
        error = refusal(DISTURBED)
    assert not any("trying" in line for line in caplog.messages)
    assert pasted(error) == [{"controller.scale": error.details["largest_feasible_scale"]}]
    assert "Not tried:\n  - disturbances.w.bound" in str(error)


def test_the_deadline_costs_advice_but_never_a_design(monkeypatch):
    monkeypatch.setattr(advice, "_MOST_SECONDS", 0.0)
    monkeypatch.setattr(advice, "_LEAST_SECONDS", 0.0)
    for kind in ("relift", "reach"):
        error = refusal(DISTURBED, {"controller.kind": kind})
        assert error.details["mends"] == [] and error.details["limit"]
        assert "in the time allowed" in str(error) and "No scale is" not in str(error)
        assert "No design came of" not in str(error)
        changes = {"controller.kind": kind, "controller.scale": "auto"}
        assert 0.3 < synthesize(load_problem(DISTURBED, changes)).scale < 1


def test_a_search_that_runs_out_of_time_gives_the_best_scale_so_far(monkeypatch):
    tried = []
    monkeypatch.setattr(deadline, "has_passed", lambda: len(tried) == 4)
    found = largest_scale([lambda scale: tried.append(scale) or scale <= 0.2], 1.0)
    assert len(tried) == 4 and found == max(scale for scale in tried if scale <= 0.2)


def test_the_default_spares_a_large_plant_the_linear_model_unless_that_may_help(monkeypatch):
    attempts = []
    monkeypatch.setattr(choice, "_attempt", lambda *request: attempts.append(request))
    with advice.without_trials():
        refusal(DISTURBED, {"plant.x": "0.9*x + 0.01*x[-45] + 0.5*u + w"})
        assert not attempts
        refusal(scalar("0.5*x + abs(x) + 0.01*x[-45] + 3*u", plants.state(1, 0.5)))
    assert len(attempts) == 1


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"states.x.soft": 10, "plant.x": "0.9*x + 1e-6*u + w"}, "beyond its soft limit"),
        ({"disturbances.w": {"limits": [0, 1.2]}, "plant.x": "x + 0.5*u + w"}, "u rests at -1.2"),
        ({"controller.terminal": False, "plant.x": "1.2*x + 0.3*u + w/2"}, "a shorter horizon"),
        ({"plant.x": "0.9*x + 0.5*u + w + x^3"}, "comes from the disturbance w"),
        ({"outputs.y": {"expression": "x", "limits": [-np.inf, 0.6]}}, "limits = [-1e+20, "),
    ],
)
def test_a_refusal_speaks_in_the_problems_own_terms_and_in_finite_numbers(changes, words):
    with advice.without_trials():
        error = refusal(
            DISTURBED, {"controller.kind": "relift", "states.x.initial": 0.0, **changes}
        )
    assert words in str(error)
    assert not re.search(r"\b(inf|nan)\b", f"{error} {error.details}")
