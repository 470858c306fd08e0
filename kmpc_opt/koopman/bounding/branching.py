"""Branch and bound on one part of a residual, less the hinges of φ in the part's variables."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.intervals import enclose_steps, multiply, negative
from kmpc_opt.koopman.bounding.formulas import Domain, Part
from kmpc_opt.koopman.bounding.periodic import STEP
from kmpc_opt.koopman.bounding.slopes import slopes

_MOST_BOXES = 4096
"""The boxes that are bounded in one batch."""
_FEW_BOXES = 600
"""A call to NumPy costs as much as some hundred boxes, so small batches are split more finely."""
_MOST_OPEN = 100_000
"""With more open boxes than this, the search will not end within its budget."""
_THINNEST = 1e-10
"""A box below this share of its variable's range is not split again."""
_WITNESSES = 16
"""The highest points of each batch that are kept, for raising φ where it fails."""


@dataclass(frozen=True, eq=False)
class Hinges:
    """h(x) = Σ weights · max(|x - centre| - knots, 0), which is convex."""

    centre: float
    knots: Array
    weights: Array

    def __call__(self, x: Array) -> Array:
        return np.maximum(np.abs(x - self.centre)[..., None] - self.knots, 0) @ self.weights

    def support(self, slope: Array, low: Array, high: Array) -> tuple[Array, Array, Array]:
        """h's least and greatest slopes in each box, and where slope · x - h(x) peaks there."""
        kinks = self.centre + np.r_[-self.knots[::-1], self.knots]
        rises = np.cumsum(self.weights)
        pieces = np.r_[-rises[::-1], 0.0, rises]
        peak = np.r_[-np.inf, kinks, np.inf][np.searchsorted(pieces, slope)]
        first = np.searchsorted(kinks, low, "right")
        last = np.searchsorted(kinks, high, "left")
        return pieces[np.minimum(first, last)], pieces[last], np.clip(peak, low, high)


