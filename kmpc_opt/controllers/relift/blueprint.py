"""All that relift's online part is made from, in scaled units.

An *entry* is a column of a plan or a tube. The entries are the slots of the stacked history ξ, the
inputs, the outputs and the rates, in that order.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.outputs import Outputs
from kmpc_opt.controllers.relift.model.lowering import Lowered, lower
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.runtime.rounding import FINEST_ROOM
from kmpc_opt.runtime.tape import Tape, places_read
from kmpc_opt.runtime.terminal import Constraints
from kmpc_opt.runtime.tube import ErrorBounds
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.varying import Reading
from kmpc_opt.tubes.weights import Weights

KIND = "relift"


@dataclass(frozen=True, eq=False)
class ReliftBlueprint:
    """The error bounds in it are already multiplied by the design's scale."""

    STORED_AS: ClassVar = {"disturbance_bound": "spread", "gain_weights": "law"}

    kind: str
    horizon: int
    model: ReliftedModel
    weights: Weights
    outputs: Outputs
    residual: Array
    """The bound on the model's error, by state."""
    disturbance_bound: Array
    noise: Array
    """The bound on the sensor's error, by state."""
    gain_weights: Array
    """The LQR weights of the states and inputs, from which the feedback gains come."""
    factors: Array
    """They multiply the tightening of the states and outputs, and that of the inputs."""
    held: np.ndarray
    """Marks the states that a steady target is chosen by."""
    margins: Array | None = None
    """Of a replayed tube, by stage and limited entry."""
    rate_weight: float = 0.0
    """For the gains, a rate at its limit weighs this many times the greatest other weight."""

    @cached_property
    def lowered(self) -> Lowered:
        """The model and the outputs as one tape."""
        model = self.model
        frame = model.frame
        graph = Graph()
        rows = graph.include(model.planned or model.formulas) + graph.include(self.outputs.formulas)
        centre = np.r_[frame.centre[: frame.n], self.outputs.centre]
        unit = np.r_[frame.unit[: frame.n], self.outputs.unit]
        bounds = np.r_[frame.disturbance_bound, np.ones(len(model.lumps))]
        frame = replace(frame, disturbances=model.disturbances, disturbance_bound=bounds)
        return lower(graph.expression(rows), frame, centre, unit, model.inferred)

    @property
    def tape(self) -> Tape:
        return self.lowered.tape

    @cached_property
    def qp_readings(self) -> dict[str, Reading | None]:
        """The compiled QP with "hard" or "soft" limits, which all of its controllers share."""
        return {}

    # The layout of the entries.

    @cached_property
    def signal_of_slot(self) -> np.ndarray:
        """The state, input or disturbance of which each slot of (ξ, u) is a value."""
        return np.array([signal for signal, _ in self.lowered.slots])

    @cached_property
    def inputs(self) -> slice:
        """The entries of the present inputs."""
        return slice(self.tape.size, self.tape.size + self.tape.m)

    @cached_property
    def limited(self) -> np.ndarray:
        """The entries that have limits: the present states, the inputs, and the outputs."""
        tape = self.tape
        return np.r_[: tape.n, tape.size : tape.size + tape.m + tape.rows - tape.n]

    @cached_property
    def signal_entries(self) -> np.ndarray:
        """The entries of the present states and inputs."""
        return self.limited[: self.tape.n + self.tape.m]

    @property
    def names(self) -> tuple[str, ...]:
        """Of the limited entries."""
        return self.model.frame.names + self.outputs.names

    def by_entry(self, values: Array, others: float) -> Array:
        """These values on the limited entries, and ``others`` on the delayed slots."""
        entries = np.full(self.limited[-1] + 1, others)
        entries[self.limited] = values
        return entries

    def at_rest(self, steady: Array, disturbances: Array | None = None) -> Array:
        """(ξ, u) after these states and inputs, and any of these disturbances, have long stood."""
        if disturbances is None:
            disturbances = np.zeros(len(self.disturbance_bound))
        return np.concatenate((steady, disturbances))[self.signal_of_slot]

    def in_users_units(self, entry: int, value: float) -> tuple[str, float]:
        """A limited entry's name, and a scaled value of it."""
        frame = self.model.frame
        i = self.limited.tolist().index(entry)
        centre = np.r_[frame.centre, self.outputs.centre]
        unit = np.r_[frame.unit, self.outputs.unit]
        return self.names[i], float(centre[i] + unit[i] * value)

    # The limits and the uncertainty.

    @cached_property
    def constraints(self) -> Constraints:
        frame = self.model.frame
        tape = self.tape
        outputs = self.outputs
        reads_input = [
            ((places >= self.inputs.start) & (places < self.inputs.stop)).any()
            for places in places_read(tape)[-tape.rows :][tape.n :]
        ]
        on_states, on_inputs = self.factors
        on_signals = np.repeat(self.factors, [tape.n, tape.m])
        on_outputs = np.where(outputs.is_rate, on_inputs, on_states)
        of_states = np.clip(frame.room[: tape.n], 0.0, FINEST_ROOM) / FINEST_ROOM
        return Constraints(
            lower=self.by_entry(np.r_[frame.lower, outputs.lower], -np.inf),
            upper=self.by_entry(np.r_[frame.upper, outputs.upper], np.inf),
            factors=self.by_entry(np.r_[on_signals, on_outputs], 1.0),
            resolution=self.by_entry(np.r_[of_states, np.ones(tape.m), outputs.resolution], 1.0),
            steered=self.by_entry(np.r_[np.zeros(tape.n), np.ones(tape.m), reads_input], 0.0) > 0,
            is_rate=self.by_entry(np.r_[np.zeros(tape.n + tape.m), outputs.is_rate], 0.0) > 0,
        )

    @cached_property
    def effective_limits(self) -> Array:
        """The lower and upper limits by entry, less the range that the plant clips off an input."""
        frame = self.model.frame
        graph = Graph()
        results = graph.include(self.model.formulas)
        limits = np.array([self.constraints.lower, self.constraints.upper])
        for i, name in enumerate(frame.inputs, start=frame.n):
            entry = self.limited[i]
            ends = (np.array(graph.clipped_to(name, results)) - frame.centre[i]) / frame.unit[i]
            if ends[0] < 0 < ends[1]:
                limits[:, entry] = np.clip(ends, *limits[:, entry])
        # A finite limit that is far away would cancel the digits of its back-off in the QP.
        farthest = TUNING.tightening.farthest_limit
        return np.where(np.isfinite(limits), np.clip(limits, -farthest, farthest), limits)

    @cached_property
    def error_bounds(self) -> ErrorBounds:
        tape = self.tape
        # An earlier disturbance is known only by its bound, unless a measurement gave it away.
        inferred = np.isin(self.model.disturbances, self.model.inferred)
        by_signal = np.r_[self.noise, np.zeros(tape.m), self.disturbance_bound * ~inferred]
        return ErrorBounds(
            residual=np.r_[self.residual, np.zeros(tape.rows - tape.n)],
            noise=by_signal[self.signal_of_slot[: tape.size]],
            margins=self._margins_by_entry(),
        )

    def _margins_by_entry(self) -> Array:
        """A delayed slot has the margin that its signal had that many stages ago."""
        entries = self.limited[-1] + 1
        if self.margins is None:
            return np.zeros((1, entries))
        last = len(self.margins) - 1
        slots = self.lowered.slots
        stages = np.arange(last + 1 + max(lag for _, lag in slots))
        table = np.zeros((len(stages), entries))
        table[:, self.limited] = self.margins[np.minimum(stages, last)]
        for slot, (signal, lag) in enumerate(slots):
            if signal < len(self.signal_entries):
                table[:, slot] = self.margins[np.clip(stages - lag, 0, last), signal]
        return table

    @cached_property
    def signal_bound(self) -> Array:
        """The half-widths of the disturbances and the terms in k, where they are not known."""
        return np.r_[self.disturbance_bound, np.ones(len(self.lowered.time_terms.unit))]

    # The weights.

    @cached_property
    def stage_weights(self) -> Array:
        """The cost's weights by slot of (ξ, u). Only the present states and inputs have any."""
        weights = np.zeros(self.inputs.stop)
        weights[self.signal_entries] = np.r_[self.weights.Q.diagonal(), self.weights.R.diagonal()]
        return weights

    @cached_property
    def gain_weights_by_entry(self) -> Array:
        outputs = self.outputs
        room = np.where(outputs.is_rate, outputs.room, np.inf)
        on_rates = self.rate_weight * self.gain_weights.max() / room / room
        return self.by_entry(np.r_[self.gain_weights, on_rates], 0.0)
