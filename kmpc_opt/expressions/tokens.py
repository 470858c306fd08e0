"""Splits the text of an expression into numbers, names and symbols."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

_DIGITS = r"[0-9]+(?:_[0-9]+)*"
_NUMBER = re.compile(rf"(?:{_DIGITS}\.?(?:{_DIGITS})?|\.{_DIGITS})(?:[eE][+-]?{_DIGITS})?")
_NUMBER_IN_ANOTHER_BASE = re.compile(r"0(?:[xX](?:_?[0-9a-fA-F])+|[oO][0-7]+|[bB][01]+)\b")
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FROM_SUPERSCRIPT = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
_LONG_SYMBOL = re.compile(r"\*\*|\.\.\.|\.[*/^]|//|[<>=!~]=|&&|\|\|")
_SAME_SYMBOL = {
    **dict.fromkeys(("**", ".^"), "^"),
    **dict.fromkeys((".*", "×", "·", "⋅", "∗"), "*"),
    **dict.fromkeys(("./", "÷", "∕"), "/"),
    **dict.fromkeys(("~=", "≠"), "!="),
    **{"≤": "<=", "≥": ">=", "％": "%"},
}
"""How MATLAB, Python and typeset text write the operators."""

_LOOKALIKES = str.maketrans("−–‐‑（），＋－\u200b\u2060\ufeff", "----(),+-   ")


@dataclass(frozen=True)
class Token:
    """``start`` and ``end`` are its place in the text. An exponent such as ² is a superscript."""

    kind: Literal["number", "name", "symbol", "superscript", "end"]
    text: str
    start: int
    end: int

    @property
    def value(self) -> float:
        """The value of a number or a superscript, which is infinite if it is too large."""
        if _NUMBER_IN_ANOTHER_BASE.fullmatch(self.text):
            return float(str(min(int(self.text, 0), 10**400)))
        return float(self.text.translate(_FROM_SUPERSCRIPT))

    def touches(self, following: Token) -> bool:
        """Whether no space lies between this token and the one that follows it."""
        return self.end == following.start


def tidy(text: str) -> str:
    """The text on one line, with ASCII signs, and without MATLAB's closing semicolon."""
    return " ".join(text.translate(_LOOKALIKES).split()).rstrip("; ")


def tokenise(text: str, names: Collection[str]) -> list[Token]:
    """The tokens of a tidy text, and then an ``end``. Any unknown character is a symbol.

    >>> [token.text for token in tokenise("2.5e-1x.^2 + np.pi", [])]
    ['2.5e-1', 'x', '^', '2', '+', 'np.pi', '']
    """
    tokens = []
    start = 0
    while start < len(text):
        if text[start] == " ":
            start += 1
        else:
            tokens.append(_token_at(text, start, names))
            start = tokens[-1].end
    return [*tokens, Token("end", "", len(text), len(text))]


def _token_at(text: str, start: int, names: Collection[str]) -> Token:
    if number := _NUMBER_IN_ANOTHER_BASE.match(text, start) or _NUMBER.match(text, start):
        return Token("number", number[0], start, number.end())
    if exponent := _SUPERSCRIPT.match(text, start):
        return Token("superscript", exponent[0], start, exponent.end())
    if text[start] == "√":
        return Token("name", "√", start, start + 1)
    if text[start].isidentifier():
        end = start + 1
        while end < len(text) and _continues_name(text, end):
            end += 1
        name = text[start:end]
        if name not in names:  # Unicode counts the middle dot as a letter, but it is a product.
            name = name.partition("·")[0]
        return Token("name", name, start, start + len(name))
    symbol = found[0] if (found := _LONG_SYMBOL.match(text, start)) else text[start]
    return Token("symbol", _SAME_SYMBOL.get(symbol, symbol), start, start + len(symbol))


def _continues_name(text: str, place: int) -> bool:
    """A point does so only before a letter, as in np.sin."""
    if text[place] == ".":
        return text[place + 1 : place + 2].isidentifier()
    return f"a{text[place]}".isidentifier() or text[place] in _SUBSCRIPTS
