"""Write the MPC problem of a step, or an LMI, as a file that other solvers read."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.api.export import LMIS, MPC, SDP, export
from kmpc_opt.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument(
        "-o",
        "--out",
        type=Path,
        metavar="FILE",
        required=True,
        help=f"ends in {', '.join(MPC)} for the MPC, or {', '.join(SDP)} for an LMI",
    )
    parser.add_argument("--step", type=options.at_least(0), default=0, help="default: 0")
    parser.add_argument(
        "--every",
        type=options.at_least(1),
        nargs="?",
        const=1,
        metavar="N",
        help="a numbered file for every step, or every Nth, from --step until --steps",
    )
    options.add_steps(parser)
    parser.add_argument(
        "--condensed",
        action="store_true",
        help="eliminate the equalities, for HiGHS's default method and Gurobi's free licence",
    )
    parser.add_argument("--lmi", choices=LMIS, help="default: gain")


def run(arguments: argparse.Namespace) -> options.Outcome:
    return options.called(export, arguments, "out", "step", "every", "steps", "lmi", "condensed")
