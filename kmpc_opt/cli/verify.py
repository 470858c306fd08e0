"""Try to break the guarantee, with hostile starts, disturbances, noise, references and calls."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.api.verify import RUNS, STEPS, verify
from kmpc_opt.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("--runs", type=options.at_least(1), help=f"closed loops; default: {RUNS}")
    parser.add_argument("--steps", type=options.at_least(1), help=f"of each; default: {STEPS}")
    parser.add_argument(
        "--seed",
        type=options.at_least(0),
        help="of starts and disturbances; default: the problem's",
    )
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="save the worst run and its design"
    )
    parser.add_argument("--replay", type=Path, metavar="FILE", help="run a saved worst_run.json")


def run(arguments: argparse.Namespace) -> options.Outcome:
    return options.called(verify, arguments, "runs", "steps", "seed", "out", "replay")
