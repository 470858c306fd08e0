"""Write a model as a condensed QP: the same problem, with its equalities eliminated.

The file is meant for solvers under their default options. HiGHS's default QP method, an active
set, needs more than elimination for that. It rounds each value of its starting point below 10⁻⁴
to zero, so every variable is shifted away from zero. On a degenerate problem it may still cycle,
depending on the variables' units, so the units are chosen by trying HiGHS on the file.
"""

from __future__ import annotations

import math
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.var import VarData
from scipy import sparse

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.instances.formats.names import Labeler
from kmpc_opt.instances.formats.text import Side, Writer, sides
from kmpc_opt.instances.writing import write_program
from kmpc_opt.solvers.adapters.highs import silent_highs
from kmpc_opt.solvers.compiling.extraction import Extraction, extract
from kmpc_opt.solvers.compiling.reduction import Reduction, reduce_program
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import TOLERANCE, Indices, Program
from kmpc_opt.solvers.tuning import TUNING


class Scaling(NamedTuple):
    """The model's variable is ``unit`` times the file's, less ``shift``.

    HiGHS adds 10⁻⁷ to the Hessian's diagonal. A large ``unit`` keeps that from moving the optimum.
    A variable that the cost does not hold has the ``costless_unit``, which is small, since HiGHS
    then needs that curvature. A small ``shift`` keeps the objective's constant small, and so keeps
    the digits of an interior-point method.
    """

    unit: float
    costless_unit: float
    shift: float


_SCALINGS = (
    Scaling(4.0, 0.1, 0.25),
    Scaling(1.0, 0.1, 0.375),
    Scaling(2.0, 0.125, 0.5),
    Scaling(1.0, 0.0625, 0.25),
    Scaling(8.0, 0.1, 0.625),
    Scaling(2.0, 0.0625, 0.75),
    Scaling(1.0, 0.125, 1.0),
    Scaling(1.0, 0.1, 2.0),
)
"""In the order in which they are tried. The model's variables are scaled to about ±1."""

_SMALLEST_COEFFICIENT = 1e-9
"""HiGHS drops a coefficient up to this size. So does the file, so that all readers agree."""
_MOST_VARIABLES_TO_TRY = 500
"""Beyond this, one run of HiGHS's active set can take minutes."""
_ITERATIONS_PER_VARIABLE = 30
"""HiGHS takes about 5 where it converges, so it is taken to cycle after this many."""
_VALUE_TOLERANCE = 1e-4
"""How far HiGHS may miss a kept variable. An optimum's place is less sharp than its cost."""


class Optimum(NamedTuple):
    """The known optimal cost of a model, and the values there of the variables that are kept."""

    cost: float
    values: Array


@dataclass(frozen=True)
class CondensedFile:
    """``variables`` and ``constraints`` give the model's name for each name in the file.

    The model's variable is "offset" plus "scale" times the file's, as ``units`` gives them.
    ``suits_highs`` is whether HiGHS's default method found the optimum, or None if it was not run.
    """

    variables: dict[str, str]
    constraints: dict[str, str]
    units: dict[str, dict[str, float]]
    suits_highs: bool | None


@modelling()
def write_condensed(
    model: pyo.ConcreteModel, path: Path, keep: Sequence[VarData], optimum: Optimum | None
) -> CondensedFile:
    """Write the model, whose rows are linear, in the format that the suffix names.

    The variables ``keep`` are never eliminated, and have the same units in every file.
    """
    extraction = extract(model, [])
    most = TUNING.most_variables_to_condense
    if extraction.program.n > most:
        raise InputError(
            f"{path}: the problem has {extraction.program.n} variables, and --condensed takes up "
            f"to {most}. Shorten controller.horizon, or leave --condensed out."
        )
    columns = [extraction.column[id(variable)] for variable in keep]
    reduction = reduce_program(extraction.program, condense=True, keep=columns)
    problem = _CondensedProblem(extraction, reduction, np.searchsorted(reduction.kept, columns))

    scaling = _SCALINGS[0]
    suits_highs = None
    can_try = path.suffix.lower() != ".nl" and reduction.program.n <= _MOST_VARIABLES_TO_TRY
    if optimum is not None and can_try:
        scaling, suits_highs = _scaling_for_highs(problem, optimum, path.suffix)

    variables, constraints = write_program(problem.writer(scaling), path)
    offset, scale = problem.units(scaling)
    units = {
        name: {"offset": float(offset[j]), "scale": float(scale[j])}
        for j, name in enumerate(problem.variables)
    }
    return CondensedFile(
        {name: problem.variables[name] for name in variables},
        {name: problem.constraints[name] for name in constraints},
        units,
        suits_highs,
    )


