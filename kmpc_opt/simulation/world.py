"""What plays the real plant in a closed loop: the plant itself, or else the fitted model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.errors import InputError
from kmpc_opt.expressions.graph import RANDOM
from kmpc_opt.koopman.bounding.bounds import FLOOR
from kmpc_opt.problem.plant import Plant
from kmpc_opt.simulation.between_samples import PeakDetector
from kmpc_opt.simulation.ranges import disturbance_ends

_STREAM = 2
"""This keeps the disturbances' random numbers apart from the others that one seed gives."""


@dataclass(frozen=True, eq=False)
class Moment:
    """Step k, once its input is chosen. ``outcomes`` maps rows of disturbances to next states."""

    k: int
    x: Array
    u: Array
    outcomes: Callable[[Array], Array]


Policy = Callable[[Moment], Array]
"""Chooses the disturbances of a step."""


@dataclass(frozen=True, eq=False)
class World:
    """A plant with the names and ranges of all that disturbs it, in the user's units.

    ``ends`` has a row of (least, greatest) for each name.
    Where the model stands in (``is_model``), each state's residual is one more disturbance.
    """

    plant: Plant
    names: tuple[str, ...]
    ends: Array
    is_model: bool

    @property
    def bounds(self) -> Array:
        """The size of each disturbance's larger end."""
        return np.abs(self.ends).max(axis=1)

    @classmethod
    def of(cls, design: Design) -> World:
        model = design.model
        frame = design.model.frame
        plant = design.problem.true_plant
        ends = disturbance_ends(design.problem.spec)
        if plant is not None:
            return cls(plant, frame.disturbances, ends, False)

        def advance(x: Array, u: Array, w: Array, k: Array) -> Array:
            own, residual = np.hsplit(w, [len(frame.disturbances)])
            scaled = frame.scale_states(x), frame.scale_inputs(u), own / frame.disturbance_unit
            return frame.unscale_states(model.predict_states(*scaled, k)) + residual

        names = (*frame.disturbances, *(f"{name} residual" for name in frame.states))
        # The bound's floor is there for rounding alone, so it is left out.
        residual = (design.bounds.box[: frame.n] - FLOOR) * frame.unit[: frame.n]
        stand_in = Plant(model.system.state_lags, model.system.input_lags, advance)
        return cls(stand_in, names, np.vstack([ends, np.outer(residual, [-1, 1])]), True)


class PlantRun:
    """The plant in one run, after it has stood at x under the input u.

    ``states`` begins with that x and ``inputs`` with that u, so step k has ``inputs[k + 1]``.
    """

    def __init__(self, plant: Plant, x: Array, u: Array, detector: PeakDetector | None) -> None:
        self._plant = plant
        self._detector = detector
        self.states = [x]
        self.inputs = [u]
        self.disturbances: list[Array] = []
        self._last_path: Array | None = None
        self._integrate = plant.run and plant.run(x, u, self._keep_path if detector else None)
        self._interpolate = plant.path(x, u) if plant.path and detector else None

    def outcomes(self, u: Array) -> Callable[[Array], Array]:
        """Maps rows of disturbances to the next states that the difference equations give."""
        plant = self._plant
        k = len(self.disturbances)

        def next_states(w: Array) -> Array:
            states = [self.states[max(k - lag, 0)] for lag in plant.state_lags]
            inputs = [self.inputs[max(k + 1 - lag, 0)] if lag else u for lag in plant.input_lags]
            past_x, past_u = (np.tile(rows, (len(w), 1, 1)) for rows in (states, inputs))
            found = plant.advance(past_x, past_u, w, np.full(len(w), float(k)))
            return found + plant.echo(self.disturbances)

        return next_states

    def following(self, u: Array, w: Array) -> Array:
        """The true next state. An integrator moves on with this, so call it once in each step."""
        return self._integrate(u, w) if self._integrate else self.outcomes(u)(w[None])[0]

    def move_to(self, x: Array, u: Array, w: Array) -> None:
        """Accept x, which ``following`` gave for this input and these disturbances."""
        self.states.append(x)
        self.inputs.append(u)
        self.disturbances.append(w)
        path = self._interpolate(u, w, x) if self._interpolate else self._last_path
        if self._detector and path is not None:
            self._detector.watch(path, u)

    def _keep_path(self, path: Array) -> None:
        self._last_path = path


def stated_signals(design: Design, world: World, seed: int) -> Policy:
    """Each disturbance's ``signal``, and for the model the held-out residuals in their order."""
    problem = design.problem
    frame = design.model.frame
    rng = np.random.default_rng([seed, _STREAM])
    signals = problem.signals
    residuals = design.held_out_residuals * frame.unit[: frame.n]
    first = int(rng.integers(len(residuals))) if world.is_model else 0

    def policy(moment: Moment) -> Array:
        values: dict[Any, Any] = {("k", 0): np.float64(moment.k), RANDOM: rng}
        values |= {(name, 0): x for name, x in zip(frame.states, moment.x, strict=True)}
        with np.errstate(all="ignore"):
            w = np.array([signal.evaluate(values) for signal in signals], dtype=float)
        for i in np.flatnonzero(~np.isfinite(w)):
            raise InputError(
                f"{problem.source}: disturbances.{frame.disturbances[i]}.signal is not finite at "
                f"step {moment.k}. Mend the expression."
            )
        return np.r_[w, residuals[(first + moment.k) % len(residuals)]] if world.is_model else w

    return policy


def tabulated(table: Array) -> Policy:
    return lambda moment: table[moment.k]
