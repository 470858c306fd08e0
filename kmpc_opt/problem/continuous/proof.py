"""A bound on a scheme's error that holds for every history within the region, by intervals.

Let y solve the equations with each delayed state on the straight line between its samples. The
error is at most |scheme - y| + |y - x|. The first is what the stages' polynomials miss of G, which
G's time derivatives bound. The second is driven by how far the true past bends off those lines,
and by how far the rough terms in t may be from the constants that y has in their place.
"""

from __future__ import annotations

import contextlib
import itertools
import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.derivatives import NotSmoothError, derivatives
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.problem.continuous.rough_time import TimeSplit, split_time
from kmpc_opt.problem.continuous.scheme import STAGES, Scheme, curved, forcing, solution
from kmpc_opt.problem.rates import TIME, Rates

_PEAKS = 1 / 2, 1 / 16, 1 / 2, 3**0.5 / 36
"""For each stage, the greatest |Π (time - node)| on its way, in a sub-step of length 1."""
_MOST_BOXES = 1024
"""Each range is taken over a grid of at most this many boxes, which sharpens it."""
_MOST_STEPS = 20_000
"""A derivative whose formula is longer would take too long, and be too loose to serve."""
_ROUNDING = 1 + 1e-6
"""This covers the rounding of the matrix exponentials, which are not taken by intervals."""
_MARGIN_ROUNDS = 20
_MARGIN_GROWTH = 1.1
_LEAST_MARGIN = 1e-9
"""Each round overshoots by that factor and this share of the range, so that the iteration ends."""
_WIDEST_MARGIN = 10
"""A path that may stray this many ranges from the region has no useful bound."""
_STRAY_ROUNDS = 3
_STRAY_ROOM = 2
"""Each round allows the stages this many times what they strayed in the round before."""
_STEEPEST = 1e12
"""The exponential of a steeper slope loses all its digits."""


def proved_error(scheme: Scheme, split: TimeSplit) -> Array | None:
    """By state, for a scheme of the calm rates. It is None where nothing can be proved."""
    if scheme.bends or scheme.clipped or scheme.decay.any():
        return None
    return _proved(split, lambda proof: proof.truncation(scheme) + proof.departure())


def proved_roughness(split: TimeSplit) -> Array | None:
    """The part of that error which the rough terms in t cause, whatever the scheme."""
    return _proved(split, _Proof.roughness)


@np.errstate(all="ignore")
def proved_bends(rates: Rates) -> Array:
    """For each state that is read with a delay, how far a path in the region can leave its chord.

    That is at most a quarter of its rate's range, and less where the equations are smooth.
    """
    bends = np.full(rates.n, np.inf)
    if not rates.delays(rates.states):
        return bends
    low, high = np.array(enclose(rates.formulas, rates.boxes(rates.region)), dtype=float).T
    bends = np.fmin(bends, (high - low) / 4)
    with contextlib.suppress(NotSmoothError, InputError):
        split = split_time(rates)
        if not split.unknowns:
            proof = _Proof(split, rates.region)
            np.fmin.at(bends, proof.delayed_rows, proof.bends())
    return bends


def _proved(split: TimeSplit, part: Callable[[_Proof], Array]) -> Array | None:
    rates = split.bounded
    if min(rates.delays(rates.states), default=1.0) < 1:
        return None
    with np.errstate(all="ignore"):
        box = _enclosure(rates)
        try:
            error = None if box is None else part(_Proof(split, box))
        except NotSmoothError:
            return None
    return error * _ROUNDING if error is not None and np.isfinite(error).all() else None


