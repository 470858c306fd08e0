"""A model's out-of-sample residuals on the logs, in their recorded order."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounding.bounds import Predictor
from kmpc_opt.koopman.evidence.recording import Recording
from kmpc_opt.koopman.evidence.windows import TRAINING
from kmpc_opt.koopman.samples import Samples

_FOLDS = 7
"""The blocks of the cross-validation, each a tenth of the log."""
_MOST_STEPS = 60_000
"""A longer log is thinned to about this many steps, which is plenty for a quantile."""
_CHUNK = 3000
"""It is thinned in stretches of this length, so that the order in time is kept."""


@dataclass(frozen=True, eq=False)
class OrderedResiduals:
    """Stretches of the logs, laid end to end. The ``tested`` steps have had no say in the model.

    About ``overlap`` rows stand for each step of time.
    """

    values: Array
    tested: np.ndarray
    overlap: float


def out_of_sample(
    model: Predictor, recording: Recording, regressors: Callable[[Samples], Iterable[Array]]
) -> OrderedResiduals:
    """Each block of the training stretch gets the residuals of a fit on the other blocks.

    ``regressors`` gives the columns in which each row of the model is linear.
    """
    count = len(recording.rows)
    stride = -(-count // _MOST_STEPS)
    kept = np.arange(count) // _CHUNK % stride == 0
    kept |= (recording.part == 2) & (not (recording.part[kept] == 2).any())
    samples = recording.samples[kept]
    part = recording.part[kept]
    values = model.residuals(samples)[:, : model.system.size]
    folds = np.where(part == 0, (recording.place[kept] / TRAINING * _FOLDS).astype(int), -1)
    for residual, X in zip(values.T, regressors(samples), strict=True):
        X = X / (np.abs(X[part == 0]).max(axis=0) + 1e-300)
        blocks = [folds == fold for fold in np.unique(folds[folds >= 0])]
        products = [(X[rows].T @ X[rows], X[rows].T @ residual[rows]) for rows in blocks]
        G, g = (sum(parts) for parts in zip(*products, strict=True))
        whole = np.linalg.lstsq(G, g, rcond=1e-12)[0]
        for rows, (own_G, own_g) in zip(blocks, products, strict=True):
            others = G - own_G
            change = np.linalg.lstsq(others, g - own_g - others @ whole, rcond=1e-12)[0]
            residual[rows] -= X[rows] @ change
    return OrderedResiduals(values, part == 2, max(recording.phases / stride, 1.0))
