"""Reads a formula in s as a sum of paths, each a rational function with a dead time.

The arithmetic is exact, so that a factor which two paths share is found to be shared.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.polynomial import polynomial

from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.size_limits import MAX_ORDER, MAX_SIGNALS

Polynomial = np.ndarray
"""Fractions, from the constant term up."""

CONSTANT = ""
"""The name of a signal that has always been 1."""


@dataclass(frozen=True, eq=False)
class Ratio:
    """In lowest terms, and the denominator's highest coefficient is 1."""

    numerator: Polynomial
    denominator: Polynomial

    @classmethod
    def of(cls, numerator: Polynomial, denominator: Polynomial) -> Ratio:
        shared = common_factor(numerator, denominator) * denominator[-1]
        return cls(quotient(numerator, shared), quotient(denominator, shared))

    @property
    def order(self) -> int:
        return max(len(self.numerator), len(self.denominator)) - 1

    def __mul__(self, other: Ratio) -> Ratio:
        return Ratio.of(
            polynomial.polymul(self.numerator, other.numerator),
            polynomial.polymul(self.denominator, other.denominator),
        )

    def __add__(self, other: Ratio) -> Ratio:
        numerator: Polynomial = polynomial.polyadd(
            polynomial.polymul(self.numerator, other.denominator),
            polynomial.polymul(other.numerator, self.denominator),
        )
        return Ratio.of(numerator, polynomial.polymul(self.denominator, other.denominator))


Paths = dict[tuple[str | None, Fraction], Ratio]
"""By signal and dead time. The signal is None in a factor that multiplies none yet."""

_FACTOR = None, Fraction(0)


def exact(value: float) -> Fraction:
    """The plainest fraction that the number is, to within rounding."""
    for digits in (3, 6):
        plain = Fraction(value).limit_denominator(10**digits)
        if abs(plain - value) <= 1e-15 * abs(value):
            return plain
    return Fraction(repr(value))


def quotient(a: Polynomial, b: Polynomial) -> Polynomial:
    return polynomial.polydiv(a, b)[0]


def common_factor(a: Polynomial, b: Polynomial) -> Polynomial:
    while b.any():
        a, b = b / b[-1], polynomial.polydiv(a, b)[1]
    return a / a[-1]


def common_multiple(a: Polynomial, b: Polynomial) -> Polynomial:
    return polynomial.polymul(a, quotient(b, common_factor(a, b)))


def paths_of(formula: Expression, where: str) -> Paths:
    """``where`` starts every error message. Time is counted in the unit of 1/s."""
    reader = _Reader(where)
    values = list[Paths]()
    for kind, *parts in formula.steps:
        if kind == "number":
            values.append(reader.number(parts[0]))
        elif kind == "signal":
            own = _polynomial(0, 1) if parts[0] == "s" else _polynomial(1)
            values.append({_FACTOR if parts[0] == "s" else (parts[0], Fraction(0)): own})
        else:
            values.append(reader.apply(kind, *(values[part] for part in parts)))
    paths = values[formula.results[0]]
    if not _reads_signal(paths):
        raise reader.refuse("it reads no input. Multiply each transfer function by its input.")
    return {key: ratio for key, ratio in paths.items() if ratio.numerator.any()}


def _polynomial(*coefficients: Fraction | int) -> Ratio:
    return Ratio(np.array([Fraction(c) for c in coefficients]), np.array([Fraction(1)]))


def _reads_signal(paths: Paths) -> bool:
    return any(signal is not None for signal, _ in paths)


def _coefficients(paths: Paths) -> list[Fraction]:
    """Of a plain polynomial in s. Anything else has none."""
    plain = paths.keys() == {_FACTOR} and len(paths[_FACTOR].denominator) == 1
    return list(paths[_FACTOR].numerator) if plain else []


