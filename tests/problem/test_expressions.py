import math

import numpy as np
import pytest

from kmpc_opt import InputError
from kmpc_opt.expressions.parser import parse


def value(text, x=0.7):
    expression = parse(text, "plant.x", ["x", "µ"], delayed=["x"], constants={"g": 9.81})
    return expression.evaluate({("x", 0): np.float64(x), ("x", 2): -x, ("µ", 0): 2.0})


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2*x^2", 1 + 2 * 0.7**2),
        ("-x^2", -0.49),
        ("2^3^2", 512),
        ("2**-1 + x[0] + x[-2]", 0.5),
        ("g*sin(pi*x)/e", 9.81 * math.sin(math.pi * 0.7) / math.e),
        ("max(x, 1, -3) + min(x, 0) + clip(x, 0, 0.5)", 1.5),
        ("atan2(x, µ) − 1e-1", math.atan2(0.7, 2) - 0.1),
        ("x\n  + 1", 1.7),
    ],
)
def test_arithmetic_has_its_usual_meaning(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('pathlib').Path('made').touch()",
        "open('made', 'w')",
        "x.real",
        "(lambda: 1)()",
        "[x for x in (1, 2)]",
        "'text'",
        "x if x else 1",
        "(y := 1)",
        "sin(x=1)",
        "True",
        "1j",
    ],
)
def test_no_code_is_run(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=r"plant\.x"):
        value(text)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sinn(x)", "unknown function 'sinn'.*sin"),
        ("xx", "unknown name 'xx'"),
        ("x 2", r"product with \*"),
        ("x[2]", "negative whole number"),
        ("x[-1.5]", "negative whole number"),
        ("µ[-1]", "cannot be delayed"),
        ("x[-100000]", "limit of 200"),
        ("sin(x, x)", "takes 1"),
        ("uniform(0, 1)", "signal of a disturbance"),
        ("x # + 1", "not arithmetic"),
        ("-" * 300 + "x", "depth"),
        ("(" * 2000 + "x" + ")" * 2000, "cannot read"),
        ("x+" * 6000 + "x", "limit is 10000"),
    ],
    ids=lambda text: text[:20],
)
def test_slips_are_named(text, message):
    with pytest.raises(InputError, match=message):
        value(text)


def test_a_tower_of_powers_overflows_rather_than_hangs():
    with np.errstate(over="ignore"):
        assert value("9^9^9^9") == math.inf


def test_a_keyword_is_a_name_like_any_other():
    expression = parse(
        "lambda*in[-1] + sin(0)", "f", ["in"], delayed=["in"], constants={"lambda": 3}
    )
    assert expression.evaluate({("in", 1): 2.0}) == 6
    with pytest.raises(InputError, match="Rename 'oven temp'"):
        parse("2*oven temp", "f", ["oven temp"])


@pytest.mark.parametrize(("first", "second"), [("ϕ", "φ"), ("ℓ", "l"), ("µ", "μ")])
def test_names_that_python_would_fold_stay_apart(first, second):
    formula = parse(f"{first} + 10*{second}[-1]", "here", [first, second], delayed=[second])
    assert formula.evaluate({(first, 0): 1.0, (second, 1): 2.0}) == 21