def _enclosure(rates: Rates) -> Array | None:
    """A box that no path leaves within a step of a sample in the region.

    Beyond each face of the region, the state moves outwards too slowly to cross the margin.
    """
    n = rates.n
    outwards = np.array([[-1.0], [1.0]])
    margin = np.zeros((2, n))
    for _ in range(_MARGIN_ROUNDS):
        box = rates.region + outwards * margin
        boxes = rates.boxes(box)
        faces = np.tile(box[:, :, None], 2 * n)
        for i, name in enumerate(rates.states):
            faces[1, i, i], faces[0, i, n + i] = rates.region[:, i]
            boxes[name, 0] = tuple(faces[:, i])
        ends: Array = np.array(enclose(rates.formulas, boxes))
        speed = np.array([-ends[:, 0, :n].diagonal(), ends[:, 1, n:].diagonal()])
        if (speed < margin).all():
            return box
        needed = _MARGIN_GROWTH * speed + _LEAST_MARGIN * rates.width
        margin = np.maximum(margin, np.where(speed < 0, 0.0, needed))
        if not (margin < _WIDEST_MARGIN * rates.width).all():
            break
    return None


def _comparison(slopes: Array) -> Array:
    """M, such that exp(M r) bounds how a difference grows. It holds the greatest slopes, in
    magnitude off the diagonal.
    """
    M = np.abs(slopes).max(axis=0)
    np.fill_diagonal(M, slopes[-1].diagonal())
    return M


def _growth(M: Array, time: float) -> Array:
    """∫ exp(M r) dr up to that time."""
    if not (np.abs(M.diagonal()).max() < _STEEPEST and np.isfinite(M).all()):
        return np.full_like(M, np.inf)
    return np.abs(solution(M, time, [0.0])[1])


