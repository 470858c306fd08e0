"""Progress goes to the ``kmpc_opt`` logger, which is silent unless the caller listens.

Long work also draws a bar, where one is asked for and standard error is a terminal.
"""

from __future__ import annotations

import contextlib
import logging
import sys
from collections.abc import Callable, Iterator, Sequence
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")

_BARS = ContextVar("bars", default=False)
_MUTED = ContextVar("muted", default=False)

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