class _CondensedProblem:
    """The reduced program under the model's names. ``kept`` are the columns that had to stay."""

    def __init__(self, extraction: Extraction, reduction: Reduction, kept: Indices) -> None:
        self.kept = kept
        self._program = program = reduction.program
        label = Labeler()
        names = [extraction.variables[j].name for j in reduction.kept]
        self.variables = {label(name): name for name in names}

        # The bounds of an eliminated variable become rows.
        origins = {j: f"bound on {v.name}" for j, v in enumerate(extraction.variables)}
        for constraint in extraction.model.component_data_objects(pyo.Constraint, active=True):
            origins[extraction.row[id(constraint)]] = constraint.name
        self._row_names: dict[tuple[int, str], str] = {}
        self.constraints: dict[str, str] = {}
        for k in range(program.n, len(program.lower)):
            for side in sides(program, k, ""):
                self._name_row(side, origins[reduction.source[int(side.kind == "L"), k]], label)

        # A row that the measurements alone break has no variable left. One such row must stay.
        if (excess := reduction.guards.max(initial=0.0)) > TOLERANCE:
            self._program = _with_impossible_row(program, excess)
            (side,) = sides(self._program, len(program.lower), "")
            self._name_row(side, "broken by the measurements", label)

    def _name_row(self, side: Side, origin: str, label: Labeler) -> None:
        name = self._row_names[side.k, side.kind] = label(origin)
        self.constraints[name] = origin

    def units(self, scaling: Scaling) -> tuple[Array, Array]:
        """The offset and the scale that give each of the model's variables from the file's."""
        offset = np.full(self._program.n, -scaling.shift)
        scale = np.where(self._program.costless, scaling.costless_unit, scaling.unit)
        offset[self.kept] = -_SCALINGS[0].shift
        scale[self.kept] = _SCALINGS[0].unit
        return offset, scale

    def writer(self, scaling: Scaling) -> Writer:
        program = _in_units(self._program, *self.units(scaling))
        rows = [
            Side(name, k, kind, float((program.upper if kind == "L" else program.lower)[k]))
            for (k, kind), name in self._row_names.items()
        ]
        return Writer(program, list(self.variables), rows)


def _with_impossible_row(program: Program, excess: float) -> Program:
    """The program with the further row 0 ≥ excess."""
    return replace(
        program,
        C=sparse.vstack([program.C, sparse.csr_array((1, program.n + 1))], format="csr"),
        lower=np.r_[program.lower, excess],
        upper=np.r_[program.upper, np.inf],
    )


def _in_units(program: Program, offset: Array, scale: Array) -> Program:
    """The same program in the variables w, where x = offset + scale · w."""
    n = program.n
    A = _without_tiny_entries(program.A @ sparse.diags_array(scale))
    H = _without_tiny_entries(sparse.diags_array(scale) @ program.H @ sparse.diags_array(scale))
    # In the variables x / scale, the origin moves to this point.
    origin = offset / scale
    slope = program.Q[:n, [n]].toarray().ravel() * scale
    constant = program.constant + slope @ origin + origin @ (H @ origin) / 2
    slope = (slope + H @ origin)[:, None]
    Q = sparse.block_array([[H, slope], [slope.T, np.array([[2 * constant]])]], format="csr")
    C = sparse.vstack([sparse.eye_array(n), A], format="csr")
    moved = C @ origin
    row_units = np.r_[scale, np.ones(A.shape[0])]
    C.resize((C.shape[0], n + 1))
    return Program(n, Q, C, program.lower / row_units - moved, program.upper / row_units - moved)


def _without_tiny_entries(M: Any) -> sparse.csr_array:
    M = sparse.csr_array(M)
    M.data[np.abs(M.data) <= _SMALLEST_COEFFICIENT] = 0.0
    M.eliminate_zeros()
    M.sort_indices()
    return M


def _scaling_for_highs(
    problem: _CondensedProblem, optimum: Optimum, suffix: str
) -> tuple[Scaling, bool]:
    """The first scaling under which HiGHS finds the optimum, or else the one where it came nearest.

    The second value is whether it found the optimum.
    """
    misses = {}
    with tempfile.TemporaryDirectory() as folder:
        trial = Path(folder, f"trial{suffix.lower()}")
        for scaling in _SCALINGS:
            write_program(problem.writer(scaling), trial)
            misses[scaling] = _miss_of_highs(trial, problem, scaling, optimum)
            if misses[scaling] <= 1:
                return scaling, True
    return min(misses, key=misses.__getitem__), False


def _miss_of_highs(
    path: Path, problem: _CondensedProblem, scaling: Scaling, optimum: Optimum
) -> float:
    """By how many tolerances HiGHS's default method misses the optimum of this file."""
    highs = silent_highs()
    highs.setOptionValue("qp_iteration_limit", _ITERATIONS_PER_VARIABLE * len(problem.variables))
    highs.readModel(str(path))
    highs.run()
    if highs.getModelStatus().name != "kOptimal":
        return math.inf
    offset, scale = problem.units(scaling)
    by_name = dict(zip(highs.getLp().col_names_, highs.getSolution().col_value, strict=True))
    values = offset + scale * np.array([by_name[name] for name in problem.variables])
    in_cost = abs(highs.getObjectiveValue() - optimum.cost) / max(1.0, abs(optimum.cost))
    in_values = np.abs(values[problem.kept] - optimum.values).max(initial=0.0)
    return max(in_cost / TOLERANCE, in_values / _VALUE_TOLERANCE)
