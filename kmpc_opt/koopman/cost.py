"""The cost of one stage, in the user's units. Plans and the closed loop's J both take it from here.

A *quantity* is a state, an input, or one of ``Outputs``. Each adds up to three terms:

    weight · (value - aim)²  +  linear · value  +  soft_price · (how far it is past its soft limits)

A quantity that reads the present input counts at the start of each step, and any other at its end.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import OBJECTIVE_PARTS, Outputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import OPEN, Output, Spec

INPUT_WEIGHT = 0.1
"""The default weight of an input at the end of its range, where that of a state is 1."""
TERMS = ("state_cost", "input_cost", "move_cost", "output_cost", "economic_cost", "soft_cost")
"""The names of the cost's parts, in the Pyomo models and in results alike."""


@dataclass(frozen=True, eq=False)
class StageCost:
    """Each array goes by quantity. ``soft_limits`` has a row for each side.

    ``term`` names the one of ``TERMS`` that a quantity's weight and linear factor belong to.
    """

    names: tuple[str, ...]
    term: tuple[str, ...]
    aims: Array
    weights: Array
    linear: Array
    soft_price: Array
    soft_limits: Array
    reads_input: np.ndarray
    constant: Array
    """What the linear term adds at a value of zero. It is not zero once the values are scaled."""

    @classmethod
    def of(cls, problem: Problem, frame: Frame, outputs: Outputs) -> StageCost:
        spec = problem.spec
        names = frame.names + outputs.names
        moves = len(spec.moved_inputs)
        parts = len(outputs.names) - len(spec.outputs) - moves
        counts = frame.n, frame.m, len(spec.outputs), moves, parts
        terms = "state_cost", "input_cost", "output_cost", "move_cost", "economic_cost"

        # With an objective the steady state is a compromise, and the set-points remain the aims.
        aims = np.r_[frame.centre, outputs.centre]
        stated = {name: item.aim for name, item in spec.outputs.items()}
        if spec.controller.objective is not None or not spec.controller.terminal:
            stated |= {name: signal.setpoint for name, signal in spec.signals.items()}
        for name, aim in stated.items():
            if aim != "auto":
                aims[names.index(name)] = aim

        pairs = zip(spec.outputs.values(), outputs.unit.tolist(), strict=False)
        weights = np.r_[
            signal_weights(spec, frame),
            [_output_weight(item, unit) for item, unit in pairs],
            [spec.inputs[name].move_weight for name in spec.moved_inputs],
            np.zeros(parts),
        ]
        soft = {name: item for name, item in spec.tracked.items() if item.soft}
        return cls(
            names=names,
            term=tuple(np.repeat(terms, counts).tolist()),
            aims=aims,
            weights=weights,
            linear=np.isin(names, OBJECTIVE_PARTS).astype(float),
            soft_price=np.array([soft[name].soft if name in soft else 0.0 for name in names]),
            soft_limits=np.array([soft[name].limits if name in soft else OPEN for name in names]).T,
            reads_input=_reading_inputs(frame, outputs),
            constant=np.zeros(len(names)),
        )

    @classmethod
    def of_signals(cls, frame: Frame, outputs: Outputs, weights: Array) -> StageCost:
        """The cost that has only these weights on the states and inputs, about zero."""
        names = frame.names + outputs.names
        terms = "state_cost", "input_cost", "output_cost"
        none = np.zeros(len(names))
        return cls(
            names=names,
            term=tuple(np.repeat(terms, [frame.n, frame.m, len(outputs.names)]).tolist()),
            aims=none,
            weights=np.r_[weights, none[len(weights) :]],
            linear=none,
            soft_price=none,
            soft_limits=np.array([OPEN] * len(names)).T,
            reads_input=_reading_inputs(frame, outputs),
            constant=none,
        )

    def scaled(self, centre: Array, unit: Array, cost_unit: float) -> StageCost:
        """The same cost of (value - centre) / unit, over ``cost_unit``."""
        return StageCost(
            names=self.names,
            term=self.term,
            aims=(self.aims - centre) / unit,
            weights=self.weights * unit**2 / cost_unit,
            linear=self.linear * unit / cost_unit,
            soft_price=self.soft_price * unit / cost_unit,
            soft_limits=(self.soft_limits - centre) / unit,
            reads_input=self.reads_input,
            constant=(self.constant + self.linear * centre) / cost_unit,
        )

    @cached_property
    def soft(self) -> list[int]:
        """The quantities that have soft limits."""
        return np.flatnonzero(self.soft_price).tolist()

    @property
    def is_effort(self) -> np.ndarray:
        """Marks the inputs and their moves, as against what they are to achieve."""
        return np.isin(self.term, ("input_cost", "move_cost"))

    def priced(self, i: int, value: Any, aim: Any) -> Any:
        """The first two terms of quantity i. They may be numbers, arrays or Pyomo expressions."""
        weight, linear = float(self.weights[i]), float(self.linear[i])
        square = weight * (value - aim) ** 2 if weight else 0.0
        return square + linear * value + float(self.constant[i]) if linear else square

    def excess(self, i: int, value: Array) -> Array:
        """How far these values of quantity i lie past its soft limits."""
        low, high = self.soft_limits[:, i]
        return np.maximum(np.maximum(low - value, value - high), 0.0)


def signal_weights(spec: Spec, frame: Frame) -> Array:
    """Each state's and input's weight in the user's units. The defaults are unit-free."""
    given = [signal.weight for signal in spec.signals.values()]
    default = np.r_[np.ones(frame.n), np.full(frame.m, INPUT_WEIGHT)] / frame.unit**2
    if spec.controller.objective is not None and not spec.controller.terminal:
        # There is no steady state to draw a signal to, unless the user names one.
        default *= [signal.setpoint != "auto" for signal in spec.signals.values()]
    return np.array([d if g is None else g for g, d in zip(given, default, strict=True)])


def _output_weight(item: Output, unit: float) -> float:
    """By default an output with a set-point weighs as a state does, and any other nothing."""
    if item.weight is not None:
        return item.weight
    return 0.0 if item.aim == "auto" and item.reference is None else unit**-2


def _reading_inputs(frame: Frame, outputs: Outputs) -> np.ndarray:
    graph = Graph()
    present = {(name, 0) for name in frame.inputs}
    places = [*map(graph.signal, frame.names), *graph.include(outputs.formulas)]
    return np.array([bool(graph.expression([place]).uses & present) for place in places])
