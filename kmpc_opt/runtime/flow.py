"""One step of a differential equation: its data, and the moves that its two passes share.

``integrator.py`` follows the plan's own path in sub-steps, and records each. ``enclosure.py`` goes
over those records again with a tube, and bounds the error of the step's tangent.

The *variables* of a sub-step are, in this order:

- the states, the delayed states that are read, and the terms in t. These *move*.
- the inputs and disturbances that are read, and the slopes of the delayed states. These are *held*.

A delayed state runs along a *curve* of straight pieces between two of its samples, which may be
just the chord. The true one may leave that curve by a bounded *bend*. The step is cut into
*segments* wherever a held variable changes.

The *sources* are the channels of the step's tape that the flow reads, and then the *knots*. A knot
is a state's value within this step, which a delay shorter than a step reads later on.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine
from kmpc_opt.runtime.exponential import RESPONSE, VARIATION
from kmpc_opt.runtime.tape import Stage, Tape, new_stage
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.runtime.zonotope import add_row, clear_row

_TUNING = TUNING.integrator
NEXT_STEP, NEXT_SUBSTEP, PRESENT_STEP = range(3)
"""The entries of ``Records.counters``."""


class Equations(NamedTuple):
    """A differential equation on scaled signals, with time counted in steps."""

    rates: Tape
    """Its channels are the variables up to the slopes, and its rows are the states' rates."""
    couplings: Array
    """The weights in each rate of the nonlinear terms that several rates share.

    If there are any, the rates' rows follow one for the rest of each rate, and one for each term.
    """
    time_terms: Tape
    """From the time to the terms in t."""
    n: int
    delayed: int
    """The number of delayed states that are read."""
    moving: int
    variables: int

    arguments: np.ndarray
    """The channels of the step's tape that are sources."""
    first_node: int
    """The place of the first next state on that tape. The states are its first arguments."""
    clock: int
    """The channel that holds k + 1 where the time is known and 0 elsewhere, or -1 if none does."""
    drift_in_time: Array
    """How far each term in t may lie from its source, where the time is not known."""
    magnitude: Array
    """The size of each variable in the user's own numbers, by which its rounding goes."""

    start: Array
    """The moving variables at the start, as weights on the sources."""
    segment_end: Array
    held: Array
    """By segment, the held variables as weights on the sources."""
    bend_source: np.ndarray
    """By segment and delayed state, the source that bounds its bend.

    A channel does so by its half-width. A knot does so for the chord that ends at it.
    """
    knot: np.ndarray
    """By segment and remembered state, the source that takes its value at the end, or -1."""
    remembered: np.ndarray
    """The states that are read with a delay."""
    curve: Array
    """At the start and each segment's end, the curve of each of those over this step.

    It is the first state, plus weights on the arguments, plus a share of the way to the next state.
    That share comes last.
    """
    bend_channel: np.ndarray
    """For each of those, the channel whose half-width gets its bend over this step."""
    longest: float
    """The longest sub-step."""


class Records(NamedTuple):
    """The steps that were integrated since the last ``forget``, so that none is done twice."""

    counters: np.ndarray
    tolerance: float
    """A step whose arguments differ by no more than this is reused, by its tangent."""

    # By step.
    arguments: Array
    """With the clock as the last."""
    result: Array
    """For each state its next value, and then its slopes along the arguments."""
    substeps: np.ndarray
    """The first sub-step and the one after the last. They are equal if the integration failed."""

    # By sub-step.
    value: Array
    slope: Array
    gradient: Array
    """Of the rates' tape, at the point that it was linearised at."""
    solution: Array
    """The three matrices of ``solve_linear``. After a column for each variable, they have one for
    the plan's own path, and one for each coupling.
    """
    radius: Array
    """How far that path lies from that point, by moving variable."""
    time_error: Array
    """How far each term in t may lie from its straight line."""
    rounding: Array
    """A bound on the rounding of each rate."""
    end_state: Array
    end_time: Array
    segment: np.ndarray


class Scratch(NamedTuple):
    rates: Stage
    time_terms: Stage
    system: Array
    matrices: Array
    carried: Array
    """A row for each variable and source, in columns that each pass chooses."""
    moved: Array
    vectors: Array
    """Each has an entry for each variable and source."""
    remainders: Array
    """Of the rest of each rate, and of each coupling."""
    passed: Array
    """By sub-step, two lines for each remembered state, from which its bends are worked out."""


