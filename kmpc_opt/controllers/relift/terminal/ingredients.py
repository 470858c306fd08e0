"""How every policy ends: a steady state's linear law, and the box in which that holds for good."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.terminal.linearisation import NO_FEEDBACK, Tangent
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.tube import End, Hazards
from kmpc_opt.tubes.lyapunov import lyapunov_root, twice_as_far

ON_LIMIT = 1e-7
"""An input at rest this near its limit is on it. It may pass it by twice that, and is clipped."""

_INFLATION = 1.001
"""A nonlinear model's terminal cost falls near the target only if it is a little too high."""
_TABULATED = 64
_MOST_RESPONSES = 20_000_000
_SMALLEST_RHO = 1e-4


@dataclass(frozen=True, eq=False)
class Ending:
    """``steady`` holds the states and inputs. ``law`` and ``law_cost`` start each Riccati sweep.

    ``settled`` is what the tube takes of each entry in the long run. If it takes too much, or grows
    without end, then ``end.rho`` is zero, and no policy can end here.
    """

    steady: Array
    end: End
    hazards: Hazards
    law: Array
    law_cost: Array
    terminal: Array
    settled: Array
    fine: bool

    @property
    def holds(self) -> bool:
        return self.end.rho > 0

    @property
    def room(self) -> Array:
        return np.minimum(
            self.hazards.upper - self.end.target, self.end.target - self.hazards.lower
        )

    @cached_property
    def pressure(self) -> Array:
        """A terminal cost of the usual size, on how much of its room the linear law takes."""
        P = self.end.root.T @ self.end.root
        return P * (self.terminal.trace() / P.trace())

    def offset(self, target: Array) -> Array:
        """Of the linear law about this (ξ, u)."""
        m, size = self.end.gain.shape
        return target[size : size + m] - self.end.gain @ target[:size]

    def policy(self, horizon: int) -> Policy:
        """The linear law at every stage."""
        gain = self.end.gain[None]
        offset = self.offset(self.end.target)[None]
        return Policy(gain.repeat(horizon + 1, axis=0), offset.repeat(horizon + 1, axis=0))


def ending_at(blueprint: ReliftBlueprint, steady: Array, effort: float = 1.0) -> Ending | None:
    """None if no linear law is stable there. ``effort`` multiplies the weights of the inputs.

    An input that rests on its limit gets no feedback, if the others can do without it. Its
    feedback is one-sided, which is never enough for an unstable plant.
    """
    tangent = Tangent(blueprint, steady)
    hazards = blueprint.hazards
    t = tangent.t
    target = tangent.target
    resting = np.minimum(hazards.upper - target, target - hazards.lower) <= ON_LIMIT
    resting[: t.size] = resting[t.size + t.m :] = False
    if resting.any():
        slack = 2 * ON_LIMIT * resting
        hazards = hazards._replace(lower=hazards.lower - slack, upper=hazards.upper + slack)
    usual = blueprint.entry_law.copy()
    usual[t.size : t.size + t.m] *= effort
    laws = [np.where(resting, NO_FEEDBACK, usual)]
    if resting.any() and spectral_radius(tangent.A) <= 1 + 1e-6:
        laws.append(usual)
    for law in laws:
        if (gain := tangent.gain(law)) is not None:
            break
    else:
        return None
    with np.errstate(all="ignore"):
        terminal = tangent.cost(gain, blueprint.stage_weights)
        law_cost = tangent.cost(gain, law)
        if not np.isfinite(terminal + law_cost).all():  # Rounding made the law seem stable.
            return None
        end, settled = _end(tangent, gain, hazards)
        if not end.rho and blueprint.lowered.bends:
            tangent.fine = True
            end, settled = _end(tangent, gain, hazards)
    terminal *= _INFLATION if blueprint.lowered.curved.any() else 1.0
    return Ending(steady, end, hazards, law, law_cost, terminal, settled, tangent.fine)


def _end(tangent: Tangent, gain: Array, hazards: Hazards) -> tuple[End, Array]:
    """The largest ρ, to within a third, for which box ≥ the reachable sum + ρ · reach."""
    target = tangent.target
    (F, E, C, G) = tangent.loop(gain)
    room = np.minimum(hazards.upper - target, target - hazards.lower)
    scaled = C / np.clip(room, 0.02, 1.0)[:, None]
    root = lyapunov_root(F, scaled)
    inverse = np.linalg.inv(root)
    reach = np.linalg.norm(C @ inverse, axis=1)
    table = np.abs(G) + _reachable_sums(F, E, C, root, inverse, reach)
    curved = np.zeros(len(C), dtype=bool)
    both = tangent.t.size + tangent.t.m
    curved[:both] = tangent.blueprint.lowered.curved[:both]

    def summed(rows: Array, box: Array) -> Array:
        return rows @ tangent.sources(gain, box) + hazards.margins[-1]

    def grown(rho: float, sums: Array) -> tuple[Array, Array | None]:
        """The reachable sum at the least fixed point, and its box; or where that breaks a limit."""
        for _ in range(60):
            box = 1.01 * (sums + rho * reach)
            sums = summed(table[-1], box)
            if not (hazards.factors * sums + rho * reach <= room).all():
                break
            if (sums + rho * reach <= box)[curved].all():
                return sums, box
        return sums, None

    settled, box = grown(0.0, summed(table[-1], np.zeros(len(room))))
    most = 0.97 * np.where(reach > 0, (room - hazards.factors * settled) / reach, np.inf).min()
    rho = most
    found = None
    while box is not None and found is None and rho > _SMALLEST_RHO * most:
        found = grown(rho, settled)[1]
        rho *= 0.7 if found is None else 1.0
    rho, box = (0.0, np.zeros(len(room))) if found is None else (float(rho), found)
    sums = summed(table, box)
    box = np.where(curved, box, np.inf)
    return End(target, gain, tangent.point.gradient, root, reach, sums, box, rho), settled


def _reachable_sums(
    F: Array, E: Array, C: Array, root: Array, inverse: Array, reach: Array
) -> Array:
    """Σ_{i<j} |C Fⁱ E| for the first few j, and last a bound for all j."""
    moved = E
    power = F
    while True:
        shrink = np.linalg.norm(root @ power @ inverse)
        if shrink < 1e-3 or len(C) * moved.shape[1] > _MOST_RESPONSES:
            break
        moved, power = twice_as_far(F, moved, power, moved.shape[1] // E.shape[1])
    terms = np.abs(C @ moved).reshape(len(C), -1, E.shape[1]).swapaxes(0, 1)
    # Each later stretch of as many steps is smaller in the norm of P by the factor ``shrink``.
    norms = np.linalg.norm(root @ moved, axis=0).reshape(-1, E.shape[1]).sum(axis=0)
    rest = np.outer(reach, norms) * (shrink / (1 - shrink) if shrink < 1 else np.inf)
    whole = terms.sum(axis=0) + rest
    return np.concatenate([0 * terms[:1], terms[:_TABULATED].cumsum(axis=0), whole[None]])
