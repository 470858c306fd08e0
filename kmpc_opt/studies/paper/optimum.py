"""The cost of the best inputs for the true plant, with every disturbance known in advance.

    minimise    J
    subject to  plant    x_{k+1} = f(x_k, x_{k-τ}, u_k, w_k, k),  from the run's own start
                and the limits on x and u, without the region or any tightening

The problem is not convex, so IPOPT finds a local optimum. It starts from a closed loop.
"""

from __future__ import annotations

import operator
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pyomo.environ as pyo
from pyomo.repn.plugins.nl_writer import NLWriter

from kmpc_opt.controllers.algebra import constraints
from kmpc_opt.errors import SolverError
from kmpc_opt.problem.entries import formulas_of
from kmpc_opt.simulation.cost import Costs, RunCost
from kmpc_opt.simulation.result import Result
from kmpc_opt.solvers import require

_TOLERANCE = 1e-7
_IPOPT = {
    "print_level": 0,
    "sb": "yes",
    "option_file_name": "",
    "tol": 1e-10,
    "bound_relax_factor": 0,
}
_SMOOTH = "sin cos tan sinh cosh tanh asin acos atan exp log log10 sqrt"
_FORMS: dict[Any, Any] = {
    np.add: operator.add,
    np.subtract: operator.sub,
    np.multiply: operator.mul,
    np.divide: operator.truediv,
    np.power: operator.pow,
    np.negative: operator.neg,
    **{getattr(np, name): getattr(pyo, name) for name in _SMOOTH.split()},
}


class _Symbol(np.lib.mixins.NDArrayOperatorsMixin):
    """Carries a Pyomo expression through the NumPy calls that a smooth plant is made of."""

    def __init__(self, expression: Any) -> None:
        self.expression = expression

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any, **options: Any) -> _Symbol:
        parts = [item.expression if isinstance(item, _Symbol) else float(item) for item in inputs]
        return _Symbol(_FORMS[ufunc](*parts))


def true_optimum(run: Result) -> Costs:
    """For the start and the disturbances of this run. SolverError says why there is none."""
    require("ipopt")
    model = declare(run)
    _solve(model)
    return Costs(pyo.value(model.J), pyo.value(model.Ju), pyo.value(model.Jx))


def declare(run: Result) -> pyo.ConcreteModel:
    """The variables hold the run's own values."""
    problem = run.design.problem
    frame = run.design.model.frame
    steps = len(run.inputs)
    spec = problem.spec
    column = frame.names.index
    low, high = np.array([signal.limits for signal in spec.signals.values()]).T
    signals = np.clip(run.signals, low, high)
    times = {name: range(1, steps + 1) for name in frame.states}
    times |= {name: range(steps) for name in frame.inputs}
    m = pyo.ConcreteModel(name="true_plant")
    m.signal = pyo.Var(
        [(name, k) for name in times for k in times[name]],
        bounds=lambda _, name, k: tuple(spec.signals[name].limits),
        initialize=lambda _, name, k: float(signals[k, column(name)]),
    )
    before = np.r_[run.states[0], frame.centre[frame.n :]]

    def value(name: str, k: int) -> Any:
        if name == "k":
            return np.float64(k)
        if name in frame.disturbances:
            return run.disturbances[k, frame.disturbances.index(name)]
        return _Symbol(m.signal[name, k] if k in times[name] else float(before[column(name)]))

    rows = {}
    for state, f in formulas_of(spec, "plant", problem.source).items():
        for k in range(steps):
            following = f.evaluate({(name, lag): value(name, k - lag) for name, lag in f.uses})
            rows[state, k] = m.signal[state, k + 1] == following.expression
    m.plant = constraints(rows)

    # No cost reads the first state or an input after the last step, so any number stands there.
    values = [
        [m.signal[name, k] if k in times[name] else 0.0 for name in frame.names]
        for k in range(steps + 1)
    ]
    aims = np.tile(frame.centre, (steps, 1))
    costs = RunCost(problem, frame).totals(np.array(values, dtype=object), aims)
    m.Jx = pyo.Expression(expr=costs.Jx)
    m.Ju = pyo.Expression(expr=costs.Ju)
    m.J = pyo.Objective(expr=costs.J)
    return m


def _solve(model: pyo.ConcreteModel) -> None:
    """Hand the model to CasADi's IPOPT as an NL file, and check the answer in Pyomo."""
    import casadi

    nl = casadi.NlpBuilder()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plant.nl"
        with path.open("w", newline="") as stream:
            written = NLWriter().write(
                model, stream, linear_presolve=False, export_defined_variables=False
            )
        nl.import_nl(str(path))
    nlp = {"x": casadi.vertcat(*nl.x), "f": nl.f, "g": casadi.vertcat(*nl.g)}
    solver = casadi.nlpsol(
        "plant", "ipopt", nlp, {"ipopt": _IPOPT, "print_time": False, "expand": True}
    )
    answer = solver(x0=nl.x_init, lbx=nl.x_lb, ubx=nl.x_ub, lbg=nl.g_lb, ubg=nl.g_ub)
    values = np.clip(answer["x"].full().ravel(), nl.x_lb, nl.x_ub)
    for variable, value in zip(written.variables, values.tolist(), strict=True):
        variable.set_value(value)
    residual = np.abs([row.slack() for row in model.plant.values()]).max()
    if not (solver.stats()["success"] and residual <= _TOLERANCE):
        raise SolverError(
            f"ipopt ended with {solver.stats()['return_status']}, {residual:.2g} off the plant."
        )
