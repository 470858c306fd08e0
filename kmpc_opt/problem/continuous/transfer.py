"""``[transfer]`` as exact difference equations in the outputs and the held signals.

The paths of an output get one denominator, so that  a(q) y⁺ = Σ b(q) signal,  where q delays by a
step. An output is sampled just before the signals take their new values.
"""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import scipy.linalg
from numpy.polynomial import polynomial

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.problem.continuous import rational
from kmpc_opt.problem.continuous.rational import CONSTANT, Paths, Polynomial, Ratio
from kmpc_opt.problem.expressions import parse
from kmpc_opt.problem.graph import Expression, Graph
from kmpc_opt.problem.limits import MAX_DELAY, MAX_ORDER
from kmpc_opt.problem.plant import Plant, from_formulas, texts_of
from kmpc_opt.problem.schema import Spec

_NEGLIGIBLE = 1e-15
_LEAST_DECAY = 1e-7
"""Rounding builds up in an output to at most the inverse of Π (1 - |pole|) times itself."""

Weights = dict[tuple[str, int], float]
"""Of each (name, steps ago) in an output's next value."""


def from_transfer(spec: Spec, source: str) -> Plant:
    graph, rows, signals = Graph(), [], [*spec.signals, CONSTANT]
    n, disturbances = len(spec.states), list(spec.disturbances)
    echoes, balance = np.zeros((MAX_DELAY, n, len(disturbances))), np.zeros((n, len(signals)))
    hidden = {name for name, item in spec.disturbances.items() if not item.bound}
    for i, (name, text) in enumerate(texts_of(spec, "transfer", source).items()):
        where = f"{source}: transfer.{name}"
        formula = parse(text, where, [*spec.signals, *disturbances, "s"], constants=spec.constants)
        for other in (other for other in spec.states if (other, 0) in formula.uses):
            raise InputError(
                f"{where}: it reads the output {other}. Write it in the inputs alone, or use "
                "[dynamics]."
            )
        weights, gains, added = _sampled(formula, name, spec.sample_time, where)
        read = {signal for signal, _ in weights if signal in disturbances}
        if len(read) > 1 or not read <= added or spec.states[name].noise:
            hidden |= read
        balance[i], terms = [gains.get(signal, 0.0) for signal in signals], []
        for (signal, lag), weight in weights.items():
            if lag and signal in disturbances:
                echoes[lag - 1, i, disturbances.index(signal)] = weight
            else:
                place = graph.one if signal == CONSTANT else graph.signal(signal, lag)
                terms.append((place, weight))
        rows.append(graph.total(terms))
    depth = np.flatnonzero(echoes.any(axis=(1, 2))).max(initial=-1) + 1
    plant = from_formulas(spec, graph.expression(rows))
    inferred = tuple(name for name in disturbances if name not in hidden)
    return replace(
        plant, echoes=echoes[:depth] if depth else None, inferred=inferred, balance=balance
    )


@functools.lru_cache(maxsize=256)
def _sampled(
    formula: Expression, output: str, sample_time: float, where: str
) -> tuple[Weights, dict[str, float], set[str | None]]:
    """Also the weights of the output and the signals in a sum that is zero at rest; and the signals
    that only add to the output, if that forgets its past.
    """
    paths = _in_steps(rational.paths_of(formula, where), rational.exact(sample_time), where)
    common = np.array([Fraction(1)])
    for ratio in paths.values():
        shared = rational.common_factor(common, ratio.denominator)
        common = polynomial.polymul(common, rational.quotient(ratio.denominator, shared))
        if len(common) > MAX_ORDER + 1:
            raise InputError(
                f"{where}: its paths together are past the limit of order {MAX_ORDER}. Simplify it."
            )
    lowest = next(c for c in common if c)
    try:
        with np.errstate(over="raise", invalid="raise", under="ignore"):
            poles = np.exp(polynomial.polyroots(common.astype(float)))
            a = np.atleast_1d(np.poly(poles)).real
            weights = {(output, lag): -c for lag, c in enumerate(a[1:]) if abs(c) > _NEGLIGIBLE}
            gains = {output: float(-common[0] / lowest)}
            for (signal, delay), ratio in paths.items():
                assert signal is not None
                gain = rational.quotient(common, ratio.denominator)[0] * ratio.numerator[0]
                gains[signal] = gains.get(signal, 0.0) + float(gain / lowest)
                b = np.convolve(a, _pulse_response(ratio, float(delay % 1), len(a)))[: len(a)]
                if delay % 1 == 0 and len(ratio.numerator) < len(ratio.denominator):
                    b = b[:-1]
                for j in np.flatnonzero(~(np.abs(b) <= _NEGLIGIBLE * np.abs(b).max())).tolist():
                    key = signal, 0 if signal == CONSTANT else math.floor(delay) + j
                    weights[key] = weights.get(key, 0.0) + b[j]
    except (ArithmeticError, np.linalg.LinAlgError):
        weights = {(output, 0): math.inf}
    if not np.isfinite(list(weights.values())).all():
        raise InputError(f"{where}: it overflows within one step. Use a shorter sample_time.")
    if (longest := max((lag for _, lag in weights), default=0)) > MAX_DELAY:
        raise InputError(
            f"{where}: a dead time reaches {longest} steps back, past the limit of {MAX_DELAY}. "
            "Use a longer sample_time."
        )
    forgets = np.prod(np.maximum(1 - np.abs(poles), 0.0)) > _LEAST_DECAY
    shaped = {signal for (signal, delay), ratio in paths.items() if delay or ratio.order}
    return weights, gains, {signal for signal, _ in paths if forgets} - shaped


def _in_steps(paths: Paths, step: Fraction, where: str) -> Paths:
    """With the sample time as the unit of time."""

    def scaled(coefficients: Polynomial) -> Polynomial:
        return np.array([c / step**power for power, c in enumerate(coefficients)])

    for (signal, delay), ratio in paths.items():
        path = f"{where}: the path from {signal or 'a constant'}"
        if delay < 0:
            raise InputError(
                f"{path} has a negative dead time, {float(delay):g}, so it would read the future. "
                f"A dead time of {float(-delay):g} is exp({float(delay):g}*s)."
            )
        if len(ratio.numerator) > len(ratio.denominator):
            raise InputError(
                f"{path} is improper: its numerator has degree {len(ratio.numerator) - 1}, and its "
                f"denominator {len(ratio.denominator) - 1}. Add a lag, such as 1/(0.1*s + 1)."
            )
    return {
        (signal, delay / step): Ratio.of(scaled(ratio.numerator), scaled(ratio.denominator))
        for (signal, delay), ratio in paths.items()
    }


def _pulse_response(ratio: Ratio, late: float, count: int) -> Array:
    """The first samples after a pulse one step long, which arrives ``late`` within its step."""
    direct, rest = (p.astype(float) for p in polynomial.polydiv(ratio.numerator, ratio.denominator))
    order, response = len(ratio.denominator) - 1, np.zeros(count)
    if order:
        # The controllable canonical form, with the held signal as one more state.
        system = np.eye(order + 1, k=1)
        system[order - 1, :order] = -ratio.denominator[:-1].astype(float)
        system, (scale, _) = scipy.linalg.matrix_balance(system, permute=False, separate=True)
        whole, part = (
            scale[:, None] * scipy.linalg.expm(system * time) / scale for time in (1, 1 - late)
        )
        response[0], x = rest @ part[: len(rest), -1], part[:-1, :-1] @ whole[:-1, -1]
        for j in range(1, count):
            response[j], x = rest @ x[: len(rest)], whole[:-1, :-1] @ x
    response[0] += direct[0]
    return response
