"""HiGHS: simplex for linear programs, and the interior-point method HiPO for quadratic ones."""

from __future__ import annotations

import functools
from importlib.util import find_spec
from typing import Any

import numpy as np
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError
from kmpc_opt.solvers.adapters.base import (
    Adapter,
    Answer,
    Options,
    bad_value,
    typed_options,
    unknown_option,
)
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status

_SETTINGS = {
    "primal_feasibility_tolerance": 1e-8,
    "dual_feasibility_tolerance": 1e-8,
    "ipm_optimality_tolerance": 1e-9,
    "mip_rel_gap": 1e-8,
    "small_matrix_value": 1e-12,
}
OBJECTIVE_LIMITS = ("objectivebound", "objectivetarget")
RETRIES = (
    # On a degenerate problem HiPO may stall just short of its tolerance, at one scale of the cost.
    {"user_objective_scale": 6},
    {"user_objective_scale": 3, "presolve": "off"},
    # It also stalls where the feasible set has no interior, which an active set does not mind.
    {"solver": "qpasm", "qp_iteration_limit": 20_000},
)
_STATUS = {
    "kOptimal": Status.optimal,
    "kInfeasible": Status.infeasible,
    "kUnbounded": Status.unbounded,
    "kUnboundedOrInfeasible": Status.unbounded,
    "kUnknown": Status.inaccurate,
} | dict.fromkeys(
    (
        *("kTimeLimit", "kIterationLimit", "kSolutionLimit", "kMemoryLimit"),
        *("kObjectiveBound", "kObjectiveTarget", "kInterrupt", "kHighsInterrupt"),
    ),
    Status.limit,
)


class Highs(Adapter):
    def __init__(self, program: Program, options: Options) -> None:
        self._program = program
        self._settings: dict[str, Any] = dict(_SETTINGS)
        if program.H.nnz:
            # Without its extras HiGHS quietly uses an active-set method, which fails near zero.
            if find_spec("highspy_extras") is None:
                raise SolverError('highs needs HiPO for a QP: pip install "highspy[extras]".')
            self._settings |= {"solver": "hipo", "hipo_ordering": "amd"}
        self._settings |= options
        self._columns = np.arange(program.n, dtype=np.int32)
        self._rows = np.arange(program.A.shape[0], dtype=np.int32)
        self.reset()

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        highs = self._highs
        n = len(f)
        highs.changeColsCost(n, self._columns, f)
        highs.changeRowsBounds(len(self._rows), self._rows, lower[n:], upper[n:])
        # HiGHS counts its time limit over all the solves of one object.
        highs.setOptionValue("time_limit", highs.getRunTime() + self._time_limit)
        highs.run()
        status = _STATUS.get(highs.getModelStatus().name, Status.error)
        if status in (Status.error, Status.inaccurate) and self._rows_are_infeasible():
            return Status.infeasible, None, None
        bound = self._settings.get("objective_bound")
        if (
            status is Status.optimal
            and bound is not None
            and highs.getObjectiveValue() > float(bound)
        ):
            status = Status.limit  # The search left out what lay between the two.
        solution = highs.getSolution()
        x = np.array(solution.col_value) if solution.value_valid else None
        y = -np.array(solution.col_dual + solution.row_dual) if solution.dual_valid else None
        if self._settings.get("solver") == "qpasm" and x is not None and y is not None:
            # That method regularises, and so finds an optimum even for an unbounded problem.
            slope = self._program.H @ x + f + self._program.C[:, :n].T @ y
            if status is Status.optimal and np.abs(slope).max() > 1e-5 * max(1, np.abs(f).max()):
                status = Status.inaccurate
        return status, x, y

    def _rows_are_infeasible(self) -> bool:
        """Simplex and HiPO may give up on an infeasible problem that IPX can prove so."""
        rows = self._highs.getLp()
        judge = silent_highs()
        rows.col_cost_ = np.zeros(rows.num_col_)
        rows.integrality_ = []
        judge.setOptionValue("solver", "ipx")
        judge.setOptionValue("time_limit", self._time_limit)
        judge.passModel(rows)
        judge.run()
        return bool(judge.getModelStatus().name == "kInfeasible")

    def reset(self) -> None:
        import highspy

        highs = self._highs = silent_highs()
        for key, value in self._settings.items():
            if highs.getOptionType(key)[0] != highspy.HighsStatus.kOk:
                known = (name for name in dir(highs.getOptions()) if not name.startswith("_"))
                raise unknown_option("highs", key, known)
            # From text, HiGHS would take the 1 of "1e12" or "1,5" and drop the rest.
            typed = typed_options("highs", {key: value}, {key: highs.getOptionValue(key)[1]})
            if highs.setOptionValue(key, typed[key]) != highspy.HighsStatus.kOk:
                raise bad_value("highs", key, value)
        highs.setOptionValue("log_to_console", False)  # Its own printing goes past sys.stdout.
        if highs.getOptionValue("output_flag")[1] and self._settings.get("log_to_console", True):
            highs.cbLogging.subscribe(lambda event: print(event.message, end=""))
        if "threads" in self._settings:
            highs.resetGlobalScheduler(True)
        self._time_limit = highs.getOptionValue("time_limit")[1]

        program = self._program
        n = self._program.n
        A = program.A.tocsc()
        H = sparse.tril(program.H, format="csc")
        integrality = np.zeros(n, dtype=np.int32)
        integrality[program.integer] = 1
        passed = highs.passModel(
            *(n, A.shape[0], A.nnz, H.nnz),
            int(highspy.MatrixFormat.kColwise),
            int(highspy.HessianFormat.kTriangular),
            int(highspy.ObjSense.kMinimize),
            program.constant,
            np.zeros(n),
            *(program.lower[:n], program.upper[:n], program.lower[n:], program.upper[n:]),
            *(A.indptr, A.indices, A.data, H.indptr, H.indices, H.data),
            integrality,
        )
        if passed == highspy.HighsStatus.kError:
            raise SolverError("highs rejects this problem's numbers. Rescale the problem.")


def silent_highs() -> Any:
    return _silent_class()()


@functools.cache
def _silent_class() -> type:
    import highspy

    class Silent(highspy.Highs):
        def enableCallbacks(self) -> None:
            """The constructor calls this, which prints a banner unless the output is off."""
            self.setOptionValue("output_flag", False)
            self.setOptionValue("log_to_console", False)
            super().enableCallbacks()

    return Silent
