"""Sparse regression: terms are added while they help, and dropped once others replace them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.edmd import least_squares
from kmpc_opt.koopman.terms.dictionary import Term

_DEPENDENT = 1e-9
"""A term with less than this share of its square outside the chosen ones adds only rounding."""
_EXACT = 1e-9
"""A scaled error below this is rounding, so the fit is exact."""
_SIZE_PENALTY = 0.1
"""The penalty on large terms, which may cancel in the fit but add up in a tube's remainder."""
_HEAD_START = 1.3
"""The user's terms win unless another gains this many times as much."""


@dataclass(frozen=True)
class Budget:
    """A row takes at ``most`` so many terms, each of at most so many ``factors``.

    Each must divide the held-out error by ``penalty``. The search ends after ``patience`` terms in
    a row that did not.
    """

    most: int
    factors: int
    penalty: float
    patience: int


def select(
    columns: Callable[[Sequence[Term]], Array],
    y: Array,
    fitted: int,
    fixed: list[Term],
    offered: tuple[list[Term], list[Term], Callable[[Term], list[Term]]],
    budget: Budget,
) -> list[Term]:
    """The terms to add to ``fixed``, fitted on the first ``fitted`` rows and judged on the others.

    ``offered`` holds the user's terms, the standard ones, and what may follow a chosen one.
    """

    def errors(terms: list[Term]) -> tuple[float, float]:
        X = columns(fixed + terms)
        theta = least_squares(X[:fitted], y[:fitted, None])[0]
        left = y - X @ theta
        size = (np.abs(theta) * X.std(axis=0))[len(fixed) :].sum()
        first, second = (_EXACT + np.sqrt(np.mean(part**2)) for part in np.split(left, [fitted]))
        return first, second * (1 + _SIZE_PENALTY * size) * budget.penalty ** len(terms)

    own, standard, following = offered
    best: list[Term] = []
    training, least = errors(best)
    if training < 2 * _EXACT:
        return best
    pool = _Pool(lambda terms: columns(terms)[:fitted])
    chosen = list[Term]()
    idle = 0
    pool.add(own, _HEAD_START)
    pool.add(standard)
    for _ in range(2 * budget.most):
        term = pool.best(columns(fixed + chosen)[:fitted], y[:fitted])
        if term is None:
            break
        before = training
        chosen = [*chosen, term]
        training, held_out = errors(chosen)
        # An older term goes if that gives back less than half of what the new one gained.
        allowed = max(min(np.sqrt(before * training), training * budget.penalty), 2 * _EXACT)
        while chosen[1:]:
            weakest, loss = _weakest(columns(fixed + chosen)[:fitted], y[:fitted], len(chosen))
            if np.sqrt(training**2 + loss) > allowed:
                break
            del chosen[weakest]
            training, held_out = errors(chosen)
        idle += 1
        if held_out < least:
            best = list(chosen)
            least = held_out
            idle = 0
        if training < 2 * _EXACT or idle >= budget.patience or len(chosen) >= budget.most:
            break
        pool.add([item for item in following(term) if len(item) <= budget.factors])
    return best


def _weakest(X: Array, y: Array, count: int) -> tuple[int, float]:
    """Among the last ``count`` columns, and what the mean square error gains without it."""
    inverse = np.linalg.pinv(X / (np.linalg.norm(X, axis=0) + 1e-300), rcond=1e-12)[-count:]
    losses = (inverse @ y) ** 2 / ((inverse**2).sum(axis=1) + 1e-300) / len(y)
    return int(losses.argmin()), float(losses.min())


class _Pool:
    """The terms on offer, as columns of length 1."""

    def __init__(self, columns: Callable[[Sequence[Term]], Array]) -> None:
        self.columns = columns
        self.seen = set[Term]()
        self.blocks: list[tuple[list[Term], Array, float]] = []

    def add(self, terms: list[Term], favour: float = 1.0) -> None:
        terms = [term for term in dict.fromkeys(terms) if term not in self.seen]
        self.seen.update(terms)
        if terms:
            X = self.columns(terms)
            with np.errstate(all="ignore"):
                X = np.nan_to_num(X / np.linalg.norm(X, axis=0), posinf=0, neginf=0)
            self.blocks.append((terms, X, favour))

    def best(self, X: Array, y: Array) -> Term | None:
        """The term that explains most of what the columns X leave of y."""
        U, sizes, _ = np.linalg.svd(X / (np.linalg.norm(X, axis=0) + 1e-300), full_matrices=False)
        basis = U[:, sizes > 1e-10]
        left = y - basis @ (basis.T @ y)
        found = None
        most = 0.0
        for terms, block, favour in self.blocks:
            outside = np.einsum("ij,ij->j", block, block) - ((basis.T @ block) ** 2).sum(axis=0)
            gains = favour * (left @ block) ** 2 / np.where(outside > _DEPENDENT, outside, np.inf)
            if gains.max() > most * (1 + 1e-6):
                found = terms[int((gains >= gains.max() * (1 - 1e-6)).argmax())]
                most = gains.max()
        return found
