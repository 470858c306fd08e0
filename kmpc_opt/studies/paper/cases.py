"""The paper's eight cost rows and its timings, with the figures that it prints for them.

One rule makes every row's problem. The region, horizon, weights and start are the bundled
model's. The bound on w is the bundled one, or the signal's amplitude where that is larger. The
scale is "auto". A disturbance that is a function of the state is part of the sampled plant.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from kmpc_opt.problem.problem import Problem, bundled_models, load_problem
from kmpc_opt.simulation.cost import Costs

STEPS = 100


@dataclass(frozen=True)
class Case:
    """``amplitude`` is None where ``signal`` reads the state. ``drawn`` rows have figures."""

    plant: str
    signal: str
    amplitude: float | None
    r_kmpc: Costs
    a_kmpc: Costs
    drawn: bool = False

    @property
    def published(self) -> dict[str, Costs]:
        return {"r-kmpc": self.r_kmpc, "a-kmpc": self.a_kmpc}

    def problem(self, changes: Mapping[str, Any]) -> Problem:
        # By its path, so that a user's own file of the same name is not taken for it.
        bundled = load_problem(bundled_models()[self.plant])
        keys: dict[str, Any] = {"controller.scale": "auto", "disturbances.w.signal": "0"}
        if self.amplitude is None:
            equations = bundled.spec.plant or {}
            keys["plant"] = {name: f"{text} + {self.signal}" for name, text in equations.items()}
        else:
            keys["disturbances.w.signal"] = self.signal
            keys["disturbances.w.bound"] = max(bundled.spec.disturbances["w"].bound, self.amplitude)
        return load_problem(bundled, {**keys, **changes})


_SINE = "0.01*sin(10*k)"
_RANDOM = "uniform(-0.01, 0.01)"
CASES = (
    Case("pendulum", "0", 0.0, Costs(21.97, 124.27, 9.55), Costs(18.07, 93.56, 8.71)),
    Case("pendulum", _SINE, 0.01, Costs(21.88, 123.69, 9.51), Costs(18.01, 93.20, 8.69), True),
    Case("pendulum", _RANDOM, 0.01, Costs(20.15, 111.81, 8.97), Costs(18.29, 95.16, 8.78)),
    Case("pendulum", "0.05*sin(10*k)", 0.05, Costs(22.14, 126.57, 9.48), Costs(18.35, 96.47, 8.70)),
    Case("reactor", "0", 0.0, Costs(4.59, 4.11, 4.18), Costs(4.55, 4.75, 4.08)),
    Case("reactor", "0.05*x2", None, Costs(6.41, 7.26, 5.68), Costs(6.26, 8.06, 5.45), True),
    Case("reactor", _RANDOM, 0.01, Costs(4.67, 4.27, 4.24), Costs(4.63, 4.93, 4.14)),
    Case("reactor", _SINE, 0.01, Costs(4.59, 4.12, 4.18), Costs(4.55, 4.75, 4.08)),
)

TIMED = CASES[1]
PUBLISHED_MS = {
    5: {"r-kmpc": 4.33, "a-kmpc": 10.78},
    8: {"r-kmpc": 4.71, "a-kmpc": 14.82},
    10: {"r-kmpc": 4.96, "a-kmpc": 19.67},
}
"""The mean time of a step at each horizon, in MATLAB 2019a on a Core i9-9880H."""
