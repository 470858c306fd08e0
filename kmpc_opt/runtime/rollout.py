"""The nominal plan as compiled code: rolling a policy out, and the Riccati sweep along a plan.

A plan has a row for each stage, and a column for each *entry*: the slots of ξ, the inputs, and
the outputs. A policy is u_l = offsets[l] + gains[l] · ξ_l, whose last row holds for all later l.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.tape import Point, Terms, differentiate, evaluate


class Policy(NamedTuple):
    gains: Array
    offsets: Array

    def shifted(self) -> Policy:
        """The same policy, one step on."""
        return Policy(*(np.concatenate((part[1:], part[-1:])) for part in self))


class Aim(NamedTuple):
    """What a plan is priced by, and what it expects.

    A stage costs Σ weights · (entry - target)², and the end ‖ξ - target‖² under ``terminal``.
    ``signals`` holds the disturbances and the terms in k by stage. ``load`` adds to each state.
    """

    target: Array
    weights: Array
    terminal: Array
    signals: Array
    load: Array


@routine
def apply_policy(t: Terms, p: Point, policy: Policy, stage: int) -> None:
    l = min(stage, len(policy.gains) - 1)
    for j in range(t.m):
        u = policy.offsets[l, j]
        for s in range(t.size):
            u += policy.gains[l, j, s] * p.v[s]
        p.v[t.size + j] = u


@routine
def set_signals(t: Terms, into: Array, table: Array, stage: int) -> None:
    """The disturbances and the terms in k, from a table whose last row holds for good."""
    for c in range(table.shape[1]):
        into[t.size + t.m + c] = table[min(stage, len(table) - 1), c]


@routine
def shift(t: Terms, values: Array) -> None:
    """Age the delayed slots by one step. Each has its source before it, or among the signals."""
    for s in range(t.size - 1, t.n - 1, -1):
        values[s] = values[t.source[s]]


@kernel
def roll_out(
    t: Terms,
    p: Point,
    aim: Aim,
    policy: Policy,
    start: Array,
    ends: Array,
    plan: Array,
) -> float:
    """Fill ``plan``, and return its price.

    Inputs are clipped to their ``ends``, by side, stage and entry, and the policy's offsets are
    changed to match. A plan that runs away is held near its ends, where slopes mean something.
    """
    N = len(plan) - 1
    rows = len(p.v) - t.rows
    both = t.size + t.m
    price = 0.0
    for s in range(t.size):
        p.v[s] = start[s]
    for l in range(N + 1):
        apply_policy(t, p, policy, l)
        for j in range(t.m if l < N else 0):
            u = min(max(p.v[t.size + j], ends[0, l, t.size + j]), ends[1, l, t.size + j])
            if u != p.v[t.size + j]:
                p.v[t.size + j] = policy.offsets[l, j] = u
                for s in range(t.size):
                    policy.offsets[l, j] -= policy.gains[l, j, s] * p.v[s]
        set_signals(t, p.v, aim.signals, l)
        evaluate(t, p)
        for s in range(both):
            plan[l, s] = p.v[s]
            price += aim.weights[s] * (p.v[s] - aim.target[s]) ** 2 if l < N else 0.0
        for r in range(t.n, t.rows):
            plan[l, both + r - t.n] = p.v[rows + r]
        shift(t, p.v)
        for i in range(t.n):
            low, high = min(ends[0, l, i], start[i]) - 0.5, max(ends[1, l, i], start[i]) + 0.5
            p.v[i] = min(max(p.v[rows + i] + aim.load[i], low), high)
    for a in range(t.size):
        for b in range(t.size):
            price += (
                aim.terminal[a, b] * (plan[N, a] - aim.target[a]) * (plan[N, b] - aim.target[b])
            )
    return price if math.isfinite(price) else math.inf


@routine
def _pull_back(t: Terms, p: Point, matrix: Array, into: Array, columns: int) -> None:
    """into = (Mᵀ · matrix)ᵀ, where ξ⁺ = M (ξ, u). The delayed slots are only copies."""
    both = t.size + t.m
    node = len(t.operation) - t.rows
    for a in range(columns):
        for s in range(both):
            into[a, s] = 0.0
        for s in range(t.n, t.seen):
            if t.source[s] < both:
                into[a, t.source[s]] = matrix[s, a]
        for i in range(t.n):
            for g in range(t.first[node + i], t.first[node + i + 1]):
                if t.reads[g] < both:
                    into[a, t.reads[g]] += p.gradient[g] * matrix[i, a]


@kernel
def sweep(
    t: Terms,
    p: Point,
    aim: Aim,
    weights: Array,
    terminal: Array,
    plan: Array,
    policy: Policy,
    slopes: Array,
    drifts: Array,
    curvature: Array,
    room: Array,
) -> None:
    """Linearise along the plan, and give it the Riccati gains of these weights by entry.

    Row r at stage l is about drifts[l, r] plus its ``slopes`` times (ξ, u). An input of infinite
    weight gets no feedback. ``curvature`` is that of the cost-to-go along each input.
    ``room`` holds three square matrices with a row for each slot of (ξ, u).
    """
    size = t.size
    both = t.size + t.m
    node = len(t.operation) - t.rows
    P = room[0]
    half = room[1]
    H = room[2]
    for a in range(size):
        for b in range(size):
            P[a, b] = terminal[a, b]
    for l in range(len(plan) - 2, -1, -1):
        for s in range(both):
            p.v[s] = plan[l, s]
        set_signals(t, p.v, aim.signals, l)
        evaluate(t, p)
        differentiate(t, p)
        count = 0
        for r in range(t.rows):
            drift = p.v[t.channels + node + r] + (aim.load[r] if r < t.n else 0.0)
            for g in range(t.first[node + r], t.first[node + r + 1]):
                if t.seen <= t.reads[g] < size:
                    p.gradient[g] = 0.0
                if t.reads[g] < both:
                    slopes[l, count] = p.gradient[g]
                    if not t.own <= t.reads[g] < size:
                        drift -= p.gradient[g] * p.v[t.reads[g]]
                    count += 1
            drifts[l, r] = drift

        _pull_back(t, p, P, half, size)
        _pull_back(t, p, half, H, both)
        for s in range(both):
            if s >= size:
                curvature[l, s - size] = H[s, s] + aim.weights[s]
            H[s, s] += weights[s]
        for r in range(t.n, t.rows):
            for g in range(t.first[node + r], t.first[node + r + 1]):
                for h in range(t.first[node + r], t.first[node + r + 1]):
                    if max(t.reads[g], t.reads[h]) < both:
                        term = weights[both + r - t.n] * p.gradient[g] * p.gradient[h]
                        H[t.reads[g], t.reads[h]] += term
        # Eliminating the inputs, the last first, leaves the next P in the corner of H.
        for k in range(both - 1, size - 1, -1):
            for a in range(k):
                factor = H[a, k] / H[k, k]
                for b in range(k):
                    H[a, b] -= factor * H[k, b]
        for j in range(t.m):
            k = size + j
            offset = plan[l, size + j]
            for s in range(size):
                total = H[k, s]
                for i in range(j):
                    total += H[k, size + i] * policy.gains[l, i, s]
                policy.gains[l, j, s] = -total / H[k, k]
                offset -= policy.gains[l, j, s] * plan[l, s]
            policy.offsets[l, j] = offset
        for a in range(size):
            for b in range(size):
                P[a, b] = (H[a, b] + H[b, a]) / 2
