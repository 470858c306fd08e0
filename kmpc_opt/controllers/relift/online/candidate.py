"""The records that one step's search passes around."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.runtime.rollout import Objective, Policy
from kmpc_opt.runtime.tube import SAFE, InitialSet, Verdict
from kmpc_opt.solvers import Status
from kmpc_opt.solvers.varying import VaryingSolution


@dataclass(frozen=True, eq=False, slots=True)
class StepProblem:
    """The optimal control problem of one step, in scaled units."""

    initial: InitialSet
    objective: Objective
    terminal: TerminalIngredients
    wanted: Array | None = None
    """The input that a safety filter was given."""
    pinned: bool = False
    """Whether the first input must be exactly the wanted one, and not only near it."""
    loss_margin: Array | None = None
    """Room to leave on each entry, beyond the tube, for samples that may be lost."""


@dataclass(eq=False, slots=True)
class SolvedQp:
    """One QP of the SQP, with its answer."""

    policy: Policy
    """It follows the plan that the QP was linearised along. The answer corrects its offsets."""
    limits: Array
    """The tightened limits, by side, stage and entry."""
    solution: VaryingSolution
    data: Array
    """The values of the Pyomo model's parameters."""
    damping: float
    curvature: Array
    """By stage and input. The square of each correction costs this times the damping."""

    @property
    def is_optimal(self) -> bool:
        return self.solution.status is Status.optimal


@dataclass(eq=False, slots=True)
class Candidate:
    """A policy with its plan and cost. ``Optimiser.certify`` gives it its verdict and its tube."""

    policy: Policy
    plan: Array
    cost: float
    qp: SolvedQp | None = None
    """The QP that proposed it."""
    verdict: Verdict = field(default_factory=Verdict)
    tube: Array = field(default_factory=lambda: np.zeros(0))
    """The centre and the radius, each by stage and entry."""
    fails_past_horizon: bool = False
    """Whether it is the tail alone, under the terminal law, that failed."""

    @property
    def certified(self) -> bool:
        return self.verdict.outcome == SAFE
