"""What the names in an expression mean, which depends on its place in the problem file."""

from __future__ import annotations

import functools
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from kmpc_opt.expressions import vocabulary
from kmpc_opt.expressions.definitions import Definitions, resolve

STEP = "k"
TIME = "t"


@dataclass(frozen=True)
class Scope:
    """The ``signals`` that are in ``delayed`` may be read in the past, as x[-2] or x(k - 2).

    Where one of the signals is the ``time``, a delay is written x(t - 1.5), and need not be whole.
    Where one is the ``laplace`` variable, u(s) is u. ``random`` allows uniform(). Each of the
    ``definitions`` is read as if it stood in the text, in brackets.
    """

    signals: Collection[str]
    delayed: Collection[str] = ()
    constants: Mapping[str, float] = field(default_factory=dict)
    definitions: Definitions = field(default_factory=Definitions)
    random: bool = False
    time: str | None = None
    laplace: str | None = None

    @property
    def variable(self) -> str:
        """The variable that the signals are functions of: t, s or k."""
        return self.time or self.laplace or STEP

    @functools.cached_property
    def numbers(self) -> dict[str, float]:
        return {**vocabulary.CONSTANTS, **self.constants}

    @functools.cached_property
    def known(self) -> Collection[str]:
        return dict.fromkeys([*self.signals, *self.definitions.texts, *self.numbers])

    @functools.cached_property
    def odd_names(self) -> list[str]:
        """The known names that are no identifiers, such as "oven temp"."""
        return [name for name in self.known if not name.isidentifier()]

    def varies(self, name: str) -> bool:
        """Whether the name is that of a signal or a definition, and so may have a past."""
        return name in self.signals or name in self.definitions.texts

    def resolve(self, typed: str) -> str | None:
        return resolve(typed, self.known)

    def how_to_delay(self, name: str) -> str:
        if self.time:
            return f"Here a delay is a constant time, as in {name}({self.time} - 1.5)."
        if self.laplace:
            return f"A delay is a factor here: write exp(-2*{self.laplace})*{name}."
        return f"A delay is a negative whole number: {name}[-2] is two steps ago."
