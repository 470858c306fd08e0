"""Why no design or start is feasible: which limit, by how much, through what, and what to try."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import partial
from typing import Any

import networkx as nx
import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.blueprint import Blueprint, on_each_side, tube_drift
from kmpc_opt.controllers.linear.start import least_slacks, start_is_feasible
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.controllers.scales import largest_scale, smaller_tube
from kmpc_opt.errors import InfeasibleError, KmpcError
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.structure import dependency_graph, unreached
from kmpc_opt.problem.problem import Problem
from kmpc_opt.refusals import mends
from kmpc_opt.refusals.refusal import Mend, NoDesignError, Refusal, infeasible
from kmpc_opt.registry import CONTROLLERS, GENERAL, KINDS
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.uncertainty import Uncertainty

_ROUNDING = 1e-9
"""Scaled distances that differ by less than this are equal."""
_LEAST_WIDENING = 0.1
"""A limit is moved by at least this share of the signal's unit, however little it is passed."""


@dataclass(frozen=True, eq=False)
class Failure:
    """The most promising design that failed. ``blueprint`` is None if its sets left no room.

    ``tube_size`` and ``sets`` are at ``scale``, under the constant bound.
    """

    model: KoopmanModel
    gain: Array
    sets: Uncertainty
    tube_size: Array
    scale: float
    blueprint: Blueprint | None
    history: Array

    def taken(self, signal: int, side: str) -> float:
        """How far the tube reaches towards a limit."""
        drift = self.sets.factors * tube_drift(self.model, self.gain, self.sets)
        above, below = on_each_side(self.model.frame, self.tube_size, drift)[:, signal]
        return float(above if side == "upper" else below)


@dataclass(frozen=True)
class _Breach:
    """The limit in the way of the "start" or of the "design", and its scaled ``excess``."""

    what: str
    signal: int
    side: str
    excess: float


def beyond_controller(problem: Problem, reason: str) -> InfeasibleError:
    """For a plant that only a controller for any delays can take."""
    kind = problem.spec.controller.kind
    able = mends.other_controllers(name for name in CONTROLLERS if KINDS[name].any_delays)
    details = {"reason": reason, "largest_feasible_scale": None}
    headline = f"{kind} cannot take this plant: {reason}."
    return NoDesignError(problem, partial(Refusal, headline, [], able, details))


def not_stabilisable(problem: Problem, fit: Fit) -> InfeasibleError:
    cut_off = unreached(fit.model)
    reason = (
        f"the model is not stabilisable: no input reaches a mode of magnitude "
        f"{fit.structure.fixed_radius:.4g}"
        if not fit.structure.stabilisable
        else "no feedback was found that stabilises the model, as the inputs barely reach a mode"
    )
    lines = [f"No path leads from any input to {', '.join(cut_off)}."] * bool(cut_off)
    ideas = [
        *mends.other_controllers([GENERAL]),
        *mends.no_terminal_set(problem),
        Mend("check that the inputs enter the plant"),
        Mend("one more input, or leaving that state or observable out"),
    ]
    return _at_any_scale(problem, reason, lines, ideas, {"unreached": cut_off})


def no_room_at_setpoint(problem: Problem, name: str) -> InfeasibleError:
    reason = f"at the set-point, {name} lies on its limit, which leaves no room for a tube"
    ideas = [*mends.other_controllers([GENERAL]), *mends.setpoint_off_limit(problem, name)]
    low, high = problem.spec.signals[name].admissible
    lacking = _LEAST_WIDENING * (high - low)
    ideas += mends.more_room(problem, name, {"lower": (low, lacking), "upper": (high, lacking)})
    ideas += mends.no_terminal_set(problem)
    return _at_any_scale(problem, reason, [], ideas, {"limit": name})


def _at_any_scale(
    problem: Problem, reason: str, lines: list[str], ideas: list[Mend], details: dict[str, Any]
) -> InfeasibleError:
    lines = [*lines, "No scale is feasible."]
    return NoDesignError(problem, partial(infeasible, "design", reason, lines, ideas, details))


def infeasible_start(design: Design[Blueprint], history: Array) -> KmpcError:
    """For a finished design that is started somewhere else than it was made for."""
    blueprint = design.blueprint
    variant = variant_of(blueprint)
    reserve = variant.reserve(design.problem.spec)

    def feasible(scale: float) -> bool:
        smaller = variant.rescaled(blueprint, scale / design.scale, reserve)
        return smaller is not None and start_is_feasible(smaller, history)

    failure = Failure(
        model=blueprint.model,
        gain=blueprint.gain,
        sets=blueprint.uncertainty,
        tube_size=design.tube_size,
        scale=design.scale,
        blueprint=blueprint,
        history=history,
    )
    search = partial(largest_scale, [feasible], design.scale)
    refusal = diagnose(design.problem, failure)
    advice = smaller_tube(design.problem, search, refusal.culprit)
    return refusal.with_advice(advice).error(design.problem)


