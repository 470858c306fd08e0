"""Times steps 1 to 30 of closed loops: the transient, after the cold first step."""

from __future__ import annotations

import functools
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from rivals import Law
from threadpoolctl import threadpool_limits

from kmpc_opt import Design, KmpcError
from kmpc_opt.arrays import Array
from kmpc_opt.control.design import initial_state
from kmpc_opt.simulation.world import Moment, World, stated_signals

STEPS = 30
_ROUNDS, _PATIENCE = 7, 3.0

Entrant = tuple[Design, Callable[[Design], Law]]


def race(entrants: Mapping[str, Entrant]) -> dict[str, tuple[float, float] | str]:
    """The mean and the worst step of each in milliseconds, or why it did not run."""

    def run(design: Design, make: Callable[[Design], Law]) -> list[float]:
        return list(step_times(design, make(design)))

    found = take_turns({name: functools.partial(run, *pair) for name, pair in entrants.items()})
    return {name: row if isinstance(row, str) else figures(row[1:]) for name, row in found.items()}


def take_turns(runs: Mapping[str, Callable[[], Sequence[float]]]) -> dict[str, Array | str]:
    """The seconds of each step of each run, or why it did not run.

    Each run starts a new controller, and a step's time is its median over the rounds. So a busy
    moment of the machine is not taken for the worst step.
    """
    times: dict[str, list[Sequence[float]]] = {name: [] for name in runs}
    failed: dict[str, Array | str] = {}
    with threadpool_limits(1):
        for _ in range(_ROUNDS):
            for name, run in runs.items():
                if name not in failed and sum(sum(row[1:]) for row in times[name]) < _PATIENCE:
                    try:
                        times[name].append(run())
                    except KmpcError as error:
                        failed[name] = f"not run: {str(error).split('. ')[0]}"
    return {name: np.median(rows, axis=0) for name, rows in times.items() if rows} | failed


def figures(seconds: Array) -> tuple[float, float]:
    """The mean and the worst, in milliseconds."""
    return 1e3 * seconds.mean(), 1e3 * seconds.max()


def own_law(
    solver: str | None = None, keywords: Callable[[int], dict[str, Any]] | None = None
) -> Callable[[Design], Law]:
    def make(design: Design) -> Law:
        controller, count = design.controller(solver), iter(range(STEPS + 1))

        def law(x: Array) -> Array:
            step = controller.step(x, **keywords(next(count))) if keywords else controller.step(x)
            if not step.guaranteed and design.guaranteed:
                raise KmpcError("a step was not guaranteed")
            return step.u

        return law

    return make


def cell(found: tuple[float, float] | str, over: Any = (1.0, 1.0)) -> str:
    if isinstance(found, str):
        return found
    return " / ".join(f"{float(f'{a / b:.2g}'):g}" for a, b in zip(found, over, strict=True))


def step_times(
    design: Design, law: Law, clock: Callable[[], float] = time.perf_counter
) -> Iterator[float]:
    """The seconds of each step from 0 on, under the problem's own disturbances."""
    world, frame = World.of(design), design.model.frame
    plant, disturbances = world.plant, stated_signals(design, world, 0)
    states = [initial_state(design.problem, design.model)] * (max(plant.state_lags) + 1)
    inputs = [frame.centre[frame.n :]] * max(plant.input_lags)
    for k in range(STEPS + 1):
        began = clock()
        inputs.append(law(states[-1]))
        yield clock() - began
        x = np.array([[states[-1 - lag] for lag in plant.state_lags]])
        u = np.array([[inputs[-1 - lag] for lag in plant.input_lags]])
        w = disturbances(Moment(k, states[-1], inputs[-1], np.asarray))
        states.append(plant.advance(x, u, w[None], np.array([1.0 * k]))[0])
