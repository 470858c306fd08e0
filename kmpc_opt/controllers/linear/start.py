"""Whether a plan exists from a given history, and if not, which limits are in the way."""

from __future__ import annotations

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.formulate import formulate
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.solvers import Status, open_session
from kmpc_opt.solvers.modelling import modelling

_CLEARLY_CHEAPER = 0.99
_UNPRICED = float(np.finfo(float).max)
"""The cost of a plan that exists, but that the QP solver did not find."""


def start_is_feasible(blueprint: Blueprint, history: Array) -> bool:
    return _start_cost(blueprint, history) < np.inf


def suited_to_start(blueprint: Blueprint, history: Array) -> Blueprint | None:
    """Itself, or its alternative if that has a clearly cheaper plan. None if neither has a plan."""
    cost = _start_cost(blueprint, history)
    other = blueprint.scheme.alternative(blueprint)
    if other and _start_cost(other, history) < _CLEARLY_CHEAPER * cost - 1e-9:
        return other
    return blueprint if cost < np.inf else None


def _start_cost(blueprint: Blueprint, history: Array) -> float:
    """Infinite where no plan exists. Where the QP solver cannot tell, an LP decides."""
    instance = formulate(blueprint)
    session = open_session(instance.model, instance.parameters)
    solution = session.solve(instance.values(history))
    if solution.status is Status.optimal:
        return solution.objective
    if solution.status is Status.infeasible:
        return np.inf
    needs = _least_overdrafts(instance, history)
    return _UNPRICED if needs is not None and max(needs.values()) <= 1e-9 else np.inf


def overdrafts(blueprint: Blueprint, history: Array) -> dict[tuple[str, str], float] | None:
    """The least that each (signal, side) must give, in scaled units, for a plan to exist.

    None means that no easing of the limits would help.
    """
    return _least_overdrafts(formulate(blueprint), history)


@modelling()
def _least_overdrafts(
    instance: LinearInstance, history: Array
) -> dict[tuple[str, str], float] | None:
    model = instance.model
    model.overdraft.unfix()
    model.overdraft.setlb(0)
    model.cost.set_value(pyo.quicksum(model.overdraft.values()))
    session = open_session(model, instance.parameters, "highs")
    solution = session.solve(instance.values(history))
    if solution.status is not Status.optimal:
        return None
    amounts = np.maximum(session.reader(list(model.overdraft.values()))(solution), 0)
    return dict(zip(model.overdraft, amounts.tolist(), strict=True))
