"""The mean-value form and the expansion, against mpmath and against plain evaluation."""

import mpmath
import numpy as np
import pytest

from kmpc_opt.expressions.graph import FUNCTIONS, OPERATIONS, Graph
from kmpc_opt.expressions.intervals import add, enclose_steps, multiply
from kmpc_opt.expressions.parser import parse
from kmpc_opt.koopman.bounding.expansion import Expander
from kmpc_opt.koopman.bounding.slopes import slopes

KEYS = [("a", 0), ("b", 0)]


def around(name, second):
    """a · name(a - b, second), so that the chain and product rules take part."""
    graph = Graph()
    a, b = (graph.signal(*key) for key in KEYS)
    arguments = [graph.apply("sub", a, b), b if second is None else graph.number(second)]
    inner = graph.apply(name, *arguments[: 1 if name in FUNCTIONS or name == "neg" else 2])
    return graph.expression([graph.apply("mul", a, inner)])


@pytest.mark.parametrize(
    ("name", "second"),
    [(name, None) for name in OPERATIONS] + [("pow", p) for p in (2, 3, -1, 0.5, 0, 1)],
)
def test_the_mean_value_form_encloses_every_operation(name, second):
    rng, formula = np.random.default_rng(list(name.encode())), around(name, second)
    low = rng.uniform(-2, 2, (2, 3000))
    high = low + 10 ** rng.uniform(-4, 0.5, low.shape)
    centre, point = rng.uniform(low, high, (2, *low.shape))
    with np.errstate(all="ignore"):
        found = slopes(formula, KEYS, low, high)
        at = {key: (centre[i], centre[i]) for i, key in enumerate(KEYS)}
        form = enclose_steps(formula, at, found.held)[0][formula.results[0]]
        terms = multiply(found.gradient, (point - centre, point - centre))
        for i in range(2):
            form = add(form, (terms[0][i], terms[1][i]))
        value = formula.evaluate(dict(zip(KEYS, point, strict=True)))
    defined = np.broadcast_to(~np.asarray(found.undefined), value.shape)
    assert defined.mean() > 0.25
    assert ((form[0] <= value) & (value <= form[1]))[defined].all()
    small = defined & ((high - low).max(axis=0) < 1e-3)
    assert np.median((form[1] - form[0])[small]) < 1e-5


def test_a_gradient_agrees_with_mpmath():
    formula = parse("atan2(a, b)*exp(a*b) + b^a/cosh(a)", "", ["a", "b"])
    point = np.array([[0.3], [1.7]])

    def exact(a, b):
        return mpmath.atan2(a, b) * mpmath.exp(a * b) + b**a / mpmath.cosh(a)

    expected = [float(mpmath.diff(exact, (0.3, 1.7), order)) for order in ((1, 0), (0, 1))]
    for end in slopes(formula, KEYS, point, point).gradient:
        assert end[:, 0] == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("(a + b)^3 - a^3 - 3*a*b*(a + b)", 1),
        ("7*exp(-2/b)*a - a*(exp(-(2/b))*3.5)*2", 0),
        ("sqrt(4*a) - 2*a^0.5 + sin(a + b) - sin(b + a)", 0),
        ("a/(2*b^2) - 0.5*a*b^-2 + a/(1 + b) - a*(b + 1)^-1", 0),
        ("sqrt(-a*-b) + (-2*a)^-3 + max(a, b) - min(a, b) + (a - 5)^9 + a^b - b^a", 7),
    ],
)
def test_multiplying_out_cancels_terms_and_keeps_the_value(text, terms):
    graph, formula = Graph(), parse(text, "", ["a", "b"])
    form = Expander(graph).linear({graph.include(formula)[0]: 1.0})
    values = dict(zip(KEYS, np.random.default_rng(0).uniform(0.2, 3, (2, 50)), strict=True))
    expanded = graph.expression([graph.total(form.items())]).evaluate(values)
    assert len(form) == terms
    assert expanded + np.zeros(50) == pytest.approx(formula.evaluate(values), abs=1e-10)
