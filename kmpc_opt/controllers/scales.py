"""How far a tube that does not fit must shrink: the largest scale or coverage with a design."""

from __future__ import annotations

import bisect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.progress import bar, log
from kmpc_opt.registry import able_to, kind_of

_SMALLEST = 1e-4
"""A tube that does not fit at this scale is not what stands in the way."""
_PRECISION = 1.04
"""The search for a scale ends once it is known to within this factor."""
_AUTO_BACK_OFF = 0.9
"""Control gets worse at the edge of feasibility, so "auto" stops this far towards it."""
_COVERAGES = (
    *(percent / 100 for percent in range(50, 100)),
    *(round(1 - miss / 10**places, places) for places in (3, 4, 5) for miss in range(9, 0, -1)),
)
"""The coverages that may be advised: whole per cents from the least allowed, and then nines."""

T = TypeVar("T")


@dataclass(frozen=True)
class Advice:
    """A part of a diagnosis: one sentence, things to try, and entries for the error's details."""

    sentence: str
    mends: list[str]
    details: dict[str, float | None]


def smaller_tube(
    problem: Problem, scale: float, has_design: Callable[[Problem], bool] | None = None
) -> Advice:
    """What to tell a user whose tube does not fit, where it would at the smaller ``scale``.

    A replayed tube that is scaled down no longer has the coverage that was asked, so the largest
    coverage that fits is advised in its place. ``has_design`` tries the problem under another one.
    """
    model = problem.spec.model
    sentence = f"The largest feasible scale is {scale:g}."
    sentence += " Below 1 nothing is guaranteed." * (scale < 1)
    by_scale = f"--scale {scale:g}, or --scale auto"
    details: dict[str, float | None] = {"largest_feasible_scale": scale}
    if model.bound != "replayed":
        return Advice(sentence, [*_replayed_instead(problem), by_scale], details)
    if has_design is None:
        sentence = f"A narrower tube than that for a coverage of {model.coverage:g} would fit."
        return Advice(sentence, [f"a model.coverage below {model.coverage:g}"], details)
    coverage = _largest_coverage(problem, has_design)
    details["largest_feasible_coverage"] = coverage
    if coverage is None:
        return Advice(f"No coverage fits, not even {_COVERAGES[0]:g}.", [], details)
    sentence = (
        f"The largest coverage that fits is {coverage:g}, where {model.coverage:g} was asked."
    )
    return Advice(sentence, [f"model.coverage = {coverage:g}"], details)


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


def _replayed_instead(problem: Problem) -> list[str]:
    """The advice to size the tube on the logs, if there are any."""
    spec = problem.spec
    if spec.data is None:
        return []
    able = "" if kind_of(spec.controller.kind).replans_tube else f", with {able_to('replans_tube')}"
    return [
        f'model.bound = "replayed"{able}: a tube for {100 * spec.model.coverage:g} % of the steps, '
        "in place of the worst case"
    ]


def _largest_coverage(problem: Problem, has_design: Callable[[Problem], bool]) -> float | None:
    """By bisection below the one that was asked. The answer is one that was really tried."""
    lower = [coverage for coverage in _COVERAGES if coverage < problem.spec.model.coverage]
    log.info("Searching for the largest coverage that fits")
    with bar("Searching for the coverage", " trials") as advance:

        def too_large(coverage: float) -> bool:
            advance()
            return not has_design(load_problem(problem, {"model.coverage": coverage}))

        fitting = bisect.bisect_left(lower, True, key=too_large)
    return lower[fitting - 1] if fitting else None


def _largest(trials: Sequence[Callable[[float], bool]], infeasible: float) -> float | None:
    """Bisects for each trial in turn, if it beats the best so far."""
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
            if middle < infeasible and feasible(middle):
                low = middle
            else:
                high = middle
        best = low
    return best


def two_digits(value: float) -> float:
    """Rounded down.

    >>> two_digits(0.4789), two_digits(0.00129), two_digits(0.29)
    (0.47, 0.0012, 0.29)
    """
    places = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10**places + 1e-9) / 10**places, places)
