"""Gives a region to each signal whose limit is a huge number that stands for no limit.

A linear model is fitted and bounded over each signal's whole range, and allows a millionth of that
range for rounding. A limit of 1e20 would so drown every value that occurs. A narrower region is
always safe, since the controller keeps it like a limit.

No number is huge in itself, as the units are the user's. Each rule here compares an end with
something else in the problem, and puts it at a distance that does not depend on where it was.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
import scipy.optimize

from kmpc_opt.arrays import Array
from kmpc_opt.problem.problem import Problem, load_problem

_FAR = 1e4
"""At this many times a state's own size, the allowance for rounding is 1 % of that size a step."""
_BARELY_MOVED = 1e-5
"""A state that one step moves by this share of its range is moved little more than by rounding."""
_ROUNDING = 1e-6
"""A set-point within this share of the range of a limit counts as lying on that limit."""
_KEPT = 10.0
"""A new end lies this many times as far out as the signal is expected to go."""
_KEPT_FOR_INPUTS = 1000.0
"""The same for an input beside its near limit. A wide input range costs no room for rounding."""
_NEEDLESS = 100.0
"""An end that lies this many times beyond any use is moved."""
_OVERFLOW = 1e50
"""Ends are first cut off here, so that the squares and products of ranges stay finite."""


def with_regions(problem: Problem, steady: Array | None = None) -> Problem:
    """The problem with its far ends moved in, or the same object if it has none.

    ``steady`` holds the set-point and its steady input, once those are known. Until then, only some
    of the rules apply to a signal whose set-point is "auto". A log has the region that it covers.
    """
    if problem.spec.data is not None:
        return problem
    ranges = _Ranges(problem, steady)
    ranges.narrow_lopsided_states()
    ranges.narrow_unreachable_states()
    ranges.narrow_overpowering_signals()
    ranges.narrow_lopsided_inputs()
    signals = zip(problem.spec.signals.items(), ranges.ends.tolist(), strict=True)
    regions = {
        _region_key(problem, name): ends
        for (name, signal), ends in signals
        if tuple(ends) != signal.admissible
    }
    return load_problem(problem, regions) if regions else problem


def notes_on_regions(given: Problem, narrowed: Problem) -> tuple[str, ...]:
    """A note for each region that ``with_regions`` chose."""
    return tuple(
        f"A limit of {name} is too far away for a linear model, so {name} is kept within "
        f"[{signal.admissible[0]:.5g}, {signal.admissible[1]:.5g}]. To choose another range, give "
        f"{_region_key(given, name)} = [low, high]."
        for name, signal in narrowed.spec.signals.items()
        if signal.admissible != given.spec.signals[name].admissible
    )


def wide_ranges(problem: Problem) -> tuple[str, ...]:
    """The likely cause of a refusal, for each state that is barely moved across its range."""
    if problem.spec.data is not None:
        return ()
    ranges = _Ranges(problem, None)
    moved = ranges.moves(ranges.distances)
    spans = ranges.distances.max(axis=1)
    return tuple(
        f"One step moves {name} by at most {move:.3g}, and a linear model allows "
        f"a millionth of its range for rounding. Give {_region_key(problem, name)} = [low, high] "
        "for the values that occur."
        for name, move, span in zip(problem.spec.states, moved, spans, strict=False)
        if 0 < move < _BARELY_MOVED * span
    )


def _region_key(problem: Problem, name: str) -> str:
    return f"{'states' if name in problem.spec.states else 'inputs'}.{name}.region"


