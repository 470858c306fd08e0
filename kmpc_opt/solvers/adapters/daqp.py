"""DAQP: a dense dual active-set method, warm-started from the last active set.

A singular Hessian is left to DAQP's proximal iterations, which converge to the true optimum.
Once the active set is calm, a solve spends its time on rows that are far from their bounds. So
a relaxation with the nearest rows alone is tried first: its optimum is the program's if it
keeps every other row.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, bad_value, typed_options
from kmpc_opt.solvers.program import Indices, Program, fastest
from kmpc_opt.solvers.status import Status

_MOST_ENTRIES = 50_000_000
_LEAST_ENTRIES_TO_RELAX = 25_000
_SPARE_ROWS = 20
_CALM_ITERATIONS = 3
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
    """DAQP sees variables w, where x = W w. Its ``_rows`` begin with its simple bounds."""

    _relaxed: _Workspace | None
    _hits: int  # Solves that the relaxation has answered.
    _patience: int  # Calm solves in a row that it takes to make one.

    def __init__(self, program: Program, options: Options) -> None:
        n, rows = program.n, len(program.lower)
        if n * rows > _MOST_ENTRIES:
            raise SolverError(
                f"This problem, with {n} variables and {rows - n} rows, is too "
                "large for daqp's dense matrices. Use the solver piqp."
            )
        self._H = program.H.toarray()
        flat = self._H.diagonal() == 0
        self._W = _whitening(self._H, flat)
        self._rows: Indices | None = None
        if self._W is None:
            self._A = program.A.toarray()
        else:
            general = np.isfinite(program.lower) | np.isfinite(program.upper)
            general[:n] &= ~flat
            self._rows = np.r_[np.flatnonzero(flat), np.flatnonzero(general)]
            self._A = program.C[general][:, :n] @ self._W
            self._H = np.diag(np.sort(~flat).astype(float))
            self._C = fastest(program.C[:, :n])
        self._relaxes = self._W is not None and self._A.size >= _LEAST_ENTRIES_TO_RELAX
        self._settings = _SETTINGS | _checked(options)
        self.reset()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        if self._W is not None:
            f = f.dot(self._W)
        if self._relaxed is not None:
            answer = _, x, _ = self._answer(self._relaxed, f, lower, upper)
            if x is not None:
                values, tolerance = self._C.dot(x), self._settings["primal_tol"]
                excess = np.maximum(lower - values, values - upper)
                if excess[excess.argmax()] <= tolerance:
                    self._hits += 1
                    return answer
            # A relaxation that did not last has not paid for its set-up, so wait longer next time.
            self._patience = 2 if self._hits > 10 else 2 * self._patience
            self._relaxed, self._calm = None, 0
        answer = _, x, _ = self._answer(self._whole, f, lower, upper)
        if self._relaxes and x is not None:
            self._calm = self._calm + 1 if self._whole.iterations <= _CALM_ITERATIONS else 0
            if self._calm >= self._patience:
                self._relaxed, self._hits = self._relaxation(x, lower, upper), 0
        return answer

    def reset(self) -> None:
        self._whole = _Workspace(self._H, self._A, self._rows, self._settings)
        self._relaxed = None
        self._calm, self._patience, self._hits = 0, 2, 0

    def _answer(self, space: _Workspace, f: Array, lower: Array, upper: Array) -> Answer:
        status = space.solve(f, lower, upper)
        if status is not Status.optimal:
            return status, None, None
        if self._W is None:
            return status, space.w, space.y
        y: Any = np.bincount(space.rows, space.y, len(lower))
        return status, self._W.dot(space.w), y

    def _relaxation(self, x: Array, lower: Array, upper: Array) -> _Workspace:
        whole, values = self._whole, self._C.dot(x)
        bounds = len(whole.rows) - len(self._A)
        slack = np.minimum(values - lower, upper - values)[whole.rows]
        slack[whole.y != 0] = slack[:bounds] = -np.inf
        kept = np.sort(np.argsort(slack)[: np.isneginf(slack).sum() + _SPARE_ROWS])
        start = {"primal_start": whole.w, "dual_start": whole.y[kept]}
        A = self._A[kept[bounds:] - bounds]
        return _Workspace(self._H, A, whole.rows[kept], self._settings, start)


class _Workspace:
    """One warm DAQP model, on these rows of the program or on all. w and y are its last answer."""

    def __init__(self, H: Array, A: Array, rows: Any, settings: Options, start: Any = ()) -> None:
        self._H, self._A, self.rows, self._settings, self._start = H, A, rows, settings, dict(start)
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
            self.y, self.iterations = info["lam"], info["iterations"]
        if flag == -1 and "fval_bound" in self._settings:  # DAQP gives one flag for both.
            return Status.limit
        return _STATUS.get(flag, Status.error)


def _checked(options: Options) -> dict[str, Any]:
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
    return typed


def _whitening(H: Array, flat: np.ndarray) -> Array | None:
    """W with Wᵀ H W = diag(0, I), which puts the ``flat`` variables first; or None if of no use.

    Given a diagonal Hessian DAQP is up to twice as fast, and its proximal iterations more exact.
    """
    if flat.all() or not flat.any():
        return None
    try:
        root = linalg.cholesky(H[np.ix_(~flat, ~flat)])
    except linalg.LinAlgError:
        return None
    if root.diagonal().min() < _LEAST_PIVOT * root.diagonal().max():
        return None
    W, count = np.zeros(H.shape), flat.sum()
    W[flat, np.arange(count)] = 1.0
    W[~flat, count:] = linalg.solve_triangular(root, np.eye(len(root)))
    return W
