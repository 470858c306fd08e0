"""The offline part of Algorithm 1: tries the candidates in order until one is feasible."""

from __future__ import annotations

import contextlib
import functools
import itertools
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.offline.candidates import Candidate
from kmpc_opt.controllers.linear.offline.ranking import Lineup
from kmpc_opt.controllers.linear.start import suited_to_start
from kmpc_opt.controllers.scales import automatic_scale, largest_scale
from kmpc_opt.errors import InfeasibleError, KmpcError
from kmpc_opt.koopman.bounding.proof import notes_on
from kmpc_opt.koopman.evidence.honesty import check_misses
from kmpc_opt.koopman.evidence.start import check_start
from kmpc_opt.koopman.identify import Identification, identify
from kmpc_opt.koopman.stages import Stages, identification_inputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.registry import GENERAL

if TYPE_CHECKING:
    from kmpc_opt.controllers.linear.scheme import LinearScheme

_HOPELESS = 10.0
"""A tube this many times too wide."""


def search(scheme: LinearScheme, problem: Problem, stages: Stages) -> Design:
    """A log's richer model predicts better, but if its tube is too wide the plain one serves."""
    found = _identified(problem, stages)

    def plainly(least_scale: float) -> Design | None:
        if found.evidence.chosen is None:
            return None
        with contextlib.suppress(KmpcError):
            inputs = *identification_inputs(problem), 1
            plain = stages.get("identification", inputs, lambda: identify(problem, False))
            design = Search(scheme, problem, stages, plain).run()
            note = "A model with more lags predicts the logs better, but leaves less room."
            if design.scale > least_scale:
                return replace(design, notes=(*design.notes, note))
        return None

    try:
        first = Search(scheme, problem, stages, found)
        # The search for a tiny scale is slow, and needless if the plain model reaches a larger one.
        usage = next((item.usage for item in first.lineup), np.inf) if found.evidence.chosen else 0
        if usage > _HOPELESS and (other := plainly(1 / usage)):
            return other
        design = first.run()
    except InfeasibleError:
        if other := plainly(-1.0):
            return other
        raise
    reduced = problem.spec.controller.scale == "auto" and design.scale < 1
    return (reduced and plainly(design.scale)) or design


def with_wide_range(problem: Problem, error: InfeasibleError, stages: Stages) -> InfeasibleError:
    """The same error, led by its likely cause where a huge range stands for no limit."""
    found = _identified(problem, stages)
    frame = found.evidence.frame
    if not frame.too_wide.any():
        return error
    i = int(frame.too_wide.argmax())
    key = f"{'states' if i < frame.n else 'inputs'}.{frame.names[i]}.region"
    return InfeasibleError(
        f"{problem.source}: {frame.names[i]} ranges over {frame.span[i]:g}, and a linear model "
        f"allows a millionth of that for rounding. Give {key} = [low, high] for the values that "
        f"occur, or use --controller {GENERAL}.\nWith this range: {error}",
        error.details,
    )


def first_design(
    scheme: LinearScheme, problem: Problem, stages: Stages, most: int | None
) -> Design | None:
    """At the problem's scale, from at most that many candidates."""
    found = _identified(problem, stages)
    scale = problem.spec.controller.scale
    return Search(scheme, problem, stages, found).design_at(1.0 if scale == "auto" else scale, most)


