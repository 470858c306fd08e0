"""``[dynamics]`` as read: each state's time derivative, with time counted in steps."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.problem.entries import formulas_of
from kmpc_opt.problem.schema import Signal, Spec
from kmpc_opt.size_limits import MAX_DELAY

TIME = "t", 0
_SAME_TIME = 1e-9
"""Times that differ by less than this share of a step differ by rounding alone."""
_LEAST_REACH = 0.1
"""An open side lies at least this share of a signal's size beyond its known values."""


@dataclass(frozen=True)
class Rates:
    """``formulas`` read (name, delay), where the delay need not be whole, and ``TIME``.

    ``ends`` holds the range of each state, input and disturbance, and ``centre`` a point in those.
    """

    formulas: Expression
    states: tuple[str, ...]
    inputs: tuple[str, ...]
    disturbances: tuple[str, ...]
    ends: tuple[tuple[float, float], ...]
    centre: tuple[float, ...]

    @classmethod
    def of(cls, spec: Spec, source: str) -> Rates:
        graph = Graph()
        step = spec.sample_time
        rows = []

        def in_steps(name: str, delay: float) -> int:
            if (name, delay) == TIME:
                return graph.total([(graph.signal(*TIME), step)])
            steps: Any = delay / step
            if steps > MAX_DELAY:
                raise InputError(
                    f"{where}: the delay {delay:g} of {name} is {steps:.4g} steps, past the limit "
                    f"of {MAX_DELAY}. Use a longer sample_time."
                )
            whole = abs(steps - round(steps)) < _SAME_TIME
            return graph.signal(name, round(steps) if whole else steps)

        table = "dynamics" if spec.state_space is None else "state_space"
        for name, formula in formulas_of(spec, table, source).items():
            where = f"{source}: {table}.{name}"
            rows.append(graph.total([(graph.include(formula, in_steps)[0], step)]))
        ends = [_finite_range(signal) for signal in spec.signals.values()]
        centre = [
            state.setpoint if state.setpoint != "auto" else (low + high) / 2
            for state, (low, high) in zip(spec.signals.values(), ends, strict=True)
        ]
        return cls(
            graph.expression(rows),
            *(tuple(spec.states), tuple(spec.inputs), tuple(spec.disturbances)),
            (*ends, *(item.ends for item in spec.disturbances.values())),
            (*centre, *(0.0 for _ in spec.disturbances)),
        )

    @property
    def n(self) -> int:
        return len(self.states)

    @property
    def names(self) -> tuple[str, ...]:
        return self.states + self.inputs + self.disturbances

    @cached_property
    def region(self) -> Array:
        """The states' lower ends, and their upper ends."""
        return np.array(self.ends[: self.n]).T

    @property
    def width(self) -> Array:
        return self.region[1] - self.region[0]

    def boxes(self, box: Array) -> dict[Any, Any]:
        """The range of all that the rates read, with the states in the box."""
        ranges = dict(zip(self.names, [*map(tuple, box.T), *self.ends[self.n :]], strict=True))
        keys = sorted(self.formulas.uses | {(name, 0) for name in self.states})
        return {key: ranges.get(key[0], (0.0, np.inf)) for key in keys}

    def delays(self, names: tuple[str, ...]) -> list[float]:
        """Those at which any of these signals is read, other than zero."""
        return sorted({delay for name, delay in self.formulas.uses if name in names and delay})

    def lags(self, names: tuple[str, ...]) -> tuple[int, ...]:
        """The whole steps back whose samples of these signals one step reads."""
        delays = {delay for name, delay in self.formulas.uses if name in names}
        lags = {rounded(delay) for delay in delays for rounded in (math.floor, math.ceil)}
        if names == self.states:
            # A delayed state is also read towards the next sample, as the step goes on.
            lags |= {0, *(max(lag - 1, 0) for lag in map(math.floor, delays))}
        return tuple(sorted(lags)) or (0,)

    @cached_property
    def breaks(self) -> tuple[float, ...]:
        """The times from 0 to 1 at which a delayed signal passes a sample."""
        return distinct_times([delay % 1 for delay in self.delays(self.names)])

    def __call__(self, values: Mapping[Any, Any], count: int) -> Array:
        return self.formulas.table(values, count)


def distinct_times(times: list[float]) -> tuple[float, ...]:
    """In order from 0 to 1, without those that differ by rounding alone."""
    kept = [0.0]
    for time in sorted(times):
        if kept[-1] + _SAME_TIME < time < 1 - _SAME_TIME:
            kept.append(time)
    return (*kept, 1.0)


def _finite_range(signal: Signal) -> tuple[float, float]:
    """A side can be open only where logs make the model, and the plant is merely simulated."""
    low, high = signal.admissible
    given = (low, high, getattr(signal, "setpoint", 0.0), getattr(signal, "initial", None))
    known = [value for value in given if isinstance(value, float) and np.isfinite(value)] or [0.0]
    reach = max(max(known) - min(known), _LEAST_REACH * max(map(abs, known))) or 1.0
    return (
        low if np.isfinite(low) else min(known) - reach,
        high if np.isfinite(high) else max(known) + reach,
    )
