"""A solved plan, read out of a solution only when somebody asks for it."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
import scipy.sparse
from pyomo.repn import generate_standard_repn

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Plan
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.solvers import Session, Solution
from kmpc_opt.solvers.modelling import modelling


class PlanReader:
    """Reads the solutions of one ``session``."""

    def __init__(self, instance: LinearInstance, session: Session, frame: Frame) -> None:
        self._instance = instance
        self.session = session
        self._frame = frame
        self.applied = session.reader(list(instance.model.applied_input.values()))
        # Made now, so that a fallback takes no longer than it must.
        self._offsets = self._reader(instance.plan["offset"])

    def offsets(self, solution: Solution) -> Array:
        """c_l in u = gain · ξ + c_l, for each stage, in scaled units."""
        return self._offsets(solution).reshape(-1, self._frame.m)

    def plan(self, solution: Solution) -> Plan:
        frame = self._frame
        solution = self.session.lowered(solution)
        values = np.pad(
            self._tube(solution).reshape(3, -1), ((0, 0), (0, frame.m)), constant_values=np.nan
        )
        nominal, centre, radius = values.reshape(3, -1, frame.n + frame.m) * frame.unit
        centre = centre + frame.centre
        return Plan(nominal + frame.centre, centre - radius, centre + radius)

    @modelling()
    def quadratic_reader(self, expression: Any) -> Callable[[Solution], float]:
        """The value of a quadratic Pyomo expression."""
        form = generate_standard_repn(expression)
        linear, left, right = (
            self.session.reader(variables)
            for variables in (form.linear_vars, *zip(*form.quadratic_vars, strict=True))
        )
        slopes = np.array(form.linear_coefs, dtype=float)
        weights = np.array(form.quadratic_coefs, dtype=float)
        return lambda found: float(
            form.constant + slopes @ linear(found) + weights @ (left(found) * right(found))
        )

    @cached_property
    def _tube(self) -> Callable[[Solution], Array]:
        plan = self._instance.plan
        return self._reader(plan["nominal"] + plan["centre"] + plan["radius"])

    @modelling()
    def _reader(self, table: list[list[Any]]) -> Callable[[Solution], Array]:
        """The values of affine Pyomo expressions, as one sparse product."""
        forms = [generate_standard_repn(entry, quadratic=False) for row in table for entry in row]
        variables = {id(v): v for form in forms for v in form.linear_vars}
        column = {key: j for j, key in enumerate(variables)}
        coefficients = [c for form in forms for c in form.linear_coefs]
        columns = [column[id(v)] for form in forms for v in form.linear_vars]
        starts = np.cumsum([0] + [len(form.linear_vars) for form in forms])
        shape = len(forms), len(column)
        M = scipy.sparse.csr_array((np.array(coefficients, float), columns, starts), shape)
        constants = np.array([form.constant for form in forms], dtype=float)
        read = self.session.reader(list(variables.values()))
        return lambda solution: M @ read(solution) + constants
