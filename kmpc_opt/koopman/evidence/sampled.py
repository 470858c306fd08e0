"""What a model is fitted on, calibrated on and tested on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.koopman.evidence.operating_point import operating_point
from kmpc_opt.koopman.evidence.recording import Recording
from kmpc_opt.koopman.fitting.edmd import Lags, Reads, reading_all
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED, Sampler, Samples, check_sample_count
from kmpc_opt.koopman.steady.choice import Margins
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem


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


def from_plant(
    problem: Problem, plant: Plant, rng: np.random.Generator, margins: Margins | None = None
) -> Evidence:
    spec = problem.spec
    check_sample_count(problem, plant)
    frame, notes = operating_point(problem, plant, rng, margins)
    sampler = Sampler(plant, frame, problem.source)
    count = spec.model.samples
    covering, calibration, test = (sampler.mixed(size, rng) for size in (count, count, 3 * count))
    lags = plant.state_lags, plant.input_lags
    samples = sampler.uniform(count, rng), covering, calibration, test
    return Evidence(frame, lags, *samples, sampler, notes=notes + _on_discretising(plant, frame))


def _on_discretising(plant: Plant, frame: Frame) -> tuple[str, ...]:
    found = plant.discretisation
    if found is None or not found.error.any():
        return ()
    sizes = zip(frame.states, found.error, strict=True)
    how = "proved" if found.proved else "measured on simulated runs"
    how += f", which start within the first {STEPS_SAMPLED} steps" * found.timed
    how += "; it covers the whole range of the terms in t that jump or are brief" * found.rough
    return (
        f"Sampling [dynamics] adds to the error bound: "
        f"{', '.join(f'{error:.2g} for {name}' for name, error in sizes)} ({how}).",
    )
