"""The reachable tube's offline part: a Riccati gain, and a robust terminal set."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint, against_nearer_limit
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline.audit import cost_check
from kmpc_opt.controllers.linear.offline.sets import (
    limits_on_history,
    terminal_factors,
    with_terminal,
)
from kmpc_opt.controllers.linear.scheme import LinearScheme
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.reach.model import build, coefficients_by_row
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes.stacked_loop import tube_by_source
from kmpc_opt.tubes.terminal import TerminalSet


class Reach(LinearScheme):
    """Constraint tightening by reachable sums, for any state and input delays."""

    name = "reach"
    quantities: ClassVar[Mapping[str, str]] = {
        **LinearScheme.quantities,
        "tube_radius": "the tightening [stage, signal]; signals are the states, then the inputs",
    }

    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> InfeasibleError:
        return diagnosis.not_stabilisable(problem, fit)

    def tightening(self, candidate: Candidate) -> Array:
        return candidate.least_tightening

    def terminal_cost(self, candidate: Candidate) -> Array:
        return candidate.cost_of_law

    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """The maximal robust admissible set of the region shrunk by ρ, under φ(ρ · region)."""
        blueprint = _without_idle_hinges(blueprint)
        rho = _terminal_radius(blueprint, TUNING.terminal_spare)
        return None if rho is None else self._with_terminal_set(blueprint, rho)

    def alternative(self, blueprint: Blueprint) -> Blueprint | None:
        """A larger ρ leaves less spare for ever, but more room for the tube at the plan's end."""
        rho = _terminal_radius(blueprint, TUNING.alternative_spare)
        if rho is None or rho == _terminal_radius(blueprint, TUNING.terminal_spare):
            return None
        return self._with_terminal_set(blueprint, rho)

    def _with_terminal_set(self, blueprint: Blueprint, rho: float) -> Blueprint | None:
        blueprint = replace(blueprint, terminal_bound=_bound_within(blueprint, rho))
        return with_terminal(blueprint, self.terminal_limits(blueprint, rho))

    def terminal_limits(self, blueprint: Blueprint, rho: float = 1.0) -> TerminalSet:
        margin = terminal_factors(blueprint) * blueprint.uncertainty.margin()
        return limits_on_history(blueprint, margin, rho)

    def checks(self, blueprint: Blueprint) -> list[Check]:
        return [cost_check(blueprint, blueprint.terminal_cost)]

    def build(self, blueprint: Blueprint, free_multipliers: bool) -> LinearInstance:
        return build(blueprint)


def _effects(blueprint: Blueprint) -> tuple[Array, Array]:
    """What a unit residual in each row, and the disturbances, take of each signal in the end."""
    frame = blueprint.model.frame
    system = blueprint.model.system
    unit_set = replace(blueprint.uncertainty, box=np.ones(system.size))
    taken = tube_by_source(frame.n, system, blueprint.gain, unit_set)
    return taken[:, : system.size], taken[:, system.size :].sum(axis=1)


def _bound_within(blueprint: Blueprint, rho: float) -> Array:
    """φ(ρ · 1), which bounds the residual while no signal is larger than ρ."""
    return blueprint.uncertainty.envelope(np.full(len(blueprint.model.channels), rho))


def _terminal_radius(blueprint: Blueprint, wanted: float) -> float | None:
    """The largest ρ that leaves that share of each limit spare, or else the one leaving most."""
    by_residual, by_disturbance = _effects(blueprint)
    radii = np.array(TUNING.terminal_radii)
    bounds = np.array([_bound_within(blueprint, rho) for rho in radii])
    frame = blueprint.model.frame
    half_widths = bounds @ by_residual.T + by_disturbance + blueprint.uncertainty.margin()
    taken = against_nearer_limit(frame, half_widths, blueprint.drift, radii[:, None])
    taken = terminal_factors(blueprint) * taken
    room = np.minimum(frame.room, radii[:, None])
    spare = (1 - taken / room).min(axis=1)
    if spare.max() < TUNING.least_spare:
        return None
    return float(radii[np.argmax(spare >= min(wanted, spare.max()))])


def _without_idle_hinges(blueprint: Blueprint) -> Blueprint:
    """Rows that barely reach any limit take their constant bound, which needs no variables.

    So do as many more as it takes to keep the online problem within its size.
    """
    by_residual, _ = _effects(blueprint)
    sets = blueprint.uncertainty
    room = blueprint.model.frame.room
    taken = (by_residual * sets.box / room[:, None]).max(axis=0)
    order = np.argsort(taken)
    idle = np.zeros(len(taken), dtype=bool)
    idle[order] = np.cumsum(taken[order]) <= TUNING.idle_usage
    phi = sets.envelope
    by_effect = order[::-1]
    coefficients = coefficients_by_row(blueprint) * (phi.rows_varying & ~idle)
    idle[by_effect] |= np.cumsum(coefficients[by_effect]) > TUNING.most_tube_coefficients
    envelope = Envelope(
        np.where(idle, sets.box, phi.offset), phi.slopes * ~idle[:, None, None], phi.knots
    )
    return replace(blueprint, uncertainty=replace(sets, envelope=envelope))
