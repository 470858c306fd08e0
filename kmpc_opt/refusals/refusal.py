"""The parts of a refusal, and its message."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from kmpc_opt.errors import InfeasibleError, InputError, KmpcError
from kmpc_opt.problem.problem import Problem

Edit = Mapping[str, Any]
"""Dotted keys and their new values, as ``load_problem`` takes them."""


@dataclass(frozen=True)
class Mend:
    """One idea for getting a design. ``edits`` are ways to carry it out, the mildest first.

    An idea with no edit, such as cleaner logs, cannot be tried. If the mend ``works``, it has one
    edit, and that gave a design.
    """

    purpose: str
    edits: Sequence[Edit] = ()
    works: bool = False

    def __str__(self) -> str:
        return f"{as_text(self.edits[0])} ({self.purpose})" if self.edits else self.purpose


@dataclass(frozen=True)
class Advice:
    """How far a tube must shrink: one sentence, mends, and entries for the error's details."""

    sentence: str
    mends: Sequence[Mend] = ()
    details: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Refusal:
    """``smaller_tube`` searches for the largest tube that fits, which may take long.

    ``culprit`` is the disturbance that takes most of the tube, if one does. An ``inherent``
    failure lies in the plant and its limits, and not in the error of one controller's model.
    """

    headline: str
    lines: Sequence[str] = ()
    mends: Sequence[Mend] = ()
    details: Mapping[str, Any] = field(default_factory=dict)
    smaller_tube: Callable[[], Advice] | None = None
    culprit: str | None = None
    inherent: bool = False
    error_type: type[KmpcError] = InfeasibleError

    def with_advice(self, advice: Advice) -> Refusal:
        return replace(
            self,
            lines=[*self.lines, advice.sentence],
            mends=[*advice.mends, *self.mends],
            details={**self.details, **advice.details},
            smaller_tube=None,
        )

    def error(self, problem: Problem) -> KmpcError:
        """Only the mends that are known to work stand under "What to try"."""
        message = [f"{problem.source}: {self.headline}", *(f"  {line}" for line in self.lines)]
        working = [mend for mend in self.mends if mend.works]
        untried = [mend for mend in self.mends if not mend.works]
        for title, mends in (("Not tried:", untried), ("What to try:", working)):
            if mends:
                message += [title, *(f"  - {mend}" for mend in mends)]
        details = {**self.details, "mends": [dict(mend.edits[0]) for mend in working]}
        return self.error_type("\n".join(message), details)


def infeasible(
    subject: str,
    reason: str,
    lines: Sequence[str],
    mends: Sequence[Mend],
    details: Mapping[str, Any],
    culprit: str | None = None,
    inherent: bool = False,
) -> Refusal:
    """``subject`` is what could not be had, such as "design for reach"."""
    unbounded = [key for key, v in details.items() if isinstance(v, float) and not math.isfinite(v)]
    details = {
        "reason": reason,
        "largest_feasible_scale": None,
        **details,
        **dict.fromkeys(unbounded),
    }
    return Refusal(
        f"no feasible {subject}: {reason}.",
        lines,
        mends,
        details,
        culprit=culprit,
        inherent=inherent,
    )


class UndiagnosedError(KmpcError):
    """A failure that is diagnosed only when someone asks, since many attempts just move on.

    ``synthesize`` turns it into a plain error, after trying its mends.
    """

    def __init__(self, problem: Problem, diagnose: Callable[[], Refusal]) -> None:
        Exception.__init__(self)
        self._problem = problem
        self._diagnose = diagnose

    @cached_property
    def refusal(self) -> Refusal:
        return self._diagnose()

    @cached_property
    def details(self) -> dict[str, Any]:  # type: ignore[override]
        return self.refusal.error(self._problem).details

    def __str__(self) -> str:
        return str(self.refusal.error(self._problem))

    def adding(
        self,
        lines: Callable[[], Sequence[str]] = tuple,
        mends: Sequence[Mend] = (),
        causes: Callable[[], Sequence[str]] = tuple,
    ) -> UndiagnosedError:
        """The same failure, with more lines and mends in its diagnosis.

        Likely ``causes`` go before all else, since the rest may only follow from them.
        """

        def diagnose() -> Refusal:
            old = self.refusal
            said = [*causes(), old.headline, *old.lines, *lines()]
            return replace(old, headline=said[0], lines=said[1:], mends=[*old.mends, *mends])

        return type(self)(self._problem, diagnose)


class NoDesignError(UndiagnosedError, InfeasibleError):
    """No gain, tube or first plan was found."""


class NoSteadyStateError(UndiagnosedError, InputError):
    """No steady state holds the set-points within the limits."""


def as_text(edit: Edit) -> str:
    """
    >>> as_text({"controller.terminal": False, "states.x.limits": [0.0, 2.5]})
    'controller.terminal = false and states.x.limits = [0, 2.5]'
    """
    return " and ".join(f"{key} = {_as_toml(value)}" for key, value in edit.items())


def _as_toml(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_as_toml, value))}]"
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    return json.dumps(value, ensure_ascii=False)
