"""The edits that may mend a problem. They are guesses until ``synthesize`` has tried them.

A function gives a list with one mend, or an empty one where its idea does not apply.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import Output, Signal
from kmpc_opt.refusals.refusal import Edit, Mend
from kmpc_opt.size_limits import MAX_HORIZON

_LONGER = 2, 4
"""The factors on the horizon."""
_AMPLE_HORIZON = 60
"""This horizon is tried too, where those factors fall short of it."""
_NEARER = 0.7, 0.35, 0.1
"""The shares that are left of the way from the set-point to the start."""
_WIDER = 1.5, 4.0, 20.0
"""A limit is moved by these multiples of what is lacking."""
_INWARDS = 0.1, 0.3
"""A set-point is moved by these shares of its range."""
_NARROWER = 0.5, 0.2
"""The shares that are left of the way from the set-point to each end of a region."""
_NO_LIMIT = 1e20
"""A problem reads this as an open side. Unlike infinity, JSON can hold it too."""
_DIGITS = 2
"""A new value is rounded to this many digits of the change that it makes."""


def no_terminal_set(problem: Problem) -> list[Mend]:
    edits = [{"controller.terminal": False}] * problem.spec.controller.terminal
    return _mend("the limits are then certified only as far as the horizon", edits)


def recovery(problem: Problem) -> list[Mend]:
    edits = [{"controller.recover": True}] * (not problem.spec.controller.recover)
    return _mend("the loop then starts with no guarantee, and may break a limit", edits)


def other_controllers(kinds: Iterable[str]) -> list[Mend]:
    return [Mend(f"--controller {kind}", [{"controller.kind": kind}]) for kind in kinds]


def longer_horizon(problem: Problem) -> list[Mend]:
    now = problem.spec.controller.horizon
    horizons = [factor * now for factor in _LONGER]
    horizons.append(max(_AMPLE_HORIZON, horizons[-1]))
    longer = {min(horizon, MAX_HORIZON) for horizon in horizons} - {now}
    return _mend("a longer horizon", [{"controller.horizon": steps} for steps in sorted(longer)])


def nearer_start(problem: Problem, centre: Sequence[float]) -> list[Mend]:
    starts = {
        f"states.{name}.initial": (at, state.initial - at)
        for (name, state), at in zip(problem.spec.states.items(), centre, strict=False)
        if state.initial is not None and state.initial != at
    }
    edits = [
        {key: moved(at, share * way) for key, (at, way) in starts.items()} for share in _NEARER
    ]
    return _mend("a start nearer the set-point", edits)


def more_room(
    problem: Problem, name: str, lacking: Mapping[str, tuple[float, float]]
) -> list[Mend]:
    """``lacking`` maps "lower" or "upper" to that limit, and to how far it should move at least.

    ``name`` is that of a state, an input or an output, or a name in ``Spec.output_limits``.
    """
    edits = []
    for factor in _WIDER:
        ends = {
            int(side == "upper"): moved(end, factor * (way if side == "upper" else -way))
            for side, (end, way) in lacking.items()
            if math.isfinite(end) and 0 < way < math.inf
        }
        edits.append(_widened(problem, name, ends))
    return _mend(f"more room for {name}", edits)


def setpoint_off_limit(problem: Problem, name: str) -> list[Mend]:
    """The set-point of that name moves inwards. If it has none, those of the states do."""
    spec = problem.spec
    aims = {key: (item.setpoint, item.admissible) for key, item in spec.signals.items()}
    aims |= {
        key: (item.aim, (item.limits[0], item.limits[1])) for key, item in spec.outputs.items()
    }
    stated = {
        key: (aim, low, high)
        for key, (aim, (low, high)) in aims.items()
        if aim != "auto" and math.isfinite(high - low) and aim != (low + high) / 2
    }
    stated = {name: stated[name]} if name in stated else stated
    edits = [
        {
            setpoint_key(problem, key): moved(
                aim, math.copysign(share * (high - low), low + high - 2 * aim)
            )
            for key, (aim, low, high) in stated.items()
        }
        for share in _INWARDS
    ]
    return [Mend(f"a set-point at which {name} is off its limit", list(filter(None, edits)))]


def better_model(problem: Problem, centre: Sequence[float]) -> list[Mend]:
    """For a tube that comes mostly from the model's residual."""
    if problem.spec.data is not None:
        return [Mend("cleaner logs, another sample_time or other delays, to shrink the residual")]
    other = Mend("observables that match the plant, to shrink the residual")
    return [*_smaller_region(problem, centre), *(shorter_steps(problem) or [other])]


def shorter_steps(problem: Problem) -> list[Mend]:
    """For differential equations. The horizon covers the same time as before, if it may."""
    spec = problem.spec
    edits = [
        {
            "sample_time": spec.sample_time / factor,
            "controller.horizon": min(factor * spec.controller.horizon, MAX_HORIZON),
        }
        for factor in _LONGER * (spec.dynamics is not None)
    ]
    return _mend("shorter steps, which are integrated with less error", edits)


