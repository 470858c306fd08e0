"""Give the price of tightening each limit, from the duals along a closed loop."""

from __future__ import annotations

import argparse

from kmpc_opt.cli import options
from kmpc_opt.progress import log


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    options.add_steps(parser)
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="write the prices and a figure"
    )


def run(arguments: argparse.Namespace) -> options.Outcome:
    design = options.design_of(arguments)
    from kmpc_opt.control.simulate import simulate
    from kmpc_opt.report import sensitivity as report
    from kmpc_opt.studies.sensitivity import limit_prices

    log.info("Reading the duals of %d steps in closed loop", arguments.steps)
    result = simulate(design, arguments.steps)
    found = result, limit_prices(result)
    code = options.LIMIT_BROKEN if result.violations else 0
    outcome = options.Outcome(
        report.sensitivity_facts(*found), report.sensitivity_text(*found), code
    )
    if arguments.out is None:
        return outcome
    return outcome.with_files(report.write_sensitivity(*found, arguments.out))
