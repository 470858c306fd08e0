"""Refuses a problem that is too large for a linear controller, before the long work starts."""

from __future__ import annotations

from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.identify import Fit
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


def too_many_coefficients(source: str, horizon: int, per_stage: int) -> InputError:
    """For an online problem that would not fit in memory."""
    return InputError(
        f"{source}: at a horizon of {horizon} the online problem has about "
        f"{horizon * per_stage:,} coefficients, and the limit is {TUNING.most_coefficients:,}. "
        f"Use a controller.horizon of at most {TUNING.most_coefficients // per_stage}, fewer "
        f"observables, or --controller {GENERAL}."
    )
