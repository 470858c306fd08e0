"""What a simulation tells its controller, beside the state: references, noise and signals."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import RANDOM, Expression
from kmpc_opt.problem.problem import Problem

ByStep = Callable[[int, Array], Array]
"""Maps a step and the true state there to a row, or to rows from that step on."""


@dataclass(frozen=True, eq=False)
class Script:
    """``references`` has a row for each step, with NaN for a state of which nothing is asked.

    ``error`` gives the sensor's error. ``ahead`` gives all the disturbances from a step on, of
    which those that are measured count. Each is None where the problem has no use for it.
    """

    references: Array | None = None
    error: ByStep | None = None
    ahead: ByStep | None = None

    def keywords(self, problem: Problem, k: int, x: Array) -> dict[str, Any]:
        """Those of ``Controller.step``. A reference is passed when it changes."""
        spec = problem.spec
        given = {}
        if self.references is not None:
            now = self.references[k]
            if not (k and np.array_equal(now, self.references[k - 1], equal_nan=True)):
                pairs = zip(spec.states, now.tolist(), strict=True)
                if asked := {name: value for name, value in pairs if not np.isnan(value)}:
                    given["reference"] = asked
        if self.ahead is not None:
            rows = self.ahead(k, x)
            given["signals"] = {
                name: rows[: item.preview + 1, i]
                for i, (name, item) in enumerate(spec.disturbances.items())
                if item.measured
            }
        return given


def stated_script(problem: Problem, steps: int, seed: int, table: Array | None = None) -> Script:
    """The problem's own, with noise that is uniform within its bounds.

    The measured disturbances follow ``table``, or else their signals.
    """
    spec = problem.spec
    rng = np.random.default_rng([seed, 5])
    references = None
    error = None
    ahead = None
    if formulas := problem.references:
        references = np.full((steps, len(spec.states)), np.nan)
        for name, formula in formulas.items():
            column = _by_step(formula, steps, rng, f"{problem.source}: states.{name}.reference")
            references[:, list(spec.states).index(name)] = column
    noise = np.array([state.noise for state in spec.states.values()])
    if noise.any():
        error = row_of(rng.uniform(-noise, noise, (steps, len(noise))))
    if any(item.measured for item in spec.disturbances.values()):
        ahead = _measured(problem, steps, rng) if table is None else rows_of(table)
    return Script(references, error, ahead)


def row_of(table: Array) -> ByStep:
    return lambda k, _: table[k]


def rows_of(table: Array) -> ByStep:
    return lambda k, _: table[k:]


def _measured(problem: Problem, steps: int, rng: np.random.Generator) -> ByStep:
    spec = problem.spec
    live = {}
    steps += max(item.preview for item in spec.disturbances.values())
    table = np.zeros((steps, len(spec.disturbances)))
    for i, ((name, item), signal) in enumerate(
        zip(spec.disturbances.items(), problem.signals, strict=True)
    ):
        where = f"{problem.source}: disturbances.{name}"
        if item.measured and signal.uses <= {("k", 0)}:
            table[:, i] = _by_step(signal, steps, rng, f"{where}.signal")
        elif item.preview:
            raise InputError(f"{where}: a signal that reads a state has no preview. Remove one.")
        elif item.measured:
            live[i] = signal

    def ahead(k: int, x: Array) -> Array:
        values: dict[Any, Any] = {("k", 0): np.float64(k), RANDOM: rng}
        values |= {(name, 0): value for name, value in zip(spec.states, x, strict=True)}
        for i, signal in live.items():
            table[k, i] = signal.evaluate(values)
        return table[k:]

    return ahead


def _by_step(formula: Expression, steps: int, rng: np.random.Generator, where: str) -> Array:
    with np.errstate(all="ignore"):
        values = [formula.evaluate({("k", 0): np.float64(k), RANDOM: rng}) for k in range(steps)]
    for k in np.flatnonzero(~np.isfinite(values)):
        raise InputError(f"{where} is not finite at step {k}. Mend the expression.")
    return np.array(values)
