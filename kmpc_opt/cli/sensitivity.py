"""Give the price of tightening each limit, from the duals along a closed loop."""

from __future__ import annotations

import argparse

from kmpc_opt.api.sensitivity import sensitivity
from kmpc_opt.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    options.add_steps(parser)
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="write the prices and a figure"
    )


def run(arguments: argparse.Namespace) -> options.Outcome:
    return options.called(sensitivity, arguments, "steps", "out")
