"""One sample's exchange with the controller: what it is given, and what it answers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from kmpc_opt.arrays import Array
from kmpc_opt.control.controller import Controller
from kmpc_opt.control.step import Step


@dataclass(frozen=True, eq=False, slots=True)
class Restart:
    """The arguments of ``Controller.reset`` for a restart in mid-run."""

    history: Array
    inputs: Array
    k: int


@dataclass(frozen=True, eq=False, slots=True)
class Call:
    """The arguments of ``Controller.step``. A ``measurement`` of None is a lost sample.

    With a ``wanted`` input it is a call of ``Controller.filter``. A ``restart`` comes before it.
    """

    measurement: Array | None
    keywords: dict[str, Any]
    wanted: Array | None = None
    restart: Restart | None = None

    def make(self, controller: Controller) -> Step:
        if self.restart is not None:
            controller.reset(self.restart.history, self.restart.inputs, k=self.restart.k)
        if self.wanted is None:
            return controller.step(self.measurement, **self.keywords)
        return controller.filter(self.measurement, self.wanted, **self.keywords)


@dataclass(frozen=True, eq=False, slots=True)
class Exchange:
    """A call, the input that it ``returned``, and its ``doubts`` beyond those of the design."""

    call: Call
    returned: Array
    doubts: tuple[str, ...]