class Search:
    def __init__(
        self, scheme: LinearScheme, problem: Problem, stages: Stages, found: Identification
    ) -> None:
        self.scheme = scheme
        self.found = found
        self.problem = problem
        self.spec = problem.spec
        self.stages = stages
        check_start(problem, found.evidence)
        self.start = initial_state(problem, found.fits[0].model)
        self.promising: set[Candidate] = set()
        self.refuse_early()
        self.lineup = Lineup(scheme, self.spec, scheme.usable(problem, self.found.fits), stages)

    def run(self) -> Design:
        wanted = self.spec.controller.scale
        scale = 1.0 if wanted == "auto" else wanted
        if design := self.design_at(scale):
            return design
        candidates = list(self.lineup)
        if not candidates:
            fit = self.found.fits[-1]
            stabilised = self.lineup.stabilised
            raise self.scheme.without_candidates(self.problem, fit, stabilised)
        log.info("No design at scale %g; searching for the largest feasible scale", scale)
        best_first = sorted(
            (item for item in candidates if not item.refinable), key=lambda item: item.usage
        )
        trials = [functools.partial(self.feasible, candidate) for candidate in best_first]
        largest = largest_scale(trials, scale)
        if wanted == "auto" and largest:
            return automatic_scale(self.design_at, largest)
        first = candidates[0].proved
        sets = first.constant_set.times(scale)
        size = scale * first.tightening
        parts = first.fit.model, first.gain, sets, size, scale, first.blueprint(scale)
        failure = diagnosis.Failure(*parts, self.history(first))
        raise diagnosis.diagnose(self.problem, failure, largest)

    def history(self, candidate: Candidate) -> Array:
        """The start, in that candidate's own lifting."""
        return History(candidate.fit.model).resting(self.problem, self.start)

    def refuse_early(self) -> None:
        frame = self.found.fits[0].model.frame
        if frame.room.min() <= 1e-6:
            raise diagnosis.no_room_at_setpoint(self.problem, frame.names[frame.room.argmin()])
        if not any(fit.structure.stabilisable for fit in self.found.fits):
            raise diagnosis.not_stabilisable(self.problem, self.found.fits[-1])

    def attempt(self, candidate: Candidate, scale: float) -> Blueprint | None:
        """The blueprint at that scale on the proved bounds, if the start has a plan under it.

        A proof only raises bounds, so none is sought for a candidate that fails without it.
        """
        if candidate not in self.promising and self._attempt(candidate, scale) is None:
            return None
        self.promising.add(candidate)
        return self._attempt(candidate.proved, scale)

    def _attempt(self, candidate: Candidate, scale: float) -> Blueprint | None:
        def build() -> Blueprint | None:
            blueprint = candidate.blueprint(scale)
            return blueprint and suited_to_start(blueprint, self.history(candidate))

        online = {"scale", "solver", "solver_options", "multipliers", "tube_weight"}
        settings = repr(self.spec.controller.model_dump(exclude=online))
        weights = vars(candidate.weights).values()
        generators = candidate.constant_set.generators
        inputs = candidate.fit, candidate.gain, *weights, generators, settings
        bounds = candidate.bounds
        sizes = bounds.box, bounds.output, bounds.envelope.offset, bounds.envelope.slopes
        inputs += (candidate.replayed,)
        return self.stages.get("blueprint", (*inputs, *sizes, scale, self.start), build)

    def feasible(self, candidate: Candidate, scale: float) -> bool:
        return self.attempt(candidate, scale) is not None

    def design_at(self, scale: float, most: int | None = None) -> Design | None:
        """The first feasible design that passes its audit, or else the first feasible one."""
        doubtful = None
        for candidate in itertools.islice(self.lineup, most):
            blueprint = self.attempt(candidate, scale)
            if blueprint is None:
                continue
            audit = self.scheme.audit(blueprint)
            design = self.finish(candidate.proved, blueprint, scale, audit)
            if all(check.passed for check in audit):
                return design
            doubtful = doubtful or design
        return doubtful

    def finish(
        self, candidate: Candidate, blueprint: Blueprint, scale: float, audit: tuple[Check, ...]
    ) -> Design:
        fit = candidate.fit
        bounds = candidate.bounds
        notes = notes_on(candidate.bounds, fit.model, fit.evidence)
        if candidate.replayed:
            bounds, warnings = candidate.replayed.report(
                bounds, scale * blueprint.uncertainty.factors
            )
            notes += warnings
        log.info("Checking the design")
        return Design(
            problem=self.problem,
            blueprint=blueprint,
            bounds=bounds,
            scale=float(scale),
            tube_size=scale * candidate.tightening,
            gain_method=candidate.method,
            gain_effort=candidate.effort,
            structure=fit.structure,
            lipschitz=fit.lipschitz,
            certified=self.scheme.certify(candidate),
            checks=self.found.checks + check_misses(fit.evidence, bounds) + audit,
            notes=notes,
            held_out_residuals=fit.evidence.held_out_residuals(fit.model.predict_states),
        )


def _identified(problem: Problem, stages: Stages) -> Identification:
    return stages.get("identification", identification_inputs(problem), lambda: identify(problem))
