"""The price of each limit along a closed loop, read off the duals of each step's problem.

A limit's price is dV/dδ, where V is the step's optimal cost and every row that stems from that
limit is tightened by a further δ. The model, the gain and the shapes of the sets stay as they are.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.simulation.result import Result, replayed

_STAGE_LIMITS = ("state_limit", "input_limit")
_NOISE = 1e-6
"""An interior-point solver leaves duals of about this size on rows that do not bind."""


@dataclass(frozen=True, eq=False)
class LimitPrices:
    """One side of one signal, by step and in the user's units. NaN marks a step with no plan.

    ``terminal`` is the part of ``price`` that comes through the terminal condition. ``tube_cost``
    sums each stage's dual times what the tube takes off the limit at that stage.
    """

    signal: str
    side: str
    value: float
    is_region: bool
    price: Array
    terminal: Array
    tube_cost: Array

    @property
    def binding_steps(self) -> int:
        return int((self.price > 0).sum())


def limit_prices(result: Result) -> list[LimitPrices]:
    """Solves each step of the run again. Λ is fixed for this, which leaves the optimum as it is."""
    design = result.design
    frame = design.model.frame
    spec = design.problem.spec
    controller = design.with_fixed_multipliers().controller()
    instance = controller.planner.instance
    session = controller.planner.session
    factors = np.repeat(
        [spec.controller.state_scale, spec.controller.input_scale], [frame.n, frame.m]
    )

    limits = [(name, side) for name in frame.names for side in ("lower", "upper")]
    owned = [(j, row) for j, key in enumerate(limits) for row in instance.limit_rows.get(key, ())]
    rows = [row for _, row in owned]
    owner = np.array([j for j, _ in owned])
    signal = owner // 2
    staged = np.array([row.parent_component().name in _STAGE_LIMITS for row in rows])
    # r-KMPC also limits its nominal past, where its tube is as wide as at stage 0.
    stage = [max(row.index()[0], 0) if ok else 0 for row, ok in zip(rows, staged, strict=True)]

    table = np.full((3, len(limits), len(result.inputs)), np.nan)
    for k, decision in enumerate(replayed(result, controller)):
        if result.status[k] != "optimal" or decision.status != "optimal":
            continue
        duals = -session.duals(decision.solution, rows)
        price = np.where(duals > _NOISE, duals, 0) * design.cost_unit / frame.unit[signal]
        plan = decision.plan()
        taken = (factors * (plan.upper - plan.lower) / 2)[stage, signal]
        for part, terms in zip(
            table, (price, price * ~staged, price * staged * taken), strict=True
        ):
            part[:, k] = np.bincount(owner, terms, len(limits))

    return [
        LimitPrices(name, side, end, end not in spec.signals[name].limits, *table[:, j])
        for j, ((name, side), end) in enumerate(
            zip(limits, frame.admissible.ravel().tolist(), strict=True)
        )
    ]
