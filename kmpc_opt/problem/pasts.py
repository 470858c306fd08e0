"""The past states and inputs that a callable plant is given, which hold only declared delays."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from kmpc_opt.arrays import Array

_KEYS = {"x": "model.state_delays", "u": "model.input_delay"}
_NUDGE = 0.01
"""A probe moves a row by this share of its size and by this much more, so that zeros move too."""


class UndeclaredDelayError(Exception):
    """The plant read the row ``index`` of x or u, which is none of its ``lags``."""

    def __init__(self, letter: str, index: int, lags: tuple[int, ...]) -> None:
        declared = ", ".join(f"{letter}[{-lag}]" for lag in lags)
        mend = (
            f"Declare the delay {-index} in {_KEYS[letter]}"
            if index <= 0
            else f"A delay of {index} is {letter}[-{index}], and entry {index} of the present is "
            f"{letter}[0, {index}]"
        )
        super().__init__(
            f"the plant reads {letter}[{index}], and {_KEYS[letter]} gives only {declared}. {mend}."
        )


class Past(np.ndarray):
    """Row 0 is now, and row -j is j steps ago. Arrays made from it are ordinary ones."""

    letter = ""
    lags: tuple[int, ...] = ()

    def __getitem__(self, key: Any) -> Any:
        if self.lags:
            for index in _rows(key[0] if isinstance(key, tuple) and key else key, len(self)):
                if -index not in self.lags:
                    raise UndeclaredDelayError(self.letter, index, self.lags)
        return np.asarray(self)[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(np.asarray(self))


def pasts(values: Array, lags: tuple[int, ...], letter: str) -> Iterator[Past]:
    """One for each point of ``values``, which is (points, lags, signals)."""
    table = np.full((len(values), max(lags) + 1, values.shape[2]), np.nan)
    table[:, [-lag for lag in lags]] = values
    for rows in table:
        past = rows.view(Past)
        past.letter = letter
        past.lags = lags
        yield past


def probe(plant: Callable[..., Any], arguments: tuple[Any, ...], place: int) -> None:
    """Catch a plant that indexes a copy of its past, such as ``np.sin(x)[-1]``.

    The past at ``place`` is made so long that no index wraps round, and undeclared rows are moved.
    """
    past = arguments[place]
    lags = past.lags
    reach = len(past)
    values = np.asarray(past)[[-lag for lag in lags]]
    table = np.tile(values[0], (2 * reach + 2, 1))
    table[[-lag for lag in lags]] = values
    undeclared = [index for index in range(-reach, reach + 1) if -index not in lags]

    def outcome(rows: list[int]) -> bytes | None:
        moved = table.copy()
        moved[rows] += _NUDGE * (1 + abs(moved[rows]))
        try:
            with np.errstate(all="ignore"):
                following = plant(*arguments[:place], moved, *arguments[place + 1 :])
            return np.asarray(following, dtype=float).tobytes()
        except Exception:  # It needs a past of the declared length, so this tells nothing.
            return None

    plain = outcome([])
    # A plant that the farthest row moves takes its past as a whole, as a sum does.
    if plain is None or outcome(undeclared) == plain or outcome([reach + 1]) != plain:
        return
    for index in undeclared:
        if outcome([index]) != plain:
            raise UndeclaredDelayError(past.letter, index, lags)


def _rows(key: Any, length: int) -> Any:
    """The rows that an index asks for, as if the past had no end. The whole of it asks for none."""
    if isinstance(key, int | np.integer):
        return (key,)
    if isinstance(key, slice):
        start = key.start
        stop = key.stop
        step = key.step or 1
        if start is None and stop is None:
            return ()
        if start is None:
            start = 0 if step > 0 else -1
        if stop is None and (start < 0) == (step > 0):
            stop = 0 if step > 0 else -1
        if stop is None or ((start < 0) != (stop < 0) and stop not in (0, -1)):
            stop = length + 1 if step > 0 else -length - 1
        return range(start, stop, step) or (start, stop)
    rows = np.asarray(key)
    return rows.ravel().tolist() if rows.dtype.kind in "iu" else ()
