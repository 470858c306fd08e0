"""The search for the first feedback gain under which the start has a certified policy."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.relift import diagnosis, qp
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.draft import draft_blueprint
from kmpc_opt.controllers.relift.model.relifted import Source
from kmpc_opt.controllers.relift.online.candidate import Candidate, StepProblem
from kmpc_opt.controllers.relift.online.inference import Inference
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.planner import ReliftPlanner
from kmpc_opt.controllers.relift.size import check_size
from kmpc_opt.controllers.relift.terminal.audit import audit
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients, at_setpoint
from kmpc_opt.controllers.relift.terminal.linearisation import Linearisation
from kmpc_opt.deadline import check_deadline
from kmpc_opt.koopman.bounding.bounds import LIPSCHITZ
from kmpc_opt.koopman.bounding.misses import check_misses
from kmpc_opt.koopman.structure import analyse
from kmpc_opt.problem.problem import Problem
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.tubes.replay import ReplayedTube, replay
from kmpc_opt.tubes.riccati import EFFORTS

_STARTS_IN_RECOVERY = (
    "No plan from the start is certified, so the loop begins in recovery. The guarantee holds from "
    "the first step that has one."
)


@dataclass(frozen=True, eq=False)
class GainChoice:
    """LQR weights for the feedback gains alone. The plan's cost keeps the user's."""

    method: str
    effort: float
    """The factor on the inputs' weights."""
    weights: Array
    """By limited entry."""
    rate_weight: float


class Trial(NamedTuple):
    """A choice of gains, with all that follows from it before any plan is made."""

    choice: GainChoice
    scale: float
    tube: ReplayedTube | None
    blueprint: ReliftBlueprint
    terminal: TerminalIngredients


