"""The lifting Ψ: expressions, polynomials, radial basis functions and callables."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import scipy.linalg

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame, describe_point
from kmpc_opt.problem.problem import Problem
from kmpc_opt.size_limits import MAX_OBSERVABLES

_OVERSHOOT = 0.25
"""Samples stop short of the farthest next state, so Ψ is tried this much farther out."""


@dataclass(frozen=True, eq=False)
class Observables:
    """Ψ as the user gave it.

    Expressions and the callable see the state in the user's units. Monomials and Gaussians see
    the scaled state, so that they do not depend on the units. The expressions numbered in
    ``clipped``, with the callable as the last, see the nearest state of the region.
    """

    problem: Problem
    frame: Frame
    exponents: Array
    centres: Array
    clipped: tuple[int, ...] = ()

    @cached_property
    def _expressions(self) -> list[Expression]:
        return self.problem.observables

    @cached_property
    def _scaling(self) -> tuple[Array, Array]:
        return self.frame.centre[: self.frame.n], self.frame.unit[: self.frame.n]

    def __call__(self, x: Array) -> Array:
        """Ψ(x), for one state or a table of them."""
        spec = self.problem.spec.lifting
        parts = [x] if spec.include_state else []
        inside = self._inside(x) if self.clipped else x
        with np.errstate(all="ignore"):
            if self._expressions:
                values = self._named(x)
                nearest = self._named(inside) if self.clipped else values
                columns = np.empty((len(self._expressions), *x.shape[:-1]))
                for i, expression in enumerate(self._expressions):
                    columns[i] = expression.evaluate(nearest if i in self.clipped else values)
                parts.append(columns.T)
            if len(self.exponents) or len(self.centres):
                centre, unit = self._scaling
                scaled = ((x - centre) / unit)[..., None, :]
                parts.append((scaled**self.exponents).prod(axis=-1))
                distance = ((scaled - self.centres) ** 2).sum(axis=-1)
                parts.append(np.exp(-distance / spec.rbf_width**2))
            if spec.function is not None:
                clipped = len(self._expressions) in self.clipped
                parts.append(self._call(spec.function, inside if clipped else x))
        return np.concatenate(parts, axis=-1)

    def _named(self, x: Array) -> dict[tuple[str, int], Array]:
        return {(name, 0): x.T[i] for i, name in enumerate(self.frame.states)}

    def _inside(self, x: Array) -> Array:
        return np.clip(x, *self.frame.admissible[: self.frame.n].T)

    def reaching(self, following: Array) -> Observables:
        """The same in the region, and clipped where it fails at those next states or near them."""
        centre = self._scaling[0]
        following = following + 1e-6 * (following - centre)  # rounding may carry one over the edge
        beyond = following - self._inside(following)
        points = (following + _OVERSHOOT * beyond)[beyond.any(axis=1)]
        function = self.problem.spec.lifting.function
        values = self._named(points)
        with np.errstate(all="ignore"):
            found = [expression.evaluate(values) for expression in self._expressions]
            try:
                found += [self._call(function, points)] if function and len(points) else []
            except InputError:
                found.append(np.nan)
        failed = (i for i, column in enumerate(found) if not np.isfinite(column).all())
        return replace(self, clipped=tuple(failed))

    def _call(self, function: Callable[..., Any], x: Array) -> Array:
        try:
            rows = [np.ravel(function(row.copy())) for row in np.atleast_2d(x)]
            return np.array(rows, dtype=float).reshape(*x.shape[:-1], -1)
        except (TypeError, ValueError, IndexError, ArithmeticError) as error:
            raise InputError(
                f"{self.problem.source}: lifting.function failed ({error}). It takes one state, "
                "as a 1-D array, and returns the same count of numbers each time."
            ) from error

    def not_finite(self, points: Array) -> InputError:
        """The error for a table of states at one of which Ψ is NaN or infinite."""
        row, column = np.argwhere(~np.isfinite(self(points)))[0]
        return InputError(
            f"{self.problem.source}: lifting: the observable {self.names[column]} is not finite at "
            f"{describe_point(self.frame.states, points[row])}. Change it, or narrow the region: "
            "it must be finite there and one step beyond."
        )

    @property
    def names(self) -> tuple[str, ...]:
        spec = self.problem.spec.lifting
        states = self.frame.states
        names = [*(states if spec.include_state else ()), *spec.observables]
        for powers in self.exponents:
            factors = [(name, int(p)) for name, p in zip(states, powers, strict=True) if p]
            names.append("*".join(name + (f"^{p}" if p > 1 else "") for name, p in factors))
        names += [f"rbf{i + 1}" for i in range(len(self.centres))]
        count = len(self(self.frame.centre[: self.frame.n])) - len(names)
        return (*names, *(f"function[{i}]" for i in range(count)))


@dataclass(frozen=True, eq=False)
class Lifting:
    """The lifted state s = basis · (Ψ(x) - origin), which vanishes at the set-point.

    The first n rows of ``basis`` are the paper's C in scaled units, so s[:n] is the scaled state,
    or its least-squares estimate where Ψ does not hold the state. The other rows scale single
    observables, or blends of them, to magnitude 1. Hence C = [I 0] in every later step.
    ``inverse`` gives Ψ(x) - origin from s, or its least-squares estimate where s is shorter.
    """

    observables: Observables
    origin: Array
    basis: Array
    inverse: Array
    names: tuple[str, ...]

    @property
    def size(self) -> int:
        return len(self.names)

    def __call__(self, x: Array) -> Array:
        """s, for one state or a table of them in the user's units."""
        return (self.observables(x) - self.origin) @ self.basis.T


