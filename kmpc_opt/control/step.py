"""What a controller answers."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from types import SimpleNamespace
from typing import Any, Generic, TypeVar

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Plan

T = TypeVar("T")


class Deferred(Generic[T]):
    """function(*arguments), worked out when it is called for. A copy or pickle holds the value."""

    __slots__ = ("_arguments", "_function")

    def __init__(self, function: Callable[..., T], *arguments: Any) -> None:
        self._function = function
        self._arguments = arguments

    def __call__(self) -> T:
        return self._function(*self._arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        return Deferred, (_itself, self())


def _itself(value: T) -> T:
    return value


@dataclass(frozen=True)
class Context:
    """What all the steps of a controller have in common."""

    cost_unit: float
    setpoint: dict[str, float]


@dataclass(frozen=True, eq=False, slots=True)
class Step:
    """``u`` is to be applied. ``status`` is "optimal", "fallback", "predicted" or "recovery"."""

    u: Array
    status: str
    _decision: Decision = field(repr=False)
    _context: Context = field(repr=False)

    @property
    def solver_status(self) -> str:
        """What the solver and the check made of this step's problem, if it was solved."""
        solution = self._decision.solution
        return "skipped" if solution is None else str(solution.status)

    @property
    def cost(self) -> float | None:
        """The new plan's cost under the user's weights, or None without one."""
        if self.status != "optimal":
            return None
        cost = self._decision.cost
        return self._context.cost_unit * (
            self._decision.solution.objective if cost is None else cost
        )

    @property
    def plan(self) -> Plan | None:
        """The new nominal plan and its tube, or None without one."""
        return self._decision.plan() if self.status == "optimal" else None

    @property
    def target(self) -> dict[str, float]:
        """The steady state that the controller is heading for."""
        setpoint = self._context.setpoint
        target = self._decision.target
        return dict(setpoint if target is None else zip(setpoint, target.tolist(), strict=False))

    @property
    def doubts(self) -> list[str]:
        """Why the guarantee does not cover this step, if it does not."""
        return list(self._decision.certificate.doubts)

    @property
    def guaranteed(self) -> bool:
        """Whether the limits are proved to hold from here on.

        That takes the error bounds to hold, each later sample to arrive, and each input applied.
        """
        return self._decision.certificate.guaranteed

    @property
    def safe_steps(self) -> float:
        """For how many steps from here the limits are certified.

        It is ``math.inf`` where the step is guaranteed, and 0 with no certificate. With no terminal
        set it is the horizon, and counts down while an older plan goes on.
        """
        return self._decision.certificate.safe_steps

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy holds the answers, and none of the compiled model that they are read from."""
        solution = self._decision.solution
        if solution is not None:
            solution = SimpleNamespace(status=solution.status, objective=solution.objective)
        plain = replace(self._decision, solution=solution, plan=Deferred(_itself, self.plan))
        return Step, (self.u, self.status, plain, self._context)
