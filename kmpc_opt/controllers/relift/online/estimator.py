"""Brings the memory up to date with a measurement: the history, its error bound, and the load."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.certificate import READING_TOLERANCE, Certificate, Doubt
from kmpc_opt.control.contract import Request
from kmpc_opt.controllers.relift.blueprint import ReliftBlueprint
from kmpc_opt.controllers.relift.online.bends import Bends
from kmpc_opt.controllers.relift.online.inference import Inference
from kmpc_opt.controllers.relift.online.memory import Memory
from kmpc_opt.controllers.relift.online.optimiser import Optimiser
from kmpc_opt.controllers.relift.online.preview import Previews
from kmpc_opt.controllers.relift.terminal.ingredients import TerminalIngredients
from kmpc_opt.controllers.relift.terminal.steady_targets import Reference
from kmpc_opt.runtime.rollout import Policy
from kmpc_opt.runtime.rounding import ROUNDING
from kmpc_opt.runtime.tube import InitialSet
from kmpc_opt.runtime.tuning import TUNING

_TUNING = TUNING.estimator


class Estimator:
    """It predicts by the last step's tube, and corrects by the reading."""

    def __init__(self, blueprint: ReliftBlueprint, optimiser: Optimiser, offset_free: bool) -> None:
        tape = blueprint.tape
        self._blueprint = blueprint
        self._optimiser = optimiser
        self._offset_free = offset_free
        self._frame = frame = blueprint.model.frame
        self._n = tape.n
        self._centre, self._unit = frame.centre[: tape.n], frame.unit[: tape.n]
        self._noise = blueprint.error_bounds.noise
        self._no_gain = np.zeros((1, tape.m, tape.size))
        self._previews = Previews(blueprint)
        self._inference = Inference(blueprint)
        # Where disturbances are inferred, the tube ignores a lost sample's own error. That is wrong
        # if an output reads it, or if it is still in the history at the end of the horizon.
        has_outputs = not blueprint.outputs.is_rate.all()
        self._loss_matters = has_outputs or blueprint.model.system.tau > blueprint.horizon
        self._least_inferred_limit = (
            np.abs(self._inference.cause).sum(axis=1) * _TUNING.least_innovation_limit
        )
        self._is_one_sided = bool(blueprint.signal_centre.any())
        self._bends = Bends(blueprint)
        self._extra_lags = _load_lags(blueprint) - 1

    def begin(
        self,
        states: Array,
        inputs: Array,
        input_errors: Array,
        request: Request,
        setpoint: TerminalIngredients,
    ) -> Memory:
        """The memory of a first step, from rows in the user's units, oldest first."""
        frame = self._frame
        history = self._history(states, inputs)
        error = self._noise + (self._history(states, inputs + input_errors) - history)
        self._fill_time_terms(history, request.k)
        self._bends.begin(history, error, has_moved=request.has_history)
        preview = self._previews.read(request.signals)
        initial, expected = self._previews.initial_set(history, error, request.k, preview)
        held = np.zeros(len(self._blueprint.limited), dtype=bool)
        held[: len(self._blueprint.held)] = self._blueprint.held
        return Memory(
            policy=setpoint.policy(self._blueprint.horizon),
            u=frame.scale_inputs(inputs[-1]) if len(inputs) else np.zeros(frame.m),
            initial=initial,
            preview=preview,
            expected=expected,
            load=np.zeros(frame.n),
            reference=Reference(self._blueprint.stage_cost.aims, held),
            goal=setpoint,
            terminal=setpoint,
            target=setpoint.steady,
            aim=setpoint.steady,
        )

    def update(self, memory: Memory, request: Request, certificate: Certificate) -> None:
        """Move on by one step, and report what contradicts the last certificate."""
        history, error = self._predict(memory, request.applied)
        if request.x is None:
            self._go_without_reading(memory, history, error)
        else:
            self._correct(memory, history, error, request.x, certificate)
        if self._inference.is_used:
            error[self._inference.exact] = 0.0
        self._bends.keep_finite(history, error)
        memory.lost = request.x is None

        preview = self._previews.read(request.signals)
        if not self._previews.confirms(memory.preview, preview):
            certificate.void(Doubt.PREVIEW_CHANGED)
        memory.preview = preview
        initial, memory.expected = self._previews.initial_set(
            history, error, request.k, memory.preview
        )
        memory.initial = initial
        if memory.history_error is not None:
            memory.initial = self._inference.widened(initial, memory.history_error)
        if memory.inferred_mean is not None:
            memory.expected = memory.expected.copy()
            memory.expected[:, self._inference.disturbances] += memory.inferred_mean

        memory.policy = memory.policy.shifted()
        if memory.lost:
            self._raise_loss_margin(memory, initial._replace(error=self._noise))
            memory.last_loss = request.k
        elif request.k - memory.last_loss > _TUNING.wary_steps:
            memory.loss_margin = None

    def note_doubts(self, memory: Memory, tube: Array, certificate: Certificate) -> None:
        """Report what a certificate leaves open: it starts at the next stage, and trusts bounds."""
        uncovered = not certificate.covers_present
        if (
            certificate.holds
            and uncovered
            and tube.size
            and self._optimiser.outside_now(memory.terminal, tube, surely=False) is not None
        ):
            certificate.note(Doubt.MAYBE_OUTSIDE_LIMITS)
        if memory.history_error is not None and (self._loss_matters or (memory.lost and uncovered)):
            certificate.note(Doubt.LOSS_NOT_COVERED)
        if self._previews.beyond_bound(memory.preview):
            certificate.note(Doubt.SIGNAL_BEYOND_BOUND)

    def assume_inside_limits(self, memory: Memory) -> bool:
        """Cut the box about the readings down to the limits. Returns whether that changed it."""
        initial = memory.initial
        signals = self._blueprint.signal_of_slot[: len(self._noise)]
        is_state = signals < self._n
        state = np.where(is_state, signals, 0)
        low, high = initial.history - initial.error, initial.history + initial.error
        lower, upper = self._frame.lower[state], self._frame.upper[state]
        cut = is_state & ((low < lower) | (high > upper)) & (low <= upper) & (high >= lower)
        low, high = np.maximum(low, lower), np.minimum(high, upper)
        memory.initial = initial._replace(
            history=np.where(cut, (low + high) / 2, initial.history),
            error=np.where(cut, (high - low) / 2, initial.error),
        )
        return bool(cut.any())

    def assume_straight_past(self, memory: Memory) -> bool:
        """Take the path before the start to follow its chords. Returns whether that is a change."""
        initial = memory.initial
        error = initial.error.copy()
        self._bends.begin(initial.history, error, has_moved=False)
        memory.initial = initial._replace(error=error)
        return not np.array_equal(error, initial.error)

    def _fill_time_terms(self, history: Array, k: int) -> None:
        """Give the slots that hold terms in k their values at that step."""
        blueprint = self._blueprint
        terms = blueprint.lowered.time_terms
        first = len(self._frame.names) + len(blueprint.disturbance_bound)
        for slot, (signal, lag) in enumerate(blueprint.lowered.slots):
            if first <= signal < first + len(terms):
                history[slot] = terms(np.array([k - lag]))[0, signal - first]

    def _history(self, states: Array, inputs: Array) -> Array:
        """ξ from rows in the user's units. The oldest row stands in for any that are missing."""
        frame = self._frame
        tape = self._blueprint.tape
        x = frame.scale_states(states)[::-1]
        u = frame.scale_inputs(inputs)[::-1] if len(inputs) else np.zeros((1, frame.m))
        history = np.zeros(tape.size)
        for s, (i, lag) in enumerate(self._blueprint.lowered.slots[: tape.first_past_disturbance]):
            is_state = i < frame.n
            history[s] = (
                x[min(lag, len(x) - 1), i] if is_state else u[min(lag, len(u)) - 1, i - frame.n]
            )
        return history

    def _predict(self, memory: Memory, applied: Array | None) -> Array:
        """The centre and the radius of a box that holds the present history."""
        if applied is not None:
            memory.u = self._frame.scale_inputs(applied)
        tube = memory.next_tube
        if tube is None or applied is not None:
            open_loop = Policy(self._no_gain, memory.u[None])
            tube = self._optimiser.tube(memory.initial, memory.terminal, open_loop, 2)[:, 1]
        return tube[:, : len(self._noise)].copy()

    def _go_without_reading(self, memory: Memory, history: Array, error: Array) -> None:
        n = self._n
        if not (np.isfinite(history[:n]).all() and np.isfinite(error[:n]).all()):
            history[:n] = memory.initial.history[:n]
            error[:n] = np.inf
        # The estimate follows the load, and its box still holds all that the tube did.
        history[:n] += memory.load
        error[:n] += np.abs(memory.load)
        if self._inference.is_used:
            memory.history_error = self._inference.after_loss(memory.history_error)

    def _correct(
        self, memory: Memory, history: Array, error: Array, x: Array, certificate: Certificate
    ) -> None:
        """Put the reading in place of the prediction, and learn from their difference."""
        n = self._n
        reading = (x - self._centre) / self._unit
        innovation: Array = reading - history[:n]
        allowed = error[:n] + self._noise[:n]
        if not (np.abs(innovation) <= allowed + ROUNDING).all():
            certificate.void(Doubt.OFF_PREDICTION)
            if (np.abs(innovation) > allowed + READING_TOLERANCE).any():
                certificate.reading_outside_tube()
                self._bends.widen_newest(error, innovation)
        if self._inference.is_used and np.isfinite(innovation).all():
            innovation = self._infer(memory, innovation, history)
        if self._offset_free and not memory.lost and np.isfinite(innovation).all():
            self._estimate_load(memory, innovation + self._effect_of_centre(memory), allowed)
        history[:n] = reading
        error[:n] = self._noise[:n]

    def _effect_of_centre(self, memory: Memory) -> Array | float:
        """How far the tube's centre lies from the plan's, where a disturbance is one-sided."""
        if not self._is_one_sided:
            return 0.0
        open_loop = Policy(self._no_gain, memory.u[None])
        centred, planned = (
            self._optimiser.tube(initial, memory.terminal, open_loop, 2)[0, 1, : self._n]
            for initial in (memory.initial, memory.initial._replace(signals=memory.expected))
        )
        return np.nan_to_num(centred - planned)

    def _infer(self, memory: Memory, innovation: Array, history: Array) -> Array:
        """Record the disturbances that an innovation gives away. Returns what they leave of it."""
        inference = self._inference
        w = inference.cause @ innovation
        history[inference.newest] += w
        if memory.history_error is None:
            mean = 0 * w if memory.inferred_mean is None else memory.inferred_mean
            most = _TUNING.innovation_limit * inference.bound
            memory.inferred_mean = _lagged(mean, w, np.fmax(most, self._least_inferred_limit))
        else:
            memory.history_error = inference.after_sample(memory.history_error)
        return innovation - inference.effect @ w

    def _estimate_load(self, memory: Memory, innovation: Array, allowed: Array) -> None:
        """Pass the innovation through first-order lags, the last of which is the estimate.

        An innovation far outside the tube is a one-off event, so each lag moves only so far.
        """
        # After a wild reading the tube is wild too, so the limit has a ceiling of its own.
        most = np.clip(
            np.nan_to_num(_TUNING.innovation_limit * allowed),
            _TUNING.least_innovation_limit,
            np.fmax(
                _TUNING.innovation_limit * memory.terminal.settled[: self._n],
                _TUNING.least_innovation_limit,
            ),
        )
        lags = []
        signal = innovation
        for last in (*(memory.load_lags or [memory.load] * self._extra_lags), memory.load):
            signal = _lagged(last, signal, most)
            lags.append(signal)
        memory.load_lags = tuple(lags[:-1])
        memory.load = lags[-1]

    def _raise_loss_margin(self, memory: Memory, if_measured: InitialSet) -> None:
        """Remember how much wider this lost sample has made the tube."""
        stages = self._blueprint.horizon + 1
        with_loss, without = (
            self._optimiser.tube(initial, memory.terminal, memory.policy, stages)[1]
            for initial in (memory.initial, if_measured)
        )
        with np.errstate(invalid="ignore"):
            wider = np.nan_to_num(with_loss - without)
        margin = np.clip(wider, 0.0, _TUNING.most_loss_margin).max(axis=0)
        if memory.loss_margin is not None:
            margin = np.maximum(_TUNING.loss_margin_decay * memory.loss_margin, margin)
        memory.loss_margin = margin


def _lagged(last: Array, signal: Array, most: Array) -> Array:
    """One step of a first-order lag, whose input counts up to ``most`` away from its state.

    Towards zero it counts in full, so that a wrong estimate fades however large it is.
    """
    low, high = np.minimum(last - most, 0.0), np.maximum(last + most, 0.0)
    return last + _TUNING.load_gain * (np.clip(signal, low, high) - last)


def _load_lags(blueprint: ReliftBlueprint) -> int:
    """One lag for each slow pole of a noisy state.

    Each slow pole doubles a state's weights on its own past, and so the noise in its innovation.
    """
    own_weights = np.abs(blueprint.model.system.A.diagonal(0, 1, 2)).sum(axis=0)
    poles = np.log2(1 + own_weights[blueprint.noise > 0].max(initial=1.0))
    return min(int(poles + _TUNING.slow_pole_rounding), _TUNING.most_lags)
