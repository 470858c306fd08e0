"""What makes a point a steady state: no drift, the set-points held, and the limits kept.

A *point* holds the states and then the inputs, in the user's units. Functions take rows of points.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import STEPS_SAMPLED
from kmpc_opt.koopman.stages import chooses_steady_state
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.rates import TIME

OfPoints = Callable[[Array], Array]
"""A function that gives a row for each row of points."""

FOUR_DIGITS = 1e-3
"""A set-point that is given to four digits may be off by this share of its size."""

_UNDEFINED = 1e12
"""The misfit where the plant is not finite, which turns a search away from there."""
_SAFE_TO_SQUARE = 1e50
"""A larger misfit would overflow inside a least-squares solver."""
_FAR = 1e4
"""An end that lies this many times beyond a signal's own values stands for no limit."""
_USUAL = 10.0
"""Such a signal is expected within this many times its own values."""
_OVERPOWERING = 1e5
"""An input's end stands for no limit too if it moves a state by this many ranges in a step."""
_DIFFERENCE = 1e-6
"""The step of a difference, as a share of the signal's size."""
_TIMES = np.arange(0.0, STEPS_SAMPLED, (np.sqrt(5) - 1) / 2)
"""Where rates are averaged, in steps. An irrational spacing keeps in step with no usual period."""


def provisional_frame(problem: Problem, admissible: Array) -> Frame:
    """A frame centred on the set-points that are given, and mid-range elsewhere."""
    centre = admissible.mean(axis=1)
    for i, signal in enumerate(problem.spec.signals.values()):
        if signal.setpoint != "auto":
            centre[i] = signal.setpoint
    return Frame.of(problem.spec, centre, admissible)


def over_time(formulas: Expression, names: tuple[str, ...], points: Array) -> Array:
    """By point, time and formula, once the signals have long stood still with no disturbance."""
    times = np.zeros(1)
    if ("k", 0) in formulas.uses:
        times = np.arange(float(STEPS_SAMPLED))
    elif TIME in formulas.uses and TIME[0] not in names:
        times = _TIMES
    clock = np.tile(times, len(points))
    columns = {"k": clock, TIME[0]: clock}
    columns |= dict(zip(names, points.repeat(len(times), axis=0).T, strict=True))
    values = {use: columns.get(use[0], np.float64(0)) for use in formulas.uses}
    return formulas.table(values, len(clock)).reshape(len(points), len(times), -1)


@np.errstate(all="ignore")
def at_rest(formulas: Expression, names: tuple[str, ...], points: Array) -> Array:
    """The mean over time of each formula, in a row for each point."""
    return over_time(formulas, names, points).mean(axis=1)


