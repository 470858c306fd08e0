"""DAQP: a dense dual active-set method, warm-started from the last active set.

A singular Hessian is left to DAQP's proximal iterations, which converge to the true optimum.
A large solve spends its time on rows that are far from their bounds. So DAQP is given the nearest
alone, and more for as long as its answer breaks one: the last answer is the program's optimum.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, bad_value, typed_options
from kmpc_opt.solvers.program import Program, fastest
from kmpc_opt.solvers.status import Status

_MOST_ENTRIES = 50_000_000
_LEAST_ENTRIES_TO_RELAX = 25_000
_SPARE_ROWS = 20
_ROWS_PER_ACTIVE = 4
_MOST_SHARE = 0.2  # Of the rows. Past it, setting up again and again costs more than it saves.
_LEAST_MULTIPLIER = 1e-9
# A variable without a cost is mostly a bound on others, and moves only when a row pushes it. From
# zero, each would be pushed up and stay on its row. From the size of a scaled signal, few are.
_COSTLESS_START = 1.0
_LEAST_PIVOT = 1e-4
_SETTINGS = {"primal_tol": 1e-9, "eta_prox": 1e-7}
# Under the first settings, rounding can make a feasible set with no interior look empty.
RETRIES = tuple({"primal_tol": 1e-7, "eps_prox": eps, "eta_prox": -1} for eps in (1e-4, 1e-2))
_SIGNED = ("eps_prox", "eta_prox", "eq_reduction", "fval_bound")
_STATUS = {
    1: Status.optimal,
    4: Status.optimal,  # Inexact: a row is broken by more than primal_tol, so the check decides.
    -1: Status.infeasible,
    -3: Status.unbounded,
    -4: Status.limit,
    -6: Status.infeasible,
    -7: Status.limit,
}


class Daqp(Adapter):
    """DAQP sees variables w, where x = W w, and the program's ``_rows``: simple bounds, then A."""

    def __init__(self, program: Program, options: Options) -> None:
        n = program.n
        count = len(program.lower)
        if n * count > _MOST_ENTRIES:
            raise SolverError(
                f"This problem, with {n} variables and {count - n} rows, is too "
                "large for daqp's dense matrices. Use the solver piqp."
            )
        self._settings = settings_for(options)
        self._H = program.H.toarray()
        flat = self._H.diagonal() == 0
        large = n * (count - n) >= _LEAST_ENTRIES_TO_RELAX
        self._W = _whitening(self._H, flat) if large or flat.any() else None
        if self._W is None:
            self._A = program.A.toarray()
            self._rows = np.arange(count)
            self._bounds = n
        else:
            general = np.isfinite(program.lower) | np.isfinite(program.upper)
            general[:n] &= ~flat
            self._general = np.flatnonzero(general)
            self._rows = np.r_[np.flatnonzero(flat), self._general]
            self._bounds = int(flat.sum())
            C = program.C[general][:, :n]
            self._A = C @ self._W
            self._C = fastest(C)
            self._H = np.diag(np.sort(~flat).astype(float))
        # With a cost on a flat variable, a relaxation could be unbounded.
        self._relaxes = large and self._W is not None and program.costless[flat].all()
        self.reset()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        if self._W is not None:
            f = f.dot(self._W)
        again = False
        while (status := self._space.solve(f, lower, upper)) is Status.optimal:
            space = self._space
            if self._W is None:
                return status, space.w, space.y
            x = self._W.dot(space.w)
            if self._relaxes and self._widened(x, lower, upper, again):
                again = True
                continue
            y: Any = np.bincount(space.rows, space.y, len(lower))
            return status, x, y
        return status, None, None

    def reset(self) -> None:
        if self._relaxes:
            w = np.where(self._H.diagonal() == 0, _COSTLESS_START, 0.0)
            self._keep(np.arange(len(self._A)) == 0, w, np.zeros(len(self._rows)))
        else:
            rows = None if self._W is None else self._rows
            self._space = _Workspace(self._H, self._A, rows, self._settings)

    def _widened(self, x: Array, lower: Array, upper: Array, again: bool) -> bool:
        """Whether x breaks a row that was left out, so that the solve must go on with more rows.

        Idle rows are dropped, but not when a solve is widened ``again``, so that it ends.
        """
        space = self._space
        general = self._general
        held = len(space.rows) - self._bounds
        active = np.abs(space.y) > _LEAST_MULTIPLIER
        wanted = _SPARE_ROWS + _ROWS_PER_ACTIVE * int(np.count_nonzero(active))
        lean = wanted > min(held / 2, _MOST_SHARE * len(general))
        if lean and held == len(general):
            return False
        values = self._C.dot(x)
        slack = np.minimum(values - lower.take(general), upper.take(general) - values)
        broken = int(np.count_nonzero((slack < -self._settings["primal_tol"]) & ~self._kept))
        if broken or not lean:
            y = np.zeros(len(lower))
            y[space.rows[active]] = space.y[active]
            kept = (y[general] != 0) | (self._kept & (again and broken > 0))
            # The worst broken rows come first, and mend many of the others.
            slack[kept] = np.inf
            added = max(wanted - int(kept.sum()), 0) + min(broken, max(held, wanted))
            kept[np.argsort(slack)[:added]] = True
            kept |= np.count_nonzero(kept) > _MOST_SHARE * len(kept)
            self._keep(kept, space.w, y[self._rows])
        return bool(broken)

    def _keep(self, kept: np.ndarray, w: Array, y: Array) -> None:
        """Go on from w and y, with the simple bounds and these rows of A."""
        given = np.concatenate((np.ones(self._bounds, dtype=bool), kept))
        start = {"primal_start": w, "dual_start": y[given]}
        self._kept = kept
        self._space = _Workspace(self._H, self._A[kept], self._rows[given], self._settings, start)


