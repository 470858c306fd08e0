"""Turns formulas in the user's units into a tape on scaled signals."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.controllers.relift.model.nodes import ONE, Nodes, mix
from kmpc_opt.controllers.relift.model.time_terms import TimeTerms, split_time
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.runtime import operations
from kmpc_opt.runtime.rounding import CANCELLATION
from kmpc_opt.runtime.tape import Tape, places_read
from kmpc_opt.runtime.tuning import TUNING

_SAMPLED_POINTS = 15
"""The points of the region at which each step's typical size is taken."""


@dataclass(frozen=True, eq=False)
class Lowered:
    """``slots`` holds the (signal, steps ago) of each slot of ξ, and then of each input."""

    tape: Tape
    slots: list[tuple[int, int]]
    time_terms: TimeTerms

    @cached_property
    def curved(self) -> np.ndarray:
        """Marks the channels that some nonlinear node reads."""
        tape = self.tape
        readers = np.repeat(tape.operation, np.diff(tape.gradient_start))
        return np.isin(np.arange(tape.channels), tape.gradient_place[readers != operations.SUM])

    @cached_property
    def bent_rows(self) -> dict[tuple[int, ...], list[int]]:
        """The rows whose several nonlinear nodes read only a few channels, by those channels.

        Their remainder can be bounded on a grid. A row that reads a shared node is left out.
        """
        tape = self.tape
        reads = places_read(tape)
        found: dict[tuple[int, ...], list[int]] = {}
        for row, places in enumerate(reads[-tape.rows :]):
            nodes = places[places >= tape.channels]
            read = {int(place) for node in nodes for place in reads[node - tape.channels]}
            bent = sorted(place for place in read if place < tape.channels)
            few = 0 < len(bent) <= len(TUNING.terminal.pieces)
            if len(nodes) > 1 and few and (tape.shared_index[nodes] < 0).all():
                found.setdefault(tuple(bent), []).append(row)
        return found

    @property
    def has_flat_stretches(self) -> bool:
        """Whether a slope can be zero on a whole stretch, and so mislead a search."""
        flat = operations.MAX, operations.SIGN, operations.FLOOR
        return bool(np.isin(self.tape.operation, flat).any())


def lower(
    formulas: Expression, frame: Frame, centre: Array, unit: Array, inferred: tuple[str, ...] = ()
) -> Lowered:
    """Row i of the tape is (formula i - centre[i]) / unit[i]. See ``Plant`` for ``inferred``."""
    formulas, time_terms = split_time(formulas)
    names = frame.names + frame.disturbances
    signals = len(frame.names)
    depth = dict.fromkeys(names, 0)
    for name, lag in formulas.uses:
        if name in depth:
            depth[name] = max(depth[name], lag)

    # The channels are ξ, the inputs, the disturbances and the terms in k. ξ starts with the present
    # states, and ends with the earlier disturbances that no measurement gives away.
    present = [(i, 0) for i in range(len(names))]
    older = [(i, lag + 1) for i, name in enumerate(names) for lag in range(depth[name])]
    older.sort(key=lambda slot: slot[0] >= signals and names[slot[0]] not in inferred)
    history = present[: frame.n] + older
    slots = history + present[frame.n : signals]
    channel_of = {slot: s for s, slot in enumerate(slots + present[signals:])}

    centres = np.r_[frame.centre, 0 * frame.disturbance_unit]
    units = np.r_[frame.unit, frame.disturbance_unit]
    scalings = {(names[i], lag): (centres[i], units[i]) for i, lag in channel_of}
    scalings |= {
        ("k", j): pair
        for j, pair in enumerate(zip(time_terms.centre, time_terms.unit, strict=True))
    }
    unscaled = {
        key: mix(({s: 1.0}, size), (ONE, offset))
        for s, (key, (offset, size)) in enumerate(scalings.items())
    }
    nodes = Nodes(len(scalings))
    rows = nodes.read(formulas, unscaled, _typical_sizes(formulas, frame, scalings))
    for row, offset, size in zip(rows, centre, unit, strict=True):
        nodes.add_row(mix((row, 1 / size), (ONE, -offset / size)))

    reads = nodes.places_read()
    shared = _shared_places(reads, len(rows), len(slots), len(scalings))
    shared_index = np.full(len(scalings) + len(reads), -1, dtype=np.int64)
    shared_index[shared] = np.arange(len(shared))
    first_past_disturbance = len(history) - sum(depth[name] for name in frame.disturbances)
    arguments = [node.arguments for node in nodes.nodes]
    tape = Tape(
        n=frame.n,
        m=frame.m,
        size=len(history),
        first_past_disturbance=first_past_disturbance,
        first_unknown=first_past_disturbance + sum(depth[name] for name in inferred),
        channels=len(scalings),
        rows=len(rows),
        source=_whole([channel_of[i, max(lag - 1, 0)] for i, lag in history]),
        operation=_whole([node.operation for node in nodes.nodes]),
        constant=np.array([node.constant for node in nodes.nodes], dtype=float),
        argument_start=np.cumsum([0, *map(len, arguments)], dtype=np.int64),
        argument=_whole([place for edges in arguments for place, _ in edges]),
        weight=np.array([weight for edges in arguments for _, weight in edges], dtype=float),
        cancellation=CANCELLATION * np.array(nodes.under_roots(), dtype=float),
        gradient_start=np.cumsum([0, *map(len, reads)], dtype=np.int64),
        gradient_place=_whole([place for places in reads for place in places]),
        shared=shared,
        shared_index=shared_index,
    )
    return Lowered(tape, slots, time_terms)


@np.errstate(all="ignore")
def _typical_sizes(
    formulas: Expression, frame: Frame, scalings: dict[tuple[str, int], tuple[float, float]]
) -> list[float]:
    """For each step of the formulas, the median of its sizes over the region, zeros apart.

    The median is not misled by a corner in which an exponential is huge.
    """
    ends = dict(zip(frame.names, np.clip([frame.lower, frame.upper], -1, 1).T, strict=True))
    shares = spread_points(_SAMPLED_POINTS, len(scalings))
    values = {}
    for share, (key, (centre, unit)) in zip(shares.T, scalings.items(), strict=True):
        low, high = ends.get(key[0], (-1, 1))
        values[key] = centre + unit * (low + share * (high - low))
    every_step = Expression(formulas.steps, tuple(range(len(formulas.steps))))
    table = np.abs(every_step.table(values, _SAMPLED_POINTS))
    usable = np.isfinite(table) & (table > 0)
    ordered = np.sort(np.where(usable, table, np.inf), axis=0)
    medians = ordered[np.maximum(usable.sum(axis=0) - 1, 0) // 2, np.arange(table.shape[1])]
    return np.where(np.isfinite(medians), medians, 0.0).tolist()


def _shared_places(reads: list[list[int]], rows: int, slots: int, channels: int) -> np.ndarray:
    """The uncertain signals, and a few of the nodes that feed several rows.

    Each costs a generator at every stage. The nodes that read a disturbance go first, since their
    error does not fade with the tube's width as fast as that of the others.
    """
    readers = np.bincount(_whole([place for row in reads[-rows:] for place in row]), minlength=1)
    nodes = [place for place in np.flatnonzero(readers > 1).tolist() if place >= channels]
    nodes.sort(key=lambda node: not any(slots <= p < channels for p in reads[node - channels]))
    per_row, spare = TUNING.zonotopes.shared_nodes
    return _whole([*range(slots, channels), *nodes[: per_row * rows + spare]])


def _whole(numbers: list[int]) -> np.ndarray:
    return np.array(numbers, dtype=np.int64)
