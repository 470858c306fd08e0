"""What a kind of controller supplies. All else reaches it through these classes alone."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design
    from kmpc_opt.koopman.stages import Stages
    from kmpc_opt.problem.problem import Problem
    from kmpc_opt.tubes.lmis import Lmi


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
    the variables that make it bilinear.
    """

    model: Any
    parameters: list[Any]
    limit_rows: dict[tuple[str, str], list[Any]]
    multipliers: list[Any]

    def values(self, data: Array) -> Array:
        """The parameters' values for a decision's ``data``."""
        return data

    def fix(self, data: Array) -> None:
        """Make the model an ordinary one, for that step."""
        for parameter, value in zip(self.parameters, self.values(data).tolist(), strict=True):
            parameter.fix(value)


@dataclass(eq=False, slots=True)
class Decision:
    """One step's outcome. ``u`` is in the user's units, and within its limits.

    ``solution`` is the solver's last answer, and ``data`` what ``Instance.fix`` takes to state
    that problem again. ``plan`` is called only when somebody asks.
    """

    u: Array
    status: str
    solution: Any
    data: Array
    plan: Callable[[], Plan]


class Planner(ABC):
    """The online part. States are in the user's units, and have been checked to be finite.

    A call that raises leaves the planner as it was.
    """

    instance: Instance
    session: Any
    """The compiled instance, with the ``solver``'s name and its ``duals``."""

    @abstractmethod
    def reset(self) -> None:
        """Forget the past, so that the steps which follow repeat exactly."""

    @abstractmethod
    def start(self, states: Array, inputs: Array) -> Decision:
        """The first step. Rows are oldest first, and the last of ``states`` is the present."""

    @abstractmethod
    def step(self, x: Array) -> Decision: ...

    @abstractmethod
    def feasible(self, x: Array) -> bool:
        """Whether ``start`` would find a plan for a plant that has always stood at x."""


class Scheme(ABC):
    """A kind of controller. Its module holds one of these as ``SCHEME``."""

    name: ClassVar[str]
    parts: ClassVar[tuple[type, ...]]
    """The dataclasses in its blueprint, which a saved design names."""
    quantities: ClassVar[Mapping[str, str]]
    """What each variable of its Pyomo model means, for the guide of an exported file."""

    @abstractmethod
    def design(self, problem: Problem, stages: Stages) -> Design:
        """The offline part, or InfeasibleError with a diagnosis."""

    @abstractmethod
    def audit(self, blueprint: Any) -> tuple[Check, ...]:
        """Check a blueprint from its numbers alone. The guarantee needs every check to pass."""

    @abstractmethod
    def instance(self, design: Design) -> Instance:
        """A new Pyomo model of the online problem."""

    @abstractmethod
    def planner(self, design: Design, solver: str | None, options: Mapping[str, Any]) -> Planner:
        """The online part, compiled from ``instance``."""

    def lmis(self, design: Design) -> dict[str, Lmi]:
        """The LMIs behind the design, built afresh."""
        return {}

    def tightened_limits(self, blueprint: Any) -> Array | None:
        """The limits of the nominal signals, where they are settled offline."""
        return None
