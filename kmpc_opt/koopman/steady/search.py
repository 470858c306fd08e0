"""Steady states within the limits, from many starts, and the best of them by some price.

The plant may be a callable or a fit, which no modelling language can state. So this search works on
values alone: Levenberg-Marquardt finds steady states, and SQP slides each to a local optimum.
"""

from __future__ import annotations

import warnings
from collections.abc import Callable
from functools import lru_cache

import numpy as np
import scipy.optimize

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.koopman.steady.conditions import FOUR_DIGITS, Conditions, OfPoints
from kmpc_opt.koopman.steady.exact import confirmed

_SPREAD_STARTS = 20
"""The starts that fill the ranges, besides those at the start, in the middle and near zero."""
_COSTLY_STARTS = 5
"""All the starts of a plant that must be averaged over time, at a thousand times the work."""
_ITERATIONS = 80
"""Enough for the damping to fall through its whole range, and for many refused steps."""
_FIRST_DAMPING = 1e-3
_DAMPING_RANGE = 1e-20, 1e4
"""Beside the squared slopes. At the upper end a search has stalled."""
_STALLED = 1e-6
"""A step that lowers the squared misfit by less than this share ends a search."""
_SOLVED = 1e-20
"""A squared misfit that is as good as none."""
_RANK = 1e-9
"""Conditions whose slopes differ by less than this share are one and the same."""
_SAME = 1e-4
"""Steady states within this share of each range are one."""
_ON_END = 1e-9
"""A value within this share of its range of a limit, or of zero, is put there."""
_ROUGH_SQP = {"maxiter": 20, "ftol": 1e-9}
_FINE_SQP = {"maxiter": 80, "ftol": 1e-13}
"""The first tells which optimum a start leads to, and the second finds that to about six digits."""
_UNDEFINED_PRICE = 1e13
"""It turns the search away from where the price is not finite."""


