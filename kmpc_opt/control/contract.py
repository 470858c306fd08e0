"""What passes between a ``Controller`` and the planner of its kind at each step."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import Certificate

Memory = TypeVar("Memory")


@dataclass(frozen=True, eq=False)
class Plan:
    """Stages 0 to N in rows; states and then inputs in columns; the user's units.

    The real signals stay between ``lower`` and ``upper`` if the plan is followed. Stage N has no
    input, and holds NaN there.
    """

    nominal: Array
    lower: Array
    upper: Array


@dataclass(frozen=True, eq=False)
class Instance:
    """A controller's Pyomo model. ``parameters`` are its variables that stand for a step's data.

    They may multiply other variables, so the matrices may change from step to step. The model has
    the objective ``cost``, the variable ``applied_input`` and an ``overdraft`` on each limit.
    ``limit_rows`` lists the constraints that stem from each (signal, side), and ``multipliers``
    the variables that make it bilinear. ``signals`` holds expressions in scaled units, laid out as
    a ``Plan``: in row 0 the measured state and ``applied_input``, and then the tube's centre.

    ``customised`` means that the user changed the model, so a shifted plan may not be feasible.
    ``output_units`` gives the size of one scaled unit of each output and rate. Where a parameter
    tightens a limit, ``back_offs`` holds it under that constraint's index, (stage, signal, side).
    """

    model: Any
    parameters: list[Any]
    limit_rows: dict[tuple[str, str], list[Any]]
    multipliers: list[Any]
    signals: list[list[Any]]
    customised: bool = field(default=False, kw_only=True)
    output_units: dict[str, float] = field(default_factory=dict, kw_only=True)
    back_offs: dict[tuple[int, str, str], Any] = field(default_factory=dict, kw_only=True)

    def values(self, data: Array) -> Array:
        """The parameters' values for a decision's ``data``."""
        return data

    def fix(self, data: Array) -> None:
        """Make the model an ordinary one, for that step."""
        for parameter, value in zip(self.parameters, self.values(data).tolist(), strict=True):
            parameter.fix(value)


@dataclass(eq=False, slots=True)
class Request:
    """What a step is given: finite arrays in the user's units, which may be the caller's own.

    ``x`` is None if the sample was lost. ``applied`` is the input that the plant got at the last
    step, or None for the one returned. ``wanted`` is the input to filter, or None for a plain step.
    ``reference`` and ``signals`` have a row for each step from now. The first has a column for each
    state and output, and the second for each disturbance. Both hold NaN where nothing is given.
    ``k`` is the plant's step count.
    """

    x: Array | None
    applied: Array | None = None
    wanted: Array | None = None
    reference: Array | None = None
    signals: Array | None = None
    k: int = 0
    has_history: bool = False
    """At a first step, whether the earlier states were given, and not taken to have stood still."""


@dataclass(eq=False, slots=True)
class Decision:
    """One step's outcome. ``u`` is in the user's units, and within its limits.

    ``solution`` is the solver's last answer, or None if it was not asked. ``data`` is what
    ``Instance.fix`` takes to state that problem again. ``plan`` is called only when somebody asks.
    ``target`` holds the steady states and inputs, if not the set-point's, and ``cost`` the plan's,
    if not the solution's objective.
    """

    u: Array
    status: str
    solution: Any
    data: Array
    plan: Callable[[], Plan]
    certificate: Certificate
    target: Array | None = None
    cost: float | None = None


class Planner(ABC, Generic[Memory]):
    """The online part of one kind of controller.

    It keeps nothing from step to step but its solver's warm start. All else is in a *memory*, which
    each step is handed, leaves unchanged, and returns anew. A memory can be pickled.

    It reports to the step's ``certificate`` what it has proved, and what voids an older proof.
    The ``Controller`` has already reported a lost sample, and another input than the one returned.
    """

    instance: Instance
    session: Any
    """The compiled instance, with the ``solver``'s name and its ``duals``."""

    @abstractmethod
    def reset(self) -> None:
        """Forget the solver's warm start, so that the steps which follow repeat exactly."""

    @abstractmethod
    def start(
        self, states: Array, inputs: Array, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        """The first step. Rows are oldest first, and end in ``request.x`` and its ``applied``."""

    @abstractmethod
    def step(
        self, memory: Memory, request: Request, certificate: Certificate
    ) -> tuple[Decision, Memory]:
        """Any later step."""

    @abstractmethod
    def feasible(self, x: Array) -> bool:
        """Whether ``start`` would find a plan for a plant that has always stood at x."""
