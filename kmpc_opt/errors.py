"""The failures that a user can expect, each with the exit code that the command line gives it."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from typing import Any


class KmpcError(Exception):
    """Base of every error that this package raises on purpose."""

    exit_code = 2

    def __init__(self, message: str = "", details: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.details = details or {}


class InputError(KmpcError, ValueError):
    """A file, key, argument or measurement is wrong. The message names it and the mend."""


class TooLarge(InputError):
    """The online problem would not fit in memory, so the default choice tries no other kind."""


class InfeasibleError(KmpcError):
    """No design or start is feasible. ``details`` holds the diagnosis as plain data."""

    exit_code = 3


class SolverError(KmpcError):
    """A solver is missing, unlicensed or unfit for the problem."""

    exit_code = 4


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or else lists them.

    >>> suggest("horizen", ["horizon", "scale"])
    "Did you mean 'horizon'?"
    >>> suggest("q", ["horizon", "scale"])
    'Known: horizon, scale.'
    """
    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word.casefold(), by_folded, n=1)
    if near:
        return f"Did you mean {by_folded[near[0]]!r}?"
    return f"Known: {', '.join(by_folded.values()) or 'none'}."
