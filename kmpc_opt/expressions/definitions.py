"""Named expressions, and the order in which they must be read."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from kmpc_opt.errors import InputError
from kmpc_opt.expressions.tokens import tidy, tokenise
from kmpc_opt.size_limits import MAX_EXPRESSION_LENGTH

OUTPUT = "an output"
_LONGEST_CHAIN = 8
"""A message leaves out the middle of a chain of more definitions than this."""


@dataclass(frozen=True)
class Definitions:
    """``texts`` holds each named expression. It is read anew wherever it is used.

    ``kinds`` says what each signal of the problem is, as in "an input", for the message where an
    expression reads one that it may not. ``sample_time`` lets one in t serve where k is counted.
    """

    texts: Mapping[str, str] = field(default_factory=dict)
    kinds: Mapping[str, str] = field(default_factory=dict)
    sample_time: float = 1.0
    constants: Collection[str] = ()
    _found_uses: dict[str, list[str]] = field(default_factory=dict, init=False, repr=False)

    def chains(self, name: str, done: Collection[str] = ()) -> dict[str, tuple[str, ...]]:
        """The definition and all that it needs, each after those that it uses itself.

        Each comes with the chain of uses that leads to it from ``name``. Those that are ``done``
        are left out.

        >>> Definitions({"a": "2*b", "b": "c + x", "c": "3"}).chains("a")
        {'c': ('a', 'b', 'c'), 'b': ('a', 'b'), 'a': ('a',)}
        """
        found: dict[str, tuple[str, ...]] = {}
        chain = [name]
        while chain:
            used = self._uses(chain[-1])
            waiting = next((new for new in used if new not in found and new not in done), None)
            if waiting is None:
                found[chain[-1]] = tuple(chain)
                chain.pop()
            elif waiting in chain:
                circle = arrows([*chain[chain.index(waiting) :], waiting])
                raise InputError(
                    f"definitions.{waiting} is defined by itself, in the circle {circle}. Solve "
                    "for one of these, or make it a state."
                )
            else:
                chain.append(waiting)
        return found

    def _uses(self, name: str) -> list[str]:
        """The definitions that this one names."""
        if name not in self._found_uses:
            tokens = tokenise(tidy(self.texts[name][:MAX_EXPRESSION_LENGTH]), self._known)
            typed = dict.fromkeys(token.text for token in tokens if token.kind == "name")
            meant = (resolve(word, self._known) for word in typed)
            self._found_uses[name] = [word for word in meant if word and word in self.texts]
        return self._found_uses[name]

    @functools.cached_property
    def _known(self) -> set[str]:
        return {*self.texts, *self.kinds, *self.constants}


def resolve(typed: str, known: Collection[str]) -> str | None:
    """The known name that was typed. ϕ passes for φ, and µ for μ, unless both are names."""
    if typed in known:
        return typed
    fold = functools.partial(unicodedata.normalize, "NFKC")
    alike = {name for name in known if fold(name) == fold(typed)}
    return alike.pop() if len(alike) == 1 else None


def arrows(chain: Collection[str]) -> str:
    """A chain of definitions, each of which uses the next."""
    names = list(chain)
    if len(names) > _LONGEST_CHAIN:
        half = _LONGEST_CHAIN // 2
        names = [*names[:half], "...", *names[-half:]]
    return " -> ".join(names)
