"""Stand-ins for numbers that write down what is done to them, and functions that take those."""

from __future__ import annotations

import builtins
import contextlib
import functools
import math
import types
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np

from kmpc_opt.expressions.graph import FUNCTIONS, OPERATIONS, Graph

_OPERATORS = {
    "add": "add",
    "sub": "sub",
    "mul": "mul",
    "truediv": "div",
    "mod": "mod",
    "pow": "pow",
}
_ALIASES = {
    **{"arcsin": "asin", "arccos": "acos", "arctan": "atan", "arctan2": "atan2"},
    **{"absolute": "abs", "fabs": "abs", "negative": "neg", "power": "pow", "remainder": "mod"},
    **{"subtract": "sub", "multiply": "mul", "divide": "div"},
    **{"minimum": "min", "maximum": "max", "fmin": "min", "fmax": "max"},
}
_LIBRARIES = ("numpy", "scipy", "pandas")


class Symbol:
    """A step of a graph. It has no value, so a branch on it raises TypeError."""

    def __init__(self, graph: Graph, place: int) -> None:
        self.graph = graph
        self.place = place

    def __array_ufunc__(self, ufunc: Any, method: str, *arguments: Any, **options: Any) -> Any:
        if method != "__call__" or options or ufunc.__name__ not in _ELEMENTWISE:
            return NotImplemented
        return _ELEMENTWISE[ufunc.__name__](*arguments)

    def __pos__(self) -> Symbol:
        return self

    def _no_value(self, *other: object) -> NoReturn:
        raise TypeError("a symbol has no value")

    __bool__ = __eq__ = __ne__ = _no_value


def place_of(graph: Graph, value: Any) -> int:
    return value.place if isinstance(value, Symbol) else graph.number(value)


def _apply(operation: str, *arguments: Any) -> Any:
    """To numbers, symbols, or each entry of arrays."""
    if any(isinstance(item, np.ndarray | list | tuple) for item in arguments):
        each = np.frompyfunc(functools.partial(_apply, operation), len(arguments), 1)
        return each(*(np.array(item, dtype=object) for item in arguments))
    graph = next((item.graph for item in arguments if isinstance(item, Symbol)), None)
    if graph is None:
        return OPERATIONS[operation](*arguments)
    return Symbol(graph, graph.apply(operation, *(place_of(graph, item) for item in arguments)))


_ELEMENTWISE: dict[str, Callable[..., Any]] = {
    **{name: functools.partial(_apply, name) for name in OPERATIONS},
    **{alias: functools.partial(_apply, name) for alias, name in _ALIASES.items()},
    "square": lambda a: _apply("pow", a, 2),
    "log1p": lambda a: _apply("log", _apply("add", a, 1)),
    "expm1": lambda a: _apply("sub", _apply("exp", a), 1),
    "clip": lambda a, low, high: _apply("min", _apply("max", a, low), high),
}


def _method(operation: str, swapped: bool = False) -> Callable[..., Any]:
    return lambda *arguments: _ELEMENTWISE[operation](*arguments[:: -1 if swapped else 1])


for _name in (*FUNCTIONS, *_ALIASES, "hypot"):  # NumPy calls these on an array of objects.
    setattr(Symbol, _name, _method(_name))
for _name, _operation in {**_OPERATORS, "neg": "neg", "abs": "abs", "floor": "floor"}.items():
    setattr(Symbol, f"__{_name}__", _method(_operation))
for _name, _operation in _OPERATORS.items():
    setattr(Symbol, f"__r{_name}__", _method(_operation, swapped=True))


def _extreme(name: str) -> Callable[..., Any]:
    def extreme(*values: Any) -> Any:
        values = tuple(values if values[1:] else values[0])
        if any(isinstance(value, Symbol) for value in values):
            return functools.reduce(_ELEMENTWISE[name], values)
        return getattr(builtins, name)(values)

    return extreme


def _of_objects(make: Callable[..., Any]) -> Callable[..., Any]:
    def made(content: Any, dtype: Any = None) -> Any:
        with contextlib.suppress(TypeError):
            if make not in (np.zeros, np.ones):
                return make(content, dtype=dtype)
        return make(content, dtype=object)

    return made


class _Module:
    def __init__(self, module: types.ModuleType) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        return for_symbols(getattr(self._module, name))


_STAND_INS: dict[int, Any] = {
    **{
        id(getattr(module, name)): function
        for name, function in _ELEMENTWISE.items()
        for module in (math, np)
        if hasattr(module, name) and name not in ("min", "max") and name != "remainder"
    },
    **{id(make): _of_objects(make) for make in (np.array, np.asarray, np.zeros, np.ones)},
    id(np.empty): _of_objects(np.zeros),
    id(math): _Module(math),
    id(np): _Module(np),
}
_BUILTINS = vars(builtins) | {
    "min": _extreme("min"),
    "max": _extreme("max"),
    "float": lambda value: value if isinstance(value, Symbol) else float(value),
}


def for_symbols(value: Any, seen: tuple[Any, ...] = ()) -> Any:
    """A copy of a function in which ``math``, ``min`` and the like take symbols. It stays as is."""
    if id(value) in _STAND_INS:
        return _STAND_INS[id(value)]
    if isinstance(value, types.MethodType):
        return types.MethodType(for_symbols(value.__func__, seen), value.__self__)
    if isinstance(value, functools.partial):
        return functools.partial(for_symbols(value.func, seen), *value.args, **value.keywords)
    if not isinstance(value, types.FunctionType) or value in seen:
        return value
    if (value.__module__ or "").partition(".")[0] in _LIBRARIES:
        return value
    seen = (*seen, value)
    known = value.__globals__
    names = {name: for_symbols(known[name], seen) for name in _names(value.__code__) & known.keys()}
    cells = [types.CellType(for_symbols(c.cell_contents, seen)) for c in value.__closure__ or ()]
    scope = known | names | {"__builtins__": _BUILTINS}
    copy = types.FunctionType(value.__code__, scope, None, value.__defaults__, tuple(cells))
    copy.__kwdefaults__ = value.__kwdefaults__
    return copy


def _names(code: types.CodeType) -> set[str]:
    inner = (_names(item) for item in code.co_consts if isinstance(item, types.CodeType))
    return set(code.co_names).union(*inner)
