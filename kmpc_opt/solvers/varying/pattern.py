"""Reads a Pyomo model in which parameters multiply variables, and finds how to condense it."""

from __future__ import annotations

import graphlib
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pyomo.environ as pyo
from pyomo.core.expr import numeric_expr

from kmpc_opt.arrays import Array

Polynomial = dict[tuple[int, ...], float]
"""Maps sorted factors to a weight. Variable j is the factor j, and parameter a is -1 - a."""
_Term = tuple[int, int, int, int, float]
"""Two variables, two parameters and a weight. Where a factor is missing, the 1 stands in."""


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


@dataclass(frozen=True, eq=False)
class Reading:
    """It holds nothing of the model, so it serves every model that was built in the same way.

    The k-th active constraint is the bound ``bound[k]`` times that bound's ``sign``.
    """

    pattern: Pattern
    bound: dict[int, int]
    sign: Array


def variables_of(model: pyo.ConcreteModel, parameters: Sequence[Any]) -> list[Any]:
    """The variables that a solve decides, in the order of a pattern's columns."""
    given = set(map(id, parameters))
    return [v for v in model.component_data_objects(pyo.Var) if not (id(v) in given or v.fixed)]


def read_pattern(model: pyo.ConcreteModel, parameters: Sequence[Any]) -> Reading:
    """An equality written as ``variable == expression`` defines that variable."""
    variables = variables_of(model, parameters)
    objectives = list(model.component_data_objects(pyo.Objective, active=True))
    if len(objectives) != 1 or not objectives[0].is_minimizing():
        raise NoPattern
    if not all(v.is_continuous() for v in variables):
        raise NoPattern

    reader = _Reader(variables, parameters)
    for variable in variables:
        if variable.bounds != (None, None):
            reader.add_bound(variable, *variable.bounds)
    bound = {}
    for k, constraint in enumerate(model.component_data_objects(pyo.Constraint, active=True)):
        if constraint.equality and reader.define(*constraint.expr.args):
            continue
        low, body, high = constraint.to_bounded_expression()
        for end, side in ((low, (0.0, None)), (high, (None, 0.0))):
            if end is not None and not (type(end) is float and np.isinf(end)):
                bound[k] = reader.add_bound(body - end, *side)
    return Reading(reader.pattern(objectives[0].expr), bound, np.array(reader.signs))


class _Terms:
    """Many terms in one flat array, which takes a tenth of the memory of Python's objects."""

    def __init__(self) -> None:
        self._numbers = array("d")

    def add(self, row: int, terms: Iterable[_Term]) -> None:
        """Append the terms of a row, each of which has at most one variable."""
        for column, _, left, right, weight in terms:
            self._numbers.extend((row, column, left, right, weight))

    def table(self) -> Array:
        """A line for each term: its row, its column, its two parameters, and its weight."""
        return np.frombuffer(self._numbers).reshape(-1, 5)


