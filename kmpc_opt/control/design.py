"""The finished offline design, and the scheme by which a kind of controller makes one."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar, Generic

import numpy as np
from typing_extensions import TypeVar

from kmpc_opt.arrays import Array, spread_points
from kmpc_opt.checks import Check, failures
from kmpc_opt.control.archive import write_archive
from kmpc_opt.control.assumptions import Assumption, assumptions_of
from kmpc_opt.control.blueprint import Blueprint, Model
from kmpc_opt.control.certificate import NO_TERMINAL_SET
from kmpc_opt.control.contract import Instance, Planner
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.pyomo_models import customised, in_users_terms
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.registry import KINDS
from kmpc_opt.solvers.compiling.shifting import shift_variables
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.tubes.lmis import Lmi

M = TypeVar("M", bound=Model)
B = TypeVar("B", bound=Blueprint)
B_co = TypeVar("B_co", bound=Blueprint, default=Blueprint, covariant=True)
"""A controller's own code names its blueprint's type. All other code sees what they share."""

_PROBED_POINTS = 8
"""Saved designs hold their lifting at this many points, so the number cannot change."""


@dataclass(frozen=True, eq=False)
class Design(Generic[B_co]):
    """A model, its error bounds and a controller's sets, with the checks that they passed.

    ``bounds`` is before ``scale`` is applied. ``tube_size`` is what the tube takes of each
    signal under the constant bound, in scaled units. ``certified`` is the answer of Π̃, or None
    where it does not apply. ``held_out_residuals`` lets a fitted model stand in for the plant.
    ``settles`` is whether the undisturbed loop reached the set-point, or None if that is not known.
    """

    problem: Problem
    blueprint: B_co
    bounds: Bounds
    scale: float
    tube_size: Array
    gain_method: str
    gain_effort: float
    structure: Structure
    lipschitz: dict[str, float]
    certified: bool | None
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    held_out_residuals: Array
    settles: bool | None = None

    @property
    def kind(self) -> str:
        """The controller that was built."""
        return self.blueprint.kind

    @property
    def scheme(self) -> Scheme[Any]:
        return KINDS[self.kind].scheme

    @property
    def cost_unit(self) -> float:
        """What an optimal value of 1 is under the user's weights."""
        return self.blueprint.weights.unit

    @property
    def model(self: Design[Blueprint[M]]) -> M:
        return self.blueprint.model

    @property
    def doubts(self) -> list[str]:
        """Why the design is not guaranteed, if it is not."""
        spec = self.problem.spec
        scales = {"the scale": self.scale}
        scales |= {key: getattr(spec.controller, key) for key in ("state_scale", "input_scale")}
        scales |= {f"the scale of {name}": item.scale for name, item in spec.disturbances.items()}
        small = [f"{name} is {value:g}, below 1" for name, value in scales.items() if value < 1]
        if not spec.controller.terminal:
            small.append(NO_TERMINAL_SET)
        if self.coverage is not None:
            small.append(
                f"the tube is replayed, for a coverage of {100 * spec.model.coverage:g} %, and "
                f"held {100 * self.coverage:.4g} % of the test stretch of the logs"
            )
        return small + failures(self.checks)

    @property
    def guaranteed(self) -> bool:
        """Whether limits and feasibility are proved, for as long as the error bounds hold."""
        return not self.doubts

    @property
    def assumptions(self) -> list[str]:
        """Each thing that the guarantee takes for granted, as a short sentence."""
        return [assumption.sentence for assumption in self.scheme.assumptions(self)]

    @property
    def evidence(self) -> str:
        """What the error bounds rest on: "proved", "measured" or "replayed"."""
        return self.bounds.evidence

    @property
    def coverage(self) -> float | None:
        """The share of the logs' test stretch that a replayed tube held."""
        return self.bounds.coverage

    @property
    def steady_input(self) -> dict[str, float]:
        frame = self.model.frame
        return dict(zip(frame.inputs, frame.centre[frame.n :].tolist(), strict=True))

    @property
    def setpoint(self) -> dict[str, float]:
        frame = self.model.frame
        return dict(zip(frame.states, frame.centre[: frame.n].tolist(), strict=True))

    @property
    def tube_shares(self) -> dict[str, float]:
        """The share of the way from the set-point to its nearer limit that the tube takes.

        With no terminal set there is no set-point, so the way is from the middle of the range.
        """
        frame = self.model.frame
        half_range = (frame.upper - frame.lower) / 2
        room = frame.room if self.problem.spec.controller.terminal else half_range
        return dict(zip(frame.names, (self.tube_size / room).tolist(), strict=True))

    @property
    def tightened_limits(self) -> dict[str, list[float]] | None:
        """The limits on the nominal signals, or None for a controller that tightens online."""
        ends = self.scheme.tightened_limits(self.blueprint)
        names = self.model.frame.names
        return None if ends is None else dict(zip(names, ends.tolist(), strict=True))

    def controller(
        self,
        solver: str | None = None,
        options: Mapping[str, Any] | None = None,
        *,
        customize: Callable[[Any], object] | None = None,
    ) -> Controller[Design[B_co]]:
        """A new controller. The solver and its options default to the problem's.

        ``customize`` changes a model like that of ``pyomo`` in place, before it is compiled.
        """
        if not (customize is None or callable(customize)):
            raise InputError("customize must be a function that changes the Pyomo model given it.")
        if not (isinstance(solver, str | None) and isinstance(options, Mapping | None)):
            raise InputError('Give the solver by name and its options as a dict: "piqp", {...}.')
        spec = self.problem.spec.controller
        own = spec.solver_options if solver in (None, spec.solver) else {}
        return Controller(self, solver or spec.solver, {**own, **(options or {})}, customize)

    def new_planner(
        self,
        solver: str | None,
        options: Mapping[str, Any],
        customize: Callable[[Any], object] | None,
    ) -> tuple[Planner[Any], tuple[str, ...]]:
        """The online part for a ``Controller``, and the doubts that all of its steps have."""
        instance = new_instance(self)
        doubts = tuple(self.doubts)
        if customize is not None:
            instance, eased = customised(instance, self.model.frame, self.cost_unit, customize)
            doubts += eased
        return self.scheme.planner(self, instance, solver, options), doubts

    def pyomo(self, x: Any) -> Any:
        """The ConcreteModel of a first step at the state x, whose optimal value is its ``cost``."""
        instance = new_instance(self)
        convex = self.with_fixed_multipliers() if instance.multipliers else self
        data = Controller(convex, None, {}).step(x)._decision.data
        with modelling():
            instance.fix(data)
            in_users_terms(instance, self.model.frame, self.cost_unit)
            shift_variables(instance.model, instance.parameters)
        return instance.model

    def lmis(self) -> dict[str, Any]:
        """A new ``picos.Problem`` for each LMI behind the design, by name."""
        with modelling():
            return {name: lmi.problem for name, lmi in self.scheme.lmis(self).items()}

    def with_fixed_multipliers(self) -> Design[B_co]:
        """The same design as a convex problem, which has the same optimum."""
        return replace(
            self, problem=load_problem(self.problem, {"controller.multipliers": "fixed"})
        )

    def save(self, path: str | Path) -> None:
        """Write a file that ``load_design`` reads without the data or an LMI solve."""
        write_archive(path, self, self.problem, lifting_probe(self))


