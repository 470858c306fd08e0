"""Why there is no steady state."""

from __future__ import annotations

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import describe_point
from kmpc_opt.koopman.steady.conditions import Conditions
from kmpc_opt.koopman.steady.equilibrium import least_misfit
from kmpc_opt.koopman.steady.exact import confirmed

_BEYOND = 1e3
"""An equilibrium outside the limits is sought up to this many ranges away."""
_WITHOUT = "A plant with no steady state needs controller.terminal = false."


def no_steady_state(conditions: Conditions, has_margins: bool) -> InputError:
    source = conditions.problem.source
    guess = conditions.guess
    free = conditions.free
    if has_margins or conditions.economic:
        where = "leaves room for the tube" if has_margins else "lies within the limits"
        return InputError(f"{source}: no steady state {where}. {_WITHOUT}")
    low, high = guess.admissible.T
    found = least_misfit(conditions, guess.centre, free, 0.0)
    wanted = describe_point(
        [*guess.states, *conditions.aims], np.r_[found[: guess.n], list(conditions.aims.values())]
    )
    beyond = least_misfit(conditions, guess.centre, free, _BEYOND)
    outside = np.flatnonzero((beyond < low) | (beyond > high))
    if np.abs(conditions.misfit(beyond[None])).max() <= 1 and len(outside):
        i = outside[0]
        return InputError(
            f"{source}: no admissible input can hold the set-point {wanted}: it is an "
            f"equilibrium only at {guess.names[i]} = {beyond[i]:.5g}, outside its limits and "
            f"region [{low[i]:.5g}, {high[i]:.5g}]. Change the setpoint, or widen them. {_WITHOUT}"
        )
    worst = int(np.abs(conditions.misfit(found[None])).argmax())
    name = [*guess.states, *conditions.aims][worst]
    miss = conditions.misses(found[None])[0, worst]
    fault = f"still moves by {miss:.3g} a step" if worst < guess.n else f"is off by {miss:.3g}"
    fault = fault if np.isfinite(miss) else "is undefined there"
    nearest = least_misfit(conditions, found, np.ones_like(free), 0.0)
    hint = ""
    if confirmed(conditions, nearest) is not None:
        hint = f" An equilibrium nearby is {describe_point(guess.names, nearest)}."
    return InputError(
        f"{source}: the set-point {wanted} is no equilibrium, and no admissible input can "
        f"hold it: {name} {fault}.{hint} "
        f'Change the setpoint of a state, or write setpoint = "auto" to have it found. {_WITHOUT}'
    )
