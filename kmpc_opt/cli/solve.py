"""Solve an LP or MPS file."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.cli import options
from kmpc_opt.errors import InfeasibleError, SolverError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="ours or anyone's")
    options.add_solver(parser)


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.instances.solving import solve
    from kmpc_opt.solvers import Status

    result = solve(arguments.file, arguments.solver, options.solver_options(arguments))
    text = f"{arguments.file}: {result.status}, by {result.solver}"
    if result.status is Status.optimal:
        return options.Outcome(vars(result), f"{text}; objective {result.objective:.10g}")
    settled = result.status in (Status.infeasible, Status.unbounded)
    return options.Outcome(
        vars(result), text, (InfeasibleError if settled else SolverError).exit_code
    )
