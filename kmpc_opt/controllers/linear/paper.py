"""What r-KMPC and A-KMPC share: gains and terminal costs from LMIs, and a cross-section Z."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Design
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.offline.ranking import CANCELLING, no_larger_than
from kmpc_opt.controllers.linear.scheme import LinearScheme
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes import lmis, retries
from kmpc_opt.tubes.tube import Tube


class PaperScheme(LinearScheme):
    quantities: ClassVar[Mapping[str, str]] = {
        **LinearScheme.quantities,
        "expected_state": "s[stage, row] if no residual acts",
        "expected_input": "u[stage, input] if no residual acts",
    }

    def usable(self, problem: Problem, fits: tuple[Fit, ...]) -> tuple[Fit, ...]:
        system = fits[0].model.system
        if not system.has_paper_form:
            has = "an input delay" if system.input_delay else "several state delays"
            raise diagnosis.beyond_controller(problem, f"it has {has}")
        small = no_larger_than(fits, TUNING.most_lmi_size)
        if not small:
            reason = (
                f"its LMIs have a limit of {TUNING.most_lmi_size} observables, "
                f"and there are {system.size}"
            )
            raise diagnosis.beyond_controller(problem, reason)
        return small

    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> InfeasibleError:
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
        return candidate.tube_tightening

    def terminal_cost(self, candidate: Candidate) -> Array | None:
        system = candidate.fit.model.system
        solvers = retries.solvers(candidate.spec, system.size)
        Q, R = candidate.weights.total()
        gain = candidate.gain

        def find() -> Array | None:
            cost = lmis.terminal_cost(system, gain, Q, R, solvers[0])
            return retries.terminal_cost(system, gain, Q, R, solvers) if cost is None else cost

        return candidate.stages.get("terminal_cost", (candidate.fit, gain, Q, R, *solvers), find)

    def applied_cost(self, candidate: Candidate) -> Array | None:
        return None if candidate.weights.M is None else candidate.cost_of_law

    def certify(self, candidate: Candidate) -> bool | None:
        """Π̃ speaks of a residual that vanishes at the set-point, which a log cannot show.

        It also needs the inputs to tend to the linear law, which a price on moves undoes.
        """
        fit = candidate.fit
        if fit.evidence.sampler is None or candidate.weights.M is not None:
            return None
        system = fit.model.system
        gain = candidate.gain
        Q, R = candidate.weights.total()
        M = lmis.residual_sector(system, gain, fit.lipschitz)
        solver = lmis.chosen_solver(candidate.spec, system.size)
        return candidate.stages.get(
            "certificate",
            (fit, gain, Q, R, M, solver),
            lambda: lmis.certify(system, gain, Q, R, M, solver),
        )

    def lmis(self, design: Design[Blueprint]) -> dict[str, lmis.Lmi]:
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
    """Whether the terminal cost is a Lyapunov-Krasovskii functional. ``name`` is the LMI's."""
    Q, R = blueprint.weights.total()
    holds = lmis.pi_holds(blueprint.model.system, blueprint.gain, Q, R, blueprint.terminal_cost)
    return Check("krasovskii_decrease", holds, f"{name} ≺ 0, by its eigenvalues")


def inclusion_check(blueprint: Blueprint, with_residual: bool) -> Check:
    """Whether Z is invariant for the error dynamics, with or without the residual."""
    assert blueprint.tube is not None
    F = blueprint.model.system.split(blueprint.gain)[1]
    holds = blueprint.tube.invariant(F, blueprint.uncertainty.times(float(with_residual)).support)
    inclusion = "F Z ⊕ F_d Z ⊕ W̄ ⊆ Z" if with_residual else "F Z ⊕ F_d Z ⊆ Z"
    return Check("tube_inclusion", holds, f"{inclusion}, on {2 * len(blueprint.tube.q)} facets")
