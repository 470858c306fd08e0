"""Gurobi: warm dual simplex for convex programs, and branch and bound for the rest."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options, typed_options
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.tuning import TUNING

_SETTINGS = {
    "Threads": 1,
    "Method": 1,
    "FeasibilityTol": 1e-8,
    "OptimalityTol": 1e-8,
    "BarConvTol": 1e-10,
    "MIPGap": 1e-6,
    "MIPGapAbs": 1e-6,
}
RETRIES = ({"Method": 2, "BarHomogeneous": 1, "NumericFocus": 2},)
_SIZE_LIMIT_EXCEEDED = 10010
OBJECTIVE_LIMITS = ("cutoff", "bestobjstop", "bestbdstop")
_STATUS = {
    2: Status.optimal,
    3: Status.infeasible,
    4: Status.unbounded,  # Or infeasible.
    5: Status.unbounded,
    13: Status.inaccurate,
    18: Status.optimal,  # Locally, as is 19: the user's options chose the nonlinear barrier.
    19: Status.infeasible,
} | dict.fromkeys((6, 7, 8, 9, 10, 11, 15, 16, 17), Status.limit)
_THREAD = threading.local()


def environment() -> Any:
    """This thread's Gurobi environment, started without its banner. Threads may not share one."""
    import gurobipy

    if not hasattr(_THREAD, "environment"):
        env = gurobipy.Env(empty=True)
        env.setParam("OutputFlag", 0)
        _THREAD.environment = env.start()
    return _THREAD.environment


def licence_fault() -> str | None:
    import gurobipy

    try:
        environment()
    except gurobipy.GurobiError as error:
        return f"gurobi has no valid licence ({error}). Set GRB_LICENSE_FILE to a licence file."
    return None


class Gurobi(Adapter):
    def __init__(self, program: Program, options: Options) -> None:
        import gurobipy

        n = program.n
        model = self._model = gurobipy.Model(env=environment())
        settings = _SETTINGS | ({"TimeLimit": TUNING.bilinear_seconds} if program.products else {})
        names = [name for name in dir(gurobipy.GRB.Param) if not name.startswith("_")]
        spelling = {name.lower(): name for name in names}
        given = {spelling.get(key.lower().replace("_", ""), key): v for key, v in options.items()}
        infos = {name: model.getParamInfo(name) for name in names}
        defaults = {name: info[1]() for name, info in infos.items() if info}
        for key, value in (settings | typed_options("gurobi", given, defaults)).items():
            _set_parameter(model, key, value)

        kinds = np.full(n, "C")
        kinds[program.integer] = "I"
        self._x = model.addMVar(n, program.lower[:n], program.upper[:n], vtype=kinds)
        model.setMObjective(program.H / 2, np.zeros(n), program.constant)

        # Gurobi's rows are one-sided, so a ranged row is given twice.
        lower, upper = program.lower, program.upper
        ranged = np.arange(len(lower)) >= n
        above = np.flatnonzero(ranged & np.isfinite(upper))
        below = np.flatnonzero(ranged & np.isfinite(lower) & (lower != upper))
        rows = np.r_[above, below]
        senses = np.r_[np.where(lower[above] == upper[above], "=", "<"), np.full(len(below), ">")]
        self._sides = np.r_[above, len(upper) + below]
        self._bilinear = np.isin(rows, program.products.row)
        self._rows = rows[~self._bilinear]
        A = program.C[:, :n]
        self._linear = model.addMConstr(
            A[self._rows], self._x, senses[~self._bilinear], np.zeros(len(self._rows))
        )
        terms = program.products.by_row()
        self._quadratic = []
        for k, sense in zip(rows[self._bilinear], senses[self._bilinear], strict=True):
            left, right, weight = zip(*terms[k], strict=True)
            Q = sparse.csr_array((weight, (left, right)), (n, n))
            self._quadratic.append(model.addMQConstr(Q, A[[k]].toarray()[0], str(sense), 0.0))
        self._check_size()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        model = self._model
        sides = np.r_[upper, lower][self._sides]
        self._x.Obj = f
        self._linear.RHS = sides[~self._bilinear]
        if self._quadratic:
            model.setAttr("QCRHS", self._quadratic, sides[self._bilinear].tolist())
        if start is not None:
            self._x.Start = start
        with self._errors():
            model.optimize()
        status = _STATUS.get(model.Status, Status.error)
        if not model.SolCount:
            return status, None, None
        return status, self._x.X, self._multipliers(len(lower))

    def reset(self) -> None:
        self._model.reset(1)

    def _multipliers(self, rows: int) -> Array | None:
        import gurobipy

        try:
            on_rows = self._linear.Pi
            on_bounds = self._x.RC
        except gurobipy.GurobiError:
            return None
        y = -np.bincount(self._rows, on_rows, rows).astype(float)
        y[: len(on_bounds)] = -on_bounds
        return y

    def _check_size(self) -> None:
        """Only a solve shows whether the licence covers the model, so start one and stop it."""
        seconds = self._model.Params.TimeLimit
        self._model.Params.TimeLimit = 0
        with self._errors():
            self._model.optimize()
        self._model.Params.TimeLimit = seconds
        self.reset()

    @contextlib.contextmanager
    def _errors(self) -> Iterator[None]:
        import gurobipy

        try:
            yield
        except gurobipy.GurobiError as error:
            if error.errno != _SIZE_LIMIT_EXCEEDED:
                raise SolverError(f"gurobi failed ({error}). Use another solver.") from error
            raise SolverError(
                f"This problem, with {self._model.NumVars} variables and {self._model.NumConstrs} "
                "linear rows, is too large for gurobi's free licence, which takes 2000 of each, "
                "or 200 variables if anything is quadratic. Use another solver or a smaller "
                "problem, or set GRB_LICENSE_FILE to a full licence."
            ) from error


def _set_parameter(model: Any, key: str, value: Any) -> None:
    """Gurobi would move a value that is out of range into it without a word."""
    import gurobipy

    _, kind, _, low, high, _ = model.getParamInfo(key)
    if kind is not str and not low <= value <= high:
        raise SolverError(f"gurobi's option {key!r} must be from {low} to {high}, not {value}.")
    try:
        model.setParam(key, value)
    except gurobipy.GurobiError as error:
        raise SolverError(f"gurobi rejects the option {key!r}: {error}") from error
