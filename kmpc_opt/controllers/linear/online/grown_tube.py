"""Whether a policy keeps the limits for ever, from a history that is known only within a box.

The policy is u = K ξ̃ + c_l, where ξ̃ is the remembered history and |ξ - ξ̃| ≤ error. Later samples
are taken to arrive. All is in scaled units, and docs/proofs.md has the argument.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.solvers.program import TOLERANCE
from kmpc_opt.tubes.lyapunov import lyapunov
from kmpc_opt.tubes.stacked_loop import settled_centre
from kmpc_opt.tubes.terminal import FAR

_MOST_STAGES = 3000
"""A tube must be seen to end safely within this many stages."""
_UNKNOWN = 1e6
"""The error bound of a prediction of which nothing is known. No tube this wide fits."""
_REGULARISATION = 1e-3
"""This weight on the whole history makes the Lyapunov matrix definite."""
_DIED_OUT = 1e-7
"""Responses are summed until their norm is this small. The rest is bounded by a geometric sum."""
_LEVEL_HALVINGS = 20
_BOUND_ITERATIONS = 200
_BOUND_GROWTH = 1 + 1e-4
"""Each iteration overshoots by this factor, so that the fixed-point iteration ends."""


class GrownTube:
    """The *signals* are the channels that the bound φ reads, and then the present inputs."""

    def __init__(self, blueprint: Blueprint) -> None:
        model = blueprint.model
        frame = model.frame
        system = model.system
        stacked = system.stacked_size
        self._sets = blueprint.uncertainty
        self._gain = blueprint.gain
        self._A, self._B = system.stacked
        self._size = system.size
        self._lifted = system.size * (system.tau + 1)
        self._channels = len(model.channels)

        def row(i: int, lag: int) -> Array:
            """It picks a signal out of (ξ, u)."""
            if lag:
                return np.r_[model.delayed_row(i, lag), np.zeros(frame.m)]
            return np.eye(1, stacked + frame.m, i if i < frame.n else stacked + i - frame.n)[0]

        read = [*model.channels, *((frame.n + j, 0) for j in range(frame.m))]
        self._signals = [i for i, _ in read]
        self._rows = np.array([row(*channel) for channel in read])
        self._lower, self._upper = frame.lower[self._signals], frame.upper[self._signals]
        self._output = self._sets.output[self._signals]

        # The linear law shrinks the norm ‖z‖ = |Lz| by the share ``decay`` at each step.
        Phi = system.closed_loop(self._gain)
        C = self._rows @ np.vstack([np.eye(stacked), self._gain])
        self._L = np.linalg.cholesky(lyapunov(Phi, C.T @ C + _REGULARISATION * np.eye(stacked))).T
        inverse = np.linalg.inv(self._L)
        self._extent = np.linalg.norm(C @ inverse, axis=1)
        decay = 1 - np.linalg.norm(self._L @ Phi @ inverse, 2)

        # One-sided disturbances push the tube's centre at each step, until it settles off zero.
        self._push = self._sets.centre_along(np.eye(stacked, self._size))
        self._settled = settled_centre(system, self._gain, self._sets)
        self._settled_signals = C @ self._settled

        # The response to one step's residual and disturbances by its age, by signal and in norm.
        E = np.eye(stacked, self._size) @ np.hstack([np.eye(self._size), self._sets.generators])
        responses = []
        norms = []
        for age in range(_MOST_STAGES):
            responses.append(np.abs(C @ E))
            norms.append(np.linalg.norm(self._L @ E, axis=0))
            if age > blueprint.horizon + system.tau and norms[-1].max() < _DIED_OUT * decay:
                break
            E = Phi @ E
        self._responses = np.hstack(responses)
        self._norms = np.array(norms)
        self._terminal = None
        if decay > 0:
            reachable = sum(responses) + np.outer(self._extent, norms[-1]) / decay
            self._terminal = self._terminal_set(reachable)

    def error_after_loss(self, history: Array, error: Array | None, u: Array) -> Array:
        """The bound on the error of the model's prediction from ``history``, under the input u."""
        size = len(self._A)
        error = np.zeros(size) if error is None else error
        with np.errstate(all="ignore"):
            centre = self._rows @ np.r_[history[:size], u]
            bound = self._step_bound(centre, self._rows[:, :size] @ error + self._output)
        grown = np.abs(self._A) @ error
        if bound is None:
            grown[: self._size] = _UNKNOWN
        else:
            grown[: self._size] += bound[: self._size] + np.abs(self._sets.generators).sum(axis=1)
        return np.minimum(grown + np.abs(self._push), _UNKNOWN)

    def error_after_sample(self, error: Array) -> Array | None:
        """None once the last prediction has left the history."""
        aged = self._aged(error)
        return aged if aged.any() else None

    def fits(self, history: Array, error: Array | None, offsets: Array) -> bool:
        """Whether the policy with these offsets keeps the limits for ever."""
        size = len(self._A)
        sources = self._norms.shape[1]
        misread = np.zeros((size, 0)) if error is None else np.diag(error)[:, error > 0]
        # The first column is the tube's centre, and the others are generators of the first error.
        tube = np.column_stack([history[:size], misread])
        if self._terminal is None or not np.abs(tube).max() < FAR:
            return False
        lasting, level = self._terminal
        # Each stage's bound is written from the last row up, so the newest comes first.
        bounds = np.zeros_like(self._norms)
        for stage in range(len(bounds)):
            past = bounds[len(bounds) - stage :]
            holds_prediction = misread.any()
            if stage >= len(offsets) and not holds_prediction:
                excess = np.vdot(self._norms[:stage], np.maximum(past - lasting, 0))
                to_go = tube.copy()
                to_go[:, 0] -= self._settled
                if np.linalg.norm(self._L @ to_go, axis=0).sum() + excess <= level:
                    return True
            u = self._gain @ tube
            if stage < len(offsets):
                u[:, 0] += offsets[stage]
            if holds_prediction:
                u[:, 1:] -= self._gain @ misread
                misread = self._aged(misread)
            signals = self._rows @ np.concatenate((tube, u))
            radius = np.abs(signals[:, 1:]).sum(axis=1) + self._sets.margin(stage)[self._signals]
            radius += self._responses[:, : stage * sources] @ past.ravel()
            if (bound := self._step_bound(signals[:, 0], radius)) is None:
                return False
            bounds[-1 - stage] = bound
            tube = self._A @ tube + self._B @ u
            tube[:, 0] += self._push
        return False

    def _aged(self, error: Array) -> Array:
        """The error one sample later. Inputs are known, so theirs stays zero."""
        aged = np.zeros_like(error)
        aged[self._size : self._lifted] = error[: self._lifted - self._size]
        return aged

    def _step_bound(self, centre: Array, radius: Array) -> Array | None:
        """Bounds on the residual and the disturbances, or None if a signal may leave the region."""
        beyond = np.maximum(centre - self._upper, self._lower - centre) + radius
        if not beyond.max() <= TOLERANCE:
            return None
        bound = np.ones(self._norms.shape[1])
        sizes = (np.abs(centre) + radius)[: self._channels]
        bound[: self._size] = np.minimum(self._sets.envelope(sizes), self._sets.box)
        return bound

    def _terminal_set(self, reachable: Array) -> tuple[Array, float] | None:
        """(b, ρ), such that all steps within b and a rest of norm ρ again give steps within b."""
        room = np.minimum(self._upper - self._settled_signals, self._settled_signals - self._lower)
        level = float((room / self._extent).min())
        margin = self._sets.margin()[self._signals]
        for _ in range(_LEVEL_HALVINGS):
            level = level / 2
            bound = np.zeros(reachable.shape[1])
            for _ in range(_BOUND_ITERATIONS):
                radius = reachable @ bound + level * self._extent + margin
                needed = self._step_bound(self._settled_signals, radius)
                if needed is None:
                    break
                if (needed <= bound).all():
                    return bound, level
                bound[:] = needed * _BOUND_GROWTH
        return None
