"""The backward Riccati sweep along a plan, as in iterative LQR, in compiled code."""

from __future__ import annotations

from kmpc_opt.arrays import Array
from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.model import Flow, follow_flow
from kmpc_opt.runtime.rollout import Objective, Policy, set_signals
from kmpc_opt.runtime.tape import Stage, Tape, differentiate, evaluate
from kmpc_opt.runtime.zonotope import add_row, clear_row


@routine
def _times_step(tape: Tape, stage: Stage, matrix: Array, into: Array) -> None:
    """into = matrix · M, where ξ⁺ = M (ξ, u). The delayed slots are only copies."""
    slots = tape.size + tape.m
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    for a in range(tape.size):
        clear_row(into, a, slots)
        for s in range(tape.n, tape.first_unknown):
            if tape.source[s] < slots:
                into[a, tape.source[s]] = matrix[a, s]
        for i in range(tape.n):
            for g in range(starts[i], starts[i + 1]):
                if tape.gradient_place[g] < slots:
                    into[a, tape.gradient_place[g]] += stage.gradient[g] * matrix[a, i]


@routine
def _pull_back(tape: Tape, stage: Stage, matrix: Array, into: Array) -> None:
    """into = Mᵀ · matrix. It goes row by row, as a long history's columns outgrow the cache."""
    slots = tape.size + tape.m
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    for s in range(slots):
        clear_row(into, s, slots)
    for s in range(tape.n, tape.first_unknown):
        if tape.source[s] < slots:
            add_row(into, tape.source[s], 1.0, matrix, s, slots)
    for i in range(tape.n):
        for g in range(starts[i], starts[i + 1]):
            if tape.gradient_place[g] < slots:
                add_row(into, tape.gradient_place[g], stage.gradient[g], matrix, i, slots)


@kernel
def sweep(
    tape: Tape,
    stage: Stage,
    flow: Flow,
    objective: Objective,
    weights: Array,
    terminal: Array,
    plan: Array,
    policy: Policy,
    slopes: Array,
    drifts: Array,
    curvature: Array,
    workspace: Array,
) -> None:
    """Linearise along the plan, and fill ``policy`` with the LQR feedback about it.

    The gains are those of ``weights``, by entry, and of the ``terminal`` matrix. An input of
    infinite weight gets no feedback. Row r at stage l is about drifts[l, r] plus its ``slopes``
    times (ξ, u); if those tables have a line for the last stage too, its outputs get theirs.
    ``curvature`` gets that of the cost-to-go along each input.
    ``workspace`` holds three square matrices with a row for each slot of (ξ, u).
    """
    size = tape.size
    slots = tape.size + tape.m
    first_row = len(stage.value) - tape.rows
    starts = tape.gradient_start[len(tape.operation) - tape.rows :]
    places = tape.gradient_place
    P = workspace[0]
    PM = workspace[1]
    H = workspace[2]
    for a in range(size):
        for b in range(size):
            P[a, b] = terminal[a, b]
    N = len(plan) - 1
    for l in range(len(slopes) - 1, -1, -1):
        # Linearise at this stage of the plan.
        for s in range(slots):
            stage.value[s] = plan[l, s]
        set_signals(tape, stage.value, objective.signals, l)
        if l < N:
            follow_flow(flow)
        evaluate(tape, stage)
        differentiate(tape, stage)
        count = 0
        for r in range(tape.rows):
            drift = stage.value[first_row + r] + (objective.load[r] if r < tape.n else 0.0)
            for g in range(starts[r], starts[r + 1]):
                if tape.first_unknown <= places[g] < size:
                    stage.gradient[g] = 0.0
                if places[g] < slots:
                    slopes[l, count] = stage.gradient[g]
                    if not tape.first_past_disturbance <= places[g] < size:
                        drift -= stage.gradient[g] * stage.value[places[g]]
                    count += 1
            drifts[l, r] = drift
            if l == N and r < tape.n:
                # No state follows the last stage, and the QP takes only finite data.
                clear_row(slopes, l, count)
                drifts[l, r] = 0.0
        if l == N:
            continue

        # H = Mᵀ P M plus the stage's weights is the Hessian of the cost-to-go in (ξ, u).
        _times_step(tape, stage, P, PM)
        _pull_back(tape, stage, PM, H)
        for s in range(slots):
            if s >= size:
                curvature[l, s - size] = H[s, s] + objective.prices.weights[0, s]
            H[s, s] += weights[s]
        for r in range(tape.n, tape.rows):
            weight = weights[slots + r - tape.n]
            for g in range(starts[r], starts[r + 1]):
                for h in range(starts[r], starts[r + 1]):
                    if max(places[g], places[h]) < slots:
                        H[places[g], places[h]] += weight * stage.gradient[g] * stage.gradient[h]

        # Eliminating the inputs, the last first, leaves the next P in the corner of H.
        for k in range(slots - 1, size - 1, -1):
            for a in range(k):
                add_row(H, a, -H[a, k] / H[k, k], H, k, k)
        for a in range(size):
            for b in range(size):
                P[a, b] = (H[a, b] + H[b, a]) / 2

        # Back-substitution gives the gains, and the offsets make the policy follow the plan.
        for j in range(tape.m):
            k = size + j
            offset = plan[l, k]
            for s in range(size):
                total = H[k, s]
                for i in range(j):
                    total += H[k, size + i] * policy.gains[l, i, s]
                policy.gains[l, j, s] = -total / H[k, k]
                offset -= policy.gains[l, j, s] * plan[l, s]
            policy.offsets[l, j] = offset
