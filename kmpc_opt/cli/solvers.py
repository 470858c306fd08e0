"""List the solvers: what is installed and licensed, and what each can solve."""

from __future__ import annotations

import argparse

from kmpc_opt.cli import options
from kmpc_opt.report.layout import table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """There are none."""


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.solvers import survey

    found = survey()
    rows = [(s.name, s.installed, s.licensed, s.version, ", ".join(s.solves)) for s in found]
    notes = [f"{solver.name}: {solver.note}" for solver in found if solver.note]
    text = table(("solver", "installed", "licensed", "version", "solves"), rows)
    data = {"solvers": [vars(solver) for solver in found]}
    return options.Outcome(data, "\n".join([text, "", *notes]).rstrip())
