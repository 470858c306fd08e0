"""Times whole steps on the pendulum for each controller, solver and horizon, beside do-mpc."""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from rivals import Law, do_mpc_law, pyomo_law
from threadpoolctl import threadpool_limits

from kmpc_opt import Design, InfeasibleError, KmpcError, load_problem, synthesize
from kmpc_opt.arrays import Array
from kmpc_opt.control.design import initial_state
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.registry import CONTROLLERS

KINDS = CONTROLLERS
SOLVERS = ["daqp", "piqp", "highs", "ipopt", "gurobi", "mosek", "pyomo"]
STEPS = 100
_SECONDS, _MOST_LOOPS = 1.0, 10


def step_times(design: Design, make: Callable[[Design, Array], Law]) -> Array:
    """Closed loops under w = 0.01 sin 10k, each with a new controller and its cold first step."""
    plant, start = design.problem.plant, initial_state(design.problem, design.model)
    assert plant is not None
    times: list[float] = []
    while sum(times) < _SECONDS and len(times) < _MOST_LOOPS * STEPS:
        law, states = make(design, start), [start] * (max(plant.state_lags) + 1)
        for k in range(STEPS):
            began = time.perf_counter()
            u = law(states[-1])
            times.append(time.perf_counter() - began)
            past = np.array([[states[-1 - lag] for lag in plant.state_lags]])
            w = np.array([[0.01 * np.sin(10 * k)]])
            states.append(plant.advance(past, u[None, None], w, np.array([k]))[0])
        if (np.abs(states) > [end.limits[1] for end in design.problem.spec.states.values()]).any():
            raise KmpcError("the loop broke a limit")
    return np.array(times)


def own_law(solver: str | None, design: Design, start: Array) -> Law:
    controller = design.controller(solver)

    def law(x: Array) -> Array:
        step = controller.step(x)
        if step.status != "optimal":
            raise KmpcError("a step fell back")
        return step.u

    return law


def designs(horizon: int, kinds: list[str], stages: Stages) -> list[Design]:
    """From the paper's start, or as much of it as every controller can take at this horizon."""
    for share in (1.0, 0.75, 0.5, 0.25):
        changes = {"states.x1.initial": -share, "states.x2.initial": share}
        problem = load_problem("pendulum", {**changes, "controller.horizon": horizon})
        try:
            return [
                synthesize(load_problem(problem, {"controller.kind": k}), stages) for k in kinds
            ]
        except InfeasibleError:
            continue
    raise SystemExit(f"No start is feasible at horizon {horizon}.")


def rows(horizon: int, kinds: list[str], solvers: list[str], stages: Stages) -> Iterator[str]:
    made = designs(horizon, kinds, stages)
    rival = step_times(made[0], do_mpc_law)

    def row(kind: str, solver: str, times: Array) -> str:
        figures = " | ".join(f"{1e3 * t:.3g}" for t in np.percentile(times, [50, 99, 100]))
        ratio = np.median(rival) / np.median(times)
        return f"| {horizon} | {kind} | {solver} | {figures} | {ratio:.3g} |"

    start = initial_state(made[0].problem, made[0].model).tolist()
    yield row(f"do-mpc, from {start}", "ipopt", rival)
    for kind, design in zip(kinds, made, strict=True):
        for solver in solvers:
            make = pyomo_law if solver == "pyomo" else partial(own_law, solver)
            try:
                yield row(kind, solver, step_times(design, make))
            except KmpcError as error:
                reason = str(error).split(". ")[0]
                yield f"| {horizon} | {kind} | {solver} | not run: {reason} | | | |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--horizons", type=int, nargs="+", default=[5, 8, 10, 20, 50])
    parser.add_argument("--controllers", nargs="+", default=KINDS)
    parser.add_argument("--solvers", nargs="+", default=SOLVERS, help="pyomo is the plain re-solve")
    arguments, stages = parser.parse_args(), Stages()
    print("| N | Controller | Solver | Median, ms | 99th, ms | Max, ms | do-mpc ÷ this |")
    print("|---" * 7 + "|")
    with threadpool_limits(1):
        for horizon in arguments.horizons:
            for line in rows(horizon, arguments.controllers, arguments.solvers, stages):
                print(line, flush=True)


if __name__ == "__main__":
    main()
