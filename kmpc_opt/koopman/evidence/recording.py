"""The usable steps of the logs in their recorded order, for what needs more than one step."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.evidence.windows import spread_out
from kmpc_opt.koopman.samples import Samples

AHEAD = 10
"""The steps for which a model predicts on its own when models are compared."""


@dataclass(frozen=True, eq=False)
class Recording:
    """Steps with consecutive ``rows`` follow each other. ``part`` is 0 for training, 1 for
    calibration and 2 for the test, by ``place``. Each step of time is held in ``phases`` rows.
    """

    samples: Samples
    rows: np.ndarray
    part: np.ndarray
    place: Array
    phases: int

    def multi_step_error(
        self, predict: Callable[[Samples], Array], lags: tuple[int, ...]
    ) -> tuple[float, float]:
        """The error of a model that runs on its own over the calibration stretch.

        It is in units of each state's spread. The second number is the ratio below which two such
        errors cannot be told apart.
        """
        held_out = np.flatnonzero(self.part == 1)
        for ahead in range(min(AHEAD, len(held_out)), 0, -1):
            last = self.rows[held_out[ahead - 1 :]]
            starts = held_out[: len(last)][last - self.rows[held_out[: len(last)]] == ahead - 1]
            if 2 * len(starts) >= len(held_out):
                break
        steps = [self.samples[spread_out(starts, 1000) + j] for j in range(ahead)]
        errors = free_run(predict, steps, lags) - [step.following for step in steps]
        with np.errstate(all="ignore"):
            error = np.sqrt(np.mean((errors / self.samples.following.std(axis=0)) ** 2))
        chance = chance_ratio(len(starts) / (self.phases * ahead))
        return 1e-7 + float(np.nan_to_num(error, nan=1e300, posinf=1e300)), chance


def chance_ratio(stretches: float) -> float:
    """Errors on that many independent stretches cannot be told apart below this ratio."""
    return 1.03 + 0.5 / np.sqrt(max(stretches, 1))


def free_run(
    predict: Callable[[Samples], Array], steps: list[Samples], lags: tuple[int, ...]
) -> Array:
    """The predictions at consecutive ``steps``, each made from the earlier predictions."""
    found: list[Array] = []
    for j, step in enumerate(steps):
        x = [found[j - 1 - lag] if lag < j else step.x[:, a] for a, lag in enumerate(lags)]
        with np.errstate(all="ignore"):
            found.append(predict(replace(step, x=np.stack(x, axis=1))))
    return np.array(found)
