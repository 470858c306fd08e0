"""Tries a starter file's guesses on the design, and mends those that would not run."""

from __future__ import annotations

import contextlib
import logging
import tomllib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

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


def runnable(starter: Starter, destination: Path) -> Starter:
    """The starter with a set-point and a start that give a design, or with a note of why not."""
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
    low, high = np.array(starter.limits[: len(starter.initial)]).T
    unset = np.full(len(low), np.nan)
    for setpoint in (starter.setpoint, unset):
        resting = replace(starter, initial=unset, setpoint=setpoint)
        if (at_rest := design(resting)) is None:
            continue
        target = np.array(list(at_rest.setpoint.values()))
        move, moving = starter.initial - target, []
        if (np.abs(move) < 0.04 * (high - low)).all():
            move[0] = np.copysign(0.1 * (high - low)[0], ((low + high) / 2 - target)[0])
        for share in _MOVES:
            trial = replace(resting, initial=np.clip(target + share * move, low, high))
            if found := design(trial):
                if found.scale >= _ENOUGH_SCALE * at_rest.scale:
                    return trial
                moving.append(trial)
        if moving:
            return moving[0]
    return replace(starter, notes=[*starter.notes, f"Warning: it does not run yet. {errors[0]}"])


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
