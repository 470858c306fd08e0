"""Chooses ``"auto"`` delays by multi-step prediction on the held-out stretch of the logs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.windows import TRAINING, Series, spread_out
from kmpc_opt.koopman.fitting.edmd import Lags, least_squares
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.plant import lags_of
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.registry import KINDS

_AHEAD = 10
_MOST_STATE_DELAYS = 3


@dataclass(frozen=True, eq=False)
class _Windows:
    """Lifted states and the other signals, as (window, step, column). ``now`` is the present."""

    s: Array
    u: Array
    w: Array
    now: int

    def regressors(self, s: Array, lags: Lags, step: int) -> Array:
        states, inputs = (
            [s[:, step - lag] for lag in lags[0]],
            [self.u[:, step - lag] for lag in lags[1]],
        )
        return np.hstack([*states, *inputs, self.w[:, step], np.ones((len(s), 1))])


def choose_lags(problem: Problem, series: Series, frame: Frame, lifting: Lifting) -> Lags:
    spec, plant = problem.spec.model, problem.plant
    given_states = lags_of(spec.state_delays if isinstance(spec.state_delays, list) else [])
    given_inputs: tuple[int, ...] = (spec.input_delay if isinstance(spec.input_delay, int) else 0,)
    if plant is not None:
        given_states = plant.state_lags if spec.state_delays is None else given_states
        given_inputs = plant.input_lags if spec.input_delay is None else given_inputs
    if "auto" not in (spec.state_delays, spec.input_delay):
        return given_states, given_inputs

    log.info("Choosing the delays")
    length = int(np.median(series.before + series.after))
    longest, ahead = min(spec.max_delay, length // 4), max(1, min(_AHEAD, length // 8))
    past = max(longest, *given_states, *given_inputs)
    rows = series.starts(past, ahead)
    held_out = series.place[rows + ahead] >= TRAINING
    if min(held_out.sum(), (~held_out).sum()) < 5:
        raise InputError(
            f"{problem.source}: the logs have too few samples to choose the delays. Record for "
            "longer, or give model.state_delays and model.input_delay."
        )

    def cut(rows: np.ndarray, future: int) -> _Windows:
        x, u, w = np.split(
            series.window(rows, np.arange(-past, future + 1)), [frame.n, frame.n + frame.m], axis=2
        )
        s = lifting(x.reshape(-1, frame.n)).reshape(*x.shape[:2], -1)
        return _Windows(s, frame.scale_inputs(u), w / frame.disturbance_unit, past)

    training, trials = (
        cut(spread_out(rows[~held_out], 3000), 1),
        cut(spread_out(rows[held_out], 400), ahead),
    )
    state_options = [given_states]
    if spec.state_delays == "auto":
        state_options = [lags_of([delay]) for delay in range(longest + 1)]
    input_options: list[tuple[int, ...]] = (
        [(lag,) for lag in range(longest + 1)] if spec.input_delay == "auto" else [given_inputs]
    )
    errors = {
        (s, u): _error(training, trials, (s, u), frame.n)
        for s in state_options
        for u in input_options
    }
    if spec.state_delays == "auto" and KINDS[problem.spec.controller.kind].any_delays:
        for _ in range(_MOST_STATE_DELAYS - 1):
            s, u = min(errors, key=errors.__getitem__)
            for lags in ((lags_of([*s, delay]), u) for delay in range(1, longest + 1)):
                errors.setdefault(lags, _error(training, trials, lags, frame.n))

    # One more delay, or four more steps of delay, must beat the chance in the error's estimate.
    chance = 1.03 + 0.5 / np.sqrt(max(held_out.sum() / (series.phases * ahead), 1))

    def penalised(lags: Lags) -> float:
        return (errors[lags] + 1e-7) * chance ** (len(lags[0]) + (max(lags[0]) + max(lags[1])) / 4)

    return min(errors, key=penalised)


def _error(training: _Windows, trials: _Windows, lags: Lags, n: int) -> float:
    """The root mean square error of the predicted states, in units of their spread."""
    theta = least_squares(training.regressors(training.s, lags, training.now), training.s[:, -1])
    s = trials.s.copy()
    with np.errstate(all="ignore"):
        for step in range(trials.now, s.shape[1] - 1):
            s[:, step + 1] = trials.regressors(s, lags, step) @ theta.T
        error = (s - trials.s)[:, trials.now + 1 :, :n] / training.s[:, -1, :n].std(axis=0)
        return float(np.nan_to_num(np.sqrt(np.mean(error**2)), nan=1e300, posinf=1e300))
