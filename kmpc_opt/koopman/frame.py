"""The unit-free coordinates in which everything is computed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.problem.schema import Spec


@dataclass(frozen=True, eq=False)
class Frame:
    """Scaled = (value - centre) / unit, for the states and then the inputs.

    ``centre`` is the set-point with its steady input, and ``admissible`` is limits ∩ region in
    the user's units. The farther end of each admissible range lies at magnitude 1, unless
    ``own_unit`` is given. A disturbance is scaled by its bound. Where any is not symmetric,
    ``disturbance_limits`` holds the ends of all.
    """

    states: tuple[str, ...]
    inputs: tuple[str, ...]
    disturbances: tuple[str, ...]
    centre: Array
    admissible: Array
    disturbance_bound: Array
    own_unit: Array | None = None
    disturbance_limits: Array | None = None

    @classmethod
    def of(cls, spec: Spec, centre: Array, admissible: Array) -> Frame:
        bounds = np.array([item.bound for item in spec.disturbances.values()], dtype=float)
        ends = np.reshape([item.ends for item in spec.disturbances.values()], (-1, 2))
        return cls(
            states=tuple(spec.states),
            inputs=tuple(spec.inputs),
            disturbances=tuple(spec.disturbances),
            centre=centre,
            admissible=admissible,
            disturbance_bound=bounds,
            disturbance_limits=ends if ends.sum(axis=1).any() else None,
        )

    @property
    def n(self) -> int:
        return len(self.states)

    @property
    def m(self) -> int:
        return len(self.inputs)

    @property
    def names(self) -> tuple[str, ...]:
        return self.states + self.inputs

    @property
    def unit(self) -> Array:
        return self.span if self.own_unit is None else self.own_unit

    @property
    def span(self) -> Array:
        """The distance from the set-point to the farther limit, in the user's units."""
        return np.abs(self.admissible - self.centre[:, None]).max(axis=1)

    @property
    def lower(self) -> Array:
        return (self.admissible[:, 0] - self.centre) / self.unit

    @property
    def upper(self) -> Array:
        return (self.admissible[:, 1] - self.centre) / self.unit

    @property
    def room(self) -> Array:
        """The scaled distance from the set-point to the nearer limit."""
        return np.minimum(self.upper, -self.lower)

    @property
    def disturbance_unit(self) -> Array:
        return np.where(self.disturbance_bound > 0, self.disturbance_bound, 1.0)

    @property
    def disturbance_ends(self) -> Array:
        """A row for each disturbance, with its least and its greatest value in the user's units."""
        if self.disturbance_limits is None:
            return np.outer(self.disturbance_bound, [-1.0, 1.0])
        return self.disturbance_limits

    def past_edge(self, scaled: Array) -> Array:
        """How far each scaled state lies beyond its nearer limit: negative inside."""
        return np.maximum(scaled - self.upper[: self.n], self.lower[: self.n] - scaled)

    def scale_states(self, x: Array) -> Array:
        return (x - self.centre[: self.n]) / self.unit[: self.n]

    def scale_inputs(self, u: Array) -> Array:
        return (u - self.centre[self.n :]) / self.unit[self.n :]

    def unscale_states(self, x: Array) -> Array:
        return x * self.unit[: self.n] + self.centre[: self.n]

    def unscale_inputs(self, u: Array) -> Array:
        return u * self.unit[self.n :] + self.centre[self.n :]

    def unscale_disturbances(self, w: Array) -> Array:
        """Not even rounding takes one past its limits, where the plant may be undefined."""
        w = w * self.disturbance_unit
        return w if self.disturbance_limits is None else np.clip(w, *self.disturbance_limits.T)


def describe_point(names: tuple[str, ...] | list[str], values: Array) -> str:
    return ", ".join(f"{name} = {value:.5g}" for name, value in zip(names, values, strict=True))
