"""How a simulation treats its controller: references, noise, previews and operators' actions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import RANDOM, Expression
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import Spec
from kmpc_opt.simulation.calls import Call, Restart
from kmpc_opt.size_limits import MAX_DELAY

ByStep = Callable[[int, Array], Array]
"""Maps a step, and the true state or the returned input there, to a row or to rows."""
Signals = Callable[[int, Array], dict[str, Array]]
"""Maps a step and the true state there to the ``signals`` that the controller is given."""
Ahead = Callable[[int], Mapping[str, Array]]
"""Maps a step to the values that it is shown of each reference, from the next step on."""

_LONGEST_PAST = MAX_DELAY + 1
"""A restart passes this many rows of the past, which is more than any controller reads."""
_STREAM = 5
"""This keeps the script's random numbers apart from the others that one seed gives."""


@dataclass(frozen=True, eq=False)
class Script:
    """The default is an exact sensor, and a plain step at each sample.

    ``references`` has a column for each state and then each output, with NaN where nothing is
    asked. It has a row for each step, and goes on as far as the last step's previews reach. Each
    step is shown the true previews, unless ``ahead`` says what it is shown in their place.

    ``error`` gives the sensor's error, and ``signals`` the measured disturbances with their
    previews. ``wanted`` holds the input to filter at the steps that call the filter.

    The sample is lost at the steps in ``lost``, and the controller is reset and given its past at
    those in ``restarts``. At the steps in ``overridden`` the plant gets what ``override`` makes of
    the returned input, and the next call reports that as ``applied``.
    """

    references: Array | None = None
    error: ByStep | None = None
    signals: Signals | None = None
    wanted: Mapping[int, Array] = field(default_factory=dict)
    lost: frozenset[int] = frozenset()
    restarts: frozenset[int] = frozenset()
    overridden: frozenset[int] = frozenset()
    override: ByStep = lambda _, u: u
    ahead: Ahead | None = None

    def keywords(self, spec: Spec, k: int, x: Array) -> dict[str, Any]:
        """The ``reference`` and ``signals`` of step k, at which the true state is x."""
        keywords: dict[str, Any] = {}
        if reference := self._reference(spec, k):
            keywords["reference"] = reference
        if self.signals is not None and (signals := self.signals(k, x)):
            keywords["signals"] = signals
        return keywords

    def asked(self, spec: Spec, rows: int) -> Array:
        """The first rows of ``references``, with NaN for those that it does not have."""
        table = np.full((rows, len(spec.tracked)), np.nan)
        if self.references is not None:
            table[: len(self.references)] = self.references[:rows]
        return table

    def shown_ahead(self, spec: Spec, k: int) -> Mapping[str, Array] | None:
        """What step k is shown of the references to come, or None in a run with no previews."""
        if self.ahead is not None:
            return self.ahead(k)
        if self.references is None:
            return None
        columns = zip(spec.tracked.items(), self.references[k + 1 :].T, strict=True)
        return {
            name: later[: item.preview] for (name, item), later in columns if item.preview
        } or None

    def _reference(self, spec: Spec, k: int) -> dict[str, float | Array]:
        """Each reference now, followed by its preview if it has one."""
        if self.references is None:
            return {}
        now = self.references[k]
        ahead = self.shown_ahead(spec, k)
        # A controller keeps its reference until it is given another one, or is reset.
        is_fresh = k == 0 or k in self.restarts or ahead is not None
        if not is_fresh and np.array_equal(now, self.references[k - 1], equal_nan=True):
            return {}
        return {
            name: np.r_[value, ahead[name]] if ahead and name in ahead else value
            for name, value in zip(spec.tracked, now.tolist(), strict=True)
            if not np.isnan(value)
        }

    def call(
        self, spec: Spec, x: Array, readings: Sequence[Array], inputs: Sequence[Array]
    ) -> Call:
        """The call for the last of the sensor's ``readings``, at which the true state is x.

        ``inputs`` begins with the one before the start, so it is as long as ``readings``.
        """
        k = len(readings) - 1
        keywords = self.keywords(spec, k, x)
        restart = None
        if k in self.restarts:
            restart = Restart(_padded(readings[:-1]), _padded(inputs), k)
        elif k - 1 in self.overridden:
            keywords["applied"] = inputs[-1]
        measurement = None if k in self.lost else readings[-1]
        return Call(measurement, keywords, self.wanted.get(k), restart)


