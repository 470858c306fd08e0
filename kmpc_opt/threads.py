"""Keeps the linear algebra to one thread, for callers that may run in several of their own."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Iterator

from threadpoolctl import threadpool_limits

_LOCK = threading.Lock()
_limits: list[threadpool_limits] = []
_callers = 0


@contextlib.contextmanager
def one_thread() -> Iterator[None]:
    """The limit belongs to the whole process, so the last caller to leave lifts it."""
    global _callers
    with _LOCK:
        if not _callers:
            _limits.append(threadpool_limits(1))
        _callers += 1
    try:
        yield
    finally:
        with _LOCK:
            _callers -= 1
            if not _callers:
                _limits.pop().restore_original_limits()
