"""The lowered graph's values, slopes and remainders, against mpmath and dense brute force."""

import itertools

import mpmath as mp
import numpy as np
import pytest

from kmpc_opt.controllers.relift.model.lowering import lower
from kmpc_opt.expressions.parser import parse
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.runtime.model import NO_FLOW, expand
from kmpc_opt.runtime.tape import jacobian, new_stage

ANY, POSITIVE = (-4.0, 4.0), (0.0, 4.0)
UNARY = {
    "x^2": (ANY, lambda x, f: x**2),
    "x^3": (ANY, lambda x, f: x**3),
    "x^4": (ANY, lambda x, f: x**4),
    "x^7": (ANY, lambda x, f: x**7),
    "1/x": (ANY, lambda x, f: 1 / x),
    "x^-2": (ANY, lambda x, f: x**-2),
    "sqrt(x)": (POSITIVE, lambda x, f: f.sqrt(x)),
    "x^0.2": (POSITIVE, lambda x, f: x**0.2),
    "x^1.5": (POSITIVE, lambda x, f: x**1.5),
    "x^-0.5": (POSITIVE, lambda x, f: x**-0.5),
    "2^x": (ANY, lambda x, f: 2**x),
    "exp(x)": (ANY, lambda x, f: f.exp(x)),
    "log(x)": (POSITIVE, lambda x, f: f.log(x)),
    "log2(x)": (POSITIVE, lambda x, f: f.log(x) / f.log(2)),
    "log10(x)": (POSITIVE, lambda x, f: f.log10(x)),
    "sin(x)": (ANY, lambda x, f: f.sin(x)),
    "cos(3*x)": (ANY, lambda x, f: f.cos(3 * x)),
    "tan(x)": (ANY, lambda x, f: f.tan(x)),
    "sinh(x)": (ANY, lambda x, f: f.sinh(x)),
    "cosh(x)": (ANY, lambda x, f: f.cosh(x)),
    "tanh(x)": (ANY, lambda x, f: f.tanh(x)),
    "asin(x)": ((-1.0, 1.0), lambda x, f: f.asin(x)),
    "acos(x)": ((-1.0, 1.0), lambda x, f: f.acos(x)),
    "atan(x)": (ANY, lambda x, f: f.atan(x)),
    "abs(x)": (ANY, lambda x, f: abs(x)),
    "sign(x)": (ANY, lambda x, f: f.sign(x)),
    "floor(x)": (ANY, lambda x, f: f.floor(x)),
    "ceil(x)": (ANY, lambda x, f: f.ceil(x)),
    "atan2(sin(2*x), cos(2*x))": (ANY, lambda x, f: f.atan2(f.sin(2 * x), f.cos(2 * x))),
    "atan(tan(x))": (ANY, lambda x, f: f.atan(f.tan(x))),
    "x % 1.5": (ANY, lambda x, f: x % 1.5),
    "x % -1.5": (ANY, lambda x, f: x % -1.5),
    "max(x, 1)": (ANY, lambda x, f: np.maximum(x, 1)),
    "min(1, x)": (ANY, lambda x, f: np.minimum(x, 1)),
    "clip(x, -1, 0.5)": (ANY, lambda x, f: np.minimum(np.maximum(x, -1), 0.5)),
}
SEVERAL = {
    "x*y*u": lambda x, y, u, k, f: x * y * u,
    "x/y - u/(1 + x^2)": lambda x, y, u, k, f: x / y - u / (1 + x**2),
    "abs(x)^y": lambda x, y, u, k, f: abs(x) ** y,
    "x % y": lambda x, y, u, k, f: x % y,
    "atan2(y, x)": lambda x, y, u, k, f: f.atan2(y, x),
    "hypot(x, u)": lambda x, y, u, k, f: f.hypot(x, u),
    "max(x*u, y) - min(x, u)": lambda x, y, u, k, f: np.maximum(x * u, y) - np.minimum(x, u),
    "sqrt(max(x - y, 0))": lambda x, y, u, k, f: f.sqrt(np.maximum(x - y, 0)),
    "sign(x)*sqrt(abs(x))*u": lambda x, y, u, k, f: f.sign(x) * f.sqrt(abs(x)) * u,
    "exp(sin(x*y) - u^2)*x": lambda x, y, u, k, f: f.exp(f.sin(x * y) - u**2) * x,
    "sin(x - 2*k + y)*u": lambda x, y, u, k, f: f.sin(x - 2 * k + y) * u,
    "cos(k - x*u) + y*(-1)^k": lambda x, y, u, k, f: f.cos(k - x * u) + y * (-1) ** k,
    "x*(k % 3) + u*(1/(k + 1))": lambda x, y, u, k, f: x * (k % 3) + u / (k + 1),
}
NAMES = ("x", "y", "u")


