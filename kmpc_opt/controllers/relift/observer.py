"""Moves the memory on by one step: the history, the load, and whether the certificate stands."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.contract import Request
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.ending import Ending
from kmpc_opt.controllers.relift.knowledge import Knowledge
from kmpc_opt.controllers.relift.memory import Memory
from kmpc_opt.controllers.relift.nominal import Policy
from kmpc_opt.controllers.relift.optimiser import Optimiser, Trial
from kmpc_opt.controllers.relift.targets import Reference
from kmpc_opt.controllers.relift.terms import expand, jacobian, new_point

_LOAD_GAIN = 0.2
"""The share of each step's surprise that joins the estimate of the load."""
_WARY = 40
"""Steps after a lost sample for which plans leave room for more."""


class Observer:
    def __init__(self, blueprint: ReliftBlueprint, optimiser: Optimiser, estimates: bool) -> None:
        self._blueprint, self._optimiser, self._estimates = blueprint, optimiser, estimates
        self._knowledge, self._frame = Knowledge(blueprint), blueprint.model.frame
        t, self._noise = blueprint.lowered.terms, blueprint.hazards.noise
        self._centre, self._unit = self._frame.centre[: t.n], self._frame.unit[: t.n]
        self._no_gain = np.zeros((1, t.m, t.size))
        self._newest = [s for s in range(t.own, t.seen) if t.source[s] >= t.size]
        self._kinds = t.source[self._newest] - t.size - t.m
        expand(t, point := new_point(t))
        self._own, self._effect = t.own, jacobian(t, point)[: t.n, t.source[self._newest]]
        self._cause = np.linalg.pinv(self._effect)

    def begin(self, states: Array, inputs: Array, request: Request, home: Ending) -> Memory:
        knowledge, frame, blueprint = self._knowledge, self._frame, self._blueprint
        forecast = knowledge.forecast(knowledge.no_forecast, request.signals)[0]
        outlook, expected = knowledge.outlook(
            knowledge.history(states, inputs), self._noise, 0, forecast
        )
        u = frame.scale_inputs(inputs[-1]) if len(inputs) else np.zeros(frame.m)
        course = Reference(np.zeros(frame.n), blueprint.held), home, home, home.steady
        return Memory(
            0,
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
        n, x, noise = len(self._unit), request.x, self._noise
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
            memory.foretold, memory.sound = memory.sound, False
            if not np.isfinite(tube[:, :n]).all():
                start[:n], blur[:n] = memory.outlook.start[:n], np.inf
            # The estimate follows the load, and its box still holds all that the tube did.
            start[:n] += memory.load
            blur[:n] += np.abs(memory.load)
        else:
            measured = (x - self._centre) / self._unit
            surprise, allowed = measured - start[:n], blur[:n] + noise[:n]
            memory.sound &= bool((np.abs(surprise) <= allowed + 1e-12).all())
            memory.foretold = memory.sound
            if self._newest and np.isfinite(surprise).all():
                surprise = self._infer(memory, surprise, start, blur)
            if self._estimates and not memory.lost and np.isfinite(surprise).all():
                # A kick is no load, so the estimate moves only so far at a time.
                most = np.fmax(2 * allowed, 0.01)
                memory.load = memory.load + _LOAD_GAIN * np.clip(
                    surprise - memory.load, -most, most
                )
            start[:n], blur[:n] = measured, noise[:n]
        memory.forecast, agrees = self._knowledge.forecast(memory.forecast, request.signals)
        memory.k, memory.lost, memory.sound = memory.k + 1, x is None, memory.sound and agrees
        memory.outlook, memory.expected = self._knowledge.outlook(
            start, blur, memory.k, memory.forecast
        )
        if memory.inferred is not None:
            memory.expected = memory.expected.copy()
            memory.expected[:, self._kinds] += memory.inferred
        memory.policy = memory.policy.shifted()
        if memory.lost:
            self._raise_guard(memory)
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
        if len(memory.forecast) and (np.abs(memory.forecast) > self._blueprint.spread + 1e-9).any():
            found += ("a measured disturbance was beyond its bound",)
        return found

    def _infer(self, memory: Memory, surprise: Array, start: Array, blur: Array) -> Array:
        """Note the disturbances that a surprise gives away. Returns what they leave of it."""
        w, mean = self._cause @ surprise, 0.0 if memory.inferred is None else memory.inferred
        start[self._newest] += w
        # After a lost sample it is known only to keep its bound.
        sharp = (memory.outlook.blur <= self._noise)[: self._own].all()
        blur[self._newest] = 0.0 if sharp else blur[self._newest] + np.abs(w)
        memory.inferred = mean + _LOAD_GAIN * (w - mean)
        return surprise - self._effect @ w

    def _raise_guard(self, memory: Memory) -> None:
        rest = memory.ending, memory.policy, self._blueprint.horizon + 1
        blurred, usual = (
            self._optimiser.tube(outlook, *rest)[1][1]
            for outlook in (memory.outlook, memory.outlook._replace(blur=self._noise))
        )
        with np.errstate(invalid="ignore"):
            guard = np.clip(np.nan_to_num(blurred - usual), 0.0, 0.2).max(axis=0)
        memory.guard = guard if memory.guard is None else np.maximum(0.98 * memory.guard, guard)
        memory.last_loss = memory.k
