"""Searches for a certified policy: a few QPs from a good guess, or many from a poor one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.online.optimiser import Optimiser, Proposal, Situation, Trial
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.solvers import Status

_QUICK_TRIES = 3
_MOST_URGENCY = 1e4
_SHARES = 0.5 ** np.arange(8)
_PROBES = 8
_FIRST_PROBE = 1e-3
_PRECISION = 1e-3
_TOLERATED = 5e-3
"""By how much a cheaper plan may pass its limits on the way."""


@dataclass(eq=False, slots=True)
class Outcome:
    """``best`` is certified, or None. ``last`` is where it ended, and ``asked`` its last QP.

    ``damping`` and ``urgency`` are what it came to need. ``outside`` is an entry whose limit the
    start itself breaks.
    """

    last: Trial
    best: Trial | None = None
    asked: Proposal | None = None
    damping: float = 0.0
    urgency: float = 1.0
    outside: int | None = None

    @property
    def solver_failed(self) -> bool:
        settled = Status.optimal, Status.infeasible
        return self.asked is not None and self.asked.solution.status not in settled


def refine(optimiser: Optimiser, at: Situation, found: Outcome, ceiling: float = np.inf) -> Outcome:
    """A few full steps from ``found.last``, until one is certified at no more than ``ceiling``."""
    for attempt in range(_QUICK_TRIES):
        found.asked = proposal = optimiser.propose(
            at, found.last, caution=4.0**attempt, damping=found.damping, urgency=found.urgency
        )
        if proposal.solution.status is not Status.optimal:
            break
        trial = optimiser.take(at, proposal)
        if not trial.price <= ceiling:
            found.damping = max(4 * found.damping, 1.0)
            found.urgency = 1.0
            continue
        found.last = optimiser.examine(at, trial)
        if trial.certified:
            found.best = trial
            break
        if trial.ends_badly:
            found.urgency = min(30 * found.urgency, _MOST_URGENCY)
    return found


def converge(
    optimiser: Optimiser, at: Situation, guess: Trial, most: int = 80, any_will_do: bool = False
) -> Outcome:
    """Sequential QPs with a line search. Each full step is examined, and the best is kept."""
    found = Outcome(guess)
    # The price is not the objective of a filter, nor perhaps of a customised model.
    priced = at.wanted is None and not optimiser.instance.customised
    for _ in range(most):
        about = found.last
        caution = float(optimiser.excess(about, optimiser.limits) <= 4 * _TOLERATED)
        for soft, careful in ((False, caution), (True, caution), (True, 0.0))[: 2 + bool(caution)]:
            proposal = optimiser.propose(
                at, about, caution=careful, urgency=found.urgency, soft=soft
            )
            if proposal.solution.status is not Status.infeasible:
                break
        found.asked = proposal
        if proposal.solution.status is not Status.optimal:
            break
        full = optimiser.take(at, proposal)
        if not soft and optimiser.examine(at, full).certified:
            if (
                found.best is None
                or not priced
                or _price(at, full, found) <= _price(at, found.best, found)
            ):
                found.best = full
            if any_will_do:
                break
        near = np.abs(full.plan - about.plan).max() <= (1e-6 if priced else 0.05)
        found.last = full if near else _line_search(optimiser, at, proposal, full, found)
        moved = np.abs(found.last.plan - about.plan).max() / max(np.abs(about.plan).max(), 1e-9)
        if moved > (1e-5 if found.best else 1e-3) or (not caution and not soft and moved):
            continue
        if found.best or soft or not full.ends_badly or found.urgency >= _MOST_URGENCY:
            found.last = found.last if found.best or soft else full
            break
        found.urgency *= 10
    return found


def from_scratch(optimiser: Optimiser, at: Situation, any_will_do: bool = False) -> Outcome:
    """The best of a few starts, or else the failure that came nearest."""
    outcomes = []
    for guess in _guesses(optimiser, at):
        outcomes.append(converge(optimiser, at, guess, any_will_do=any_will_do))
        if outcomes[-1].best and (any_will_do or not optimiser.nonlinear):
            break
    if certified := [found for found in outcomes if found.best]:
        least = min(found.best.price for found in certified if found.best)
        near = least + 0.001 * abs(least)
        return next(found for found in certified if found.best and found.best.price <= near)
    return min(outcomes, key=lambda found: optimiser.excess(found.last, optimiser.limits))


def _guesses(optimiser: Optimiser, at: Situation) -> Iterator[Trial]:
    """The linear law; a QP along the straight way to the target; and the steady input.

    Where a slope may be flat, as in a dead zone, a push to each side is tried too.
    """
    law = at.ending.policy(optimiser.limits.shape[1] - 1)
    first = optimiser.follow(at, law)
    yield first
    target = at.ending.end.target
    size = len(at.outlook.start)
    way = np.tile(target, (len(first.plan), 1))
    left = np.maximum(np.linspace(1, -0.5, len(way)), 0.0)
    way[:, :size] += np.outer(left, at.outlook.start - target[:size])
    proposal = optimiser.propose(at, replace(first, plan=way), caution=0.0)
    solved = proposal.solution.status is Status.optimal
    yield optimiser.take(at, proposal) if solved else optimiser.follow(at, proposal.policy)
    gains, offsets = law
    gains[:-1], offsets[:-1] = 0.0, at.ending.steady[-offsets.shape[1] :]
    yield optimiser.follow(at, Policy(gains, offsets))
    for side in optimiser.limits[:, 0] if optimiser.kinked else ():
        offsets[: len(offsets) // 3] = 0.5 * (side + target)[size : size + offsets.shape[1]]
        yield optimiser.follow(at, Policy(gains, offsets))


def _price(at: Situation, trial: Trial, found: Outcome) -> float:
    """With the terminal cost at the search's urgency."""
    if found.urgency == 1:
        return trial.price
    error: Array = (trial.plan[-1, : len(at.aim.target)] - at.aim.target)[: len(at.aim.terminal)]
    return trial.price + (found.urgency - 1) * float(error @ at.ending.pressure @ error)


