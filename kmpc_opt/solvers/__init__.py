"""Any solver by name, behind one interface and one check. Nothing here knows of control."""

from kmpc_opt.solvers.engine import Solution
from kmpc_opt.solvers.registry import SolverInfo, require, survey
from kmpc_opt.solvers.session import Session, open_session
from kmpc_opt.solvers.status import Status

__all__ = ["Session", "Solution", "SolverInfo", "Status", "open_session", "require", "survey"]
