"""One thread at a time in Pyomo and PICOS, which keep state of their own between calls."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Iterator

from pyomo.common.gc_manager import PauseGC

_LOCK = threading.RLock()


@contextlib.contextmanager
def modelling() -> Iterator[None]:
    """Hold this while building, reading or writing a model. It nests, and serves as a decorator.

    It also pauses the garbage collector, which would scan a growing model again and again.
    """
    with _LOCK, PauseGC():
        yield