class _Workspace:
    """One warm DAQP model, on these rows of the program or on all. w and y are its last answer."""

    def __init__(self, H: Array, A: Array, rows: Any, settings: Options, start: Any = ()) -> None:
        self._H = H
        self._A = A
        self.rows = rows
        self._settings = settings
        self._start = dict(start)
        self._model: Any = None

    def solve(self, f: Array, lower: Array, upper: Array) -> Status:
        if self.rows is not None:
            lower, upper = lower.take(self.rows), upper.take(self.rows)
        if self._model is None:
            import daqp

            self._model = daqp.Model()
            self._model.settings = self._settings
            flag, _ = self._model.setup(self._H, f, self._A, upper, lower, **self._start)
        else:
            flag = self._model.update(None, f, None, upper, lower)
        if flag >= 0:
            self.w, _, flag, info = self._model.solve()
            self.y = info["lam"]
            self.iterations = info["iterations"]
        return status_of(flag, self._settings)


def status_of(flag: int, settings: Options) -> Status:
    if flag == -1 and "fval_bound" in settings:  # DAQP gives one flag for both.
        return Status.limit
    return _STATUS.get(flag, Status.error)


def settings_for(options: Options) -> dict[str, Any]:
    """Ours, under the user's options, which are checked."""
    import daqp

    probe = daqp.Model()
    probe.setup(np.eye(1), np.zeros(1), np.eye(1), np.ones(1))
    typed = typed_options("daqp", options, probe.settings)
    for key, value in typed.items():
        try:
            probe.settings = {key: value}
        except OverflowError:
            raise bad_value("daqp", key, options[key]) from None
        if value < 0 and key not in _SIGNED:
            raise bad_value("daqp", key, options[key])
    return _SETTINGS | typed


def _whitening(H: Array, flat: np.ndarray) -> Array | None:
    """W with Wᵀ H W = diag(0, I), which puts the ``flat`` variables first; or None if of no use.

    Given a diagonal Hessian DAQP is up to twice as fast, and its proximal iterations more exact.
    """
    if flat.all():
        return None
    try:
        root = linalg.cholesky(H[np.ix_(~flat, ~flat)])
    except linalg.LinAlgError:
        return None
    if root.diagonal().min() < _LEAST_PIVOT * root.diagonal().max():
        return None
    W = np.zeros(H.shape)
    count = flat.sum()
    W[flat, np.arange(count)] = 1.0
    W[~flat, count:] = linalg.solve_triangular(root, np.eye(len(root)))
    return W
