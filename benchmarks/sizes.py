"""How relift's design and step grow with the states, the horizon and an input's delay."""

from __future__ import annotations

import time
from typing import Any

import numpy as np

from kmpc_opt import load_problem, simulate, synthesize
from kmpc_opt.registry import GENERAL

CASES = [
    *((states, 50, 0) for states in (10, 20, 40)),
    *((40, horizon, 0) for horizon in (200, 500)),
    *((12, delay + 20, delay) for delay in (50, 100, 200)),
]
"""The states, the horizon and the delay."""


def tanks(states: int, horizon: int, delay: int) -> dict[str, Any]:
    """A row of mildly nonlinear tanks, of which the first is fed."""
    plant = {f"x{i}": f"0.7*x{i} - 0.02*sin(x{i})" for i in range(states)}
    for i in range(1, states):
        plant[f"x{i}"] += f" + 0.15*x{i - 1}"
        plant[f"x{i - 1}"] += f" + 0.1*x{i}"
    plant["x0"] += f" + w + 0.2*u[-{delay}]" if delay else " + w + 0.2*u"
    return {
        "sample_time": 1.0,
        "states": {name: {"limits": [-2, 2], "initial": 0.5, "weight": 1} for name in plant},
        "inputs": {"u": {"limits": [-1, 1], "weight": 0.1}},
        "disturbances": {"w": {"bound": 0.005}},
        "plant": plant,
        "controller": {"kind": GENERAL, "horizon": horizon},
    }


def main() -> None:
    synthesize(load_problem(tanks(2, 50, 0)))  # Compiling is not timed.
    print("| States | Horizon | Delay | Design, s | Step, ms |\n|---|---|---|---|---|")
    for states, horizon, delay in CASES:
        began = time.process_time()
        design = synthesize(load_problem(tanks(states, horizon, delay)))
        seconds = time.process_time() - began
        step = 1000 * np.median(simulate(design, 10).step_times)
        print(f"| {states} | {horizon} | {delay} | {seconds:.1f} | {step:.0f} |", flush=True)


if __name__ == "__main__":
    main()