def _line_search(
    optimiser: Optimiser, at: Situation, proposal: Proposal, full: Trial, found: Outcome
) -> Trial:
    """The longest step that breaks the limits clearly less, or is cheaper and hardly does."""
    excess = optimiser.excess(found.last, proposal.ends)
    price = _price(at, found.last, found)
    for share in _SHARES:
        trial = full if share == 1 else optimiser.take(at, proposal, share)
        passed = optimiser.excess(trial, proposal.ends)
        if passed < (1 - 0.1 * share) * excess - 1e-9 and trial.price < np.inf:
            return trial
        if passed <= max(excess, _TOLERATED) and _price(at, trial, found) < price:
            return trial
    return found.last


def nearest_safe(optimiser: Optimiser, at: Situation, guess: Trial, inputs: slice) -> Outcome:
    """A filter's search: the wanted input itself, or the QP's nearest, or the way there halved."""
    assert at.wanted is not None
    low, high = optimiser.limits[:, 0, inputs]
    inside = wanted = np.clip(at.wanted, low, high)

    def pinned(u: Array, about: Trial) -> Outcome:
        return refine(optimiser, replace(at, wanted=u, pinned=True), Outcome(about))

    if (found := pinned(inside, guess)).best or found.solver_failed:
        return found
    found = refine(optimiser, at, Outcome(guess))
    # The QP's own answer is near the edge of what is safe, so the first probe is a short one.
    share = _FIRST_PROBE if found.best else 0.5
    if not found.best:
        found = refine(optimiser, replace(at, wanted=None), Outcome(guess))
    for _ in range(_PROBES):
        safe = found.best or guess
        way = inside - safe.plan[0, inputs]
        if np.abs(way).max() < 2 * _PRECISION:
            break
        probe = safe.plan[0, inputs] + max(share, _PRECISION / np.abs(way).max()) * way
        trial = pinned(probe, safe)
        found, inside = (trial, inside) if trial.best else (found, probe)
        share = min(4 * share, 0.5) if trial.best else 0.5
    # From a plan that has come near, the wanted input may certify after all.
    last = found.best and pinned(wanted, found.best)
    return last if last and last.best else found
