"""The predictive safety filter: the certified policy whose first input is nearest a wanted one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.online.candidate import Candidate, StepProblem
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.sqp import Outcome, real_time_iteration
from kmpc_opt.runtime.tuning import TUNING

_TUNING = TUNING.safety_filter
_HALF = 0.5


def nearest_safe(
    optimiser: Optimiser, problem: StepProblem, guess: Candidate, wanted: Array
) -> Outcome:
    """Try the wanted input itself; then the QP's nearest; and then bisect between the two."""
    inputs = optimiser.blueprint.inputs
    drawn_to_wanted = replace(problem, wanted=wanted)
    wanted = np.clip(wanted, *optimiser.limits[:, 0, inputs])

    def starting_with(u: Array, about: Candidate) -> Outcome:
        pinned = replace(problem, wanted=u, pinned=True)
        return real_time_iteration(optimiser, pinned, Outcome(about))

    found = starting_with(wanted, guess)
    if found.best or found.solver_failed:
        return found

    found = real_time_iteration(optimiser, drawn_to_wanted, Outcome(guess))
    share = _TUNING.first_share
    if not found.best:
        found = real_time_iteration(optimiser, problem, Outcome(guess))
        share = _HALF

    unsafe = wanted
    for _ in range(_TUNING.bisections):
        safe = found.best or guess
        way = unsafe - safe.plan[0, inputs]
        distance = np.abs(way).max()
        if distance < 2 * _TUNING.precision:
            break
        u = safe.plan[0, inputs] + max(share, _TUNING.precision / distance) * way
        attempt = starting_with(u, safe)
        if attempt.best:
            found = attempt
            share = min(_TUNING.share_growth * share, _HALF)
        else:
            unsafe = u
            share = _HALF

    # From a plan that has come near, the wanted input may be certified after all.
    last = found.best and starting_with(wanted, found.best)
    return last if last and last.best else found
