"""A commented problem file to start from, written for one log."""

from __future__ import annotations

import contextlib
import keyword
import math
import os
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.table import Table, check_value_count, without_unit
from kmpc_opt.logs.formats.detection import read_table
from kmpc_opt.logs.records import Segment, resample_run
from kmpc_opt.logs.runs import Run, read_run
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.starter.roles import AMBIENT, Roles, guess_roles
from kmpc_opt.starter.timing import guess_clock, guess_unit, intended_step
from kmpc_opt.starter.tuning import (
    choose_multiple,
    covered,
    decimals,
    operating_points,
    unmoved_states,
)

_RESERVED = {"k", "e", "pi", "random", "uniform", "min", "max", "abs", "sign", *dir(math)}
"""Names that mean something else in an expression."""

_TEMPLATE = """\
# Everything here is a guess from the log. Check the roles, limits and set-points, then look at
# the model with `kmpc fit` and close the loop with `kmpc run`.

sample_time = {sample_time!r}   # {rate}

[data]
files = [{file}]   # one file a run, relative to this file
{options}

[states]   # what is measured. The limits are the range that the log covers: put in the real ones
{states}

[inputs]   # what the controller sets
{inputs}
{unused}
[model]
state_delays = "auto"   # or a list of steps, such as [2]
input_delay = "auto"    # or a number of steps, or a list of them
{bound}
[controller]
horizon = 30
offset_free = [{held}]   # held at the set-point under a lasting load; one for each input
recover = true   # from outside the limits, steer back
scale = "auto"   # the largest share of the uncertainty, up to 1, that leaves a feasible design
"""

_REPLAYED = """\
# A tube for this log's worst errors leaves too little room. This one is sized to hold that
# share of the steps, so it guarantees nothing. Remove both lines to have the worst case.
bound = "replayed"
coverage = 0.99
"""


@dataclass(frozen=True, eq=False)
class Starter:
    """The guesses. The states come first, and a set-point that is NaN is left to ``"auto"``."""

    file: str
    options: DataSpec
    sample_time: float
    rate: str
    columns: list[str]
    limits: list[tuple[float, float]]
    initial: Array
    setpoint: Array
    unused: list[tuple[str, str]]
    notes: list[str]
    replayed: bool = False

    @property
    def text(self) -> str:
        names = _identifiers(self.columns)
        entries = [
            f"{name} = {{ column = {_quoted(column)}, limits = {list(limits)}"
            for name, column, limits in zip(names, self.columns, self.limits, strict=True)
        ]
        count = len(self.initial)
        for i, (low, high) in enumerate(self.limits[:count]):
            for key, value in (("initial", self.initial[i]), ("setpoint", self.setpoint[i])):
                if not math.isnan(value):
                    entries[i] += f", {key} = {round(float(value), decimals(high - low))!r}"
                elif key == "setpoint":
                    entries[i] += ', setpoint = "auto"'
        options = self.options.model_dump(exclude_none=True, exclude={"files"})
        unused = [f"#   {_quoted(name)}: {_visible(why)}\n" for name, why in self.unused]
        return _TEMPLATE.format(
            sample_time=self.sample_time,
            rate=self.rate,
            file=_quoted(self.file),
            options="\n".join(
                f"{key} = {_quoted(value) if isinstance(value, str) else repr(value).lower()}"
                for key, value in options.items()
            ),
            states="\n".join(f"{entry} }}" for entry in entries[:count]),
            inputs="\n".join(f"{entry} }}" for entry in entries[count:]),
            bound=_REPLAYED * self.replayed,
            held=", ".join(map(_quoted, names[: min(count, len(names) - count)])),
            unused="".join(["\n# Columns left out:\n", *unused]) if unused else "",
        )


def starter_problem(
    log: Path,
    destination: Path | None = None,
    *,
    states: Sequence[str] = (),
    inputs: Sequence[str] = (),
    time: str | None = None,
    sample_time: float | None = None,
) -> str:
    """The text of a problem file that is to be saved at ``destination``.

    ``states``, ``inputs`` and ``time`` name columns. What is not given is guessed.
    """
    return guess_starter(log, destination, states, inputs, sample_time, DataSpec(time=time)).text


