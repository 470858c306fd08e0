"""What the commands share: the problem's flags, and the form of a command's outcome."""

from __future__ import annotations

import argparse
import dataclasses
import os
import tomllib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kmpc_opt.errors import InputError
from kmpc_opt.problem.limits import MAX_STEPS
from kmpc_opt.registry import CONTROLLERS

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design
    from kmpc_opt.problem.problem import Problem

LIMIT_BROKEN = 5
_ONLINE = ("controller.solver", "controller.solver_options", "controller.multipliers")


@dataclasses.dataclass(frozen=True)
class Outcome:
    """``data`` is printed under ``--json``, and ``text`` otherwise."""

    data: dict[str, Any]
    text: str
    exit_code: int = 0

    def with_files(self, paths: list[Path]) -> Outcome:
        text = f"{self.text}\nWrote {', '.join(map(str, paths))}".lstrip()
        return Outcome({**self.data, "files": paths}, text, self.exit_code)


def add_problem(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "problem",
        metavar="PROBLEM",
        help="a problem file, or a bundled model: pendulum, reactor, heater, tanks",
    )
    parser.add_argument("--controller", metavar="KIND", help=", ".join(CONTROLLERS))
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
    path = Path(text)
    nearest = next(part for part in (path, *path.parents, Path()) if os.path.lexists(part))
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise argparse.ArgumentTypeError(f"{nearest} is not a writable folder; choose another")
    return path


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


def overrides(arguments: argparse.Namespace) -> dict[str, Any]:
    changes = {key: parse_value(text) for key, text in pairs("--set", arguments.set)}
    flags = {
        "kind": arguments.controller,
        "scale": arguments.scale and parse_value(arguments.scale),
        "solver": arguments.solver,
        "lmi_solver": arguments.lmi_solver,
        "solver_options": solver_options(arguments) or None,
    }
    return changes | {
        f"controller.{key}": value for key, value in flags.items() if value is not None
    }


def problem_of(arguments: argparse.Namespace) -> Problem:
    from kmpc_opt.problem.problem import load_problem

    if is_saved_design(arguments.problem):
        raise InputError(f"{arguments.problem}: this command needs the problem file, not a design.")
    return load_problem(arguments.problem, overrides(arguments))


def design_of(arguments: argparse.Namespace) -> Design:
    """The design for PROBLEM, which may also be a saved one."""
    if not is_saved_design(arguments.problem):
        problem = problem_of(arguments)
        from kmpc_opt.synthesis.synthesize import synthesize

        return synthesize(problem)
    from kmpc_opt.control.storage import load_design
    from kmpc_opt.problem.problem import load_problem

    design, changes = load_design(arguments.problem), overrides(arguments)
    for key in changes:
        if not (key in (*_ONLINE, "seed") or key.endswith((".signal", ".initial"))):
            raise InputError(
                f"{arguments.problem}: {key} is settled in a saved design. Change it with the "
                "problem file, and design again."
            )
    if not changes:
        return design
    return dataclasses.replace(design, problem=load_problem(design.problem, changes))


def is_saved_design(name: str) -> bool:
    path = Path(name)
    if path.suffix == ".npz":
        return True
    try:
        with path.open("rb") as stream:
            return stream.read(4) == b"PK\x03\x04"
    except OSError:
        return False
