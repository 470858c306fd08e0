"""The sets W and V, the envelope φ and the Lipschitz constants, calibrated on held-out samples."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
import scipy.special

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.bounding.envelope import Envelope, fit_row
from kmpc_opt.koopman.covering import Cover
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.model import DelayedSystem, KoopmanModel, lift
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples, highest
from kmpc_opt.problem.schema import ModelSpec
from kmpc_opt.progress import counting

FLOOR = 1e-6
"""Added to every bound on w, so that rounding in a solver cannot leave the tube."""

LIPSCHITZ = ("L_s", "L_sd", "L_u", "L_w", "L_v")
"""The paper's Lipschitz constants, as a design names them."""

_EXACT = 1e-9
"""A scaled residual below this is the rounding of an exact model."""
_ROUNDS = 3
"""How often φ is refitted around the points that a search finds above it."""
_MOST_FITTED = 30_000
"""More samples than this slow the LPs, and barely move a bound that the rest then raise."""
_CLIMBED_FROM = 50
"""The worst samples of each row from which a search of the plant sets out."""
_NEARLY_COVERED = 0.005
"""An excess over φ below this share needs no refit, since calibration covers it cheaply."""
_NEAR_SAMPLES = 500
"""Samples that are moved close to the set-point, where a Lipschitz bound is most tested."""


class Predictor(Protocol):
    """A model whose residuals can be bounded."""

    @property
    def frame(self) -> Frame: ...

    @property
    def system(self) -> DelayedSystem: ...

    def residuals(self, samples: Samples) -> Array: ...


@dataclass(frozen=True, eq=False)
class Bounds:
    """|w| ≤ box and |w| ≤ envelope(z) both hold, and |v| ≤ output, in scaled units.

    As first fitted they missed the share ``uncalibrated_miss_rate`` of all held-out samples. Once
    inflated on some of those, they missed ``misses`` of the ``tested`` others. They were then
    raised to cover these too, so the miss rate errs on the high side. ``evidence`` is "proved" once
    interval arithmetic has shown that they hold everywhere. It is "replayed" where the tube is
    sized for a coverage in their place, and ``coverage`` is then what its test measured.
    """

    box: Array
    envelope: Envelope
    output: Array
    misses: int
    tested: int
    uncalibrated_miss_rate: float
    evidence: str = "measured"
    coverage: float | None = None

    @property
    def miss_rate(self) -> float:
        return self.misses / self.tested

    @property
    def miss_rate_bound(self) -> float:
        """The Clopper-Pearson upper bound at 95 %, which takes the samples as independent."""
        if self.misses == self.tested:
            return 1.0
        return float(scipy.special.betaincinv(self.misses + 1, self.tested - self.misses, 0.95))

    def least_scales(self, model: Predictor, samples: Samples) -> Array:
        """For each sample, the least scale at which φ, the box and V all cover it."""
        w, v = np.hsplit(np.abs(model.residuals(samples)), [len(self.box)])
        bound = np.minimum(self.envelope(samples.z), self.box)
        return np.hstack([w / bound, v / (self.output + FLOOR)]).max(axis=1)


def calibrate(
    model: Predictor, evidence: Evidence, knots: Array, margin: float, seed: int
) -> Bounds:
    """Bounds that cover every sample. With no ``knots`` the envelope is the box."""
    size = model.system.size
    rng = np.random.default_rng([seed, 1])
    peaks = _peaks(model, evidence, rng)
    envelope, searched = _fit_envelope(model, evidence, peaks, knots, rng)
    typical = envelope(evidence.covering.thinned(_MOST_FITTED).z).mean(axis=0)

    def cover(box: Array, envelope: Envelope, samples: Samples) -> tuple[Array, Envelope]:
        """Raise φ by t·(φ + its mean): a plain factor would blow up where φ is near zero."""
        residual = np.abs(model.residuals(samples))
        phi = envelope(samples.z)
        t = np.maximum((residual[:, :size] - phi) / (phi + typical + _EXACT), 0).max(axis=0)
        return np.maximum(box, residual.max(axis=0)), envelope.times(1 + t, t * (typical + _EXACT))

    def missed(box: Array, envelope: Envelope, samples: Samples) -> np.ndarray:
        residual = np.abs(model.residuals(samples)) - _EXACT
        return np.any(np.hstack([residual > box, residual[:, :size] > envelope(samples.z)]), axis=1)

    box, envelope = cover(np.zeros(size + model.frame.n), envelope, evidence.covering)
    uncalibrated = float(missed(box, envelope, evidence.calibration + evidence.test).mean())
    for samples in (searched, evidence.calibration):
        box, envelope = cover(box, envelope, samples)
    box = box * (1 + margin)
    envelope = envelope.times(1 + margin)
    misses = missed(box, envelope, evidence.test)
    box, envelope = cover(box, envelope, evidence.test)
    if not envelope.slopes.any():
        envelope = Envelope.constant(box[:size], envelope.slopes.shape[1])
    output = np.where(box[size:] > _EXACT, box[size:], 0.0)
    return Bounds(
        box=box[:size] + FLOOR,
        envelope=envelope.times(1.0, FLOOR),
        output=output,
        misses=int(misses.sum()),
        tested=len(misses),
        uncalibrated_miss_rate=uncalibrated,
    )