def guess_starter(
    log: Path,
    destination: Path | None,
    states: Sequence[str],
    inputs: Sequence[str],
    sample_time: float | None,
    options: DataSpec,
) -> Starter:
    if sample_time is not None and not 0 < sample_time < math.inf:
        raise InputError(f"the sample time is {sample_time}. Give a positive number of seconds.")
    time = options.time
    notes = list[str]()
    table = read_table(log, options, [*states, *inputs, *([time] if time else [])])
    named = [table.find(name) for name in (*states, *inputs)]
    # Unless both roles are given, every column is read in order to guess them.
    used = len(named) + (time is not False) if states and inputs else len(table.names)
    advice = "" if states and inputs else " with --state and --input"
    check_value_count(table.source, table.row_count, used, advice)
    clock = table.find(time) if time else None if time is False else guess_clock(table, named)
    if clock is None:
        options = options.model_copy(update={"time": False})
        if sample_time is None:
            notes.append("No clock is used, so rows count as 1 s. Give --time or --sample-time.")
    else:
        unit, notes = guess_unit(table, clock, options)
        options = options.model_copy(update={"time": table.names[clock], "time_unit": unit})

    roles = guess_roles(table, clock, states, inputs, options.decimal)
    run, step, segments = _sampled(table, options, roles, sample_time)
    if not states and (
        idle := [roles.states[i] for i in unmoved_states(segments, len(roles.states))]
    ):
        kept = [i for i in roles.states if i not in idle]
        roles = Roles(kept, roles.inputs, roles.unused | dict.fromkeys(idle, AMBIENT))
        run, step, segments = _sampled(table, options, roles, sample_time)
    unused = [(table.names[i], why) for i, why in roles.unused.items()]
    notes += [f"{log.name}: {note}" for note in run.notes]
    notes += [f"Left out {name!r}: {why}." for name, why in unused if name and why != "not chosen"]

    initial, setpoint = operating_points(segments, len(roles.states))
    # Each input can hold one state at will. The others settle where they must.
    setpoint = np.where(np.arange(len(setpoint)) < len(roles.inputs), setpoint, np.nan)
    rate = "the log has no clock: put in the seconds between its rows"
    return Starter(
        file=_relative(log, destination),
        options=options,
        sample_time=step,
        rate=f"seconds; the log has a row every {run.step:.3g} s" if run.clock else rate,
        columns=[table.names[i] for i in roles.states + roles.inputs],
        limits=[covered(signal) for signal in np.vstack([part.values for part in segments]).T],
        initial=initial,
        setpoint=setpoint,
        unused=unused,
        notes=notes,
    )


def _sampled(
    table: Table, options: DataSpec, roles: Roles, sample_time: float | None
) -> tuple[Run, float, list[Segment]]:
    columns = [table.names[i] for i in roles.states + roles.inputs]
    count = len(roles.states)
    run = read_run(table, options, columns, range(count, len(columns)))
    step = float(sample_time or _sample_time(run, count))
    segments, _ = resample_run(run, 0, np.arange(len(columns)) >= count, step, options.max_gap)
    values = np.vstack([segment.values for segment in segments])
    for column, signal in zip(columns, values.T, strict=True):
        if not np.ptp(signal):
            raise InputError(
                f"{table.source}: {column!r} never varies (always {signal[0]:g}), so the log says "
                "nothing about it. Choose another column, or record a log in which it changes."
            )
    return run, step, segments


def _sample_time(run: Run, count: int) -> float:
    if not run.clock:
        return 1.0
    multiple = choose_multiple(run.values[:, :count], run.values[:, count:])
    return float(f"{intended_step(run.times) * multiple:.6g}")


def _relative(log: Path, destination: Path | None) -> str:
    folder = Path.cwd() if destination is None else destination.parent
    path = log.parent.resolve() / log.name
    with contextlib.suppress(ValueError):  # No relative path leads to another drive.
        path = Path(os.path.relpath(path, folder.resolve()))
    return path.as_posix()


def _identifiers(columns: Sequence[str]) -> list[str]:
    """
    >>> _identifiers(["Heater 1 (%)", "Höhe", "2nd", "in", "T [K]", "T [°C]", "温度"])
    ['Heater_1', 'Hohe', 'x_2nd', 'in_', 'T', 'T_2', 'signal']
    """
    names: list[str] = []
    for column in columns:
        plain = unicodedata.normalize("NFKD", without_unit(column)).encode("ascii", "ignore")
        stem = "_".join(re.findall(r"[A-Za-z0-9]+", plain.decode())) or "signal"
        if stem[0].isdigit():
            stem = f"x_{stem}"
        if keyword.iskeyword(stem) or stem in _RESERVED:
            stem += "_"
        options = (stem if n == 1 else f"{stem}_{n}" for n in range(1, len(columns) + 1))
        names.append(next(option for option in options if option not in names))
    return names


def _visible(text: str) -> str:
    """The text on one line, with TOML's escapes for what does not print."""
    return "".join(c if c.isprintable() else f"\\U{ord(c):08X}" for c in text)


def _quoted(text: str) -> str:
    return '"' + _visible(text.replace("\\", "\\\\").replace('"', '\\"')) + '"'
