"""The price of each limit along a closed loop, read off the duals of each step's problem.

A limit's price is dV/dδ, where V is the step's optimal cost and every constraint that stems from
that limit is tightened by a further δ. The model, the gain, the target and the shapes of the sets
stay as they are.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Instance
from kmpc_opt.control.design import Design
from kmpc_opt.simulation.result import Result, replayed

_SIDES = ("lower", "upper")
_STAGE_LIMITS = ("state_limit", "input_limit", "output_limit")
"""The Pyomo components that hold a limit at one stage. The others are terminal conditions."""
_LARGEST_NOISE = 1e-6
"""An interior-point solver leaves duals on constraints that do not bind. They stay below this, or
below this share of the largest dual.
"""
_IDLE_SHARE = 0.7
"""As a rule at least this share of the constraints does not bind, so their duals show the noise."""
_ABOVE_IDLE = 1e3
"""A dual that is this many times theirs is no noise, however small it is."""
_SAME_END = 1e-9
"""A constraint's bound is its limit if the two differ by less than this share."""
_ROUNDING = 1e-14
"""A scaled back-off below this is rounding, and is shown as none."""
_REACHED = 1e-3
"""A target within this share of the state's largest move in the run has reached the reference."""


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
    limits = _finite_limits(design)
    controller = design.with_fixed_multipliers().controller()
    session = controller.planner.session
    rows = _LimitRows(design, controller.planner.instance, limits)

    price, terminal, tube_cost = np.full((3, len(limits), len(result.inputs)), np.nan)
    for k, decision in enumerate(replayed(result, controller)):
        if result.status[k] != "optimal" or decision.status != "optimal":
            continue
        duals = _without_noise(-session.duals(decision.solution, rows.constraints))
        by_row = duals * design.cost_unit / rows.units
        price[:, k] = rows.by_limit(by_row)
        terminal[:, k] = rows.by_limit(by_row * ~rows.staged)
        tube_cost[:, k] = rows.by_limit(by_row * rows.tightening(decision))

    return [
        LimitPrices(
            name, side, end, end not in result.limits[name], price[j], terminal[j], tube_cost[j]
        )
        for j, ((name, side), end) in enumerate(limits.items())
    ]


def states_held_back(result: Result) -> list[str]:
    """The states whose reference the last target fell short of. No dual prices that shortfall."""
    frame = result.design.model.frame
    if not len(result.inputs):
        return []
    shortfall = np.abs(result.references[-1] - result.targets[-1, : frame.n])
    short = shortfall > _REACHED * np.ptp(result.states, axis=0)
    return [name for name, is_short in zip(frame.states, short, strict=True) if is_short]


def _finite_limits(design: Design) -> dict[tuple[str, str], float]:
    """The end that the controller keeps, by (signal, side): states, inputs, outputs and rates."""
    frame = design.model.frame
    ranges = dict(zip(frame.names, frame.admissible.tolist(), strict=True))
    return {
        (name, side): end
        for name, ends in (ranges | design.problem.spec.output_limits).items()
        for side, end in zip(_SIDES, ends, strict=True)
        if np.isfinite(end)
    }


def _without_noise(duals: Array) -> Array:
    """An active-set solver's idle duals are zero, so none of its duals is taken for noise."""
    idle = np.quantile(np.abs(duals), _IDLE_SHARE)
    noise = min(_LARGEST_NOISE * duals.max(initial=1.0), _ABOVE_IDLE * idle)
    return np.where(duals > noise, duals, 0.0)


class _LimitRows:
    """The constraints of a Pyomo model that stem from the limits. Each array goes by constraint."""

    def __init__(
        self, design: Design, instance: Instance, limits: dict[tuple[str, str], float]
    ) -> None:
        self._design = design
        self._instance = instance
        self._limit_count = len(limits)
        owned = [
            (j, name, row)
            for j, (name, side) in enumerate(limits)
            for row in instance.limit_rows.get((name, side), ())
            if not self._is_saturation(name, side, row)
        ]
        frame = design.model.frame
        units = dict(zip(frame.names, frame.unit.tolist(), strict=True)) | instance.output_units
        self._owners = np.array([j for j, _, _ in owned])
        self.constraints = [row for _, _, row in owned]
        self.units = np.array([units[name] for _, name, _ in owned])
        self.staged = np.array([_is_staged(row) for row in self.constraints])
        places = {id(parameter): i for i, parameter in enumerate(instance.parameters)}
        self._back_off_places = {key: places[id(p)] for key, p in instance.back_offs.items()}

    def by_limit(self, terms: Array) -> Array:
        return np.bincount(self._owners, terms, self._limit_count).astype(float)

    def tightening(self, decision: Decision) -> Array:
        """What the tube takes off each stage's limit, in the user's units."""
        indices = [row.index() for row in self.constraints if _is_staged(row)]
        taken = np.zeros(len(self.constraints))
        if self._back_off_places:
            places = [self._back_off_places[index] for index in indices]
            scaled = self._instance.values(decision.data)[places]
            taken[self.staged] = scaled * (scaled > _ROUNDING) * self.units[self.staged]
            return taken
        frame = self._design.model.frame
        settings = self._design.problem.spec.controller
        factors = np.repeat([settings.state_scale, settings.input_scale], [frame.n, frame.m])
        plan = decision.plan()
        radii = factors * (plan.upper - plan.lower) / 2
        # r-KMPC also limits its nominal past, where its tube is as wide as at stage 0.
        taken[self.staged] = [
            radii[max(stage, 0), frame.names.index(name)] for stage, name, _ in indices
        ]
        return taken

    def _is_saturation(self, name: str, side: str, row: Any) -> bool:
        """Whether the plant clips this input short of its limit, and the plan stops there."""
        frame = self._design.model.frame
        if name not in frame.inputs or not _is_staged(row):
            return False
        i = frame.names.index(name)
        distance = frame.upper[i] if side == "upper" else -frame.lower[i]
        return bool(row.ub < (1 - _SAME_END) * distance)


def _is_staged(row: Any) -> bool:
    return row.parent_component().name in _STAGE_LIMITS
