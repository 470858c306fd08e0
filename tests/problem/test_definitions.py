"""A definition means what its text would, written out in its place."""

import numpy as np
import pytest
from plants import logged, logged_run

from kmpc_opt import InputError, load_design, load_problem, simulate, sweep, synthesize
from kmpc_opt.problem.rates import Rates


def tables(definitions, **others):
    plant = {} if others.keys() & {"dynamics", "transfer"} else {"plant": {"x": "0.5*x + u + w"}}
    return {
        "sample_time": 0.5,
        "constants": {"c": 3},
        "definitions": definitions,
        "states": {"x": {"limits": [-2, 2], "initial": 1}},
        "inputs": {"u": {"limits": [-2, 2]}},
        "disturbances": {"w": {"bound": 0.01}},
        "controller": {"horizon": 5},
        **plant,
        **others,
    }


PLACES = {
    "plant.x": lambda problem: problem.plant.equations,
    "outputs.y.expression": lambda problem: problem.outputs,
    "controller.objective": lambda problem: problem.objective,
    "lifting.observables": lambda problem: problem.observables[0],
    "disturbances.w.signal": lambda problem: problem.signals[0],
    "states.x.reference": lambda problem: problem.references["x"],
    "dynamics.x": lambda problem: Rates.of(problem.spec, "").formulas,
    "transfer.x": lambda problem: problem.plant.equations,
}


def formula_at(key, text, definitions):
    table = key.partition(".")[0]
    others = {table: {}} if table in ("dynamics", "transfer") else {}
    changes = {key: [text] if table == "lifting" else text, "controller.terminal": False}
    return PLACES[key](load_problem(tables(definitions, **others), changes))


@pytest.mark.parametrize(
    ("key", "text", "definitions", "written_out"),
    [
        *(
            (key, "2*a^2", {"a": "b - 1", "b": "sin(c*k)"}, "2*(sin(3*k) - 1)^2")
            for key in list(PLACES)[:6]
        ),
        ("plant.x", "a(1 - x)", {"a": "a = u + w"}, "(u + w)*(1 - x)"),
        ("plant.x", "a[-2] + a", {"a": "x*u[-1]*k"}, "x[-2]*u[-3]*(k - 2) + x*u[-1]*k"),
        ("plant.x", "x + b(k - 1)", {"a": "u^2", "b": "a[-1]"}, "x + u[-2]^2"),
        ("plant.x", "x + u[-lag]", {"lag": "c - 1"}, "x + u[-2]"),
        ("plant.x", "e*µ", {"e": "2*x", "μ": 4}, "8*x"),
        ("dynamics.x", "a(t - 0.7)", {"a": "x*u(t - 1)*t"}, "x(t - 0.7)*u(t - 1.7)*(t - 0.7)"),
        ("controller.objective", "price*u", {"price": "sin(t)"}, "sin(0.5*k)*u"),
        ("states.x.reference", "wave[-2]", {"wave": "sin(t)"}, "sin(0.5*(k - 2))"),
        ("transfer.x", "G(s)*u", {"G": "exp(-s)/lag", "lag": "c*s + 1"}, "exp(-s)/(3s + 1)*u"),
    ],
)
def test_a_definition_is_its_text_written_out(key, text, definitions, written_out):
    found = formula_at(key, text, definitions)
    expected = formula_at(key, written_out, {})
    rng = np.random.default_rng(0)
    values = {use: rng.uniform(-2, 2, 9) for use in sorted(expected.uses)}
    assert found.uses == expected.uses
    np.testing.assert_allclose(found.table(values, 9), expected.table(values, 9), rtol=1e-12)


