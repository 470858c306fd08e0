"""The keys for costs and goals: their slips, their overrides, and their way through a file."""

import json

import numpy as np
import pytest

from kmpc_opt import InputError, load_design, load_problem, synthesize
from kmpc_opt.control.archive import _digest, read_archive
from kmpc_opt.problem.validation import validate

TABLES = {
    "sample_time": 1,
    "states": {"x": {"limits": [-1, 1], "setpoint": 0}, "y": {"limits": [-2, 2]}},
    "inputs": {"u": {"limits": [-4, 4]}},
    "disturbances": {"w": {"bound": 0.01}},
    "outputs": {"total": {"expression": "x + y"}},
    "plant": {"x": "x/2 + u + w", "y": "x"},
    "controller": {"horizon": 5},
}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"disturbances.w.limits": [0.1, 0.2]}, "disturbances.w: .* must contain 0"),
        ({"disturbances.w": {"limits": [0, 1], "bound": 2}}, "only one of them"),
        ({"disturbances.w": {"signal": 0}}, r"w.bound: .*or limits = \[low, high\]"),
        ({"states.x.soft": True}, "states.x.soft: give the cost"),
        ({"states.x.soft": 1, "states.x.initial": 5}, r"outside the region \[-3, 3\]"),
        ({"inputs.u.soft": 1}, "limits are hard"),
        ({"inputs.u.weight": 0}, "add inputs.u.move_weight"),
        ({"outputs.total.soft": 1}, "outputs.total: .* add limits"),
        ({"outputs.total.preview": 3}, "add a reference"),
        ({"outputs.totl.weight": 1}, "Did you mean 'total'"),
        ({"outputs.u rate.expression": "x", "inputs.u.rate": 1}, "the moves of u"),
        ({"controller.objective": "-total"}, r"an output cannot be read here.*\[definitions\]"),
        ({"controller.objective": "k*u"}, "terminal = false"),
    ],
)
def test_a_slip_is_named_with_its_mend(changes, message):
    with pytest.raises(InputError, match=message):
        load_problem(TABLES, changes)


def test_a_disturbances_bound_and_limits_override_each_other():
    problem = load_problem(TABLES, {"disturbances.w.limits": [0, 0.3]})
    assert problem.spec.disturbances["w"].ends == (0, 0.3)
    problem = load_problem(problem, {"disturbances.w.bound": 0.2})
    assert problem.spec.disturbances["w"].ends == (-0.2, 0.2)


def test_an_output_may_show_the_definition_of_its_name():
    changes = {"definitions.total": "2*x", "outputs.total.expression": "total"}
    assert load_problem(TABLES, changes).outputs.evaluate({("x", 0): 3}) == 6
    with pytest.raises(InputError, match="both outputs and definitions"):
        load_problem(TABLES, changes | {"outputs.total.expression": "total + 1"})


@pytest.mark.parametrize(
    "changes",
    [
        {"controller.offset_free": True},
        {"controller.objective": "-y", "inputs.u.weight": 0},
        {"controller.terminal": False, "states.y.weight": 0},
        {"disturbances.w.limits": [-0.1, 0]},
        {"outputs.total.reference": "k/9", "outputs.total.preview": 3},
        {"outputs.total.soft": 5, "outputs.total.limits": [-1e20, 1e20]},
        {"states.y.soft": 5, "states.y.limits": [-1e20, 1], "states.y.region": [-2, 2]},
    ],
    ids=str,
)
def test_a_stored_or_varied_problem_means_the_same(changes):
    problem = load_problem(TABLES, changes)
    spec = problem.spec
    for again in (validate(json.loads(json.dumps(spec.stored())), ""), load_problem(problem).spec):
        assert (again.model_dump(), again.held) == (spec.model_dump(), spec.held)


def test_a_saved_design_holds_the_same_states_even_from_an_earlier_release(tmp_path):
    path = tmp_path / "design.npz"
    synthesize(load_problem(TABLES, {"controller.offset_free": True})).save(path)
    assert load_design(path).problem.spec.held == ["x"]

    arrays = read_archive(path)
    description = json.loads(str(arrays["description"]))
    description["problem"]["states"]["y"]["setpoint"] = 0.0
    del description["problem"]["definitions"]
    arrays["description"] = np.array(json.dumps(description))
    np.savez(path, **arrays, digest=_digest(arrays), format=2)
    assert load_design(path).problem.spec.held == ["x"]
