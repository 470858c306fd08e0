"""Proves measured bounds over the whole region, and raises them where they do not hold."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.bounding.bounds import FLOOR, Bounds
from kmpc_opt.koopman.bounding.branching import Hinges, Tree
from kmpc_opt.koopman.bounding.envelope import Envelope, fit_row
from kmpc_opt.koopman.bounding.formulas import Residuals, Row
from kmpc_opt.koopman.bounding.periodic import STEP
from kmpc_opt.koopman.bounding.unseen import unseen
from kmpc_opt.koopman.evidence.operating_point import STEP_NOTE
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.progress import log

BUDGET = 60_000_000
"""The work that one proof may do, in boxes times the steps of their formula."""

_ROUNDING = FLOOR / 10
"""The part of the floor that absorbs the rounding of merged coefficients, and of φ itself."""
_CLOSE = 0.001
"""A residual within this share of its bound counts as touching it."""
_GAP = 0.002
"""Its peak is then located to within this share of the bound."""
_HEADROOM = 0.004
"""A bound that fails is raised by this share more than it must, so that the next proof ends."""
_ROUNDS = 8
"""How often a bound is raised where it fails, before all of it is raised by the rest."""


@dataclass(frozen=True, eq=False)
class _Excess:
    """Residual less bound is at most ``upper``, and is ``values`` at the scaled channels ``z``."""

    upper: float
    z: Array
    values: Array
    finished: bool


def prove(
    bounds: Bounds, model: KoopmanModel, evidence: Evidence, knots: Array, hopeful: bool = True
) -> Bounds:
    """Bounds that are nowhere lower, and still "measured" if formulas or the budget are lacking.

    φ is raised by those hinges at ``knots`` that add least to its mean. Unless ``hopeful``, it
    only looks for violations, which is quicker than a proof that fails.
    """
    equations = _equations(model, evidence)
    if equations is None:
        return bounds
    log.info(
        "Proving the %s error bound (%s)",
        "state-dependent" if len(knots) else "constant",
        model.fit,
    )
    residuals = Residuals(model, equations, unseen(evidence))
    everyday = evidence.covering.thinned(5000).z
    hopeful = hopeful and _rigorous(evidence)
    prover = _Prover(residuals, everyday, hopeful)
    size = len(bounds.box)
    channels = everyday.shape[1]
    envelope = bounds.envelope
    floors = np.r_[np.full(size, FLOOR), np.zeros(len(bounds.output))] - _ROUNDING
    box = np.r_[bounds.box, bounds.output]
    for i, rows in enumerate(residuals.rows):
        flat = Envelope.constant(box[[i]], channels)
        box[i] = prover.cover(rows, flat, floors[i]).offset[0]
    offset = envelope.offset.copy()
    slopes: Array = np.zeros((size, channels, len(knots)))
    if envelope.slopes.any():
        slopes = envelope.slopes.copy()
        knots = envelope.knots
    for i in range(size):
        if offset[i] < box[i]:
            phi = Envelope(offset[[i]], slopes[[i]], knots)
            phi = prover.cover(residuals.rows[i], phi, floors[i]) if len(knots) else phi
            offset[i] = phi.offset[0]
            slopes[i] = phi.slopes[0]
    envelope = Envelope(offset, slopes, knots)
    if not slopes.any():
        envelope = Envelope.constant(box[:size], channels)
    word = "proved" if prover.complete and residuals.every_step else "measured"
    return replace(bounds, box=box[:size], envelope=envelope, output=box[size:], evidence=word)


def notes_on(bounds: Bounds, model: KoopmanModel, evidence: Evidence) -> tuple[str, ...]:
    """The evidence's notes as they stand after ``prove``, with the reason for a failed proof."""
    equations = _equations(model, evidence)
    if equations is None:
        return evidence.notes
    notes = tuple(note for note in evidence.notes if note != STEP_NOTE)
    if bounds.evidence == "proved":
        return notes
    if not _rigorous(evidence):  # which one of the notes says
        return evidence.notes
    reason = (
        "the search ran out of boxes, or met a point where an equation may be undefined"
        if Residuals(model, equations, unseen(evidence)).every_step
        else "the equations may grow without bound in k"
    )
    on_steps = (STEP_NOTE,) * (STEP in equations.uses)
    return (*notes, f"The error bounds could not be proved: {reason}.", *on_steps)


def _equations(model: KoopmanModel, evidence: Evidence) -> Expression | None:
    """The plant's formulas, if the lifting has formulas too and the model is not from logs."""
    if evidence.sampler is None or model.lifting.observables.problem.spec.lifting.function:
        return None
    return evidence.sampler.plant.equations


def _rigorous(evidence: Evidence) -> bool:
    """Whether the equations are the plant's own, or are within a proved error of it."""
    return evidence.sampler is not None and evidence.sampler.plant.proved


