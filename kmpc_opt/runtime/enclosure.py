"""Bounds the error of an integrated step over a whole tube, by conservative linearisation.

On each recorded sub-step the true plant obeys ẋ = (the linear system) + η(t). While its path stays
in a box, the rates' remainder on that box bounds η, and so how far η can move the path. If the path
that results lies strictly inside the box, it cannot have left it. That is checked, so the bound is
proved. It holds the integrator's error and the curvature of the plant at once.
"""

from __future__ import annotations

import math
from typing import Any

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import routine, section
from kmpc_opt.runtime.exponential import CHANGE, RESPONSE, VARIATION
from kmpc_opt.runtime.flow import (
    PRESENT_STEP,
    Equations,
    Records,
    Scratch,
    carry,
    forced_errors,
    from_sources,
    keep_knots,
    recorded_stage,
)
from kmpc_opt.runtime.rounding import RATE_ROUNDING
from kmpc_opt.runtime.tape import Stage, Tape, bound_errors
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.runtime.zonotope import ZERO, add_generator, add_row, clear_row, half_width

_FIRST_ALLOWANCE = TUNING.integrator.first_allowance
_ALLOWANCE_GROWTH = TUNING.integrator.allowance_growth
_ALONG_COUNTS = TUNING.integrator.along_counts
_BOX_TRIES = TUNING.integrator.box_tries

_WIDTH, _TRAVEL, _BOX, _FORCE, _ERROR, _BEND, _SPARE = range(7)
"""The rows of ``Scratch.vectors``: the half-widths at a sub-step's start; how far the linear system
travels; the box that holds it; the bound on η; what η adds; each source's bend; and a spare."""
_CENTRE, _ERRORS, _BETWEEN, _TIME = range(-4, 0)
"""A line of ``Scratch.passed`` holds a state's generators at the end of a sub-step, and then these:
its centre; the sum of the generators that were boxed since; how far it left that sub-step's chord;
and the time.

In a state's second line, its curve's part along the arguments is taken off, and the curve's share
of the way stands for the time. So the curve is a chord there too.
"""


def enclose(bound: Any) -> None:
    """Fill in the local errors of the flow's nodes and the bends, for the channels' half-widths.

    ``carried`` holds a zonotope: a generator for each argument, and then those of the errors.
    """
    equations, records, scratch, outer = bound[0]
    proved = _enclose_path(equations, records, scratch, outer)
    count = len(equations.arguments)
    for i in range(equations.n):
        error = _errors(scratch.carried, i, count, proved) if proved else math.inf
        outer.width[equations.first_node + i] = error if error < math.inf else math.inf
    first, last = records.substeps[records.counters[PRESENT_STEP]]
    remembered = len(equations.remembered)
    for r in range(remembered):
        bend = _bend(scratch.passed, remembered + r, 0, last - first) if proved else math.inf
        outer.width[equations.bend_channel[r]] = bend if bend < math.inf else math.inf


