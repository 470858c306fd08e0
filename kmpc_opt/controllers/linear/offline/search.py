"""The offline part of Algorithm 1: tries the candidates in order until one is feasible."""

from __future__ import annotations

import contextlib
import functools
import itertools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.offline.ranking import Lineup
from kmpc_opt.controllers.linear.offline.size import small_enough
from kmpc_opt.controllers.linear.start import suited_to_start
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant
from kmpc_opt.controllers.scales import automatic_scale, largest_scale, smaller_tube
from kmpc_opt.errors import InfeasibleError, InputError, KmpcError
from kmpc_opt.koopman.bounding.misses import check_misses
from kmpc_opt.koopman.bounding.proof import notes_on
from kmpc_opt.koopman.evidence.start import check_start
from kmpc_opt.koopman.far_limits import notes_on_regions, wide_ranges, with_regions
from kmpc_opt.koopman.identify import Identification, identify
from kmpc_opt.koopman.stages import Stages, identification_inputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.refusals.refusal import NoDesignError, Refusal, UndiagnosedError
from kmpc_opt.registry import SIMPLE

_ONLINE_KEYS = {"scale", "solver", "solver_options", "multipliers", "tube_weight"}
"""The keys of [controller] that a blueprint at a given scale does not depend on."""


def search(variant: LinearVariant, problem: Problem, stages: Stages) -> Design[Blueprint]:
    """The design, or InfeasibleError with a diagnosis. Both name any region that was chosen."""
    narrowed = problem
    on_one_sided = _on_one_sided(variant, problem)
    try:
        narrowed = with_regions(problem)
        narrowed = with_regions(narrowed, _identified(narrowed, stages).evidence.frame.centre)
        design = _on_best_model(variant, narrowed, stages)
    except UndiagnosedError as error:
        raise error.adding(
            lambda: [*notes_on_regions(problem, narrowed), *on_one_sided],
            causes=lambda: wide_ranges(narrowed),
        ) from None
    except InfeasibleError as error:
        lines = [*wide_ranges(narrowed), str(error), *notes_on_regions(problem, narrowed)]
        raise InfeasibleError("\n".join(lines), error.details) from None
    except InputError as error:
        raise InputError("\n".join([str(error), *notes_on_regions(problem, narrowed)])) from None
    return replace(design, notes=notes_on_regions(problem, narrowed) + design.notes)


def _on_best_model(variant: LinearVariant, problem: Problem, stages: Stages) -> Design[Blueprint]:
    """A log may have chosen a model with more lags than the plain one.

    That predicts better, but where its tube is too wide, the plain model serves.
    """
    found = _identified(problem, stages)
    has_more_lags = found.evidence.chosen is not None

    def on_plain_model(scale_to_beat: float) -> Design[Blueprint] | None:
        design = _on_plain_model(variant, problem, stages) if has_more_lags else None
        if design is None or design.scale <= scale_to_beat:
            return None
        note = "A model with more lags predicts the logs better, but leaves less room."
        return replace(design, notes=(*design.notes, note))

    def has_design(other: Problem) -> bool:
        if Search(variant, other, stages, found).design():
            return True
        return has_more_lags and _on_plain_model(variant, other, stages) is not None

    try:
        first = Search(variant, problem, stages, found)
    except InfeasibleError:
        if other := on_plain_model(-np.inf):
            return other
        raise
    # The search for a tiny scale is slow, and needless if the plain model reaches a larger one.
    usage = next(map(variant.usage, first.lineup), np.inf) if has_more_lags else 0
    if usage > TUNING.hopeless_usage and (other := on_plain_model(1 / usage)):
        return other
    design = first.design()
    if design is None:
        if other := on_plain_model(-np.inf):
            return other
        raise first.refusal(has_design)
    reduced = problem.spec.controller.scale == "auto" and design.scale < 1
    return (reduced and on_plain_model(design.scale)) or design


def _on_plain_model(
    variant: LinearVariant, problem: Problem, stages: Stages
) -> Design[Blueprint] | None:
    inputs = (*identification_inputs(problem), "plain")
    with contextlib.suppress(KmpcError):
        plain = stages.get("identification", inputs, lambda: identify(problem, rich=False))
        return Search(variant, problem, stages, plain).design()
    return None


