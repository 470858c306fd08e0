"""Tries a starter file's guesses on the design, and mends those that would not run."""

from __future__ import annotations

import contextlib
import itertools
import logging
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.errors import KmpcError
from kmpc_opt.koopman.stages import Stages
from kmpc_opt.logs.starter import Starter
from kmpc_opt.problem.problem import load_problem
from kmpc_opt.progress import log
from kmpc_opt.synthesis.synthesize import synthesize

_MOVES = (1.0, 0.5, 0.2, 0.08)
"""Shares of the guessed move, for a start from which the set-point is out of reach."""
_ENOUGH_SCALE = 0.7
_REPLAYED = (
    'A worst-case tube does not fit, so the file has model.bound = "replayed": a tube for 99 % of '
    "the steps, which guarantees nothing."
)
_REDUCED = 'Warning: that does not fit either, so scale = "auto" shrinks it to {:g} of its size.'


def runnable(starter: Starter, destination: Path) -> Starter:
    """The starter with a bound, a set-point and a start that give a design, or with why not."""
    stages, errors = Stages(), []

    def design(trial: Starter) -> Design | None:
        try:
            problem = load_problem(tomllib.loads(trial.text))
            named = replace(problem, source=str(destination), folder=destination.resolve().parent)
            with _silenced():
                return synthesize(named, stages)
        except KmpcError as error:
            errors.append(error)
            return None

    log.info("Trying the guesses")
    unset, found = np.full(len(starter.initial), np.nan), []
    for replayed, setpoint in itertools.product((False, True), (starter.setpoint, unset)):
        resting = replace(starter, initial=unset, setpoint=setpoint, replayed=replayed)
        if (at_rest := design(resting)) and (at_rest.scale == 1 or replayed):
            found += _moving(resting, starter.initial, at_rest, design)
        if any(scale == 1 for scale, _ in found):
            break
    if not found:
        why = errors[0] if errors else "No start beside the set-point has a plan."
        return replace(starter, notes=[*starter.notes, f"Warning: it does not run yet. {why}"])
    scale, best = max(found, key=lambda pair: pair[0])
    notes = [_REPLAYED] * best.replayed + [_REDUCED.format(scale)] * (scale < 1)
    return replace(best, notes=[*best.notes, *notes])


def _moving(
    resting: Starter, initial: Array, at_rest: Design, design: Callable[[Starter], Design | None]
) -> Iterator[tuple[float, Starter]]:
    """Starts with their scales, from the farthest until one costs little or none of the scale."""
    frame = at_rest.model.frame
    low, high = np.array(resting.limits[: frame.n]).T
    target, span = frame.centre[: frame.n], high - low
    move = initial - target
    if (np.abs(move) < 0.04 * span).all():
        move[0] = np.copysign(0.1 * span[0], ((low + high) / 2 - target)[0])
    # The move should stand out from what the residuals do.
    noise = (at_rest.tube_size * frame.unit)[: frame.n]
    move *= max(1.0, (np.minimum(2 * noise, 0.3 * span) / (np.abs(move) + 1e-300)).min())
    for share in _MOVES:
        trial = replace(resting, initial=np.clip(target + share * move, low, high))
        if found := design(trial):
            if found.scale >= (1 if at_rest.scale == 1 else _ENOUGH_SCALE * at_rest.scale):
                yield found.scale, trial
                return
            if resting.replayed:
                yield found.scale, trial


@contextlib.contextmanager
def _silenced() -> Iterator[None]:
    """What the trials have to say, the user's own run will say again."""

    def nothing(record: logging.LogRecord) -> bool:
        return False

    log.addFilter(nothing)
    try:
        yield
    finally:
        log.removeFilter(nothing)