@section
def _enclose_path(equations: Equations, records: Records, scratch: Scratch, outer: Stage) -> int:
    """Carry the zonotope over the sub-steps. Returns its generators' count, or 0 if it fails."""
    step = records.counters[PRESENT_STEP]
    first, last = records.substeps[step]
    arguments = len(equations.arguments)
    variables = equations.variables
    Z = scratch.carried
    bends = scratch.vectors[_BEND]
    count = arguments
    for source in range(len(Z) - variables):
        clear_row(Z, variables + source, count)
    for a in range(arguments):
        channel = equations.arguments[a]
        # The records may be those of a point that differs by rounding.
        distance = abs(outer.value[channel] - records.arguments[step, a])
        Z[variables + a, a] = outer.width[channel] + distance
        bends[a] = outer.width[channel]
    from_sources(equations.start, Z, 0, variables, count)
    knows_time = records.arguments[step, arguments] > 0
    for i in range(equations.n + equations.delayed, equations.moving if knows_time else 0):
        clear_row(Z, i, count)
    remembers = len(equations.remembered) > 0
    if remembers:
        _note_passage(equations, records, scratch, first - 1, count)

    last_knot = 0
    for substep in range(first, last):
        segment = records.segment[substep]
        if substep == first or segment != records.segment[substep - 1]:
            from_sources(equations.held[segment], Z, equations.moving, variables, count)
        if count + len(scratch.remainders) > Z.shape[1]:
            _box_passages(scratch.passed, substep + 1 - first, arguments, count)
            count = _box_errors(Z, arguments, count)
        if not _enclose_substep(equations, records, scratch, substep, count, knows_time):
            return 0
        time = records.end_time[substep]
        length = time - (records.end_time[substep - 1] if substep > first else 0.0)
        count = _add_errors(equations, records, scratch, substep, length, count)

        if not remembers:
            continue
        _note_passage(equations, records, scratch, substep, count)
        passage = substep + 1 - first
        knots = equations.knot[segment]
        if time == equations.segment_end[segment] and knots[0] >= 0:
            keep_knots(knots, equations.remembered, Z, variables, count)
            for r in range(len(knots)):
                bends[knots[r]] = _bend(scratch.passed, r, last_knot, passage)
            last_knot = passage
    return count if last > first else 0


@routine
def _enclose_substep(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    substep: int,
    count: int,
    knows_time: bool,
) -> bool:
    """Move the zonotope by the linear system, and bound what η adds. False if no box holds."""
    tape = equations.rates
    n = equations.n
    moving = equations.moving
    variables = equations.variables
    stage = recorded_stage(records, scratch, substep)
    solution = records.solution[substep]
    Z = scratch.carried
    vectors = scratch.vectors
    width, box, force, error = vectors[_WIDTH], vectors[_BOX], vectors[_FORCE], vectors[_ERROR]

    # A path lies within half of its variation from the middle of its two ends.
    for j in range(variables):
        width[j] = box[j] = half_width(Z, j, count)
    _start_speeds(tape, stage, Z, scratch.moved, n, count, force)
    carry(solution[CHANGE], Z, scratch.moved, variables, count)
    for i in range(moving):
        # A box bounds the travel through fast modes, and the speed where those have died away.
        by_box = by_speed = 0.0
        for j in range(variables):
            by_box += solution[VARIATION, i, j] * width[j]
        for j in range(n + equations.delayed):
            speed = force[j] if j < n else width[tape.channels + j - n]
            by_speed += solution[RESPONSE, i, j] * speed
        travel = min(by_box, by_speed)
        vectors[_TRAVEL, i] = travel + solution[VARIATION, i, variables]
        box[i] = records.radius[substep, i] + (width[i] + half_width(Z, i, count) + travel) / 2

    # A delayed state or a term in t may leave its straight line, by as much as ``width`` now says.
    for d in range(equations.delayed):
        width[n + d] = vectors[_BEND, equations.bend_source[records.segment[substep], d]]
    for j in range(len(equations.drift_in_time)):
        known = records.time_error[substep, j]
        width[n + equations.delayed + j] = known if knows_time else equations.drift_in_time[j]
    for c in range(n, tape.channels):
        stage.width[c] = box[c] + (width[c] if c < moving else 0.0)
    for i in range(n):
        stage.width[i] = (1 + _FIRST_ALLOWANCE) * box[i] + RATE_ROUNDING

    first_row = len(tape.operation) - tape.rows
    for _ in range(_BOX_TRIES):
        bound_errors(tape, stage)
        for i in range(n):
            force[i] = records.rounding[substep, i]
            for g in range(
                tape.gradient_start[first_row + i], tape.gradient_start[first_row + i + 1]
            ):
                if n <= tape.gradient_place[g] < moving:
                    force[i] += abs(stage.gradient[g]) * width[tape.gradient_place[g]]
        forced_errors(tape, stage, equations.couplings, solution, scratch.remainders, force, error)
        is_inside = True
        for i in range(n):
            if not error[i] < math.inf:
                return False
            is_inside &= box[i] + error[i] < stage.width[i]
        if is_inside:
            return True
        for i in range(n):
            needed = box[i] + _ALLOWANCE_GROWTH * error[i]
            stage.width[i] = max(stage.width[i], needed)
    return False


