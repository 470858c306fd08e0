"""The points at which the linear controllers differ.

The search, the diagnoses and the audit are written against this class alone. ``scheme.py`` joins
them into a whole controller.
"""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import replace
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.design import Scheme
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.problem.problem import Problem
from kmpc_opt.problem.schema import Spec
from kmpc_opt.registry import KINDS
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.tubes.terminal import TerminalSet
from kmpc_opt.tubes.tube import Tube
from kmpc_opt.tubes.weights import Weights, scaled_weights


class LinearVariant(Scheme[Blueprint]):
    """One kind of tube on a lifted linear model. The methods come in the order of their use."""

    varying: ClassVar[bool] = True
    """Whether it can use the state-dependent bound φ."""
    symmetric: ClassVar[bool] = False
    """Whether its tube must cover a one-sided disturbance on both sides."""

    def usable(self, problem: Problem, fits: tuple[Fit, ...]) -> tuple[Fit, ...]:
        """The fits that it can take. If there are none, InfeasibleError says why."""
        return fits

    def least_coefficients(self, system: DelayedSystem) -> int:
        """In each stage of its online problem: those of the model, and of the feedback."""
        model = np.count_nonzero(system.A) + np.count_nonzero(system.B)
        return int(model) + system.m * system.stacked_size

    def weights(self, problem: Problem, model: KoopmanModel) -> Weights:
        """The weights of its stage cost, in scaled units."""
        frame = model.frame
        cost = StageCost.of(problem, frame, Outputs.of(problem, frame))
        on_moves = np.zeros(frame.m)
        moved = [frame.inputs.index(name) for name in problem.spec.moved_inputs]
        on_moves[moved] = cost.weights[np.array(cost.term) == "move_cost"]
        return scaled_weights(problem.spec, model, cost.weights[: len(frame.names)], on_moves)

    @abstractmethod
    def tightening(self, candidate: Candidate) -> Array:
        """What its tube takes of each signal at scale 1, under the constant bound."""

    def usage(self, candidate: Candidate) -> float:
        """The greatest share of any signal's room that this tightening takes."""
        return float(candidate.shares_of_room(self.tightening(candidate)).max())

    @abstractmethod
    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> InfeasibleError:
        """Why no gain and tube were found. ``stabilised`` tells whether a gain was."""

    def blueprint(self, candidate: Candidate, scale: float) -> Blueprint | None:
        """The controller's sets at that scale, or None if they leave no room."""
        constant = not candidate.bounds.envelope.slopes.any()
        if constant and scale * candidate.least_usage >= 1:
            return None
        terminal_cost = self.terminal_cost(candidate)
        if terminal_cost is None:
            return None
        at_scale_one = Blueprint(
            kind=self.name,
            horizon=candidate.spec.controller.horizon,
            model=candidate.fit.model,
            weights=candidate.weights,
            gain=candidate.gain,
            terminal_cost=terminal_cost,
            uncertainty=candidate.uncertainty,
            tube=self.tube(candidate),
            applied_cost=self.applied_cost(candidate),
        )
        return self.rescaled(at_scale_one, scale, self.reserve(candidate.spec))

    @abstractmethod
    def terminal_cost(self, candidate: Candidate) -> Array | None:
        """The weight on the last stacked history, or None if none was found."""

    def applied_cost(self, candidate: Candidate) -> Array | None:
        """The same for the applied inputs, where moves are priced and those are not the plan's."""
        return None

    def tube(self, candidate: Candidate) -> Tube | None:
        """The cross-section Z at scale 1, if it has one."""
        return None

    def reserve(self, spec: Spec) -> float:
        """The share of each signal's room that the tube must leave to the nominal plan."""
        return 0.0

    def rescaled(self, blueprint: Blueprint, factor: float, reserve: float) -> Blueprint | None:
        """The same controller for uncertainty sets that are ``factor`` times as large."""
        return self.complete(replace(blueprint, uncertainty=blueprint.uncertainty.times(factor)))

    @abstractmethod
    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """The blueprint with its terminal set, or None if its sets leave no room."""

    @abstractmethod
    def terminal_limits(self, blueprint: Blueprint) -> TerminalSet:
        """The limits that the linear law must keep, as rows on the stacked history."""

    def alternative(self, blueprint: Blueprint) -> Blueprint | None:
        """The same with another terminal set, which may suit the start better."""
        return None

    @abstractmethod
    def build(self, blueprint: Blueprint, free_multipliers: bool) -> LinearInstance:
        """The Pyomo model of its online problem. Call it through ``formulate``."""

    @abstractmethod
    def checks(self, blueprint: Blueprint) -> list[Check]:
        """The checks of its terminal cost and its tube."""

    def certify(self, candidate: Candidate) -> bool | None:
        """Whether the plant itself converges to the set-point, or None where that is not asked."""
        return None


def variant_of(blueprint: Blueprint) -> LinearVariant:
    """The controller that a blueprint was made for."""
    return KINDS[blueprint.kind].scheme


def formulate(blueprint: Blueprint, multipliers: str = "fixed") -> LinearInstance:
    """A new Pyomo model for a blueprint. ``multipliers`` matters only to a model that has some."""
    with modelling():
        return variant_of(blueprint).build(blueprint, multipliers == "free")
