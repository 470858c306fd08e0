"""relift's design: a model, and the first gain under which the start has a certified policy."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design, initial_state
from kmpc_opt.controllers.relift import diagnosis, qp
from kmpc_opt.controllers.relift.blueprint import KIND, ReliftBlueprint
from kmpc_opt.controllers.relift.fallback import lesser_design
from kmpc_opt.controllers.relift.model.relifted import ReliftedModel, Source
from kmpc_opt.controllers.relift.model.sources import sources_of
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
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import analyse
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers.modelling import modelling
from kmpc_opt.tubes.replay import ReplayedTube, replay
from kmpc_opt.tubes.riccati import EFFORTS
from kmpc_opt.tubes.weights import Weights

_STARTS_IN_RECOVERY = (
    "No plan from the start is certified, so the loop begins in recovery. The guarantee holds from "
    "the first step that has one."
)


def design(problem: Problem, stages: Stages) -> Design[ReliftBlueprint]:
    """On the first model that leaves room, or else at the largest scale that any allows."""
    wanted = problem.spec.controller.scale
    scale = 1.0 if wanted == "auto" else wanted
    searches = []
    for source in sources_of(problem, stages):
        log.info("Certifying a first plan")
        searches.append(GainSearch(problem, source))
        if found := searches[-1].design_at(scale):
            return found

    def has_design(other: Problem) -> bool:
        sources = sources_of(other, stages)
        return any(GainSearch(other, source).feasible(scale) for source in sources)

    return lesser_design(problem, scale, searches, has_design)


@dataclass(frozen=True, eq=False)
class GainChoice:
    """LQR weights for the feedback gains alone. The plan's cost keeps the user's."""

    method: str
    effort: float
    """The factor on the inputs' weights."""
    weights: Array
    """By limited entry."""
    rate_weight: float


class GainSearch:
    """Tries one choice of gains after another, on one model."""

    def __init__(self, problem: Problem, source: Source) -> None:
        self._problem = problem
        self._source = source
        self.blueprint = _plain_blueprint(problem, source)
        is_bounded = np.isfinite(self.blueprint.lowered.time_terms.bound).all()
        if self.blueprint.has_terminal_set and not is_bounded:
            raise diagnosis.unbounded_time_term(problem)
        check_size(problem.source, self.blueprint, source.evidence)
        with modelling():
            self._optimiser = Optimiser(self.blueprint, qp.build(self.blueprint), None, {})
        self.for_recovery: Callable[[], Design[ReliftBlueprint]] | None = None
        """Makes the first design that lacked only a certified plan from the start."""
        self._replayed_tubes: dict[bytes, ReplayedTube] = {}
        # A diagnosis takes time, so each failure is kept as the function that explains it.
        self._no_terminal_set: list[Callable[[], diagnosis.Refusal]] = []
        self._no_plan: list[Callable[[], diagnosis.Refusal]] = []

    def design_at(self, scale: float) -> Design[ReliftBlueprint] | None:
        problem = self._problem
        start = initial_state(problem, self.blueprint.model)
        centre = self.blueprint.disturbance_centre
        hopeless = 0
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
            terminal = at_setpoint(blueprint)
            if terminal is None:
                continue
            if blueprint.has_terminal_set and not terminal.exists:
                explain = partial(diagnosis.no_terminal_set, problem, blueprint, terminal)
                self._no_terminal_set.append(explain)
                continue
            planner = ReliftPlanner(problem, blueprint, terminal, self._optimiser)
            step_problem, found = planner.probe(start)
            size = terminal.tightening
            if not blueprint.has_terminal_set:
                size = self._widest_tube(step_problem, found.best or found.last)
            finish = partial(self._finished, blueprint, terminal, choice, scale, tube, size)
            if found.best:
                return finish()
            self.for_recovery = self.for_recovery or partial(finish, (_STARTS_IN_RECOVERY,))
            self._no_plan.append(partial(planner.explain, step_problem, found))
            hopeless += self._optimiser.violation(found.last) > TUNING.terminal.hopeless_violation
            if hopeless == TUNING.terminal.hopeless_gains:
                break
        return None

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
        is_effort = np.isin(cost.term, ("input_cost", "move_cost"))
        by_room = np.clip(blueprint.room, TUNING.terminal.least_room, 1.0) ** -2
        by_room[signals:] = 0.0
        own = np.r_[blueprint.gain_weights, cost.weights[signals:]]
        families = [
            ("Riccati", own, EFFORTS.own_weights),
            ("Riccati, by room", by_room, EFFORTS.by_room),
        ]
        has_rates = blueprint.has_rate_limits
        # An objective alone says nothing of how to answer a disturbance.
        says_nothing = blueprint.is_economic and not cost.weights[~is_effort].any()
        for method, weights, efforts in families[says_nothing:]:
            for effort in efforts:
                factors = np.where(is_effort, effort, 1.0)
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
        radius = self._optimiser.certify(problem, candidate).tube[1] * self.blueprint.in_plan
        return problem.terminal.constraints.factors * np.nan_to_num(radius).max(axis=0)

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
        self,
        blueprint: ReliftBlueprint,
        terminal: TerminalIngredients,
        choice: GainChoice,
        scale: float,
        tube: ReplayedTube | None,
        tube_size: Array,
        notes: tuple[str, ...] = (),
    ) -> Design[ReliftBlueprint]:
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


