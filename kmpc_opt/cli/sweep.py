"""Run the problem at every point of a grid, and report what each key costs."""

from __future__ import annotations

import argparse
import re
from functools import partial

from kmpc_opt.api.sweep import sweep
from kmpc_opt.cli import options
from kmpc_opt.errors import InputError

_TOKEN = re.compile(r""""(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|.""", re.DOTALL)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_problem(parser)
    parser.add_argument(
        "--vary",
        action="extend",
        nargs="+",
        required=True,
        metavar="KEY=A,B,C",
        help="a dotted key, or scale, controller, solver, horizon, seed or q_s; repeatable",
    )
    parser.add_argument(
        "--out",
        type=options.folder,
        required=True,
        metavar="DIR",
        help="the study's folder; a rerun resumes",
    )
    options.add_steps(parser)
    where = parser.add_mutually_exclusive_group()
    where.add_argument(
        "--jobs", type=options.at_least(1), default=1, metavar="N", help="processes; default: 1"
    )
    where.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    parser.add_argument(
        "--no-report", action="store_true", help="skip the report, its figures and their searches"
    )


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.studies.sweep.grid import Axis

    axes = []
    for name, text in options.pairs("--vary", arguments.vary):
        texts = split_values(name, text)
        axes.append(Axis.of(name, texts, [options.parse_value(item) for item in texts]))
    own = "out", "steps", "jobs", "scheduler", "no_report"
    return options.called(partial(sweep, vary=axes), arguments, *own)


def split_values(name: str, text: str) -> list[str]:
    """Split at the commas that are outside brackets and quotes.

    >>> split_values("key", '1, [-1, 1], uniform(0, 1), "a,b"')
    ['1', '[-1, 1]', 'uniform(0, 1)', '"a,b"']
    """
    values = [""]
    depth = 0
    for token in _TOKEN.findall(text):
        depth += (token in "([{") - (token in ")]}")
        if depth < 0:
            break
        if token == "," and not depth:
            values.append("")
        else:
            values[-1] += token
    if depth:
        raise InputError(f"--vary {name}={text}: the brackets do not match. Quote the argument.")
    if not all(value.strip() for value in values):
        raise InputError(f"--vary {name}={text}: a value is empty. Write it as KEY=A,B,C.")
    return [value.strip() for value in values]
