"""Large procedures that kernels call by address, on arguments that were bound beforehand.

A kernel that called one directly would hold a copy of it, and be compiled again for each kind of
argument. Python would also pass some sixty arrays at every call. Here a kernel gets just a
*handle*: one array with the procedures' addresses, and after those their arguments.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.core.ccallback import CFunc
from numba.extending import intrinsic

from kmpc_opt.compiled import OPTIONS, keep_on_disk, kernel, routine

Procedure = Callable[[Any], None]
"""A plain function that Numba can compile. It gets a pointer to the tuple of its arguments."""

_intrinsic: Any = intrinsic
"""Numba supplies the first argument of such a function, which its own types do not say."""

_ADDRESSES = 2
_ARGUMENT_WORDS = 1024
"""The room for the arguments. An array takes up to thirteen words of it."""


class Closure:
    """Its ``handle`` may be used for as long as this object lives, which keeps the arrays alive.

    With no procedures, a call does nothing.
    """

    def __init__(
        self, procedures: Sequence[Procedure] = (), arguments: tuple[Any, ...] = ()
    ) -> None:
        assert len(procedures) <= _ADDRESSES
        self.arguments = arguments
        self.handle = np.zeros(_ADDRESSES + _ARGUMENT_WORDS * bool(procedures), dtype=np.int64)
        if not procedures:
            return
        _park(self.handle, arguments)
        # Finding the arguments' type takes long, and that call has just done it.
        known = _park.signatures
        kind = known[0][1] if len(known) == 1 else numba.typeof(arguments)
        for number, procedure in enumerate(procedures):
            self.handle[number] = _compiled(procedure, kind).address


@routine
def call(handle: np.ndarray, procedure: int) -> None:
    """Run the closure's procedure of that number."""
    if handle[procedure] != 0:
        _call_at(handle[procedure], handle[_ADDRESSES:].ctypes.data)


@functools.cache
def _compiled(procedure: Procedure, kind: Any) -> Any:
    options = {key: value for key, value in OPTIONS.items() if key != "no_cfunc_wrapper"}
    compiled = CFunc(procedure, ((numba.types.CPointer(kind),), numba.none), {}, options)
    keep_on_disk(compiled, procedure)
    compiled.compile()
    return compiled


@_intrinsic
def _call_at(_: Any, address: Any, argument: Any) -> Any:
    """Call the C function at that address with one pointer."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pointer = ir.IntType(8).as_pointer()
        function = builder.inttoptr(values[0], ir.FunctionType(pointer, [pointer]).as_pointer())
        builder.call(function, [builder.inttoptr(values[1], pointer)])
        return context.get_dummy_value()

    return numba.none(address, argument), generate


@_intrinsic
def _store_at(_: Any, address: Any, value: Any) -> Any:
    """Write a value as Numba keeps it in memory."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        stored = context.get_data_type(value)
        if context.get_abi_sizeof(stored) > np.dtype(np.int64).itemsize * _ARGUMENT_WORDS:
            raise TypeError("the arguments of a closure do not fit its handle")
        context.pack_value(
            builder, value, values[1], builder.inttoptr(values[0], stored.as_pointer())
        )
        return context.get_dummy_value()

    return numba.none(address, value), generate


@kernel
def _park(handle: np.ndarray, arguments: Any) -> None:
    _store_at(handle[_ADDRESSES:].ctypes.data, arguments)
