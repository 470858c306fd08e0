"""The lifted linear model with delays."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.lifting import Lifting
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples

_CHUNK = 50_000
"""Residuals are computed for this many samples at a time, which bounds the memory."""


@dataclass(frozen=True, eq=False)
class DelayedSystem:
    """s⁺ = Σ_a A[a] s_{-state_lags[a]} + Σ_b B[b] u_{-input_lags[b]}.

    For the paper's plants the state lags are (0, τ), so that A[1] is its A_d. The stacked history
    ξ is (s, s_{-1}, ..., s_{-τ}, u_{-1}, ..., u_{-δ}). If it ``keeps_last_input``, δ is at least 1,
    so that a cost can read the input's move.
    """

    state_lags: tuple[int, ...]
    input_lags: tuple[int, ...]
    A: Array
    B: Array
    keeps_last_input: bool = False

    @property
    def size(self) -> int:
        return self.B.shape[1]

    @property
    def m(self) -> int:
        return self.B.shape[2]

    @property
    def tau(self) -> int:
        return max(self.state_lags)

    @property
    def input_delay(self) -> int:
        return max(self.input_lags)

    @property
    def delta(self) -> int:
        return max(self.input_delay, int(self.keeps_last_input))

    @property
    def stacked_size(self) -> int:
        return self.size * (self.tau + 1) + self.m * self.delta

    @property
    def has_paper_form(self) -> bool:
        """At most one state delay, and no input delay."""
        return len(self.state_lags) <= 2 and self.input_lags == (0,)

    def state_slot(self, lag: int) -> slice:
        return slice(self.size * lag, self.size * (lag + 1))

    def input_slot(self, lag: int) -> slice:
        start = self.size * (self.tau + 1) + self.m * (lag - 1)
        return slice(start, start + self.m)

    @cached_property
    def stacked(self) -> tuple[Array, Array]:
        """The matrices of ξ⁺ = 𝐀 ξ + 𝐁 u."""
        A = np.zeros((self.stacked_size, self.stacked_size))
        B = np.zeros((self.stacked_size, self.m))
        now = self.state_slot(0)
        for lag, block in zip(self.state_lags, self.A, strict=True):
            A[now, self.state_slot(lag)] = block
        for lag in range(self.tau):
            A[self.state_slot(lag + 1), self.state_slot(lag)] = np.eye(self.size)

        def reads_input(rows: slice, lag: int, block: Array) -> None:
            if lag:
                A[rows, self.input_slot(lag)] = block
            else:
                B[rows] = block

        for lag, block in zip(self.input_lags, self.B, strict=True):
            reads_input(now, lag, block)
        for lag in range(self.delta):
            reads_input(self.input_slot(lag + 1), lag, np.eye(self.m))
        return A, B

    def closed_loop(self, gain: Array) -> Array:
        """Φ in ξ⁺ = Φ ξ, under u = gain · ξ."""
        A, B = self.stacked
        return A + B @ gain

    def split(self, gain: Array) -> tuple[Array, Array]:
        """[K K_d] and [F F_d], which act on ζ = (s, s_{-τ}), for a model in the paper's form."""
        K = np.hstack([gain[:, self.state_slot(lag)] for lag in self.state_lags])
        return K, np.hstack(list(self.A)) + self.B[0] @ K


@dataclass(frozen=True, eq=False)
class KoopmanModel:
    """``system`` plus D w_o plus a residual, in scaled units. ``fit`` names the regression."""

    frame: Frame
    lifting: Lifting
    system: DelayedSystem
    D: Array
    fit: str

    @property
    def channels(self) -> list[tuple[int, int]]:
        """The (signal, lag) of each column of ``Samples.z``."""
        n = self.frame.n
        m = self.frame.m
        system = self.system
        states = [(i, lag) for lag in system.state_lags for i in range(n)]
        return states + [(n + i, lag) for lag in system.input_lags for i in range(m)]

    @property
    def names(self) -> tuple[str, ...]:
        """Of the lifted state's entries."""
        return self.lifting.names

    def observe(self, x: Array) -> Array:
        """Ψ as the user gave it, at states in the user's units."""
        return self.lifting.observables(x)

    def delayed_row(self, signal: int, lag: int) -> Array:
        """The row that picks a signal, ``lag`` ≥ 1 steps old, out of the stacked history."""
        system = self.system
        n = self.frame.n
        first = system.state_slot(lag).start if signal < n else system.input_slot(lag).start - n
        return np.eye(1, system.stacked_size, first + signal)[0]

    def predict(self, s: Array, u: Array, w: Array) -> Array:
        """s⁺, from lifted states (M, lags, n_ψ), inputs (M, lags, m) and disturbances (M, d)."""
        A = np.hstack(list(self.system.A))
        B = np.hstack(list(self.system.B))
        return s.reshape(len(s), -1) @ A.T + u.reshape(len(u), -1) @ B.T + w @ self.D.T

    def predict_states(self, x: Array, u: Array, w: Array, k: Array | float = 0.0) -> Array:
        """C s⁺, from scaled states (M, lags, n). It is the same at every step k."""
        return self.predict(lift(self.lifting, x), u, w)[:, : self.frame.n]

    def residuals(self, samples: Samples) -> Array:
        """w, and then v = x⁺ - C Ψ(x⁺) and the same at x, in columns."""
        n = self.frame.n
        parts = []
        for start in range(0, len(samples), _CHUNK):
            part = samples[start : start + _CHUNK]
            s = lift(self.lifting, part.x)
            following = lift(self.lifting, part.following)
            v = np.stack([part.following - following[:, :n], part.x[:, 0] - s[:, 0, :n]])
            w = following - self.predict(s, part.u, part.w)
            parts.append(np.hstack([w, np.abs(v).max(axis=0)]))
        return np.vstack(parts)

    def matrices(self) -> dict[str, Array]:
        """A, A_d, B, C and D for Ψ(x) - Ψ(set-point), in the user's units.

        With several delays A_d and B hold one block for each lag, side by side.
        """
        frame = self.frame
        T = self.lifting.basis
        inverse = self.lifting.inverse
        unit = frame.unit
        A = [inverse @ block @ T for block in self.system.A]
        return {
            "A": A[0],
            "A_d": np.hstack(A[1:] or [np.zeros_like(A[0])]),
            "B": np.hstack([inverse @ block / unit[frame.n :] for block in self.system.B]),
            "C": unit[: frame.n, None] * T[: frame.n],
            "D": inverse @ self.D / frame.disturbance_unit,
        }


def lift(lifting: Lifting, x: Array) -> Array:
    """s, for scaled states along the last axis of ``x``."""
    frame = lifting.observables.frame
    s = lifting(frame.unscale_states(x.reshape(-1, frame.n)))
    if not np.isfinite(s).all():
        raise lifting.observables.not_finite(frame.unscale_states(x.reshape(-1, frame.n)))
    return s.reshape(*x.shape[:-1], -1)
