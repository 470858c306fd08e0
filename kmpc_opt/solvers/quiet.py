"""Keep what solvers print, from Python or from C, off standard output."""

from __future__ import annotations

import contextlib
import ctypes
import io
import logging
import os
import sys
from collections.abc import Iterator
from pathlib import Path


@contextlib.contextmanager
def silenced() -> Iterator[None]:
    """Discard standard output and Pyomo's log."""
    logger = logging.getLogger("pyomo")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        with (
            Path(os.devnull).open("w") as sink,
            _descriptor_one_as(sink.fileno()),
            contextlib.redirect_stdout(sink),
            contextlib.redirect_stderr(io.StringIO()),
        ):
            yield
    finally:
        logger.setLevel(level)


@contextlib.contextmanager
def to_standard_error() -> Iterator[None]:
    """Send standard output to standard error: for a log that the user's options asked for."""
    with _descriptor_one_as(2), contextlib.redirect_stdout(sys.stderr):
        yield


@contextlib.contextmanager
def _descriptor_one_as(target: int) -> Iterator[None]:
    _flush()
    saved = os.dup(1)
    os.dup2(target, 1)
    try:
        yield
    finally:
        _flush()
        os.dup2(saved, 1)
        os.close(saved)


def _flush() -> None:
    sys.stdout.flush()
    _C_LIBRARY.fflush(None)


_C_LIBRARY = ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
