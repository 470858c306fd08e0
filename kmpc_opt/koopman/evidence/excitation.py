"""Whether logs tell each input's effect from that of the states and the other inputs.

A log taken under feedback can fit well with an effect of any size or sign, and held-out residuals
do not show it, since they come from the same feedback.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.fitting.edmd import least_squares
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.problem import Problem

_HOPELESS = 0.1


def check_excitation(problem: Problem, samples: Samples, count: int) -> Check:
    """``count`` is the number of independent samples.

    Where an input's own movement has the spread s, the fit's standard error at the end of its
    range is that of one residual over s·√count. It must not be the larger of the two.
    """
    X, names = np.column_stack([samples.z, np.ones(len(samples))]), list(problem.spec.inputs)
    first, spreads = samples.x[0].size, []
    for j in range(first, first + samples.u[0].size):
        others = np.delete(X, j, axis=1)
        spreads.append((X[:, j] - others @ least_squares(others, X[:, [j]])[0]).std())
    name, least = names[int(np.argmin(spreads)) % len(names)], min(spreads) * np.sqrt(count)
    fault = f"in the logs, {name} barely moves apart from the states and the other inputs"
    if least < _HOPELESS:
        raise InputError(
            f"{problem.source}: {fault}, as under feedback, so its effect cannot be told from "
            f"theirs. Add a log with steps in {name}, or in the set-point of its controller."
        )
    detail = "each input moves on its own" if least >= 1 else f"{fault} (try fewer delays)"
    return Check("inputs_excited", bool(least >= 1), detail)
