"""Instance files: write a Pyomo model as LP, MPS or NL, and solve any LP or MPS file."""

from __future__ import annotations

import io
import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.constraint import ConstraintData
from pyomo.opt import WriterFactory

from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.choice import choose
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.extract import extract
from kmpc_opt.solvers.formats.names import Labeler
from kmpc_opt.solvers.formats.reading import read_listing
from kmpc_opt.solvers.formats.writing import OBJECTIVE, Writer, sides
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import TOLERANCE
from kmpc_opt.solvers.status import Status

Names = dict[str, dict[str, str]]


@dataclass(frozen=True)
class FileResult:
    """A file's solution. Where the solver gave no point, the objective is NaN and values is {}."""

    status: Status
    objective: float
    values: dict[str, float]
    solver: str


def solve_file(
    path: str | Path, solver: str | None = None, options: Options | None = None
) -> FileResult:
    """Solve an LP or MPS file, which may be gzipped, and check the answer."""
    listing = read_listing(Path(path))
    program = listing.program()
    chosen = choose(program, solver)
    engine = Engine(program, chosen, options or {})
    solution = engine.solve(np.zeros(0))
    if math.isnan(solution.objective):
        return FileResult(solution.status, math.nan, {}, chosen.name)
    x = (engine.reduction.T @ solution.z)[:-1]
    values = dict(zip(listing.columns, x.tolist(), strict=True))
    objective = 0.0 - solution.objective if listing.maximise else solution.objective
    return FileResult(solution.status, objective, values, chosen.name)


@modelling()
def write_instance(model: pyo.ConcreteModel, path: str | Path) -> Names:
    """Write the model in the format that the suffix names, with its fixed variables as constants.

    Returns the Pyomo name of each of the file's "variables" and "constraints". An NL file has its
    names in a .col and a .row file beside it, and the result lists them in the same order.
    """
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix not in (".lp", ".mps", ".nl"):
        raise InputError(f"{path}: names no instance format. End it in .lp, .mps or .nl.")
    extraction = extract(model, [])
    program, label = extraction.program, Labeler()
    if not program.n:
        raise InputError(f"{path}: the model has no free variable, so there is nothing to write.")
    # Fixing the parameters leaves rows without variables. Only the broken ones say anything.
    telling = (np.diff(program.C.indptr) > 0) | (program.lower > TOLERANCE)
    telling |= program.upper < -TOLERANCE
    telling[program.products.row] = True
    active = list(model.component_data_objects(pyo.Constraint, active=True))
    if suffix == ".nl":
        return _write_nl(model, path, [c for c in active if not telling[extraction.row[id(c)]]])

    variables = {label(variable.name): variable.name for variable in extraction.variables}
    rows, constraints = [], {}
    for constraint in active:
        if telling[k := extraction.row[id(constraint)]]:
            for side in sides(program, k, label(constraint.name)):
                rows.append(side)
                constraints[side.name] = constraint.name
    writer = Writer(program, list(variables), rows)
    write_text(path, writer.lp() if suffix == ".lp" else writer.mps())
    return {"variables": variables, "constraints": constraints}


def _write_nl(model: pyo.ConcreteModel, path: Path, idle: list[ConstraintData]) -> Names:
    """The ``idle`` rows are left out, or IPOPT would count them against the degrees of freedom."""
    stream = io.StringIO()
    for constraint in idle:
        constraint.deactivate()
    try:
        info = WriterFactory("nl").write(
            model, stream, linear_presolve=False, scale_model=False, skip_trivial_constraints=False
        )
    finally:
        for constraint in idle:
            constraint.activate()
    # The first line ends in a comment with the model's name, which may hold anything.
    write_text(path, stream.getvalue().replace(f"# problem {model.name}", "# instance", 1))
    label = Labeler()
    variables = {label(item.name): item.name for item in info.variables}
    constraints = {label(item.name): item.name for item in info.constraints}
    write_text(path.with_suffix(".col"), "\n".join([*variables, ""]))
    write_text(path.with_suffix(".row"), "\n".join([*constraints, OBJECTIVE, ""]))
    return {"variables": variables, "constraints": constraints}
