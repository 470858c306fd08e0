"""What people type from MATLAB, NumPy or a textbook is read, or they are shown what to write."""

import ast
import math
import re

import numpy as np
import pytest

from kmpc_opt import InputError, load_problem, synthesize
from kmpc_opt.expressions.parser import parse
from kmpc_opt.problem.entries import formulas_of
from kmpc_opt.problem.problem import warnings_on
from kmpc_opt.size_limits import MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH

PYTHON_KINDS = "|".join(kind.__name__ for kind in ast.expr.__subclasses__())


def problem(table, text, **more):
    return load_problem(
        {
            "sample_time": 1.0,
            "constants": {"a": 0.3, "d": 2.0},
            "states": {"x": {"limits": [-1, 1], "initial": 0.5}},
            "inputs": {"u": {"limits": [-1, 1]}},
            table: {"x": text},
            **more,
        }
    )


def values(table, text):
    formula = formulas_of(problem(table, text).spec, table, "")["x"]
    points = {
        use: np.random.default_rng(list(repr(use).encode())).random(9) for use in formula.uses
    }
    return formula.table(points, 9)


@pytest.mark.parametrize(
    ("table", "typed", "meant"),
    [
        ("plant", "0.5x + 2(u + 1) - 2 pi x u", "0.5*x + 2*(u + 1) - 2*pi*x*u"),
        ("plant", "a x(1 - x) + sin(x)cos(u) + a(u - 1)", "a*x*(1-x) + sin(x)*cos(u) + a*(u-1)"),
        ("plant", "x^2 u + x²u + 2·x × u ÷ 3", "2*x^2*u + 2*x*u/3"),
        ("plant", "x.^2 .* u ./ 2.^x;", "x^2*u/2^x"),
        ("plant", "np.sin(x) + math.exp(u)*numpy.pi + π", "sin(x) + exp(u)*pi + pi"),
        ("plant", "np.maximum(x, 0.5) + np.power(u, 3)", "max(x, 0.5) + u^3"),
        ("plant", "ln(x) + √(u) + mod(x, a) + sgn(u)", "log(x) + sqrt(u) + x % a + sign(u)"),
        ("plant", "x(k) + x(k-1) + u[k - d] + u[k]", "x + x[-1] + u[-2] + u"),
        ("plant", "x(k+1) = 0.5x(k-1) + u(k)", "0.5*x[-1] + u"),
        ("plant", "x⁺ = x + u", "x + u"),
        ("plant", "x = x + u", "x + u"),
        ("dynamics", "dx/dt = -x(t) + u(t - 0.5)", "-x + u(t - 0.5)"),
        ("dynamics", "ẋ = a(1 - x) + 2u", "a*(1 - x) + 2*u"),
        ("dynamics", "x'(t) = -x + u", "-x + u"),
        ("transfer", "u/((s+1)(s+2))", "u/((s+1)*(s+2))"),
        ("transfer", "X(s) = 2e^(-3s)/(s(5s+2))*u(s)", "2*exp(-3*s)/(s*(5*s+2))*u"),
        ("transfer", "a(s+1)/((s+2)^2(s²+s+1))*u", "a*(s+1)/((s+2)^2*(s^2+s+1))*u"),
    ],
)
def test_what_has_one_meaning_is_read_without_a_warning(table, typed, meant):
    assert values(table, typed) == pytest.approx(values(table, meant), rel=1e-12)
    assert not warnings_on(problem(table, typed))


