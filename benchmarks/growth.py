"""How the reachable tube's step grows with the observables and with the delay."""

from __future__ import annotations

import numpy as np
from commands import LARGER

import kmpc_opt


def main() -> None:
    print("| Pendulum, N = 20 | Fit | Guaranteed | J | Median step, ms | ÷ the first |")
    print("|---" * 6 + "|")
    designs = {
        name: kmpc_opt.synthesize(
            kmpc_opt.load_problem("pendulum", {"controller.kind": "reach", **changes})
        )
        for name, changes in {"3 observables, delay 2": {}, **LARGER}.items()
    }
    # The designs take turns, so that a busy moment of the machine falls on all alike.
    rounds = [[kmpc_opt.simulate(design) for design in designs.values()] for _ in range(5)]
    medians = np.median([[result.step_times for result in runs] for runs in rounds], axis=(0, 2))
    for name, result, median in zip(designs, rounds[0], medians, strict=True):
        facts = (
            f"{result.design.model.fit} | {'yes' if result.guaranteed else 'no'} | {result.J:.4g}"
        )
        print(f"| {name} | {facts} | {1e3 * median:.3g} | {median / medians[0]:.2g} |")


if __name__ == "__main__":
    main()
