"""The ``kmpc`` command. Each command imports its work only when it runs, so help is instant."""

from __future__ import annotations

import argparse
import contextlib
import io
import logging
import sys
import time
from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import NoReturn

from kmpc_opt import __version__
from kmpc_opt.cli.options import Outcome
from kmpc_opt.errors import InputError, KmpcError
from kmpc_opt.files import to_json
from kmpc_opt.progress import LinesAboveBars, bars, log

COMMANDS = (
    "run",
    "design",
    "fit",
    "init",
    "export",
    "solve",
    "solvers",
    "sweep",
    "sensitivity",
    "verify",
    "paper",
)
"""Each is a module here with a one-line docstring, ``add_arguments`` and ``run``."""

_INTERRUPTED = 130
_OUT_OF_MEMORY = (
    "the memory ran out. Use a shorter controller.horizon, fewer model.samples, fewer states, "
    "observables or delays, shorter logs, or fewer steps."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        arguments = _parser().parse_args(words)
        with _progress(arguments.quiet), bars(not arguments.quiet):
            outcome: Outcome = arguments.run(arguments)
    except KmpcError as error:
        print(f"kmpc: {error}", file=sys.stderr)
        details = getattr(error, "details", {})
        data = {"error": str(error), "exit_code": error.exit_code, **details}
        outcome = Outcome(data, "", error.exit_code)
    except MemoryError:
        print(f"kmpc: {_OUT_OF_MEMORY}", file=sys.stderr)
        data = {"error": _OUT_OF_MEMORY, "exit_code": InputError.exit_code}
        outcome = Outcome(data, "", InputError.exit_code)
    except KeyboardInterrupt:
        print("kmpc: interrupted.", file=sys.stderr)
        outcome = Outcome({"error": "interrupted", "exit_code": _INTERRUPTED}, "", _INTERRUPTED)
    if text := to_json(outcome.data) if "--json" in words else outcome.text:
        with contextlib.suppress(BrokenPipeError):
            print(text, flush=True)
    return outcome.exit_code


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="kmpc",
        description="Robust Koopman tube MPC for nonlinear plants with time delay.",
        epilog="Start with: kmpc run pendulum. Exit codes: 0 done, 2 bad input, 3 no feasible "
        "design or start, 4 solver missing or unfit, 5 a limit was broken.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"kmpc-opt {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        module = import_module(f"kmpc_opt.cli.{name}")
        about = module.__doc__
        command = commands.add_parser(name, help=about, description=about, allow_abbrev=False)
        module.add_arguments(command)
        command.add_argument("--json", action="store_true", help="print one JSON object")
        command.add_argument("--quiet", action="store_true", help="show no progress")
        command.set_defaults(run=module.run)
    return parser


@contextlib.contextmanager
def _progress(quiet: bool) -> Iterator[None]:
    began = time.time()

    class Elapsed(logging.Formatter):
        def format(self, record: logging.LogRecord) -> str:
            return f"[{record.created - began:5.1f} s] {record.getMessage()}"

    handler = LinesAboveBars(sys.stderr)
    level = log.level
    handler.setFormatter(Elapsed())
    log.addHandler(handler)
    log.setLevel(logging.WARNING if quiet else logging.INFO)
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
