"""Loops as machine code. Numba compiles each on first use, and keeps it on disk if it can."""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba

_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "fastmath": {"reassoc", "contract"},  # Sums vectorise. NaN and infinity keep their meaning.
    "no_cfunc_wrapper": True,
    "_nrt": False,  # Nothing here allocates, so no references are counted.
}


def kernel(function: Callable[..., Any]) -> Any:
    """A function that Python calls. It is handed all the room that it needs."""
    # Numba's cache goes by this name, and would not notice that another file's routine changed.
    function.__qualname__ += "_" + _digest(Path(function.__code__.co_filename).parent)
    try:
        return numba.njit(function, cache=True, nogil=True, **_OPTIONS)
    except RuntimeError:  # no folder for the cache can be written
        return numba.njit(function, nogil=True, **_OPTIONS)


def routine(function: Callable[..., Any]) -> Any:
    """One that only compiled code calls."""
    options: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
    return numba.njit(function, **options)


@functools.cache
def _digest(folder: Path) -> str:
    """Of this file, and of those in the folder that hold routines."""
    sources = (path.read_bytes() for path in (Path(__file__), *sorted(folder.glob("*.py"))))
    return hashlib.sha256(b"".join(text for text in sources if b"routine" in text)).hexdigest()[:8]
