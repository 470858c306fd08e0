"""A unit for each signal whose range is only a stand-in for no limit.

A signal's unit is its range. But people write 1e9 for "no limit", and in that unit every real value
would lie below the tolerances. A range of 1e9 nanometres is real, though. So a wide range is judged
by what else the problem says of that signal's size, and all of that changes with the user's units
just as the range does.

The range itself stays. A linear model needs a narrower one, from ``koopman/far_limits.py``.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from kmpc_opt.arrays import Array
from kmpc_opt.controllers.relift.model.lowering import Point, lower
from kmpc_opt.expressions.graph import Expression
from kmpc_opt.koopman.frame import Frame
from kmpc_opt.problem.schema import Spec
from kmpc_opt.runtime.rounding import ROUNDING

_STAND_IN = 1e4
"""A range of more than this many times a signal's size stands for no limit."""
_BY_WEIGHT_ALONE = 1e6
"""A range of ordinary numbers is suspected only if its weight makes it this many times too wide."""
_HEADROOM = 10.0
"""The unit of such a signal is this many times its size."""


def suspects(spec: Spec, frame: Frame) -> np.ndarray:
    """Marks the states and inputs whose ranges may be stand-ins."""
    setpoint = np.abs(frame.centre)
    by_weight = _size_by_weight(spec)
    is_large_number = frame.span > _STAND_IN * np.maximum(setpoint, 1.0)
    is_outweighed = frame.span > _BY_WEIGHT_ALONE * np.maximum(setpoint, by_weight)
    near = _near_limit(spec, frame)
    found = is_large_number | (is_outweighed & (by_weight > 0)) | (near > 0)
    # Beside a state whose far limit surely stands for none, an input's may do so in any numbers.
    found[frame.n :] |= ((near > 0) & (frame.span > _STAND_IN**2 * near))[: frame.n].any()
    return np.asarray(found)


def stated_sizes(spec: Spec, frame: Frame) -> Array:
    """The size of each suspect by its start, its weight and a limit that is near; or else zero."""
    starts = [state.initial for state in spec.states.values()] + [None] * frame.m
    pairs = zip(starts, frame.centre, strict=True)
    by_start = [0.0 if start is None or start == 0 else abs(start - at) for start, at in pairs]
    by_limit = _near_limit(spec, frame)
    return np.maximum(np.maximum(by_start, by_limit), _size_by_weight(spec)) * suspects(spec, frame)


def with_natural_units(
    spec: Spec, frame: Frame, formulas: Expression, integrated: bool = False
) -> Frame:
    """The frame, with a unit of its own for each range that is a stand-in."""
    wide = suspects(spec, frame)
    if not wide.any():
        return frame
    n = frame.n
    span = frame.span
    effects, by_disturbances = _effects(frame, formulas, integrated)
    size = np.where(wide, stated_sizes(spec, frame), span)
    size[:n] = np.maximum(size[:n], by_disturbances)
    # Sizes spread along the plant. A state gets as large as the others move it in one step, and an
    # input as large as it takes to move some state by that state's size.
    for _ in frame.names:
        driven = (effects * size).max(axis=1)
        with np.errstate(all="ignore"):
            needed = size[:n, None] / effects[:, n:]
        least_needed = np.nan_to_num(np.where(needed > 0, needed, np.inf).min(axis=0), posinf=0.0)
        size = np.maximum(size, np.r_[driven, least_needed])
        wide &= span > _STAND_IN * size
        size = np.where(wide, size, span)
    # With nothing to tell a signal's size, its range stands.
    wide &= size > 0
    # The unit must resolve a limit that is near. With none, the set-point is a size too.
    near = _near_limit(spec, frame)
    beside_limit = np.minimum(size, _HEADROOM * stated_sizes(spec, frame))
    size = np.where(near > 0, beside_limit, np.maximum(size, np.abs(frame.centre)))
    own = np.minimum(_HEADROOM * size, span)
    return replace(frame, own_unit=np.where(wide, own, span)) if wide.any() else frame


def _near_limit(spec: Spec, frame: Frame) -> Array:
    """The distance to the nearer limit of a lopsided range, and otherwise zero.

    A steady value that was solved for may miss its limit by rounding. That counts as lying on it.
    """
    nearer = np.abs(frame.admissible - frame.centre[:, None]).min(axis=1)
    is_solved_for = np.array([signal.setpoint == "auto" for signal in spec.signals.values()])
    is_off_limit = nearer > ROUNDING * frame.span * is_solved_for
    return np.where(is_off_limit & (_STAND_IN * nearer < frame.span), nearer, 0.0)


def _size_by_weight(spec: Spec) -> Array:
    """The error that costs 1, or zero where no weight is given."""
    return np.array(
        [signal.weight**-0.5 if signal.weight else 0.0 for signal in spec.signals.values()]
    )


def _effects(frame: Frame, formulas: Expression, integrated: bool) -> tuple[Array, Array]:
    """How strongly each other signal moves each state, and how far the disturbances move it.

    Both are taken at the set-point, and in the user's units.
    """
    n = frame.n
    signals = len(frame.names)
    plain = replace(frame, own_unit=np.ones(signals))
    lowered = lower(formulas, plain, np.zeros(n), np.ones(n), integrated=integrated)
    slopes = np.abs(np.nan_to_num(Point(lowered).expand().jacobian(), posinf=0.0, neginf=0.0))
    effects = np.zeros((n, signals))
    for slot, (signal, _) in enumerate(lowered.slots):
        if signal < signals:
            effects[:, signal] = np.maximum(effects[:, signal], slopes[:, slot])
    np.fill_diagonal(effects, 0.0)
    disturbed = slopes[:, len(lowered.slots) :][:, : len(frame.disturbances)]
    return effects, disturbed @ (frame.disturbance_bound > 0)
