"""A hostile operator and sensor: references, noise, previews, and what interrupts a real loop."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.control.design import Design
from kmpc_opt.koopman.outputs import Outputs
from kmpc_opt.problem.schema import Spec
from kmpc_opt.simulation.ranges import between, disturbance_ends
from kmpc_opt.simulation.script import (
    Ahead,
    ByStep,
    Script,
    Signals,
    longest_preview,
    measured_columns,
    previews,
    row_of,
)
from kmpc_opt.studies.verify.disturbances import switching_chance

FILTER = "filter"
LOST_SAMPLES = "lost samples"
OTHER_INPUTS = "other inputs"
RESTARTS = "restarts"
PREVIEWS = "withdrawn previews"

_MEAN_HOLD = 25
"""A reference, or an input to filter, stands this many steps on average, to reach a limit."""
_BEYOND = 0.1
"""References and inputs to filter also lie outside their range, by up to this share of it."""
_PUSHING = 0.7
"""The share of the filter's stretches that push to an end. The others ask for any input."""
_PLAIN = 0.2
"""The share of the stretches that are plain steps, so that the two calls take turns."""
_INTERRUPTION = 1 / 15
"""The chance of an interruption at each step. The controller has time to regain its guarantee."""
_LONGEST_BURST = 4
"""Samples are lost, and inputs are overridden, for up to this many steps on end."""
_OVERRIDE_SHARES = (0.0, 0.01, 0.1, 0.3, 1.0)
"""How far an overridden input moves to an end. A small move may be certified, a large one not."""
_WITHDRAWAL = 1 / 4
"""The chance at each step that the length of the previews changes."""


def hostile_script(
    design: Design, pattern: str, tactics: Collection[str], steps: int, rng: np.random.Generator
) -> Script:
    """Step 0 is a plain step with no reference and no noise, so that a start keeps its plan."""
    spec = design.problem.spec
    # With no terminal set, any set-point may move.
    moves = spec.tracks or (spec.held and not spec.controller.terminal)
    references = _references(design, steps + longest_preview(spec), rng) if moves else None
    script = Script(
        references=references,
        error=_noise(design, pattern, steps, rng),
        signals=_signals(spec, pattern, PREVIEWS in tactics, steps, rng),
    )
    if FILTER in tactics:
        script = replace(script, wanted=_pushes(design, steps, rng))
    if RESTARTS in tactics:
        script = replace(script, restarts=_interruptions(steps, 1, rng))
    if LOST_SAMPLES in tactics:
        script = replace(script, lost=_interruptions(steps, _LONGEST_BURST, rng) - script.restarts)
    if OTHER_INPUTS in tactics:
        overridden = _interruptions(steps, _LONGEST_BURST, rng)
        script = replace(script, overridden=overridden, override=_override(design, steps, rng))
    if PREVIEWS in tactics and references is not None and longest_preview(spec):
        script = replace(script, ahead=_revised_previews(spec, references, steps, rng))
    return script


def _references(design: Design, rows: int, rng: np.random.Generator) -> Array:
    """The controlled variables jump about. If the problem names none, some state does."""
    spec = design.problem.spec
    names = list(spec.tracked)
    moved = [names.index(name) for name in spec.held] or [int(rng.integers(len(spec.states)))]
    low, high = _reference_ranges(design)[moved].T
    shares = rng.uniform(-_BEYOND, 1 + _BEYOND, (rows, len(moved)))
    references = np.full((rows, len(names)), np.nan)
    references[1:, moved] = (low + _held(shares, 1 / _MEAN_HOLD, rng) * (high - low))[1:]
    return references


def _reference_ranges(design: Design) -> Array:
    """A row for each state and output. An open side ends where the signals' ranges take it."""
    frame = design.model.frame
    outputs = Outputs.of(design.problem, frame)
    reach = outputs.centre[:, None] + np.outer(outputs.unit, [-1, 1])
    limits = np.reshape([item.limits for item in design.problem.spec.outputs.values()], (-1, 2))
    ranges = np.where(np.isfinite(limits), limits, reach[: len(limits)])
    return np.vstack([frame.admissible[: frame.n], ranges])


def _revised_previews(spec: Spec, references: Array, steps: int, rng: np.random.Generator) -> Ahead:
    """Previews of any length, which now and then show what another part of the run asks for.

    No guarantee rests on a reference, so these excuse nothing.
    """
    longest = max(spec.controller.horizon, longest_preview(spec))
    lengths = _held(rng.integers(longest + 1, size=steps), _WITHDRAWAL, rng)
    is_false = rng.random(steps) < _WITHDRAWAL
    firsts = 1 + np.where(is_false, rng.integers(steps, size=steps), np.arange(steps))
    columns = dict(zip(spec.tracked, references.T, strict=True))
    moved = {name: column for name, column in columns.items() if not np.isnan(column).all()}
    return lambda k: {name: column[firsts[k] :][: lengths[k]] for name, column in moved.items()}


