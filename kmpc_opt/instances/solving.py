"""Solve anyone's LP or MPS file."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from kmpc_opt.errors import InputError
from kmpc_opt.instances.formats.reading import read_listing
from kmpc_opt.instances.verdicts import solve_once
from kmpc_opt.progress import log
from kmpc_opt.solvers.adapters.base import Options
from kmpc_opt.solvers.choice import choose
from kmpc_opt.solvers.status import Status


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
    chosen = choose(program, solver, options, once=True)
    sign = -1.0 if listing.maximise else 1.0
    status, x = solve_once(program, chosen, chosen.scaled_limits(options, sign))
    if x is None:
        return FileResult(status, math.nan, {}, chosen.name, warnings)
    values = dict(zip(listing.columns, x.tolist(), strict=True))
    objective = 0.0 + sign * program.objective(np.r_[x, 1.0])
    return FileResult(status, objective, values, chosen.name, warnings)
