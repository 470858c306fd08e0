"""What is done alike to every controller's Pyomo model: the user's terms, changes, and a filter."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

import pyomo.environ as pyo
from pyomo.core.expr.visitor import replace_expressions

from kmpc_opt.control.contract import Instance
from kmpc_opt.errors import InfeasibleError, InputError
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.solvers.modelling import modelling


def customised_start() -> InfeasibleError:
    return InfeasibleError(
        "No plan from this start keeps what customize added, though one exists without it. Ease "
        "those constraints."
    )


def in_users_terms(instance: Instance, frame: Frame, cost_unit: float) -> None:
    """Add ``x[stage, name]`` and ``u[stage, name]``, and put ``cost`` under the user's weights."""
    model = instance.model
    units = list(zip(frame.names, frame.centre.tolist(), frame.unit.tolist(), strict=True))
    terms = {
        (stage, name): centre + unit * scaled
        for stage, row in enumerate(instance.signals)
        for (name, centre, unit), scaled in zip(units, row, strict=False)
    }
    for letter, names in (("x", frame.states), ("u", frame.inputs)):
        own = {key: term for key, term in terms.items() if key[1] in names}
        model.add_component(letter, pyo.Expression(list(own), initialize=own))
    # The cost's named parts are scaled where they stand, so that it remains their sum.
    parts = [part for part in _active(model, pyo.Expression) if part.name.endswith("_cost")]
    unscaled = {id(part): part / cost_unit for part in parts}
    cost = replace_expressions(model.cost.expr, unscaled, remove_named_expressions=False)
    for part in parts:
        part.set_value(cost_unit * part.expr)
    model.cost.set_value(cost_unit * cost)


@modelling()
def customised(
    instance: Instance, frame: Frame, cost_unit: float, customize: Callable[[Any], object]
) -> tuple[Instance, tuple[str, ...]]:
    """The user's model, in scaled costs again, and the doubt that its changes raise, if any."""
    model = instance.model
    in_users_terms(instance, frame, cost_unit)
    rows = [(row, row.name, row.expr) for row in _active(model, pyo.Constraint)]
    ranges = [(variable, variable.name, _range(variable)) for variable in _active(model, pyo.Var)]
    customize(model)

    objectives = _active(model, pyo.Objective)
    if len(objectives) != 1 or not objectives[0].is_minimizing():
        raise InputError(
            "customize must leave one active objective, which is minimised. Change "
            "model.cost.expr, or deactivate model.cost and add another."
        )
    cost = objectives[0].expr / cost_unit
    objectives[0].deactivate()
    model.del_component("cost")
    model.cost = pyo.Objective(expr=cost)

    kept = {id(row) for row in _active(model, pyo.Constraint)}
    eased = [name for row, name, was in rows if id(row) not in kept or row.expr is not was]
    for variable, name, (low, high) in ranges:
        now = _range(variable)
        eased += [name] * (now[0] < low or now[1] > high)
    doubts = [f"customize removed or changed {name}, which the proof needs" for name in eased[:1]]
    return replace(instance, customised=True), tuple(doubts)


@contextlib.contextmanager
def nearest_input(instance: Instance, usual: Any, weight: float) -> Iterator[list[Any]]:
    """Meanwhile the model minimises usual / weight + weight · ‖applied_input - wanted_input‖².

    Yields its parameters, which end in the scaled ``wanted_input``. The caller keeps the ``usual``
    cost, so that a model which an interrupt left half changed is put right by the next use.
    """
    with modelling():
        model = instance.model
        model.del_component("wanted_input")
        try:
            model.wanted_input = wanted = pyo.Var(list(model.applied_input))
            distance = sum((model.applied_input[j] - wanted[j]) ** 2 for j in wanted)
            model.cost.set_value(usual / weight + weight * distance)
            yield [*instance.parameters, *wanted.values()]
        finally:
            model.cost.set_value(usual)
            model.del_component("wanted_input")


def _active(model: Any, kind: Any) -> list[Any]:
    return list(model.component_data_objects(kind, active=True))


def _range(variable: Any) -> tuple[float, float]:
    low, high = (variable.value,) * 2 if variable.fixed else variable.bounds
    return -math.inf if low is None else low, math.inf if high is None else high
