"""Windows of the logs, on which a candidate model is fitted and then run for several steps."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.recording import AHEAD, chance_ratio
from kmpc_opt.koopman.evidence.windows import CALIBRATION, TRAINING, Series, spread_out
from kmpc_opt.koopman.fitting.edmd import (
    Lags,
    Reads,
    columns_read,
    least_squares,
    sparse_least_squares,
)
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem


@dataclass(frozen=True, eq=False)
class Windows:
    """Lifted states and the other signals, as (window, step, column). ``now`` is the present."""

    s: Array
    u: Array
    w: Array
    now: int

    def regressors(self, s: Array, lags: Lags, step: int) -> Array:
        states = [s[:, step - lag] for lag in lags[0]]
        inputs = [self.u[:, step - lag] for lag in lags[1]]
        return np.hstack([*states, *inputs, self.w[:, step], np.ones((len(s), 1))])


@dataclass(frozen=True, eq=False)
class Trials:
    """``count`` training steps are independent, and ``longest`` is the longest lag to try.

    Two errors whose ratio is below ``chance`` cannot be told apart.
    """

    training: Windows
    held_out: Windows
    n: int
    count: int
    longest: int
    chance: float

    @classmethod
    def of(
        cls, problem: Problem, series: Series, frame: Frame, lifting: Lifting, given: Lags
    ) -> Trials:
        length = int(np.median(series.before + series.after))
        longest = min(problem.spec.model.max_delay, length // 4)
        past = max(longest, *given[0], *given[1])
        ahead = max(1, min(AHEAD, length // 8))
        rows = series.starts(past, ahead)
        first = TRAINING
        if problem.spec.model.bound == "replayed":  # Its coverage is measured on what is left.
            ends = series.place[rows + ahead], series.place[rows + 1]
            rows = rows[np.maximum(*ends) < CALIBRATION]
            first = TRAINING * CALIBRATION
        held_out = series.place[rows + ahead] >= first
        if min(held_out.sum(), (~held_out).sum()) < 5:
            raise InputError(
                f"{problem.source}: the logs have too few samples to choose the delays. Record for "
                "longer, or give model.state_delays and model.input_delay."
            )

        def cut(rows: np.ndarray, future: int) -> Windows:
            window = series.window(rows, np.arange(-past, future + 1))
            x, u, w = np.split(window, [frame.n, frame.n + frame.m], axis=2)
            s = lifting(x.reshape(-1, frame.n)).reshape(*x.shape[:2], -1)
            return Windows(s, frame.scale_inputs(u), w / frame.disturbance_unit, past)

        training = cut(spread_out(rows[~held_out], 3000), 1)
        count = min(len(training.s), int((~held_out).sum()) // series.phases)
        chance = chance_ratio(held_out.sum() / (series.phases * ahead))
        return cls(
            training, cut(spread_out(rows[held_out], 400), ahead), frame.n, count, longest, chance
        )

    def error(self, lags: Lags, reads: Reads | None = None) -> float:
        """The root mean square error of the predicted states, in units of their spread."""
        training = self.training
        trials = self.held_out
        n = self.n
        X = training.regressors(training.s, lags, training.now)
        Y = training.s[:, -1]
        if reads is None:
            theta = least_squares(X, Y)
        else:
            used = columns_read(reads, lags, Y.shape[1], training.u.shape[2], X.shape[1])
            theta = sparse_least_squares(X, Y, used)
        s = trials.s.copy()
        with np.errstate(all="ignore"):
            for step in range(trials.now, s.shape[1] - 1):
                s[:, step + 1] = trials.regressors(s, lags, step) @ theta.T
            error = (s - trials.s)[:, trials.now + 1 :, :n] / Y[:, :n].std(axis=0)
            return 1e-7 + float(np.nan_to_num(np.sqrt(np.mean(error**2)), nan=1e300, posinf=1e300))
