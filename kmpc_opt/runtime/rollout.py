"""Rolls a feedback policy out on the nonlinear model, in compiled code.

A *plan* is the undisturbed trajectory that results. It has a row for each stage, and a column for
each *entry*: the slots of ξ, the inputs, and the outputs with the rates.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.model import Flow, follow_flow
from kmpc_opt.runtime.tape import Stage, Tape, evaluate
from kmpc_opt.runtime.tuning import TUNING

_RUNAWAY = TUNING.sqp.runaway


class Policy(NamedTuple):
    """u_l = offsets[l] + gains[l] · ξ_l. The last row holds for all later stages."""

    gains: Array
    offsets: Array

    def shifted(self) -> Policy:
        """The same policy, one step on."""
        return Policy(*(np.concatenate((part[1:], part[-1:])) for part in self))


class Prices(NamedTuple):
    """The stage cost of ``koopman/cost.py``, in tables by stage and entry."""

    weights: Array
    linear: Array
    soft_price: Array
    soft_limits: Array
    """By side and entry."""
    constant: float
    """Of all stages together."""


class Objective(NamedTuple):
    """The cost of a plan, and the disturbances that the plan expects."""

    prices: Prices
    target: Array
    """What each entry aims at, by stage. The last row holds for all later stages."""
    steady: Array
    """The entries at the steady state that the plan's end aims at."""
    terminal: Array
    terminal_slope: Array
    """For e = ξ - steady, the plan's end costs eᵀ · terminal · e + terminal_slope · e."""
    signals: Array
    """The expected disturbances and terms in k, by stage."""
    load: Array
    """The estimate of what adds to each state at every step."""


@routine
def apply_policy(tape: Tape, stage: Stage, policy: Policy, l: int) -> None:
    """Set the inputs of stage l from its history."""
    row = min(l, len(policy.gains) - 1)
    for j in range(tape.m):
        u = policy.offsets[row, j]
        for s in range(tape.size):
            u += policy.gains[row, j, s] * stage.value[s]
        stage.value[tape.size + j] = u


@routine
def set_signals(tape: Tape, channels: Array, table: Array, l: int) -> None:
    """Set the disturbances and the terms in k, from a table whose last row holds for good."""
    for c in range(table.shape[1]):
        channels[tape.size + tape.m + c] = table[min(l, len(table) - 1), c]


@routine
def age(tape: Tape, channels: Array) -> None:
    """Age the delayed slots by one step. Each has its source before it, or among the signals."""
    for s in range(tape.size - 1, tape.n - 1, -1):
        channels[s] = channels[tape.source[s]]


@kernel
def roll_out(
    tape: Tape,
    stage: Stage,
    flow: Flow,
    objective: Objective,
    policy: Policy,
    history: Array,
    limits: Array,
    plan: Array,
) -> float:
    """Fill ``plan`` from that history on, and return its cost.

    ``limits`` go by side, stage and entry. Inputs are clipped to them, and the policy's offsets are
    changed to match. States that run away are held near them.
    """
    N = len(plan) - 1
    values = stage.value
    first_row = len(values) - tape.rows
    first_output = tape.size + tape.m
    for s in range(tape.size):
        values[s] = history[s]
    for l in range(N + 1):
        apply_policy(tape, stage, policy, l)
        for j in range(tape.m if l < N else 0):
            entry = tape.size + j
            u = min(max(values[entry], limits[0, l, entry]), limits[1, l, entry])
            if u != values[entry]:
                values[entry] = policy.offsets[l, j] = u
                for s in range(tape.size):
                    policy.offsets[l, j] -= policy.gains[l, j, s] * values[s]
        set_signals(tape, values, objective.signals, l)
        if l < N:
            follow_flow(flow)
        evaluate(tape, stage)

        for s in range(first_output):
            plan[l, s] = values[s]
        for r in range(tape.n, tape.rows):
            plan[l, first_output + r - tape.n] = values[first_row + r]

        age(tape, values)
        for i in range(tape.n):
            low = min(limits[0, l, i], history[i]) - _RUNAWAY
            high = max(limits[1, l, i], history[i]) + _RUNAWAY
            values[i] = min(max(values[first_row + i] + objective.load[i], low), high)
    return _cost(objective, plan)


@routine
def _cost(objective: Objective, plan: Array) -> float:
    """The value of the QP's cost on a plan. A test holds the two together."""
    prices = objective.prices
    cost = prices.constant
    for l in range(len(plan)):
        target = objective.target[min(l, len(objective.target) - 1)]
        for e in range(plan.shape[1]):
            value = plan[l, e]
            if prices.weights[l, e] != 0:
                cost += prices.weights[l, e] * (value - target[e]) ** 2
            if prices.linear[l, e] != 0:
                cost += prices.linear[l, e] * value
            if prices.soft_price[l, e] != 0:
                excess = max(prices.soft_limits[0, e] - value, value - prices.soft_limits[1, e])
                cost += prices.soft_price[l, e] * max(excess, 0.0)
    end = plan[len(plan) - 1]
    steady = objective.steady
    for a in range(len(objective.terminal)):
        factor = objective.terminal_slope[a]
        for b in range(len(objective.terminal)):
            factor += objective.terminal[a, b] * (end[b] - steady[b])
        cost += factor * (end[a] - steady[a])
    return cost if math.isfinite(cost) else math.inf
