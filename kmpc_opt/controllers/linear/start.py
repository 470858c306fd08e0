"""Whether a plan exists from a given history, and if not, which limits are in the way."""

from __future__ import annotations

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import formulate, variant_of
from kmpc_opt.solvers import Status, open_session
from kmpc_opt.solvers.modelling import modelling

Slacks = dict[tuple[str, str], float]
"""By how much each (signal, side) passes its limit, in scaled units."""

_UNKNOWN_COST = float(np.finfo(float).max)
"""The cost of a plan that exists, but that the QP solver did not find."""
_ROUNDING = 1e-9
"""A scaled cost or slack below this is zero to the solver."""


def start_is_feasible(blueprint: Blueprint, history: Array) -> bool:
    return _start_cost(blueprint, history) < np.inf


def suited_to_start(blueprint: Blueprint, history: Array) -> Blueprint | None:
    """Itself, or its alternative if that has a clearly cheaper plan. None if neither has a plan."""
    cost = _start_cost(blueprint, history)
    other = variant_of(blueprint).alternative(blueprint)
    if other and _start_cost(other, history) < TUNING.clearly_cheaper * cost - _ROUNDING:
        return other
    return blueprint if cost < np.inf else None


def least_slacks(blueprint: Blueprint, history: Array) -> Slacks | None:
    """The least that the limits must give for a plan to exist, or None if no easing would help."""
    return _least_slacks(formulate(blueprint), history)


def _start_cost(blueprint: Blueprint, history: Array) -> float:
    """The first plan's cost, or infinity if it has none. Where the QP fails, an LP decides."""
    instance = formulate(blueprint)
    session = open_session(instance.model, instance.parameters, once=True)
    solution = session.solve(instance.values(history))
    if solution.status is Status.optimal:
        return solution.objective
    if solution.status is Status.infeasible:
        return np.inf
    slacks = _least_slacks(instance, history)
    return _UNKNOWN_COST if slacks is not None and max(slacks.values()) <= _ROUNDING else np.inf


@modelling()
def _least_slacks(instance: LinearInstance, history: Array) -> Slacks | None:
    """Turns the instance's model into the LP that minimises the sum of the slacks."""
    model = instance.model
    slack = model.overdraft
    slack.unfix()
    slack.setlb(0)
    model.cost.set_value(pyo.quicksum(slack.values()))
    session = open_session(model, instance.parameters, "highs")
    solution = session.solve(instance.values(history))
    if solution.status is not Status.optimal:
        return None
    amounts = np.maximum(session.reader(list(slack.values()))(solution), 0)
    return dict(zip(slack, amounts.tolist(), strict=True))
