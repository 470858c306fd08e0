"""The largest scale at which a design exists."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from kmpc_opt.problem.problem import Problem
from kmpc_opt.progress import bar
from kmpc_opt.registry import able_to, kind_of

_SMALLEST = 1e-4
_PRECISION = 1.04
_AUTO_BACK_OFF = 0.9
"""Control gets worse at the edge of feasibility, so "auto" stops this far towards it."""

T = TypeVar("T")


def largest_scale(trials: Sequence[Callable[[float], bool]], infeasible: float) -> float | None:
    """The largest scale below ``infeasible``, to two digits, at which some trial succeeds.

    The answer is a scale that was really tried. None means that none succeeds, however small.
    """
    with bar("Searching for the scale", " trials") as advance:

        def counted(trial: Callable[[float], bool], scale: float) -> bool:
            advance()
            return trial(scale)

        return _largest([partial(counted, trial) for trial in trials], infeasible)


def automatic_scale(design_at: Callable[[float], T | None], largest: float) -> T:
    """The design for ``scale = "auto"``, where 1 is not feasible."""
    design = design_at(two_digits(_AUTO_BACK_OFF * largest)) or design_at(largest)
    assert design is not None  # the largest scale is one that was tried
    return design


def mends_for_logs(problem: Problem) -> list[str]:
    """For a tube that does not fit, where a smaller one would."""
    spec = problem.spec
    if spec.data is None:
        return []
    if spec.model.bound == "replayed":
        return [f"a model.coverage below {spec.model.coverage:g}"]
    able = "" if kind_of(spec.controller.kind).replans_tube else f", with {able_to('replans_tube')}"
    return [
        f'model.bound = "replayed"{able}: a tube for {100 * spec.model.coverage:g} % of the steps, '
        "in place of the worst case"
    ]


def _largest(trials: Sequence[Callable[[float], bool]], infeasible: float) -> float | None:
    best = None
    for feasible in trials:
        low = _SMALLEST if best is None else two_digits(best * _PRECISION**2)
        if low >= infeasible or not feasible(low):
            continue
        # A round upper end makes the searches of a sweep try the same scales, which are remembered.
        high = 10.0 ** math.ceil(math.log10(infeasible))
        while high > low * _PRECISION:
            middle = two_digits(max(math.sqrt(low * high), high / 3))
            if middle <= low:
                break
            low, high = (
                (middle, high) if middle < infeasible and feasible(middle) else (low, middle)
            )
        best = low
    return best


def two_digits(value: float) -> float:
    """Rounded down.

    >>> two_digits(0.4789), two_digits(0.00129), two_digits(0.29)
    (0.47, 0.0012, 0.29)
    """
    places = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10**places + 1e-9) / 10**places, places)
