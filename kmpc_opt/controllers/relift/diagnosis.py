"""Why no policy is certified: which limit, at which stage, and what to change."""

from __future__ import annotations

from typing import Any

import numpy as np

from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.optimiser import LONGEST_TAIL, Optimiser, Situation
from kmpc_opt.controllers.relift.online.sqp import Outcome
from kmpc_opt.controllers.relift.terminal.ingredients import ON_LIMIT, Ending
from kmpc_opt.controllers.relift.terminal.linearisation import Tangent
from kmpc_opt.controllers.scales import mends_for_logs
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.problem.problem import Problem
from kmpc_opt.runtime.tube import BREAKS


def no_plan(
    problem: Problem,
    blueprint: ReliftBlueprint,
    optimiser: Optimiser,
    at: Situation,
    found: Outcome,
) -> InfeasibleError:
    """For a start from which no policy was certified."""
    trial = optimiser.examine(at, found.last)
    N = blueprint.horizon
    verdict, stage, entry, value = trial.verdict
    if found.outside is not None:
        verdict = BREAKS
        stage = 0
        entry = found.outside
        value = trial.tube[0, 0, found.outside]
    longer = f"a horizon longer than {N}"
    nearer = "a start nearer the set-point"
    if verdict != BREAKS:
        reason = f"the plan does not settle within {LONGEST_TAIL} steps past the horizon"
        return _error(problem, "start", reason, [], [longer, nearer], {"stage": N + LONGEST_TAIL})
    ends = at.ending.hazards.lower[entry], at.ending.hazards.upper[entry]
    upper = not value - ends[0] <= ends[1] - value
    name, limit, end = _limit(problem, blueprint, entry, upper)
    overdrawn = abs(blueprint.in_users_units(entry, value)[1] - end)
    reason = f"{limit} is overdrawn by {overdrawn:.3g} at stage {stage}"
    if not np.isfinite(overdrawn):
        reason = f"at stage {stage} the tube grows without bound, past {limit}"
    details: dict[str, Any] = {"limit": name, "side": "upper" if upper else "lower"}
    details |= {"stage": stage, "overdrawn": overdrawn}
    if stage >= N:
        why = (
            "That is past the horizon, under the set-point's linear law: the horizon is too short."
        )
        mends = [longer, nearer]
    elif ends[0] <= trial.tube[0, stage, entry] <= ends[1]:
        why = "The plan itself keeps that limit, and its tube does not."
        mends = [*_smaller_tube(problem, blueprint, at.ending, entry)[1], nearer]
    else:
        why = "No plan was found that keeps it, even with no tube."
        mends = [nearer]
        mends += ["stronger inputs, or faster rates"] * (name not in problem.spec.inputs)
    return _error(problem, "start", reason, [why], [*mends, f"more room for {name}"], details)


def no_ending(problem: Problem, blueprint: ReliftBlueprint, ending: Ending) -> InfeasibleError:
    """For a set-point about which no tube settles within the limits."""
    hazards = ending.hazards
    target = ending.end.target
    room = ending.room
    with np.errstate(all="ignore"):
        shares = np.where(room > 0, hazards.factors * ending.settled / room, np.inf)
    entry = int(blueprint.limited[np.argmax(np.nan_to_num(shares[blueprint.limited], nan=1e9))])
    upper = hazards.upper[entry] - target[entry] <= target[entry] - hazards.lower[entry]
    name, limit, end = _limit(problem, blueprint, entry, bool(upper))
    at, edge = (
        blueprint.in_users_units(entry, target[entry] + gap)[1]
        for gap in (0, ending.settled[entry])
    )
    details: dict[str, Any] = {"limit": name, "side": "upper" if upper else "lower", "stage": None}
    details |= {
        "room": abs(end - at),
        "tube": edge - at,
        "overdrawn": max(edge - at - abs(end - at), 0),
    }
    (source, share), mends = _smaller_tube(problem, blueprint, ending, entry)
    details |= {"source": source, "source_share": share, "path": [source, name]}
    if room[entry] <= 4 * ON_LIMIT:
        where = "lies on" if room[entry] >= -ON_LIMIT else "passes"
        reason = f"at the set-point, {name} {where} {limit}, which leaves no room for a tube"
        lines = [f"No feedback can answer {source} in that direction."]
        mends = [f"a set-point at which {name} is off its limit", f"more room for {name}", *mends]
        return _error(problem, "design", reason, lines, mends, details)
    reason = f"the tube about the set-point does not settle within {limit}"
    lines = [
        f"It takes at least {edge - at:.3g} of the {abs(end - at):.3g} up to that limit.",
        f"Most of it ({share:.0%}) comes from {source}, before the model's curvature adds to it.",
    ]
    return _error(problem, "design", reason, lines, [*mends, f"more room for {name}"], details)


