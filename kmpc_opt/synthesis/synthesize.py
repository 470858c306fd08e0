"""The entry point of the offline design."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import partial

from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.poles import naming_poles, pole_warnings
from kmpc_opt.problem.problem import Problem, load_problem, warnings_on
from kmpc_opt.progress import signs_of_life
from kmpc_opt.refusals.refusal import UndiagnosedError
from kmpc_opt.registry import AUTO, able_to, kind_of
from kmpc_opt.solvers import require
from kmpc_opt.solvers.sdp import require_sdp
from kmpc_opt.synthesis.advice import completed
from kmpc_opt.synthesis.choice import choose
from kmpc_opt.synthesis.settling import rehearse
from kmpc_opt.threads import one_thread


def synthesize(problem: Problem, stages: Stages | None = None) -> Design:
    """Design the problem's controller, or raise InfeasibleError with a diagnosis.

    The diagnosis suggests only edits that were tried, and gave a design.
    Calls that share ``stages`` reuse the models, gains and tubes that they have in common.
    """
    if not isinstance(problem, Problem):
        raise InputError("synthesize takes a problem. Make one with load_problem.")
    _check_controller(problem)
    stages = stages or Stages()
    began = time.monotonic()
    # The matrices are small: more threads only contend, and make results depend on the machine.
    with (
        one_thread(),
        signs_of_life("Designing the controller"),
        naming_poles(problem.spec, problem.source),
    ):
        try:
            if problem.spec.controller.kind == AUTO:
                design = choose(problem, stages)
            else:
                design = rehearse(_design(problem, stages)).design
        except UndiagnosedError as failure:
            refusal = failure.refusal
            spent = time.monotonic() - began
            refusal = completed(refusal, problem, partial(_design, stages=stages), spent)
            raise refusal.error(problem) from None
    warnings = *warnings_on(problem), *pole_warnings(problem.spec, problem.source)
    return replace(design, notes=(*warnings, *design.notes))


def _design(problem: Problem, stages: Stages) -> Design:
    """Under the default kind it is the general controller's, with which the default has one too."""
    _check_controller(problem)
    kind = kind_of(problem.spec.controller.kind)
    if kind.name != problem.spec.controller.kind:
        problem = load_problem(problem, {"controller.kind": kind.name})
    design: Design = kind.scheme.design(problem, stages)
    return design


def _check_controller(problem: Problem) -> None:
    controller = problem.spec.controller
    if controller.solver:
        require(controller.solver)
    if controller.lmi_solver:
        require_sdp(controller.lmi_solver)
    if (demands := problem.demands) and not kind_of(controller.kind).any_key:
        raise InputError(
            f"{problem.source}: {controller.kind} cannot honour {', '.join(demands)}. Use the "
            f"controller {able_to('any_key')}, or remove that."
        )
    if problem.spec.model.bound == "replayed" and not kind_of(controller.kind).replans_tube:
        raise InputError(
            f'{problem.source}: {controller.kind} cannot honour model.bound = "replayed". Use the '
            f"controller {able_to('replans_tube')}, or remove that."
        )
