"""Read a Pyomo model into matrices, through Pyomo's standard representation."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.constraint import ConstraintData
from pyomo.core.base.var import VarData
from pyomo.repn import generate_standard_repn
from scipy import sparse

from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import Products, Program


@dataclass(frozen=True)
class Extraction:
    """A model's program, and where its components went. The keys are the components' ids.

    ``variables`` are the program's x, in order.
    """

    program: Program
    variables: list[VarData]
    column: dict[int, int]
    row: dict[int, int]
    constant: dict[int, float]
    model: pyo.ConcreteModel  # Held so that those ids stay taken.


def extract(
    model: pyo.ConcreteModel, parameters: Sequence[VarData], frozen: Sequence[VarData] = ()
) -> Extraction:
    """The model as a program in ``parameters``. ``frozen`` variables count as fixed."""
    with modelling(), _fixed(frozen, True), _fixed(parameters, False):
        return _extract(model, parameters)


@contextlib.contextmanager
def _fixed(variables: Sequence[VarData], fixed: bool) -> Iterator[None]:
    before = [variable.fixed for variable in variables]
    for variable in variables:
        variable.fixed = fixed
    try:
        yield
    finally:
        for variable, was_fixed in zip(variables, before, strict=True):
            variable.fixed = was_fixed


def _extract(model: pyo.ConcreteModel, parameters: Sequence[VarData]) -> Extraction:
    declared = {id(v): v for v in model.component_data_objects(pyo.Var)}
    constant = {key: v.value for key, v in declared.items() if v.fixed}
    constraints = list(model.component_data_objects(pyo.Constraint, active=True))
    rows = [_row(constraint) for constraint in constraints]

    # A product may hold only variables, so a parameter in one gets a copy, tied to it by a row.
    given = {id(v) for v in parameters}
    factors = {id(v) for _, repn, _ in rows for pair in repn.quadratic_vars for v in pair}
    copied = [v for v in parameters if id(v) in factors]
    free = [v for key, v in declared.items() if not v.fixed and key not in given]
    columns = [*free, *copied, *parameters]
    n = len(free) + len(copied)
    column = {id(v): j for j, v in enumerate(columns)}
    factor = {id(v): j for j, v in enumerate(columns[:n])}

    # One row for each column's bounds, then the constraints, then the ties.
    indices = list(range(len(columns)))
    data = [1.0] * len(columns)
    starts = list(range(len(columns) + 1))
    bounds = [v.bounds for v in columns]
    terms = []
    for low, repn, high in rows:
        for (a, b), weight in zip(repn.quadratic_vars, repn.quadratic_coefs, strict=True):
            terms.append((len(bounds), factor[id(a)], factor[id(b)], weight))
        indices += [column[id(v)] for v in repn.linear_vars]
        data += repn.linear_coefs
        starts.append(len(indices))
        bounds.append(tuple(b if b is None else b - repn.constant for b in (low, high)))
    for v in copied:
        indices += [factor[id(v)], column[id(v)]]
        data += [1.0, -1.0]
        starts.append(len(indices))
        bounds.append((0.0, 0.0))

    C = sparse.csr_array((data, indices, starts), (len(bounds), len(columns) + 1), dtype=float)
    C.sum_duplicates()
    Q = _objective(model, column, len(columns))
    lower = np.array([-np.inf if low is None else low for low, _ in bounds], dtype=float)
    upper = np.array([np.inf if high is None else high for _, high in bounds], dtype=float)
    if not np.isfinite(np.r_[C.data, Q.data]).all() or np.isnan(np.r_[lower, upper]).any():
        raise SolverError("The model holds a number that is not finite. Check its data.")
    integer = np.flatnonzero([v.is_integer() for v in free])
    program = Program(n, Q, C, lower, upper, Products.from_terms(terms), integer)
    row = {id(constraint): len(columns) + k for k, constraint in enumerate(constraints)}
    return Extraction(program, columns[:n], column, row, constant, model)


def _row(constraint: ConstraintData) -> tuple[float | None, Any, float | None]:
    low, body, high = constraint.to_bounded_expression(evaluate_bounds=True)
    return low, _representation(body, constraint), high


def _objective(model: pyo.ConcreteModel, column: dict[int, int], last: int) -> sparse.csr_array:
    objectives = list(model.component_data_objects(pyo.Objective, active=True))
    if len(objectives) > 1 or not all(objective.is_minimizing() for objective in objectives):
        raise SolverError("The model must have one objective, which is minimised.")
    if not objectives:
        return sparse.csr_array((last + 1, last + 1))
    repn = _representation(objectives[0].expr, objectives[0])
    pairs = [(column[id(a)], column[id(b)]) for a, b in repn.quadratic_vars]
    pairs += [(column[id(v)], last) for v in repn.linear_vars]
    i, j = np.array([*pairs, (last, last)]).T
    weights = [*repn.quadratic_coefs, *repn.linear_coefs, repn.constant]
    half = sparse.csr_array((weights, (i, j)), (last + 1, last + 1), dtype=float)
    return half + half.T


def _representation(expression: Any, owner: Any) -> Any:
    repn = generate_standard_repn(expression)
    if repn.nonlinear_expr is not None:
        raise SolverError(f"{owner.name} is neither linear nor quadratic, so it cannot compile.")
    return repn
