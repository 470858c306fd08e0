"""What r-KMPC and A-KMPC share: gains and terminal costs from LMIs, and a cross-section Z."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint, tube_extent
from kmpc_opt.controllers.linear.offline.candidates import Candidate
from kmpc_opt.controllers.linear.offline.ranking import CANCELLING, within
from kmpc_opt.controllers.linear.scheme import LinearScheme
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes import lmis, retries
from kmpc_opt.tubes.tube import Tube

MOST_LMI_SIZE = 24
"""Past this many observables an LMI takes minutes."""


class PaperScheme(LinearScheme):
    def usable(self, problem: Problem, fits: tuple[Fit, ...]) -> tuple[Fit, ...]:
        system = fits[0].model.system
        if not system.has_paper_form:
            has = "an input delay" if system.delta else "several state delays"
            raise diagnosis.beyond_controller(problem, f"it has {has}")
        if not within(fits, MOST_LMI_SIZE):
            reason = (
                f"its LMIs have a limit of {MOST_LMI_SIZE} observables, and there are {system.size}"
            )
            raise diagnosis.beyond_controller(problem, reason)
        return within(fits, MOST_LMI_SIZE)

    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> Exception:
        tried = " and ".join(retries.solvers(problem.spec, fit.model.system.size))
        reason = (
            "no tube Z with F Z ⊕ F_d Z ⊕ W̄ ⊆ Z was found for any gain"
            if stabilised
            else f"{tried} found no solution of the LMI Π, which must hold for a delay of any "
            "length. That does not prove that there is none"
        )
        return diagnosis.beyond_controller(problem, reason)

    def tube(self, candidate: Candidate) -> Tube | None:
        return candidate.tube

    def tightening(self, candidate: Candidate) -> Array:
        sets = candidate.constant_set
        tube = candidate.tube
        if tube is None:
            return np.full(len(sets.output), np.inf)
        return sets.factors * (tube_extent(tube, candidate.fit.model, candidate.gain) + sets.output)

    def terminal_cost(self, candidate: Candidate) -> Array | None:
        system = candidate.fit.model.system
        solvers = retries.solvers(candidate.spec, system.size)
        (Q, R) = candidate.weights.total()
        inputs = candidate.gain, Q, R

        def find() -> Array | None:
            cost = lmis.terminal_cost(system, *inputs, solvers[0])
            return retries.terminal_cost(system, *inputs, solvers) if cost is None else cost

        return candidate.stages.get("terminal_cost", (candidate.fit, *inputs, *solvers), find)

    def certify(self, candidate: Candidate) -> bool | None:
        """Π̃ speaks of a residual that vanishes at the set-point, which a log cannot show."""
        fit = candidate.fit
        system = candidate.fit.model.system
        if fit.evidence.sampler is None:
            return None
        M = lmis.residual_sector(system, candidate.gain, fit.lipschitz)
        solver = lmis.chosen_solver(candidate.spec, system.size)
        inputs = candidate.gain, *candidate.weights.total(), M, solver
        return candidate.stages.get(
            "certificate", (fit, *inputs), lambda: lmis.certify(system, *inputs)
        )

    def lmis(self, design: Design) -> dict[str, lmis.Lmi]:
        """Π for K and K_d, Π for P and S, and Π̃."""
        gain = design.blueprint.gain
        system = design.model.system
        Q, R = design.blueprint.weights.total()
        K_d = gain[:, system.state_slot(system.tau)] if design.gain_method == CANCELLING else None
        M = lmis.residual_sector(system, gain, design.lipschitz)
        return {
            "gain": lmis.gain_lmi(system, Q, design.gain_effort * R, K_d),
            "cost": lmis.cost_lmi(system, gain, Q, R),
            "certificate": lmis.certificate_lmi(system, gain, Q, R, M),
        }


def decrease_check(blueprint: Blueprint, name: str) -> Check:
    parts = blueprint.model.system, blueprint.gain, *blueprint.weights.total()
    holds = lmis.pi_holds(*parts, blueprint.terminal_cost)
    return Check("krasovskii_decrease", holds, f"{name} ≺ 0, by its eigenvalues")


def inclusion_check(blueprint: Blueprint, with_residual: bool) -> Check:
    assert blueprint.tube is not None
    F = blueprint.model.system.split(blueprint.gain)[1]
    holds = blueprint.tube.invariant(F, blueprint.uncertainty.times(float(with_residual)).support)
    inclusion = "F Z ⊕ F_d Z ⊕ W̄ ⊆ Z" if with_residual else "F Z ⊕ F_d Z ⊆ Z"
    return Check("tube_inclusion", holds, f"{inclusion}, on {2 * len(blueprint.tube.q)} facets")
