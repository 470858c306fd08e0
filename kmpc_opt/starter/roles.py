"""Guessing which columns of a log are inputs and which are states."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.columns.cells import is_duration, is_missing, is_stamp, is_word
from kmpc_opt.logs.columns.clock import is_clock_name, name_words
from kmpc_opt.logs.columns.numeric import NumberReader, is_switch
from kmpc_opt.logs.columns.table import Table, without_unit

_SETPOINT = re.compile(r"\b(set ?point|sp|tsp|ref|reference|target|soll(wert)?)\b")
_MEASURED = re.compile(r"\b(temp\w*|pressure|level|position|angle|pv|measured|sensor)\b")
_ACTUATOR = re.compile(
    r"\b(heater|heating|cooler|valve|pump|fan|power|pwm|duty|throttle|torque|force|input|"
    r"command|cmd|control|mv|op)\b|^[uq]$"
)
_AMBIENT = re.compile(
    r"\b(t?amb(ient|iente)?|outdoors?|outside|weather|environment(al)?|t?env|umgebung\w*|au(ss|ß)en\w*)\b"
)
AMBIENT = "the surroundings, it seems, which no input moves"

_MOST_STEPPING_ROWS = 0.6
_LEAST_STEP = 0.15
"""An input changes in under the first share of the rows, by over the second share of its range."""


@dataclass(frozen=True)
class Roles:
    """Columns by position. ``unused`` says why each of the others was passed over."""

    states: list[int]
    inputs: list[int]
    unused: dict[int, str]


def guess_roles(
    table: Table,
    clock: int | None,
    states: Sequence[str],
    inputs: Sequence[str],
    decimal: str | None,
) -> Roles:
    """Keep the ``states`` and ``inputs`` that are named, and guess those that are not."""
    given = {"state": list(map(table.find, states)), "input": list(map(table.find, inputs))}
    taken = [clock, *given["state"], *given["input"]]
    if twice := [i for i in taken if i is not None and taken.count(i) > 1]:
        raise InputError(
            f"{table.source}: column {table.names[twice[0]]!r} is named twice. "
            "Make it a state, an input or the clock."
        )
    others = [i for i in range(len(table.names)) if i not in taken]
    verdicts = dict.fromkeys(others, "not chosen")
    if not (states and inputs):
        verdicts = _judge(table, others, decimal, bool(states))
    ambient = [
        i
        for i in others
        if verdicts[i] in given
        and _AMBIENT.search(words := _words(table.names[i]))
        and not _ACTUATOR.search(words)
    ]
    if states or any(verdicts[i] == "state" for i in others if i not in ambient):
        verdicts |= dict.fromkeys(ambient, AMBIENT)
    chosen = {
        role: named or [i for i, verdict in verdicts.items() if verdict == role]
        for role, named in given.items()
    }
    if inputs and not chosen["state"]:  # With the inputs known, whatever else varies is a state.
        chosen["state"] = [i for i, verdict in verdicts.items() if verdict == "input"]
    unused = {
        i: "not chosen" if verdict in chosen else verdict
        for i, verdict in verdicts.items()
        if i not in chosen["state"] + chosen["input"]
    }
    for role, option in (("input", "inputs"), ("state", "states")):
        if not chosen[role]:
            found = "; ".join(
                f"{table.names[i]!r}: {'looks like a measurement' if why == 'state' else why}"
                for i, why in verdicts.items()
            )
            raise InputError(
                f"{table.source}: no column looks like one of the {option} ({found}). "
                f"Name each with --{role} COLUMN, or record a log in which the inputs change. "
                f"{table.advice}".rstrip()
            )
    return Roles(chosen["state"], chosen["input"], unused)


def _judge(
    table: Table, positions: list[int], decimal: str | None, states_known: bool
) -> dict[int, str]:
    """For each column "state", "input", or the reason that it is neither."""
    verdicts = {i: _judge_header(table, i) for i in positions}
    open_positions = [i for i, verdict in verdicts.items() if not verdict]
    if open_positions:
        columns = table.load(open_positions).columns
        numbers = NumberReader(columns, decimal, table.semicolons)
        for i, column in zip(open_positions, columns, strict=True):
            try:
                verdicts[i] = _judge_values(column.name, numbers(column))
            except InputError as error:
                # To go on without what may be a state or an input would give another plant.
                words = _words(column.name)
                if _ACTUATOR.search(words) or not (states_known or _SETPOINT.search(words)):
                    raise InputError(
                        f"{error} To do without that column, name the others with --state and "
                        "--input."
                    ) from None
                verdicts[i] = str(error).removeprefix(f"{table.source}, ").rstrip(".")
    return verdicts


def _words(name: str) -> str:
    return " ".join(name_words(without_unit(name)))


def _judge_header(table: Table, position: int) -> str:
    name = table.names[position]
    preview = table.preview[position]
    if not name:
        return "has no name"
    if table.names.count(name) > 1:
        return "shares its name with another column"
    # Beside the clock, a plain t is more likely a temperature.
    if (name != "t" and is_clock_name(name)) or any(
        is_stamp(cell) or is_duration(cell) for cell in preview
    ):
        return "a clock"
    words = [
        cell for cell in preview if is_word(cell) and not (is_switch(cell) or is_missing(cell))
    ]
    if 2 * len(words) > len(preview):
        return f"text, such as {words[0][:20]!r}"
    return ""


def _judge_values(name: str, cells: Array) -> str:
    values = cells[~np.isnan(cells)]
    if 2 * len(values) < len(cells) or len(values) < 2:
        return "mostly empty"
    changes = np.diff(values)
    jumps = np.abs(changes[changes != 0])
    words = _words(name)
    if not len(jumps):
        return f"never varies (always {values[0]:g})"
    if _SETPOINT.search(words):
        return "a set-point"
    if np.allclose(changes, changes[0], rtol=1e-6, atol=0):
        return "a counter"
    if name == "t" and (changes > 0).all():
        return "a clock"
    if _ACTUATOR.search(words) and not _MEASURED.search(words):
        return "input"
    # A coarse sensor also rests most of the time, but then moves by a small part of its range.
    rests = len(jumps) < _MOST_STEPPING_ROWS * len(changes)
    return "input" if rests and np.median(jumps) > _LEAST_STEP * np.ptp(values) else "state"
