"""A time limit for the work that only explains a failure.

None is ever set on a search that could give the design that was asked for. So whether a problem has
a design never depends on the speed of the machine, and only the amount of advice does.
"""

from __future__ import annotations

import contextlib
import math
import time
from collections.abc import Iterator
from contextvars import ContextVar

_DEADLINE = ContextVar("deadline", default=math.inf)
_COMPILING: list[float] = []


class OutOfTimeError(Exception):
    """The deadline has passed. It is no ``KmpcError``, so nothing takes it for a refusal."""


def now() -> float:
    """Seconds on a clock that stands still while loops are compiled, which happens only once."""
    return time.monotonic() - sum(_COMPILING)


def discount(seconds: float) -> None:
    """Note that this time has just gone into compiling."""
    _COMPILING.append(seconds)


@contextlib.contextmanager
def within(seconds: float) -> Iterator[None]:
    """In this block, ``check_deadline`` raises once that time has passed."""
    token = _DEADLINE.set(now() + seconds)
    try:
        yield
    finally:
        _DEADLINE.reset(token)


def has_passed() -> bool:
    return now() >= _DEADLINE.get()


def check_deadline() -> None:
    """To be called between the steps of a long search, where it is safe to abandon it."""
    if has_passed():
        raise OutOfTimeError
