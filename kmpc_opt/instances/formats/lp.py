"""The LP format of CPLEX, with quadratic terms, ranged rows and constants."""

from __future__ import annotations

import re
from typing import NamedTuple

from kmpc_opt.instances.formats.listing import NUMBER, FormatError, Listing, Row, bound, coefficient

_SECTIONS = {
    "objective": r"m(?:in|ax)(?:imi[sz]e|imum)?",
    "rows": r"subject\s+to|such\s+that|s\.t\.|st\.?",
    "bounds": r"bounds?",
    "integers": r"gen(?:erals?)?(?!\s+constr)|integers?",
    "binaries": r"bin(?:ary|aries)?",
    "unsupported": r"semi-continuous|semis?|sos|pwlobj|general\s+constraints?|lazy\s+constraints"
    r"|user\s+cuts",
    "end": r"end",
}
# A keyword begins its line. Followed by a colon or a relation it is an ordinary name.
_HEADING = re.compile(
    r"\s*(?:{})(?=\s|$)(?!\s*(?:[:<>=]|free\s*$))".format(
        "|".join(f"(?P<{name}>{pattern})" for name, pattern in _SECTIONS.items())
    ),
    re.IGNORECASE,
)
_TOKEN = re.compile(
    rf"(?P<number>{NUMBER})|(?P<relation><=?|>=?|=[<>=]?)|(?P<mark>[-+*^:/\[\]])"
    r"|(?P<name>[^\s\d.,;+\-*^:<>=\[\]/−](?:[^\s+\-*^:<>=\[\]]|\[[^\s\[\]*^]*\])*)|(?P<other>\S)"
)
_INFINITIES = ("inf", "infinity")


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


class _Tokens:
    """One section's tokens, read from the front."""

    def __init__(self, tokens: list[_Token]) -> None:
        self._tokens = tokens
        self._at = 0

    def __bool__(self) -> bool:
        return self._at < len(self._tokens)

    def peek(self, ahead: int = 0) -> _Token:
        if self._at + ahead < len(self._tokens):
            return self._tokens[self._at + ahead]
        return _Token("end", "", self._tokens[-1].line if self._tokens else 1)

    def skip(self, *texts: str) -> bool:
        """Pass over the next token if it is one of these."""
        found = self.peek().text.lower() in texts
        self._at += found
        return found

    def take(self, kind: str) -> _Token:
        token = self.peek()
        if token.kind != kind:
            raise self.unexpected(f"a {kind}")
        self._at += 1
        return token

    def expect(self, text: str) -> None:
        if not self.skip(text):
            raise self.unexpected(repr(text))

    def unexpected(self, wanted: str) -> FormatError:
        token = self.peek()
        found = repr(token.text[:40]) if token.text else "the end of the section"
        return FormatError(token.line, f"expected {wanted}, and found {found}")


def read_lp(text: str) -> Listing:
    listing = Listing()
    for section, heading, tokens in _sections(text):
        if section == "objective":
            listing.maximise = heading.text.lower().startswith("max")
            _skip_label(tokens)
            listing.objective = _expression(tokens, listing, halved=True)
            if tokens:
                raise tokens.unexpected("+, - or the heading 'subject to'")
        while tokens:
            if section == "rows":
                listing.rows.append(_row(tokens, listing))
            elif section == "bounds":
                _bounds(tokens, listing)
            elif section == "unsupported":
                raise FormatError(heading.line, f"the section {heading.text!r} is not supported")
            else:
                _integer(tokens, listing, binary=section == "binaries")
    return listing


def _sections(text: str) -> list[tuple[str, _Token, _Tokens]]:
    sections: list[tuple[str, _Token, list[_Token]]] = []
    text = re.sub(r"\\\*.*?\*\\|\\.*", " ", text)
    lines = text.rstrip().split("\n")
    ended = False
    for number, line in enumerate(lines, 1):
        if ended and line.strip():
            raise FormatError(number, "there is more after 'end'")
        if heading := _HEADING.match(line):
            section = str(heading.lastgroup)
            if (section == "objective") == bool(sections):
                raise FormatError(number, "there must be one objective, and it must come first")
            sections.append((section, _Token("heading", heading[0].strip(), number), []))
            line = line[heading.end() :]
            ended = section == "end"
        tokens = [_Token(str(m.lastgroup), m[0], number) for m in _TOKEN.finditer(line)]
        if tokens and (ended or not sections):
            wanted = "nothing after 'end'" if ended else "'minimize' or 'maximize'"
            raise FormatError(number, f"expected {wanted}, and found {line.strip()[:40]!r}")
        if tokens:
            sections[-1][2].extend(tokens)
    if not ended:
        raise FormatError(len(lines), "the closing 'end' is missing, so the file may be cut short")
    return [(section, heading, _Tokens(tokens)) for section, heading, tokens in sections]


def _skip_label(tokens: _Tokens) -> None:
    if tokens.peek(1).text == ":":
        tokens.take("number" if tokens.peek().kind == "number" else "name")
        tokens.expect(":")


