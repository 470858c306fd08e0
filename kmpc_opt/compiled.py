"""Loops as machine code. Numba compiles each on first use, and keeps it on disk if it can."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import importlib
import pickle
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, serialize
from numba.core.dispatcher import Dispatcher

from kmpc_opt.progress import log

OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "fastmath": {"reassoc", "contract"},  # Sums vectorise. NaN and infinity keep their meaning.
    "no_cfunc_wrapper": True,
    "_nrt": False,  # Nothing here allocates, so no references are counted.
}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It cannot allocate, so it is given its workspace."""
    compiled = numba.njit(function, nogil=True, **OPTIONS)
    keep_on_disk(compiled, function)
    return compiled


def keep_on_disk(compiled: Any, function: Callable[..., Any]) -> None:
    """Cache the machine code of one of our own functions."""
    # Numba's cache goes by this name, and would not notice that another file's routine changed.
    digest = _digest(Path(function.__code__.co_filename).parent)
    function.__qualname__ = f"{function.__name__}_{digest}"
    _use_checked_cache(compiled, function)


def routine(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls."""
    options: dict[str, Any] = {**OPTIONS, "no_cpython_wrapper": True}
    return numba.njit(function, **options)


def section(function: Callable[..., Any]) -> Any:
    """A routine that has one caller, and is compiled as a part of that.

    Numba optimises a routine again for each one above it, so a deep chain of calls compiles slowly.
    """
    return numba.njit(function, inline="always", **OPTIONS)


@functools.cache
def check_caches_of(package: str) -> None:
    """Make a library that uses Numba survive a damaged cache, as our own kernels do."""
    importlib.import_module(package)
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == package:
            for value in vars(module).values():
                if isinstance(value, Dispatcher) and value.stats.cache_path is not None:
                    _use_checked_cache(value, value.py_func)


def _use_checked_cache(compiled: Any, function: Callable[..., Any]) -> None:
    with contextlib.suppress(RuntimeError):  # Numba found no folder that it can write to.
        compiled._cache = _CheckedCache(function)


class _CheckedEntries(caching.CompileResultCacheImpl):
    """Stores machine code with a checksum, since running damaged code would crash Python."""

    def get_filename_base(self, fullname: str, abiflags: str) -> str:
        # Other programs that use the same library must not find files in this format.
        return "checked-" + super().get_filename_base(fullname, abiflags)

    def reduce(self, cres: Any) -> tuple[bytes, bytes]:
        code = serialize.dumps(super().reduce(cres))
        return hashlib.sha256(code).digest(), code

    def rebuild(self, target_context: Any, payload: tuple[bytes, bytes]) -> Any:
        checksum, code = payload
        if hashlib.sha256(code).digest() != checksum:
            raise ValueError("the cached code does not match its checksum")
        return super().rebuild(target_context, pickle.loads(code))


class _CheckedCache(caching.FunctionCache):
    """A cache whose failures cost only the time to compile again."""

    _impl_class = _CheckedEntries

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        found = None
        try:
            found = super().load_overload(sig, target_context)
        except Exception:  # Unpickling a damaged file can raise nearly anything.
            with contextlib.suppress(OSError):
                self.flush()
        if found is None:
            log.info("Compiling a loop, which is done once for an installation")
        return found

    def save_overload(self, sig: Any, data: Any) -> None:
        # The disk may be full, or a damaged index may be one that we could not replace.
        with contextlib.suppress(Exception):
            super().save_overload(sig, data)


@functools.cache
def _digest(folder: Path) -> str:
    """A hash of what all kernels share, and of the folder where one's own routines live."""
    shared = Path(__file__), Path(__file__).with_name("closures.py")
    sources = (path.read_bytes() for path in (*shared, *sorted(folder.glob("*.py"))))
    return hashlib.sha256(b"".join(sources)).hexdigest()[:8]
