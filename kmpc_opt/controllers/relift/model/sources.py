"""Where relift's model comes from: equations, a traced callable, or a fit to samples or logs."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from kmpc_opt.controllers.relift.model.differential import Differential, can_integrate
from kmpc_opt.controllers.relift.model.equations import from_equations, from_rates, lumped
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.controllers.relift.model.sampling import bends_die_out
from kmpc_opt.controllers.relift.model.units import stated_sizes
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.bounding.bounds import FLOOR, calibrate
from kmpc_opt.koopman.evidence.operating_point import operating_point
from kmpc_opt.koopman.evidence.sampled import Evidence, from_plant
from kmpc_opt.koopman.evidence.start import check_start
from kmpc_opt.koopman.samples import Sampler, Samples
from kmpc_opt.koopman.stages import Stages, identification_inputs
from kmpc_opt.koopman.steady.choice import Margins
from kmpc_opt.koopman.terms.dictionary import Dictionary
from kmpc_opt.koopman.terms.regression import Regression
from kmpc_opt.koopman.terms.tracing import trace_plant
from kmpc_opt.problem.continuous.dynamics import check_finite, has_kinks, is_cheap_to_unroll
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log

_PLAINER = "A richer model predicts better, but leaves less room."
_FOR_A_WIDE_TUBE = 12
"""Sub-steps go by the plan. A wide tube needs about this many, as each gets a box of its own."""
_MOST_LEAD = 4
"""An input takes at most one step for each state to reach them all, and few plants need more."""


def sources_of(
    problem: Problem, stages: Stages, margins: Margins | None = None
) -> Iterator[Source]:
    """The model that predicts best, and then plainer ones, which are made only if asked for.

    ``margins`` keeps the steady state that far from the limits.
    """
    plant = problem.true_plant if problem.spec.data is None else None
    rates = plant and plant.rates
    if plant and rates and can_integrate(rates):
        inputs = identification_inputs(problem)
        make = partial(_without_samples, problem, plant, margins)
        evidence = stages.get("evidence", (*inputs, "integrated", repr(margins)), make)
        sizes = stated_sizes(problem.spec, evidence.frame).tolist()
        source = stages.get(
            "terms", (evidence, *sizes), partial(from_rates, problem.spec, rates, evidence)
        )
        for model in _refinements(source.model):
            if not model.lowered.bends or bends_die_out(model.lowered):
                yield from _with_lead(problem, replace(source, model=model))
        # At a kink, or for a delayed state's path, the bound is of first order in the tube. It may
        # then leave no terminal set where one bound for the region does.
        is_first_order = has_kinks(rates) and problem.spec.controller.terminal
        if not (rates.delays(rates.states) or (is_first_order and is_cheap_to_unroll(rates))):
            return
        with contextlib.suppress(InputError):  # The integrated model's refusal says more.
            for source in _sampled_sources(problem, stages, margins):
                yield from _with_lead(problem, source)
        return
    for source in _sampled_sources(problem, stages, margins):
        yield from _with_lead(problem, source)


def _refinements(model: ReliftedModel) -> Iterator[ReliftedModel]:
    """An integrated model, and then those whose tubes are sharper, but take longer."""
    yield model
    if Differential(model.formulas, model.frame, shaped=True).is_shaped:
        model = replace(model, shaped=True)
        yield model
    yield replace(model, least_substeps=_FOR_A_WIDE_TUBE)


def _with_lead(problem: Problem, source: Source) -> Iterator[Source]:
    """The source, and then one whose terminal law sees the terms in k coming, and cancels them."""
    yield source
    model = source.model
    if problem.spec.controller.terminal and ("k", 0) in model.formulas.uses:
        lead = model.system.delta + min(model.frame.n, _MOST_LEAD)
        yield replace(source, model=replace(model, lead=lead))


def _without_samples(problem: Problem, plant: Plant, margins: Margins | None) -> Evidence:
    """A differential equation is its own model, so nothing is fitted to samples of it."""
    assert plant.rates is not None
    check_finite(plant.rates, problem.source)
    rng = np.random.default_rng(problem.spec.fit_seed)
    frame, notes = operating_point(problem, plant, rng, margins)
    lags = plant.state_lags, plant.input_lags
    none = Samples(
        x=np.zeros((0, len(lags[0]), frame.n)),
        u=np.zeros((0, len(lags[1]), frame.m)),
        w=np.zeros((0, len(frame.disturbances))),
        k=np.zeros(0),
        following=np.zeros((0, frame.n)),
    )
    sampler = Sampler(plant, frame, problem.source)
    return Evidence(frame, lags, none, none, none, none, sampler, notes=notes)


def _sampled_sources(problem: Problem, stages: Stages, margins: Margins | None) -> Iterator[Source]:
    inputs = (*identification_inputs(problem), repr(margins))
    refusal = None
    count = 0
    for rich in (True, False):
        evidence = stages.get(
            "evidence", (*inputs, rich), partial(_evidence, problem, rich, margins)
        )
        check_start(problem, evidence)
        # The model's units go by the start and the weights, where a range stands for no limit.
        sizes = stated_sizes(problem.spec, evidence.frame).tolist()
        for source in stages.get(
            "terms",
            (evidence, *sizes, repr(margins)),
            partial(_sources, problem, evidence, margins),
        ):
            if isinstance(source, InputError):
                refusal = refusal or source
                continue
            plainer = count and problem.spec.data is not None
            yield replace(source, notes=(*source.notes, _PLAINER)) if plainer else source
            count += 1
        if evidence.chosen is None:
            break
    if refusal and not count:
        raise refusal.with_traceback(None)


def _evidence(problem: Problem, rich: bool, margins: Margins | None) -> Evidence:
    if problem.spec.data is not None:
        from kmpc_opt.koopman.evidence.logged import from_logs  # pandas is slow to import

        log.info("Reading the logs")
        return from_logs(problem, rich, settled=False)
    plant = problem.plant
    assert plant is not None  # load_problem refuses a problem with neither
    return from_plant(problem, plant, np.random.default_rng(problem.spec.fit_seed), margins)


def _sources(
    problem: Problem, evidence: Evidence, margins: Margins | None
) -> list[Source | InputError]:
    """A model under which the set-point is no equilibrium gives its refusal."""
    if evidence.sampler is not None:
        if equations := evidence.sampler.plant.equations:
            source = from_equations(problem.spec, equations, evidence)
            plant = evidence.sampler.plant
            return [lumped(source, plant), source] if plant.lumps else [source]
        if problem.plant_function and (traced := trace_plant(problem.plant_function, evidence)):
            source = from_equations(problem.spec, traced, evidence)
            tested = len(evidence.test)
            bounds = replace(source.bounds, evidence="measured", tested=tested)
            model = replace(source.model, fit="traced")
            return [replace(source, model=model, bounds=bounds)]
    log.info("Choosing the model's terms")
    linear = Regression.linear(Dictionary(problem, evidence))
    rich = linear.enriched()
    found = list[Source | InputError]()
    if evidence.sampler is not None:
        found.append(best := _calibrated(problem, rich, margins))
        if best.bounds.box.max() > 2 * FLOOR:
            distinct = {model.names: model for model in (linear.enriched(sparingly=True), linear)}
            distinct.pop(rich.names, None)
            found += [_calibrated(problem, model, margins) for model in distinct.values()]
        return found
    for regression in [rich] * _clearly_better(rich, linear) + [linear]:
        try:
            found.append(_calibrated(problem, regression, margins))
        except InputError as error:
            found.append(error)
    return found


def _clearly_better(rich: Regression, linear: Regression) -> bool:
    evidence = rich.dictionary.evidence
    assert evidence.recording is not None
    if not rich.names:
        return False
    (first, chance), (second, _) = (
        evidence.recording.multi_step_error(model.predictor(), evidence.lags[0])
        for model in (rich, linear)
    )
    return bool(first * chance < second)


def _calibrated(problem: Problem, regression: Regression, margins: Margins | None) -> Source:
    dictionary = regression.dictionary
    formulas, frame, on_centre = regression.settled(problem, margins)
    evidence = dictionary.evidence.in_frame(frame)
    names = regression.names
    fit = "sparse" if names else "least-squares"
    model = ReliftedModel.of(frame, formulas, evidence.lags, fit, names)
    bounds = calibrate(
        model, evidence, np.zeros(0), problem.spec.model.margin, problem.spec.fit_seed
    )
    notes = evidence.notes + on_centre + dictionary.notes
    residuals = evidence.held_out_residuals(model.predict_states)
    return Source(model, bounds, evidence.checks, notes, residuals, evidence)
