"""Write a commented problem file to start from, for a log."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from kmpc_opt.cli import options
from kmpc_opt.errors import InputError
from kmpc_opt.files import write_text

DATA_OPTIONS = {
    "time": ("COLUMN", "the clock, or false to count rows"),
    "time_unit": ("UNIT", "of a clock of bare numbers: ns, us, ms, s, min, h or d"),
    "date_format": ("CODES", "such as '%%d/%%m/%%Y %%H:%%M:%%S'"),
    "max_gap": ("SECONDS", "the longest time between rows to interpolate across"),
    "decimal": ("MARK", "a point or a comma"),
    "delimiter": ("CHARACTER", "between the cells; \\t is a tab"),
    "encoding": ("NAME", "such as cp1250"),
    "sheet": ("NAME", "of a workbook"),
}
"""The keys of ``[data]``, each of which is a flag."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("log", type=Path, metavar="LOG", help="CSV, TSV, text, xlsx, MAT or NPZ")
    parser.add_argument(
        "-o", "--out", type=Path, metavar="FILE", help="default: the log's name with .toml, here"
    )
    for role in ("state", "input"):
        about = f"a column to take as {role}; repeatable; guessed by default"
        parser.add_argument(f"--{role}", action="append", default=[], metavar="COLUMN", help=about)
    for key, (metavar, about) in DATA_OPTIONS.items():
        kind = float if key == "max_gap" else str
        parser.add_argument(_flag(key), type=kind, metavar=metavar, help=about)
    parser.add_argument("--sample-time", type=float, metavar="SECONDS")
    parser.add_argument("--force", action="store_true", help="replace FILE if it exists")


def run(arguments: argparse.Namespace) -> options.Outcome:
    from pydantic import ValidationError

    from kmpc_opt.logs.spec import DataSpec
    from kmpc_opt.starter.draft import guess_starter
    from kmpc_opt.starter.trial import runnable

    target = arguments.out or Path(f"{arguments.log.stem}.toml")
    if target.resolve() == arguments.log.resolve():
        raise InputError(f"{target}: that is the log itself. Choose another name with -o.")
    if target.exists() and not arguments.force:
        raise InputError(f"{target}: already exists. Choose another name with -o, or add --force.")
    given = {key: getattr(arguments, key) for key in DATA_OPTIONS}
    given["time"] = False if given["time"] == "false" else given["time"]
    given["delimiter"] = "\t" if given["delimiter"] == "\\t" else given["delimiter"]
    named = arguments.state, arguments.input
    try:
        data = DataSpec(**given)
        starter = guess_starter(arguments.log, target, *named, arguments.sample_time, data)
    except ValidationError as error:
        first = error.errors()[0]
        reason = first["msg"].removeprefix("Value error, ").removeprefix("Input ")
        raise InputError(f"{_flag(str(first['loc'][0]))}: {reason}.") from None
    except InputError as error:
        raise InputError(_with_flags(str(error))) from None
    write_text(target, starter.text)  # First, so that a slow trial can be interrupted.
    starter = runnable(starter, target)
    write_text(target, starter.text)
    advice = f"Wrote {target}. Check its guesses, then try `kmpc fit {target}`."
    facts = {"files": [target], "notes": starter.notes}
    return options.Outcome(facts, "\n".join([*starter.notes, advice]))


def _flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def _with_flags(message: str) -> str:
    """The reader's messages ask for keys of a file that is not yet written."""
    keys = "|".join([*DATA_OPTIONS, "sample_time"])
    asked = re.findall(rf"\b(?:[Ss]et|or|as|Raise|Check) ({keys})\b(?! with| like)", message)
    if not asked or not ("[data]" in message or "sample_time" in asked):
        return message
    return f"{message} With `kmpc init`, give {' or '.join(map(_flag, dict.fromkeys(asked)))}."
