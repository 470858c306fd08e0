"""Loops as machine code. Numba compiles each on first use, and keeps it on disk if it can."""

from __future__ import annotations

from collections.abc import Callable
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
    try:
        return numba.njit(function, cache=True, nogil=True, **_OPTIONS)
    except RuntimeError:  # no folder for the cache can be written
        return numba.njit(function, nogil=True, **_OPTIONS)


def routine(function: Callable[..., Any]) -> Any:
    """One that only compiled code calls."""
    options: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
    return numba.njit(function, **options)
