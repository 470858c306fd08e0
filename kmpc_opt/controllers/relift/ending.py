"""How every policy ends: a steady state's linear law, and the box in which that holds for good."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.nominal import Policy
from kmpc_opt.controllers.relift.terms import expand, jacobian, new_point
from kmpc_opt.controllers.relift.tube import End, Hazards
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.tubes import riccati

ON_LIMIT = 1e-7
"""An input at rest this near its limit is on it. It may pass it by twice that, and is clipped."""

_NO_FEEDBACK = 1e200
_INFLATION = 1.001
"""A nonlinear model's terminal cost falls near the target only if it is a little too high."""
_PIECES = {1: 12, 2: 6}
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
        gain, offset = self.end.gain[None], self.offset(self.end.target)[None]
        return Policy(gain.repeat(horizon + 1, axis=0), offset.repeat(horizon + 1, axis=0))


class Tangent:
    """The model about a steady state: ξ⁺ = A ξ + B u, and what disturbs that.

    ``fine`` takes more time over the remainder.
    """

    def __init__(self, blueprint: ReliftBlueprint, steady: Array, fine: bool = False) -> None:
        self.blueprint, self.fine = blueprint, fine
        self.t = t = blueprint.lowered.terms
        self.point, both = new_point(t), t.size + t.m
        self.point.v[:both] = blueprint.at_rest(steady)
        expand(t, self.point)
        self.J, rows = jacobian(t, self.point), self.point.v[-t.rows :]
        self.target = np.r_[self.point.v[:both], rows[t.n :]]
        # A steady state that is not quite one drifts, like one more residual.
        self.residual = blueprint.hazards.residual.copy()
        self.residual[: t.n] += np.abs(rows[: t.n] - steady[: t.n])
        self._boxed = (np.abs(self.J) * (t.column < 0))[:, t.channels :]
        self._step = np.vstack(
            [self.J[: t.n], np.eye(t.channels, self.J.shape[1])[t.source[t.n :]]]
        )
        # Gains and costs know nothing of the earlier disturbances.
        self.A = self._step[:, : t.size] * (np.arange(t.size) < t.seen)
        self.B = self._step[:, t.size : both]

    def gain(self, law: Array) -> Array | None:
        """The Riccati gain of these weights by entry, if it is stable."""
        size, m = self.t.size, self.t.m
        gain, free = np.zeros((m, size)), law[size : size + m] < _NO_FEEDBACK
        if not np.isfinite(self.J).all():
            return None
        if free.any():
            W, B, inputs = self._weighing(law), self.B[:, free], size + np.flatnonzero(free)
            # An output's weight couples ξ and u. A first feedback takes the coupling out.
            first = -np.linalg.solve(R := W[np.ix_(inputs, inputs)], W[inputs, :size])
            Q = W[:size, :size] + W[:size, inputs] @ first
            found = riccati.riccati_gain(_plain(self.A + B @ first, B), Q, R)
            if found is None:
                return None
            gain[free] = first + found
        return gain if spectral_radius(self.A + self.B @ gain) < 1 - 1e-9 else None

    def cost(self, gain: Array, weights: Array) -> Array:
        signals = np.vstack([np.eye(self.t.size), gain])
        return _lyapunov(self.A + self.B @ gain, signals.T @ self._weighing(weights) @ signals)

    def _weighing(self, weights: Array) -> Array:
        """The matrix on (ξ, u) of weights by slot, or by entry."""
        t, both = self.t, self.t.size + self.t.m
        rows = np.vstack([np.eye(both), self.J[t.n :, :both]])[: len(weights)]
        return rows.T * np.where(weights < _NO_FEEDBACK, weights, 0.0) @ rows

    def loop(self, gain: Array) -> tuple[Array, Array, Array, Array]:
        """F, E, C and G in ξ⁺ = F ξ + E d and entries = C ξ + G d, for d as ``sources`` gives."""
        t, both = self.t, self.t.size + self.t.m
        signals = np.vstack([np.eye(t.size), gain])
        C = np.vstack([signals, self.J[t.n :, :both] @ signals])
        entering = np.hstack([np.eye(t.rows), self.J[:, t.apart]])
        E = np.hstack(
            [np.eye(t.size, t.rows) * (np.arange(t.rows) < t.n), self._step[:, t.apart], self.B]
        )
        jitter = np.vstack([np.eye(both)[:, t.size :], self.J[t.n :, t.size : both]])
        G = np.hstack([np.pad(entering[t.n :], ((both, 0), (0, 0))), jitter])
        return self._step[:, : t.size] + self.B @ gain, E, C, G

    def sources(self, gain: Array, box: Array) -> Array:
        """While the entries stay in the box: the half-widths of each row's residual and remainder,
        of each place that is kept apart, and of what the sensor's noise adds to each input.
        """
        t, width, spread = self.t, self.point.width, self.blueprint.signal_spread
        width[: t.size + t.m], width[t.size + t.m : t.channels] = box[: t.size + t.m], spread
        expand(t, self.point)
        rows = self._boxed @ width[t.channels :]
        if self.fine:
            rows = np.fmin(rows, self._in_pieces())
        jitter = np.abs(gain) @ self.blueprint.hazards.noise
        return np.concatenate((self.residual + rows, width[t.apart], jitter))

    def _in_pieces(self) -> Array:
        """The remainder of each row that bends along few channels, on a grid of small boxes.

        Node by node, errors that cancel are added up, as in x/(1 + x¹⁰). On a box a sixth as wide
        they are 36 times smaller, and the rest is the row's own departure from its tangent.
        """
        t, home, piece = self.t, self.point, new_point(self.t)
        found, channels = np.full(t.rows, np.inf), slice(t.channels)
        for bent, rows in self.blueprint.lowered.bends.items():
            count, worst = _PIECES[len(bent)], np.zeros(len(rows))
            piece.width[channels] = home.width[channels]
            piece.width[[*bent]] /= count
            for place in itertools.product(np.arange(1 - count, count, 2), repeat=len(bent)):
                piece.v[channels] = home.v[channels]
                piece.v[[*bent]] += piece.width[[*bent]] * place
                expand(t, piece)
                J, slopes = jacobian(t, piece)[rows], self.J[rows, channels]
                off = (piece.v - home.v)[-t.rows :][rows] - slopes @ (piece.v - home.v)[channels]
                J[:, channels] -= slopes
                worst = np.maximum(worst, np.abs(off) + np.abs(J) @ piece.width)
            found[rows] = worst
        return found


