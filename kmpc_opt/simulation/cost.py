"""The cost J of a closed loop. Every figure that is called J, Jx or Ju is summed here."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.cost import TERMS, StageCost
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.problem.problem import Problem

SIGNAL_TERMS = TERMS[:2]
"""The costs of the states and of the inputs, which every problem has."""
_SOFT_TERM = TERMS[-1]


@dataclass(frozen=True)
class Costs:
    """``Jx`` and ``Ju`` sum the squared errors of the states and the inputs. ``J`` is the cost."""

    J: Any
    Ju: Any
    Jx: Any


class RunCost:
    """Sums a problem's ``stage`` cost over a run.

    Its tables have a column for each quantity of that cost. ``values`` has T + 1 rows, one for each
    sample, and ``aims`` has T, one for each step. Without soft limits the values may be Pyomo
    variables, of which the costs are then expressions.
    """

    def __init__(self, problem: Problem, frame: Frame) -> None:
        self._spec = problem.spec
        self._frame = frame
        outputs = Outputs.of(problem, frame)
        self.formulas = outputs.formulas
        self.stage = StageCost.of(problem, frame, outputs)
        # These are the states, inputs, outputs and rates at the design's steady state.
        self.centre = np.r_[frame.centre, outputs.centre[: len(self._spec.output_limits)]]

    @property
    def setpoints(self) -> dict[str, float]:
        """The fixed aim of each state, input and output that is weighted and has no reference."""
        spec = self._spec
        stage = self.stage
        moving = [name for name, item in spec.tracked.items() if item.reference is not None]
        return {
            name: aim
            for name, aim, weight in zip(
                stage.names, stage.aims.tolist(), stage.weights, strict=True
            )
            if weight and name not in moving and name in (*spec.signals, *spec.outputs)
        }

    def aims(self, targets: Array, references: Array) -> Array:
        """What each step's errors are measured from: the reference, or else the target.

        ``references`` has T + 1 rows of states and outputs, with NaN where there is none. With an
        objective or with no terminal set, the stated set-points take the place of the targets.
        """
        spec = self._spec
        stage = self.stage
        aims = np.tile(stage.aims, (len(targets), 1))
        if spec.controller.objective is None and spec.controller.terminal:
            signals = len(self._frame.names)
            aims += self.at_rest(targets) - self.at_rest(self._frame.centre[None])
            aims[:, :signals] = targets
        for asked, (name, item) in zip(references.T, spec.tracked.items(), strict=True):
            i = stage.names.index(name)
            # A step can meet the reference of the sample at its end only if it saw that one ahead.
            asked = asked[1:] if item.preview and not stage.reads_input[i] else asked[:-1]
            np.copyto(aims[:, i], asked, where=~np.isnan(asked))
        return aims

    @np.errstate(over="ignore", invalid="ignore")
    def terms(self, values: Array, aims: Array) -> dict[str, Any]:
        """The parts of J under their names in ``TERMS``, less those that the problem lacks."""
        stage = self.stage
        counted = self._counted(values)
        found: dict[str, Any] = dict.fromkeys(SIGNAL_TERMS, 0.0)
        for i in np.flatnonzero((stage.weights != 0) | (stage.linear != 0)).tolist():
            own = np.sum(stage.priced(i, counted[:, i], aims[:, i]))
            found[stage.term[i]] = found.get(stage.term[i], 0.0) + own
        for i in stage.soft:
            own = stage.soft_price[i] * stage.excess(i, counted[:, i]).sum()
            found[_SOFT_TERM] = found.get(_SOFT_TERM, 0.0) + own
        return {term: found[term] for term in TERMS if term in found}

    @np.errstate(over="ignore", invalid="ignore")
    def totals(self, values: Array, aims: Array) -> Costs:
        n = self._frame.n
        signals = len(self._frame.names)
        errors = np.hsplit(self._counted(values)[:, :signals] - aims[:, :signals], [n])
        squares = np.concatenate([(error**2).sum(axis=0) for error in errors])
        weights = self.stage.weights[:signals]
        if not self._spec.controller.terminal:
            # A signal with no weight then has no set-point, and so no error.
            squares[weights == 0] = 0.0
        terms = self.terms(values, aims)
        others = sum(cost for term, cost in terms.items() if term not in SIGNAL_TERMS)
        return Costs(J=squares @ weights + others, Ju=squares[n:].sum(), Jx=squares[:n].sum())

    def _counted(self, values: Array) -> Array:
        """A quantity that reads the input counts at the start of a step, and others at its end."""
        return np.where(self.stage.reads_input, values[:-1], values[1:])

    def at_rest(self, points: Array) -> Array:
        """Each quantity, at rows of steady states and inputs."""
        columns = dict(zip(self._frame.names, points.T, strict=True)) | {"k": np.float64(0)}
        values = {(name, lag): columns[name] for name, lag in {*self.formulas.uses, ("k", 0)}}
        return np.hstack([points, self.formulas.table(values, len(points))])
