"""What the commands share: the problem's flags, and the form of a command's outcome."""

from __future__ import annotations

import argparse
import dataclasses
import tomllib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kmpc_opt.api import given
from kmpc_opt.api.findings import Findings, wrote
from kmpc_opt.errors import InputError
from kmpc_opt.problem.bundled import bundled_models
from kmpc_opt.registry import CHOICES
from kmpc_opt.size_limits import MAX_STEPS

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design
    from kmpc_opt.problem.problem import Problem

LIMIT_BROKEN = 5


@dataclasses.dataclass(frozen=True)
class Outcome:
    """``data`` is printed under ``--json``, and ``text`` otherwise."""

    data: dict[str, Any]
    text: str
    exit_code: int = 0

    def with_files(self, paths: list[Path]) -> Outcome:
        return Outcome(*wrote(self.data, self.text, paths), self.exit_code)


def add_problem(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "problem",
        metavar="PROBLEM",
        help=f"a problem file, or a bundled model: {', '.join(bundled_models())}",
    )
    parser.add_argument("--controller", metavar="KIND", help=", ".join(CHOICES))
    parser.add_argument("--scale", help="multiplies the uncertainty sets: a number, or auto")
    add_solver(parser)
    parser.add_argument("--lmi-solver", metavar="NAME", help="cvxopt, qics or mosek")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change a key of the problem, such as controller.horizon=10; repeatable",
    )


def add_solver(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--solver", metavar="NAME", help="daqp, piqp, highs, ipopt, gurobi, mosek, or a Pyomo name"
    )
    parser.add_argument(
        "--solver-option",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="passed on to the solver; repeatable",
    )


def add_steps(parser: argparse.ArgumentParser, default: int = 100) -> None:
    about = f"steps of the closed loop; default: {default}"
    parser.add_argument("--steps", type=at_least(1), default=default, help=about)


def at_least(least: int) -> Callable[[str], int]:
    """An argument type for counts of steps, runs and the like."""

    def whole_number(text: str) -> int:
        if not text.strip().isdecimal() or not least <= int(text) <= MAX_STEPS:
            raise argparse.ArgumentTypeError(
                f"{text!r} is not a whole number from {least} to the limit of {MAX_STEPS}"
            )
        return int(text)

    return whole_number


def folder(text: str) -> Path:
    """An argument type that refuses, before any long work, a folder that cannot be written."""
    try:
        return given.writable_folder(text)
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error).rstrip(".")) from None


def parse_value(text: str) -> Any:
    """A TOML value, or else the text itself.

    >>> parse_value("[1, 2.5]"), parse_value("0.1*sin(k)"), parse_value(".5")
    ([1, 2.5], '0.1*sin(k)', 0.5)
    """
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (tomllib.TOMLDecodeError, RecursionError):
        return float(text) if text.lstrip("-").replace(".", "", 1).isdecimal() else text


def pairs(flag: str, items: Iterable[str]) -> list[tuple[str, str]]:
    """KEY=VALUE texts, split."""
    split = [item.partition("=") for item in items]
    for key, equals, value in split:
        if not (key.strip() and equals):
            raise InputError(f"{flag} {key}{equals}{value}: write it as KEY=VALUE.")
    return [(key.strip(), value.strip()) for key, _, value in split]


def solver_options(arguments: argparse.Namespace) -> dict[str, Any]:
    return {
        key: parse_value(text) for key, text in pairs("--solver-option", arguments.solver_option)
    }


def flags(arguments: argparse.Namespace) -> dict[str, Any]:
    """The flags that change the problem, as the keywords of the public functions."""
    return {
        "controller": arguments.controller,
        "scale": arguments.scale and parse_value(arguments.scale),
        "solver": arguments.solver,
        "lmi_solver": arguments.lmi_solver,
        "solver_options": solver_options(arguments) or None,
        "set": {key: parse_value(text) for key, text in pairs("--set", arguments.set)},
    }


def problem_of(arguments: argparse.Namespace) -> Problem:
    return given.problem_of(arguments.problem, flags(arguments))


def design_of(arguments: argparse.Namespace) -> Design:
    return given.design_of(arguments.problem, flags(arguments))


def called(function: Callable[..., Findings], arguments: argparse.Namespace, *own: str) -> Outcome:
    """Call a public function with the shared flags, and those of the names ``own``."""
    keywords = flags(arguments) | {name: getattr(arguments, name) for name in own}
    found = function(arguments.problem, quiet=arguments.quiet, **keywords)
    return Outcome(found.summary(), str(found), LIMIT_BROKEN if found.limit_broken else 0)
