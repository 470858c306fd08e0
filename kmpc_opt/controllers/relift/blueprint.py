"""All that relift's online part is made from, in scaled units.

An *entry* is a column of a plan or a tube. The entries are the slots of the stacked history ξ, the
inputs, the outputs, the moves and the parts of the objective, in that order.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.lowering import Lowered, lower
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.runtime.rollout import Prices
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
    """Marks the limited entries that a steady target is chosen by. It may end after the states."""
    margins: Array | None = None
    """Of a replayed tube, by stage and limited entry."""
    rate_weight: float = 0.0
    """For the gains, a rate at its limit weighs this many times the greatest other weight."""
    cost: StageCost | None = None
    """A design from before there were other costs has only ``weights``."""
    output_gain_weights: Array | None = None
    """The LQR weights of the outputs and the moves."""
    disturbance_centre: Array | None = None
    """Where it is given, ``disturbance_bound`` is a half-width about this, and not about zero."""
    has_terminal_set: bool = True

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
        return lower(
            graph.expression(rows),
            frame,
            centre,
            unit,
            model.inferred,
            integrated=model.integrated,
            shaped=model.shaped,
            least_substeps=model.least_substeps,
            lead=model.lead,
        )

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

    @cached_property
    def centre(self) -> Array:
        """The value of each limited entry, in the user's units, at which it is scaled to zero."""
        return np.r_[self.model.frame.centre, self.outputs.centre]

    @cached_property
    def unit(self) -> Array:
        return np.r_[self.model.frame.unit, self.outputs.unit]

    def by_entry(self, values: Array, others: float) -> Array:
        """These values on the limited entries, and ``others`` on the delayed slots."""
        entries = np.full(self.limited[-1] + 1, others)
        entries[self.limited] = values
        return entries

    def at_rest(self, steady: Array, signals: Array | None = None) -> Array:
        """(ξ, u) after these states and inputs, and any of these other signals, have long stood."""
        if signals is None:
            signals = np.zeros(len(self.signal_bound))
        return np.concatenate((steady, signals))[self.signal_of_slot]

    def in_users_units(self, entry: int, value: float) -> tuple[str, float]:
        """A limited entry's name, and a scaled value of it."""
        i = self.limited.tolist().index(entry)
        return self.names[i], float(self.centre[i] + self.unit[i] * value)

    # The limits and the uncertainty.

    @cached_property
    def limits(self) -> Array:
        """The hard limits, by side and limited entry."""
        frame = self.model.frame
        return np.hstack([[frame.lower, frame.upper], [self.outputs.lower, self.outputs.upper]])

    @cached_property
    def room(self) -> Array:
        """Of each limited entry: from the set-point to the nearer limit, or else half its range."""
        lower, upper = self.limits
        return np.minimum(upper, -lower) if self.has_terminal_set else (upper - lower) / 2

    @cached_property
    def has_rate_limits(self) -> bool:
        return bool((self.outputs.is_rate & (self.outputs.room < np.inf)).any())

    @cached_property
    def in_plan(self) -> np.ndarray:
        """By stage and entry, whether the plan decides that value.

        Stage 0 is beyond help where no input moves it. Stage N has no inputs, and where a terminal
        set follows, its outputs are left to that.
        """
        steered = self.constraints.steered
        marks = np.ones((self.horizon + 1, len(steered)), dtype=bool)
        marks[0] = steered
        marks[-1] = np.arange(len(steered)) < self.tape.n if self.has_terminal_set else ~steered
        return marks

    @cached_property
    def constraints(self) -> Constraints:
        tape = self.tape
        outputs = self.outputs
        reads_input = [
            ((places >= self.inputs.start) & (places < self.inputs.stop)).any()
            for places in places_read(tape)[-tape.rows :][tape.n :]
        ]
        on_states, on_inputs = self.factors
        on_signals = np.repeat(self.factors, [tape.n, tape.m])
        on_outputs = np.where(outputs.is_rate, on_inputs, on_states)
        of_states = np.clip(self.room[: tape.n], 0.0, FINEST_ROOM) / FINEST_ROOM
        # No tube needs to keep a limit that the plant itself does.
        limits = self.limits.copy()
        if (kept := self.model.kept_limits) is not None:
            limits[:, : tape.n] = np.where(kept, [[-np.inf], [np.inf]], limits[:, : tape.n])
        return Constraints(
            lower=self.by_entry(limits[0], -np.inf),
            upper=self.by_entry(limits[1], np.inf),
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
        exact = np.zeros(len(self.signal_bound) - len(inferred))
        by_signal = np.r_[self.noise, np.zeros(tape.m), self.disturbance_bound * ~inferred, exact]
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
        """The half-widths of the disturbances and the terms in k, where they are not known.

        The bends come last. The integrator bounds those as it goes.
        """
        lowered = self.lowered
        return np.r_[self.disturbance_bound, lowered.time_terms.bound, np.zeros(lowered.bends)]

    @cached_property
    def signal_centre(self) -> Array:
        """The middle of each of those ranges."""
        centre = np.zeros(len(self.signal_bound))
        if self.disturbance_centre is not None:
            centre[: len(self.disturbance_centre)] = self.disturbance_centre
        return centre

    # The cost, and the weights of the gains.

    @cached_property
    def stage_cost(self) -> StageCost:
        """Its quantities are the limited entries."""
        if self.cost is not None:
            return self.cost
        weights = np.r_[self.weights.Q.diagonal(), self.weights.R.diagonal()]
        return StageCost.of_signals(self.model.frame, self.outputs, weights)

    @cached_property
    def is_economic(self) -> bool:
        return bool(self.stage_cost.linear.any())

    @cached_property
    def stage_weights(self) -> Array:
        """The weights of the squared errors, by entry."""
        return self.by_entry(self.stage_cost.weights, 0.0)

    @cached_property
    def is_priced(self) -> np.ndarray:
        """By stage and entry, whether a plan pays for it. A terminal cost pays for stage N."""
        marks = np.ones_like(self.in_plan)
        marks[-1] = False if self.has_terminal_set else self.in_plan[-1]
        return marks

    @cached_property
    def prices(self) -> Prices:
        cost = self.stage_cost
        return Prices(
            weights=self.is_priced * self.stage_weights,
            linear=self.is_priced * self.by_entry(cost.linear, 0.0),
            soft_price=self.in_plan * self.by_entry(cost.soft_price, 0.0),
            soft_limits=np.array([self.by_entry(side, 0.0) for side in cost.soft_limits]),
            constant=float(self.is_priced[:, self.limited].sum(axis=0) @ cost.constant),
        )

    @cached_property
    def bent_slots(self) -> np.ndarray:
        """The slots of (ξ, u) in which the objective is not linear."""
        tape = self.tape
        reads = places_read(tape)
        rows = reads[-tape.rows :][tape.n :]
        linear = self.stage_cost.linear[tape.n + tape.m :]
        places = [
            place for row, factor in zip(rows, linear, strict=True) if factor for place in row
        ]
        nodes = [place - tape.channels for place in places if place >= tape.channels]
        slots = {int(slot) for node in nodes for slot in reads[node] if slot < self.inputs.stop}
        return np.array(sorted(slots), dtype=np.int64)

    @cached_property
    def gain_weights_by_entry(self) -> Array:
        outputs = self.outputs
        room = np.where(outputs.is_rate, outputs.room, np.inf)
        on_outputs = self.rate_weight * self.gain_weights.max() / room / room
        if self.output_gain_weights is not None:
            on_outputs += self.output_gain_weights
        return self.by_entry(np.r_[self.gain_weights, on_outputs], 0.0)
