"""The reachable tube's offline part: a Riccati gain, and a robust terminal set."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.linear import diagnosis
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.controllers.linear.offline.candidates import Candidate
from kmpc_opt.controllers.linear.offline.sets import (
    limits_on_history,
    terminal_factors,
    with_terminal,
)
from kmpc_opt.controllers.linear.scheme import LinearScheme
from kmpc_opt.controllers.reach.model import build
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.problem.problem import Problem
from kmpc_opt.tubes.stacked_loop import cost_to_go, lyapunov_holds, tube_by_source
from kmpc_opt.tubes.terminal import TerminalSet

_SHRINKINGS = np.r_[np.linspace(1, 0.1, 19), np.geomspace(0.08, 0.01, 5)]
_SPARE = 0.15
_LITTLE_SPARE = 0.05
"""The share of each limit that the terminal set should have left over, and its alternative."""
_NEGLIGIBLE = 0.01


class Reach(LinearScheme):
    name = "reach"
    quantities: ClassVar[Mapping[str, str]] = {
        **LinearScheme.quantities,
        "tube_radius": "the tightening [stage, signal]; signals are the states, then the inputs",
    }

    def without_candidates(self, problem: Problem, fit: Fit, stabilised: bool) -> Exception:
        return diagnosis.not_stabilisable(problem, fit)

    def tightening(self, candidate: Candidate) -> Array:
        return candidate.least_tightening

    def terminal_cost(self, candidate: Candidate) -> Array:
        system = candidate.fit.model.system
        return cost_to_go(system, candidate.gain, *candidate.weights.total())

    def complete(self, blueprint: Blueprint) -> Blueprint | None:
        """The maximal robust admissible set of the region shrunk by ρ, under φ(ρ · region)."""
        blueprint = _without_idle_hinges(blueprint)
        rho = _shrinking(blueprint, _SPARE)
        return None if rho is None else self._ending_within(blueprint, rho)

    def alternative(self, blueprint: Blueprint) -> Blueprint | None:
        """A larger ρ leaves less spare for ever, but more room for the tube at the plan's end."""
        rho = _shrinking(blueprint, _LITTLE_SPARE)
        if rho is None or rho == _shrinking(blueprint, _SPARE):
            return None
        return self._ending_within(blueprint, rho)

    def _ending_within(self, blueprint: Blueprint, rho: float) -> Blueprint | None:
        blueprint = replace(blueprint, terminal_bound=_bound_within(blueprint, rho))
        return with_terminal(blueprint, self.terminal_limits(blueprint, rho))

    def terminal_limits(self, blueprint: Blueprint, rho: float = 1.0) -> TerminalSet:
        margin = terminal_factors(blueprint) * blueprint.uncertainty.margin()
        return limits_on_history(blueprint, margin, rho)

    def checks(self, blueprint: Blueprint) -> list[Check]:
        parts = blueprint.model.system, blueprint.gain, *blueprint.weights.total()
        holds = lyapunov_holds(*parts, blueprint.terminal_cost)
        return [Check("terminal_cost", holds, "the Lyapunov equation on the stacked history")]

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
    return blueprint.uncertainty.envelope(np.full(len(blueprint.model.channels), rho))


def _shrinking(blueprint: Blueprint, wanted: float) -> float | None:
    """The largest ρ that leaves that share of each limit spare, or else the one leaving most."""
    gains, by_disturbance = _effects(blueprint)
    bounds = np.array([_bound_within(blueprint, rho) for rho in _SHRINKINGS])
    taken = terminal_factors(blueprint) * (
        bounds @ gains.T + by_disturbance + blueprint.uncertainty.margin()
    )
    room = np.clip(blueprint.model.frame.room, 1e-12, _SHRINKINGS[:, None])
    spare = (1 - taken / room).min(axis=1)
    if spare.max() < 0.005:
        return None
    return float(_SHRINKINGS[np.argmax(spare >= min(wanted, spare.max()))])


def _without_idle_hinges(blueprint: Blueprint) -> Blueprint:
    """Rows that barely reach any limit take their constant bound, which needs no variables."""
    gains, _ = _effects(blueprint)
    sets = blueprint.uncertainty
    room = np.maximum(blueprint.model.frame.room, 1e-12)
    taken = (gains * sets.box / room[:, None]).max(axis=0)
    order = np.argsort(taken)
    idle = np.zeros(len(taken), dtype=bool)
    idle[order] = np.cumsum(taken[order]) <= _NEGLIGIBLE
    phi = sets.envelope
    envelope = Envelope(
        np.where(idle, sets.box, phi.offset), phi.slopes * ~idle[:, None, None], phi.knots
    )
    return replace(blueprint, uncertainty=replace(sets, envelope=envelope))