def diagnose(problem: Problem, failure: Failure) -> Refusal:
    kind = problem.spec.controller.kind
    frame = failure.model.frame
    reserve = KINDS[kind].scheme.reserve(problem.spec)
    breach = _worst_breach(failure, reserve)
    i = breach.signal
    name = frame.names[i]
    end = frame.admissible[i, int(breach.side == "upper")]
    room = abs(end - frame.centre[i])
    taken = failure.taken(i, breach.side) * frame.unit[i]
    excess = max(breach.excess, 0) * frame.unit[i]
    source, share, path = _blame(failure, i)

    by_region = end not in problem.spec.signals[name].limits
    limit = f"the {breach.side} limit of {name} ({end:.5g}{', from its region' * by_region})"
    reason = f"{limit} is overdrawn by {excess:.3g}"
    if not excess:
        reason = f"the tube does not settle into a terminal set within {limit}"
    reserved = ""
    if breach.what == "design" and reserve > 0:
        reserved = f", and {reserve:.0%} is reserved for the nominal plan"
    lines = [
        f"The full tube takes {taken:.3g} of the {room:.3g} between the set-point and that "
        f"limit{reserved}.",
        f"Most of the tube ({share:.0%}) comes from {source}, by the path {' -> '.join(path)}.",
    ]
    details = {
        "limit": name,
        "side": breach.side,
        "room": room,
        "overdrawn": excess,
        "tube": taken,
        "source": source,
        "source_share": share,
        "path": path,
    }
    culprit = path[0] if source.startswith("the disturbance") else None
    subject = f"{breach.what} for {kind} at scale {failure.scale:g}"
    return infeasible(
        subject, reason, lines, _mends(problem, frame, breach, culprit), details, culprit
    )


def _worst_breach(failure: Failure, reserve: float) -> _Breach:
    """The limit that the first plan must pass most, or else the one that the tube fills most."""
    frame = failure.model.frame
    slacks = failure.blueprint and least_slacks(failure.blueprint, failure.history)
    if slacks and max(slacks.values()) > 0:
        (name, side), slack = max(slacks.items(), key=lambda item: item[1])
        return _Breach("start", frame.names.index(name), side, slack)
    i = int(np.argmax(failure.tube_size / frame.room))
    rooms = {"upper": frame.upper[i], "lower": -frame.lower[i]}
    above, below = (failure.taken(i, side) / room for side, room in rooms.items())
    # A range that is symmetric in one unit is off by rounding in another.
    side = "upper" if above >= below * (1 - _ROUNDING) else "lower"
    return _Breach("design", i, side, failure.taken(i, side) - (1 - reserve) * rooms[side])


def _blame(failure: Failure, signal: int) -> tuple[str, float, list[str]]:
    """The source that takes most of a signal's tube, its share, and its strongest path there."""
    model = failure.model
    frame = model.frame
    size = model.system.size
    by_source = tube_by_source(frame.n, model.system, failure.gain, failure.sets)[signal]
    parts = np.r_[by_source, failure.sets.output[signal]]
    j = int(parts.argmax())
    share = float(parts.max() / (parts.sum() or 1.0))
    if j == len(parts) - 1:
        name = frame.names[signal]
        return f"the error in recovering {name} from the lifting", share, ["lifting", name]
    if j < size:
        path = _strongest_path(failure, "residual", np.eye(size)[j], signal)
        return f"the residual of {model.lifting.names[j]}", share, path
    name = frame.disturbances[j - size]
    path = _strongest_path(failure, name, np.abs(model.D[:, j - size]), signal)
    return f"the disturbance {name}", share, path


def _strongest_path(failure: Failure, source: str, entries: Array, signal: int) -> list[str]:
    """The names, with their delays, from a source that enters each row by ``entries``."""
    frame = failure.model.frame
    graph = dependency_graph(failure.model, failure.gain)
    graph.add_node("source", name=source)
    for row in np.flatnonzero(entries):
        graph.add_edge("source", ("s", int(row)), length=np.log1p(1 / entries[row]), lag=0)
    target = ("s", signal) if signal < frame.n else ("u", signal - frame.n)
    if not nx.has_path(graph, "source", target):
        return [source, frame.names[signal]]
    nodes = nx.shortest_path(graph, "source", target, weight="length")
    lags = [graph.edges[edge]["lag"] for edge in itertools.pairwise(nodes)] + [0]
    names = [graph.nodes[node]["name"] for node in nodes]
    return [f"{name}[-{lag}]" if lag else name for name, lag in zip(names, lags, strict=True)]


def _mends(problem: Problem, frame: Frame, breach: _Breach, culprit: str | None) -> list[Mend]:
    """Tighter bounds are no mends here, since the search for the largest scale tells how tight."""
    i = breach.signal
    centre = frame.centre.tolist()
    ends = dict(zip(("lower", "upper"), frame.admissible[i].tolist(), strict=True))
    way = max(breach.excess, _LEAST_WIDENING) * frame.unit[i]
    found = mends.other_controllers(
        CONTROLLERS[CONTROLLERS.index(problem.spec.controller.kind) + 1 :]
    )
    if breach.what == "start":
        lacking = {breach.side: (ends[breach.side], way)}
        found += [*mends.longer_horizon(problem), *mends.nearer_start(problem, centre)]
    else:
        needed = abs(ends[breach.side] - centre[i]) + way
        lacking = {side: (end, needed - abs(end - centre[i])) for side, end in ends.items()}
        found += [] if culprit else mends.better_model(problem, centre)
    return [
        *found,
        *mends.no_terminal_set(problem),
        *mends.more_room(problem, frame.names[i], lacking),
    ]