class _Ranges:
    """The ``ends`` of the states and inputs as they are moved in, all in the user's units.

    Distances are measured from ``centre``. That is the steady value where it is ``known``, and
    otherwise the admissible value nearest to zero.
    """

    def __init__(self, problem: Problem, steady: Array | None) -> None:
        spec = problem.spec
        plant = problem.plant
        assert plant is not None  # A problem with no logs has one.
        signals = spec.signals.values()
        self._spec = spec
        self._plant = plant
        self._n = len(spec.states)
        self.ends = np.clip([signal.admissible for signal in signals], -_OVERFLOW, _OVERFLOW)
        self.known = np.array([steady is not None or item.setpoint != "auto" for item in signals])
        given = [0.0 if signal.setpoint == "auto" else signal.setpoint for signal in signals]
        self.centre = np.clip(given if steady is None else steady, *self.ends.T)
        self._start = np.zeros(len(signals))
        for i, state in enumerate(spec.states.values()):
            self._start[i] = 0.0 if state.initial is None else abs(state.initial - self.centre[i])
        self._at_centre = self._following(np.zeros((1, len(signals))))[0]

    @property
    def distances(self) -> Array:
        """To the lower and the upper end of each signal."""
        return np.abs(self.ends - self.centre[:, None])

    def narrow_lopsided_states(self) -> None:
        """A state with one near limit is sized by that limit, and by its start."""
        room = self.distances.min(axis=1)
        size = np.maximum(room, self._start)
        lopsided = self.known & (self.distances.max(axis=1) > _FAR * size)
        if not lopsided[: self._n].any():
            return
        # A steady state that was solved for may miss its limit by rounding alone.
        moved = self.moves(np.minimum(self.distances, _KEPT * size[:, None]))
        is_solved_for = np.array([state.setpoint == "auto" for state in self._spec.states.values()])
        has_room = room[: self._n] > _ROUNDING * np.where(is_solved_for, moved, 0.0)
        for i in np.flatnonzero(lopsided[: self._n] & has_room).tolist():
            self._move_in(i, _KEPT * size[i])

    def narrow_unreachable_states(self) -> None:
        """A state with no near limit is sized by its start, and by how far a plan can move it.

        A state that is merely slow keeps its range: its start or its weight must show that only
        small values are meant. States that move each other are sized in turn, from the inputs on.
        """
        spans = self.distances.max(axis=1)
        waiting = self.known & (spans > _FAR * self._size_meant())
        sizes = np.where(waiting[:, None], self._start[:, None], self.distances)
        while waiting.any():
            moved = self.moves(np.minimum(sizes, self.distances))
            sized = np.flatnonzero(waiting[: self._n] & (moved > 0))
            for i in (sized if len(sized) else np.flatnonzero(waiting)).tolist():
                size = max(self._start[i], self._spec.controller.horizon * moved[i])
                barely = moved[i] < _BARELY_MOVED * spans[i] and _FAR * self._start[i] < spans[i]
                if barely and size > 0:
                    self._move_in(i, _KEPT * size)
                sizes[i] = size if barely else self.distances[i]
                waiting[i] = False

    def narrow_overpowering_signals(self) -> None:
        """No signal is of use where it throws another state far out of its range in one step."""
        # A centre that is no steady state may need a large signal, just to make it one.
        drift = np.abs(self._at_centre - self.centre[: self._n])
        for side in (0, 1):
            widths = np.ptp(self.ends[: self._n], axis=1) + drift
            ample = self.distances[:, side] / _NEEDLESS
            signals = np.arange(len(ample))
            harmless = self._throws(signals, side, widths, ample) <= _KEPT
            for i in np.flatnonzero(~harmless).tolist():
                throw = partial(self._throws, np.array([i]), side, widths)
                useful = _distance_of(throw, _KEPT, float(ample[i]))
                if useful is not None:
                    self._move_in(i, max(useful, _KEPT * float(self._start[i])), side)

    def narrow_lopsided_inputs(self) -> None:
        """An input whose steady value only seems to lie on its near limit is sized by that one."""
        room = self.distances.min(axis=1)
        lopsided = self.known & (room <= 2 * _ROUNDING * self.distances.max(axis=1))
        widths = np.ptp(self.ends[: self._n], axis=1)
        for i in (self._n + np.flatnonzero(lopsided[self._n :])).tolist():
            sizes = np.zeros_like(self.ends)
            sizes[i] = room[i]
            if (self.moves(sizes, disturbed=False) > _ROUNDING * widths).any():
                self._move_in(i, _KEPT_FOR_INPUTS * room[i])

    def moves(self, distances: Array, disturbed: bool = True) -> Array:
        """How far the other signals move each state in one step, from that far below and above."""
        count = len(self.centre)
        down = self._effects(-np.diag(distances[:, 0]))
        up = self._effects(np.diag(distances[:, 1]))
        by_signal = np.maximum(down, up)
        np.fill_diagonal(by_signal, 0.0)
        bounds = [max(item.ends[::-1], key=abs) for item in self._spec.disturbances.values()]
        if not (disturbed and bounds):
            return by_signal.sum(axis=0)
        by_disturbance = self._effects(np.zeros((len(bounds), count)), np.diag(bounds))
        return by_signal.sum(axis=0) + by_disturbance.sum(axis=0)

    def _throws(self, signals: np.ndarray, side: int, widths: Array, distances: Array) -> Array:
        """The most widths by which each signal moves another state, from that far out on a side."""
        alone = np.eye(len(self.centre))[signals]
        effects = self._effects(alone * (distances if side else -distances)[:, None])
        with np.errstate(all="ignore"):
            return np.where(alone[:, : self._n], 0.0, effects / widths).max(axis=1)

    def _size_meant(self) -> Array:
        """Of each state, the smaller of its start and the error that costs as much as a full input.

        It is infinite where neither is given, and for the inputs.
        """
        weights = np.array([signal.weight or 0.0 for signal in self._spec.signals.values()])
        on_inputs = (weights * self.distances.max(axis=1) ** 2)[self._n :].max()
        size = np.where(self._start > 0, self._start, np.inf)
        for i in np.flatnonzero(weights[: self._n] * on_inputs):
            size[i] = min(size[i], np.sqrt(on_inputs / weights[i]))
        return size

    def _move_in(self, i: int, distance: float, side: int | None = None) -> None:
        """Bring one end of a signal, or both, to within that distance."""
        if side != 1:
            self.ends[i, 0] = max(self.ends[i, 0], self.centre[i] - distance)
        if side != 0:
            self.ends[i, 1] = min(self.ends[i, 1], self.centre[i] + distance)

    def _effects(self, offsets: Array, w: Array | None = None) -> Array:
        """How far each row of offsets from the centre moves the next states."""
        with np.errstate(invalid="ignore"):
            return np.abs(self._following(offsets, w) - self._at_centre)

    def _following(self, offsets: Array, w: Array | None = None) -> Array:
        """The next states, where the signals have long stood at those offsets from the centre."""
        plant = self._plant
        points = (self.centre + offsets)[:, None]
        x = points[..., : self._n].repeat(len(plant.state_lags), axis=1)
        u = points[..., self._n :].repeat(len(plant.input_lags), axis=1)
        w = np.zeros((len(points), len(self._spec.disturbances))) if w is None else w
        return plant.advance(x, u, w, np.zeros(len(points)))


@np.errstate(all="ignore")
def _distance_of(effect: Callable[[Array], Array], level: float, most: float) -> float | None:
    """The distance below ``most`` at which a growing effect reaches a level, if there is one.

    An effect that overflows counts as above the level. One that jumps past it gives None.
    """

    def excess(logarithm: float) -> float:
        return np.fmin(effect(np.exp([logarithm]))[0] / level, 2.0) - 1

    if not most > 0:
        return None
    ends = (np.log(most / _OVERFLOW**2), np.log(most))
    if excess(ends[1]) <= 0 or excess(ends[0]) >= 0:
        return None
    logarithm = scipy.optimize.bisect(excess, *ends)
    return float(np.exp(logarithm)) if abs(excess(logarithm)) < 0.5 else None
