"""relift's offline part: a model, and the first gain under which the start has a certified plan."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.control.contract import Scheme
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.relift import diagnosis, qp
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.model.outputs import Outputs
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.controllers.relift.model.sources import sources_of
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.planner import ReliftPlanner
from kmpc_opt.controllers.relift.terminal.audit import audit
from kmpc_opt.controllers.relift.terminal.ingredients import Ending, ending_at
from kmpc_opt.controllers.relift.terminal.linearisation import Tangent
from kmpc_opt.controllers.scales import automatic_scale, largest_scale
from kmpc_opt.errors import InfeasibleError
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.bounding.bounds import LIPSCHITZ, Bounds
from kmpc_opt.koopman.bounding.envelope import Envelope
from kmpc_opt.koopman.bounding.misses import check_misses
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import Structure, analyse
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.tubes.replay import ReplayedTube, replay
from kmpc_opt.tubes.weights import Weights, signal_weights

_EFFORTS = (1.0, 3.0, 10.0, 0.1, 100.0, 0.01, 1e4)
"""Factors on R for the gains alone: the user's own, and then gentler and firmer ones."""
_RATE_WEIGHTS = (0.0, 1e-3, 1e-2, 0.1, 1.0)
_LEAST_WEIGHT = 1e-6
"""Beside the greatest, for the gains alone, so that they leave no state adrift."""


class Relift(Scheme):
    name = "relift"
    parts = (
        *(ReliftedModel, Expression, DelayedSystem, Frame, Bounds, Envelope, Structure),
        *(ReliftBlueprint, Weights, Outputs),
    )
    quantities = qp.QUANTITIES
    always_feasible = False

    def design(self, problem: Problem, stages: Stages) -> Design:
        return _design(problem, stages)

    def audit(self, blueprint: ReliftBlueprint) -> tuple[Check, ...]:
        return audit(blueprint, _home(blueprint))

    def instance(self, design: Design) -> qp.ReliftInstance:
        return qp.build(design.blueprint)

    def planner(
        self, design: Design, instance: Any, solver: str | None, options: Mapping[str, Any]
    ) -> ReliftPlanner:
        blueprint = design.blueprint
        home = _home(blueprint)
        assert home is not None  # a design has one
        optimiser = Optimiser(blueprint, instance, solver, options)
        return ReliftPlanner(design.problem, blueprint, home, optimiser)


def _home(blueprint: ReliftBlueprint) -> Ending | None:
    """The ending at the set-point."""
    return ending_at(blueprint, np.zeros(len(blueprint.model.frame.names)))


def _design(problem: Problem, stages: Stages) -> Design:
    """On the first model that leaves room, or else at the largest scale that any allows."""
    wanted = problem.spec.controller.scale
    searches = []
    scale = 1.0 if wanted == "auto" else wanted
    for source in sources_of(problem, stages):
        log.info("Certifying a first plan")
        searches.append(_Search(problem, source))
        if design := searches[-1].design_at(scale):
            return design
    stable = [search for search in searches if search.failures]
    if not stable:
        raise searches[0].error()
    error = stable[0].error()
    log.info("No design at scale %g; searching for the largest feasible scale", scale)
    largest = largest_scale([search.feasible for search in stable], scale)
    if wanted == "auto" and largest:
        return automatic_scale(
            lambda trial: next(filter(None, (search.design_at(trial) for search in stable)), None),
            largest,
        )
    raise diagnosis.with_largest_scale(problem, error, largest)


