"""A model, a design or a run as plain data, and the sentence that states its guarantee."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from kmpc_opt.control.certificate import NO_TERMINAL_SET
from kmpc_opt.simulation.cost import RunCost
from kmpc_opt.simulation.result import Result, steady_input_of

if TYPE_CHECKING:
    from kmpc_opt.control.blueprint import Model
    from kmpc_opt.control.design import Design
    from kmpc_opt.koopman.bounding.bounds import Bounds
    from kmpc_opt.koopman.frame import Frame
    from kmpc_opt.koopman.structure import Structure
    from kmpc_opt.problem.problem import Problem


def listing(values: Mapping[str, float], form: str = ".4g", between: str = " = ") -> str:
    return ", ".join(f"{name}{between}{value:{form}}" for name, value in values.items())


def describe_misses(bounds: Bounds) -> str:
    return (
        f"missed {bounds.misses} of {bounds.tested} held-out samples (miss rate at most "
        f"{100 * bounds.miss_rate_bound:.2g} % at 95 % confidence, if samples are independent)"
    )


def describe_operating_point(problem: Problem, frame: Frame) -> tuple[str, str]:
    """A label, and a text that says where the controller takes the plant."""
    spec = problem.spec
    aims = RunCost(problem, frame).setpoints
    objective = spec.controller.objective
    if not spec.controller.terminal:
        followed = [name for name, item in spec.tracked.items() if item.reference is not None]
        goals = [
            f"minimise {objective}" if objective is not None else "",
            f"follow the reference of {', '.join(followed)}" if followed else "",
            f"draw towards {listing(aims)}" if aims else "",
            "there is no steady state or terminal set",
        ]
        return "Goals", "; ".join(filter(None, goals))
    values = dict(zip(frame.names, frame.centre.tolist(), strict=True))
    states, inputs = ({name: values[name] for name in own} for own in (frame.states, frame.inputs))
    text = f"{listing(states)}; steady input {listing(inputs)}"
    if objective is not None:
        return "Steady state", f"{text}; chosen for the objective {objective}"
    outputs = {name: aim for name, aim in aims.items() if name in spec.outputs}
    return "Set-point", f"{listing(outputs)}, at {text}" if outputs else text


def _setpoint(problem: Problem, frame: Frame) -> dict[str, float | None]:
    """By state. With no terminal set, a state that is drawn to no fixed value has None."""
    if problem.spec.controller.terminal:
        return dict(zip(frame.states, frame.centre.tolist(), strict=False))
    aims = RunCost(problem, frame).setpoints
    return {name: aims.get(name) for name in frame.states}


def model_facts(
    problem: Problem, model: Model, structure: Structure, bounds: Bounds
) -> dict[str, Any]:
    frame = model.frame
    system = model.system
    return {
        "fit": model.fit,
        "observables": model.names,
        "state_delays": system.state_lags[1:],
        "input_delay": system.input_delay,
        "setpoint": _setpoint(problem, frame),
        "steady_input": steady_input_of(problem.spec, frame),
        "region": dict(zip(frame.names, frame.admissible, strict=True)),
        "controllable": structure.controllable,
        "observable": structure.observable,
        "stabilisable": structure.stabilisable,
        "miss_rate": bounds.miss_rate,
        "miss_rate_bound": bounds.miss_rate_bound,
        "uncalibrated_miss_rate": bounds.uncalibrated_miss_rate,
    }


def guarantee(design: Design, doubts: list[str]) -> str:
    """Where the only doubt is that there is no terminal set, this also says what is promised."""
    if not doubts:
        return f"guaranteed: limits hold and a plan always exists, {_conditions(design)}"
    refusal = f"not guaranteed: {'; '.join(doubts)}."
    if doubts != [NO_TERMINAL_SET]:
        return refusal
    return (
        f"{refusal} A step that certifies a new plan promises the limits for the next "
        f"{design.blueprint.horizon} steps, {_conditions(design)}"
    )


def _conditions(design: Design) -> str:
    frame = design.model.frame
    ranges = ", ".join(
        f"{name} in [{low:.4g}, {high:.4g}]"
        for name, (low, high) in zip(frame.names, frame.admissible, strict=True)
    )
    bounds = ", ".join(
        f"{name} in [{item.ends[0]:.4g}, {item.ends[1]:.4g}]"
        if item.limits
        else f"{name} = {item.bound:.4g}"
        for name, item in design.problem.spec.disturbances.items()
    )
    disturbed = f", and while disturbances keep their bounds ({bounds})" if bounds else ""
    assumptions = design.scheme.assumptions(design)
    easily_missed = [item.sentence for item in assumptions if item.easily_missed]
    return (
        f"while the model error stays within its bounds for {ranges}{disturbed}. "
        f"The error bounds are {_evidence(design)}. All {len(design.checks)} offline checks passed."
        + (f" It also assumes: {' '.join(easily_missed)}" if easily_missed else "")
    )


def _evidence(design: Design) -> str:
    if design.evidence == "proved":
        return "proved there, from the equations"
    spec = design.problem.spec
    if spec.dynamics is not None and spec.data is None:
        return "measured, not proved: they include an estimate of what sampling [dynamics] misses"
    return f"measured, not proved: they {describe_misses(design.bounds)}"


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
        **model_facts(design.problem, design.model, design.structure, design.bounds),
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
