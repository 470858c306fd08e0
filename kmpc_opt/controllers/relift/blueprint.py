"""All that relift's online part is made from, in scaled units."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.lowering import Lowered, lower
from kmpc_opt.controllers.relift.model.outputs import Outputs
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.runtime.tube import Hazards
from kmpc_opt.tubes.weights import Weights


@dataclass(frozen=True, eq=False)
class ReliftBlueprint:
    """``residual`` and ``noise`` go by state, and ``spread`` by disturbance, all at the scale.

    ``law`` holds the weights of the states and inputs from which the gains come. ``factors``
    multiplies the tightening of the states and outputs, and of the inputs. ``held`` marks the
    states that a steady target is chosen by. A replayed tube has ``margins``, by stage and
    limited entry.
    """

    kind: str
    horizon: int
    model: ReliftedModel
    weights: Weights
    outputs: Outputs
    residual: Array
    spread: Array
    noise: Array
    law: Array
    factors: Array
    held: np.ndarray
    margins: Array | None = None
    rate_weight: float = 0.0

    @cached_property
    def lowered(self) -> Lowered:
        frame = self.model.frame
        outputs = self.outputs
        graph = Graph()
        rows = graph.expression(
            graph.include(self.model.planned or self.model.formulas)
            + graph.include(outputs.formulas)
        )
        centre = np.r_[frame.centre[: frame.n], outputs.centre]
        unit = np.r_[frame.unit[: frame.n], outputs.unit]
        bounds = np.r_[frame.disturbance_bound, np.ones(len(self.model.lumps))]
        frame = replace(frame, disturbances=self.model.disturbances, disturbance_bound=bounds)
        return lower(rows, frame, centre, unit, self.model.inferred)

    @cached_property
    def owners(self) -> np.ndarray:
        """The state, input or disturbance of which each slot of (ξ, u) is a value."""
        return np.array([i for i, _ in self.lowered.slots])

    def at_rest(self, steady: Array, signals: Array | None = None) -> Array:
        """(ξ, u) after these states and inputs, and any of these disturbances, have long stood."""
        return np.concatenate((steady, 0 * self.spread if signals is None else signals))[
            self.owners
        ]

    @cached_property
    def inferred(self) -> np.ndarray:
        """By disturbance."""
        return np.array([w in self.model.inferred for w in self.model.disturbances], bool)

    @cached_property
    def limited(self) -> np.ndarray:
        """The entries that have limits: the present states, the inputs, and the outputs."""
        t = self.lowered.terms
        return np.r_[: t.n, t.size : t.size + t.m + t.rows - t.n]

    @property
    def names(self) -> tuple[str, ...]:
        """Of the limited entries."""
        return self.model.frame.names + self.outputs.names

    @cached_property
    def hazards(self) -> Hazards:
        frame = self.model.frame
        t = self.lowered.terms
        outputs = self.outputs
        reads = [t.reads[a:b] for a, b in zip(t.first[:-1], t.first[1:], strict=True)]
        steered = [((r >= t.size) & (r < t.size + t.m)).any() for r in reads[-t.rows :][t.n :]]
        on_states, on_inputs = self.factors
        on_outputs = np.where(outputs.hard, on_inputs, on_states)
        return Hazards(
            self.by_entry(np.r_[frame.lower, outputs.lower], -np.inf),
            self.by_entry(np.r_[frame.upper, outputs.upper], np.inf),
            self.by_entry(np.r_[np.repeat(self.factors, [t.n, t.m]), on_outputs], 1.0),
            self.by_entry(np.r_[np.zeros(t.n), np.ones(t.m), steered], 0.0) > 0,
            np.r_[self.residual, np.zeros(t.rows - t.n)],
            np.r_[self.noise, np.zeros(t.m), self.spread * ~self.inferred][self.owners[: t.size]],
            self._margins_by_entry(),
            self.by_entry(np.r_[np.zeros(t.n + t.m), outputs.hard], 0.0) > 0,
        )

    def _margins_by_entry(self) -> Array:
        """A delayed slot has the margin that its signal had that many stages ago."""
        table = np.zeros((1, self.limited[-1] + 1))
        signals = len(self.model.frame.names)
        if self.margins is None:
            return table
        last = len(self.margins) - 1
        slots = self.lowered.slots
        stages = np.arange(last + 1 + max(lag for _, lag in slots))
        table = np.repeat(table, len(stages), axis=0)
        table[:, self.limited] = self.margins[np.minimum(stages, last)]
        for slot, (i, lag) in enumerate(slots):
            if i < signals:
                table[:, slot] = self.margins[np.clip(stages - lag, 0, last), i]
        return table

    @cached_property
    def signal_spread(self) -> Array:
        """The half-widths of the disturbances and the terms in k, where they are not known."""
        return np.r_[self.spread, np.ones(len(self.lowered.clock.unit))]

    @cached_property
    def stage_weights(self) -> Array:
        """By slot of (ξ, u)."""
        return self.on_slots(np.r_[self.weights.Q.diagonal(), self.weights.R.diagonal()])

    @cached_property
    def entry_law(self) -> Array:
        """``law`` by entry. A rate at its limit weighs ``rate_weight`` times its greatest."""
        outputs = self.outputs
        room = np.where(outputs.hard, np.minimum(outputs.upper, -outputs.lower), np.inf)
        return self.by_entry(np.r_[self.law, self.rate_weight * self.law.max() / room**2], 0.0)

    @cached_property
    def useful(self) -> Array:
        """The lower and upper limits by entry, less the range that the plant clips off an input."""
        frame = self.model.frame
        graph = Graph()
        limits = np.array(self.hazards[:2])
        results = graph.include(self.model.formulas)
        for j, name in enumerate(frame.inputs):
            entry = self.limited[frame.n + j]
            ends = graph.clipped_to(name, results)
            scaled = (np.array(ends) - frame.centre[frame.n + j]) / frame.unit[frame.n + j]
            if scaled[0] < 0 < scaled[1]:
                limits[:, entry] = np.clip(scaled, *limits[:, entry])
        return limits

    def on_slots(self, weights: Array) -> Array:
        """Weights of the present states and inputs, with none on their past."""
        return self.by_entry(np.r_[weights, 0 * self.outputs.unit], 0.0)[: len(self.owners)]

    def by_entry(self, values: Array, others: float) -> Array:
        entries = np.full(self.limited[-1] + 1, others)
        entries[self.limited] = values
        return entries

    def in_users_units(self, entry: int, value: float) -> tuple[str, float]:
        """A limited entry's name, and a scaled value of it."""
        frame = self.model.frame
        i = self.limited.tolist().index(entry)
        centre, unit = (
            np.r_[frame.centre, self.outputs.centre],
            np.r_[frame.unit, self.outputs.unit],
        )
        return self.names[i], float(centre[i] + unit[i] * value)
