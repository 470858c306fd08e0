"""The online controller: checks what it is given, and asks its kind's planner."""

from __future__ import annotations

import copy
from collections.abc import Callable, Mapping
from operator import le
from typing import TYPE_CHECKING, Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control import requests
from kmpc_opt.control.contract import Decision, Planner, Request
from kmpc_opt.control.measurements import measurement, past_rows
from kmpc_opt.control.models import customised, new_instance
from kmpc_opt.control.past import input_before
from kmpc_opt.control.step import Context, Step
from kmpc_opt.errors import InputError
from kmpc_opt.problem.validation import check_inside
from kmpc_opt.solvers.program import TOLERANCE

if TYPE_CHECKING:
    from kmpc_opt.control.design import Design

_OUTSIDE = "a state or input in the plan's history lay outside the region"


class Controller:
    """Made by ``Design.controller``. Call ``step`` once each sample time, and apply its input.

    A copy or a pickle compiles the model again, and goes on from the same past.
    """

    def __init__(
        self,
        design: Design,
        solver: str | None,
        options: Mapping[str, Any],
        customize: Callable[[Any], object] | None = None,
    ) -> None:
        self.design = design
        self._recipe = (design, solver, options, customize)
        instance, doubts = (
            (new_instance(design), ()) if customize is None else customised(design, customize)
        )
        self.planner: Planner = design.scheme.planner(design, instance, solver, options)
        self.solver: str = self.planner.session.solver
        self._context = Context(design.cost_unit, design.setpoint, (*design.doubts, *doubts))
        self._frame = frame = design.model.frame
        spec = design.problem.spec
        # A measurement may lie outside the region by its noise, and a rate reads the last input.
        self._noise = np.r_[[state.noise for state in spec.states.values()], np.zeros(frame.m)]
        self._depths = _depths(design)
        # A continuous plant also reads its path between samples, which older values have shaped.
        self._shaping = design.model.system.tau * (spec.dynamics is not None)
        region = frame.admissible.T + np.outer([-1, 1], TOLERANCE * frame.unit + self._noise)
        self._state_region, self._input_region = (r.tolist() for r in np.hsplit(region, [frame.n]))
        self.reset()

    def reset(self, history: Any = None, inputs: Any = None, k: int = 0) -> None:
        """Forget the past. The next measurement also fills the history, unless one is given.

        ``history`` holds the states before the next measurement and ``inputs`` the inputs, a row
        each, oldest first. Past inputs default to ``input_before``. ``k`` is the plant's step
        count at the next measurement, for a restart in mid-run.
        """
        if isinstance(k, bool) or not isinstance(k, int | np.integer) or not 0 <= k < 2**53:
            raise InputError(f"k is {k!r}. Give the plant's step count, a whole number from 0.")
        frame = self._frame
        (tau, delta) = self._depths
        self._past = (
            past_rows(history, "history", tau, frame.states),
            past_rows(inputs, "inputs", delta, frame.inputs),
            int(k),
        )
        self._started = False
        # Counts down to 1 while a value from outside the region ages out of the history. The next
        # plan then makes it 0.
        self._outside = 0
        self.planner.reset()

    def step(
        self, x: Any, *, applied: Any = None, reference: Any = None, signals: Any = None
    ) -> Step:
        """The input for the measured state x, in the user's units. None is a lost sample.

        ``applied`` is the input that the plant got at the last step, if not the one returned.
        ``reference`` maps states to new set-points, and ``signals`` measured disturbances to their
        values, or to lists that look ahead. A bad argument raises InputError, and a first state
        from which no plan exists raises InfeasibleError. Either leaves the controller as it was.
        """
        return self._answer(self._request(x, applied, reference, signals))

    def filter(
        self, x: Any, u: Any, *, applied: Any = None, reference: Any = None, signals: Any = None
    ) -> Step:
        """A step whose input is u if that is safe, and else the safe input nearest to it."""
        request = self._request(x, applied, reference, signals)
        request.wanted = measurement(u, self._frame.inputs, "The input to filter")
        return self._answer(request)

    def _request(self, x: Any, applied: Any, reference: Any, signals: Any) -> Request:
        frame = self._frame
        spec = self.design.problem.spec
        return Request(
            None if x is None else measurement(x, frame.states),
            None if applied is None else measurement(applied, frame.inputs, "The applied input"),
            None,
            None if reference is None else requests.references(reference, spec),
            None if signals is None else requests.signals(signals, spec),
        )

    def _answer(self, request: Request) -> Step:
        decision = self.planner.step(request) if self._started else self._start(request)
        if request.x is not None and not _within(request.x, *self._state_region):
            self._outside = max(self._outside, self.design.model.system.tau + self._shaping + 2)
        if request.applied is not None and not _within(request.applied, *self._input_region):
            self._outside = max(self._outside, self.design.model.system.delta + self._shaping + 1)
        if self._outside == 1 and decision.status == "optimal":
            self._outside = 0
        elif self._outside:
            self._outside = max(self._outside - 1, 1)
            decision.doubts = (*decision.doubts, _OUTSIDE)
        return Step(decision.u, decision.status, decision, self._context)

    def _start(self, request: Request) -> Decision:
        frame = self._frame
        (tau, delta) = self._depths
        x = request.x
        if x is None:
            raise InputError(
                "The first measurement is None, and there is no plan to go on with yet. "
                f"Pass ({', '.join(frame.states)})."
            )
        states = np.tile(x, (tau + 1, 1))
        inputs = np.tile(input_before(self.design.problem, frame, x), (delta, 1))
        for table, past in zip((states[:-1], inputs), self._past[:2], strict=True):
            if past is not None:
                table[:] = past
        if request.applied is not None:
            inputs[-1:] = request.applied
        given = (
            ("the start", frame.states, states[-1:]),
            ("history", frame.states, states[:-1]),
            ("inputs", frame.inputs, inputs),
        )
        for label, names, table in () if self.design.problem.spec.controller.recover else given:
            for row in table:
                for name, value in zip(names, row, strict=True):
                    i = frame.names.index(name)
                    ends = frame.admissible[i] + np.array([-1, 1]) * self._noise[i]
                    check_inside(f"In {label}, {name}", value, ends, "region")
        request.k = self._past[2]
        decision = self.planner.start(states, inputs, request)
        self._started = True
        return decision

    def __reduce__(self) -> tuple[Any, ...]:
        return Controller, self._recipe, self.__getstate__()

    def __getstate__(self) -> tuple[Any, ...]:
        return self._past, self._started, self._outside, self.planner.memory

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._past, self._started, self._outside, self.planner.memory = state

    def __deepcopy__(self, memo: Any = None) -> Controller:
        """The design never changes, so the copy shares it."""
        twin = Controller(*self._recipe)
        twin.__setstate__(copy.deepcopy(self.__getstate__(), memo))
        return twin

    __copy__ = __deepcopy__


def _depths(design: Design) -> tuple[int, int]:
    """How many past states and inputs the model and the limits read."""
    system = design.model.system
    states = design.model.frame.states
    uses = design.problem.outputs.uses
    return (
        max([system.tau, *(lag for name, lag in uses if name in states)]),
        max([system.delta, *(lag for name, lag in uses if name not in states)]),
    )


def _within(values: Array, low: list[float], high: list[float]) -> bool:
    numbers = values.tolist()  # A few numbers are compared sooner without NumPy.
    return all(map(le, low, numbers)) and all(map(le, numbers, high))