@pytest.mark.parametrize(
    ("table", "typed", "shown"),
    [
        *(("plant", f"0.5*x + {rest}", "per cent write 0.1,") for rest in (
            "10% + u", "10 % + u", "10%-u", "10 % +u", "10% - 0.1 + u",
            "10%*u", "10% u", "u*10%", "(10%)",
        )),
        ("plant", "x + a% - u", "a/100"),
        ("plant", "x + u % the input", "comment outside"),
        ("plant", "1,5*x + u", "1.5"),
        ("plant", "x + sin(0,5*u)", "0.5"),
        ("plant", "x + 1 000*u", "no spaces"),
        ("plant", "x + 1/2u", "/(2*u) or /2*u"),
        ("plant", "x + 1d-3*u", "1e-3"),
        ("plant", "x + 4.7k*u", "4.7e3"),
        ("plant", "x + 2e-u", "exp("),
        ("plant", "x^2u", "x^(2*u) or (x^2)*u"),
        ("plant", "0.5*x(k-1) + u(k-1)", "x[-1]"),
        ("plant", "x(k) = 0.5*x(k-1) + u", "x(k+1) ="),
        ("plant", "x(k+1) + u", "future"),
        *(("plant", f"x + {term}", "u[-2]") for term in ("u(1)", "u(t-1)", "u[n-1]", "u(x)")),
        ("plant", "x + a(k-1)", "a*(...)"),
        ("plant", "x_k + u", "x[-1]"),
        ("plant", "ax + u", "a*x"),
        ("plant", "x>0", "(x > 0)"),
        ("plant", "(0 < x < 1)*u", "(a < x)*(x < b)"),
        ("plant", "x if x > 0 else u", "(x > 0)*a"),
        ("plant", "np.where(x > 0, x, u)", "(x > 0)*a"),
        ("plant", "np.max(x, 0) + u", "max(...)"),
        ("plant", "math.log(x, 2)", "log(x)/log(b)"),
        ("plant", "sin x + u", "sin(x)"),
        ("plant", "sinx + u", "sin(x)"),
        ("plant", "x + 1.000,5*u", "1000.5"),
        ("dynamics", "x'' = -x + u", "Add a state"),
        ("plant", "sin^2(x) + u", "sin(x)^2"),
        ("plant", "|x| + u", "abs(x)"),
        ("plant", "sat(u) + x", "clip("),
        ("plant", "[1 -2]*x + u", "round brackets"),
        ("plant", "x + sin(30°)*u", "pi/180"),
        ("plant", "x + (u", "missing ')'"),
        ("plant", "x + dt*u", "[constants]"),
        ("plant", "dx/dt = -x + u", "[dynamics]"),
        ("dynamics", "x(k+1) = x + u", "[plant]"),
        ("dynamics", "x = u", "dx/dt ="),
        ("dynamics", "-x + u(k-1)", "u(t - 1.5)"),
        ("dynamics", "-x' + u", "state of its own"),
        ("transfer", "u/(s+1)(s+2)", "/((s+1)*(s+2))"),
        ("transfer", "u/s(s+2)", "/(s*(s+2))"),
        ("transfer", "e^-3s/(s+1)*u", "exp(-3*s)"),
        ("transfer", "2e-3s/(s+1)*u", "exp(-3*s)"),
        ("transfer", "u(t-3)/(s+1)", "exp(-2*s)*u"),
        ("transfer", "tf(1, [5 1])*u", "2/(5*s + 1)*u"),
    ],
)  # fmt: skip
def test_anything_else_is_shown_what_to_write(table, typed, shown):
    with pytest.raises(InputError, match=rf"{table}\.x: .*{re.escape(shown)}") as caught:
        problem(table, typed)
    assert not re.search(rf"kind ({PYTHON_KINDS})", str(caught.value))


@pytest.mark.parametrize(
    ("table", "typed", "shown"),
    [
        ("transfer", "2*e^-3*s/(5*s+1)*u", "exp(-3*s)"),
        ("transfer", "2.718**-a*d*s/(5*s+1)*u", "exp(-a*d*s)"),
        ("transfer", "exp(-3)*s/(5*s+1)*u", "exp(-3*s)"),
        ("dynamics", "-x + u*e^-t/5", "exp(-t/5)"),
        ("plant", "x^1/2 + u", "x^(1/2)"),
        ("plant", "max(x, 0,5) + u", "0.5"),
        ("plant", "x + 10%u", "per cent"),
    ],
)
def test_a_likely_slip_keeps_its_meaning_and_gets_a_warning(table, typed, shown):
    [warning] = warnings_on(problem(table, typed))
    assert f"{table}.x" in warning and shown in warning


def test_the_warning_reaches_the_terminal_and_the_notes(kmpc, tmp_path):
    (tmp_path / "lag.toml").write_text(
        "sample_time = 1\nstates.y.limits = [-2, 2]\ninputs.u.limits = [-3, 3]\n"
        'transfer.y = "2*e^-3*s/(5*s+1)*u"'
    )
    ran = kmpc("design", "lag.toml", "--json", "--quiet", "--controller", "relift")
    assert ran.err.count("exp(-3*s)") == 1 and "exp(-3*s)" in ran.json["notes"][0]


