"""What a true step may add to a sampled one: a discretisation's error, and disturbances' echoes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.model import KoopmanModel, lift


def unseen(evidence: Evidence) -> Array:
    """By state, in the user's units. A log has seen it all."""
    frame = evidence.frame
    sampler = evidence.sampler
    return np.zeros(frame.n) + (sampler.plant.unseen(frame.disturbance_bound) if sampler else 0.0)


def with_unseen(bounds: Bounds, model: KoopmanModel, evidence: Evidence) -> Bounds:
    """Raised by the most that this moves the lifted next state, over the samples."""
    n = model.frame.n
    sizes = unseen(evidence) / model.frame.unit[:n]
    x = evidence.covering.thinned(5000).following
    if not sizes.any():
        return bounds
    s = lift(model.lifting, x)
    low = x.min(axis=0)
    high = x.max(axis=0)
    w = np.zeros_like(s)
    v = np.zeros_like(x)
    for step in np.diag(sizes)[sizes > 0]:
        # The lifting is known to be finite only as far as the samples went.
        ends = np.clip([x - step, x + step], low, high)
        moved = lift(model.lifting, ends) - s
        w += np.abs(moved).max(axis=0)
        v += np.abs(moved[..., :n] - (ends - x)).max(axis=0)
    more = w.max(axis=0)
    more[:n] = np.maximum(more[:n], sizes)
    output = bounds.output + v.max(axis=0) * (bounds.output > 0)
    envelope = bounds.envelope.times(1.0, more)
    return replace(bounds, box=bounds.box + more, envelope=envelope, output=output)
