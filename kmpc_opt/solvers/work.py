"""Count a solver's work from its iterations and the sizes of its factorisations.

A count repeats exactly, which a clock does not. Its unit is about a nanosecond on the machine
where the coefficients below were fitted to timed solves. Only the ratio of two counts matters.
"""

from __future__ import annotations

import bisect
import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.tuning import TUNING


@dataclass(slots=True)
class Meter:
    """An adapter adds its work to ``spent``.

    An active-set method also stops, and sets ``exhausted``, when one attempt passes ``budget``.
    """

    spent: float = 0.0
    budget: float = math.inf
    exhausted: bool = False


@dataclass(frozen=True, slots=True)
class ActiveSetWork:
    """The work of a dual active-set method on a dense matrix of this size."""

    variables: int
    rows: int

    @classmethod
    def once_condensed(cls, program: Program) -> ActiveSetWork:
        """For about the size that is left when the program's equalities are eliminated."""
        has_variables = np.diff(program.A.indptr) > 0
        equal = (program.lower == program.upper)[program.n :]
        variables = max(program.n - int((has_variables & equal).sum()), 0)
        return cls(variables, int((has_variables & ~equal).sum()))

    def set_up(self, active: int) -> float:
        """Copy and scale the rows, and factorise those that start active."""
        n = self.variables
        return 4.0 * n * self.rows + 1.2 * n * n + 0.2 * active * active * n

    def update(self) -> float:
        """Take in new bounds and a new gradient."""
        return 15_000 + self.variables * self.rows

    def iterations(self, count: int, active: float) -> float:
        """Each iteration prices every row, and updates the LDLᵀ factors of the active ones."""
        n = self.variables
        return count * (0.22 * n * self.rows + 0.15 * active * n + active * active)

    def affordable_iterations(self, budget: float, active: int, most: int) -> int:
        """How many fit the budget, if each makes one more row active."""

        def work(count: int) -> float:
            return self.iterations(count, min(active + count / 2, self.variables))

        return bisect.bisect_right(range(1, most + 1), budget, key=work)

    def choosing_rows(self, active: int) -> float:
        """Find independent rows among the active ones, by QR with pivoting."""
        return 0.15 * active * active * self.variables

    def warm_start(self, active: int) -> float:
        """Start from another solver's optimum, with no other rows than the active ones."""
        return self.choosing_rows(active) + ActiveSetWork(self.variables, active).set_up(active)

    def cold_solve(self) -> float:
        """A solve from nothing, at about its worst."""
        return self.iterations(TUNING.cold_iterations_per_variable * self.variables, self.variables)


def interior_point_iteration(program: Program) -> float:
    """The work of factorising the sparse KKT matrix, and of solving with its factors."""
    pattern = sparse.block_array([[program.H, program.A.T], [program.A, None]], format="csc")
    pattern.data[:] = 1.0
    # With a dominant diagonal, LU has the same fill as LDLᵀ under a minimum-degree ordering.
    pattern = sparse.csc_array(pattern + sparse.diags_array(pattern.sum(axis=0) + 1.0))
    factors = splu(pattern, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    columns = np.diff(factors.L.indptr).astype(float)
    return float(7500 + 50 * len(columns) + 13 * columns.sum() + 0.42 * columns @ columns)
