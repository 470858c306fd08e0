"""Pairs each fitted model with its feedback gains, and ranks the pairs by their tubes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.candidate import Candidate
from kmpc_opt.controllers.linear.tuning import TUNING
from kmpc_opt.controllers.linear.variant import LinearVariant
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.problem.schema import Spec
from kmpc_opt.progress import log
from kmpc_opt.registry import KINDS
from kmpc_opt.tubes import lmis, retries
from kmpc_opt.tubes.riccati import EFFORTS
from kmpc_opt.tubes.stacked_loop import stacked_gain

# The ways to find a gain, as a design reports them.
_RICCATI = "Riccati"
_FREE = "LMI"
CANCELLING = "LMI with K_d = -B⁺A_d"

_RANK_TOLERANCE = 1e-8
"""B⁺ ignores the directions in which the inputs are weaker than this, beside the strongest."""


class Lineup:
    """The candidates in the order to try them. Each is found only when it is first asked for.

    ``stabilised`` tells whether any gain so far has stabilised any fit.
    """

    def __init__(
        self, variant: LinearVariant, spec: Spec, fits: tuple[Fit, ...], stages: Stages
    ) -> None:
        self._variant = variant
        self._spec = spec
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
        """The shortlist under the user's weights, and then the best under each other gain."""
        usage = self._variant.usage
        first = self.best(self._fits, 1.0, self._by_lmi)
        if self._by_lmi and not self.stabilised:
            self._retry = True
            first = self.best(self._fits, 1.0, by_lmi=True)
        yield from first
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
        weights = self._variant.weights(self._spec, fit.model)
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
            gain = self._stages.get("gain", inputs, partial(find, method))
            if gain is None:
                continue
            gain = np.where(np.abs(gain) > TUNING.negligible_gain * np.abs(gain).max(), gain, 0.0)
            if spectral_radius(system.closed_loop(gain)) < 1 - TUNING.stability_margin:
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


def _about_as_tight(usage: float, least: float) -> bool:
    return TUNING.clearly_tighter * usage <= least + TUNING.usage_tie
