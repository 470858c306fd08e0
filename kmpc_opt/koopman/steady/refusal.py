"""Why there is no steady state, and the edits that may give one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.koopman.steady.choice import preferred
from kmpc_opt.koopman.steady.conditions import Conditions
from kmpc_opt.koopman.steady.equilibrium import least_misfit
from kmpc_opt.problem.problem import load_problem
from kmpc_opt.refusals import mends
from kmpc_opt.refusals.refusal import Mend, Refusal

_BEYOND = 1e3
"""An equilibrium outside the limits is sought up to this many ranges away."""
_WANTED_ROOM = 0.1
"""A limit that is moved past an equilibrium leaves it at least this share of the range."""
_FINEST = 1e-4
"""A set-point that is advised is rounded to this share of its range."""
_MOST_FREED = 4
"""At most this many set-points are tried as "auto", one at a time."""


def no_steady_state(conditions: Conditions, has_margins: bool) -> Refusal:
    if has_margins or conditions.economic:
        where = "leaves room for the tube" if has_margins else "lies within the limits"
        found = Refusal(f"no steady state {where}.")
    else:
        nearest = least_misfit(conditions, conditions.guess.centre, conditions.free, 0.0)
        found = _outside_limits(conditions, nearest) or _not_steady(conditions, nearest)
        found = replace(found, mends=[*found.mends, *_other_setpoints(conditions, nearest)])
    return replace(
        found,
        mends=[*found.mends, *mends.no_terminal_set(conditions.problem)],
        details={"reason": found.headline.removesuffix("."), **found.details},
        inherent=conditions.problem.spec.data is None,
        error_type=InputError,
    )


def _outside_limits(conditions: Conditions, nearest: Array) -> Refusal | None:
    """For set-points that wider limits would let the plant hold."""
    guess = conditions.guess
    beyond = least_misfit(conditions, guess.centre, conditions.free, _BEYOND)
    low, high = guess.admissible.T
    outside = np.flatnonzero((beyond < low) | (beyond > high)).tolist()
    if np.abs(conditions.misfit(beyond[None])).max() > 1 or not outside:
        return None
    wider = []
    for i in outside:
        side, end = ("upper", high[i]) if beyond[i] > high[i] else ("lower", low[i])
        lacking = abs(beyond[i] - end) + _WANTED_ROOM * conditions.widths[i]
        wider += mends.more_room(conditions.problem, guess.names[i], {side: (end, lacking)})
    i = outside[0]
    where = "only at" if len(outside) == 1 else "only past the limits, as at"
    headline = (
        f"no admissible input can hold the set-point {_wanted(conditions, nearest)}: it is an "
        f"equilibrium {where} {guess.names[i]} = {beyond[i]:.5g}, outside its limits and region "
        f"[{low[i]:.5g}, {high[i]:.5g}]."
    )
    purpose = f"more room for {', '.join(guess.names[i] for i in outside)}"
    return Refusal(
        headline, mends=mends.together(purpose, wider), details={"limit": guess.names[i]}
    )


def _not_steady(conditions: Conditions, nearest: Array) -> Refusal:
    guess = conditions.guess
    worst = int(np.abs(conditions.misfit(nearest[None])).argmax())
    name = [*guess.states, *conditions.aims][worst]
    miss = conditions.misses(nearest[None])[0, worst]
    fault = f"still moves by {miss:.3g} a step" if worst < guess.n else f"is off by {miss:.3g}"
    return Refusal(
        f"the set-point {_wanted(conditions, nearest)} is no equilibrium, and no admissible input "
        f"can hold it: {name} {fault if np.isfinite(miss) else 'is undefined there'}."
    )


def _other_setpoints(conditions: Conditions, nearest: Array) -> list[Mend]:
    """The set-points of a steady state that has room, and then "auto" for some or all of them."""
    problem = conditions.problem
    names = [*problem.spec.signals, *problem.spec.outputs]
    is_stated = np.r_[~conditions.free, [name in conditions.aims for name in problem.spec.outputs]]
    keys = {i: mends.setpoint_key(problem, names[i]) for i in np.flatnonzero(is_stated).tolist()}
    all_free = dict.fromkeys(keys.values(), "auto")
    if not keys:
        return []
    wanted = conditions.quantities(nearest[None])[0]
    for name, aim in conditions.aims.items():
        wanted[names.index(name)] = aim
    try:
        freed = replace(conditions, problem=load_problem(problem, all_free))
    except InputError:  # Some other key needs a set-point, as offset_free may.
        return []
    steady = preferred(freed, {}, {names[i]: wanted[i] for i in keys})
    if steady is None:
        return []
    values = conditions.quantities(steady[None])[0]
    changes = np.abs(values - wanted) / conditions.widths
    changed = sorted((i for i in keys if changes[i] > _FINEST), key=lambda i: -changes[i])
    places = np.ceil(-np.log10(_FINEST * conditions.widths)).astype(int)
    numbers = {keys[i]: round(float(values[i]), int(places[i]) + 1) + 0.0 for i in sorted(changed)}
    singly = [{keys[i]: "auto"} for i in changed[:_MOST_FREED]]
    return [
        *[Mend("an equilibrium nearby", [numbers])] * bool(numbers),
        Mend("a set-point that is found for you", singly + [all_free] * (all_free not in singly)),
    ]


def _wanted(conditions: Conditions, nearest: Array) -> str:
    """The set-points that are stated. If none is, the states that came nearest to rest."""
    states = dict(zip(conditions.guess.states, nearest, strict=False))
    pairs = zip(states.items(), conditions.free, strict=False)
    wanted = {name: value for (name, value), free in pairs if not free} | conditions.aims or states
    return describe_point(list(wanted), np.array(list(wanted.values())))
