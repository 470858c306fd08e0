"""Do the offline design, and save it."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="such as design.npz")


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.report.text import design_facts, design_text

    design = options.design_of(arguments)
    outcome = options.Outcome(design_facts(design), design_text(design))
    if arguments.out is None:
        return outcome
    design.save(arguments.out)
    return outcome.with_files([arguments.out])