class Lowered:
    """One formula on signals that are scaled about ``centre``. Its answers are in plain units."""

    def __init__(self, text, centre=(0.0, 0.0, 0.0), unit=(1.0, 1.0, 1.0)):
        self.centre, self.unit = np.array(centre), np.array(unit)
        limits = self.centre[:, None] + np.outer(unit, [-1, 1])
        frame = Frame(NAMES[:2], NAMES[2:], (), self.centre, limits, np.zeros(0))
        formula = parse(text, "", [*NAMES, "k"])
        self.lowered = lower(formula, frame, np.array([0.25]), np.array([2.0]))

    def about(self, at, widths, k=0):
        """The value, the slopes, and the bound on the remainder within these half-widths."""
        terms = self.lowered.tape
        point = new_stage(terms)
        point.value[:3], point.width[:3] = (at - self.centre) / self.unit, widths / self.unit
        point.value[3 : terms.channels] = self.lowered.time_terms(np.array([k]))[0]
        expand(terms, point, NO_FLOW)
        row = 2 * jacobian(terms, point)[0]
        with np.errstate(invalid="ignore"):
            bound = np.abs(row[terms.channels :]) @ point.width[terms.channels :]
        return 0.25 + 2 * point.value[-1], row[:3] / self.unit, bound

    def along_x(self, a, reach):
        value, slopes, bound = self.about(np.array([a, 0, 0]), np.array([reach, 0, 0]))
        return value, slopes[0], bound


@pytest.mark.parametrize("text", UNARY)
def test_an_operation_has_the_value_and_slope_of_mpmath(text):
    (ends, function), lowered = UNARY[text], Lowered(text, (0.3, 0, 0), (1.7, 1, 1))
    for a in np.random.default_rng(0).uniform(*ends, 12).tolist():
        with mp.workdps(40):
            exact = function(mp.mpf(a), mp), mp.diff(lambda x: function(x, mp), mp.mpf(a))
        expected = pytest.approx([float(part) for part in exact], rel=1e-11, abs=1e-12)
        assert lowered.along_x(a, 0.0)[:2] == expected


@pytest.mark.parametrize("text", UNARY)
def test_an_operation_stays_within_its_local_error(text):
    """The points include the kinks, the jumps and the ends of the domain."""
    (ends, function), lowered, rng = UNARY[text], Lowered(text), np.random.default_rng(1)
    special = [a for a in (0.0, 1e-13, 1e-6, 0.5, 1.0, -1.0, np.pi) if ends[0] <= a <= ends[1]]
    shares = []
    for a, reach in itertools.product([*special, *rng.uniform(*ends, 25)], (1e-3, 0.1, 0.7, 2, 9)):
        value, slope, bound = lowered.along_x(a, reach)
        x = np.linspace(a - reach, a + reach, 2001)
        with np.errstate(all="ignore"):
            errors = np.abs(function(x, np) - value - slope * (x - a))
        if np.isfinite(bound):
            worst = errors[~np.isnan(errors)].max()
            assert worst <= bound * (1 + 1e-9) + 1e-12 * (1 + abs(value)), (a, reach)
            shares.append(worst / bound if bound > 1e-9 else 1.0)
    assert len(shares) > 50
    assert np.median(shares) > 0.7, "the bound is far wider than the error"


@pytest.mark.parametrize(
    ("text", "a", "reach"),
    [
        ("1/x", 0.5, 0.5),
        ("1/x", -0.5, 2.0),
        ("x^-2", 0.1, 3.0),
        ("x^-0.5", 0.5, 0.6),
        ("log(x)", 0.5, 0.5),
        ("tan(x)", 1.5, 0.1),
        ("tan(x)", 0.0, np.pi),
        ("tan(x)", -4.6, 0.2),
        ("sqrt(x)", -0.5, 0.4),
        ("asin(x)", 1.2, 0.5),
        ("exp(x)", 800.0, 1.0),
        ("tanh(x)", 0.0, np.inf),
        ("tanh(x)", np.nan, 1.0),
        ("abs(x)", 0.0, np.nan),
    ],
)
def test_a_pole_or_an_undefined_value_has_no_bound(text, a, reach):
    assert not np.isfinite(Lowered(text).along_x(a, reach)[2])


@pytest.mark.parametrize("text", SEVERAL)
def test_a_formula_has_the_value_of_mpmath_and_stays_within_its_remainder(text):
    function, rng = SEVERAL[text], np.random.default_rng(2)
    lowered = Lowered(text, (0.3, -1.0, 2.0), (1.7, 0.2, 5.0))
    grid = np.array(list(itertools.product(np.linspace(-1, 1, 13), repeat=3)))
    bounded = 0
    for k in range(60):
        at, widths = rng.uniform(-2, 2, 3), 10 ** rng.uniform(-3, 0, 3)
        value, slopes, bound = lowered.about(at, widths, k)
        with mp.workdps(40):
            exact = function(*map(mp.mpf, at.tolist()), k, mp)
        assert value == pytest.approx(float(exact), rel=1e-9, abs=1e-7 if "sqrt" in text else 1e-12)
        if np.isfinite(bound):
            moves, bounded = grid * widths, bounded + 1
            errors = np.abs(function(*(at + moves).T, k, np) - value - moves @ slopes)
            assert errors.max() <= bound * (1 + 1e-9) + 1e-7, (at, widths)
    assert bounded >= 30
