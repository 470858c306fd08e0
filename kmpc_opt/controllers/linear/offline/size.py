"""Refuses a problem that is too large for a linear controller, before the long work starts."""

from __future__ import annotations

from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.problem.continuous.search import least_operations, promises_a_proof
from kmpc_opt.problem.problem import Problem
from kmpc_opt.registry import GENERAL


def small_enough(
    variant: LinearVariant, problem: Problem, fits: tuple[Fit, ...]
) -> tuple[Fit, ...]:
    """The fits whose history and online problem are within the limits. It raises if none is."""
    horizon = problem.spec.controller.horizon
    small = tuple(
        fit
        for fit in fits
        if fit.model.system.stacked_size <= TUNING.longest_history
        and horizon * variant.least_coefficients(fit.model.system) <= TUNING.most_coefficients
    )
    if small:
        return small
    system = min((fit.model.system for fit in fits), key=lambda system: system.size)
    if system.stacked_size <= TUNING.longest_history:
        raise too_many_coefficients(problem.source, horizon, variant.least_coefficients(system))
    raise InputError(
        f"{problem.source}: states and observables times the delay make a history of "
        f"{system.stacked_size} numbers, and the limit for {problem.spec.controller.kind} is "
        f"{TUNING.longest_history}, past which a design takes too long. Use fewer "
        f"observables, a longer sample_time, or --controller {GENERAL}."
    )


def worth_unrolling(problem: Problem, thorough: bool) -> bool:
    """Whether an attempt on differential equations can be quick. Any other plant passes.

    Unless it is ``thorough``, it is of use only if its bounds are proved.
    """
    plant = problem.true_plant if problem.spec.data is None else None
    if plant is None or plant.rates is None:
        return True
    most = TUNING.thorough_operations if thorough else TUNING.quick_operations
    if least_operations(plant.rates) > most or not (thorough or promises_a_proof(plant.rates)):
        return False
    unrolled = problem.plant
    assert unrolled is not None and unrolled.equations is not None
    return (thorough or unrolled.proved) and len(unrolled.equations.steps) <= most


def too_many_coefficients(source: str, horizon: int, per_stage: int) -> InputError:
    """For an online problem that would not fit in memory."""
    return InputError(
        f"{source}: at a horizon of {horizon} the online problem has about "
        f"{horizon * per_stage:,} coefficients, and the limit is {TUNING.most_coefficients:,}. "
        f"Use a controller.horizon of at most {TUNING.most_coefficients // per_stage}, fewer "
        f"observables, or --controller {GENERAL}."
    )
