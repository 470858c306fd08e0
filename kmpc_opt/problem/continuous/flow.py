"""The continuous plant itself, integrated by the method of steps with a dense history."""

from __future__ import annotations

import bisect
import itertools
import math
import threading
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.deadline import check_deadline
from kmpc_opt.problem.plant import PATH_POINTS
from kmpc_opt.problem.rates import TIME, Rates, distinct_times

_EXPLICIT_STEPS = 40
_SWITCHING_STEPS = 800
_IMPLICIT_STEPS = 600
_FIXED_STEPS = 200
_SLIGHT = 1e-4
"""A step may outlast a delay if their product is below this. That delay then reads the chord."""
_PATH_TIMES = np.linspace(0, 1, PATH_POINTS + 1)
_LSODA = threading.Lock()
"""Older releases of SciPy's LSODA share their memory among threads."""


class Flow:
    """Runs side by side, a row each, whose states stood at ``x`` before the step ``first``.

    ``inputs`` holds the earlier inputs, oldest first, and the oldest has always stood.
    ``samples`` may hold x and the earlier states, newest first, with straight lines between them.
    With ``fenced``, the equations see no state farther from the region than half of its width.
    ``watch`` is given the path over each step, with a row for each time and the runs side by side.
    """

    def __init__(
        self,
        rates: Rates,
        x: Array,
        inputs: list[Array],
        first: Array | float = 0.0,
        *,
        tolerance: float = 1e-11,
        samples: Array | None = None,
        fenced: bool = False,
        watch: Callable[[Array], None] | None = None,
    ) -> None:
        self._watch = watch
        self._path = np.zeros((len(_PATH_TIMES), x.size) if watch else 0)
        self.x = x.copy()
        self._samples = x[None].copy() if samples is None else samples
        self._inputs = list(inputs)
        self._rates = rates
        self._first = first
        self._k = 0
        self._stiff = False
        self._fence = rates.region + np.outer([-0.5, 0.5], rates.width) if fenced else None
        size = np.minimum(rates.width, np.maximum(np.abs(rates.centre[: rates.n]), 1.0))
        self._tolerances = {"rtol": tolerance, "atol": tolerance * np.tile(size, len(x)) / 10}
        self._delays = rates.delays(rates.states)
        shortest = min(self._delays, default=1.0)
        self._longest_step = max(shortest, min(_SLIGHT / shortest, 1.0))
        self._time = 0.0
        # A jump in an input comes back as a kink, one state delay later.
        kinks = itertools.product(rates.delays(rates.inputs), self._delays)
        self._breaks = distinct_times([*rates.breaks, *(sum(pair) % 1 for pair in kinks)])
        self._reads = {
            delay: [(i, x) for i, x in enumerate(rates.states) if (x, delay) in rates.formulas.uses]
            for delay in (0, *self._delays)
        }
        self._ends: list[float] = []
        self._paths: list[tuple[int, Callable[[float], Array]]] = []

    def step(self, u: Array, w: Array) -> Array:
        """The states one step on, with u and w held."""
        self._inputs.append(u)
        self._time = 0.0
        with np.errstate(all="ignore"):
            for start, end in itertools.pairwise(self._breaks):
                self._cross(self._derivative(start, end, w), end)
        self._k += 1
        if self._watch:
            self._watch(self._path.copy())
        forgotten = bisect.bisect_left(self._ends, self._k - max(self._delays, default=0) - 1)
        del self._ends[:forgotten], self._paths[:forgotten]
        return self.x.copy()

    def _earlier(self, time: float, middle: float) -> Array:
        """At a time from this step's start. A jump there is seen from the side of ``middle``."""
        near = self._k + time + 1e-7 * (middle - time)
        if near <= 0 or not self._paths:
            back = min(max(-self._k - time, 0.0), len(self._samples) - 1.0)
            newer, older = self._samples[[math.floor(back), math.ceil(back)]]
            return newer + back % 1 * (older - newer)
        k, path = self._paths[min(bisect.bisect_left(self._ends, near), len(self._ends) - 1)]
        return path(self._k - k + time).reshape(self.x.shape)

    def _derivative(self, start: float, end: float, w: Array) -> Callable[[float, Array], Array]:
        rates = self._rates
        middle = (start + end) / 2
        values: dict[Any, Any] = {(name, 0): w[:, i] for i, name in enumerate(rates.disturbances)}
        for delay in (0, *rates.delays(rates.inputs)):
            u = self._inputs[max(len(self._inputs) - 1 + math.floor(middle - delay), 0)]
            values |= {(name, delay): u[:, i] for i, name in enumerate(rates.inputs)}

        def within(box: Array | None, time: float, y: Array) -> Array:
            values[TIME] = np.float64(self._k + time) + self._first
            for delay, reads in self._reads.items():
                if not delay:
                    x = y
                elif time - delay > self._time:
                    x = y + (self.x - y) * delay / (time - self._time)
                else:
                    x = self._earlier(time - delay, middle - delay)
                x = x if box is None else np.minimum(np.maximum(x, box[0]), box[1])
                for i, name in reads:
                    values[name, delay] = x[:, i]
            return rates(values, len(y))

        def derivative(time: float, y: Array) -> Array:
            y = y.reshape(self.x.shape)
            found = within(self._fence, time, y)
            if not math.isfinite(found.sum()):  # A plant need be finite only inside its region.
                found = np.where(np.isnan(found), within(rates.region, time, y), found)
                found = found if self._fence is None else np.where(np.isfinite(found), found, 0.0)
            return found.ravel()

        return derivative

    def _cross(self, derivative: Callable[[float, Array], Array], end: float) -> None:
        """An explicit method goes first, and stiff ones take over once that has been slow.

        Where none gets on, as when a sign() chatters, fixed steps finish the stretch.
        """
        from scipy.integrate import DOP853, LSODA, RK23, Radau
        from scipy.sparse import identity, kron

        def follow(method: Any, most: int, **options: Any) -> None:
            if not np.isfinite(derivative(self._time, self.x.ravel())).all():
                return
            options = {"max_step": self._longest_step, **self._tolerances, **options}
            solver = method(derivative, self._time, self.x.flatten(), end, **options)
            for _ in range(most + math.ceil(1 / self._longest_step)):
                check_deadline()
                if solver.status != "running" or solver.step() is not None:
                    break
                if self._delays or self._watch:
                    self._keep(solver.dense_output(), solver.t)
                self._time, self.x = solver.t, solver.y.reshape(self.x.shape).copy()

        if not self._stiff:
            follow(DOP853, _EXPLICIT_STEPS, first_step=min(end - self._time, self._longest_step))
        if self._time < end:
            self._stiff = True
            band = dict.fromkeys(("lband", "uband"), self._rates.n - 1) if len(self.x) > 1 else {}
            with _LSODA, warnings.catch_warnings():
                warnings.simplefilter("ignore")
                follow(LSODA, _SWITCHING_STEPS, **band)
        if self._time < end and self._is_stiff(derivative):
            blocks = kron(identity(len(self.x)), np.ones((self._rates.n,) * 2))
            follow(Radau, _IMPLICIT_STEPS, jac_sparsity=blocks if len(self.x) > 1 else None)
        if self._time < end:
            self._stiff = False
            size = (end - self._time) / _FIXED_STEPS
            follow(RK23, 2 * _FIXED_STEPS, first_step=size, max_step=size, atol=1e100)
        if self._time < end:
            self._time, self.x = end, np.full_like(self.x, np.nan)

    def _keep(self, piece: Callable[[Any], Array], end: float) -> None:
        """Note the integrator's own interpolant, from the present time to ``end``."""
        if self._delays:
            self._paths.append((self._k, piece))
            self._ends.append(self._k + end)
        if self._watch and (crossed := (self._time <= _PATH_TIMES) & (end >= _PATH_TIMES)).any():
            self._path[crossed] = piece(_PATH_TIMES[crossed]).T

    def _is_stiff(self, derivative: Callable[[float, Array], Array]) -> bool:
        """Whether some mode is too fast for the fixed steps, on a scale that hides a jump."""
        now = derivative(self._time, self.x.ravel())
        width = self._rates.width
        for move in np.diag(width / 100):
            change = (derivative(self._time, (self.x + move).ravel()) - now).reshape(self.x.shape)
            if (np.abs(change) > _FIXED_STEPS * width / 100).any():
                return True
        return False
