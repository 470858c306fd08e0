"""The closed loop."""

from __future__ import annotations

import time
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.control.measurements import measurement, table_of
from kmpc_opt.control.result import Result
from kmpc_opt.control.world import Moment, Policy, World, stated_signals
from kmpc_opt.errors import InputError
from kmpc_opt.problem.limits import MAX_STEPS


def simulate(
    design: Design,
    steps: int = 100,
    *,
    solver: str | None = None,
    initial: Any = None,
    disturbances: Any = None,
    seed: int | None = None,
) -> Result:
    """Run the design against its plant, or against its model if it has no plant.

    The history before ``initial`` is constant. ``disturbances`` is a table with a row for each
    step, and replaces the problem's signals. Each default comes from the problem.
    """
    if not isinstance(design, Design):
        raise InputError("simulate takes a design. Make one with synthesize or load_design.")
    check_steps(steps)
    if seed is not None and not (isinstance(seed, int | np.integer) and seed >= 0):
        raise InputError(f"seed is {seed!r}. Give a whole number of 0 or more.")
    world, spec = World.of(design), design.problem.spec
    if disturbances is None:
        policy = stated_signals(design, world, spec.seed if seed is None else seed)
    else:
        policy = _replay(disturbances, steps, world)
    start = initial_state(design.problem, design.model) if initial is None else initial
    return closed_loop(design.controller(solver), world, start, policy, steps)


def check_steps(steps: int) -> None:
    if not isinstance(steps, int | np.integer) or not 1 <= steps <= MAX_STEPS:
        raise InputError(
            f"steps is {steps!r}. Give a whole number from 1 to the limit of {MAX_STEPS}."
        )


def closed_loop(
    controller: Controller, world: World, start: Any, policy: Policy, steps: int
) -> Result:
    """Reset the controller and run it. The policy acts after the controller, at each step."""
    design, plant = controller.design, world.plant
    frame = design.model.frame
    n, steady = frame.n, frame.centre[frame.n :]
    states: list[Array] = []
    inputs: list[Array] = []
    disturbances, status, costs, times = [], [], [], []
    tubes = np.full((3, steps + 1, n + frame.m), np.nan)
    controller.reset()

    def outcomes(w: Array) -> Array:
        k = len(inputs) - 1
        x = np.array([states[max(k - lag, 0)] for lag in plant.state_lags])
        u = np.array([inputs[k - lag] if lag <= k else steady for lag in plant.input_lags])
        many = (len(w), 1, 1)
        return plant.advance(np.tile(x, many), np.tile(u, many), w, np.full(len(w), float(k)))

    x, diverged, first_plan = start, False, None
    for k in range(steps):
        began = time.perf_counter()
        step = controller.step(x)
        times.append(time.perf_counter() - began)
        if not states:
            states.append(measurement(x, frame.states).copy())
        inputs.append(step.u)
        w = policy(Moment(k, states[-1], step.u, outcomes))
        x = outcomes(w[None])[0]
        if not (
            np.abs(frame.scale_states(x)).max() < 1e100
            and np.isfinite(design.model.observe(x)).all()
        ):
            diverged = True
            inputs.pop()
            break
        states.append(x)
        disturbances.append(w)
        status.append(step.status)
        costs.append(step.cost)
        if (plan := step.plan) is not None:
            for tube, planned in zip(tubes, (plan.nominal, plan.lower, plan.upper), strict=True):
                tube[k + 1, :n], tube[k, n:] = planned[1, :n], planned[0, n:]
                tube[0, :n] = tube[0, :n] if k else planned[0, :n]
            first_plan = first_plan or plan
    count = len(inputs)
    return Result(
        design,
        world,
        controller.solver,
        np.array(states),
        np.reshape(inputs, (count, frame.m)),
        np.reshape(disturbances, (count, len(world.names))),
        nominal=tubes[0, : count + 1],
        lower=tubes[1, : count + 1],
        upper=tubes[2, : count + 1],
        status=tuple(status),
        costs=np.array(costs, dtype=float),
        step_times=np.array(times),
        diverged=diverged,
        first_plan=first_plan,
    )


def _replay(disturbances: Any, steps: int, world: World) -> Policy:
    wanted = f"Pass at least {steps} finite rows of ({', '.join(world.names)})."
    table = table_of(disturbances, "disturbances", steps, world.names, wanted)
    return lambda moment: table[moment.k]
