"""How well a model predicts what it was not fitted on, before any control."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers import reach
from kmpc_opt.controllers.linear.ranking import shortlist, with_gains
from kmpc_opt.koopman.fitting.model import lift
from kmpc_opt.koopman.identify import Fit, Identification, identify
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem
from kmpc_opt.threads import one_thread

AHEAD = 10


@dataclass(frozen=True, eq=False)
class FitStudy:
    """Predictions are of the states, in the user's units.

    ``measured``, ``one_step`` and ``ahead`` follow held-out stretches in order. ``ahead`` runs
    the model on its own for ``AHEAD`` steps at a time, and is NaN between stretches.
    """

    problem: Problem
    found: Identification
    fit: Fit
    held_out: Samples
    measured: Array
    one_step: Array
    ahead: Array

    @property
    def errors(self) -> dict[str, dict[str, float]]:
        """By state: the held-out errors, and the bound on the one-step error."""
        model, samples, frame = self.fit.model, self.held_out, self.fit.model.frame
        unit, bounds = frame.unit[: frame.n], self.fit.constant_bounds
        once = (samples.following - model.predict_states(samples.x, samples.u, samples.w)) * unit
        columns = {
            "one_step_rms": np.sqrt((once**2).mean(axis=0)),
            "one_step_max": np.abs(once).max(axis=0),
            "bound": (bounds.box[: frame.n] + bounds.output) * unit,
            "multi_step_rms": np.sqrt(np.nanmean((self.ahead - self.measured) ** 2, axis=0)),
        }
        return {
            name: {key: float(column[i]) for key, column in columns.items()}
            for i, name in enumerate(frame.states)
        }

    @property
    def poles(self) -> np.ndarray:
        """Of the stacked model, largest first."""
        poles = np.linalg.eigvals(self.fit.model.system.stacked[0]).astype(complex)
        return poles[np.argsort(-np.abs(poles), kind="stable")]


def study_fit(problem: Problem) -> FitStudy:
    """Shows the candidate fit that needs the least tightening under a Riccati gain."""
    with one_thread():
        found = identify(problem)
        context = reach.SCHEME, problem.spec, Stages()
        order = shortlist(with_gains(*context, found.fits)) if found.fits[1:] else []
        fit, evidence = order[0].fit if order else found.fits[0], found.evidence
        runs = [run[:600] for run in evidence.runs[:1]] or _plant_runs(fit)
        gap = np.full((3, 1, evidence.frame.n), np.nan)
        parts = [part for run in runs for part in (_predictions(fit, run), gap)][:-1]
        predictions = evidence.frame.unscale_states(np.concatenate(parts, axis=1))
        return FitStudy(problem, found, fit, evidence.calibration + evidence.test, *predictions)


def _predictions(fit: Fit, run: Samples) -> Array:
    model, lags = fit.model, fit.model.system.state_lags
    measured, free = lift(model.lifting, run.x), np.zeros((len(run), model.system.size))
    for t in range(len(run)):
        own = t % AHEAD
        s = [free[t - 1 - lag] if lag < own else measured[t, a] for a, lag in enumerate(lags)]
        free[t] = model.predict(np.array([s]), run.u[[t]], run.w[[t]])[0]
    once = model.predict_states(run.x, run.u, run.w)
    return np.stack([run.following, once, free[:, : model.frame.n]])


def _plant_runs(fit: Fit) -> list[Samples]:
    """Short runs of the plant under random inputs, each cut where it leaves the region."""
    sampler, frame, system = fit.evidence.sampler, fit.model.frame, fit.model.system
    assert sampler is not None
    rng, runs, n = np.random.default_rng([fit.seed, 3]), [], frame.n
    for _ in range(8):
        x = [0.5 * rng.uniform(frame.lower[:n], frame.upper[:n])] * (system.tau + 1)
        u, steps = [np.zeros(frame.m)] * system.delta, []
        for k in range(AHEAD):
            u.append(0.5 * rng.uniform(frame.lower[n:], frame.upper[n:]))
            z = [x[-1 - lag] for lag in system.state_lags] + [
                u[-1 - lag] for lag in system.input_lags
            ]
            steps.append(sampler.at(np.r_[*z, np.zeros(len(frame.disturbances)), k][None]))
            x.append(steps[-1].following[0])
            if (x[-1] < frame.lower[:n]).any() or (x[-1] > frame.upper[:n]).any():
                break
        runs.append(sum(steps[1:], steps[0]))
    return runs
