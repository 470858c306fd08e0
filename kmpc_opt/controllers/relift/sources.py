"""Where relift's model comes from."""

from __future__ import annotations

import numpy as np

from kmpc_opt.controllers.relift.equations import from_equations
from kmpc_opt.controllers.relift.model import Source
from kmpc_opt.koopman.evidence.sampled import from_plant
from kmpc_opt.koopman.stages import Stages, identification_inputs
from kmpc_opt.problem.problem import Problem


def source_of(problem: Problem, stages: Stages) -> Source:
    return stages.get("terms", identification_inputs(problem), lambda: _source(problem))


def _source(problem: Problem) -> Source:
    spec, plant = problem.spec, problem.plant
    assert plant is not None and plant.equations is not None
    rng = np.random.default_rng(spec.seed if spec.model.seed is None else spec.model.seed)
    return from_equations(plant.equations, from_plant(problem, plant, rng))
