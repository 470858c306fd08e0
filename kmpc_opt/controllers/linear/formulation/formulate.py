"""The Pyomo model for a blueprint."""

from __future__ import annotations

from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.formulation.instance import LinearInstance
from kmpc_opt.solvers.modelling import modelling


def formulate(blueprint: Blueprint, multipliers: str = "fixed") -> LinearInstance:
    """``multipliers`` matters only to a model that has some."""
    with modelling():
        return blueprint.scheme.build(blueprint, multipliers == "free")
