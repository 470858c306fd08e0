"""A hostile operator and sensor, for the problems that have a reference, noise or signals."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.simulation.script import ByStep, Script, row_of, rows_of

_MEAN_HOLD = 25
_BEYOND = 0.1
"""References also lie outside the region, by up to this share of it."""


def hostile_script(design: Design, pattern: str, steps: int, rng: np.random.Generator) -> Script:
    """Step 0 has no reference and no noise, so that a start which has a plan keeps it."""
    spec = design.problem.spec
    frame = design.model.frame
    references = None
    error = None
    ahead = None
    if spec.tracks:
        moved = [frame.states.index(name) for name in spec.held_states] or [
            int(rng.integers(frame.n))
        ]
        low, high = frame.admissible[moved].T
        references = np.full((steps, frame.n), np.nan)
        shares = rng.uniform(-_BEYOND, 1 + _BEYOND, (steps, len(moved)))
        references[1:, moved] = (low + _held(shares, 1 / _MEAN_HOLD, rng) * (high - low))[1:]
    noise = np.array([state.noise for state in spec.states.values()])
    if noise.any():
        table = _within(noise, pattern, steps, rng) * (np.arange(steps) > 0)[:, None]
        error = _hiding(design, noise) if pattern == "greedy" else row_of(table)
    if any(item.measured for item in spec.disturbances.values()):
        ahead = rows_of(_within(frame.disturbance_bound, pattern, steps, rng))
    return Script(references, error, ahead)


def _hiding(design: Design, noise: Array) -> ByStep:
    """Each state seems further from its nearer edge than it is."""
    middle = design.model.frame.admissible[: len(noise)].mean(axis=1)
    return lambda k, x: np.where(x > middle, -noise, noise) * (k > 0)


def _within(bounds: Array, pattern: str, steps: int, rng: np.random.Generator) -> Array:
    draws = rng.uniform(-1, 1, (steps, len(bounds)))
    return bounds * (
        draws if pattern == "random" else _held(np.sign(draws), 100 ** -rng.random(), rng)
    )


def _held(draws: Array, chance: float, rng: np.random.Generator) -> Array:
    """Each row is the one before, unless by that chance it is its own draw."""
    changes = rng.random(len(draws)) < chance
    return draws[np.maximum.accumulate(np.arange(len(draws)) * changes)]
