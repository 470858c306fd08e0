"""Picks the Pyomo model for a blueprint."""

from __future__ import annotations

from pyomo.common.gc_manager import PauseGC

from kmpc_opt.controllers import a_kmpc, r_kmpc, reach
from kmpc_opt.controllers.linear.blueprint import Blueprint
from kmpc_opt.controllers.linear.instance import Instance


def formulate(blueprint: Blueprint, multipliers: str = "fixed") -> Instance:
    """``multipliers`` matters to A-KMPC alone, since the other two have none."""
    with PauseGC():
        if blueprint.kind == "a-kmpc":
            return a_kmpc.build(blueprint, free_multipliers=multipliers == "free")
        return (r_kmpc if blueprint.kind == "r-kmpc" else reach).build(blueprint)
