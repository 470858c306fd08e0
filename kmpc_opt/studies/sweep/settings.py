"""A problem's keys as text, by which a study is shown and known again."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from kmpc_opt.problem.problem import Problem
from kmpc_opt.simulation.ranges import between, disturbance_ends

_PROBES = 16
"""A function is evaluated at this many random points, at which two different ones will differ."""
_WIDEST = 1e9
"""An open range is cut off here, so that points can be drawn from it."""


def settings(problem: Problem) -> dict[str, str]:
    """The dotted keys that a problem was given, with their values as text."""
    texts = dict(_flat(problem.tables()))
    return texts | {key: _digest(value) for key, value in _in_python(problem).items()}


def _in_python(problem: Problem) -> dict[str, Any]:
    """What stands for arrays and functions, whose text would not tell one from another.

    A function is known by its values at a few points within the limits.
    """
    spec = problem.spec
    found = dict[str, Any]()
    if spec.data is not None and spec.data.arrays is not None:
        found["data.arrays"] = spec.data.arrays
    rng = np.random.default_rng(0)
    count = _PROBES

    def drawn(table: dict[str, Any], *shape: int) -> Any:
        ends = np.clip([item.admissible for item in table.values()], -_WIDEST, _WIDEST)
        return rng.uniform(ends[:, 0], ends[:, 1], (*shape, len(table)))

    with np.errstate(all="ignore"):
        if problem.plant_function is not None and (plant := problem.plant):
            x = drawn(spec.states, count, len(plant.state_lags))
            u = drawn(spec.inputs, count, len(plant.input_lags))
            w = between(disturbance_ends(spec), rng.uniform(-1, 1, (count, len(spec.disturbances))))
            points = zip(x[:, None], u[:, None], w[:, None], np.arange(count)[:, None], strict=True)
            found["plant"] = [_tried(plant.advance, *point) for point in points]
        if (function := spec.lifting.function) is not None:
            found["lifting.function"] = [_tried(function, x) for x in drawn(spec.states, count)]
    return found


def _tried(function: Any, *arguments: Any) -> Any:
    try:
        return function(*arguments)
    except Exception as error:  # The design reports that, if it meets such a point.
        return type(error).__name__


def _digest(value: Any) -> str:
    def listed(part: Any) -> Any:
        if hasattr(part, "columns"):
            return {str(name): part[name] for name in part.columns}
        return np.asarray(part).tolist() if hasattr(part, "__array__") else str(part)

    return "SHA-256 " + hashlib.sha256(json.dumps(value, default=listed).encode()).hexdigest()


def _flat(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield prefix + key, repr(value)