def _plain_blueprint(problem: Problem, source: Source) -> ReliftBlueprint:
    """At scale 1, with the gains of the user's own weights."""
    spec = problem.spec
    model = source.model
    frame = model.frame
    n = frame.n
    outputs = Outputs.of(problem, frame)
    centre, unit = np.r_[frame.centre, outputs.centre], np.r_[frame.unit, outputs.unit]
    stated = StageCost.of(problem, frame, outputs)
    cost_unit = _cost_unit(stated.scaled(centre, unit, 1.0))
    cost = stated.scaled(centre, unit, cost_unit)
    on_states, on_inputs = np.split(cost.weights[: len(frame.names)], [n])
    middle, half_width = _disturbance_ranges(problem, model)
    return ReliftBlueprint(
        kind=KIND,
        horizon=spec.controller.horizon,
        model=model,
        weights=Weights(np.diag(on_states), np.diag(on_inputs), 0 * frame.unit, cost_unit),
        outputs=outputs,
        residual=source.bounds.box,
        disturbance_bound=model.with_lumps(half_width),
        noise=np.array([state.noise for state in spec.states.values()]) / frame.unit[:n],
        gain_weights=_gain_weights(cost, frame),
        factors=np.array([spec.controller.state_scale, spec.controller.input_scale]),
        held=np.isin(cost.names, spec.held),
        cost=cost,
        disturbance_centre=middle if middle.any() else None,
        has_terminal_set=spec.controller.terminal,
    )


def _cost_unit(cost: StageCost) -> float:
    """The greatest price of what is to be achieved, or else of the effort."""
    is_effort = np.isin(cost.term, ("input_cost", "move_cost"))
    return float(
        max(cost.weights[~is_effort].max(), cost.linear.max()) or cost.weights.max() or 1.0
    )


def _gain_weights(cost: StageCost, frame: Frame) -> Array:
    """The user's weights on the states and inputs, with small ones in place of zeros."""
    tuning = TUNING.terminal
    weights = dict(zip(cost.names, cost.weights.tolist(), strict=True))
    on_states = [max(weights[name], tuning.least_state_weight) for name in frame.states]
    on_inputs = [
        weights[name] or tuning.least_input_weight * (weights.get(f"{name} rate") or 1.0)
        for name in frame.inputs
    ]
    return np.array(on_states + on_inputs)


def _disturbance_ranges(problem: Problem, model: ReliftedModel) -> tuple[Array, Array]:
    """The middle and the half-width of each scaled disturbance, times its own scale.

    Those of transfer functions enter the history too, where they are taken to be symmetric.
    """
    frame = model.frame
    scales = np.array([item.scale for item in problem.spec.disturbances.values()])
    low, high = scales * frame.disturbance_ends.T / frame.disturbance_unit
    if problem.spec.transfer is not None:
        return 0 * low, np.maximum(-low, high)
    return (low + high) / 2, (high - low) / 2
