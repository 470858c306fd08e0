"""Seeded random delay plants, as problems for the toolkit and as plain matrices for the tests."""

import functools
from dataclasses import dataclass

import numpy as np

import kmpc_opt
from kmpc_opt import registry
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.stages import Stages

KINDS = tuple(name for name, kind in registry.KINDS.items() if not kind.any_key)
_STAGES = Stages()


@dataclass(frozen=True)
class RandomPlant:
    """x⁺ = Σ A_j x₋ⱼ + Σ B_j u₋ⱼ + D w, with |w| ≤ 1 and lopsided limits.

    ``bend`` adds squares of the oldest signals, which no linear model explains. ``hidden`` lifts
    with curved observables that do not hold the state, so that V is more than a point.
    ``coupling`` lets each state drive the next, which can then coast past its limit.
    ``moves`` is the first input's weight on moves, and its only one. ``ends`` replaces ±1 for w.
    """

    seed: int
    n: int = 2
    m: int = 1
    state_lags: tuple[int, ...] = (0, 2)
    input_lags: tuple[int, ...] = (0,)
    horizon: int = 5
    bend: float = 0.0
    hidden: bool = False
    factors: tuple[float, float] = (1.0, 1.0)
    coupling: float = 0.0
    moves: float = 0.0
    ends: tuple[tuple[float, float], ...] | None = None

    @functools.cached_property
    def parts(self):
        """A, B, D and the limits of the states and inputs."""
        rng, n, m = np.random.default_rng(self.seed), self.n, self.m
        A = rng.uniform(-0.15, 0.15, (len(self.state_lags), n, n))
        A[0] += np.diag(rng.uniform(0.4, 0.95, n)) + self.coupling * np.eye(n, k=-1)
        B = rng.uniform(0.3, 0.6, (len(self.input_lags), n, m)) * rng.choice([-1, 1], (n, m))
        B[:, 1:, 0] *= 0.3
        limits = rng.uniform(1, 2, (n + m, 2)) * [-1, 1]
        return A, B, rng.uniform(-0.03, 0.03, (n, 2)), limits

    def problem(self, kind):
        A, B, D, limits = self.parts
        x, u = [f"x{i}" for i in range(self.n)], [f"u{j}" for j in range(self.m)]
        names = [_at(name, lag) for lag in self.state_lags for name in x]
        names += [_at(name, lag) for lag in self.input_lags for name in u] + ["w0", "w1"]
        squares = f"{_at(x[-1], self.state_lags[-1])}^2 - {_at(u[0], self.input_lags[-1])}^2"
        equations = [
            " + ".join(f"{c!r}*{name}" for c, name in zip(row, names, strict=True))
            + f" + {self.bend}*({squares})"
            for row in np.hstack([*A, *B, D]).tolist()
        ]
        ends = [{"limits": pair} for pair in limits.tolist()]
        if self.moves:
            ends[self.n] |= {"weight": 0.0, "move_weight": self.moves}
        disturbances = [
            {"limits": pair} if pair else {"bound": 1.0} for pair in self.ends or ((), ())
        ]
        curved = {"observables": [f"{name} + 0.02*{name}^2" for name in x], "include_state": False}
        return {
            "sample_time": 1.0,
            "states": dict(zip(x, ends[: self.n], strict=True)),
            "inputs": dict(zip(u, ends[self.n :], strict=True)),
            "disturbances": dict(zip(("w0", "w1"), disturbances, strict=True)),
            "plant": dict(zip(x, equations, strict=True)),
            "lifting": curved if self.hidden else {},
            "model": {"samples": 300, "knots": 2},
            "controller": {
                "kind": kind,
                "horizon": self.horizon,
                "state_scale": self.factors[0],
                "input_scale": self.factors[1],
            },
        }

    def advance(self, states, inputs, w):
        """The next state, from lists of the states and inputs so far."""
        A, B, D, _ = self.parts
        x = [states[-1 - lag] for lag in self.state_lags]
        u = [inputs[-1 - lag] for lag in self.input_lags]
        linear = np.hstack([*A, *B, D]) @ np.concatenate([*x, *u, w])
        return linear + self.bend * (x[-1][-1] ** 2 - u[-1][0] ** 2)


LINEAR, BENT, HIDDEN = RandomPlant(0), RandomPlant(1, bend=0.03), RandomPlant(2, m=2, hidden=True)
DELAYED = RandomPlant(12, 2, 2, (0, 1, 2), (1, 2), bend=0.015, hidden=True)


def _at(name, lag):
    return f"{name}[-{lag}]" if lag else name


@functools.cache
def design_for(plant, kind):
    return kmpc_opt.synthesize(kmpc_opt.load_problem(plant.problem(kind)), _STAGES)


def scalar_problem(equation, kind="r-kmpc", **tables):
    """A problem with one state x and one input u, both within ±1."""
    signals = {"states": {"x": {"limits": [-1, 1]}}, "inputs": {"u": {"limits": [-1, 1]}}}
    settings = {"model": {"samples": 400}, "controller": {"kind": kind, "horizon": 5}}
    keys = {"sample_time": 1.0, "plant": {"x": equation}, **signals, **settings, **tables}
    return kmpc_opt.load_problem(keys)


def scalar_system(A, A_d, tau, B=1.0):
    return DelayedSystem((0, tau), (0,), np.reshape([A, A_d], (2, 1, 1)), np.full((1, 1, 1), B))


def random_system(rng, size, state_lags, input_lags=(0,), m=1):
    A = rng.uniform(-0.25, 0.25, (len(state_lags), size, size))
    A[0] += np.diag(rng.uniform(0.3, 1.0, size))
    return DelayedSystem(state_lags, input_lags, A, rng.normal(size=(len(input_lags), size, m)))


def next_history(system, history, u, w=0.0):
    """One step of the delay equation on (s, s₋₁, ..., u₋₁, ...), with no stacked matrices."""
    states, inputs = np.split(history, [system.size * (system.tau + 1)])
    states, inputs = states.reshape(-1, system.size), np.r_[u, inputs].reshape(-1, system.m)
    s = sum(A @ states[lag] for lag, A in zip(system.state_lags, system.A, strict=True))
    s = s + sum(B @ inputs[lag] for lag, B in zip(system.input_lags, system.B, strict=True))
    return np.r_[s + w, states[:-1].ravel(), inputs[:-1].ravel()]
