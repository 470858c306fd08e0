"""The peaks of a continuous plant between its samples, where no limit is promised."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.problem.problem import Problem


class PeakDetector:
    """Keeps the lowest trough and the highest crest of each state and output.

    ``extremes`` has those two rows, and a column for each state, input, output and rate. It holds
    NaN where a signal never went further between two samples than at both of them.

    Only an output of the present states and inputs has a value between samples. One that reads a
    delayed signal or k is a formula of the samples alone.
    """

    def __init__(self, problem: Problem) -> None:
        spec = problem.spec
        self._states = list(spec.states)
        self._inputs = list(spec.inputs)
        self._formulas = {
            len(spec.signals) + i: formula
            for i, formula in enumerate(problem.output_formulas)
            if all(name != "k" and not lag for name, lag in formula.uses)
        }
        self.extremes = np.full((2, len(spec.signals) + len(spec.output_limits)), np.nan)
        self._columns = [*range(len(spec.states)), *self._formulas]

    def watch(self, path: Array, u: Array) -> None:
        """``path`` has rows of states from one sample to the next, while the input u is held."""
        table = path
        if self._formulas:
            values = {(name, 0): x for name, x in zip(self._states, path.T, strict=True)}
            values |= {(name, 0): held for name, held in zip(self._inputs, u, strict=True)}
            outputs = [formula.table(values, len(path)) for formula in self._formulas.values()]
            table = np.hstack([path, *outputs])
        ends = table[[0, -1]]
        lowest = table.min(axis=0)
        highest = table.max(axis=0)
        troughs = np.where(lowest < ends.min(axis=0), lowest, np.nan)
        crests = np.where(highest > ends.max(axis=0), highest, np.nan)
        self.extremes[0, self._columns] = np.fmin(self.extremes[0, self._columns], troughs)
        self.extremes[1, self._columns] = np.fmax(self.extremes[1, self._columns], crests)
