"""How a step grows with the observables, with the delay, and with all the keys of a real loop."""

from __future__ import annotations

from typing import Any

import numpy as np
from commands import LARGER
from timing import Entrant, cell, own_law, race

from kmpc_opt import load_problem, synthesize
from kmpc_opt.registry import GENERAL, SIMPLE

OSCILLATOR = {
    "sample_time": 0.1,
    "states": {
        "p": {"limits": [-3, 3], "initial": 1.5, "weight": 1},
        "v": {"limits": [-3, 3], "initial": 1, "weight": 1},
    },
    "inputs": {"u": {"limits": [-10, 10], "weight": 0.1}},
    "disturbances": {"w": {"bound": 0.005, "signal": "0.005*sin(k)"}},
    "controller": {"kind": GENERAL},
}
EVERYTHING = {
    "controller.offset_free": ["x2"],
    "controller.recover": True,
    "states.x1.noise": 0.002,
    "states.x2.noise": 0.002,
    "inputs.u.rate": 4.5,
    "disturbances.w.measured": True,
    "outputs.energy": {"expression": "x1^2 + x2^2", "limits": [-1, 3]},
}


def entrant(source: Any, changes: dict[str, Any], **law: Any) -> Entrant:
    return synthesize(load_problem(source, changes)), own_law(**law)


def oscillator(delay: int) -> Entrant:
    plant = {"p": "p + 0.1*v", "v": f"v + 0.1*((1 - p^2)*v - p[-{delay}] + u) + w"}
    return entrant(OSCILLATOR | {"plant": plant}, {})


def loop_keywords(k: int) -> dict[str, Any]:
    """A new reference at step 15, and a look of five steps ahead."""
    ahead = 0.01 * np.sin(10.0 * np.arange(k, k + 6))
    return {"reference": {"x2": 0.3 * (k >= 15)}, "signals": {"w": ahead}}


def main() -> None:
    simple, general = ({"controller.kind": kind} for kind in (SIMPLE, GENERAL))
    groups = [
        {f"{SIMPLE}, pendulum": entrant("pendulum", simple)}
        | {f"… {name}": entrant("pendulum", simple | more) for name, more in LARGER.items()},
        {f"{GENERAL}, Van der Pol, delay 2": oscillator(2), "… delay 20": oscillator(20)},
        {
            f"{GENERAL}, pendulum": entrant("pendulum", general),
            "… everything on": entrant("pendulum", general | EVERYTHING, keywords=loop_keywords),
        },
    ]
    print("| Case | ms | ÷ the plain case |\n|---|---|---|")
    for group in groups:
        found = race(group)
        for name in group:
            print(
                f"| {name} | {cell(found[name])} | {cell(found[name], found[next(iter(group))])} |"
            )


if __name__ == "__main__":
    main()
