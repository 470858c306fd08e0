"""Tries a starter file's guesses on the design, and mends those that would not run."""

from __future__ import annotations

import contextlib
import itertools
import logging
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.errors import KmpcError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.problem.problem import load_problem
from kmpc_opt.progress import log
from kmpc_opt.simulation.closed_loop import simulate
from kmpc_opt.starter.draft import Starter
from kmpc_opt.synthesis.advice import without_trials
from kmpc_opt.synthesis.synthesize import synthesize

_MOVES = (1.0, 0.5, 0.2, 0.08)
"""Shares of the guessed move, for a start from which the set-point is out of reach."""
_ENOUGH_SCALE = 0.7
"""A start will do if it keeps this share of the tube's scale that is feasible at rest."""
_STEPS = 100
"""The length of the run on which a design is tried."""
_TOLERATED_FALLBACKS = 10
"""A run may have this many steps that find no new plan, as is usual near a limit."""
_UNSEEN_MOVE = 0.04
_SEEN_MOVE = 0.1
"""A move below the first share of the range would not show in a plot, and becomes the second."""
_LARGEST_MOVE = 0.3
"""A move grows to stand out from the tube, but only up to this share of the range."""
_EDGE = 0.02
"""A start lies at least this share of the range inside the limits."""
_REPLAYED = (
    'A worst-case tube leaves too little room, so the file has model.bound = "replayed": a tube '
    "for 99 % of the steps, which guarantees nothing."
)
_REDUCED = (
    'Warning: that tube does not fit either, so scale = "auto" shrinks it to {:g} of its size.'
)


class _Trial(NamedTuple):
    starter: Starter
    scale: float
    bad_steps: int


def runnable(starter: Starter, destination: Path) -> Starter:
    """The starter with a bound, a set-point and a start that give a design, or else a warning."""
    stages = Stages()
    errors = []

    def design(trial: Starter) -> Design | None:
        try:
            problem = load_problem(tomllib.loads(trial.text))
            named = replace(problem, source=str(destination), folder=destination.resolve().parent)
            with _silenced(), without_trials():
                return synthesize(named, stages)
        except KmpcError as error:
            errors.append(error)
            return None

    log.info("Trying the guesses")
    unset = np.full(len(starter.initial), np.nan)
    tried = list[_Trial]()
    for replayed, setpoint in itertools.product((False, True), (starter.setpoint, unset)):
        resting = replace(starter, initial=unset, setpoint=setpoint, replayed=replayed)
        at_rest = design(resting)
        if at_rest is None or (at_rest.scale < 1 and not replayed):
            continue
        for moving in _starts(resting, starter.initial, at_rest):
            if found := design(moving):
                tried.append(_Trial(moving, found.scale, _bad_steps(found)))
                if found.scale >= (1 if at_rest.scale == 1 else _ENOUGH_SCALE * at_rest.scale):
                    break
        if any(trial.scale == 1 and not trial.bad_steps for trial in tried):
            break
    if not tried:
        why = errors[0] if errors else "No start beside the set-point has a plan."
        return replace(starter, notes=[*starter.notes, f"Warning: it does not run yet. {why}"])
    best, scale, _ = max(tried, key=lambda trial: (trial.scale, -trial.bad_steps))
    notes = [_REPLAYED] * best.replayed + [_REDUCED.format(scale)] * (scale < 1)
    return replace(best, notes=[*best.notes, *notes])


def _starts(resting: Starter, initial: Array, at_rest: Design) -> Iterator[Starter]:
    """The starter with each start that is worth a trial, the farthest from the set-point first."""
    frame = at_rest.model.frame
    low, high = np.array(resting.limits[: frame.n]).T
    target = frame.centre[: frame.n]
    span = high - low
    move = initial - target
    if (np.abs(move) < _UNSEEN_MOVE * span).all():
        move[0] = np.copysign(_SEEN_MOVE * span[0], ((low + high) / 2 - target)[0])
    # The move should stand out from what the residuals do.
    noise = (at_rest.tube_size * frame.unit)[: frame.n]
    move *= max(1.0, (np.minimum(2 * noise, _LARGEST_MOVE * span) / (np.abs(move) + 1e-300)).min())
    inside = low + _EDGE * span, high - _EDGE * span
    return (replace(resting, initial=np.clip(target + share * move, *inside)) for share in _MOVES)


def _bad_steps(design: Design) -> int:
    """The steps of a run that break a limit, and those past a few that find no new plan."""
    with _silenced():
        run = simulate(design, _STEPS)
    return run.violations + max(_STEPS - run.status.count("optimal") - _TOLERATED_FALLBACKS, 0)


@contextlib.contextmanager
def _silenced() -> Iterator[None]:
    """Hold back the trials' messages, which the user's own run will give again."""

    def nothing(record: logging.LogRecord) -> bool:
        return False

    log.addFilter(nothing)
    try:
        yield
    finally:
        log.removeFilter(nothing)