@section
def _add_errors(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    substep: int,
    length: float,
    count: int,
) -> int:
    """Append the generators of what η added in a sub-step. Returns the new count.

    A coupling errs along d. For A d = λd + r, e^{As} d is e^{λs} d and what r drives. So if r is
    small, one generator along d holds nearly all of its effect.
    """
    tape = equations.rates
    n, shared = equations.couplings.shape
    solution = records.solution[substep]
    Z = scratch.carried
    rest, off_mode, driven = scratch.vectors[_BOX], scratch.vectors[_WIDTH], scratch.vectors[_SPARE]
    first_row = len(tape.operation) - tape.rows
    for i in range(n):
        rest[i] = 0.0
        for j in range(n):
            rest[i] += solution[RESPONSE, i, j] * scratch.remainders[j]
    for c in range(shared):
        d = equations.couplings[:, c]
        along = square = 0.0
        for i in range(n):
            off_mode[i] = 0.0
            for g in range(
                tape.gradient_start[first_row + i], tape.gradient_start[first_row + i + 1]
            ):
                if tape.gradient_place[g] < n:
                    off_mode[i] += records.gradient[substep, g] * d[tape.gradient_place[g]]
            along += d[i] * off_mode[i]
            square += d[i] * d[i]
        rate = along / square
        gain = math.expm1(rate * length) / rate if rate != 0 else length
        boxed = solution[VARIATION, :, equations.variables + 1 + c]
        saving = 0.0
        for i in range(n):
            driven[i] = 0.0
            for j in range(n):
                driven[i] += solution[RESPONSE, i, j] * abs(off_mode[j] - rate * d[j]) * gain
            saving += boxed[i] - driven[i] - _ALONG_COUNTS * gain * abs(d[i])
        size = scratch.remainders[n + c]
        if saving > 0:
            count = add_generator(Z, count, ZERO, 0.0)
            for i in range(n):
                Z[i, count - 1] = gain * size * d[i]
        for i in range(n):
            rest[i] += size * (driven[i] if saving > 0 else boxed[i])
    for i in range(n):
        count = add_generator(Z, count, i, rest[i])
    return count


@routine
def _start_speeds(
    tape: Tape, stage: Stage, Z: Array, scratch: Array, n: int, count: int, speeds: Array
) -> None:
    """How far the linear system's rates differ from the plan's, anywhere in the zonotope."""
    first_row = len(tape.operation) - tape.rows
    for i in range(n):
        clear_row(scratch, i, count)
        for g in range(tape.gradient_start[first_row + i], tape.gradient_start[first_row + i + 1]):
            if tape.gradient_place[g] < tape.channels:
                add_row(scratch, i, stage.gradient[g], Z, tape.gradient_place[g], count)
        speeds[i] = half_width(scratch, i, count)


@routine
def _errors(Z: Array, row: int, arguments: int, count: int) -> float:
    """How far the errors' generators reach along one row."""
    total = 0.0
    for c in range(arguments, count):
        total += abs(Z[row, c])
    return total


@routine
def _box_errors(Z: Array, arguments: int, count: int) -> int:
    """Replace the errors' generators by the box that holds them. Returns the new count."""
    for row in range(len(Z)):
        error = _errors(Z, row, arguments, count)
        for c in range(arguments, arguments + len(Z)):
            Z[row, c] = error if c == arguments + row else 0.0
    return arguments + len(Z)


