"""Integrates a differential equation over one step, by the exponential midpoint rule.

Each sub-step linearises the rates near its middle, and solves that linear system exactly. So a
plant may be stiff, and a steady state stays one. A sub-step is shortened until the remainder of
the rates, on a box that holds its whole path, moves the states by little.

Nothing here needs to be right for the certificate, but the records: ``enclosure.py`` bounds the
error of whatever sub-steps were taken.
"""

from __future__ import annotations

import math
from typing import Any

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine, section
from kmpc_opt.runtime.exponential import CHANGE, VARIATION, solve_linear
from kmpc_opt.runtime.flow import (
    NEXT_STEP,
    NEXT_SUBSTEP,
    PRESENT_STEP,
    Equations,
    Records,
    Scratch,
    carry,
    forced_errors,
    from_sources,
    keep_knots,
    recorded_stage,
    row_remainder,
)
from kmpc_opt.runtime.rounding import RATE_ROUNDING
from kmpc_opt.runtime.tape import bound_errors, differentiate, evaluate
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.runtime.zonotope import clear_row

_TUNING = TUNING.integrator
_MOST_ERROR = _TUNING.most_error
_LEAST_ERROR = _TUNING.least_error
_RELATIVE_ERROR = _TUNING.relative_error
_SHORTEST_COUNTED = _TUNING.shortest_counted
_USUAL_SUBSTEPS = _TUNING.usual_substeps
_MOST_SUBSTEPS = _TUNING.most_substeps
_SHORTEST = _TUNING.shortest
_SAFETY = _TUNING.safety
_MOST_GROWTH = _TUNING.most_growth
_LEAST_SHRINK = _TUNING.least_shrink
_FARTHEST_GUESS = _TUNING.farthest_guess

_POINT, _SPEED, _REACH, _FORCE, _ERROR = range(5)
"""The rows of ``Scratch.vectors``: the plan's variables and sources; the speed and the farthest
move from which the sub-step's middle is guessed; what disturbs the rates; and its effect."""


def integrate(bound: Any) -> None:
    """Fill in the values and slopes of the flow's nodes, which are the first of the step's tape."""
    equations, records, scratch, outer = bound[0]
    arguments = equations.arguments
    count = len(arguments)
    clock = outer.value[equations.clock] if equations.clock >= 0 else 0.0
    step = _recorded_step(records, arguments, outer.value, clock)
    if step < 0:
        step = _new_step(equations, records)
        for a in range(count):
            records.arguments[step, a] = outer.value[arguments[a]]
        records.arguments[step, count] = clock
        _follow_path(equations, records, scratch, step)
    records.counters[PRESENT_STEP] = step
    for i in range(equations.n):
        value = records.result[step, i, 0]
        for a in range(count):
            slope = records.result[step, i, 1 + a]
            value += slope * (outer.value[arguments[a]] - records.arguments[step, a])
            outer.slope[i * count + a] = slope
        outer.value[equations.first_node + i] = value


@routine
def _recorded_step(records: Records, arguments: Array, values: Array, clock: float) -> int:
    """A step from the same arguments, or -1. The search starts at the last one that was used."""
    steps = records.counters[NEXT_STEP]
    count = len(arguments)
    step = records.counters[PRESENT_STEP]
    for _ in range(steps):
        a = 0
        while (
            a < count
            and abs(values[arguments[a]] - records.arguments[step, a]) <= records.tolerance
        ):
            a += 1
        if a == count and records.arguments[step, count] == clock:
            return step
        step = step + 1 if step + 1 < steps else 0
    return -1


@routine
def _new_step(equations: Equations, records: Records) -> int:
    """The record for one more step. If there is no room, all older ones are dropped."""
    counters = records.counters
    needed = _MOST_SUBSTEPS + len(equations.segment_end)
    if counters[NEXT_STEP] == len(records.result) or counters[NEXT_SUBSTEP] + needed > len(
        records.value
    ):
        counters[NEXT_STEP] = counters[NEXT_SUBSTEP] = 0
    counters[NEXT_STEP] += 1
    return counters[NEXT_STEP] - 1


