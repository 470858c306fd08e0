"""A model, a design or a run as plain data, and the sentence that states its guarantee."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from kmpc_opt.control.blueprint import Model
    from kmpc_opt.control.design import Design
    from kmpc_opt.koopman.bounding.bounds import Bounds
    from kmpc_opt.koopman.structure import Structure
    from kmpc_opt.simulation.result import Result


def listing(values: Mapping[str, float], form: str = ".4g", between: str = " = ") -> str:
    return ", ".join(f"{name}{between}{value:{form}}" for name, value in values.items())


def describe_misses(bounds: Bounds) -> str:
    return (
        f"missed {bounds.misses} of {bounds.tested} held-out samples (miss rate at most "
        f"{100 * bounds.miss_rate_bound:.2g} % at 95 % confidence, if samples are independent)"
    )


def model_facts(model: Model, structure: Structure, bounds: Bounds) -> dict[str, Any]:
    frame = model.frame
    system = model.system
    return {
        "fit": model.fit,
        "observables": model.names,
        "state_delays": system.state_lags[1:],
        "input_delay": system.delta,
        "setpoint": dict(zip(frame.states, frame.centre, strict=False)),
        "steady_input": dict(zip(frame.inputs, frame.centre[frame.n :], strict=True)),
        "region": dict(zip(frame.names, frame.admissible, strict=True)),
        "controllable": structure.controllable,
        "observable": structure.observable,
        "stabilisable": structure.stabilisable,
        "miss_rate": bounds.miss_rate,
        "miss_rate_bound": bounds.miss_rate_bound,
        "uncalibrated_miss_rate": bounds.uncalibrated_miss_rate,
    }


def _rests_on_trials(design: Design) -> bool:
    spec = design.problem.spec
    plant = design.problem.plant if spec.is_differential and spec.data is None else None
    return plant is not None and not plant.proved


def guarantee(design: Design, doubts: list[str]) -> str:
    if doubts:
        return f"not guaranteed: {'; '.join(doubts)}."
    frame = design.model.frame
    ranges = ", ".join(
        f"{name} in [{low:.4g}, {high:.4g}]"
        for name, (low, high) in zip(frame.names, frame.admissible, strict=True)
    )
    bounds = dict(zip(frame.disturbances, frame.disturbance_bound, strict=True))
    disturbed = f", and while disturbances keep their bounds ({listing(bounds)})" if bounds else ""
    rests_on = (
        "proved there, from the equations"
        if design.evidence == "proved"
        else "measured, not proved: they include what sampling [dynamics] missed on simulated runs"
        if _rests_on_trials(design)
        else f"measured, not proved: they {describe_misses(design.bounds)}"
    )
    assumptions = design.scheme.assumptions(design)
    easily_missed = [item.sentence for item in assumptions if item.easily_missed]
    return (
        f"guaranteed: limits hold and a plan always exists, while the model error stays within its "
        f"bounds for {ranges}{disturbed}. The error bounds are {rests_on}. "
        f"All {len(design.checks)} offline checks passed."
        + (f" It also assumes: {' '.join(easily_missed)}" if easily_missed else "")
    )


def design_facts(design: Design) -> dict[str, Any]:
    facts = {
        "controller": design.kind,
        "horizon": design.blueprint.horizon,
        "scale": design.scale,
        "guaranteed": design.guaranteed,
        "guarantee": guarantee(design, design.doubts),
        "assumptions": design.assumptions,
        "evidence": design.evidence,
        "coverage": design.coverage,
        "settles": design.settles,
        "doubts": design.doubts,
        **model_facts(design.model, design.structure, design.bounds),
        "gain_method": design.gain_method,
        "gain_effort": design.gain_effort,
        "tube_weight": getattr(design.blueprint, "tube_weight", None),
        "tube_shares": design.tube_shares,
        "lipschitz": design.lipschitz,
        "convergence_certified": design.certified,
        "checks": {check.name: check.passed for check in design.checks},
        "notes": design.notes,
    }
    limits = design.tightened_limits
    return facts if limits is None else facts | {"tightened_limits": limits}


def run_facts(result: Result) -> dict[str, Any]:
    facts = design_facts(result.design) | result.summary()
    return facts | {"guarantee": guarantee(result.design, result.doubts)}
