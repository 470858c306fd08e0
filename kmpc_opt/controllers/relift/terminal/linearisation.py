"""The model about a steady state: its linear law, and what disturbs that."""

from __future__ import annotations

import itertools

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.tape import expand, jacobian, new_point
from kmpc_opt.tubes.lyapunov import lyapunov
from kmpc_opt.tubes.riccati import riccati_gain

NO_FEEDBACK = 1e200
"""The weight of an input that is to get no feedback."""
_PIECES = {1: 12, 2: 6}


class Tangent:
    """ξ⁺ = A ξ + B u. ``fine`` takes more time over the remainder."""

    def __init__(self, blueprint: ReliftBlueprint, steady: Array, fine: bool = False) -> None:
        self.blueprint = blueprint
        self.fine = fine
        self.t = t = blueprint.lowered.terms
        self.point = new_point(t)
        both = t.size + t.m
        self.point.v[:both] = blueprint.at_rest(steady)
        expand(t, self.point)
        self.J = jacobian(t, self.point)
        rows = self.point.v[-t.rows :]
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
        size = self.t.size
        m = self.t.m
        gain = np.zeros((m, size))
        free = law[size : size + m] < NO_FEEDBACK
        if not np.isfinite(self.J).all():
            return None
        if free.any():
            W = self._weighing(law)
            B = self.B[:, free]
            inputs = size + np.flatnonzero(free)
            # An output's weight couples ξ and u. A first feedback takes the coupling out.
            first = -np.linalg.solve(R := W[np.ix_(inputs, inputs)], W[inputs, :size])
            Q = W[:size, :size] + W[:size, inputs] @ first
            found = riccati_gain(self.A + B @ first, B, Q, R)
            if found is None:
                return None
            gain[free] = first + found
        return gain if spectral_radius(self.A + self.B @ gain) < 1 - 1e-9 else None

    def cost(self, gain: Array, weights: Array) -> Array:
        signals = np.vstack([np.eye(self.t.size), gain])
        return lyapunov(self.A + self.B @ gain, signals.T @ self._weighing(weights) @ signals)

    def _weighing(self, weights: Array) -> Array:
        """The matrix on (ξ, u) of weights by slot, or by entry."""
        t = self.t
        both = self.t.size + self.t.m
        rows = np.vstack([np.eye(both), self.J[t.n :, :both]])[: len(weights)]
        return rows.T * np.where(weights < NO_FEEDBACK, weights, 0.0) @ rows

    def loop(self, gain: Array) -> tuple[Array, Array, Array, Array]:
        """F, E, C and G in ξ⁺ = F ξ + E d and entries = C ξ + G d, for d as ``sources`` gives."""
        t = self.t
        both = self.t.size + self.t.m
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
        t = self.t
        width = self.point.width
        spread = self.blueprint.signal_spread
        width[: t.size + t.m] = box[: t.size + t.m]
        width[t.size + t.m : t.channels] = spread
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
        t = self.t
        home = self.point
        piece = new_point(self.t)
        found = np.full(t.rows, np.inf)
        channels = slice(t.channels)
        for bent, rows in self.blueprint.lowered.bends.items():
            count = _PIECES[len(bent)]
            worst = np.zeros(len(rows))
            piece.width[channels] = home.width[channels]
            piece.width[[*bent]] /= count
            for place in itertools.product(np.arange(1 - count, count, 2), repeat=len(bent)):
                piece.v[channels] = home.v[channels]
                piece.v[[*bent]] += piece.width[[*bent]] * place
                expand(t, piece)
                J = jacobian(t, piece)[rows]
                slopes = self.J[rows, channels]
                off = (piece.v - home.v)[-t.rows :][rows] - slopes @ (piece.v - home.v)[channels]
                J[:, channels] -= slopes
                worst = np.maximum(worst, np.abs(off) + np.abs(J) @ piece.width)
            found[rows] = worst
        return found