def build_lifting(
    problem: Problem, frame: Frame, states: Array, following: Array | None = None
) -> Lifting:
    """The problem's lifting, scaled on ``states``, which are samples in the user's units.

    It is made finite at the states ``following``, which may lie outside the region.
    """
    observables = observables_of(problem, frame)
    if following is not None:
        observables = observables.reaching(following)
    names = observables.names
    n = frame.n
    _refuse_size(problem, len(names))
    points = np.vstack([frame.centre[:n], states])
    values = observables(points)
    if not np.isfinite(values).all():
        raise observables.not_finite(points)
    shifted = values[1:] - values[0]
    size = np.abs(shifted).max(axis=0)
    flat = size <= 1e-13 * np.abs(values).max(axis=0)
    scaled = shifted / np.where(flat, np.inf, size)
    _refuse_dependence(problem, scaled, names)
    basis = np.diag(1 / size)
    if problem.spec.lifting.include_state:
        basis[:n, :n] = np.diag(1 / frame.unit[:n])
        return Lifting(observables, values[0], basis, np.linalg.inv(basis), names)
    C = np.linalg.lstsq(scaled, frame.scale_states(states), rcond=None)[0].T
    explained = np.linalg.lstsq(frame.scale_states(states), scaled @ C.T, rcond=None)[0]
    if np.linalg.svd(explained, compute_uv=False)[-1] < 0.05:
        raise InputError(
            f"{problem.source}: lifting: the state cannot be recovered from these observables, "
            "since their Jacobian or the fitted C lacks rank. Add observables, or set "
            "lifting.include_state = true."
        )
    kept = np.sort(scipy.linalg.qr(C, pivoting=True)[2][n:])
    names = frame.states + tuple(names[i] for i in kept)
    basis = np.vstack([C @ basis, basis[kept]])
    return Lifting(observables, values[0], basis, np.linalg.inv(basis), names)


def observables_of(problem: Problem, frame: Frame) -> Observables:
    spec = problem.spec.lifting
    n = frame.n
    first = 2 if spec.include_state else 1
    _refuse_size(problem, math.comb(n + spec.polynomial, n) - 1)
    exponents = [
        np.bincount(factors, minlength=n)
        for degree in range(first, spec.polynomial + 1)
        for factors in itertools.combinations_with_replacement(range(n), degree)
    ]
    if not (spec.include_state or spec.observables or exponents or spec.rbf or spec.function):
        raise InputError(
            f"{problem.source}: lifting is empty. Add observables, or set include_state = true."
        )
    centres = np.zeros((0, n))
    if spec.rbf:
        from scipy.stats import qmc  # slow to import

        spread = qmc.Halton(n, scramble=False).random(spec.rbf + 1)[1:]
        centres = frame.lower[:n] + spread * (frame.upper - frame.lower)[:n]
    return Observables(problem, frame, np.array(exponents, dtype=float).reshape(-1, n), centres)


def _refuse_size(problem: Problem, count: int) -> None:
    if count > MAX_OBSERVABLES:
        raise InputError(
            f"{problem.source}: lifting has {count} observables; the limit is {MAX_OBSERVABLES}. "
            "Use fewer, or a lower degree."
        )


def _refuse_dependence(problem: Problem, scaled: Array, names: tuple[str, ...]) -> None:
    """Name the first observable that the earlier ones span."""
    R = np.asarray(np.linalg.qr(scaled / math.sqrt(len(scaled)), mode="r"))
    for j, name in enumerate(names):
        if j < len(R) and abs(R[j, j]) > 1e-9:
            continue
        weights = np.linalg.lstsq(scaled[:, :j], scaled[:, j], rcond=None)[0]
        others = ", ".join(names[i] for i in np.flatnonzero(np.abs(weights) > 1e-6))
        reason = f"a combination of {others}" if others else "constant"
        raise InputError(
            f"{problem.source}: lifting: the observables are linearly dependent: {name} is "
            f"{reason} over the region. Remove it."
        )
