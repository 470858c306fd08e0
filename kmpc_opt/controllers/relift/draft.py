"""A first blueprint for a model: the problem's cost, limits and bounds in scaled units."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import KIND, ReliftBlueprint
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.tubes.weights import Weights


def draft_blueprint(problem: Problem, source: Source) -> ReliftBlueprint:
    """At scale 1, with the gains of the user's own weights."""
    spec = problem.spec
    model = source.model
    frame = model.frame
    n = frame.n
    outputs = Outputs.of(problem, frame)
    centre, unit = np.r_[frame.centre, outputs.centre], np.r_[frame.unit, outputs.unit]
    stated = StageCost.of(problem, frame, outputs)
    cost_unit = _cost_unit(stated.scaled(centre, unit, 1.0))
    cost = stated.scaled(centre, unit, cost_unit)
    on_states, on_inputs = np.split(cost.weights[: len(frame.names)], [n])
    middle, half_width = _disturbance_ranges(problem, model)
    return ReliftBlueprint(
        kind=KIND,
        horizon=spec.controller.horizon,
        model=model,
        weights=Weights(np.diag(on_states), np.diag(on_inputs), 0 * frame.unit, cost_unit),
        outputs=outputs,
        residual=source.bounds.box,
        disturbance_bound=model.with_lumps(half_width),
        noise=np.array([state.noise for state in spec.states.values()]) / frame.unit[:n],
        gain_weights=_gain_weights(cost, frame),
        factors=np.array([spec.controller.state_scale, spec.controller.input_scale]),
        held=np.isin(cost.names, spec.held),
        cost=cost,
        disturbance_centre=middle if middle.any() else None,
        has_terminal_set=spec.controller.terminal,
    )


def _cost_unit(cost: StageCost) -> float:
    """The greatest price of what is to be achieved, or else of the effort."""
    return float(
        max(cost.weights[~cost.is_effort].max(), cost.linear.max()) or cost.weights.max() or 1.0
    )


def _gain_weights(cost: StageCost, frame: Frame) -> Array:
    """The user's weights on the states and inputs, with small ones in place of zeros."""
    tuning = TUNING.terminal
    weights = dict(zip(cost.names, cost.weights.tolist(), strict=True))
    on_states = [max(weights[name], tuning.least_state_weight) for name in frame.states]
    on_inputs = [
        weights[name] or tuning.least_input_weight * (weights.get(f"{name} rate") or 1.0)
        for name in frame.inputs
    ]
    return np.array(on_states + on_inputs)


def _disturbance_ranges(problem: Problem, model: ReliftedModel) -> tuple[Array, Array]:
    """The middle and the half-width of each scaled disturbance, times its own scale.

    Those of transfer functions enter the history too, where they are taken to be symmetric.
    """
    frame = model.frame
    scales = np.array([item.scale for item in problem.spec.disturbances.values()])
    low, high = scales * frame.disturbance_ends.T / frame.disturbance_unit
    if problem.spec.transfer is not None:
        return 0 * low, np.maximum(-low, high)
    return (low + high) / 2, (high - low) / 2
