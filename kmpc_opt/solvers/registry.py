"""The solvers that are known by name: what each can solve, and whether it can run here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from importlib import metadata
from importlib.util import find_spec

from kmpc_opt.errors import SolverError, suggest
from kmpc_opt.solvers.adapters import daqp, generic, gurobi, highs, ipopt, mosek, piqp
from kmpc_opt.solvers.adapters.base import Adapter, Logging, Options, typed_options
from kmpc_opt.solvers.program import Program


@dataclass(frozen=True)
class SolverInfo:
    """One line of the survey. ``note`` gives the mend when the solver cannot run."""

    name: str
    installed: bool
    licensed: bool
    version: str | None
    solves: tuple[str, ...]
    note: str


@dataclass(frozen=True)
class Solver:
    """A solver's capabilities.

    ``retries`` holds other settings of the same solver, to try in turn when it is in numerical
    trouble, which under ``doubt_infeasible`` includes that verdict. ``can_log`` is whether an
    option can make it print through Python. ``licence_fault`` says what is wrong with its licence,
    if anything, and ``lmi_licence_fault`` what more an LMI would find. ``objective_limits`` are the
    options that hold a value of the objective, in lower case and without underscores.
    ``strict`` holds slower settings, for a file whose optimum the usual ones leave unproved.
    """

    name: str
    package: str
    solves: tuple[str, ...]
    note: str = ""
    adapter: Callable[[Program, Options], Adapter] | None = None
    condense: bool = False
    retries: tuple[Options, ...] = ()
    doubt_infeasible: bool = False
    strict: Options = field(default_factory=dict)
    can_log: bool = True
    extra: str | None = None
    licence_fault: Callable[[], str | None] = lambda: None
    lmi_licence_fault: Callable[[], str | None] = lambda: None
    objective_limits: tuple[str, ...] = ()

    @property
    def installed(self) -> bool:
        return find_spec(self.package) is not None

    def open(self, program: Program, options: Options, settings: Options | None = None) -> Adapter:
        """An adapter for the program. The user's ``options`` win over ``settings``."""
        assert self.adapter is not None
        adapter = partial(Logging, self.adapter) if options and self.can_log else self.adapter
        return adapter(program, {**(settings or {}), **options})

    def is_objective_limit(self, option: str) -> bool:
        return option.lower().replace("_", "") in self.objective_limits

    def scaled_limits(self, options: Options, factor: float) -> Options:
        """The options for a problem whose objective was multiplied by this factor."""
        limits = {key: value for key, value in options.items() if self.is_objective_limit(key)}
        numbers = typed_options(self.name, limits, dict.fromkeys(limits, 0.0))
        return {**options, **{key: factor * value for key, value in numbers.items()}}

    def fault(self) -> str | None:
        """Why this solver cannot run, with the mend."""
        if self.installed:
            return self.licence_fault()
        target = f'".[{self.extra}]"' if self.extra else "."
        return f"{self.name} is not installed. In the project's folder, run: pip install {target}"


_EVERYTHING = ("lp", "qp", "bilinear", "milp", "miqp")

SOLVERS = {
    solver.name: solver
    for solver in (
        Solver(
            "daqp",
            "daqp",
            ("lp", "qp"),
            "dense active set, warm-started",
            daqp.Daqp,
            condense=True,
            retries=daqp.RETRIES,
            doubt_infeasible=True,
            strict=daqp.STRICT,
            can_log=False,
        ),
        Solver(
            "piqp",
            "piqp",
            ("lp", "qp"),
            "sparse interior point",
            piqp.Piqp,
            retries=piqp.RETRIES,
            can_log=False,
        ),
        Solver(
            "highs",
            "highspy",
            ("lp", "qp", "milp"),
            "simplex; HiPO for QPs",
            highs.Highs,
            retries=highs.RETRIES,
            objective_limits=highs.OBJECTIVE_LIMITS,
        ),
        Solver(
            "ipopt",
            "casadi",
            ("lp", "qp", "bilinear"),
            "local optima; from CasADi's wheel",
            ipopt.Ipopt,
            retries=ipopt.RETRIES,
            extra="ipopt",
        ),
        Solver(
            "gurobi",
            "gurobipy",
            _EVERYTHING,
            "the free licence takes 200 variables once anything is quadratic",
            gurobi.Gurobi,
            condense=True,
            retries=gurobi.RETRIES,
            extra="gurobi",
            licence_fault=gurobi.licence_fault,
            objective_limits=gurobi.OBJECTIVE_LIMITS,
        ),
        Solver(
            "mosek",
            "mosek",
            ("lp", "qp", "milp", "miqp", "sdp"),
            "conic interior point",
            mosek.Mosek,
            extra="mosek",
            licence_fault=mosek.licence_fault,
            lmi_licence_fault=mosek.conic_licence_fault,
        ),
        Solver("cvxopt", "cvxopt", ("sdp",), "for small LMIs"),
        Solver("qics", "qics", ("sdp",), "for larger LMIs"),
    )
}


def able(*needs: str) -> list[str]:
    """The names of the solvers that have all these capabilities."""
    return [name for name, solver in SOLVERS.items() if set(needs) <= set(solver.solves)]


def find(name: str) -> Solver:
    """The QP solver of this name, ready to run."""
    if name in able("qp"):
        solver = SOLVERS[name]
        fault = solver.fault()
    elif name in generic.known_names():
        adapter = partial(generic.Generic, name)
        limits = (*gurobi.OBJECTIVE_LIMITS, *highs.OBJECTIVE_LIMITS)
        solver = Solver(name, "pyomo", _EVERYTHING, adapter=adapter, objective_limits=limits)
        fault = generic.fault(name)
    else:
        raise SolverError(
            f"There is no QP solver {name!r}. {suggest(name, able('qp'))} "
            "Any name that Pyomo knows works too."
        )
    if fault:
        raise SolverError(fault)
    return solver


def require(name: str) -> None:
    """Raise SolverError if this QP solver is unknown, missing or unlicensed."""
    find(name)


def survey() -> list[SolverInfo]:
    """What is installed and licensed, and what each solver can solve."""
    lines = []
    for s in SOLVERS.values():
        fault = s.fault()
        version = metadata.version(s.package) if s.installed else None
        note = fault or s.lmi_licence_fault() or s.note
        lines.append(SolverInfo(s.name, s.installed, not fault, version, s.solves, note))
    return lines
