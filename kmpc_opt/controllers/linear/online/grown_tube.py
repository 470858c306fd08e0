"""Whether a policy keeps the limits for ever, from a history that is known only within a box.

The policy is u = K ξ̃ + c_l, where ξ̃ is the remembered history and |ξ - ξ̃| ≤ blur. Later samples
are taken to arrive. All is in scaled units, and docs/proofs.md has the argument.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import solve_discrete_lyapunov

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.solvers.program import TOLERANCE
from kmpc_opt.tubes.terminal import FAR

_MOST_STAGES = 3000
_UNKNOWN = 1e6


class GrownTube:
    """The ``rows`` on (ξ, u) are the channels that φ reads, and then the present inputs."""

    def __init__(self, blueprint: Blueprint) -> None:
        model = blueprint.model
        self._sets = blueprint.uncertainty
        self._gain = blueprint.gain
        frame = model.frame
        system = model.system
        self._A, self._B = system.stacked
        self._size = system.size
        stacked = system.stacked_size
        self._lifted = system.size * (system.tau + 1)
        self._channels = len(model.channels)

        def row(i: int, lag: int) -> Array:
            if lag:
                return np.r_[model.delayed_row(i, lag), np.zeros(frame.m)]
            return np.eye(1, stacked + frame.m, i if i < frame.n else stacked + i - frame.n)[0]

        read = [*model.channels, *((frame.n + j, 0) for j in range(frame.m))]
        signals = [i for i, _ in read]
        self._rows = np.array([row(*channel) for channel in read])
        self._lower, self._upper = frame.lower[signals], frame.upper[signals]
        self._signals = signals
        self._output = self._sets.output[signals]

        # The response to one step's residual and disturbances, by its age: along the rows, and in
        # the norm ‖z‖ = |Lz| that the linear law shrinks.
        Phi = system.closed_loop(self._gain)
        C = self._rows @ np.vstack([np.eye(stacked), self._gain])
        P = solve_discrete_lyapunov(Phi.T, C.T @ C + 1e-3 * np.eye(stacked))
        self._L = np.linalg.cholesky((P + P.T) / 2).T
        inverse = np.linalg.inv(self._L)
        self._reach = np.linalg.norm(C @ inverse, axis=1)
        shrinking = 1 - np.linalg.norm(self._L @ Phi @ inverse, 2)
        E = np.eye(stacked, self._size) @ np.hstack([np.eye(self._size), self._sets.generators])
        along = []
        norms = []
        for age in range(_MOST_STAGES):
            along.append(np.abs(C @ E))
            norms.append(np.linalg.norm(self._L @ E, axis=0))
            if age > blueprint.horizon + system.tau and norms[-1].max() < 1e-7 * shrinking:
                break
            E = Phi @ E
        self._along = np.hstack(along)
        self._norms = np.array(norms)
        self._end = None
        if shrinking > 0:
            self._end = self._safe_end(sum(along) + np.outer(self._reach, norms[-1]) / shrinking)

    def blur_after_loss(self, history: Array, blur: Array | None, u: Array) -> Array:
        """The error of the model's prediction from ``history``, under the input u."""
        size = len(self._A)
        blur = np.zeros(size) if blur is None else blur
        with np.errstate(all="ignore"):
            centre = self._rows @ np.r_[history[:size], u]
            bound = self._bound(centre, self._rows[:, :size] @ blur + self._output)
        grown = np.abs(self._A) @ blur
        if bound is None:
            grown[: self._size] = _UNKNOWN
        else:
            grown[: self._size] += bound[: self._size] + np.abs(self._sets.generators).sum(axis=1)
        return np.minimum(grown, _UNKNOWN)

    def blur_after_sample(self, blur: Array) -> Array | None:
        """None once the last prediction has left the history."""
        aged = self._aged(blur)
        return aged if aged.any() else None

    def fits(self, history: Array, blur: Array | None, offsets: Array) -> bool:
        size = len(self._A)
        width = self._norms.shape[1]
        error = np.zeros((size, 0)) if blur is None else np.diag(blur)[:, blur > 0]
        # The first column is the tube's centre, and the others are what the blur has become.
        tube = np.column_stack([history[:size], error])
        if self._end is None or not np.abs(tube).max() < FAR:
            return False
        (lasting, level), bounds = self._end, np.zeros_like(self._norms)  # newest first, at the end
        for stage in range(len(bounds)):
            past = bounds[len(bounds) - stage :]
            blurred = error.any()
            if stage >= len(offsets) and not blurred:
                excess = np.vdot(self._norms[:stage], np.maximum(past - lasting, 0))
                if np.linalg.norm(self._L @ tube, axis=0).sum() + excess <= level:
                    return True
            u = self._gain @ tube
            if stage < len(offsets):
                u[:, 0] += offsets[stage]
            if blurred:
                u[:, 1:] -= self._gain @ error
                error = self._aged(error)
            signals = self._rows @ np.concatenate((tube, u))
            radius = np.abs(signals[:, 1:]).sum(axis=1) + self._sets.margin(stage)[self._signals]
            radius += self._along[:, : stage * width] @ past.ravel()
            if (bound := self._bound(signals[:, 0], radius)) is None:
                return False
            bounds[-1 - stage] = bound
            tube = self._A @ tube + self._B @ u
        return False

    def _aged(self, error: Array) -> Array:
        """The error one sample later. Inputs are known, so theirs stays zero."""
        aged = np.zeros_like(error)
        aged[self._size : self._lifted] = error[: self._lifted - self._size]
        return aged

    def _bound(self, centre: Array, radius: Array) -> Array | None:
        """Bounds on the residual and the disturbances, or None if a row may leave the region."""
        beyond = np.maximum(centre - self._upper, self._lower - centre) + radius
        if not beyond.max() <= TOLERANCE:
            return None
        bound = np.ones(self._norms.shape[1])
        sizes = (np.abs(centre) + radius)[: self._channels]
        bound[: self._size] = np.minimum(self._sets.envelope(sizes), self._sets.box)
        return bound

    def _safe_end(self, total: Array) -> tuple[Array, float] | None:
        """(b, ρ), such that all steps within b and a rest of norm ρ again give steps within b."""
        level = float((np.minimum(self._upper, -self._lower) / self._reach).min())
        for _ in range(20):
            level = level / 2
            bound = np.zeros(total.shape[1])
            for _ in range(200):
                radius = total @ bound + level * self._reach + self._sets.margin()[self._signals]
                needed = self._bound(np.zeros(len(radius)), radius)
                if needed is None:
                    break
                if (needed <= bound).all():
                    return bound, level
                bound[:] = needed * (1 + 1e-4)
        return None
