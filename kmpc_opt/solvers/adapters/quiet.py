"""Keep what a solver prints off standard output, and leave what other threads print alone.

``sys.stdout`` belongs to the whole process. So while any thread is in one of these contexts, it is
a stand-in that passes each thread's text to that thread's own stream. The last to leave removes it.
"""

from __future__ import annotations

import contextlib
import ctypes
import io
import os
import sys
import threading
from collections import deque
from collections.abc import Iterator
from typing import Any

_C_LIBRARY = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
_UNUSABLE = (AttributeError, OSError, ValueError)  # A stream that is None, broken or closed.
_INSTALLING = threading.Lock()
_DESCRIPTOR = threading.RLock()
_THREAD = threading.local()
# print() does not own the stream that it writes to, so a stand-in must outlive its removal.
_RETIRED: deque[_Switch] = deque(maxlen=64)


class _Switch:
    """Stands in for ``stream``, for as long as it has ``users``."""

    def __init__(self, stream: Any) -> None:
        self.stream = stream
        self.users = 0

    def __getattr__(self, name: str) -> Any:
        return getattr(getattr(_THREAD, "target", None) or self.stream, name)

    def write(self, text: str) -> int:
        self._call("write", text)
        return len(text)

    def flush(self) -> None:
        self._call("flush")

    def _call(self, method: str, *arguments: str) -> None:
        if (target := getattr(_THREAD, "target", None)) is not None:
            with contextlib.suppress(*_UNUSABLE):
                getattr(target, method)(*arguments)
        elif self.stream is not None:
            with _DESCRIPTOR:
                getattr(self.stream, method)(*arguments)


def silenced() -> contextlib.AbstractContextManager[None]:
    """Discard what this thread writes to ``sys.stdout``."""
    return _routed(io.StringIO())


def to_standard_error() -> contextlib.AbstractContextManager[None]:
    """Send it to standard error instead: for a log that the user's options asked for."""
    return _routed(sys.stderr or io.StringIO())


@contextlib.contextmanager
def _routed(target: Any) -> Iterator[None]:
    with _INSTALLING:
        switch: Any = sys.stdout if isinstance(sys.stdout, _Switch) else _Switch(sys.stdout)
        switch.users += 1
        sys.stdout = switch
    before = getattr(_THREAD, "target", None)
    _THREAD.target = target
    try:
        yield
    finally:
        _THREAD.target = before
        with _INSTALLING:
            switch.users -= 1
            if not switch.users and sys.stdout is switch:
                sys.stdout = switch.stream
                _RETIRED.append(switch)


@contextlib.contextmanager
def printf_to_standard_error() -> Iterator[None]:
    """The same for a solver that prints from C. Other threads' ``print`` waits until it is over."""
    with to_standard_error(), _DESCRIPTOR, contextlib.ExitStack() as stack:
        _C_LIBRARY.fflush(None)
        with contextlib.suppress(OSError):  # A closed descriptor is left so.
            os.fstat(2)
            saved = os.dup(1)
            stack.callback(os.close, saved)
            stack.callback(os.dup2, saved, 1)
            stack.callback(_C_LIBRARY.fflush, None)
            os.dup2(2, 1)
        yield


@contextlib.contextmanager
def silenced_for_pyomo() -> Iterator[None]:
    """Pyomo's interfaces need both streams and descriptors, so lend it those that are missing."""
    with silenced(), contextlib.ExitStack() as stack:
        for descriptor in (1, 2):
            try:
                os.fstat(descriptor)
            except OSError:
                if (sink := os.open(os.devnull, os.O_WRONLY)) != descriptor:
                    os.dup2(sink, descriptor)
                    os.close(sink)
                stack.callback(os.close, descriptor)
        if sys.stderr is None or getattr(sys.stderr, "closed", False):
            stack.enter_context(contextlib.redirect_stderr(io.StringIO()))
        yield