class _Search:
    def __init__(self, problem: Problem, source: Source) -> None:
        self.problem = problem
        self.source = source
        spec = problem.spec
        model = self.source.model
        frame = model.frame
        n = model.frame.n
        controller = spec.controller
        weights = signal_weights(spec, frame) * frame.unit**2
        unit = float(weights[:n].max() or weights.max())
        weights = weights / unit
        scales = np.array([item.scale for item in spec.disturbances.values()])
        self.blueprint = ReliftBlueprint(
            Relift.name,
            controller.horizon,
            model,
            Weights(np.diag(weights[:n]), np.diag(weights[n:]), 0 * weights, unit),
            Outputs.of(problem, frame),
            self.source.bounds.box,
            model.with_lumps(scales * (frame.disturbance_bound > 0)),
            np.array([state.noise for state in spec.states.values()]) / frame.unit[:n],
            np.r_[np.maximum(weights[:n], _LEAST_WEIGHT), weights[n:]],
            np.array([controller.state_scale, controller.input_scale]),
            np.array([name in spec.held_states for name in frame.states]),
        )
        if not np.isfinite(self.blueprint.lowered.clock.unit).all():
            raise diagnosis.unbounded_clock(problem)
        with modelling():
            self.optimiser = Optimiser(self.blueprint, qp.build(self.blueprint), None, {})
        self.tubes: dict[bytes, ReplayedTube] = {}
        self.failures: list[tuple[bool, functools.partial[InfeasibleError]]] = []

    def feasible(self, scale: float) -> bool:
        return self.design_at(scale) is not None

    def error(self) -> InfeasibleError:
        if not self.failures:
            return diagnosis.unstable(self.problem, self.blueprint)
        return max(self.failures, key=lambda failure: failure[0])[1]()

    def laws(self) -> Iterator[tuple[str, float, Array, float]]:
        """The user's weights, and then weights that go by the room of each signal.

        The linear law knows no rate limit, so where there is one each is tried with a price on it.
        """
        frame = self.blueprint.model.frame
        own = self.blueprint.law
        by_room = np.clip(frame.room, 0.02, 1.0) ** -2
        rate_weights = _RATE_WEIGHTS if self.blueprint.outputs.hard.any() else (0.0,)
        for method, law, efforts in (
            ("Riccati", own, _EFFORTS),
            ("Riccati, by room", by_room, _EFFORTS[:5]),
        ):
            for effort in efforts:
                for weight in rate_weights if effort == 1 else rate_weights[:1]:
                    name = method + ", with a price on the rates" * (weight > 0)
                    yield name, effort, law * np.repeat([1.0, effort], [frame.n, frame.m]), weight

    def varied(self, **changes: Any) -> ReliftBlueprint:
        blueprint = replace(self.blueprint, **changes)
        vars(blueprint)["lowered"] = self.blueprint.lowered  # the same, and slow for long formulas
        return blueprint

    def replayed(self, law: Array, rate_weight: float) -> ReplayedTube | None:
        """Through the loop's tangent at the set-point. None if not asked for, or not stable."""
        spec = self.problem.spec.model
        key = np.r_[law, rate_weight].tobytes()
        if spec.bound == "replayed" and key not in self.tubes:
            blueprint = self.varied(law=law, rate_weight=rate_weight)
            if home := _home(blueprint):
                F, E, C, _ = Tangent(blueprint, home.steady).loop(home.end.gain)
                loop = F, E[:, : blueprint.model.frame.n], C[blueprint.limited]
                residuals = self.source.ordered_residuals
                self.tubes[key] = replay(residuals, *loop, spec.coverage, blueprint.horizon)
        return self.tubes.get(key)

    def design_at(self, scale: float) -> Design | None:
        problem = self.problem
        source = self.source
        base = self.blueprint
        x = initial_state(problem, base.model)
        frame = base.model.frame
        tried = 0
        for method, effort, law, rate_weight in self.laws():
            tube = self.replayed(law, rate_weight)
            residual, margins = (tube.box, scale * tube.margins) if tube else (base.residual, None)
            blueprint = self.varied(
                law=law,
                rate_weight=rate_weight,
                residual=scale * residual,
                spread=scale * base.spread,
                margins=margins,
            )
            home = _home(blueprint)
            if home is None:
                continue
            if not home.holds:
                self.failures.append(
                    (False, functools.partial(diagnosis.no_ending, problem, blueprint, home))
                )
                continue
            planner = ReliftPlanner(problem, blueprint, home, self.optimiser)
            at, found = planner.probe(x)
            if found.best:
                bounds = source.bounds
                warnings = tuple[str, ...]()
                if tube:
                    factors = scale * home.hazards.factors[blueprint.limited]
                    bounds, warnings = tube.report(bounds, factors)
                misses = check_misses(source.evidence, bounds)
                return Design(
                    problem=problem,
                    blueprint=blueprint,
                    bounds=bounds,
                    scale=float(scale),
                    tube_size=(home.hazards.factors * home.settled)[blueprint.limited][
                        : len(frame.names)
                    ],
                    gain_method=method,
                    gain_effort=effort,
                    structure=analyse(base.model.system, frame.n),
                    lipschitz=dict.fromkeys(LIPSCHITZ, np.nan),
                    certified=None,
                    checks=source.checks + misses + audit(blueprint, home),
                    notes=source.notes + warnings,
                    held_out_residuals=source.held_out_residuals,
                )
            parts = problem, blueprint, self.optimiser, at, found
            self.failures.append((True, functools.partial(diagnosis.no_plan, *parts)))
            # No gain helps where not even the plan itself keeps the limits.
            tried += self.optimiser.excess(found.last, self.optimiser.limits) > 1e-3
            if tried == 2:
                break
        return None