def _noise(design: Design, pattern: str, steps: int, rng: np.random.Generator) -> ByStep | None:
    """Under the greedy pattern, each state seems further from its nearer edge than it is."""
    noise = np.array([state.noise for state in design.problem.spec.states.values()])
    if not noise.any():
        return None
    if pattern == "greedy":
        middle = design.model.frame.admissible[: len(noise)].mean(axis=1)
        return lambda k, x: np.where(x > middle, -noise, noise) * (k > 0)
    table = _within(np.outer(noise, [-1, 1]), pattern, steps, rng)
    table[0] = 0.0
    return row_of(table)


def _signals(
    spec: Spec, pattern: str, withdraws: bool, steps: int, rng: np.random.Generator
) -> Signals | None:
    """True previews of the stated length, or ones that are now and then shortened or left out.

    What a preview no longer shows is drawn anew. A disturbance that is left out altogether is
    chosen by the run's pattern, like one that is not measured.
    """
    columns = measured_columns(spec)
    if not columns:
        return None
    ends = disturbance_ends(spec)
    if not withdraws:
        return previews(spec, _within(ends, pattern, steps, rng))
    told: list[dict[str, Array]] = [{} for _ in range(steps)]
    for name, i in columns.items():
        # A user may pass a longer preview than the one that the file states for simulations.
        longest = max(spec.disturbances[name].preview, spec.controller.horizon) + 1
        length = 0
        ahead = np.zeros(0)
        for k in range(steps):
            if k == 0 or rng.random() < _WITHDRAWAL:
                length = int(rng.choice([0, int(rng.integers(1, longest + 1)), longest]))
                drawn = _within(ends[i : i + 1], pattern, steps - k + longest, rng)[:, 0]
                shown = told[k - 1].get(name, ahead[:0])[1:]
                ahead = np.r_[shown[:length], drawn]
            if length:
                told[k][name] = ahead[:length].copy()
            ahead = ahead[1:]
    return lambda k, _: told[k]


def _input_range(design: Design) -> tuple[Array, Array]:
    """The inputs' limits. One that stands for no limit gives way to the input's working range."""
    frame = design.model.frame
    low, high = np.clip([frame.lower, frame.upper], -1, 1)[:, frame.n :]
    return frame.unscale_inputs(low), frame.unscale_inputs(high)


def _pushes(design: Design, steps: int, rng: np.random.Generator) -> dict[int, Array]:
    """Inputs to filter, which mostly drive the plant towards its limits and hold it there."""
    low, high = _input_range(design)
    anywhere = rng.random((steps, len(low)))
    at_ends = np.where(anywhere < 0.5, -_BEYOND, 1 + _BEYOND)
    kind = rng.random((steps, 1))
    shares = np.where(kind < _PUSHING, at_ends, anywhere)
    shares[kind[:, 0] > 1 - _PLAIN] = np.nan
    wanted = low + _held(shares, 1 / _MEAN_HOLD, rng) * (high - low)
    return {k: u for k, u in enumerate(wanted) if k and not np.isnan(u).any()}


def _override(design: Design, steps: int, rng: np.random.Generator) -> ByStep:
    low, high = _input_range(design)
    ends = np.where(_held(rng.random((steps, len(low))), _INTERRUPTION, rng) < 0.5, low, high)
    shares = _held(rng.choice(_OVERRIDE_SHARES, (steps, 1)), _INTERRUPTION, rng)
    return lambda k, u: u + shares[k] * (ends[k] - u)


def _interruptions(steps: int, longest: int, rng: np.random.Generator) -> frozenset[int]:
    """Bursts of steps after the first. Even a short run has one."""
    firsts = [*np.flatnonzero(rng.random(steps) < _INTERRUPTION), rng.integers(1, max(steps, 2))]
    bursts = (range(first, first + rng.integers(1, longest + 1)) for first in firsts)
    return frozenset(k for burst in bursts for k in burst if 0 < k < steps)


def _within(ends: Array, pattern: str, steps: int, rng: np.random.Generator) -> Array:
    shares = rng.uniform(-1, 1, (steps, len(ends)))
    if pattern != "random":
        shares = _held(np.sign(shares), switching_chance(rng), rng)
    return between(ends, shares)


def _held(draws: np.ndarray, chance: float, rng: np.random.Generator) -> np.ndarray:
    """Each row repeats the one before, unless by that chance it is its own draw."""
    changes = rng.random(len(draws)) < chance
    return draws[np.maximum.accumulate(np.arange(len(draws)) * changes)]
