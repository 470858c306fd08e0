"""The point about which a known plant is scaled and controlled."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.equilibrium import ambiguity, provisional_frame, settle
from kmpc_opt.koopman.far_limits import with_regions
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED, Sampler, Samples
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem

STEP_NOTE = f"The plant reads k, and its error bounds were measured for k < {STEPS_SAMPLED}."

_DRIFT_SHARE = 1e-3
"""A set-point may drift by this share of the plant's largest move, as one of four digits does."""
_SWING_SHARE = 0.2
"""Where the plant reads k, it may also drift by this share of how far it swings with k."""
_BALANCE_SHARE = 1e-6
"""A transfer function's steady gain is exact, so its set-point holds to this share of a range."""
_LARGE_NUMBER = 1e4
"""A move of over this many times the set-point, or than 1, may come of a stand-in for no limit."""


def operating_point(
    problem: Problem, plant: Plant, rng: np.random.Generator
) -> tuple[Frame, tuple[str, ...]]:
    """The frame about the steady state, and notes on how that was chosen."""
    spec = problem.spec
    admissible = np.array([signal.admissible for signal in spec.signals.values()])
    guess = provisional_frame(problem, admissible)
    if not spec.controller.terminal:
        return guess, ()
    if plant.rates is not None:
        rates = plant.rates

        def rate(point: Array) -> Array:
            named = dict(zip(guess.names, point, strict=True))
            values = {key: np.float64(named.get(key[0], 0.0)) for key in rates.formulas.uses}
            return rates(values, 1)[0]

        frame = settle(problem, guess, rate, _DRIFT_SHARE * guess.unit[: guess.n])
        return frame, ambiguity(problem, frame, rate)
    probe = Sampler(plant, guess, problem.source).uniform(500, rng)
    n = guess.n
    steps = np.arange(STEPS_SAMPLED if _reads_step(plant, guess, probe) else 1.0, dtype=float)

    def moves(point: Array) -> Array:
        x = np.tile(point[:n], (len(steps), len(plant.state_lags), 1))
        u = np.tile(point[n:], (len(steps), len(plant.input_lags), 1))
        w = np.zeros((len(steps), len(spec.disturbances)))
        return plant.advance(x, u, w, steps) - point[:n]

    # The set-point need only hold on average over k: what swings about it is model error.
    swing = np.nan_to_num(moves(guess.centre).std(axis=0))
    movement = (np.abs(probe.following - probe.x[:, 0]).max(axis=0) + 1e-9) * guess.unit[:n]
    tolerance = _DRIFT_SHARE * movement + _SWING_SHARE * swing
    # A range of 1e9 may stand for no limit, and then says nothing of how far the plant moves.
    ordinary = _LARGE_NUMBER * np.maximum(np.abs(guess.centre[:n]), 1.0)
    sharper = _DRIFT_SHARE * np.minimum(movement, ordinary) + _SWING_SHARE * swing
    # Slow modes hide a drift from one step of a model of high order, but not from its balance.
    if plant.balance is not None:
        tolerance = sharper = _BALANCE_SHARE * guess.unit[:n]

    def drift(point: Array) -> Array:
        if plant.balance is not None:
            return plant.balance @ np.r_[point, 1.0]
        return moves(point).mean(axis=0)

    try:
        frame = settle(problem, guess, drift, sharper)
    except InputError:
        # Where the large numbers are only small units, the verdict must be that of any other units.
        if np.array_equal(sharper, tolerance) or with_regions(problem) is not problem:
            raise
        frame = settle(problem, guess, drift, tolerance)
    return frame, ambiguity(problem, frame, drift) + (STEP_NOTE,) * (len(steps) > 1)


def _reads_step(plant: Plant, frame: Frame, probe: Samples) -> bool:
    x, u = frame.unscale_states(probe.x), frame.unscale_inputs(probe.u)
    w = probe.w * frame.disturbance_unit
    return not np.array_equal(plant.advance(x, u, w, probe.k), plant.advance(x, u, w, 0 * probe.k))
