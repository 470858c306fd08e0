"""The cost J of a closed loop. Every figure that is called J, Jx or Ju is summed here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.tubes.weights import signal_weights


@dataclass(frozen=True)
class Costs:
    """``Jx`` and ``Ju`` sum the squared errors of the states and the inputs. ``J`` weighs them."""

    J: Any
    Ju: Any
    Jx: Any


def closed_loop_costs(design: Design, states: Array, inputs: Array, aims: Array) -> Costs:
    """The states of steps 1 to T and the inputs of steps 0 to T - 1, against ``aims`` for both.

    The entries may be numbers, or Pyomo variables, of which the costs are then expressions.
    """
    frame = design.model.frame
    errors = np.hsplit(np.hstack([states, inputs]) - aims, [frame.n])
    with np.errstate(over="ignore"):
        squares = np.concatenate([(error**2).sum(axis=0) for error in errors])
    weights = signal_weights(design.problem.spec, frame)
    return Costs(J=squares @ weights, Ju=squares[frame.n :].sum(), Jx=squares[: frame.n].sum())