def _sign(tokens: _Tokens) -> float:
    sign = 1.0
    while (mark := tokens.peek().text) in ("+", "-"):
        tokens.expect(mark)
        sign = -sign if mark == "-" else sign
    return sign


def _value(tokens: _Tokens) -> float:
    sign = _sign(tokens)
    if tokens.skip(*_INFINITIES):
        return sign * float("inf")
    return sign * bound(*tokens.take("number")[1:])


def _starts_with_limit(tokens: _Tokens) -> bool:
    """Whether a number and a relation come next, as in ``-1 <= x``."""
    signed = tokens.peek().text in ("+", "-")
    first = tokens.peek(signed)
    is_value = first.kind == "number" or first.text.lower() in _INFINITIES
    return is_value and tokens.peek(signed + 1).kind == "relation"


def _expression(tokens: _Tokens, listing: Listing, halved: bool = False) -> Row:
    """A sum of terms. In an objective, quadratic terms are written ``[ ... ] / 2``."""
    row = Row()
    more = bool(tokens) and tokens.peek().kind != "relation"
    while more:
        sign = _sign(tokens)
        if tokens.skip("["):
            terms = _quadratic_terms(tokens, listing)
            if halved or tokens.peek().text == "/":
                tokens.expect("/")
                tokens.expect("2")
                sign /= 2
            row.quadratic += [(i, j, sign * weight) for i, j, weight in terms]
        elif tokens.peek().kind != "number":
            row.linear.append((_variable(tokens, listing), sign))
        else:
            weight = sign * coefficient(*tokens.take("number")[1:])
            if tokens.peek().kind == "name" and tokens.peek(1).text != ":":
                row.linear.append((_variable(tokens, listing), weight))
            else:
                row.constant += weight
        more = tokens.peek().text in ("+", "-")
    return row


def _variable(tokens: _Tokens, listing: Listing) -> int:
    if tokens.peek().text.lower() in (*_INFINITIES, "nan"):
        raise tokens.unexpected("a finite number or a name")
    return listing.column(tokens.take("name").text)


def _quadratic_terms(tokens: _Tokens, listing: Listing) -> list[tuple[int, int, float]]:
    terms: list[tuple[int, int, float]] = []
    while not tokens.skip("]"):
        if terms and tokens.peek().text not in ("+", "-"):
            raise tokens.unexpected("+, - or ]")
        weight = _sign(tokens)
        if tokens.peek().kind == "number":
            weight *= coefficient(*tokens.take("number")[1:])
        i = j = _variable(tokens, listing)
        if tokens.skip("^"):
            tokens.expect("2")
        else:
            tokens.expect("*")
            j = _variable(tokens, listing)
        terms.append((i, j, weight))
    return terms


def _limits(relation: _Token, value: float, reverse: bool = False) -> dict[str, float]:
    """What ``body relation value`` says of the body; with ``reverse``, ``value relation body``."""
    less = "<" in relation.text
    greater = ">" in relation.text
    if reverse:
        less, greater = greater, less
    return ({} if less else {"lower": value}) | ({} if greater else {"upper": value})


def _leading_limits(tokens: _Tokens) -> dict[str, float]:
    if not _starts_with_limit(tokens):
        return {}
    value = _value(tokens)
    return _limits(tokens.take("relation"), value, reverse=True)


def _with_trailing_limits(tokens: _Tokens, leading: dict[str, float]) -> dict[str, float]:
    if leading and tokens.peek().kind != "relation":
        return leading
    relation = tokens.take("relation")
    trailing = _limits(relation, _value(tokens))
    after = tokens.peek()
    if leading.keys() & trailing.keys():
        raise FormatError(relation.line, "the two relations of a range must point the same way")
    if after.text == "-" and tokens.peek(1).text == ">":
        raise FormatError(after.line, "indicator constraints are not supported")
    if after.kind != "end" and after.line == tokens.peek(-1).line and tokens.peek(1).text != ":":
        raise tokens.unexpected("one number on the right, and then a new line")
    return leading | trailing


def _row(tokens: _Tokens, listing: Listing) -> Row:
    _skip_label(tokens)
    leading = _leading_limits(tokens)
    row = _expression(tokens, listing)
    limits = _with_trailing_limits(tokens, leading)
    row.lower, row.upper = limits.get("lower", row.lower), limits.get("upper", row.upper)
    return row


def _bounds(tokens: _Tokens, listing: Listing) -> None:
    leading = _leading_limits(tokens)
    j = _variable(tokens, listing)
    if not leading and tokens.skip("free"):
        limits = {"lower": -float("inf"), "upper": float("inf")}
    else:
        limits = _with_trailing_limits(tokens, leading)
    for side, value in limits.items():
        getattr(listing, side)[j] = value


def _integer(tokens: _Tokens, listing: Listing, binary: bool) -> None:
    j = _variable(tokens, listing)
    listing.integer.add(j)
    if binary:
        listing.lower[j] = max(listing.lower.get(j, 0.0), 0.0)
        listing.upper[j] = min(listing.upper.get(j, 1.0), 1.0)
