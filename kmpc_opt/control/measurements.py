"""Reads what a caller passes as one value of each signal, or as a table of them.

What has names for labels is read by them, and never by position.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import describe_point


def measurement(x: Any, names: tuple[str, ...], label: str = "The measurement") -> Array:
    if type(x) not in (np.ndarray, list):
        x = _by_name(x, label, names)
    try:
        state = np.asarray(x)
        if state.dtype.kind not in "fiu":
            raise TypeError
    except (TypeError, ValueError):
        raise InputError(
            f"{label} {x!r:.60} is not an array of real numbers. Pass ({', '.join(names)})."
        ) from None
    if state.shape != (len(names),):
        if state.shape or len(names) > 1:
            raise InputError(
                f"{label} has shape {state.shape}, and should have shape "
                f"({len(names)},). Pass ({', '.join(names)})."
            )
        state = state.reshape(1)
    if not math.isfinite(sum(state.tolist())):
        raise InputError(
            f"{label} is not finite (NaN or infinite): {describe_point(names, state)}. "
            "It was not used; pass a finite one."
        )
    return state.astype(float, copy=False)


def past_rows(values: Any, label: str, count: int, names: tuple[str, ...]) -> Array | None:
    """The newest ``count`` rows of a table of past values."""
    if values is None:
        return None
    wanted = f"Pass at least {count} row(s) of ({', '.join(names)}), oldest first."
    table = table_of(values, label, count, names, wanted)
    return table[len(table) - count :]


def table_of(values: Any, label: str, least: int, names: tuple[str, ...], wanted: str) -> Array:
    """At least ``least`` finite rows, with a column for each name. ``wanted`` ends each error."""
    columns = _by_name(values, label, names)
    by_column = columns is not values
    if isinstance(values, list | tuple) and not by_column:
        columns = [_by_name(row, label, names) for row in values]
    try:
        if np.iscomplexobj(columns):
            raise TypeError
        table = np.array(columns, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{label} is not a table of numbers. {wanted}") from None
    if by_column:
        table = np.atleast_2d(table.T) if names else np.zeros((least, 0))
    if table.ndim == 1 and names and (len(names) == 1 or not table.size):
        table = table.reshape(-1, len(names))
    if table.ndim != 2 or table.shape[1] != len(names) or len(table) < least:
        raise InputError(f"{label} has shape {table.shape}. {wanted}")
    if not np.isfinite(table).all():
        raise InputError(f"{label} is not finite (NaN or infinite). {wanted}")
    return table


def _by_name(values: Any, label: str, names: tuple[str, ...]) -> Any:
    """The entries or columns in the order of ``names``, or ``values`` itself if it has no names."""
    if hasattr(values, "_asdict"):
        values = values._asdict()
    labels = _labels(values)
    named = isinstance(values, Mapping) or any(isinstance(key, str) for key in labels)
    if named:
        for name in names:
            if labels.count(name) > 1:
                raise InputError(f"{label} has the label {name!r} more than once. Keep one.")
            if name not in labels:
                others = ", ".join([repr(key) for key in labels if key not in names][:8])
                raise InputError(
                    f"{label} has no label {name!r}{f', but has {others}' if others else ''}. "
                    f"Use the names ({', '.join(names)}), or pass plain numbers in that order."
                )
        values = [values[name] for name in names]
    parts = values if isinstance(values, list | tuple) else [values]
    if any(np.ma.isMaskedArray(part) and np.ma.is_masked(part) for part in parts):
        raise InputError(f"{label} has a masked entry. It was not used; pass every value.")
    return values


def _labels(values: Any) -> list[Any]:
    """Those of a table, a mapping, a pandas row or a NumPy record."""
    if hasattr(values, "columns"):
        return list(values.columns)
    if hasattr(values, "keys"):
        return list(values.keys())
    return list(getattr(getattr(values, "dtype", None), "names", None) or ())