@pytest.mark.parametrize(
    ("key", "text", "definitions", "message"),
    [
        ("plant.x", "x", {"a": "b", "b": "2*d", "d": "b + 1"}, r"definitions\.b .* b -> d -> b"),
        ("plant.x", "x", {"a": "a[-1] + x"}, "circle a -> a.*make it a state"),
        ("plant.x", "x", {"rate": "x", "a": "2*rat"}, r"definitions\.a: .*Did you mean 'rate'"),
        ("plant.x", "x", {"a": "10% + x"}, r"definitions\.a: .*per cent"),
        ("plant.x", "x", {"u": "1"}, "'u' stands in both inputs and definitions"),
        ("plant.x", "x", {"k": "1"}, "k is the step"),
        ("plant.x", "x + a[-1]", {"a": "w"}, "a reads w, which cannot be delayed"),
        ("plant.x", "x + a[-150]", {"a": "u[-100]"}, "250 steps is past the limit"),
        ("plant.x", "x", {"a": "uniform(0, 1)"}, "uniform.. belongs in the signal"),
        ("outputs.y.expression", "a", {"a": "b", "b": "w"}, "y.*a -> b: it reads w, and a dist"),
        ("disturbances.w.signal", "a", {"a": "u"}, "signal: .* a: it reads u, and an input"),
        ("states.x.reference", "a", {"a": "x"}, "reference: .* a: it reads x, and a state"),
        ("dynamics.x", "a", {"a": "sin(k)"}, "a: it reads the step k.*Write it in t"),
        ("dynamics.x", "u", {"a": "k + oops"}, "unknown name 'oops'"),
        ("dynamics.x", "u", {"t": "1"}, "t is the time"),
    ],
)
def test_a_faulty_definition_is_named(key, text, definitions, message):
    with pytest.raises(InputError, match=message):
        formula_at(key, text, definitions)


def test_a_likely_slip_is_warned_of_once(caplog):
    load_problem(tables({"a": "x^1/2", "b": "a"}), {"plant.x": "a + b + u"})
    assert caplog.text.count("definitions.a: x^1/2 is read as") == len(caplog.records) == 1


def test_a_long_chain_that_doubles_stays_small():
    count = 300
    chain = {f"d{i}": f"(d{i + 1} + d{i + 1})/2" for i in range(count)} | {f"d{count}": "x"}
    formula = formula_at("plant.x", "d0", chain)
    assert len(formula.steps) < 3 * count
    assert formula.evaluate({("x", 0): 0.3}) == 0.3


def test_overrides_reach_a_definition_and_its_constants():
    problem = load_problem(tables({"gain": "c/10"}), {"plant.x": "gain*x + u"})
    for changes, gain in (
        ({"constants.c": 5}, 0.5),
        ({"definitions.gain": 0.7}, 0.7),
        ({"definitions.half": "c/2", "definitions.gain": "half"}, 1.5),
    ):
        assert (
            load_problem(problem, changes).plant.equations.evaluate({("x", 0): 1, ("u", 0): 0})
            == gain
        )
    with pytest.raises(InputError, match=r"unknown name 'gian'.*Did you mean 'gain'"):
        load_problem(problem, {"definitions.gian": 0.7})


def test_sweeps_and_saved_designs_keep_definitions(tmp_path):
    changes = {"plant.x": "gain*x + u + w", "controller.kind": "reach"}
    problem = load_problem(tables({"gain": "c/10"}), changes)
    synthesize(problem).save(tmp_path / "design.npz")
    cost = simulate(load_design(tmp_path / "design.npz"), 5).J
    rows = sweep(problem, vary={"definitions.gain": ["c/10", 0.9]}, steps=5).rows
    assert rows[0]["J"] == pytest.approx(cost)
    assert rows[1]["J"] > 2 * cost


def test_an_observable_of_logs_may_be_a_definition():
    def matrices(observable):
        own = {"definitions": {"loss": "(T/40)^2"}, "lifting": {"observables": [observable]}}
        problem = load_problem(logged(logged_run(400), **own), {"controller.kind": "reach"})
        return synthesize(problem).model.matrices()

    np.testing.assert_equal(matrices("loss"), matrices("(T/40)^2"))
