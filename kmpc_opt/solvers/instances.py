"""Instance files: write a Pyomo model as LP, MPS or NL, and solve any LP or MPS file."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
from pyomo.opt import WriterFactory

from kmpc_opt.errors import InputError
from kmpc_opt.files import atomic_path, write_text
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.choice import choose
from kmpc_opt.solvers.engine import Engine
from kmpc_opt.solvers.formats.reading import read_listing
from kmpc_opt.solvers.names import Labeler, safe_name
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


def write_instance(model: pyo.ConcreteModel, path: str | Path) -> Names:
    """Write the model in the format that the suffix names, with its fixed variables as constants.

    Returns the Pyomo name of each of the file's "variables" and "constraints". An NL file has its
    names in a .col and a .row file beside it, and the result lists them in the same order.
    """
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix not in (".lp", ".mps", ".nl"):
        raise InputError(f"{path}: names no instance format. End it in .lp, .mps or .nl.")
    title = model.name
    model.name = safe_name(model.local_name)
    try:
        return _write_nl(model, path) if suffix == ".nl" else _write_named(model, path, suffix[1:])
    finally:
        model.name = title


def _write_named(model: pyo.ConcreteModel, path: Path, kind: str) -> Names:
    options: dict[str, object] = {"labeler": Labeler()}
    if kind == "mps":
        # Otherwise a variable that is only in quadratic terms is missing from COLUMNS.
        options["include_all_variable_bounds"] = True
    with atomic_path(path) as scratch:
        _, symbols = WriterFactory(kind)(model, str(scratch), lambda capability: True, options)
        words = set(scratch.read_text(encoding="ascii").replace(":", " ").split())
    names: Names = {"variables": {}, "constraints": {}}
    for label, component in (symbols.bySymbol | symbols.aliases).items():
        if label in words and component.model() is model:
            if component.ctype is pyo.Var:
                names["variables"][label] = component.name
            elif component.ctype is pyo.Constraint:
                names["constraints"][label] = component.name
    return names


def _write_nl(model: pyo.ConcreteModel, path: Path) -> Names:
    with atomic_path(path) as scratch, scratch.open("w", encoding="ascii", newline="") as stream:
        info = WriterFactory("nl").write(
            model, stream, linear_presolve=False, scale_model=False, skip_trivial_constraints=False
        )
    label = Labeler()
    for suffix, listed in ((".col", info.variables), (".row", info.constraints + info.objectives)):
        write_text(path.with_suffix(suffix), "".join(f"{label(item)}\n" for item in listed))
    return {
        "variables": {label(item): item.name for item in info.variables},
        "constraints": {label(item): item.name for item in info.constraints},
    }
