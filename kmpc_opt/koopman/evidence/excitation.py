"""Whether logs tell each input's effect from that of the states and the other inputs.

A log taken under feedback can fit well with an effect of any size or sign, and held-out residuals
do not show it, since they come from the same feedback.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.fitting.edmd import Lags, Reads, least_squares, reading_all
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.problem import Problem

_HOPELESS = 0.1
"""Below this share of the excitation that the check needs, the log is refused."""


def check_excitation(
    problem: Problem, samples: Samples, lags: Lags, reads: Reads, count: int
) -> Check:
    """``count`` is the number of independent samples.

    Where an input's own movement has the spread s, the fit's standard error at the end of its
    range is that of one residual over s·√count. It must not be the larger of the two.
    """
    index, spread = least_movement(samples.z, lags, reads, len(problem.spec.inputs))
    name = list(problem.spec.inputs)[index]
    least = spread * np.sqrt(count)
    fault = f"in the logs, {name} barely moves apart from the states and the other inputs"
    if least < _HOPELESS:
        raise InputError(
            f"{problem.source}: {fault}, as under feedback, so its effect cannot be told from "
            f"theirs. Add a log with steps in {name}, or in the set-point of its controller."
        )
    detail = "each input moves on its own" if least >= 1 else f"{fault} (try fewer delays)"
    return Check("inputs_excited", bool(least >= 1), detail)


def least_movement(z: Array, lags: Lags, reads: Reads, m: int) -> tuple[int, float]:
    """The input that moves least on its own, and the spread of that movement.

    It is set against all else that a state reads, and against the present states and the other
    inputs even if they are not read, since it may be standing in for them.
    """
    n = len(reads)
    spreads = []
    column = {pair: i for i, pair in enumerate(reading_all(lags, n, m)[0])}
    for row in set(reads):
        for signal, lag in (pair for pair in row if pair[0] >= n):
            rivals = {*row, *((i, 0 if i < n else lag) for i in range(n + m))} - {(signal, lag)}
            X = np.column_stack([z[:, sorted(map(column.__getitem__, rivals))], np.ones(len(z))])
            own = z[:, [column[signal, lag]]]
            spreads.append((float((own - X @ least_squares(X, own).T).std()), signal - n))
    return min(spreads)[::-1]
