"""Arithmetic expressions from a problem file.

The text is parsed, never executed: each allowed form becomes a step of a graph, and every other
form is refused.
"""

from __future__ import annotations

import ast
import functools
import keyword
import re
import unicodedata
import warnings
from collections import Counter
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from kmpc_opt.errors import InputError, suggest
from kmpc_opt.expressions.graph import FUNCTIONS, Expression, Graph
from kmpc_opt.size_limits import MAX_DELAY, MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH

_ARITIES: dict[str, int | None] = {
    **dict.fromkeys([*FUNCTIONS, "arcsin", "arccos", "arctan"], 1),
    **{"atan2": 2, "hypot": 2, "pow": 2, "clip": 3, "min": None, "max": None},
}
_OPERATORS: dict[type, str] = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "div",
    ast.Mod: "mod",
    ast.Pow: "pow",
}
_CONSTANTS = {"pi": np.pi, "e": np.e}


def parse(
    text: str,
    where: str,
    names: Collection[str],
    *,
    delayed: Collection[str] = (),
    constants: Mapping[str, float] | None = None,
    random: bool = False,
    time: str | None = None,
) -> Expression:
    """Check ``text`` against the allowed forms. ``where`` starts every error message.

    Where one of the names is the ``time``, a delay is written x(t - 1.5), and need not be whole.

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
    spelling = _spellings([*names, *{**_CONSTANTS, **(constants or {})}])
    for name in (name for name in spelling if spelling[name].startswith("__")):
        source = re.sub(rf"\b{re.escape(name)}\b", spelling[name], source)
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
    compiler = _Compiler(
        where, names, delayed, {**_CONSTANTS, **(constants or {})}, random, spelling, time
    )
    return compiler.graph.expression([compiler.build(tree.body, 0)])


def _spellings(names: Collection[str]) -> dict[str, str]:
    """Each name as Python's parser will give it.

    The parser folds ϕ into φ, and µ into μ. That is welcome, unless both are names. Those, and
    keywords such as lambda, get stand-ins.
    """
    folded = {name: unicodedata.normalize("NFKC", name) for name in names}
    count = Counter(folded.values())
    return {
        name: f"__{i}__" if keyword.iskeyword(plain) or count[plain] > 1 else plain
        for i, (name, plain) in enumerate(folded.items())
    }


class _Compiler:
    def __init__(
        self,
        where: str,
        names: Collection[str],
        delayed: Collection[str],
        constants: Mapping[str, float],
        random: bool,
        spelling: Mapping[str, str],
        time: str | None,
    ) -> None:
        self.where = where
        self.delayed = delayed
        self.random = random
        self.time = time
        self.names = {spelling[name]: name for name in names}
        self.constants = {spelling[key]: constants[key] for key in constants}
        self.graph = Graph()

    def refuse(self, reason: str) -> InputError:
        return InputError(f"{self.where}: {reason}")

    def build(self, node: ast.expr, depth: int) -> int:
        if depth > MAX_EXPRESSION_DEPTH:
            raise self.refuse(
                f"the expression's depth is past the limit of {MAX_EXPRESSION_DEPTH}. "
                "Simplify it, or pass a callable from Python."
            )
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                return self.number(value)
            case ast.Name(id=name) if name in self.names:
                return self.graph.signal(self.names[name], 0)
            case ast.Name(id=name) if name in self.constants:
                return self.number(self.constants[name])
            case ast.Name(id=name) | ast.Subscript(value=ast.Name(id=name)) if (
                name not in self.names
            ):
                hint = suggest(name, [*self.names.values(), *self.constants])
                raise self.refuse(f"unknown name {name!r}. {hint}")
            case ast.Subscript(value=ast.Name(id=name), slice=index):
                return self.graph.signal(self.names[name], self.steps_ago(self.names[name], index))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self.build(operand, depth + 1)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return self.graph.apply("neg", self.build(operand, depth + 1))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                first, second = self.build(left, depth + 1), self.build(right, depth + 1)
                return self.graph.apply(_OPERATORS[type(op)], first, second)
            case ast.Call(func=ast.Name(id=name), args=[at], keywords=[]) if (
                self.time and name in self.names and name not in _ARITIES
            ):
                name = self.names[name]
                return self.graph.signal(name, self.time_ago(name, self.build(at, depth + 1)))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self.call(name, arguments, depth)
        raise self.refuse(
            f"a form of the kind {type(node).__name__} is not allowed. Use numbers, names, "
            "+ - * / % ^ and functions such as sin(x)."
        )

    def number(self, value: float) -> int:
        if abs(value) > 1e308:
            raise self.refuse("a number is too large. Use a finite one.")
        return self.graph.number(value)

    def steps_ago(self, name: str, index: ast.expr) -> int:
        if self.time:
            raise self.refuse(f"a delay is a time here: write {name}({self.time} - 1.5).")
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

    def time_ago(self, name: str, place: int) -> Any:
        graph = self.graph
        now = f"{name}({self.time}"
        form = dict(graph.linear(place))
        delay = -form.pop(graph.one, 0.0)
        if form != {graph.signal(str(self.time)): 1.0} or not np.isfinite(delay):
            raise self.refuse(
                f"a delay is a constant, as in {now} - 1.5). A product is written {name}*(...)."
            )
        if delay < 0:
            raise self.refuse(f"{now} + {-delay:g}) lies in the future. Write {now} - {-delay:g}).")
        if delay and name not in self.delayed:
            raise self.refuse(f"{name} cannot be delayed here. Write {name} alone.")
        return delay or 0

    def call(self, name: str, arguments: list[ast.expr], depth: int) -> int:
        if name == "uniform" and not self.random:
            raise self.refuse("uniform() belongs in the signal of a disturbance. Move it there.")
        if name != "uniform" and name not in _ARITIES:
            raise self.refuse(f"unknown function {name!r}. {suggest(name, _ARITIES)}")
        count = 2 if name == "uniform" else _ARITIES[name]
        if len(arguments) != count if count else len(arguments) < 2:
            raise self.refuse(f"{name}() takes {count or '2 or more'} argument(s).")
        parts = [self.build(argument, depth + 1) for argument in arguments]
        apply = self.graph.apply
        if name == "uniform":
            low, high = parts
            return apply("add", low, apply("mul", apply("sub", high, low), self.graph.random()))
        if name == "clip":
            return apply("min", apply("max", *parts[:2]), parts[2])
        if count is None:
            return functools.reduce(functools.partial(apply, name), parts)
        return apply(name.replace("arc", "a"), *parts)
