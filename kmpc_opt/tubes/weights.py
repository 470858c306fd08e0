"""The cost weights in scaled units."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.cost import INPUT_WEIGHT
from kmpc_opt.koopman.fitting.model import KoopmanModel
from kmpc_opt.problem.schema import Spec

_LEAST = 1e-4
"""The least weight on an entry of the lifted state, beside the greatest: Q must be definite."""
_ROUNDING = 1e-14
"""Entries of Q below this are left by its eigendecomposition, and would only fill the QP."""


@dataclass(frozen=True, eq=False)
class Weights:
    """The stage cost is ‖s‖²_Q + ‖u‖²_R + Σ_i magnitude_i · y_i², for y = (C s, u).

    ``magnitude`` holds A-KMPC's q_s and q_u terms. A cost of 1 is ``unit`` in the user's terms.

    Where moves are priced, the user's cost is ‖s‖²_Q + ‖u‖²_{R_stated} + ‖u - u₋₁‖²_M. R then
    serves the gains and LMIs, and has the default weight wherever ``R_stated`` has none.
    """

    Q: Array
    R: Array
    magnitude: Array
    unit: float
    R_stated: Array | None = None
    M: Array | None = None

    def stated(self) -> tuple[Array, Array, Array | None]:
        """Q, R and M of the user's cost."""
        return self.Q, self.R if self.R_stated is None else self.R_stated, self.M

    def total(self) -> tuple[Array, Array]:
        """The weights under which Π, or Π̄ where there are magnitude terms, must hold."""
        n = len(self.magnitude) - len(self.R)
        on_states = np.r_[self.magnitude[:n], np.zeros(len(self.Q) - n)]
        return self.Q + np.diag(on_states), self.R + np.diag(self.magnitude[n:])


def scaled_weights(spec: Spec, model: KoopmanModel, on_signals: Array, on_moves: Array) -> Weights:
    """The weights on the lifted model, divided by the greatest weight of a state.

    ``on_signals`` and ``on_moves`` are in the user's units.
    """
    frame = model.frame
    n = frame.n
    size = model.lifting.size
    on_signals = on_signals * frame.unit**2
    on_moves = on_moves * frame.unit[n:] ** 2
    observables = model.lifting.inverse[n if spec.lifting.include_state else 0 :]
    Q = (
        np.diag(np.r_[on_signals[:n], np.zeros(size - n)])
        + spec.lifting.weight * observables.T @ observables
    )
    unit = float(on_signals[:n].max() or on_signals.max() or on_moves.max())
    values, vectors = np.linalg.eigh(Q / unit)
    Q = (vectors * np.maximum(values, _LEAST)) @ vectors.T
    Q[np.abs(Q) < _ROUNDING] = 0
    on_inputs = on_signals[n:] / unit
    R = np.diag(np.where(on_inputs > 0, on_inputs, INPUT_WEIGHT))
    weights = Weights((Q + Q.T) / 2, R, np.zeros(n + frame.m), unit)
    if not on_moves.any():
        return weights
    return replace(weights, R_stated=np.diag(on_inputs), M=np.diag(on_moves / unit))
