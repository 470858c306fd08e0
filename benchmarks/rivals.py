"""What a step is measured against: CasADi's Fatrop on the true plant.

It solves the problem that relift does, with the same horizon, ranges and ``StageCost``, but with
no tube and no terminal set. It plans for no disturbance.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import casadi
import numpy as np
from integrators import Exact, Integrator, RungeKutta, Samples, symbolic

from kmpc_opt import Design, KmpcError, Problem
from kmpc_opt.arrays import Array
from kmpc_opt.control.past import input_before
from kmpc_opt.koopman.cost import StageCost
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.simulation.script import stated_script

Law = Callable[[Array], Array]
"""From the measured state to the input."""

TOLERANCE = 1e-6
USUAL_BARRIER = 1e-3
"""The barrier parameter starts this low, since each solve starts near its solution."""
_USUAL_SUB_STEPS = 4
_LONGEST_RUN = 1000


def fatrop_law(design: Design) -> Law:
    """With the usual settings. ``problems.py`` looks for the best ones instead."""
    plant = design.problem.true_plant
    if plant is None or not (plant.equations or plant.rates):
        raise KmpcError("Fatrop needs the plant's equations")
    own = RungeKutta(plant.rates, _USUAL_SUB_STEPS) if plant.rates else Exact(plant.equations)
    # With no tube, a disturbance can leave no feasible plan. The last iterate then serves.
    return Fatrop(Stages(design.problem, design.model.frame, own), strict=False).law(_LONGEST_RUN)


class Stages:
    """The plant and its quantities, on a history of only those past values that either reads.

    The history holds the states and then the ``older`` values. A ``slot`` is one of those, or a
    present input.
    """

    def __init__(self, problem: Problem, frame: Frame, integrator: Integrator) -> None:
        self.problem = problem
        self.frame = frame
        self.integrator = integrator
        self.outputs = Outputs.of(problem, frame)
        plant = integrator.equations if isinstance(integrator, Exact) else integrator.rates.formulas
        uses = plant.uses | self.outputs.formulas.uses
        self.older = [
            (name, lag + 1)
            for name in frame.names
            for lag in range(max((math.ceil(d) for key, d in uses if key == name), default=0))
        ]
        self.history = [(name, 0) for name in frame.states] + self.older
        self.slots = self.history + [(name, 0) for name in frame.inputs]
        self.aged = [self.slots.index((name, lag - 1)) for name, lag in self.older]
        self.signal_of = [frame.names.index(name) for name, _ in self.slots]

    def samples(self, slots: Any, k: Any) -> Samples:
        values = {slot: slots[i] for i, slot in enumerate(self.slots)} | {("k", 0): k}
        return values | {(name, 0): 0.0 for name in self.frame.disturbances}

    def quantities(self, samples: Samples) -> Any:
        """A column of all that ``StageCost`` prices."""
        signals = (samples[name, 0] for name in self.frame.names)
        return casadi.vertcat(*signals, symbolic(self.outputs.formulas, samples))

    def predictions(self, signals: Array) -> Array:
        """The integrator's next state from each step of a run, or NaN where it finds none.

        ``signals`` has a row of states and inputs for each step, after one for all earlier steps.
        """
        n = self.frame.n
        slots = casadi.SX.sym("slots", len(self.slots) + 1)
        start = casadi.SX.sym("x", n)
        steps = np.arange(len(signals) - 1)
        lags = np.array([lag for _, lag in self.slots])
        given = np.c_[signals[np.maximum(steps[:, None] + 1 - lags, 0), self.signal_of], steps].T
        x = given[:n]
        for piece in self.integrator.pieces():
            points = [casadi.SX.sym("point", n) for _ in range(piece.points)]
            end, residuals = piece.advance(self.samples(slots, slots[-1]), start, points)
            if not points:
                x = casadi.Function("advance", [slots, start], [end])(given, x).full()
                continue
            arguments = [casadi.vertcat(*points), slots, start]
            equations = casadi.Function("equations", arguments, [casadi.vertcat(*residuals), end])
            solve = casadi.rootfinder("solve", "newton", equations, {"error_on_fail": False})
            x = solve(np.tile(x, (piece.points, 1)), given, x)[1].full()
        return x.T


class Fatrop:
    """The stages are declared in order, in the frame's units, and the solver is built once.

    Each solve starts from the last solution, shifted by a step. With ``jit`` the problem's
    functions are compiled, which needs a C compiler. If ``strict``, a failed solve is an error.
    """

    def __init__(
        self, stages: Stages, barrier: float = USUAL_BARRIER, jit: bool = False, strict: bool = True
    ) -> None:
        self.stages = stages
        self._label = f"{stages.integrator}, μ₀ = {barrier:g}"
        self._program = program = _Program(stages)
        options = {
            "structure_detection": "auto",
            "equality": [
                low == high for low, high in zip(program.lower, program.upper, strict=True)
            ],
            "print_time": False,
            "error_on_fail": strict,
            "show_eval_warnings": False,
            "fatrop": {"print_level": 0, "tol": TOLERANCE, "mu_init": barrier},
        }
        if jit:
            options |= {"jit": True, "compiler": "shell", "jit_options": {"flags": ["-O1"]}}
        self._solver = casadi.nlpsol("fatrop", "fatrop", program.nlp(), options)
        given = casadi.MX.sym("given", program.parameters.numel())
        guess = casadi.MX.sym("guess", len(program.signal_of))
        found = self._solver(x0=guess, p=given, lbg=program.lower, ubg=program.upper)["x"]
        frame = stages.frame
        u = frame.centre[frame.n :] + frame.unit[frame.n :] * found[program.first_input]
        self._solve = casadi.Function("solve", [given, guess], [u, found[program.shifted]])

    def __str__(self) -> str:
        return self._label

    def law(self, steps: int, before: Array | None = None) -> Law:
        """For a new run of at most that many steps. ``before`` is the input before its start."""
        stages = self.stages
        frame = stages.frame
        aims = self._moving_aims(steps)
        last = np.zeros(0)
        guess: Any = None
        k = 0

        def law(x: Array) -> Array:
            nonlocal last, guess, k
            if not k:
                rest = np.r_[
                    x, input_before(stages.problem, frame, x) if before is None else before
                ]
                last = rest[stages.signal_of]
                guess = np.r_[(rest - frame.centre) / frame.unit, 0.0][self._program.signal_of]
            history = np.concatenate((x, last[stages.aged]))
            try:
                u, guess = self._solve(np.concatenate((history, aims[k])), guess)
            except RuntimeError:
                raise KmpcError(f"Fatrop did not converge at step {k}") from None
            last = np.concatenate((history, u.full().ravel()))
            k += 1
            return last[-frame.m :]

        return law

    def _moving_aims(self, steps: int) -> Array:
        """For each step: k, and each reference over the horizon, held on after its preview."""
        problem = self.stages.problem
        spec = problem.spec
        references = stated_script(problem, steps, spec.seed).references
        k = np.arange(steps)[:, None]
        ahead = np.arange(spec.controller.horizon + 1)
        shown = [
            references[k + np.minimum(ahead, item.preview), i]
            for i, item in enumerate(spec.tracked.values())
            if item.reference is not None
        ]
        return np.hstack([k, *shown])


class _Program:
    """The nonlinear program. Its parameters are the history, k, and the references by stage.

    ``signal_of`` gives the signal that each variable is a value of, or -1 for a slack.
    """

    def __init__(self, stages: Stages) -> None:
        self.stages = stages
        spec = stages.problem.spec
        frame = stages.frame
        self.horizon = spec.controller.horizon
        self.stage_cost = StageCost.of(stages.problem, frame, stages.outputs)
        self.unit = np.r_[frame.unit, stages.outputs.unit]
        self.centre = np.r_[frame.centre, stages.outputs.centre]
        own_limits = np.c_[stages.outputs.lower, stages.outputs.upper]
        self.limits = np.vstack([np.c_[frame.lower, frame.upper], own_limits])

        self.start = casadi.SX.sym("start", len(stages.history))
        self.now = casadi.SX.sym("k")
        self.references = {
            name: casadi.SX.sym(name, self.horizon + 1) for name in stages.problem.references
        }
        self.parameters = casadi.vertcat(self.start, self.now, *self.references.values())

        self.variables: list[Any] = []
        self.signal_of: list[int] = []
        self.rows: list[Any] = []
        self.lower: list[float] = []
        self.upper: list[float] = []
        self.cost: Any = 0
        self._places: dict[tuple[int, Any], range] = {}
        history = self._new(0, "history", stages.signal_of[: len(stages.history)])
        for step in range(self.horizon + 1):
            history = self._add_step(step, history)

    @property
    def first_input(self) -> list[int]:
        return list(self._places[0, "input"])

    @property
    def shifted(self) -> list[int]:
        """For each variable, the place of the same one a step later, or else its own."""
        return [
            place
            for (step, role), own in self._places.items()
            for place in self._places.get((step + 1, role), own)
        ]

    def nlp(self) -> dict[str, Any]:
        """The cost is divided by its largest term over a range, as relift's is."""
        cost = self.stage_cost
        size = max((cost.weights * self.unit**2).max(), (cost.linear * self.unit).max())
        x, g = casadi.vertcat(*self.variables), casadi.vertcat(*self.rows)
        return {"x": x, "p": self.parameters, "f": self.cost / size, "g": g}

    def _add_step(self, step: int, history: Any) -> Any:
        """Fatrop wants each stage's state, then its other variables, and its dynamics first."""
        stages = self.stages
        n = stages.frame.n
        is_last = step == self.horizon
        states = list(range(n))
        inputs = stages.signal_of[len(stages.history) :]
        u = casadi.SX.zeros(len(inputs)) if is_last else self._new(step, "input", inputs)
        slots = casadi.vertcat(history, u)
        counted = np.where(self.stage_cost.reads_input, not is_last, step > 0)
        slacks = {i: self._new(step, i, [-1]) for i in self.stage_cost.soft if counted[i]}
        own = stages.samples(slots, self.now + step)
        if is_last:
            return self._add_rows(step, own, counted, slacks)
        x = history[:n]
        pieces = stages.integrator.pieces()
        for count, piece in enumerate(pieces):
            points = [self._new(step, ("point", count, i), states) for i in range(piece.points)]
            end, residuals = piece.advance(stages.samples(slots, self.now + step), x, points)
            if count == len(pieces) - 1:
                signals = stages.signal_of[: len(stages.history)]
                following = self._link(
                    step + 1, "history", signals, [end, *(slots[i] for i in stages.aged)]
                )
            else:  # The next element is a stage of its own, whose state carries the slots along.
                kept = self._carried()
                signals = states + [stages.signal_of[i] for i in kept]
                following = self._link(step, ("element", count), signals, [end, slots[kept]])
                x = following[:n]
                slots = casadi.SX.zeros(len(stages.slots))
                slots[kept] = following[n:]
            for residual in residuals:
                self._equate(residual, states)
            if count == 0:
                self._add_rows(step, own, counted, slacks)
        return following

    def _add_rows(self, step: int, samples: Samples, counted: Array, slacks: dict) -> None:
        """The start, and the cost and the limits of each quantity that counts at this sample."""
        stages = self.stages
        if step == 0:
            history = casadi.vertcat(*(samples[slot] for slot in stages.history))
            self._equate(history - self.start, stages.signal_of[: len(stages.history)])
        values = stages.quantities(samples)
        for i in np.flatnonzero(counted).tolist():
            self._add_quantity(step, i, values[i], slacks.get(i))

    def _carried(self) -> list[int]:
        """The slots that later elements need: all but the states that have no past."""
        stages = self.stages
        return [i for i in range(len(stages.slots)) if i >= stages.frame.n or i in stages.aged]

    def _add_quantity(self, step: int, i: int, value: Any, slack: Any) -> None:
        cost = self.stage_cost
        reference = self.references.get(cost.names[i])
        self.cost += cost.priced(i, value, cost.aims[i] if reference is None else reference[step])
        scaled = (value - self.centre[i]) / self.unit[i]
        self._bound(scaled, *self.limits[i])
        if slack is not None:
            low, high = (cost.soft_limits[:, i] - self.centre[i]) / self.unit[i]
            self._bound(scaled + slack, low, np.inf)
            self._bound(scaled - slack, -np.inf, high)
            self._bound(slack, 0.0, np.inf)
            self.cost += cost.soft_price[i] * self.unit[i] * slack

    def _new(self, step: int, role: Any, signals: list[int]) -> Any:
        """New variables, as expressions in the user's units. A slack stays in scaled units."""
        self._places[step, role] = range(len(self.signal_of), len(self.signal_of) + len(signals))
        self.signal_of += signals
        self.variables.append(scaled := casadi.SX.sym("z", len(signals)))
        return scaled if signals == [-1] else self.centre[signals] + self.unit[signals] * scaled

    def _link(self, step: int, role: Any, signals: list[int], values: list[Any]) -> Any:
        """The next stage's state, which is to have these values."""
        following = self._new(step, role, signals)
        scaled = (casadi.vertcat(*values) - self.centre[signals]) / self.unit[signals]
        self._bound(self.variables[-1] - scaled, 0.0, 0.0)
        return following

    def _equate(self, residuals: Any, signals: list[int]) -> None:
        self._bound(residuals / self.unit[signals], 0.0, 0.0)

    def _bound(self, rows: Any, low: float, high: float) -> None:
        if np.isfinite([low, high]).any():
            self.rows.append(rows)
            self.lower += [float(low)] * rows.numel()
            self.upper += [float(high)] * rows.numel()
