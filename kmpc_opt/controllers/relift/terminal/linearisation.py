"""The model about a steady state: its LQR law, and what disturbs that loop."""

from __future__ import annotations

import itertools

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.model.lowering import Point
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.tubes.lyapunov import lyapunov
from kmpc_opt.tubes.riccati import riccati_gain

NO_FEEDBACK = 1e200
"""The weight of an input that is to get no feedback."""
_STABLE = 1 - 1e-9
"""A spectral radius below this is no rounded 1."""


class Linearisation:
    """ξ⁺ = A ξ + B u, in departures from ``target``. ``fine`` bounds the remainder on a grid.

    The disturbances are at zero, or if ``centred`` at the middle of their ranges.
    """

    def __init__(
        self, blueprint: ReliftBlueprint, steady: Array, fine: bool = False, centred: bool = False
    ) -> None:
        self.blueprint = blueprint
        self.fine = fine
        self._tape = tape = blueprint.tape
        self._slots = slots = blueprint.inputs.stop
        self.steady = steady
        self._point = point = Point(blueprint.lowered)
        self.stage = point.stage
        point.value[:slots] = blueprint.at_rest(steady)
        point.value[slots : tape.channels] = centred * blueprint.signal_centre
        rows = point.expand().rows
        self.target = np.r_[self.stage.value[:slots], rows[tape.n :]]
        self._J = J = point.jacobian()
        # A steady state that is not quite one drifts, which counts as one more residual.
        self._residual = blueprint.error_bounds.residual.copy()
        self.drift = rows[: tape.n] - steady[: tape.n]
        self._residual[: tape.n] += np.abs(self.drift)
        self._boxed_errors = (np.abs(J) * (tape.shared_index < 0))[:, tape.channels :]
        copies = np.eye(tape.channels, J.shape[1])[tape.source[tape.n :]]
        self._step = np.vstack([J[: tape.n], copies])
        # Gains and costs cannot read the earlier disturbances that no measurement gives away.
        self.A = self._step[:, : tape.size] * (np.arange(tape.size) < tape.first_unknown)
        self.B = self._step[:, blueprint.inputs]

    def gain(self, weights: Array) -> Array | None:
        """The LQR gain of these weights by entry, if it is stable."""
        size = self._tape.size
        gain = np.zeros((self._tape.m, size))
        acting = weights[self.blueprint.inputs] < NO_FEEDBACK
        if not np.isfinite(self._J).all():
            return None
        if acting.any():
            W = self.weight_matrix(weights)
            inputs = size + np.flatnonzero(acting)
            B = self.B[:, acting]
            R = W[np.ix_(inputs, inputs)]
            # An output's weight couples ξ and u. A first feedback takes that cross term out.
            decoupling = -np.linalg.solve(R, W[inputs, :size])
            Q = W[:size, :size] + W[:size, inputs] @ decoupling
            found = riccati_gain(self.A + B @ decoupling, B, Q, R)
            if found is None:
                return None
            gain[acting] = decoupling + found
        return gain if spectral_radius(self.A + self.B @ gain) < _STABLE else None

    def cost_to_go(self, gain: Array, weights: Array) -> Array:
        """The matrix of the linear law's cost over all time, under these weights."""
        signals = np.vstack([np.eye(self._tape.size), gain])
        return lyapunov(self.A + self.B @ gain, signals.T @ self.weight_matrix(weights) @ signals)

    def sum_of_departures(self, gain: Array) -> Array:
        """The matrix from ξ to each entry's departure, summed over all time under this gain."""
        F, _, C, _ = self.loop(gain)
        return np.linalg.solve(np.eye(len(F)) - F.T, C.T).T

    def weight_matrix(self, weights: Array) -> Array:
        """The matrix on (ξ, u) of weights by entry."""
        outputs = self._J[self._tape.n :, : self._slots]
        rows = np.vstack([np.eye(self._slots), outputs])
        return rows.T * np.where(weights < NO_FEEDBACK, weights, 0.0) @ rows

    def loop(self, gain: Array) -> tuple[Array, Array, Array, Array]:
        """F, E, C and G in ξ⁺ = F ξ + E d and entries = C ξ + G d, for d as ``sources`` gives."""
        tape = self._tape
        slots = self._slots
        outputs = self._J[tape.n :]
        signals = np.vstack([np.eye(tape.size), gain])
        F = self._step[:, : tape.size] + self.B @ gain
        C = np.vstack([signals, outputs[:, :slots] @ signals])
        residuals = np.eye(tape.size, tape.rows) * (np.arange(tape.rows) < tape.n)
        E = np.hstack([residuals, self._step[:, tape.shared], self.B])
        into_outputs = np.hstack([np.eye(tape.rows)[tape.n :], outputs[:, tape.shared]])
        input_noise = np.vstack([np.eye(slots), outputs[:, :slots]])[:, tape.size :]
        G = np.hstack([np.pad(into_outputs, ((slots, 0), (0, 0))), input_noise])
        return F, E, C, G

    def sources(self, gain: Array, box: Array) -> Array:
        """The half-widths of all that disturbs the loop, while the entries stay in the box.

        They are each row's residual and remainder, each shared place of the tape, and what the
        sensor's noise adds to each input.
        """
        tape = self._tape
        width = self.stage.width
        width[: self._slots] = box[: self._slots]
        width[self._slots : tape.channels] = self.blueprint.signal_bound
        self._point.expand()
        remainder = self._boxed_errors @ width[tape.channels :]
        if self.fine:
            remainder = np.fmin(remainder, self._remainder_in_pieces())
        input_noise = np.abs(gain) @ self.blueprint.error_bounds.noise
        return np.concatenate((self._residual + remainder, width[tape.shared], input_noise))

    def _remainder_in_pieces(self) -> Array:
        """The remainder of each row that bends along few channels, on a grid of small boxes.

        Node by node, errors that cancel are added up, as in x/(1 + x¹⁰). On a box a sixth as wide
        they are 36 times smaller, and the rest is the row's own departure from its tangent.
        """
        tape = self._tape
        whole = self.stage
        piece = Point(self.blueprint.lowered)
        channels = slice(tape.channels)
        remainder = np.full(tape.rows, np.inf)
        for bent, rows in self.blueprint.lowered.bent_rows.items():
            count = TUNING.terminal.pieces[len(bent) - 1]
            slopes = self._J[rows, channels]
            piece.width[channels] = whole.width[channels]
            piece.width[[*bent]] /= count
            worst = np.zeros(len(rows))
            for position in itertools.product(np.arange(1 - count, count, 2), repeat=len(bent)):
                piece.value[channels] = whole.value[channels]
                piece.value[[*bent]] += piece.width[[*bent]] * position
                piece.expand()
                moved = piece.value - whole.value
                at_centre = moved[-tape.rows :][rows] - slopes @ moved[channels]
                within = piece.jacobian()[rows]
                within[:, channels] -= slopes
                worst = np.maximum(worst, np.abs(at_centre) + np.abs(within) @ piece.width)
            remainder[rows] = worst
        return remainder
