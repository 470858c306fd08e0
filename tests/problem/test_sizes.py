"""What would outgrow the memory is refused at once, or taken in parts."""

import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.expressions import graph
from kmpc_opt.expressions.parser import parse
from kmpc_opt.koopman.samples import Sampler, check_sample_count


def chain(count, **more):
    names = [f"x{i}" for i in range(count)]
    return {
        "sample_time": 1.0,
        "states": {name: {"limits": [-1, 1]} for name in names},
        "inputs": {"u": {"limits": [-1, 1]}},
        "plant": {name: f"0.5*{name} + u" for name in names},
        "model": {"samples": 1_000_000},
        **more,
    }


@pytest.mark.parametrize("tables", [chain(12), chain(100), chain(2, lifting={"rbf": 100})])
def test_too_many_samples_are_refused_before_any_is_drawn(tables, monkeypatch):
    monkeypatch.delattr(Sampler, "at")
    with pytest.raises(InputError, match=r"model\.samples = 1000000 .* at most \d+") as caught:
        synthesize(load_problem(tables))
    most = int(str(caught.value).split()[-1].rstrip("."))
    fewer = load_problem(tables, {"model.samples": most})
    check_sample_count(fewer, fewer.plant)


def test_a_formula_has_the_same_table_in_parts(monkeypatch):
    formula = parse("sin(x)*k + x^2", "", ["x", "k"])
    x = np.linspace(0, 1, 23)
    monkeypatch.setattr(graph, "_MOST_HELD_VALUES", 30)
    assert formula.table({("x", 0): x, ("k", 0): 2.0}, 23)[:, 0] == pytest.approx(
        2 * np.sin(x) + x**2
    )


def test_a_command_that_runs_out_of_memory_says_what_to_shrink(kmpc, monkeypatch):
    monkeypatch.setattr(Sampler, "at", lambda *_: np.empty(2**58))
    ran = kmpc("design", "pendulum", "--json")
    assert ran.code == 2 and "model.samples" in ran.err and "memory" in ran.json["error"]
