"""Guessing which columns of a log are inputs and which are states."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.logs.cells import is_stamp, is_word
from kmpc_opt.logs.clock import is_clock_name, name_words
from kmpc_opt.logs.numeric import NumberReader, is_switch
from kmpc_opt.logs.table import Table, without_unit

_SETPOINT = re.compile(r"\b(set ?point|sp|tsp|ref|reference|target|soll(wert)?)\b")
_MEASURED = re.compile(r"\b(temp\w*|pressure|level|position|angle|pv|measured|sensor)\b")
_ACTUATOR = re.compile(
    r"\b(heater|heating|cooler|valve|pump|fan|power|pwm|duty|throttle|torque|force|input|"
    r"command|cmd|control|mv|op)\b|^[uq]$"
)


@dataclass(frozen=True)
class Roles:
    """Columns by position. ``unused`` says why each of the others was passed over."""

    states: list[int]
    inputs: list[int]
    unused: dict[int, str]


def guess_roles(
    table: Table, clock: int | None, states: Sequence[str], inputs: Sequence[str]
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
    verdicts = dict.fromkeys(others, "not chosen") if states and inputs else _judge(table, others)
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
                f"Name the {option}, or record a log in which the inputs change."
            )
    return Roles(chosen["state"], chosen["input"], unused)


def _judge(table: Table, positions: list[int]) -> dict[int, str]:
    """For each column "state", "input", or the reason that it is neither."""
    verdicts = {i: _judge_header(table, i) for i in positions}
    open_positions = [i for i, verdict in verdicts.items() if not verdict]
    if open_positions:
        columns = table.load(open_positions).columns
        numbers = NumberReader(columns, None, table.semicolons)
        for i, column in zip(open_positions, columns, strict=True):
            try:
                verdicts[i] = _judge_values(column.name, numbers(column))
            except InputError as error:
                verdicts[i] = str(error).removeprefix(f"{table.source}, ").rstrip(".")
    return verdicts


def _judge_header(table: Table, position: int) -> str:
    name, preview = table.names[position], table.preview[position]
    if not name:
        return "has no name"
    if table.names.count(name) > 1:
        return "shares its name with another column"
    if is_clock_name(name) or any(map(is_stamp, preview)):
        return "a clock"
    if 2 * sum(is_word(cell) and not is_switch(cell) for cell in preview) > len(preview):
        return "text"
    return ""


def _judge_values(name: str, cells: Array) -> str:
    values = cells[~np.isnan(cells)]
    if 2 * len(values) < len(cells) or len(values) < 2:
        return "mostly empty"
    changes = np.diff(values)
    jumps = np.abs(changes[changes != 0])
    words = " ".join(name_words(without_unit(name)))
    if not len(jumps):
        return f"never varies (always {values[0]:g})"
    if _SETPOINT.search(words):
        return "a set-point"
    if np.allclose(changes, changes[0], rtol=1e-6, atol=0):
        return "a counter"
    if _ACTUATOR.search(words) and not _MEASURED.search(words):
        return "input"
    # A coarse sensor also rests most of the time, but then moves by a small part of its range.
    stepwise = len(jumps) < 0.6 * len(changes) and np.median(jumps) > 0.15 * np.ptp(values)
    return "input" if stepwise else "state"