@dataclass(frozen=True, eq=False)
class Conditions:
    """``drift`` is how far each state moves in a step, and counts as none within ``tolerance``.

    With ``exact``, the tolerance only scales the drift, and an equilibrium to rounding must lie
    within four digits of the set-points. A drift of ``swing`` is then allowed besides. ``costly``
    says that the drift is so slow to evaluate that few starts can be tried.
    """

    problem: Problem
    guess: Frame
    drift: OfPoints
    tolerance: Array
    exact: bool = False
    swing: Array | float = 0.0
    costly: bool = False
    ranges: Array | None = None
    """Where these are given, they take the place of ``usual``."""

    @property
    def economic(self) -> bool:
        """Whether the cost chooses the steady state, so that set-points are only aims."""
        controller = self.problem.spec.controller
        return controller.objective is not None and controller.terminal

    @cached_property
    def free(self) -> np.ndarray:
        """Marks the signals whose steady values are to be found."""
        signals = self.problem.spec.signals.values()
        return np.array([self.economic or signal.setpoint == "auto" for signal in signals])

    @cached_property
    def aims(self) -> dict[str, float]:
        """The set-points that outputs must hold."""
        aims = {name: item.aim for name, item in self.problem.spec.outputs.items()}
        return {name: aim for name, aim in aims.items() if aim != "auto" and not self.economic}

    @cached_property
    def limits(self) -> Array:
        """The ends of each signal and then of each output. Soft limits count as limits."""
        spec = self.problem.spec
        stated = np.array([item.limits for item in (spec.signals | spec.outputs).values()])
        own = stated[: len(self.free)]
        own[:] = np.clip(own, self.guess.admissible[:, :1], self.guess.admissible[:, 1:])
        return stated

    @cached_property
    def start(self) -> Array:
        """Each signal's ``initial``, or NaN. It is read only where the keys call for a choice.

        Other problems that differ only in their start then share a model, and its steady state.
        """
        spec = self.problem.spec
        start = np.full(len(self.free), np.nan)
        if chooses_steady_state(spec):
            start[: self.guess.n] = np.array([s.initial for s in spec.states.values()], dtype=float)
        return start

    @cached_property
    def anchor(self) -> Array:
        """A point of ordinary size: each signal's set-point, or else its start, or else zero."""
        given = np.where(self.free, np.nan_to_num(self.start), self.guess.centre)
        return np.clip(given, *self.guess.admissible.T)

    @cached_property
    def own_size(self) -> Array:
        """The larger of each signal's set-point and start, or 0 where it has neither."""
        signals = self.problem.spec.signals.values()
        setpoints = [0.0 if signal.setpoint == "auto" else signal.setpoint for signal in signals]
        return np.fmax(np.abs(setpoints), np.abs(self.start))

    @cached_property
    def usual(self) -> Array:
        """The signals' limits, with each end that stands for no limit moved in."""
        if self.ranges is not None:
            return self.ranges
        count = len(self.free)
        anchor = np.clip(self.anchor, *self.limits[:count].T)
        reach = np.abs(self.limits[:count] - anchor[:, None])
        own = np.where(self.own_size > 0, self.own_size, np.abs(self.limits[:count]).min(axis=1))
        own = np.maximum(own, reach.min(axis=1) * (reach.min(axis=1) < _FAR * own))[:, None]
        reach = np.where((own > 0) & (reach > _FAR * own), _USUAL * own, reach)
        n = self.guess.n
        for i in range(n, count):
            for side, sign in enumerate((-1, 1)):
                move = sign * reach[i, side] * np.eye(count)[i]
                reach[i, side] *= self._useful_share(anchor, move, reach[:n].sum(axis=1))
        is_moved_in = reach < np.abs(self.limits[:count] - anchor[:, None])
        return np.where(is_moved_in, anchor[:, None] + [-1, 1] * reach, self.limits[:count])

    @cached_property
    def widths(self) -> Array:
        """The size of each signal's usual range, and then of each output's."""
        own = np.ptp(self.usual, axis=1)
        middle = self.usual.mean(axis=1)
        ends = np.vstack([middle + np.diag(own) / 2, middle - np.diag(own) / 2, *self.usual.T])
        values = self.outputs(np.vstack([ends, middle]))
        moved = [np.ptp(row[np.isfinite(row)]) if np.isfinite(row).any() else 0 for row in values.T]
        widths = np.minimum(moved, np.ptp(self.limits[len(own) :], axis=1))
        return np.r_[own, np.where(widths > 0, widths, 1.0)]

    def zoomed_on(self, point: Array) -> Conditions | None:
        """The same conditions, with the ranges that dwarf this point's values narrowed about it.

        It is None if there are no such ranges. A search at that scale may get farther.
        """
        sizes = np.maximum(np.abs(point), 1.0)
        is_wide = self.widths[: len(point)] > _FAR * sizes
        if not is_wide.any():
            return None
        near = np.clip(point + np.outer([-_USUAL, _USUAL], sizes), *self.usual.T).T
        return replace(self, ranges=np.where(is_wide[:, None], near, self.usual))

    def outputs(self, points: Array) -> Array:
        return at_rest(self._output_formulas, self.guess.names, points)

    def quantities(self, points: Array) -> Array:
        """The signals and then the outputs, as ``limits`` lists them."""
        return np.hstack([points, self.outputs(points)])

    def misses(self, points: Array) -> Array:
        """The drift of each state, and then the distance of each output from its set-point."""
        if not self.aims:
            return self.drift(points)
        errors = self.outputs(points)[:, self._aimed] - list(self.aims.values())
        return np.hstack([self.drift(points), errors])

    @cached_property
    def tolerances(self) -> Array:
        """For each of ``misses``."""
        if not self.aims:
            return self.tolerance
        widths = self.widths[len(self.free) :][self._aimed]
        sizes = np.abs(list(self.aims.values()))
        allowed = np.where(sizes > 0, np.minimum(widths, _USUAL * sizes), widths)
        return np.r_[self.tolerance, FOUR_DIGITS * allowed]

    def misfit(self, points: Array) -> Array:
        """``misses`` over their tolerances, so that a steady state has none above 1 in size."""
        with np.errstate(all="ignore"):
            ratio = self.misses(points) / self.tolerances
        ratio = np.nan_to_num(ratio, nan=_UNDEFINED, posinf=_UNDEFINED, neginf=-_UNDEFINED)
        return np.clip(ratio, -_SAFE_TO_SQUARE, _SAFE_TO_SQUARE)

    @np.errstate(all="ignore")
    def slopes(self, function: OfPoints, points: Array, moved: np.ndarray) -> Array:
        """By point, value and ``moved`` signal, from central differences within the range."""
        count = len(self.free)
        low, high = self.guess.admissible.T
        # A range may stand for no limit though nothing shows it, so a step goes by the value too.
        sizes = np.minimum(self.widths[:count], 100 * np.maximum(np.abs(points), 1.0))
        steps = _DIFFERENCE * sizes[:, None, :] * np.eye(count)[moved]
        ends = np.clip(points[:, None, :] + np.array([steps, -steps]), low, high)
        up, down = function(ends.reshape(-1, count)).reshape(*ends.shape[:3], -1)
        slopes = (up - down) / (ends[0] - ends[1]).sum(axis=2, keepdims=True)
        return np.nan_to_num(slopes, posinf=0.0, neginf=0.0).swapaxes(1, 2)

    @cached_property
    def _output_formulas(self) -> Expression:
        graph = Graph()
        return graph.expression(graph.include(item)[0] for item in self.problem.output_formulas)

    @cached_property
    def _aimed(self) -> np.ndarray:
        return np.array([name in self.aims for name in self.problem.spec.outputs], dtype=bool)

    @np.errstate(all="ignore")
    def _useful_share(self, start: Array, move: Array, widths: Array) -> float:
        """1, unless this move of an input is overpowering. Then the share of it that is not."""
        at_start, at_end = self.drift(np.array([start, start + move]))
        if not (np.abs(at_end - at_start) > _OVERPOWERING * widths).any():
            return 1.0
        shares = np.logspace(0, -20, 21)
        effects = np.abs(self.drift(start + np.outer(shares, move)) - at_start)
        return float(shares[np.argmax((effects <= _USUAL * widths).all(axis=1))])
