"""Loops as machine code. Numba compiles each on first use, and keeps it on disk if it can."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numba

# Sums may be reordered, so that they vectorise. NaN and infinity keep their meaning.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"reassoc", "contract"}}


def kernel(function: Callable[..., Any]) -> Any:
    """A function that Python calls."""
    try:
        return numba.njit(function, cache=True, nogil=True, no_cfunc_wrapper=True, **_OPTIONS)
    except RuntimeError:  # no folder for the cache can be written
        return numba.njit(function, nogil=True, no_cfunc_wrapper=True, **_OPTIONS)


def routine(function: Callable[..., Any]) -> Any:
    """One that only compiled code calls. It allocates nothing, so it counts no references."""
    wrappers = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return numba.njit(function, _nrt=False, **wrappers, **_OPTIONS)