@pytest.mark.parametrize(
    "text", ["k % 3", "k%24", "x % (2*pi)", "10 % k", "10%k", "k% 3", "x%-1.5", "7 % -3", "k/50%2"]
)
def test_a_remainder_is_still_a_remainder(text):
    warnings = []
    formula = parse(text, "", ["x", "k"], warn=warnings.append)
    expected = eval(text, {"x": 8.5, "k": 7, "pi": math.pi})
    assert formula.evaluate({("x", 0): 8.5, ("k", 0): 7}) == pytest.approx(expected)
    assert not warnings or text == "7 % -3"


@pytest.mark.parametrize("relation", ["<", "<=", ">", ">=", "==", "!="])
def test_a_comparison_in_brackets_is_one_or_zero(relation):
    k = np.arange(5.0)
    formula = parse(f"3*(k + 1 {relation} 3)", "", ["k"])
    assert formula.evaluate({("k", 0): k}).tolist() == (3 * eval(f"k + 1 {relation} 3")).tolist()


@pytest.mark.parametrize(
    "place",
    [
        lambda text: {"outputs": {"y": {"expression": text, "limits": [0, 1]}}},
        lambda text: {"disturbances": {"w": {"bound": 1, "signal": text}}},
        lambda text: {"states": {"x": {"limits": [-1, 1], "reference": text}}},
        lambda text: {"lifting": {"observables": [text]}},
    ],
    ids=["output", "signal", "reference", "observable"],
)
def test_every_place_reads_refuses_and_warns_alike(place):
    assert not warnings_on(problem("plant", "x + u", **place("0.5np.sin(2pi*k/24)(k > 3)")))
    assert "exp(-0.1*k)" in warnings_on(problem("plant", "x + u", **place("e^-0.1*k")))[0]
    with pytest.raises(InputError, match="per cent"):
        problem("plant", "x + u", **place("10% + k"))


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        ('dx/dt = "-x + u"', "name alone"),
        ('x(k+1) = "x + u"', "name alone"),
        ('"dx/dt" = "-x + u"', 'x = "..." in [dynamics]'),
        ('xdot = "-x + u"', 'x = "..." in [dynamics]'),
        ("x = 0.5*x + u", "in quotes, as in"),
        ("x = 5%", "per cent"),
    ],
)
def test_an_equation_typed_as_a_line_of_the_file_is_shown_what_to_write(tmp_path, line, shown):
    head = "sample_time = 1\nstates.x.limits = [-1, 1]\ninputs.u.limits = [-1, 1]\n[dynamics]\n"
    (tmp_path / "typed.toml").write_text(f"{head}{line}\n")
    with pytest.raises(InputError, match=re.escape(shown)):
        load_problem(tmp_path / "typed.toml")


def test_precedence_is_that_of_python():
    rng = np.random.default_rng(0)

    def draw(depth):
        if depth == 0:
            return rng.choice(["x", "y", "(x + 1)"])
        form = rng.choice(["{}+{}", "{} - {}", "{}*{}", "{}/{}", "{}**{}", "-{}", "({})", "{} % y"])
        return form.format(draw(depth - 1), draw(rng.integers(depth)))

    point = {"x": np.float64(0.7), "y": np.float64(1.3)}
    for text in (draw(5) for _ in range(300)):
        with np.errstate(all="ignore"):
            found = parse(text, "", point).evaluate({(name, 0): point[name] for name in point})
            assert found == pytest.approx(eval(text, dict(point)), nan_ok=True), text


def test_the_stated_length_and_depth_are_read():
    count = MAX_EXPRESSION_LENGTH // 2
    assert parse("+".join("x" * count), "", ["x"]).evaluate({("x", 0): 1.0}) == count
    assert parse("*".join("x" * count), "", ["x"]).evaluate({("x", 0): -1.0}) == 1
    nested = "2abs(" * MAX_EXPRESSION_DEPTH + "x" + ")" * MAX_EXPRESSION_DEPTH
    assert parse(nested, "", ["x"]).evaluate({("x", 0): -1.0}) == 2.0**MAX_EXPRESSION_DEPTH


@pytest.mark.parametrize("kind", ["reach", "relift"])
def test_a_long_sum_gives_the_design_of_the_short_one(kind):
    texts = "0.5*x + 0.1*sin(x) + u", "0.5*x + u" + "+1e-4*sin(x)" * 800 + "+0.02*sin(x)"
    short, long = (synthesize(problem("plant", text, controller={"kind": kind})) for text in texts)
    assert long.guaranteed
    assert long.controller().step([0.5]).u == pytest.approx(short.controller().step([0.5]).u, 1e-3)