def unstable(problem: Problem, blueprint: ReliftBlueprint) -> InfeasibleError:
    t = blueprint.lowered.terms
    frame = blueprint.model.frame
    tangent = Tangent(blueprint, np.zeros(t.n + t.m))
    reached = np.abs(tangent.B).sum(axis=1) > 0
    for _ in range(t.size):
        reached |= np.abs(tangent.A) @ reached > 0
    cut_off = [name for name, fed in zip(frame.states, reached, strict=False) if not fed]
    reason = "the model is not stabilisable: no input reaches a mode that does not die out"
    lines = [f"No path leads from any input to {', '.join(cut_off)}."] * bool(cut_off)
    if cut_off and blueprint.lowered.curved.any():
        lines = [f"At the set-point, {', '.join(cut_off)} has a slope of zero along every input."]
    mends = ["check that the inputs enter the plant", "another set-point, or one more input"]
    if problem.spec.transfer and not cut_off:
        reason += ", or its order is too high to compute with"
        mends.append("a longer sample_time, or a dead time in place of the smaller lags")
    return _error(problem, "design", reason, lines, mends, {"unreached": cut_off})


def unbounded_clock(problem: Problem) -> InfeasibleError:
    reason = "a term in k has no bound, so no policy can be safe for all time"
    mends = [
        "a bounded form of it, such as min(k, 1000)",
        "a disturbance with a bound in its place",
    ]
    return _error(problem, "design", reason, [], mends, {})


def with_largest_scale(
    problem: Problem, error: InfeasibleError, largest: float | None
) -> InfeasibleError:
    line = "  No scale is feasible."
    if largest:
        line = (
            f"  The largest feasible scale is {largest:g}."
            + " Below 1 nothing is guaranteed." * (largest < 1)
        )
    head, mends = str(error).split("\nWhat to try:")
    more = [*mends_for_logs(problem), f"--scale {largest:g}, or --scale auto"] if largest else []
    mend = "".join(f"\n  - {text}" for text in more)
    message = f"{head}\n{line}\nWhat to try:{mends}{mend}"
    return InfeasibleError(message, error.details | {"largest_feasible_scale": largest})


def _limit(
    problem: Problem, blueprint: ReliftBlueprint, entry: int, upper: bool
) -> tuple[str, str, float]:
    name, end = blueprint.in_users_units(entry, blueprint.hazards[upper][entry])
    signal = problem.spec.signals.get(name)
    region = ", from its region" * bool(signal and not np.isclose(signal.limits[upper], end))
    return name, f"the {'upper' if upper else 'lower'} limit of {name} ({end:.5g}{region})", end


def _smaller_tube(
    problem: Problem, blueprint: ReliftBlueprint, ending: Ending, entry: int
) -> tuple[tuple[str, float], list[str]]:
    """The source that takes most of an entry's settled tube, its share, and how to shrink it."""
    tangent = Tangent(blueprint, ending.steady)
    frame = blueprint.model.frame
    gain = ending.end.gain
    t = tangent.t
    (F, E, C, G) = tangent.loop(gain)
    row = C[entry]
    taken = np.abs(G[entry])
    for _ in range(2000):
        row, taken = row @ F, taken + np.abs(row @ E)
    with np.errstate(all="ignore"):
        taken = np.nan_to_num(taken * tangent.sources(gain, np.zeros(len(C))), posinf=1e300)
    fitted = (
        "cleaner logs, another sample_time or other delays"
        if problem.spec.data
        else "a shorter sample_time or a smaller region"
        if problem.spec.dynamics
        else "a smaller region, or observables that match the plant"
    )
    sources = [
        *(
            (f"the residual of {name}", f"{fitted}, to shrink the residual")
            for name in frame.states + blueprint.outputs.names
        ),
        *(
            (f"the disturbance {name}", f"a tighter bound on {name}, if the plant allows one")
            for name in frame.disturbances
        ),
        *(
            (f"the disturbances {name.strip()}", "tighter bounds on those, if the plant allows")
            for name in blueprint.model.lumps
        ),
        *[("the terms in k", "smaller terms in k")] * len(blueprint.lowered.clock.unit),
        *[("the model's curvature", "smaller disturbances")] * int((t.apart >= t.channels).sum()),
        *[("the sensor's noise", "a tighter bound on the noise")] * frame.m,
    ]
    source, mend = sources[int(taken.argmax())]
    return (source, float(taken.max() / (taken.sum() or 1.0))), [mend]


def _error(
    problem: Problem,
    what: str,
    reason: str,
    lines: list[str],
    mends: list[str],
    details: dict[str, Any],
) -> InfeasibleError:
    message = [
        f"{problem.source}: no feasible {what} for relift: {reason}.",
        *(f"  {line}" for line in lines),
        "What to try:",
        *(f"  - {mend}" for mend in mends),
    ]
    return InfeasibleError(
        "\n".join(message), {"reason": reason, **details, "largest_feasible_scale": None}
    )
