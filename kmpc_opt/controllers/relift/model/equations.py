"""The model of a plant whose equations are given: Φ holds their own nonlinear terms."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.model.lowering import lower
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.controllers.relift.model.units import with_natural_units
from kmpc_opt.expressions.graph import Expression, Graph, describe_terms
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.evidence.operating_point import STEP_NOTE
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.plant import Plant
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.rounding import ROUNDING
from kmpc_opt.runtime.tape import expand, new_stage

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
    n = frame.n
    assert evidence.sampler is not None
    plant = evidence.sampler.plant
    formulas = _with_echoes(formulas, plant, frame)
    model = ReliftedModel.of(frame, formulas, evidence.lags, "equations", describe_terms(formulas))
    model = replace(model, inferred=plant.inferred)
    samples = evidence.test[:_COMPARED]
    error = _disagreement(model, evidence.frame, samples)
    offset = np.abs(frame.centre / frame.unit)[:n]
    box = (ROUNDING + _SAFETY_FACTOR * min(error, _AGREED)) * (1 + offset / _LARGE_OFFSET)
    if plant.discretisation is not None:
        box += plant.discretisation.error / frame.unit[:n]
    envelope = Envelope.constant(box, samples.z.shape[1])
    word = "proved" if plant.proved else "measured"
    bounds = Bounds(box, envelope, np.zeros(n), 0, len(samples), 0.0, evidence=word)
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
    tape = lowered.tape
    stage = new_stage(tape)
    state_lags = model.system.state_lags
    input_lags = model.system.input_lags
    channels = np.zeros((len(samples), tape.channels))
    for s, (i, lag) in enumerate(lowered.slots):
        if i < n and lag in state_lags:
            channels[:, s] = samples.x[:, state_lags.index(lag), i]
        elif n <= i < len(frame.names) and lag in input_lags:
            channels[:, s] = samples.u[:, input_lags.index(lag), i - n]
    channels[:, tape.size + tape.m :] = np.hstack([samples.w, lowered.time_terms(samples.k)])
    found, excused = np.empty((2, *samples.following.shape))
    for row, jump, values in zip(found, excused, channels, strict=True):
        stage.value[: tape.channels] = values
        expand(tape, stage)
        row[:] = stage.value[-n:]
        # With no width, a remainder is left only on a jump or outside a domain.
        jump[:] = not (stage.width == 0).all()
    size = 1 + np.abs(frame.centre / frame.unit)[:n] + np.abs(samples.following).max(axis=0)
    difference = np.nan_to_num(np.abs(found - samples.following), nan=_UNDEFINED) / size
    return float(np.where(excused, 0.0, difference).max())
