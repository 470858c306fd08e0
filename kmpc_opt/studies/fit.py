"""How well a model predicts what it was not fitted on, before any control."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.blueprint import Model
from kmpc_opt.controllers import reach
from kmpc_opt.controllers.linear.offline.ranking import Lineup
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.koopman.bounding.bounds import LIPSCHITZ, Bounds
from kmpc_opt.koopman.evidence.recording import AHEAD, free_run
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.model import lift
from kmpc_opt.koopman.identify import identify
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure, analyse
from kmpc_opt.problem.problem import Problem
from kmpc_opt.registry import GENERAL
from kmpc_opt.threads import one_thread


@dataclass(frozen=True, eq=False)
class FitStudy:
    """Predictions are of the states, in the user's units.

    ``measured``, ``one_step`` and ``ahead`` follow held-out stretches in order. ``ahead`` runs
    the model on its own for ``AHEAD`` steps at a time, and is NaN between stretches.

    With ``has_local_bound``, the model integrates a differential equation. Its error is then
    bounded along each plan's tube, and no constant bounds it.
    """

    problem: Problem
    model: Model
    structure: Structure
    constant_bounds: Bounds
    bounds: Bounds
    lipschitz: dict[str, float]
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    held_out: Samples
    measured: Array
    one_step: Array
    ahead: Array
    has_local_bound: bool = False

    @property
    def errors(self) -> dict[str, dict[str, float]]:
        """By state: the held-out errors, and the bound on the one-step error."""
        model = self.model
        samples = self.held_out
        frame = self.model.frame
        unit = frame.unit[: frame.n]
        bounds = self.constant_bounds
        predicted = model.predict_states(samples.x, samples.u, samples.w, samples.k)
        once = (samples.following - predicted) * unit
        constant = (bounds.box[: frame.n] + bounds.output) * unit
        columns = {
            "one_step_rms": np.sqrt((once**2).mean(axis=0)),
            "one_step_max": np.abs(once).max(axis=0),
            "bound": np.full(frame.n, np.nan) if self.has_local_bound else constant,
            "multi_step_rms": np.sqrt(np.nanmean((self.ahead - self.measured) ** 2, axis=0)),
        }
        return {
            name: {key: float(column[i]) for key, column in columns.items()}
            for i, name in enumerate(frame.states)
        }

    @property
    def poles(self) -> np.ndarray:
        """Of the stacked model, largest first."""
        poles = np.linalg.eigvals(self.model.system.stacked[0]).astype(complex)
        return poles[np.argsort(-np.abs(poles), kind="stable")]


def study_fit(problem: Problem) -> FitStudy:
    """Of the general controller's model where only that can serve, and else of a linear one."""
    general = problem.demands or problem.spec.controller.kind == GENERAL
    with one_thread():
        return _of_formulas(problem) if general else _of_a_linear_model(problem)


def _of_a_linear_model(problem: Problem) -> FitStudy:
    """Shows the candidate fit that needs the least tightening under a Riccati gain."""
    found = identify(problem)
    lineup = Lineup(reach.SCHEME, problem, found.fits, Stages())
    order = lineup.best(found.fits) if found.fits[1:] else []
    fit = order[0].fit if order else found.fits[0]
    evidence = found.evidence
    model = fit.model

    def predict(step: Samples) -> Array:
        return model.predict(step.x, step.u, step.w)

    def ahead(run: Samples) -> Array:
        lifted = replace(run, x=lift(model.lifting, run.x))
        return _ahead(predict, lifted, evidence)[:, : model.frame.n]

    bounds = fit.constant_bounds, fit.varying_bounds
    facts = fit.structure, *bounds, fit.lipschitz, found.checks, evidence.notes
    return FitStudy(problem, model, *facts, *_predictions(problem, model, evidence, ahead))


def _of_formulas(problem: Problem) -> FitStudy:
    source = next(sources_of(problem, Stages()))
    model = source.model
    evidence = source.evidence

    def predict(step: Samples) -> Array:
        return model.predict_states(step.x, step.u, step.w, step.k)

    structure = analyse(model.system, model.frame.n)
    lipschitz = dict.fromkeys(LIPSCHITZ, np.nan)
    facts = structure, source.bounds, source.bounds, lipschitz, source.checks, source.notes
    shown = _predictions(problem, model, evidence, lambda run: _ahead(predict, run, evidence))
    return FitStudy(problem, model, *facts, *shown, has_local_bound=model.integrated)


def _predictions(
    problem: Problem, model: Model, evidence: Evidence, ahead: Callable[[Samples], Array]
) -> tuple[Samples, Array, Array, Array]:
    """The last fields of a study."""
    frame = model.frame
    parts = []
    runs = [run[:600] for run in evidence.runs[:1]] or _plant_runs(problem, evidence)
    for given in runs:
        run = given.moved(evidence.frame, frame)
        once = model.predict_states(run.x, run.u, run.w, run.k)
        parts += [np.stack([run.following, once, ahead(run)]), np.full((3, 1, frame.n), np.nan)]
    measured, once, free = frame.unscale_states(np.concatenate(parts[:-1], axis=1))
    held_out = evidence.calibration + evidence.test or sum(runs[1:], runs[0])
    return held_out.moved(evidence.frame, frame), measured, once, free


def _ahead(predict: Callable[[Samples], Array], run: Samples, evidence: Evidence) -> Array:
    steps = [run[t : t + 1] for t in range(len(run))]
    stretches = (steps[first : first + AHEAD] for first in range(0, len(steps), AHEAD))
    return np.vstack([free_run(predict, part, evidence.lags[0])[:, 0] for part in stretches])


def _plant_runs(problem: Problem, evidence: Evidence) -> list[Samples]:
    """Short runs of the plant under random inputs, each cut where it leaves the region."""
    sampler = evidence.sampler
    frame = evidence.frame
    state_lags, input_lags = evidence.lags
    assert sampler is not None
    rng = np.random.default_rng([problem.spec.fit_seed, 3])
    runs = []
    n = frame.n
    for _ in range(8):
        x = [0.5 * rng.uniform(frame.lower[:n], frame.upper[:n])] * (max(state_lags) + 1)
        u = [np.zeros(frame.m)] * max(input_lags)
        steps = []
        for k in range(AHEAD):
            u.append(0.5 * rng.uniform(frame.lower[n:], frame.upper[n:]))
            z = [x[-1 - lag] for lag in state_lags] + [u[-1 - lag] for lag in input_lags]
            steps.append(sampler.at(np.r_[*z, np.zeros(len(frame.disturbances)), k][None]))
            x.append(steps[-1].following[0])
            if (x[-1] < frame.lower[:n]).any() or (x[-1] > frame.upper[:n]).any():
                break
        runs.append(sum(steps[1:], steps[0]))
    return runs
