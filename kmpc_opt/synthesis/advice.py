"""Completes a refusal: searches for the largest scale, and tries each mend before suggesting it."""

from __future__ import annotations

import contextlib
import math
import time
from collections import deque
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import replace

from numba.core import event

from kmpc_opt import deadline
from kmpc_opt.errors import KmpcError
from kmpc_opt.problem.poles import poles_with_regions
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.progress import log, muted
from kmpc_opt.refusals.mends import together
from kmpc_opt.refusals.refusal import Edit, Mend, Refusal, as_text
from kmpc_opt.registry import GENERAL, Kind, kind_of

_MOST_SECONDS = 22.0
"""Advice ends this long after the design began. With the start of Python and the last step of an
abandoned trial, a refusal then comes within half a minute.
"""
_LEAST_SECONDS = 4.0
"""Advice gets this long even after a slow search."""
_SHARE_FOR_SCALE = 0.5
"""The search for the largest scale may take this share of the time."""

_ENOUGH = 2
"""Mends that need a slow design are tried only until this many work."""
_KIND = "controller.kind"

_TRYING = ContextVar("trying", default=True)


@contextlib.contextmanager
def without_trials() -> Iterator[None]:
    """For studies of many problems. Their refusals try no mend, and so need no deadline either."""
    token = _TRYING.set(False)
    try:
        yield
    finally:
        _TRYING.reset(token)


def completed(
    refusal: Refusal, problem: Problem, design: Callable[[Problem], object], spent: float
) -> Refusal:
    """``design`` raises if a problem has none, and the failure took ``spent`` seconds."""
    refusal = _with_poles(refusal, problem)
    if not _TRYING.get():
        return _with_scale(refusal)
    seconds = max(_MOST_SECONDS - spent, _LEAST_SECONDS)
    with deadline.within(seconds), event.install_listener("numba:compiler_lock", _Compiling()):
        with deadline.within(_SHARE_FOR_SCALE * seconds):
            refusal = _with_scale(refusal)
        return _tried(refusal, problem, design)


class _Compiling(event.Listener):
    """Keeps the time for compiling a loop, if a trial is the first to need it, off the clock."""

    def __init__(self) -> None:
        self._began: list[float] = []

    def on_start(self, event: event.Event) -> None:
        self._began.append(time.monotonic())

    def on_end(self, event: event.Event) -> None:
        began = self._began.pop() if self._began else time.monotonic()
        if not self._began:
            deadline.discount(time.monotonic() - began)


def _with_poles(refusal: Refusal, problem: Problem) -> Refusal:
    poles = poles_with_regions(problem.spec, problem.source)
    regions = [Mend("", [region]) for region in poles.values() if region]
    mends = [*together("to leave out the pole", regions), *refusal.mends]
    return replace(refusal, lines=[*refusal.lines, *poles], mends=mends)


def _with_scale(refusal: Refusal) -> Refusal:
    return refusal.with_advice(refusal.smaller_tube()) if refusal.smaller_tube else refusal


def _tried(refusal: Refusal, problem: Problem, design: Callable[[Problem], object]) -> Refusal:
    """The mends take turns, each with its mildest edit first, until one of its edits works."""
    mends = dict(enumerate(refusal.mends))
    untried = [i for i, mend in mends.items() if mend.edits and not mend.works]
    slow = [i for i in untried if _is_slow(_kind_for(mends[i].edits[0], problem), problem)]
    in_vain = []

    def take_turns(waiting: deque[int], enough: float) -> None:
        while waiting and sum(mend.works for mend in mends.values()) < enough:
            deadline.check_deadline()
            i = waiting.popleft()
            edit, *bolder = mends[i].edits
            if working := _working(edit, problem, design):
                mends[i] = Mend(mends[i].purpose, [working], works=True)
            elif bolder:
                mends[i] = replace(mends[i], edits=bolder)
                waiting.append(i)
            else:
                in_vain.append(_idea(refusal.mends[i]))
                del mends[i]

    with contextlib.suppress(deadline.OutOfTimeError):
        take_turns(deque(i for i in untried if i not in slow), math.inf)
        take_turns(deque(slow), _ENOUGH)
    lines = [f"No design came of trying: {'; '.join(in_vain)}."] if in_vain else []
    return replace(refusal, lines=[*refusal.lines, *lines], mends=list(mends.values()))


def _working(edit: Edit, problem: Problem, design: Callable[[Problem], object]) -> Edit | None:
    """The edit, with a controller that honours it, if that gives a design."""
    kind = _kind_for(edit, problem)
    if kind is not kind_of(edit.get(_KIND, problem.spec.controller.kind)):
        edit = {**edit, _KIND: kind.name}
    log.info("No design; trying %s", as_text(edit))
    try:
        with muted():
            design(load_problem(problem, edit))
    except Exception:
        # Nothing that goes wrong with an edit, even in a user's callable, may hide the refusal.
        # But a trial that ended after the deadline may have been cut short, and shows nothing.
        deadline.check_deadline()
        return None
    return edit


def _kind_for(edit: Edit, problem: Problem) -> Kind:
    """The controller of the edited problem, unless only the general one honours the edit."""
    with contextlib.suppress(KmpcError):
        edited = load_problem(problem, edit)
        if edited.demands:
            return kind_of(GENERAL)
    return kind_of(edit.get(_KIND, problem.spec.controller.kind))


def _is_slow(kind: Kind, problem: Problem) -> bool:
    """LMIs are slow to solve, and a linear model is slow to derive from nonlinear rates."""
    plant = problem.true_plant if problem.spec.data is None else None
    return kind.by_lmi or (not kind.any_key and plant is not None and plant.rates is not None)


def _idea(mend: Mend) -> str:
    """A mere switch is best known by its key, and a number by what it was changed for."""
    edit = mend.edits[0]
    is_switch = all(isinstance(value, bool | str) for value in edit.values())
    return as_text(edit) if is_switch else mend.purpose
