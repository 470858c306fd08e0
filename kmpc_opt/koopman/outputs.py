"""The formulas of the states and inputs that are limited or priced.

They are the user's ``[outputs]``, the moves of the inputs, and the parts of the objective.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import OPEN

OBJECTIVE_PARTS = "objective (states)", "objective (inputs)"
"""The objective's terms that read no present input, and those that do.

Like the states' errors, the first count at the end of a step. The second count at its start.
"""

_MOST_ROOMS = 100.0
"""An output's unit is at most this many times the distance from the set-point to its nearer limit.

The signals' ranges may move it far more, as with an exponential. Its limits exclude such values, so
no tolerance may grow with them.
"""
_SAMPLED_POINTS = 15
_NO_MOVE = 1e-9
"""A move of this share of an output's largest is rounding alone."""


@dataclass(frozen=True, eq=False)
class Outputs:
    """``lower`` and ``upper`` are the hard limits of (formula - centre) / unit.

    ``is_rate`` marks the inputs' moves, whose limits recovery never softens.
    """

    STORED_AS: ClassVar = {"is_rate": "hard"}

    names: tuple[str, ...]
    formulas: Expression
    centre: Array
    unit: Array
    lower: Array
    upper: Array
    is_rate: np.ndarray

    @property
    def room(self) -> Array:
        """The distance from the set-point to the nearer limit."""
        return np.minimum(self.upper, -self.lower)

    @property
    def resolution(self) -> Array:
        """1, unless the design was saved by a release that gave an output too large a unit."""
        return _MOST_ROOMS * np.clip(self.room, 0.0, 1 / _MOST_ROOMS)

    @classmethod
    def of(cls, problem: Problem, frame: Frame) -> Outputs:
        """Each is centred on the set-point, and scaled by how far the signals' ranges move it."""
        spec = problem.spec
        graph = Graph()
        parts = _objective_parts(problem, graph)
        formulas = graph.expression([*graph.include(problem.outputs), *parts.values()])
        limits = spec.output_limits | dict.fromkeys(parts, OPEN)
        ends = np.reshape(list(limits.values()), (-1, 2))
        is_rate = np.array([name not in (*spec.outputs, *parts) for name in limits], dtype=bool)
        uses = sorted(use for use in formulas.uses if use[0] != "k")
        columns = [frame.names.index(name) for name, _ in uses]
        low, high = np.clip([frame.lower, frame.upper], -1, 1)

        def values_at(scaled: Array) -> Array:
            """The outputs in columns, from a column of scaled values for each of ``uses``."""
            points = frame.centre[columns] + scaled * frame.unit[columns]
            values = dict(zip(uses, points.T, strict=True)) | {("k", 0): np.float64(0)}
            return formulas.table(values, len(scaled))

        def largest_move(scaled: Array) -> Array:
            moves = np.nan_to_num(values_at(scaled) - centre, posinf=0, neginf=0)
            return np.abs(moves).max(axis=0)

        centre = values_at(np.zeros((1, len(uses))))[0]
        for name in np.array(list(limits), dtype=object)[~np.isfinite(centre)]:
            key = "controller.objective" if name in parts else f"outputs.{name}"
            raise InputError(f"{problem.source}: {key} is not finite at the set-point. Mend it.")
        at_rest = largest_move(np.vstack([np.diag(low), np.diag(high)])[:, columns])
        shares = spread_points(_SAMPLED_POINTS, len(uses))
        in_motion = largest_move(low[columns] + shares * (high - low)[columns])
        room = np.abs(ends - centre[:, None]).min(axis=1)

        # A rate, or a product of errors, does not move with one signal at rest. Its limit is its
        # unit, unless that is a huge number that stands for none.
        by_limit = np.where(room < np.inf, np.minimum(room, _MOST_ROOMS * in_motion), in_motion)
        unit = np.where(at_rest > _NO_MOVE * in_motion, at_rest, by_limit)
        too_large = (room > 0) & (unit / _MOST_ROOMS > room)
        unit[too_large] = _MOST_ROOMS * room[too_large]
        unit = np.where((unit > 0) & np.isfinite(unit), unit, 1.0)
        with np.errstate(over="ignore"):
            lower, upper = (ends.T - centre) / unit
        return cls(tuple(limits), formulas, centre, unit, lower, upper, is_rate)


def _objective_parts(problem: Problem, graph: Graph) -> dict[str, int]:
    """The place in the graph of each of ``OBJECTIVE_PARTS`` that has any terms."""
    objective = problem.objective
    if objective is None:
        return {}
    present_inputs = {(name, 0) for name in problem.spec.inputs}
    terms: dict[str, list[tuple[int, float]]] = {name: [] for name in OBJECTIVE_PARTS}
    for place, weight in graph.linear(graph.include(objective)[0]).items():
        reads_input = bool(graph.expression([place]).uses & present_inputs)
        terms[OBJECTIVE_PARTS[reads_input]].append((place, weight))
    return {name: graph.total(own) for name, own in terms.items() if own}
