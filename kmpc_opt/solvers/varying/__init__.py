"""QPs whose matrices change at every solve, compiled once from a Pyomo model."""

from kmpc_opt.solvers.varying.pattern import Reading
from kmpc_opt.solvers.varying.session import VaryingSession, VaryingSolution

__all__ = ["Reading", "VaryingSession", "VaryingSolution"]
