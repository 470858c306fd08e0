"""The default solver's mean step over the best named solver's, for the linear controllers."""

from __future__ import annotations

import argparse
import dataclasses
import math
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits
from timing import STEPS, step_times

from kmpc_opt import Controller, Design, KmpcError, load_design, load_problem, synthesize
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.solvers import survey

LINEAR = ["r-kmpc", "a-kmpc", "reach"]
BUNDLED = ["pendulum", "reactor", "tanks", "heater"]
"""The bundled models for which some linear controller has a design."""
SMALLER_SCALE = 0.4
"""The scale of the tube where the full one does not fit, as on the reactor."""
FIRST_COUNTED = 6
"""The steps before this one hold the cold start."""
ROUNDS = 5
ROUND_SECONDS = 0.5
"""Another round is run only while the earlier ones together took less than this."""
HOPELESS = 20
"""A solver is dropped if even its fastest step is this many times the best mean so far."""


class Timing(NamedTuple):
    """In CPU seconds. ``worst`` is of all steps but the first."""

    mean: float
    worst: float
    set_up: float


def timed(design: Design, solver: str | None, best: float, patience: float) -> Timing | None:
    """None if the solver fails, outlasts the ``patience``, or cannot beat the ``best`` mean."""
    # A cold active set can take minutes, and only its own time limit can stop it.
    options = {"time_limit": patience / 4} if solver == "daqp" else {}
    rounds: list[list[float]] = []
    try:
        began = time.process_time()
        controller = design.controller(solver, options)
        set_up = time.process_time() - began
        while len(rounds) < ROUNDS and np.sum(rounds) < ROUND_SECONDS:
            if (times := one_round(controller, best, patience)) is None:
                break
            rounds.append(times)
    except KmpcError:
        return None
    if not rounds:
        return None
    steps = np.min(rounds, axis=0)  # A busy machine can only add to a step's time.
    return Timing(steps[FIRST_COUNTED:].mean(), steps[1:].max(), set_up)


def one_round(controller: Controller, best: float, patience: float) -> list[float] | None:
    def law(x: np.ndarray) -> np.ndarray:
        step = controller.step(x)
        if step.status != "optimal":
            raise KmpcError("a step was not solved")
        return step.u

    controller.reset()
    times: list[float] = []
    for seconds in step_times(controller.design, law, time.process_time):
        times.append(seconds)
        # The factor 2 allows for a round that the machine slowed down.
        beaten = sum(times[FIRST_COUNTED:]) > 2 * best * (STEPS + 1 - FIRST_COUNTED)
        hopeless = len(times) > 2 and min(times) > HOPELESS * best
        if beaten or hopeless or sum(times) > patience:
            return None
    return times


def designs(name: str, kinds: list[str]) -> list[Design]:
    """The saved design, or a design for each of these controllers that takes the problem."""
    if name.endswith(".npz"):
        return [load_design(name)]
    stages = Stages()
    found = []
    for kind in kinds:
        for changes in ({}, {"controller.scale": SMALLER_SCALE}):
            try:
                problem = load_problem(name, {"controller.kind": kind} | changes)
                found.append(synthesize(problem, stages))
                break
            except KmpcError:
                continue
    return found


def compared(design: Design, solvers: list[str], patience: float) -> str:
    """The table's cells for one design."""
    default = timed(design, None, math.inf, patience)
    if default is None:
        return "out of patience | | | |"
    named: dict[str, Timing] = {}
    for solver in solvers:
        best = min((timing.mean for timing in named.values()), default=math.inf)
        if timing := timed(design, solver, min(best, 2 * default.mean), patience):
            named[solver] = timing
    own = f"{1e3 * default.mean:.3g} / {1e3 * default.worst:.3g} | {default.set_up:.2g}"
    if not named:
        return f"{own} | none came near | |"
    winner = min(named, key=lambda solver: named[solver].mean)
    mean, worst, _ = named[winner]
    return f"{own} | {winner} | {1e3 * mean:.3g} / {1e3 * worst:.3g} | {default.mean / mean:.2g}"


def main() -> None:
    usable = [line.name for line in survey() if line.licensed and "qp" in line.solves]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", default=BUNDLED, help="names, files or designs")
    parser.add_argument("--controllers", nargs="+", default=LINEAR)
    parser.add_argument("--horizons", type=int, nargs="+", default=[10, 20, 50, 100, 200, 500])
    parser.add_argument("--solvers", nargs="+", default=usable)
    parser.add_argument("--patience", type=float, default=300, help="CPU seconds for one loop")
    arguments = parser.parse_args()
    print("| Plant | Controller | N | Default, ms | Set-up, s | Best | Its ms | Ratio of means |")
    print("|---" * 8 + "|")
    with threadpool_limits(1):
        for name in arguments.problems:
            for design in designs(name, arguments.controllers):
                for horizon in arguments.horizons:
                    # No set of a design depends on the horizon.
                    blueprint = dataclasses.replace(design.blueprint, horizon=horizon)
                    longer = dataclasses.replace(design, blueprint=blueprint)
                    cells = compared(longer, arguments.solvers, arguments.patience)
                    print(
                        f"| {Path(name).stem} | {design.kind} | {horizon} | {cells} |", flush=True
                    )


if __name__ == "__main__":
    main()