@section
def _follow_path(equations: Equations, records: Records, scratch: Scratch, step: int) -> None:
    """Record a step's sub-steps and result. ``carried`` holds the slopes along the arguments."""
    count = len(equations.arguments)
    variables = equations.variables
    carried = scratch.carried
    point = scratch.vectors[_POINT]
    for source in range(len(carried) - variables):
        clear_row(carried, variables + source, count)
        point[variables + source] = 0.0
    for a in range(count):
        carried[variables + a, a] = 1.0
        point[variables + a] = records.arguments[step, a]
    _set_variables(equations.start, scratch, 0, variables, count)

    first = substep = records.counters[NEXT_SUBSTEP]
    clock = records.arguments[step, count]
    time = 0.0
    for segment in range(len(equations.segment_end)):
        _set_variables(equations.held[segment], scratch, equations.moving, variables, count)
        following = _cross_segment(
            equations, records, scratch, segment, time, clock, first, substep
        )
        if following < 0:
            substep = first
            break
        substep = following
        time = equations.segment_end[segment]
        knots = equations.knot[segment]
        keep_knots(knots, equations.remembered, carried, variables, count)
        for r in range(len(knots)):
            if knots[r] >= 0:
                point[variables + knots[r]] = point[equations.remembered[r]]

    records.substeps[step, 0] = first
    records.substeps[step, 1] = records.counters[NEXT_SUBSTEP] = substep
    for i in range(equations.n):
        records.result[step, i, 0] = point[i] if substep > first else math.nan
        for a in range(count):
            records.result[step, i, 1 + a] = carried[i, a]


@routine
def _set_variables(
    weights: Array, scratch: Scratch, first: int, variables: int, count: int
) -> None:
    """Set some variables from the sources, with their slopes."""
    point = scratch.vectors[_POINT]
    from_sources(weights, scratch.carried, first, variables, count)
    for i in range(len(weights)):
        total = 0.0
        for source in range(weights.shape[1]):
            total += weights[i, source] * point[variables + source]
        point[first + i] = total


@section
def _cross_segment(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    segment: int,
    time: float,
    clock: float,
    first: int,
    substep: int,
) -> int:
    """Take sub-steps to the segment's end. Returns the next free record, or -1 on a failure."""
    n = equations.n
    last_column = equations.variables
    vectors = scratch.vectors
    point, speed, reach = vectors[_POINT], vectors[_SPEED], vectors[_REACH]
    end = equations.segment_end[segment]
    _start_speed(equations, scratch, time, clock)
    length = equations.longest
    is_retry = False
    while time < end:
        used = substep - first
        is_last = used >= _MOST_SUBSTEPS
        pieces = 1.0 if is_last else max(math.ceil((end - time) / length - _SHORTEST), 1.0)
        length = (end - time) / pieces
        solution = records.solution[substep]
        excess = _try_substep(equations, records, scratch, substep, time, length, clock)
        # A step that needs very many sub-steps, as when a sign chatters, settles for less.
        excess /= 1 + (used / _USUAL_SUBSTEPS) ** 4
        factor = _SAFETY / math.sqrt(excess) if excess < math.inf else 0.0

        if not (excess <= 1 or is_last or length <= _SHORTEST):
            is_off = False
            for i in range(n if math.isfinite(solution[CHANGE, 0, last_column]) else 0):
                way = solution[VARIATION, i, last_column]
                is_off |= records.radius[substep, i] > 2 * way + _LEAST_ERROR
                reach[i] = min(reach[i], way / 2)
            # If the guess of the middle was far off, a better guess may be all that is needed.
            if is_retry or not is_off:
                length *= max(factor, _LEAST_SHRINK)
            is_retry = True
            continue

        for i in range(equations.moving):
            point[i] += solution[CHANGE, i, last_column]
            if not math.isfinite(point[i]):
                return -1
        for i in range(n):
            records.end_state[substep, i] = point[i]
            speed[i] = scratch.system[i, last_column]
            for j in range(equations.moving):
                speed[i] += scratch.system[i, j] * solution[CHANGE, j, last_column]
            reach[i] = _FARTHEST_GUESS
        carry(
            solution[CHANGE], scratch.carried, scratch.moved, last_column, len(equations.arguments)
        )
        time = end if pieces == 1 else time + length
        records.end_time[substep] = time
        records.segment[substep] = segment
        substep += 1
        growth = min(factor, _MOST_GROWTH) if excess <= 1 else _MOST_GROWTH
        length = min(length * growth, equations.longest)
        is_retry = False
    return substep


@section
def _start_speed(equations: Equations, scratch: Scratch, time: float, clock: float) -> None:
    """The rates at the start of a segment, where they jump."""
    tape = equations.rates
    stage = scratch.rates
    vectors = scratch.vectors
    for c in range(tape.channels):
        stage.value[c] = vectors[_POINT, c]
    terms = equations.time_terms
    if clock > 0:
        scratch.time_terms.value[0] = clock - 1 + time
        evaluate(terms, scratch.time_terms)
        for j in range(terms.rows):
            value = scratch.time_terms.value[1 + len(terms.operation) - terms.rows + j]
            stage.value[equations.moving - terms.rows + j] = value
    evaluate(tape, stage)
    for i in range(equations.n):
        rate = stage.value[len(stage.value) - tape.rows + i]
        vectors[_SPEED, i] = rate if math.isfinite(rate) else 0.0
        vectors[_REACH, i] = _FARTHEST_GUESS


