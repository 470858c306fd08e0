"""The entry point of the offline design."""

from __future__ import annotations

from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import Problem
from kmpc_opt.registry import KINDS
from kmpc_opt.solvers import require
from kmpc_opt.solvers.sdp import require_sdp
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
    # The matrices are small: more threads only contend, and make results depend on the machine.
    with one_thread():
        return KINDS[controller.kind].scheme.design(problem, stages or Stages())
