"""Why no policy is certified: which limit, at which stage, and what to change."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import KIND, ReliftBlueprint
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.linearisation import Linearisation
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.problem.problem import Problem
from kmpc_opt.refusals import mends
from kmpc_opt.refusals.refusal import Mend, NoDesignError, Refusal, infeasible
from kmpc_opt.runtime.rounding import ON_LIMIT
from kmpc_opt.runtime.tube import BREAKS, Verdict
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.tubes.reachable import plain_sum

_SUMMED_TERMS = 2000
"""Enough terms of a reachable sum to tell which source takes most of it."""
_ROUNDING_ALONE = 1e-9
"""A residual below this is the rounding of exact equations, and no model could make it smaller."""
_RUNAWAY = 1e6
"""A tube that is this many times too wide has run away, and its size says nothing."""
_NO_ROOM = 4 * ON_LIMIT
"""A set-point this near a limit is said to lie on it, since such a limit is eased by half that."""
_LEAST_WIDENING = 0.1
_MOST_WIDENING = 3.0
"""A limit is first moved by this many units at least and at most, however far it is passed."""
_CURVATURE = "the model's curvature"
_DESIGN = f"design for {KIND}"
_START = f"start for {KIND}"


def no_plan(
    problem: Problem,
    blueprint: ReliftBlueprint,
    terminal: TerminalIngredients,
    verdict: Verdict,
    centre: Array,
) -> Refusal:
    """For a start from which no policy was certified. The last tube tried had that ``centre``."""
    N = blueprint.horizon
    nearer = mends.nearer_start(problem, blueprint.model.frame.centre.tolist())
    longer = mends.longer_horizon(problem)
    open_ended = mends.no_terminal_set(problem)
    recovery = mends.recovery(problem)
    outcome, stage, entry, value = verdict
    if outcome != BREAKS:
        tail = TUNING.terminal.longest_tail
        reason = f"the plan does not settle within {tail} steps past the horizon"
        edits = [*open_ended, *longer, *nearer, *recovery]
        return infeasible(_START, reason, [], edits, {"stage": N + tail}, inherent=True)

    low, high = terminal.constraints.lower[entry], terminal.constraints.upper[entry]
    side = _nearer_side(low, value, high)
    name, limit, end = _describe_limit(problem, blueprint, entry, side)
    overdrawn = abs(blueprint.in_users_units(entry, value)[1] - end)
    reason = f"{limit} is overdrawn by {overdrawn:.3g} at stage {stage}"
    if not (np.isfinite(value) and max(value - high, low - value) < _RUNAWAY):
        reason = f"at stage {stage} the tube grows without bound, past {limit}"
    lacking = _lacking(blueprint, entry, overdrawn)
    sides = ("lower", "upper") if name in problem.spec.inputs else (side,)
    ends = {key: (_describe_limit(problem, blueprint, entry, key)[2], lacking) for key in sides}
    wider = mends.more_room(problem, name, ends)
    culprit = None
    inherent = True
    if stage >= N and blueprint.has_terminal_set:
        why = (
            "That is past the horizon, under the set-point's linear law: the horizon is too short."
        )
        edits = [*longer, *nearer, *wider]
    elif low <= centre[stage, entry] <= high:
        why = "The plan itself keeps that limit, and its tube does not."
        source = _main_source(problem, blueprint, _tube_by_source(blueprint, terminal)[entry])
        culprit = source.disturbance
        inherent = not source.is_model_error
        edits = [*nearer, *wider, *source.mends, *mends.shorter_horizon(problem, stage)]
    else:
        why = "No plan was found that keeps it, even with no tube."
        edits = [*nearer, *wider, *_stronger_inputs(problem, blueprint, name)]
    details = {"limit": name, "side": side, "stage": stage, "overdrawn": overdrawn}
    edits = [*open_ended, *edits, *recovery]
    return infeasible(_START, reason, [why], edits, details, culprit, inherent)


def no_terminal_set(
    problem: Problem, blueprint: ReliftBlueprint, terminal: TerminalIngredients
) -> Refusal:
    """For a set-point about which no tube settles within the limits."""
    constraints = terminal.constraints
    target = terminal.set.target
    room = terminal.room
    settled = terminal.settled
    by_source = _tube_by_source(blueprint, terminal)
    with np.errstate(all="ignore"):
        # If the remainder has run away and the tube is too wide even without it, report that.
        least = by_source.sum(axis=1)
        has_run_away = not (settled < _RUNAWAY * np.abs(room))[blueprint.limited].all()
        if has_run_away and (constraints.factors * least > room)[blueprint.limited].any():
            settled = least
        shares = np.where(room > 0, constraints.factors * settled / room, np.inf)[blueprint.limited]
    entry = int(blueprint.limited[np.argmax(np.where(np.isnan(shares), np.inf, shares))])
    side = _nearer_side(constraints.lower[entry], target[entry], constraints.upper[entry])
    name, limit, end = _describe_limit(problem, blueprint, entry, side)
    setpoint = blueprint.in_users_units(entry, target[entry])[1]
    tube = blueprint.in_users_units(entry, target[entry] + settled[entry])[1] - setpoint
    distance = abs(end - setpoint)
    source = _main_source(problem, blueprint, by_source[entry])
    details = {
        "limit": name,
        "side": side,
        "stage": None,
        "room": distance,
        "tube": tube,
        "overdrawn": max(tube - distance, 0),
        "source": source.name,
        "source_share": source.share,
        "path": [source.name, name],
    }
    needed = distance + _lacking(blueprint, entry, tube - distance)
    ends = {key: _describe_limit(problem, blueprint, entry, key)[2] for key in ("lower", "upper")}
    lacking = {key: (at, needed - abs(at - setpoint)) for key, at in ends.items()}
    wider = mends.more_room(problem, name, lacking)
    off_limit = mends.setpoint_off_limit(problem, name)
    open_ended = mends.no_terminal_set(problem)
    refusal = partial(infeasible, _DESIGN, details=details, culprit=source.disturbance)
    # The tube of a one-sided disturbance lies to one side of the set-point.
    off_centre = [f"Amid the disturbances' limits, {name} rests at {setpoint:.3g}."]
    off_centre *= bool(blueprint.signal_centre.any() and np.isfinite(setpoint))
    if room[entry] <= _NO_ROOM:
        where = "lies on" if room[entry] >= -ON_LIMIT else "passes"
        reason = f"at the set-point, {name} {where} {limit}, which leaves no room for a tube"
        lines = [f"No feedback can answer {source.name} in that direction.", *off_centre]
        return refusal(reason, lines, [*open_ended, *off_limit, *wider], inherent=True)
    reason = f"the tube about the set-point does not settle within {limit}"
    is_exact = blueprint.residual.max() < _ROUNDING_ALONE
    from_rounding = is_exact and source.is_residual
    fits = shares.max() < 1
    if from_rounding or fits or not tube < _RUNAWAY * distance:
        lines = [
            "The error of the model's tangent grows faster than feedback shrinks the tube: near "
            "the set-point the equations have a kink, a jump or a pole, or curve too sharply."
        ]
        ideas = [
            Mend("a set-point farther from that place"),
            Mend("a smoother form of the equations"),
        ]
        if blueprint.model.integrated:
            lines.append(
                "The equations may also move too fast for the integrator's error to be bounded."
            )
            ideas += mends.shorter_steps(problem) if from_rounding or not source.mends else []
        if not from_rounding:
            lines.append(f"The tube starts mostly from {source.name}.")
            ideas += source.mends
        return refusal(reason, lines, [*open_ended, *ideas])
    lines = [
        f"It takes at least {tube:.3g} of the {distance:.3g} up to that limit.",
        f"Most of it ({source.share:.0%}) comes from {source.name}, before the model's curvature "
        "adds to it.",
        *off_centre,
    ]
    off_limit = [mend for mend in off_limit if mend.edits]
    edits = [*open_ended, *wider, *off_limit, *source.mends]
    return refusal(reason, lines, edits, inherent=not source.is_model_error)


def unstable(problem: Problem, blueprint: ReliftBlueprint) -> Refusal:
    """For a set-point at which no linear law is stable."""
    frame = blueprint.model.frame
    linear = Linearisation(blueprint, np.zeros(len(frame.names)))
    reached = np.abs(linear.B).sum(axis=1) > 0
    for _ in range(blueprint.tape.size):
        reached |= np.abs(linear.A) @ reached > 0
    cut_off = [name for name, fed in zip(frame.states, reached, strict=False) if not fed]
    reason = "the model is not stabilisable: no input reaches a mode that does not die out"
    lines = []
    ideas = ["check that the inputs enter the plant", "another set-point, or one more input"]
    if cut_off and blueprint.lowered.curved.any():
        lines = [f"At the set-point, {', '.join(cut_off)} has a slope of zero along every input."]
    elif cut_off:
        lines = [f"No path leads from any input to {', '.join(cut_off)}."]
    elif problem.spec.transfer:
        reason += ", or its order is too high to compute with"
        ideas.append("a longer sample_time, or a dead time in place of the smaller lags")
    edits = [*mends.no_terminal_set(problem), *map(Mend, ideas)]
    return infeasible(
        _DESIGN,
        reason,
        lines,
        edits,
        {"unreached": cut_off},
        inherent=not blueprint.lowered.curved.any(),
    )


def unbounded_time_term(problem: Problem) -> InfeasibleError:
    reason = "a term in k has no bound, so no policy can be safe for all time"
    ideas = [
        *mends.no_terminal_set(problem),
        Mend("a bounded form of it, such as min(k, 1000)"),
        Mend("a disturbance with a bound in its place"),
    ]
    return NoDesignError(problem, partial(infeasible, _DESIGN, reason, [], ideas, {}))


def _lacking(blueprint: ReliftBlueprint, entry: int, overdrawn: float) -> float:
    """How far to move a limit, in the user's units."""
    unit = blueprint.in_users_units(entry, 1.0)[1] - blueprint.in_users_units(entry, 0.0)[1]
    return float(np.fmax(np.fmin(overdrawn, _MOST_WIDENING * unit), _LEAST_WIDENING * unit))


