"""Pairs each fitted model with its feedback gains, and ranks the pairs by their tubes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import log
from kmpc_opt.registry import KINDS
from kmpc_opt.tubes import lmis, retries
from kmpc_opt.tubes.riccati import EFFORTS
from kmpc_opt.tubes.stacked_loop import cost_to_go, stacked_gain
from kmpc_opt.tubes.weights import Weights

# The ways to find a gain, as a design reports them.
_RICCATI = "Riccati"
_WITH_MOVES = "Riccati, with the moves"
_FREE = "LMI"
CANCELLING = "LMI with K_d = -B⁺A_d"

_RANK_TOLERANCE = 1e-8
"""B⁺ ignores the directions in which the inputs are weaker than this, beside the strongest."""


class Lineup:
    """The candidates in the order to try them. Each is found only when it is first asked for.

    ``stabilised`` tells whether any gain so far has stabilised any fit.
    """

    def __init__(
        self, variant: LinearVariant, problem: Problem, fits: tuple[Fit, ...], stages: Stages
    ) -> None:
        self._variant = variant
        self._problem = problem
        self._spec = problem.spec
        self._fits = fits
        self._stages = stages
        self._by_lmi = KINDS[variant.name].by_lmi
        self._retry = False
        self._source = (each for item in self._in_order() for each in item.under_each_bound())
        self._found: list[Candidate] = []
        self.stabilised = False

    def __iter__(self) -> Iterator[Candidate]:
        yield from self._found
        for candidate in self._source:
            self._found.append(candidate)
            yield candidate

    def best(
        self, fits: tuple[Fit, ...], effort: float = 1.0, by_lmi: bool = False
    ) -> list[Candidate]:
        """The shortlist under one kind of gain. LMIs are solved for the promising fits first."""
        log.info("Finding feedback gains%s", "" if effort == 1 else f" with R times {effort:g}")
        promising = self._worth_an_lmi(fits) if by_lmi else fits
        others = tuple(fit for fit in fits if fit not in promising)
        for group in (promising, others):
            stable = self._with_gains(group, effort, by_lmi)
            self.stabilised |= bool(stable)
            if best := self._shortlist(stable):
                return best
        return []

    def _in_order(self) -> Iterator[Candidate]:
        """The shortlist under the user's weights, and then the best under each other gain.

        Gains that suit a price on moves come before all of these. So that price takes no design
        away.
        """
        usage = self._variant.usage
        first = self.best(self._fits, 1.0, self._by_lmi)
        if self._by_lmi and not self.stabilised:
            self._retry = True
            first = self.best(self._fits, 1.0, by_lmi=True)
        for candidate in first:
            yield from self._suited_to_moves(candidate)
            yield candidate
        if not self.stabilised:
            return  # Whether a gain exists does not depend on the weights.
        fits = tuple(item.fit for item in first) or self._fits
        other_gains = [(fits, effort, self._by_lmi) for effort in EFFORTS.lifted]
        if not self._by_lmi and fits[0].model.system.has_paper_form:
            other_gains.append((no_larger_than(fits, TUNING.quick_lmi_size), 1.0, True))
        least = min(map(usage, first), default=np.inf)
        for group, effort, by_lmi in other_gains:
            for candidate in self.best(group, effort, by_lmi)[:1]:
                if usage(candidate) < 1 or _about_as_tight(usage(candidate), least):
                    least = min(least, usage(candidate))
                    yield candidate

    def _suited_to_moves(self, plain: Candidate) -> Iterator[Candidate]:
        """The same fit under a gentler gain, if moves are priced and its tube leaves room.

        The terminal cost is that of the gain. A harsh one would make the plan hurry to its end.
        """
        if plain.weights.M is None:
            return
        usage = self._variant.usage
        for share in TUNING.move_shares:
            gentler = self._gentler(plain, share * plain.weights.M)
            best = min(gentler, key=usage, default=None)
            if best and (
                usage(best) <= TUNING.roomy_for_moves or _about_as_tight(usage(best), usage(plain))
            ):
                yield best
                return

    def _gentler(self, plain: Candidate, M: Array) -> Iterator[Candidate]:
        """The paper's law cannot read the last input, so there a factor on R stands in for M."""
        fit = plain.fit
        if self._by_lmi:
            effort = _effort_for_moves(fit.model.system, plain.weights, M)
            yield from self._stabilising(fit, effort, by_lmi=True) if effort != 1 else ()
            return
        Q, R, _ = plain.weights.stated()
        R = np.where(R > 0, R, TUNING.least_input_weight * M)
        find = partial(stacked_gain, fit.model.system, Q, R, M)
        gain = _if_stable(fit, self._stages.get("gain", (fit, Q, R, M), find))
        if gain is not None:
            yield replace(plain, gain=gain, method=_WITH_MOVES)

    def _worth_an_lmi(self, fits: tuple[Fit, ...]) -> tuple[Fit, ...]:
        """The fits that promise most under a Riccati gain, which costs nothing beside an LMI."""
        by_riccati = self._with_gains(fits, 1.0, by_lmi=False)
        best = min((item.least_usage for item in by_riccati), default=0.0)

        def promising(candidate: Candidate) -> bool:
            quick = candidate.fit.model.system.size <= TUNING.quick_lmi_size
            leeway = TUNING.hopeless_ratio if quick else 1
            return _about_as_tight(candidate.least_usage, leeway * best)

        return tuple(item.fit for item in by_riccati if promising(item))

    def _shortlist(self, candidates: list[Candidate]) -> list[Candidate]:
        """The best fits, each under its best gain. A later fit must be clearly tighter.

        A pruned fit counts as the earliest: it predicts as well, with fewer residuals to bound.
        """
        usage = self._variant.usage
        best = self._best_of_each_fit(candidates)
        left = [item for item in candidates if item in best]
        left.sort(key=lambda item: item.fit.model.fit != "pruned")
        order: list[Candidate] = []
        while left and len(order) < TUNING.shortlisted_fits:
            least = min(map(usage, left))
            order.append(next(item for item in left if _about_as_tight(usage(item), least)))
            left.remove(order[-1])
        return [
            item
            for item in order
            if _about_as_tight(usage(item), TUNING.hopeless_ratio * usage(order[0]))
        ]

    def _best_of_each_fit(self, candidates: list[Candidate]) -> list[Candidate]:
        """Finding a tube is slow, so none is sought whose least usage rules out the shortlist."""
        usage = self._variant.usage
        best: dict[Fit, Candidate] = {}
        for candidate in sorted(candidates, key=lambda item: item.least_usage):
            usages = sorted(map(usage, best.values())) + [np.inf] * TUNING.shortlisted_fits
            to_be_listed = min(
                TUNING.hopeless_ratio * usages[0], usages[TUNING.shortlisted_fits - 1]
            )
            to_beat = usage(best[candidate.fit]) if candidate.fit in best else np.inf
            hopeful = _about_as_tight(candidate.least_usage, to_be_listed)
            if hopeful and candidate.least_usage < to_beat and usage(candidate) < to_beat:
                best[candidate.fit] = candidate
        return list(best.values())

    def _with_gains(self, fits: tuple[Fit, ...], effort: float, by_lmi: bool) -> list[Candidate]:
        """Every fit under its Riccati gain or its LMI gains, where they stabilise it."""
        return [
            candidate
            for fit in fits
            if fit.structure.stabilisable
            for candidate in self._stabilising(fit, effort, by_lmi)
        ]

    def _stabilising(self, fit: Fit, effort: float, by_lmi: bool) -> Iterator[Candidate]:
        system = fit.model.system
        weights = self._variant.weights(self._problem, fit.model)
        Q, R = weights.total()
        R = effort * R
        solvers = retries.solvers(self._spec, system.size)
        lmi_methods = [_FREE, CANCELLING] if system.tau else [_FREE]

        def find(method: str) -> Array | None:
            if method == _RICCATI:
                return stacked_gain(system, Q, R)
            K_d = None
            if method == CANCELLING:
                K_d = -np.linalg.pinv(system.B[0], _RANK_TOLERANCE) @ system.A[1]
            if self._retry:
                return retries.gain(system, Q, R, K_d, solvers)
            return lmis.find_gain(system, Q, R, K_d, solvers[0])

        for method in lmi_methods if by_lmi else [_RICCATI]:
            inputs = (fit, Q, R, method, by_lmi and self._retry, *solvers)
            gain = _if_stable(fit, self._stages.get("gain", inputs, partial(find, method)))
            if gain is not None:
                yield Candidate(
                    spec=self._spec,
                    fit=fit,
                    weights=weights,
                    gain=gain,
                    method=method,
                    effort=effort,
                    stages=self._stages,
                    varying=self._variant.varying,
                    symmetric=self._variant.symmetric,
                )


