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
from numba.core import caching, cgutils, serialize
from numba.core.dispatcher import Dispatcher
from numba.extending import intrinsic

_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "fastmath": {"reassoc", "contract"},  # Sums vectorise. NaN and infinity keep their meaning.
    "no_cfunc_wrapper": True,
    "_nrt": False,  # Nothing here allocates, so no references are counted.
}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It cannot allocate, so it is given its workspace."""
    # Numba's cache goes by this name, and would not notice that another file's routine changed.
    function.__qualname__ += "_" + _digest(Path(function.__code__.co_filename).parent)
    compiled = numba.njit(function, nogil=True, **_OPTIONS)
    _use_checked_cache(compiled)
    return compiled


def routine(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls."""
    options: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}
    return numba.njit(function, **options)


def section(function: Callable[..., Any]) -> Any:
    """A routine that has one caller, and is compiled as a part of that.

    Numba optimises a routine again for each one above it, so a deep chain of calls compiles slowly.
    """
    return numba.njit(function, inline="always", **_OPTIONS)


def address_of(compiled: Any, *arguments: Any) -> int:
    """Where the machine code lies of a kernel that returns nothing, for arguments like these."""
    kinds = tuple(map(numba.typeof, arguments))
    compiled.compile(kinds)
    result = compiled.overloads[kinds]
    return int(result.library.get_pointer_to_function(result.fndesc.llvm_func_name))


@intrinsic
def call_at(_: Any, address: Any, *arguments: Any) -> Any:
    """In compiled code, call the kernel that ``address_of`` found for the same types.

    A large kernel is then compiled once, and not again as a part of each kernel that calls it.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kinds = signature.args[1].types
        function_type = context.call_conv.get_function_type(numba.none, kinds)
        function = builder.inttoptr(values[0], function_type.as_pointer())
        unpacked = cgutils.unpack_tuple(builder, values[1])
        context.call_conv.call_function(builder, function, numba.none, kinds, unpacked)
        return context.get_dummy_value()

    return numba.none(address, numba.types.StarArgTuple.from_types(arguments)), generate


@functools.cache
def check_caches_of(package: str) -> None:
    """Make a library that uses Numba survive a damaged cache, as our own kernels do."""
    importlib.import_module(package)
    for name, module in list(sys.modules.items()):
        if name.partition(".")[0] == package:
            for value in vars(module).values():
                if isinstance(value, Dispatcher) and value.stats.cache_path is not None:
                    _use_checked_cache(value)


def _use_checked_cache(compiled: Any) -> None:
    with contextlib.suppress(RuntimeError):  # Numba found no folder that it can write to.
        compiled._cache = _CheckedCache(compiled.py_func)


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
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # Unpickling a damaged file can raise nearly anything.
            with contextlib.suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        # The disk may be full, or a damaged index may be one that we could not replace.
        with contextlib.suppress(Exception):
            super().save_overload(sig, data)


@functools.cache
def _digest(folder: Path) -> str:
    """A hash of this file and of the folder's, where a kernel's routines and constants live."""
    sources = (path.read_bytes() for path in (Path(__file__), *sorted(folder.glob("*.py"))))
    return hashlib.sha256(b"".join(sources)).hexdigest()[:8]