class _Prover:
    """Raises bounds until they hold. It is ``complete`` while every search has finished."""

    def __init__(self, residuals: Residuals, everyday: Array, hopeful: bool) -> None:
        self._everyday = everyday
        # Once the proof has failed, each search gets this much to look for violations.
        self._spare = BUDGET // (8 * len(residuals.rows))
        self.left = BUDGET
        self.complete = hopeful

    def cover(self, rows: tuple[Row, ...], phi: Envelope, floor: float) -> Envelope:
        """The one-row envelope, raised until it lies ``floor`` above each row's magnitude."""
        for row, sign in itertools.product(rows, (1.0, -1.0)):
            for turn in range(1, _ROUNDS + 1):
                with np.errstate(all="ignore"):
                    excess = self._excess(row, sign, phi.times(1.0, -floor))
                if excess.upper <= 0:
                    break
                if excess.finished and turn == _ROUNDS:
                    phi = phi.times(1.0, excess.upper)
                elif excess.finished or (excess.values > 0).any():
                    phi = self._raised(phi, floor, excess)
                if not (excess.finished or self.complete):
                    break
                self.complete &= excess.finished
        return phi

    def _raised(self, phi: Envelope, floor: float, excess: _Excess) -> Envelope:
        """A near miss scales φ, which adds no hinge. Anything more is covered where it is."""
        bound = phi(excess.z)[:, 0] - floor
        short = excess.values + _HEADROOM * (bound + excess.values)
        factor = float((short / bound).max())
        if factor <= 2 * _HEADROOM:
            return phi.times(1 + factor)
        if not len(phi.knots):
            return phi.times(1.0, short.max())
        offset, slopes = fit_row(excess.z[short > 0], short[short > 0], phi.knots, self._everyday)
        return Envelope(phi.offset + offset, phi.slopes + slopes, phi.knots)

    def _excess(self, row: Row, sign: float, phi: Envelope) -> _Excess:
        """φ is a sum over the channels, so the greatest excess is a sum over the row's parts."""
        domain = row.domain
        hinges = {
            j: Hinges(domain.centre[j], domain.unit[j] * phi.knots, weights / domain.unit[j])
            for j, weights in enumerate(phi.slopes[0])
            if weights.any()
        }
        trees = [Tree(part, domain, sign, hinges, self.complete) for part in row.parts]
        point, constant = _linear_peak(row, sign, hinges)
        constant += row.error - phi.offset[0]
        self.left = self.left if self.complete else self._spare
        for tree in trees:
            self.left -= tree.refine(-np.inf, -np.inf)
        while True:
            for tree in trees:
                point[tree.part.columns] = tree.points[tree.values.argmax()]
            lower = constant + sum(tree.lower for tree in trees)
            upper = constant + sum(tree.upper for tree in trees)
            bound = float(phi(domain.scaled(point))[0])
            close = lower > -_CLOSE * bound
            slack = _GAP * (bound + lower) if close else -lower
            finished = upper <= 0 or (close and upper - lower <= slack)
            if finished or self.left <= 0:
                break
            tree = max(trees, key=lambda tree: tree.gap)
            if tree.stuck or tree.gap <= 0:
                break
            others = [other for other in trees if other is not tree]
            left_over = slack - sum(other.gap for other in others)
            harmless = -constant - sum(other.upper for other in others) - 1e-9 * bound
            self.left -= tree.refine(tree.lower + max(left_over, slack / len(trees)), harmless)
        nearer, value = _nearer(row, sign, phi, point, lower) if lower > 0 else (point, lower)
        points = [point[None], nearer[None]]
        values = [np.array([lower, value])]
        for tree in trees:
            points.append(np.tile(point, (len(tree.values), 1)))
            points[-1][:, tree.part.columns] = tree.points
            values.append(lower - tree.lower + tree.values)
        z = domain.scaled(np.vstack(points))
        found = np.concatenate(values)
        return _Excess(upper, z[np.isfinite(found)], found[np.isfinite(found)], finished)


def _nearer(
    row: Row, sign: float, phi: Envelope, point: Array, excess: float
) -> tuple[Array, float]:
    """Move each channel to the set-point that the excess hardly needs, so that it gets no hinge."""

    def height(at: Array) -> float:
        return sign * row(at) - float(phi(row.domain.scaled(at))[0])

    level = height(point) - excess
    for j, centre in enumerate(row.domain.centre):
        trial = np.r_[point[:j], centre, point[j + 1 :]]
        point = trial if height(trial) - level > excess / 2 else point
    return point, height(point) - level


def _linear_peak(row: Row, sign: float, hinges: dict[int, Hinges]) -> tuple[Array, float]:
    """Where the row's linear terms, less their hinges, are greatest, and that greatest value."""
    weights = sign * row.weights
    domain = row.domain
    point = np.where(weights > 0, domain.high, domain.low)
    value = sign * row.constant
    for j in hinges.keys() - {column for part in row.parts for column in part.columns}:
        point[j] = hinges[j].support(weights[j], domain.low[j], domain.high[j])[2]
        value -= float(hinges[j](point[j]))
    return point, value + float(weights @ point)