@routine
def _box_passages(passed: Array, passages: int, arguments: int, count: int) -> None:
    """The errors' generators are about to change their meaning, so earlier lines give them up."""
    for passage in range(passages):
        lines = passed[passage]
        for r in range(len(lines)):
            lines[r, _ERRORS] += _errors(lines, r, arguments, count)
            for c in range(arguments, count):
                lines[r, c] = 0.0


@routine
def _off_chord(
    equations: Equations,
    records: Records,
    scratch: Scratch,
    substep: int,
    state: int,
    length: float,
) -> float:
    """How far a state can leave the chord of the sub-step that was just enclosed.

    The linear system does so by at most h/4 · ∫|ẍ|, where ẍ = A ẋ, and never by more than it
    travels. What η adds does so by at most h/2 times its greatest rate, and twice its size.
    """
    tape = equations.rates
    travel = scratch.vectors[_TRAVEL]
    node = len(tape.operation) - tape.rows + state
    error = scratch.vectors[_ERROR]
    turning = 0.0
    rate = scratch.vectors[_FORCE, state]
    for g in range(tape.gradient_start[node], tape.gradient_start[node + 1]):
        if tape.gradient_place[g] < equations.moving:
            turning += abs(records.gradient[substep, g]) * travel[tape.gradient_place[g]]
        if tape.gradient_place[g] < equations.n:
            rate += abs(records.gradient[substep, g]) * error[tape.gradient_place[g]]
    return min(length / 4 * turning, travel[state]) + min(length / 2 * rate, 2 * error[state])


@routine
def _note_passage(
    equations: Equations, records: Records, scratch: Scratch, substep: int, count: int
) -> None:
    """Fill in the lines after a sub-step. The one before the first stands for the start."""
    step = records.counters[PRESENT_STEP]
    passage = substep + 1 - records.substeps[step, 0]
    arguments = len(equations.arguments)
    Z = scratch.carried
    time = records.end_time[substep] if passage else 0.0
    length = time - (records.end_time[substep - 1] if passage > 1 else 0.0)
    segment = records.segment[substep] if passage else 0
    began = equations.segment_end[segment - 1] if segment else 0.0
    share = (time - began) / (equations.segment_end[segment] - began)
    for r in range(len(equations.remembered)):
        state = equations.remembered[r]
        line = scratch.passed[passage, r]
        line[_CENTRE] = (
            records.end_state[substep, state] if passage else records.arguments[step, state]
        )
        line[_ERRORS] = 0.0
        for c in range(Z.shape[1]):
            line[c] = Z[state, c] if c < count else 0.0
        line[_BETWEEN] = (
            _off_chord(equations, records, scratch, substep, state, length) if passage else 0.0
        )
        line[_TIME] = time

        curved = scratch.passed[passage, len(equations.remembered) + r]
        before, after = equations.curve[segment, r], equations.curve[segment + 1, r]
        for c in range(len(line)):
            curved[c] = line[c]
        for a in range(arguments):
            weight = before[a] + share * (after[a] - before[a])
            curved[a] -= weight * Z[equations.variables + a, a]
            curved[_CENTRE] -= weight * records.arguments[step, a]
        curved[_TIME] = before[arguments] + share * (after[arguments] - before[arguments])


@routine
def _bend(passed: Array, r: int, first: int, last: int) -> float:
    """How far a remembered state can leave its chord between two passages."""
    start, end = passed[first, r], passed[last, r]
    worst = 0.0
    before = 0.0
    for passage in range(first + 1, last + 1):
        line = passed[passage, r]
        share = (line[_TIME] - start[_TIME]) / (end[_TIME] - start[_TIME])
        off = 0.0
        if passage < last:
            off = line[_ERRORS] + (1 - share) * start[_ERRORS] + share * end[_ERRORS]
            for c in range(len(line) + _ERRORS):
                off += abs(line[c] - (1 - share) * start[c] - share * end[c])
        reach = max(before, off) + line[_BETWEEN]
        worst = max(worst, reach) if reach < math.inf else math.inf
        before = off
    return worst
