"""Design the controller, then run it in closed loop."""

from __future__ import annotations

import argparse

from kmpc_opt.cli import options
from kmpc_opt.progress import log


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    options.add_steps(parser)
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="write the trajectory and figures"
    )


def run(arguments: argparse.Namespace) -> options.Outcome:
    design = options.design_of(arguments)
    from kmpc_opt.report.text import run_text
    from kmpc_opt.simulation.closed_loop import simulate
    from kmpc_opt.studies.facts import run_facts

    log.info("Running %d steps in closed loop", arguments.steps)
    result = simulate(design, arguments.steps)
    code = options.LIMIT_BROKEN if result.violations else 0
    outcome = options.Outcome(run_facts(result), run_text(result), code)
    if arguments.out is None:
        return outcome
    from kmpc_opt.report.trajectory import write_run

    return outcome.with_files(write_run(result, arguments.out))
