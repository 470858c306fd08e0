"""Models with several lags of each signal, and a dead time for each path from input to state.

A state that is not measured shows in the history of those that are. For each pair of orders, the
one-step fit on the training stretch places the dead times and drops the idle terms. The error over
several held-out steps then chooses among these candidates.
"""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.koopman.evidence.excitation import least_movement
from kmpc_opt.koopman.evidence.trials import Trials
from kmpc_opt.koopman.fitting.edmd import Lags, Reads, least_squares, reading_all
from kmpc_opt.problem.plant import lags_of
from kmpc_opt.problem.schema import ModelSpec
from kmpc_opt.size_limits import MAX_STACKED

_MOST_STATE_LAGS = 4
"""With this many lags, a measured state can show three hidden ones."""
_MOST_INPUT_LAGS = 3
"""Enough for a dead time that is no whole number of steps, and for a zero."""
_STEPS_PER_UNKNOWN = 5
"""The fewest independent steps for each coefficient of a richer model."""
_PENALTY = 1.02
"""The factor on the error for one more term on every path, or four more steps of history."""

_Pairs = list[tuple[int, int]]


def richer_model(spec: ModelSpec, trials: Trials, plain: Lags) -> tuple[Lags, Reads] | None:
    """The best of them, if it clearly beats the model that reads all signals at ``plain``."""
    n = trials.n
    m = trials.training.u.shape[2]

    def penalised(reads: Reads) -> float:
        lags = _lags(reads)
        terms = sum(map(len, reads)) / (n * (n + m))
        return trials.error(lags, reads) * _PENALTY ** (terms + (max(lags[0]) + max(lags[1])) / 4)

    to_beat = penalised(reading_all(plain, n, m)) / trials.chance
    if to_beat < 1e-6:
        return None
    fitter = _Fitter(spec, trials, plain)
    orders = range(1, min(_MOST_STATE_LAGS, trials.longest + 1) + 1)
    histories = {plain[0]}
    if spec.state_delays == "auto":
        histories |= {tuple(range(order)) for order in orders}
    widths = orders[:_MOST_INPUT_LAGS] if spec.input_delay == "auto" else [1]
    candidates = (fitter.reads(history, width) for history in sorted(histories) for width in widths)
    scores = {reads: penalised(reads) for reads in dict.fromkeys(candidates)}
    for reads in sorted(scores, key=scores.__getitem__):
        if scores[reads] < to_beat and _supported(trials, reads):
            return _lags(reads), reads
    return None


def _lags(reads: Reads) -> Lags:
    pairs = {pair for row in reads for pair in row}
    n = len(reads)
    inputs = {lag for signal, lag in pairs if signal >= n}
    return lags_of(lag for signal, lag in pairs if signal < n), tuple(sorted(inputs))


def _supported(trials: Trials, reads: Reads) -> bool:
    """Whether the logs are long and lively enough for this model, and it is not too large."""
    windows = trials.training
    lags = _lags(reads)
    n = trials.n
    size = windows.s.shape[2]
    m = windows.u.shape[2]
    unknowns = size * len(lags[0]) + m * len(lags[1]) + windows.w.shape[2] + 1
    stacked = size * (max(lags[0]) + 1) + m * max(lags[1])
    if trials.count < _STEPS_PER_UNKNOWN * unknowns or stacked > MAX_STACKED:
        return False
    z = windows.regressors(windows.s[:, :, :n], lags, windows.now)
    return bool(least_movement(z, lags, reads, m)[1] * np.sqrt(trials.count) >= 1)


class _Fitter:
    """One-step fits of each state on any (signal, lag) pairs, from one table of products."""

    def __init__(self, spec: ModelSpec, trials: Trials, plain: Lags) -> None:
        windows = trials.training
        n = trials.n
        now = windows.now
        m = windows.u.shape[2]
        self.spec = spec
        self.trials = trials
        self.plain = plain
        self.inputs = range(n, n + m)
        signals = np.concatenate([windows.s[:, :, :n], windows.u], axis=2)
        table = np.hstack([signals[:, now::-1].reshape(len(signals), -1), windows.s[:, -1, :n]])
        others = np.hstack([windows.s[:, now, n:], windows.w[:, now], np.ones((len(table), 1))])
        table -= others @ least_squares(others, table).T
        table /= np.linalg.norm(table, axis=0) + 1e-300
        # The ridge keeps apart the columns of a log without noise.
        self.products = table.T @ table + 1e-12 * np.eye(table.shape[1])

    def reads(self, history: tuple[int, ...], width: int) -> Reads:
        n = self.trials.n
        states = [(i, lag) for lag in history for i in range(n)]
        rows = [self._thinned(i, states + self._placed(i, states, width)) for i in range(n)]
        read = {signal for row in rows for signal, _ in row}
        rows[0] += [(j, self.plain[1][0]) for j in self.inputs if j not in read]
        return tuple(tuple(sorted(row)) for row in rows)

    def _placed(self, state: int, states: _Pairs, width: int) -> _Pairs:
        """``width`` lags of each input, from the dead time that fits best beside the others."""
        if self.spec.input_delay != "auto":
            return [(j, lag) for j in self.inputs for lag in self.plain[1]]
        options = range(self.trials.longest + 2 - width)
        placed: dict[int, _Pairs] = {}
        for j in [*self.inputs] * min(2, len(self.inputs)):
            placed.pop(j, None)
            known = self._columns(sum(placed.values(), states))
            left = self._beside(
                known,
                [
                    *self._columns([(j, lag) for lag in range(options[-1] + width)]),
                    state - self.trials.n,
                ],
            )
            spans = [slice(first, first + width) for first in options]
            gains = [
                left[span, -1] @ np.linalg.solve(left[span, span], left[span, -1]) for span in spans
            ]
            first = int(np.argmax(gains))
            placed[j] = [(j, first + lag) for lag in range(width)]
        return [pair for pairs in placed.values() for pair in pairs]

    def _thinned(self, state: int, pairs: _Pairs) -> _Pairs:
        """Drops the weakest term while it explains no more than chance would."""
        n = self.trials.n
        count = max(self.trials.count, 2)
        free = [self.spec.state_delays == "auto", self.spec.input_delay == "auto"]
        optional = np.array([free[pair[0] >= n] and pair != (state, 0) for pair in pairs])
        kept = np.ones(len(pairs), dtype=bool)
        while (kept & optional).any():
            columns = np.array(self._columns(pairs))[kept]
            inverse = np.linalg.inv(self.products[np.ix_(columns, columns)])
            theta = inverse @ self.products[columns, state - n]
            left = max(1 - theta @ self.products[columns, state - n], 0) + 1e-9
            losses = np.where(optional[kept], theta**2 / np.diag(inverse), np.inf)
            if losses.min() > left * 2 * np.log(count) / count:
                break
            kept[np.flatnonzero(kept)[losses.argmin()]] = False
        return [pair for pair, keep in zip(pairs, kept, strict=True) if keep]

    def _columns(self, pairs: _Pairs) -> list[int]:
        return [lag * self.inputs.stop + signal for signal, lag in pairs]

    def _beside(self, known: list[int], wanted: list[int]) -> Array:
        """The products of what the ``known`` columns leave unexplained of the ``wanted`` ones."""
        G = self.products
        across = self.products[np.ix_(known, wanted)]
        explained = across.T @ np.linalg.solve(G[np.ix_(known, known)], across)
        return G[np.ix_(wanted, wanted)] - explained + 1e-10 * np.eye(len(wanted))
