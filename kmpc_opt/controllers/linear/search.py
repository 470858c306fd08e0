"""The offline part of Algorithm 1: tries the candidates in order until one is feasible."""

from __future__ import annotations

import functools

import numpy as np
from threadpoolctl import threadpool_limits

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.audit import audit
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.candidates import Candidate, lmi_solver
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.ranking import MOST_LMI_SIZE, Lineup
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.controllers.scales import largest_scale, two_digits
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.evidence.start import check_start
from kmpc_opt.koopman.identify import Identification, identify
from kmpc_opt.koopman.stages import Stages, identification_inputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.solvers import require
from kmpc_opt.solvers.sdp import require_sdp
from kmpc_opt.tubes import lmis

_AUTO_BACK_OFF = 0.9
"""Control gets worse at the edge of feasibility, so "auto" stops this far towards it."""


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
    with threadpool_limits(1):
        return _Search(problem, stages or Stages()).run()


class _Search:
    def __init__(self, problem: Problem, stages: Stages) -> None:
        self.problem, self.spec, self.stages = problem, problem.spec, stages
        self.found: Identification = stages.get(
            "identification", identification_inputs(problem), lambda: identify(problem)
        )
        check_start(problem, self.found.evidence)
        model = self.found.fits[0].model
        self.history = History(model).starting(initial_state(problem, model))
        self.lineup = Lineup(self.spec, self.found.fits, stages)

    def run(self) -> Design:
        self.refuse_early()
        wanted = self.spec.controller.scale
        scale = 1.0 if wanted == "auto" else wanted
        if design := self.design_at(scale):
            return design
        candidates = list(self.lineup)
        if not candidates:
            raise self.without_candidates()
        log.info("No design at scale %g; searching for the largest feasible scale", scale)
        best_first = sorted(candidates, key=lambda candidate: candidate.usage)
        trials = [functools.partial(self.feasible, candidate) for candidate in best_first]
        largest = largest_scale(trials, scale)
        if wanted == "auto" and largest:
            design = self.design_at(two_digits(_AUTO_BACK_OFF * largest)) or self.design_at(largest)
            assert design is not None  # the largest scale is one that was tried
            return design
        first = candidates[0]
        sets, size = first.constant_set.times(scale), scale * first.tightening
        parts = first.fit.model, first.gain, sets, size, scale, first.blueprint(scale), self.history
        raise diagnosis.diagnose(self.problem, diagnosis.Failure(*parts), largest)

    def refuse_early(self) -> None:
        model = self.found.fits[0].model
        system, frame = model.system, model.frame
        if frame.room.min() <= 1e-6:
            raise diagnosis.no_room_at_setpoint(self.problem, frame.names[frame.room.argmin()])
        if not any(fit.structure.stabilisable for fit in self.found.fits):
            raise diagnosis.not_stabilisable(self.problem, self.found.fits[-1])
        if self.spec.controller.kind == "reach":
            return
        if not system.has_paper_form:
            has = "an input delay" if system.delta else "several state delays"
            raise diagnosis.beyond_controller(self.problem, f"it has {has}")
        if not self.lineup.fits:
            reason = (
                f"its LMIs have a limit of {MOST_LMI_SIZE} observables, and there are {system.size}"
            )
            raise diagnosis.beyond_controller(self.problem, reason)

    def without_candidates(self) -> Exception:
        if self.spec.controller.kind == "reach":
            return diagnosis.not_stabilisable(self.problem, self.found.fits[-1])
        reason = (
            "no tube Z with F Z ⊕ F_d Z ⊕ W̄ ⊆ Z was found for any gain"
            if self.lineup.stabilised
            else "the LMI Π, which must hold for a delay of any length, has no solution"
        )
        return diagnosis.beyond_controller(self.problem, reason)

    def attempt(self, candidate: Candidate, scale: float) -> Blueprint | None:
        """The candidate's blueprint at that scale, if the start has a plan under it."""

        def build() -> Blueprint | None:
            blueprint = candidate.blueprint(scale)
            return blueprint if blueprint and start_is_feasible(blueprint, self.history) else None

        online = {"scale", "solver", "solver_options", "multipliers"}
        settings = repr(self.spec.controller.model_dump(exclude=online))
        weights, generators = vars(candidate.weights).values(), candidate.constant_set.generators
        inputs = candidate.fit, candidate.gain, candidate.varying, *weights, generators, settings
        return self.stages.get("blueprint", (*inputs, scale, self.history), build)

    def feasible(self, candidate: Candidate, scale: float) -> bool:
        return self.attempt(candidate, scale) is not None

    def design_at(self, scale: float) -> Design | None:
        """The first feasible design that passes its audit, or else the first feasible one."""
        doubtful = None
        for candidate in self.lineup:
            blueprint = self.attempt(candidate, scale)
            if blueprint is None:
                continue
            design = self.finish(candidate, blueprint, scale)
            if all(check.passed for check in design.checks[len(self.found.checks) :]):
                return design
            doubtful = doubtful or design
        return doubtful

    def finish(self, candidate: Candidate, blueprint: Blueprint, scale: float) -> Design:
        fit = candidate.fit
        log.info("Checking the design")
        return Design(
            problem=self.problem,
            blueprint=blueprint,
            bounds=candidate.bounds,
            scale=float(scale),
            tube_size=scale * candidate.tightening,
            gain_method=candidate.method,
            gain_effort=candidate.effort,
            structure=fit.structure,
            lipschitz=fit.lipschitz,
            certified=self.certify(candidate),
            checks=self.found.checks + audit(blueprint),
            notes=fit.evidence.notes,
            held_out_residuals=_held_out_residuals(candidate),
        )

    def certify(self, candidate: Candidate) -> bool | None:
        """Π̃ speaks of the paper's gains, and of a residual that vanishes at the set-point."""
        fit, system = candidate.fit, candidate.fit.model.system
        if self.spec.controller.kind == "reach" or fit.evidence.sampler is None:
            return None
        M = lmis.residual_sector(system, candidate.gain, fit.lipschitz)
        inputs = candidate.gain, *candidate.weights.total(), M, lmi_solver(self.spec, system.size)
        return self.stages.get("certificate", (fit, *inputs), lambda: lmis.certify(system, *inputs))


def _held_out_residuals(candidate: Candidate) -> Array:
    """x⁺ less its prediction, in scaled units and in the order of time."""
    model, evidence = candidate.fit.model, candidate.fit.evidence
    runs = evidence.runs or (evidence.test[:1000],)
    return np.vstack([run.following - model.predict_states(run.x, run.u, run.w) for run in runs])
