"""Write a commented problem file to start from, for a log."""

from __future__ import annotations

import argparse
from pathlib import Path

from kmpc_opt.cli import options
from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("log", type=Path, metavar="LOG", help="CSV, TSV, text, xlsx, MAT or NPZ")
    parser.add_argument(
        "-o", "--out", type=Path, metavar="FILE", help="default: the log's name with .toml, here"
    )
    for role in ("state", "input"):
        about = f"a column to take as {role}; repeatable; guessed by default"
        parser.add_argument(f"--{role}", action="append", default=[], metavar="COLUMN", help=about)
    parser.add_argument("--time", metavar="COLUMN", help="the clock")
    parser.add_argument("--sample-time", type=float, metavar="SECONDS")
    parser.add_argument("--force", action="store_true", help="replace FILE if it exists")


def run(arguments: argparse.Namespace) -> options.Outcome:
    from kmpc_opt.logs.starter import starter_problem

    target = arguments.out or Path(f"{arguments.log.stem}.toml")
    if target.resolve() == arguments.log.resolve():
        raise InputError(f"{target}: that is the log itself. Choose another name with -o.")
    if target.exists() and not arguments.force:
        raise InputError(f"{target}: already exists. Choose another name with -o, or add --force.")
    text = starter_problem(
        arguments.log,
        target,
        states=arguments.state,
        inputs=arguments.input,
        time=arguments.time,
        sample_time=arguments.sample_time,
    )
    write_text(target, text)
    advice = f"Wrote {target}. Check its guesses, then try `kmpc fit {target}`."
    return options.Outcome({"files": [target]}, advice)
