"""Reachable sums: how far bounded errors can move the outputs C e of the loop e⁺ = F e + E w.

From e = 0 and with |w| ≤ b, output i reaches exactly (Σ_j |C Fʲ E|)_i · b. ``reachable_sums`` is
quick and bounds that sum from above, so a guarantee may rest on it. ``plain_sum`` adds one term at
a time and shares no code with it, so it can audit it. It also serves rankings and diagnoses.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.tubes.lyapunov import twice_as_far

_TABULATED = 64
"""The partial sums that are kept. A longer stretch takes the bound for all time."""
_SMALL_TAIL = 1e-3
"""The terms that are bounded instead of summed make up about this share of the sum."""
_MOST_RESPONSES = 20_000_000
"""The most entries of C Fʲ E that are held at once, which is 160 MB."""
_MOST_TERMS = 20_000
_DIED_OUT = 1e-9
"""A plain sum ends once Fʲ E has shrunk to this share of E, or else after ``_MOST_TERMS``."""


def reachable_sums(
    F: Array, E: Array, C: Array, root: Array, inverse: Array, reach: Array
) -> Array:
    """Σ_{i<j} |C Fⁱ E| for j = 0, 1, ... up to a few dozen, and last an upper bound for all j.

    ``root`` is a ``lyapunov_root`` of F and ``inverse`` its inverse. ``reach`` holds the length of
    each row of C · ``inverse``, which is how far that output gets on the root's unit ball.
    """
    moved = E
    power = F
    while True:
        shrink = np.linalg.norm(root @ power @ inverse)
        if shrink < _SMALL_TAIL or len(C) * moved.shape[1] > _MOST_RESPONSES:
            break
        moved, power = twice_as_far(F, moved, power, moved.shape[1] // E.shape[1])
    # Each later stretch of as many steps is smaller in the root's norm by the factor ``shrink``.
    norms = _column_lengths(root @ moved).reshape(-1, E.shape[1]).sum(axis=0)
    rest = np.outer(reach, norms) * (shrink / (1 - shrink) if shrink < 1 else np.inf)
    responses = C @ moved
    terms = np.abs(responses, out=responses).reshape(len(C), -1, E.shape[1]).swapaxes(0, 1)
    whole = terms.sum(axis=0) + rest
    return np.concatenate([0 * terms[:1], terms[:_TABULATED].cumsum(axis=0), whole[None]])


def _column_lengths(matrix: Array) -> Array:
    """Unlike NumPy's norm, this makes no copy of what may be hundreds of megabytes."""
    return np.asarray(np.sqrt(np.einsum("ij,ij->j", matrix, matrix)))


def plain_sum(F: Array, E: Array, C: Array, count: int = _MOST_TERMS) -> Array:
    """Σ_j |C Fʲ E| until the terms have died out, over at most ``count``. It is a lower bound."""
    total = np.zeros((len(C), E.shape[1]))
    negligible = _DIED_OUT * np.abs(E).max(axis=0)
    for moved in itertools.islice(impulse_response(F, E), count):
        total += np.abs(C @ moved)
        if (np.abs(moved) <= negligible).all():
            break
    return total


def impulse_response(F: Array, E: Array) -> Iterator[Array]:
    """E, F E, F² E, ... without end: the error j steps after a unit of each entry of w."""
    moved = E
    while True:
        yield moved
        moved = F @ moved
