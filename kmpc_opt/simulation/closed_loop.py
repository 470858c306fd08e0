"""The closed loop."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.control.measurements import measurement, table_of
from kmpc_opt.control.past import input_before
from kmpc_opt.errors import InputError
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script, stated_script
from kmpc_opt.simulation.world import Moment, Policy, World, stated_signals, tabulated
from kmpc_opt.size_limits import MAX_STEPS

_PLAIN = Script()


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
    world = World.of(design)
    spec = design.problem.spec
    seed = spec.seed if seed is None else seed
    table = None
    if disturbances is not None:
        wanted = f"Pass at least {steps} finite rows of ({', '.join(world.names)})."
        table = table_of(disturbances, "disturbances", steps, world.names, wanted)
    policy = stated_signals(design, world, seed) if table is None else tabulated(table)
    script = stated_script(design.problem, steps, seed, table)
    start = initial_state(design.problem, design.model) if initial is None else initial
    return closed_loop(design.controller(solver), world, start, policy, steps, script)


def check_steps(steps: int) -> None:
    if not isinstance(steps, int | np.integer) or not 1 <= steps <= MAX_STEPS:
        raise InputError(
            f"steps is {steps!r}. Give a whole number from 1 to the limit of {MAX_STEPS}."
        )


def closed_loop(
    controller: Controller,
    world: World,
    start: Any,
    policy: Policy,
    steps: int,
    script: Script = _PLAIN,
    until: Callable[[Array], bool] | None = None,
) -> Result:
    """Reset the controller and run it. The policy acts after the controller, at each step.

    A measured disturbance is what the script said. The run ends early at a state that pleases
    ``until``.
    """
    design = controller.design
    plant = world.plant
    frame = design.model.frame
    x = measurement(start, frame.states).copy()
    diverged = False
    first_plan = None
    n = frame.n
    before = input_before(design.problem, frame, x)
    run = plant.run and plant.run(x, before)
    states: list[Array] = []
    inputs: list[Array] = []
    disturbances: list[Array] = []
    status = []
    costs = []
    times = []
    tubes = np.full((3, steps + 1, n + frame.m), np.nan)
    controller.reset()

    def outcomes(w: Array) -> Array:
        k = len(inputs) - 1
        x = np.array([states[max(k - lag, 0)] for lag in plant.state_lags])
        u = np.array([inputs[k - lag] if lag <= k else before for lag in plant.input_lags])
        many = (len(w), 1, 1)
        found = plant.advance(np.tile(x, many), np.tile(u, many), w, np.full(len(w), float(k)))
        return found + plant.echo(disturbances)

    states.append(x)
    given = []
    targets = []
    doubts = Counter[str]()
    for k in range(steps):
        seen = x if script.error is None else x + script.error(k, x)
        keywords = script.keywords(design.problem, k, x)
        began = time.perf_counter()
        step = controller.step(seen, **keywords)
        times.append(time.perf_counter() - began)
        inputs.append(step.u)
        w = policy(Moment(k, states[-1], step.u, outcomes))
        if signals := keywords.get("signals"):
            w = np.array(
                [
                    signals[name][0] if name in signals else w[i]
                    for i, name in enumerate(world.names)
                ]
            )
        x = run(step.u, w) if run else outcomes(w[None])[0]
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
        given.append((seen, keywords))
        targets.append(frame.centre if step._decision.target is None else step._decision.target)
        doubts.update(step._decision.doubts)
        if (plan := step.plan) is not None:
            for tube, planned in zip(tubes, (plan.nominal, plan.lower, plan.upper), strict=True):
                tube[k + 1, :n], tube[k, n:] = planned[1, :n], planned[0, n:]
                tube[0, :n] = tube[0, :n] if k else planned[0, :n]
            first_plan = first_plan or plan
        if until is not None and until(x):
            break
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
        given=tuple(given),
        references=np.full((count, n), np.nan)
        if script.references is None
        else script.references[:count],
        targets=np.reshape(targets, (count, n + frame.m)),
        step_doubts=dict(doubts),
    )