class _Reader:
    def __init__(self, where: str) -> None:
        self.where = where

    def refuse(self, reason: str) -> InputError:
        return InputError(f"{self.where}: {reason}")

    def nonlinear(self, what: str) -> InputError:
        return self.refuse(
            f"{what} is not linear in the signals. Write a sum of transfer functions, each times "
            "one signal, or use [dynamics]."
        )

    def number(self, value: float) -> Paths:
        if not math.isfinite(value):
            raise self.refuse("a number in it is not finite. Look for a division by zero.")
        return {_FACTOR: _polynomial(exact(value))}

    def apply(self, kind: str, a: Paths, b: Paths | None = None) -> Paths:
        if kind == "neg":
            return self.product(self.number(-1), a)
        if kind == "exp" and not _reads_signal(a):
            return self.dead_time(a)
        if b is None or kind not in ("add", "sub", "mul", "div", "pow"):
            if _reads_signal(a | (b or {})):
                raise self.nonlinear(f"{kind}()")
            raise self.refuse(
                f"{kind}() of s is no rational function. Use polynomials in s, and exp(-2*s) for "
                "a dead time."
            )
        if kind in ("add", "sub"):
            return self.sum(a, b if kind == "add" else self.apply("neg", b))
        if kind == "pow":
            return self.power(a, b)
        return self.product(a, b if kind == "mul" else self.inverse(b))

    def sum(self, a: Paths, b: Paths) -> Paths:
        if _reads_signal(a) != _reads_signal(b):
            a, b = (a, b) if _reads_signal(a) else (b, a)
            if len(_coefficients(b)) != 1:
                raise self.refuse("a term in s multiplies no signal. Multiply it by its input.")
            b = {(CONSTANT, Fraction(0)): b[_FACTOR]}
        total = a | {key: a[key] + ratio if key in a else ratio for key, ratio in b.items()}
        return self.checked(total)

    def product(self, a: Paths, b: Paths) -> Paths:
        if _reads_signal(a) and _reads_signal(b):
            raise self.nonlinear("a product or a power of signals")
        terms: list[Paths] = [
            {(first if second is None else second, early + late): left * right}
            for (first, early), left in a.items()
            for (second, late), right in b.items()
        ]
        return self.checked(functools.reduce(self.sum, terms))

    def inverse(self, a: Paths) -> Paths:
        if _reads_signal(a):
            raise self.nonlinear("a division by a signal")
        if len(a) > 1:
            raise self.refuse(
                "a dead time stands in a sum that is divided by. Write such a loop in [dynamics]."
            )
        [((_, delay), ratio)] = a.items()
        if not ratio.numerator.any():
            raise self.refuse("it divides by zero. Mend the denominator.")
        return {(None, -delay): Ratio.of(ratio.denominator, ratio.numerator)}

    def power(self, a: Paths, b: Paths) -> Paths:
        exponent = _coefficients(b)
        if _coefficients(a) == [exact(math.e)]:
            return self.apply("exp", b)
        if len(exponent) != 1 or exponent[0].denominator != 1 or abs(exponent[0]) > MAX_ORDER:
            if _reads_signal(a | b):
                raise self.nonlinear("a power of signals")
            raise self.refuse(f"a power of s needs a whole exponent of at most {MAX_ORDER}.")
        factors = [a if exponent[0] >= 0 else self.inverse(a)] * int(abs(exponent[0]))
        return functools.reduce(self.product, factors, self.number(1))

    def dead_time(self, a: Paths) -> Paths:
        coefficients = _coefficients(a)
        if not 1 <= len(coefficients) <= 2 or coefficients[0]:
            raise self.refuse("exp() takes a number times s: exp(-2*s) is a dead time of 2.")
        return {(None, -coefficients[-1]): _polynomial(1)}

    def checked(self, paths: Paths) -> Paths:
        if len(paths) > 3 * MAX_SIGNALS or max(r.order for r in paths.values()) > MAX_ORDER:
            raise self.refuse(
                f"it is past the limit of order {MAX_ORDER}, or of {3 * MAX_SIGNALS} paths. "
                "Simplify it."
            )
        return paths
