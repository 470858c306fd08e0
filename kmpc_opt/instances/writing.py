"""Write a Pyomo model as an LP, MPS or NL file, and a PICOS problem as a CBF or SDPA file."""

from __future__ import annotations

import io
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pyomo.environ as pyo
from pyomo.core.base.constraint import ConstraintData
from pyomo.opt import WriterFactory
from scipy import sparse

from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text
from kmpc_opt.instances.formats.conic import as_cbf, as_sdpa, conic_data
from kmpc_opt.instances.formats.names import Labeler
from kmpc_opt.instances.formats.text import OBJECTIVE, Writer, entries_of_row, sides
from kmpc_opt.solvers.compiling.extraction import extract
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.solvers.program import TOLERANCE

if TYPE_CHECKING:
    import picos

_SDP_WRITERS = {".cbf": as_cbf, ".dat-s": as_sdpa}

Names = dict[str, dict[str, str]]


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
    # Fixing the parameters leaves rows without variables. Those are needed only if broken.
    needed = (np.diff(program.C.indptr) > 0) | (program.lower > TOLERANCE)
    needed |= program.upper < -TOLERANCE
    needed[program.products.row] = True
    active = list(model.component_data_objects(pyo.Constraint, active=True))
    if suffix == ".nl":
        idle = [c for c in active if not needed[extraction.row[id(c)]]]
        return _write_nl(model, path, idle, lambda component: label(component.name))

    variables = {label(variable.name): variable.name for variable in extraction.variables}
    rows = []
    constraints = {}
    for constraint in active:
        if needed[k := extraction.row[id(constraint)]]:
            for side in sides(program, k, label(constraint.name)):
                rows.append(side)
                constraints[side.name] = constraint.name
    write_program(Writer(program, list(variables), rows), path)
    return {"variables": variables, "constraints": constraints}


def write_program(writer: Writer, path: Path) -> tuple[list[str], list[str]]:
    """Write an LP, MPS or NL file. Returns its variables' and its rows' names, in its order."""
    suffix = path.suffix.lower()
    if suffix == ".nl":
        model = _as_pyomo(writer)
        names = _write_nl(model, path, [], lambda component: component.index())
        return list(names["variables"]), list(names["constraints"])
    write_text(path, writer.lp() if suffix == ".lp" else writer.mps())
    return writer.columns, [row.name for row in writer.rows]


def _as_pyomo(writer: Writer) -> pyo.ConcreteModel:
    """A program with linear rows, for Pyomo's NL writer. The file's names are the indices."""
    program = writer.program
    model = pyo.ConcreteModel()
    model.x = pyo.Var(writer.columns)
    z = [*model.x.values(), 1.0]
    for j, variable in enumerate(model.x.values()):
        variable.bounds = float(program.lower[j]), float(program.upper[j])

    def linear(M: sparse.csr_array, k: int) -> Any:
        return pyo.quicksum(a * z[j] for j, a in entries_of_row(M, k) or [(0, 0.0)])

    model.cost = pyo.Objective(expr=sum(z[i] * linear(program.Q, i) / 2 for i in range(len(z))))
    rows = {
        name: (None if kind == "L" else value, linear(program.C, k), None if kind == "G" else value)
        for name, k, kind, value in writer.rows
    }
    model.row = pyo.Constraint(list(rows), rule=lambda _, name: rows[name])
    return model


def _write_nl(
    model: pyo.ConcreteModel, path: Path, idle: list[ConstraintData], name: Callable[[Any], str]
) -> Names:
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
    variables = {name(item): item.name for item in info.variables}
    constraints = {name(item): item.name for item in info.constraints}
    write_text(path.with_suffix(".col"), "\n".join([*variables, ""]))
    write_text(path.with_suffix(".row"), "\n".join([*constraints, OBJECTIVE, ""]))
    return {"variables": variables, "constraints": constraints}


@modelling()
def write_sdp(problem: picos.Problem, path: str | Path) -> dict[str, Any]:
    """Write the problem as ``.cbf`` or ``.dat-s``, and describe the file in plain data.

    "columns" says which entry of which variable each column is, and "blocks" names the
    constraints. The problem's optimum is "objective"'s factor times the file's, plus its offset.
    """
    writer = _SDP_WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(f"{path}: names no SDP format. End it in .cbf or .dat-s.")
    text, description = writer(conic_data(problem))
    write_text(path, text)
    return description
