"""Makes the candidates, each fit under each gain, and ranks them by their tightening."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.linear.offline.candidates import Candidate
from kmpc_opt.koopman.identify import Fit
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.koopman.structure import spectral_radius
from kmpc_opt.problem.schema import Spec
from kmpc_opt.progress import log
from kmpc_opt.registry import KINDS
from kmpc_opt.tubes import lmis, retries, stacked_loop
from kmpc_opt.tubes.riccati import EFFORTS

if TYPE_CHECKING:
    from kmpc_opt.controllers.linear.scheme import LinearScheme

_CLEARLY_LESS = 0.85
_HOPELESS = 3.0
_QUICK_LMI_SIZE = 7
_RICCATI = "Riccati"
_FREE = "LMI"
CANCELLING = "LMI with K_d = -B⁺A_d"


class Lineup:
    """The candidates in the order to try them. Each is found only when it is first asked for."""

    def __init__(
        self, scheme: LinearScheme, spec: Spec, fits: tuple[Fit, ...], stages: Stages
    ) -> None:
        self._context = (scheme, spec, stages)
        self.fits = fits
        self._by_lmi = KINDS[scheme.name].by_lmi
        self.stabilised = self._retry = False
        self._source = (variant for item in self._in_order() for variant in item.variants())
        self._found: list[Candidate] = []

    def __iter__(self) -> Iterator[Candidate]:
        yield from self._found
        for candidate in self._source:
            self._found.append(candidate)
            yield candidate

    def _in_order(self) -> Iterator[Candidate]:
        """The best two under the user's weights, and then the best under each other gain."""
        first = self._best(self.fits, 1.0, self._by_lmi)
        if self._by_lmi and not self.stabilised:
            self._retry = True
            first = self._best(self.fits, 1.0, True)
        yield from first
        if not self.stabilised:
            return  # whether a gain exists does not depend on the weights
        fits = tuple(item.fit for item in first) or self.fits
        rescues = [(fits, effort, self._by_lmi) for effort in EFFORTS.lifted]
        if not self._by_lmi and fits[0].model.system.has_paper_form:
            rescues.append((within(fits, _QUICK_LMI_SIZE), 1.0, True))
        least = min((item.usage for item in first), default=np.inf)
        for rescue in rescues:
            for candidate in self._best(*rescue)[:1]:
                if candidate.usage < 1 or _near(candidate.usage, least):
                    least = min(least, candidate.usage)
                    yield candidate

    def _best(self, fits: tuple[Fit, ...], effort: float, by_lmi: bool) -> list[Candidate]:
        """LMIs are solved for the promising fits first."""
        log.info("Finding feedback gains%s", "" if effort == 1 else f" with R times {effort:g}")
        first = _worth_an_lmi(*self._context, fits) if by_lmi else fits
        for group in (first, tuple(fit for fit in fits if fit not in first)):
            stable = with_gains(*self._context, group, effort, by_lmi, self._retry)
            self.stabilised |= bool(stable)
            if best := shortlist(stable):
                return best
        return []


def with_gains(
    scheme: LinearScheme,
    spec: Spec,
    stages: Stages,
    fits: tuple[Fit, ...],
    effort: float = 1.0,
    by_lmi: bool = False,
    retry: bool = False,
) -> list[Candidate]:
    """Every fit under its Riccati gain or its LMI gains, if they stabilise the stacked model."""
    return [
        candidate
        for fit in fits
        if fit.structure.stabilisable
        for candidate in _gains(scheme, spec, fit, by_lmi, effort, stages, retry)
    ]


def within(fits: tuple[Fit, ...], size: int) -> tuple[Fit, ...]:
    return tuple(fit for fit in fits if fit.model.system.size <= size)


def _worth_an_lmi(
    scheme: LinearScheme, spec: Spec, stages: Stages, fits: tuple[Fit, ...]
) -> tuple[Fit, ...]:
    """The fits that promise most under a Riccati gain, which costs nothing beside an LMI."""
    usages = {item.fit: item.least_usage for item in with_gains(scheme, spec, stages, fits)}
    best = min(usages.values(), default=0.0)
    return tuple(
        fit
        for fit, usage in usages.items()
        if _near(usage, best * (_HOPELESS if fit.model.system.size <= _QUICK_LMI_SIZE else 1))
    )


def shortlist(candidates: list[Candidate]) -> list[Candidate]:
    """The best two fits, each under its best gain. A later fit must be clearly tighter.

    A pruned fit counts as the earliest: it predicts as well, with fewer residuals to bound.
    """
    best: dict[Fit, Candidate] = {}
    for candidate in sorted(candidates, key=lambda item: item.least_usage):
        # Finding a tube is slow, so none is sought that could not make the list.
        usages = sorted(item.usage for item in best.values()) + [np.inf] * 2
        to_beat = best[candidate.fit].usage if candidate.fit in best else np.inf
        hopeful = _near(candidate.least_usage, min(_HOPELESS * usages[0], usages[1]))
        if hopeful and candidate.least_usage < to_beat and candidate.usage < to_beat:
            best[candidate.fit] = candidate
    left = [item for item in candidates if item in best.values()]
    left.sort(key=lambda item: item.fit.model.fit != "pruned")
    order: list[Candidate] = []
    while left and len(order) < 2:
        least = min(item.usage for item in left)
        order.append(next(item for item in left if _near(item.usage, least)))
        left.remove(order[-1])
    return [item for item in order if _near(item.usage, _HOPELESS * order[0].usage)]


def _near(usage: float, least: float) -> bool:
    return _CLEARLY_LESS * usage <= least + 0.01


def _gains(
    scheme: LinearScheme,
    spec: Spec,
    fit: Fit,
    by_lmi: bool,
    effort: float,
    stages: Stages,
    retry: bool,
) -> Iterator[Candidate]:
    system = fit.model.system
    weights = scheme.weights(spec, fit.model)
    Q, R = weights.total()
    R = effort * R
    solvers = retries.solvers(spec, system.size)
    methods = [_FREE, CANCELLING][: 2 if system.tau else 1] if by_lmi else [_RICCATI]

    def find(method: str) -> Array | None:
        if method == _RICCATI:
            return stacked_loop.stacked_gain(system, Q, R)
        K_d = -np.linalg.pinv(system.B[0], 1e-8) @ system.A[1] if method == CANCELLING else None
        if retry:
            return retries.gain(system, Q, R, K_d, solvers)
        return lmis.find_gain(system, Q, R, K_d, solvers[0])

    for method in methods:
        gain = stages.get("gain", (fit, Q, R, method, retry, *solvers), partial(find, method))
        if gain is None:
            continue
        gain = np.where(np.abs(gain) > 1e-6 * np.abs(gain).max(), gain, 0.0)
        if spectral_radius(system.closed_loop(gain)) < 1 - 1e-6:
            yield Candidate(
                scheme, spec, fit, weights, gain, method, effort, stages, scheme.varying
            )
