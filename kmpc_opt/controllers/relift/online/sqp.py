"""Sequential quadratic programming (SQP): a few QPs from a good guess, or many from a poor one.

The search only proposes. A policy counts as found once its tube has been certified.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.online.candidate import Candidate, SolvedQp, StepProblem
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.tuning import TUNING
from kmpc_opt.solvers import Status

_TUNING = TUNING.sqp
_STEP_LENGTHS = 0.5 ** np.arange(_TUNING.step_halvings)


@dataclass(eq=False, slots=True)
class Outcome:
    """The state of a search, and in the end its result."""

    last: Candidate
    """The latest iterate."""
    best: Candidate | None = None
    """The cheapest certified one."""
    last_qp: SolvedQp | None = None
    damping: float = 0.0
    terminal_factor: float = 1.0
    """The damping and the factor on the terminal weight that the search came to need."""
    outside: int | None = None
    """An entry whose limit the start itself breaks."""

    @property
    def solver_failed(self) -> bool:
        answered = Status.optimal, Status.infeasible
        return self.last_qp is not None and self.last_qp.solution.status not in answered


def real_time_iteration(
    optimiser: Optimiser, problem: StepProblem, found: Outcome, most_cost: float = np.inf
) -> Outcome:
    """A few full steps from ``found.last``, until one is certified at no more than that cost."""
    back_off_factor = 1.0
    for _ in range(_TUNING.qps_per_step):
        found.last_qp = qp = optimiser.solve_qp(
            problem,
            found.last,
            back_off_factor=back_off_factor,
            damping=found.damping,
            terminal_factor=found.terminal_factor,
        )
        if not qp.is_optimal:
            break
        candidate = optimiser.take_step(problem, qp)
        is_learned = _learn_damping(optimiser, problem, found, candidate)
        if not (candidate.cost <= most_cost or _pays_for_room(optimiser, found.last, candidate)):
            # The step overshot, so try a shorter one under the user's own cost.
            if not (is_learned and found.damping > qp.damping):
                found.damping = max(_TUNING.damping_growth * found.damping, 1.0)
                back_off_factor *= TUNING.tightening.retry_factor
            found.terminal_factor = 1.0
            continue
        back_off_factor *= TUNING.tightening.retry_factor
        found.last = optimiser.certify(problem, candidate)
        if candidate.certified:
            found.best = candidate
            break
        if candidate.fails_past_horizon:
            raised = _TUNING.terminal_growth * found.terminal_factor
            found.terminal_factor = min(raised, _TUNING.most_terminal_factor)
    return found


def _learn_damping(
    optimiser: Optimiser, problem: StepProblem, found: Outcome, step: Candidate
) -> bool:
    """Under an objective, fit the damping to what a full step cost. Returns whether it did.

    The QP lacks the curvature of the plant. Squared errors outweigh that, but an objective may have
    no other, so the damping must stand in for it.
    """
    is_users_cost = problem.wanted is None and not optimiser.instance.customised
    if not (optimiser.blueprint.is_economic and is_users_cost and found.terminal_factor == 1):
        return False
    fitting = _TUNING.damping_margin * optimiser.fitting_damping(step)
    found.damping = max(fitting, found.damping / _TUNING.learned_damping_decay)
    return True


def _pays_for_room(optimiser: Optimiser, old: Candidate, new: Candidate) -> bool:
    """Whether a new plan is dearer only because the old one was nearer to a limit than is allowed.

    A plan that tracks a set-point can wait for the terminal law. One that rides a limit cannot.
    """
    blueprint = optimiser.blueprint
    assert new.qp is not None
    if blueprint.has_terminal_set and not blueprint.is_economic:
        return False
    foreseen = new.qp.solution.objective
    as_foreseen = new.cost - old.cost <= _TUNING.back_off_rise * (foreseen - old.cost)
    return as_foreseen and optimiser.violation(old, new.qp.limits) > 0


def converge(
    optimiser: Optimiser,
    problem: StepProblem,
    guess: Candidate,
    most_qps: int = _TUNING.qps_from_cold,
    any_will_do: bool = False,
) -> Outcome:
    """SQP with a line search. Each full step is tested, and the cheapest certified one is kept."""
    found = Outcome(guess)
    # A candidate's cost is not the objective of a filter, nor perhaps of a customised model.
    cost_counts = problem.wanted is None and not optimiser.instance.customised
    trusted = _TUNING.trusted_step if cost_counts else _TUNING.trusted_step_without_cost
    for _ in range(most_qps):
        about = found.last
        with_tube = optimiser.violation(about) <= _TUNING.nearly_feasible
        qp, soft = _feasible_qp(optimiser, problem, found, with_tube)
        found.last_qp = qp
        if not qp.is_optimal:
            break

        full = optimiser.take_step(problem, qp)
        if not soft:
            _learn_damping(optimiser, problem, found, full)
        if not soft and optimiser.certify(problem, full).certified:
            if (
                found.best is None
                or not cost_counts
                or _cost(problem, full, found) <= _cost(problem, found.best, found)
            ):
                found.best = full
            if any_will_do:
                break

        short = np.abs(full.plan - about.plan).max() <= trusted
        found.last = full if short else _line_search(optimiser, problem, qp, full, found)
        size = max(np.abs(about.plan).max(), _TUNING.negligible)
        moved = np.abs(found.last.plan - about.plan).max() / size
        still_moving = moved > (_TUNING.converged if found.best else _TUNING.stalled)
        tube_yet_to_count = moved > 0 and not (with_tube or soft)
        if still_moving or tube_yet_to_count:
            continue

        # It has converged. Only a tail that fails can still be mended, by a heavier terminal cost.
        if found.best or soft:
            break
        if not full.fails_past_horizon or found.terminal_factor >= _TUNING.most_terminal_factor:
            found.last = full
            break
        found.terminal_factor *= _TUNING.terminal_growth_from_cold
    return found


def cold_start(optimiser: Optimiser, problem: StepProblem, any_will_do: bool = False) -> Outcome:
    """The best of a few starting guesses, or else the failure that came nearest."""
    has_local_optima = optimiser.blueprint.lowered.curved.any()
    outcomes = []
    for guess in _guesses(optimiser, problem):
        outcomes.append(converge(optimiser, problem, guess, any_will_do=any_will_do))
        if outcomes[-1].best and (any_will_do or not has_local_optima):
            break
    if certified := [(found.best.cost, found) for found in outcomes if found.best]:
        least = min(cost for cost, _ in certified)
        good_enough = least + _TUNING.equally_cheap * abs(least)
        return next(found for cost, found in certified if cost <= good_enough)
    return min(outcomes, key=lambda found: optimiser.violation(found.last))


def _feasible_qp(
    optimiser: Optimiser, problem: StepProblem, found: Outcome, with_tube: bool
) -> tuple[SolvedQp, bool]:
    """The QP with hard limits, else with slacks, else with no tube; and whether it is soft."""
    attempts = [(False, with_tube), (True, with_tube)]
    if with_tube:
        attempts.append((True, False))
    for soft, tightened in attempts:
        qp = optimiser.solve_qp(
            problem,
            found.last,
            back_off_factor=float(tightened),
            damping=found.damping,
            terminal_factor=found.terminal_factor,
            soft=soft,
        )
        if qp.solution.status is not Status.infeasible:
            break
    return qp, soft


def _guesses(optimiser: Optimiser, problem: StepProblem) -> Iterator[Candidate]:
    terminal = problem.terminal
    target = terminal.rest
    history = problem.initial.history
    size = len(history)
    inputs = optimiser.blueprint.inputs

    # The terminal law, from the first stage on.
    law = terminal.policy(optimiser.blueprint.horizon)
    first = optimiser.roll_out(problem, law)
    yield first

    # A QP that is linearised along the straight line to the target.
    if not optimiser.blueprint.has_terminal_set:
        # What has no weight has nowhere to go.
        target = problem.objective.target[-1].copy()
        is_idle = optimiser.blueprint.stage_weights[:size] == 0
        target[:size][is_idle] = history[is_idle]
    line = np.tile(target, (len(first.plan), 1))
    to_go = np.maximum(np.linspace(1, 1 - _TUNING.guess_arrives_at, len(line)), 0.0)
    line[:, :size] += np.outer(to_go, history - target[:size])
    qp = optimiser.solve_qp(problem, replace(first, plan=line), back_off_factor=0.0)
    yield (
        optimiser.take_step(problem, qp)
        if qp.is_optimal
        else optimiser.roll_out(problem, qp.policy)
    )

    # The steady input, with no feedback.
    gains, offsets = law
    gains[:-1] = 0.0
    offsets[:-1] = terminal.steady[-offsets.shape[1] :]
    yield optimiser.roll_out(problem, Policy(gains, offsets))

    # A slope may be flat, as in a dead zone, and an objective may have several optima.
    # So push halfway to each limit for a third of the plan.
    if optimiser.blueprint.lowered.has_flat_stretches or optimiser.blueprint.is_economic:
        for limits in optimiser.limits[:, 0]:
            offsets[: len(offsets) // 3] = (limits + target)[inputs] / 2
            yield optimiser.roll_out(problem, Policy(gains, offsets))


def _cost(problem: StepProblem, candidate: Candidate, found: Outcome) -> float:
    """The candidate's cost under the search's present terminal weight."""
    if found.terminal_factor == 1:
        return candidate.cost
    size = len(problem.objective.terminal)
    error: Array = candidate.plan[-1, :size] - problem.objective.steady[:size]
    extra = float(error @ problem.terminal.set_cost @ error)
    return candidate.cost + (found.terminal_factor - 1) * extra


def _line_search(
    optimiser: Optimiser, problem: StepProblem, qp: SolvedQp, full: Candidate, found: Outcome
) -> Candidate:
    """The longest step that breaks the limits clearly less, or is cheaper and hardly does."""
    violation_before = optimiser.violation(found.last, qp.limits)
    cost_before = _cost(problem, found.last, found)
    for length in _STEP_LENGTHS:
        candidate = full if length == 1 else optimiser.take_step(problem, qp, length)
        violation = optimiser.violation(candidate, qp.limits)
        enough = (1 - _TUNING.sufficient_decrease * length) * violation_before - _TUNING.negligible
        if violation < enough and candidate.cost < np.inf:
            return candidate
        tolerable = violation <= max(violation_before, _TUNING.tolerated_violation)
        if tolerable and _cost(problem, candidate, found) < cost_before:
            return candidate
    return found.last