class GainSearch:
    """Tries one choice of gains after another, on one model."""

    def __init__(self, problem: Problem, source: Source) -> None:
        self._problem = problem
        self._source = source
        self.blueprint = draft_blueprint(problem, source)
        is_bounded = np.isfinite(self.blueprint.lowered.time_terms.bound).all()
        if self.blueprint.has_terminal_set and not is_bounded:
            raise diagnosis.unbounded_time_term(problem)
        check_size(problem.source, self.blueprint, source.evidence)
        self.for_recovery: Callable[[], Design[ReliftBlueprint]] | None = None
        """Makes the first design that lacked only a certified plan from the start."""
        self._replayed_tubes: dict[bytes, ReplayedTube] = {}
        # A diagnosis takes time, so each failure is kept as the function that explains it.
        self._no_terminal_set: list[Callable[[], diagnosis.Refusal]] = []
        self._no_plan: list[Callable[[], diagnosis.Refusal]] = []

    @cached_property
    def _optimiser(self) -> Optimiser:
        with modelling():
            return Optimiser(self.blueprint, qp.build(self.blueprint), None, {})

    def stable_gains(self, scale: float) -> Iterator[Trial]:
        """Each choice of gains that has a stable linear law, with the bounds at that scale."""
        centre = self.blueprint.disturbance_centre
        for choice in self._choices():
            check_deadline()
            tube = self._replayed_tube(choice)
            blueprint = self._varied(
                choice,
                residual=scale * (tube.box if tube else self.blueprint.residual),
                disturbance_bound=scale * self.blueprint.disturbance_bound,
                disturbance_centre=None if centre is None else scale * centre,
                margins=scale * tube.margins if tube else None,
            )
            if terminal := at_setpoint(blueprint):
                yield Trial(choice, scale, tube, blueprint, terminal)

    def design_at(self, scale: float) -> Design[ReliftBlueprint] | None:
        problem = self._problem
        start = initial_state(problem, self.blueprint.model)
        hopeless = 0
        # A plan that rides its limits pays for each back-off, so under an objective gains compete.
        is_uncertain = self.blueprint.disturbance_bound.any() or self.blueprint.noise.any()
        compete = bool(self.blueprint.is_economic and is_uncertain)
        cheapest = None
        to_beat = np.inf
        for trial in self.stable_gains(scale):
            blueprint, terminal = trial.blueprint, trial.terminal
            if blueprint.has_terminal_set and not terminal.exists:
                explain = partial(diagnosis.no_terminal_set, problem, blueprint, terminal)
                self._no_terminal_set.append(explain)
                continue
            planner = ReliftPlanner(problem, blueprint, terminal, self._optimiser)
            step_problem, found = planner.probe(start, any_will_do=not compete)
            size = terminal.tube_size
            if not blueprint.has_terminal_set:
                size = self._widest_tube(step_problem, found.best or found.last)
            finish = partial(self._finished, trial, size)
            if found.best and not compete:
                return finish()
            if found.best:
                if (cost := found.best.cost) < to_beat:
                    cheapest = finish
                    to_beat = cost - TUNING.terminal.worthwhile_saving * abs(cost)
                continue
            self.for_recovery = self.for_recovery or partial(finish, (_STARTS_IN_RECOVERY,))
            self._no_plan.append(partial(planner.explain, step_problem, found))
            hopeless += self._optimiser.violation(found.last) > TUNING.terminal.hopeless_violation
            if hopeless == TUNING.terminal.hopeless_gains:
                break
        return cheapest() if cheapest else None

    def feasible(self, scale: float) -> bool:
        return self.design_at(scale) is not None

    @property
    def is_stabilisable(self) -> bool:
        """After a failure, whether some choice at least gave a stable linear law."""
        return bool(self._no_plan or self._no_terminal_set)

    def refusal(self) -> diagnosis.Refusal:
        """The first of the failures that came farthest."""
        return (self._no_plan or self._no_terminal_set)[0]()

    def _choices(self) -> Iterator[GainChoice]:
        """The user's weights, and then weights that go by the room of each signal."""
        blueprint = self.blueprint
        cost = blueprint.stage_cost
        signals = len(blueprint.signal_entries)
        by_room = np.clip(blueprint.room, TUNING.terminal.least_room, 1.0) ** -2
        by_room[signals:] = 0.0
        own = np.r_[blueprint.gain_weights, cost.weights[signals:]]
        families = [
            ("Riccati", own, EFFORTS.own_weights),
            ("Riccati, by room", by_room, EFFORTS.by_room),
        ]
        has_rates = blueprint.has_rate_limits
        # An objective alone says nothing of how to answer a disturbance.
        says_nothing = blueprint.is_economic and not cost.weights[~cost.is_effort].any()
        for method, weights, efforts in families[says_nothing:]:
            for effort in efforts:
                factors = np.where(cost.is_effort, effort, 1.0)
                for on_rates in (
                    TUNING.terminal.rate_weights if has_rates and effort == 1 else (0.0,)
                ):
                    name = f"{method}, with a price on the rates" if on_rates else method
                    yield GainChoice(name, effort, weights * factors, on_rates)

    def _varied(self, choice: GainChoice, **changes: Any) -> ReliftBlueprint:
        on_signals, on_outputs = np.split(choice.weights, [len(self.blueprint.signal_entries)])
        blueprint = replace(
            self.blueprint,
            gain_weights=on_signals,
            output_gain_weights=on_outputs,
            rate_weight=choice.rate_weight,
            **changes,
        )
        # The tape and the QP are the same, and take long to make for a large plant.
        vars(blueprint).update(
            lowered=self.blueprint.lowered, qp_readings=self.blueprint.qp_readings
        )
        return blueprint

    def _widest_tube(self, problem: StepProblem, candidate: Candidate) -> Array:
        """What the tube of a first plan takes of each entry, where no tube settles."""
        radius = self._optimiser.certify(problem, candidate).tube[1]
        counted = np.where(self.blueprint.in_plan & np.isfinite(radius), radius, 0.0)
        return problem.terminal.constraints.factors * counted.max(axis=0)

    def _replayed_tube(self, choice: GainChoice) -> ReplayedTube | None:
        """The logs' residuals through the linearised loop. None if not asked for, or not stable."""
        spec = self._problem.spec.model
        key = np.r_[choice.weights, choice.rate_weight].tobytes()
        if spec.bound == "replayed" and key not in self._replayed_tubes:
            blueprint = self._varied(choice)
            if terminal := at_setpoint(blueprint):
                F, E, C, _ = Linearisation(blueprint, terminal.steady).loop(terminal.set.gain)
                loop = F, E[:, : blueprint.tape.n], C[blueprint.limited]
                residuals = self._source.ordered_residuals
                tube = replay(residuals, *loop, spec.coverage, blueprint.horizon)
                self._replayed_tubes[key] = tube
        return self._replayed_tubes.get(key)

    def _finished(
        self, trial: Trial, tube_size: Array, notes: tuple[str, ...] = ()
    ) -> Design[ReliftBlueprint]:
        choice, scale, tube, blueprint, terminal = trial
        source = self._source
        bounds = source.bounds
        warnings: tuple[str, ...] = ()
        if tube:
            factors = scale * terminal.constraints.factors[blueprint.limited]
            bounds, warnings = tube.report(bounds, factors)
        misses = check_misses(source.evidence, bounds)
        return Design(
            problem=self._problem,
            blueprint=blueprint,
            bounds=bounds,
            scale=float(scale),
            tube_size=tube_size[blueprint.signal_entries],
            gain_method=choice.method,
            gain_effort=choice.effort,
            structure=analyse(blueprint.model.system, blueprint.tape.n),
            lipschitz=dict.fromkeys(LIPSCHITZ, np.nan),
            certified=None,
            checks=source.checks
            + misses
            + audit(blueprint, terminal)
            + Inference(blueprint).checks(),
            notes=source.notes + warnings + notes,
            held_out_residuals=source.held_out_residuals,
        )
