"""Matrix products on Pyomo variables, as flat expressions that are quick to build."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyomo.environ as pyo
from pyomo.core.expr.numeric_expr import LinearExpression

from kmpc_opt.arrays import Array

Terms = Sequence[Any]
"""Pyomo variables or expressions."""


def dot(row: Array, variables: Terms, constant: float = 0.0) -> Any:
    used = np.flatnonzero(row).tolist()
    return LinearExpression(
        constant=float(constant),
        linear_coefs=row[used].tolist(),
        linear_vars=[variables[i] for i in used],
    )


def product(matrix: Array, variables: Terms) -> list[Any]:
    return [dot(row, variables) for row in matrix]


def quadratic(matrix: Array, terms: Terms) -> Any:
    """termsᵀ · matrix · terms, for a symmetric matrix."""
    return pyo.quicksum(
        float(matrix[i, j] * (1 if i == j else 2)) * terms[i] * terms[j]
        for i, j in zip(*np.nonzero(np.triu(matrix)), strict=True)
    )


def constraints(rows: dict[Any, Any]) -> pyo.Constraint:
    """An indexed constraint with exactly these indices."""
    return pyo.Constraint(list(rows), rule=lambda _, *index: rows[index if index[1:] else index[0]])
