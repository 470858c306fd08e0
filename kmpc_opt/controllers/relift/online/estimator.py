"""Moves the memory on by one step: the history, the load, and whether the certificate stands."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Request
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.inference import Inference
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser, Trial
from kmpc_opt.controllers.relift.online.preview import Knowledge
from kmpc_opt.controllers.relift.terminal.ingredients import Ending
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.tube import Outlook

_LOAD_GAIN = 0.2
"""The share of each step's surprise that joins the estimate of the load."""
_WARY = 40
"""Steps after a lost sample for which plans leave room for more."""


class Observer:
    def __init__(self, blueprint: ReliftBlueprint, optimiser: Optimiser, estimates: bool) -> None:
        self._blueprint = blueprint
        self._optimiser = optimiser
        self._estimates = estimates
        self._knowledge = Knowledge(blueprint)
        self._frame = blueprint.model.frame
        t = blueprint.lowered.terms
        self._noise = blueprint.hazards.noise
        self._centre, self._unit = self._frame.centre[: t.n], self._frame.unit[: t.n]
        self._no_gain = np.zeros((1, t.m, t.size))
        self._inference = Inference(blueprint)
        # Outputs may read a lost sample, and a policy's end assumes that it has been made up for.
        self._blind = (
            not blueprint.outputs.hard.all() or blueprint.model.system.tau > blueprint.horizon
        )
        # Each slow pole of a state doubles its weights on its own past, and the noise in its load.
        weights = np.abs(blueprint.model.system.A.diagonal(0, 1, 2)).sum(axis=0)
        poles = np.log2(1 + weights[self._noise[: t.n] > 0].max(initial=1.0))
        self._stages = min(int(poles + 0.7), 3) - 1

    def begin(
        self, states: Array, inputs: Array, errors: Array, request: Request, home: Ending
    ) -> Memory:
        """``errors`` bound those of the ``inputs``."""
        knowledge = self._knowledge
        frame = self._frame
        blueprint = self._blueprint
        forecast = knowledge.forecast(knowledge.no_forecast, request.signals)[0]
        start = knowledge.history(states, inputs)
        blur = self._noise + (knowledge.history(states, inputs + errors) - start)
        outlook, expected = knowledge.outlook(start, blur, request.k, forecast)
        u = frame.scale_inputs(inputs[-1]) if len(inputs) else np.zeros(frame.m)
        course = Reference(np.zeros(frame.n), blueprint.held), home, home, home.steady
        return Memory(
            request.k,
            outlook,
            forecast,
            expected,
            u,
            np.zeros(frame.n),
            *course,
            home.policy(blueprint.horizon),
        )

    def advance(self, memory: Memory, request: Request) -> None:
        """The certificate falls with another input, a lost sample, or too large a surprise."""
        n = len(self._unit)
        x = request.x
        noise = self._noise
        if request.applied is not None:
            applied = self._frame.scale_inputs(request.applied)
            memory.sound &= bool(np.abs(applied - memory.u).max() <= 1e-12)
            memory.u = applied
        tube = memory.foreseen
        if tube is None or request.applied is not None:
            held = Policy(self._no_gain, memory.u[None])
            tube = self._optimiser.tube(memory.outlook, memory.ending, held, 2)[1][:, 1]
        start, blur = tube[:, : len(noise)].copy()
        if x is None:
            memory.foretold = memory.sound
            memory.sound = False
            if not np.isfinite(tube[:, :n]).all():
                start[:n], blur[:n] = memory.outlook.start[:n], np.inf
            # The estimate follows the load, and its box still holds all that the tube did.
            start[:n] += memory.load
            blur[:n] += np.abs(memory.load)
            if self._inference.newest:
                memory.misread = self._inference.after_loss(memory.misread)
        else:
            measured = (x - self._centre) / self._unit
            surprise = measured - start[:n]
            allowed = blur[:n] + noise[:n]
            memory.sound &= bool((np.abs(surprise) <= allowed + 1e-12).all())
            memory.foretold = memory.sound
            if self._inference.newest and np.isfinite(surprise).all():
                surprise = self._infer(memory, surprise, start)
            if self._estimates and not memory.lost and np.isfinite(surprise).all():
                # A kick is no load, so the estimate moves only so far at a time.
                self._estimate(memory, surprise, np.fmax(2 * allowed, 0.01))
            start[:n], blur[:n] = measured, noise[:n]
        if self._inference.newest:
            blur[self._inference.exact] = 0.0
        memory.forecast, agrees = self._knowledge.forecast(memory.forecast, request.signals)
        memory.k = memory.k + 1
        memory.lost = x is None
        memory.sound = memory.sound and agrees
        memory.outlook, memory.expected = self._knowledge.outlook(
            start, blur, memory.k, memory.forecast
        )
        usual = memory.outlook
        if memory.misread is not None:
            memory.outlook = self._inference.widened(usual, memory.misread)
        if memory.inferred is not None:
            memory.expected = memory.expected.copy()
            memory.expected[:, self._inference.kinds] += memory.inferred
        memory.policy = memory.policy.shifted()
        if memory.lost:
            self._raise_guard(memory, usual._replace(blur=noise))
        elif memory.k - memory.last_loss > _WARY:
            memory.guard = None

    def doubts(self, memory: Memory, trial: Trial) -> tuple[str, ...]:
        """What a certificate, which starts at the next stage and trusts the bounds, leaves open."""
        found: tuple[str, ...] = ()
        if (
            memory.sound
            and not memory.foretold
            and trial.tube.size
            and self._optimiser.outside_now(memory.ending, trial, not memory.lost) is not None
        ):
            found += ("a state or output may have been outside its limits",)
        elif memory.misread is not None and (self._blind or (memory.lost and not memory.foretold)):
            found += ("the certificate does not cover a sample that was lost",)
        if len(memory.forecast) and (np.abs(memory.forecast) > self._blueprint.spread + 1e-9).any():
            found += ("a measured disturbance was beyond its bound",)
        return found

    def _infer(self, memory: Memory, surprise: Array, start: Array) -> Array:
        """Note the disturbances that a surprise gives away. Returns what they leave of it."""
        inference = self._inference
        mean = 0.0 if memory.inferred is None else memory.inferred
        w = inference.cause @ surprise
        start[inference.newest] += w
        if memory.misread is None:
            memory.inferred = mean + _LOAD_GAIN * (w - mean)
        else:
            memory.misread = inference.after_sample(memory.misread)
        return surprise - inference.effect @ w

    def _estimate(self, memory: Memory, surprise: Array, most: Array) -> None:
        stages = []
        for last in (*(memory.smoothed or [memory.load] * self._stages), memory.load):
            stages.append(surprise := last + _LOAD_GAIN * np.clip(surprise - last, -most, most))
        memory.smoothed = tuple(stages[:-1])
        memory.load = surprise

    def _raise_guard(self, memory: Memory, sharp: Outlook) -> None:
        rest = memory.ending, memory.policy, self._blueprint.horizon + 1
        blurred, usual = (
            self._optimiser.tube(outlook, *rest)[1][1] for outlook in (memory.outlook, sharp)
        )
        with np.errstate(invalid="ignore"):
            guard = np.clip(np.nan_to_num(blurred - usual), 0.0, 0.2).max(axis=0)
        memory.guard = guard if memory.guard is None else np.maximum(0.98 * memory.guard, guard)
        memory.last_loss = memory.k
