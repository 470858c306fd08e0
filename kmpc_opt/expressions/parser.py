"""Reads the arithmetic expressions of a problem file, by recursive descent.

The text is never executed. Each form with one clear meaning becomes a step of a graph, and any
other is refused with a message that shows what to write. From the loosest binding to the tightest:

    comparison  a < b, in round brackets only
    sum         a + b - c
    product     a*b/c % d, and factors side by side, as in 2(s + 1)(s + 2)
    factor      -a^b
    operand     a number, a name, a delayed signal, a call, or a bracket
"""

from __future__ import annotations

import contextlib
import functools
import math
import re
import sys
from collections.abc import Callable, Collection, Iterator
from typing import Any

from kmpc_opt.errors import InputError
from kmpc_opt.expressions import slips, vocabulary
from kmpc_opt.expressions.definitions import OUTPUT, arrows, resolve
from kmpc_opt.expressions.graph import Expression, Graph
from kmpc_opt.expressions.scope import STEP, TIME, Scope
from kmpc_opt.expressions.slips import Operand, quoted
from kmpc_opt.expressions.tokens import Token, tidy, tokenise
from kmpc_opt.size_limits import MAX_DELAY, MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH

Warn = Callable[[str], object] | None

_OPERATIONS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "mod"}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_LARGEST_NUMBER = 1e308
_MOST_STEPS = 200_000
"""Delayed definitions of delayed definitions multiply the steps of a graph, up to this many."""
_FRAMES_PER_LEVEL = 10
"""No more of the parser's methods than this lie between one bracket and the next inside it."""


def parse(
    text: str, where: str, names: Collection[str], *, warn: Warn = None, **scope: Any
) -> Expression:
    """Read ``text`` as a formula in the signals ``names``, with the other fields of ``Scope``.

    ``where`` starts every message. ``warn`` is told of text that may not mean what it seems to.

    >>> square = parse("-x[-2]^2 + 1", "plant.x", ["x"], delayed=["x"])
    >>> float(square.evaluate({("x", 2): 3.0}))
    -8.0
    """
    return Reader(Scope(names, **scope)).read(text, where, warn)


class Reader:
    """Reads texts into one graph. ``defined`` holds the place of each definition read so far."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.graph = Graph()
        self.defined: dict[str, int] = {}

    def read(self, text: str, where: str, warn: Warn = None) -> Expression:
        return self.graph.expression([_Parser(text, where, self).formula(warn)])

    def define(self, name: str, where: str, warn: Warn = None) -> int:
        """Read a definition's own text."""
        text = self.scope.definitions.texts[name]
        self.defined[name] = _Parser(text, where, self, in_definition=True).formula(warn)
        return self.defined[name]


@contextlib.contextmanager
def _stack_for(tokens: list[Token]) -> Iterator[None]:
    """Python's usual recursion limit is too low for the deepest expression that we allow."""
    levels = min(sum(token.text in ("(", "[", "^") for token in tokens), MAX_EXPRESSION_DEPTH)
    limit = sys.getrecursionlimit()
    if levels * _FRAMES_PER_LEVEL < limit / 2:
        yield
        return
    sys.setrecursionlimit(limit + levels * _FRAMES_PER_LEVEL)
    try:
        yield
    finally:
        sys.setrecursionlimit(limit)


