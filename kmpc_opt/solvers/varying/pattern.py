"""Reads a Pyomo model in which parameters multiply variables, and finds how to condense it."""

from __future__ import annotations

import graphlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pyomo.environ as pyo
from pyomo.core.expr import numeric_expr

from kmpc_opt.arrays import Array

Polynomial = dict[tuple[int, ...], float]
"""Maps sorted factors to a weight. Variable j is the factor j, and parameter a is -1 - a."""
_Line = dict[int, Polynomial]
"""A row of a matrix: for each column, a polynomial in the parameters."""


class NoPattern(Exception):
    """The model is no continuous QP whose data is at most quadratic in the parameters."""


class Pattern(NamedTuple):
    """Sparse rows on (variables, 1). Row k has the entries ``start[k]:start[k + 1]``.

    Entry ``entry[t]`` gains weight[t] · p[left[t]] · p[right[t]], where p ends in a 1. First come
    the rows that give the ``defined`` variables from earlier ones and the ``free`` ones; then the
    ``distinct`` left sides of the other constraints; and then Q, of the objective zᵀ Q z. Bound b
    demands lower[b] ≤ (left side ``owner[b]``) + (entry start[-1] + b) ≤ upper[b].
    """

    free: np.ndarray
    defined: np.ndarray
    distinct: int
    start: np.ndarray
    column: np.ndarray
    entry: np.ndarray
    left: np.ndarray
    right: np.ndarray
    weight: Array
    owner: np.ndarray
    lower: Array
    upper: Array


@dataclass(frozen=True)
class Reading:
    """``column`` and ``bound`` go by the id of a variable and of a constraint.

    A constraint is its bound times ``sign``.
    """

    pattern: Pattern
    column: dict[int, int]
    bound: dict[int, int]
    sign: Array


def read_pattern(model: pyo.ConcreteModel, parameters: Sequence[Any]) -> Reading:
    """An equality written as ``variable == expression`` defines that variable."""
    factor = {id(v): -1 - a for a, v in enumerate(parameters)}
    declared = model.component_data_objects(pyo.Var)
    variables = [v for v in declared if id(v) not in factor and not v.fixed]
    objectives = list(model.component_data_objects(pyo.Objective, active=True))
    if len(objectives) != 1 or not objectives[0].is_minimizing():
        raise NoPattern
    if not all(v.is_continuous() for v in variables):
        raise NoPattern
    column = {id(v): j for j, v in enumerate(variables)}
    one = len(variables)
    factor |= column

    def line(expression: Any) -> _Line:
        parts = _by_variables(_expand(expression, factor), 1, one)
        return {j: part for (j,), part in parts.items()}

    definitions: dict[int, _Line] = {}
    limits: list[Any] = [
        (v, {column[id(v)]: {(): 1.0}}, *v.bounds) for v in variables if v.bounds != (None,) * 2
    ]
    for constraint in model.component_data_objects(pyo.Constraint, active=True):
        j = column.get(id(constraint.expr.args[0])) if constraint.equality else None
        if j is not None and j not in definitions:
            right = line(constraint.expr.args[1])
            if j not in right:
                definitions[j] = right
                continue
        low, body, high = constraint.to_bounded_expression()
        for end, side in ((low, (0.0, None)), (high, (None, 0.0))):
            if end is not None and not (type(end) is float and np.isinf(end)):
                limits.append((constraint, line(body - end), *side))
    try:
        order = graphlib.TopologicalSorter(definitions).static_order()
        defined = [j for j in order if j in definitions]
    except graphlib.CycleError:
        raise NoPattern from None

    sides: dict[Any, tuple[int, _Line]] = {}
    constants = []
    bounds = []
    signs = []
    for _, row, low, high in limits:
        sign = next((np.sign(next(iter(row[j].values()))) for j in sorted(row) if j != one), 1.0)
        row = {j: {key: sign * w for key, w in row[j].items()} for j in sorted(row)}
        constants.append(row.pop(one, {}))
        key = tuple((j, *sorted(part.items())) for j, part in row.items())
        ends = sign * np.array([-np.inf if low is None else low, np.inf if high is None else high])
        bounds.append((sides.setdefault(key, (len(sides), row))[0], ends.min(), ends.max()))
        signs.append(sign)

    Q: list[_Line] = [{} for _ in range(one + 1)]
    for (i, j), part in _by_variables(_expand(objectives[0].expr, factor), 2, one).items():
        Q[i][j] = part
    lines = [*(definitions[j] for j in defined), *(row for _, row in sides.values()), *Q]
    used = {j for row in lines for j in row} | {j for j in range(one) if Q[j]}
    free = sorted(used - {one, *defined})
    parts = [*(part for row in lines for part in row.values()), *constants]
    terms = [
        (e, *(-1 - a for a in key), *[len(parameters)] * (2 - len(key)), weight)
        for e, part in enumerate(parts)
        for key, weight in part.items()
    ]
    *places, weight = np.array(terms, dtype=float).reshape(-1, 4).T.copy()
    owner, lower, upper = np.array(bounds, dtype=float).reshape(-1, 3).T.copy()

    def whole(values: Any) -> np.ndarray:
        return np.array(values, dtype=np.int64)

    start = np.cumsum([0, *map(len, lines)], dtype=np.int64)
    head = whole(free), whole(defined), len(sides), start, whole([j for row in lines for j in row])
    pattern = Pattern._make((*head, *map(whole, places), weight, whole(owner), lower, upper))
    bound = {id(limit[0]): b for b, limit in enumerate(limits)}
    return Reading(pattern, column, bound, np.array(signs))


def _by_variables(polynomial: Polynomial, degree: int, one: int) -> dict[Any, Polynomial]:
    """Its parts by their variables, which are padded to ``degree`` with the column of the 1."""
    parts: dict[Any, Polynomial] = {}
    for factors, weight in polynomial.items():
        given = tuple(a for a in factors if a < 0)
        variables = factors[len(given) :]
        if weight and (len(variables) > degree or len(given) > 2):
            raise NoPattern
        if weight:
            parts.setdefault(variables + (one,) * (degree - len(variables)), {})[given] = weight
    return parts


def _expand(node: Any, factor: dict[int, int]) -> Polynomial:
    if id(node) in factor:
        return {(factor[id(node)],): 1.0}
    if not (hasattr(node, "is_expression_type") and node.is_expression_type()):
        return {(): float(pyo.value(node))}
    parts = [_expand(argument, factor) for argument in node.args]
    numbers = [part.get((), 0.0) for part in parts if part.keys() <= {()}]
    if node.is_named_expression_type() or isinstance(node, numeric_expr.SumExpression):
        total: Polynomial = {}
        for part in parts:
            for key, weight in part.items():
                total[key] = total.get(key, 0.0) + weight
        return total
    if len(numbers) == len(parts):
        return {(): float(pyo.value(node))}
    if isinstance(node, numeric_expr.NegationExpression):
        return _times(parts[0], {(): -1.0})
    if isinstance(node, numeric_expr.ProductExpression):
        return _times(*parts)
    last = numbers[-1] if parts[-1].keys() <= {()} else None
    if isinstance(node, numeric_expr.DivisionExpression) and last:
        return _times(parts[0], {(): 1 / last})
    if isinstance(node, numeric_expr.PowExpression) and last == 2:
        return _times(parts[0], parts[0])
    raise NoPattern


def _times(first: Polynomial, second: Polynomial) -> Polynomial:
    product: Polynomial = {}
    for a, left in first.items():
        for b, right in second.items():
            key = tuple(sorted(a + b))
            product[key] = product.get(key, 0.0) + left * right
    return product
