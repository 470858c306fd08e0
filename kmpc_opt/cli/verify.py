"""Try to break the guarantee, with many starts and hostile disturbances."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.cli import options
from kmpc_opt.errors import InputError

_RUNS, _STEPS = 100, 100


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument("--runs", type=options.at_least(1), help=f"closed loops; default: {_RUNS}")
    parser.add_argument("--steps", type=options.at_least(1), help=f"of each; default: {_STEPS}")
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
    if arguments.replay is not None:
        return _replay(arguments)
    design = options.design_of(arguments)
    from kmpc_opt.report.verify import verify_facts, verify_text, write_verification
    from kmpc_opt.studies.verify.campaign import verify

    seed = design.problem.spec.seed if arguments.seed is None else arguments.seed
    found = verify(design, arguments.runs or _RUNS, arguments.steps or _STEPS, seed)
    code = options.LIMIT_BROKEN if found.steps_with["violations"] else 0
    outcome = options.Outcome(verify_facts(found), verify_text(found, arguments.out), code)
    if arguments.out is None:
        return outcome
    return outcome.with_files(write_verification(found, arguments.out))


def _replay(arguments: argparse.Namespace) -> options.Outcome:
    for flag in ("runs", "steps", "seed"):
        if getattr(arguments, flag) is not None:
            raise InputError(f"--{flag} has no effect on a saved run. Drop it, or drop --replay.")
    from kmpc_opt.report.trajectory import write_run
    from kmpc_opt.report.verify import replay_facts, replay_text
    from kmpc_opt.studies.verify.replay import load_run, replay

    saved = load_run(arguments.replay)
    again = replay(options.design_of(arguments), saved, arguments.replay)
    facts = replay_facts(again)
    code = options.LIMIT_BROKEN if facts["violations"] else 0
    outcome = options.Outcome(facts, replay_text(again), code)
    if arguments.out is None:
        return outcome
    return outcome.with_files(write_run(again.result, arguments.out))