class _Reader:
    """Takes a model in one constraint at a time."""

    def __init__(self, variables: Sequence[Any], parameters: Sequence[Any]) -> None:
        self._factor = {id(v): -1 - a for a, v in enumerate(parameters)}
        self._factor.update((id(v), j) for j, v in enumerate(variables))
        self._one = len(variables)
        self._parameter_one = len(parameters)
        self._definitions = _Terms()
        self._reads: dict[int, list[int]] = {}
        """The columns in the definition of each defined variable."""
        self._left_sides = _Terms()
        self._side_numbers: dict[bytes, int] = {}
        self._constants = _Terms()
        self._bounds: list[tuple[int, float, float]] = []
        self.signs: list[float] = []

    def define(self, variable: Any, expression: Any) -> bool:
        """Whether ``variable == expression`` could be taken as that variable's definition."""
        j = self._factor.get(id(variable), -1)
        if j < 0 or j in self._reads:
            return False
        terms = self._terms(expression, degree=1)
        columns = [term[0] for term in terms]
        if j in columns:
            return False
        self._reads[j] = columns
        self._definitions.add(j, terms)
        return True

    def add_bound(self, body: Any, low: float | None, high: float | None) -> int:
        """Returns the bound's number. Bounds whose bodies differ by a constant share one row."""
        terms = sorted(self._terms(body, degree=1))
        sign = -1.0 if terms and terms[0][0] != self._one and terms[0][-1] < 0 else 1.0
        terms = [(*term[:-1], sign * term[-1]) for term in terms]
        left_side = [term for term in terms if term[0] != self._one]
        key = np.array(left_side).tobytes()
        if key not in self._side_numbers:
            self._left_sides.add(len(self._side_numbers), left_side)
            self._side_numbers[key] = len(self._side_numbers)

        number = len(self._bounds)
        self._constants.add(number, terms[len(left_side) :])
        ends = sign * (-np.inf if low is None else low), sign * (np.inf if high is None else high)
        self._bounds.append((self._side_numbers[key], min(ends), max(ends)))
        self.signs.append(sign)
        return number

    def pattern(self, objective: Any) -> Pattern:
        one = self._one
        try:
            order = graphlib.TopologicalSorter(self._reads).static_order()
            defined = _whole([j for j in order if j in self._reads])
        except graphlib.CycleError:
            raise NoPattern from None
        cost = np.array(self._terms(objective, degree=2), dtype=float).reshape(-1, 5)
        blocks = self._definitions.table(), self._left_sides.table(), cost, self._constants.table()
        used = np.unique(np.concatenate([cost[:, 0], *(block[:, 1] for block in blocks)]))
        free = _whole(np.setdiff1d(used, np.r_[defined, one]))

        # Number the rows through all blocks. The bounds' constants follow the last row of Q.
        distinct = len(self._side_numbers)
        row_of = np.zeros(one, dtype=np.int64)
        row_of[defined] = np.arange(len(defined))
        first_rows = np.cumsum([len(defined), distinct, one + 1])
        rows = [row_of[_whole(blocks[0][:, 0])]]
        rows += [_whole(b[:, 0]) + first for b, first in zip(blocks[1:], first_rows, strict=True)]
        row = np.concatenate(rows)
        column, left, right = (_whole(np.concatenate([b[:, k] for b in blocks])) for k in (1, 2, 3))
        weight = np.concatenate([block[:, 4] for block in blocks])

        # Terms of the same row and column add up to one entry.
        in_matrix = len(row) - len(rows[-1])
        places, entry = np.unique((row * (one + 1) + column)[:in_matrix], return_inverse=True)
        start = np.searchsorted(places // (one + 1), np.arange(first_rows[-1] + 1))
        entry = np.r_[entry, len(places) + rows[-1] - first_rows[-1]]
        owner, lower, upper = np.array(self._bounds, dtype=float).reshape(-1, 3).T.copy()
        return Pattern(
            free=free,
            defined=defined,
            distinct=distinct,
            start=_whole(start),
            column=places % (one + 1),
            entry=_whole(entry),
            left=left,
            right=right,
            weight=weight,
            owner=_whole(owner),
            lower=lower,
            upper=upper,
        )

    def _terms(self, expression: Any, degree: int) -> list[_Term]:
        """Its terms. None may have more than ``degree`` variables, or more than two parameters."""
        no_variables = self._one, self._one
        no_parameters = self._parameter_one, self._parameter_one
        terms = []
        for factors, weight in _expand(expression, self._factor).items():
            if not weight:
                continue
            given = [-1 - a for a in factors if a < 0]
            if len(given) > 2 or len(factors) - len(given) > degree:
                raise NoPattern
            first, second = (factors[len(given) :] + no_variables)[:2]
            left, right = (*given, *no_parameters)[:2]
            terms.append((first, second, left, right, weight))
        return terms


def _whole(values: Any) -> np.ndarray:
    return np.asarray(values, dtype=np.int64)


def _expand(node: Any, factor: dict[int, int]) -> Polynomial:
    if id(node) in factor:
        return {(factor[id(node)],): 1.0}
    if type(node) is numeric_expr.ProductExpression:
        # Nearly every node of a large model is a parameter times a variable.
        a, b = map(factor.get, map(id, node.args))
        if a is not None and b is not None:
            return {(a, b) if a < b else (b, a): 1.0}
    if not (hasattr(node, "is_expression_type") and node.is_expression_type()):
        return {(): float(pyo.value(node))}
    if isinstance(node, numeric_expr.SumExpression) or node.is_named_expression_type():
        total: Polynomial = {}
        for argument in node.args:
            for key, weight in _expand(argument, factor).items():
                total[key] = total.get(key, 0.0) + weight
        return total
    parts = [_expand(argument, factor) for argument in node.args]
    numbers = [part.get((), 0.0) for part in parts if part.keys() <= {()}]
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
