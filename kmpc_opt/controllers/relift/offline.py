"""relift's design: a steady state, a model, and a gain under which the start is certified."""

from __future__ import annotations

from kmpc_opt.control.design import Design
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.economic import safe_margins
from kmpc_opt.controllers.relift.fallback import lesser_design
from kmpc_opt.controllers.relift.gain_search import GainSearch
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log


def design(problem: Problem, stages: Stages) -> Design[ReliftBlueprint]:
    """On the first model that leaves room, or else at the largest scale that any allows."""
    wanted = problem.spec.controller.scale
    scale = 1.0 if wanted == "auto" else wanted
    for margins in safe_margins(problem, stages, scale):
        searches = []
        for source in sources_of(problem, stages, margins):
            log.info("Certifying a first plan")
            searches.append(GainSearch(problem, source))
            if found := searches[-1].design_at(scale):
                return found

    def has_design(other: Problem) -> bool:
        sources = sources_of(other, stages)
        return any(GainSearch(other, source).feasible(scale) for source in sources)

    return lesser_design(problem, scale, searches, has_design)
