"""Controllability, observability and stabilisability of the delayed model, and its graph."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel

_TOLERANCE = 1e-9
"""In scaled units, a Krylov direction or a stability margin below this is rounding."""
_RANK_TOLERANCE = 1e-7
"""Part of an orthonormal basis has a rank as far as its singular values exceed this."""
_LEAST_COUPLING = 1e-7
"""A fitted coefficient below this, in scaled units, makes no edge of the graph."""


@dataclass(frozen=True)
class Structure:
    """``fixed_radius`` is the size of the stacked model's largest uncontrollable pole."""

    controllable: bool
    observable: bool
    fixed_radius: float

    @property
    def stabilisable(self) -> bool:
        return self.fixed_radius < 1 - _TOLERANCE


def responses(system: DelayedSystem, count: int) -> Array:
    """G_0 = I and G_k = Σ_a A[a] G_{k-1-lag_a}: s_k after s_0 alone, from a zero history."""
    G = np.zeros((count, system.size, system.size))
    G[0] = np.eye(system.size)
    for k in range(1, count):
        for lag, A in zip(system.state_lags, system.A, strict=True):
            if k > lag:
                G[k] += A @ G[k - 1 - lag]
    return G


def analyse(system: DelayedSystem, n: int) -> Structure:
    """The ranks of [G_0 B, G_1 B, ...] and of [C G_0; C G_1; ...], where C = [I_n 0].

    Both are read off orthonormal Krylov bases of the stacked model, whose first blocks span the
    same spaces and which keep their rank where the powers G_k would overflow or fade.
    """
    A, B = _stacked_as_read(system)
    reached = _krylov(A, B)
    seen = _krylov(A.T, np.eye(len(A), n))
    controllable, observable = (
        np.linalg.matrix_rank(basis[: system.size], tol=_RANK_TOLERANCE) == system.size
        if basis.size
        else False
        for basis in (reached, seen)
    )
    rest = scipy.linalg.null_space(reached.T) if reached.size else np.eye(len(A))
    return Structure(bool(controllable), bool(observable), spectral_radius(rest.T @ A @ rest))


def _stacked_as_read(system: DelayedSystem) -> tuple[Array, Array]:
    """``system.stacked``, less each signal's values that are older than any that the model reads.

    Those add only poles at zero. With one long delay among many states they are nearly all of it.
    """
    size = system.size
    blocks = [(0, *pair) for pair in zip(system.state_lags, system.A, strict=True)]
    blocks += [(size, *pair) for pair in zip(system.input_lags, system.B, strict=True)]
    reads = {
        (first + i, lag): block[:, i]
        for first, lag, block in blocks
        for i in np.flatnonzero(block.any(axis=0)).tolist()
    }
    depth = [0] * (size + system.m)
    for signal, lag in reads:
        depth[signal] = max(depth[signal], lag)

    # A slot is (signal, steps ago). The states' come first, and the present inputs last.
    slots = [(signal, lag) for signal, oldest in enumerate(depth) for lag in range(oldest + 1)]
    slots.sort(key=lambda slot: (slot[0] >= size, slot[0] >= size and not slot[1], slot[1]))
    place = {slot: s for s, slot in enumerate(slots)}
    history = len(slots) - system.m
    step = np.zeros((history, len(slots)))
    for slot, column in reads.items():
        step[:size, place[slot]] = column
    for signal, lag in slots[size:history]:
        step[place[signal, lag], place[signal, lag - 1]] = 1.0
    return step[:, :history], step[:, history:]


def spectral_radius(matrix: Array) -> float:
    return float(np.abs(np.linalg.eigvals(matrix)).max(initial=0.0))


def _krylov(A: Array, start: Array) -> Array:
    basis = np.zeros((len(A), 0))
    block = start
    while block.size and basis.shape[1] < len(A):
        for _ in range(2):
            block = block - basis @ (basis.T @ block)
        U, sizes, _ = np.linalg.svd(block, full_matrices=False)
        basis = np.hstack([basis, U[:, sizes > _TOLERANCE]])
        block = A @ U[:, sizes > _TOLERANCE]
    return basis


def dependency_graph(model: KoopmanModel, gain: Array | None = None) -> nx.DiGraph:
    """The signal-flow graph on the nodes ("s", i) and ("u", j). ``gain`` adds the feedback.

    An edge carries its ``lag``, and a ``length`` that is short where the coupling is strong.
    """
    system = model.system
    graph = nx.DiGraph()
    graph.add_nodes_from((("s", i), {"name": name}) for i, name in enumerate(model.lifting.names))
    graph.add_nodes_from((("u", j), {"name": name}) for j, name in enumerate(model.frame.inputs))
    blocks = [("s", "s", *pair) for pair in zip(system.state_lags, system.A, strict=True)]
    blocks += [("u", "s", *pair) for pair in zip(system.input_lags, system.B, strict=True)]
    if gain is not None:
        blocks += [
            ("s", "u", lag, gain[:, system.state_slot(lag)]) for lag in range(system.tau + 1)
        ]
    for source, target, lag, block in blocks:
        for i, j in np.argwhere(np.abs(block) > _LEAST_COUPLING):
            edge = ((source, int(j)), (target, int(i)))
            length = np.log1p(1 / abs(block[i, j]))
            if not graph.has_edge(*edge) or length < graph.edges[edge]["length"]:
                graph.add_edge(*edge, length=length, lag=lag)
    return graph


def unreached(model: KoopmanModel) -> list[str]:
    """The entries of the lifted state to which no path leads from any input."""
    graph = dependency_graph(model)
    fed = set().union(*(nx.descendants(graph, ("u", j)) for j in range(model.frame.m)))
    return [name for i, name in enumerate(model.lifting.names) if ("s", i) not in fed]