class Scheme(ABC, Generic[B]):
    """A kind of controller. Its module holds one of these as ``SCHEME``."""

    name: ClassVar[str]
    parts: ClassVar[tuple[type, ...]]
    """The dataclasses in its blueprint, which a saved design names."""
    quantities: ClassVar[Mapping[str, str]]
    """What each variable of its Pyomo model means, for the guide of an exported file."""
    always_feasible: ClassVar[bool] = True
    """Whether its proof promises a new plan at each step, so that a fallback is a fault."""

    @abstractmethod
    def design(self, problem: Problem, stages: Stages) -> Design[B]:
        """The offline part, or InfeasibleError with a diagnosis."""

    def attempt(self, problem: Problem, stages: Stages, thorough: bool) -> Design[B] | None:
        """As ``design``, but with no time spent on a diagnosis, nor on long shots unless asked."""
        return self.design(problem, stages)

    @abstractmethod
    def audit(self, blueprint: B) -> tuple[Check, ...]:
        """Check a blueprint from its numbers alone. The guarantee needs every check to pass."""

    @abstractmethod
    def instance(self, design: Design[B]) -> Instance:
        """A new Pyomo model of the online problem."""

    @abstractmethod
    def planner(
        self, design: Design[B], instance: Any, solver: str | None, options: Mapping[str, Any]
    ) -> Planner[Any]:
        """The online part, compiled from a model that ``instance`` made, perhaps customised."""

    def lmis(self, design: Design[B]) -> dict[str, Lmi]:
        """The LMIs behind the design, built afresh."""
        return {}

    def assumptions(self, design: Design[B]) -> tuple[Assumption, ...]:
        """What its guarantee takes for granted."""
        return tuple(assumptions_of(design.problem, design.model, design.evidence))

    def residual_scales(self, design: Design[B], samples: Samples) -> Array:
        """For each step of a run, the least scale at which the error bounds cover its residual."""
        return design.bounds.least_scales(design.blueprint.model, samples)

    def step_work(self, design: Design[B]) -> float:
        """About how many multiplications a step takes, or 0 if the kind has no estimate."""
        return 0.0

    def tightened_limits(self, blueprint: B) -> Array | None:
        """The limits of the nominal signals, where they are settled offline."""
        return None


@modelling()
def new_instance(design: Design) -> Instance:
    """A new Pyomo model of the design's online problem."""
    return design.scheme.instance(design)


def lifting_probe(design: Design) -> Array:
    """Ψ at a few points of the region, by which a saved design knows its callable lifting again."""
    frame = design.model.frame
    low, high = frame.admissible[: frame.n].T
    return design.model.observe(low + spread_points(_PROBED_POINTS, frame.n) * (high - low))


def initial_state(problem: Problem, model: Model) -> Array:
    """The start in the user's units. A state with no ``initial`` starts at its set-point."""
    states = zip(problem.spec.states.values(), model.frame.centre, strict=False)
    return np.array([at if state.initial is None else state.initial for state, at in states])
