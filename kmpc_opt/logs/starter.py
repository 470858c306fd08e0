"""A commented problem file to start from, written for one log."""

from __future__ import annotations

import contextlib
import keyword
import math
import os
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.logs.clock import find_clock
from kmpc_opt.logs.formats import read_table
from kmpc_opt.logs.records import resample_run
from kmpc_opt.logs.roles import guess_roles
from kmpc_opt.logs.runs import Run, read_run
from kmpc_opt.logs.spec import DataSpec
from kmpc_opt.logs.table import without_unit
from kmpc_opt.logs.tuning import choose_multiple, covered, operating_points

_RESERVED = {"k", "e", "pi", "random", "uniform", "min", "max", "abs", "sign", *dir(math)}
"""Names that mean something else in an expression."""

_TEMPLATE = """\
# Everything here is a guess from the log. Check the roles, limits and set-points, then look at
# the model with `kmpc fit` and close the loop with `kmpc run`.

sample_time = {sample_time!r}   # {rate}

[data]
files = [{file}]   # one file a run, relative to this file
{time}

[states]   # what is measured. The limits are the range that the log covers: put in the real ones
{states}

[inputs]   # what the controller sets
{inputs}
{unused}
[model]
state_delays = "auto"   # or a list of steps, such as [2]
input_delay = "auto"    # or a number of steps

[controller]
kind = "reach"
horizon = 30
scale = "auto"   # the largest share of the uncertainty, up to 1, that leaves a feasible design
"""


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
    if sample_time is not None and not 0 < sample_time < math.inf:
        raise InputError(f"the sample time is {sample_time}. Give a positive number of seconds.")
    table = read_table(log, DataSpec(), [*states, *inputs, *([time] if time else [])])
    named = [table.find(name) for name in (*states, *inputs)]
    clock = table.find(time) if time else find_clock(table, named)
    roles = guess_roles(table, clock, states, inputs)
    columns = [table.names[i] for i in roles.states + roles.inputs]
    count = len(roles.states)

    run = read_run(table, DataSpec(time=False if clock is None else table.names[clock]), columns)
    sample_time = float(sample_time or _sample_time(run, count))
    segments, _ = resample_run(run, 0, np.arange(len(columns)) >= count, sample_time, None)
    values = np.vstack([segment.values for segment in segments])
    for column, signal in zip(columns, values.T, strict=True):
        if not np.ptp(signal):
            raise InputError(
                f"{table.source}: {column!r} never varies (always {signal[0]:g}), so the log says "
                "nothing about it. Choose another column, or record a log in which it changes."
            )

    entries = [
        f"{name} = {{ column = {_quoted(column)}, limits = {list(covered(signal))}"
        for name, column, signal in zip(_identifiers(columns), columns, values.T, strict=True)
    ]
    for i, (initial, setpoint) in enumerate(zip(*operating_points(segments, count), strict=True)):
        # Each input can hold one state at will. The others settle where they must.
        target = repr(setpoint) if i < len(roles.inputs) else '"auto"'
        entries[i] += f", initial = {initial!r}, setpoint = {target}"
    unused = [
        f"#   {_quoted(table.names[i])}: {_visible(why)}\n" for i, why in roles.unused.items()
    ]
    return _TEMPLATE.format(
        sample_time=sample_time,
        rate=f"seconds; the log has a row every {run.step:.3g} s"
        if run.clock
        else "the log has no clock: put in the seconds between its rows",
        file=_quoted(_relative(log, destination)),
        time=f"time = {_quoted(run.clock) if run.clock else 'false'}",
        states="\n".join(f"{entry} }}" for entry in entries[:count]),
        inputs="\n".join(f"{entry} }}" for entry in entries[count:]),
        unused="".join(["\n# Columns left out:\n", *unused]) if unused else "",
    )


def _sample_time(run: Run, count: int) -> float:
    if not run.clock:
        return 1.0
    # A jittery step of 1.002 s was meant to be 1 s; an exact one of 0.125 s stays as it is.
    jittery = np.median(np.abs(np.diff(run.times) - run.step)) > 1e-4 * run.step
    step = float(f"{run.step:.{2 if jittery else 4}g}")
    return float(f"{step * choose_multiple(run.values[:, :count], run.values[:, count:]):.6g}")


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
