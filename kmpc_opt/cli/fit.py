"""Show the fitted model before any control: prediction, residuals and poles."""

from __future__ import annotations

import argparse

from kmpc_opt.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument(
        "--out", type=options.folder, metavar="DIR", help="write the figures and the model"
    )


def run(arguments: argparse.Namespace) -> options.Outcome:
    problem = options.problem_of(arguments)
    from kmpc_opt.report.fit import fit_facts, fit_text, write_fit
    from kmpc_opt.studies.fit import study_fit

    study = study_fit(problem)
    if arguments.out is None:
        return options.Outcome(fit_facts(study), f"{fit_text(study)}\nAdd --out DIR for figures.")
    outcome = options.Outcome(fit_facts(study), fit_text(study))
    return outcome.with_files(write_fit(study, arguments.out))
