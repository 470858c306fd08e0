"""One step of the model: its tape, and before that its flow if it has a differential equation.

With no flow, None stands in its place, and Numba leaves the integrator out.
"""

from __future__ import annotations

from typing import NamedTuple

from kmpc_opt.compiled import address_of, call_at, kernel, routine
from kmpc_opt.runtime.enclosure import enclose
from kmpc_opt.runtime.flow import Equations, Records, Scratch, new_workspace
from kmpc_opt.runtime.integrator import integrate
from kmpc_opt.runtime.tape import Stage, Tape, bound_errors, differentiate, evaluate


class Flow(NamedTuple):
    """A differential equation, with its workspace and the machine code of its two passes."""

    equations: Equations
    records: Records
    scratch: Scratch
    integrate_at: int
    enclose_at: int


def new_flow(equations: Equations, steps: int) -> Flow:
    """With room for the records of so many steps."""
    records, scratch = new_workspace(equations, steps)
    arguments = equations, records, scratch, scratch.rates
    return Flow(
        equations,
        records,
        scratch,
        address_of(integrate, *arguments),
        address_of(enclose, *arguments),
    )


def forget(flow: Flow) -> None:
    """Drop the records, so that no result depends on an earlier one."""
    flow.records.counters[:] = 0


@routine
def follow_flow(flow: Flow | None, stage: Stage) -> None:
    """Give the flow's nodes their values and slopes. Only the next states read them."""
    if flow is not None:
        call_at(flow.integrate_at, flow.equations, flow.records, flow.scratch, stage)


@routine
def bound_flow(flow: Flow | None, stage: Stage) -> None:
    """Give them their local errors, once ``follow_flow`` has run at the same point."""
    if flow is not None:
        call_at(flow.enclose_at, flow.equations, flow.records, flow.scratch, stage)


@kernel
def expand(tape: Tape, stage: Stage, flow: Flow | None) -> None:
    """Values, gradients and error bounds, at the channels' values and for their half-widths."""
    follow_flow(flow, stage)
    bound_flow(flow, stage)
    evaluate(tape, stage)
    differentiate(tape, stage)
    bound_errors(tape, stage)