def new_workspace(equations: Equations, steps: int) -> tuple[Records, Scratch]:
    """With room for the records of so many steps. A single one is reused only if it is the same."""
    tape = equations.rates
    n = equations.n
    arguments = len(equations.arguments)
    shape = equations.moving, equations.variables + 1 + equations.couplings.shape[1]
    rows = equations.variables + equations.start.shape[1]
    most = _TUNING.most_substeps + len(equations.segment_end)
    places = tape.channels + len(tape.operation)
    numbers = places + len(tape.weight) + len(tape.gradient_place) + 3 * shape[0] * shape[1]
    room = most + min((steps - 1) * _TUNING.usual_substeps, _TUNING.most_recorded // numbers)
    records = Records(
        counters=np.zeros(3, dtype=np.int64),
        tolerance=_TUNING.same_arguments if steps > 1 else 0.0,
        arguments=np.empty((steps, arguments + 1)),
        result=np.empty((steps, n, 1 + arguments)),
        substeps=np.empty((steps, 2), dtype=np.int64),
        value=np.empty((room, places)),
        slope=np.tile(tape.weight, (room, 1)),
        gradient=np.empty((room, len(tape.gradient_place))),
        solution=np.empty((room, 3, *shape)),
        radius=np.empty((room, equations.moving)),
        time_error=np.empty((room, len(equations.drift_in_time))),
        rounding=np.empty((room, n)),
        end_state=np.empty((room, n)),
        end_time=np.empty(room),
        segment=np.empty(room, dtype=np.int64),
    )
    columns = 1 + arguments + rows + _TUNING.exact_substeps * (n + equations.couplings.shape[1])
    scratch = Scratch(
        rates=new_stage(tape),
        time_terms=new_stage(equations.time_terms),
        system=np.zeros(shape),
        matrices=np.zeros((3, *shape)),
        carried=np.zeros((rows, columns)),
        moved=np.zeros((equations.moving, columns)),
        remainders=np.zeros(n + equations.couplings.shape[1]),
        vectors=np.zeros((7, rows)),
        passed=np.zeros((most + 1, 2 * len(equations.remembered), columns + 4)),
    )
    return records, scratch


@routine
def recorded_stage(records: Records, scratch: Scratch, substep: int) -> Stage:
    """The workspace of the rates' tape at one sub-step."""
    return Stage(
        records.value[substep],
        records.slope[substep],
        records.gradient[substep],
        scratch.rates.width,
        scratch.rates.scratch,
    )


@routine
def from_sources(weights: Array, carried: Array, first: int, variables: int, count: int) -> None:
    """Set the rows from ``first`` on to those weighted sums of the sources' rows."""
    for i in range(len(weights)):
        clear_row(carried, first + i, count)
        for source in range(weights.shape[1]):
            if weights[i, source] != 0:
                add_row(carried, first + i, weights[i, source], carried, variables + source, count)


@routine
def carry(change: Array, carried: Array, moved: Array, variables: int, count: int) -> None:
    """Move the first columns over one sub-step, as departures from the plan's path."""
    moving = len(change)
    for i in range(moving):
        for c in range(count):
            moved[i, c] = carried[i, c]
        for j in range(variables):
            weight = change[i, j]
            if weight != 0:
                for c in range(count):
                    moved[i, c] += weight * carried[j, c]
    for i in range(moving):
        for c in range(count):
            carried[i, c] = moved[i, c]


@routine
def keep_knots(
    knots: np.ndarray, states: np.ndarray, carried: Array, first: int, count: int
) -> None:
    """Copy those states' rows to their knots. The sources' rows start at ``first``."""
    for r in range(len(states)):
        if knots[r] >= 0:
            for c in range(count):
                carried[first + knots[r], c] = carried[states[r], c]


@routine
def row_remainder(tape: Tape, stage: Stage, row: int) -> float:
    """How far a row may leave its tangent, once the nodes' errors are bounded."""
    node = len(tape.operation) - tape.rows + row
    total = 0.0
    for g in range(tape.gradient_start[node], tape.gradient_start[node + 1]):
        if tape.gradient_place[g] >= tape.channels and stage.gradient[g] != 0:
            total += abs(stage.gradient[g]) * stage.width[tape.gradient_place[g]]
    return total


@routine
def forced_errors(
    tape: Tape,
    stage: Stage,
    couplings: Array,
    solution: Array,
    remainders: Array,
    force: Array,
    error: Array,
) -> None:
    """How far the rates' remainders and a further ``force`` can move each state in one sub-step.

    The nodes' errors must be bounded. Afterwards ``force`` bounds all that disturbs each rate.
    """
    n, shared = couplings.shape
    first_row = -n - shared if shared else 0
    first_column = solution.shape[2] - shared
    for r in range(n + shared):
        remainders[r] = row_remainder(tape, stage, first_row + r) + (force[r] if r < n else 0.0)
    for i in range(n):
        error[i] = 0.0
        force[i] = remainders[i]
        for j in range(n):
            error[i] += solution[RESPONSE, i, j] * remainders[j]
        for c in range(shared):
            error[i] += solution[VARIATION, i, first_column + c] * remainders[n + c]
            force[i] += abs(couplings[i, c]) * remainders[n + c]
