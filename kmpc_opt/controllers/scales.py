"""How far a tube that does not fit must shrink: the largest scale or coverage with a design."""

from __future__ import annotations

import bisect
import contextlib
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from kmpc_opt import deadline
from kmpc_opt.problem.problem import Problem, load_problem
from kmpc_opt.progress import bar, log
from kmpc_opt.refusals.mends import smaller_disturbances, two_digits
from kmpc_opt.refusals.refusal import Advice, Mend
from kmpc_opt.registry import GENERAL, kind_of

_SMALLEST = 1e-4
"""A tube that does not fit at this scale is not what stands in the way."""
_PRECISION = 1.04
"""The search for a scale ends once it is known to within this factor."""
_AUTO_BACK_OFF = 0.9
"""Control gets worse at the edge of feasibility, so "auto" stops this far towards it."""
_GUESSED_SHARE = 0.1
"""Disturbances are tried at this share or more, where the search for a scale was cut short."""
_MODEST = 0.9, 0.7
"""The coverages that are tried for a replayed tube, if the one that is set does not fit."""
_COVERAGES = (
    *(percent / 100 for percent in range(50, 100)),
    *(round(1 - miss / 10**places, places) for places in (3, 4, 5) for miss in range(9, 0, -1)),
)
"""The coverages that may be advised: whole per cents from the least allowed, and then nines."""

T = TypeVar("T")


def smaller_tube(
    problem: Problem,
    search: Callable[[], float | None],
    culprit: str | None = None,
    has_design: Callable[[Problem], bool] | None = None,
) -> Advice:
    """What to tell a user whose tube does not fit. ``search`` gives the largest scale that does.

    ``culprit`` is the disturbance that takes most of the tube, if one does. ``has_design`` tries
    the problem with other keys. Without it the search is not on whole designs, and proves no mend.
    """
    scale = None
    with contextlib.suppress(deadline.OutOfTimeError):
        scale = search()
    is_cut_short = deadline.has_passed()
    if scale is None and not is_cut_short:
        return Advice("No scale is feasible.")
    wanted = problem.spec.controller.scale
    share = (scale or 0.0) / (1.0 if wanted == "auto" else wanted or 1.0)
    share = max(share, _GUESSED_SHARE) if is_cut_short else share
    tighter = smaller_disturbances(problem, share, culprit)
    if scale is None:
        sentence = "No feasible scale was found in the time allowed; --scale auto searches on."
        return Advice(sentence, [*tighter, *_replayed_instead(problem)])
    details = {"largest_feasible_scale": scale}
    if problem.spec.model.bound == "replayed":
        advice = _smaller_coverage(problem, has_design)
        return replace(advice, details={**details, **advice.details})
    sentence = (
        f"The largest feasible scale{' found in the time allowed' * is_cut_short} is {scale:g}."
    )
    sentence += " Below 1 nothing is guaranteed." * (scale < 1)
    by_scale = Mend(
        f"--scale {scale:g}, or --scale auto",
        [{"controller.scale": scale}],
        works=bool(has_design) and _keeps_steady_state(problem),
    )
    return Advice(sentence, [*tighter, *_replayed_instead(problem), by_scale], details)


def largest_scale(trials: Sequence[Callable[[float], bool]], infeasible: float) -> float | None:
    """The largest scale below ``infeasible``, to two digits, at which some trial succeeds.

    The answer is a scale that was really tried. None means that none succeeds, however small.
    Once a deadline has passed, the answer is the best so far.
    """
    with bar("Searching for the scale", " trials") as advance:

        def counted(trial: Callable[[float], bool], scale: float) -> bool:
            deadline.check_deadline()
            advance()
            return trial(scale)

        best = None
        with contextlib.suppress(deadline.OutOfTimeError):
            for scale in _rising([partial(counted, trial) for trial in trials], infeasible):
                best = scale
        return best


def automatic_scale(design_at: Callable[[float], T | None], largest: float) -> T:
    """The design for ``scale = "auto"``, where 1 is not feasible."""
    design = design_at(two_digits(_AUTO_BACK_OFF * largest)) or design_at(largest)
    assert design is not None  # the largest scale is one that was tried
    return design


def _keeps_steady_state(problem: Problem) -> bool:
    """Under an objective it moves with the tube, so a search at one steady state proves nothing."""
    controller = problem.spec.controller
    return controller.objective is None or not controller.terminal


def _replayed_instead(problem: Problem) -> list[Mend]:
    """The advice to size the tube on the logs, if there are any."""
    spec = problem.spec
    if spec.data is None or spec.model.bound == "replayed":
        return []
    edit: dict[str, str | float] = {"model.bound": "replayed"}
    if not kind_of(spec.controller.kind).replans_tube:
        edit["controller.kind"] = GENERAL
    fewer = [{**edit, "model.coverage": share} for share in _MODEST if share < spec.model.coverage]
    return [Mend("a tube for most steps, in place of the worst case", [edit, *fewer])]


def _smaller_coverage(problem: Problem, has_design: Callable[[Problem], bool] | None) -> Advice:
    """A replayed tube that is scaled down loses its coverage, so a smaller coverage is advised."""
    asked = problem.spec.model.coverage
    if has_design is not None:
        coverage = _largest_coverage(problem, has_design)
        details = {"largest_feasible_coverage": coverage}
        if coverage is not None:
            found = "was found to fit in the time allowed" if deadline.has_passed() else "fits"
            sentence = (
                f"The largest coverage that {found} is {coverage:g}, where {asked:g} was asked."
            )
            mend = Mend(
                "a narrower tube",
                [{"model.coverage": coverage}],
                works=_keeps_steady_state(problem),
            )
            return Advice(sentence, [mend], details)
        if not deadline.has_passed():
            return Advice(f"No coverage fits, not even {_COVERAGES[0]:g}.", [], details)
    sentence = f"A narrower tube than that for a coverage of {asked:g} would fit."
    return Advice(sentence, [Mend(f"a model.coverage below {asked:g}")])


def _largest_coverage(problem: Problem, has_design: Callable[[Problem], bool]) -> float | None:
    """By bisection below the one that was asked. The answer is one that was really tried."""
    lower = [coverage for coverage in _COVERAGES if coverage < problem.spec.model.coverage]
    log.info("Searching for the largest coverage that fits")
    fitting = []
    with bar("Searching for the coverage", " trials") as advance:

        def too_large(coverage: float) -> bool:
            advance()
            if has_design(load_problem(problem, {"model.coverage": coverage})):
                fitting.append(coverage)
            return coverage not in fitting

        with contextlib.suppress(deadline.OutOfTimeError):
            bisect.bisect_left(lower, True, key=too_large)
    return max(fitting, default=None)


def _rising(trials: Sequence[Callable[[float], bool]], infeasible: float) -> Iterator[float]:
    """Ever larger feasible scales. It bisects for each trial in turn that beats the best so far."""
    best = None
    for feasible in trials:
        low = _SMALLEST if best is None else two_digits(best * _PRECISION**2)
        if low >= infeasible or not feasible(low):
            continue
        yield low
        # A round upper end makes the searches of a sweep try the same scales, which are remembered.
        high = 10.0 ** math.ceil(math.log10(infeasible))
        while high > low * _PRECISION:
            middle = two_digits(max(math.sqrt(low * high), high / 3))
            if middle <= low:
                break
            if middle < infeasible and feasible(middle):
                low = middle
                yield low
            else:
                high = middle
        best = low
