"""The model x⁺ = Θ Φ(ξ, u, p), held as one formula for each state."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.checks import Check
from kmpc_opt.controllers.relift.model.lowering import Lowered, Point, lower
from kmpc_opt.controllers.relift.model.sampling import along_samples
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.koopman.bounding.bounds import Bounds
from kmpc_opt.koopman.bounding.ordered import OrderedResiduals, out_of_sample
from kmpc_opt.koopman.evidence.sampled import Evidence
from kmpc_opt.koopman.fitting.edmd import Lags
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples, evaluate


@dataclass(frozen=True, eq=False)
class ReliftedModel:
    """``formulas`` are in the user's units. ``system`` and ``D`` are their scaled slopes at the
    set-point. ``fit`` says where they came from, and ``names`` lists the states and Φ's terms.
    """

    frame: Frame
    formulas: Expression
    system: DelayedSystem
    D: Array
    fit: str
    names: tuple[str, ...]
    inferred: tuple[str, ...] = ()
    """The disturbances whose values the next measurement gives away."""
    planned: Expression | None = None
    """The formulas to plan on, if ``lumps`` stand in for some of the disturbances in those."""
    lumps: tuple[str, ...] = ()
    shares: Array | None = None
    """Of each disturbance in each lump."""
    integrated: bool = False
    """Whether the formulas are the rates of a differential equation, with k as its time."""
    shaped: bool = False
    """Whether its delayed states follow shaped curves between samples, and not chords."""
    least_substeps: int = 1
    """A step of it takes at least so many, however little the plan moves."""
    lead: int = 0
    """The terms in k are known to the feedback law this many steps before they act."""
    kept_limits: np.ndarray | None = None
    """By side and state, the limits that the plant keeps by itself, whatever the inputs."""
    past_bend: Array | None = None
    """For each state, how far a path within the region can leave the chord of one step."""

    @classmethod
    def of(
        cls,
        frame: Frame,
        formulas: Expression,
        lags: Lags,
        fit: str,
        terms: tuple[str, ...],
        integrated: bool = False,
    ) -> ReliftedModel:
        """``lags`` must hold every delay that the formulas read."""
        n, m = frame.n, frame.m
        lowered = lower(formulas, frame, frame.centre[:n], frame.unit[:n], integrated=integrated)
        tape = lowered.tape
        J = np.nan_to_num(Point(lowered).expand().jacobian())
        A, B = np.zeros((len(lags[0]), n, n)), np.zeros((len(lags[1]), n, m))
        for column, (i, lag) in zip(J.T, lowered.slots, strict=False):
            if i < n and lag in lags[0]:
                A[lags[0].index(lag), :, i] = column
            elif n <= i < n + m and lag in lags[1]:
                B[lags[1].index(lag), :, i - n] = column
        D = J[:, tape.size + m :][:, : len(frame.disturbances)]
        system = DelayedSystem(*lags, A, B)
        return cls(frame, formulas, system, D, fit, frame.states + terms, integrated=integrated)

    @cached_property
    def lowered(self) -> Lowered:
        """The model alone as a tape."""
        frame = self.frame
        centre, unit = frame.centre[: frame.n], frame.unit[: frame.n]
        return lower(
            self.formulas,
            frame,
            centre,
            unit,
            integrated=self.integrated,
            shaped=self.shaped,
            least_substeps=self.least_substeps,
        )

    @property
    def disturbances(self) -> tuple[str, ...]:
        """Those that a plan knows: the user's, and then the lumps."""
        return self.frame.disturbances + self.lumps

    def with_lumps(self, sizes: Array) -> Array:
        """A size for each of ``disturbances``, from those of the user's."""
        return sizes if self.shares is None else np.r_[sizes, self.shares @ sizes]

    def predict_states(self, x: Array, u: Array, w: Array, k: Array | float = 0.0) -> Array:
        """The next scaled states, from scaled signals laid out as in ``Samples``."""
        lags = self.system.state_lags, self.system.input_lags
        samples = Samples(x, u, w, k + np.zeros(len(x)), x[:, 0])
        if self.integrated:
            return along_samples(self.lowered, lags, samples)[0]
        values = samples.named(self.frame, lags)
        values = dict.fromkeys(self.formulas.uses, np.zeros(1)) | values  # earlier disturbances
        return self.frame.scale_states(evaluate(self.formulas, values))

    def residuals(self, samples: Samples) -> Array:
        """As ``KoopmanModel.residuals``. The states are held as they are, so v is zero."""
        predicted = self.predict_states(samples.x, samples.u, samples.w, samples.k)
        return np.hstack([samples.following - predicted, np.zeros_like(predicted)])

    def regressors(self, samples: Samples) -> Iterator[Array]:
        """For each state, the values of the terms that its formula is a weighted sum of."""
        graph = Graph()
        lags = (self.system.state_lags, self.system.input_lags)
        for place in graph.include(self.formulas):
            terms = graph.expression(graph.linear(place).keys() - {graph.one})
            X = evaluate(terms, samples.named(self.frame, lags))
            yield np.column_stack([X - X.mean(axis=0), np.ones(len(X))])

    def observe(self, x: Array) -> Array:
        """What a controller keeps of a measurement."""
        return x

    def matrices(self) -> dict[str, Array]:
        """A, A_d, B, C and D of the tangent at the set-point, in the user's units."""
        frame = self.frame
        states, inputs = np.split(frame.unit, [frame.n])
        A = [states[:, None] * block / states for block in self.system.A]
        return {
            "A": A[0],
            "A_d": np.hstack(A[1:] or [np.zeros_like(A[0])]),
            "B": np.hstack([states[:, None] * block / inputs for block in self.system.B]),
            "C": np.eye(frame.n),
            "D": states[:, None] * self.D / frame.disturbance_unit,
        }


@dataclass(frozen=True, eq=False)
class Source:
    """A model with the bound on its residual, and what a design says of its evidence."""

    model: ReliftedModel
    bounds: Bounds
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    held_out_residuals: Array
    evidence: Evidence

    @cached_property
    def ordered_residuals(self) -> OrderedResiduals:
        assert self.evidence.recording is not None
        return out_of_sample(self.model, self.evidence.recording, self.model.regressors)