def ending_at(blueprint: ReliftBlueprint, steady: Array, effort: float = 1.0) -> Ending | None:
    """None if no linear law is stable there. ``effort`` multiplies the weights of the inputs.

    An input that rests on its limit gets no feedback, if the others can do without it. Its
    feedback is one-sided, which is never enough for an unstable plant.
    """
    tangent, hazards = Tangent(blueprint, steady), blueprint.hazards
    t, target = tangent.t, tangent.target
    resting = np.minimum(hazards.upper - target, target - hazards.lower) <= ON_LIMIT
    resting[: t.size] = resting[t.size + t.m :] = False
    if resting.any():
        slack = 2 * ON_LIMIT * resting
        hazards = hazards._replace(lower=hazards.lower - slack, upper=hazards.upper + slack)
    usual = blueprint.entry_law.copy()
    usual[t.size : t.size + t.m] *= effort
    laws = [np.where(resting, _NO_FEEDBACK, usual)]
    if resting.any() and spectral_radius(tangent.A) <= 1 + 1e-6:
        laws.append(usual)
    for law in laws:
        if (gain := tangent.gain(law)) is not None:
            break
    else:
        return None
    with np.errstate(all="ignore"):
        end, settled = _end(tangent, gain, hazards)
        if not end.rho and blueprint.lowered.bends:
            tangent.fine = True
            end, settled = _end(tangent, gain, hazards)
    terminal = tangent.cost(gain, blueprint.stage_weights)
    terminal *= _INFLATION if blueprint.lowered.curved.any() else 1.0
    return Ending(
        steady, end, hazards, law, tangent.cost(gain, law), terminal, settled, tangent.fine
    )


def _end(tangent: Tangent, gain: Array, hazards: Hazards) -> tuple[End, Array]:
    """The largest ρ, to within a third, for which box ≥ the reachable sum + ρ · reach."""
    target, (F, E, C, G) = tangent.target, tangent.loop(gain)
    room = np.minimum(hazards.upper - target, target - hazards.lower)
    scaled = C / np.clip(room, 0.02, 1.0)[:, None]
    root = _lyapunov_root(F, scaled)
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
    rho, found = most, None
    while box is not None and found is None and rho > _SMALLEST_RHO * most:
        found = grown(rho, settled)[1]
        rho *= 0.7 if found is None else 1.0
    rho, box = (0.0, np.zeros(len(room))) if found is None else (float(rho), found)
    sums, box = summed(table, box), np.where(curved, box, np.inf)
    return End(target, gain, tangent.point.gradient, root, reach, sums, box, rho), settled


def _lyapunov_root(F: Array, C: Array) -> Array:
    """The triangular root of P = Fᵀ P F + Cᵀ C. Forming P loses it for a plant of high order."""
    root: Any = C
    power = F
    for _ in range(60):
        root, power = np.linalg.qr(np.vstack([root, root @ power]), mode="r"), power @ power
        if np.abs(power).max() < 1e-10:
            break
    for _ in range(40):  # Single steps mend what squaring lost.
        if np.linalg.norm(root @ F @ np.linalg.inv(root), 2) <= 1:
            break
        for _ in range(25):
            root = np.linalg.qr(np.vstack([C, root @ F]), mode="r")
    return np.ascontiguousarray(root)


def _reachable_sums(
    F: Array, E: Array, C: Array, root: Array, inverse: Array, reach: Array
) -> Array:
    """Σ_{i<j} |C Fⁱ E| for the first few j, and last a bound for all j."""
    moved, power = E, F
    while True:
        shrink = np.linalg.norm(root @ power @ inverse)
        if shrink < 1e-3 or len(C) * moved.shape[1] > _MOST_RESPONSES:
            break
        moved, power = np.hstack([moved, power @ moved]), power @ power
    terms = np.abs(C @ moved).reshape(len(C), -1, E.shape[1]).swapaxes(0, 1)
    # Each later stretch of as many steps is smaller in the norm of P by the factor ``shrink``.
    norms = np.linalg.norm(root @ moved, axis=0).reshape(-1, E.shape[1]).sum(axis=0)
    rest = np.outer(reach, norms) * (shrink / (1 - shrink) if shrink < 1 else np.inf)
    whole = terms.sum(axis=0) + rest
    return np.concatenate([0 * terms[:1], terms[:_TABULATED].cumsum(axis=0), whole[None]])


def _lyapunov(F: Array, Q: Array) -> Array:
    return riccati.cost_to_go(_plain(F, F[:, :0]), F[:0], Q, np.zeros((0, 0)))


def _plain(A: Array, B: Array) -> DelayedSystem:
    return DelayedSystem((0,), (0,), A[None], B[None])