class Tree:
    """Boxes that hold the maximum of sign · part - Σ h, which lies between ``lower`` and ``upper``.

    ``points`` and ``values`` are the highest that were met, in the part's own variables. It is
    ``stuck`` with too many open boxes, or with one that is unbounded and too thin to split.
    If ``strict``, a box counts as unbounded where the part may be undefined.
    """

    def __init__(
        self, part: Part, domain: Domain, sign: float, hinges: dict[int, Hinges], strict: bool
    ) -> None:
        self.part = part
        self._sign = sign
        self._strict = strict
        self._keys = [domain.keys[column] for column in part.columns]
        self._hinges = {
            i: hinges[column] for i, column in enumerate(part.columns) if column in hinges
        }
        self._whole = np.array([key == STEP for key in self._keys])[:, None]
        low = domain.low[part.columns, None]
        high = domain.high[part.columns, None]
        self._width = np.where(self._whole, 1.0, np.maximum(high - low, 1e-300))
        self._thinnest = np.maximum(_THINNEST * self._width, 1e-14 * np.abs(low))
        self._boxes = np.stack([low, high, 1.0 * (high > low)])
        self._uppers = np.array([np.inf])
        self._retired = -np.inf
        self.points = low.T
        self.values = np.array([-np.inf])
        self.stuck = False

    @property
    def lower(self) -> float:
        return float(self.values.max())

    @property
    def upper(self) -> float:
        return max(self._retired, self.lower, float(self._uppers.max(initial=-np.inf)))

    @property
    def gap(self) -> float:
        """What splitting may still take off ``upper``."""
        return float(self._uppers.max()) - self.lower if len(self._uppers) else 0.0

    def refine(self, above: float, harmless: float) -> int:
        """Split the highest boxes that reach ``above``, and forget those below ``harmless``.

        Returns the work done, in boxes times steps.
        """
        # Of equal boxes the newest go first, so that a pole is soon run down.
        chosen = np.flatnonzero(self._uppers >= np.fmin(above, self._uppers.max()))[::-1]
        chosen = chosen[np.argsort(-self._uppers[chosen], kind="stable")[: _MOST_BOXES // 2]]
        boxes = self._boxes[:, :, chosen]
        uppers = self._uppers[chosen]
        while len(uppers) == len(chosen) or 2 * len(uppers) <= _FEW_BOXES:
            boxes = self._halved(boxes)
            uppers = np.tile(uppers, 2)
        boxes, uppers = self._bounded(boxes[0], boxes[1], uppers)
        work = (len(uppers) + _FEW_BOXES) * (len(self.part.formula.steps) + 3 * len(self._keys))
        self._uppers[chosen] = -np.inf
        boxes = np.concatenate([self._boxes, boxes], axis=2)
        uppers = np.r_[self._uppers, uppers]
        kept = uppers > max(harmless, self.lower)
        self._retired = max(self._retired, float(uppers[~kept].max()))
        self._boxes = boxes[:, :, kept]
        self._uppers = uppers[kept]
        self.stuck |= len(self._uppers) > _MOST_OPEN
        return work + len(uppers) * len(self._keys) // 4

    def _halved(self, boxes: Array) -> Array:
        """Each box is (low, high, smear), and is cut along the variable of greatest smear."""
        along = boxes[2].argmax(axis=0)
        each = np.arange(boxes.shape[2])
        low, high, _ = boxes[:, along, each]
        whole = self._whole[along, 0]
        middle = np.where(np.isinf(high), 8 * low + 63, (low + high) / 2)
        middle = np.where(whole, np.floor(middle), middle)
        left = boxes.copy()
        left[2, along, each] /= 2
        right = left.copy()
        left[1, along, each] = middle
        right[0, along, each] = np.minimum(middle + whole, high)
        return np.concatenate([left, right], axis=2)

    def _bounded(self, low: Array, high: Array, known: Array) -> tuple[Array, Array]:
        """The boxes, each shrunk to a face where that holds its maximum, and their upper bounds."""
        found = slopes(self.part.formula, self._keys, low, high)
        oriented = (lambda a: a) if self._sign > 0 else negative
        least, most = oriented(found.gradient)
        plain = oriented(found.range)[1]
        # Each h lies above a line with the slope ``tilt``, which touches it at ``peak``.
        first, last, tilt, peak = np.zeros((4, *low.shape))
        for i, hinges in self._hinges.items():
            tilt[i] = np.nan_to_num(least[i] + most[i]) / 2
            first[i], last[i], peak[i] = hinges.support(tilt[i], low[i], high[i])
            plain = plain - hinges(np.clip(hinges.centre, low[i], high[i]))
        tilt = np.clip(tilt, first, last)
        endless = np.isinf(high)
        free = found.smooth & ~np.asarray(found.undefined)
        rising = free & (least >= last) & ~endless
        falling = free & (most <= first)
        # Where the excess is monotone in a variable, its maximum lies on one face.
        low = np.where(rising, high, low)
        high = np.where(falling & ~rising, low, high)
        endless = np.isinf(high)
        width = np.where(endless, low + 1, high - low)

        # This centre gives the least upper bound (Baumann). An endless variable stays an interval.
        up = np.clip(most - tilt, 0, 1e100)
        down = np.clip(tilt - least, 0, 1e100)
        centre = np.minimum(low + width * np.nan_to_num(up / (up + down)), high)
        centre = np.where(self._whole, np.round(centre), centre)
        near = np.where(endless, low, centre)
        far = np.where(endless, high, centre)
        away = np.where(endless, 0.0, low - centre), np.where(endless, 0.0, high - centre)
        spill = multiply((least - tilt, most - tilt), away)[1].sum(axis=0)
        at = dict(zip(self._keys, zip(near, far, strict=True), strict=True))
        middle = enclose_steps(self.part.formula, at, found.held)[0][self.part.formula.results[0]]
        point = np.where(first < last, np.clip(peak, low, high), centre)
        allowed = sum(hinges(point[i]) for i, hinges in self._hinges.items())
        upper = oriented(middle)[1] + spill + (tilt * (point - centre)).sum(axis=0) - allowed
        upper = np.fmin(
            np.where(found.undefined & self._strict, np.inf, np.fmin(upper, plain)), known
        )

        # Splitting need not mend a jump, so a held step's blame fades as the box narrows.
        share = np.minimum(width / self._width, 1.0)
        smear = np.fmin(most - least, 1e100) * width + found.blame * share**0.25
        smear = np.where(np.isinf(upper), share * ~found.smooth, smear) + 1e-200 * share
        along = smear.argmax(axis=0)
        each = np.arange(len(upper))
        final = (width <= self._thinnest)[along, each] | (low > 1e15 * self._width)[along, each]
        self.stuck |= bool((final & np.isinf(upper)).any())
        value = self._sign * self.part.formula.evaluate(dict(zip(self._keys, point, strict=True)))
        # What a box may reach counts as reached once it is too thin to split.
        self._witness(point, np.where(final & np.isfinite(upper).all(), upper, value - allowed))
        return np.stack([low, high, smear]), upper

    def _witness(self, points: Array, values: Array) -> None:
        finite = np.flatnonzero(np.isfinite(values))
        best = finite[np.argsort(-values[finite], kind="stable")[:_WITNESSES]]
        self.points = np.vstack([self.points, points.T[best]])
        self.values = np.r_[self.values, values[best]]
