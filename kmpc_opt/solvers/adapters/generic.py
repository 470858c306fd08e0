"""Any other solver that Pyomo knows, given the compiled program as a Pyomo model."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import Adapter, Answer, Options
from kmpc_opt.solvers.adapters.quiet import silenced_for_pyomo
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

# Pyomo would run any program on the path as an AMPL solver. Only these are let through.
_AMPL_SOLVERS = ("bonmin", "couenne")
_STATUS = {
    "optimal": Status.optimal,
    "locallyOptimal": Status.optimal,
    "globallyOptimal": Status.optimal,
    "infeasible": Status.infeasible,
    "infeasibleOrUnbounded": Status.unbounded,
    "unbounded": Status.unbounded,
    "maxTimeLimit": Status.limit,
    "maxIterations": Status.limit,
    "maxEvaluations": Status.limit,
    "minFunctionValue": Status.limit,
    "userInterrupt": Status.limit,
    "resourceInterrupt": Status.limit,
    "feasible": Status.inaccurate,
    "minStepLength": Status.inaccurate,
}


def known_names() -> list[str]:
    return [*(name for name in pyo.SolverFactory if not name.startswith("_")), *_AMPL_SOLVERS]


@modelling()
def fault(name: str) -> str | None:
    """Why Pyomo cannot run this solver, with the mend."""
    # Pyomo's interfaces have no common class of errors.
    try:
        with silenced_for_pyomo():
            solver = pyo.SolverFactory(name)
            if solver.available(exception_flag=False) and solver.license_is_valid():
                return None
    except Exception as error:
        return f"Pyomo cannot start {name} ({error}). Install it, or use another solver."
    return f"{name} is not installed or not licensed. Install it where Pyomo can find it."


class Generic(Adapter):
    @modelling()
    def __init__(self, name: str, program: Program, options: Options) -> None:
        self._name = name
        self._options = options
        self._model = _model(program)
        self.reset()

    @modelling()
    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        model = self._model
        for parameter, values in ((model.f, f), (model.low, lower), (model.high, upper)):
            parameter.store_values(dict(enumerate(values.tolist())))
        for j, variable in model.x.items():
            variable.set_value(0.0 if start is None else start[j], skip_validation=True)
        model.dual.clear()
        try:
            with silenced_for_pyomo():
                status = self._run()
        except Exception as error:
            raise SolverError(
                f"{self._name} failed through Pyomo ({error}). "
                "Check its options, or use another solver."
            ) from error
        if status is not Status.optimal:
            return status, None, None
        x = np.array([variable.value for variable in model.x.values()], dtype=float)
        if not model.dual:
            return status, x, None
        y = np.zeros(len(lower))
        for (k, _), row in model.row.items():
            y[k] -= model.dual.get(row, 0.0)
        return status, x, y

    @modelling()
    def reset(self) -> None:
        self._solver = pyo.SolverFactory(self._name)
        for key, value in self._options.items():
            self._solver.options[key] = value

    def _run(self) -> Status:
        from pyomo.solvers.plugins.solvers.persistent_solver import PersistentSolver

        if isinstance(self._solver, PersistentSolver):
            self._solver.set_instance(self._model)
        results = self._solver.solve(self._model, load_solutions=False)
        # Pyomo has no word for some limits, such as one on the number of solutions.
        other = Status.limit if str(results.solver.status) == "aborted" else Status.error
        status = _STATUS.get(str(results.solver.termination_condition), other)
        if status is Status.optimal:
            self._model.solutions.load_from(results)
        return status


def _model(program: Program) -> pyo.ConcreteModel:
    """The program with f and the bounds as mutable parameters. Bounds are rows, to have duals."""
    n = program.n
    C = program.C
    H = program.H.tocoo()
    model = pyo.ConcreteModel()
    x = model.x = pyo.Var(range(n), bounds=lambda _, j: (program.lower[j], program.upper[j]))
    for j in program.integer.tolist():
        x[j].domain = pyo.Integers
    model.f = pyo.Param(range(n), mutable=True, initialize=0.0)
    model.low = pyo.Param(range(C.shape[0]), mutable=True, initialize=0.0)
    model.high = pyo.Param(range(C.shape[0]), mutable=True, initialize=0.0)
    convex = not program.needs - {"lp", "qp"}
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT if convex else pyo.Suffix.LOCAL)
    if convex:
        x.setlb(None)
        x.setub(None)
    squares = zip(H.row.tolist(), H.col.tolist(), H.data.tolist(), strict=True)
    model.cost = pyo.Objective(
        expr=sum(h / 2 * x[i] * x[j] for i, j, h in squares)
        + sum(model.f[j] * x[j] for j in x)
        + program.constant
    )
    terms = program.products.by_row()
    rows: dict[tuple[int, str], Any] = {}
    for k in range(C.shape[0]):
        span = slice(C.indptr[k], C.indptr[k + 1])
        entries = zip(C.indices[span].tolist(), C.data[span].tolist(), strict=True)
        body = sum(a * x[j] for j, a in entries if j < n)
        body += sum(weight * x[i] * x[j] for i, j, weight in terms.get(k, ()))
        if program.lower[k] == program.upper[k]:
            rows[k, "equal"] = body == model.high[k]
            continue
        if math.isfinite(program.lower[k]):
            rows[k, "lower"] = body >= model.low[k]
        if math.isfinite(program.upper[k]):
            rows[k, "upper"] = body <= model.high[k]
    model.row = pyo.Constraint(list(rows), rule=lambda _, k, side: rows[k, side])
    return model
