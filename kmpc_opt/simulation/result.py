"""A closed-loop run, and the figures that sum it up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Decision, Plan
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.design import Design
from kmpc_opt.control.past import input_before
from kmpc_opt.errors import InputError
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.samples import Samples
from kmpc_opt.problem.schema import Spec
from kmpc_opt.simulation.calls import Exchange
from kmpc_opt.simulation.cost import SIGNAL_TERMS, Costs, RunCost
from kmpc_opt.simulation.limits import ROUNDING, Limits
from kmpc_opt.simulation.world import World

_SOLVED = 1e-6
"""A tube comes from a solver, and a path from an integrator, so each is known to this share."""


@dataclass(frozen=True, eq=False)
class Result:
    """T steps in the user's units: T + 1 rows of ``states``, and T of ``inputs``.

    ``nominal``, ``lower`` and ``upper`` have T + 1 rows of states and inputs. For a state they are
    what the plan of one step earlier promised, for an input what its own step planned, and NaN
    where there was no plan. ``diverged`` means that the run ended early, at a state that was no
    longer finite.

    ``references`` holds what each step was asked for by state, or NaN, and ``targets`` the steady
    states and inputs that it headed for. ``safe_steps`` holds each step's ``Step.safe_steps``.
    """

    design: Design
    world: World
    solver: str
    states: Array
    inputs: Array
    disturbances: Array
    nominal: Array
    lower: Array
    upper: Array
    status: tuple[str, ...]
    costs: Array
    step_times: Array
    diverged: bool
    first_plan: Plan | None
    references: Array
    targets: Array
    _exchanges: tuple[Exchange, ...] = field(repr=False)
    _extremes: Array = field(repr=False)
    _asked: Array = field(repr=False)
    """T + 1 rows of the references of the states and then the outputs."""
    safe_steps: Array

    @property
    def given(self) -> tuple[tuple[Array | None, dict[str, Any]], ...]:
        """Each step's measurement and keywords."""
        return tuple((item.call.measurement, item.call.keywords) for item in self._exchanges)

    @property
    def step_doubts(self) -> dict[str, int]:
        """The number of steps that the guarantee did not cover, by the reason."""
        return dict(Counter(doubt for item in self._exchanges for doubt in item.doubts))

    @property
    def measurements(self) -> Array:
        """The states as the sensor gave them at each step, and NaN for a lost sample."""
        lost = np.full(self.states.shape[1], np.nan)
        rows = [lost if seen is None else seen for seen, _ in self.given]
        return np.reshape(rows, self.references.shape)

    @property
    def _before(self) -> Array:
        first = self.measurements[0] if self._exchanges else self.states[0]
        return input_before(self.design.problem, self.design.model.frame, first)

    @property
    def outputs(self) -> Array:
        """T + 1 rows of each output, and then of each rate. NaN needs a last input."""
        return self._formulas[:, : len(self.design.problem.spec.output_limits)]

    @cached_property
    def _cost(self) -> RunCost:
        return RunCost(self.design.problem, self.design.model.frame)

    @cached_property
    def _formulas(self) -> Array:
        """The ``outputs``, and then the parts of the objective."""
        frame = self.design.model.frame
        formulas = self._cost.formulas
        k = np.arange(len(self.states))
        table = np.vstack([np.r_[self.states[0], self._before], self.signals])
        values = {("k", 0): 1.0 * k} | {
            (name, lag): table[np.maximum(k + 1 - lag, 0), frame.names.index(name)]
            for name, lag in formulas.uses
            if name != "k"
        }
        return formulas.table(values, len(k))

    def __getstate__(self) -> dict[str, Any]:
        """The world holds functions, so a copy makes its own from the design."""
        return {name: value for name, value in vars(self).items() if name not in ("world", "_cost")}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, world=World.of(state["design"]))

    @property
    def signals(self) -> Array:
        """States and inputs side by side, with NaN for the input of the last row."""
        return np.hstack(
            [self.states, np.pad(self.inputs, ((0, 1), (0, 0)), constant_values=np.nan)]
        )

    @cached_property
    def _aims(self) -> Array:
        """What J measures each step's errors from: the reference, or else the target."""
        return self._cost.aims(self.targets, self._asked)

    @property
    def _quantities(self) -> Array:
        """T + 1 rows of all that the cost reads."""
        return np.hstack([self.signals, self._formulas])

    @cached_property
    def _costs(self) -> Costs:
        return self._cost.totals(self._quantities, self._aims)

    def _mean_cost_of_last(self, steps: int) -> float:
        return (
            float(self._cost.totals(self._quantities[-steps - 1 :], self._aims[-steps:]).J) / steps
        )

    @property
    def Jx(self) -> float:
        """Squared state errors over steps 1 to T: from the reference, or else the target."""
        return float(self._costs.Jx)

    @property
    def Ju(self) -> float:
        """Squared departures from the steady input over steps 0 to T - 1."""
        return float(self._costs.Ju)

    @property
    def J(self) -> float:
        """The whole cost, which is the sum of ``cost_terms``. An objective may make it negative."""
        return float(self._costs.J)

    @property
    def cost_terms(self) -> dict[str, float]:
        """The parts of J: those of the states and the inputs, and any other that is priced."""
        terms = self._cost.terms(self._quantities, self._aims)
        return {term: float(cost) for term, cost in terms.items()}

    @cached_property
    def limits(self) -> dict[str, tuple[float, float]]:
        """The hard limits of each state, input, output and rate, which may be open."""
        spec = self.design.problem.spec
        own = {name: item.hard_limits for name, item in spec.signals.items()}
        return own | spec.output_limits

    @cached_property
    def _values(self) -> Array:
        """The states, inputs, outputs and rates side by side."""
        return np.hstack([self.signals, self.outputs])

    @cached_property
    def _limits(self) -> Limits:
        ends = np.array(list(self.limits.values()))
        return Limits.about(ends, self._cost.centre, self._values[0])

    @cached_property
    def _soft_limits(self) -> Limits:
        """These are open for each signal that has none."""
        ends = self._cost.stage.soft_limits.T[: len(self.limits)]
        return Limits.about(ends, self._cost.centre, self._values[0])

    @cached_property
    def _region(self) -> Limits:
        frame = self.design.model.frame
        return Limits.about(frame.admissible, frame.centre, self.signals[0])

    @cached_property
    def margins_by_step(self) -> Array:
        """The distance to the nearer of its ``limits``, by step and signal."""
        return self._limits.margins(self._values)

    @property
    def _past_limits(self) -> np.ndarray:
        """By step and signal, whether it broke a limit."""
        return self._limits.passed(self._values)

    @property
    def _past_region(self) -> np.ndarray:
        """By step, state and input, whether it lay outside its limits or its region."""
        return self._region.passed(self.signals)

    @property
    def _past_tube(self) -> np.ndarray:
        """By step, state and input, whether it lay outside its tube.

        The scale is the way from the set-point to the nearer limit, or to the value if further.
        """
        distances = self._region.distances
        nearer = np.where(distances.all(axis=1), distances.min(axis=1), distances.max(axis=1))
        scale = np.maximum(nearer, np.abs(self.signals - self.design.model.frame.centre))
        return np.maximum(self.lower - self.signals, self.signals - self.upper) > _SOLVED * scale

    @property
    def margins(self) -> dict[str, float]:
        """Each signal's smallest distance to its hard limits, negative if it broke one."""
        least = np.nanmin(self.margins_by_step, axis=0, initial=np.inf)
        return dict(zip(self.limits, least.tolist(), strict=True))

    @property
    def violations(self) -> int:
        """The steps at which a limit was broken."""
        return int(self._past_limits.any(axis=1).sum()) + self.diverged

    @property
    def soft_violations(self) -> int:
        """The steps at which a soft limit was passed. That has its price, and is no violation."""
        return int(self._soft_limits.passed(self._values, _SOLVED).any(axis=1).sum())

    @property
    def soft_margins(self) -> dict[str, float]:
        """As ``margins``, for the soft limits of each signal that has any."""
        stage = self._cost.stage
        least = np.nanmin(self._soft_limits.margins(self._values), axis=0, initial=np.inf)
        return {stage.names[i]: float(least[i]) for i in stage.soft}

    @property
    def peaks_between_samples(self) -> dict[str, float]:
        """The furthest peak past a limit between two samples, for each signal that had one.

        Only a continuous plant has such peaks. They are no violations, since the limits are
        promised at the samples.
        """
        passed = self._limits.passed(self._extremes, _SOLVED)
        excess = np.where(passed, -self._limits.margins(self._extremes), 0.0)
        return {
            name: float(self._extremes[excess[:, i].argmax(), i])
            for i, name in enumerate(self.limits)
            if passed[:, i].any()
        }

    @property
    def region_exits(self) -> int:
        return int(self._past_region.any(axis=1).sum())

    @property
    def tube_exits(self) -> int:
        return int(self._past_tube.any(axis=1).sum())

    @property
    def fallbacks(self) -> int:
        return self.status.count("fallback")

    @cached_property
    def residual_scales(self) -> Array:
        """For each step, the least scale at which the design's bound covers the real residual."""
        model = self.design.model
        frame = self.design.model.frame
        k = np.arange(len(self.states) - 1)
        if not len(k):
            return np.zeros(0)
        x = frame.scale_states(self.states)
        problem = self.design.problem
        plant = self.world.plant
        before = input_before(problem, frame, self.states[0])
        u = frame.scale_inputs(np.vstack([before, self.inputs]))
        following = self.states[1:]
        if plant.echoes is not None and problem.spec.data is None:
            # What earlier disturbances add to a step is no error of the model.
            following = following - [0 * x[0] + plant.echo(self.disturbances[:j]) for j in k]
        past_x = x[np.maximum(k[:, None] - model.system.state_lags, 0)]
        past_u = u[np.maximum(k[:, None] - model.system.input_lags + 1, 0)]
        w = self.disturbances[:, : len(frame.disturbances)] / frame.disturbance_unit
        try:
            with np.errstate(all="ignore"):
                return self.design.scheme.residual_scales(
                    self.design, Samples(past_x, past_u, w, 1.0 * k, frame.scale_states(following))
                )
        except InputError:  # The run went where the lifting is not finite.
            return np.full(len(k), np.inf)

    @property
    def residuals_beyond_bound(self) -> int:
        """The steps whose real residual lay outside the scaled bound."""
        return int((~(self.residual_scales <= self.design.scale)).sum())

    @property
    def residual_coverage(self) -> float:
        return 1 - self.residuals_beyond_bound / max(len(self.residual_scales), 1)

    @property
    def doubts(self) -> list[str]:
        """Why the guarantee does not cover this run, if it does not."""
        doubts = [*self.design.doubts, *self._disturbances_beyond_bounds()]
        seen = {
            "a residual lay beyond its bound": self.residuals_beyond_bound,
            "the state left the region": self.region_exits + self.diverged,
            **self.step_doubts,
        }
        return doubts + [f"{what} at {steps} step(s)" for what, steps in seen.items() if steps]

    def _disturbances_beyond_bounds(self) -> Iterator[str]:
        stated = self.design.problem.spec.disturbances
        for (name, item), values in zip(stated.items(), self.disturbances.T, strict=False):
            low, high = item.ends
            excess = np.maximum(low - values, values - high)
            if excess.max(initial=0.0) <= ROUNDING * item.bound:
                continue
            peak = values[excess.argmax()]
            yield f"the signal of {name} reaches " + (
                f"{peak:.4g} and leaves its limits [{low:g}, {high:g}]"
                if item.limits
                else f"{abs(peak):.4g} and exceeds its bound {item.bound:g}"
            )

    @property
    def guaranteed(self) -> bool:
        return not self.doubts

    def summary(self) -> dict[str, Any]:
        """The run as plain data, under the keys of ``kmpc run --json``."""
        design = self.design
        times = self.step_times
        terms = self.cost_terms
        return {
            "controller": design.kind,
            "solver": self.solver,
            "scale": design.scale,
            "guaranteed": self.guaranteed,
            "J": self.J,
            "Jx": self.Jx,
            "Ju": self.Ju,
            **({} if tuple(terms) == SIGNAL_TERMS else {"cost_terms": terms}),
            "violations": self.violations,
            "soft_violations": self.soft_violations,
            "safe_steps": [written_steps(steps) for steps in self.safe_steps],
            "least_safe_steps": written_steps(min(self.safe_steps, default=0)),
            "fallbacks": self.fallbacks,
            "recoveries": self.status.count("recovery"),
            "step_time_median_s": float(np.median(times)),
            "steps": len(self.inputs),
            "tube_exits": self.tube_exits,
            "residual_coverage": self.residual_coverage,
            "margins": self.margins,
            **({"soft_margins": margins} if (margins := self.soft_margins) else {}),
            "peaks_between_samples": self.peaks_between_samples,
            "tube_shares": design.tube_shares,
            "final_state": dict(
                zip(design.model.frame.states, self.states[-1].tolist(), strict=True)
            ),
            "steady_input": steady_input_of(design.problem.spec, design.model.frame),
            "simulated": "model" if self.world.is_model else "plant",
            "doubts": self.doubts,
        }


def written_steps(safe_steps: float) -> int:
    """JSON and CSV have no infinity, so they hold -1 in its place."""
    return -1 if np.isinf(safe_steps) else int(safe_steps)


def steady_input_of(spec: Spec, frame: Frame) -> dict[str, float | None]:
    """With no terminal set there is no steady state, and each input has None."""
    if not spec.controller.terminal:
        return dict.fromkeys(frame.inputs)
    return dict(zip(frame.inputs, frame.centre[frame.n :].tolist(), strict=True))


def replayed(result: Result, controller: Controller) -> Iterator[Decision]:
    """What a controller decides on the measurements of a run. Its own repeats itself exactly."""
    controller.reset()
    for exchange in result._exchanges:
        yield exchange.call.make(controller)._decision
