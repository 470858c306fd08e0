"""Text that is valid arithmetic, but that people often write with another meaning.

Each check looks at one operator and its operands. It returns a sentence that says how the text
is read and what to write instead, or None if the text is above suspicion.
"""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

_LONGEST_QUOTE = 60
_NEAR_E = 0.02
"""A base this close to Euler's number, such as 2.72, was meant as that."""


@dataclass(frozen=True)
class Operand:
    """A part of an expression that has been read.

    ``place`` is its step in the graph, ``value`` its value if it is constant, and ``text`` what
    was typed. A power that is not in brackets also keeps its base and its exponent.
    """

    place: int
    value: float | None
    text: str
    power: tuple[Operand, Operand] | None = None

    @property
    def is_literal(self) -> bool:
        return re.fullmatch(r"[+-]? ?[\d.]+([eE][+-]?\d+)?", self.text) is not None

    @property
    def is_exponential(self) -> bool:
        base = self.power[0].value if self.power else None
        return base is not None and abs(base - math.e) < _NEAR_E


def quoted(text: str) -> str:
    """The text, without its middle if it is too long for a message."""
    half = _LONGEST_QUOTE // 2
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:half]}…{text[-half:]}"


def per_cent_mend(left: str) -> str:
    """What to write for ``left`` per cent."""
    share = f"{float(left) / 100:g}" if re.fullmatch(r"\d+\.?\d*", left) else f"{quoted(left)}/100"
    return (
        f"The per cent sign % is the remainder of a division here. For {quoted(left)} per cent "
        f"write {share}, and for a remainder write mod(a, b)."
    )


def short_exponent(factors: Sequence[tuple[str, Operand]], laplace: str | None) -> str | None:
    """Catch e^-3*s and x^1/2, where the exponent ends sooner than its writer thought.

    ``factors`` holds the factors of one product, each with the operator before it.
    """
    for i, (_, factor) in enumerate(factors[:-1]):
        operator, following = factors[i + 1]
        if laplace and (operator, following.text) == ("*", laplace):
            call = re.fullmatch(r"(?:(?:\w+\.)?exp|e ?(?:\^|\*\*)) ?(-?)\((.*)\)", factor.text)
            if call and factor.value is not None:
                return (
                    f"{quoted(factor.text)}*{laplace} is a number times {laplace}. For a dead "
                    f"time, write exp({call[1]}{quoted(call[2])}*{laplace})."
                )
        if factor.power is None or factor.power[1].text.endswith(")"):
            continue
        base, exponent = factor.power
        if exponent.text == "1" and operator == "/":
            rest = operator + following.text
            meant = f"{base.text}^(1{rest})"
        elif factor.is_exponential and (rest := _rest_of_exponent(exponent, factors[i + 1 :])):
            meant = f"exp({exponent.text}{rest})"
        else:
            continue
        return (
            f"{quoted(factor.text + rest)} is read as {quoted(f'({factor.text}){rest}')}, since "
            f"^ binds first. If the exponent goes on, write {quoted(meant)}."
        )
    return None


def _rest_of_exponent(exponent: Operand, factors: Sequence[tuple[str, Operand]]) -> str:
    """The factors that may belong in an exponent: *s after e^-3, and /tau after e^-t."""
    constants = len(list(itertools.takewhile(lambda pair: pair[1].value is not None, factors)))
    if exponent.value is None:
        count = min(constants, 1)
    else:
        count = constants + 1 if constants < len(factors) else 0
    return "".join(operator + factor.text for operator, factor in factors[:count])


def decimal_comma(function: str, arguments: Sequence[Operand], text: str) -> str | None:
    """Catch max(x, 0,5): min and max take any number of arguments, so 0,5 passes as two."""
    if len(arguments) < 3:
        return None
    for first, second in itertools.pairwise(arguments):
        whole = re.search(r"(?<![\w.])\d+$", first.text)
        decimals = re.match(r"\d+(?![\d.])", second.text)
        touching = f"{first.text},{second.text}" in text
        unusual = ", " in text or (first.is_literal and second.is_literal)
        if whole and decimals and touching and unusual:
            return (
                f"the comma in {whole[0]},{decimals[0]} separates two arguments of {function}(). "
                f"For one number, write {whole[0]}.{decimals[0]}."
            )
    return None
