"""A bound on a scheme's error that holds for every history within the region, by intervals.

Let y solve the equations with each delayed state on the straight line between its samples. The
error is at most |scheme - y| + |y - x|. The first is what the stages' polynomials miss of G, which
G's time derivatives bound. The second is driven by how far the true past bends off those lines.
"""

from __future__ import annotations

import itertools
import math
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.derivatives import NotSmoothError, derivatives
from kmpc_opt.expressions.graph import Graph
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.problem.continuous.scheme import STAGES, Scheme, curved, forcing, solution
from kmpc_opt.problem.rates import TIME, Rates

_PEAKS = 1 / 2, 1 / 16, 1 / 2, 3**0.5 / 36
"""For each stage, the greatest |Π (time - node)| on its way, in a sub-step of length 1."""
_MOST_BOXES = 1024
_MOST_STEPS = 20_000
_ROUNDING = 1 + 1e-6


def proved_error(scheme: Scheme) -> Array | None:
    """By state, or None where nothing can be proved."""
    rates = scheme.rates
    short = min(rates.delays(rates.states), default=1.0) < 1
    if short or scheme.bends or scheme.clipped or scheme.decay.any():
        return None
    with np.errstate(all="ignore"):
        box = _enclosure(rates)
        try:
            error = None if box is None else _Proof(scheme, box).error()
        except NotSmoothError:
            return None
    return error * _ROUNDING if error is not None and np.isfinite(error).all() else None


def _boxes(rates: Rates, box: Array) -> dict[Any, Any]:
    """The range of all that the rates read, with the states in the box."""
    ranges = dict(zip(rates.names, [*map(tuple, box.T), *rates.ends[rates.n :]], strict=True))
    keys = sorted(rates.formulas.uses | {(name, 0) for name in rates.states})
    return {key: ranges.get(key[0], (0.0, np.inf)) for key in keys}


def _enclosure(rates: Rates) -> Array | None:
    """A box that no path leaves within a step of a sample in the region.

    Beyond each face of the region, the state moves outwards too slowly to cross the margin.
    """
    n = rates.n
    outwards = np.array([[-1.0], [1.0]])
    margin = np.zeros((2, n))
    for _ in range(20):
        box = rates.region + outwards * margin
        boxes = _boxes(rates, box)
        faces = np.tile(box[:, :, None], 2 * n)
        for i, name in enumerate(rates.states):
            faces[1, i, i], faces[0, i, n + i] = rates.region[:, i]
            boxes[name, 0] = tuple(faces[:, i])
        ends: Array = np.array(enclose(rates.formulas, boxes))
        speed = np.array([-ends[:, 0, :n].diagonal(), ends[:, 1, n:].diagonal()])
        if (speed < margin).all():
            return box
        margin = np.maximum(margin, np.where(speed < 0, 0.0, 1.1 * speed + 1e-9 * rates.width))
        if not (margin < 10 * rates.width).all():
            break
    return None


def _growth(slopes: Array, time: float) -> Array:
    """∫ exp(M r) dr up to that time. M is the greatest slopes, in magnitude off the diagonal."""
    M = np.abs(slopes).max(axis=0)
    np.fill_diagonal(M, slopes[-1].diagonal())
    if not (np.abs(M.diagonal()).max() < 1e12 and np.isfinite(M).all()):
        return np.full_like(M, np.inf)
    return np.abs(solution(M, time, [0.0])[1])


class _Proof:
    def __init__(self, scheme: Scheme, box: Array) -> None:
        self.scheme = scheme
        self.box = box
        self.rates = scheme.rates
        self.graph = Graph()
        graph = self.graph
        rates = self.rates
        self.f = graph.include(rates.formulas)
        self.x = [graph.signal(x) for x in rates.states]
        uses = sorted(rates.formulas.uses)
        self.curved = {key for key in curved(rates.formulas) if key[0] in rates.states}
        self.delayed = [key for key in uses if key[1] and key[0] in rates.states]
        self.motion = dict(zip(self.x, self.f, strict=True)) | {graph.signal(*TIME): graph.one}
        # A delayed state moves at any rate that the state can have, or rests.
        self.past_rates: dict[Any, Any] = {}
        speeds = self.ranges(self.f, box)
        for name, delay in self.delayed:
            low, high = speeds[:, rates.states.index(name)]
            self.past_rates[f"{name}\n", delay] = min(low, 0.0), max(high, 0.0)
            self.motion[graph.signal(name, delay)] = graph.signal(f"{name}\n", delay)

    def error(self) -> Array:
        return self.truncation() + self.interpolation()

    def ranges(self, places: list[int], box: Array) -> Array:
        """The lower ends and the upper ends, over a grid of boxes in the states."""
        formulas = self.graph.expression(places)
        boxes = _boxes(self.rates, box) | self.past_rates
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

    def truncation(self) -> Array:
        G = derived = self.graph.include(forcing(self.rates, self.scheme.A))
        sizes = []
        for _ in range(3):
            derived = derivatives(self.graph, derived, self.motion)
            sizes.append(self.size(derived))
        # The stages stray from y, so G's slopes are needed on a box that is wider by that much.
        strays: Array = np.zeros(self.rates.n)
        for _ in range(3):
            wider = self.box + np.outer([-2, 2], strays)
            error, found = self.stage_errors(np.abs(self.slopes(G, self.x, wider)).max(0), sizes)
            if (found <= 2 * strays).all():
                return error
            if not np.isfinite(strays := found).all():
                break
        return np.full(self.rates.n, np.inf)

    def stage_errors(self, slopes: Array, sizes: list[Array]) -> tuple[Array, Array]:
        """The error at the end of the step, and the greatest at any stage."""
        error, greatest = np.zeros((2, self.rates.n))
        for start, end in itertools.pairwise(self.scheme.mesh):
            errors = [error]
            length = end - start
            parts = zip(STAGES, _PEAKS, self.scheme.stages(length), strict=True)
            for (time, reads), peak, (free, forced) in parts:
                order = len(reads)
                missed = sizes[order - 1] * peak * length**order / math.factorial(order)
                error = (
                    np.abs(free) @ errors[0] + _growth(self.scheme.A[None], time * length) @ missed
                )
                for j, weights in zip(reads, forced, strict=True):
                    error = error + np.abs(weights) @ slopes @ errors[j]
                errors.append(error)
            greatest = np.max([greatest, *errors], axis=0)
        return error, greatest

    def interpolation(self) -> Array:
        """A path leaves its chord by at most |x''|/8, and by θ(1 - θ) times a jump of x' at θ."""
        graph = self.graph
        rates = self.rates
        if not self.delayed:
            return np.zeros(rates.n)
        rows = [self.f[rates.states.index(name)] for name, _ in self.delayed]
        bend = self.size(derivatives(graph, rows, self.motion)) / 8
        for name, delay in sorted(rates.formulas.uses):
            if name in rates.inputs and (at := delay % 1):
                low, high = rates.ends[rates.names.index(name)]
                slope = self.size(derivatives(graph, rows, {graph.signal(name, delay): graph.one}))
                bend += at * (1 - at) * (high - low) * slope
        slopes = self.slopes(self.f, [graph.signal(*key) for key in self.delayed], self.box)
        growth = _growth(self.slopes(self.f, self.x, self.box), 1.0)
        return growth @ np.abs(slopes).max(axis=0) @ bend