def no_larger_than(fits: tuple[Fit, ...], size: int) -> tuple[Fit, ...]:
    """The fits with at most that many observables."""
    return tuple(fit for fit in fits if fit.model.system.size <= size)


def _if_stable(fit: Fit, gain: Array | None) -> Array | None:
    """The gain without a solver's noise, or None unless it stabilises the model."""
    if gain is None:
        return None
    gain = np.where(np.abs(gain) > TUNING.negligible_gain * np.abs(gain).max(), gain, 0.0)
    radius = spectral_radius(fit.model.system.closed_loop(gain))
    return gain if radius < 1 - TUNING.stability_margin else None


def _effort_for_moves(system: DelayedSystem, weights: Weights, M: Array) -> float:
    """The factor on R whose Riccati gain costs about the least, with the weight M on its moves."""
    Q, R, _ = weights.stated()
    now = system.state_slot(0)

    def cost(effort: float) -> float:
        gain = stacked_gain(system, Q, effort * weights.R)
        if gain is None:
            return np.inf
        # A plan can end in the law's own input, so the law's first move is left out.
        P = cost_to_go(system, gain, Q, R, M) - gain.T @ M @ gain
        return float(np.nan_to_num(np.trace(P[now, now]), nan=np.inf))

    # On a stable plant the cost may keep falling a little, as far as factors that upset an LMI.
    costs = np.array(list(map(cost, TUNING.efforts_for_moves)))
    good = np.compress(TUNING.clearly_cheaper * costs <= costs.min(), TUNING.efforts_for_moves)
    return float(min(good, key=lambda effort: abs(np.log(effort))))


def _about_as_tight(usage: float, least: float) -> bool:
    return TUNING.clearly_tighter * usage <= least + TUNING.usage_tie