def knots_for(spec: ModelSpec, evidence: Evidence) -> Array:
    """The magnitudes at which φ may bend. A constant bound has none.

    Logs get a constant bound by default, since they seldom visit every part of the region.
    """
    if spec.bound in ("constant", "replayed") or (
        spec.bound == "auto" and evidence.sampler is None
    ):
        return np.zeros(0)
    count = 1 if spec.bound == "lipschitz" else spec.knots
    return np.arange(count) / count


def _peaks(model: Predictor, evidence: Evidence, rng: np.random.Generator) -> Samples:
    """Samples to cover, with the worst residual of each row that a search of the plant finds."""
    samples = evidence.covering.thinned(_MOST_FITTED)
    if evidence.sampler is None:
        return samples
    found = samples
    residuals = np.abs(model.residuals(samples))
    for i in np.flatnonzero(residuals.max(axis=0) > _EXACT).tolist():

        def score(trial: Samples, i: int = i) -> Array:
            return np.abs(model.residuals(trial)[:, i])

        found += evidence.sampler.climb(
            samples[highest(residuals[:, i], _CLIMBED_FROM)], score, rng
        )
    return found


def _fit_envelope(
    model: Predictor, evidence: Evidence, peaks: Samples, knots: Array, rng: np.random.Generator
) -> tuple[Envelope, Samples]:
    """φ row by row, refitted around the points that a search finds above it."""
    size = model.system.size
    everyday = evidence.covering.thinned(_MOST_FITTED).z
    # A closed loop dwells near the set-point, so that is where φ should be least.
    everyday = everyday * rng.random((len(everyday), 1))
    residuals = np.abs(model.residuals(peaks))
    searched = peaks
    offset = residuals[:, :size].max(axis=0)
    slopes = np.zeros((size, peaks.z.shape[1], len(knots)))
    inexact = np.flatnonzero(offset > FLOOR).tolist() if len(knots) else []
    for i in counting(inexact, "Fitting the error bound", " rows") if inexact else ():
        samples = peaks
        residual = residuals[:, i]
        for _ in range(_ROUNDS):
            offset[i], slopes[i] = fit_row(samples.z, residual, knots, everyday)
            if evidence.sampler is None:
                break
            row = Envelope(offset[[i]], slopes[[i]], knots)
            typical = row(everyday).mean()

            def excess(
                trial: Samples, i: int = i, row: Envelope = row, t: float = typical
            ) -> Array:
                phi = row(trial.z)[:, 0]
                # The samples that φ touches tie at zero, and must not be ordered by rounding.
                return ((np.abs(model.residuals(trial)[:, i]) - phi) / (phi + t)).round(6)

            found = evidence.sampler.climb(samples, excess, rng)
            samples = samples + found
            searched = searched + found
            residual = np.r_[residual, np.abs(model.residuals(found)[:, i])]
            if excess(found).max() < _NEARLY_COVERED:
                break
    return Envelope(offset, slopes, knots), searched


def lipschitz_constants(model: KoopmanModel, evidence: Evidence, margin: float) -> dict[str, float]:
    """The paper's ‖w‖ ≤ L_s‖s‖ + L_sd‖s_{-τ}‖ + L_u‖u‖ + L_w‖w_o‖ and ‖v‖ ≤ L_v‖s‖, scaled.

    They are fitted on the covering samples, and inflated on the held-out ones. Samples very near
    the set-point make them huge where the residual does not vanish there.
    """
    size = model.lifting.size

    def norms(samples: Samples) -> tuple[Array, Array, float]:
        samples = samples.thinned(_MOST_FITTED)
        s = lift(model.lifting, samples.x)
        parts = s[:, 0], s[:, 1:], samples.u, samples.w
        G = np.column_stack([np.linalg.norm(p.reshape(len(s), -1), axis=1) for p in parts]) + _EXACT
        w = np.linalg.norm(model.residuals(samples)[:, :size], axis=1)
        v = np.linalg.norm(samples.x[:, 0] - s[:, 0, : model.frame.n], axis=1)
        return G, w * (w > _EXACT), float((v * (v > _EXACT) / G[:, 0]).max())

    G, w, L_v = norms(evidence.covering)
    L = Cover(G.mean(axis=0) + 1e-3, G, w).solve()
    held_out = (evidence.calibration + evidence.test).thinned(_MOST_FITTED - _NEAR_SAMPLES)
    if evidence.sampler is not None:
        some = held_out[:_NEAR_SAMPLES]
        near = some.z * np.geomspace(1e-7, 1e-2, len(some))[:, None]
        held_out += evidence.sampler.at(np.column_stack([near, 0 * some.w, some.k]))
    G, w, held_out_v = norms(held_out)
    L = L + (1e-3 * L.max() if L.any() else w.max())
    L *= max(1.0, float((w / (G @ L + 1e-300)).max())) * (1 + margin)
    values = [*L, max(L_v, held_out_v) * (1 + margin)]
    return dict(zip(LIPSCHITZ, map(float, values), strict=True))
