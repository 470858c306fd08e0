"""A pole within the signals' ranges is named, with a mend that works. Nothing else is."""

import json
import re

import pytest

from kmpc_opt import KmpcError, load_problem, synthesize
from kmpc_opt.problem.bundled import bundled_models
from kmpc_opt.problem.poles import poles


def problem_with(changes):
    tables = {
        "sample_time": 0.1,
        "states": {"x": {"limits": [-1, 1], "setpoint": 0.5}},
        "inputs": {"F": {"limits": [0, 400]}},
        "plant" if "dynamics.x" not in changes else "dynamics": {"x": "0.5*x + F/400"},
    }
    return load_problem(tables, changes)


def poles_of(problem):
    return poles(problem.spec, problem.source)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"plant.x": "x + 1/F"},
            "plant.x: 1/F has a pole at F = 0, on the edge of its range [0, 400]",
        ),
        ({"dynamics.x": "log(x) + F"}, "dynamics.x: log(x) has a pole at x = 0, inside"),
        ({"plant.x": "(F - 123.4)^-2"}, "at F = 123.4, inside"),
        ({"plant.x": "tan(9*x)"}, "tan(9*x) has a pole"),
        ({"plant.x": "1/(1 + 7/F[-2])"}, "7/F[-2] has a pole at F (delayed) = 0"),
        ({"plant.x": "1/((x + 2)*F)"}, "at F = 0, on the edge"),
        ({"outputs.y.expression": "1/hypot(x, F - 9)"}, "at F = 9, x = 0, within their ranges"),
        ({"controller.objective": "x/sqrt(F)"}, "controller.objective: x/sqrt(F) has a pole"),
        (
            {"definitions": {"b": "2*a", "a": "x/F"}, "dynamics.x": "b"},
            "definitions.a, which dynamics.x uses: x/F has",
        ),
    ],
)
def test_a_pole_is_named_at_once_and_its_mend_works(changes, message, caplog):
    problem = problem_with(changes)
    [sentence] = poles_of(problem)
    assert message in sentence
    assert sentence in caplog.text
    key, region = re.search(r"as with (\S+) = (\[.*?\])", sentence).groups()
    assert poles_of(load_problem(problem, {key: json.loads(region)})) == []


@pytest.mark.parametrize(
    "text",
    [
        "1/(x^2 - 2*x + 1.0001)",
        "1/(x*x - x*x + 1)",
        "F/(F + 1e-9)",
        "1/max(F, 1e-6)",
        "1/exp(-50*x)",
        "1/(sign(x) + 0.5)",
        "sqrt(F) + tan(1.5*x) + 1/(1 + k)",
    ],
)
def test_what_only_comes_near_is_no_pole(text):
    assert poles_of(problem_with({"plant.x": text, "definitions": {"unused": "1/F"}})) == []


def test_no_bundled_model_has_one():
    assert [pole for name in bundled_models() for pole in poles_of(load_problem(name))] == []


@pytest.mark.parametrize("table", ["plant", "dynamics"])
def test_a_refusal_names_it_once(table):
    problem = problem_with({f"{table}.x": "0.1*log(x) + F/400", "controller.kind": "reach"})
    with pytest.raises(KmpcError) as refusal:
        synthesize(problem)
    assert str(refusal.value).count("log(x) has a pole at x = 0") == 1


def test_a_pole_that_the_tube_avoids_keeps_its_design():
    changes = {"plant.x": "0.5*x + F/400 + 1e-4/(x + 0.9)", "controller.kind": "relift"}
    design = synthesize(problem_with(changes))
    assert design.guaranteed
    assert any("has a pole at x = -0.9" in note for note in design.notes)
