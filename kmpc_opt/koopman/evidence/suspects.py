"""Warnings of what would make the error bound of a log needlessly wide."""

from __future__ import annotations

import numpy as np

from kmpc_opt.koopman.evidence.windows import Series, spread_out
from kmpc_opt.koopman.fitting.edmd import Lags, least_squares
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log

_FAR_OFF = 10.0
"""A reading is suspect at this many times the misfit that 98 % of the steps stay within."""


def warnings_for(problem: Problem, series: Series, rows: np.ndarray, lags: Lags) -> list[str]:
    """They are also logged at once, since the design that would carry them may well fail."""
    found = _delay_at_its_limit(problem, lags) + _stray_readings(problem, series, rows, lags)
    for warning in found:
        log.warning("%s", warning)
    return found


def _delay_at_its_limit(problem: Problem, lags: Lags) -> list[str]:
    spec = problem.spec.model
    given = spec.state_delays, spec.input_delay
    longest = max(
        (max(part) for part, key in zip(lags, given, strict=True) if key == "auto"), default=0
    )
    if longest <= 0.8 * spec.max_delay:
        return []
    return [
        f"Warning: the delay found, {longest}, is near the longest that was tried. The real one "
        "may be longer: raise model.max_delay."
    ]


def _stray_readings(problem: Problem, series: Series, rows: np.ndarray, lags: Lags) -> list[str]:
    """For each state, the step that a linear fit misses by far more than nearly all others."""
    spec = problem.spec
    found = []
    n = len(spec.states)
    rows = spread_out(rows, 2_000_000 // (len(lags[0]) + len(lags[1])))
    x, u = (series.window(rows, [-lag for lag in part]) for part in lags)
    parts = x[:, :, :n], u[:, :, n:], np.ones((len(rows), 1))
    X = np.hstack([part.reshape(len(rows), -1) for part in parts])
    Y = series.values[rows + 1, :n]
    misses = np.abs(Y - X @ least_squares(X, Y).T)
    for i, name in enumerate(spec.states):
        usual = np.quantile(misses[:, i], 0.98) + 1e-6 * np.ptp(Y[:, i])
        far = np.flatnonzero(misses[:, i] > max(_FAR_OFF * usual, misses[:, i].max() / 2))
        if far.size:
            row = rows[far[0]] + 1
            found.append(
                f"Warning: {name} jumps to {series.values[row, i]:.6g} at {series.times[row]:.10g} "
                f"s in log {series.runs[row] + 1}, far off its fit, and the error bound must cover "
                "that. If the reading is faulty, empty its cell."
            )
    return found
