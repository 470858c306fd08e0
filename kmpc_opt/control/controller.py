"""The online controller: checks what it is given, asks its planner, and keeps the certificate."""

from __future__ import annotations

import copy
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

import numpy as np

from kmpc_opt.control import requests
from kmpc_opt.control.blueprint import Model
from kmpc_opt.control.certificate import Certificate, Doubt
from kmpc_opt.control.contract import Decision, Planner, Request
from kmpc_opt.control.measurements import measurement
from kmpc_opt.control.past import Past, depths
from kmpc_opt.control.region import Region
from kmpc_opt.control.step import Context, Step
from kmpc_opt.errors import InputError, KmpcError
from kmpc_opt.problem.problem import Problem

Customize = Callable[[Any], object]
"""Changes a Pyomo model in place."""


class Designed(Protocol):
    """What a controller reads of its ``Design``."""

    @property
    def problem(self) -> Problem: ...

    @property
    def model(self) -> Model: ...

    @property
    def cost_unit(self) -> float: ...

    @property
    def setpoint(self) -> dict[str, float]: ...

    def new_planner(
        self, solver: str | None, options: Mapping[str, Any], customize: Customize | None
    ) -> tuple[Planner[Any], tuple[str, ...]]: ...


D = TypeVar("D", bound=Designed)


@dataclass(frozen=True, slots=True)
class Running:
    """All that a controller remembers after a step. The next step replaces it whole."""

    k: int
    u: list[float]
    certificate: Certificate
    memory: Any
    """The planner's own."""


class Controller(Generic[D]):
    """Made by ``Design.controller``. Call ``step`` once each sample time, and apply its input.

    A copy or a pickle compiles the model again, and goes on from the same past.
    """

    def __init__(
        self,
        design: D,
        solver: str | None,
        options: Mapping[str, Any],
        customize: Customize | None = None,
    ) -> None:
        self.design = design
        self._recipe = (design, solver, options, customize)
        self.planner, self._standing_doubts = design.new_planner(solver, options, customize)
        self._context = Context(design.cost_unit, design.setpoint)
        self._frame = design.model.frame
        self._region = Region(design.problem.spec, self._frame, design.model.system)
        self._depths = depths(design.problem, design.model)
        self._state: Past | Running
        self.reset()

    @property
    def solver(self) -> str:
        """The solver of the last step. The default may change from one step to the next."""
        return str(self.planner.session.solver)

    def reset(self, history: Any = None, inputs: Any = None, k: int = 0) -> None:
        """Forget the past. The next measurement also fills the history, unless one is given.

        ``history`` holds the states before the next measurement and ``inputs`` the inputs, a row
        each, oldest first. Past inputs default to the steady input. ``k`` is the plant's step
        count at the next measurement, for a restart in mid-run.
        """
        self._state = Past.given(self._frame, self._depths, history, inputs, k)
        self.planner.reset()

    def step(
        self, x: Any, *, applied: Any = None, reference: Any = None, signals: Any = None
    ) -> Step:
        """The input for the measured state x, in the user's units. None is a lost sample.

        ``applied`` is the input that the plant got at the last step, if not the one returned.
        ``reference`` maps states and outputs to new set-points, and ``signals`` measured
        disturbances to their values. Each may be a list that looks ahead.

        A bad argument raises InputError, and a first state from which no plan exists raises
        InfeasibleError. A call that raises, or is interrupted, leaves the controller as it was.
        """
        before = self._state
        try:
            return self._answer(self._request(x, applied, reference, signals))
        except BaseException as error:
            self._undo(before, error)
            raise

    def filter(
        self, x: Any, u: Any, *, applied: Any = None, reference: Any = None, signals: Any = None
    ) -> Step:
        """A step whose input is u if that is safe, and else the safe input nearest to it."""
        before = self._state
        try:
            request = self._request(x, applied, reference, signals)
            request.wanted = measurement(u, self._frame.inputs, "The input to filter")
            return self._answer(request)
        except BaseException as error:
            self._undo(before, error)
            raise

    def _undo(self, before: Past | Running, error: BaseException) -> None:
        """The caller got no input, so the step must not count, however far it had come."""
        self._state = before
        if not isinstance(error, KmpcError):
            # An interrupt may have left a solver's warm start half written.
            self.planner.reset()

    def _request(self, x: Any, applied: Any, reference: Any, signals: Any) -> Request:
        frame = self._frame
        spec = self.design.problem.spec
        request = Request(None if x is None else measurement(x, frame.states))
        if applied is not None:
            request.applied = measurement(applied, frame.inputs, "The applied input")
        if reference is not None:
            request.reference = requests.references(reference, spec)
        if signals is not None:
            request.signals = requests.signals(signals, spec)
        return request

    def _answer(self, request: Request) -> Step:
        state = self._state
        if isinstance(state, Running):
            decision, memory = self._later_step(state, request)
        else:
            decision, memory = self._first_step(state, request)
        certificate = decision.certificate
        if request.applied is not None:
            self._region.report_input(certificate, request.applied)
        if request.x is None:
            self._region.report_lost_sample(certificate)
        else:
            self._region.report_state(certificate, request.x)
        certificate.close(planned_afresh=decision.status == "optimal")
        self._state = Running(request.k, decision.u.tolist(), certificate, memory)
        return Step(decision.u, decision.status, decision, self._context)

    def _first_step(self, past: Past, request: Request) -> tuple[Decision, Any]:
        problem = self.design.problem
        if request.x is None:
            raise InputError(
                "The first measurement is None, and there is no plan to go on with yet. "
                f"Pass ({', '.join(self._frame.states)})."
            )
        request.k = past.k
        request.has_history = past.states is not None
        states, inputs = past.ending_in(
            problem, self._frame, self._depths, request.x, request.applied
        )
        if not problem.spec.controller.recover:
            self._region.check_start(states, inputs)
        certificate = Certificate(self._standing_doubts)
        for lag, x in enumerate(states[-2::-1], start=1):
            self._region.report_state(certificate, x, lag)
        for lag, u in enumerate(inputs[::-1], start=1):
            self._region.report_input(certificate, u, lag)
        return self.planner.start(states, inputs, request, certificate)

    def _later_step(self, last: Running, request: Request) -> tuple[Decision, Any]:
        request.k = last.k + 1
        certificate = last.certificate.next_step()
        if request.applied is not None and not np.array_equal(request.applied, last.u):
            certificate.void(Doubt.OTHER_INPUT)
        if request.x is None:
            certificate.void(Doubt.LOST_SAMPLE)
        return self.planner.step(last.memory, request, certificate)

    def __reduce__(self) -> tuple[Any, ...]:
        return Controller, self._recipe, {"_state": self._state}

    def __deepcopy__(self, memo: Any = None) -> Controller[D]:
        """The design never changes, so the copy shares it."""
        twin = Controller(*self._recipe)
        twin._state = copy.deepcopy(self._state, memo)
        return twin

    __copy__ = __deepcopy__
