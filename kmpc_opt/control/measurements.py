"""Reads what a caller passes as a measurement or as a table of past values."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import describe_point


def measurement(x: Any, names: tuple[str, ...]) -> Array:
    if hasattr(x, "keys") and all(name in x for name in names):  # a dict, or a pandas row
        x = [x[name] for name in names]
    try:
        state = np.asarray(x)
        if state.dtype.kind not in "fiu":
            raise TypeError
    except (TypeError, ValueError):
        raise InputError(
            f"The measurement {x!r:.60} is not an array of real numbers. Pass ({', '.join(names)})."
        ) from None
    if state.shape != (len(names),):
        if state.shape or len(names) > 1:
            raise InputError(
                f"The measurement has shape {state.shape}, and the state has shape "
                f"({len(names)},). Pass ({', '.join(names)})."
            )
        state = state.reshape(1)
    if not math.isfinite(sum(state.tolist())):
        raise InputError(
            f"The measurement is not finite (NaN or infinite): {describe_point(names, state)}. "
            "It was not used; pass a finite one."
        )
    return state.astype(float, copy=False)


def past_rows(values: Any, label: str, count: int, names: tuple[str, ...]) -> Array | None:
    """The newest ``count`` rows of a table of past values."""
    if values is None:
        return None
    wanted = f"Pass at least {count} row(s) of ({', '.join(names)}), oldest first."
    if hasattr(values, "columns") and set(names) <= set(values.columns):  # a pandas table
        values = values[list(names)]
    try:
        table = np.array(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{label} is not a table of numbers. {wanted}") from None
    if table.ndim == 1 and (len(names) == 1 or not table.size):
        table = table.reshape(-1, len(names))
    if table.ndim != 2 or table.shape[1] != len(names) or len(table) < count:
        raise InputError(f"{label} has shape {table.shape}. {wanted}")
    if not np.isfinite(table).all():
        raise InputError(f"{label} is not finite (NaN or infinite). {wanted}")
    return table[len(table) - count :]
