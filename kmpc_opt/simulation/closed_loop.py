"""The closed loop."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Plan
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.control.measurements import measurement, table_of
from kmpc_opt.control.past import input_before
from kmpc_opt.control.step import Step
from kmpc_opt.errors import InputError, KmpcError
from kmpc_opt.progress import signs_of_life
from kmpc_opt.simulation.between_samples import PeakDetector
from kmpc_opt.simulation.calls import Call, Exchange
from kmpc_opt.simulation.result import Result
from kmpc_opt.simulation.script import Script, stated_script
from kmpc_opt.simulation.world import Moment, PlantRun, Policy, World, stated_signals, tabulated
from kmpc_opt.size_limits import MAX_STEPS

_PLAIN = Script()
_DIVERGED = 1e100
"""A run ends at a scaled state of this size, whose square is still a finite number."""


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
    with signs_of_life(f"Running {steps} steps in closed loop"):
        controller = design.controller(solver)
        return closed_loop(controller, world, start, policy, steps, script, peaks=True)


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
    *,
    peaks: bool = False,
) -> Result:
    """Reset the controller and run it. At each step the policy acts after the controller.

    A measured disturbance has the value that the controller was told, if it was told one. The run
    ends early at a state for which ``until`` is true, and at a restart that the controller
    refuses. With ``peaks``, a continuous plant is also followed between its samples.
    """
    design = controller.design
    problem = design.problem
    frame = design.model.frame
    x = measurement(start, frame.states).copy()
    detector = PeakDetector(problem)
    plant = PlantRun(world.plant, x, input_before(problem, frame, x), detector if peaks else None)
    record = _Record(design, steps)
    readings = []
    diverged = False
    controller.reset()

    for k in range(steps):
        readings.append(x if script.error is None else x + script.error(k, x))
        call = script.call(problem.spec, x, readings, plant.inputs)
        began = time.perf_counter()
        try:
            step = call.make(controller)
        except KmpcError:
            if call.restart is None:
                raise
            break
        record.times.append(time.perf_counter() - began)

        u = script.override(k, step.u) if k in script.overridden else step.u
        w = policy(Moment(k, x, u, plant.outcomes(u)))
        if told := call.keywords.get("signals"):
            pairs = zip(world.names, w, strict=True)
            w = np.array([told[name][0] if name in told else chosen for name, chosen in pairs])
        x = plant.following(u, w)
        if diverged := _has_diverged(design, x):
            break
        plant.move_to(x, u, w)
        record.add(call, step)
        if until is not None and until(x):
            break

    count = len(record.exchanges)
    nominal, lower, upper = record.tubes[:, : count + 1]
    asked = script.asked(problem.spec, count + 1)
    return Result(
        design,
        world,
        controller.solver,
        np.array(plant.states),
        np.reshape(plant.inputs[1:], (count, frame.m)),
        np.reshape(plant.disturbances, (count, len(world.names))),
        nominal=nominal,
        lower=lower,
        upper=upper,
        status=tuple(record.status),
        costs=np.array(record.costs, dtype=float),
        step_times=np.array(record.times),
        diverged=diverged,
        first_plan=record.first_plan,
        references=asked[:count, : frame.n],
        targets=np.reshape(record.targets, (count, len(frame.names))),
        _exchanges=tuple(record.exchanges),
        _extremes=detector.extremes,
        _asked=asked,
        safe_steps=np.array(record.safe_steps, dtype=float),
    )


def _has_diverged(design: Design, x: Array) -> bool:
    size = np.abs(design.model.frame.scale_states(x)).max()
    return not (size < _DIVERGED and np.isfinite(design.model.observe(x)).all())


class _Record:
    """What the controller answered, step by step. ``tubes`` holds nominal, lower and upper."""

    def __init__(self, design: Design, steps: int) -> None:
        self._frame = design.model.frame
        self._design_doubts = set(design.doubts)
        self.exchanges: list[Exchange] = []
        self.status: list[str] = []
        self.costs: list[float | None] = []
        self.safe_steps: list[float] = []
        self.times: list[float] = []
        self.targets: list[Array] = []
        self.tubes = np.full((3, steps + 1, len(self._frame.names)), np.nan)
        self.first_plan: Plan | None = None

    def add(self, call: Call, step: Step) -> None:
        k = len(self.exchanges)
        n = self._frame.n
        doubts = tuple(doubt for doubt in step.doubts if doubt not in self._design_doubts)
        self.exchanges.append(Exchange(call, step.u, doubts))
        self.status.append(step.status)
        self.costs.append(step.cost)
        self.safe_steps.append(step.safe_steps)
        target = step._decision.target  # Unlike Step.target, this has the steady inputs too.
        self.targets.append(self._frame.centre if target is None else target)
        if (plan := step.plan) is None:
            return
        self.first_plan = self.first_plan or plan
        for tube, planned in zip(self.tubes, (plan.nominal, plan.lower, plan.upper), strict=True):
            tube[k + 1, :n] = planned[1, :n]
            tube[k, n:] = planned[0, n:]
            if k == 0:
                tube[0, :n] = planned[0, :n]
