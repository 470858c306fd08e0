"""One step of the model: its tape, and before that its flow if it has a differential equation."""

from __future__ import annotations

import numpy as np

from kmpc_opt.closures import Closure, call
from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.enclosure import enclose
from kmpc_opt.runtime.flow import Equations, new_workspace
from kmpc_opt.runtime.integrator import integrate
from kmpc_opt.runtime.tape import Stage, Tape, bound_errors, differentiate, evaluate
from kmpc_opt.runtime.zonotope import ONE, ZERO

Flow = np.ndarray
"""The handle of the integrator's two passes, which are bound to one workspace of the tape."""
NO_FLOW: Flow = Closure().handle


class Integrator:
    """The ``flow`` of these equations on that stage, with room to record so many steps."""

    def __init__(self, equations: Equations | None, stage: Stage, steps: int = 1) -> None:
        self._records = None
        self.flow = NO_FLOW
        if equations is not None:
            self._records, scratch = new_workspace(equations, steps)
            arguments = equations, self._records, scratch, stage
            self._closure = Closure((integrate, enclose), arguments)
            self.flow = self._closure.handle

    def forget(self) -> None:
        """Drop the records, so that no result depends on an earlier one."""
        if self._records is not None:
            self._records.counters[:] = 0


@routine
def follow_flow(flow: Flow) -> None:
    """Give the flow's nodes their values and slopes. Only the next states read them."""
    call(flow, ZERO)


@routine
def bound_flow(flow: Flow) -> None:
    """Give them their local errors, once ``follow_flow`` has run at the same point."""
    call(flow, ONE)


@kernel
def expand(tape: Tape, stage: Stage, flow: Flow) -> None:
    """Values, gradients and error bounds, at the channels' values and for their half-widths."""
    follow_flow(flow)
    bound_flow(flow)
    evaluate(tape, stage)
    differentiate(tape, stage)
    bound_errors(tape, stage)
