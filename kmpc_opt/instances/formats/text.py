"""A program without parameters as the text of an LP or MPS file, with every digit kept."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from scipy import sparse

from kmpc_opt.solvers.program import Program

OBJECTIVE = "objective"
_RELATIONS = {"L": "<=", "G": ">=", "E": "="}


class Side(NamedTuple):
    """A file's row: the program's row ``k`` is at most (L), at least (G) or just (E) ``value``."""

    name: str
    k: int
    kind: str
    value: float


def sides(program: Program, k: int, name: str) -> list[Side]:
    """A row as one-sided rows, since readers disagree about ranges in LP files."""
    low, high = float(program.lower[k]), float(program.upper[k])
    if low == high:
        return [Side(name, k, "E", low)]
    if math.isfinite(low) and math.isfinite(high):
        return [Side(f"{name}__lower", k, "G", low), Side(f"{name}__upper", k, "L", high)]
    both = (Side(name, k, "G", low), Side(name, k, "L", high))
    return [side for side in both if math.isfinite(side.value)]


@dataclass(frozen=True)
class Writer:
    program: Program
    columns: list[str]
    rows: list[Side]

    def lp(self) -> str:
        program = self.program
        x = self.columns
        products = program.products.by_row()
        squares = [(i, j, h if i == j else 2 * h) for i, j, h in _triangle(program.H)]
        # Every variable is in the objective, so that all readers number them alike.
        lines = ["minimize", f"{OBJECTIVE}:"]
        lines += [f" {a:+} {name}" for a, name in zip(self._costs(), x, strict=True)]
        # Gurobi takes a bare number for a name, so the constant multiplies a variable fixed at 1.
        lines.append(f" {program.constant:+} Constant")
        if squares:
            lines += [" + [", *self._lp_products(squares), " ] / 2"]
        lines.append("subject to")
        for name, k, kind, value in self.rows:
            lines.append(f"{name}:")
            lines += [f" {a:+} {x[j]}" for j, a in entries_of_row(program.C, k) or [(0, 0.0)]]
            if k in products:
                lines += [" + [", *self._lp_products(products[k]), " ]"]
            lines.append(f" {_RELATIONS[kind]} {value}")
        lines += ["bounds", " Constant = 1"]
        lines += [f" {low:+} <= {name} <= {high:+}" for name, low, high in self._bounds()]
        if len(program.integer):
            lines += ["general", *(f" {x[j]}" for j in program.integer)]
        return "\n".join([*lines, "end", ""])

    def mps(self) -> str:
        program = self.program
        x = self.columns
        lines = ["NAME instance", "ROWS", f" N {OBJECTIVE}"]
        lines += [f" {row.kind} {row.name}" for row in self.rows]
        lines.append("COLUMNS")
        by_column = program.C[[row.k for row in self.rows]].T.tocsr()
        integer = set(program.integer.tolist())
        for j, cost in enumerate(self._costs()):
            entries = [f" {x[j]} {OBJECTIVE} {cost}"]
            entries += [f" {x[j]} {self.rows[i].name} {a}" for i, a in entries_of_row(by_column, j)]
            if j in integer:
                entries = [" marker 'MARKER' 'INTORG'", *entries, " marker 'MARKER' 'INTEND'"]
            lines += entries
        lines += ["RHS", f" rhs {OBJECTIVE} {0.0 - program.constant}"]
        lines += [f" rhs {row.name} {row.value}" for row in self.rows if row.value]
        lines.append("BOUNDS")
        for name, low, high in self._bounds():
            lines.append(f" LO bound {name} {low}" if math.isfinite(low) else f" MI bound {name}")
            lines.append(f" UP bound {name} {high}" if math.isfinite(high) else f" PL bound {name}")
        if program.H.nnz:
            lines += ["QUADOBJ", *(f" {x[i]} {x[j]} {h}" for i, j, h in _triangle(program.H))]
        products = program.products.by_row()
        for row in self.rows:
            if row.k in products:
                lines.append(f"QCMATRIX {row.name}")
                for i, j, weight in products[row.k]:
                    halves = (
                        [(i, i, weight)] if i == j else [(i, j, weight / 2), (j, i, weight / 2)]
                    )
                    lines += [f" {x[a]} {x[b]} {half}" for a, b, half in halves]
        return "\n".join([*lines, "ENDATA", ""])

    def _costs(self) -> list[float]:
        return self.program.Q[:-1, [-1]].toarray().ravel().tolist()

    def _bounds(self) -> Iterator[tuple[str, float, float]]:
        lower, upper = self.program.lower.tolist(), self.program.upper.tolist()
        return zip(self.columns, lower, upper, strict=False)

    def _lp_products(self, terms: Iterable[tuple[int, int, float]]) -> list[str]:
        x = self.columns
        return [f" {w:+} {x[i]} {'^2' if i == j else f'* {x[j]}'}" for i, j, w in terms]


def entries_of_row(M: sparse.csr_array, k: int) -> list[tuple[int, float]]:
    span = slice(M.indptr[k], M.indptr[k + 1])
    return list(zip(M.indices[span].tolist(), M.data[span].tolist(), strict=True))


def _triangle(H: sparse.csr_array) -> Iterator[tuple[int, int, float]]:
    upper = sparse.triu(H, format="coo")
    return zip(upper.row.tolist(), upper.col.tolist(), upper.data.tolist(), strict=True)
