"""DAQP: a dense dual active-set method, warm-started from the last active set.

A singular Hessian is left to DAQP's proximal iterations, which converge to the true optimum.
A large solve spends its time on rows that are far from their bounds. So DAQP is given the nearest
alone, and more for as long as its answer breaks one: the last answer is the program's optimum.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import linalg, sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, bad_value, typed_options
from kmpc_opt.solvers.program import Program, fastest
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.tuning import TUNING
from kmpc_opt.solvers.work import ActiveSetWork, Meter

_SETTINGS = {"primal_tol": 1e-9, "eta_prox": 1e-7}
# At an optimum with a small pivot, DAQP factorises the active rows afresh. In a large problem that
# takes longer than the whole solve, so it is left to the retries, which follow a failed check.
_LARGE_SETTINGS = {"refactor_tol": 0.0}
# Under the first settings, rounding can make a feasible set with no interior look empty.
RETRIES = tuple(
    {"primal_tol": 1e-7, "eps_prox": eps, "eta_prox": -1, "refactor_tol": 1e-9}
    for eps in (1e-4, 1e-2)
)
STRICT = {"eta_prox": 1e-12}
"""The proximal iterations then go on until they leave no slope on the variables without a cost."""
_MOST_ITERATIONS = 10_000
"""DAQP's own default, which a budget can only lower."""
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
        if n * count > TUNING.most_dense_entries:
            raise SolverError(
                f"This problem, with {n} variables and {count - n} rows, is too "
                "large for daqp's dense matrices. Use the solver piqp."
            )
        self._H = program.H.toarray()
        flat = self._H.diagonal() == 0
        large = n * (count - n) >= TUNING.least_entries_to_screen
        self._settings = (_LARGE_SETTINGS if large else {}) | settings_for(options)
        root = cholesky_root(self._H, flat) if large or flat.any() else None
        self._program = program
        self._flat = flat
        self._root = root
        self._W: Any = None
        self._own_work = 0.0
        if root is None:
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
            inverse = linalg.solve_triangular(root, np.eye(len(root)))
            self._A = np.hstack([C[:, flat].toarray(), C[:, ~flat].toarray() @ inverse])
            self._W = _whitening(inverse, flat)
            self._C = fastest(C)
            # Each round multiplies by W and by the rows, here and in the engine's check.
            self._own_work = float(self._W.size + 2 * C.nnz)
            self._H = np.diag(np.sort(~flat).astype(float))
        # With a cost on a flat variable, a relaxation could be unbounded.
        self._relaxes = large and self._W is not None and program.costless[flat].all()
        self.reset()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        if self._W is not None:
            f = f @ self._W
        meter = self.meter
        stop = 0.0 if meter is None else meter.spent + meter.budget
        again = False
        while True:
            space = self._space
            if meter is None:
                status = space.solve(f, lower, upper)
            else:
                meter.spent += self._own_work
                status = space.solve_within(f, lower, upper, meter, stop)
            if status is not Status.optimal:
                return status, None, None
            if self._W is None:
                return status, space.w, space.y
            x = self._W.dot(space.w)
            if self._relaxes and self._widened(x, lower, upper, again):
                again = True
                continue
            y: Any = np.bincount(space.rows, space.y, len(lower))
            return status, x, y

    def start_from(self, x: Array, y: Array, slack: Array) -> None:
        """Warm-start from another solver's optimum x, with its multipliers and each row's slack."""
        independent = _on_independent_rows(self._program, y)[self._rows]
        w = x if self._root is None else np.r_[x[self._flat], self._root @ x[~self._flat]]
        kept = np.ones(len(self._A), dtype=bool)
        if self._relaxes:
            count = TUNING.spare_rows + TUNING.rows_per_active * int(np.count_nonzero(independent))
            kept[np.argsort(slack[self._general])[count:]] = False
            kept |= independent[self._bounds :] != 0
        self._keep(kept, w, independent)

    def reset(self) -> None:
        if self._relaxes:
            w = np.where(self._H.diagonal() == 0, TUNING.costless_start, 0.0)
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
        active = np.abs(space.y) > TUNING.least_multiplier
        wanted = TUNING.spare_rows + TUNING.rows_per_active * int(np.count_nonzero(active))
        lean = wanted > min(held / 2, TUNING.most_screened_share * len(general))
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
            kept |= np.count_nonzero(kept) > TUNING.most_screened_share * len(kept)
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
        self.y = np.zeros(0)
        self.iterations = 0
        self._start = dict(start)
        self._model: Any = None
        self._work = ActiveSetWork(len(H), len(A))
        self._active = int(np.count_nonzero(self._start.get("dual_start", 0)))

    def solve_within(
        self, f: Array, lower: Array, upper: Array, meter: Meter, stop: float
    ) -> Status:
        """Solve, but give up with the status ``limit`` where the meter would pass ``stop``."""
        work = self._work
        meter.spent += work.update() + (work.set_up(self._active) if self._model is None else 0.0)
        most = work.affordable_iterations(stop - meter.spent, self._active, _MOST_ITERATIONS)
        status = self.solve(f, lower, upper, most) if most else Status.limit
        if status is Status.limit:
            meter.spent = stop
            meter.exhausted = True
            return status
        active = int(np.count_nonzero(self.y))
        meter.spent += work.iterations(self.iterations, (self._active + active) / 2)
        self._active = active
        return status

    def solve(self, f: Array, lower: Array, upper: Array, most_iterations: int = 0) -> Status:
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
            if most_iterations:
                self._model.settings = {"iter_limit": most_iterations}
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


def cholesky_root(H: Array, flat: np.ndarray) -> Array | None:
    """The factor of H without the ``flat`` variables, or None if that is singular or nearly so."""
    if flat.all():
        return None
    try:
        root: Array = linalg.cholesky(H[np.ix_(~flat, ~flat)])
    except linalg.LinAlgError:
        return None
    pivots = root.diagonal()
    return None if pivots.min() < TUNING.least_whitening_pivot * pivots.max() else root


def _whitening(inverse_root: Array, flat: np.ndarray) -> sparse.csr_array | Array:
    """W with Wᵀ H W = diag(0, I), which puts the ``flat`` variables first.

    Given a diagonal Hessian DAQP is up to twice as fast, and its proximal iterations more exact.
    """
    W = np.zeros((len(flat), len(flat)))
    count = flat.sum()
    W[flat, np.arange(count)] = 1.0
    W[~flat, count:] = inverse_root
    return fastest(sparse.csr_array(W))


def _on_independent_rows(program: Program, y: Array) -> Array:
    """The multipliers y, with zeros in place of those whose rows depend on the others.

    An interior point spreads a multiplier over dependent rows, from which DAQP cannot start.
    """
    n = program.n
    rows = np.argsort(-np.abs(y), kind="stable")[: min(np.count_nonzero(y), n)]
    independent = np.zeros(len(y))
    if len(rows):
        normals = program.C[rows][:, :n].toarray()
        # The weak power makes pivoting prefer large multipliers, and yet keeps small ones in sight.
        normals *= (np.abs(y[rows]) ** 0.25 / np.linalg.norm(normals, axis=1))[:, None]
        R, order = linalg.qr(normals.T, mode="r", pivoting=True)
        rows = rows[order[np.abs(R.diagonal()) > TUNING.least_independence]]
        independent[rows] = y[rows]
    return independent
