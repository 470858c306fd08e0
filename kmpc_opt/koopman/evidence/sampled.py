"""What a model is fitted on, calibrated on and tested on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.equilibrium import ambiguity, provisional_frame, settle
from kmpc_opt.koopman.evidence.recording import Recording
from kmpc_opt.koopman.far_limits import with_regions
from kmpc_opt.koopman.fitting.edmd import Lags, Reads, reading_all
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED, Sampler, Samples, check_sample_count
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


@dataclass(frozen=True, eq=False)
class Evidence:
    """The model is fitted on ``training``, and its bounds on ``covering``.

    They are then inflated on ``calibration``, and their misses are counted on ``test``. Where the
    plant can be asked, ``sampler`` searches for worse residuals. ``runs`` holds held-out stretches
    of consecutive samples. Of a log, ``independent`` counts the steps before the test and in it,
    without the phases that overlap, and ``recording`` holds all steps in order.
    """

    frame: Frame
    lags: Lags
    training: Samples
    covering: Samples
    calibration: Samples
    test: Samples
    sampler: Sampler | None = None
    runs: tuple[Samples, ...] = ()
    checks: tuple[Check, ...] = ()
    notes: tuple[str, ...] = ()
    chosen: Reads | None = None
    independent: tuple[int, int] | None = None
    recording: Recording | None = None

    @property
    def reads(self) -> Reads:
        """What each state reads: all of ``lags``, unless fewer were ``chosen`` on a log."""
        return self.chosen or reading_all(self.lags, self.frame.n, self.frame.m)

    def held_out_residuals(self, predict: Callable[[Array, Array, Array, Array], Array]) -> Array:
        """x⁺ less predict(x, u, w, k), in scaled units and in the order of time."""
        runs = self.runs or (self.test[:1000],)
        return np.vstack([run.following - predict(run.x, run.u, run.w, run.k) for run in runs])

    def in_frame(self, frame: Frame) -> Evidence:
        """The evidence of logs about another set-point."""
        if frame is self.frame:
            return self
        assert self.recording is not None
        parts = self.training, self.covering, self.calibration, self.test, self.recording.samples
        moved = [part.moved(self.frame, frame) for part in (*parts, *self.runs)]
        sets: dict[str, Any] = dict(zip(("training", "covering", "calibration", "test"), moved))  # noqa: B905
        recording = replace(self.recording, samples=moved[4])
        return replace(self, frame=frame, runs=tuple(moved[5:]), recording=recording, **sets)


def from_plant(problem: Problem, plant: Plant, rng: np.random.Generator) -> Evidence:
    spec = problem.spec
    check_sample_count(problem, plant)
    admissible = np.array([signal.admissible for signal in spec.signals.values()])
    guess = provisional_frame(problem, admissible)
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
    sampler = Sampler(plant, frame, problem.source)
    count = spec.model.samples
    covering, calibration, test = (sampler.mixed(size, rng) for size in (count, count, 3 * count))
    lags = plant.state_lags, plant.input_lags
    samples = sampler.uniform(count, rng), covering, calibration, test
    notes = ambiguity(problem, frame, drift) + (STEP_NOTE,) * (len(steps) > 1)
    return Evidence(frame, lags, *samples, sampler, notes=notes + _on_discretising(plant, frame))


def _on_discretising(plant: Plant, frame: Frame) -> tuple[str, ...]:
    found = plant.discretisation
    if found is None or not found.error.any():
        return ()
    sizes = zip(frame.states, found.error, strict=True)
    how = "proved" if found.proved else "measured on simulated runs"
    how += f", which start within the first {STEPS_SAMPLED} steps" * found.timed
    return (
        f"Sampling [dynamics] adds to the error bound: "
        f"{', '.join(f'{error:.2g} for {name}' for name, error in sizes)} ({how}).",
    )


def _reads_step(plant: Plant, frame: Frame, probe: Samples) -> bool:
    x, u = frame.unscale_states(probe.x), frame.unscale_inputs(probe.u)
    w = probe.w * frame.disturbance_unit
    return not np.array_equal(plant.advance(x, u, w, probe.k), plant.advance(x, u, w, 0 * probe.k))
