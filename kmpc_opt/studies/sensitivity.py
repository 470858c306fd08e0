"""The price of each limit along a closed loop, read off the duals of each step's problem.

A limit's price is dV/dδ, where V is the step's optimal cost and every constraint that stems from
that limit is tightened by a further δ. The model, the gain, the target and the shapes of the sets
stay as they are. A soft limit has a price in the same sense, which includes that of passing it.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Instance
from kmpc_opt.control.design import Design
from kmpc_opt.simulation.result import Result, replayed

_SIDES = ("lower", "upper")
_SOFT_LIMIT = "soft_limit"
_STAGE_LIMITS = ("state_limit", "input_limit", "output_limit", _SOFT_LIMIT)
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


class _Limit(NamedTuple):
    signal: str
    side: str
    value: float
    is_region: bool
    is_soft: bool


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
    is_soft: bool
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
        LimitPrices(*limit, price[j], terminal[j], tube_cost[j]) for j, limit in enumerate(limits)
    ]


def held_back(result: Result) -> list[str]:
    """The states and outputs whose reference the last target fell short of.

    No dual prices that shortfall. With no terminal set there is no target, and so none.
    """
    spec = result.design.problem.spec
    if not (len(result.inputs) and spec.controller.terminal):
        return []
    columns = [list(result.limits).index(name) for name in spec.tracked]
    target = result._cost.at_rest(result.targets[-1:])[0, columns]
    values = result._values[:, columns]
    largest_move = np.nanmax(values, axis=0) - np.nanmin(values, axis=0)
    is_short = np.abs(result._asked[-2] - target) > _REACHED * largest_move
    return list(itertools.compress(spec.tracked, is_short))


def _finite_limits(design: Design) -> list[_Limit]:
    """The ends that the controller keeps, of states, inputs, outputs and rates. Then soft ones."""
    spec = design.problem.spec
    frame = design.model.frame
    stated = {name: item.limits for name, item in spec.signals.items()} | spec.output_limits
    hard = dict(zip(frame.names, frame.admissible.tolist(), strict=True)) | spec.output_limits
    soft = {name: item.limits for name, item in spec.tracked.items() if item.soft}
    return [
        _Limit(name, side, end, not is_soft and end not in stated[name], is_soft)
        for is_soft, ranges in ((False, hard), (True, soft))
        for name, ends in ranges.items()
        for side, end in zip(_SIDES, ends, strict=True)
        if np.isfinite(end)
    ]


def _without_noise(duals: Array) -> Array:
    """An active-set solver's idle duals are zero, so none of its duals is taken for noise."""
    idle = np.quantile(np.abs(duals), _IDLE_SHARE)
    noise = min(_LARGEST_NOISE * duals.max(initial=1.0), _ABOVE_IDLE * idle)
    return np.where(duals > noise, duals, 0.0)


class _LimitRows:
    """The constraints of a Pyomo model that stem from the limits. Each array goes by constraint."""

    def __init__(self, design: Design, instance: Instance, limits: list[_Limit]) -> None:
        self._design = design
        self._instance = instance
        self._limit_count = len(limits)
        owned = [
            (j, limit.signal, row) for j, limit in enumerate(limits) for row in self._rows_of(limit)
        ]
        frame = design.model.frame
        units = dict(zip(frame.names, frame.unit.tolist(), strict=True)) | instance.output_units
        self._owners = np.array([j for j, _, _ in owned])
        self.constraints = [row for _, _, row in owned]
        self.units = np.array([units[name] for _, name, _ in owned])
        self.staged = np.array([_is_staged(row) for row in self.constraints])
        self._tightened = self.staged & ~np.array([limits[j].is_soft for j in self._owners])
        places = {id(parameter): i for i, parameter in enumerate(instance.parameters)}
        self._back_off_places = {key: places[id(p)] for key, p in instance.back_offs.items()}

    def _rows_of(self, limit: _Limit) -> list[Any]:
        key = limit.signal, limit.side
        if limit.is_soft:
            rows = self._instance.model.component(_SOFT_LIMIT).items()
            return [row for index, row in rows if index[1:] == key]
        rows = self._instance.limit_rows.get(key, ())
        return [row for row in rows if not self._is_saturation(*key, row)]

    def by_limit(self, terms: Array) -> Array:
        return np.bincount(self._owners, terms, self._limit_count).astype(float)

    def tightening(self, decision: Decision) -> Array:
        """What the tube takes off each stage's hard limit, in the user's units."""
        indices = [row.index() for row in itertools.compress(self.constraints, self._tightened)]
        taken = np.zeros(len(self.constraints))
        if self._back_off_places:
            places = [self._back_off_places[index] for index in indices]
            scaled = self._instance.values(decision.data)[places]
            taken[self._tightened] = scaled * (scaled > _ROUNDING) * self.units[self._tightened]
            return taken
        frame = self._design.model.frame
        settings = self._design.problem.spec.controller
        factors = np.repeat([settings.state_scale, settings.input_scale], [frame.n, frame.m])
        plan = decision.plan()
        radii = factors * (plan.upper - plan.lower) / 2
        # r-KMPC also limits its nominal past, where its tube is as wide as at stage 0.
        taken[self._tightened] = [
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
