"""Arithmetic expressions from a problem file.

The text is parsed, never executed: each allowed form becomes a NumPy call, and every other form
is refused.
"""

from __future__ import annotations

import ast
import functools
import keyword
import operator
import re
import unicodedata
import warnings
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.problem.limits import MAX_DELAY, MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH

Values = Mapping[Any, Any]
"""Maps (name, steps ago) to a number or an array, and RANDOM to a generator."""

RANDOM = "random"

_UNARY = "sin cos tan sinh cosh tanh exp log log10 log2 sqrt abs sign floor ceil"
_FUNCTIONS: dict[str, tuple[Callable[..., Any], int | None]] = {
    **{name: (getattr(np, name), 1) for name in _UNARY.split()},
    **{name: (getattr(np, name), 1) for name in ("arcsin", "arccos", "arctan")},
    **{name: (getattr(np, name), 1) for name in ("asin", "acos", "atan")},
    "atan2": (np.arctan2, 2),
    "hypot": (np.hypot, 2),
    "pow": (np.power, 2),
    "clip": (np.clip, 3),
    "min": (lambda *values: functools.reduce(np.minimum, values), None),
    "max": (lambda *values: functools.reduce(np.maximum, values), None),
}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_CONSTANTS = {"pi": np.pi, "e": np.e}


@dataclass(frozen=True)
class Expression:
    """A checked expression. ``uses`` holds each (name, steps ago) that it reads."""

    uses: frozenset[tuple[str, int]]
    evaluate: Callable[[Values], Any]


def parse(
    text: str,
    where: str,
    names: Collection[str],
    *,
    delayed: Collection[str] = (),
    constants: Mapping[str, float] | None = None,
    random: bool = False,
) -> Expression:
    """Check ``text`` against the allowed forms. ``where`` starts every error message.

    >>> square = parse("-x[-2]^2 + 1", "plant.x", ["x"], delayed=["x"])
    >>> float(square.evaluate({("x", 2): 3.0}))
    -8.0
    """
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise InputError(
            f"{where}: the expression has {len(text)} characters; the limit is "
            f"{MAX_EXPRESSION_LENGTH}. Shorten it, or pass a callable from Python."
        )
    if "#" in text:
        raise InputError(f"{where}: '#' is not arithmetic. Put comments outside the quotes.")
    source = " ".join(text.replace("^", "**").replace("−", "-").replace("–", "-").split())
    for name in filter(keyword.iskeyword, [*names, *(constants or {})]):
        source = re.sub(rf"\b{name}\b", _as_parsed(name), source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = getattr(error, "msg", "it is nested too deeply")
        mend = "Check its brackets, and write each product with *."
        for name in (name for name in names if name in text and not name.isidentifier()):
            mend = f"Rename {name!r}: a name in an expression has only letters, digits and _."
        raise InputError(
            f"{where}: cannot read {text[:80]!r} as arithmetic ({reason}). {mend}"
        ) from None
    compiler = _Compiler(where, names, delayed, {**_CONSTANTS, **(constants or {})}, random)
    evaluate = compiler.build(tree.body, 0)
    return Expression(frozenset(compiler.uses), evaluate)


def _as_parsed(name: str) -> str:
    """Python's parser turns µ into μ, and needs a stand-in for a keyword such as lambda."""
    return f"__{name}__" if keyword.iskeyword(name) else unicodedata.normalize("NFKC", name)


class _Compiler:
    def __init__(
        self,
        where: str,
        names: Collection[str],
        delayed: Collection[str],
        constants: Mapping[str, float],
        random: bool,
    ) -> None:
        self.where, self.delayed, self.random = where, delayed, random
        self.names = {_as_parsed(name): name for name in names}
        self.constants = {_as_parsed(key): constants[key] for key in constants}
        self.uses: set[tuple[str, int]] = set()

    def refuse(self, reason: str) -> InputError:
        return InputError(f"{self.where}: {reason}")

    def build(self, node: ast.expr, depth: int) -> Callable[[Values], Any]:
        if depth > MAX_EXPRESSION_DEPTH:
            raise self.refuse(
                f"the expression's depth is past the limit of {MAX_EXPRESSION_DEPTH}. "
                "Simplify it, or pass a callable from Python."
            )
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                return self.number(value)
            case ast.Name(id=name) if name in self.names:
                return self.signal(self.names[name], 0)
            case ast.Name(id=name) if name in self.constants:
                return self.number(self.constants[name])
            case ast.Name(id=name) | ast.Subscript(value=ast.Name(id=name)) if (
                name not in self.names
            ):
                hint = suggest(name, [*self.names, *self.constants])
                raise self.refuse(f"unknown name {name!r}. {hint}")
            case ast.Subscript(value=ast.Name(id=name), slice=index):
                return self.signal(self.names[name], self.steps_ago(self.names[name], index))
            case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
                unary, inner = _OPERATORS[type(op)], self.build(operand, depth + 1)
                return lambda values: unary(inner(values))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                binary = _OPERATORS[type(op)]
                first, second = self.build(left, depth + 1), self.build(right, depth + 1)
                return lambda values: binary(first(values), second(values))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self.call(name, arguments, depth)
        raise self.refuse(
            f"a form of the kind {type(node).__name__} is not allowed. Use numbers, names, "
            "+ - * / % ^ and functions such as sin(x)."
        )

    def number(self, value: float) -> Callable[[Values], Any]:
        if abs(value) > 1e308:
            raise self.refuse("a number is too large. Use a finite one.")
        number = np.float64(value)
        return lambda _: number

    def signal(self, name: str, lag: int) -> Callable[[Values], Any]:
        self.uses.add((name, lag))
        return operator.itemgetter((name, lag))

    def steps_ago(self, name: str, index: ast.expr) -> int:
        match index:
            case ast.Constant(value=0):
                return 0
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int(lag))):
                if name not in self.delayed:
                    raise self.refuse(f"{name} cannot be delayed here. Write {name} alone.")
                if lag > MAX_DELAY:
                    raise self.refuse(
                        f"a delay of {lag} steps is past the limit of {MAX_DELAY}. "
                        "Use a longer sample_time."
                    )
                return lag
        raise self.refuse(f"a delay is a negative whole number: {name}[-2] is two steps ago.")

    def call(self, name: str, arguments: list[ast.expr], depth: int) -> Callable[[Values], Any]:
        if name == "uniform" and not self.random:
            raise self.refuse("uniform() belongs in the signal of a disturbance. Move it there.")
        if name != "uniform" and name not in _FUNCTIONS:
            raise self.refuse(f"unknown function {name!r}. {suggest(name, _FUNCTIONS)}")
        count = 2 if name == "uniform" else _FUNCTIONS[name][1]
        if len(arguments) != count if count else len(arguments) < 2:
            raise self.refuse(f"{name}() takes {count or '2 or more'} argument(s).")
        parts = [self.build(argument, depth + 1) for argument in arguments]
        if name == "uniform":
            low, high = parts
            return lambda at: low(at) + (high(at) - low(at)) * at[RANDOM].random()
        function = _FUNCTIONS[name][0]
        return lambda values: function(*[part(values) for part in parts])