def shorter_horizon(problem: Problem, stage: int) -> list[Mend]:
    """With no terminal set, a plan need not look as far as the stage at which it fails."""
    controller = problem.spec.controller
    horizons = [] if controller.terminal else [stage - 1, stage // 2, stage // 4]
    edits = [{"controller.horizon": steps} for steps in horizons if 0 < steps < controller.horizon]
    return _mend("a shorter horizon, which also promises less", edits)


def _smaller_region(problem: Problem, centre: Sequence[float]) -> list[Mend]:
    """A model that is fitted on less errs less. Each region still holds the start."""
    edits = []
    for share in _NARROWER:
        edit = {}
        for (name, state), at in zip(problem.spec.states.items(), centre, strict=False):
            start = 0.0 if state.initial is None else (1 + share) * (state.initial - at)
            low, high = state.admissible
            if math.isfinite(high - low):
                below = moved(at, min(share * (low - at), start))
                above = moved(at, max(share * (high - at), start))
                edit[f"states.{name}.region"] = [max(below, low), min(above, high)]
        edits.append(edit)
    return _mend("a smaller region, to shrink the residual", edits)


def smaller_disturbances(problem: Problem, share: float, culprit: str | None) -> list[Mend]:
    """The ``culprit`` alone shrinks to that share, if there is one, and then all do, noise too."""
    spec = problem.spec

    def shrunk(factor: float) -> dict[str, dict[str, Any]]:
        by_name: dict[str, dict[str, Any]] = {}
        for name, item in spec.disturbances.items():
            if item.limits:
                ends = [math.copysign(two_digits(factor * abs(end)), end) for end in item.limits]
                by_name[name] = {f"disturbances.{name}.limits": ends}
            elif item.bound:
                by_name[name] = {f"disturbances.{name}.bound": two_digits(factor * item.bound)}
        for name, state in spec.states.items():
            if state.noise:
                by_name[name] = {f"states.{name}.noise": two_digits(factor * state.noise)}
        return by_name

    edits = [shrunk(share).get(culprit or "", {})]
    for factor in (share, share / 4):
        edits.append({key: v for own in shrunk(factor).values() for key, v in own.items()})
    return _mend("a tighter bound, if the plant allows one", edits)


def together(purpose: str, parts: Sequence[Mend]) -> list[Mend]:
    """One mend that makes the first edits of all these at once, or their second ones, and so on."""
    rungs = zip(*(part.edits for part in parts), strict=False)
    return _mend(purpose, [{key: v for edit in rung for key, v in edit.items()} for rung in rungs])


def setpoint_key(problem: Problem, name: str) -> str:
    return f"{problem.spec.table_of(name)}.{name}.setpoint"


def moved(value: float, change: float) -> float:
    """Their sum, with no more digits than the change calls for.

    >>> moved(350.0, 1.2345), moved(0.0, -0.012345)
    (351.2, -0.012)
    """
    if not change:
        return float(value)
    return round(float(value + change), _DIGITS - 1 - math.floor(math.log10(abs(change))))


def two_digits(value: float) -> float:
    """Rounded down.

    >>> two_digits(0.4789), two_digits(0.00129), two_digits(0.29)
    (0.47, 0.0012, 0.29)
    """
    if not value:
        return 0.0
    places = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10**places + 1e-9) / 10**places, places)


def _mend(purpose: str, edits: Sequence[Edit]) -> list[Mend]:
    distinct = [edit for i, edit in enumerate(edits) if edit and edit not in edits[:i]]
    return [Mend(purpose, distinct)] if distinct else []


def _widened(problem: Problem, name: str, ends: Mapping[int, float]) -> Edit:
    """The keys that must change for the lower (0) and the upper (1) end to reach these values."""

    def reaching(old: Sequence[float]) -> list[float]:
        return [min(old[0], ends.get(0, old[0])), max(old[1], ends.get(1, old[1]))]

    def finite(values: list[float]) -> list[float]:
        return [math.copysign(_NO_LIMIT, v) if math.isinf(v) else v for v in values]

    spec = problem.spec
    for key, signal in spec.inputs.items():
        if name == f"{key} rate" and signal.moves:
            down, up = finite(reaching(signal.moves))
            return {f"inputs.{key}.rate": up if up == -down else [-down, up]} if ends else {}
    items: dict[str, Signal | Output] = {**spec.signals, **spec.outputs}
    stated = {key: getattr(items.get(name), key, None) for key in ("limits", "region")}
    if name in spec.states and spec.states[name].soft:
        stated = {"region": list(spec.states[name].hard_limits)}
    return {
        f"{spec.table_of(name)}.{name}.{key}": finite(reaching(old))
        for key, old in stated.items()
        if old and reaching(old) != old
    }
