"""The point about which a known plant is scaled and controlled."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.far_limits import with_regions
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED, Sampler, Samples
from kmpc_opt.koopman.steady.centre import settle
from kmpc_opt.koopman.steady.choice import Margins
from kmpc_opt.koopman.steady.conditions import FOUR_DIGITS, Conditions, provisional_frame
from kmpc_opt.koopman.steady.exact import SWING_SHARE, of_rates
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem

STEP_NOTE = f"The plant reads k, and its error bounds were measured for k < {STEPS_SAMPLED}."

_BALANCE_SHARE = 1e-6
"""A transfer function's steady gain is exact, so its set-point holds to this share of a range."""
_LARGE_NUMBER = 1e4
"""A move of over this many times the set-point, or than 1, may come of a stand-in for no limit."""


def operating_point(
    problem: Problem, plant: Plant, rng: np.random.Generator, margins: Margins | None = None
) -> tuple[Frame, tuple[str, ...]]:
    """The frame about the steady state, and notes on how that was chosen.

    ``margins`` keeps the steady state that far from the hard limits. If there is none that does, an
    InputError is raised.
    """
    spec = problem.spec
    admissible = np.array([signal.admissible for signal in spec.signals.values()])
    guess = provisional_frame(problem, admissible)
    if plant.rates is not None:
        return settle(of_rates(problem, guess, plant.rates), margins)
    probe = Sampler(plant, guess, problem.source).uniform(500, rng)
    n = guess.n
    steps = np.arange(STEPS_SAMPLED if _reads_step(plant, guess, probe) else 1.0, dtype=float)
    on_steps = (STEP_NOTE,) * (len(steps) > 1)
    # An approximation of differential equations has the steady state of the equations themselves.
    if plant.discretisation and (true_plant := problem.true_plant) and true_plant.rates:
        frame, notes = settle(of_rates(problem, guess, true_plant.rates), margins)
        return frame, notes + on_steps

    def moves(points: Array) -> Array:
        """By point, step and state."""
        rows = points.repeat(len(steps), axis=0)[:, None]
        x = rows[..., :n].repeat(len(plant.state_lags), axis=1)
        u = rows[..., n:].repeat(len(plant.input_lags), axis=1)
        w = np.zeros((len(rows), len(spec.disturbances)))
        following = plant.advance(x, u, w, np.tile(steps, len(points)))
        return following.reshape(len(points), len(steps), n) - points[:, None, :n]

    # The set-point need only hold on average over k: what swings about it is model error.
    swing = np.nan_to_num(moves(guess.centre[None])[0].std(axis=0))
    movement = (np.abs(probe.following - probe.x[:, 0]).max(axis=0) + 1e-9) * guess.unit[:n]
    tolerance = FOUR_DIGITS * movement + SWING_SHARE * swing
    # A range of 1e9 may stand for no limit, and then says nothing of how far the plant moves.
    ordinary = _LARGE_NUMBER * np.maximum(np.abs(guess.centre[:n]), 1.0)
    sharper = FOUR_DIGITS * np.minimum(movement, ordinary) + SWING_SHARE * swing
    # Slow modes hide a drift from one step of a model of high order, but not from its balance.
    if plant.balance is not None:
        tolerance = sharper = _BALANCE_SHARE * guess.unit[:n]

    def drift(points: Array) -> Array:
        if plant.balance is not None:
            return np.array([plant.balance @ np.r_[point, 1.0] for point in points])
        return moves(points).mean(axis=1)

    conditions = Conditions(problem, guess, drift, sharper, costly=len(steps) > 1)
    try:
        frame, notes = settle(conditions, margins)
    except InputError:
        # Where the large numbers are only small units, the verdict must be that of any other units.
        if np.array_equal(sharper, tolerance) or with_regions(problem) is not problem:
            raise
        frame, notes = settle(replace(conditions, tolerance=tolerance), margins)
    return frame, notes + on_steps


def _reads_step(plant: Plant, frame: Frame, probe: Samples) -> bool:
    x, u = frame.unscale_states(probe.x), frame.unscale_inputs(probe.u)
    w = probe.w * frame.disturbance_unit
    return not np.array_equal(plant.advance(x, u, w, probe.k), plant.advance(x, u, w, 0 * probe.k))
