"""The cost of relift's QP as named parts, with the variables and rows that only it needs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.koopman.cost import TERMS
from kmpc_opt.runtime.tuning import TUNING

SIDES = {"lower": -1, "upper": 1}


class CostBuilder:
    """``stages`` holds each stage's slots, and ``entry(l, e)`` gives any entry of a stage."""

    def __init__(
        self,
        blueprint: ReliftBlueprint,
        model: pyo.ConcreteModel,
        stages: list[list[Any]],
        entry: Callable[[int, int], Any],
    ) -> None:
        self._blueprint = blueprint
        self._model = model
        self._stages = stages
        self._entry = entry
        self._first_output = blueprint.inputs.stop

    def add_cost(self, tangents: int) -> None:
        """The model has the tangents of so many stages."""
        m = self._model
        terms = self._stage_terms()
        terms["soft_cost"], on_slacks = self._add_soft_limits()
        errors = list(m.end_error.values())
        terms["terminal_cost"] = [
            error * (m.terminal_weight[a, a] * error + 2 * self._beyond_diagonal(a, errors))
            for a, error in enumerate(errors if self._blueprint.has_terminal_set else [])
        ] + [slope * errors[a] for a, slope in m.terminal_slope.items()]
        terms["damping_cost"] = [
            *(m.damping[key] * c**2 for key, c in m.correction.items()),
            *(m.pull[0] * gap**2 for gap in m.departure.values()),
            *(change**2 for change in self._add_curvature(tangents)),
            *on_slacks,
        ]
        parts = {name: pyo.Expression(expr=pyo.quicksum(own)) for name, own in terms.items()}
        for name, part in parts.items():
            m.add_component(name, part)
        m.cost = pyo.Objective(expr=sum(parts.values()))

    def _stage_terms(self) -> dict[str, list[Any]]:
        """The terms of the stage cost that have a weight or a linear factor, by their part."""
        blueprint = self._blueprint
        cost = blueprint.stage_cost
        m = self._model
        places = [
            (l, i, e)
            for i, e in enumerate(blueprint.limited.tolist())
            for l in np.flatnonzero(blueprint.is_priced[:, e]).tolist()
            if cost.weights[i] or cost.linear[i]
        ]
        outputs = {
            (l, cost.names[i]): self._entry(l, e) for l, i, e in places if e >= self._first_output
        }
        m.nominal_output = pyo.Var(list(outputs))
        m.output_tangent = constraints(
            {key: m.nominal_output[key] == y for key, y in outputs.items()}
        )
        terms: dict[str, list[Any]] = {name: [] for name in TERMS}
        for l, i, e in places:
            value = (
                self._stages[l][e] if e < self._first_output else m.nominal_output[l, cost.names[i]]
            )
            terms[cost.term[i]].append(cost.priced(i, value, m.target[l, i]))
        return terms

    def _add_soft_limits(self) -> tuple[list[Any], list[Any]]:
        """Returns the price of each slack, and the slight square that keeps the QP definite."""
        blueprint = self._blueprint
        cost = blueprint.stage_cost
        m = self._model
        places = {
            (l, cost.names[i]): i
            for i in cost.soft
            for l in np.flatnonzero(blueprint.in_plan[:, blueprint.limited[i]]).tolist()
        }
        m.soft_slack = pyo.Var(list(places), bounds=(0.0, None))
        m.soft_limit = constraints(
            {
                (l, name, side): sign * self._entry(l, int(blueprint.limited[i]))
                - m.soft_slack[l, name]
                <= sign * float(cost.soft_limits[a, i])
                for (l, name), i in places.items()
                for a, (side, sign) in enumerate(SIDES.items())
                if np.isfinite(cost.soft_limits[a, i])
            }
        )
        slacks = [(float(cost.soft_price[i]), m.soft_slack[key]) for key, i in places.items()]
        share = TUNING.sqp.slack_curvature
        return [price * s for price, s in slacks], [share * price * s**2 for price, s in slacks]

    def _add_curvature(self, stages: int) -> list[Any]:
        """The plan's change, times the root of the convex part of the objective's Hessian."""
        m = self._model
        slots = self._blueprint.bent_slots.tolist()
        m.bent = pyo.Var(range(stages), range(len(slots)))
        m.objective_curvature = constraints(
            {
                (l, a): change
                == m.objective_root[l, a, len(slots)]
                + pyo.quicksum(
                    m.objective_root[l, a, b] * self._stages[l][s]
                    for b, s in enumerate(slots)
                    if s < len(self._stages[l])
                )
                for (l, a), change in m.bent.items()
            }
        )
        return list(m.bent.values())

    def _beyond_diagonal(self, a: int, errors: list[Any]) -> Any:
        """The part of row a of the terminal weight right of its diagonal, times the end's error."""
        weight = self._model.terminal_weight
        return pyo.quicksum(weight[a, b] * errors[b] for b in range(a + 1, len(errors)))
