"""Progress goes to the ``kmpc_opt`` logger, which is silent unless the caller listens.

Long work also draws a bar, where one is asked for and standard error is a terminal.
"""

from __future__ import annotations

import contextlib
import logging
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar, copy_context
from typing import TypeVar

T = TypeVar("T")

_BARS = ContextVar("bars", default=False)
_MUTED = ContextVar("muted", default=False)
_WATCHED = ContextVar("watched", default=False)

LONGEST_SILENCE = 8.0
"""Seconds. After this long with no line, a user starts to wonder whether the program has hung."""

log = logging.getLogger("kmpc_opt")
log.addHandler(logging.NullHandler())
log.addFilter(lambda record: record.levelno > logging.INFO or not _MUTED.get())


def bars(wanted: bool) -> contextlib.AbstractContextManager[None]:
    """Whether the work in this block, and in this thread, draws bars."""
    return _setting(_BARS, wanted)


def muted() -> contextlib.AbstractContextManager[None]:
    """The work in this block draws no bar, and logs only warnings."""
    return _setting(_MUTED, True)


@contextlib.contextmanager
def bar(label: str, unit: str, total: int | None = None) -> Iterator[Callable[[], object]]:
    """Yields the function that counts one unit of work."""
    if not _draws() or _MUTED.get():
        yield lambda: None
        return
    from tqdm import tqdm

    with tqdm(desc=label, unit=unit, total=total, leave=False, dynamic_ncols=True) as drawn:
        yield drawn.update


def counting(items: Sequence[T], label: str, unit: str) -> Iterator[T]:
    """The items, under a bar."""
    with bar(label, unit, len(items)) as advance:
        for item in items:
            yield item
            advance()


@contextlib.contextmanager
def signs_of_life(stage: str) -> Iterator[None]:
    """While this block is silent for long, its last line, or else ``stage``, is logged again.

    A thread does that, so it goes on during a single long call of a library.
    """
    if _WATCHED.get() or _MUTED.get() or not log.isEnabledFor(logging.INFO):
        yield
        return
    reminder = _Reminder(stage)
    log.addFilter(reminder.hear)
    try:
        # The thread needs this one's settings, to keep its lines clear of the bars.
        thread = threading.Thread(target=copy_context().run, args=(reminder.run,), daemon=True)
        thread.start()
        with _setting(_WATCHED, True):
            yield
    finally:
        reminder.stop()
        log.removeFilter(reminder.hear)


class _Reminder:
    """Repeats the last line of the thread that made it."""

    def __init__(self, stage: str) -> None:
        self._stage = stage
        self._worker = threading.get_ident()
        self._last_line_at = time.monotonic()
        self._stopped = threading.Event()
        self._speaking = threading.Lock()

    def hear(self, record: logging.LogRecord) -> bool:
        """A filter that lets every line pass."""
        if threading.get_ident() == self._worker and record.levelno == logging.INFO:
            self._stage = record.getMessage()
            self._last_line_at = time.monotonic()
        return True

    def run(self) -> None:
        while not self._stopped.wait(LONGEST_SILENCE - self._silence()):
            with self._speaking:
                if self._silence() >= LONGEST_SILENCE and not self._stopped.is_set():
                    self._last_line_at = time.monotonic()
                    log.info("%s (still at work)", self._stage)

    def stop(self) -> None:
        """No line is logged after this returns."""
        with self._speaking:
            self._stopped.set()

    def _silence(self) -> float:
        return time.monotonic() - self._last_line_at


def pacer() -> Callable[..., None]:
    """A function like ``log.info`` for a loop. It drops lines, so that a quick loop logs none."""
    last_line_at = time.monotonic()

    def report(message: str, *values: object) -> None:
        nonlocal last_line_at
        if time.monotonic() - last_line_at >= LONGEST_SILENCE / 2:
            last_line_at = time.monotonic()
            log.info(message, *values)

    return report


class LinesAboveBars(logging.StreamHandler):
    """Clears the bars before it writes a line, and then draws them again."""

    def emit(self, record: logging.LogRecord) -> None:
        if not _draws():
            return super().emit(record)
        from tqdm import tqdm

        with tqdm.external_write_mode(self.stream):
            return super().emit(record)


def _draws() -> bool:
    return _BARS.get() and sys.stderr is not None and sys.stderr.isatty()


@contextlib.contextmanager
def _setting(variable: ContextVar[bool], value: bool) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)
