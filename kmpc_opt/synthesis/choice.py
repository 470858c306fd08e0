"""The default kind: the simple controller where it does as well, and else the general one."""

from __future__ import annotations

from dataclasses import replace

from kmpc_opt.control.design import Design
from kmpc_opt.errors import KmpcError, TooLarge
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.continuous.dynamics import is_cheap_to_unroll
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.progress import log
from kmpc_opt.refusals.mends import other_controllers
from kmpc_opt.refusals.refusal import Refusal, UndiagnosedError
from kmpc_opt.registry import GENERAL, KINDS, SIMPLE
from kmpc_opt.synthesis.settling import Rehearsed, rehearse

_DEARER = 1.02
"""The simple controller is worth a cost this many times as high, for its quicker step."""
_LARGEST_HISTORY = 40
"""Past this many numbers in the history, the simple controller's terminal set takes minutes."""
_MOST_STATES = 10
"""Past this many states, bounding the error of its model takes tens of seconds."""
_LARGEST_PLAN = 1000
"""Past this history times horizon, its tubes and its QP do, and they may take gigabytes."""


def choose(problem: Problem, stages: Stages) -> Design:
    simple, general = (
        load_problem(problem, {"controller.kind": kind}) for kind in (SIMPLE, GENERAL)
    )
    demands = problem.demands
    try:
        ours = rehearse(KINDS[GENERAL].scheme.design(general, stages))
    except TooLarge:
        raise
    except KmpcError as failure:
        if demands:
            raise
        if isinstance(failure, UndiagnosedError) and _is_long_shot(problem, failure.refusal):
            if failure.refusal.inherent:
                raise
            raise failure.adding(mends=other_controllers([SIMPLE])) from None
        if theirs := _attempt(simple, stages, True):
            return _chosen(theirs, f"{GENERAL} has no design")
        raise
    if demands:
        return _chosen(ours, f"{SIMPLE} cannot honour {demands[0]}")
    design = ours.design
    is_good = design.guaranteed and design.settles is not False
    history = design.model.system.stacked_size
    if is_good and history > _LARGEST_HISTORY:
        return _chosen(ours, f"{SIMPLE} is slow to design for so many states and delays")
    if is_good and history * problem.spec.controller.horizon > _LARGEST_PLAN:
        return _chosen(ours, f"{SIMPLE} is slow to design for so long a horizon")
    if is_good and design.settles is None:
        return _chosen(ours, f"the loop is too slow to show that {SIMPLE} would settle")
    log.info("Trying %s too", SIMPLE)
    theirs = _attempt(simple, stages, not is_good)
    if theirs is None:
        return _chosen(ours, f"no design was found for {SIMPLE}")
    if _standing(theirs.design) > _standing(design):
        return _chosen(theirs, f"the design of {GENERAL} is the weaker")
    if fault := _fault(theirs, ours):
        return _chosen(ours, f"{SIMPLE} {fault}")
    return _chosen(theirs, f"it is guaranteed, and costs at most 2 % more than {GENERAL}")


def _is_long_shot(problem: Problem, refusal: Refusal) -> bool:
    """Whether the simple controller would take long, and most likely meet the same obstacle.

    Its tube is the wider one. But its model may cope where a tangent does not: at a kink, or where
    an input has no slope.
    """
    plant = problem.true_plant if problem.spec.data is None else None
    if plant is None:
        return False
    if plant.rates is not None:
        return not is_cheap_to_unroll(plant.rates)
    n = len(problem.spec.states)
    history = n * (plant.state_lags[-1] + 1) + len(problem.spec.inputs) * plant.input_lags[-1]
    return refusal.inherent and (n > _MOST_STATES or history > _LARGEST_HISTORY)


def _attempt(problem: Problem, stages: Stages, thorough: bool) -> Rehearsed | None:
    try:
        design = KINDS[SIMPLE].scheme.attempt(problem, stages, thorough)
    except KmpcError:
        return None
    return design and rehearse(design)


def _standing(design: Design) -> tuple[bool, float, bool]:
    return design.guaranteed, design.scale, design.settles is not False


def _fault(theirs: Rehearsed, ours: Rehearsed) -> str | None:
    """Why the simple controller's design is not the one."""
    design = theirs.design
    if not design.guaranteed:
        return "is not guaranteed"
    if not design.settles:
        return "does not settle at the set-point"
    if ours.design.evidence == "proved" and design.evidence != "proved":
        return "has error bounds that are only measured"
    if theirs.cost > _DEARER * ours.cost + 1e-9 * design.cost_unit:
        return f"costs {theirs.cost:.4g} against {ours.cost:.4g}"
    return None


def _chosen(found: Rehearsed, why: str) -> Design:
    design = found.design
    return replace(design, notes=(f"{design.kind} was chosen, since {why}.", *design.notes))
