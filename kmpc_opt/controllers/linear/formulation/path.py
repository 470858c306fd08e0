"""A run of the lifted model over the horizon, as Pyomo variables that continue a measured past."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyomo.environ as pyo

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.algebra import constraints, product, quadratic
from kmpc_opt.koopman.fitting.model import DelayedSystem


@dataclass(frozen=True, eq=False)
class Path:
    """``states`` and ``inputs`` go by (stage, row). Before them comes the measured past."""

    system: DelayedSystem
    horizon: int
    model: pyo.ConcreteModel
    states: pyo.Var
    inputs: pyo.Var

    def state(self, l: int) -> list[Any]:
        table = self.states if (l, 0) in self.states else self.model.measured_state
        return [table[l, i] for i in range(self.system.size)]

    def input(self, l: int) -> list[Any]:
        table = self.inputs if l >= 0 else self.model.measured_input
        return [table[l, j] for j in range(self.system.m)]

    def stacked(self, l: int) -> list[Any]:
        """The history ξ at a stage."""
        states = [s for lag in range(self.system.tau + 1) for s in self.state(l - lag)]
        return states + [u for lag in range(self.system.delta) for u in self.input(l - 1 - lag)]

    def dynamics(self) -> pyo.Constraint:
        """s_{l+1} = A s_l + A_d s_{l-τ} + B u_l, with a term for each further delay."""
        step = np.hstack([*self.system.A, *self.system.B])
        rows = {}
        for l in range(self.horizon):
            states = [s for lag in self.system.state_lags for s in self.state(l - lag)]
            inputs = [u for lag in self.system.input_lags for u in self.input(l - lag)]
            for i, following in enumerate(product(step, states + inputs)):
                rows[l, i] = self.states[l + 1, i] == following
        return constraints(rows)

    def costs(self, P: Array, Q: Array, R: Array, M: Array | None = None) -> dict[str, Any]:
        """The parts of Σ_l (‖s_l‖²_Q + ‖u_l‖²_R + ‖u_l - u_{l-1}‖²_M) + ‖ξ_N‖²_P, by name."""
        stages = range(self.horizon)
        parts = {
            "state_cost": sum(quadratic(Q, self.state(l)) for l in stages),
            "input_cost": sum(quadratic(R, self.input(l)) for l in stages),
        }
        if M is not None:
            parts["move_cost"] = sum(quadratic(M, self._move(l)) for l in stages)
        return parts | {"terminal_cost": quadratic(P, self.stacked(self.horizon))}

    def _move(self, l: int) -> list[Any]:
        return [u - last for u, last in zip(self.input(l), self.input(l - 1), strict=True)]
