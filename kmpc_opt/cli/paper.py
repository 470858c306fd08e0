"""Run the paper's examples, and set the results beside its tables."""

from __future__ import annotations

import argparse

from kmpc_opt.cli import options
from kmpc_opt.registry import CONTROLLERS

_PLANTS = ("pendulum", "reactor")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="write the tables and figures"
    )
    parser.add_argument("--plant", choices=_PLANTS, help="only this plant")
    parser.add_argument(
        "--controller", type=str.lower, choices=CONTROLLERS, help="only this controller"
    )
    parser.add_argument("--scale", default="auto", help="one scale for every row; default: auto")
    options.add_solver(parser)


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.report.paper import paper_facts, paper_text, write_paper
    from kmpc_opt.studies.paper.tables import reproduce

    changes = {
        "controller.scale": options.parse_value(arguments.scale),
        "controller.solver": arguments.solver,
        "controller.solver_options": options.solver_options(arguments),
    }
    tables = reproduce(
        [plant for plant in _PLANTS if arguments.plant in (None, plant)],
        [kind for kind in CONTROLLERS if arguments.controller in (None, kind)],
        changes,
    )
    code = options.LIMIT_BROKEN if tables.violations else 0
    outcome = options.Outcome(paper_facts(tables), paper_text(tables), code)
    if arguments.out is None:
        return outcome
    return outcome.with_files(write_paper(tables, arguments.out))
