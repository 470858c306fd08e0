"""The online controller: lift, solve, check, and fall back if the solve failed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.plan import Plan, PlanReader
from kmpc_opt.controllers.linear.diagnosis import infeasible_start
from kmpc_opt.controllers.linear.formulate import formulate
from kmpc_opt.controllers.linear.history import History
from kmpc_opt.controllers.linear.start import start_is_feasible
from kmpc_opt.errors import InputError, SolverError
from kmpc_opt.problem.validation import check_inside
from kmpc_opt.solvers import Solution, Status, open_session

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design


@dataclass(frozen=True, eq=False, slots=True)
class Step:
    """``u`` is the input to apply. ``status`` is "optimal" or "fallback"."""

    u: Array
    status: str
    _solution: Solution = field(repr=False)
    _controller: Controller = field(repr=False)

    @property
    def solver_status(self) -> str:
        """What the solver and the check made of this step's problem."""
        return str(self._solution.status)

    @property
    def cost(self) -> float | None:
        """The optimal value under the user's weights, or None after a fallback."""
        unit = self._controller.design.blueprint.weights.unit
        return unit * self._solution.objective if self.status == "optimal" else None

    @property
    def plan(self) -> Plan | None:
        """The nominal plan and its tube, or None after a fallback."""
        return self._controller._plans.plan(self._solution) if self.status == "optimal" else None


class Controller:
    """Made by ``Design.controller``. Call ``step`` once each sample time, and apply its input."""

    def __init__(self, design: Design, solver: str | None, options: Mapping[str, Any]) -> None:
        blueprint, frame = design.blueprint, design.blueprint.model.frame
        self.design = design
        self._instance = instance = formulate(blueprint, design.problem.spec.controller.multipliers)
        self._session = open_session(
            instance.model, instance.parameters, solver, options, multipliers=instance.multipliers
        )
        self.solver: str = self._session.solver
        self._applied = self._session.reader(list(instance.model.applied_input.values()))
        self._plans = PlanReader(instance, self._session, frame)
        self._histories = History(blueprint.model)
        self._centre, self._unit = frame.centre[frame.n :], frame.unit[frame.n :]
        self._low, self._high = frame.admissible[frame.n :].T.copy()
        self.reset()

    def reset(self, history: Any = None, inputs: Any = None) -> None:
        """Forget the past. The next measurement also fills the history, unless one is given.

        ``history`` holds the states before the next measurement and ``inputs`` the inputs, a row
        each, oldest first. Past inputs default to the steady input.
        """
        model = self.design.blueprint.model
        past = _rows(history, "history", model.system.tau, model.frame.states)
        self._past_inputs = _rows(inputs, "inputs", model.system.delta, model.frame.inputs)
        self._past_states = past
        self._history: Array | None = None
        self._session.reset()

    def step(self, x: Any) -> Step:
        """The input for the measured state x, in the user's units.

        A bad measurement raises InputError, and a first one from which no plan exists raises
        InfeasibleError. Either leaves the controller as it was.
        """
        if self._history is None:
            return self._first_step(x)
        history = self._histories.following(self._history, x, self._input)
        return self._act(history, self._session.solve(self._instance.values(history)))

    def _first_step(self, x: Any) -> Step:
        frame = self.design.blueprint.model.frame
        history = self._histories.starting(x, self._past_states, self._past_inputs)
        given = (
            ("the start", frame.states, self._histories.checked(x)[None]),
            ("history", frame.states, self._past_states),
            ("inputs", frame.inputs, self._past_inputs),
        )
        for label, names, table in given:
            for row in () if table is None else table:
                for name, value in zip(names, row, strict=True):
                    ends = frame.admissible[frame.names.index(name)]
                    check_inside(f"In {label}, {name}", value, ends, "region")
        solution = self._session.solve(self._instance.values(history))
        if solution.status is Status.optimal:
            return self._act(history, solution)
        if start_is_feasible(self.design.blueprint, history):
            raise SolverError(
                f"{self.solver} ended with the status '{solution.status}' on the first step, which "
                "has a solution. Check its options, or use another solver."
            )
        raise infeasible_start(self.design, history)

    def _act(self, history: Array, solution: Solution) -> Step:
        if solution.status is Status.optimal:
            self._plan, self._age, status = solution, 0, "optimal"
            scaled = self._applied(solution)
        else:
            self._age, status = self._age + 1, "fallback"
            scaled = self._fallback(history)
        u = np.minimum(np.maximum(scaled * self._unit + self._centre, self._low), self._high)
        self._history, self._input = history, (u - self._centre) / self._unit
        return Step(u, status, solution, self)

    def _fallback(self, history: Array) -> Array:
        """The last plan, shifted, with its feedback. Past its end that is the linear law."""
        gain, offsets = self.design.blueprint.gain, self._plans.offsets(self._plan)
        with np.errstate(all="ignore"):
            feedback = np.nan_to_num(gain @ history[: gain.shape[1]], posinf=1e6, neginf=-1e6)
        return feedback + offsets[self._age] if self._age < len(offsets) else feedback


def _rows(values: Any, label: str, count: int, names: tuple[str, ...]) -> Array | None:
    """The newest ``count`` rows of a table of past values."""
    if values is None:
        return None
    wanted = f"Pass at least {count} row(s) of ({', '.join(names)}), oldest first."
    if hasattr(values, "columns") and set(names) <= set(values.columns):  # a pandas table
        values = values[list(names)]
    try:
        table = np.array(values, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"{label} is not a table of numbers. {wanted}") from None
    if table.ndim == 1 and (len(names) == 1 or not table.size):
        table = table.reshape(-1, len(names))
    if table.ndim != 2 or table.shape[1] != len(names) or len(table) < count:
        raise InputError(f"{label} has shape {table.shape}. {wanted}")
    if not np.isfinite(table).all():
        raise InputError(f"{label} is not finite (NaN or infinite). {wanted}")
    return table[len(table) - count :]
