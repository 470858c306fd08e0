"""Disturbances in logs. What the samples do not show of one, no bound on the residual covers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.problem import Problem

_NEAR, _FAR = 0.1, 0.5


def check_logged(problem: Problem, covered: Array) -> tuple[Check, ...]:
    """Whether each logged disturbance reaches from zero to a fair share of its bound."""
    items = zip(problem.spec.disturbances.items(), covered, strict=True)
    seen = {
        name: max(-low, high) >= _FAR * item.bound and max(low, -high) <= _NEAR * item.bound
        for (name, item), (low, high) in items
        if item.column
    }
    unseen = ", ".join(name for name in seen if not seen[name])
    detail = f"{unseen} does not range" if unseen else "each disturbance ranges"
    check = Check(
        "disturbances_measured", not unseen, f"in the logs, {detail} from 0 to half of its bound"
    )
    return (check,) if seen else ()


def with_unlogged(problem: Problem, frame: Frame, samples: Samples, seed: int) -> Samples:
    """Adds to each logged step what the plant makes of random disturbances that have no column."""
    items, plant = problem.spec.disturbances.values(), problem.plant
    unlogged = np.array([not item.column and item.bound > 0 for item in items], dtype=bool)
    if plant is None or not unlogged.any():
        return samples
    draws = np.random.default_rng([seed, 4]).uniform(-2, 2, samples.w.shape)
    w = np.where(unlogged, np.clip(draws, -1, 1), samples.w)
    x = np.repeat(frame.unscale_states(samples.x[:, :1]), len(plant.state_lags), axis=1)
    u = np.repeat(frame.unscale_inputs(samples.u[:, :1]), len(plant.input_lags), axis=1)
    after, before = (
        plant.advance(x, u, v * frame.disturbance_unit, samples.k) for v in (w, samples.w)
    )
    effect = (after - before) / frame.unit[: frame.n]
    if not np.isfinite(effect).all():
        raise InputError(
            f"{problem.source}: [plant] is not finite at some of the logged steps. Mend its "
            "equations, or narrow the region."
        )
    return replace(samples, w=w, following=samples.following + effect)