class _Proof:
    """``f`` holds the true rates, and ``calm`` those that the scheme follows."""

    def __init__(self, split: TimeSplit, box: Array) -> None:
        self.split = split
        self.box = box
        self.rates = rates = split.bounded
        self.graph = Graph()
        graph = self.graph
        self.f = graph.include(rates.formulas)
        self.calm = graph.include(split.calm.formulas)
        self.x = [graph.signal(x) for x in rates.states]
        uses = sorted(rates.formulas.uses)
        self.curved = {key for key in curved(rates.formulas) if key[0] in rates.states}
        self.delayed = [key for key in uses if key[1] and key[0] in rates.states]
        self.delayed_rows = [rates.states.index(name) for name, _ in self.delayed]
        self.motion = dict(zip(self.x, self.f, strict=True)) | {graph.signal(*TIME): graph.one}
        # A delayed state moves at any rate that the state can have, or rests.
        self.past_rates: dict[Any, Any] = {}
        speeds = self.ranges(self.f, box)
        for name, delay in self.delayed:
            low, high = speeds[:, rates.states.index(name)]
            self.past_rates[f"{name}\n", delay] = min(low, 0.0), max(high, 0.0)
            self.motion[graph.signal(name, delay)] = graph.signal(f"{name}\n", delay)

    def ranges(self, places: list[int], box: Array) -> Array:
        """The lower ends and the upper ends, over a grid of boxes in the states."""
        formulas = self.graph.expression(places)
        boxes = self.rates.boxes(box) | self.past_rates
        if len(formulas.steps) > _MOST_STEPS:
            return np.outer([-np.inf, np.inf], np.ones(len(places)))
        split = sorted(formulas.uses & self.curved)
        parts = int(_MOST_BOXES ** (1 / max(len(split), 1)) + 1e-9)
        if parts > 1 and split:
            cells = np.indices([parts] * len(split)).reshape(len(split), -1)
            for key, cell in zip(split, cells, strict=True):
                cuts = np.linspace(boxes[key][0], boxes[key][1], parts + 1)
                boxes[key] = cuts[cell], cuts[cell + 1]
        return np.array([(low.min(), high.max()) for low, high in enclose(formulas, boxes)]).T

    def size(self, places: list[int]) -> Array:
        return np.abs(self.ranges(places, self.box)).max(axis=0)

    def slopes(self, places: list[int], by: list[int], box: Array) -> Array:
        """The ends of each entry of the Jacobian."""
        columns = [derivatives(self.graph, places, {signal: self.graph.one}) for signal in by]
        entries = [place for row in zip(*columns, strict=True) for place in row]
        return self.ranges(entries, box).reshape(2, len(places), len(by))

    def truncation(self, scheme: Scheme) -> Array:
        G = derived = self.graph.include(forcing(scheme.rates, scheme.A))
        sizes = []
        for _ in range(max(len(reads) for _, reads in STAGES)):
            derived = derivatives(self.graph, derived, self.motion)
            sizes.append(self.size(derived))
        # The stages stray from y, so G's slopes are needed on a box that is wider by that much.
        strays: Array = np.zeros(self.rates.n)
        for _ in range(_STRAY_ROUNDS):
            wider = self.box + np.outer([-_STRAY_ROOM, _STRAY_ROOM], strays)
            slopes = np.abs(self.slopes(G, self.x, wider)).max(axis=0)
            error, found = self.stage_errors(scheme, slopes, sizes)
            if (found <= _STRAY_ROOM * strays).all():
                return error
            if not np.isfinite(strays := found).all():
                break
        return np.full(self.rates.n, np.inf)

    def stage_errors(
        self, scheme: Scheme, slopes: Array, sizes: list[Array]
    ) -> tuple[Array, Array]:
        """The error at the end of the step, and the greatest at any stage."""
        error, greatest = np.zeros((2, self.rates.n))
        for start, end in itertools.pairwise(scheme.mesh):
            errors = [error]
            length = end - start
            parts = zip(STAGES, _PEAKS, scheme.stages(length), strict=True)
            for (time, reads), peak, (free, forced) in parts:
                order = len(reads)
                missed = sizes[order - 1] * peak * length**order / math.factorial(order)
                error = (
                    np.abs(free) @ errors[0]
                    + _growth(_comparison(scheme.A[None]), time * length) @ missed
                )
                for j, weights in zip(reads, forced, strict=True):
                    error = error + np.abs(weights) @ slopes @ errors[j]
                errors.append(error)
            greatest = np.max([greatest, *errors], axis=0)
        return error, greatest

    def departure(self) -> Array:
        """|y - x| at the end of the step."""
        if not self.delayed:
            return self.roughness()
        return self.from_the_past(self.bends()) + self.roughness()

    def from_the_past(self, errors: Array) -> Array:
        """What these errors in the delayed states do to the next state."""
        slopes = self.slopes(self.f, [self.graph.signal(*key) for key in self.delayed], self.box)
        return _growth(self.comparison, 1.0) @ np.abs(slopes).max(axis=0) @ errors

    def bends(self) -> Array:
        """A path leaves its chord by at most |x''|/8, and by θ(1 - θ) times a jump of x' at θ."""
        graph = self.graph
        rates = self.rates
        rows = [self.calm[i] for i in self.delayed_rows]
        bend = self.size(derivatives(graph, rows, self.motion)) / 8
        for name, delay in sorted(rates.formulas.uses):
            if name in rates.inputs and (at := delay % 1):
                low, high = rates.ends[rates.names.index(name)]
                slope = self.size(derivatives(graph, rows, {graph.signal(name, delay): graph.one}))
                bend += at * (1 - at) * (high - low) * slope
        return bend

    def roughness(self) -> Array:
        """The rough terms move each rate by at most a height, and over a step by at most an area.

        Either bounds what they do in this step, and how far they took the past off its chords.
        """
        rates = self.rates
        count = len(self.split.unknowns)
        if not count:
            return np.zeros(rates.n)
        unknowns = list(map(self.graph.signal, self.split.unknowns))
        slopes = np.abs(self.slopes(self.f, unknowns, self.box)).max(axis=0)
        farthest = np.abs(np.transpose(rates.ends[-count:]) - rates.centre[-count:]).max(axis=0)
        height = slopes @ farthest
        area = slopes @ self.split.areas
        # With no decay counted, exp(M r) is greatest at the step's end.
        M = np.maximum(self.comparison, 0.0)
        by_area = area + _growth(M, 1.0) @ M @ area
        error = np.fmin(_growth(self.comparison, 1.0) @ height, by_area)
        if not self.delayed:
            return error
        return error + self.from_the_past(np.minimum(height / 2, area)[self.delayed_rows])

    @cached_property
    def comparison(self) -> Array:
        return _comparison(self.slopes(self.f, self.x, self.box))
