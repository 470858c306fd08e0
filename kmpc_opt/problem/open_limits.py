"""A huge number that stands for no limit, such as 1e20, is read as infinity.

A limit counts as huge only if it also dwarfs the signal's own values, so that a plant in very small
units keeps its limits.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from kmpc_opt.expressions.graph import Expression
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.problem.schema import OPEN, Input, Signal, Spec, Table

S = TypeVar("S", bound=Signal)
T = TypeVar("T", bound=Table)

_HUGE = 1e20
"""From this size on, the usual solvers take a bound for infinite too."""
_DWARFS = 1e6
"""How many times a signal's own values a limit must be, for it to stand for none."""


def with_open_limits(spec: Spec, outputs: Expression) -> Spec:
    """The spec with infinity for each huge limit, wherever infinity could have been written.

    ``outputs`` holds a formula for each of ``spec.outputs``, in their order, and maybe more.
    """
    logged = spec.data is not None
    states = {name: _opened_signal(state, logged) for name, state in spec.states.items()}
    inputs = {
        name: _opened_rate(_opened_signal(item, logged)) for name, item in spec.inputs.items()
    }
    changes: dict[str, object] = {"states": states, "inputs": inputs}
    if any(_HUGE <= abs(end) < math.inf for item in spec.outputs.values() for end in item.limits):
        signals = {**states, **inputs}
        boxes = {
            (name, lag): _known_range(signals[name]) if name in signals else (0, math.inf)
            for name, lag in outputs.uses
        }
        opened = {}
        for (name, item), reach in zip(spec.outputs.items(), enclose(outputs, boxes), strict=False):
            low, high = item.limits
            sizes = [*_modest(item.limits), *_points(item)]
            limits = [
                _opened(low, -1, [*sizes, min(reach[0], 0)]),
                _opened(high, 1, [*sizes, max(reach[1], 0)]),
            ]
            opened[name] = _with(item, {"limits": limits})
        changes["outputs"] = opened
    return spec.model_copy(update=changes)


def _opened(end: float, side: int, sizes: Iterable[float]) -> float:
    """Infinity for a huge end, which is a lower one if ``side`` is -1. Otherwise the end itself."""
    largest = max((abs(size) for size in sizes if math.isfinite(size)), default=0.0)
    return side * math.inf if side * end >= max(_HUGE, _DWARFS * largest) else end


def _modest(ends: Sequence[float]) -> list[float]:
    return [end for end in ends if abs(end) < _HUGE]


def _points(signal: Table) -> list[float]:
    """The set-point and the start, as far as they are numbers."""
    given = (getattr(signal, key, None) for key in ("setpoint", "initial"))
    return [value for value in given if isinstance(value, float)]


def _opened_signal(signal: S, logged: bool) -> S:
    """Without logs, the tighter of the limit and the region must stay finite on each side."""
    sizes = [*_points(signal), *_modest(signal.limits), *_modest(signal.region or ())]
    if not logged:
        sizes += signal.admissible
    changes = {}
    for key, ends in (("limits", signal.limits), ("region", signal.region)):
        if ends and (opened := [_opened(ends[0], -1, sizes), _opened(ends[1], 1, sizes)]) != ends:
            changes[key] = opened
    return _with(signal, changes)


def _with(item: T, changes: dict[str, Any]) -> T:
    """Limits that are open on both sides cannot be passed, and so are not soft."""
    if changes.get("limits") == list(OPEN) and getattr(item, "soft", None):
        changes = changes | {"soft": None}
    return item.model_copy(update=changes)


def _opened_rate(item: Input) -> Input:
    if item.moves is None:
        return item
    down, up = item.moves
    sizes = _known_range(item)
    rate = [-_opened(down, -1, sizes), _opened(up, 1, sizes)]
    return item if rate == [-down, up] else item.model_copy(update={"rate": rate})


def _known_range(signal: Signal) -> tuple[float, float]:
    """The range of the finite numbers that are given for a signal."""
    known = [*filter(math.isfinite, signal.admissible), *_points(signal)]
    return min(known, default=0.0), max(known, default=0.0)
