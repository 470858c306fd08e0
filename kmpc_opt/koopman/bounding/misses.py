"""Whether error bounds miss a log's test stretch more often than chance can explain."""

from __future__ import annotations

import numpy as np
import scipy.special

from kmpc_opt.checks import Check
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.evidence.sampled import Evidence

_UNLIKELY = 1e-4
"""Misses come in clusters, so their number must be this unlikely for independent steps."""


def check_misses(evidence: Evidence, bounds: Bounds) -> tuple[Check, ...]:
    """Whether a log's test stretch was missed no more than the calibration predicts."""
    if evidence.independent is None or bounds.coverage is not None:
        return ()
    fitted, tested = evidence.independent
    fixed = len(bounds.box) + int(np.count_nonzero(bounds.envelope.slopes))
    misses = round(bounds.miss_rate * tested)
    passed = chance_of_misses(misses, tested, fitted, fixed) >= _UNLIKELY
    detail = (
        f"the bounds missed {misses} of {tested} held-out steps, where their calibration predicts "
        f"{tested * min(fixed / (fitted + 1), 1):.1f}"
    )
    return (Check("held_out_covered", passed, detail),)


def chance_of_misses(misses: int, tested: int, fitted: int, fixed: int) -> float:
    """Of that many or more, if ``fixed`` of the ``fitted`` steps set the bounds and all are alike.

    The share that such bounds miss is Beta(fixed, fitted + 1 - fixed), so the count is
    beta-binomial.

    >>> round(chance_of_misses(1, 15, 85, 1), 6)  # The largest of 100 lies among 15.
    0.15
    """
    a = fixed
    b = max(fitted + 1 - fixed, 1)
    k = np.arange(misses, tested + 1)
    beta = scipy.special.betaln
    ways = -np.log(tested + 1) - beta(k + 1, tested - k + 1)
    return float(np.exp(ways + beta(k + a, tested - k + b) - beta(a, b)).sum())