def first_design(
    variant: LinearVariant, problem: Problem, stages: Stages, most: int | None
) -> Design[Blueprint] | None:
    """The design at the problem's scale, from at most that many candidates, with no diagnosis.

    It is None where a far limit would need a region, which the user did not ask for.
    """
    if with_regions(problem) is not problem:
        return None
    attempt = Search(variant, problem, stages, _identified(problem, stages))
    return attempt.design_at(attempt.first_scale, most)


class Search:
    """The search among the fits of one identification."""

    def __init__(
        self, variant: LinearVariant, problem: Problem, stages: Stages, found: Identification
    ) -> None:
        self.variant = variant
        self.found = found
        self.problem = problem
        self.spec = problem.spec
        self.stages = stages
        check_start(problem, found.evidence)
        self.start = initial_state(problem, found.fits[0].model)
        self._worth_a_proof: set[Candidate] = set()
        fits = found.fits
        if self.spec.moved_inputs:
            fits = tuple(fit.with_last_input for fit in fits)
        self._fits = small_enough(variant, problem, variant.usable(problem, fits))
        self._refuse_early()
        self.lineup = Lineup(variant, problem, self._fits, stages)

    @property
    def first_scale(self) -> float:
        wanted = self.spec.controller.scale
        return 1.0 if wanted == "auto" else wanted

    def design(self) -> Design[Blueprint] | None:
        """The design at the problem's scale, or at a smaller one where that is "auto"."""
        design = self.design_at(self.first_scale)
        if design is None and self.spec.controller.scale == "auto" and self._largest_scale:
            return automatic_scale(self.design_at, self._largest_scale)
        return design

    def refusal(self, has_design: Callable[[Problem], bool]) -> InfeasibleError:
        """Why ``design`` found none. ``has_design`` tries the problem with other keys."""
        first = next(iter(self.lineup), None)
        if first is None:
            fit = self._fits[-1]
            return self.variant.without_candidates(self.problem, fit, self.lineup.stabilised)

        def diagnose() -> Refusal:
            problem = self.problem
            found = diagnosis.diagnose(problem, self._failure(first.proved, self.first_scale))
            advise = functools.partial(
                smaller_tube, problem, lambda: self._largest_scale, found.culprit, has_design
            )
            return replace(found, smaller_tube=advise)

        return NoDesignError(self.problem, diagnose)

    def design_at(self, scale: float, most: int | None = None) -> Design[Blueprint] | None:
        """The first feasible design that passes its audit, or else the first feasible one."""
        doubtful = None
        for candidate in itertools.islice(self.lineup, most):
            blueprint = self._proved_blueprint(candidate, scale)
            if blueprint is None:
                continue
            log.info("Checking the design")
            audit = self.variant.audit(blueprint)
            design = self._finish(candidate.proved, blueprint, scale, audit)
            if all(check.passed for check in audit):
                return design
            doubtful = doubtful or design
        return doubtful

    def feasible(self, candidate: Candidate, scale: float) -> bool:
        return self._proved_blueprint(candidate, scale) is not None

    @functools.cached_property
    def _largest_scale(self) -> float | None:
        finest = [item for item in self.lineup if not item.refinable]
        finest.sort(key=self.variant.usage)
        if finest:
            log.info(
                "No design at scale %g; searching for the largest feasible scale", self.first_scale
            )
        trials = [functools.partial(self.feasible, candidate) for candidate in finest]
        return largest_scale(trials, self.first_scale)

    def _refuse_early(self) -> None:
        frame = self.found.fits[0].model.frame
        if frame.room.min() <= TUNING.least_room:
            raise diagnosis.no_room_at_setpoint(self.problem, frame.names[frame.room.argmin()])
        if not any(fit.structure.stabilisable for fit in self._fits):
            raise diagnosis.not_stabilisable(self.problem, self._fits[-1])

    def _proved_blueprint(self, candidate: Candidate, scale: float) -> Blueprint | None:
        """The blueprint at that scale on the proved bounds, if the start has a plan under it.

        A proof only raises bounds, so none is sought for a candidate that fails without it.
        """
        if candidate not in self._worth_a_proof and self._blueprint(candidate, scale) is None:
            return None
        self._worth_a_proof.add(candidate)
        return self._blueprint(candidate.proved, scale)

    def _blueprint(self, candidate: Candidate, scale: float) -> Blueprint | None:
        """The same on the candidate's own bounds. It is remembered by all that it depends on."""

        def build() -> Blueprint | None:
            self._announce(candidate, "Finding the terminal set")
            blueprint = self.variant.blueprint(candidate, scale)
            if blueprint is None:
                return None
            self._announce(candidate, "Planning from the start")
            return suited_to_start(blueprint, self._history(candidate))

        bounds = candidate.bounds
        inputs = (
            candidate.fit,
            candidate.gain,
            *vars(candidate.weights).values(),
            candidate.constant_set.generators,
            candidate.constant_set.centre,
            candidate.replayed,
            *(bounds.box, bounds.output, bounds.envelope.offset, bounds.envelope.slopes),
            repr(self.spec.controller.model_dump(exclude=_ONLINE_KEYS)),
            scale,
            self.start,
        )
        return self.stages.get("blueprint", inputs, build)

    def _announce(self, candidate: Candidate, stage: str) -> None:
        """A small problem passes these stages many times a second, and so stays silent."""
        system = candidate.fit.model.system
        plan = system.size * self.spec.controller.horizon
        if system.stacked_size >= TUNING.slow_history or plan >= TUNING.slow_plan:
            log.info("%s (%s)", stage, candidate.fit.model.fit)

    def _history(self, candidate: Candidate) -> Array:
        """The start, in that candidate's own lifting."""
        return History(candidate.fit.model).resting(self.problem, self.start)

    def _tightening(self, candidate: Candidate) -> Array:
        """For a report. Where the proved bounds leave no Z, it is the least that any tube takes."""
        own = self.variant.tightening(candidate)
        return own if np.isfinite(own).all() else candidate.least_tightening

    def _failure(self, candidate: Candidate, scale: float) -> diagnosis.Failure:
        return diagnosis.Failure(
            model=candidate.fit.model,
            gain=candidate.gain,
            sets=candidate.constant_set.times(scale),
            tube_size=scale * self._tightening(candidate),
            scale=scale,
            blueprint=self.variant.blueprint(candidate, scale),
            history=self._history(candidate),
        )

    def _finish(
        self, candidate: Candidate, blueprint: Blueprint, scale: float, audit: tuple[Check, ...]
    ) -> Design[Blueprint]:
        fit = candidate.fit
        bounds = candidate.bounds
        notes = notes_on(bounds, fit.model, fit.evidence)
        notes += _on_one_sided(self.variant, self.problem)
        if candidate.replayed:
            factors = scale * blueprint.uncertainty.factors
            bounds, warnings = candidate.replayed.report(bounds, factors)
            notes += warnings
        return Design(
            problem=self.problem,
            blueprint=blueprint,
            bounds=bounds,
            scale=float(scale),
            tube_size=scale * self._tightening(candidate),
            gain_method=candidate.method,
            gain_effort=candidate.effort,
            structure=fit.structure,
            lipschitz=fit.lipschitz,
            certified=self.variant.certify(candidate),
            checks=self.found.checks + check_misses(fit.evidence, bounds) + audit,
            notes=notes,
            held_out_residuals=fit.evidence.held_out_residuals(fit.model.predict_states),
        )


def _on_one_sided(variant: LinearVariant, problem: Problem) -> tuple[str, ...]:
    """A note where the tube covers more of a one-sided disturbance than its limits allow."""
    items = problem.spec.disturbances.items()
    ranges = ", ".join(f"{name} in ±{item.bound:.4g}" for name, item in items if sum(item.ends))
    if not ranges:
        return ()
    if variant.symmetric:
        return (
            f"The tube of {variant.name} is symmetric, so it covers {ranges}. That of {SIMPLE} "
            "covers only the limits, and leaves more room.",
        )
    if problem.spec.transfer is not None and (plant := problem.plant) and plant.echoes is not None:
        return (f"For what a disturbance adds after its first step, the tube covers {ranges}.",)
    return ()


def _identified(problem: Problem, stages: Stages) -> Identification:
    return stages.get("identification", identification_inputs(problem), lambda: identify(problem))