@routine
def _try_substep(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    substep: int,
    time: float,
    length: float,
    clock: float,
) -> float:
    """Fill in a sub-step's record. Returns its error over the error that is allowed."""
    tape = equations.rates
    n = equations.n
    moving = equations.moving
    last_column = equations.variables
    stage = recorded_stage(records, scratch, substep)
    vectors = scratch.vectors
    point, force = vectors[_POINT], vectors[_FORCE]
    M = scratch.system
    solution = records.solution[substep]

    # Guess the middle of the sub-step, and linearise there.
    for i in range(moving):
        clear_row(M, i, last_column + 1)
    for c in range(tape.channels):
        stage.value[c] = point[c]
        stage.width[c] = 0.0
    for i in range(n):
        reach = vectors[_REACH, i]
        stage.value[i] += min(max(vectors[_SPEED, i] * length / 2, -reach), reach)
    for d in range(equations.delayed):
        M[n + d, tape.channels + d] = 1.0
        M[n + d, last_column] = point[tape.channels + d]
        stage.value[n + d] += point[tape.channels + d] * length / 2
    if clock > 0:
        _follow_time(equations, records, scratch, substep, clock - 1 + time, length)
    evaluate(tape, stage)
    differentiate(tape, stage)
    first_row = len(tape.operation) - tape.rows
    for i in range(n):
        rate = stage.value[tape.channels + first_row + i]
        size = 1 + abs(rate)
        for g in range(tape.gradient_start[first_row + i], tape.gradient_start[first_row + i + 1]):
            c = tape.gradient_place[g]
            if c < tape.channels:
                M[i, c] = stage.gradient[g]
                rate += M[i, c] * (point[c] - stage.value[c])
                size += abs(M[i, c]) * (equations.magnitude[c] + abs(stage.value[c]))
        M[i, last_column] = rate
        for c in range(equations.couplings.shape[1]):
            M[i, last_column + 1 + c] = equations.couplings[i, c]
        records.rounding[substep, i] = RATE_ROUNDING * size
    if not solve_linear(M, length, solution, scratch.matrices):
        solution[CHANGE, 0, last_column] = math.nan
        return math.inf

    # A path lies within half of its variation from the middle of its two ends.
    for i in range(moving):
        middle = point[i] + solution[CHANGE, i, last_column] / 2
        radius = abs(middle - stage.value[i]) + solution[VARIATION, i, last_column] / 2
        records.radius[substep, i] = stage.width[i] = radius
    first_term = n + equations.delayed
    for j in range(moving - first_term if clock > 0 else 0):
        stage.width[first_term + j] += records.time_error[substep, j]
    bound_errors(tape, stage)
    for i in range(n):
        force[i] = 0.0
        for j in range(moving - first_term if clock > 0 else 0):
            force[i] += abs(M[i, first_term + j]) * records.time_error[substep, j]

    error = vectors[_ERROR]
    forced_errors(tape, stage, equations.couplings, solution, scratch.remainders, force, error)

    excess = 0.0
    for i in range(n):
        size = abs(point[i]) + solution[VARIATION, i, last_column] / length
        allowed = min(max(_RELATIVE_ERROR * size, _LEAST_ERROR), _MOST_ERROR)
        share = error[i] / (allowed * max(length, _SHORTEST_COUNTED))
        excess = max(excess, share) if share < math.inf else math.inf
    return excess


@section
def _follow_time(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    substep: int,
    time: float,
    length: float,
) -> None:
    """Put each term in t on its tangent at the sub-step's middle, and bound what that misses."""
    tape = equations.time_terms
    stage = scratch.time_terms
    stage.value[0] = time + length / 2
    stage.width[0] = length / 2
    evaluate(tape, stage)
    differentiate(tape, stage)
    bound_errors(tape, stage)
    for j in range(tape.rows):
        node = len(tape.operation) - tape.rows + j
        variable = equations.moving - tape.rows + j
        first = tape.gradient_start[node]
        reads_time = first < tape.gradient_start[node + 1] and tape.gradient_place[first] == 0
        slope = stage.gradient[first] if reads_time else 0.0
        records.value[substep, variable] = stage.value[1 + node]
        scratch.vectors[_POINT, variable] = stage.value[1 + node] - slope * length / 2
        scratch.system[variable, equations.variables] = slope
        # The time itself is rounded too.
        rounding = RATE_ROUNDING * abs(slope) * (1 + time)
        records.time_error[substep, j] = row_remainder(tape, stage, j) + rounding
        clear_row(scratch.carried, variable, len(equations.arguments))
