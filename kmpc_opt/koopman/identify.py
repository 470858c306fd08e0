"""From a problem to its candidate models, each with calibrated bounds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.errors import InfeasibleError, InputError
from kmpc_opt.koopman.bounding.bounds import Bounds, calibrate, knots_for, lipschitz_constants
from kmpc_opt.koopman.bounding.ordered import OrderedResiduals, out_of_sample
from kmpc_opt.koopman.bounding.proof import prove
from kmpc_opt.koopman.bounding.unseen import with_unseen
from kmpc_opt.koopman.evidence.sampled import Evidence, from_plant
from kmpc_opt.koopman.fitting.assumptions import check_lifting
from kmpc_opt.koopman.fitting.blending import blended, pruned
from kmpc_opt.koopman.fitting.edmd import FITS, columns_read, fit_model, regressors
from kmpc_opt.koopman.fitting.lifting import build_lifting
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.structure import Structure, analyse
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import ModelSpec
from kmpc_opt.progress import log
from kmpc_opt.size_limits import MAX_KNOTS, MAX_STACKED

_SHRINKERS = {"blended": blended, "pruned": pruned}
_RUNAWAY = 1e15
"""Beside a next state this many ranges out, all values within the range are lost in rounding."""


@dataclass(frozen=True, eq=False)
class Fit:
    """One candidate model. What is slow to measure about it is measured when first asked for."""

    model: KoopmanModel
    evidence: Evidence
    spec: ModelSpec
    seed: int
    _proved: dict[Bounds, Bounds] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def structure(self) -> Structure:
        return analyse(self.model.system, self.model.frame.n)

    @cached_property
    def constant_bounds(self) -> Bounds:
        return self._calibrated(np.zeros(0))

    @cached_property
    def varying_bounds(self) -> Bounds:
        knots = knots_for(self.spec, self.evidence)
        if not len(knots):
            return self.constant_bounds
        log.info("Fitting the state-dependent error bound (%s)", self.model.fit)
        return self._calibrated(knots)

    def _calibrated(self, knots: Array) -> Bounds:
        bounds = calibrate(self.model, self.evidence, knots, self.spec.margin, self.seed)
        return with_unseen(bounds, self.model, self.evidence)

    def proved(self, varying: bool) -> Bounds:
        """Those bounds, raised to hold everywhere, or as measured where no formulas are known."""
        bounds = self.varying_bounds if varying else self.constant_bounds
        if bounds not in self._proved:
            knots = knots_for(self.spec, self.evidence) if varying else np.zeros(0)
            hopeful = not len(knots) or self.proved(False).evidence == "proved"
            self._proved[bounds] = prove(bounds, self.model, self.evidence, knots, hopeful)
        return self._proved[bounds]

    @property
    def refinable(self) -> bool:
        """Whether φ has hinges, and may have twice as many knots."""
        allowed = self.spec.bound != "lipschitz" and self.spec.knots < MAX_KNOTS
        return allowed and bool(self.varying_bounds.envelope.slopes.any())

    @cached_property
    def refined(self) -> Fit:
        finer = self.spec.model_copy(update={"knots": min(2 * self.spec.knots, MAX_KNOTS)})
        return replace(self, spec=finer)

    @cached_property
    def with_last_input(self) -> Fit:
        """The same model on a history that holds the last input."""
        system = replace(self.model.system, keeps_last_input=True)
        return replace(self, model=replace(self.model, system=system))

    @cached_property
    def ordered_residuals(self) -> OrderedResiduals:
        model = self.model
        evidence = self.evidence
        assert evidence.recording is not None

        def columns(samples: Samples) -> Iterator[Array]:
            X = np.column_stack([regressors(model.lifting, samples), np.ones(len(samples))])
            size = model.system.size
            used = columns_read(evidence.reads, evidence.lags, size, model.frame.m, X.shape[1])
            return (X[:, row] for row in used)

        return out_of_sample(model, evidence.recording, columns)

    @cached_property
    def lipschitz(self) -> dict[str, float]:
        return lipschitz_constants(self.model, self.evidence, self.spec.margin)


@dataclass(frozen=True, eq=False)
class Identification:
    """The candidate fits, with what they were fitted on and the checks on both."""

    evidence: Evidence
    fits: tuple[Fit, ...]
    checks: tuple[Check, ...]


def identify(problem: Problem, rich: bool = True) -> Identification:
    """Steps 1 to 3 and 6 of the paper's Algorithm 1, for each candidate fit. See ``from_logs``."""
    spec = problem.spec
    plant = problem.plant
    seed = spec.fit_seed
    rng = np.random.default_rng(seed)
    if spec.data is not None:
        # This is imported late because it needs pandas, which is slow to load.
        from kmpc_opt.koopman.evidence.logged import from_logs

        log.info("Reading the logs")
        evidence = from_logs(problem, rich)
    else:
        assert plant is not None  # load_problem refuses a problem with neither
        log.info("Sampling the plant")
        evidence = from_plant(problem, plant, rng)
    frame = evidence.frame
    training = evidence.training.thinned(100_000)
    seen = (evidence.training, evidence.covering, evidence.calibration, evidence.test)
    following = np.vstack([samples.following for samples in seen])
    _refuse_runaway(problem, following)
    following = frame.unscale_states(following)
    lifting = build_lifting(problem, frame, frame.unscale_states(training.x[:, 0]), following)
    stacked = lifting.size * (max(evidence.lags[0]) + 1) + frame.m * max(evidence.lags[1])
    if stacked > MAX_STACKED:
        raise InputError(
            f"{problem.source}: observables times delay make a history of {stacked} numbers; the "
            f"limit is {MAX_STACKED}. Use fewer observables, or a longer sample_time."
        )
    checks = check_lifting(lifting, frame, rng) + evidence.checks
    log.info("Fitting the Koopman model")
    extremes = evidence.covering.thinned(30_000)
    models: list[KoopmanModel] = []
    names = FITS if spec.model.fit == "auto" else (spec.model.fit,)
    for name in names if lifting.size > frame.n else FITS[:1]:
        own = _SHRINKERS[name](lifting, training) if name in _SHRINKERS else lifting
        if own is lifting or own.size < lifting.size or not models:
            models.append(
                fit_model(frame, own, evidence.lags, name, training, extremes, evidence.reads)
            )
    fits = tuple(Fit(model, evidence, spec.model, seed) for model in models)
    return Identification(evidence, fits, checks)


def _refuse_runaway(problem: Problem, following: Array) -> None:
    """``following`` holds scaled next states. No fit or bound on such numbers means anything."""
    farthest = np.abs(following).max(axis=0)
    if farthest.max() <= _RUNAWAY:
        return
    name = list(problem.spec.states)[int(farthest.argmax())]
    reason = f"one step can take {name} more than {_RUNAWAY:g} times as far as its limits"
    raise InfeasibleError(
        f"{problem.source}: no feasible design: {reason}.\nNo scale is feasible. Check the "
        "equation and the disturbances' bounds, or give the states and inputs a smaller region.",
        {"reason": reason, "limit": name, "largest_feasible_scale": None},
    )
