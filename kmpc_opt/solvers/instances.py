"""Instance files: write a Pyomo model as LP, MPS or NL, and solve any LP or MPS file."""

from __future__ import annotations

import io
import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.constraint import ConstraintData
from pyomo.opt import WriterFactory

from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text
from kmpc_opt.progress import log
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.choice import choose
from kmpc_opt.solvers.extract import extract
from kmpc_opt.solvers.foreign import solve_once
from kmpc_opt.solvers.formats.names import Labeler
from kmpc_opt.solvers.formats.reading import read_listing
from kmpc_opt.solvers.formats.writing import OBJECTIVE, Writer, sides
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import TOLERANCE
from kmpc_opt.solvers.status import Status

Names = dict[str, dict[str, str]]


@dataclass(frozen=True)
class FileResult:
    """A file's solution. Where the solver gave no point, the objective is NaN and values is {}.

    ``warnings`` are the places in the file that another reader might take differently.
    """

    status: Status
    objective: float
    values: dict[str, float] = field(repr=False)
    solver: str
    warnings: tuple[str, ...] = ()


def solve(
    path: str | os.PathLike[str],
    solver: str | None = None,
    solver_options: Options | None = None,
) -> FileResult:
    """Solve an LP or MPS file, which may be gzipped, and check the answer.

    A problem that is infeasible or unbounded, or a solver that stops short, shows in ``status``.
    A file that cannot be read raises InputError, and an unfit solver or option SolverError.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path is of type {type(path).__name__}. Give an LP or MPS file's path.")
    if not (solver is None or (isinstance(solver, str) and solver)):
        raise InputError(f'solver is {solver!r}. Give a name such as "highs", or leave it out.')
    options = {} if solver_options is None else solver_options
    if not (isinstance(options, Mapping) and all(isinstance(key, str) for key in options)):
        raise InputError(
            f'solver_options is {options!r}. Give a dict by name, such as {{"time_limit": 5}}.'
        )
    listing = read_listing(Path(path))
    warnings = tuple(f"{path}{warning}" for warning in listing.warnings())
    for warning in warnings:
        log.warning(warning)
    program = listing.program()
    chosen = choose(program, solver)
    sign = -1.0 if listing.maximise else 1.0
    status, x = solve_once(program, chosen, chosen.scaled_limits(options, sign))
    if x is None:
        return FileResult(status, math.nan, {}, chosen.name, warnings)
    values = dict(zip(listing.columns, x.tolist(), strict=True))
    objective = 0.0 + sign * program.objective(np.r_[x, 1.0])
    return FileResult(status, objective, values, chosen.name, warnings)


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
    program = extraction.program
    label = Labeler()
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
    rows = []
    constraints = {}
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
