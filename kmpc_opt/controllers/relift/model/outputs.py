"""Limits on formulas of the states and inputs: the user's ``[outputs]``, and each input's rate."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.problem import Problem


@dataclass(frozen=True, eq=False)
class Outputs:
    """``lower`` and ``upper`` limit (formula - centre) / unit. Recovery never softens a rate."""

    STORED_AS: ClassVar = {"is_rate": "hard"}

    names: tuple[str, ...]
    formulas: Expression
    centre: Array
    unit: Array
    lower: Array
    upper: Array
    is_rate: np.ndarray

    @classmethod
    def of(cls, problem: Problem, frame: Frame) -> Outputs:
        """Each is centred on the set-point, and scaled by how far the signals' ranges move it."""
        limits = problem.spec.output_limits
        formulas = problem.outputs
        shares = np.vstack([0 * frame.lower, np.diag(frame.lower), np.diag(frame.upper)])
        points = frame.centre + np.clip(shares, -1, 1) * frame.unit
        values = {("k", 0): np.float64(0)} | {
            (name, lag): points[:, frame.names.index(name)]
            for name, lag in formulas.uses
            if name != "k"
        }
        table = formulas.table(values, len(points)).T
        ends = np.reshape(list(limits.values()), (-1, 2))
        centre = table[:, 0]
        for name in np.array(list(limits), dtype=object)[~np.isfinite(centre)]:
            raise InputError(
                f"{problem.source}: outputs.{name} is not finite at the set-point. Mend it."
            )
        moved = np.abs(np.nan_to_num(table - centre[:, None], posinf=0, neginf=0)).max(axis=1)
        unit = np.where(moved > 0, moved, np.abs(ends - centre[:, None]).min(axis=1))
        unit = np.where((unit > 0) & np.isfinite(unit), unit, 1.0)
        is_rate = np.array([name not in problem.spec.outputs for name in limits], dtype=bool)
        lower, upper = (ends.T - centre) / unit
        return cls(tuple(limits), formulas, centre, unit, lower, upper, is_rate)
