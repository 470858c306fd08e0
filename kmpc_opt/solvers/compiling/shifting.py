"""The same Pyomo model, in variables that keep away from zero.

HiGHS's default QP method rounds each value of its starting point below 10⁻⁴ to zero. It never
recovers that error, and so rejects its own answer wherever a small number matters. It also
cycles on variables that the cost does not hold, unless its own regularisation weighs on them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import pyomo.environ as pyo
from pyomo.core.expr.visitor import identify_variables, replace_expressions

SHIFT = 2.0
"""This keeps a variable that is scaled to ±1 at least 1 away from zero."""
COSTLESS_UNIT = 0.1
"""The unit of a variable that the cost does not hold. Any other has the unit 1."""


def shift_variables(model: pyo.ConcreteModel, constants: Sequence[Any]) -> None:
    """Turn each free variable v into an expression of that name: unit · (``v_shifted`` - SHIFT).

    The fixed variables ``constants`` become expressions that hold their values. A component with
    any other fixed entry stays as it is.
    """
    given = {id(variable) for variable in constants}
    replaced = {}
    kept_alive = []
    holders = list(model.component_data_objects((pyo.Expression, pyo.Constraint, pyo.Objective)))
    objectives = model.component_data_objects(pyo.Objective, active=True)
    in_cost = {id(v) for objective in objectives for v in identify_variables(objective.expr)}
    for old in list(model.component_objects(pyo.Var, descend_into=False)):
        entries = dict(old.items())
        name = old.local_name
        if any(variable.fixed and id(variable) not in given for variable in entries.values()):
            continue
        free = [key for key, variable in entries.items() if not variable.fixed]
        terms = {key: variable.value for key, variable in entries.items()}
        if free:
            new = pyo.Var(free) if old.is_indexed() else pyo.Var()
            model.add_component(f"{name}_shifted", new)
            for key in free:
                unit = 1.0 if id(entries[key]) in in_cost else COSTLESS_UNIT
                new[key].bounds = tuple(_moved(end, unit) for end in entries[key].bounds)
                new[key].value = _moved(terms[key], unit)
                terms[key] = unit * (new[key] - SHIFT)
        kept_alive.append(old)  # Its entries' ids must stay taken.
        model.del_component(old)
        model.add_component(name, pyo.Expression(*[list(terms)] * old.is_indexed()))
        for key, term in terms.items():
            named = replaced[id(entries[key])] = model.component(name)[key]
            named.set_value(term)
    for holder in holders:
        holder.set_value(replace_expressions(holder.expr, replaced, remove_named_expressions=False))


def _moved(value: float | None, unit: float) -> float | None:
    return None if value is None else value / unit + SHIFT