class _Parser:
    """Each method that is named for a part of the grammar reads it from the next token on.

    A definition has a parser of its own, which shares the ``reader`` and so the graph.
    """

    def __init__(self, text: str, where: str, reader: Reader, in_definition: bool = False) -> None:
        if len(text) > MAX_EXPRESSION_LENGTH:
            raise InputError(
                f"{where}: the expression has {len(text)} characters; the limit is "
                f"{MAX_EXPRESSION_LENGTH}. Shorten it, or pass a callable from Python."
            )
        self.text = tidy(text)
        self.where = where
        self.reader = reader
        self.scope = reader.scope
        self.tokens = tokenise(self.text, self.scope.known)
        self.position = 0
        self.depth = 0
        self.graph = reader.graph
        self.in_definition = in_definition
        self.warnings: list[str] = []

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    @property
    def last(self) -> Token:
        return self.tokens[self.position - 1]

    def ahead(self, count: int) -> Token:
        return self.tokens[min(self.position + count, len(self.tokens) - 1)]

    def take(self) -> Token:
        self.position += 1
        return self.last

    def since(self, first: Token, place: int, power: Any = None) -> Operand:
        """The operand that starts at ``first`` and ends at the last token that was taken."""
        typed = self.text[first.start : self.last.end]
        return Operand(place, self.graph.value(place), typed, power)

    def refuse(self, reason: str) -> InputError:
        return InputError(f"{self.where}: {reason}")

    def warn(self, warning: str | None) -> None:
        if warning:
            self.warnings.append(warning)

    def formula(self, warn: Warn) -> int:
        # A name such as "oven temp" would pass as a product, so it is refused beforehand.
        self.refuse_odd_names(r"[\w ]+")
        try:
            with _stack_for(self.tokens):
                result = self.sum()
            if self.next.kind != "end":
                raise self.unexpected()
        except InputError:
            self.refuse_odd_names(".+")
            raise
        if warn is not None:
            for warning in dict.fromkeys(self.warnings):
                warn(f"Warning: {self.where}: {warning}")
        return result.place

    def refuse_odd_names(self, pattern: str) -> None:
        """Refuse a name of this pattern that stands in the text, and is more than one token."""
        for name in self.scope.odd_names:
            if not re.fullmatch(pattern, name):
                continue
            tokens = tokenise(name, [name])[:-1]
            if len(tokens) > 1 and re.search(rf"(?<![\w.]){re.escape(name)}(?!\w)", self.text):
                raise self.refuse(
                    f"Rename {name!r}: a name in an expression has only letters, digits and _."
                ) from None

    def comparison(self) -> int:
        """A comparison is 1 where it holds and 0 elsewhere."""
        left = self.sum()
        if self.next.text not in _COMPARISONS:
            return left.place
        relation = self.take().text
        right = self.sum()
        if self.next.text in _COMPARISONS:
            raise self.refuse("write a chain of comparisons as a product, as in (a < x)*(x < b).")
        graph = self.graph
        above = graph.apply("sign", graph.apply("sub", left.place, right.place))
        if relation in ("==", "!="):
            strict = graph.apply("abs", above)
        else:
            side = above if relation in (">", "<=") else graph.apply("neg", above)
            strict = graph.apply("max", side, graph.number(0.0))
        return strict if relation in ("<", ">", "!=") else graph.apply("sub", graph.one, strict)

    def sum(self) -> Operand:
        first = self.next
        total = self.product()
        while self.next.text in ("+", "-"):
            self.check_lost_power()
            operation = _OPERATIONS[self.take().text]
            total = self.graph.apply(operation, total, self.product())
        return self.since(first, total)

    def check_lost_power(self) -> None:
        """Warn of 2*e-3*s, which is what becomes of a power of e that is copied from a page."""
        base, sign, exponent = self.last, self.next, self.ahead(1)
        is_euler = base.text == "e" and not self.scope.varies("e")
        is_euler = is_euler and self.scope.numbers["e"] == math.e
        if is_euler and sign.text == "-" and base.touches(sign) and exponent.kind == "number":
            self.warn(
                f"e-{exponent.text} is read as 2.718 minus {exponent.text}. For a power of e, "
                f"write exp(-{exponent.text}*{self.scope.variable}), and for one of ten "
                f"1e-{exponent.text}."
            )

    def product(self) -> int:
        factors = [("*", self.factor())]
        total = factors[0][1].place
        while True:
            if self.next.text == "%":
                operator = "%"
                factor = self.modulus(factors[-1][1])
            elif self.next.text in ("*", "/"):
                operator = self.take().text
                factor = self.factor()
            elif self.next.text == "(" or self.next.kind in ("name", "number"):
                operator = "*"
                factor = self.adjacent_factor(*factors[-1])
            else:
                break
            factors.append((operator, factor))
            total = self.graph.apply(_OPERATIONS[operator], total, factor.place)
        self.warn(slips.short_exponent(factors, self.scope.laplace))
        return total

    def modulus(self, left: Operand) -> Operand:
        """What follows a %, unless the spaces or the operands show that it means per cent."""
        before, sign, after, second = self.last, self.take(), self.next, self.ahead(1)
        mend = slips.per_cent_mend(left.text.lstrip("+- "))
        per_cent = self.refuse(f"cannot read {quoted(left.text)}%. {mend}")
        is_signed = after.text in ("+", "-")
        if not (is_signed or after.text == "(" or after.kind in ("name", "number")):
            raise per_cent
        if after.kind == "name" and second.text != "(" and not self.is_known(after.text):
            raise self.refuse(
                f"unknown name {after.text!r} after %. Put a comment outside the quotes. {mend}"
            )
        right = self.factor()
        is_suffix = before.touches(sign) and not sign.touches(after)
        # A number is seldom divided by a signal for the remainder, though it may be by k or t.
        is_odd = left.value is not None and bool(self.reads(right) - {self.scope.variable})
        if is_signed:
            starts_term = not after.touches(second) and (left.is_literal or right.value is None)
            if is_suffix or starts_term or (left.is_literal and (is_odd or before.touches(sign))):
                raise per_cent
        if is_odd and is_suffix and left.is_literal:
            raise per_cent
        if is_odd or (is_signed and left.value is not None):
            self.warn(f"{quoted(left.text)} % {quoted(right.text)} is read as a remainder. {mend}")
        return right

    def adjacent_factor(self, operator: str, left: Operand) -> Operand:
        """A factor with no operator before it, unless that could mean more than a product."""
        before, first = self.last, self.next
        if first.text in vocabulary.MEND_OF and not self.is_known(first.text):
            raise self.unexpected()
        if first.kind == "number":
            raise self.refuse(
                f"an operator is missing between {quoted(left.text)} and {first.text}. Write a "
                "product with *, a power with ^, and a number with one point and no spaces."
            )
        if before.kind == "number" and first.kind == "name":
            self.check_suffix(before, first)
        right = self.factor()
        a, b = quoted(left.text), quoted(right.text)
        if left.power and before.kind != "superscript" and before.text != ")":
            base, exponent = left.power
            is_apart = first.text == "(" or not before.touches(first)
            if base.value is not None or exponent.value is None or not is_apart:
                whole = "exp" if left.is_exponential else f"{quoted(base.text)}^"
                raise self.refuse(
                    f"it is unclear where the exponent of {a} ends. Write "
                    f"{whole}({quoted(exponent.text)}*{b}) or ({a})*{b}."
                )
        if operator != "*":
            raise self.refuse(
                f"it is unclear whether {b} divides or multiplies. Write {operator}({a}*{b}) or "
                f"{operator}{a}*{b}."
            )
        return right

    def check_suffix(self, number: Token, name: Token) -> None:
        """Refuse a name after a number where it may be part of that: 1 e-3, 1d-3, 4.7k, 2e-3s."""
        product = f"Write a product with *, as in {number.text}*{name.text}"
        typed = self.text[number.start : name.end]
        rest = self.text[name.start :]
        if name.text == "e" and self.ahead(1).text == "^":
            return
        if name.text == "e" or re.match(r"[eEdD][+-]\d", rest):
            raise self.refuse(
                f"{typed} is unclear. {product}, a power of ten as 1e-3, and one of e as exp(-3)."
            )
        if number.touches(name) and name.text == STEP:
            raise self.refuse(f"{typed} is unclear. {product}, and thousands as {number.text}e3.")
        if number.touches(name) and (parts := re.fullmatch(r"(.+)e(-.+)", number.text)):
            raise self.refuse(
                f"{typed} is unclear. {product}, or else {parts[1]}*exp({parts[2]}*{name.text})."
            )

    def factor(self) -> Operand:
        self.depth += 1
        if self.depth > MAX_EXPRESSION_DEPTH + 1:
            raise self.refuse(
                f"cannot read it: its depth of nesting is past the limit of {MAX_EXPRESSION_DEPTH}."
                " Simplify it, or pass a callable from Python."
            )
        first = self.next
        if first.text in ("+", "-"):
            self.take()
            inner = self.factor()
            place = inner.place if first.text == "+" else self.graph.apply("neg", inner.place)
            found = self.since(first, place, inner.power)
        else:
            found = self.since(first, self.operand())
            if exponent := self.exponent():
                place = self.graph.apply("pow", found.place, exponent.place)
                found = self.since(first, place, (found, exponent))
        self.depth -= 1
        return found

    def exponent(self) -> Operand | None:
        if self.next.kind == "superscript":
            token = self.take()
            return self.since(token, self.number(token.value))
        if self.next.text == "^":
            self.take()
            return self.factor()
        return None

    def operand(self) -> int:
        if self.next.kind == "number":
            return self.number(self.take().value)
        if self.next.kind == "name":
            return self.named(self.take().text)
        if self.next.text != "(":
            raise self.unexpected()
        self.take()
        place = self.comparison()
        self.close(")")
        return place

    def number(self, value: float) -> int:
        if abs(value) > _LARGEST_NUMBER:
            raise self.refuse("a number is too large. Use a finite one.")
        return self.graph.number(value)

    def close(self, bracket: str) -> None:
        if self.next.kind == "end":
            raise self.refuse(f"cannot read {quoted(self.text)!r}: add the missing {bracket!r}.")
        if self.next.text != bracket:
            raise self.unexpected()
        self.take()

    def is_known(self, typed: str) -> bool:
        plain = vocabulary.without_library(typed)
        return self.scope.resolve(typed) is not None or plain in vocabulary.CONSTANTS

    def reads(self, operand: Operand) -> set[str]:
        return {name for name, _ in self.graph.expression([operand.place]).uses}

    def named(self, typed: str) -> int:
        scope = self.scope
        name = scope.resolve(typed)
        function = vocabulary.function_named(typed)
        if self.next.text == "(" and function and (name is None or typed in vocabulary.ARITIES):
            return self.call(function)
        if name is None:
            return self.undeclared(typed, function)
        if self.next.text == "[":
            return self.indexed(name)
        if self.next.text == "(" and not self.is_factor(name):
            return self.at_time(name)
        if scope.varies(name):
            return self.delayed(name, 0)
        return self.number(scope.numbers[name])

    def definition(self, name: str) -> int:
        """Those that it uses are read first, so that a long chain needs no deep recursion."""
        defined = self.reader.defined
        if name not in defined:
            for used, chain in self.scope.definitions.chains(name, defined).items():
                self.reader.define(used, f"{self.where}: in the definition {arrows(chain)}")
        return defined[name]

    def delayed_definition(self, name: str, delay: Any) -> int:
        """Its value that long ago: all that it reads is delayed, and so is the clock."""
        graph = self.graph
        place = self.definition(name)
        if not delay:
            return place

        def earlier(signal: str, own_delay: Any) -> int:
            if signal == self.scope.variable:
                return graph.apply("sub", graph.signal(signal), graph.number(delay))
            if signal not in self.scope.delayed:
                raise self.refuse(
                    f"{name} reads {signal}, which cannot be delayed here. Write {name} alone, or "
                    f"take {signal} out of it."
                )
            return self.delayed(signal, own_delay + delay)

        [place] = graph.include(graph.expression([place]), earlier)
        if len(graph.steps) > _MOST_STEPS:
            raise self.refuse(
                f"with {name} delayed, it is past the limit of {_MOST_STEPS} operations. Delay "
                "fewer definitions within definitions."
            )
        return place

    def out_of_place(self, typed: str) -> int | None:
        """For a name that is known elsewhere. Only the time t in a definition can be read."""
        scope = self.scope
        definitions = scope.definitions
        if name := resolve(typed, definitions.kinds):
            kind = definitions.kinds[name]
            fault = f"it reads {name}, and" if self.in_definition else f"unknown name {name!r}:"
            mend = f"Write a formula without {name} for this place."
            if kind == OUTPUT:
                mend = "Move its expression to [definitions], and use that in both places."
            raise self.refuse(f"{fault} {kind} cannot be read here. {mend}")
        if not self.in_definition:
            return None
        if typed == STEP and scope.time:
            raise self.refuse(
                f"it reads the step k, and the time is {scope.time} here. Write it in "
                f"{scope.time}, which a definition may read anywhere."
            )
        if typed == TIME and scope.variable == STEP and STEP in scope.signals:
            return self.graph.total([(self.graph.signal(STEP), definitions.sample_time)])
        return None

    def undeclared(self, typed: str, function: str | None) -> int:
        known = [name for name in self.scope.known if name != "π"]
        if (plain := vocabulary.without_library(typed)) in vocabulary.CONSTANTS:
            return self.number(vocabulary.CONSTANTS[plain])
        if not function and (place := self.out_of_place(typed)) is not None:
            return place
        if function:
            power = function != "exp" and (self.next.text == "^" or self.next.kind == "superscript")
            raise self.refuse(
                f"{typed} takes its argument in round brackets: write {function}(x){'^2' * power}."
            )
        if self.next.text == "(" and typed.casefold() not in map(str.casefold, known):
            hint = vocabulary.in_place_of_function(typed, known)
            raise self.refuse(f"unknown function {typed!r}. {hint}")
        raise self.refuse(f"unknown name {typed!r}. {vocabulary.in_place_of_name(typed, known)}")

    def is_factor(self, name: str) -> bool:
        """Whether the bracket after a name multiplies it, as in s(s + 2) and x(1 - x).

        It does if it holds a sum that cannot be a time or an index, as those of x(k - 1) and
        x(1) are.
        """
        scope = self.scope
        level = 0
        is_sum = False
        inside = set()
        for previous, token in zip(
            self.tokens[self.position - 1 :], self.tokens[self.position :], strict=False
        ):
            level += (token.text == "(") - (token.text == ")")
            if level == 0:
                break
            is_sum |= level == 1 and token.text in ("+", "-") and previous.text != "("
            if token.kind == "name":
                inside.add(scope.resolve(token.text) or token.text)
        if scope.laplace:
            return is_sum and (name == scope.laplace or name not in scope.signals)
        if name == scope.variable or scope.variable in inside:
            return False
        if scope.time and name in scope.signals:  # There, a signal's bracket always holds a time.
            return False
        return is_sum and (name not in scope.signals or any(map(scope.varies, inside)))

    def at_time(self, name: str) -> int:
        """A signal with its argument: x(k - 2), x(t - 1.5) or u(s)."""
        scope = self.scope
        product = f"A product is written {name}*(...)."
        if name == scope.variable or not scope.varies(name):
            what = "a constant" if name != scope.variable else "the independent variable"
            raise self.refuse(f"{name} is {what}, not a function. {product}")
        unclear = self.refuse(f"cannot read {name}(...). {scope.how_to_delay(name)} {product}")
        offset, is_relative = self.argument(")", unclear)
        if not is_relative or (scope.laplace and offset):
            raise unclear
        return self.delayed(name, -offset)

    def indexed(self, name: str) -> int:
        """A signal with its index: x[-2] or x[k - 2]."""
        scope = self.scope
        if not scope.varies(name):
            raise self.refuse(f"{name} is one number. Write it alone, or {name}*(...).")
        unclear = self.refuse(f"cannot read {name}[...]. {scope.how_to_delay(name)}")
        if scope.time:
            raise self.refuse(f"a delay is a time here: write {name}({scope.time} - 1.5).")
        offset, is_relative = self.argument("]", unclear)
        if (offset > 0 and not is_relative) or (scope.laplace and offset):
            raise unclear
        return self.delayed(name, -offset)

    def argument(self, bracket: str, unclear: InputError) -> tuple[float, bool]:
        """The constant in a time or an index, and whether it is added to the variable."""
        self.take()
        try:
            form = dict(self.graph.linear(self.sum().place))
            self.close(bracket)
        except InputError:
            raise unclear from None
        offset = form.pop(self.graph.one, 0.0)
        terms = {self.graph.steps[place]: weight for place, weight in form.items()}
        if terms not in ({}, {("signal", self.scope.variable, 0): 1}) or not math.isfinite(offset):
            raise unclear
        return offset, bool(terms)

    def delayed(self, name: str, delay: Any) -> int:
        scope = self.scope
        if delay < 0:
            now = f"{name}({scope.variable}"
            raise self.refuse(f"{now} + {-delay:g}) lies in the future. Write {now} - {-delay:g}).")
        is_defined = name in scope.definitions.texts
        if delay and not is_defined and name not in scope.delayed:
            raise self.refuse(f"{name} cannot be delayed here. Write {name} alone.")
        if not scope.time and delay != int(delay):
            raise self.refuse(f"{delay:g} steps is no delay. {scope.how_to_delay(name)}")
        if is_defined:
            return self.delayed_definition(name, delay)
        if scope.time:
            return self.graph.signal(name, delay or 0)
        if delay > MAX_DELAY:
            raise self.refuse(
                f"a delay of {delay:g} steps is past the limit of {MAX_DELAY}. "
                "Use a longer sample_time."
            )
        return self.graph.signal(name, int(delay))

    def call(self, function: str) -> int:
        if function == "uniform" and (self.in_definition or not self.scope.random):
            raise self.refuse("uniform() belongs in the signal of a disturbance. Move it there.")
        opening = self.take()
        arguments = []
        while self.next.text != ")":
            arguments.append(self.sum())
            if self.next.text != ",":
                break
            self.take()
        self.close(")")
        typed = self.text[opening.start : self.last.end]
        count = vocabulary.ARITIES.get(function, 2)
        if len(arguments) != count if count else len(arguments) < 2:
            mend = "For a base b, write log(x)/log(b)." if function == "log" else ""
            if comma := re.search(r"(?<![\w.])(\d+),(\d+)", typed):
                mend = f"Write decimals with a point, as in {comma[1]}.{comma[2]}."
            reason = f"{function}() takes {count or '2 or more'} argument(s). {mend}"
            raise self.refuse(reason.strip())

        parts = [argument.place for argument in arguments]
        apply = self.graph.apply
        if function == "uniform":
            low, high = parts
            return apply("add", low, apply("mul", apply("sub", high, low), self.graph.random()))
        if function == "clip":
            return apply("min", apply("max", *parts[:2]), parts[2])
        if count is None:
            self.warn(slips.decimal_comma(function, arguments, typed))
            return functools.reduce(functools.partial(apply, function), parts)
        return apply(function.replace("arc", "a"), *parts)

    def unexpected(self) -> InputError:
        """The error for a next token that cannot stand where it does."""
        before, token, after = self.last, self.next, self.ahead(1)
        near = self.text[max(token.start - 20, 0) : token.end + 20]
        if not self.text:
            return self.refuse("the expression is empty. Write a formula, or 0.")
        if token.kind == "end":
            return self.refuse(f"cannot read {near!r}: add what follows {before.text}.")
        if token.text == "," and before.kind == after.kind == "number":
            whole = before.text.replace(".", "")
            thousands = f"Write {whole}{after.text} without a comma"
            mend = f"Write {whole}.{after.text}, with a decimal point"
            if re.fullmatch(r"\d{3}\.\d*", after.text):
                mend = thousands
            elif re.fullmatch(r"\d{3}", after.text):
                mend += f", or {whole}{after.text} without a comma"
        elif token.text == ",":
            mend = "Write one formula, with commas only between a function's arguments"
        elif token.text in _COMPARISONS:
            mend = (
                f"In brackets of its own, as in (x {token.text} 0), a comparison is 1 or 0. For a "
                "constraint, write limits = [low, high]"
            )
        elif token.text == "%":
            return self.refuse(f"cannot read {near!r}. {slips.per_cent_mend('10')}")
        elif token.text == ")":
            mend = "Check the brackets, and what stands before this one"
        elif token.text in ("*", "/", "^") or token.kind == "superscript":
            mend = "Put a number, a name or a bracket before it"
        else:
            usual = "Use numbers, names, + - * / ^, round brackets and functions such as sin(x)"
            mend = vocabulary.MEND_OF.get(token.text, usual)
            return self.refuse(f"{token.text!r} in {near!r} is not arithmetic. {mend}.")
        return self.refuse(f"cannot read {token.text!r} in {near!r}. {mend}.")
