"""Lays a differential equation out for the integrator. ``runtime/flow.py`` explains the terms."""

from __future__ import annotations

import bisect
import itertools
import math
from collections.abc import Iterator

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.assembly import Scalings, add_formulas, tape_of, whole
from kmpc_opt.controllers.relift.model.couplings import split_couplings
from kmpc_opt.controllers.relift.model.curves import Curve, Source
from kmpc_opt.controllers.relift.model.nodes import Nodes
from kmpc_opt.controllers.relift.model.time_terms import TimeTerms, split_time
from kmpc_opt.expressions.derivatives import NotSmoothError, derivatives
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.expressions.intervals import enclose
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.rates import Rates, distinct_times
from kmpc_opt.runtime.flow import Equations
from kmpc_opt.runtime.model import NO_FLOW, expand
from kmpc_opt.runtime.tape import Tape, jacobian, new_stage
from kmpc_opt.runtime.tuning import TUNING

_MID_STEP = 0.5


def can_integrate(rates: Rates) -> bool:
    """Whether no state delay is so short that a step would need too many knots."""
    return min(rates.delays(rates.states), default=1.0) * TUNING.integrator.most_knots >= 1


class Differential:
    """``rates`` are per step, in the user's units. They read (name, delay), and k for the time.

    Delayed states follow their chords, unless their curves are to be ``shaped``. A knot is the
    source of its state with minus its number as the lag.
    """

    def __init__(self, rates: Expression, frame: Frame, shaped: bool = False) -> None:
        self._frame = frame
        self._rates, self._terms = split_time(rates)
        uses = sorted(self._rates.uses)
        self._parts, weights = split_couplings(self._rates)
        # Each term is scaled so that its greatest weight on a scaled rate is 1.
        weights = weights / frame.unit[: frame.n, None]
        greatest = np.abs(weights).max(axis=0)
        self._coupling_unit = 1 / np.where(greatest > 0, greatest, 1.0)
        self._couplings = np.ascontiguousarray(weights * self._coupling_unit)
        self._delayed = [(name, delay) for name, delay in uses if delay and name in frame.states]
        self._held = [use for use in uses if use[0] in frame.inputs + frame.disturbances]
        self._remembered = list(dict.fromkeys(name for name, _ in self._delayed))
        self.bend_names = tuple(map(_bend_name, self._remembered))
        # Knots lie no farther apart than the shortest delay, so a chord is known when it is read.
        self._pieces = math.ceil(1 / min((delay for _, delay in self._delayed), default=1.0))
        self._knot_times = [j / self._pieces for j in range(1, self._pieces)]
        self._drift = _drift_in_half_a_step(self._terms)
        self._curves = {name: Curve(name) for name in self._remembered}
        if shaped:
            self._curves = self._shaped_curves()

    @property
    def is_shaped(self) -> bool:
        """Whether any curve differs from its chord."""
        return any(len(curve.corners) > 2 for curve in self._curves.values())

    @property
    def terms_by_step(self) -> TimeTerms:
        """The terms in t at the middle of step k, and then the clock; or nothing."""
        if not len(self._terms):
            return self._terms
        graph = Graph()
        clock = graph.expression([graph.apply("add", graph.signal("k"), graph.one)])
        one = np.ones(1)
        return self._terms.ahead(_MID_STEP).followed_by(TimeTerms(clock, 0 * one, one, one))

    def reads(self, term_names: tuple[str, ...], lead: int) -> list[Source]:
        """The channels that are sources: the states first, and the ``terms_by_step`` last."""
        found = [(name, 0) for name in self._frame.states]
        found += (source for read in self._delayed for source in self._start_of(*read))
        for middle in self._middles():
            for weights in self._held_at(middle):
                found += weights
            found += (self._bend_at(*read, middle) for read in self._delayed)
        sources = [source for source in dict.fromkeys(found) if source[1] >= 0]
        return sources + [(name, lead) for name in term_names]

    def equations(self, reads: list[Source], channels: list[tuple[str, float]]) -> Equations:
        """On a step's tape that has these ``channels``, with the ``reads`` among them."""
        frame = self._frame
        terms = len(self._terms)
        arguments = reads[:-1] if terms else reads
        knots = [(name, -j) for j in range(1, self._pieces + 1) for name in self._remembered]
        number = {source: i for i, source in enumerate(arguments + knots)}

        def matrix(rows: list[dict[Source, float]]) -> Array:
            weights = np.zeros((len(rows), len(number)))
            for row, forms in zip(weights, rows, strict=True):
                row[[number[source] for source in forms]] = list(forms.values())
            return weights

        # Where the time is not known, a term that may move far within a step is taken as zero.
        is_steady = self._drift < self._terms.bound
        of_terms = zip(arguments[len(arguments) - terms :], is_steady.tolist(), strict=True)
        start: list[dict[Source, float]] = [{(name, 0): 1.0} for name in frame.states]
        start += [self._start_of(name, delay) for name, delay in self._delayed]
        start += [{source: float(steady)} for source, steady in of_terms]

        scalings = self._scalings()
        middles = list(self._middles())
        ends = self._breaks()[1:]
        return Equations(
            rates=self.rates_tape(),
            couplings=self._couplings,
            time_terms=self._time_tape(),
            n=frame.n,
            delayed=len(self._delayed),
            moving=len(start),
            variables=len(scalings) + len(self._delayed),
            arguments=whole([channels.index(source) for source in arguments]),
            first_node=len(channels),
            clock=channels.index(reads[-1]) if terms else -1,
            drift_in_time=np.fmin(self._drift, self._terms.bound),
            magnitude=np.array([1 + abs(centre / unit) for centre, unit in scalings.values()]),
            start=matrix(start),
            segment_end=np.array(ends),
            held=np.array([matrix(self._held_at(middle)) for middle in middles]),
            bend_source=whole(
                [[number[self._bend_at(*read, at)] for read in self._delayed] for at in middles]
            ),
            knot=whole(
                [
                    [-1 if lag is None else number[name, lag] for name in self._remembered]
                    for lag in self._knots_at_ends()
                ]
            ),
            remembered=whole([frame.states.index(name) for name in self._remembered]),
            curve=np.array([self._curves_at(time, arguments) for time in self._breaks()]),
            bend_channel=whole([channels.index((name, 0)) for name in self.bend_names]),
            longest=TUNING.integrator.longest_with_delay if self._delayed else 1.0,
        )

    def rates_tape(self) -> Tape:
        frame = self._frame
        scalings = self._scalings()
        nodes = Nodes(len(scalings))
        unit = frame.unit[: frame.n]
        if len(self._coupling_unit):
            unit = np.r_[unit, self._coupling_unit, unit]
        rows = add_formulas(nodes, self._parts, frame, scalings, 0 * unit, unit)
        return tape_of(nodes, rows, len(scalings))._replace(n=frame.n, rows=frame.n)

    def channels_of(self, values: dict[tuple[str, float], Array]) -> Array:
        """Rows of that tape's channels, from the signals and k in the user's units."""
        terms = self._terms(values["k", 0]).T
        return np.column_stack(
            [
                terms[int(key[1])] if key[0] == "k" else (values[key] - centre) / unit
                for key, (centre, unit) in self._scalings().items()
            ]
        )

    def _time_tape(self) -> Tape:
        terms = self._terms
        nodes = Nodes(1)
        time: Scalings = {("k", 0): (0.0, 1.0)}
        rows = add_formulas(nodes, terms.formulas, self._frame, time, terms.centre, terms.unit)
        return tape_of(nodes, rows, 1)

    def _scalings(self) -> Scalings:
        """Of the channels of the rates' tape."""
        frame = self._frame
        centres = np.r_[frame.centre, 0 * frame.disturbance_unit]
        units = np.r_[frame.unit, frame.disturbance_unit]
        by_name = dict(
            zip(frame.names + frame.disturbances, zip(centres, units, strict=True), strict=True)
        )
        moving = [(name, 0) for name in frame.states] + self._delayed
        terms = zip(self._terms.centre, self._terms.unit, strict=True)
        return (
            {key: by_name[key[0]] for key in moving}
            | {("k", j): scaling for j, scaling in enumerate(terms)}
            | {key: by_name[key[0]] for key in self._held}
        )

    def _breaks(self) -> tuple[float, ...]:
        """The ends of the segments: the knots, and where a delayed signal passes a chord's end."""
        times = [delay % 1 for _, delay in self._delayed + self._held] + self._knot_times
        times += [time + delay for _, delay in self._delayed for time in self._knot_times]
        corners = [time for curve in self._curves.values() for time in curve.corners]
        times += [(time + delay) % 1 for _, delay in [("", 0), *self._delayed] for time in corners]
        return distinct_times(times)

    def _middles(self) -> Iterator[float]:
        return ((start + end) / 2 for start, end in itertools.pairwise(self._breaks()))

    def _held_at(self, time: float) -> list[dict[Source, float]]:
        """Each held variable at that time, as weights on the sources."""
        rows = [{(name, -math.floor(time - delay)): 1.0} for name, delay in self._held]
        return rows + [self._slope_at(name, time - delay) for name, delay in self._delayed]

    def _slope_at(self, name: str, time: float) -> dict[Source, float]:
        """Of a state's curve, at that time from the step's start."""
        older, newer = self._chord(time)
        if time >= 0:
            return {(name, newer): self._pieces, (name, older): -self._pieces}
        curve = self._curves[name]
        piece = bisect.bisect(curve.corners, time % 1)
        start, end = curve.corners[piece - 1 : piece + 1]
        before, after = curve.at(start, older), curve.at(end, older)
        return {source: (after[source] - before[source]) / (end - start) for source in before}

    def _start_of(self, name: str, delay: float) -> dict[Source, float]:
        """A delayed state at the start of a step."""
        return self._curves[name].at(-delay % 1, math.ceil(delay))

    def _curves_at(self, time: float, arguments: list[Source]) -> Array:
        """The lines of ``Equations.curve`` at one time of the present step."""
        lines = np.zeros((len(self._curves), len(arguments) + 1))
        for line, (name, curve) in zip(lines, self._curves.items(), strict=True):
            weights = curve.at(time, 0)
            line[-1] = weights.pop((name, -1))
            del weights[name, 0]
            line[[arguments.index(source) for source in weights]] = list(weights.values())
        return lines

    def _shaped_curves(self) -> dict[str, Curve]:
        """By the rates' slopes at the centre of the frame."""
        tape = self.rates_tape()
        stage = new_stage(tape)
        expand(tape, stage, NO_FLOW)
        slopes = np.nan_to_num(jacobian(tape, stage), posinf=0.0, neginf=0.0)
        channels = list(self._scalings())
        curves = {}
        for name in self._remembered:
            i = self._frame.states.index(name)
            switching = [(u, delay) for u, delay in self._held if delay % 1]
            gains = [(*read, float(slopes[i, channels.index(read)])) for read in switching]
            curves[name] = Curve(
                name, float(slopes[i, i]), tuple(gain for gain in gains if gain[2])
            )
        return curves

    def _chord(self, time: float) -> tuple[int, int]:
        """The lags of the samples or knots before and after that time from the step's start."""
        older = -math.floor(time if time < 0 else time * self._pieces)
        return older, older - 1

    def _bend_at(self, name: str, delay: float, time: float) -> Source:
        older, newer = self._chord(time - delay)
        return (_bend_name(name), older) if time < delay else (name, newer)

    def _knots_at_ends(self) -> list[int | None]:
        """For each segment, minus the number of the knot at its end. Each knot has just one."""
        ends = np.array(self._breaks()[1:])
        lags: list[int | None] = [None] * len(ends)
        for number, time in enumerate(self._knot_times, start=1):
            lags[np.abs(ends - time).argmin()] = -number
        return lags


def _bend_name(state: str) -> str:
    return f"bend of {state}\n"


def _drift_in_half_a_step(terms: TimeTerms) -> Array:
    """How far each scaled term can move in half a step, by its derivative. It may be infinite."""
    graph = Graph()
    drift = np.full(len(terms), np.inf)
    for j, place in enumerate(graph.include(terms.formulas)):
        try:
            slope = graph.expression(derivatives(graph, [place], {graph.signal("k"): graph.one}))
        except NotSmoothError:
            continue
        with np.errstate(all="ignore"):
            ends = np.array(enclose(slope, {("k", 0): (0.0, np.inf)}), dtype=float)
        drift[j] = _MID_STEP * np.abs(ends).max() / terms.unit[j]
    return np.nan_to_num(drift, nan=np.inf, posinf=np.inf)
