"""A small linear programme that is changed and solved many times over, for the offline design."""

from __future__ import annotations

import highspy
import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.highs import silent_highs

_STATUS = highspy.HighsModelStatus


class LinearProgram:
    """Maximise c·y subject to lower ≤ G y ≤ upper and least ≤ y ≤ most. Solves start warm."""

    def __init__(self, size: int, least: float = -np.inf, most: float = np.inf) -> None:
        self._highs = silent_highs()
        self._size = 1.0
        self._columns = np.arange(size, dtype=np.int32)
        self._highs.setOptionValue("presolve", "off")
        self._highs.setOptionValue("small_matrix_value", 1e-12)
        self._highs.setOptionValue("primal_feasibility_tolerance", 1e-9)
        self._highs.setOptionValue("dual_feasibility_tolerance", 1e-10)
        self._highs.addVars(size, np.full(size, least), np.full(size, most))

    def add_rows(self, G: Array, lower: Array | float, upper: Array | float) -> None:
        rows, columns = np.nonzero(G)
        starts = np.searchsorted(rows, np.arange(len(G))).astype(np.int32)
        lower, upper = (np.broadcast_to(end, len(G)).astype(float) for end in (lower, upper))
        entries = columns.astype(np.int32), G[rows, columns]
        self._highs.addRows(len(G), lower, upper, len(rows), starts, *entries)

    def set_row(self, row: int, lower: float, upper: float) -> None:
        self._highs.changeRowBounds(row, lower, upper)

    def set_column(self, column: int, lower: float, upper: float) -> None:
        self._highs.changeColBounds(column, lower, upper)

    def maximise(self, c: Array) -> float:
        """The optimal value, or infinity if there is none. The rows must be feasible."""
        self._size = size = float(np.abs(c).max(initial=0.0)) or 1.0
        self._highs.changeColsCost(len(c), self._columns, -c / size)
        for method in ("simplex", "simplex", "ipm"):
            self._highs.setOptionValue("solver", method)
            self._highs.run()
            status = self._highs.getModelStatus()
            if status == _STATUS.kOptimal:
                return -size * self._highs.getObjectiveValue()
            if status in (_STATUS.kUnbounded, _STATUS.kUnboundedOrInfeasible):
                return np.inf
            self._highs.clearSolver()
        raise SolverError(
            f"HiGHS failed on a linear programme of the design ({status.name}). The model may be "
            "badly conditioned: try fewer observables."
        )

    @property
    def point(self) -> Array:
        return np.array(self._highs.getSolution().col_value)

    @property
    def prices(self) -> Array:
        """How fast the last optimum grows as each row's active bound is eased."""
        return np.abs(self._highs.getSolution().row_dual) * self._size
