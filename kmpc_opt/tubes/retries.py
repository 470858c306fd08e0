"""Solves an LMI again after a failure, which is often the solver's and not the problem's.

A slow mode makes P huge along it. In coordinates where the Riccati cost is I, P is near I too.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.problem.schema import Spec
from kmpc_opt.tubes import lmis, stacked_loop

_MOST_FOR_BOTH = 12
"""Past this many observables CVXOPT takes minutes, so only the default solver is tried."""


def solvers(spec: Spec, size: int) -> tuple[str, ...]:
    """The user's solver alone, or else the default and then the other one."""
    first = lmis.chosen_solver(spec, size)
    if spec.controller.lmi_solver or size > _MOST_FOR_BOTH:
        return (first,)
    return tuple(dict.fromkeys((first, "cvxopt", "qics")))


def gain(
    system: DelayedSystem, Q: Array, R: Array, K_d: Array | None, names: tuple[str, ...]
) -> Array | None:
    """A stabilising gain from ``gain_lmi``, which has failed under the first solver."""
    for solver, T, scaled in _attempts(system, Q, R, names):
        own = None if K_d is None else K_d @ T
        found = lmis.find_gain(scaled, T.T @ Q @ T, R, own, solver)
        if found is not None and spectral_radius(scaled.closed_loop(found)) < 1:
            return found @ _on_history(system, np.linalg.inv(T))
    return None


def terminal_cost(
    system: DelayedSystem, gain: Array, Q: Array, R: Array, names: tuple[str, ...]
) -> Array | None:
    """The same for ``lmis.terminal_cost``. It is verified in the system's own coordinates."""
    for solver, T, scaled in _attempts(system, Q, R, names):
        cost = lmis.terminal_cost(scaled, gain @ _on_history(system, T), T.T @ Q @ T, R, solver)
        if cost is not None:
            back = _on_history(system, np.linalg.inv(T))
            cost = back.T @ cost @ back
            if lmis.pi_holds(system, gain, Q, R, cost):
                return cost
    return None


def _attempts(
    system: DelayedSystem, Q: Array, R: Array, names: tuple[str, ...]
) -> Iterator[tuple[str, Array, DelayedSystem]]:
    """Each solver, with a T and the system in s̃ = T⁻¹ s."""
    law = stacked_loop.stacked_gain(system, Q, R)
    now = system.state_slot(0)
    if law is not None:
        values, vectors = np.linalg.eigh(stacked_loop.cost_to_go(system, law, Q, R)[now, now])
        T = vectors / np.sqrt(values)
        inverse = np.linalg.inv(T)
        scaled = replace(system, A=inverse @ system.A @ T, B=inverse @ system.B)
        yield from ((solver, T, scaled) for solver in names)
    yield from ((solver, np.eye(system.size), system) for solver in names[1:])


def _on_history(system: DelayedSystem, T: Array) -> Array:
    """The same change of coordinates for each lifted state of the history."""
    return scipy.linalg.block_diag(*[T] * (system.tau + 1), np.eye(system.m * system.delta))
