"""Reads the references and the measured disturbances that a step is given by name."""

from __future__ import annotations

from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError, suggest
from kmpc_opt.problem.schema import Spec
from kmpc_opt.registry import able_to


def references(given: Any, spec: Spec) -> Array | None:
    """A row for each step from now, and a column for each state and output.

    A column's last value holds on, and it is NaN where nothing is asked.
    """
    if spec.controller.terminal and not spec.tracks:
        raise InputError(
            "A reference needs a design with controller.tracking = true, which "
            f"{able_to('any_key')} honours."
        )
    names = list(spec.tracked)
    values = _by_name(given, "reference", names, "state or output" if spec.outputs else "state")
    table = np.full((max(map(len, values.values()), default=0), len(names)), np.nan)
    for name, column in values.items():
        table[:, names.index(name)] = column[-1]
        table[: len(column), names.index(name)] = column
    return table if values else None


def signals(given: Any, spec: Spec) -> Array | None:
    """A row for each step from now, with NaN for a disturbance that is not known there."""
    measured = [name for name, item in spec.disturbances.items() if item.measured]
    if not measured:
        raise InputError("signals needs a design with a disturbance that has measured = true.")
    values = _by_name(given, "signals", measured, "measured disturbance")
    table = np.full((max(map(len, values.values()), default=0), len(spec.disturbances)), np.nan)
    for name, column in values.items():
        table[: len(column), list(spec.disturbances).index(name)] = column
    return table if values else None


def _by_name(given: Any, label: str, names: list[str], what: str) -> dict[str, Array]:
    if not hasattr(given, "items"):
        raise InputError(f'{label} is {given!r:.60}. Pass a dict, such as {{"{names[0]}": 0.1}}.')
    values = {}
    for name, value in given.items():
        if name not in names:
            raise InputError(f"{label}: {name!r} is no {what}. {suggest(str(name), names)}")
        try:
            column = np.atleast_1d(np.asarray(value))
        except ValueError:
            column = np.zeros(0)
        if column.dtype.kind not in "fiu" or column.ndim > 1 or not column.size:
            raise InputError(f"{label}: {name} is {value!r:.60}. Pass real numbers.")
        if not np.isfinite(column).all() or np.ma.is_masked(value):
            raise InputError(
                f"{label}: {name} is not finite (NaN or infinite). The step was not taken; pass a "
                "finite value."
            )
        values[name] = column.astype(float)
    return values
