"""Names for exported files: readable, unique, and safe in every solver's reader."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter

_LONGEST = 120
"""LP readers take 255 characters, which leaves space for the endings that are added."""
# Keywords of LP and MPS files, and beginnings that some readers take for part of a number.
_RESERVED = re.compile(
    r"(?:m(?:in|ax)(?:imi[sz]e|imum)?|subject|such|st|to|that|bounds?|free|gen(?:erals?)?|end"
    r"|int(?:egers?)?|bin(?:ary|aries)?|semis?|sos|name|rows|columns|rhs|ranges|endata|marker"
    r"|objsense|objname|quadobj|qmatrix|qcmatrix|qsection"
    r"|objective|constant|e)$|inf|nan|e\d|[\d_]|$",
    re.IGNORECASE,
)


def safe_name(text: str) -> str:
    """Letters, digits and underscores only.

    >>> [safe_name(name) for name in ("tube_inclusion[3,1]", "s[-2,'débit θ']", "end")]
    ['tube_inclusion_3_1', 's_m2_debit_theta', 'v_end']
    """
    letters = "".join(map(_in_ascii, unicodedata.normalize("NFKD", text)))
    name = re.sub(r"[^A-Za-z0-9]+", "_", re.sub(r"-(?=\d)", "_m", letters)).strip("_")
    return (f"v_{name}" if _RESERVED.match(name) else name)[:_LONGEST]


def _in_ascii(character: str) -> str:
    if character.isascii():
        return character
    if unicodedata.combining(character):
        return ""
    words = unicodedata.name(character, "").lower().split()
    return words[-1] if words[:1] == ["greek"] else f"u{ord(character):x}"


class Labeler:
    """Gives out safe names, and numbers those that would repeat."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()

    def __call__(self, text: str) -> str:
        name = safe_name(text)
        self._counts[name] += 1
        return name if self._counts[name] == 1 else f"{name}__{self._counts[name]}"
