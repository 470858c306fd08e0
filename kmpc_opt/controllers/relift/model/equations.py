"""The model of a plant whose equations are given: Φ holds their own nonlinear terms."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.model.differential import Differential
from kmpc_opt.controllers.relift.model.lowering import lower
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.controllers.relift.model.sampling import channels_at
from kmpc_opt.controllers.relift.model.units import with_natural_units
from kmpc_opt.expressions.graph import Expression, Graph, describe_terms
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.evidence.operating_point import STEP_NOTE
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.continuous.invariance import kept_limits
from kmpc_opt.problem.continuous.proof import proved_bends
from kmpc_opt.problem.continuous.trials import anywhere
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.rates import TIME, Rates
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.model import NO_FLOW, expand
from kmpc_opt.runtime.rounding import ROUNDING
from kmpc_opt.runtime.tape import Tape, new_stage

_COMPARED = 1000
"""The samples on which the tape is compared with the plant."""
_AGREED = 1e-10
"""A tape that differs from the plant by more than this share has lost too many digits."""
_SAFETY_FACTOR = 100
"""The residual's bound is this many times the largest difference seen."""
_LARGE_OFFSET = 100
"""A set-point this many ranges from zero doubles the bound, since rounding grows with it."""
_UNDEFINED = 1e9
"""The difference that an undefined value counts as."""


def from_equations(spec: Spec, formulas: Expression, evidence: Evidence) -> Source:
    frame = with_natural_units(spec, evidence.frame, formulas)
    assert evidence.sampler is not None
    plant = evidence.sampler.plant
    formulas = _with_echoes(formulas, plant, frame)
    model = ReliftedModel.of(frame, formulas, evidence.lags, "equations", describe_terms(formulas))
    model = replace(model, inferred=plant.inferred)
    samples = evidence.test[:_COMPARED]
    error = _disagreement(model, evidence.frame, samples)
    found = plant.discretisation
    sampling_error = 0.0 if found is None else found.error / frame.unit[: frame.n]
    return _source(model, evidence, error, len(samples), sampling_error, plant.proved)


def from_rates(spec: Spec, rates: Rates, evidence: Evidence) -> Source:
    """The model of a differential equation. The tube bounds its integrator's error as it goes."""
    graph = Graph()

    def signal(name: str, delay: int) -> int:
        return graph.signal("k") if (name, delay) == TIME else graph.signal(name, delay)

    formulas = graph.expression(graph.include(rates.formulas, signal))
    frame = with_natural_units(spec, evidence.frame, formulas, integrated=True)
    terms = describe_terms(formulas)
    model = ReliftedModel.of(frame, formulas, evidence.lags, "equations", terms, integrated=True)
    past_bend = proved_bends(rates) / frame.unit[: frame.n]
    model = replace(model, kept_limits=kept_limits(rates), past_bend=past_bend)

    points = anywhere(rates, rates.formulas, _COMPARED)
    expected = rates(points, _COMPARED) / frame.unit[: frame.n]
    differential = Differential(formulas, frame)
    channels = differential.channels_of(points | {("k", 0): points[TIME]})
    is_finite = np.isfinite(expected).all(axis=1)
    tape = differential.rates_tape()
    error = _largest_difference(tape, channels[is_finite], expected[is_finite], frame)
    return _source(model, evidence, error, _COMPARED, 0.0, True)


def _source(
    model: ReliftedModel,
    evidence: Evidence,
    error: float,
    compared: int,
    sampling_error: Array | float,
    is_proved: bool,
) -> Source:
    """With a residual for rounding, from the ``error`` of the tape at so many compared points."""
    frame = model.frame
    n = frame.n
    offset = np.abs(frame.centre / frame.unit)[:n]
    box = (ROUNDING + _SAFETY_FACTOR * min(error, _AGREED)) * (1 + offset / _LARGE_OFFSET)
    box += sampling_error
    state_lags, input_lags = evidence.lags
    envelope = Envelope.constant(box, n * len(state_lags) + frame.m * len(input_lags))
    word = "proved" if is_proved else "measured"
    bounds = Bounds(box, envelope, np.zeros(n), 0, compared, 0.0, evidence=word)
    notes = tuple(note for note in evidence.notes if note != STEP_NOTE)
    detail = f"the terms give the equations' values to {error:.1g}"
    checks = (Check("terms_match", error <= _AGREED, detail),)
    return Source(model, bounds, checks, notes, np.zeros((1, n)), evidence)


def lumped(source: Source, plant: Plant) -> Source:
    """The same model, to be planned on with the plant's lumps."""
    model = source.model
    graph = Graph()
    frame = model.frame
    rows = graph.include(model.formulas)
    names = tuple(f"on {frame.states[lump.state]}\n" for lump in plant.lumps)
    for name, lump in zip(names, plant.lumps, strict=True):
        terms = [
            (place, weight)
            for place, weight in graph.linear(rows[lump.state]).items()
            if graph.steps[place][1] not in frame.disturbances
        ]
        terms += [(graph.signal(name, lag), weight) for lag, weight in enumerate(lump.weights)]
        rows[lump.state] = graph.total(terms)
    model = replace(
        model,
        inferred=model.inferred + names,
        planned=graph.expression(rows),
        lumps=names,
        shares=np.array([lump.shares for lump in plant.lumps]),
    )
    return replace(source, model=model)


def _with_echoes(formulas: Expression, plant: Plant, frame: Frame) -> Expression:
    """The formulas with the earlier disturbances that a transfer function adds."""
    if plant.echoes is None:
        return formulas
    graph = Graph()
    terms = [[(row, 1.0)] for row in graph.include(formulas)]
    for j, i, d in np.argwhere(plant.echoes).tolist():
        terms[i].append((graph.signal(frame.disturbances[d], j + 1), plant.echoes[j, i, d]))
    return graph.expression([graph.total(row) for row in terms])


def _disagreement(model: ReliftedModel, frame: Frame, samples: Samples) -> float:
    """The tape against the plant itself, on samples scaled by ``frame``."""
    n = frame.n
    lowered = lower(model.formulas, frame, frame.centre[:n], frame.unit[:n])
    channels = channels_at(lowered, (model.system.state_lags, model.system.input_lags), samples)
    return _largest_difference(lowered.tape, channels, samples.following, frame)


def _largest_difference(tape: Tape, channels: Array, expected: Array, frame: Frame) -> float:
    """Of the tape's rows from the ``expected`` ones, as a share of the numbers in them."""
    n = frame.n
    stage = new_stage(tape)
    found, excused = np.empty((2, *expected.shape))
    for row, jump, values in zip(found, excused, channels, strict=True):
        stage.value[: tape.channels] = values
        expand(tape, stage, NO_FLOW)
        row[:] = stage.value[-n:]
        # With no width, a remainder is left only on a jump or outside a domain.
        jump[:] = not (stage.width == 0).all()
    size = 1 + np.abs(frame.centre / frame.unit)[:n] + np.abs(expected).max(axis=0)
    difference = np.nan_to_num(np.abs(found - expected), nan=_UNDEFINED) / size
    return float(np.where(excused, 0.0, difference).max())
