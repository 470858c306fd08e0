"""What follows when no model has a design at the wanted scale: recovery, a scale, or a refusal."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Protocol

from kmpc_opt.control.design import Design
from kmpc_opt.controllers.relift import diagnosis
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.scales import automatic_scale, largest_scale, smaller_tube
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.refusals.refusal import NoDesignError, Refusal


class FailedSearch(Protocol):
    """A search for gains on one model, which found no design at the wanted scale."""

    blueprint: ReliftBlueprint
    for_recovery: Callable[[], Design[ReliftBlueprint]] | None

    @property
    def is_stabilisable(self) -> bool: ...

    def design_at(self, scale: float) -> Design[ReliftBlueprint] | None: ...

    def feasible(self, scale: float) -> bool: ...

    def refusal(self) -> Refusal: ...


def lesser_design(
    problem: Problem,
    scale: float,
    searches: Sequence[FailedSearch],
    has_design: Callable[[Problem], bool],
) -> Design[ReliftBlueprint]:
    """One that starts in recovery or has a smaller scale, where the problem allows that.

    Otherwise it raises the refusal. ``has_design`` tries the problem with other keys.
    """
    if problem.spec.controller.recover:
        for search in searches:
            if search.for_recovery:
                return search.for_recovery()

    stabilisable = [search for search in searches if search.is_stabilisable]
    if not stabilisable:
        raise NoDesignError(problem, partial(diagnosis.unstable, problem, searches[0].blueprint))

    @cache
    def search_for_scale() -> float | None:
        log.info("No design at scale %g; searching for the largest feasible scale", scale)
        return largest_scale([search.feasible for search in stabilisable], scale)

    def first_design(trial: float) -> Design[ReliftBlueprint] | None:
        return next(filter(None, (search.design_at(trial) for search in stabilisable)), None)

    def diagnose() -> Refusal:
        refusal = first_failure()
        advise = partial(smaller_tube, problem, search_for_scale, refusal.culprit, has_design)
        return replace(refusal, smaller_tube=advise)

    first_failure = cache(stabilisable[0].refusal)
    if problem.spec.controller.scale == "auto":
        first_failure()  # The search would record failures at other scales.
        if largest := search_for_scale():
            return automatic_scale(first_design, largest)
    raise NoDesignError(problem, diagnose)