class Search:
    """``ends`` holds the range that each signal and each output must keep."""

    def __init__(self, conditions: Conditions, ends: Array) -> None:
        self.conditions = conditions
        self._free = conditions.free
        count = len(self._free)
        self._widths = conditions.widths[:count]
        self._output_widths = conditions.widths[count:]
        self._low, self._high = np.where(self._free, ends[:count].T, conditions.guess.centre)
        self._output_ends = ends[count:]
        self._is_empty = (self._low > self._high).any() or (ends[count:, 0] > ends[count:, 1]).any()

    def starts(self) -> Array:
        conditions = self.conditions
        low, high = conditions.usual.T
        n = conditions.guess.n
        middle = (low + high) / 2
        anchor = conditions.anchor
        # Nothing may show that a range stands for no limit, so one start has values near 1.
        own = [np.r_[anchor[:n], middle[n:]], middle, anchor, anchor + np.minimum(1, high - low)]
        spread = low + spread_points(_SPREAD_STARTS, len(low)) * (high - low)
        return np.vstack([own, spread])[: _COSTLY_STARTS if conditions.costly else None]

    def steady_states(self, starts: Array) -> list[Array]:
        """Those that are reached from these starts. Exact ones, if there are any, hide the rest."""
        if self._is_empty:
            return []
        points, squares = self.nearest(starts)
        solved = squares <= np.sqrt(_SOLVED)
        for group in (points[solved], points[~solved]):
            checked = (self._checked(point) for point in self.distinct(list(group)))
            if found := [point for point in checked if point is not None]:
                return found
        return []

    def distinct(self, points: list[Array]) -> list[Array]:
        kept: list[Array] = []
        for point in points:
            if not any(
                (
                    np.abs(point - other)
                    <= _SAME
                    * np.minimum(self._widths, np.abs(point) / _SAME**0.5 + _SAME * self._widths)
                ).all()
                for other in kept
            ):
                kept.append(point)
        return kept

    def nearest(self, starts: Array) -> tuple[Array, Array]:
        """The point of least misfit that each start leads to, and its squared misfit."""
        points = np.clip(starts, self._low, self._high)
        misfits = self._misfit(points)
        squares = (misfits**2).sum(axis=1)
        damping = np.full(len(points), _FIRST_DAMPING)
        going = np.flatnonzero((squares > _SOLVED) & self._free.any())
        for _ in range(_ITERATIONS):
            if not len(going):
                break
            trials = self._damped_steps(points[going], misfits[going], damping[going])
            reached = self._misfit(trials)
            gain = 1 - (reached**2).sum(axis=1) / squares[going]
            better = gain > 0
            points[going[better]] = trials[better]
            misfits[going[better]] = reached[better]
            squares = (misfits**2).sum(axis=1)
            stalled = better & (gain < _STALLED) & (damping[going] <= _DAMPING_RANGE[0])
            damping[going] = np.maximum(
                damping[going] * np.where(better, 0.1, 10), _DAMPING_RANGE[0]
            )
            going = going[
                ~stalled & (squares[going] > _SOLVED) & (damping[going] < _DAMPING_RANGE[1])
            ]
        return points, squares

    def cheapest_from(self, start: Array, price: OfPoints, roughly: bool = False) -> Array:
        """The steady state near this one at which the price, of order 1, is least."""
        conditions = self.conditions
        free = self._free
        if not free.any():
            return start
        widths = self._widths[free]
        slopes = conditions.slopes(conditions.misfit, start[None], free)[0] * widths
        directions, gains, _ = np.linalg.svd(slopes, full_matrices=False)
        independent = gains > _RANK * gains.max()
        if independent.sum() == free.sum():
            return start
        # SQP needs independent conditions, and does best if they are of one size.
        mixing = directions[:, independent] / gains[independent]

        def point(move: Array) -> Array:
            moved = start.copy()
            moved[free] += move * widths
            return np.clip(moved, self._low, self._high)

        def rows(points: Array) -> Array:
            prices = np.nan_to_num(price(points), nan=_UNDEFINED_PRICE)
            return np.column_stack([prices, conditions.misfit(points) @ mixing, self._room(points)])

        values = _remembering(lambda move: rows(point(move)[None])[0])
        tangent = _remembering(
            lambda move: conditions.slopes(rows, point(move)[None], free)[0] * widths
        )
        split = 1 + int(independent.sum())
        parts = {"eq": slice(1, split), "ineq": slice(split, None)}
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")  # SciPy warns of its own steps past the bounds.
            result = scipy.optimize.minimize(
                lambda move: values(move)[0],
                np.zeros(len(widths)),
                jac=lambda move: tangent(move)[0].copy(),
                method="SLSQP",
                bounds=(np.array([self._low, self._high]) - start)[:, free].T / widths[:, None],
                constraints=[
                    {
                        "type": kind,
                        "fun": lambda move, part=part: values(move)[part],
                        "jac": lambda move, part=part: tangent(move)[part],
                    }
                    for kind, part in parts.items()
                ],
                options=_ROUGH_SQP if roughly else _FINE_SQP,
            )
        found = self.steady_states(point(np.nan_to_num(result.x))[None])
        return min([*found, start], key=lambda at: np.nan_to_num(price(at[None])[0], nan=np.inf))

    def _room(self, points: Array) -> Array:
        """The distance of the outputs from each of their finite ends, as a share of their range."""
        finite = np.isfinite(self._output_ends)
        if not finite.any():
            return np.zeros((len(points), 0))
        values = self.conditions.outputs(points)[:, :, None]
        with np.errstate(all="ignore"):
            room = (values - self._output_ends) * [1, -1] / self._output_widths[:, None]
        return np.clip(np.nan_to_num(room[:, finite], nan=-np.inf), -1 / _SOLVED, 1 / _SOLVED)

    def _misfit(self, points: Array) -> Array:
        excess = np.minimum(self._room(points), 0.0) / FOUR_DIGITS
        return np.hstack([self.conditions.misfit(points), excess])

    def _damped_steps(self, points: Array, misfits: Array, damping: Array) -> Array:
        """One step from each point. A signal that is pressed against its limit stays there."""
        free = self._free
        widths = self._widths[free]
        slopes = self.conditions.slopes(self._misfit, points, free) * widths
        downhill = -np.einsum("prs,pr->ps", slopes, misfits)
        pressed = np.where(
            downhill > 0, (points >= self._high)[:, free], (points <= self._low)[:, free]
        )
        left, gains, right = np.linalg.svd(slopes * ~pressed[:, None], full_matrices=False)
        squares = gains**2 + damping[:, None] * gains[:, :1] ** 2
        along = np.einsum("prk,pr->pk", left, misfits) * gains / np.where(squares > 0, squares, 1)
        trials = points.copy()
        trials[:, free] -= np.einsum("pks,pk->ps", right, along) * widths
        return np.clip(trials, self._low, self._high)

    def _checked(self, point: Array) -> Array | None:
        """The steady state at this point, if it is one and keeps the outputs' limits."""
        landed = point
        for end in (0.0, self._low, self._high):
            near = self._free & (np.abs(point - end) < _ON_END * self._widths)
            landed = np.clip(np.where(near, end, landed), self._low, self._high)
        before, after = np.abs(self._misfit(np.array([point, landed]))).max(axis=1)
        found = confirmed(self.conditions, landed if after <= before + _ON_END else point)
        if found is None or (self._room(found[None]) < -_ON_END).any():
            return None
        outside = np.maximum(self._low - found, found - self._high) > _ON_END * self._widths
        return None if outside.any() else np.clip(found, self._low, self._high)


def _remembering(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """SciPy asks for the price and for each kind of constraint in turn, at the same point."""
    cached = lru_cache(maxsize=1)(lambda key: function(np.frombuffer(key)))
    return lambda move: cached(move.tobytes())
