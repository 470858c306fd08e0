"""The controllers, by name. A new one is a module under ``controllers/`` and a line here.

Nothing heavy is imported, so that the schema and the command line can read this table.
"""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module
from typing import Any


@dataclass(frozen=True)
class Kind:
    """``any_delays``: it takes input delays and several state delays.

    ``replans_tube``: its tube starts afresh at each measurement, and grows along the plan.
    ``by_lmi``: its gains come from the LMI Π, not from the Riccati equation.
    ``any_key``: it honours all of ``Problem.demands``.
    """

    name: str
    module: str
    any_delays: bool = False
    replans_tube: bool = False
    by_lmi: bool = False
    any_key: bool = False

    @property
    def scheme(self) -> Any:
        """Its ``control.design.Scheme``, which is imported on first use."""
        return import_module(f"kmpc_opt.controllers.{self.module}").SCHEME


KINDS = {
    kind.name: kind
    for kind in (
        Kind("r-kmpc", "r_kmpc", by_lmi=True),
        Kind("a-kmpc", "a_kmpc", by_lmi=True),
        Kind("reach", "reach", any_delays=True, replans_tube=True),
        Kind("relift", "relift", any_delays=True, replans_tube=True, any_key=True),
    )
}
CONTROLLERS = tuple(KINDS)
"""From the widest tube to the narrowest."""
AUTO = "auto"
SIMPLE = "reach"
GENERAL = "relift"
"""The default, and the two controllers that it chooses between."""
CHOICES = (AUTO, *CONTROLLERS)


def kind_of(name: str) -> Kind:
    """The default can do all that the general controller can."""
    return KINDS[GENERAL if name == AUTO else name]


def able_to(trait: str) -> str:
    """
    >>> able_to("by_lmi")
    'r-kmpc or a-kmpc'
    """
    return " or ".join(name for name, kind in KINDS.items() if getattr(kind, trait))
