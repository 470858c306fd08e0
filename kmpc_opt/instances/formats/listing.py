"""The named columns and rows that a reader collects from a file, and the program they make."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from kmpc_opt.solvers.program import Products, Program

NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_VALUE = re.compile(rf"[-+]?(?:{NUMBER}|inf(?:inity)?)", re.IGNORECASE | re.ASCII)
_INFINITE = 1e20


class FormatError(Exception):
    """What is wrong at a line of a file."""

    def __init__(self, line: int, fault: str) -> None:
        super().__init__(fault)
        self.line = line


def bound(text: str, line: int) -> float:
    """A number that may be infinite, as it is by custom from 1e20 on."""
    plain = text.lower().replace("d", "e")  # Fortran writes 20 as 2.0D1.
    if not _VALUE.fullmatch(plain):
        raise FormatError(line, f"{text[:40]!r} is not a number such as -1.5 or 2e-3")
    value = float(plain)
    return math.copysign(math.inf, value) if abs(value) >= _INFINITE else value


def coefficient(text: str, line: int) -> float:
    value = bound(text, line)
    if math.isinf(value):
        raise FormatError(line, f"the coefficient {text[:40]} is not finite")
    return value


@dataclass
class Row:
    """lower ≤ constant + Σ linear[j] x_j + Σ weight x_i x_j ≤ upper, or an objective."""

    linear: list[tuple[int, float]] = field(default_factory=list)
    quadratic: list[tuple[int, int, float]] = field(default_factory=list)
    constant: float = 0.0
    lower: float = -math.inf
    upper: float = math.inf


@dataclass
class Listing:
    columns: dict[str, int] = field(default_factory=dict)
    lower: dict[int, float] = field(default_factory=dict)
    upper: dict[int, float] = field(default_factory=dict)
    integer: set[int] = field(default_factory=set)
    rows: list[Row] = field(default_factory=list)
    objective: Row = field(default_factory=Row)
    maximise: bool = False
    doubts: dict[str, int] = field(default_factory=dict)

    def doubt(self, line: int, text: str) -> None:
        """Note what readers disagree on, once for each kind."""
        self.doubts.setdefault(text, line)

    def warnings(self) -> list[str]:
        """Sentences that go on from the file's name."""
        found = [f", line {line}: {text}." for text, line in self.doubts.items()]
        negative = {j for j, value in self.upper.items() if value < 0} - self.lower.keys()
        if below := [name for name, j in self.columns.items() if j in negative]:
            others = f", as do {len(below) - 1} more" if below[1:] else ""
            found.append(
                f": {below[0][:40]!r} has a negative upper bound and the default lower bound of 0"
                f"{others}, so the problem is infeasible. Some readers would drop that lower "
                "bound. If you mean that, give it as minus infinity."
            )
        return found

    def column(self, name: str) -> int:
        """The index of this variable, which is new if it was not met before."""
        return self.columns.setdefault(name, len(self.columns))

    def program(self) -> Program:
        """The problem as a minimisation. A variable without bounds is nonnegative."""
        n = len(self.columns)
        rows = self.rows
        cost = self.objective
        entries = [(j, j, 1.0) for j in range(n)]
        entries += [(k, j, a) for k, row in enumerate(rows, n) for j, a in row.linear]
        terms = [(k, *term) for k, row in enumerate(rows, n) for term in row.quadratic if term[2]]
        lower = [self.lower.get(j, 0.0) for j in range(n)] + [r.lower - r.constant for r in rows]
        upper = [self.upper.get(j, np.inf) for j in range(n)] + [r.upper - r.constant for r in rows]
        linear = [(j, n, a) for j, a in cost.linear]
        half = _matrix([*cost.quadratic, *linear, (n, n, cost.constant)], (n + 1, n + 1))
        return Program(
            n,
            -(half + half.T) if self.maximise else half + half.T,
            _matrix(entries, (n + len(rows), n + 1)),
            np.array(lower),
            np.array(upper),
            Products.from_terms(terms),
            np.array(sorted(self.integer), dtype=np.intp),
        )


def _matrix(entries: list[tuple[int, int, float]], shape: tuple[int, int]) -> sparse.csr_array:
    i, j, values = zip(*entries, strict=True)
    return sparse.csr_array((values, (i, j)), shape)
