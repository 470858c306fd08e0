"""The Pyomo model for a blueprint."""

from __future__ import annotations

from pyomo.common.gc_manager import PauseGC

from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.instance import LinearInstance


def formulate(blueprint: Blueprint, multipliers: str = "fixed") -> LinearInstance:
    """``multipliers`` matters only to a model that has some."""
    with PauseGC():
        return blueprint.scheme.build(blueprint, multipliers == "free")
