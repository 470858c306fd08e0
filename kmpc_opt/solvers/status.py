"""The one set of statuses that every solver's answers are translated to."""

from enum import StrEnum


class Status(StrEnum):
    """How a solve ended. ``inaccurate``: the solver returned a point that the check rejected."""

    optimal = "optimal"
    infeasible = "infeasible"
    unbounded = "unbounded"
    limit = "limit"
    inaccurate = "inaccurate"
    error = "error"
