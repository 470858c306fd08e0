"""One step of a plant in CasADi: its difference equations, RK4, or Radau collocation.

A step is a list of pieces. Each piece becomes one of Fatrop's stages, so that the work of
collocation grows only in proportion to the number of its elements.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import casadi
import numpy as np

from kmpc_opt.expressions.graph import OPERATIONS, Expression
from kmpc_opt.problem.rates import TIME, Rates

Samples = Mapping[tuple[str, int], Any]
"""Each (signal, steps ago) and k, at the start of the step."""

_NAMED = {
    "abs": casadi.fabs,
    "min": casadi.fmin,
    "max": casadi.fmax,
    "mod": lambda a, b: a - b * casadi.floor(a / b),
}


class Piece(NamedTuple):
    """``advance(samples, x, points)`` gives the state at its end, and residuals that must be zero.

    ``points`` holds that many unknown states within the piece.
    """

    points: int
    advance: Callable[[Samples, Any, list[Any]], tuple[Any, list[Any]]]


@dataclass(frozen=True)
class Exact:
    """The plant's own difference equations."""

    equations: Expression

    def __str__(self) -> str:
        return "exact"

    def pieces(self) -> list[Piece]:
        return [Piece(0, lambda samples, *_: (symbolic(self.equations, samples), []))]


@dataclass(frozen=True)
class RungeKutta:
    """The classical method of order 4, in ``count`` sub-steps."""

    rates: Rates
    count: int

    def __str__(self) -> str:
        return f"RK4 × {self.count}"

    def pieces(self) -> list[Piece]:
        return [Piece(0, self._advance)]

    def _advance(self, samples: Samples, x: Any, _: list[Any]) -> tuple[Any, list[Any]]:
        for start, h in _sub_steps(self.rates, self.count):
            f = _derivative(self.rates, samples, start + h / 2)
            k1 = f(start, x)
            k2 = f(start + h / 2, x + h / 2 * k1)
            k3 = f(start + h / 2, x + h / 2 * k2)
            k4 = f(start + h, x + h * k3)
            x = x + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
        return x, []


@dataclass(frozen=True)
class Radau:
    """Collocation at ``degree`` Radau points, in each of ``count`` elements."""

    rates: Rates
    count: int
    degree: int

    def __str__(self) -> str:
        return f"Radau {self.degree} × {self.count}"

    def pieces(self) -> list[Piece]:
        return [self._element(*span) for span in _sub_steps(self.rates, self.count)]

    def _element(self, start: float, h: float) -> Piece:
        times = casadi.collocation_points(self.degree, "radau")
        differentiation = casadi.collocation_coeff(times)[0]

        def advance(samples: Samples, x: Any, points: list[Any]) -> tuple[Any, list[Any]]:
            f = _derivative(self.rates, samples, start + h / 2)
            slopes = casadi.horzcat(x, *points) @ differentiation
            residuals = [
                slopes[:, i] - h * f(start + h * time, points[i]) for i, time in enumerate(times)
            ]
            return points[-1], residuals

        return Piece(self.degree, advance)


Integrator = Exact | RungeKutta | Radau


def symbolic(formulas: Expression, values: Mapping[Any, Any]) -> Any:
    """The formulas as a column."""
    found: list[Any] = []
    for kind, *parts in formulas.steps:
        if kind in ("signal", "number"):
            found.append(casadi.SX(values[tuple(parts)] if kind == "signal" else parts[0]))
        else:
            function = _NAMED.get(kind) or getattr(casadi, kind, None) or OPERATIONS[kind]
            found.append(function(*(found[part] for part in parts)))
    return casadi.vertcat(casadi.SX(0, 1), *(found[place] for place in formulas.results))


def _sub_steps(rates: Rates, count: int) -> Iterator[tuple[float, float]]:
    """The start and the length of each. None straddles the arrival of a delayed input."""
    for start, end in itertools.pairwise(rates.breaks):
        times = np.linspace(start, end, math.ceil(round(count * (end - start), 9)) + 1)
        yield from zip(times[:-1].tolist(), np.diff(times).tolist(), strict=True)


def _derivative(rates: Rates, samples: Samples, middle: float) -> Callable[[float, Any], Any]:
    """For the sub-step around ``middle``. A delayed state lies on the line between its samples."""

    def value(name: str, delay: float, time: float, x: Any) -> Any:
        if (name, delay) == TIME:
            return samples["k", 0] + time
        if name not in rates.states:
            return samples[name, math.ceil(delay - middle)]
        now = x[rates.states.index(name)]
        back = round(delay - time, 9)
        if not delay:
            return now
        if back < 0:
            return now + (samples[name, 0] - now) * delay / time
        newer, older = samples[name, math.floor(back)], samples[name, math.ceil(back)]
        return newer + back % 1 * (older - newer)

    return lambda time, x: symbolic(
        rates.formulas, {use: value(*use, time, x) for use in rates.formulas.uses}
    )
