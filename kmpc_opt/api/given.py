"""Checks the arguments that the functions share, and finds the problem or design that they name."""

from __future__ import annotations

import dataclasses
import numbers
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.size_limits import MAX_STEPS

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design
    from kmpc_opt.problem.problem import Problem

Source: TypeAlias = "Design | Problem | Mapping[str, Any] | str | Path"
"""A design, the path of a saved one, or anything that ``load_problem`` takes."""

_KEYS = {
    "controller": "controller.kind",
    **{flag: f"controller.{flag}" for flag in ("scale", "solver", "lmi_solver", "solver_options")},
}
_ONLINE = ("controller.solver", "controller.solver_options", "controller.multipliers", "seed")


def count(name: str, value: Any, least: int) -> int:
    whole = isinstance(value, numbers.Integral) and not isinstance(value, bool)
    if not (whole and least <= value <= MAX_STEPS):
        raise InputError(
            f"{name} is {value!r:.60}. Give a whole number from {least} to the limit of "
            f"{MAX_STEPS}."
        )
    return int(value)


def path_of(name: str, value: Any) -> Path:
    if not isinstance(value, str | os.PathLike) or "\0" in str(value):
        raise InputError(f"{name} is {value!r:.60}. Give a path.")
    return Path(value)


def writable_folder(value: Any) -> Path:
    """Refuses, before any long work, a folder that cannot be written."""
    path = path_of("out", value)
    nearest = next(part for part in (path, *path.parents, Path()) if os.path.lexists(part))
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise InputError(f"{nearest} is not a writable folder; choose another.")
    return path


def problem_of(source: Source, flags: Mapping[str, Any]) -> Problem:
    from kmpc_opt.problem.problem import load_problem

    if is_saved_design(source):
        raise InputError(f"{source}: this command needs the problem file, not a design.")
    return load_problem(getattr(source, "problem", source), _changes(flags))  # type: ignore[arg-type]


def design_of(source: Source, flags: Mapping[str, Any]) -> Design:
    """The design that is given, or else a new one."""
    if not (is_saved_design(source) or hasattr(source, "blueprint")):
        problem = problem_of(source, flags)
        from kmpc_opt.synthesis.synthesize import synthesize

        return synthesize(problem)
    from kmpc_opt.control.loading import load_design
    from kmpc_opt.problem.problem import load_problem

    saved = isinstance(source, str | Path)
    changes = _changes(flags)
    design: Any = load_design(source) if isinstance(source, str | Path) else source
    for key in changes:
        if not (key in _ONLINE or key.endswith((".signal", ".initial"))):
            raise InputError(
                f"{source if saved else design.problem.source}: {key} is settled in a "
                f"{'saved ' * saved}design. Change it with the problem file, and design again."
            )
    if changes.get("controller.solver") not in (None, design.problem.spec.controller.solver):
        changes.setdefault("controller.solver_options", {})  # They were the other solver's.
    if not changes:
        return design
    return dataclasses.replace(design, problem=load_problem(design.problem, changes))


def is_saved_design(source: Source) -> bool:
    if not isinstance(source, str | Path):
        return False
    if Path(source).suffix == ".npz":
        return True
    try:
        with Path(source).open("rb") as stream:
            return stream.read(4) == b"PK\x03\x04"
    except (OSError, ValueError):
        return False


def _changes(flags: Mapping[str, Any]) -> dict[str, Any]:
    """The flags as dotted keys of the problem."""
    for name in flags.keys() - {*_KEYS, "set"}:
        known = [*_KEYS, "set", "out", "steps", "quiet"]
        hint = suggest(name, known) if name not in known else ""
        raise InputError(f"{name}: this function has no such keyword. {hint}".rstrip())
    keys = {} if flags.get("set") is None else flags["set"]
    if not (isinstance(keys, Mapping) and all(isinstance(key, str) for key in keys)):
        raise InputError('set maps dotted keys to values: {"controller.horizon": 10}.')
    return {**keys} | {
        key: flags[name] for name, key in _KEYS.items() if flags.get(name) is not None
    }
