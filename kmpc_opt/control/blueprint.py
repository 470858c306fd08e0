"""What every kind of controller has in common offline: a model, and a blueprint that holds it."""

from __future__ import annotations

from typing import Protocol

from typing_extensions import TypeVar

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.fitting.model import DelayedSystem
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.tubes.weights import Weights


class Model(Protocol):
    """A model of the plant: lifted and linear, or nonlinear with its tangent at the set-point."""

    @property
    def frame(self) -> Frame: ...

    @property
    def system(self) -> DelayedSystem:
        """Its linear part, with the delays that it reads."""

    @property
    def fit(self) -> str:
        """How it was found."""

    @property
    def names(self) -> tuple[str, ...]:
        """Of its observables."""

    def observe(self, x: Array) -> Array:
        """What a controller keeps of a measurement."""

    def predict_states(self, x: Array, u: Array, w: Array, k: Array | float = 0.0) -> Array:
        """The next scaled states, from scaled signals laid out as in ``Samples``."""

    def residuals(self, samples: Samples) -> Array:
        """Its errors on those samples."""

    def matrices(self) -> dict[str, Array]:
        """A, A_d, B, C and D in the user's units."""


M_co = TypeVar("M_co", bound=Model, default=Model, covariant=True)


class Blueprint(Protocol[M_co]):
    """All that a controller's online part is made from, in scaled units."""

    @property
    def kind(self) -> str:
        """The controller's name in the registry."""

    @property
    def horizon(self) -> int: ...

    @property
    def model(self) -> M_co: ...

    @property
    def weights(self) -> Weights: ...
