"""What an adapter must do, and the handling of options that they share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from kmpc_opt.arrays import Array
from kmpc_opt.errors import SolverError, suggest
from kmpc_opt.solvers.adapters.quiet import to_standard_error
from kmpc_opt.solvers.program import Program
from kmpc_opt.solvers.status import Status
from kmpc_opt.solvers.work import Meter

Options = Mapping[str, Any]

Answer = tuple[Status, Array | None, Array | None]
"""The solver's verdict, x, and multipliers y with H x + f + (I; A)ᵀ y = 0. Either may be None.

``unbounded`` says only that there is no optimum: most solvers give it without a feasible point.
"""

_TRUTH = {"true": True, "on": True, "1": True, "false": False, "off": False, "0": False}


class Adapter(ABC):
    """A solver that holds a program's matrices and solves, again and again,

        minimise ½ xᵀ H x + fᵀ x   subject to   lower ≤ (x, A x) ≤ upper.

    Between solves only f and the finite bounds of the rows A x change. Equalities stay so.
    An adapter that can count its work does so on the ``meter``, if it is given one.
    """

    meter: Meter | None = None

    @abstractmethod
    def __init__(self, program: Program, options: Options) -> None: ...

    @abstractmethod
    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        """Solve. ``start`` is a first point for a nonconvex program."""

    @abstractmethod
    def reset(self) -> None:
        """Forget everything that earlier solves left."""


class Logging(Adapter):
    """Another adapter, with whatever its solver prints sent to standard error."""

    def __init__(
        self, adapter: Callable[[Program, Options], Adapter], program: Program, options: Options
    ) -> None:
        with to_standard_error():
            self._inner = adapter(program, options)

    def solve(self, f: Array, lower: Array, upper: Array, start: Array | None) -> Answer:
        with to_standard_error():
            return self._inner.solve(f, lower, upper, start)

    def reset(self) -> None:
        with to_standard_error():
            self._inner.reset()


def unknown_option(solver: str, key: str, known: Iterable[str]) -> SolverError:
    hint = suggest(key, known)
    if len(hint) > 400:
        hint = f"See the options in {solver}'s manual."
    return SolverError(f"{solver} has no option {key!r}. {hint}")


def bad_value(solver: str, key: str, value: Any) -> SolverError:
    return SolverError(
        f"{solver} does not take {value!r} for its option {key!r}. "
        f"See that option's values in {solver}'s manual."
    )


def typed_options(solver: str, options: Options, defaults: Options) -> dict[str, Any]:
    """The options, each checked to be known and given the type of its default.

    >>> typed_options("daqp", {"iter_limit": "50"}, {"iter_limit": 10000})
    {'iter_limit': 50}
    """
    typed = {}
    for key, value in options.items():
        if key not in defaults:
            raise unknown_option(solver, key, defaults)
        try:
            typed[key] = _like(defaults[key], value)
        except (KeyError, OverflowError, TypeError, ValueError):
            raise bad_value(solver, key, value) from None
    return typed


def _like(default: Any, value: Any) -> Any:
    kind = type(default)
    if kind is bool:
        return _TRUTH[str(value).lower()]
    if hasattr(kind, "__members__"):
        return kind.__members__[value]
    if kind in (int, float):
        number = float(value)
        if kind(number) != number:
            raise ValueError(value)
        return kind(number)
    return kind(value)
