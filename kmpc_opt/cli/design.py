"""Do the offline design, and save it."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.api.given import is_saved_design
from kmpc_opt.cli import options
from kmpc_opt.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("-o", "--out", type=Path, metavar="FILE", help="such as design.npz")


def run(arguments: argparse.Namespace) -> options.Outcome:
    out = arguments.out
    taken = out and (out.is_dir() or (out.is_file() and out.stat().st_size))
    if taken and not is_saved_design(str(out)):
        raise InputError(f"{out}: exists, and is not a design. Choose another name with -o.")
    from kmpc_opt.report.text import design_text
    from kmpc_opt.studies.facts import design_facts

    design = options.design_of(arguments)
    outcome = options.Outcome(design_facts(design), design_text(design))
    if arguments.out is None:
        return outcome
    design.save(arguments.out)
    return outcome.with_files([arguments.out])
