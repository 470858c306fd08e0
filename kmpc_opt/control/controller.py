"""The online controller: checks what it is given, and asks its kind's planner."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Plan, Planner
from kmpc_opt.control.measurements import measurement, past_rows
from kmpc_opt.problem.validation import check_inside

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design


@dataclass(frozen=True, eq=False, slots=True)
class Step:
    """``u`` is the input to apply. ``status`` is "optimal" or "fallback"."""

    u: Array
    status: str
    _decision: Decision = field(repr=False)
    _cost_unit: float = field(repr=False)

    @property
    def solver_status(self) -> str:
        """What the solver and the check made of this step's problem."""
        return str(self._decision.solution.status)

    @property
    def cost(self) -> float | None:
        """The optimal value under the user's weights, or None after a fallback."""
        solved = self.status == "optimal"
        return self._cost_unit * self._decision.solution.objective if solved else None

    @property
    def plan(self) -> Plan | None:
        """The nominal plan and its tube, or None after a fallback."""
        return self._decision.plan() if self.status == "optimal" else None


class Controller:
    """Made by ``Design.controller``. Call ``step`` once each sample time, and apply its input."""

    def __init__(self, design: Design, solver: str | None, options: Mapping[str, Any]) -> None:
        self.design = design
        self.planner: Planner = design.scheme.planner(design, solver, options)
        self.solver: str = self.planner.session.solver
        self._names, self._cost_unit = design.model.frame.states, design.cost_unit
        self.reset()

    def reset(self, history: Any = None, inputs: Any = None) -> None:
        """Forget the past. The next measurement also fills the history, unless one is given.

        ``history`` holds the states before the next measurement and ``inputs`` the inputs, a row
        each, oldest first. Past inputs default to the steady input.
        """
        model = self.design.model
        past = past_rows(history, "history", model.system.tau, model.frame.states)
        self._past_inputs = past_rows(inputs, "inputs", model.system.delta, model.frame.inputs)
        self._past_states = past
        self._started = False
        self.planner.reset()

    def step(self, x: Any) -> Step:
        """The input for the measured state x, in the user's units.

        A bad measurement raises InputError, and a first one from which no plan exists raises
        InfeasibleError. Either leaves the controller as it was.
        """
        state = measurement(x, self._names)
        decision = self.planner.step(state) if self._started else self._start(state)
        return Step(decision.u, decision.status, decision, self._cost_unit)

    def _start(self, x: Array) -> Decision:
        frame, system = self.design.model.frame, self.design.model.system
        given = (
            ("the start", frame.states, x[None]),
            ("history", frame.states, self._past_states),
            ("inputs", frame.inputs, self._past_inputs),
        )
        for label, names, table in given:
            for row in () if table is None else table:
                for name, value in zip(names, row, strict=True):
                    ends = frame.admissible[frame.names.index(name)]
                    check_inside(f"In {label}, {name}", value, ends, "region")
        states = np.tile(x, (system.tau + 1, 1))
        inputs = np.tile(frame.centre[frame.n :], (system.delta, 1))
        for table, past in ((states[:-1], self._past_states), (inputs, self._past_inputs)):
            if past is not None:
                table[:] = past
        decision = self.planner.start(states, inputs)
        self._started = True
        return decision
