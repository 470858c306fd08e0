"""Puts a tape together from formulas in the user's units, on channels that are scaled."""

from __future__ import annotations

from typing import Any

import numpy as np

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.controllers.relift.model.nodes import ONE, Form, Nodes, mix
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.runtime.rounding import CANCELLATION
from kmpc_opt.runtime.tape import Tape
from kmpc_opt.runtime.tuning import TUNING

Scalings = dict[tuple[str, float], tuple[float, float]]
"""The centre and the unit of each (signal, delay), in the order of the channels."""

_SAMPLED_POINTS = 15
"""The points of the region at which each step's typical size is taken."""


def add_formulas(
    nodes: Nodes, formulas: Expression, frame: Frame, scalings: Scalings, centre: Array, unit: Array
) -> list[Form]:
    """Add the nodes that the formulas need. Returns each (formula - centre) / unit."""
    unscaled = {
        key: mix(({s: 1.0}, size), (ONE, offset))
        for s, (key, (offset, size)) in enumerate(scalings.items())
    }
    forms = nodes.read(formulas, unscaled, _typical_sizes(formulas, frame, scalings))
    return [
        mix((form, 1 / size), (ONE, -offset / size))
        for form, offset, size in zip(forms, centre, unit, strict=True)
    ]


def tape_of(nodes: Nodes, rows: list[Form], slots: int) -> Tape:
    """A tape with these rows and no history. The channels from ``slots`` on are uncertain."""
    for row in rows:
        nodes.add_row(row)
    reads = nodes.places_read()
    shared = _shared_places(reads, len(rows), slots, nodes.channels)
    shared_index = np.full(nodes.channels + len(reads), -1, dtype=np.int64)
    shared_index[shared] = np.arange(len(shared))
    arguments = [node.arguments for node in nodes.nodes]
    return Tape(
        n=len(rows),
        m=0,
        size=slots,
        first_past_disturbance=slots,
        first_unknown=slots,
        channels=nodes.channels,
        rows=len(rows),
        source=whole([]),
        operation=whole([node.operation for node in nodes.nodes]),
        constant=np.array([node.constant for node in nodes.nodes], dtype=float),
        argument_start=np.cumsum([0, *map(len, arguments)], dtype=np.int64),
        argument=whole([place for edges in arguments for place, _ in edges]),
        weight=np.array([weight for edges in arguments for _, weight in edges], dtype=float),
        cancellation=CANCELLATION * np.array(nodes.under_roots(), dtype=float),
        gradient_start=np.cumsum([0, *map(len, reads)], dtype=np.int64),
        gradient_place=whole([place for places in reads for place in places]),
        shared=shared,
        shared_index=shared_index,
    )


@np.errstate(all="ignore")
def _typical_sizes(formulas: Expression, frame: Frame, scalings: Scalings) -> list[float]:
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
    readers = np.bincount(whole([place for row in reads[-rows:] for place in row]), minlength=1)
    nodes = [place for place in np.flatnonzero(readers > 1).tolist() if place >= channels]
    nodes.sort(key=lambda node: not any(slots <= p < channels for p in reads[node - channels]))
    per_row, spare = TUNING.zonotopes.shared_nodes
    return whole([*range(slots, channels), *nodes[: per_row * rows + spare]])


def whole(numbers: Any) -> np.ndarray:
    return np.array(numbers, dtype=np.int64)
