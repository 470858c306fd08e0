"""The default solver's mean step over the best named solver's, for the linear controllers."""

from __future__ import annotations

import argparse
import contextlib
import dataclasses
import math
import time
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits
from timing import STEPS, step_times

from kmpc_opt import Design, KmpcError, load_design, load_problem, synthesize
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


class Entrant:
    """A controller, and the CPU seconds of its steps in each round that it has finished."""

    def __init__(self, design: Design, solver: str | None, patience: float) -> None:
        # A cold active set can take minutes, and only its own time limit can stop it.
        options = {"time_limit": patience / 4} if solver == "daqp" else {}
        began = time.process_time()
        self.controller = design.controller(solver, options)
        self.set_up = time.process_time() - began
        self.patience = patience
        self.rounds: list[list[float]] = []

    def run(self, best: float = math.inf) -> bool:
        """Run a round. It is given up if it takes too long, or cannot beat the ``best`` mean."""
        self.controller.reset()
        times: list[float] = []
        for seconds in step_times(self.controller.design, self._law, time.process_time):
            times.append(seconds)
            # The factor 2 allows for a round that the machine slowed down.
            beaten = sum(times[FIRST_COUNTED:]) > 2 * best * (STEPS + 1 - FIRST_COUNTED)
            hopeless = len(times) > 2 and min(times) > HOPELESS * best
            if beaten or hopeless or sum(times) > self.patience:
                return False
        self.rounds.append(times)
        return True

    def _law(self, x: np.ndarray) -> np.ndarray:
        step = self.controller.step(x)
        if step.status != "optimal":
            raise KmpcError("a step was not solved")
        return step.u

    @property
    def steps(self) -> np.ndarray:
        """Each step's least time, since a busy machine can only add to it."""
        return np.min(self.rounds, axis=0)

    @property
    def mean(self) -> float:
        return float(self.steps[FIRST_COUNTED:].mean())

    def __str__(self) -> str:
        return f"{1e3 * self.mean:.3g} / {1e3 * self.steps[1:].max():.3g}"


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
    default = Entrant(design, None, patience)
    if not default.run():
        return "out of patience | | | |"
    named: dict[str, Entrant] = {}
    for solver in solvers:
        with contextlib.suppress(KmpcError):  # The problem is past this solver or its licence.
            entrant = Entrant(design, solver, patience)
            if entrant.run(min(other.mean for other in (default, *named.values()))):
                named[solver] = entrant
    if not named:
        return f"{default} | {default.set_up:.2g} | none finished in time | |"
    # The entrants now take turns, so that a drift of the machine's speed falls on them all.
    while len(default.rounds) < ROUNDS and np.sum(default.rounds) < ROUND_SECONDS:
        for entrant in (default, *named.values()):
            entrant.run()
    name, best = min(named.items(), key=lambda item: item[1].mean)
    return f"{default} | {default.set_up:.2g} | {name} | {best} | {default.mean / best.mean:.2g}"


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
