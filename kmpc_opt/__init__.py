"""Robust Koopman tube MPC for nonlinear plants with time delay.

The names below are the public interface. They load on first use, so that importing is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from kmpc_opt.errors import InfeasibleError, InputError, KmpcError, SolverError
from kmpc_opt.version import __version__ as __version__

if TYPE_CHECKING:
    from kmpc_opt.api.export import export
    from kmpc_opt.api.sensitivity import sensitivity
    from kmpc_opt.api.sweep import sweep
    from kmpc_opt.api.verify import verify
    from kmpc_opt.control.controller import Controller
    from kmpc_opt.control.design import Design
    from kmpc_opt.control.loading import load_design
    from kmpc_opt.control.step import Step
    from kmpc_opt.instances.solving import solve
    from kmpc_opt.problem.problem import Problem, load_problem
    from kmpc_opt.simulation.closed_loop import simulate
    from kmpc_opt.simulation.result import Result
    from kmpc_opt.synthesis.synthesize import synthesize

__all__ = [
    "Controller",
    "Design",
    "InfeasibleError",
    "InputError",
    "KmpcError",
    "Problem",
    "Result",
    "SolverError",
    "Step",
    "export",
    "load_design",
    "load_problem",
    "sensitivity",
    "simulate",
    "solve",
    "sweep",
    "synthesize",
    "verify",
]
_HOMES = {
    "Controller": "control.controller",
    "Design": "control.design",
    "Problem": "problem.problem",
    "Result": "simulation.result",
    "Step": "control.step",
    "export": "api.export",
    "load_design": "control.loading",
    "load_problem": "problem.problem",
    "sensitivity": "api.sensitivity",
    "simulate": "simulation.closed_loop",
    "solve": "instances.solving",
    "sweep": "api.sweep",
    "synthesize": "synthesis.synthesize",
    "verify": "api.verify",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'kmpc_opt' has no attribute {name!r}")
    return getattr(import_module(f"kmpc_opt.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
