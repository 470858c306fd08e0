"""Times a step on the pendulum for each controller, solver and horizon, beside Fatrop."""

from __future__ import annotations

import argparse

from rivals import fatrop_law
from timing import Entrant, cell, own_law, race

from kmpc_opt import load_problem, synthesize
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.registry import CONTROLLERS


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--horizons", type=int, nargs="+", default=[10, 20, 50, 200])
    parser.add_argument("--controllers", nargs="+", default=CONTROLLERS)
    parser.add_argument("--solvers", nargs="*", default=["daqp", "piqp"])
    arguments, stages = parser.parse_args(), Stages()
    print("| N | Controller | Default, ms | ÷ Fatrop's | " + " | ".join(arguments.solvers) + " |")
    print("|---" * (4 + len(arguments.solvers)) + "|")
    for horizon in arguments.horizons:
        for kind in arguments.controllers:
            changes = {"controller.horizon": horizon, "controller.kind": kind}
            design = synthesize(load_problem("pendulum", changes), stages)
            entrants: dict[str, Entrant] = {
                "fatrop": (design, fatrop_law),
                "default": (design, own_law()),
            }
            found = race(entrants | {name: (design, own_law(name)) for name in arguments.solvers})
            cells = [cell(found["default"]), cell(found["default"], found["fatrop"])]
            cells += [cell(found[name]) for name in arguments.solvers]
            print(f"| {horizon} | {kind} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
