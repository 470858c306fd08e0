"""Enclosures against mpmath, at 60 digits."""

import itertools

import mpmath
import numpy as np
import pytest

from kmpc_opt.expressions.graph import FUNCTIONS, OPERATIONS, Expression
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.expressions.parser import parse

EXACT = {
    **{name: getattr(mpmath, name, None) for name in FUNCTIONS},
    **{name: OPERATIONS[name] for name in ("neg", "add", "sub", "mul", "div", "mod", "pow")},
    "log2": lambda x: mpmath.log(x, 2),
    "abs": abs,
    "atan2": mpmath.atan2,
    "hypot": mpmath.hypot,
    "min": min,
    "max": max,
}
SPECIAL = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 0.5, np.pi, np.pi / 2, 1e-200, -1e-200, 800, -800]


@pytest.fixture(autouse=True)
def precise():
    with mpmath.workdps(60):
        yield


def exactly(name, point):
    """None where the operation has no real value."""
    try:
        value = EXACT[name](*map(mpmath.mpf, point))
    except ZeroDivisionError:
        return None
    return value if isinstance(value, mpmath.mpf) and mpmath.isfinite(value) else None


def random_boxes(rng, count):
    """Wide and narrow ones, single points, and ones with a special or an infinite end."""
    first = rng.normal(size=count) * 10 ** rng.uniform(-2, 1.5, count)
    first = np.where(rng.random(count) < 0.3, rng.choice(SPECIAL, count), first)
    second = first + rng.normal(size=count) * 10 ** rng.uniform(-6, 1, count)
    second = np.where(rng.random(count) < 0.2, first, second)
    second = np.where(rng.random(count) < 0.15, rng.choice([np.inf, -np.inf], count), second)
    low, high = np.minimum(first, second), np.maximum(first, second)
    everything = rng.random(count) < 0.03
    return np.where(everything, -np.inf, low), np.where(everything, np.inf, high)


def points_in(low, high, rng):
    low, high = max(low, -5000.0), min(high, 5000.0)
    return [low, high, rng.uniform(low, high), *([0.0] if low < 0 < high else [])]


def single(name):
    count = 1 if name in FUNCTIONS or name == "neg" else 2
    signals = [("signal", letter, 0) for letter in "ab"[:count]]
    return Expression((*signals, (name, *range(count))), (count,)), [s[1:] for s in signals]


@pytest.mark.parametrize("name", OPERATIONS)
def test_every_operation_encloses_its_exact_values(name):
    rng = np.random.default_rng(list(name.encode()))
    formula, keys = single(name)
    boxes = {key: random_boxes(rng, 300) for key in keys}
    [(low, high)] = enclose(formula, boxes)
    assert np.isfinite(high - low).mean() > 0.15
    for i in range(300):
        box = {key: (ends[0][i], ends[1][i]) for key, ends in boxes.items()}
        ranges = [(low[i], high[i]), *(enclose(formula, box) if i < 100 else [])]
        for point in itertools.product(*(points_in(*ends, rng) for ends in box.values())):
            value = exactly(name, point)
            for least, most in ranges:
                if value is None:
                    assert (least, most) == (-np.inf, np.inf), box
                else:
                    assert float(least) <= value <= float(most), (box, point)


@pytest.mark.parametrize("name", ["sin", "cos", "exp", "log", "sqrt", "mul", "div", "sub", "pow"])
def test_ranges_are_as_tight_as_mpmath_s(name):
    rng = np.random.default_rng(1)
    formula, keys = single(name)
    for ends in np.sort(rng.uniform(0.1, 9, (30, len(keys), 2))):
        theirs = getattr(mpmath.iv, name, OPERATIONS[name])(*map(mpmath.iv.mpf, ends.tolist()))
        [ours] = enclose(formula, dict(zip(keys, ends, strict=True)))
        assert ours == pytest.approx((float(theirs.a), float(theirs.b)), rel=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sin(0.1*k)", (-1, 1)),
        ("exp(-k/50)", (0, 1)),
        ("floor(k/50) % 2", (0, 1)),
        ("k % -3", (-2, 0)),
        ("(-1)^k", (-1, 1)),
        ("0.9^k", (0, 1)),
        ("1/(1 + k)", (0, 1)),
        ("min(k/10, 1)*x", (-2, 1)),
        ("0*k", (0, 0)),
        ("2 - k", (-np.inf, 2)),
        ("sqrt(3*k)", (0, np.inf)),
        ("x*x", (0, 4)),
        ("x^3", (-8, 1)),
        ("(x - 2)^-1", (-1, -0.25)),
        ("tanh(sqrt(x))", (-np.inf, np.inf)),
        ("0*(1/x)", (-np.inf, np.inf)),
    ],
)
def test_formulas_for_every_step(text, expected):
    [found] = enclose(parse(text, "", ["k", "x"]), {("k", 0): (0, np.inf), ("x", 0): (-2, 1)})
    assert found == pytest.approx(expected, abs=1e-12)
