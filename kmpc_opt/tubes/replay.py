"""A tube sized for a coverage, by running recorded residuals through the loop's error dynamics.

With e⁺ = F e + E r and e = 0 at stage 0, the limited signals err by C e. The tube's half-width at
each stage is a quantile of that error. A controller carries it as a small box of residuals, which
it propagates as usual, and a margin for each stage that makes up the rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import scipy.fft
import scipy.special

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounding.bounds import FLOOR, Bounds
from kmpc_opt.koopman.bounding.ordered import OrderedResiduals

_LONGEST = 5000
"""The most steps of the loop's response that are replayed."""
_DIED_OUT = 1e-5
"""A response this small is far below the error of the quantiles."""
_LATE_GROWTH = 0.03
"""The share of the tube by which the box may still add to it past the horizon."""
_QUANTILE_STAGES = 14
"""Quantiles are taken at this many stages, spaced geometrically since the tube levels off."""
_MOST_WIDENING = 2.0
"""The most by which a short log widens the tube. Past that, a warning serves better."""
_SHOWN = 3
"""A miss rate is shown at 95 % confidence by no miss in this many times its inverse."""


@dataclass(frozen=True, eq=False)
class ReplayedTube:
    """``margins`` has a row for each stage from 0 to the horizon, and one for all later stages.

    ``needs`` holds the error over the half-width, as (first stage or long run, tested step,
    signal). ``independent`` counts the samples behind the tube, and the steps of the test.
    """

    asked: float
    box: Array
    margins: Array
    needs: Array
    independent: tuple[float, float]

    def coverage(self, factors: Array) -> float:
        """The least share of tested steps that the tube holds, with each signal's that wide."""
        return float((self.needs <= factors).mean(axis=1).min())

    def report(self, bounds: Bounds, factors: Array) -> tuple[Bounds, tuple[str, ...]]:
        """The bounds as a design holds them, and its warnings."""
        coverage = self.coverage(factors)
        asked = f"{100 * self.asked:g} %"
        notes = []
        if coverage < self.asked:
            notes.append(
                f"Warning: the coverage falls short. The tube held {100 * coverage:.4g} % of the "
                f"test stretch of the logs, and {asked} was asked. Log for longer, or raise "
                "model.coverage."
            )
        sized, tested = self.independent
        rare = 1 / (1 - self.asked)
        if sized < rare or tested < _SHOWN * rare:
            notes.append(
                f"Warning: the log is too short for a coverage of {asked}. The tube rests on about "
                f"{sized:.0f} independent samples and was tested on {tested:.0f} steps, where it "
                f"takes {rare:.0f} and {_SHOWN * rare:.0f}."
            )
        return replace(bounds, evidence="replayed", coverage=coverage), tuple(notes)


def replay(
    residuals: OrderedResiduals, F: Array, E: Array, C: Array, asked: float, horizon: int
) -> ReplayedTube:
    """The tube that holds the share ``asked`` of the replayed errors, with its test."""
    responses = [C @ E]
    moved = F @ E
    while len(responses) <= horizon or (
        len(responses) < _LONGEST and np.abs(moved).max() > _DIED_OUT
    ):
        responses.append(C @ moved)
        moved = F @ moved
    G = np.array(responses)
    sizing = residuals.values[~residuals.tested]

    # Quantiles are taken at some stages, and a stage between two takes the later one's.
    stages = np.unique(np.r_[np.geomspace(1, horizon, _QUANTILE_STAGES).round(), len(G)]).astype(
        int
    )
    found = [_quantile(_errors(sizing, G[:l]), asked, residuals.overlap) for l in stages]
    widths = np.maximum.accumulate([width for width, _ in found])
    widths = widths[np.searchsorted(stages, np.arange(1, horizon + 2))] + FLOOR

    # The box is the largest multiple of the one-step quantile whose sums stay inside the widths.
    box = _quantile(sizing, asked, residuals.overlap)[0]
    sums = np.abs(G).cumsum(axis=0) @ box
    with np.errstate(divide="ignore"):
        late = _LATE_GROWTH * widths[-1] / (sums[-1] - sums[horizon])
        share = min(1.0, (widths[-1] / sums[-1]).min(), late.min())
    margins = np.maximum(widths - share * sums[: horizon + 1], 0.0)
    first = share * sums[0] + margins[0]
    lasting = share * sums[-1] + margins[-1]
    needs = [
        np.abs(_errors(residuals.values, part)[residuals.tested]) / width
        for part, width in ((G[:1], first), (G, lasting))
    ]
    sized_on = float(found[-1][1].min())
    tested_on = residuals.tested.sum() / residuals.overlap
    margins = np.vstack([np.zeros(len(C)), margins])
    return ReplayedTube(asked, share * box + FLOOR, margins, np.array(needs), (sized_on, tested_on))


def _errors(residuals: Array, G: Array) -> Array:
    """Σ_j G[j] · residuals[t - j] for each step t, with the end of the record before its start."""
    count = len(residuals)
    lead = len(G) - 1
    padded = residuals[np.arange(-lead, count) % count]
    size = scipy.fft.next_fast_len(len(padded), real=True)
    spectrum = scipy.fft.rfft(padded, size, axis=0)
    rows = [(scipy.fft.rfft(row, size, axis=0) * spectrum).sum(axis=1) for row in G.swapaxes(0, 1)]
    return scipy.fft.irfft(rows, size).T[lead : lead + count]


def _quantile(errors: Array, asked: float, overlap: float) -> tuple[Array, Array]:
    """Of each column's size, widened for the count of independent samples, and that count.

    Few samples seldom reach the tail, so a normal law's quantile then takes the place of theirs.
    The widening is that of Student's prediction interval.
    """
    count = np.maximum(len(errors) / (overlap * _correlation_time(errors)), 2.0)
    levels = np.minimum(asked + np.sqrt(asked * (1 - asked) / count), 1.0)
    seen = np.array([np.quantile(np.abs(e), q) for e, q in zip(errors.T, levels, strict=True)])
    z = scipy.special.ndtri((1 + asked) / 2)
    normal = np.hypot(errors.mean(axis=0), z * errors.std(axis=0))
    seen += np.exp(-count * (1 - asked)) * np.maximum(normal - seen, 0.0)
    widening = scipy.special.stdtrit(count - 1, (1 + asked) / 2) * np.sqrt(1 + 1 / count) / z
    return seen * np.minimum(widening, _MOST_WIDENING), count


def _correlation_time(errors: Array) -> Array:
    """The steps to one independent sample: the sum of the correlations until they first vanish."""
    size = scipy.fft.next_fast_len(2 * len(errors), real=True)
    power = np.abs(scipy.fft.rfft(errors - errors.mean(axis=0), size, axis=0)) ** 2
    products = scipy.fft.irfft(power, size, axis=0)[: len(errors)]
    correlations = products[1:] / (products[0] + 1e-300)
    return 1 + 2 * (correlations * np.logical_and.accumulate(correlations > 0)).sum(axis=0)
