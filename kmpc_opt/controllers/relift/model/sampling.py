"""Runs a tape at given points: on samples of the plant, and to see how its bends behave."""

from __future__ import annotations

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.lowering import Lowered, Point
from kmpc_opt.koopman.fitting.edmd import Lags
from kmpc_opt.koopman.samples import Samples

_SMALL_BEND = 1e-4
_MOST_BEND_GAIN = 0.8
"""A bend that passes on a greater share than this would be several times its own cause."""


def channels_at(lowered: Lowered, lags: Lags, samples: Samples) -> Array:
    """A row of the tape's channels for each sample. Earlier disturbances are zero."""
    tape = lowered.tape
    channels = np.zeros((len(samples), tape.channels))
    for s, (i, lag) in enumerate(lowered.slots):
        if i < tape.n and lag in lags[0]:
            channels[:, s] = samples.x[:, lags[0].index(lag), i]
        elif tape.n <= i < tape.n + tape.m and lag in lags[1]:
            channels[:, s] = samples.u[:, lags[1].index(lag), i - tape.n]
    signals = np.hstack([samples.w, lowered.time_terms(samples.k)])
    channels[:, len(lowered.slots) :][:, : signals.shape[1]] = signals
    return channels


@np.errstate(invalid="ignore")
def bends_die_out(lowered: Lowered) -> bool:
    """Whether, at the frame's centre, each step's bends are clearly less than those that it reads.

    No reading shrinks a bend. So otherwise their bounds would grow from step to step.
    """
    tape = lowered.tape
    point = Point(lowered)
    read = slice(tape.first_unknown, tape.size)
    made = slice(tape.channels - lowered.bends, tape.channels)
    plain = point.expand().width[made].copy()
    point.width[read] = _SMALL_BEND
    return bool((point.expand().width[made] - plain < _MOST_BEND_GAIN * _SMALL_BEND).all())


def along_samples(lowered: Lowered, lags: Lags, samples: Samples) -> tuple[Array, Array]:
    """The next states of a differential equation, and the bound on each one's error.

    Samples at consecutive steps are taken for one run, before which the plant stood still.
    """
    tape = lowered.tape
    point = Point(lowered)
    bends = slice(tape.first_unknown, tape.size)
    # A shaped curve reads inputs that are older than any in the samples.
    inputs = range(tape.n, tape.n + tape.m)
    older = [s for s, (i, lag) in enumerate(lowered.slots) if i in inputs and lag > lags[1][-1]]
    following, error = np.empty((2, len(samples), tape.n))
    for j, channels in enumerate(channels_at(lowered, lags, samples)):
        goes_on = j > 0 and samples.k[j] == samples.k[j - 1] + 1
        point.width[bends] = point.width[tape.source[bends]] if goes_on else 0.0
        at_rest = samples.u[j, -1, [lowered.slots[s][0] - tape.n for s in older]]
        channels[older] = point.value[tape.source[older]] if goes_on else at_rest
        point.value[: tape.channels] = channels
        following[j] = point.expand().rows
        error[j] = point.width[tape.channels :][: tape.n]
    return following, error
