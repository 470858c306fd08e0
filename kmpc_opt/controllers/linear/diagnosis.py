"""Why no design or start is feasible: which limit, by how much, through what, and what to try."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import networkx as nx
import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.start import least_slacks, start_is_feasible
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.controllers.scales import Advice, largest_scale, smaller_tube
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.structure import dependency_graph, unreached
from kmpc_opt.problem.problem import Problem
from kmpc_opt.registry import CONTROLLERS, KINDS
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.uncertainty import Uncertainty

_ROUNDING = 1e-9
"""Scaled distances that differ by less than this are equal."""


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
    able = next(name for name in CONTROLLERS if KINDS[name].any_delays)
    mend = f'Use --controller {able}, or controller.kind = "{able}".'
    message = f"{problem.source}: {kind} cannot take this plant: {reason}.\n{mend}"
    return InfeasibleError(message, {"reason": reason, "largest_feasible_scale": None})


def not_stabilisable(problem: Problem, fit: Fit) -> InfeasibleError:
    cut_off = unreached(fit.model)
    reason = (
        f"the model is not stabilisable: no input reaches a mode of magnitude "
        f"{fit.structure.fixed_radius:.4g}"
        if not fit.structure.stabilisable
        else "no feedback was found that stabilises the model, as the inputs barely reach a mode"
    )
    where = f" No path leads from any input to {', '.join(cut_off)}." if cut_off else ""
    return InfeasibleError(
        f"{problem.source}: no feasible design: {reason}.{where}\nNo scale is feasible. Check that "
        "the inputs enter the plant, add an input, or leave that state or observable out.",
        {"reason": reason, "unreached": cut_off, "largest_feasible_scale": None},
    )


def no_room_at_setpoint(problem: Problem, name: str) -> InfeasibleError:
    reason = f"at the set-point, {name} lies on its limit, which leaves no room for a tube"
    return InfeasibleError(
        f"{problem.source}: no feasible design: {reason}.\nNo scale is feasible. Move the "
        f"setpoint, or widen the limits and region of {name}.",
        {"reason": reason, "limit": name, "largest_feasible_scale": None},
    )


def infeasible_start(design: Design[Blueprint], history: Array) -> InfeasibleError:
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
    scale = largest_scale([feasible], design.scale)
    return diagnose(design.problem, failure, smaller_tube(design.problem, scale) if scale else None)


def diagnose(problem: Problem, failure: Failure, advice: Advice | None) -> InfeasibleError:
    """``advice`` says how far the tube must shrink. It is None where no tube is small enough."""
    kind = problem.spec.controller.kind
    frame = failure.model.frame
    reserve = KINDS[kind].scheme.reserve(problem.spec)
    breach = _worst_breach(failure, reserve)
    i = breach.signal
    name = frame.names[i]
    end = frame.admissible[i, int(breach.side == "upper")]
    room = abs(end - frame.centre[i])
    taken = failure.tube_size[i] * frame.unit[i]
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
    no_scale = "No scale is feasible: even with no tube, no plan reaches the terminal set in time."
    lines = [
        f"{problem.source}: no feasible {breach.what} for {kind} at scale {failure.scale:g}: "
        f"{reason}.",
        f"  The full tube takes {taken:.3g} of the {room:.3g} between the set-point and that "
        f"limit{reserved}.",
        f"  Most of the tube ({share:.0%}) comes from {source}, by the path {' -> '.join(path)}.",
        f"  {advice.sentence if advice else no_scale}",
        "What to try:",
        *(f"  - {mend}" for mend in _mends(problem, breach.what, name, source, advice)),
    ]
    details = {
        "reason": reason,
        "limit": name,
        "side": breach.side,
        "room": room,
        "overdrawn": excess,
        "tube": taken,
        "source": source,
        "source_share": share,
        "path": path,
        **(advice.details if advice else {"largest_feasible_scale": None}),
    }
    return InfeasibleError("\n".join(lines), details)


def _worst_breach(failure: Failure, reserve: float) -> _Breach:
    """The limit that the first plan must pass most, or else the one that the tube fills most."""
    frame = failure.model.frame
    slacks = failure.blueprint and least_slacks(failure.blueprint, failure.history)
    if slacks and max(slacks.values()) > 0:
        (name, side), slack = max(slacks.items(), key=lambda item: item[1])
        return _Breach("start", frame.names.index(name), side, slack)
    i = int(np.argmax(failure.tube_size / frame.room))
    # A range that is symmetric in one unit is off by rounding in another.
    side = "upper" if frame.upper[i] <= -frame.lower[i] + _ROUNDING else "lower"
    return _Breach("design", i, side, failure.tube_size[i] - (1 - reserve) * frame.room[i])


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


def _mends(
    problem: Problem, what: str, limit: str, source: str, advice: Advice | None
) -> list[str]:
    controller = problem.spec.controller
    mends = list(advice.mends) if advice else []
    if what == "start" or not advice:
        mends.append(f"a horizon longer than {controller.horizon}, or a start nearer the set-point")
    if advice and source.startswith("the disturbance"):
        mends.append(f"a tighter bound on {source}, if the plant allows one")
    elif advice and problem.spec.data is not None:
        mends.append("cleaner logs, another sample_time or other delays, to shrink the residual")
    elif advice:
        mends.append(
            "a smaller region, or observables that match the plant, to shrink the residual"
        )
    if tighter := CONTROLLERS[CONTROLLERS.index(controller.kind) + 1 :]:
        mends.append(f"--controller {' or --controller '.join(tighter)}, for a smaller tube")
    return [*mends, f"more room for {limit}, in its limits and region"]
