"""Why no design or start is feasible: which limit, by how much, through what, and what to try."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.start import least_slacks, start_is_feasible
from kmpc_opt.controllers.linear.variant import variant_of
from kmpc_opt.controllers.scales import largest_scale, mends_for_logs
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.structure import dependency_graph, unreached
from kmpc_opt.problem.problem import Problem
from kmpc_opt.registry import CONTROLLERS, KINDS
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.uncertainty import Uncertainty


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


def beyond_controller(problem: Problem, reason: str) -> InfeasibleError:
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


def infeasible_start(design: Design, history: Array) -> InfeasibleError:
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
    return diagnose(design.problem, failure, largest_scale([feasible], design.scale))


def diagnose(problem: Problem, failure: Failure, largest: float | None) -> InfeasibleError:
    controller = problem.spec.controller
    frame = failure.model.frame
    needs = failure.blueprint and least_slacks(failure.blueprint, failure.history)
    reserve = KINDS[controller.kind].scheme.reserve(problem.spec)
    if needs and max(needs.values()) > 0:
        (name, side), overdrawn = max(needs.items(), key=lambda item: item[1])
        i = frame.names.index(name)
        what = "start"
    else:
        i = int(np.argmax(failure.tube_size / frame.room))
        what = "design"
        name = frame.names[i]
        side = "upper" if frame.upper[i] <= -frame.lower[i] else "lower"
        overdrawn = failure.tube_size[i] - (1 - reserve) * frame.room[i]
    unit = frame.unit[i]
    end = frame.admissible[i, int(side == "upper")]
    room = abs(end - frame.centre[i])
    taken = failure.tube_size[i] * unit
    by_region = end not in problem.spec.signals[name].limits
    limit = f"the {side} limit of {name} ({end:.5g}{', from its region' * by_region})"
    reason = f"{limit} is overdrawn by {overdrawn * unit:.3g}"
    if overdrawn <= 0:
        reason = f"the tube does not settle into a terminal set within {limit}"
    source, share, path = _blame(failure, i)
    kept = f", and {reserve:.0%} is reserved for the nominal plan" * (
        what == "design" and reserve > 0
    )
    lines = [
        f"{problem.source}: no feasible {what} for {controller.kind} at scale {failure.scale:g}: "
        f"{reason}.",
        f"  The full tube takes {taken:.3g} of the {room:.3g} between the set-point and that "
        f"limit{kept}.",
        f"  Most of the tube ({share:.0%}) comes from {source}, by the path {' -> '.join(path)}.",
        f"  The largest feasible scale is {largest:g}."
        + " Below 1 nothing is guaranteed." * (largest < 1)
        if largest
        else "  No scale is feasible: even with no tube, no plan reaches the terminal set in time.",
        "What to try:",
        *(f"  - {mend}" for mend in _mends(problem, what, name, source, largest)),
    ]
    details: dict[str, Any] = {"reason": reason, "limit": name, "side": side, "room": room}
    details |= {"overdrawn": max(overdrawn, 0) * unit, "tube": taken, "source": source}
    details |= {"source_share": share, "path": path, "largest_feasible_scale": largest}
    return InfeasibleError("\n".join(lines), details)


def _blame(failure: Failure, signal: int) -> tuple[str, float, list[str]]:
    """The source that takes most of a signal's tube, its share, and its strongest path there."""
    model = failure.model
    frame = failure.model.frame
    size = failure.model.system.size
    parts = tube_by_source(frame.n, model.system, failure.gain, failure.sets)[signal]
    parts = np.r_[parts, failure.sets.output[signal]]
    j = int(parts.argmax())
    share = float(parts.max() / (parts.sum() or 1.0))
    if j == len(parts) - 1:
        name = frame.names[signal]
        return f"the error in recovering {name} from the lifting", share, ["lifting", name]
    graph = dependency_graph(model, failure.gain)
    if j < size:
        source = f"the residual of {model.lifting.names[j]}"
        origin = "residual"
        entries = np.eye(size)[j]
    else:
        origin = frame.disturbances[j - size]
        source = f"the disturbance {origin}"
        entries = np.abs(model.D[:, j - size])
    graph.add_node("origin", name=origin)
    for row in np.flatnonzero(entries):
        graph.add_edge("origin", ("s", int(row)), length=np.log1p(1 / entries[row]), lag=0)
    target = ("s", signal) if signal < frame.n else ("u", signal - frame.n)
    if not nx.has_path(graph, "origin", target):
        return source, share, [origin, frame.names[signal]]
    nodes = nx.shortest_path(graph, "origin", target, weight="length")
    lags = [graph.edges[edge]["lag"] for edge in itertools.pairwise(nodes)] + [0]
    names = [graph.nodes[node]["name"] for node in nodes]
    return (
        source,
        share,
        [name + f"[-{lag}]" * (lag > 0) for name, lag in zip(names, lags, strict=True)],
    )


def _mends(
    problem: Problem, what: str, limit: str, source: str, largest: float | None
) -> list[str]:
    controller = problem.spec.controller
    mends = []
    if largest:
        mends += mends_for_logs(problem)
        mends.append(f"--scale {largest:g}, or --scale auto")
    if what == "start" or not largest:
        mends.append(f"a horizon longer than {controller.horizon}, or a start nearer the set-point")
    if largest and source.startswith("the disturbance"):
        mends.append(f"a tighter bound on {source}, if the plant allows one")
    elif largest and problem.spec.data is not None:
        mends.append("cleaner logs, another sample_time or other delays, to shrink the residual")
    elif largest:
        mends.append(
            "a smaller region, or observables that match the plant, to shrink the residual"
        )
    if tighter := CONTROLLERS[CONTROLLERS.index(controller.kind) + 1 :]:
        mends.append(f"--controller {' or --controller '.join(tighter)}, for a smaller tube")
    return [*mends, f"more room for {limit}, in its limits and region"]
