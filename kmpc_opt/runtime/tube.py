"""Carries a zonotope tube along a policy's roll-out, and tests it against the limits."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel
from kmpc_opt.runtime.model import Flow, bound_flow, follow_flow
from kmpc_opt.runtime.rollout import Policy, age, apply_policy, set_signals
from kmpc_opt.runtime.rounding import ROUNDING, STATE_ROUNDING
from kmpc_opt.runtime.tape import Stage, Tape, bound_errors, differentiate, evaluate
from kmpc_opt.runtime.terminal import Constraints, TerminalSet, enters_terminal_set
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.runtime.zonotope import (
    ZERO,
    add_disturbances,
    add_generator,
    add_row,
    clear_row,
    feed_back,
    half_width,
    propagate,
    reduce_order,
)

SAFE, BREAKS, UNDECIDED = range(3)
"""The tube keeps every limit for good; breaks one; or was not seen to enter the terminal set."""

_RETRY_SPACING = TUNING.zonotopes.retry_spacing


class Verdict(NamedTuple):
    """What became of a tube. For a broken limit, also where, and the value reached there."""

    outcome: int = UNDECIDED
    stage: int = 0
    entry: int = 0
    value: float = 0.0


class ErrorBounds(NamedTuple):
    """What makes a tube grow, apart from the disturbances and the remainder."""

    residual: Array
    """The model's error, by row."""
    noise: Array
    """The error of a measured history, by slot."""
    margins: Array
    """They widen a replayed tube, by stage and entry. The last row holds from there on."""


class InitialSet(NamedTuple):
    """What is known at a step: a box that holds the history, and a preview of the signals."""

    history: Array
    error: Array
    """The bound on the estimation error of each slot of the history."""
    signals: Array
    """The disturbances and the terms in k by stage. The last row holds from there on."""
    signal_error: Array
    """How far each of those may be off: zero where it is known, and otherwise its bound."""


class Workspace(NamedTuple):
    generators: Array
    """The present and the next zonotope of the tube, and two more for the terminal test."""
    centres: Array
    """Two matrices of one column, for the terminal test."""
    error: Array
    """The bound on the error of the history that the policy is fed, by channel."""


def new_workspace(tape: Tape) -> Workspace:
    entries = tape.size + tape.m + tape.rows - tape.n
    per_stage = tape.rows + tape.m + len(tape.shared)
    # Order reduction leaves one generator for each slot, and must free far more than that.
    columns = 4 * tape.size + TUNING.zonotopes.exact_stages * per_stage
    return Workspace(
        np.zeros((4, entries, columns)), np.zeros((2, entries, 1)), np.zeros(tape.channels)
    )


@kernel
def propagate_tube(
    tape: Tape,
    stage: Stage,
    flow: Flow,
    constraints: Constraints,
    bounds: ErrorBounds,
    initial: InitialSet,
    policy: Policy,
    terminal: TerminalSet,
    tail: int,
    workspace: Workspace,
    centre: Array,
    radius: Array,
) -> tuple[int, int, int, float]:
    """Fill the tube's ``centre`` and ``radius`` by stage, and go on for at most ``tail`` more.

    Returns the fields of a ``Verdict``. If that is undecided, no limit is broken up to there.
    """
    N = len(centre) - 1
    size = tape.size
    slots = tape.size + tape.m
    values = stage.value
    first_row = len(values) - tape.rows
    zonotopes, centres, error = workspace
    G, H = zonotopes[0], zonotopes[1]

    count = ZERO
    for s in range(size):
        values[s] = initial.history[s]
        error[s] = initial.error[s]
        if error[s] > 0:
            count = add_generator(G, count, s, error[s])
    worst = 0.0
    verdict = (UNDECIDED, 0, 0, 0.0)
    # Only the policy's last row is the terminal law, so the terminal test waits for that row.
    next_test = max(N + 1, len(policy.gains) - 1)
    for l in range(N + 1 + tail):
        if l > N and worst > 0:
            break
        if l == next_test:
            next_test = l + 2 + (l - N) // _RETRY_SPACING
            # The terminal set allows for the sensor's noise, but not for a lost sample.
            measured = True
            for s in range(size):
                measured &= error[s] <= bounds.noise[s]
                centres[0, s, 0] = values[s] - terminal.target[s]
                clear_row(zonotopes[2], s, count)
                add_row(zonotopes[2], s, 1.0, G, s, count)
            if measured and enters_terminal_set(
                tape, constraints, terminal, zonotopes[2], zonotopes[3], count, centres
            ):
                return SAFE, l, 0, 0.0
        if count + tape.rows + tape.m + len(tape.shared) > G.shape[1]:
            count = reduce_order(tape, G, count)

        # The first input is a known number. Later ones feed the error back, and the sensor's too.
        gain = policy.gains[min(l, len(policy.gains) - 1)]
        apply_policy(tape, stage, policy, l)
        feed_back(tape, gain, G, count, l > 0)
        for j in range(tape.m if l else 0):
            input_noise = 0.0
            for s in range(size):
                input_noise += abs(gain[j, s]) * error[s]
            if input_noise != 0:
                count = add_generator(G, count, size + j, input_noise)

        # Linearise at the centre, bound the remainder on the tube, and take one step.
        margins = bounds.margins[min(l, len(bounds.margins) - 1)]
        for s in range(slots):
            stage.width[s] = half_width(G, s, count) + margins[s]
        set_signals(tape, values, initial.signals, l)
        set_signals(tape, stage.width, initial.signal_error, l)
        is_last = l == N + tail
        if not is_last:
            follow_flow(flow)
            bound_flow(flow)
        evaluate(tape, stage)
        differentiate(tape, stage)
        bound_errors(tape, stage)
        propagate(tape, stage.gradient, G, H, count)
        count = add_disturbances(tape, stage, bounds.residual, H, count)

        # Test this stage against the limits. The worst excess within the horizon is reported.
        for e in range(len(G)):
            value = values[e] if e < slots else values[first_row + tape.n + e - slots]
            width = stage.width[e] if e < slots else half_width(H, e, count) + margins[e]
            if l == 0 and constraints.is_rate[e]:
                width = 0.0
            if l <= N:
                centre[l, e] = value
                radius[l, e] = width
            # The first states are given, and no promise is made of the inputs after the last.
            if not is_last if constraints.steered[e] else l > 0:
                taken = constraints.factors[e] * width
                low, high = value - taken, value + taken
                over, under = high - constraints.upper[e], constraints.lower[e] - low
                excess = max(over, under) if math.isfinite(high) else math.inf
                allowed = constraints.resolution[e] * (STATE_ROUNDING if e < tape.n else ROUNDING)
                if excess > max(worst, allowed) and (worst == 0 or (l < N and excess < math.inf)):
                    worst = excess
                    verdict = (BREAKS, l, e, high if over > under else low)

        # The next sample is taken to arrive, so the newest slots have only the sensor's error.
        age(tape, values)
        age(tape, error)
        for s in range(tape.first_past_disturbance, size):
            if tape.source[s] >= slots:
                error[s] = bounds.noise[s]
        for i in range(tape.n):
            values[i] = values[first_row + i]
            error[i] = bounds.noise[i]
        G, H = H, G
    return verdict
