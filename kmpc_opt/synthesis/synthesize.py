"""The entry point of the offline design."""

from __future__ import annotations

from dataclasses import replace

from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.poles import naming_poles, pole_warnings
from kmpc_opt.problem.problem import Problem, warnings_on
from kmpc_opt.progress import signs_of_life
from kmpc_opt.registry import AUTO, KINDS, able_to, kind_of
from kmpc_opt.solvers import require
from kmpc_opt.solvers.sdp import require_sdp
from kmpc_opt.synthesis.choice import choose
from kmpc_opt.synthesis.settling import rehearse
from kmpc_opt.threads import one_thread


def synthesize(problem: Problem, stages: Stages | None = None) -> Design:
    """Design the problem's controller, or raise InfeasibleError with a diagnosis.

    Calls that share ``stages`` reuse the models, gains and tubes that they have in common.
    """
    if not isinstance(problem, Problem):
        raise InputError("synthesize takes a problem. Make one with load_problem.")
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
    # The matrices are small: more threads only contend, and make results depend on the machine.
    with (
        one_thread(),
        signs_of_life("Designing the controller"),
        naming_poles(problem.spec, problem.source),
    ):
        if controller.kind == AUTO:
            design = choose(problem, stages or Stages())
        else:
            scheme = KINDS[controller.kind].scheme
            design = rehearse(scheme.design(problem, stages or Stages())).design
    warnings = *warnings_on(problem), *pole_warnings(problem.spec, problem.source)
    return replace(design, notes=(*warnings, *design.notes))