def _stronger_inputs(problem: Problem, blueprint: ReliftBlueprint, name: str) -> list[Mend]:
    """For a plan that cannot keep the limit of ``name``, unless that is an input's own."""
    if name in problem.spec.inputs:
        return []
    frame = blueprint.model.frame
    ranges = dict(zip(frame.inputs, frame.admissible[frame.n :].tolist(), strict=True))
    ranges |= {f"{key} rate": item.moves for key, item in problem.spec.inputs.items() if item.moves}
    wider = [
        mend
        for key, (low, high) in ranges.items()
        for mend in mends.more_room(
            problem, key, {"lower": (low, (high - low) / 3), "upper": (high, (high - low) / 3)}
        )
    ]
    return mends.together("stronger inputs, or faster rates", wider)


def _nearer_side(low: float, value: float, high: float) -> str:
    """The limit that a value passes or is nearer to. An undefined value gets one that is finite."""
    if not np.isfinite(value):
        return "upper" if np.isfinite(high) else "lower"
    return "lower" if value - low < high - value else "upper"


def _describe_limit(
    problem: Problem, blueprint: ReliftBlueprint, entry: int, side: str
) -> tuple[str, str, float]:
    """The entry's name, its limit in words, and that limit in the user's units."""
    name, end = blueprint.in_users_units(entry, getattr(blueprint.constraints, side)[entry])
    if not np.isfinite(end):
        return name, f"any bound on {name}", end
    signal = problem.spec.signals.get(name)
    upper = side == "upper"
    origin = ""
    if signal is not None and signal.limits[upper] != signal.admissible[upper]:
        origin = ", from its region" if signal.region else ", the hard one beyond its soft limit"
    return name, f"the {side} limit of {name} ({end:.5g}{origin})", end


