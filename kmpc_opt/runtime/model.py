"""One step of the model: its tape, and before that its flow if it has a differential equation.

With no flow, None stands in its place, and Numba leaves the integrator out.
"""

from __future__ import annotations

from kmpc_opt.compiled import kernel, routine
from kmpc_opt.runtime.enclosure import enclose
from kmpc_opt.runtime.flow import Flow
from kmpc_opt.runtime.integrator import integrate
from kmpc_opt.runtime.tape import Stage, Tape, bound_errors, differentiate, evaluate


@routine
def follow_flow(flow: Flow | None, stage: Stage) -> None:
    """Give the flow's nodes their values and slopes. Only the next states read them."""
    if flow is not None:
        integrate(flow.equations, flow.records, flow.scratch, stage)


@routine
def bound_flow(flow: Flow | None, stage: Stage) -> None:
    """Give them their local errors, once ``follow_flow`` has run at the same point."""
    if flow is not None:
        enclose(flow.equations, flow.records, flow.scratch, stage)


@kernel
def expand(tape: Tape, stage: Stage, flow: Flow | None) -> None:
    """Values, gradients and error bounds, at the channels' values and for their half-widths."""
    follow_flow(flow, stage)
    bound_flow(flow, stage)
    evaluate(tape, stage)
    differentiate(tape, stage)
    bound_errors(tape, stage)