def _padded(rows: Sequence[Array]) -> Array:
    """The newest rows. The oldest one has always stood."""
    return np.array([rows[max(i, 0)] for i in range(len(rows) - _LONGEST_PAST, len(rows))])


def stated_script(problem: Problem, steps: int, seed: int, table: Array | None = None) -> Script:
    """The problem's own, with noise that is uniform within its bounds.

    The measured disturbances follow ``table``, or else their signals.
    """
    spec = problem.spec
    rng = np.random.default_rng([seed, _STREAM])
    references = _stated_references(problem, steps, rng)
    noise = np.array([state.noise for state in spec.states.values()])
    error = row_of(rng.uniform(-noise, noise, (steps, len(noise)))) if noise.any() else None
    signals = None
    if measured_columns(spec):
        signals = _stated_signals(problem, steps, rng) if table is None else previews(spec, table)
    return Script(references, error, signals)


def row_of(table: Array) -> ByStep:
    return lambda k, _: table[k]


def measured_columns(spec: Spec) -> dict[str, int]:
    """Each measured disturbance's place among all the disturbances."""
    return {name: i for i, (name, item) in enumerate(spec.disturbances.items()) if item.measured}


def previews(spec: Spec, table: Array) -> Signals:
    """Shows each measured column of a table of disturbances as far ahead as its ``preview``."""
    columns = measured_columns(spec)
    return lambda k, _: {
        name: table[k : k + spec.disturbances[name].preview + 1, i] for name, i in columns.items()
    }


def longest_preview(spec: Spec) -> int:
    """How many steps ahead any reference is seen."""
    return max(item.preview for item in spec.tracked.values())


def _stated_references(problem: Problem, steps: int, rng: np.random.Generator) -> Array | None:
    spec = problem.spec
    formulas = problem.references
    if not formulas:
        return None
    table = np.full((steps + longest_preview(spec), len(spec.tracked)), np.nan)
    for column, (name, item) in zip(table.T, spec.tracked.items(), strict=True):
        if name in formulas:
            rows = steps + item.preview
            where = f"{problem.source}: {spec.table_of(name)}.{name}.reference"
            column[:rows] = _by_step(formulas[name], rows, rng, where)
    return table


def _stated_signals(problem: Problem, steps: int, rng: np.random.Generator) -> Signals:
    spec = problem.spec
    rows = steps + max(item.preview for item in spec.disturbances.values())
    table = np.zeros((rows, len(spec.disturbances)))
    formulas = problem.signals
    reading_states = {}
    for name, i in measured_columns(spec).items():
        where = f"{problem.source}: disturbances.{name}"
        if formulas[i].uses <= {("k", 0)}:
            table[:, i] = _by_step(formulas[i], rows, rng, f"{where}.signal")
        elif spec.disturbances[name].preview:
            raise InputError(f"{where}: a signal that reads a state has no preview. Remove one.")
        else:
            reading_states[i] = formulas[i]
    shown = previews(spec, table)

    def signals(k: int, x: Array) -> dict[str, Array]:
        values: dict[Any, Any] = {("k", 0): np.float64(k), RANDOM: rng}
        values |= {(name, 0): value for name, value in zip(spec.states, x, strict=True)}
        for i, formula in reading_states.items():
            table[k, i] = formula.evaluate(values)
        return shown(k, x)

    return signals


def _by_step(formula: Expression, steps: int, rng: np.random.Generator, where: str) -> Array:
    with np.errstate(all="ignore"):
        values = [formula.evaluate({("k", 0): np.float64(k), RANDOM: rng}) for k in range(steps)]
    for k in np.flatnonzero(~np.isfinite(values)):
        raise InputError(f"{where} is not finite at step {k}. Mend the expression.")
    return np.array(values)