@dataclass(frozen=True)
class _Source:
    """Something that widens the tube, its share of it, and how to shrink it."""

    name: str
    mends: list[Mend]
    share: float
    is_residual: bool
    disturbance: str | None

    @property
    def is_model_error(self) -> bool:
        return self.is_residual or self.name == _CURVATURE


def _tube_by_source(blueprint: ReliftBlueprint, terminal: TerminalIngredients) -> Array:
    """By entry, what each source adds to the settled tube, before the curvature adds to that."""
    linear = Linearisation(blueprint, terminal.steady)
    gain = terminal.set.gain
    terms = _SUMMED_TERMS
    if not blueprint.has_terminal_set:
        # No tube settles then, so it is followed over the horizon, under a stable law if any.
        stable = linear.gain(terminal.gain_weights)
        gain = gain if stable is None else stable
        terms = blueprint.horizon
    F, E, C, G = linear.loop(gain)
    with np.errstate(all="ignore"):
        response = np.abs(G) + plain_sum(F, E, C, terms)
        taken = response * linear.sources(gain, np.zeros(len(C)))
    # A remainder with no bound is a consequence, so the blame goes to what has one.
    return np.where(np.isfinite(taken), taken, 0.0)


def _main_source(problem: Problem, blueprint: ReliftBlueprint, taken: Array) -> _Source:
    """``taken`` is one entry's row of ``_tube_by_source``."""
    largest = int(taken.argmax())
    name, ideas, disturbance = _source_names(problem, blueprint)[largest]
    share = float(taken[largest] / (taken.sum() or 1.0))
    return _Source(name, ideas, share, largest < blueprint.tape.rows, disturbance)


def _source_names(
    problem: Problem, blueprint: ReliftBlueprint
) -> list[tuple[str, list[Mend], str | None]]:
    """The name, the mends and the disturbance of each source, as ``Linearisation.sources`` goes.

    Tighter bounds are no mends here, since the search for the largest scale tells how tight.
    """
    frame = blueprint.model.frame
    tape = blueprint.tape
    better_model = mends.better_model(problem, frame.centre.tolist())
    error = "residual"
    if blueprint.model.integrated:
        error = "integration error"
        better_model = mends.shorter_steps(problem)
    shared_nodes = int((tape.shared >= tape.channels).sum())
    return [
        *(
            (f"the {error} of {name}", better_model, None)
            for name in frame.states + blueprint.outputs.names
        ),
        *((f"the disturbance {name}", [], name) for name in frame.disturbances),
        *((f"the disturbances {name.strip()}", [], None) for name in blueprint.model.lumps),
        *[("the terms in k", [Mend("smaller terms in k")], None)]
        * len(blueprint.lowered.time_terms.unit),
        *[(_CURVATURE, [], None)] * shared_nodes,
        *[("the sensor's noise", [], None)] * frame.m,
    ]
